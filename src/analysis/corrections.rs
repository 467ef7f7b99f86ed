//! The one place that decides which edits are certain, and which guesses are worth showing.
//!
//! A rule only claims that its edit is certain. The claim stands if the edited program keeps
//! every comment and literal, has lost that error and gained no other, and no competing one-token
//! repair passes too. Any other edit is a guess, and stays only if it improves the program.

use super::Analysis;
use super::rivals::{self, Rivals};
use super::trial::{Repair, Trials, cost_of_analysis, errors};
use crate::diagnostics::{
    Advice, Certainty, Code, Diagnostic, Edit, MOST_ALTERNATIVES, MOST_SHOWN,
};
use rustc_hash::FxHashSet;

const BUDGET_BYTES: usize = 8 << 20;
/// A file too large for the budget is still tried this many times.
const FEWEST_TRIALS: usize = 8;

/// Every diagnostic that `analysis` keeps, with only the edits that have been verified.
pub fn verified(analysis: &Analysis) -> Vec<Diagnostic> {
    let mut all = analysis.diagnostics.kept().to_vec();
    let mut order: Vec<usize> = (0..all.len()).filter(|&at| !all[at].edits.is_empty()).collect();
    order.sort_by_key(|&at| all[at].span.start);
    let budget = BUDGET_BYTES.max(FEWEST_TRIALS * cost_of_analysis(analysis.source));
    let mut trials = Trials::new(analysis, budget);
    // The parser reads on as if a missing comma were there, so any error beside it may be its doing.
    let line = |each: &Diagnostic| analysis.source.line(each.span.start);
    let doubted: FxHashSet<_> =
        errors(&analysis.diagnostics).filter(|each| !each.has_certain_edits()).map(line).collect();
    let is_claimed = |each: &Diagnostic| {
        each.has_certain_edits()
            && !(each.code == Code::MissingComma && doubted.contains(&line(each)))
    };
    let claimed: Vec<usize> = order.iter().copied().filter(|&at| is_claimed(&all[at])).collect();
    let mut upheld = vec![false; all.len()];
    uphold(&mut trials, &all, &claimed, &mut upheld);
    for (rank, at) in order.into_iter().enumerate() {
        let diagnostic = &mut all[at];
        let rivals = rivals::search(&mut trials, at);
        let is_alone =
            rivals.as_ref().is_some_and(|rivals| rivals.different.is_empty() && !rivals.has_odd);
        let Rivals { different, tidier, .. } = rivals.unwrap_or_default();
        if let Some(edits) = tidier {
            diagnostic.edits = edits;
            if diagnostic.code != Code::StrayClose {
                diagnostic.advice = Some(Box::new(Advice::DoubledOrSwapped));
            }
        }
        if upheld[at] && is_alone {
            diagnostic.certainty = Certainty::Certain;
            diagnostic.alternatives.clear();
            continue;
        }

        // A report shows no more errors and warnings than these.
        if rank < 2 * MOST_SHOWN {
            keep_best_guesses(&mut trials, diagnostic);
        }
        if !diagnostic.edits.is_empty() {
            diagnostic.alternatives.extend(different);
            diagnostic.alternatives.truncate(MOST_ALTERNATIVES);
        }
        diagnostic.certainty = Certainty::Guess;
    }
    all
}

/// Tries a group of claims together, and each half if that fails: a file with a thousand sound
/// edits is analysed a few times, not a thousand.
fn uphold(trials: &mut Trials, all: &[Diagnostic], group: &[usize], upheld: &mut [bool]) {
    if group.is_empty() || trials.is_exhausted() {
        return;
    }
    let repairs: Vec<Repair> = group.iter().map(|&at| Repair::of(&all[at])).collect();
    if trials.run(&repairs).is_some_and(|outcome| outcome.is_sound()) {
        group.iter().for_each(|&at| upheld[at] = true);
    } else if group.len() > 1 {
        let (first, second) = group.split_at(group.len() / 2);
        uphold(trials, all, first, upheld);
        uphold(trials, all, second, upheld);
    }
}

/// Keeps the candidates that leave the fewest errors, if that is an improvement.
fn keep_best_guesses(trials: &mut Trials, diagnostic: &mut Diagnostic) {
    let mut candidates = vec![std::mem::take(&mut diagnostic.edits)];
    candidates.append(&mut diagnostic.alternatives);
    let before = trials.score_before();
    let mut scored: Vec<(_, Vec<Edit>)> = Vec::new();
    for edits in candidates {
        // An untried guess is still the rule's best advice.
        if trials.is_exhausted() && scored.is_empty() {
            diagnostic.edits = edits;
            return;
        }
        let outcome = trials.run(&[Repair { diagnostic, edits: &edits }]);
        let score = outcome.filter(|it| it.is_worth_showing() && !it.is_refuted).map(|it| it.score);
        scored.extend(score.filter(|score| *score < before).map(|score| (score, edits)));
    }
    let best = scored.iter().map(|(score, _)| score.without_warnings()).min();
    let mut kept = (scored.into_iter())
        .filter(|(score, _)| Some(score.without_warnings()) == best)
        .map(|(_, edits)| edits);
    diagnostic.edits = kept.next().unwrap_or_default();
    diagnostic.alternatives = kept.collect();
}
