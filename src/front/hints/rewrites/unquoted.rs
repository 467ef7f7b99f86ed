//! Words and symbols that are meant as a text, but have no quotes at all.

use super::site::{opening, split_at};
use super::texts::printed;
use super::{Site, closing, split_at_commas};
use crate::diagnostics::{Advice, Code, Diagnostic, catalog};
use crate::front::ast::Operator;
use crate::front::hints::foreign_calls::{Shown, listed};
use crate::front::token::{self, Kind, Token, span_of};
use crate::ir::{Scalar, Type};
use crate::source::Span;

/// `print(Hello world)`, `print(The sum is, n)` and `print(""Hello"")`: each run of items that are no values is a text.
pub fn unquoted_text(site: &Site) -> Option<Vec<Diagnostic>> {
    let called = || {
        let open = opening(site.line, site.at)
            .filter(|&open| open > 0 && site.function(site.text(&site.line[open - 1])).is_some())?;
        site.line
            .get(open + 1..closing(site.line, open)?)
            .filter(|_| site.is(&[Code::MissingComma]))
    };
    let inside = printed(site).map(|found| found.0).or_else(called)?;
    let (whole, written) = (span_of(inside)?, site.written(inside));
    if let Some(bare) = written.strip_prefix("\"\"").and_then(|it| it.strip_suffix("\"\"")) {
        let proposal = catalog::UnquotedText.at(whole).restate(Advice::DoubledQuotes);
        return (!bare.contains('"')).then(|| vec![proposal.fix(whole, format!("\"{bare}\""))]);
    }
    let is_symbols = |item: &[Token]| {
        !site.written(item).contains(|c: char| c.is_alphanumeric() || "()".contains(c))
    };
    let is_label = |item: &[Token]| site.written(item).ends_with(['=', ':']);
    let is_prose = |item: &[Token]| {
        let (Some(first), text) = (item.first(), site.written(item)) else { return false };
        let is_call = item.get(1).is_some_and(|next| {
            matches!(next.kind, Kind::LeftParen | Kind::LeftBracket | Kind::Dot)
                && first.span.touches(next.span)
                && item.len() > 2
        });
        let is_product = matches!(item, [_, sign, factor, ..]
            if matches!(sign.kind, Kind::Star | Kind::Slash) && site.is_declared(site.text(factor)));
        let is_word = site.text(first).starts_with(char::is_alphabetic)
            && !first.kind.is_literal()
            && !matches!(first.kind, Kind::Not | Kind::Length)
            && !site.is_declared(site.text(first))
            // With an accent, a name is still the variable's.
            && site.variables().all(|var| first.kind != Kind::Name || var.name != first.symbol)
            && !is_call
            && !is_product
            && (item.len() == 1 || !site.is_mentioned_above(first));
        // A rule of `=` around a title, or `º lugar`.
        let is_ornament = !site.text(first).starts_with(char::is_alphanumeric)
            && !first.kind.starts_operand()
            && !site.error.has_certain_edits()
            && item.iter().all(|it| site.variable(site.text(it)).is_none());
        !text.contains(['"', '\''])
            && (is_word
                || is_ornament
                || is_label(item)
                || first.kind == Kind::Percent
                || text.contains("\\n")
                || text.contains("\\t")
                || is_symbols(item))
    };
    // Where `+` joins texts, it separates the words from a value as a comma does.
    let joins = !site.dialect.rules.has_formats()
        && site.dialect.lexicon.token_for(Operator::Join).is_none();
    let items: Vec<&[Token]> = (split_at_commas(inside).into_iter())
        .flat_map(|item| {
            split_at(item, |kind| joins && item.len() > 1 && !is_label(item) && kind == Kind::Plus)
        })
        .collect();
    let runs = items.chunk_by(|a, b| is_prose(a) && is_prose(b)).filter(|run| is_prose(run[0]));
    let spans = runs.filter_map(|run| Some(span_of(run[0])?.to(span_of(run.last()?)?)));
    // One word alone is as likely a variable.
    let spans: Vec<Span> = spans
        .filter(|&span| match token::within(inside, span) {
            [only] => only.kind != Kind::Name || (joins && !site.text(only).is_ascii()),
            _ => true,
        })
        .collect();
    let first = token::within(inside, *spans.first()?);
    let mut proposal = match is_symbols(first) {
        true => site.restated(spans[0], Advice::SymbolAsValue).advise(Advice::Quote),
        false
            if site.error.code.is_syntax()
                || first.get(1).is_some_and(|it| it.kind == Kind::Name) =>
        {
            catalog::UnquotedText.at(spans[0])
        }
        false => return None,
    };
    for span in spans {
        // A blank before the comma or the parenthesis was meant to be printed.
        let span = span.to(site.tokens[site.position(span.after())].span.before());
        proposal = proposal.fix(span, format!("\"{}\"", site.source.slice(span)));
    }
    Some(vec![proposal])
}

