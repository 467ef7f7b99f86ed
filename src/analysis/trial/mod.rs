//! Applies edits to a copy of the source, and analyses the result, within a budget of work.

mod corrections;
mod repairs;

pub use corrections::Repair;
pub use repairs::{FollowUps, Repaired};

use super::preservation::Contents;
use super::{Analysis, Parsed, idiom};
use crate::diagnostics::{Diagnostic, Diagnostics, Edit, Severity};
use crate::front::token::Token;
use crate::source::Source;
use std::rc::Rc;

/// What reading a text costs besides its bytes.
const OVERHEAD_BYTES: usize = 300;
/// Checking a text takes about this many times as long as parsing it.
const CHECKING: usize = 3;
/// One edit can call for another: `x %= 2` becomes `x = x % 2`, and then loses its `%`.
const MOST_FOLLOW_UPS: usize = 5;

pub fn errors(diagnostics: &Diagnostics) -> impl Iterator<Item = &Diagnostic> {
    diagnostics.kept().iter().filter(|each| each.code.severity() == Severity::Error)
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

    pub fn is_exhausted(&self) -> bool {
        self.budget == 0
    }
}
