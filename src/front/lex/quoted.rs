//! String and character literals.

use super::{Lexer, Text, after, between};
use crate::diagnostics::{Advice, Diagnostic, Term, catalog};
use crate::front::token::Kind;
use crate::ir::{Alphabet, Scalar};
use crate::source::Span;
use nom::branch::alt;
use nom::bytes::complete::take_till1;
use nom::character::complete::{char, none_of};
use nom::combinator::recognize;
use nom::multi::many0_count;

impl<'a> Lexer<'a> {
    /// quoted = quote { character | "\" character } quote, on one line
    pub(in crate::front) fn quoted(&mut self, text: Text<'a>, quote: char) -> Text<'a> {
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
        let is_one_character = match self.lexicon.alphabet {
            Alphabet::Bytes => value.len() <= 1,
            Alphabet::Unicode => value.chars().count() <= 1 && !inside.range().is_empty(),
        };
        if quote == '\'' && !(is_one_character && has_characters()) {
            let reason = match value.chars().count() {
                _ if !has_characters() => Term::NoCharacters,
                0 => Term::NoEmptyCharacter,
                1 => Term::NotAscii,
                _ => Term::SeveralCharacters,
            };
            let inside = self.source.slice(inside).replace("\\\"", "\"").replace('"', "\\\"");
            let mistake = catalog::BadCharacter { reason }.at(span);
            let is_for_a_char = matches!(self.lexed.tokens[..], [.., ty, _, _] if ty.kind == Kind::Type(Scalar::Char));
            let mistake = match self.lexicon.spelling(Kind::Type(Scalar::Text)) {
                _ if value.is_empty() => mistake.fix(span, "' '"),
                Some(own) if is_for_a_char => mistake.advise(Advice::AsString { ty: own.into() }),
                // A bracket with no partner may have been meant for outside the quotes.
                _ => mistake
                    .fix(span, format!("\"{inside}\""))
                    .certain_if(inside.matches('(').count() == inside.matches(')').count()),
            };
            return self.reject(mistake, Kind::Invalid, text, rest);
        }
        let symbol = self.lexed.symbols.intern(&value);
        self.push(if quote == '"' { Kind::Text } else { Kind::Char }, text, rest).symbol = symbol;
        rest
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
                    let mistake = catalog::BadEscape { escape: self.source.slice(span) }.at(span);
                    let opens_line = at == 0 || value.ends_with('\n');
                    let line_break = |mistake: Diagnostic| mistake.advise(Advice::LineBreakEscape);
                    let backslash = Span::new(start, start + 1);
                    self.diagnostics.report(match escaped {
                        'N' => line_break(mistake).fix(span, "\\n"),
                        _ if opens_line => line_break(mistake).fix(backslash.after(), "n"),
                        _ => mistake.fix(span.before(), "\\"),
                    });
                    return None;
                }
            }
        }
        Some(value)
    }
}