/// `print(i + 1º)`.
pub fn ordinal_sign(site: &Site) -> Option<Vec<Diagnostic>> {
    let (written, span) = (site.text(site.token()), site.token().span);
    let sign = written.trim_start_matches(|c: char| c.is_ascii_digit());
    let span = Span { start: span.end - sign.len() as u32, ..span };
    let is_it = ["º", "ª", "°"].contains(&sign) && printed(site).is_some();
    is_it.then(|| vec![catalog::UnquotedText.at(span).fix(span, format!(", \"{sign}\""))])
}

/// `print(Total: n)`, where the variable is the value of the label.
pub fn unquoted_label(site: &Site) -> Option<Vec<Diagnostic>> {
    let (inside, statement) = printed(site)?;
    let is_list = inside.first()?.kind == Kind::Text && !site.dialect.rules.has_formats();
    let item = if is_list { *split_at_commas(inside).last()? } else { inside };
    let [.., mark, name] = item else { return None };
    let (span, var) =
        (item[0].span.before().to(name.span.before()), site.variable(site.text(name))?);
    let label = site.source.slice(span);
    let is_label = (site.text(mark).ends_with(['=', '$'])
        || (mark.kind == Kind::Colon && !label.contains(" :")))
        && !label.contains(['"', '\'', ',']);
    let parts = [Shown::Text(label), Shown::Value(site.text(name), var.ty)];
    let (replaced, own) = match is_list {
        true => (span_of(item)?, listed(&parts)),
        false => (span_of(statement)?, site.dialect.rules.written_output(&parts)?),
    };
    (is_label && site.error.code.is_syntax())
        .then(|| vec![catalog::UnquotedText.at(span.before().to(mark.span)).fix(replaced, own)])
}

/// `print("Age: ", n years)`, `print(n%)` and `print(n\n)`: a text right after a value.
pub fn words_after_value(site: &Site) -> Option<Vec<Diagnostic>> {
    let items = split_at_commas(printed(site)?.0);
    let item = items
        .into_iter()
        .rfind(|item| item.first().is_some_and(|it| it.span <= site.token().span))?;
    let is_word = |it: &&Token| {
        let text = site.text(it);
        text == "\\n" || (text.chars().all(char::is_alphabetic) && !site.is_declared(text))
    };
    let is_punctuation = match item {
        [name @ Token { kind: Kind::Name, .. }, sign] if name.span.touches(sign.span) => {
            let is_number = site.variable(site.text(name)).is_some_and(|var| var.ty.is_number());
            matches!(site.text(sign), "%" | "." | "?") || (site.text(sign) == "!" && !is_number)
        }
        _ => false,
    };
    let count = item.iter().rev().take_while(is_word).count() + usize::from(is_punctuation);
    let (value, words) = item.split_at(item.len() - count);
    let (last, span) = (
        value.last().filter(|it| it.kind.ends_operand() && it.kind != Kind::Text)?,
        span_of(words)?,
    );
    let own = format!(", \"{}\"", site.source.slice(last.span.after().to(span)));
    let proposal = catalog::UnquotedText.at(span).fix(last.span.after().to(span), own);
    (site.error.code.is_syntax() && !site.dialect.rules.has_formats()).then(|| vec![proposal])
}

/// Whether `token` alone is an argument of one of the program's own functions.
fn is_passed(site: &Site, token: &Token) -> bool {
    let line = site.line_at(token.span);
    let at = line.partition_point(|it| it.span < token.span);
    let arguments = opening(line, at).and_then(|open| {
        site.function(site.text(line[..open].last()?))?;
        line.get(open + 1..closing(line, open)?)
    });
    split_at_commas(arguments.unwrap_or_default())
        .iter()
        .any(|it| matches!(it, [only] if only.span == token.span))
}

