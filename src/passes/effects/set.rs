//! What evaluating something can do, and whether two such things may swap places.

use crate::ir::{Program, VarId};
use crate::source::Line;

/// Past this many, a set stops listing its members, which keeps every analysis linear.
const MOST_LISTED: usize = 48;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Unlisted {
    #[default]
    None,
    Globals,
    Everything,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct VarSet {
    /// Each with whether it is a global.
    listed: Vec<(VarId, bool)>,
    unlisted: Unlisted,
}

impl VarSet {
    pub fn insert(&mut self, var: VarId, program: &Program) {
        self.add((var, program[var].is_global()));
    }

    fn add(&mut self, member: (VarId, bool)) {
        if self.has(member) {
            return;
        }
        self.listed.push(member);
        if self.listed.len() > MOST_LISTED {
            self.listed.retain(|&(_, is_global)| !is_global);
            self.unlisted = if self.listed.len() > MOST_LISTED {
                Unlisted::Everything
            } else {
                Unlisted::Globals
            };
            self.listed.truncate(MOST_LISTED);
        }
    }

    fn has(&self, member: (VarId, bool)) -> bool {
        self.unlisted == Unlisted::Everything
            || (self.unlisted == Unlisted::Globals && member.1)
            || self.listed.contains(&member)
    }

    pub fn contains(&self, var: VarId, program: &Program) -> bool {
        self.has((var, program[var].is_global()))
    }

    pub fn extend(&mut self, other: &VarSet) {
        self.unlisted = self.unlisted.max(other.unlisted);
        other.listed.iter().for_each(|&member| self.add(member));
    }

    pub fn extend_with_globals_of(&mut self, other: &VarSet) {
        self.unlisted = self.unlisted.max(other.unlisted.min(Unlisted::Globals));
        other.listed.iter().filter(|member| member.1).for_each(|&member| self.add(member));
    }

    pub fn is_empty(&self) -> bool {
        self.listed.is_empty() && self.unlisted == Unlisted::None
    }

    pub fn meets(&self, other: &VarSet) -> bool {
        self.unlisted.min(other.unlisted) != Unlisted::None
            || self.listed.iter().any(|&member| other.has(member))
            || other.listed.iter().any(|&member| self.has(member))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FaultKind {
    Index,
    Arithmetic,
    Other,
}

/// Where something can fault. Faults of one kind on one line need no order among themselves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Faults {
    #[default]
    None,
    At(Line, FaultKind),
    Various,
}

impl Faults {
    pub fn or(self, other: Faults) -> Faults {
        match (self, other) {
            (Faults::None, faults) | (faults, Faults::None) => faults,
            _ if self == other => self,
            _ => Faults::Various,
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Effects {
    /// Only variables that are written somewhere; reading the others is no effect.
    pub reads: VarSet,
    pub writes: VarSet,
    pub does_io: bool,
    pub faults: Faults,
    /// It may run out of stack, or never finish.
    pub may_not_return: bool,
}

impl Effects {
    pub fn extend(&mut self, other: &Effects) {
        self.reads.extend(&other.reads);
        self.writes.extend(&other.writes);
        self.does_io |= other.does_io;
        self.faults = self.faults.or(other.faults);
        self.may_not_return |= other.may_not_return;
    }

    /// Whether it does anything but read.
    pub fn is_active(&self) -> bool {
        self.does_io
            || self.faults != Faults::None
            || self.may_not_return
            || !self.writes.is_empty()
    }

    /// Whether anyone could tell which of the two ran first.
    pub fn conflicts_with(&self, other: &Effects) -> bool {
        let one_way = |a: &Effects, b: &Effects| {
            let can_fault = a.faults != Faults::None;
            a.writes.meets(&b.reads)
                || (b.does_io && (a.does_io || can_fault || a.may_not_return))
                || (can_fault && b.may_not_return)
        };
        let both_fault = self.faults != Faults::None && other.faults != Faults::None;
        one_way(self, other)
            || one_way(other, self)
            || self.writes.meets(&other.writes)
            || (both_fault && self.faults.or(other.faults) == Faults::Various)
    }
}
