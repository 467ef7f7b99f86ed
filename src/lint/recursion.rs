//! A function that calls itself on every path.

use super::{always_run, may_leave, name_of};
use crate::diagnostics::{Diagnostic, catalog};
use crate::ir::{Branch, Expr, FunctionId, Op, Program, Stmt, StmtKind};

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
