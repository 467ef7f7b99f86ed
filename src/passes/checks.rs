//! Marks the checks that the `--checks` level waives, and notes why each of the others is there.
//!
//! ```text
//! before: v[checked(i)] = checked(a + b)
//! after:  v[checked(i)] = a + b              (with --checks safe)
//! ```

use super::{Notes, Reason};
use crate::ir::constant::Constant;
use crate::ir::{
    BinaryOp, Builtin, Check, Expr, Guard, IndexBase, Loop, Node, Op, Origin, Program, Stmt,
    StmtKind, Type, UnaryOp,
};
use crate::options::Checks;
use crate::source::Span;
use rustc_hash::FxHashSet;

pub fn apply_level(program: &mut Program, level: Checks) {
    program.rewrite_bodies(|program, _, body| {
        body.visit_mut(&mut |node| apply_to(program, node, level))
    });
}

fn apply_to(program: &Program, node: &mut Expr, level: Checks) {
    // A C compiler rejects or warns of a division that is sure to fail.
    let is_failing_divisor =
        |divisor: &Expr| matches!(program.constant(divisor), Some(Constant::Int(-1 | 0)));
    let is_waived = match node.op {
        Op::Guard(Guard::Index { .. } | Guard::Divisor) => level == Checks::None,
        Op::Binary(op) if op.is_division() => {
            level == Checks::None && !is_failing_divisor(&node.operands[1])
        }
        _ => can_overflow(node) && level != Checks::All,
    };
    if is_waived {
        node.check = Check::Waived;
    } else if has_safe_divisor(node) {
        node.check = Check::Proven;
    }
}

pub fn waive_all(program: &mut Program) {
    program.rewrite_bodies(|_, _, body| body.visit_mut(&mut |node| node.check = Check::Waived));
}

/// Whether this divides by a literal that no dividend can make fail.
pub fn has_safe_divisor(node: &Expr) -> bool {
    matches!(node.op, Op::Binary(op) if op.is_division())
        && matches!(node.operands[1].op, Op::Int(1..))
}

fn can_overflow(node: &Expr) -> bool {
    use BinaryOp::{Add, Multiply, Subtract};
    node.ty.is_integer()
        && matches!(node.op, Op::Binary(Add | Subtract | Multiply) | Op::Unary(UnaryOp::Negate))
}

pub fn explain(program: &Program, notes: &mut Notes) {
    if !notes.are_kept() {
        return;
    }
    // Showing a value is what an output statement is for, so that is no conversion to remark on.
    let mut printed = FxHashSet::default();
    for stmt in program.functions.iter().flat_map(|function| &function.body.statements) {
        stmt.walk(&mut |node| match node {
            Node::Statement(Stmt { kind: StmtKind::Output(parts), .. }) => {
                printed.extend(parts.iter().map(|part| part.span))
            }
            Node::Statement(Stmt { kind: StmtKind::Loop(repeat), span })
                if is_over_whole_array(program, repeat) =>
            {
                notes.add(Reason::WholeArray, *span, &[]);
            }
            Node::Statement(_) => {}
            Node::Expression(expr) if is_our_own_index(program, expr) => {}
            Node::Expression(expr) => explain_node(program, expr, &printed, notes),
        });
    }
}

/// A loop that the checker wrote, as it does to read or print an array.
fn is_over_whole_array(program: &Program, repeat: &Loop) -> bool {
    let [Stmt { kind: StmtKind::Declare { var, .. }, .. }] = repeat.start[..] else { return false };
    program[var].origin == Origin::Generated
        && matches!(repeat.condition.operands[..], [_, Expr { op: Op::Length(_), .. }])
}

fn is_our_own_index(program: &Program, expr: &Expr) -> bool {
    expr.check == Check::Proven
        && matches!(expr.op, Op::Guard(_))
        && expr.operands[0].whole_var().is_some_and(|var| program[var].origin == Origin::Generated)
}

fn explain_node(program: &Program, node: &Expr, printed: &FxHashSet<Span>, notes: &mut Notes) {
    let is_checked = node.check == Check::Needed;
    let divisor = if !program.target.checks_faults {
        Reason::DivisorUnchecked
    } else {
        Reason::DivisorChecked
    };
    let mut note = |reason, arguments: &[&str]| notes.add(reason, node.span, arguments);
    match node.op {
        Op::Guard(Guard::Index { array, base, .. }) => {
            if node.check != Check::Waived {
                let checked = if !program.target.checks_faults {
                    Reason::IndexUnchecked
                } else {
                    Reason::IndexChecked
                };
                note(
                    if is_checked { checked } else { Reason::IndexProven },
                    &[program.var_name(array)],
                );
            }
            if base == IndexBase::One {
                note(Reason::IndexBase, &[]);
            }
        }
        Op::Guard(Guard::Divisor) if is_checked => note(divisor, &[]),
        Op::Guard(_) if is_checked && !program.target.checks_faults => {
            note(Reason::ValueUnchecked, &[])
        }
        Op::Binary(op) if op.is_division() && is_checked && node.ty.is_integer() => {
            note(divisor, &[])
        }
        Op::Binary(BinaryOp::Power) => note(Reason::Power, &[]),
        Op::Binary(BinaryOp::Multiply)
            if !program.target.checks_faults
                && node.ty.is_integer()
                && program.constant(node).is_none() =>
        {
            note(Reason::OverflowUnchecked, &[])
        }
        Op::Binary(BinaryOp::Advance) => note(Reason::Advance, &[]),
        Op::Within(_, None) => note(Reason::EitherDirection, &[]),
        Op::Convert | Op::Builtin(Builtin::Parse | Builtin::Truncate | Builtin::ListText) => {
            notes.add_conversion(node.span, [node.operands[0].ty, node.ty])
        }
        Op::Show(_) if !printed.contains(&node.span) && node.operands[0].ty != Type::CHAR => {
            notes.add_conversion(node.span, [node.operands[0].ty, node.ty])
        }
        _ if is_checked && can_overflow(node) => note(Reason::OverflowChecked, &[]),
        _ => {}
    }
}
