//! An index that is sure to leave its array.

use super::counting::Counting;
use super::known::{Affine, Unknown};
use super::{Facts, always_run, may_leave};
use crate::diagnostics::{Diagnostic, catalog};
use crate::ir::{Expr, Guard, Op, Stmt};

/// Enough for the loops over a matrix, and keeps the work linear.
const MOST_NESTED: usize = 2;

/// The warning, if the index that `guard` checks is outside its array when it has this `value`.
fn outside(facts: &Facts, guard: &Expr, value: Affine) -> Option<Diagnostic> {
    let Op::Guard(Guard::Index { array, dimension, base }) = guard.op else { return None };
    let (position, span) = (value.plus(-f64::from(base as u8)), facts.extent(&guard.operands[0]));
    let name = facts.program.var_name(array);
    if position.number().is_some_and(|position| position < 0.0) {
        return Some(catalog::BeforeTheStart { array: name }.at(span));
    }
    (position.minus(facts.length(array, dimension)?)? >= 0.0)
        .then(|| catalog::PastTheEnd { array: name }.at(span))
}

pub fn index_outside(facts: &Facts, guard: &Expr) -> Option<Diagnostic> {
    let index =
        guard.operands.first().filter(|_| matches!(guard.op, Op::Guard(Guard::Index { .. })))?;
    // The checker has warned of one that is made of literals and constants.
    let is_variable = index.any(&mut |node| {
        matches!(node.op, Op::Length(_))
            || node.var().is_some_and(|var| !facts.is_named_constant(var))
    });
    outside(facts, guard, facts.affine(index).filter(|_| is_variable)?)
}

/// What passes `test` and is sure to run in `body`, or in a loop there that makes at least one pass.
fn run_within<'a>(
    facts: &Facts,
    body: &'a [Stmt],
    test: &impl Fn(&Expr) -> bool,
    depth: usize,
) -> Option<&'a Expr> {
    body.iter().enumerate().find_map(|(at, stmt)| {
        always_run(stmt, test).or_else(|| {
            let deeper = depth.checked_sub(1)?;
            let inner = Counting::of(facts, &body[..at], stmt)?;
            let is_sure = inner.distance(facts).is_some()
                && !inner.never_runs(facts)
                && !may_leave(inner.body);
            is_sure.then(|| run_within(facts, inner.body, test, deeper))?
        })
    })
}

/// An index that follows the counter, on the loop's first pass or on its last.
pub fn loop_outside(facts: &Facts, counting: &Counting) -> Option<Diagnostic> {
    if counting.never_runs(facts) {
        return None;
    }
    let at_end = |counter: Affine, body: &[_]| {
        let warning = |guard: &Expr| {
            let index = facts
                .affine(guard.operands.first().filter(|_| matches!(guard.op, Op::Guard(_)))?)?;
            let follows = index.unknown == Some(Unknown::Value(counting.counter));
            outside(facts, guard, follows.then(|| counter.plus(index.offset))?)
        };
        warning(run_within(facts, body, &|guard| warning(guard).is_some(), MOST_NESTED)?)
    };
    let straight = counting.straight();
    // The end of the range is the mistake; the index is only where it shows.
    let on_first = || {
        let first = counting.first?;
        let warning =
            at_end(facts.affine(first)?, &counting.body[..counting.body.len().min(straight + 1)])?;
        Some(warning.related(facts.extent(first)))
    };
    let on_last = || {
        let last = counting.last(facts).filter(|_| straight == counting.body.len())?;
        Some(at_end(last, counting.body)?.related(facts.extent(counting.limit)))
    };
    on_first().or_else(on_last)
}
