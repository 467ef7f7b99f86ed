//! Other languages' ways to put values in a text.

use super::site::opening;
use super::{Site, closing, or_advice, outermost, split_at_commas};
use crate::diagnostics::{Advice, Code, Diagnostic, catalog};
use crate::front::ast::Operator;
use crate::front::hints::foreign_calls::Shown;
use crate::front::hints::formats::with_placeholders_filled;
use crate::front::token::{Kind, Token, span_of};
use crate::source::Span;

/// What stands between the parentheses of the line's output statement, and the whole statement.
pub fn printed<'a>(site: &Site<'a>) -> Option<(&'a [Token], &'a [Token])> {
    let is_output = |pair: &[Token]| (pair[0].kind, pair[1].kind) == (Kind::Print, Kind::LeftParen);
    let start = site.line.windows(2).position(is_output)?;
    let end = closing(site.line, start + 1)?;
    Some((&site.line[start + 2..end], &site.line[start..=end]))
}

/// Python's `f"Hi, {name}"`, `"Hi, {}".format(name)` and Rust's `"Hi, {}", name`.
pub fn values_in_braces(site: &Site) -> Option<Vec<Diagnostic>> {
    let (inside, statement) = printed(site)?;
    let (text, values) = match inside {
        [prefix, text] if prefix.span.touches(text.span) => (text, &[][..]),
        [text, _, method, _, values @ .., _] if site.text(method) == "format" => (text, values),
        [text, comma, values @ ..] if comma.kind == Kind::Comma => (text, values),
        _ => return None,
    };
    let written = site.text(text).strip_prefix('"')?.strip_suffix('"')?;
    let values: Vec<&str> = split_at_commas(values).iter().map(|each| site.written(each)).collect();
    let type_of = |name: &str| site.variable(name).map(|var| var.ty.element());
    let parts: Vec<Shown> = with_placeholders_filled(written, &values, type_of)?;
    let own = site.dialect.rules.written_output(&parts)?;
    Some(vec![catalog::ValuesInBraces.at(span_of(inside)?).fix(span_of(statement)?, own)])
}

/// Python's `"%d" % n` and `"%d %d" % (a, b)`, or Java's `+` in the same place.
pub fn sign_before_values(site: &Site) -> Option<Vec<Diagnostic>> {
    let (inside, _) = printed(site)?;
    let [text, sign, values @ ..] = inside else { return None };
    let is_format = site.dialect.rules.has_formats() && site.text(text).contains('%');
    let is_sign = match sign.kind {
        Kind::Plus | Kind::Ampersand => is_format && !site.error.has_certain_edits(),
        kind => kind == Kind::Percent,
    };
    if text.kind != Kind::Text || !is_sign {
        return None;
    }
    let values = match values {
        [_, tuple @ .., _] if closing(values, 0) == Some(values.len() - 1) => tuple,
        _ => values,
    };
    let (rest, listed) = (text.span.after().to(span_of(inside)?.after()), site.written(values));
    Some(vec![site.restated(sign.span, Advice::CommaBeforeValues).fix(rest, format!(", {listed}"))])
}

/// Python's `print("a", end="")`, and Pascal's `write(x:4:2)`.
pub fn output_options(site: &Site) -> Option<Vec<Diagnostic>> {
    let items = split_at_commas(printed(site)?.0);
    let [.., before, last] = items[..] else { return with_decimals(site, &items) };
    match last {
        [name, assign, _]
            if assign.kind == Kind::Assign && ["end", "sep"].contains(&site.text(name)) =>
        {
            let option = span_of(before)?.after().to(span_of(last)?);
            Some(vec![site.restated(span_of(last)?, Advice::NoOutputOptions).fix(option, "")])
        }
        _ => with_decimals(site, &items),
    }
}