/// `op = +`.
pub fn unquoted_symbol(site: &Site) -> Option<Vec<Diagnostic>> {
    use Kind::*;
    let is_alone = |&at: &usize| {
        let is_last = site
            .line
            .get(at + 1)
            .is_none_or(|it| matches!(it.kind, RightParen | And | Or | Terminator | Colon));
        let is_value =
            matches!(site.line[at - 1].kind, Equal | NotEqual | Assign | Case) && is_last;
        ["+", "-", "*", "/", "%", "^", "?"].contains(&site.text(&site.line[at]))
            && (is_value || is_passed(site, &site.line[at]))
    };
    let symbols: Vec<&Token> =
        (1..site.line.len()).filter(is_alone).map(|at| &site.line[at]).collect();
    let proposal =
        site.restated(symbols.first()?.span, Advice::SymbolAsValue).advise(Advice::QuoteSymbol);
    let quoted = |quote: char| {
        let quoted = |it: Diagnostic, token: &&Token| {
            it.fix(token.span, format!("{quote}{}{quote}", site.text(token)))
        };
        symbols.iter().fold(proposal.clone(), quoted)
    };
    site.error.code.is_syntax().then(|| vec![quoted('\''), quoted('"')])
}

/// `answer == yes`, where nothing ever gives `yes` a value.
pub fn unquoted_word(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_unknown =
        site.is(&[Code::UnknownName]) && site.error.edits.is_empty() && site.error.advice.is_none();
    // A word with an accent that is never declared was not meant as a name.
    let symbol = site.token().symbol;
    let is_accented = site.is(&[Code::AccentedName])
        && site.kind(0) == Kind::Name
        && site.variables().all(|var| var.name != symbol);
    if !is_unknown && !is_accented {
        return None;
    }
    // A word that takes part in a calculation is a number.
    if matches!(site.kind(1), Kind::Plus | Kind::Minus | Kind::Star | Kind::Slash) && !is_accented {
        return None;
    }
    let word = site.text(site.token());
    let is_list =
        site.line.windows(2).any(|pair| (pair[0].kind, pair[1].kind) == (Kind::Assign, Kind::Open));
    let mut places = Vec::new();
    for pair in site.tokens.windows(2).filter(|pair| site.text(&pair[1]) == word) {
        let is_element = is_list && matches!(pair[0].kind, Kind::Open | Kind::Comma);
        let is_printed = is_accented
            && printed(site).is_some()
            && (pair[0].kind == Kind::LeftParen || !site.dialect.rules.has_formats());
        let is_argument = is_printed || is_passed(site, &pair[1]);
        if !is_element
            && !is_argument
            && !matches!(
                pair[0].kind,
                Kind::Equal | Kind::NotEqual | Kind::Assign | Kind::Case | Kind::Return
            )
        {
            return None;
        }
        places.push(pair[1].span);
    }
    let quoted = |quote: char| {
        let proposal = if is_accented {
            catalog::UnquotedText.at(site.token().span)
        } else {
            site.bare().advise(Advice::QuoteWord)
        };
        places
            .iter()
            .fold(proposal, |proposal, &at| proposal.fix(at, format!("{quote}{word}{quote}")))
    };
    let has_characters = !is_accented && site.type_word(Type::Scalar(Scalar::Char)).is_some();
    Some(has_characters.then(|| quoted('\'')).into_iter().chain([quoted('"')]).collect())
}

/// `name = Ana Maria` and `name == Ana Maria`.
pub fn unquoted_value(site: &Site) -> Option<Vec<Diagnostic>> {
    let line = site.statement();
    let is_sign = |token: &Token| matches!(token.kind, Kind::Assign | Kind::Equal | Kind::NotEqual);
    let sign = line.iter().take(site.at).rposition(is_sign).or(line.iter().position(is_sign))?;
    let ends = |token: &Token| {
        line[sign].kind != Kind::Assign
            && matches!(token.kind, Kind::RightParen | Kind::And | Kind::Or)
    };
    let value = line[sign + 1..].split(ends).next()?;
    let is_date = site.is(&[Code::Mismatch, Code::BadOperands])
        && value.len() > 2
        && value.windows(2).all(|it| it[0].span.touches(it[1].span))
        && value.iter().all(|token| matches!(token.kind, Kind::Int | Kind::Slash | Kind::Minus));
    if is_date {
        return Some(vec![
            site.bare()
                .advise(Advice::Quote)
                .fix(span_of(value)?, format!("\"{}\"", site.written(value))),
        ]);
    }
    // `nao` alone is an answer, and no operator.
    let is_prose = (value.len() > 1 || value.first()?.kind == Kind::Not)
        && value.iter().all(|token| site.text(token).chars().all(char::is_alphanumeric))
        && matches!(value[0].kind, Kind::Name | Kind::Not)
        && site.variable(site.text(&value[0])).is_none();
    let (span, quoted) = (span_of(value)?, format!("\"{}\"", site.written(value)));
    is_prose.then(|| vec![catalog::UnquotedText.at(span).fix(span, quoted)])
}
