//! Recognises how a language with no `%` spells a remainder.
//!
//! ```text
//! before: a - a / b * b
//! after:  a % b
//! ```
//!
//! The two are the same because the operands hold no call, so each mention gives one value, and the
//! second mention of each can fail no check that the first has passed.

use super::{Notes, Reason};
use crate::ir::{BinaryOp, Expr, Op, Program};
use crate::options::Checks;

pub fn use_operator(program: &mut Program, level: Checks, notes: &mut Notes) {
    program.rewrite_bodies(|_, _, body| {
        body.visit_mut(&mut |node| {
            let Some(quotient) = quotient_in(node) else { return };
            // The smallest int over -1 overflows, which its remainder does not.
            if level != Checks::All || matches!(quotient.operands[1].op, Op::Int(1..)) {
                let operands =
                    vec![node.operands[0].clone(), first_divisor(node, quotient).clone()];
                *node =
                    Expr::new(Op::Binary(BinaryOp::Remainder), operands, node.ty, quotient.span);
                notes.add(Reason::Remainder, node.span, &[]);
            }
        })
    });
}

/// The `a / b` in `a - a / b * b` or `a - b * (a / b)`.
fn quotient_in(expr: &Expr) -> Option<&Expr> {
    let (whole, product) = expr.integer_operands(BinaryOp::Subtract)?;
    let (left, right) = product.integer_operands(BinaryOp::Multiply)?;
    [(left, right), (right, left)].into_iter().find_map(|(quotient, factor)| {
        let (dividend, divisor) = quotient.integer_operands(BinaryOp::Divide)?;
        (dividend.same_as(whole) && divisor.same_as(factor)).then_some(quotient)
    })
}

/// The mention of `b` that runs first, whose line a fault in it reports.
fn first_divisor<'a>(whole: &'a Expr, quotient: &'a Expr) -> &'a Expr {
    let left = &whole.operands[1].operands[0];
    if std::ptr::eq(left, quotient) { &quotient.operands[1] } else { left }
}
