//! Two comparisons of one value that together always, or never, hold.

use super::Facts;
use crate::diagnostics::{Diagnostic, Term, catalog};
use crate::front::token::Kind;
use crate::ir::{BinaryOp, Expr, Op, constant};

/// `subject op number`. Each string stands for a number of its own.
fn comparison<'a>(facts: &Facts, expr: &'a Expr) -> Option<(&'a Expr, BinaryOp, f64)> {
    let Op::Binary(op) = expr.op else { return None };
    let number = match expr.operands[1].op {
        Op::Text(text) if op.is_equality() => text.index() as f64,
        _ => facts.number(&expr.operands[1])?,
    };
    (op.is_comparison() && facts.number(&expr.operands[0]).is_none()).then_some((
        &expr.operands[0],
        op,
        number,
    ))
}

pub fn settled(facts: &Facts, expr: &Expr) -> Option<Diagnostic> {
    let [left, right] = &expr.operands[..] else { return None };
    if !expr.is_logical() {
        return None;
    }
    let (first, second) = (comparison(facts, left)?, comparison(facts, right)?);
    let is_or = expr.op == Op::Binary(BinaryOp::Or);
    let (a, b) = (first.2, second.2);
    let holds = |value| {
        let (one, other) =
            (constant::compare(first.1, value, a), constant::compare(second.1, value, b));
        if is_or { one || other } else { one && other }
    };
    let samples = [f64::NEG_INFINITY, a, (a + b) / 2.0, b, f64::INFINITY];
    // `x < 0 || x >= 0` is a test for NaN.
    let is_settled = a != b
        && first.0.same_as(second.0)
        && samples.into_iter().all(|value| holds(value) == is_or);
    let (result, other) =
        if is_or { (Term::AlwaysTrue, Kind::And) } else { (Term::AlwaysFalse, Kind::Or) };
    is_settled.then(|| {
        catalog::SettledCondition { result }.at(expr.span).suggest(Some(facts.lexicon.spell(other)))
    })
}
