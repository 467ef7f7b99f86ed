//! String and character literals.

use super::{Lexer, Text, after, between, rest_of_line};
use crate::diagnostics::{Advice, Code, Term};
use crate::front::token::Kind;
use crate::ir::Scalar;
use crate::source::Span;
use nom::Input as _;
use nom::branch::alt;
use nom::bytes::complete::{take_till, take_till1};
use nom::character::complete::{char, none_of, satisfy};
use nom::combinator::recognize;
use nom::multi::many0_count;

impl<'a> Lexer<'a> {
    /// quoted = quote { character | "\" character } quote, on one line
    pub(super) fn quoted(&mut self, text: Text<'a>, quote: char) -> Text<'a> {
        let plain = take_till1(|c| c == quote || c == '\\' || c == '\n');
        let escape = recognize((char('\\'), none_of("\n")));
        let Some(rest) = after((char(quote), many0_count(alt((plain, escape))), char(quote)), text)
        else {
            return self.unclosed(text, quote);
        };
        let span = between(text, rest);
        let inside = Span { start: span.start + 1, end: span.end - 1 };
        let Some(value) = self.unescape(inside) else {
            self.push(Kind::Invalid, text, rest).is_damaged = true;
            return rest;
        };
        let has_characters = || self.lexicon.nearest_type(Scalar::Char).is_some();
        if quote == '\'' && (value.len() > 1 || !has_characters()) {
            let reason = match value.chars().count() {
                _ if !has_characters() => Term::NoCharacters,
                1 => Term::NotAscii,
                _ => Term::SeveralCharacters,
            };
            let inside = self.source.slice(inside).replace("\\\"", "\"").replace('"', "\\\"");
            let mistake = Code::BadCharacter.at(span).arg(reason);
            let is_for_a_char = matches!(self.lexed.tokens[..], [.., ty, _, _] if ty.kind == Kind::Type(Scalar::Char));
            let mistake = match self.lexicon.spelling(Kind::Type(Scalar::Text)) {
                Some(own) if is_for_a_char => mistake.advise(Advice::AsString, [own.into()]),
                _ => mistake.fix(span, format!("\"{inside}\"")).certain(),
            };
            return self.reject(mistake, Kind::Invalid, text, rest);
        }
        let symbol = self.lexed.symbols.intern(&value);
        self.push(if quote == '"' { Kind::Text } else { Kind::Char }, text, rest).symbol = symbol;
        rest
    }

    fn unclosed(&mut self, text: Text<'a>, quote: char) -> Text<'a> {
        let mut rest = rest_of_line(text);
        let line = self.source.slice(between(text, rest));
        let kept = self.without_statement_end(line).len();
        let mut mistake = Code::UnclosedText.at(between(text, rest)).arg(quote.to_string());
        if let Some((at, is_certain)) = closing_place(&line[..kept]) {
            let has_code = [";", ")", "+", "::", "==", "#", "/*", self.lexicon.line_comment]
                .iter()
                .any(|symbol| line[..at].contains(symbol));
            mistake = mistake
                .fix(between(text, text.take_from(at)).after(), quote)
                .certain_if(is_certain && !has_code && quote == '"');
        }
        if line.trim_end().ends_with(['{', '}']) {
            rest = text.take_from(kept);
        } else if let Some(next_line) = after(char('\n'), rest) {
            // A string that goes on in the next line is one mistake, not two.
            let end = rest_of_line(next_line);
            let next = self.source.slice(between(next_line, end));
            let is_last_quote = |(_, tail): (&str, &str)| {
                tail.trim_start().starts_with([')', ';', ',']) || tail.is_empty()
            };
            if quote == '"'
                && next.matches('"').count() == 1
                && next.split_once('"').is_some_and(is_last_quote)
            {
                rest = end;
                mistake.edits.clear();
            }
        }
        self.reject(mistake, Kind::Invalid, text, rest)
    }

    /// The rest of a line from an unclosed quote, less what probably closes its statement.
    fn without_statement_end(&self, line: &'a str) -> &'a str {
        let is_terminator = |text: &&str| {
            *text == self.lexicon.spell(Kind::Terminator)
                || self.lexicon.symbols.contains(&(*text, Kind::Terminator))
        };
        let terminators: Vec<&str> = [";", "#", "."].into_iter().filter(is_terminator).collect();
        let without_terminator =
            |code: &'a str| terminators.iter().find_map(|end| code.trim_end().strip_suffix(end));
        let ends_statement = |code: &&'a str| {
            without_terminator(code).is_some() || code.trim_end().ends_with([')', '{', '}'])
        };
        let mut before_comments =
            line.match_indices(self.lexicon.line_comment).map(|(at, _)| &line[..at]);
        let code = before_comments.find(ends_statement).unwrap_or(line);
        let code = code.trim_end_matches(['{', '}', ' ', '\t']);
        without_terminator(code).unwrap_or(code).trim_end_matches(')')
    }

    /// A literal that a word processor has "improved".
    pub(super) fn curly_quoted(&mut self, text: Text<'a>, opening: char) -> Text<'a> {
        let (quote, closers) =
            if matches!(opening, '‘' | '’') { ('\'', "‘’'") } else { ('"', "“”\"") };
        let inside = text.take_from(opening.len_utf8());
        let end = after(take_till(|c| closers.contains(c) || c == '\n'), inside).unwrap_or(inside);
        let rest = after(satisfy(|c| closers.contains(c)), end).unwrap_or(end);
        let straight = format!("{quote}{}{quote}", self.source.slice(between(inside, end)));
        let mistake = Code::Typographic
            .at(between(text, rest))
            .arg(opening.to_string())
            .arg(quote.to_string());
        let is_closed = rest.len() < end.len();
        self.reject(
            mistake.suggest(Some(straight)).certain_if(is_closed),
            Kind::Invalid,
            text,
            rest,
        )
    }

    /// The value of a literal's inside; `None` after reporting its first bad escape.
    fn unescape(&mut self, inside: Span) -> Option<String> {
        let written = self.source.slice(inside);
        let mut value = String::with_capacity(written.len());
        let mut characters = written.char_indices().peekable();
        while let Some((at, c)) = characters.next() {
            if c != '\\' {
                value.push(c);
                continue;
            }
            let (_, escaped) = characters.next()?;
            let is_octal = characters.peek().is_some_and(|next| next.1.is_ascii_digit());
            match escaped {
                'n' => value.push('\n'),
                't' => value.push('\t'),
                'r' => value.push('\r'),
                'a' => value.push('\x07'),
                'b' => value.push('\x08'),
                'f' => value.push('\x0c'),
                'v' => value.push('\x0b'),
                '\\' | '\'' | '"' | '?' => value.push(escaped),
                '0' if !is_octal => {}
                _ => {
                    let length = 1 + escaped.len_utf8() + usize::from(escaped == '0');
                    let start = inside.start as usize + at;
                    let span = Span::new(start, start + length);
                    let mistake = Code::BadEscape.at(span).arg(self.source.slice(span));
                    self.diagnostics.report(mistake.fix(span.before(), "\\"));
                    return None;
                }
            }
        }
        Some(value)
    }
}

/// Where the quote of an unclosed literal belongs, which is before any arguments that follow it,
/// and whether that is certain. With no text at all, it is the opening quote that is missing.
fn closing_place(literal: &str) -> Option<(usize, bool)> {
    if literal.len() == 1 || literal[1..].starts_with([',', ')']) {
        return None;
    }
    if let Some(at) = literal.rfind("\\n,") {
        return Some((at + 2, true));
    }
    let last_directive = literal.rfind('%').unwrap_or(0);
    let places = literal.replace("%%", "").matches('%').count();
    let commas: Vec<usize> =
        literal.match_indices(',').map(|(at, _)| at).filter(|&at| at > last_directive).collect();
    Some(match commas.len().checked_sub(places) {
        _ if places == 0 => (literal.len(), commas.is_empty() || literal.ends_with("\\n")),
        Some(spare) => (commas[spare], spare == 0),
        None => (literal.len(), false),
    })
}
