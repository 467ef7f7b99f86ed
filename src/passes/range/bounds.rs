//! Bounds of expressions, from the facts about their variables. An operation that may wrap has
//! the bounds of its type and no more, which keeps everything here true under wrapping.

use super::facts::{Facts, Interval};
use super::idioms::{self, Midpoint};
use crate::ir::constant::Constant;
use crate::ir::{BinaryOp, Expr, Extent, Guard, IndexBase, Op, Program, Type, UnaryOp, VarId};

/// Reasoning stops this far down an expression.
const DEEPEST: u8 = 5;

#[derive(Clone, Copy)]
pub struct Bounds<'a> {
    pub program: &'a Program,
    pub facts: &'a Facts,
    depth: u8,
}

impl<'a> Bounds<'a> {
    pub fn new(program: &'a Program, facts: &'a Facts) -> Bounds<'a> {
        Bounds { program, facts, depth: 0 }
    }

    fn deeper(self) -> Option<Bounds<'a>> {
        (self.depth < DEEPEST).then_some(Bounds { depth: self.depth + 1, ..self })
    }

    pub fn extent(self, array: VarId, dimension: u16) -> Extent {
        self.program[array]
            .layout
            .extents
            .get(usize::from(dimension))
            .copied()
            .unwrap_or(Extent::Variable(array))
    }

    pub fn length(self, extent: Extent) -> Interval {
        match extent {
            Extent::Constant(length) => Interval::new(length, length),
            Extent::Variable(var) => {
                self.facts.interval(self.program, var).map_or(Interval::new(0, i64::MAX), |known| {
                    known.narrowed(Interval::new(0, i64::MAX))
                })
            }
            Extent::Unused => Interval::new(0, i64::MAX),
        }
    }

    /// `None` for anything that may not be a whole number.
    pub fn interval(self, expr: &Expr) -> Option<Interval> {
        let whole_type = Interval::of_type(expr.ty);
        match self.exact(expr) {
            Some(exact) if exact.is_within(whole_type) => Some(exact),
            _ => (expr.ty.is_trivially_copyable() && expr.ty != Type::FLOAT).then_some(whole_type),
        }
    }

    pub fn cannot_overflow(self, expr: &Expr) -> bool {
        self.exact(expr).is_some_and(|exact| exact.is_within(Interval::of_type(expr.ty)))
    }

    /// The bounds of an operation's result before any wrapping.
    pub fn exact(self, expr: &Expr) -> Option<Interval> {
        let operand = |position: usize| self.deeper()?.interval(&expr.operands[position]);
        match expr.op {
            Op::Int(value) => Some(Interval::new(value, value)),
            Op::Char(code) => Some(Interval::new(code, code)),
            Op::Float(value) => {
                Constant::Float(value).whole().map(|value| Interval::new(value, value))
            }
            Op::Load(var) if expr.operands.is_empty() && expr.ty.is_number() => {
                self.facts.interval(self.program, var)
            }
            Op::Length(array) => Some(self.length(self.extent(array, 0))),
            Op::Convert if expr.ty != Type::BOOL => operand(0),
            Op::Guard(Guard::Index { base: IndexBase::One, .. }) => None,
            Op::Guard(_) => operand(0),
            Op::Unary(UnaryOp::Negate) => operand(0).map(|a| Interval::new(-a.high, -a.low)),
            Op::Conditional => Some(operand(1)?.hull(operand(2)?)),
            Op::Binary(op) if expr.ty.is_number() => {
                self.idiom(expr).or_else(|| self.binary(expr, op, operand(0)?, operand(1)?))
            }
            _ => None,
        }
    }

    fn idiom(self, expr: &Expr) -> Option<Interval> {
        let inner = self.deeper()?;
        if let Some((dividend, divisor)) = self.remainder(expr) {
            let (a, b) = (inner.interval(dividend)?, inner.interval(divisor)?);
            return Some(Interval::new(a.low.clamp(1 - b.high, 0), a.high.clamp(0, b.high - 1)));
        }
        let Midpoint { low, high, .. } = self.midpoint(expr)?;
        let (low, high) = (inner.interval(low)?.low, inner.interval(high)?.high);
        Some(Interval::new(low, high.max(low)))
    }

    /// The operands of a remainder whose divisor is positive.
    fn remainder(self, expr: &Expr) -> Option<(&Expr, &Expr)> {
        let (dividend, divisor) = idioms::remainder(expr)?;
        (self.deeper()?.interval(divisor)?.low >= 1).then_some((dividend, divisor))
    }

    /// A midpoint whose ends are in order, and not so far apart that their distance wraps.
    fn midpoint(self, expr: &Expr) -> Option<Midpoint<'_>> {
        let midpoint = idioms::midpoint(expr)?;
        (self.deeper()?.interval(midpoint.distance)?.low >= 0).then_some(midpoint)
    }

    fn binary(self, expr: &Expr, op: BinaryOp, a: Interval, b: Interval) -> Option<Interval> {
        match op {
            BinaryOp::Add => Some(Interval::new(a.low + b.low, a.high + b.high)),
            BinaryOp::Advance => Some(
                Interval::of_type(expr.ty).narrowed(Interval::new(a.low + b.low, a.high + b.high)),
            ),
            BinaryOp::Subtract => {
                let inner = self.deeper()?;
                let related = inner
                    .term(&expr.operands[0])
                    .and_then(|(var, offset)| Some(offset - inner.gap(&expr.operands[1], var)?))
                    // A call could change the variable between its mention on each side.
                    .filter(|_| !expr.operands[1].has_calls());
                let high = a.high - b.low;
                Some(Interval::new(
                    (a.low - b.high).max(related.unwrap_or(i128::MIN)).min(high),
                    high,
                ))
            }
            BinaryOp::Multiply => {
                let corners = [a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high];
                Some(Interval::new(corners.into_iter().min()?, corners.into_iter().max()?))
            }
            BinaryOp::Divide if b.low >= 1 && expr.ty.is_integer() => Some(Interval::new(
                (a.low / b.low).min(a.low / b.high),
                (a.high / b.low).max(a.high / b.high),
            )),
            BinaryOp::BitAnd if b.low >= 0 => Some(Interval::new(0, b.high)),
            _ => None,
        }
    }

    /// The expression as exactly a variable plus a constant.
    pub fn term(self, expr: &Expr) -> Option<(VarId, i128)> {
        match expr.op {
            Op::Load(var) if expr.operands.is_empty() && expr.ty.is_number() => {
                self.interval(expr).map(|_| (var, 0))
            }
            Op::Length(array) => match self.extent(array, 0) {
                Extent::Variable(var) => Some((var, 0)),
                _ => None,
            },
            Op::Guard(Guard::Index { base: IndexBase::One, .. }) => None,
            Op::Guard(_) => self.deeper()?.term(&expr.operands[0]),
            Op::Binary(op @ (BinaryOp::Add | BinaryOp::Subtract)) => {
                let amount = self
                    .deeper()?
                    .interval(&expr.operands[1])
                    .filter(|amount| amount.low == amount.high)?
                    .low;
                let (var, offset) = self
                    .deeper()?
                    .term(&expr.operands[0])
                    .filter(|_| self.cannot_overflow(expr))?;
                Some((var, if op == BinaryOp::Add { offset + amount } else { offset - amount }))
            }
            _ => None,
        }
    }

    /// The least known `gap` with `expr <= large + gap`.
    pub fn gap(self, expr: &Expr, large: VarId) -> Option<i128> {
        let by_intervals =
            self.interval(expr)?.high - self.facts.interval(self.program, large)?.low;
        Some(self.gap_by_shape(expr, large).map_or(by_intervals, |gap| gap.min(by_intervals)))
    }

    fn gap_by_shape(self, expr: &Expr, large: VarId) -> Option<i128> {
        let inner = self.deeper()?;
        let Op::Binary(op) = expr.op else {
            let (var, offset) = self.term(expr)?;
            return Some(self.facts.gap(var, large, 3)? + offset);
        };
        let (left, right) = (&expr.operands[0], &expr.operands[1]);
        let (a, b) = (inner.interval(left)?, inner.interval(right)?);
        if let Some((_, divisor)) = self.remainder(expr) {
            return Some(inner.gap_by_shape(divisor, large)? - 1);
        }
        if let Some(Midpoint { high, .. }) = self.midpoint(expr) {
            return inner.gap_by_shape(high, large);
        }
        let fits = |low, high| Interval { low, high }.is_within(Interval::of_type(expr.ty));
        let gap = |operand| inner.gap_by_shape(operand, large);
        match op {
            BinaryOp::Add | BinaryOp::Advance if fits(a.low + b.low, a.high + b.high) => {
                [gap(left).map(|gap| gap + b.high), gap(right).map(|gap| gap + a.high)]
                    .into_iter()
                    .flatten()
                    .min()
            }
            BinaryOp::Advance if b.high <= 0 => gap(left),
            BinaryOp::Subtract if self.cannot_overflow(expr) => Some(gap(left)? - b.low),
            BinaryOp::Divide if a.low >= 0 && b.low >= 1 && expr.ty.is_integer() => gap(left),
            _ => None,
        }
    }

    /// The variables that `expr` might be bounded by: its own, and those that bound them.
    pub fn neighbours(self, expr: &Expr) -> Vec<VarId> {
        let mut found = Vec::new();
        self.collect_terms(expr, &mut found);
        for relation in &self.facts.relations {
            if found.len() < 6
                && found.contains(&relation.small)
                && !found.contains(&relation.large)
            {
                found.push(relation.large);
            }
        }
        found
    }

    fn collect_terms(self, expr: &Expr, found: &mut Vec<VarId>) {
        let upper = idioms::remainder(expr).map(|operands| operands.1);
        if let Some((upper, inner)) =
            upper.or(idioms::midpoint(expr).map(|it| it.high)).zip(self.deeper())
        {
            return inner.collect_terms(upper, found);
        }
        match (&expr.op, self.deeper()) {
            (Op::Binary(BinaryOp::Subtract | BinaryOp::Divide), Some(inner)) => {
                inner.collect_terms(&expr.operands[0], found)
            }
            (Op::Binary(BinaryOp::Add | BinaryOp::Advance), Some(inner)) => {
                expr.operands.iter().for_each(|operand| inner.collect_terms(operand, found));
            }
            (Op::Binary(_), _) => {}
            _ => found.extend(
                self.term(expr)
                    .map(|term| term.0)
                    .filter(|&var| self.program[var].layout.constant.is_none()),
            ),
        }
    }
}
