//! Decides each check from the facts. A loop's body is followed several times, and each visit
//! decides afresh, so the last one, made with facts that are known to hold, stands.

use super::RangeAnalysis;
use super::bounds::Bounds;
use super::facts::{Facts, Interval};
use crate::ir::{BinaryOp, Check, Direction, Expr, FunctionId, Guard, Op, Part, Storage, UnaryOp};
use crate::passes::checks::has_safe_divisor;

/// Whether there is anything to decide about this node.
fn is_open(node: &Expr) -> bool {
    node.check != Check::Waived
        && match node.op {
            Op::Guard(_) | Op::Within(..) => true,
            Op::Binary(op) => {
                node.ty.is_integer()
                    && (op.is_arithmetic() || op == BinaryOp::Advance)
                    && !has_safe_divisor(node)
            }
            Op::Unary(op) => node.ty.is_integer() && op == UnaryOp::Negate,
            _ => false,
        }
}

/// Whether this node has a check to decide, or is a call of `function` to itself.
pub fn has_checks(function: FunctionId, node: &Expr) -> bool {
    is_open(node) || matches!(node.op, Op::Call(callee) if callee == function)
}

impl RangeAnalysis<'_> {
    /// With `is_pure`, nothing changes during the evaluation, so conditions inside it count.
    pub(super) fn prove(&mut self, expr: &mut Expr, is_pure: bool) {
        // A function that calls itself with no arguments has no parameter to shrink.
        if !expr.operands.is_empty() {
            self.prove_operation(expr, is_pure);
        }
    }

    fn prove_operation(&mut self, expr: &mut Expr, is_pure: bool) {
        let outcomes: &[bool] = match expr.op {
            Op::Binary(BinaryOp::And) => &[true],
            Op::Binary(BinaryOp::Or) => &[false],
            Op::Conditional => &[true, false],
            _ => &[],
        };
        if let Op::Sequence(steps) = &mut expr.op {
            // Its own variables are declared here, and are known to nothing outside.
            let outside = std::mem::take(&mut self.facts);
            for step in &mut steps.0.statements {
                step.parts_mut(&mut |part| {
                    if let Part::Expression(expr) = part {
                        self.prove(expr, false);
                    }
                });
            }
            self.prove(&mut expr.operands[0], false);
            return self.facts = outside;
        }
        let Some((first, others)) = expr.operands.split_first_mut() else { return };
        self.prove(first, is_pure);
        for (position, operand) in others.iter_mut().enumerate() {
            match outcomes.get(position) {
                Some(&outcome)
                    if is_pure && operand.any(&mut |node| has_checks(self.function, node)) =>
                {
                    let before = self.facts.clone();
                    self.facts.passed_checks(self.program, first);
                    self.facts.assume(self.program, &self.relevance, first, outcome);
                    self.prove(operand, is_pure);
                    self.facts = before;
                }
                _ => self.prove(operand, is_pure),
            }
        }
        if expr.op == Op::Call(self.function) {
            self.note_recursion(expr);
        } else if is_open(expr) {
            // Code that cannot be reached keeps the checks that stop a C compiler's warnings.
            let no_facts = Facts::default();
            decide(
                Bounds::new(
                    self.program,
                    if self.facts.is_unreachable { &no_facts } else { &self.facts },
                ),
                expr,
            );
        }
    }

    fn note_recursion(&mut self, call: &Expr) {
        let (program, bounds) = (self.program, Bounds::new(self.program, &self.facts));
        for (&parameter, argument) in program[self.function].parameters.iter().zip(&call.operands) {
            let is_fixed = !self.analysis.is_written(parameter)
                && program[parameter].layout.storage == Storage::Direct;
            let shrinks = argument.ty.is_integer()
                && bounds
                    .term(argument)
                    .is_some_and(|(var, offset)| var == parameter && offset < 0);
            if !(is_fixed && shrinks) {
                self.shrinking.remove(&parameter);
            }
        }
    }
}

fn decide(bounds: Bounds, node: &mut Expr) {
    let operand = |position: usize| bounds.interval(&node.operands[position]);
    let is_within = |position, low, high| {
        operand(position).is_some_and(|found| found.is_within(Interval::new(low, high)))
    };
    let is_proven = match node.op {
        Op::Guard(Guard::Index { array, dimension, base }) => {
            let (extent, index) = (bounds.extent(array, dimension), &node.operands[0]);
            let last = base as i128 - 1;
            let is_below_variable = || {
                extent
                    .variable()
                    .and_then(|length| bounds.gap(index, length))
                    .is_some_and(|gap| gap <= last)
            };
            bounds.facts.passed.has(node)
                || operand(0).is_some_and(|found| {
                    found.low > last
                        && (found.high <= bounds.length(extent).low + last || is_below_variable())
                })
        }
        Op::Guard(Guard::WholeSize) => is_within(0, 1, i32::MAX),
        Op::Guard(Guard::ShiftCount) => is_within(0, 0, 63),
        Op::Guard(Guard::Decimals) => is_within(0, 0, 99),
        Op::Guard(Guard::Step | Guard::Divisor) => {
            operand(0).is_some_and(|found| !found.contains(0))
                || matches!(node.operands[0].op, Op::Float(value) if value != 0.0)
        }
        Op::Within(bound, _) => {
            let direction = operand(2).and_then(|step| match step {
                Interval { low: 1.., .. } => Some(Direction::Up),
                Interval { high: ..0, .. } => Some(Direction::Down),
                _ => None,
            });
            return node.op = Op::Within(bound, direction);
        }
        Op::Binary(op) if op.is_division() => {
            let may_be_smallest =
                operand(0).is_none_or(|dividend| dividend.contains(node.ty.limits().0.into()));
            operand(1).is_some_and(|divisor| {
                !(divisor.contains(0) || (divisor.contains(-1) && may_be_smallest))
            })
        }
        Op::Binary(BinaryOp::Power) => false,
        Op::Binary(BinaryOp::Advance) => operand(0).zip(operand(1)).is_some_and(|(a, b)| {
            Interval::new(a.low + b.low, a.high + b.high).is_within(Interval::of_type(node.ty))
        }),
        _ => bounds.cannot_overflow(node),
    };
    node.check = if is_proven { Check::Proven } else { Check::Needed };
}