fn with_decimals(site: &Site, items: &[&[Token]]) -> Option<Vec<Diagnostic>> {
    items.iter().find_map(|item| {
        let colon = item.iter().position(|token| token.kind == Kind::Colon).filter(|&at| at > 0)?;
        let (value, [first, .., decimals @ Token { kind: Kind::Int, .. }]) = item.split_at(colon)
        else {
            return None;
        };
        let is_width = |token: &Token| matches!(token.kind, Kind::Colon | Kind::Int);
        if !item[colon..].iter().all(is_width)
            || value.iter().any(|it| matches!(it.kind, Kind::Text | Kind::Question))
        {
            return None;
        }
        let advice =
            site.dialect.rules.advice_on_decimals(site.written(value), site.text(decimals))?;
        Some(vec![
            site.restated(first.span.to(decimals.span), Advice::NoColonFormats).advise(advice),
        ])
    })
}

/// `print("a" n "b")` and `{"a" "b" "c"}`.
pub fn commas_around_texts(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_value = |token: &Token| {
        token.kind.is_literal()
            || (token.kind == Kind::Name && site.variable(site.text(token)).is_some())
    };
    let lacks_comma = |pair: &&[Token]| match (pair[0].kind, pair[1].kind) {
        (Kind::Text, _) => is_value(&pair[1]),
        (before, Kind::Text) => is_value(&pair[0]) || before.bracket_depth_change() < 0,
        _ => false,
    };
    // The list may go on over several lines.
    let is_list = |pair: &[Token]| {
        matches!(
            (pair[0].kind, pair[1].kind),
            (Kind::Print, Kind::LeftParen) | (Kind::Assign, Kind::Open)
        )
    };
    let open = site.position(site.line[site.line.windows(2).position(is_list)? + 1].span);
    let items = &site.tokens[open + 1..];
    let end =
        closing(site.tokens, open).unwrap_or(site.position(span_of(site.line)?.after())) - open - 1;
    let gaps: Vec<&[Token]> = items[..end].windows(2).filter(lacks_comma).collect();
    let proposal = catalog::MissingComma.at(gaps.first()?[1].span).advise(Advice::Commas);
    let proposal =
        gaps.iter().fold(proposal, |proposal, pair| proposal.fix(pair[0].span.after(), ","));
    (gaps.len() > 1).then(|| vec![proposal])
}

/// PHP's `"Hi, " . name`, or Basic's `"Hi, " & name`.
pub fn foreign_join(site: &Site) -> Option<Vec<Diagnostic>> {
    let (found, span) = (site.text(site.token()), site.token().span);
    let is_by_text =
        [".", "&", "<<"].contains(&found) && [site.kind(-1), site.kind(1)].contains(&Kind::Text);
    let join = site.dialect.lexicon.token_for(Operator::Join).unwrap_or(Kind::Plus);
    let own = site.spell(join);
    let is_format =
        site.dialect.rules.has_formats() && site.written(&site.line[..site.at]).contains('%');
    (is_by_text && !is_format && (found != "<<" || printed(site).is_some()))
        .then(|| or_advice(catalog::ForeignWord { found, own }.at(span).fix(span, own)))?
}

/// `"difference: " + a - b`, where the text has taken `a` before the rest can.
pub fn joined_too_soon(site: &Site) -> Option<Vec<Diagnostic>> {
    let (line, at) = (site.line, site.at);
    let is_join = |pair: &[Token]| (pair[0].kind, pair[1].kind) == (Kind::Text, Kind::Plus);
    let start =
        line[..at].windows(2).rposition(is_join).filter(|_| site.is(&[Code::BadOperands]))? + 2;
    let rest = &line[start..];
    let ends = |&at: &usize| {
        rest[at].kind == Kind::Comma || rest.get(at + 1).is_some_and(|it| it.kind == Kind::Text)
    };
    let close = opening(line, start).and_then(|open| closing(line, open)).unwrap_or(line.len());
    let value =
        span_of(line.get(start..outermost(rest).find(ends).map_or(close, |end| start + end))?)?;
    Some(vec![
        site.bare().advise(Advice::CalculateFirst).fix(value.before(), "(").fix(value.after(), ")"),
    ])
}

