//! Least-cost repair of errors: first the rewrites of `front::hints::rewrites`, and then, for a syntax
//! error, one token at a time, after Diekmann and Tratt's CPCT+.
//!
//! Each candidate is applied to the text, which is then analysed in full. The one that leaves the
//! fewest errors is reported in the place of the first complaint, always as a guess, and the errors
//! that vanish with it are dropped: one slip is one error.

use super::candidates::{self, Candidate, Cost, Slip};
use super::patch::Patch;
use super::preservation::{Contents, Shape};
use super::trial::errors;
use super::{Analysis, analyse_once};
use crate::diagnostics::{Advice, Code, Diagnostic, Diagnostics, Edit, MOST_SHOWN, Severity, Term};
use crate::front::hints::rewrites::{self, Site};
use crate::front::token::Token;
use crate::front::{Dialect, lex, parse};
use crate::source::Source;

/// Work is bounded by the bytes that are read again, so the result is the same on any machine.
const BUDGET_BYTES: usize = 640 << 10;
/// A repair that so many trials have not found is too unlikely to suggest.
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
    tokens: Vec<Token>,
}

/// The diagnostics of `analysis`, with each mistake reported once.
pub fn repaired(analysis: &Analysis) -> Option<Diagnostics> {
    let original = analysis.diagnostics.kept();
    let is_error = |&at: &usize| original[at].code.severity() == Severity::Error;
    let mut order: Vec<usize> = (0..original.len()).filter(is_error).collect();
    if order.is_empty() || order.len() > MOST_SHOWN || analysis.tree.is_cut_short {
        return None;
    }
    // A block that is never closed is reported at its start, but is often the echo of a later slip.
    order.sort_by_key(|&at| {
        let Diagnostic { code, span, .. } = original[at];
        (!code.is_syntax(), code == Code::UnclosedBlock, span.start)
    });
    let mut reported: Vec<Option<Diagnostic>> = original.iter().cloned().map(Some).collect();
    let mut is_settled = vec![false; original.len()];

    let mut search = Search {
        analysis,
        contents: Contents::of(analysis),
        accepted: Vec::new(),
        budget: BUDGET_BYTES,
        tokens: analysis.written_tokens(),
    };
    let line = |each: &Diagnostic| analysis.source.line(each.span.start);
    let mut unrepaired = None;
    for &at in &order {
        if reported[at].is_none() {
            continue;
        }
        let is_syntax = original[at].code.is_syntax();
        let mut found = search.rewritten(at);
        // After an error that no edit mends, the parser is out of step for a while.
        if is_syntax
            && found.is_none()
            && unrepaired == Some(line(&original[at]))
            && original[at].edits.is_empty()
        {
            reported[at] = None;
            continue;
        }
        let is_echo = unrepaired
            .is_some_and(|earlier| (earlier..=earlier + 1).contains(&line(&original[at])));
        if found.is_none() && is_syntax && !is_echo {
            found = search.best(at).map(|(diagnostic, outcome)| (diagnostic, outcome.remains));
        }
        if is_syntax && found.as_ref().map_or(&original[at], |found| &found.0).edits.is_empty() {
            unrepaired = Some(line(&original[at]));
        }
        let Some((diagnostic, remains)) = found else { continue };
        is_settled[at] = true;
        // The rulings say which lines a mistake of meaning is reported on, so those all stay.
        let reaches_far = is_syntax || diagnostic.code.is_syntax();
        for other in (0..original.len()).filter(|&other| !remains[other] && !is_settled[other]) {
            if reaches_far || line(&original[other]) == line(&diagnostic) {
                reported[other] = None;
            }
        }
        if reaches_far {
            search.accepted.extend(diagnostic.edits.iter().cloned());
        }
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
    /// The best proposal of the first rule that has a sound one, and which diagnostics it leaves.
    fn rewritten(&mut self, at: usize) -> Option<(Diagnostic, Vec<bool>)> {
        let Analysis { source, dialect, program, diagnostics, .. } = self.analysis;
        let (all, errors_before) = (diagnostics.kept(), diagnostics.error_count());
        let site = Site::new(source, dialect, &self.tokens, program, &all[at])?;
        let rules: Vec<Vec<Diagnostic>> = rewrites::proposals(&site).collect();
        for proposals in rules {
            if all[at].has_certain_edits() && proposals.iter().any(|it| it.edits == all[at].edits) {
                return None;
            }
            let (advice, edited): (Vec<_>, Vec<_>) =
                proposals.into_iter().partition(|proposal| proposal.edits.is_empty());
            let tried = edited.into_iter().filter_map(|proposal| {
                // Only a syntax error can have hidden others.
                let outcome = self.trial(at, &proposal.edits)?;
                (all[at].code.is_syntax() || outcome.errors < errors_before)
                    .then_some((proposal, outcome))
            });
            if let Some((proposal, outcome)) =
                tried.min_by_key(|(_, left)| (left.errors, left.warnings))
            {
                return Some((proposal, outcome.remains));
            }
            if let Some(advice) = advice.into_iter().next() {
                let is_outside = |other: &Diagnostic| advice.span.to(other.span) != advice.span;
                let remains = all.iter().map(is_outside).collect();
                return Some((advice, remains));
            }
        }
        None
    }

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
        for candidate in
            candidates::near(self.analysis, &self.tokens, error).into_iter().take(MOST_TRIALS)
        {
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
    /// error on their own line or on its line.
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
        let lines = [edits.first()?.span, diagnostics.kept()[at].span]
            .map(|span| edited.line(patch.moved(span).start));
        let is_acceptable = |new: &Diagnostic| {
            let old = diagnostics.kept().iter().position(|old| is_same(old, new));
            match old {
                Some(old) => old != at,
                None => !new.code.is_syntax() && !lines.contains(&edited.line(new.span.start)),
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
