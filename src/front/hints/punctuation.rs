//! Missing and needless commas, terminators and brackets.

use super::foreign_words;
use crate::diagnostics::{Advice, Argument, Diagnostic, Term, catalog};
use crate::front::ast::{Expression, ExpressionKind};
use crate::front::parse::input::{Input, Parsed, StatementEnd};
use crate::front::token::Kind;
use crate::source::Span;

pub fn needless_terminator(input: Input) -> Diagnostic {
    catalog::NeedlessTerminator { terminator: input.text() }
        .at(input.span())
        .suggest(Some(""))
        .certain()
}

/// A forgotten terminator does not spoil its statement.
pub fn wrong_end_of_statement(input: Input) -> Parsed<()> {
    let terminator = || input.lexicon().spell(Kind::Terminator);
    match (input.grammar().statement_end, input.kind()) {
        (StatementEnd::Terminator, kind)
            if input.token().starts_line || kind == Kind::Close || kind.opens_statement() =>
        {
            let gap = input.previous().span.after();
            input.report_once(
                catalog::MissingTerminator { terminator: terminator() }
                    .at(gap)
                    .fix(gap, terminator())
                    .certain(),
            );
            Ok((input, ()))
        }
        (StatementEnd::Terminator, _) => input.expected(Argument::quoted(terminator())),
        (StatementEnd::Line, Kind::Terminator) => {
            let (next, span) = (input.next().token(), input.span());
            let mistake =
                catalog::NeedlessTerminator { terminator: terminator() }.at(span).certain();
            input.report(
                if next.starts_line || matches!(next.kind, Kind::Close | Kind::Terminator) {
                    mistake.fix(span, "")
                } else {
                    let line_break = format!("\n{}", input.source().margin(span.start));
                    mistake
                        .advise(Advice::OneStatementALine)
                        .fix(span.to(next.span.before()), line_break)
                },
            );
            Ok((input.next(), ()))
        }
        (StatementEnd::Line, Kind::Comma) => input.fail(
            catalog::NeedlessTerminator { terminator: "," }
                .at(input.span())
                .advise(Advice::OneStatementALine)
                .suggest(input.next().token().starts_line.then_some(""))
                .certain(),
        ),
        _ => input.expected(Term::EndOfLine),
    }
}

/// `rest` is where `close` should have been.
pub fn unclosed_bracket(rest: Input, opening: Span, close: Kind) -> Diagnostic {
    let closing = rest.lexicon().spell(close);
    let mistake = catalog::UnclosedBracket { close: closing, found: rest.found() }
        .at(rest.gap_or_token())
        .related(opening);
    let line = rest.around().1.iter().take(200).take_while(|token| !token.starts_line);
    let change = |kind: Kind| {
        kind.bracket_depth_change() - isize::from(kind == Kind::Close && kind == close)
    };
    let is_closed_later = line.map(|token| change(token.kind)).sum::<isize>() < 0;
    let mistake = if is_closed_later {
        mistake.restate(Advice::Unexpected { close: closing.into() })
    } else if rest.token().starts_line {
        mistake.restate(Advice::MissingAtEnd { token: closing.into() })
    } else {
        mistake
    };
    let is_forgotten =
        rest.token().starts_line || matches!(rest.kind(), Kind::Terminator | Kind::Open);
    if is_forgotten {
        let ends_here =
            !rest.token().starts_line || !(rest.kind().is_literal() || rest.kind() == Kind::Name);
        mistake.fix(rest.previous().span.after(), closing).certain_if(ends_here)
    } else {
        mistake
    }
}

