//! Least-cost repair of syntax errors, after Diekmann and Tratt's CPCT+, for one token at a time.
//!
//! Each candidate is applied to the text, which is then analysed in full. The one that leaves the
//! fewest errors is reported in the place of the parser's complaint, always as a guess, and the
//! errors that vanish with it are dropped: one slip is one error.

use super::candidates::{self, Candidate, Cost, Slip};
use super::preservation::{Contents, Shape};
use super::trial::{Patch, errors};
use super::{Analysis, analyse_once};
use crate::diagnostics::{Advice, Code, Diagnostic, Diagnostics, Edit, MOST_SHOWN, Severity, Term};
use crate::front::{Dialect, lex, parse};
use crate::source::Source;

/// Work is bounded by the bytes that are read again, so the result is the same on any machine.
const BUDGET_BYTES: usize = 640 << 10;
/// In a short file, a repair that so many trials have not found is too unlikely to suggest.
const MOST_TRIALS: usize = 250;
/// What a trial costs besides its text, in bytes of text.
const OVERHEAD_BYTES: usize = 300;
/// Once a repair is known, dearer ones are tried only this far, and only if it leaves errors.
const PATIENCE: Cost = 25;
/// What the guess of a rule costs, where the rule saw only that some symbol was due.
const OF_A_GUESS: Cost = 32;
/// A warning makes a repair less likely by this much.
const OF_A_WARNING: Cost = 8;
const MOST_ALTERNATIVES: usize = 2;

/// What a repair leaves.
struct Outcome {
    /// Whether each of the original diagnostics is still there.
    remains: Vec<bool>,
    errors: usize,
    warnings: usize,
    shape: Shape,
}

struct Search<'a> {
    analysis: &'a Analysis<'a>,
    contents: Contents,
    /// The repairs of earlier errors, from which each later search goes on.
    accepted: Vec<Edit>,
    budget: usize,
}

/// The diagnostics of `analysis`, with each slip reported once.
pub fn repaired(analysis: &Analysis) -> Option<Diagnostics> {
    let original = analysis.diagnostics.kept();
    let mut order: Vec<usize> = (0..original.len())
        .filter(|&at| original[at].code.is_syntax() && original[at].code != Code::TooDeep)
        .collect();
    if order.is_empty() || analysis.diagnostics.error_count() > MOST_SHOWN {
        return None;
    }
    // A block that is never closed is reported at its start, but is often the echo of a later slip.
    order.sort_by_key(|&at| (original[at].code == Code::UnclosedBlock, original[at].span.start));
    let mut reported: Vec<Option<Diagnostic>> = original.iter().cloned().map(Some).collect();
    let mut is_settled = vec![false; original.len()];
    let budget = BUDGET_BYTES.min(MOST_TRIALS * (analysis.source.text().len() + OVERHEAD_BYTES));
    let mut search =
        Search { analysis, contents: Contents::of(analysis), accepted: Vec::new(), budget };
    for at in order {
        if reported[at].is_none() {
            continue;
        }
        let Some((diagnostic, outcome)) = search.best(at) else { continue };
        is_settled[at] = true;
        for other in (0..original.len()).filter(|&other| !outcome.remains[other]) {
            if !is_settled[other] && original[other].code.severity() == Severity::Error {
                reported[other] = None;
            }
        }
        search.accepted.extend(diagnostic.edits.iter().cloned());
        reported[at] = Some(diagnostic);
    }
    let mut diagnostics = Diagnostics::default();
    reported.into_iter().flatten().for_each(|each| diagnostics.report(each));
    Some(diagnostics)
}

/// Whether a rule has recognised a habit, and so says more than a search could.
fn teaches(error: &Diagnostic) -> bool {
    let is_general = [
        Code::Expected,
        Code::MissingTerminator,
        Code::UnclosedBracket,
        Code::MissingComma,
        Code::ReservedWord,
    ]
    .contains(&error.code);
    !is_general || !matches!(error.advice.as_deref(), None | Some(Advice::Form { .. }))
}

