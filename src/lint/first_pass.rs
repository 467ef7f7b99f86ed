//! A counter that starts at 0, where its first pass ruins a product or divides by it.

use super::accumulators::accumulated;
use super::counting::Counting;
use super::{Facts, always_run};
use crate::diagnostics::{Advice, Diagnostic, catalog};
use crate::ir::{BinaryOp, Expr, Stmt, StmtKind};

pub fn zero_counter(facts: &Facts, counting: &Counting) -> Option<Diagnostic> {
    let first = counting.first.filter(|first| facts.number(first) == Some(0.0))?;
    let (body, name) = (counting.body, facts.program.var_name(counting.counter));
    let is_counter = |operand: &Expr| operand.whole_var() == Some(counting.counter);
    let product = |stmt: &Stmt| {
        let StmtKind::Assign { value, .. } = &stmt.kind else { return None };
        let var =
            accumulated(stmt, BinaryOp::Multiply).filter(|&it| facts.program[it].is_private())?;
        let writes = body.iter().filter(|each| facts.may_change(each, var));
        let warning = catalog::ZeroProduct { name: facts.program.var_name(var) }.at(stmt.span);
        (value.operands.iter().any(is_counter) && writes.count() == 1)
            .then(|| warning.restate(Advice::FirstFactorIsZero { counter: name.into() }))
    };
    let divides = |expr: &Expr| {
        let operands =
            expr.integer_operands(BinaryOp::Divide).or(expr.integer_operands(BinaryOp::Remainder));
        operands.is_some_and(|(_, divisor)| is_counter(divisor))
    };
    let division = |stmt| Some(catalog::ZeroDivisor.at(always_run(stmt, &divides)?.span));
    let straight = counting.straight();
    let warning =
        body.iter().take(straight + 1).find_map(|stmt| product(stmt).or_else(|| division(stmt)))?;
    let warning = warning.advise(Advice::CountFromOne { counter: name.into() });
    (!counting.never_runs(facts)).then(|| warning.related(facts.extent(first)))
}
