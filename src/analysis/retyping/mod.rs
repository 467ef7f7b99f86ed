//! The repair of a type error at its source: a declaration whose type is not the one that its uses
//! need. As in Lerner's SEMINAL, the checker is only asked whether a changed program passes.

mod declarations;

use super::repair::Finding;
use super::trial::Trials;
use crate::diagnostics::{Advice, Argument, Code, Diagnostic, Edit};
use crate::front::token::{self, Kind, Token};
use crate::ir::Scalar;
use crate::source::Span;
use declarations::{Declaration, Declarations};

/// How many times a new type is passed on to the declarations that it then clashes with.
const MOST_ROUNDS: usize = 5;
const MOST_DECLARATIONS: usize = 8;
/// Giving up decimals is as unlikely as this many more changes.
const OF_NARROWING: usize = 2;

struct Retyping {
    changed: Vec<Declaration>,
    scalar: Scalar,
    edits: Vec<Edit>,
    respellings: usize,
    removed: Vec<usize>,
    warnings: usize,
}

/// The best change of types for the error at `at`, if it explains more than `rival` does.
pub fn best(trials: &mut Trials, at: usize, rival: Option<&Finding>) -> Option<Finding> {
    let analysis = trials.original;
    let all = analysis.diagnostics.kept();
    let error = rival.map_or(&all[at], |rival| &rival.diagnostic);
    let line = token::within(&analysis.tokens, analysis.source.line_around(all[at].span.start));
    let divides = line.iter().any(|token| token.kind == Kind::Slash);
    // An error with a certain edit is no evidence against a declaration.
    let explained = |removed: &[usize]| {
        removed
            .iter()
            .filter(|&&other| is_about_types(&all[other]) && !all[other].has_certain_edits())
            .count()
    };
    let to_beat = match rival {
        Some(rival) => explained(&rival.removed).max(1),
        // Whoever prints a quotient with `%f` wants its decimals.
        None if divides
            && matches!(error.advice.as_deref(), Some(Advice::IntegerHasNoDecimals)) =>
        {
            0
        }
        None => usize::from(!error.edits.is_empty() || has_better_advice(error)),
    };
    if !is_about_types(&all[at])
        || all[at].has_certain_edits()
        || explained(&Vec::from_iter(0..all.len())) <= to_beat
    {
        return None;
    }
    let declarations = Declarations::of(analysis);
    let mut found = Vec::new();
    for seeds in seeds(&declarations, &all[at], all) {
        let from = seeds[0].scalar;
        for scalar in types_for(trials, &all[at]).into_iter().filter(|&it| it != from) {
            found.extend(propagated(trials, &declarations, seeds.clone(), scalar));
        }
    }

    let narrows = |it: &Retyping| it.changed[0].scalar == Scalar::Float;
    found.retain(|it| {
        // A `%f`, a `0.0` or a quotient shows that the decimals are wanted.
        let wants_decimals = it.respellings > 0 || (divides && explained(&it.removed) == 1);
        // An index or a limit has no declaration to change instead.
        let loses_decimals = narrows(it)
            && wants_decimals
            && !(error.code == Code::Mismatch && error.related.is_empty());
        // Another error on a changed line would hide what the change does there.
        let line = |span: Span| analysis.source.line(span.start);
        let is_masked = (0..all.len()).any(|other| {
            all[other].code == Code::BadOperands
                && !all[other].has_certain_edits()
                && !it.removed.contains(&other)
                && it.changed.iter().any(|each| line(each.name) == line(all[other].span))
        });
        // Making a text of the number would not get it calculated.
        let is_evasion = it.scalar == Scalar::Text
            && matches!(error.advice.as_deref(), Some(Advice::TextIsNoNumber { .. }));
        it.removed.contains(&at)
            && explained(&it.removed) > to_beat
            && !loses_decimals
            && !is_evasion
            && !is_masked
    });
    let work = |it: &Retyping| {
        it.changed.len()
            + it.respellings
            + 2 * (all.len() - it.removed.len())
            + OF_NARROWING * usize::from(narrows(it))
    };
    found.sort_by_key(|it| {
        (work(it), narrows(it), it.warnings, divides != (it.scalar == Scalar::Float))
    });
    let best = found.first()?;
    // Only the author knows whether the numbers have decimals.
    let opposite = found
        .iter()
        .find(|it| narrows(best) && it.scalar == Scalar::Float && work(it) <= work(best) + 2);
    let mut names = Vec::new();
    for name in best.changed.iter().map(|it| format!("`{}`", analysis.source.slice(it.name))) {
        if !names.contains(&name) {
            names.push(name);
        }
    }
    let names = names.join(", ").into();
    let ty = Argument::quoted(analysis.dialect.lexicon.spell(Kind::Type(best.scalar)));
    let is_number = |scalar| matches!(scalar, Scalar::Int | Scalar::Long | Scalar::Float);
    let advice = if is_number(best.scalar) && is_number(best.changed[0].scalar) {
        Advice::DeclareAs { names, ty }
    } else {
        Advice::ValueOrDeclaration { names, ty }
    };
    let alternatives = Vec::from_iter(opposite.map(|it| it.edits.clone()));
    let diagnostic =
        Diagnostic { edits: best.edits.clone(), alternatives, ..all[at].clone().without_edits() };
    Some(Finding { diagnostic: diagnostic.advise(advice), removed: best.removed.clone() })
}

