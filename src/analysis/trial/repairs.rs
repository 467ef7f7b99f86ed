//! Trials of the edits that a search thinks of: which errors each removes, and which it brings.

use super::{MOST_FOLLOW_UPS, Trials, errors};
use crate::analysis::patch::Patch;
use crate::analysis::preservation::{Contents, Shape};
use crate::analysis::{idiom, without_overlaps};
use crate::diagnostics::{Code, Diagnostic, Diagnostics, Edit};
use crate::source::Span;
use rustc_hash::{FxHashMap, FxHashSet};
use std::ops::ControlFlow;

/// Which of the errors that a repair uncovers are mended with it, if their edits are certain.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FollowUps {
    None,
    /// Only those that a wrong repair cannot have caused.
    Habits,
    All,
}

/// Whether an error is of the author's way of writing, wherever the tokens around it stand.
fn is_habit(error: &Diagnostic) -> bool {
    use Code as C;
    let habits = [C::ForeignWord, C::AssignmentInCondition, C::CompoundAssignment, C::NoRemainder];
    let is_respelling = matches!(&error.edits[..], [edit] if edit.span.start < edit.span.end);
    habits.contains(&error.code)
        || (is_respelling && [C::Mismatch, C::BadOperands].contains(&error.code))
}

/// The program after one repair.
pub struct Repaired {
    /// Those that were tried, with those of their follow-ups.
    pub edits: Vec<Edit>,
    pub follow_ups: usize,
    /// The positions of the original's diagnostics that are gone.
    pub removed: Vec<usize>,
    pub errors: usize,
    /// Those that the original did not have: the repair has either caused or uncovered them.
    pub new_errors: usize,
    pub warnings: usize,
    /// No syntax error is left on the lines of the repair and of its error.
    pub is_clean: bool,
    /// Nor is any other that has no edit of its own.
    pub is_settled: bool,
    keeps_comments: bool,
    pub keeps_literals: bool,
    /// It has more things than the original that nobody writes on purpose.
    pub is_odd: bool,
    pub shape: Shape,
}

impl Repaired {
    /// Whether any error that is left was there before, and is about something else.
    pub fn is_complete(&self) -> bool {
        self.new_errors == 0 && self.is_settled
    }

    /// The lower, the likelier.
    pub fn rank(&self) -> (usize, usize, usize) {
        (self.errors, self.follow_ups, self.warnings)
    }

    pub fn is_worth_showing(&self) -> bool {
        self.keeps_comments && !self.is_odd
    }
}

/// What some edits do to the diagnostics, for better or worse.
pub struct Difference {
    pub removed: Vec<usize>,
    /// The new errors, at their places in the original's text.
    pub added: Vec<Diagnostic>,
    pub warnings: usize,
}

/// What matches a diagnostic of the original with one of the edited text.
fn moved_key(patch: &Patch, old: &Diagnostic) -> (Code, u32) {
    (old.code, patch.moved(old.span).end)
}

fn removed(before: &[Diagnostic], patch: &Patch, after: &Diagnostics) -> Vec<usize> {
    let left: FxHashSet<_> = after.kept().iter().map(|new| (new.code, new.span.end)).collect();
    let is_gone = |old: &Diagnostic| !left.contains(&moved_key(patch, old));
    (0..before.len()).filter(|&at| is_gone(&before[at])).collect()
}

