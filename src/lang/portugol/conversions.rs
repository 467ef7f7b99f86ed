//! Values as text, and the conversions of the library `Tipos` that need no routine of their own.

use crate::front::check::Checker;
use crate::ir::{BinaryOp, Check, Expr, Op, Routine, Stmt, StmtKind, Style, Type, Words};
use crate::source::Span;

pub fn as_text(value: Expr, words: Words) -> Expr {
    let style = match value.ty {
        Type::BOOL => Style::Boolean(words),
        Type::FLOAT => Style::Pointed,
        Type::CHAR => Style::CodePoint,
        _ => Style::Plain,
    };
    value.shown(style)
}

/// `check` is `Needed` where the program did not ask for it, which draws a warning.
pub fn truncated(value: Expr, check: Check) -> Expr {
    let span = value.span;
    Expr { check, ..Expr::library(Routine::Saturate, vec![value], Type::INT, span) }
}

/// `value` as `wanted`, or a fault if it cannot be.
pub fn convert(checker: &mut Checker, value: Expr, wanted: Type, span: Span) -> Expr {
    let int = |number| Expr::number(number, Type::INT, span);
    let letter = |letter: char| Expr::leaf(Op::Char(letter.into()), Type::CHAR, span);
    let choose = |condition, [yes, no]: [Expr; 2]| {
        Expr::new(Op::Conditional, vec![condition, yes, no], wanted, span)
    };
    match (value.ty, wanted) {
        (_, Type::TEXT) => {
            Expr::new(Op::Join, vec![as_text(value, Words::VerdadeiroFalso)], wanted, span)
        }
        (Type::INT, Type::FLOAT) => value.converted(wanted).at(span),
        (Type::FLOAT, _) => truncated(value, Check::Proven).at(span),
        (Type::INT, Type::BOOL) => Expr::binary(BinaryOp::Greater, value, int(0), span),
        (Type::BOOL, Type::INT) => choose(value, [int(1), int(0)]),
        (Type::BOOL, _) => choose(value, [letter('S'), letter('N')]),
        _ => with_held(checker, value, |checker, value, steps| {
            let operands = vec![
                can_convert(checker, &value, wanted, span),
                as_text(value.clone(), Words::VerdadeiroFalso),
            ];
            steps.push(
                StmtKind::Evaluate(Expr::library(Routine::Convertible, operands, Type::Void, span))
                    .at(span),
            );
            match (value.ty, wanted) {
                (Type::TEXT, Type::CHAR) => {
                    Expr::library(Routine::LetterAt, vec![value, int(0)], wanted, span)
                }
                (Type::TEXT, _) => is_any(&value, [word(checker, true, span)]),
                (Type::INT, _) => {
                    Expr::binary(BinaryOp::Add, value, letter('0').converted(Type::INT), span)
                        .converted(wanted)
                }
                (_, Type::INT) => Expr::binary(
                    BinaryOp::Subtract,
                    value.converted(wanted),
                    letter('0').converted(wanted),
                    span,
                ),
                _ => is_any(&value, ['S', 's'].map(letter)),
            }
        }),
    }
}

/// Whether `convert` would give a value.
pub fn test(checker: &mut Checker, value: Expr, wanted: Type, span: Span) -> Expr {
    with_held(checker, value, |checker, value, _| can_convert(checker, &value, wanted, span))
}

fn can_convert(checker: &mut Checker, value: &Expr, wanted: Type, span: Span) -> Expr {
    let int = |number| Expr::number(number, Type::INT, span);
    let letter = |letter: char| Expr::leaf(Op::Char(letter.into()), Type::CHAR, span);
    let between = |[low, high]: [Expr; 2]| {
        let above = Expr::binary(BinaryOp::GreaterEqual, value.clone(), low, span);
        Expr::binary(
            BinaryOp::And,
            above,
            Expr::binary(BinaryOp::LessEqual, value.clone(), high, span),
            span,
        )
    };
    match (value.ty, wanted) {
        (Type::TEXT, Type::CHAR) => is_any(
            &Expr::library(Routine::LetterCount, vec![value.clone()], Type::INT, span),
            [int(1)],
        ),
        (Type::TEXT, _) => is_any(value, [true, false].map(|truth| word(checker, truth, span))),
        (Type::INT, _) => between([0, 9].map(int)),
        (_, Type::INT) => between(['0', '9'].map(letter)),
        _ => is_any(value, ['S', 's', 'N', 'n'].map(letter)),
    }
}

fn word(checker: &mut Checker, truth: bool, span: Span) -> Expr {
    Expr::leaf(
        Op::Text(checker.program.symbols.intern(Words::VerdadeiroFalso.of(truth))),
        Type::TEXT,
        span,
    )
}

fn is_any<const N: usize>(value: &Expr, choices: [Expr; N]) -> Expr {
    let span = choices[0].span;
    let tests = choices
        .into_iter()
        .map(|choice| Expr::binary(BinaryOp::Equal, value.clone(), choice, span));
    tests
        .reduce(|left, right| Expr::binary(BinaryOp::Or, left, right, span))
        .unwrap_or(Expr::boolean(false, span))
}

/// Hands `build` something that gives `value` as often as it is evaluated.
fn with_held(
    checker: &mut Checker,
    value: Expr,
    build: impl FnOnce(&mut Checker, Expr, &mut Vec<Stmt>) -> Expr,
) -> Expr {
    let (span, mut steps) = (value.span, Vec::new());
    let held = if value.is_literal() || value.whole_var().is_some() {
        value
    } else {
        let var = checker.temporary("value", value.ty, span);
        steps.push(Stmt::declare(var, value, span));
        checker.program.load(var, span)
    };
    let result = build(checker, held, &mut steps);
    if steps.is_empty() { result } else { Expr::sequence(steps, result) }
}
