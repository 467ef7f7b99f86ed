//! The quick way through a file. Nearly all of one is blanks, ASCII words, whole numbers and
//! symbols with nothing wrong, and a run of those is taken straight from the bytes. Whatever may
//! need more thought ends the run, and goes to the full rules.

use super::{Lexer, Text};
use crate::front::dialect::{Lexicon, SHARED_SYMBOLS};
use crate::front::token::Kind;
use crate::source::{Span, Symbol};
use nom::Input as _;

/// For each ASCII character, the spellings that start with it, in the order that they are tried.
/// One with no kind is left to the full rules.
pub struct Spellings([Vec<(&'static [u8], Option<Kind>)>; 128]);

impl Spellings {
    pub fn of(lexicon: &Lexicon) -> Spellings {
        let block_comment = lexicon.block_comment.map(|(open, _)| open);
        let comments = [lexicon.line_comment, "/*", "//", "#"].into_iter().chain(block_comment);
        let own = lexicon.symbols.iter().map(|&(spelling, kind)| (spelling, Some(kind)));
        let shared = SHARED_SYMBOLS.iter().map(|&(spelling, kind)| {
            // A point may start a number.
            let is_plain = kind != Kind::Dot && !lexicon.is_foreign(spelling, kind);
            (spelling, is_plain.then_some(kind))
        });
        let mut table = Spellings(std::array::from_fn(|_| Vec::new()));
        for (spelling, kind) in comments.map(|open| (open, None)).chain(own).chain(shared) {
            if let Some(entries) = table.0.get_mut(usize::from(spelling.as_bytes()[0])) {
                entries.push((spelling.as_bytes(), kind));
            }
        }
        table
    }

    /// The kind and length of the symbol that opens `bytes`.
    fn find(&self, bytes: &[u8]) -> Option<(Kind, usize)> {
        let is_next =
            |spelling: &[u8]| (1..spelling.len()).all(|at| bytes.get(at) == spelling.get(at));
        let entries = self.0.get(usize::from(bytes[0]))?;
        let &(spelling, kind) = entries.iter().find(|entry| is_next(entry.0))?;
        Some((kind?, spelling.len()))
    }
}

fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || !byte.is_ascii()
}

fn count_while(bytes: &[u8], test: impl Fn(u8) -> bool) -> usize {
    bytes.iter().position(|&byte| !test(byte)).unwrap_or(bytes.len())
}

impl<'a> Lexer<'a> {
    pub(super) fn plain_run(&mut self, text: Text<'a>) -> Text<'a> {
        let bytes = self.source.text().as_bytes();
        let (mut at, mut line) = (text.location_offset(), text.location_line());
        while let Some(&first) = bytes.get(at) {
            let unnamed = |(kind, length)| (kind, length, Symbol::default());
            let found = match first {
                b' ' | b'\t' | b'\n' => {
                    line += u32::from(first == b'\n');
                    at += 1;
                    continue;
                }
                b'a'..=b'z' | b'A'..=b'Z' => self.plain_word(at),
                b'0'..=b'9' => plain_number(&bytes[at..]).map(unnamed),
                _ => self.spellings.find(&bytes[at..]).map(unnamed),
            };
            let Some((kind, length, symbol)) = found else { break };
            self.push_at(kind, Span::new(at, at + length), line).symbol = symbol;
            at += length;
        }
        text.take_from(at - text.location_offset())
    }

    fn plain_word(&mut self, at: usize) -> Option<(Kind, usize, Symbol)> {
        let text = self.source.text();
        let length = count_while(&text.as_bytes()[at..], is_word_byte);
        let word = &text[at..at + length];
        let symbol = self.lexed.symbols.find(word)?;
        let kind = self.word_kinds.get(symbol.index()).copied().flatten()?;
        Some((kind, length, symbol))
    }
}

fn plain_number(bytes: &[u8]) -> Option<(Kind, usize)> {
    let length = count_while(bytes, |byte| byte.is_ascii_digit());
    let goes_on = bytes.get(length).is_some_and(|&next| next == b'.' || is_word_byte(next));
    (!goes_on).then_some((Kind::Int, length))
}

#[cfg(test)]
mod tests {
    use super::super::{Lexed, lex, lex_with};
    use super::*;
    use crate::diagnostics::Diagnostics;
    use crate::{Language::*, Source};

    const PIECES: &str = "a|a|ab|B|_x|é|e|7|10|.|.5| | |\n|\t|\u{a0}|/|*|#|@|\"|'|\\|−|≤";

    #[test]
    fn the_quick_way_gives_what_the_full_rules_give() {
        let mut random = fastrand::Rng::with_seed(0);
        let shown = |lexed: Lexed, diagnostics: &Diagnostics| {
            format!("{:?} {:?} {diagnostics:?}", lexed.tokens, lexed.comments)
        };
        for language in [Softy, Grace, Hi, Cida, Tcnpl] {
            let (dialect, lexicon) = (language.dialect(), &language.dialect().lexicon);
            let tokens = lexicon.keywords.iter().chain(lexicon.symbols).chain(SHARED_SYMBOLS);
            let others = PIECES.split('|').cycle().take(100).chain([lexicon.line_comment]);
            let pieces: Vec<&str> = tokens.map(|entry| entry.0).chain(others).collect();
            for _ in 0..2000 {
                let text: String = (0..20).map(|_| pieces[random.usize(..pieces.len())]).collect();
                let source = Source::decode("noise", text.as_bytes()).unwrap();
                let (mut quick, mut full) = Default::default();
                assert_eq!(
                    shown(lex(&source, dialect, &mut quick), &quick),
                    shown(lex_with(&source, dialect, &mut full, |_, text| text), &full),
                    "{language:?}: {text}"
                );
            }
        }
    }
}
