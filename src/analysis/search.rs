//! The least-cost repair of a syntax error, after Diekmann and Tratt's CPCT+.
//!
//! Each candidate is applied to the text, which is then analysed in full. The one that leaves the
//! fewest errors wins, and of those the cheapest. The rarer a slip, the better its repair must do.

use super::Analysis;
use super::candidates::{self, Candidate, Cost, Slip};
use super::finding::Finding;
use super::trial::{FollowUps, Repaired, Trials};
use crate::diagnostics::{Advice, Argument, Code, Diagnostic, MOST_ALTERNATIVES, Term};
use crate::front::parse::StatementEnd;
use crate::front::token::{self, Kind, Token};
use crate::ir::Scalar;
use crate::source::Span;

/// A repair that so many trials have not found is too unlikely to suggest.
const MOST_TRIALS: usize = 250;
/// Once a repair is known, dearer ones are tried only this far, and only if it leaves errors.
const PATIENCE: Cost = 25;
/// What the guess of a rule costs, where the rule saw only that some symbol was due.
const OF_A_GUESS: Cost = 32;
/// A warning makes a repair less likely by this much.
const OF_A_WARNING: Cost = 8;
/// Two mistakes in one place are less likely than any one, by this much.
const OF_A_FOLLOW_UP: Cost = 24;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Reach {
    /// Only a slip of the fingers that leaves nothing to mend can take the place of what a rule teaches.
    Typos,
    Everything,
}

/// The repair of the error at `at`, if it is only a typo, and does better than a rule's.
pub fn typo(trials: &mut Trials, at: usize, rule: Option<&Repaired>) -> Option<Finding> {
    let (candidate, outcome) = cheapest(trials, at, rule, Reach::Typos).into_iter().next()?;
    let is_better = rule
        .is_none_or(|rule| (outcome.errors, outcome.follow_ups) < (rule.errors, rule.follow_ups));
    is_better.then(|| Finding::of(candidate.diagnostic(trials.original.source), outcome))
}

/// How to report the error at `at`.
pub fn best(trials: &mut Trials, at: usize) -> Finding {
    let error = &trials.original.diagnostics.kept()[at];
    let own = if error.edits.is_empty() { None } else { trials.run_alone(at, &error.edits) };
    // The parser has read on as if the comma were there, so what it has caused looks old.
    let own = own.filter(|own| own.is_settled || error.code != Code::MissingComma);
    let is_enough = own.as_ref().is_some_and(|own| own.errors == 0 && teaches(trials, error));
    if error.has_certain_edits() || is_enough || trials.is_exhausted() {
        let removed = own.map(|own| own.removed).unwrap_or_default();
        return Finding { diagnostic: error.clone(), removed };
    }
    let reach = if teaches(trials, error) { Reach::Typos } else { Reach::Everything };
    let mut found = cheapest(trials, at, own.as_ref(), reach);
    // Few alternatives are shown, so the commonest come first.
    if let Some(others) = found.get_mut(1..) {
        others.sort_by_key(|it| match it.0.slip {
            Slip::Missing { kind: Kind::Star | Kind::Type(Scalar::Text), .. } => 0,
            Slip::Missing { kind: Kind::Plus | Kind::Type(Scalar::Float), .. } => 1,
            Slip::Missing { kind: Kind::Slash, .. } => 2,
            _ => 3,
        });
    }
    let mut found = found.into_iter();
    let Some((candidate, outcome)) = found.next() else {
        return match own {
            Some(own) => Finding::of(error.clone(), own),
            None => Finding { diagnostic: unexplained(trials, error), removed: Vec::new() },
        };
    };
    // The rule already shows this repair, or every place where the symbol fits.
    if let Some(own) = own.filter(|own| own.errors <= outcome.errors)
        && matches!(candidate.slip, Slip::Missing { .. })
        && (own.shape == outcome.shape || !error.alternatives.is_empty())
    {
        return Finding::of(error.clone(), own);
    }
    // In `2 * )` the operand may as well be missing, which is what the parser has said.
    if let Slip::Extra(token) = candidate.slip
        && error.arguments.first() == Some(&Term::Expression.into())
        && token.span.end <= error.span.start
    {
        let operator = trials.original.source.slice(token.span).into();
        let guess = Diagnostic { edits: candidate.edits, alternatives: vec![], ..error.clone() };
        return Finding::of(
            guess.advise(Advice::WriteOrRemove { operator }).certain_if(false),
            outcome,
        );
    }
    let others = found.filter(|other| other.1.shape != outcome.shape).take(MOST_ALTERNATIVES);
    let alternatives: Vec<_> = others.map(|other| other.0.edits).collect();
    // Where several of one kind fit, the message names none of them; and of types, several nearly
    // always do.
    let message = match candidate.slip {
        Slip::Missing { kind: Kind::Type(_), is_before: true, .. } => Some(Advice::MissingType),
        _ if alternatives.is_empty() => None,
        Slip::Missing { kind, is_before: true, .. } if kind.is_operator() => {
            Some(Advice::MissingOperator)
        }
        _ => None,
    };
    let diagnostic = candidate.diagnostic(trials.original.source);
    let diagnostic = match message {
        Some(Advice::MissingType) => diagnostic.advise(Advice::TypeOfItsValues),
        _ => diagnostic,
    };
    Finding::of(Diagnostic { alternatives, message: message.map(Box::new), ..diagnostic }, outcome)
}

