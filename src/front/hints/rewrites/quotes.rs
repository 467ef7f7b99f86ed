//! Quotes that do not pair up, are needless, or are of the wrong kind.

use super::Site;
use crate::diagnostics::{Advice, Code, Diagnostic, Term, catalog};
use crate::front::hints::foreign_calls::Shown;
use crate::front::token::{self, Kind, Token, span_of};
use crate::source::Span;
use std::cmp::Ordering;

/// `"hi'` and `'hi"`, on a line with an odd number of each quote.
pub fn mixed_quotes(site: &Site) -> Option<Vec<Diagnostic>> {
    let line = site.source.line_around(site.error.span.start);
    let text = site.source.slice(line);
    let replaced = |at: usize, own: &str| {
        let span = Span::new(line.start as usize + at, line.start as usize + at + 1);
        let proposal = catalog::UnclosedText { quote: own }.at(span);
        proposal.restate(Advice::MixedQuotes { own: own.into() }).fix(span, own)
    };
    let is_around_letter = |&at: &usize| {
        [at + 2, at.wrapping_sub(2)].iter().any(|&it| text.as_bytes().get(it) == Some(&b'\''))
    };
    let is_apostrophe = |at: usize| {
        text[..at].ends_with(char::is_alphabetic) && text[at + 1..].starts_with(char::is_alphabetic)
    };
    let places = |quote: char| text.match_indices(quote).map(|it| it.0);
    let singles = || places('\'').filter(|&at| !is_apostrophe(at));
    let texts = singles().take(6).map(|at| replaced(at, "\""));
    let letters = places('"').filter(is_around_letter).take(2).map(|at| replaced(at, "'"));
    (site.error.code.is_syntax() && places('"').count() % 2 == 1 && singles().count() % 2 == 1)
        .then(|| texts.chain(letters).collect())
}

/// `c == 'a)` and `c == a')`: a character with one of its quotes.
pub fn half_quoted_character(site: &Site) -> Option<Vec<Diagnostic>> {
    let line = site.source.line_around(site.error.span.start);
    let text = site.source.slice(line);
    let quoted = |at: usize| {
        let place = Span::new(line.start as usize + at, line.start as usize + at);
        catalog::UnclosedText { quote: "'" }.at(place).restate(Advice::HalfQuoted).fix(place, "'")
    };
    let other_ends = |(at, _): (usize, &str)| {
        let after = text[at + 1..].chars().next().map(|it| at + 1 + it.len_utf8());
        after.into_iter().chain(text[..at].chars().next_back().map(|it| at - it.len_utf8()))
    };
    let is_it = site.error.code.is_syntax()
        && text.matches('\'').count() % 2 == 1
        && site.line.iter().any(|it| it.kind == Kind::Invalid);
    is_it.then(|| text.match_indices('\'').take(6).flat_map(other_ends).map(quoted).collect())
}

