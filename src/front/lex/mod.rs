//! Text to tokens and comments, with nom over a located span.
//!
//! Each method takes the remaining text and returns what is left after its token. A mistake is
//! reported and, where the intent is plain, the token is repaired, so the parser sees good input.

mod number;
mod quoted;
mod symbols;
mod transliterate;
mod word;

use super::lexicon::Lexicon;
use super::token::{Comment, Kind, Token};
use crate::diagnostics::{Diagnostic, Diagnostics, catalog};
use crate::front::hints::braces;
use crate::ir::Placement;
use crate::source::{Line, Source, Span, Symbol, Symbols};
use nom::bytes::complete::{take_till, take_until, take_while};

use nom::{Input as _, Parser};
use rustc_hash::FxHashMap;
use symbols::{Spelling, Spellings, opens_with};

pub(super) type Text<'a> = nom_locate::LocatedSpan<&'a str>;

pub struct Lexed {
    /// Ends with [`Kind::End`].
    pub tokens: Vec<Token>,
    pub comments: Vec<Comment>,
    pub symbols: Symbols,
}

pub(super) struct Lexer<'a> {
    pub(super) source: &'a Source,
    pub(super) lexicon: &'static Lexicon,
    pub(super) diagnostics: &'a mut Diagnostics,
    pub(super) lexed: Lexed,
    /// The report on each badly formed name.
    misnamed: FxHashMap<&'a str, Diagnostic>,
    pub(super) previous_line: Line,
    pub(super) previous_stray_line: Option<Line>,
    spellings: Spellings,
}

pub fn lex(source: &Source, lexicon: &'static Lexicon, diagnostics: &mut Diagnostics) -> Lexed {
    let mut symbols = Symbols::default();
    // Keywords are interned first, so a symbol's number is its place in the keyword table.
    for (keyword, _) in lexicon.keywords {
        symbols.intern(keyword);
    }
    // Growing would copy the tokens of a large file again and again.
    let tokens = Vec::with_capacity(source.text().len() / 3);
    let mut lexer = Lexer {
        source,
        lexicon,
        diagnostics,
        lexed: Lexed { tokens, comments: Vec::new(), symbols },
        misnamed: FxHashMap::default(),
        previous_line: 0,
        previous_stray_line: None,
        spellings: Spellings::of(lexicon),
    };
    let mut rest = Text::new(source.text());
    loop {
        rest = after(take_while(is_blank), rest).unwrap_or(rest);
        let Some(first) = rest.chars().next() else { break };
        rest = lexer.token(rest, first);
    }
    lexer.report_misnamed();
    let mut lexed = lexer.lexed;
    let span = lexed.tokens.last().map_or(Span::default(), |last| last.span.after());
    lexed.tokens.push(Token {
        kind: Kind::End,
        span,
        symbol: Symbol::default(),
        starts_line: true,
        is_damaged: false,
    });
    braces::repair(&mut lexed.tokens, source, lexicon, lexer.diagnostics);
    lexed
}

/// White space, including the kinds that come with code pasted from a PDF.
pub(super) fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}')
}

/// What is left after `parser`, if it matches.
pub(super) fn after<'a>(
    mut parser: impl Parser<Text<'a>, Error = ()>,
    text: Text<'a>,
) -> Option<Text<'a>> {
    parser.parse(text).ok().map(|(rest, _)| rest)
}

pub(super) fn between(start: Text, rest: Text) -> Span {
    Span::new(start.location_offset(), rest.location_offset())
}

pub(super) fn rest_of_line(text: Text) -> Text {
    after(take_till(|c| c == '\n'), text).unwrap_or(text)
}

impl<'a> Lexer<'a> {
    fn token(&mut self, text: Text<'a>, first: char) -> Text<'a> {
        match first {
            '0'..='9' => self.number(text),
            '"' | '\'' => self.quoted(text, first),
            '“' | '”' | '„' | '‘' | '’' => self.curly_quoted(text, first),
            _ if first.is_alphabetic() || first == '_' => self.word(text),
            _ => self
                .comment(text)
                .or_else(|| self.symbol(text))
                .unwrap_or_else(|| self.stray(text, first)),
        }
    }

    pub(super) fn push(&mut self, kind: Kind, start: Text, rest: Text) -> &mut Token {
        let (span, line) = (between(start, rest), start.location_line());
        let starts_line = std::mem::replace(&mut self.previous_line, line) != line;
        let tokens = &mut self.lexed.tokens;
        tokens.push(Token {
            kind,
            span,
            symbol: Symbol::default(),
            starts_line,
            is_damaged: false,
        });
        tokens.last_mut().expect("a token was just pushed")
    }

    /// Reports a mistake, and lets the token stand as `kind`.
    pub(super) fn reject(
        &mut self,
        mistake: Diagnostic,
        kind: Kind,
        start: Text,
        rest: Text<'a>,
    ) -> Text<'a> {
        self.diagnostics.report(mistake);
        self.push(kind, start, rest).is_damaged = kind == Kind::Invalid;
        rest
    }

    fn comment(&mut self, text: Text<'a>) -> Option<Text<'a>> {
        let own = self.lexicon.line_comment;
        if opens_with(&text, own) {
            let body = text.take_from(own.len());
            let rest = rest_of_line(body);
            self.keep_comment(text, body, rest, rest);
            return Some(rest);
        }
        match self.lexicon.block_comment {
            Some((open, close)) if opens_with(&text, open) => {
                Some(self.block_comment(text, open, close))
            }
            _ => text.starts_with(['/', '#']).then(|| self.foreign_comment(text)).flatten(),
        }
    }

    pub(super) fn keep_comment(&mut self, start: Text, body: Text, body_end: Text, rest: Text) {
        let follows_code = start.location_line() == self.previous_line;
        let placement = if follows_code { Placement::Trailing } else { Placement::OwnLine };
        self.lexed.comments.push(Comment {
            span: between(start, rest),
            text: between(body, body_end),
            placement,
        });
    }

    fn block_comment(&mut self, text: Text<'a>, open: &str, close: &str) -> Text<'a> {
        let body = text.take_from(open.len());
        let Some(end) = after(take_until(close), body) else {
            let mistake = catalog::UnclosedComment { close }.at(between(text, body));
            return self.reject(mistake, Kind::Invalid, text, body).take_from(body.len());
        };
        let rest = end.take_from(close.len());
        self.keep_comment(text, body, end, rest);
        rest
    }

    fn symbol(&mut self, text: Text<'a>) -> Option<Text<'a>> {
        let Spelling { text: spelling, kind, is_foreign } = self.spellings.opening(&text)?;
        if kind == Kind::Dot && matches!(text.as_bytes(), [_, b'0'..=b'9', ..]) {
            return Some(self.number(text));
        }
        let rest = text.take_from(spelling.len());
        // What a foreign `!` applies to is the parser's to say.
        if is_foreign && kind != Kind::Not {
            let own = self.lexicon.spell(kind);
            let mistake = catalog::ForeignWord { found: spelling, own }.at(between(text, rest));
            let spaced = self.source.spaced(between(text, rest), own);
            return Some(self.reject(mistake.suggest(Some(spaced)).certain(), kind, text, rest));
        }
        self.push(kind, text, rest);
        Some(rest)
    }
}
