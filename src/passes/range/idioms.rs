//! Ways of writing a value whose bounds are tighter than its operators' own.

use crate::ir::{BinaryOp, Expr, Op};

pub fn remainder(expr: &Expr) -> Option<(&Expr, &Expr)> {
    (expr.op == Op::Binary(BinaryOp::Remainder)).then(|| (&expr.operands[0], &expr.operands[1]))
}

/// `low + (high - low) / 2`, or any other positive literal.
pub struct Midpoint<'a> {
    pub low: &'a Expr,
    pub high: &'a Expr,
    pub distance: &'a Expr,
}

pub fn midpoint(expr: &Expr) -> Option<Midpoint<'_>> {
    let (low, part) = expr.integer_operands(BinaryOp::Add)?;
    let (distance, parts) = part.integer_operands(BinaryOp::Divide)?;
    let (high, start) = distance.integer_operands(BinaryOp::Subtract)?;
    // `high` runs between the two mentions of `low`, so a call in it could change the second.
    let is_one_low = start.same_as(low) && !high.has_calls();
    (matches!(parts.op, Op::Int(1..)) && is_one_low).then_some(Midpoint { low, high, distance })
}