impl Trials<'_> {
    fn ends_comment(&self, edits: &[Edit]) -> bool {
        let close = self.original.dialect.lexicon.block_comment.map(|marks| marks.1);
        matches!(edits, [only] if Some(only.replacement.trim()) == close)
    }

    /// `None` unless `edits` remove the original's diagnostic at `at`, bring no syntax error but
    /// in text that it hid, and leave on their own line and on its line no error that may be the same mistake.
    pub fn run_alone(&mut self, at: usize, edits: &[Edit]) -> Option<Repaired> {
        self.run_with(at, edits, FollowUps::None)
    }

    /// Like `run_alone`, but goes on through a second mistake that the first one hid.
    pub fn run_with(&mut self, at: usize, edits: &[Edit], wanted: FollowUps) -> Option<Repaired> {
        let mut edits = edits.to_vec();
        for follow_ups in 0..=MOST_FOLLOW_UPS {
            match self.attempt(at, edits, wanted)? {
                ControlFlow::Break(repaired) => return Some(Repaired { follow_ups, ..repaired }),
                ControlFlow::Continue(more) => edits = more,
            }
        }
        None
    }

    /// The program with `edits`, or else more edits to try.
    fn attempt(
        &mut self,
        at: usize,
        edits: Vec<Edit>,
        wanted: FollowUps,
    ) -> Option<ControlFlow<Repaired, Vec<Edit>>> {
        if self.is_exhausted() {
            return None;
        }
        let (before, accepted) = (self.original.diagnostics.kept(), self.accepted.clone());
        let patch = Patch::new(accepted.iter().chain(&edits))?;
        let edited = patch.applied(self.original.source);
        let key = |old: &Diagnostic| moved_key(&patch, old);
        let old: FxHashMap<_, _> = before.iter().map(|old| (key(old), old)).collect();
        let lines =
            [edits.first()?.span, before[at].span].map(|span| edited.line(patch.moved(span).start));
        let is_near = |new: &Diagnostic| lines.contains(&edited.line(new.span.start));
        let is_new = |new: &&Diagnostic| !old.contains_key(&(new.code, new.span.end));
        let skipped = &self.original.tree.skipped;
        let was_skipped = |new: &Diagnostic| {
            let span = patch.moved_back(new.span);
            new.span.start > patch.moved(before[at].span).end
                && skipped.iter().any(|it| it.to(span) == *it)
        };
        let is_acceptable = |new: &Diagnostic| match old.get(&(new.code, new.span.end)) {
            Some(old) if key(old) == key(&before[at]) => false,
            Some(old) => !(is_near(new) && old.code.is_of_grammar() && old.edits.is_empty()),
            None => !is_near(new) && (!new.code.is_syntax() || was_skipped(new)),
        };
        let is_wanted = |new: &Diagnostic| match wanted {
            FollowUps::None => false,
            FollowUps::Habits => {
                let is_put_in = |span: Span| patch.replacements().any(|it| it.to(span) == it);
                let rest = Span { start: new.span.end, ..edited.line_around(new.span.end) };
                let is_line_end = [Code::MissingTerminator, Code::NeedlessTerminator]
                    .contains(&new.code)
                    && edited.slice(rest).trim().is_empty();
                (is_habit(new) || is_line_end) && !new.edits.iter().any(|edit| is_put_in(edit.span))
            }
            FollowUps::All => true,
        };
        let mended = |found: &Diagnostics| {
            let left: Vec<&Diagnostic> = errors(found).filter(|it| !is_acceptable(it)).collect();
            if !left.iter().all(|it| is_new(it) && it.has_certain_edits() && is_wanted(it)) {
                return None;
            }
            let later = without_overlaps(left).into_iter().flat_map(|it| &it.edits);
            let mut all = patch.followed_by(later)?;
            all.retain(|edit| !accepted.contains(edit));
            Some(ControlFlow::Continue(all))
        };
        let parsed = self.parse(&edited);
        // An error also vanishes when its place is skipped, after an earlier one.
        let place = patch.moved(edits[0].span).start;
        let is_hidden = parsed.tree.skipped.iter().any(|it| (it.start..it.end).contains(&place));
        // Most candidates fail here, at a fraction of the cost of an analysis.
        if !errors(&parsed.of_tree).all(is_acceptable) {
            return mended(&parsed.of_tree);
        } else if is_hidden {
            return None;
        }
        let after = self.check(parsed);
        let (found, contents) = (&after.diagnostics, Contents::of(&after));
        if !errors(found).all(is_acceptable) {
            return mended(found);
        }
        Some(ControlFlow::Break(Repaired {
            // An edit that only ends a comment gives its words back to the program.
            keeps_comments: contents.has_comments_of(&self.contents) || self.ends_comment(&edits),
            removed: removed(before, &patch, found),
            errors: found.error_count(),
            new_errors: errors(found).filter(is_new).count(),
            warnings: found.warning_count(),
            is_settled: !errors(found).any(|new| is_near(new) && !new.has_certain_edits()),
            is_clean: !errors(found).any(|new| new.code.is_syntax() && is_near(new)),
            keeps_literals: contents.has_literals_of(&self.contents),
            is_odd: idiom::oddities(&after.tokens) > self.oddities,
            shape: Shape::of(&after.program),
            edits: edits.clone(),
            follow_ups: 0,
        }))
    }

    /// `None` if the edits overlap, or the budget is spent.
    pub fn difference(&mut self, edits: &[Edit]) -> Option<Difference> {
        if self.is_exhausted() {
            return None;
        }
        let (before, accepted) = (self.original.diagnostics.kept(), self.accepted.clone());
        let patch = Patch::new(accepted.iter().chain(edits))?;
        let edited = patch.applied(self.original.source);
        let parsed = self.parse(&edited);
        let after = self.check(parsed);
        let old: FxHashSet<_> = before.iter().map(|old| moved_key(&patch, old)).collect();
        let moved_back = |new: &Diagnostic| {
            let mut new = Diagnostic { span: patch.moved_back(new.span), ..new.clone() };
            new.related.iter_mut().for_each(|it| it.span = patch.moved_back(it.span));
            new.edits.iter_mut().for_each(|it| it.span = patch.moved_back(it.span));
            new
        };
        let added =
            errors(&after.diagnostics).filter(|new| !old.contains(&(new.code, new.span.end)));
        Some(Difference {
            removed: removed(before, &patch, &after.diagnostics),
            added: added.map(moved_back).collect(),
            warnings: after.diagnostics.warning_count(),
        })
    }
}
