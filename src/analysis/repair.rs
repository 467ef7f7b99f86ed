//! Reports each mistake once, as what was probably meant.
//!
//! For each error, first the rewrites of `front::hints::rewrites` are tried, and then, for a syntax
//! error, the edits of `search`, or for a type error those of `retyping`. A repair that passes is
//! reported in the place of the first complaint, always as a guess, and the errors that vanish with
//! it are dropped.

use super::finding::Finding;
use super::trial::{FollowUps, Repaired, Trials};
use super::{Analysis, retyping, search, undeclared};
use crate::diagnostics::{
    Advice, Code, Diagnostic, Diagnostics, MOST_ALTERNATIVES, MOST_SHOWN, Severity,
};
use crate::front::hints::rewrites;

/// Small enough for the playground to answer a key at once.
const BUDGET_BYTES: usize = 640 << 10;

/// What becomes of one of the original diagnostics.
#[derive(Clone)]
enum Verdict {
    Unchanged,
    Replaced(Diagnostic),
    /// It goes with the repair of the error on this line. Its own edits would mend the wrong end.
    Cascade(u32),
    Dropped,
}

/// The diagnostics of `analysis`, with each mistake reported once.
pub fn repaired(analysis: &Analysis) -> Option<Diagnostics> {
    let original = analysis.diagnostics.kept();
    let is_error = |&at: &usize| original[at].code.severity() == Severity::Error;
    let mut order: Vec<usize> = (0..original.len()).filter(is_error).collect();
    if order.is_empty() || order.len() > MOST_SHOWN || analysis.tree.is_cut_short {
        return None;
    }
    // A brace with no partner is often the echo of a slip that another error is nearer to.
    order.sort_by_key(|&at| {
        let Diagnostic { code, span, .. } = original[at];
        (code == Code::StrayClose, !code.is_syntax(), code == Code::UnclosedBlock, span.start)
    });
    let mut verdicts = vec![Verdict::Unchanged; original.len()];
    let mut trials = Trials::new(analysis, BUDGET_BYTES);
    let line = |each: &Diagnostic| analysis.source.line(each.span.start);
    let mut unrepaired = None;
    for (rank, &at) in order.iter().enumerate() {
        if !matches!(verdicts[at], Verdict::Unchanged) {
            continue;
        }
        // After an error that no edit mends, the parser is out of step for a while.
        let is_echo = unrepaired
            .is_some_and(|earlier| (earlier..=earlier + 1).contains(&line(&original[at])));
        let found = finding(&mut trials, at, is_echo);
        let is_open = |next: &&usize| {
            matches!(verdicts[**next], Verdict::Unchanged)
                && found.as_ref().is_none_or(|it| !it.removed.contains(next))
        };
        let next =
            order[rank + 1..].iter().find(is_open).filter(|_| !original[at].has_certain_edits());
        let common = next.and_then(|&next| Some((next, common_cause(&mut trials, at, next)?)));
        let (at, found) = common.map_or((at, found), |(next, common)| (next, Some(common)));
        let (error, is_syntax) = (&original[at], original[at].code.is_syntax());
        let Some(Finding { diagnostic, removed }) = found else {
            if is_syntax && error.edits.is_empty() {
                unrepaired = Some(line(error));
            } else if let Some(advised) = undeclared::advised(&mut trials, at) {
                verdicts[at] = Verdict::Replaced(advised);
            }
            continue;
        };

        let is_unread = is_syntax && diagnostic.edits.is_empty();
        // The rulings say which lines a mistake of meaning is reported on, so those all stay.
        let reaches_far = is_syntax || diagnostic.code.is_syntax();
        for (other, left) in original.iter().enumerate() {
            if matches!(verdicts[other], Verdict::Replaced(_) | Verdict::Dropped) {
                continue;
            }
            let is_beside = line(left) == line(&diagnostic);
            let is_gone = removed.contains(&other) && (reaches_far || is_beside);
            // What is said of a statement that could not be read is not to be trusted.
            let between = || analysis.source.slice(left.span.before().to(error.span.before()));
            let is_trusted = || {
                left.has_certain_edits()
                    || left.code == Code::MissingEntry
                    || between().contains(['{', '}', ';'])
            };
            if is_gone || (is_unread && is_beside && !is_trusted()) {
                verdicts[other] = Verdict::Dropped;
            } else if removed.contains(&other) && left.code.severity() == Severity::Error {
                verdicts[other] = Verdict::Cascade(line(&diagnostic));
            }
        }
        if is_unread {
            unrepaired = Some(line(error));
        } else if reaches_far && !removed.is_empty() {
            trials.accept(&diagnostic.edits);
        }
        verdicts[at] = Verdict::Replaced(diagnostic);
    }
    let mut diagnostics = Diagnostics::default();
    for (old, verdict) in original.iter().cloned().zip(verdicts) {
        diagnostics.report(match verdict {
            Verdict::Unchanged => old,
            Verdict::Replaced(new) => new,
            Verdict::Cascade(line) => {
                old.without_edits().advise(Advice::SameCause { line: (line as usize).into() })
            }
            Verdict::Dropped => continue,
        });
    }
    Some(diagnostics)
}

