//! The smallest rules: single tokens, names, brackets, lists and the end of a statement. Those
//! that hold expressions reach them through the language's own grammar.

use super::input::{Context, Input, Parsed, StatementEnd, Stop};
use crate::diagnostics::{Argument, Term};
use crate::front::ast::{Expression, Name, Statement};
use crate::front::hints::{keywords, punctuation};
use crate::front::token::Kind;
use crate::source::Span;
use nom::Parser;
use nom::sequence::terminated;

/// Matches one token, or lets another alternative try.
pub fn token<'a>(kind: Kind) -> impl Fn(Input<'a>) -> Parsed<'a, Span> {
    move |input| {
        if input.kind() == kind {
            Ok((input.next(), input.span()))
        } else {
            Err(nom::Err::Error(Stop(input.at)))
        }
    }
}

/// Matches a token that must be there.
pub fn expect<'a>(kind: Kind) -> impl Fn(Input<'a>) -> Parsed<'a, Span> {
    move |input| {
        token(kind)(input)
            .or_else(|_| input.expected(Argument::quoted(input.lexicon().spell(kind))))
    }
}

pub fn name(input: Input) -> Parsed<Name> {
    let name = Name { symbol: input.token().symbol, span: input.span() };
    if input.kind() == Kind::Name || keywords::report_keyword_as_name(input) {
        return Ok((input.next(), name));
    }
    input.expected(Term::Name)
}

/// enclosed = open inside close. Line breaks inside are white space.
pub fn enclosed<'a, T>(
    open: Kind,
    mut inside: impl FnMut(Input<'a>) -> Parsed<'a, T>,
) -> impl FnMut(Input<'a>) -> Parsed<'a, T> {
    move |input| {
        let close = match open {
            Kind::LeftParen => Kind::RightParen,
            Kind::LeftBracket => Kind::RightBracket,
            _ => Kind::Close,
        };
        let (rest, opening) = expect(open)(input)?;
        // `m[1,2]` is an attempt at two indices, never at a decimal.
        let is_in_list = open == Kind::LeftBracket;
        let context = Context { is_line_bound: false, is_in_list, ..input.context };
        rest.within(context, |rest| {
            let (rest, value) = inside(rest)?;
            if rest.kind() == close {
                return Ok((rest.next(), value));
            }
            rest.fail(punctuation::unclosed_bracket(rest, opening, close))
        })
    }
}

/// list = item { "," item }
pub fn comma_list<'a, T>(
    mut item: impl FnMut(Input<'a>) -> Parsed<'a, T>,
) -> impl FnMut(Input<'a>) -> Parsed<'a, Vec<T>> {
    move |input| {
        let (mut rest, first) = item(input)?;
        let mut items = vec![first];
        while let Some(start) = next_item(rest) {
            let (after, next) = item(start)?;
            items.push(next);
            rest = after;
        }
        Ok((rest, items))
    }
}

/// Where a list goes on: after a comma, or after reporting that one is missing.
fn next_item(input: Input) -> Option<Input> {
    if input.kind() == Kind::Comma {
        return Some(input.next());
    }
    punctuation::report_missing_comma(input).then_some(input)
}

pub fn expression(input: Input) -> Parsed<Expression> {
    (input.grammar().expression)(input)
}

pub fn unary(input: Input) -> Parsed<Expression> {
    (input.grammar().unary)(input)
}

/// An expression that a comma may follow.
pub fn list_item(input: Input) -> Parsed<Expression> {
    input.within(Context { is_in_list: true, ..input.context }, expression)
}

/// arguments = "(" [ expression { "," expression } ] ")"
pub fn arguments(input: Input) -> Parsed<Vec<Expression>> {
    let context = Context { is_in_condition: false, ..input.context };
    input.within(context, enclosed(Kind::LeftParen, optional_list(Kind::RightParen)))
}

pub fn optional_list<'a>(close: Kind) -> impl Fn(Input<'a>) -> Parsed<'a, Vec<Expression>> {
    move |input| {
        if input.kind() == close { Ok((input, Vec::new())) } else { comma_list(list_item)(input) }
    }
}

/// end = terminator | the end of the line
pub fn end_of_statement(input: Input) -> Parsed<()> {
    match (input.grammar().statement_end, input.kind()) {
        (StatementEnd::Terminator, Kind::Terminator) => Ok((input.next(), ())),
        (StatementEnd::Line, Kind::LineEnd | Kind::Close | Kind::End)
        | (StatementEnd::Nothing, _) => Ok((input, ())),
        _ => punctuation::wrong_end_of_statement(input),
    }
}

/// Runs `rule`, then requires the end of the statement.
pub fn terminated_statement<'a>(
    input: Input<'a>,
    rule: impl FnMut(Input<'a>) -> Parsed<'a, Statement>,
) -> Parsed<'a, Statement> {
    terminated(rule, end_of_statement).parse(input)
}
