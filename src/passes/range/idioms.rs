//! Ways of writing a value whose bounds are tighter than its operators' own.

use crate::ir::{BinaryOp, Expr, Op};

fn operands(expr: &Expr, op: BinaryOp) -> Option<(&Expr, &Expr)> {
    match (&expr.op, &expr.operands[..]) {
        (&Op::Binary(found), [left, right]) if found == op && expr.ty.is_integer() => {
            Some((left, right))
        }
        _ => None,
    }
}

/// The operands of a remainder: `a % b`, or `a - a / b * b` where there is no such operator.
/// The second form holds nothing but its two repeated operands, so nothing runs between mentions.
pub fn remainder(expr: &Expr) -> Option<(&Expr, &Expr)> {
    if expr.op == Op::Binary(BinaryOp::Remainder) {
        return Some((&expr.operands[0], &expr.operands[1]));
    }
    let (whole, product) = operands(expr, BinaryOp::Subtract)?;
    let (left, right) = operands(product, BinaryOp::Multiply)?;
    [(left, right), (right, left)].into_iter().find_map(|(quotient, factor)| {
        operands(quotient, BinaryOp::Divide)
            .filter(|(dividend, divisor)| dividend.same_as(whole) && divisor.same_as(factor))
    })
}

/// `low + (high - low) / 2`, or any other positive literal.
pub struct Midpoint<'a> {
    pub low: &'a Expr,
    pub high: &'a Expr,
    pub distance: &'a Expr,
}

pub fn midpoint(expr: &Expr) -> Option<Midpoint<'_>> {
    let (low, part) = operands(expr, BinaryOp::Add)?;
    let (distance, parts) = operands(part, BinaryOp::Divide)?;
    let (high, start) = operands(distance, BinaryOp::Subtract)?;
    // `high` runs between the two mentions of `low`, so a call in it could change the second.
    let is_one_low = start.same_as(low) && !high.has_calls();
    (matches!(parts.op, Op::Int(1..)) && is_one_low).then_some(Midpoint { low, high, distance })
}
