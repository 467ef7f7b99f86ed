//! Characters that are no part of the language.

use crate::diagnostics::{Advice, Argument, Diagnostic, catalog};
use crate::front::lex::{Lexer, Text, after, between, is_blank, rest_of_line};
use crate::front::token::Kind;
use crate::source::is_disruptive;
use nom::Input as _;
use nom::bytes::complete::{take_while, take_while1};

impl<'a> Lexer<'a> {
    pub fn stray(&mut self, text: Text<'a>, first: char) -> Text<'a> {
        let rest = text.take_from(first.len_utf8());
        let (ascii, kind) = match first {
            '−' | '–' | '—' | '‐' | '‑' => ("-", Kind::Minus),
            '×' | '∗' => ("*", Kind::Star),
            '÷' => ("/", Kind::Slash),
            '≤' => ("<=", Kind::LessEqual),
            '≥' => (">=", Kind::GreaterEqual),
            '≠' => ("!=", Kind::NotEqual),
            '←' => (self.lexicon.spell(Kind::Assign), Kind::Assign),
            '@' if self.lexicon.spelling(Kind::Entry).is_some() => {
                let rest = after(take_while(char::is_alphanumeric), rest).unwrap_or(rest);
                let (span, own) = (between(text, rest), self.lexicon.spell(Kind::Entry));
                let mistake = catalog::ForeignWord { found: self.source.slice(span), own }.at(span);
                let is_own = self.source.slice(span).eq_ignore_ascii_case(own);
                return self.reject(
                    mistake.suggest(Some(own)).certain_if(is_own),
                    Kind::Entry,
                    text,
                    rest,
                );
            }
            _ => {
                let is_junk = |c: char| {
                    !is_blank(c) && !c.is_alphanumeric() && (c == first || !c.is_ascii_graphic())
                };
                let rest = after(take_while1(is_junk), rest).unwrap_or(rest);
                // Junk tends to come in heaps, and one report for a line says it all.
                if self.previous_stray_line.replace(text.location_line())
                    == Some(text.location_line())
                {
                    self.push(Kind::Invalid, text, rest).is_damaged = true;
                    return rest;
                }
                let is_visible = !is_disruptive(first)
                    && unicode_width::UnicodeWidthChar::width(first) > Some(0);
                let shown = if is_visible {
                    Argument::quoted(&first.to_string())
                } else {
                    format!("U+{:04X}", u32::from(first)).into()
                };
                let mistake = catalog::StrayCharacter { character: shown }.at(between(text, rest));
                let (mistake, rest) = self.as_meant(mistake, text, rest);
                return self.reject(mistake, Kind::Invalid, text, rest);
            }
        };
        let mistake =
            catalog::Typographic { found: first.to_string(), own: ascii }.at(between(text, rest));
        self.reject(mistake.suggest(Some(ascii)).certain(), kind, text, rest)
    }

    /// Advises on `\\ a comment` and a loose `\n`, and gives what is left after them.
    fn as_meant(
        &self,
        mistake: Diagnostic,
        text: Text<'a>,
        rest: Text<'a>,
    ) -> (Diagnostic, Text<'a>) {
        let (advice, rest) = match text.chars().take(2).collect::<Vec<_>>()[..] {
            ['\\', '\\'] => {
                (Advice::CommentMark { own: self.lexicon.line_comment.into() }, rest_of_line(text))
            }
            ['\\', letter @ ('n' | 't')] => {
                (Advice::EscapeInside { escape: format!("\\{letter}").into() }, text.take_from(2))
            }
            _ => return (mistake, rest),
        };
        (mistake.advise(advice), rest)
    }
}
