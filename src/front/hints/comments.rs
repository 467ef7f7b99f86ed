//! Other languages' comments, and the lines of C's preprocessor.

use crate::diagnostics::{Advice, Diagnostic, catalog};
use crate::front::lex::{Lexer, Text, after, between, rest_of_line};
use crate::front::token::Kind;
use crate::ir::Scalar;
use crate::source::Span;
use nom::Input;
use nom::bytes::complete::take_until;

impl<'a> Lexer<'a> {
    /// Another language's comment, or a C preprocessor line: reported, then skipped.
    pub fn foreign_comment(&mut self, text: Text<'a>) -> Option<Text<'a>> {
        let own = self.lexicon.line_comment;
        let foreign = |rest| catalog::ForeignComment { own }.at(between(text, rest));
        // Returns the report on a comment that runs to the end of the line.
        let to_line_end = |lexer: &mut Self, marker: usize, is_certain: bool| {
            let (body, rest) = (text.take_from(marker), rest_of_line(text));
            lexer.keep_comment(text, body, rest, rest);
            (foreign(body).suggest(Some(own)).certain_if(is_certain), rest)
        };
        let directives = ["#include", "#define", "#pragma"];
        let (mistake, rest) = if text.starts_with("/*") {
            let body = text.take_from(2);
            match after(take_until("*/"), body) {
                Some(end) => {
                    let rest = end.take_from(2);
                    self.keep_comment(text, body, end, rest);
                    let ends_line = rest.trim_start_matches([' ', '\t']).starts_with('\n');
                    let marked =
                        |line: &str| format!("{own} {}", line.trim().trim_start_matches("* "));
                    let inside = self.source.slice(between(body, end));
                    let lines: Vec<String> = inside.trim().lines().map(marked).collect();
                    (foreign(rest).suggest(ends_line.then(|| lines.join("\n"))).certain(), rest)
                }
                None => to_line_end(self, 2, false),
            }
        } else if text.starts_with("//") {
            // After a value, it may be Python's division.
            let is_after_statement = text.location_line() != self.previous_line
                || self.lexed.tokens.last().is_some_and(|last| {
                    matches!(last.kind, Kind::Terminator | Kind::Open | Kind::Close)
                });
            to_line_end(self, 2, is_after_statement)
        } else if !text.starts_with('#') {
            return None;
        } else if let Some(directive) = directives.iter().find(|name| text.starts_with(**name)) {
            let line = self.source.slice(between(text, rest_of_line(text)));
            let comment = [own, "//", "/*"].iter().filter_map(|marker| line.find(marker)).min();
            let rest = text.take_from(line[..comment.unwrap_or(line.len())].trim_end().len());
            let span = between(text, rest);
            let mistake = catalog::Directive { directive: *directive }.at(span).certain();
            match *directive {
                "#define" => (self.as_constant(mistake, span), rest),
                _ => (mistake.suggest(Some("")), rest),
            }
        } else if self.lexicon.symbols.iter().all(|symbol| symbol.0 != "#") {
            let is_conditional = ["#if", "#el", "#endif"].iter().any(|word| text.starts_with(word));
            to_line_end(self, 1, !is_conditional)
        } else {
            return None;
        };
        self.diagnostics.report(mistake);
        Some(rest)
    }

    /// `#define N 10`, where constants are declared as in C.
    fn as_constant(&self, mistake: Diagnostic, line: Span) -> Diagnostic {
        let words: Vec<&str> = self.source.slice(line).split_whitespace().collect();
        let (&[_, name, value], Some(written)) = (&words[..], self.lexicon.written_constant) else {
            return mistake;
        };
        let is_number =
            value.starts_with(|c: char| c.is_ascii_digit()) && value.parse::<f64>().is_ok();
        let is_octal = value.len() > 1 && value.starts_with('0') && !value.contains('.');
        let scalar = if value.contains('.') { Scalar::Float } else { Scalar::Int };
        let own = written([self.lexicon.spell(Kind::Type(scalar)), name, value]);
        mistake
            .advise(Advice::Instead { text: own.as_str().into() })
            .suggest((is_number && !is_octal).then_some(own))
    }
}