/// The candidates that rank first, if they do better than the error's `own` edits.
fn cheapest(
    trials: &mut Trials,
    at: usize,
    own: Option<&Repaired>,
    reach: Reach,
) -> Vec<(Candidate, Repaired)> {
    let analysis = trials.original;
    let error = &analysis.diagnostics.kept()[at];
    let rank = |cost: Cost, outcome: &Repaired| {
        let doubts = OF_A_WARNING * outcome.warnings.min(3) as Cost
            + OF_A_FOLLOW_UP * outcome.follow_ups as Cost;
        (outcome.errors, cost + doubts)
    };
    let mut least = own.map(|own| rank(OF_A_GUESS, own));
    let mut found = Vec::new();
    for candidate in candidates::near(analysis, &trials.tokens, error).into_iter().take(MOST_TRIALS)
    {
        let is_past = least.is_some_and(|(errors, cost)| {
            candidate.cost() > cost + if errors == 0 { 0 } else { PATIENCE }
        });
        if is_past || trials.is_exhausted() || (reach == Reach::Typos && !candidate.is_typo()) {
            break;
        }
        let follow_ups = if candidate.is_rare() { FollowUps::None } else { FollowUps::Habits };
        let Some(outcome) = trials.run_with(at, &candidate.edits, follow_ups) else { continue };
        let is_weak = (reach == Reach::Typos && !outcome.is_complete())
            || (candidate.is_rare() && outcome.new_errors > 0)
            || (error.code == Code::MissingComma && !outcome.is_settled);
        if is_weak || !outcome.is_worth_showing() {
            continue;
        }
        let rank = Some(rank(candidate.cost(), &outcome));
        let candidate = candidate.with_edits(outcome.edits.clone());
        if least.is_none() || rank < least {
            (least, found) = (rank, vec![(candidate, outcome)]);
        } else if rank == least && !found.is_empty() {
            found.push((candidate, outcome));
        }
    }
    found
}

/// Whether a rule has recognised a habit, and so says more than a search could.
fn teaches(trials: &Trials, error: &Diagnostic) -> bool {
    if juxtaposed(trials, error).is_some() {
        return false;
    }
    let is_general = [
        Code::Expected,
        Code::MissingTerminator,
        Code::UnclosedBracket,
        Code::MissingComma,
        Code::ReservedWord,
        Code::UnusedValue,
        Code::BareBlock,
        Code::NeedlessTerminator,
    ]
    .contains(&error.code);
    !is_general || !matches!(error.advice.as_deref(), None | Some(Advice::Form { .. }))
}

/// Where statements have no terminator, the parser starts another at a value that follows a value.
/// What it says of that statement misses the cause, which is at this token.
fn juxtaposed(trials: &Trials, error: &Diagnostic) -> Option<Span> {
    let Analysis { source, dialect, .. } = trials.original;
    let line = token::within(&trials.tokens, source.line_around(error.span.start));
    // In a declaration, the names after a missing comma are not declared.
    let is_declaration = matches!(line.first()?.kind, Kind::Type(_) | Kind::Const);
    let is_of_statement = [Code::UnusedValue, Code::UnknownType].contains(&error.code)
        || (is_declaration && [Code::UnknownName, Code::OutsideFunction].contains(&error.code))
        || (error.code == Code::Expected
            && error.arguments.first()
                == Some(&Argument::quoted(dialect.lexicon.spell(Kind::Assign))));
    let is_gap = |pair: &&[Token]| {
        token::are_side_by_side(&pair[0], &pair[1])
            && (pair[0].kind != Kind::RightParen || is_declaration)
            && pair[1].span.start <= error.span.start
    };
    let is_possible = is_of_statement && dialect.grammar.statement_end == StatementEnd::Nothing;
    Some(line.windows(2).filter(|_| is_possible).find(is_gap)?[1].span)
}

/// Whether the error at `at` may come from a slip of one token.
pub fn may_be_slip(trials: &Trials, at: usize) -> bool {
    let error = &trials.original.diagnostics.kept()[at];
    error.code.is_syntax() || juxtaposed(trials, error).is_some()
}

/// An error that nothing repairs must not name a cause that a trial has ruled out.
fn unexplained(trials: &Trials, error: &Diagnostic) -> Diagnostic {
    let lacks_comma = error.code == Code::MissingComma && !error.edits.is_empty();
    match juxtaposed(trials, error).or(lacks_comma.then_some(error.span)) {
        Some(span) => Diagnostic { span, ..error.clone().without_edits() }
            .restate(Advice::SideBySide)
            .advise(Advice::JoinOrQuote),
        None => error.clone(),
    }
}
