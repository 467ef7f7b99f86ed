//! The repair of a type error at its source: a declaration whose type is not the one that its uses
//! need. As in Lerner's SEMINAL, the checker is only asked whether a changed program passes.

mod declarations;

use super::Analysis;
use super::finding::Finding;
use super::trial::Trials;
use crate::diagnostics::{Advice, Argument, Code, Diagnostic, Edit};
use crate::front::token::{self, Kind, Token};
use crate::ir::{Scalar, Type};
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

impl Retyping {
    fn narrows(&self) -> bool {
        self.changed[0].scalar == Scalar::Float
    }

    /// What the student has to change, with each of the `before` errors that is left counted twice.
    fn cost(&self, before: usize) -> usize {
        let left = before - self.removed.len();
        self.changed.len()
            + self.respellings
            + 2 * left
            + OF_NARROWING * usize::from(self.narrows())
    }

    fn advice(&self, analysis: &Analysis) -> Advice {
        let mut names = Vec::new();
        for name in self.changed.iter().map(|it| format!("`{}`", analysis.source.slice(it.name))) {
            if !names.contains(&name) {
                names.push(name);
            }
        }
        let names = names.join(", ").into();
        let ty = Argument::quoted(analysis.dialect.lexicon.spell(Kind::Type(self.scalar)));
        match [self.scalar, self.changed[0].scalar].map(|it| Type::Scalar(it).is_number()) {
            [true, true] => Advice::DeclareAs { names, ty },
            _ => Advice::ValueOrDeclaration { names, ty },
        }
    }
}

/// The best change of types for the error at `at`, if it explains more than `rival` does.
pub fn best(trials: &mut Trials, at: usize, rival: Option<&Finding>) -> Option<Finding> {
    let analysis = trials.original;
    let all = analysis.diagnostics.kept();
    let error = &all[at];
    if !is_evidence(error) {
        return None;
    }
    let divides = line_has(analysis, error, Kind::Slash);
    let to_beat = match (rival, error.advice.as_deref()) {
        (Some(rival), _) => explained(all, &rival.removed).max(1),
        // Whoever prints a quotient with `%f` wants its decimals.
        (None, Some(Advice::IntegerHasNoDecimals)) if divides => 0,
        (None, _) => usize::from(!error.edits.is_empty() || has_better_advice(error)),
    };
    if all.iter().filter(|it| is_evidence(it)).count() <= to_beat {
        return None;
    }
    let (declarations, mut found) = (Declarations::of(analysis), Vec::new());
    for seeds in seeds(&declarations, error, all) {
        for scalar in types_for(trials, error).into_iter().filter(|&it| it != seeds[0].scalar) {
            found.extend(propagated(trials, &declarations, seeds.clone(), scalar));
        }
    }
    found.retain(|it| {
        it.removed.contains(&at)
            && explained(all, &it.removed) > to_beat
            && keeps_intent(analysis, error, it)
    });
    let cost = |it: &Retyping| it.cost(all.len());
    found.sort_by_key(|it| {
        (cost(it), it.narrows(), it.warnings, divides != (it.scalar == Scalar::Float))
    });
    let best = found.first()?;
    // One error cannot tell a wrong declaration from the use of a wrong variable.
    if let Advice::ValueOrDeclaration { names, ty } = best.advice(analysis)
        && explained(all, &best.removed) == 1
        && let Some(other) = declarations.stand_in(error, best.changed[0], best.scalar)
    {
        let advice =
            Advice::VariableOrDeclaration { other: analysis.source.slice(other).into(), names, ty };
        return Some(Finding {
            diagnostic: error.clone().without_edits().advise(advice),
            removed: Vec::new(),
        });
    }
    // Only the author knows whether the numbers have decimals.
    let wider = found.iter().find(|it| {
        best.narrows() && it.scalar == Scalar::Float && cost(it) <= cost(best) + OF_NARROWING
    });
    let alternatives = Vec::from_iter(wider.map(|it| it.edits.clone()));
    let diagnostic =
        Diagnostic { edits: best.edits.clone(), alternatives, ..error.clone().without_edits() };
    // A `%` may as well be meant as a percentage, which its own advice allows for.
    let is_remainder = matches!(error.advice.as_deref(), Some(Advice::RemainderOfIntegers));
    Some(Finding {
        diagnostic: if is_remainder {
            diagnostic
        } else {
            diagnostic.advise(best.advice(analysis))
        },
        removed: best.removed.clone(),
    })
}

/// An error with a certain edit says nothing against a declaration.
fn is_evidence(error: &Diagnostic) -> bool {
    is_about_types(error) && !error.has_certain_edits()
}

fn explained(all: &[Diagnostic], removed: &[usize]) -> usize {
    removed.iter().filter(|&&at| is_evidence(&all[at])).count()
}

fn line_has(analysis: &Analysis, error: &Diagnostic, kind: Kind) -> bool {
    let line = token::within(&analysis.tokens, analysis.source.line_around(error.span.start));
    line.iter().any(|token| token.kind == kind)
}

/// Whether a retyping that passes also leaves the program able to do what it was written for.
fn keeps_intent(analysis: &Analysis, error: &Diagnostic, retyping: &Retyping) -> bool {
    let all = analysis.diagnostics.kept();
    // A `%f`, a `0.0` or a quotient shows that the decimals are wanted.
    let wants_decimals = retyping.respellings > 0
        || (line_has(analysis, error, Kind::Slash) && explained(all, &retyping.removed) == 1);
    // An index or a limit has no declaration to change instead.
    let must_be_whole = error.code == Code::Mismatch && error.related.is_empty();
    // Making a text of the number would not get it calculated.
    let is_evasion = retyping.scalar == Scalar::Text
        && matches!(error.advice.as_deref(), Some(Advice::TextIsNoNumber { .. }));
    // Another error on a changed line would hide what the change does there.
    let line = |span: Span| analysis.source.line(span.start);
    let is_masked = all.iter().enumerate().any(|(at, other)| {
        other.code == Code::BadOperands
            && is_evidence(other)
            && !retyping.removed.contains(&at)
            && retyping.changed.iter().any(|it| line(it.name) == line(other.span))
    });
    let loses_decimals = retyping.narrows() && wants_decimals && !must_be_whole;
    !loses_decimals && !is_evasion && !is_masked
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
            let has = |kind| line_has(trials.original, error, kind);
            if from == Scalar::Int && [Kind::Minus, Kind::Slash, Kind::Star].into_iter().all(has) {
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
