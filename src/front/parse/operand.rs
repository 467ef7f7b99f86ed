//! What stands between binary operators: prefixes, literals, names, calls and indices.

use super::input::{Feature, Input, Parsed, Rule};
use super::tokens::{arguments, enclosed, expression, optional_list, unary};
use crate::diagnostics::{Term, catalog};
use crate::front::ast::{Call, Expression, ExpressionKind, Member, Name, Suffix, SuffixKind};
use crate::front::hints::{foreign_syntax, punctuation};
use crate::front::lexicon::NumberForm;
use crate::front::token::Kind;
use crate::ir::{Type, UnaryOp};

/// signed = ( "-" | "!" ) unary | postfix
pub fn signed(input: Input) -> Parsed<Expression> {
    let op = match input.kind() {
        Kind::Minus => UnaryOp::Negate,
        Kind::Not if input.text() == input.lexicon().spell(Kind::Not) => UnaryOp::Not,
        Kind::Not => return foreign_syntax::symbol_for_not(input),
        Kind::Name if foreign_syntax::is_foreign_not(input) => {
            return foreign_syntax::word_for_not(input);
        }
        Kind::Ampersand => {
            let (rest, operand) = input.next().nested(unary)?;
            return Ok((rest, ExpressionKind::AddressOf(Box::new(operand)).at(rest.since(input))));
        }
        Kind::PlusPlus => {
            return input.fail(catalog::ChangeInExpression { operator: "++" }.at(input.span()));
        }
        _ => return postfix(input),
    };
    let next = input.next();
    if op == UnaryOp::Negate
        && next.kind() == Kind::Int
        && next.next().kind() != Kind::As
        && input.lexicon().whole_number != Type::FLOAT
    {
        // The smallest integer only exists with its sign.
        return whole_number(next, input);
    }
    if op == UnaryOp::Negate && next.kind() == Kind::Minus && input.span().touches(next.span()) {
        input.report(catalog::DoubleMinus.at(input.span().to(next.span())));
    }
    prefixed(input, op, unary)
}

/// The operator at `input`, applied to the `operand` after it.
pub fn prefixed(input: Input, op: UnaryOp, operand: Rule<Expression>) -> Parsed<Expression> {
    let (rest, operand) = input.next().nested(operand)?;
    Ok((rest, ExpressionKind::Unary(op, Box::new(operand)).at(rest.since(input))))
}

/// postfix = primary { "[" expression "]" | suffix }
pub fn postfix(input: Input) -> Parsed<Expression> {
    let (mut rest, operand) = primary(input)?;
    let mut suffixes = Vec::new();
    loop {
        let (after, kind) = match rest.kind() {
            Kind::LeftBracket => {
                let (after, index) = rest.nested(enclosed(Kind::LeftBracket, expression))?;
                (after, Some(SuffixKind::Index(index)))
            }
            Kind::Dot => return foreign_syntax::member(rest, rest.since(input)),
            _ => (input.grammar().suffix)(rest)?,
        };
        let Some(kind) = kind else { break };
        suffixes.reserve_exact(usize::from(suffixes.is_empty()));
        suffixes.push(Suffix { kind, span: after.since(rest) });
        (rest, _) = after.limit_depth(input.context.nesting + suffixes.len() as u16)?;
    }
    if suffixes.is_empty() {
        return Ok((rest, operand));
    }
    Ok((rest, ExpressionKind::Suffixed(Box::new(operand), suffixes.into()).at(rest.since(input))))
}

/// primary = literal | name [ arguments ] | "length" "(" expression ")"
///         | "(" expression ")" | "{" [ list ] "}"
fn primary(input: Input) -> Parsed<Expression> {
    let (symbol, next) = (input.token().symbol, input.next());
    let (rest, kind) = match input.kind() {
        Kind::Int => return whole_number(input, input),
        Kind::Float => (next, float(input)),
        Kind::Char => (
            next,
            ExpressionKind::Char(input.state.symbols[symbol].chars().next().map_or(0, u32::from)),
        ),
        Kind::Text => (next, ExpressionKind::Text(symbol)),
        Kind::True | Kind::False => (next, ExpressionKind::Bool(input.kind() == Kind::True)),
        Kind::Invalid => (next, ExpressionKind::Invalid),
        // `x = read()` is a mistake for the checker to put right.
        Kind::Name | Kind::Read
            if next.kind() == Kind::LeftParen
                && (input.has(Feature::Calls) || input.kind() == Kind::Read) =>
        {
            let (rest, arguments) = next.nested(arguments)?;
            let name = Name { symbol, span: input.span() };
            (
                rest,
                ExpressionKind::Call(Box::new(Call { span: rest.since(input), name, arguments })),
            )
        }
        Kind::Name if matches!(next.kind(), Kind::Type(_)) && input.text() == "new" => {
            input.report(catalog::ForeignConstruct { word: "new" }.at(input.span()));
            return next.give_up();
        }
        Kind::Name if is_at_member(input) => member(input)?,
        Kind::Name => (next, ExpressionKind::Name(symbol)),
        Kind::Length if next.kind() == Kind::LeftParen => {
            let (rest, array) = next.nested(enclosed(Kind::LeftParen, expression))?;
            (rest, ExpressionKind::Length(Box::new(array)))
        }
        Kind::LeftParen | Kind::Type(_) if foreign_syntax::is_cast(input) => {
            return foreign_syntax::cast(input);
        }
        Kind::LeftParen => {
            let (rest, inner) = input.nested(enclosed(Kind::LeftParen, expression))?;
            (rest, ExpressionKind::Parenthesised(Box::new(inner)))
        }
        Kind::Open if is_at_elements(input) => {
            let (rest, elements) =
                input.nested(enclosed(Kind::Open, optional_list(Kind::Close)))?;
            (rest, ExpressionKind::Elements(elements.into()))
        }
        // A keyword that was declared as a name has had its error.
        _ if is_misused_keyword(input) => (next, ExpressionKind::Invalid),
        _ => return input.expected(Term::Expression),
    };
    Ok((rest, kind.at(rest.since(input))))
}

