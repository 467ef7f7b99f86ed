//! TCNPL's coercions, which happen by themselves, and its casts, which `as` asks for.

use crate::ir::{Builtin, Expr, Guard, Op, Style, Type, Words};
use crate::source::Span;

const DEFAULT_DECIMALS: i64 = 2;

pub fn coerce(value: Expr, wanted: Type) -> Option<Expr> {
    match (value.ty, wanted) {
        (Type::LONG, Type::FLOAT) | (Type::LONG | Type::TEXT, Type::BOOL) => {
            Some(value.converted(wanted))
        }
        (_, Type::TEXT) => Some(to_text(value)),
        _ => None,
    }
}

pub fn cast(value: Expr, wanted: Type, span: Span) -> Option<Expr> {
    match (value.ty, wanted) {
        (Type::TEXT, Type::LONG | Type::FLOAT) => {
            Some(value.wrap(Op::Builtin(Builtin::Parse), wanted).at(span))
        }
        (Type::FLOAT | Type::CHAR | Type::BOOL, Type::LONG) => Some(to_integer(value, span)),
        (Type::LONG, Type::CHAR) => Some(value.converted(wanted)),
        _ => coerce(value, wanted),
    }
}

/// A number, character or boolean as an int; `span` is where a real may fault.
pub fn to_integer(value: Expr, span: Span) -> Expr {
    match value.ty {
        Type::FLOAT => value.wrap(Op::Builtin(Builtin::Truncate), Type::LONG).at(span),
        _ => value.converted(Type::LONG),
    }
}

pub fn to_text(value: Expr) -> Expr {
    match value.ty {
        Type::List(_) => value.wrap(Op::Builtin(Builtin::ListText), Type::TEXT),
        Type::BOOL => value.shown(Style::Boolean(Words::TrueFalse)),
        Type::FLOAT => with_decimals(value, None),
        _ => value.shown(Style::Plain),
    }
}

/// `format(value, decimals)`; the span is where a bad count of decimals faults.
pub fn with_decimals(value: Expr, decimals: Option<(Expr, Span)>) -> Expr {
    let span = value.span;
    let decimals = match decimals {
        Some((decimals, call)) => decimals.guarded(Guard::Decimals, call),
        None => Expr::number(DEFAULT_DECIMALS, Type::LONG, span),
    };
    Expr::new(Op::Show(Style::Decimals.into()), vec![value, decimals], Type::TEXT, span)
}
