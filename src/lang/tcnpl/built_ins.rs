//! TCNPL's built-in functions: `lineIn`, `split`, `format`, `textOut` and `in`.

use super::conversion::{to_text, with_decimals};
use crate::diagnostics::{Advice, catalog};
use crate::front::ast::{Call, Expression, ExpressionKind};
use crate::front::check::{Checker, Piece, WIDEST};
use crate::front::hints::foreign_calls::Shown;
use crate::ir::{Builtin, Expr, Op, Scalar, Stmt, StmtKind, Style, Type};
use crate::source::Span;
use nom::Parser;
use nom::bytes::complete::tag;
use nom::character::complete::{char, satisfy, u32 as number};
use nom::combinator::opt;
use nom::sequence::delimited;

pub const NAMES: &[&str] = &["lineIn", "split", "format", "textOut", "in"];

const TYPES: [(&str, Scalar); 5] = [
    ("int", Scalar::Long),
    ("real", Scalar::Float),
    ("char", Scalar::Char),
    ("bool", Scalar::Bool),
    ("string", Scalar::Text),
];
const DIRECTIVES: &str = "%int %real %char %bool %string";

pub fn check(checker: &mut Checker, call: &Call) -> Expr {
    let span = call.name.span;
    let built_in = |which, operands, ty| Expr::new(Op::Builtin(which), operands, ty, span);
    match (checker.slice(span), &call.arguments[..]) {
        ("lineIn", []) => built_in(Builtin::ReadLine, Vec::new(), Type::TEXT),
        ("split", [text, separator]) => {
            let operands = vec![
                checker.value_of(text, Type::TEXT, None),
                checker.value_of(separator, Type::CHAR, None),
            ];
            built_in(Builtin::Split, operands, Type::List(Scalar::Text))
        }
        ("format", [Expression { kind: ExpressionKind::Text(_), .. }, ..]) => {
            interpolate(checker, &call.arguments, span)
        }
        ("format", [written, decimals @ ..]) => {
            let value = checker.value(written);
            let Some(value) = checker.convert(value, Type::FLOAT).filter(|_| decimals.len() <= 1)
            else {
                checker.check_each(decimals);
                return checker.reject(
                    catalog::FormatNotLiteral.at(written.span).advise(Advice::FormatFirst),
                );
            };
            with_decimals(
                value,
                decimals
                    .first()
                    .map(|decimals| (checker.value_of(decimals, Type::LONG, None), span)),
            )
        }
        ("textOut", [value]) => statements(
            vec![StmtKind::Output(output_text(checker, value).into_parts()).at(span)],
            span,
        ),
        ("textOut", [value, written]) => {
            let (text, width) = (output_text(checker, value), checker.value(written));
            let found = width.ty;
            match checker.convert(width, Type::LONG) {
                Some(width) => built_in(Builtin::PrintWrapped, vec![text, width], Type::Void),
                None => checker.reject(
                    catalog::Mismatch {
                        wanted: checker.type_name(Type::LONG),
                        found: checker.type_name(found),
                    }
                    .at(written.span)
                    .advise(Advice::OneText),
                ),
            }
        }
        ("textOut", [_, _, _, ..]) => {
            let mistake =
                catalog::ArgumentCount { name: "textOut", wanted: 1, found: call.arguments.len() }
                    .at(span)
                    .advise(Advice::OneText);
            let parts = checker.shown_parts(&call.arguments);
            let has_format = matches!(parts[0], Shown::Text(text) if text.contains('%'));
            checker.reject(if has_format {
                mistake
            } else {
                checker
                    .with_output(mistake, call.span, &parts)
                    .guess_if(!checker.need_no_separator(&call.arguments))
            })
        }
        ("in", [_, ..]) => read(checker, &call.arguments, span),
        ("lineIn", _) => checker.wrong_argument_count(call, 0, None),
        (name, arguments) => checker.wrong_argument_count(
            call,
            if name == "split" || arguments.len() > 2 { 2 } else { 1 },
            None,
        ),
    }
}

fn statements(statements: Vec<Stmt>, span: Span) -> Expr {
    Expr::sequence(statements, Expr::leaf(Op::Invalid, Type::Void, span))
}

