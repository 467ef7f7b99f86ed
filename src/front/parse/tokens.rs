//! The smallest rules: single tokens, names, brackets, lists and the end of a statement. Those
//! that hold expressions reach them through the language's own grammar.

use super::input::{Context, Input, Parsed, StatementEnd, Stop};
use crate::diagnostics::{Advice, Argument, Code, Term};
use crate::front::ast::{Expression, Name, Statement};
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
    if input.kind() == Kind::Name {
        return Ok((input.next(), name));
    }
    let is_keyword = input.kind() != Kind::LineEnd
        && input.lexicon().keywords.iter().any(|keyword| keyword.0 == input.text());
    let follows_a_name = matches!(
        input.next().token().kind,
        Kind::Terminator
            | Kind::Comma
            | Kind::Assign
            | Kind::Colon
            | Kind::LeftParen
            | Kind::RightParen
            | Kind::LeftBracket
            | Kind::Is
    );
    if is_keyword && follows_a_name && !input.token().starts_line {
        input.report(Code::ReservedWord.at(name.span).arg(input.text()));
        input.state.suspect_names.borrow_mut().insert(name.symbol);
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
            let closing = rest.lexicon().spell(close);
            let mistake = Code::UnclosedBracket
                .at(rest.gap_or_token())
                .arg(closing)
                .arg(rest.found())
                .related(opening);
            let is_forgotten =
                rest.token().starts_line || matches!(rest.kind(), Kind::Terminator | Kind::Open);
            rest.fail(if is_forgotten {
                let ends_here = !rest.token().starts_line
                    || !(rest.kind().is_literal() || rest.kind() == Kind::Name);
                mistake.fix(rest.previous().span.after(), closing).certain_if(ends_here)
            } else {
                mistake
            })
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
    let (before, after) = (input.previous(), input.next());
    let is_parameter = matches!(input.kind(), Kind::Type(_))
        && matches!(after.next().kind(), Kind::RightParen | Kind::Comma)
        && input.context.blocks == 0;
    let is_item = input.kind() == Kind::Name || input.kind().is_literal() || is_parameter;
    let is_foreign = crate::front::foreign::token_kind(input.slice(before.span)).is_some();
    let is_inner_quote = before.kind == Kind::Text && after.kind() == Kind::Text;
    if !is_item
        || input.token().starts_line
        || before.is_damaged
        || input.token().is_damaged
        || is_foreign
        || is_inner_quote
        || after.kind() == Kind::Assign
    {
        return None;
    }
    if let [.., callee, _, _] = input.around().0
        && let Some(advice) = (input.grammar().advice_on_comma)(input.slice(callee.span))
    {
        input.report(Code::MissingComma.at(input.span()).advise(advice, []));
        return Some(input);
    }
    // After a number it may be an operator that is missing, as in `2 x`.
    let is_certain = !matches!(before.kind, Kind::Int | Kind::Float)
        && (before.kind, input.kind()) != (Kind::Text, Kind::Text);
    input.report(
        Code::MissingComma.at(input.span()).fix(before.span.after(), ",").certain_if(is_certain),
    );
    Some(input)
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

/// A terminator, or the end of the line. A forgotten terminator does not spoil its statement.
pub fn end_of_statement(input: Input) -> Parsed<()> {
    let terminator = || input.lexicon().spell(Kind::Terminator);
    match (input.grammar().statement_end, input.kind()) {
        (StatementEnd::Terminator, Kind::Terminator) => Ok((input.next(), ())),
        (StatementEnd::Terminator, kind)
            if input.token().starts_line || kind == Kind::Close || kind.opens_statement() =>
        {
            let gap = input.previous().span.after();
            input.report_once(
                Code::MissingTerminator.at(gap).arg(terminator()).fix(gap, terminator()).certain(),
            );
            Ok((input, ()))
        }
        (StatementEnd::Terminator, _) => input.expected(Argument::quoted(terminator())),
        (StatementEnd::Line, Kind::LineEnd | Kind::Close | Kind::End) => Ok((input, ())),
        (StatementEnd::Line, Kind::Terminator) => {
            let (next, span) = (input.next().token(), input.span());
            let mistake = Code::NeedlessTerminator.at(span).arg(terminator()).certain();
            input.report(
                if next.starts_line || matches!(next.kind, Kind::Close | Kind::Terminator) {
                    mistake.fix(span, "")
                } else {
                    let line_break = format!("\n{}", input.source().margin(span.start));
                    mistake
                        .advise(Advice::OneStatementALine, [])
                        .fix(span.to(next.span.before()), line_break)
                },
            );
            Ok((input.next(), ()))
        }
        (StatementEnd::Line, Kind::Comma) => input.fail(
            Code::NeedlessTerminator
                .at(input.span())
                .arg(",")
                .advise(Advice::OneStatementALine, [])
                .suggest(input.next().token().starts_line.then_some(""))
                .certain(),
        ),
        (StatementEnd::Line, _) => input.expected(Term::EndOfLine),
    }
}

/// Runs `rule`, then requires the end of the statement.
pub fn terminated_statement<'a>(
    input: Input<'a>,
    rule: impl FnMut(Input<'a>) -> Parsed<'a, Statement>,
) -> Parsed<'a, Statement> {
    terminated(rule, end_of_statement).parse(input)
}
