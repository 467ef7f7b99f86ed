//! What is known at one point: an interval for some variables, and differences between some.
//!
//! A list's variable stands for its length. A float variable has an interval only while it is
//! known to hold a whole number.

use super::passed::CheckedIndices;
use crate::ir::constant::LARGEST_WHOLE_FLOAT;
use crate::ir::{Origin, Program, Role, Type, VarId};

/// Older facts give way to newer ones past this many, which keeps the analysis linear.
const MOST_FACTS: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interval {
    pub low: i128,
    pub high: i128,
}

impl Interval {
    pub fn new(low: impl Into<i128>, high: impl Into<i128>) -> Interval {
        Interval { low: low.into(), high: high.into() }
    }

    /// Every value of an integer type, or every float that is exactly whole.
    pub fn of_type(ty: Type) -> Interval {
        match ty {
            Type::FLOAT => Interval::new(-LARGEST_WHOLE_FLOAT, LARGEST_WHOLE_FLOAT),
            Type::CHAR => Interval::new(0, u8::MAX),
            Type::BOOL => Interval::new(0, 1),
            Type::List(_) => Interval::new(0, i64::MAX),
            _ => Interval::new(ty.limits().0, ty.limits().1),
        }
    }

    pub fn contains(self, value: i128) -> bool {
        (self.low..=self.high).contains(&value)
    }

    pub fn is_within(self, outer: Interval) -> bool {
        self.low >= outer.low && self.high <= outer.high
    }

    pub fn hull(self, other: Interval) -> Interval {
        Interval { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    /// An empty result means dead code, of which anything is true; it is kept from being empty.
    pub fn narrowed(self, other: Interval) -> Interval {
        let low = other.low.clamp(self.low, self.high);
        Interval { low, high: other.high.clamp(low, self.high) }
    }
}

/// `small <= large + gap`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Relation {
    pub small: VarId,
    pub large: VarId,
    pub gap: i128,
}

#[derive(Clone, Default)]
pub struct Facts {
    pub intervals: Vec<(VarId, Interval)>,
    pub relations: Vec<Relation>,
    pub passed: CheckedIndices,
    pub is_unreachable: bool,
}

impl Facts {
    pub fn unreachable() -> Facts {
        Facts { is_unreachable: true, ..Facts::default() }
    }

    /// `None` for a float that may not be whole.
    pub fn interval(&self, program: &Program, var: VarId) -> Option<Interval> {
        let declared = &program[var];
        if let Some(constant) = declared.layout.constant {
            return constant.whole().map(|value| Interval::new(value, value));
        }
        let known = self.intervals.iter().find(|entry| entry.0 == var).map(|entry| entry.1);
        let is_length = declared.origin == Origin::Generated
            && declared.ty == Type::INT
            && matches!(declared.role, Role::Parameter(_));
        known.or(match declared.ty {
            Type::FLOAT => None,
            _ if is_length => Some(Interval::new(0, i32::MAX)),
            ty => Some(Interval::of_type(ty)),
        })
    }

    pub fn set_interval(&mut self, var: VarId, interval: Interval) {
        self.intervals.retain(|entry| entry.0 != var);
        push_capped(&mut self.intervals, (var, interval));
    }

    pub fn narrow(&mut self, program: &Program, var: VarId, to: Interval) {
        if let Some(known) = self.interval(program, var).filter(|known| !known.is_within(to)) {
            self.set_interval(var, known.narrowed(to));
        }
    }

    pub fn relate(&mut self, relation: Relation) {
        // A huge gap says nothing that the types do not.
        if relation.small == relation.large || relation.gap > 1 << 20 {
            return;
        }
        match self
            .relations
            .iter_mut()
            .find(|known| (known.small, known.large) == (relation.small, relation.large))
        {
            Some(known) => known.gap = known.gap.min(relation.gap),
            None => push_capped(&mut self.relations, relation),
        }
    }

    /// The least known `gap` with `small <= large + gap`, through at most `steps` relations.
    pub fn gap(&self, small: VarId, large: VarId, steps: u8) -> Option<i128> {
        if small == large {
            return Some(0);
        }
        let from_here =
            self.relations.iter().filter(|relation| steps > 0 && relation.small == small);
        from_here
            .filter_map(|relation| Some(relation.gap + self.gap(relation.large, large, steps - 1)?))
            .min()
    }

    /// The gap by relations or by intervals, whichever says more.
    pub fn best_gap(&self, program: &Program, small: VarId, large: VarId) -> Option<i128> {
        let by_intervals = self.interval(program, small)?.high - self.interval(program, large)?.low;
        Some(self.gap(small, large, 3).map_or(by_intervals, |gap| gap.min(by_intervals)))
    }

    pub fn forget(&mut self, is_changed: impl Fn(VarId) -> bool) {
        self.passed.forget(&is_changed);
        self.intervals.retain(|entry| !is_changed(entry.0));
        self.relations
            .retain(|relation| !is_changed(relation.small) && !is_changed(relation.large));
    }

    /// Keeps what holds on both of two paths that meet.
    pub fn join(&mut self, program: &Program, other: Facts) {
        if self.is_unreachable || other.is_unreachable {
            if self.is_unreachable {
                *self = other;
            }
            return;
        }
        self.passed.join(&other.passed);
        if self.intervals == other.intervals && self.relations == other.relations {
            return;
        }
        let mut joined = Facts::default();
        for (one, another) in [(&*self, &other), (&other, &*self)] {
            for relation in &one.relations {
                if another.relations.contains(relation) {
                    joined.relate(*relation);
                } else if let Some(gap) = another.best_gap(program, relation.small, relation.large)
                {
                    joined.relate(Relation { gap: gap.max(relation.gap), ..*relation });
                }
            }
        }
        let hull = |&(var, interval): &(VarId, Interval)| {
            Some((var, interval.hull(other.interval(program, var)?)))
        };
        joined.intervals = self.intervals.iter().filter_map(hull).collect();
        (self.intervals, self.relations) = (joined.intervals, joined.relations);
    }
}

fn push_capped<T>(facts: &mut Vec<T>, fact: T) {
    if facts.len() == MOST_FACTS {
        facts.remove(0);
    }
    facts.push(fact);
}