/// How to report the error at `at`, taken alone.
fn finding(trials: &mut Trials, at: usize, is_echo: bool) -> Option<Finding> {
    let mut found = rewritten(trials, at);
    if found.is_none() && search::may_be_slip(trials, at) && !is_echo {
        found = Some(search::best(trials, at));
    }
    retyping::best(trials, at, found.as_ref()).or(found).or_else(|| own_guess(trials, at))
}

/// A repair of the error at `next` that removes the one at `at` too: one slip is likelier than two.
fn common_cause(trials: &mut Trials, at: usize, next: usize) -> Option<Finding> {
    let mut found = rewritten(trials, next).filter(|it| !it.diagnostic.edits.is_empty());
    if found.is_none() && trials.original.diagnostics.kept()[next].code.is_syntax() {
        found = search::typo(trials, next, None);
    }
    retyping::best(trials, next, found.as_ref()).or(found).filter(|it| it.removed.contains(&at))
}

/// The checker's guess, if it removes other errors too, whose own guesses would then be wrong.
fn own_guess(trials: &mut Trials, at: usize) -> Option<Finding> {
    let diagnostics = &trials.original.diagnostics;
    let error = &diagnostics.kept()[at];
    let is_guess = !error.edits.is_empty() && !error.has_certain_edits();
    if diagnostics.error_count() == 1 || error.code.is_syntax() || !is_guess {
        return None;
    }
    let outcome = trials.run_alone(at, &error.edits).filter(|it| it.removed.len() > 1)?;
    Some(Finding::of(error.clone(), outcome))
}

/// The proposal that leaves the fewest errors; of equals, that of the first rule.
fn rewritten(trials: &mut Trials, at: usize) -> Option<Finding> {
    let diagnostics = &trials.original.diagnostics;
    let (all, errors_before) = (diagnostics.kept(), diagnostics.error_count());
    let tokens = trials.tokens.clone();
    let site = trials.original.site(&tokens, at)?;
    let (mut best, mut advice) = (None::<(Diagnostic, Repaired)>, None);
    // One certain edit is likelier than two mistakes.
    let follow_ups = if all[at].has_certain_edits() { FollowUps::None } else { FollowUps::All };
    for proposals in rewrites::proposals(&site) {
        if all[at].has_certain_edits() && proposals.iter().any(|it| it.edits == all[at].edits) {
            break;
        }
        let (untried, edited): (Vec<_>, Vec<_>) =
            proposals.into_iter().partition(|proposal| proposal.edits.is_empty());
        let tried = edited.into_iter().filter_map(|proposal| {
            let (proposal, outcome) = with_best_edits(trials, at, proposal, follow_ups)?;
            // Only a syntax error can have hidden others.
            (all[at].code.is_syntax() || outcome.errors < errors_before)
                .then_some((proposal, outcome))
        });
        // A rule that only advises is sure of itself: a later one must mend everything to overrule it.
        let own = tried
            .filter(|(_, left)| advice.is_none() || left.errors == 0)
            .min_by_key(|(_, left)| left.rank());
        best = best.into_iter().chain(own).min_by_key(|(_, left)| (left.errors, left.follow_ups));
        advice = advice.or(untried.into_iter().next().filter(|_| !all[at].has_certain_edits()));
        if best.as_ref().is_some_and(|(_, left)| left.errors + left.follow_ups == 0) {
            break;
        }
    }
    // A typo that a trial bears out is likelier than advice, or than a repair that leaves more to do.
    let is_partial =
        best.as_ref().map_or(advice.is_some(), |(_, left)| left.errors + left.follow_ups > 0);
    if is_partial
        && all[at].code.is_syntax()
        && !all[at].has_certain_edits()
        && let Some(typo) = search::typo(trials, at, best.as_ref().map(|it| &it.1))
    {
        return Some(typo);
    }
    if let Some((proposal, outcome)) = best {
        return Some(Finding::of(proposal, outcome));
    }
    let advice = advice?;
    let is_inside = |&other: &usize| advice.span.to(all[other].span) == advice.span;
    let removed = (0..all.len()).filter(is_inside).collect();
    Some(Finding { diagnostic: advice, removed })
}

/// `proposal` with only those of its corrections that do best, and what the first of them leaves.
fn with_best_edits(
    trials: &mut Trials,
    at: usize,
    proposal: Diagnostic,
    follow_ups: FollowUps,
) -> Option<(Diagnostic, Repaired)> {
    let corrections = [&proposal.edits].into_iter().chain(&proposal.alternatives);
    let tried = corrections.filter_map(|edits| trials.run_with(at, edits, follow_ups));
    let mut outcomes: Vec<Repaired> = tried.filter(Repaired::is_worth_showing).collect();
    outcomes.sort_by_key(Repaired::rank);
    let mut outcomes = outcomes.into_iter();
    let best = outcomes.next()?;
    let equals = outcomes.take_while(|other| other.rank() == best.rank());
    let alternatives = equals.take(MOST_ALTERNATIVES).map(|other| other.edits).collect();
    Some((Diagnostic { edits: best.edits.clone(), alternatives, ..proposal }, best))
}
