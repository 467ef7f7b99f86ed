//! Finds where parsing can go on after a mistake, so that one run reports every independent one.

use super::input::{Input, Parsed, Rule, StatementEnd, Stop};
use crate::front::ast::{Block, Expression, ExpressionKind, Statement, StatementKind};
use crate::front::hints::foreign_words;
use crate::front::token::{Kind, span_of};

fn stopped_at(start: Input, stop: nom::Err<Stop>) -> Input {
    match stop {
        nom::Err::Error(Stop(at)) | nom::Err::Failure(Stop(at)) => start.moved_to(at),
        nom::Err::Incomplete(_) => start,
    }
}

/// The names in skipped code may have been declared or used by it.
fn note_skipped(from: Input, to: Input) {
    let skipped = &from.state.tokens[from.at as usize..to.at.max(from.at) as usize];
    let names = skipped.iter().filter(|token| token.kind == Kind::Name).map(|token| token.symbol);
    from.state.suspect_names.borrow_mut().extend(names);
    from.state.skipped.borrow_mut().extend(span_of(skipped));
}

/// How many brackets the tokens from `start` up to `stop` leave open, and how many braces.
fn left_open(start: Input, stop: Input) -> (isize, isize) {
    let tokens = &start.state.tokens[start.at as usize..stop.at.max(start.at) as usize];
    tokens.iter().fold((0, 0), |(brackets, braces), token| match token.kind {
        Kind::LeftParen | Kind::LeftBracket => (brackets + 1, braces),
        Kind::RightParen | Kind::RightBracket => (brackets - 1, braces),
        Kind::Open => (brackets, braces + 1),
        Kind::Close => (brackets, braces - 1),
        _ => (brackets, braces),
    })
}

/// Whether the line that starts here is a new statement rather than the rest of a broken one.
fn starts_statement(input: Input, open_brackets: isize) -> bool {
    let is_line_bound = input.grammar().statement_end == StatementEnd::Line;
    let continues =
        matches!(input.previous().kind, Kind::Comma | Kind::LeftParen) && open_brackets > 0;
    let (kind, second) = (input.token().kind, input.next().token().kind);
    let is_named =
        kind == Kind::Name && (is_line_bound || matches!(second, Kind::Assign | Kind::LeftParen));
    input.token().starts_line && (kind.opens_statement() || is_named) && !continues
}

/// Skips the rest of the statement that began at `start`. Blocks in it still go to `block`.
pub fn statement(start: Input, stop: nom::Err<Stop>, block: Rule<Block>) -> (Input, Statement) {
    let mut input = stopped_at(start, stop);
    let (mut brackets, mut braces) = left_open(start, input);
    let (mut blocks, mut unparsed) = (Vec::new(), start);
    loop {
        let has_moved = input.at > start.at;
        match input.token().kind {
            Kind::End => break,
            Kind::Close if braces <= 0 && has_moved => break,
            _ if has_moved && braces <= 0 && starts_statement(input, brackets) => break,
            Kind::Terminator
                if braces <= 0 && (brackets <= 0 || input.next().token().starts_line) =>
            {
                input = input.next();
                break;
            }
            Kind::Open if braces <= 0 && !is_value_expected(input) => {
                note_skipped(unparsed, input);
                match block(input) {
                    Ok((rest, parsed)) => {
                        blocks.push(parsed);
                        (input, unparsed, brackets) = (rest, rest, 0);
                    }
                    Err(stop) => input = stopped_at(input, stop),
                }
                if !is_post_test(input)
                    && !matches!(input.token().kind, Kind::Else | Kind::ElseIf | Kind::Terminator)
                {
                    break;
                }
                continue;
            }
            Kind::Colon if brackets <= 0 && input.next().token().starts_line => {
                input = past_indented_lines(start, input.next());
                break;
            }
            Kind::Open => braces += 1,
            Kind::Close
                if braces == 1
                    && brackets <= 0
                    && input.next().token().starts_line
                    && start.token().kind == Kind::Name =>
            {
                input = input.next();
                break;
            }
            Kind::Close => braces -= 1,
            Kind::LeftParen | Kind::LeftBracket => brackets += 1,
            Kind::RightParen | Kind::RightBracket => brackets -= 1,
            _ => {}
        }
        input = input.next();
    }
    note_skipped(unparsed, input);
    (input, StatementKind::Invalid(blocks).at(input.since(start)))
}

/// Skips a Python block: the lines further in than its head, and its `else` or `elif` parts.
fn past_indented_lines<'a>(head: Input<'a>, mut input: Input<'a>) -> Input<'a> {
    let indentation = |input: Input| input.state.source.indentation(input.span().start);
    let (outer, mut braces) = (indentation(head), 0);
    loop {
        let has_left = input.token().starts_line
            && indentation(input) <= outer
            && !matches!(foreign_words::token_kind(input.text()), Some(Kind::Else | Kind::ElseIf));
        match input.token().kind {
            Kind::End => return input,
            Kind::Close if braces == 0 => return input,
            _ if has_left && braces == 0 => return input,
            Kind::Open => braces += 1,
            Kind::Close => braces -= 1,
            _ => {}
        }
        input = input.next();
    }
}

/// The `while (...)` or `until (...)` on the line of a closing brace.
fn is_post_test(input: Input) -> bool {
    let word = input.text();
    !input.token().starts_line
        && (foreign_words::token_kind(word) == Some(Kind::While)
            || foreign_words::means_until(word))
}

fn is_value_expected(input: Input) -> bool {
    matches!(input.previous().kind, Kind::Assign | Kind::Comma | Kind::LeftParen)
        && input.next().token().kind.is_literal()
}

/// Parses a condition with `rule`; after a mistake, goes on from the body that follows it.
pub fn condition<'a>(
    start: Input<'a>,
    rule: impl FnOnce(Input<'a>) -> Parsed<'a, Expression>,
) -> Parsed<'a, Expression> {
    rule(start).or_else(|stop| {
        let mut input = stopped_at(start, stop.clone());
        let (mut brackets, _) = left_open(start, input);
        while brackets > 0 && !matches!(input.token().kind, Kind::Open | Kind::Do) {
            match input.token().kind {
                Kind::LeftParen | Kind::LeftBracket => brackets += 1,
                Kind::RightParen | Kind::RightBracket => brackets -= 1,
                Kind::Terminator | Kind::Close | Kind::End => return Err(stop),
                _ if starts_statement(input, 0) => return Err(stop),
                _ => {}
            }
            input = input.next();
        }
        if !matches!(input.token().kind, Kind::Open | Kind::Do) {
            return Err(stop);
        }
        note_skipped(start, input);
        Ok((input, ExpressionKind::Invalid.at(input.since(start))))
    })
}

/// Parses an initialiser with `rule`; after a mistake its variable is still declared.
pub fn initialiser<'a>(
    start: Input<'a>,
    rule: impl FnOnce(Input<'a>) -> Parsed<'a, Expression>,
) -> Parsed<'a, Expression> {
    rule(start).or_else(|stop| {
        let input = stopped_at(start, stop.clone());
        if input.kind() == Kind::Terminator && left_open(start, input).1 == 0 {
            return Ok((input, ExpressionKind::Invalid.at(start.span())));
        }
        Err(stop)
    })
}
