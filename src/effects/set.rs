//! What evaluating something can do, and whether two such things may swap places.

use crate::ir::{Program, VarId};
use crate::source::Line;

/// Past this many, a set stops listing some of its members, which keeps every analysis linear.
const MOST_LISTED: usize = 48;

/// A set of the classes that variables fall in, by element type and by whether they are local.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Classes(u16);

impl Classes {
    const NONLOCAL: Classes = Classes(0xff00);

    fn of(var: VarId, program: &Program) -> Classes {
        let scalar = program[var].ty.scalar().map_or(7, |scalar| scalar as u16);
        Classes(1 << (scalar + if program[var].is_nonlocal() { 8 } else { 0 }))
    }

    fn meets(self, other: Classes) -> bool {
        self.0 & other.0 != 0
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct VarSet {
    listed: Vec<(VarId, Classes)>,
    /// Every variable of these classes counts as a member.
    unlisted: Classes,
}

impl VarSet {
    pub fn insert(&mut self, var: VarId, program: &Program) {
        self.add((var, Classes::of(var, program)));
    }

    fn add(&mut self, member: (VarId, Classes)) {
        if self.has(member) {
            return;
        }
        self.listed.push(member);
        if self.listed.len() > MOST_LISTED {
            let size = |class: &Classes| self.listed.iter().filter(|each| each.1 == *class).count();
            let largest = (0..16).map(|bit| Classes(1 << bit)).max_by_key(size);
            self.stop_listing(largest.unwrap_or_default());
        }
    }

    fn stop_listing(&mut self, classes: Classes) {
        self.unlisted.0 |= classes.0;
        self.listed.retain(|member| !member.1.meets(classes));
    }

    fn has(&self, member: (VarId, Classes)) -> bool {
        self.unlisted.meets(member.1) || self.listed.contains(&member)
    }

    pub fn contains(&self, var: VarId, program: &Program) -> bool {
        self.has((var, Classes::of(var, program)))
    }

    /// The members that are known by name; all of them, if the set `is_exact`.
    pub fn listed(&self) -> impl Iterator<Item = VarId> {
        self.listed.iter().map(|member| member.0)
    }

    pub fn is_exact(&self) -> bool {
        self.unlisted == Classes::default()
    }

    pub fn extend(&mut self, other: &VarSet) {
        self.stop_listing(other.unlisted);
        other.listed.iter().for_each(|&member| self.add(member));
    }

    pub fn extend_with_nonlocals_of(&mut self, other: &VarSet) {
        self.stop_listing(Classes(other.unlisted.0 & Classes::NONLOCAL.0));
        let nonlocals = other.listed.iter().filter(|member| member.1.meets(Classes::NONLOCAL));
        nonlocals.for_each(|&member| self.add(member));
    }

    /// Takes out `var`, if it is listed.
    pub fn without(mut self, var: VarId) -> VarSet {
        self.listed.retain(|member| member.0 != var);
        self
    }

    pub fn is_empty(&self) -> bool {
        self.listed.is_empty() && self.is_exact()
    }

    pub fn meets(&self, other: &VarSet) -> bool {
        self.unlisted.meets(other.unlisted)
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
