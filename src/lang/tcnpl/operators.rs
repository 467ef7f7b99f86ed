//! TCNPL's operators, which take almost anything and convert it. Each conversion goes in the IR.

use super::conversion::{to_integer, to_text};
use crate::front::ast::Operator;
use crate::ir::{BinaryOp, Expr, Guard, Op, Type, UnaryOp};
use crate::source::Span;

/// Bools and chars count as ints.
fn is_numeric(operand: &Expr) -> bool {
    operand.ty.is_trivially_copyable()
}

pub fn unary(op: UnaryOp, operand: Expr) -> Option<Expr> {
    let span = operand.span;
    let operand = match op {
        UnaryOp::Not if matches!(operand.ty, Type::Scalar(_)) => operand.converted(Type::BOOL),
        UnaryOp::Negate if operand.ty == Type::FLOAT => operand,
        _ if is_numeric(&operand) => to_integer(operand, span),
        _ => return None,
    };
    let ty = operand.ty;
    Some(operand.wrap(Op::Unary(op), ty))
}

pub fn binary(operator: Operator, left: Expr, right: Expr, span: Span) -> Option<Expr> {
    use BinaryOp::*;
    let types = (left.ty, right.ty);
    let both_as = |op, ty, left: Expr, right: Expr| {
        Expr::binary(op, left.converted(ty), right.converted(ty), span)
    };
    let are_numeric = is_numeric(&left) && is_numeric(&right);
    let common =
        if types.0 == Type::FLOAT || types.1 == Type::FLOAT { Type::FLOAT } else { Type::LONG };
    let op = match operator {
        Operator::Basic(op) => op,
        _ if are_numeric => {
            let exponent = both_as(Divide, Type::FLOAT, Expr::number(1, Type::FLOAT, span), right);
            return Some(both_as(Power, Type::FLOAT, left, exponent));
        }
        _ => return None,
    };
    Some(match (op, types) {
        (Add, (Type::TEXT, _) | (_, Type::TEXT)) => to_text(left).joined(to_text(right), span),
        (And | Or, (Type::Scalar(_), Type::Scalar(_))) => both_as(op, Type::BOOL, left, right),
        (_, (Type::Scalar(a), Type::Scalar(b))) if a == b && op.is_comparison() => {
            Expr::binary(op, left, right, span)
        }
        _ if !are_numeric || (op == Remainder && common == Type::FLOAT) => return None,
        (BitAnd | BitOr | BitXor, _) => {
            Expr::binary(op, to_integer(left, span), to_integer(right, span), span)
        }
        (ShiftLeft | ShiftRight, _) => Expr::binary(
            op,
            to_integer(left, span),
            to_integer(right, span).guarded(Guard::ShiftCount, span),
            span,
        ),
        (Add | Subtract, (Type::CHAR, Type::LONG | Type::BOOL))
        | (Add, (Type::LONG | Type::BOOL, Type::CHAR)) => {
            both_as(op, Type::LONG, left, right).converted(Type::CHAR)
        }
        _ => both_as(op, common, left, right),
    })
}
