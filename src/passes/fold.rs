//! Replaces constant arithmetic that overflows by its wrapped value; C compilers warn of it.

use super::{Notes, Reason};
use crate::ir::constant::{self, Constant, OnOverflow};
use crate::ir::{Check, Expr, Op, Overflow, Program};

pub fn overflowing_constants(program: &mut Program, notes: &mut Notes) {
    program.rewrite_bodies(|program, _, body| {
        let mut fold = |node: &mut Expr| {
            let may_wrap = node.check == Check::Waived || program.overflow == Overflow::Defined;
            if !may_wrap
                || !node.ty.is_integer()
                || !matches!(node.op, Op::Binary(_) | Op::Unary(_))
            {
                return;
            }
            let value = |operand| constant::value(operand, &|var| program[var].layout.constant);
            let Some(last) = node.operands.last().and_then(value) else { return };
            let Some(first) = value(&node.operands[0]) else { return };
            let operands = &[first, last][..node.operands.len()];
            if constant::apply(node, operands, OnOverflow::GiveUp).is_none()
                && let Some(Constant::Int(wrapped)) =
                    constant::apply(node, operands, OnOverflow::Wrap)
            {
                notes.add(Reason::Wrapped, node.span, &[&wrapped.to_string()]);
                *node = Expr::number(wrapped, node.ty, node.span);
            }
        };
        body.statements.iter_mut().for_each(|stmt| stmt.visit_mut(&mut fold));
    });
}
