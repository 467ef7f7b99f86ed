//! Finds facts that hold on every pass of a loop: guess from the facts on entry, follow one pass,
//! and weaken whatever did not survive, until all that is left does.

use super::facts::{Facts, Interval};
use crate::ir::{BinaryOp, Direction, Expr, Op, Program, Type, VarId};

/// Which way `var = value` moves `var`, where its shape tells. Only a hint for the guess.
pub fn trend(var: VarId, value: &Expr) -> Option<Direction> {
    let Op::Binary(op) = value.op else { return None };
    value.operands[0].whole_var().filter(|&left| left == var)?;
    let is_negative = matches!(value.operands[1].op, Op::Int(..0))
        || matches!(value.operands[1].op, Op::Float(..0.0));
    match op {
        BinaryOp::Add | BinaryOp::Advance | BinaryOp::Multiply if !is_negative => {
            Some(Direction::Up)
        }
        _ => Some(Direction::Down),
    }
}

fn widest(program: &Program, var: VarId) -> Interval {
    Interval::of_type(program[var].ty)
}

impl Facts {
    /// Drops the side of each bound that a variable's own steps are sure to break.
    pub fn guess(&mut self, program: &Program, trends: &[(VarId, Direction)]) {
        for &(var, direction) in trends {
            self.relations.retain(|relation| {
                var != if direction == Direction::Up { relation.small } else { relation.large }
            });
            let Some((_, interval)) = self.intervals.iter_mut().find(|entry| entry.0 == var) else {
                continue;
            };
            let widest = widest(program, var);
            match direction {
                Direction::Up => interval.high = widest.high,
                Direction::Down if interval.low >= 0 && program[var].ty != Type::FLOAT => {
                    interval.low = 0
                }
                Direction::Down => interval.low = widest.low,
            }
        }
    }

    /// Weakens each fact that `after` breaks; at first just enough, later all the way.
    /// Returns whether any was broken.
    pub fn weaken(
        &mut self,
        program: &Program,
        after: &Facts,
        is_first_try: bool,
        is_changed: impl Fn(VarId) -> bool,
    ) -> bool {
        if after.is_unreachable {
            return false;
        }
        let mut is_broken = false;
        self.relations.retain(|relation| {
            let is_untouched = !is_changed(relation.small) && !is_changed(relation.large);
            let holds = is_untouched
                || after
                    .best_gap(program, relation.small, relation.large)
                    .is_some_and(|gap| gap <= relation.gap);
            is_broken |= !holds;
            holds
        });
        self.intervals.retain_mut(|(var, interval)| {
            if !is_changed(*var) {
                return true;
            }
            let Some(found) = after.interval(program, *var) else {
                is_broken = true;
                return false;
            };
            let wider = if is_first_try { found } else { widest(program, *var) };
            is_broken |= !found.is_within(*interval);
            interval.low = if found.low < interval.low { wider.low } else { interval.low };
            interval.high = if found.high > interval.high { wider.high } else { interval.high };
            true
        });
        is_broken
    }
}
