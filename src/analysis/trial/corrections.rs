//! Trials of the edits that rules give: whether each is sound, and how much it helps.

use super::{MOST_FOLLOW_UPS, Trials, errors};
use crate::analysis::patch::Patch;
use crate::analysis::preservation::{Contents, Shape, limits_are_invariant};
use crate::diagnostics::{Argument, Certainty, Code, Diagnostic, Diagnostics, Edit, Severity};
use crate::source::Span;
use rustc_hash::FxHashMap;

/// Edits that are meant to remove a diagnostic.
#[derive(Clone, Copy)]
pub struct Repair<'a> {
    pub diagnostic: &'a Diagnostic,
    pub edits: &'a [Edit],
}

impl Repair<'_> {
    pub fn of(diagnostic: &Diagnostic) -> Repair<'_> {
        Repair { diagnostic, edits: &diagnostic.edits }
    }
}

/// How broken a program is. A syntax error hides others, so it outweighs any number of them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Score {
    syntax_errors: usize,
    errors: usize,
    warnings: usize,
}

impl Score {
    fn of(diagnostics: &Diagnostics) -> Score {
        let others = errors(diagnostics).filter(|each| !each.code.is_syntax()).count();
        let errors = diagnostics.error_count();
        Score { syntax_errors: errors - others, errors, warnings: diagnostics.warning_count() }
    }

    pub fn without_warnings(self) -> Score {
        Score { warnings: 0, ..self }
    }
}

/// The program after the edits, and after those that they called for.
pub struct Outcome {
    pub score: Score,
    /// The repaired errors are gone, none is new, and no syntax error is left on their lines.
    passes: bool,
    /// An error is left at the very text that was put in.
    pub is_refuted: bool,
    pub shape: Shape,
    keeps_comments: bool,
    keeps_literals: bool,
    meets_preconditions: bool,
}

impl Outcome {
    pub fn is_sound(&self) -> bool {
        self.passes && self.keeps_literals && self.is_worth_showing()
    }

    pub fn is_worth_showing(&self) -> bool {
        self.keeps_comments && self.meets_preconditions
    }
}

/// What identifies an error wherever an edit moves it.
type Identity<'a> = (Code, &'a [Argument]);

fn identity(diagnostic: &Diagnostic) -> Identity<'_> {
    (diagnostic.code, &diagnostic.arguments)
}

impl Trials<'_> {
    pub fn score_before(&self) -> Score {
        Score::of(&self.original.diagnostics)
    }

    /// `None` if the edits overlap, or the budget is spent.
    pub fn run(&mut self, repairs: &[Repair]) -> Option<Outcome> {
        if self.is_exhausted() {
            return None;
        }
        let original = self.original;
        let untouched = Untouched::new(&original.diagnostics, repairs);
        let patch = Patch::new(repairs.iter().flat_map(|repair| repair.edits))?;
        let moved = |repair: &Repair| patch.moved(repair.diagnostic.span);
        let has_precondition = |repair: &&Repair| {
            repair.diagnostic.certainty == Certainty::IfLimitIsInvariant
                && repair.edits.first().is_some_and(|edit| edit.span == repair.diagnostic.span)
        };
        let mut loops: Vec<Span> = repairs.iter().filter(has_precondition).map(moved).collect();
        let mut places: Vec<Span> = repairs.iter().map(moved).collect();
        let mut written: Vec<Span> = patch.replacements().collect();
        // Where a block starts or ends bears on the syntax of all the rest.
        let moves_braces = repairs.iter().any(|repair| {
            [Code::UnclosedBlock, Code::MissingOpen, Code::MissingBraces]
                .contains(&repair.diagnostic.code)
        });
        let mut source = patch.applied(original.source);
        let (mut kept, mut follow_ups) = (None, MOST_FOLLOW_UPS);
        loop {
            let parsed = self.parse(&source);
            let analysis = self.check(parsed);
            let (keeps_comments, keeps_literals) = *kept.get_or_insert_with(|| {
                let contents = Contents::of(&analysis);
                (contents.has_comments_of(&self.contents), contents.has_literals_of(&self.contents))
            });
            let mut lines: Vec<_> = places.iter().map(|place| source.line(place.start)).collect();
            lines.sort_unstable();
            let is_near = |each: &Diagnostic| {
                (moves_braces && each.code.is_syntax())
                    || lines.binary_search(&source.line(each.span.start)).is_ok()
            };
            let next = analysis.independent_edits(|each| {
                // A comma that only the edit has made necessary shows that it was misread.
                let is_new = !untouched.has(each);
                each.code.severity() == Severity::Error
                    && (is_near(each) || is_new)
                    && !(is_new && each.code == Code::MissingComma)
            });
            if next.is_empty() || follow_ups == 0 {
                let found = &analysis.diagnostics;
                let is_clean = !errors(found).any(|each| each.code.is_syntax() && is_near(each));
                let refutes = |each: &Diagnostic| {
                    let is_at = |it: &Span| it.start <= each.span.end && each.span.start <= it.end;
                    (each.code.is_syntax() || !untouched.has(each)) && written.iter().any(is_at)
                };
                return Some(Outcome {
                    is_refuted: errors(found).any(refutes),
                    score: Score::of(found),
                    passes: is_clean && untouched.accounts_for(found),
                    shape: Shape::of(&analysis.program),
                    keeps_comments,
                    keeps_literals,
                    meets_preconditions: limits_are_invariant(&analysis, &loops),
                });
            }
            let patch = Patch::new(next.iter().flat_map(|each| &each.edits))?;
            for place in places.iter_mut().chain(&mut loops).chain(&mut written) {
                *place = patch.moved(*place);
            }
            let edited = patch.applied(&source);
            drop(analysis);
            (source, follow_ups) = (edited, follow_ups - 1);
        }
    }
}

/// The errors that the repairs are not meant to remove.
struct Untouched<'a> {
    counts: FxHashMap<Identity<'a>, usize>,
    /// Those that were counted but not kept.
    unknown: usize,
}

impl<'a> Untouched<'a> {
    fn new(diagnostics: &'a Diagnostics, repairs: &[Repair<'a>]) -> Untouched<'a> {
        let mut counts: FxHashMap<Identity, usize> = FxHashMap::default();
        errors(diagnostics).for_each(|each| *counts.entry(identity(each)).or_default() += 1);
        for repair in repairs {
            counts.entry(identity(repair.diagnostic)).and_modify(|count| *count -= 1);
        }
        Untouched { counts, unknown: diagnostics.error_count() - errors(diagnostics).count() }
    }

    fn count(&self, error: Identity) -> usize {
        self.counts.get(&error).copied().unwrap_or(0)
    }

    fn has(&self, error: &Diagnostic) -> bool {
        self.count(identity(error)) > 0
    }

    fn accounts_for(&self, found: &Diagnostics) -> bool {
        let found = Untouched::new(found, &[]);
        let surplus =
            |(&error, count): (&Identity, &usize)| count.saturating_sub(self.count(error));
        let total = |errors: &Untouched| errors.counts.values().sum::<usize>() + errors.unknown;
        found.counts.iter().map(surplus).sum::<usize>() <= self.unknown
            && total(&found) <= total(self)
    }
}