/// Whether a list goes on here although it has no comma.
pub fn report_missing_comma(input: Input) -> bool {
    let (before, after) = (input.previous(), input.next());
    let is_parameter = matches!(input.kind(), Kind::Type(_))
        && matches!(after.next().kind(), Kind::RightParen | Kind::Comma)
        && input.context.blocks == 0;
    let is_item = input.kind() == Kind::Name || input.kind().is_literal() || is_parameter;
    let is_foreign = foreign_words::token_kind(input.slice(before.span)).is_some();
    let mut past_words =
        input.around().1.iter().skip(1).take(20).skip_while(|it| it.kind == Kind::Name);
    let is_inner_quote = (before.kind, input.kind()) == (Kind::Text, Kind::Name)
        && past_words.next().is_some_and(|it| it.kind == Kind::Text);
    if !is_item
        || input.token().starts_line
        || before.is_damaged
        || input.token().is_damaged
        || is_foreign
        || is_inner_quote
        || after.kind() == Kind::Assign
    {
        return false;
    }
    if let [.., callee, _, _] = input.around().0
        && let Some(advice) = (input.grammar().advice_on_comma)(input.slice(callee.span))
    {
        input.report(catalog::MissingComma.at(input.span()).advise(advice));
        return true;
    }
    // After a number it may be an operator that is missing, as in `2 x`; and `x.2` is no list.
    let is_glued = before.span.touches(input.span()) && input.kind() == Kind::Float;
    let is_certain = !matches!(before.kind, Kind::Int | Kind::Float)
        && !is_glued
        && (before.kind, input.kind()) != (Kind::Text, Kind::Text);
    input.report(
        catalog::MissingComma.at(input.span()).fix(before.span.after(), ",").certain_if(is_certain),
    );
    true
}

/// Reports `3,14`, and gives the position after it. `input` is just past the `whole` part.
pub fn past_decimal_comma(input: Input, whole: Span) -> Option<Input> {
    let decimals = input.next();
    let is_one_number = input.kind() == Kind::Comma
        && decimals.kind() == Kind::Int
        && !input.context.is_in_list
        && whole.touches(input.span())
        && input.span().touches(decimals.span());
    if !is_one_number {
        return None;
    }
    input.report(foreign_words::decimal_comma(whole.to(decimals.span()), input.span()));
    Some(decimals.next())
}

/// Reports a head that has only its keyword. The body, at `input`, can still be read.
pub fn missing_condition(input: Input) -> Option<(Input, Expression)> {
    let ([.., before, keyword], after) = input.around() else { return None };
    let mut line = after.windows(2).take(100).take_while(|pair| !pair[0].starts_line);
    // In `if {n > 0} {` the braces stand for parentheses.
    let is_body = input.kind() == Kind::Open
        && line.all(|pair| (pair[0].kind, pair[1].kind) != (Kind::Close, Kind::Open));
    if !is_body || keyword.kind == Kind::Switch {
        return None;
    }
    let is_later_branch = matches!(
        (before.kind, keyword.kind),
        (_, Kind::ElseIf) | (Kind::Else | Kind::Close, Kind::If)
    );
    let mistake = catalog::MissingParentheses.at(keyword.span).restate(Advice::NoCondition);
    let mistake = if is_later_branch {
        let words = if before.kind == Kind::Else { before.span } else { keyword.span };
        let own = input.lexicon().spell(Kind::Else);
        mistake.advise(Advice::ConditionOrElse).fix(words.to(keyword.span), own)
    } else {
        mistake.advise(Advice::WriteCondition)
    };
    input.report_once(mistake);
    Some((input, ExpressionKind::Invalid.at(keyword.span.after())))
}

/// A condition without its parentheses, which ends at `rest`.
pub fn bare_condition(rest: Input, bare: Expression) -> Parsed<Expression> {
    let mistake = catalog::MissingParentheses.at(bare.span);
    if !matches!(rest.token().kind, Kind::Open | Kind::Do) || rest.slice(bare.span).starts_with('{')
    {
        return rest.fail(mistake);
    }
    rest.report_once(mistake.fix(bare.span.before(), "(").fix(bare.span.after(), ")").certain());
    Ok((rest, bare))
}
