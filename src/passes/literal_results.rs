//! Finds the functions that only return string literals. Their callers borrow the result.
//!
//! ```text
//! before: fun string sign(int n) { return n < 0 ? "minus" : "plus"; }
//! after:  const char *sign(int n) { return n < 0 ? "minus" : "plus"; }
//! ```

use crate::ir::{Expr, Op, Program, Stmt, StmtKind, Type};

pub fn borrow(program: &mut Program) {
    let returns_other = |stmt: &Stmt| matches!(&stmt.kind, StmtKind::Return(Some(value)) if !is_literal_text(value));
    for function in program.functions.iter_mut().filter(|function| function.result == Type::TEXT) {
        function.returns_literals =
            !function.body.statements.iter().any(|stmt| stmt.any_statement(&returns_other));
    }
    program.rewrite_bodies(|program, _, body| {
        body.visit_mut(&mut |node| {
            node.is_borrowed =
                matches!(node.op, Op::Call(callee) if program[callee].returns_literals);
        })
    });
}

fn is_literal_text(value: &Expr) -> bool {
    match value.op {
        Op::Conditional => value.operands[1..].iter().all(is_literal_text),
        _ => matches!(value.op, Op::Text(_)),
    }
}
