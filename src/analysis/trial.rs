//! Applies edits to a copy of the source, and analyses the result.

use super::patch::Patch;
use super::preservation::{Contents, Shape, limits_are_invariant};
use super::{Analysis, Parsed, idiom, without_overlaps};
use crate::diagnostics::{Argument, Certainty, Code, Diagnostic, Diagnostics, Edit, Severity};
use crate::front::token::Token;
use crate::source::{Source, Span};
use rustc_hash::{FxHashMap, FxHashSet};
use std::ops::ControlFlow;
use std::rc::Rc;

/// What reading a text costs besides its bytes.
const OVERHEAD_BYTES: usize = 300;
/// Checking a text takes about this many times as long as parsing it.
const CHECKING: usize = 3;
/// One edit can call for another: `x %= 2` becomes `x = x % 2`, and then loses its `%`.
const MOST_FOLLOW_UPS: usize = 5;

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

pub fn errors(diagnostics: &Diagnostics) -> impl Iterator<Item = &Diagnostic> {
    diagnostics.kept().iter().filter(|each| each.code.severity() == Severity::Error)
}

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

/// What it takes to analyse `source` once, in the unit of a budget.
pub fn cost_of_analysis(source: &Source) -> usize {
    (1 + CHECKING) * (source.text().len() + OVERHEAD_BYTES)
}

pub struct Trials<'a> {
    pub original: &'a Analysis<'a>,
    /// Those that are in the original's text.
    pub tokens: Rc<[Token]>,
    contents: Contents,
    oddities: usize,
    /// The repairs of earlier errors, from which `run_alone` goes on.
    accepted: Vec<Edit>,
    /// Work is counted in bytes parsed, not in time, so a verdict is the same on any machine.
    budget: usize,
}

impl<'a> Trials<'a> {
    pub fn new(original: &'a Analysis<'a>, budget: usize) -> Trials<'a> {
        let (tokens, contents) = (original.written_tokens().into(), Contents::of(original));
        let oddities = idiom::oddities(&original.tokens);
        Trials { original, tokens, contents, oddities, accepted: Vec::new(), budget }
    }

    pub fn accept(&mut self, edits: &[Edit]) {
        self.accepted.extend_from_slice(edits);
    }

    fn parse<'s>(&mut self, source: &'s Source) -> Parsed<'s> {
        self.budget = self.budget.saturating_sub(source.text().len() + OVERHEAD_BYTES);
        Parsed::new(source, self.original.dialect)
    }

    fn check<'s>(&mut self, parsed: Parsed<'s>) -> Analysis<'s> {
        let cost = CHECKING * (parsed.source.text().len() + OVERHEAD_BYTES);
        self.budget = self.budget.saturating_sub(cost);
        parsed.checked()
    }

    fn ends_comment(&self, edits: &[Edit]) -> bool {
        let close = self.original.dialect.lexicon.block_comment.map(|marks| marks.1);
        matches!(edits, [only] if Some(only.replacement.trim()) == close)
    }

    pub fn is_exhausted(&self) -> bool {
        self.budget == 0
    }

    pub fn score_before(&self) -> Score {
        Score::of(&self.original.diagnostics)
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