/// `print("n = ") n`.
pub fn value_after_parenthesis(site: &Site) -> Option<Vec<Diagnostic>> {
    let (_, call) = printed(site).filter(|_| site.error.code.is_syntax())?;
    let (close, last) = (call.last()?.span, site.statement().last()?.span);
    let value = site.tokens.get(site.position(close) + 1).filter(|it| it.span <= last)?;
    let proposal = catalog::MisplacedBracket.at(close).fix(close.to(value.span.before()), ", ");
    (value.kind == Kind::Name || value.kind.is_literal())
        .then(|| vec![proposal.fix(last.after(), ")")])
}

/// `print("Total" = n)` and `print("Total: ," n)`: a sign on the wrong side of the closing quote.
pub fn sign_beside_quote(site: &Site) -> Option<Vec<Diagnostic>> {
    let (inside, _) = printed(site).filter(|_| site.error.code.is_syntax())?;
    let at = inside.iter().rposition(|it| it.kind == Kind::Text && it.span < site.token().span)?;
    let (text, next) = (&inside[at], inside.get(at + 1)?);
    let words = site.text(text).strip_suffix('"')?;
    let proposal = if next.kind == Kind::Assign && !site.dialect.rules.has_formats() {
        let (span, own) = (text.span.to(next.span), format!("{} = \",", words.trim_end()));
        site.restated(next.span, Advice::SignOutsideText).fix(span, own)
    } else {
        let label = words.strip_suffix(',').filter(|it| it.ends_with([' ', ':', '=']))?;
        let span = Span { start: text.span.end - 2, ..text.span };
        catalog::SwappedTokens { first: ",", second: "\"" }
            .at(span)
            .fix(text.span, format!("{label}\","))
    };
    Some(vec![proposal])
}

/// `print(hour:minute)`, where the sign is meant to be shown.
pub fn sign_between_values(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_sign = matches!(site.kind(0), Kind::Colon | Kind::Assign) && site.error.code.is_syntax();
    printed(site).filter(|_| is_sign && !site.dialect.rules.has_formats())?;
    let (before, after) = (site.line[..site.at].last()?, site.line.get(site.at + 1)?);
    let gap = before.span.after().to(after.span.before());
    let own = format!(", \"{}\", ", site.source.slice(gap));
    let are_variables = [before, after].iter().all(|it| site.variable(site.text(it)).is_some());
    let proposal = site.restated(site.token().span, Advice::SignOutsideText).fix(gap, own);
    // At school, `a : b` is a division.
    let proposal = match site.source.slice(gap) {
        ":" => proposal.or_fix(gap, " / "),
        written if written.contains('=') => proposal,
        _ => return None,
    };
    (are_variables && before.symbol != after.symbol).then(|| vec![proposal])
}

/// `print("Total: %total")`, with a variable's name for a code.
pub fn name_as_directive(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_it = site.is(&[Code::FormatCount, Code::BadDirective]) && site.error.edits.is_empty();
    let ([text], statement) = printed(site).filter(|_| is_it)? else { return None };
    let mut pieces = site.text(text).strip_prefix('"')?.strip_suffix('"')?.split('%');
    let mut parts = vec![Shown::Text(pieces.next()?)];
    for piece in pieces {
        let (name, rest) = piece.split_at(
            piece.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(piece.len()),
        );
        parts.extend([Shown::Value(name, site.variable(name)?.ty), Shown::Text(rest)]);
    }
    let own = site.dialect.rules.written_output(&parts)?;
    let proposal = site.restated(text.span, Advice::NameForDirective).advise(Advice::OneFormat);
    Some(vec![proposal.fix(span_of(statement)?, own)])
}
