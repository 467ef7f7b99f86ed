//! How facts change: by a condition that held, a check that passed, or an assignment.

use super::bounds::Bounds;
use super::facts::{Facts, Interval, Relation};
use super::relevance::Relevance;
use crate::ir::{BinaryOp, Check, Expr, Extent, Guard, Op, Program, Type, UnaryOp, VarId};

impl Facts {
    /// Learns that `condition`, which writes nothing, came out as `outcome`.
    pub fn assume(
        &mut self,
        program: &Program,
        relevance: &Relevance,
        condition: &Expr,
        outcome: bool,
    ) {
        let op = match condition.op {
            Op::Bool(value) if value != outcome => return *self = Facts::unreachable(),
            Op::Unary(UnaryOp::Not) => {
                return self.assume(program, relevance, &condition.operands[0], !outcome);
            }
            Op::Binary(op) if op.is_logical() && (op == BinaryOp::And) == outcome => {
                for operand in &condition.operands {
                    self.passed_checks(program, operand);
                    self.assume(program, relevance, operand, outcome);
                }
                return;
            }
            Op::Within(bound, Some(direction)) => bound.comparison(direction),
            Op::Binary(op) if op.is_comparison() => op,
            _ => return,
        };
        let (a, b) = (&condition.operands[0], &condition.operands[1]);
        if !a.ty.is_number() || !relevance.touches(program, condition) {
            return;
        }
        match if outcome { Some(op) } else { op.opposite() } {
            Some(BinaryOp::Less) => self.at_most(program, a, b, -1),
            Some(BinaryOp::LessEqual) => self.at_most(program, a, b, 0),
            Some(BinaryOp::Greater) => self.at_most(program, b, a, -1),
            Some(BinaryOp::GreaterEqual) => self.at_most(program, b, a, 0),
            Some(BinaryOp::Equal) => {
                self.at_most(program, a, b, 0);
                self.at_most(program, b, a, 0);
            }
            // Unequal and not above is below.
            _ => {
                for (small, large) in [(a, b), (b, a)] {
                    let bounds = Bounds::new(program, self);
                    let is_ordered = match (
                        bounds.interval(small),
                        bounds.interval(large),
                        bounds.term(large),
                    ) {
                        (_, _, Some((var, offset))) => {
                            bounds.gap(small, var).is_some_and(|gap| gap <= offset)
                        }
                        (Some(small), Some(large), None) => small.high <= large.low,
                        _ => false,
                    };
                    if is_ordered {
                        self.at_most(program, small, large, -1);
                    }
                }
            }
        }
    }

    /// Learns `small <= large + slack`, if both are whole.
    fn at_most(&mut self, program: &Program, small: &Expr, large: &Expr, slack: i128) {
        if let Some(length) = self.passed.length_for(large) {
            self.at_most(program, small, &program.load(length, large.span), slack);
        }
        let bounds = Bounds::new(program, self);
        let (Some(below), Some(above)) = (bounds.interval(small), bounds.interval(large)) else {
            return;
        };
        let (small_term, large_term) = (bounds.term(small), bounds.term(large));
        if let Some((var, offset)) = small_term {
            let relation = |other| {
                Some(Relation {
                    small: var,
                    large: other,
                    gap: bounds.gap(large, other)? + slack - offset,
                })
            };
            let relations: Vec<Relation> =
                bounds.neighbours(large).into_iter().filter_map(relation).collect();
            relations.into_iter().for_each(|relation| self.relate(relation));
            self.narrow(program, var, Interval::new(i128::MIN, above.high + slack - offset));
        }
        if let Some((var, offset)) = large_term {
            self.narrow(program, var, Interval::new(below.low - slack - offset, i128::MAX));
        }
    }

    /// Learns from the checks that evaluating `expr`, which writes nothing, must have passed.
    pub fn passed_checks(&mut self, program: &Program, expr: &Expr) {
        let is_lazy = matches!(expr.op, Op::Conditional | Op::Binary(BinaryOp::And | BinaryOp::Or));
        let evaluated = if is_lazy { &expr.operands[..1] } else { &expr.operands };
        for operand in evaluated.iter().filter(|operand| !operand.operands.is_empty()) {
            self.passed_checks(program, operand);
        }
        let (Op::Guard(guard), Check::Needed) = (&expr.op, expr.check) else { return };
        let (extent, first) = match *guard {
            Guard::Index { array, dimension, base } => {
                (Bounds::new(program, self).extent(array, dimension), base as i128)
            }
            Guard::WholeSize => (Extent::Constant(i32::MAX.into()), 1),
            _ => return,
        };
        let value = &expr.operands[0];
        if let Some(var) = value.whole_var().filter(|&var| self.interval(program, var).is_none()) {
            self.set_interval(var, Interval::of_type(Type::FLOAT));
        }
        let bounds = Bounds::new(program, self);
        let (Some((var, offset)), length) = (bounds.term(value), bounds.length(extent)) else {
            // A C compiler would warn of a constant outside a constant length, even past a fault.
            if extent.variable().is_some() || program.constant(value).is_none() {
                self.passed.add(program, expr);
            }
            return;
        };
        self.narrow(program, var, Interval::new(first - offset, length.high - 1 + first - offset));
        if let Extent::Variable(large) = extent {
            self.relate(Relation { small: var, large, gap: first - 1 - offset });
        }
    }

    /// `var` takes the value of `value`, which writes nothing. `is_changed` also covers aliases.
    pub fn assign(
        &mut self,
        program: &Program,
        var: VarId,
        value: &Expr,
        is_changed: impl Fn(VarId) -> bool,
    ) {
        let bounds = Bounds::new(program, self);
        let (interval, term) = (bounds.interval(value), bounds.term(value));
        let upper = |large| Some(Relation { small: var, large, gap: bounds.gap(value, large)? });
        let mut relations: Vec<Relation> = bounds
            .neighbours(value)
            .into_iter()
            .filter(|&other| !is_changed(other))
            .filter_map(upper)
            .collect();
        if let Some((source, offset)) = term {
            // What was below the source is below this too.
            let below = self
                .relations
                .iter()
                .filter(|relation| relation.large == source)
                .map(|relation| (relation.small, relation.gap));
            let below = below.chain([(source, 0)]).filter(|&(small, _)| !is_changed(small));
            relations.extend(below.map(|(small, gap)| Relation {
                small,
                large: var,
                gap: gap - offset,
            }));
        }
        self.forget(is_changed);
        if let Some(interval) = interval
            .filter(|&interval| value.ty == Type::FLOAT || interval != Interval::of_type(value.ty))
        {
            self.set_interval(var, interval);
        }
        relations.into_iter().for_each(|relation| self.relate(relation));
    }
}