fn is_at_member(input: Input) -> bool {
    let dot = input.next();
    input.has(Feature::Members) && dot.kind() == Kind::Dot && dot.next().kind() == Kind::Name
}

/// member = name "." name [ arguments ]
fn member(input: Input) -> Parsed<ExpressionKind> {
    let last = input.next().next();
    let [library, name] =
        [input, last].map(|at| Name { symbol: at.token().symbol, span: at.span() });
    let (rest, arguments) = match last.next() {
        open if open.kind() == Kind::LeftParen => {
            open.nested(arguments).map(|(rest, all)| (rest, Some(all)))?
        }
        rest => (rest, None),
    };
    Ok((
        rest,
        ExpressionKind::Member(Box::new(Member {
            span: rest.since(input),
            library,
            name,
            arguments,
        })),
    ))
}

pub fn is_misused_keyword(input: Input) -> bool {
    let symbol = input.token().symbol;
    input.state.suspect_names.borrow().contains(&symbol)
        && input.kind() != Kind::Name
        && *input.text() == input.state.symbols[symbol]
}

/// Tells `{1, 2}` from the block after a condition that was cut short.
fn is_at_elements(input: Input) -> bool {
    let first = input.next().on_any_line();
    let after_name = first.next().token().kind;
    input.text() == "{"
        && !first.kind().opens_statement()
        && first.kind() != Kind::Case
        && !(first.kind() == Kind::Name && matches!(after_name, Kind::Assign | Kind::Is))
}

/// The integer at `digits`; `start` is its minus sign, or the same token.
fn whole_number<'a>(digits: Input<'a>, start: Input<'a>) -> Parsed<'a, Expression> {
    let rest = digits.next();
    let span = rest.since(start);
    if let Some(after) = punctuation::past_decimal_comma(rest, span) {
        return Ok((after, ExpressionKind::Invalid.at(after.since(start))));
    }
    let ty = digits.lexicon().whole_number;
    if ty == Type::FLOAT {
        return Ok((rest, float(digits).at(span)));
    }
    let sign = if start.kind() == Kind::Minus { -1 } else { 1 };
    let (smallest, largest) = ty.limits();
    let value = magnitude(digits.text()).and_then(|magnitude| i64::try_from(sign * magnitude).ok());
    let Some(value) = value.filter(|value| (smallest..=largest).contains(value)) else {
        rest.report(
            catalog::IntegerTooLarge {
                smallest: smallest.to_string(),
                largest: largest.to_string(),
            }
            .at(span),
        );
        return Ok((rest, ExpressionKind::Invalid.at(span)));
    };
    Ok((rest, ExpressionKind::Int(value).at(span)))
}

fn magnitude(written: &str) -> Option<i128> {
    if let Some((_, digits)) = written.split_once(['x', 'X']) {
        return i128::from_str_radix(digits, 16).ok();
    }
    let Some((digits, exponent)) = written.split_once(['e', 'E']) else {
        return written.parse().ok();
    };
    match digits.parse::<i128>().ok()? {
        0 => Some(0),
        digits => digits.checked_mul(10i128.checked_pow(exponent.parse().ok()?)?),
    }
}

fn float(input: Input) -> ExpressionKind {
    match input.text().parse::<f64>() {
        Ok(value) if value.is_finite() || input.lexicon().numbers == NumberForm::Scientific => {
            ExpressionKind::Float(value)
        }
        _ => {
            input.report(catalog::FloatTooLarge.at(input.span()));
            ExpressionKind::Invalid
        }
    }
}