/// A line with an odd number of double quotes. One is tried wherever a text could start or end.
pub fn unpaired_quote(site: &Site) -> Option<Vec<Diagnostic>> {
    let unclosed =
        site.line.iter().find(|it| it.kind == Kind::Invalid && site.text(it).starts_with('"'))?;
    let line = site.source.line_around(unclosed.span.start);
    let text = site.source.slice(line);
    let word_after = |at: usize| {
        let rest = text[at + 1..].trim_start();
        &rest[..rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(rest.len())]
    };
    // A library's name is followed by a dot, and then by a call.
    let is_value = |at: usize| {
        let (word, rest) = (word_after(at), text[at + 1..].trim_start());
        let member = rest[word.len()..]
            .strip_prefix('.')
            .map(|it| it.trim_start_matches(|c: char| c.is_alphabetic() || c == '_'));
        let is_number = word.parse::<f64>().is_ok() && rest[word.len()..].starts_with(',');
        site.is_declared(word) || is_number || member.is_some_and(|it| it.starts_with('('))
    };
    let point = |at: usize| Span::new(line.start as usize + at, line.start as usize + at);
    let (mut proposals, mut is_in_text) = (Vec::new(), false);
    for (at, c) in text.char_indices() {
        let closed = catalog::UnclosedText { quote: "\"" }.at(point(at));
        match c {
            '"' => {
                is_in_text = !is_in_text;
                let after = text[at + 1..].strip_prefix('"').filter(|_| is_in_text);
                if after.is_some_and(|rest| rest.starts_with(char::is_alphanumeric)) {
                    let extra = point(at).to(point(at + 1));
                    let doubled = catalog::ExtraToken { token: "\"" }.at(extra);
                    proposals.push(doubled.restate(Advice::DoubledQuotes).fix(extra, ""));
                }
            }
            ',' | '+' if is_in_text && (is_value(at) || text[at + 1..].starts_with(" \"")) => {
                proposals.push(closed.restate(Advice::TextEndsHere).fix(point(at), "\""));
            }
            '(' | ',' | '=' | '+'
                if !is_in_text
                    && !text[at + 1..].trim_start().starts_with('"')
                    && !is_value(at) =>
            {
                let start = point(if c == '(' {
                    at + 1
                } else {
                    text.len() - text[at + 1..].trim_start().len()
                });
                proposals.push(
                    Diagnostic { span: start, ..closed }
                        .restate(Advice::TextStartsHere)
                        .fix(start, "\""),
                );
            }
            _ => {}
        }
    }
    // A lone backslash may have taken the closing quote.
    if let Some(at) = text.find("\\\"").filter(|_| text.matches("\\\"").count() == 1) {
        let start = at - usize::from(text[..at].ends_with('n') && !text[..at].ends_with("\\n"));
        let span = point(start).to(point(at + 1));
        let proposal = site.bare().advise(Advice::BackslashTakesQuote);
        proposals.insert(0, proposal.fix(span, "\\n").or_fix(point(at), "\\"));
    }
    let quote = unclosed.span.before().to(point((unclosed.span.start - line.start) as usize + 1));
    if !site.text(unclosed).contains(char::is_alphanumeric)
        && site.line.iter().any(|it| it.kind == Kind::Text)
    {
        proposals.push(catalog::ExtraToken { token: "\"" }.at(quote).fix(quote, ""));
    }
    // The rest of the statement may be missing too.
    let depth = token::open_brackets(site.line);
    let words = site.text(unclosed).split(site.dialect.lexicon.line_comment).next()?.trim_end();
    if depth > 0
        && unclosed.span.end <= line.end
        && words.len() > 1
        && !words.trim_end_matches(';').ends_with(')')
    {
        let end =
            point((unclosed.span.start - line.start) as usize + words.trim_end_matches(';').len());
        let closed = catalog::UnclosedText { quote: "\"" }.at(unclosed.span);
        proposals.push(closed.fix(end, format!("\"{}", ")".repeat(depth as usize))));
    }
    (!site.error.has_certain_edits() || !site.is(&[Code::UnclosedText])).then_some(proposals)
}

/// `read("n")`, `done = "true"`, `done = yes`, `case "a"` and `password == 1234`.
pub fn wrong_quotes(site: &Site) -> Option<Vec<Diagnostic>> {
    let codes = [
        Code::NotAPlace,
        Code::Mismatch,
        Code::UnknownName,
        Code::BadOperands,
        Code::FormatMismatch,
    ];
    if !site.is(&codes) || !(site.error.edits.is_empty() || site.is(&[Code::FormatMismatch])) {
        return None;
    }
    let distance = match site.is(&[Code::BadOperands]) {
        true if site.kind(-1) == Kind::Text => -1,
        is_operator => isize::from(is_operator),
    };
    let token = site.line.get(site.at.checked_add_signed(distance)?)?;
    let (written, span) = (site.text(token), token.span);
    let inside = written.trim_matches(['"', '\'']);
    let truth = match &*inside.to_lowercase() {
        "v" | "t" | "true" | "verdadeiro" | "verdade" | "sim" | "yes" => Some(Kind::True),
        "f" | "false" | "falso" | "no" => Some(Kind::False),
        _ => None,
    };
    let is_quoted = inside != written && !inside.is_empty();
    let before = site.kind(distance - 1);
    let is_tested = matches!(before, Kind::Equal | Kind::NotEqual | Kind::Case);
    let is_value = is_tested
        || matches!(before, Kind::Assign | Kind::Return)
        || matches!(site.kind(-2), Kind::If | Kind::While);
    let is_label = token.kind == Kind::Int && is_tested;
    let is_one = inside.chars().count() == 1 && !site.is(&[Code::FormatMismatch]);
    let plain = |own: String| site.bare().fix(span, own);
    let as_text = |own: String| plain(own).advise(Advice::DigitsAsText { digits: inside.into() });
    let empty = |own: &str| {
        (inside.trim().is_empty() && before == Kind::Assign)
            .then(|| plain(own.into()).advise(Advice::EmptyOfItsType))
    };
    let meant = [
        empty("0"),
        empty("0.0"),
        empty("' '"),
        truth.filter(|_| is_value).map(|kind| plain(site.spell(kind).into())),
        (is_quoted && is_one).then(|| plain(format!("'{inside}'"))),
        (is_quoted
            && inside
                .split([' ', ',', '+', '-', '*', '/'])
                .next()
                .is_some_and(|name| site.variable(name).is_some()))
        .then(|| plain(inside.into()).advise(Advice::NameWithoutQuotes)),
        (is_quoted
            && site.is(&[Code::Mismatch, Code::BadOperands])
            && inside.parse::<f64>().is_ok())
        .then(|| plain(inside.into()).advise(Advice::NumberWithoutQuotes)),
        (is_label && is_one).then(|| as_text(format!("'{inside}'"))),
        is_label.then(|| as_text(format!("\"{inside}\""))),
    ];
    Some(meant.into_iter().flatten().collect())
}