/// What to change first: each declaration that the error involves, those of one type together, and
/// with each the others of its list that some error involves.
fn seeds(
    declarations: &Declarations,
    error: &Diagnostic,
    all: &[Diagnostic],
) -> Vec<Vec<Declaration>> {
    let involved = declarations.involved_in(error);
    let mut doubted: Vec<Declaration> = all
        .iter()
        .filter(|it| is_about_types(it))
        .flat_map(|it| declarations.involved_in(it))
        .collect();
    doubted.sort_by_key(|it| it.name);
    doubted.dedup();
    let mut seeds = Vec::new();
    for &one in involved.iter().take(MOST_DECLARATIONS) {
        let alike = involved.iter().copied().filter(|it| it.scalar == one.scalar).collect();
        let listed = doubted.iter().copied().filter(|it| it.word == one.word).collect();
        for group in [vec![one], alike, listed] {
            if !seeds.contains(&group) {
                seeds.push(group);
            }
        }
    }
    seeds
}

fn is_about_types(error: &Diagnostic) -> bool {
    use Code as C;
    [
        C::Mismatch,
        C::BadOperands,
        C::BadOperand,
        C::NotACondition,
        C::CounterType,
        C::FormatMismatch,
    ]
    .contains(&error.code)
}

/// Whether the checker has recognised another mistake than a wrong declaration.
fn has_better_advice(error: &Diagnostic) -> bool {
    use Advice::*;
    !matches!(
        error.advice.as_deref(),
        None | Some(
            NumbersDoNotMix { .. }
                | KeepDecimals { .. }
                | TextIsNoNumber { .. }
                | SameTypes
                | RemainderOfIntegers
        )
    )
}

/// The types that the error names, or else all: two of a kind may both be wrong.
fn types_for(trials: &Trials, error: &Diagnostic) -> Vec<Scalar> {
    let lexicon = &trials.original.dialect.lexicon;
    let is_named = |scalar: &Scalar| {
        let word = lexicon.spell(Kind::Type(*scalar));
        error.arguments.iter().any(|it| matches!(it, Argument::Quoted(ty) if ty.starts_with(word)))
    };
    let named: Vec<Scalar> = lexicon.scalars().filter(is_named).collect();
    if named.len() > 1 && error.code != Code::BadOperands {
        named
    } else {
        lexicon.scalars().collect()
    }
}

/// Gives `scalar` to `changed`, and to what must have the same type, until no new error is left.
fn propagated(
    trials: &mut Trials,
    declarations: &Declarations,
    mut changed: Vec<Declaration>,
    scalar: Scalar,
) -> Option<Retyping> {
    let (from, mut respelt) = (changed[0].scalar, Vec::new());
    for _ in 0..MOST_ROUNDS {
        let edits = [declarations.edits(&changed, scalar), respelt.clone()].concat();
        let difference = trials.difference(&edits)?;
        if difference.added.is_empty() {
            let (removed, warnings) = (difference.removed, difference.warnings);
            return Some(Retyping {
                changed,
                scalar,
                edits,
                respellings: respelt.len(),
                removed,
                warnings,
            });
        }
        for error in &difference.added {
            // In `n - n / 10 * 10`, a float would give another answer.
            let line =
                token::within(&trials.tokens, trials.original.source.line_around(error.span.start));
            let has = |kind| line.iter().any(|token| token.kind == kind);
            if has(Kind::Slash) && has(Kind::Minus) && has(Kind::Star) && from == Scalar::Int {
                return None;
            }
            let mut involved = declarations.involved_in(error);
            involved.retain(|it| it.scalar == from);
            if let Some(edits) = respellings(trials, error, scalar) {
                respelt.extend(edits);
            } else if involved.len() > 1 && is_about_types(error) {
                changed.extend(involved);
            } else {
                return None;
            }
        }
        changed.sort_by_key(|it| it.name);
        changed.dedup();
        if changed.len() > MOST_DECLARATIONS {
            return None;
        }
    }
    None
}

/// The edits for an error that needs no more than `0.0` for `0`, `1` for `1.0`, or `%f` for `%d`.
fn respellings(trials: &Trials, error: &Diagnostic, scalar: Scalar) -> Option<Vec<Edit>> {
    let is_in_literal = |edit: &Edit| {
        let at = trials.tokens.partition_point(|token| token.span.end < edit.span.end);
        let is_inside = |it: &Token| it.kind.is_literal() && it.span.to(edit.span) == it.span;
        edit.span.start < edit.span.end && trials.tokens.get(at).is_some_and(is_inside)
    };
    let without_point = |span: Span| {
        let whole = trials.original.source.slice(span).strip_suffix(".0")?;
        Some(Edit { span, replacement: whole.into() }).filter(|_| scalar == Scalar::Int)
    };
    let mut edits = error.edits.clone();
    if edits.is_empty() {
        edits.extend(error.related.iter().filter_map(|operand| without_point(operand.span)));
    }
    (is_about_types(error) && !edits.is_empty() && edits.iter().all(is_in_literal)).then_some(edits)
}
