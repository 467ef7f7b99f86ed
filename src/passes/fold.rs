//! Constant folding, only for what C compilers stumble on: arithmetic that overflows, which they
//! warn of, and logic that can never run, which tcc miscompiles when it is nested.
//!
//! ```text
//! before: x = 2147483647 + 1;
//! after:  x = -2147483648;
//! ```

use super::{Notes, Reason};
use crate::ir::constant::{self, Constant, OnOverflow};
use crate::ir::{Check, Expr, Op, Overflow, Part, Program, Role, Stmt, StmtKind};

pub fn fold_constants(program: &mut Program, notes: &mut Notes) {
    program.rewrite_bodies(|program, _, body| statements(program, &mut body.statements, notes));
}

fn statements(program: &mut Program, block: &mut [Stmt], notes: &mut Notes) {
    for stmt in block {
        stmt.parts_mut(&mut |part| match part {
            Part::Expression(expr) => expr.visit_mut(&mut |node| fold(program, node, notes)),
            Part::Statements(inner) => statements(program, inner, notes),
        });
        // A C compiler knows the value of a `const` too, once its overflow is folded.
        if let StmtKind::Declare { var, value: Some(value), .. } = &stmt.kind
            && program[*var].role == Role::Constant
            && program[*var].ty.is_integer()
            && !program[*var].is_global()
        {
            program[*var].layout.constant = program.constant(value);
        }
    }
}

/// Post-order: the operands are already folded.
fn fold(program: &Program, node: &mut Expr, notes: &mut Notes) {
    if node.is_logical()
        && node.operands[1].any(&mut |inner| inner.is_logical())
        && let Some(value) = constant::literal_value(node)
    {
        return *node = value.to_expr(node.ty, node.span);
    }
    let may_wrap = node.check == Check::Waived || program.overflow == Overflow::Defined;
    if !may_wrap || !node.ty.is_integer() || !matches!(node.op, Op::Binary(_) | Op::Unary(_)) {
        return;
    }
    let value = |operand| program.constant(operand);
    let Some(last) = node.operands.last().and_then(value) else { return };
    let Some(first) = value(&node.operands[0]) else { return };
    let operands = &[first, last][..node.operands.len()];
    if constant::apply(node, operands, OnOverflow::GiveUp).is_none()
        && let Some(Constant::Int(wrapped)) = constant::apply(node, operands, OnOverflow::Wrap)
    {
        notes.add(Reason::Wrapped, node.span, &[&wrapped.to_string()]);
        *node = Expr::number(wrapped, node.ty, node.span);
    }
}