/// `int "n"`, where a name is due.
pub fn quoted_name(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_it =
        site.kind(0) == Kind::Text && site.error.arguments.first() == Some(&Term::Name.into());
    let name = site.text(site.token()).trim_matches('"');
    is_it.then(|| vec![site.bare().advise(Advice::NameWithoutQuotes).fix(site.token().span, name)])
}

/// `if ("n > 0")`, and `if ("yes")`.
pub fn quoted_condition(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_it = site.is(&[Code::NotACondition]) && site.error.span == site.token().span;
    let test = site.text(site.token()).strip_prefix('"')?.strip_suffix('"').filter(|_| is_it)?;
    super::or_advice(site.bare().advise(Advice::TextIsNoTest).fix(site.token().span, test))
}

/// `''`, for an empty text or for each `"` of a text.
pub fn empty_in_single_quotes(site: &Site) -> Option<Vec<Diagnostic>> {
    let first = site.token().span;
    let rest = first.to(site.source.line_around(first.start).after());
    let pairs = site.source.slice(rest).match_indices("''").map(|(at, _)| rest.start as usize + at);
    let proposal = site.bare().advise(Advice::Quote);
    let quoted = pairs.fold(proposal.clone(), |it, at| it.fix(Span::new(at, at + 2), "\""));
    (site.text(site.token()) == "''" && !site.error.has_certain_edits())
        .then(|| vec![proposal.fix(first, "\"\""), quoted])
}

/// A text between backticks or accents.
pub fn other_quotes(site: &Site) -> Option<Vec<Diagnostic>> {
    let mark = site.text(site.token()).chars().next().filter(|c| "`´¨«".contains(*c))?;
    let line = site.source.slice(site.token().span.to(span_of(site.line)?.after()));
    (line.matches([mark, '»']).count() == 2).then(|| vec![site.bare().advise(Advice::Quote)])
}

/// A text where a statement should be.
pub fn lone_text(site: &Site) -> Option<Vec<Diagnostic>> {
    let [text @ Token { kind: Kind::Text, .. }] = site.statement() else { return None };
    let words = site.text(text).strip_prefix('"')?.strip_suffix('"')?;
    let own = site.dialect.rules.written_output(&[Shown::Text(words)])?;
    let returned = site.bare().fix(text.span.before(), format!("{} ", site.spell(Kind::Return)));
    Some(vec![site.bare().advise(Advice::PrintIt).fix(text.span, own), returned])
}

/// `print("Hi)"` and `print"(Hi")`, where a quote and a parenthesis have changed places.
pub fn swapped_with_parenthesis(site: &Site) -> Option<Vec<Diagnostic>> {
    let swapped = |token: &Token| {
        let (text, Span { start, end }) = (site.text(token), token.span);
        let (span, own) = match text.matches('(').count().cmp(&text.matches(')').count()) {
            Ordering::Less if text.ends_with(")\"") => (Span { start: end - 2, end }, "\")"),
            Ordering::Less if text.ends_with(");\"") => (Span { start: end - 3, end }, "\");"),
            Ordering::Greater if text.starts_with("\"(") => (Span { start, end: start + 2 }, "(\""),
            _ => return None,
        };
        let (first, second) = site.source.slice(span).split_at(own.len() - 1);
        // The parenthesis may belong to the text, as in `:)`.
        let alternatives =
            Vec::from_iter((!site.error.edits.is_empty()).then(|| site.error.edits.clone()));
        Some(Diagnostic {
            alternatives,
            ..catalog::SwappedTokens { first, second }.at(span).fix(span, own)
        })
    };
    let texts = site.line.iter().filter(|it| it.kind == Kind::Text && site.error.code.is_syntax());
    Some(texts.filter_map(swapped).collect())
}
