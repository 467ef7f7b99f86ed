//! A recursion that cannot end.

use super::{Facts, always_run, may_leave, name_of};
use crate::diagnostics::{Advice, Diagnostic, catalog};
use crate::ir::{Branch, Expr, FunctionId, Node, Op, Program, Stmt, StmtKind};

pub fn endless(program: &Program, id: FunctionId) -> Option<Diagnostic> {
    let (function, call) = (&program[id], certain_call(&program[id].body.statements, id)?);
    Some(
        catalog::EndlessRecursion { name: name_of(program, function) }
            .at(function.span)
            .related(call.span),
    )
}

fn certain_call(statements: &[Stmt], id: FunctionId) -> Option<&Expr> {
    for stmt in statements {
        let in_every_branch = || match &stmt.kind {
            StmtKind::If { branches, otherwise: Some(otherwise) } => {
                let has_call =
                    |branch: &Branch| certain_call(&branch.body.statements, id).is_some();
                if branches.iter().all(has_call) {
                    certain_call(&otherwise.statements, id)
                } else {
                    None
                }
            }
            _ => None,
        };
        let call = always_run(stmt, &|expr| expr.op == Op::Call(id)).or_else(in_every_branch);
        if call.is_some() || may_leave(std::slice::from_ref(stmt)) {
            return call;
        }
    }
    None
}

/// A function that only computes, and calls itself with its own unchanged parameters.
pub fn without_progress(facts: &Facts, id: FunctionId) -> Option<Diagnostic> {
    let function = &facts.program[id];
    let summary = facts.effects.summary(id);
    let is_unchanged = |(argument, &parameter): (&Expr, _)| {
        argument.whole_var() == Some(parameter) && !facts.effects.is_written(parameter)
    };
    let (mut same, mut reads) = (None, false);
    function.body.walk(&mut |node| {
        let Node::Expression(expr) = node else { return };
        if expr.op != Op::Call(id) {
            reads |= facts.has_effect(expr);
        } else if expr.operands.iter().zip(&function.parameters).all(is_unchanged) {
            same = same.or(Some(expr.span));
        }
    });
    let call = same.filter(|_| !reads && summary.writes.is_empty())?;
    let warning = catalog::EndlessRecursion { name: name_of(facts.program, function) }.at(call);
    Some(warning.restate(Advice::SameArguments).advise(Advice::GetCloser))
}