impl Search<'_> {
    /// How to report the diagnostic at `at`, and what its repair leaves.
    fn best(&mut self, at: usize) -> Option<(Diagnostic, Outcome)> {
        let error = &self.analysis.diagnostics.kept()[at];
        let own = if error.edits.is_empty() { None } else { self.trial(at, &error.edits) };
        let is_enough = own.as_ref().is_some_and(|own| own.errors == 0 && teaches(error));
        if error.has_certain_edits() || is_enough || self.budget == 0 {
            return own.map(|own| (error.clone(), own));
        }
        let rank = |cost: Cost, outcome: &Outcome| {
            (outcome.errors, cost + OF_A_WARNING * outcome.warnings.min(3) as Cost)
        };
        let mut least = own.as_ref().map(|own| rank(OF_A_GUESS, own));
        let mut found: Vec<(Candidate, Outcome)> = Vec::new();
        for candidate in candidates::near(self.analysis, error) {
            let is_past = least.is_some_and(|(errors, cost)| {
                candidate.cost > cost + if errors == 0 { 0 } else { PATIENCE }
            });
            if is_past || self.budget == 0 || (teaches(error) && !candidate.is_typo()) {
                break;
            }
            let Some(outcome) = self.trial(at, std::slice::from_ref(&candidate.edit)) else {
                continue;
            };
            if teaches(error) && outcome.errors > 0 {
                continue;
            }
            let rank = Some(rank(candidate.cost, &outcome));
            if least.is_none() || rank < least {
                (least, found) = (rank, vec![(candidate, outcome)]);
            } else if rank == least && !found.is_empty() {
                found.push((candidate, outcome));
            }
        }
        let mut found = found.into_iter();
        let Some((candidate, outcome)) = found.next() else {
            return own.map(|own| (error.clone(), own));
        };
        // The rule already shows this repair, or every place where the symbol fits.
        if let Some(own) = own.filter(|own| own.errors <= outcome.errors)
            && matches!(candidate.slip, Slip::Missing { .. })
            && (own.shape == outcome.shape || !error.alternatives.is_empty())
        {
            return Some((error.clone(), own));
        }
        // In `2 * )` the operand may as well be missing, which is what the parser has said.
        let wants_value = error.arguments.first() == Some(&Term::Expression.into());
        if wants_value
            && matches!(candidate.slip, Slip::Extra(span) if span.end <= error.span.start)
        {
            let guess =
                Diagnostic { edits: vec![candidate.edit], alternatives: vec![], ..error.clone() };
            return Some((guess.certain_if(false), outcome));
        }
        let mut diagnostic = candidate.diagnostic(self.analysis);
        let others = found.filter(|other| other.1.shape != outcome.shape).take(MOST_ALTERNATIVES);
        diagnostic.alternatives = others.map(|other| vec![other.0.edit]).collect();
        Some((diagnostic, outcome))
    }

    /// `None` unless `edits` remove the diagnostic at `at`, bring no syntax error, and leave no
    /// error on their own line.
    fn trial(&mut self, at: usize, edits: &[Edit]) -> Option<Outcome> {
        let Analysis { source, dialect, diagnostics, .. } = self.analysis;
        let cost = source.text().len() + OVERHEAD_BYTES;
        let left = self.budget.checked_sub(cost);
        self.budget = left.unwrap_or(0);
        left?;
        let patch = Patch::new(self.accepted.iter().chain(edits))?;
        let edited = patch.applied(source);
        let is_same = |old: &Diagnostic, new: &Diagnostic| {
            old.code == new.code && patch.moved(old.span).end == new.span.end
        };
        let line = edited.line(patch.moved(edits.first()?.span).start);
        let is_acceptable = |new: &Diagnostic| {
            let old = diagnostics.kept().iter().position(|old| is_same(old, new));
            match old {
                Some(old) => old != at,
                None => !new.code.is_syntax() && edited.line(new.span.start) != line,
            }
        };
        // Most candidates fail here, at a fraction of the cost of an analysis.
        if !errors(&syntax_errors(&edited, dialect)).all(is_acceptable) {
            return None;
        }
        let after = analyse_once(&edited, dialect);
        let found = after.diagnostics.kept();
        let is_sound = errors(&after.diagnostics).all(is_acceptable)
            && Contents::of(&after).has_comments_of(&self.contents);
        let remains = |old| found.iter().any(|new| is_same(old, new));
        let outcome = is_sound.then(|| Outcome {
            remains: diagnostics.kept().iter().map(remains).collect(),
            errors: after.diagnostics.error_count(),
            warnings: after.diagnostics.warning_count(),
            shape: Shape::of(&after.program),
        });
        self.budget = self.budget.saturating_sub(3 * cost);
        outcome
    }
}

fn syntax_errors(source: &Source, dialect: &'static Dialect) -> Diagnostics {
    let mut diagnostics = Diagnostics::default();
    let lexed = lex::lex(source, &dialect.lexicon, &mut diagnostics);
    parse::module(source, &dialect.lexicon, &dialect.grammar, &lexed, &mut diagnostics);
    diagnostics
}
