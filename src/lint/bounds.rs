//! An index that reaches its array's length.

use super::{Facts, always_run, may_leave};
use crate::diagnostics::{Diagnostic, catalog};
use crate::ir::{BinaryOp, Bound, Ending, Expr, Guard, IndexBase, Op, Stmt, StmtKind, Type, VarId};

fn indexed_array(expr: &Expr) -> Option<VarId> {
    match expr.op {
        Op::Guard(Guard::Index { array, base: IndexBase::Zero, .. }) => Some(array),
        _ => None,
    }
}

/// By how much `expr` is sure to exceed the length of `array`.
fn excess(facts: &Facts, expr: &Expr, array: VarId) -> Option<f64> {
    if expr.op == Op::Length(array) {
        return Some(0.0);
    }
    let size =
        facts.sizes.get(&array).filter(|_| matches!(facts.program[array].ty, Type::Array(..)));
    if let Some((value, length)) = facts.number(expr).zip(size.and_then(|size| facts.number(size)))
    {
        return Some(value - length);
    }
    if let Some((base, more)) = expr.integer_operands(BinaryOp::Add) {
        return Some(excess(facts, base, array)? + facts.number(more)?);
    }
    let var =
        expr.whole_var().filter(|&var| size.is_some_and(|size| size.whole_var() == Some(var)))?;
    (facts.program[var].is_private()
        && facts.effects.next_write(var, facts.program[array].span.start).is_none())
    .then_some(0.0)
}

pub fn index_at_length(facts: &Facts, expr: &Expr) -> Option<Diagnostic> {
    let (array, index) = (indexed_array(expr)?, &expr.operands[0]);
    // The checker has warned of a constant one.
    (excess(facts, index, array)? >= 0.0 && facts.number(index).is_none())
        .then(|| catalog::PastTheEnd { array: facts.program.var_name(array) }.at(index.span))
}

/// A loop that goes up by one: its counter, limit, bound and the statements before the step.
fn counting<'a>(facts: &Facts, stmt: &'a Stmt) -> Option<(VarId, &'a Expr, Bound, &'a [Stmt])> {
    let (counter, limit, bound, body) = match &stmt.kind {
        StmtKind::Count(count) if facts.number(&count.step) == Some(1.0) => {
            let bound = match count.ending {
                Ending::Fixed => Bound::Excluded,
                Ending::Moving(bound) => bound,
                Ending::Condition => return None,
            };
            (count.counter.whole_var()?, &count.limit, bound, &count.body.statements[..])
        }
        StmtKind::Loop(repeat) => {
            let bound = match repeat.condition.op {
                Op::Binary(BinaryOp::Less) => Bound::Excluded,
                Op::Binary(BinaryOp::LessEqual) => Bound::Included,
                _ => return None,
            };
            let counter = repeat.condition.operands[0].whole_var()?;
            let (step, body) = match &repeat.step[..] {
                [step] => (step, &repeat.body.statements[..]),
                _ => repeat.body.statements.split_last()?,
            };
            let StmtKind::Assign { target, value, .. } = &step.kind else { return None };
            let (from, amount) = value.integer_operands(BinaryOp::Add)?;
            (target.whole_var() == Some(counter)
                && from.whole_var() == Some(counter)
                && facts.number(amount) == Some(1.0))
            .then_some(())?;
            (counter, &repeat.condition.operands[1], bound, body)
        }
        _ => return None,
    };
    let is_moved = body
        .first()
        .zip(body.last())
        .is_some_and(|(first, last)| facts.is_written_in(counter, first.span.to(last.span)));
    (!is_moved && facts.program[counter].is_private()).then_some((counter, limit, bound, body))
}

pub fn loop_past_the_end(facts: &Facts, stmt: &Stmt) -> Option<Diagnostic> {
    let (counter, limit, bound, body) = counting(facts, stmt)?;
    let least = if bound == Bound::Excluded { 1.0 } else { 0.0 };
    let goes_past = |expr: &Expr| {
        indexed_array(expr).is_some_and(|array| {
            expr.operands[0].whole_var() == Some(counter)
                && excess(facts, limit, array).is_some_and(|excess| excess >= least)
        })
    };
    let index = body.iter().find_map(|stmt| always_run(stmt, &goes_past))?;
    if may_leave(body) {
        return None;
    }
    // The limit is the mistake; the index is only where it shows.
    Some(
        catalog::PastTheEnd { array: facts.program.var_name(indexed_array(index)?) }
            .at(index.operands[0].span)
            .related(limit.span),
    )
}
