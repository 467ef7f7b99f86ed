//! Quotes that are never closed, and those that a word processor has curled.

use crate::diagnostics::catalog;
use crate::front::lex::{Lexer, Text, after, between, rest_of_line};
use crate::front::token::Kind;
use nom::Input;
use nom::bytes::complete::take_till;
use nom::character::complete::{char, satisfy};

impl<'a> Lexer<'a> {
    pub fn unclosed(&mut self, text: Text<'a>, quote: char) -> Text<'a> {
        let mut rest = rest_of_line(text);
        let line = self.source.slice(between(text, rest));
        let kept = self.without_statement_end(line).len();
        let mut mistake =
            catalog::UnclosedText { quote: quote.to_string() }.at(between(text, rest));
        if let Some((at, is_certain)) = closing_place(&line[..kept]) {
            let has_code = [";", ")", "+", "::", "==", "#", "/*", self.lexicon.line_comment]
                .iter()
                .any(|symbol| line[..at].contains(symbol));
            let is_plain = !has_code && !line[..at].ends_with(['\'', '"']);
            let end = between(text, text.take_from(at)).after();
            mistake = mistake.fix(end, quote).certain_if(is_certain && is_plain && quote == '"');
        }
        if line.trim_end().ends_with(['{', '}']) {
            rest = text.take_from(kept);
        } else if let Some(next_line) = after(char('\n'), rest) {
            // A string that goes on in the next line is one mistake, not two.
            let end = rest_of_line(next_line);
            let next = self.source.slice(between(next_line, end));
            let is_last_quote = |(_, tail): (&str, &str)| {
                tail.trim_start().starts_with([')', ';', ',', '+']) || tail.is_empty()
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
    pub fn curly_quoted(&mut self, text: Text<'a>, opening: char) -> Text<'a> {
        let (quote, closers) =
            if matches!(opening, '‘' | '’') { ('\'', "‘’'") } else { ('"', "“”\"") };
        let inside = text.take_from(opening.len_utf8());
        let end = after(take_till(|c| closers.contains(c) || c == '\n'), inside).unwrap_or(inside);
        let rest = after(satisfy(|c| closers.contains(c)), end).unwrap_or(end);
        let straight = format!("{quote}{}{quote}", self.source.slice(between(inside, end)));
        let mistake = catalog::Typographic { found: opening.to_string(), own: quote.to_string() }
            .at(between(text, rest));
        let is_closed = rest.len() < end.len();
        self.reject(
            mistake.suggest(Some(straight)).certain_if(is_closed),
            Kind::Invalid,
            text,
            rest,
        )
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
