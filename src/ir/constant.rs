//! The value of an expression made of literals and constants, where it cannot fault.

use super::{BinaryOp, Builtin, Expr, Guard, Op, Routine, Type, UnaryOp, VarId};
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Constant {
    /// An integer, a character's code, or a boolean as 0 or 1.
    Int(i64),
    Float(f64),
}

/// Floats hold every whole number up to this one exactly.
pub const LARGEST_WHOLE_FLOAT: i64 = 1 << 53;

impl Constant {
    pub fn whole(self) -> Option<i64> {
        match self {
            Constant::Int(value) => Some(value),
            Constant::Float(value) => (value.fract() == 0.0
                && value.abs() <= LARGEST_WHOLE_FLOAT as f64)
                .then_some(value as i64),
        }
    }

    pub fn as_float(self) -> f64 {
        match self {
            Constant::Int(value) => value as f64,
            Constant::Float(value) => value,
        }
    }

    pub fn to_expr(self, ty: Type, span: Span) -> Expr {
        let op = match self {
            Constant::Float(value) => Op::Float(value),
            Constant::Int(value) if ty == Type::BOOL => Op::Bool(value != 0),
            Constant::Int(value) if ty == Type::CHAR => Op::Char(value as u32),
            Constant::Int(value) => Op::Int(value),
        };
        Expr::leaf(op, ty, span)
    }
}

/// What to do with an integer result that does not fit its type.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OnOverflow {
    Wrap,
    GiveUp,
}

/// The value of `expr`, given the variables that `known` knows. Overflow may be a fault, so an
/// expression that overflows has no value here.
pub fn value(expr: &Expr, known: &impl Fn(VarId) -> Option<Constant>) -> Option<Constant> {
    match expr.op {
        Op::Load(var) if expr.operands.is_empty() => known(var),
        Op::Unary(_)
        | Op::Convert
        | Op::Guard(Guard::WholeSize | Guard::Divisor | Guard::ShiftCount) => {
            apply(expr, &[value(&expr.operands[0], known)?], OnOverflow::GiveUp)
        }
        Op::Builtin(Builtin::Library(Routine::Saturate)) => {
            Some(Constant::Int((value(&expr.operands[0], known)?.as_float() as i32).into()))
        }
        Op::Conditional => {
            let chosen = if value(&expr.operands[0], known)? == Constant::Int(0) { 2 } else { 1 };
            value(&expr.operands[chosen], known)
        }
        Op::Binary(op @ (BinaryOp::And | BinaryOp::Or)) => match value(&expr.operands[0], known)? {
            decided if decided == Constant::Int((op == BinaryOp::Or).into()) => Some(decided),
            _ => value(&expr.operands[1], known),
        },
        Op::Binary(_) => {
            // Chains lean left, so the right operand is the quick way to a "no".
            let right = value(&expr.operands[1], known)?;
            apply(expr, &[value(&expr.operands[0], known)?, right], OnOverflow::GiveUp)
        }
        _ => apply(expr, &[], OnOverflow::GiveUp),
    }
}

/// The value of an expression made of literals alone.
pub fn literal_value(expr: &Expr) -> Option<Constant> {
    value(expr, &|_| None)
}

/// The result of `expr`'s own operation on these operand values.
pub fn apply(expr: &Expr, operands: &[Constant], overflow: OnOverflow) -> Option<Constant> {
    use Constant::{Float, Int};
    let fit = |exact: i128| {
        let wrapped = if expr.ty == Type::INT { i64::from(exact as i32) } else { exact as i64 };
        (overflow == OnOverflow::Wrap || i128::from(wrapped) == exact).then_some(Int(wrapped))
    };
    match (&expr.op, operands) {
        (&Op::Int(value), []) => Some(Int(value)),
        (&Op::Float(value), []) => Some(Float(value)),
        (&Op::Char(code), []) => Some(Int(code.into())),
        (&Op::Bool(value), []) => Some(Int(value.into())),
        (Op::Unary(UnaryOp::Negate), &[Int(a)]) => fit(-i128::from(a)),
        (Op::Unary(UnaryOp::Negate), &[Float(a)]) => Some(Float(-a)),
        (Op::Unary(UnaryOp::Not), &[Int(a)]) => Some(Int(1 - a)),
        (Op::Unary(UnaryOp::Complement), &[Int(a)]) => Some(Int(!a)),
        (Op::Convert, &[a]) => match (expr.ty, a) {
            (Type::FLOAT, _) => Some(Float(a.as_float())),
            (Type::BOOL, _) => Some(Int((a.as_float() != 0.0).into())),
            (Type::CHAR, Int(a)) => Some(Int((a as u8).into())),
            _ => Some(a),
        },
        (Op::Guard(Guard::WholeSize), [a]) => {
            a.whole().filter(|n| (1..=i32::MAX.into()).contains(n)).map(Int)
        }
        (Op::Guard(Guard::Divisor), &[a]) => (a.as_float() != 0.0).then_some(a),
        (Op::Guard(Guard::ShiftCount), &[Int(a)]) => (0..64).contains(&a).then_some(Int(a)),
        (&Op::Binary(op), &[a, b]) if op.is_comparison() => Some(Int(compare(op, a, b).into())),
        (&Op::Binary(op), &[Int(a), Int(b)]) => fit(integer(op, a.into(), b.into())?),
        (&Op::Binary(op), &[Float(a), Float(b)]) => {
            float(op, a, b).filter(|x| x.is_finite()).map(Float)
        }
        _ => None,
    }
}

pub fn compare<T: PartialOrd>(op: BinaryOp, a: T, b: T) -> bool {
    match op {
        BinaryOp::Less => a < b,
        BinaryOp::LessEqual => a <= b,
        BinaryOp::Greater => a > b,
        BinaryOp::GreaterEqual => a >= b,
        BinaryOp::Equal => a == b,
        _ => a != b,
    }
}

fn integer(op: BinaryOp, a: i128, b: i128) -> Option<i128> {
    match op {
        BinaryOp::Add => Some(a + b),
        BinaryOp::Subtract => Some(a - b),
        BinaryOp::Multiply => Some(a * b),
        BinaryOp::Divide => a.checked_div(b),
        BinaryOp::Remainder => a.checked_rem(b),
        BinaryOp::Power => a.checked_pow(b.try_into().ok()?),
        BinaryOp::BitAnd => Some(a & b),
        BinaryOp::BitOr => Some(a | b),
        BinaryOp::BitXor => Some(a ^ b),
        BinaryOp::ShiftLeft => Some(a << b),
        BinaryOp::ShiftRight => Some(a >> b),
        _ => None,
    }
}

/// `pow` is left to the C library, whose last digit may differ from ours.
fn float(op: BinaryOp, a: f64, b: f64) -> Option<f64> {
    match op {
        BinaryOp::Add => Some(a + b),
        BinaryOp::Subtract => Some(a - b),
        BinaryOp::Multiply => Some(a * b),
        BinaryOp::Divide => Some(a / b),
        BinaryOp::Remainder => Some(a % b),
        _ => None,
    }
}