fn output_text(checker: &mut Checker, argument: &Expression) -> Expr {
    let value = checker.value(argument);
    if value.ty == Type::LONG { value.shown(Style::Compact) } else { to_text(value) }
}

struct Directive {
    scalar: Scalar,
    decimals: Option<u32>,
    padding: Option<(u32, char)>,
}

pub fn directive_for(ty: Type) -> Option<String> {
    TYPES.iter().find(|entry| Type::Scalar(entry.1) == ty).map(|entry| format!("%{}", entry.0))
}

fn type_word(text: &str) -> Option<(&str, Scalar)> {
    TYPES.iter().find_map(|&(word, scalar)| Some((text.strip_prefix(word)?, scalar)))
}

/// directive = [ ".[" decimals "]" ] type [ "[" width "]" "[" filler "]" ], after the `%`
fn directive(text: &str) -> Option<(&str, Directive)> {
    let (rest, decimals) =
        opt(delimited(tag::<_, _, ()>(".["), number, char(']'))).parse(text).ok()?;
    let (rest, scalar) = type_word(rest)?;
    let filler = delimited(char::<_, ()>('['), satisfy(|c| c.is_ascii()), char(']'));
    let (rest, padding) =
        opt((delimited(char('['), number, char(']')), filler)).parse(rest).ok()?;
    let is_valid = (decimals.is_none() || scalar == Scalar::Float)
        && padding.is_none_or(|(width, _)| width <= WIDEST);
    is_valid.then_some((rest, Directive { scalar, decimals, padding }))
}

/// Reports `value` unless it has exactly the directive's type.
fn require(
    checker: &mut Checker,
    argument: &Expression,
    value: &Expr,
    scalar: Scalar,
    directive: Span,
) -> bool {
    let fits = value.ty == Type::Scalar(scalar);
    if !fits && value.ty != Type::Unknown {
        let fitting = directive_for(value.ty);
        checker.format_mismatch(argument, value.ty, directive, Type::Scalar(scalar), fitting);
    }
    fits
}

/// `format("n = %int", n)`.
fn interpolate(checker: &mut Checker, arguments: &[Expression], span: Span) -> Expr {
    let mut parts = Vec::new();
    for piece in
        checker.format_pieces(arguments, &format!("{DIRECTIVES} %%"), directive).unwrap_or_default()
    {
        let (Directive { scalar, decimals, padding }, at, argument) = match piece {
            Piece::Directive(directive, at, position) => (directive, at, &arguments[position]),
            Piece::Text(text) => {
                parts.push(text);
                continue;
            }
        };
        let value = checker.value(argument);
        require(checker, argument, &value, scalar, at);
        let whole = |number: u32| Expr::number(number.into(), Type::LONG, span);
        let text = match decimals {
            Some(decimals) => with_decimals(value, Some((whole(decimals), span))),
            None => to_text(value),
        };
        parts.extend(match padding {
            Some((width, filler)) => {
                let operands = vec![
                    text,
                    whole(width),
                    Expr::leaf(Op::Char((filler as u8).into()), Type::CHAR, span),
                ];
                vec![Expr::new(Op::Builtin(Builtin::Pad), operands, Type::TEXT, span)]
            }
            None => text.into_parts(),
        });
    }
    Expr::new(Op::Join, parts, Type::TEXT, span)
}

/// `in("%int %real", a, b)`.
fn read(checker: &mut Checker, arguments: &[Expression], span: Span) -> Expr {
    let mut reads = Vec::new();
    let mut stray_text = None;
    for piece in checker.format_pieces(arguments, DIRECTIVES, type_word).unwrap_or_default() {
        match piece {
            Piece::Text(Expr { op: Op::Text(text), span, .. })
                if !checker.program.symbols[text].trim().is_empty() =>
            {
                stray_text.get_or_insert(
                    catalog::BadDirective {
                        directive: checker.program.symbols[text].trim(),
                        valid: DIRECTIVES,
                    }
                    .at(span),
                );
            }
            Piece::Text(_) => {}
            Piece::Directive(scalar, at, position) => {
                let place = checker.target(&arguments[position]);
                if require(checker, &arguments[position], &place, scalar, at) {
                    reads.push(checker.read_into(place, span));
                }
            }
        }
    }
    if let Some(mistake) = stray_text {
        checker.report(mistake);
    }
    statements(reads, span)
}
