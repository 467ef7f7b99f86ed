//! Splits text into coloured runs, line by line, from its tokens. The same lexer reads the C.

use crate::analysis::Analysis;
use crate::diagnostics::Diagnostics;
use crate::front::lexicon::{Lexicon, NameForm, NumberForm};
use crate::front::token::{Comment, Kind, Token};
use crate::ir::{Alphabet, Type};
use crate::source::{Source, Span, printable};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Class {
    Plain,
    Keyword,
    Type,
    Literal,
    Text,
    Comment,
    /// Part of our runtime.
    Helper,
}

impl Class {
    /// Its name in `page.css`.
    pub fn name(self) -> Option<&'static str> {
        Some(match self {
            Class::Plain => return None,
            Class::Keyword => "keyword",
            Class::Type => "type",
            Class::Literal => "literal",
            Class::Text => "text",
            Class::Comment => "comment",
            Class::Helper => "helper",
        })
    }
}

pub type Runs = Vec<(Class, String)>;

#[rustfmt::skip]
static C: Lexicon = Lexicon {
    keywords: &[
        ("static", Kind::Do), ("const", Kind::Do), ("if", Kind::Do), ("else", Kind::Do),
        ("while", Kind::Do), ("do", Kind::Do), ("for", Kind::Do), ("return", Kind::Do),
        ("break", Kind::Do), ("continue", Kind::Do), ("goto", Kind::Do), ("typedef", Kind::Do),
        ("struct", Kind::Do), ("sizeof", Kind::Do), ("inline", Kind::Do),
        ("switch", Kind::Do), ("case", Kind::Do), ("default", Kind::Do), ("enum", Kind::Do),
        ("void", Kind::Array), ("int", Kind::Array),  ("long", Kind::Array),
        ("double", Kind::Array), ("unsigned", Kind::Array), ("char", Kind::Array),
        ("bool", Kind::Array), ("size_t", Kind::Array), ("true", Kind::True), ("false", Kind::False),
    ],
    symbols: &[("#", Kind::Tilde)],
    long_forms: &[],
    written_constant: None,
written_reference: None,
    line_comment: "//",
    block_comment: Some(("/*", "*/")),
    names: NameForm::LikeC,
    longest_name: usize::MAX,
    numbers: NumberForm::Scientific,
    whole_number: Type::INT,
    alphabet: Alphabet::Bytes,
    editor_comment: None,
    levels: &[],
};

pub fn c(text: &str) -> Vec<Runs> {
    let source = Source::from_text("", text.to_owned());
    let lexed = crate::front::lex::lex(&source, &C, &mut Diagnostics::default());
    let is_helper = |word: &str| word.starts_with("sy_") || word.starts_with("SY_");
    let classes = classes(&source, &lexed.tokens, &lexed.comments);
    lines(
        &source,
        classes.map(|(span, class)| {
            (span, if is_helper(source.slice(span)) { Class::Helper } else { class })
        }),
    )
}

pub fn highlighted(analysis: &Analysis) -> Vec<Runs> {
    let (source, lexicon) = (analysis.source, &analysis.dialect.lexicon);
    let mut lines = lines(source, classes(source, &analysis.tokens, &analysis.comments));
    for comment in analysis.comments.iter().filter(|each| lexicon.is_editor_comment(each, source)) {
        let [first, last] =
            [comment.span.start, comment.span.end - 1].map(|at| source.line(at) as usize);
        lines[first - 1..last]
            .iter_mut()
            .for_each(|runs| runs.retain(|run| run.0 != Class::Comment));
    }
    lines
}

/// Tokens and comments, in source order.
pub fn classes(
    source: &Source,
    tokens: &[Token],
    comments: &[Comment],
) -> impl Iterator<Item = (Span, Class)> + use<> {
    let class = |token: &Token| match (token.kind, source.slice(token.span).as_bytes()) {
        (Kind::Name, _) => Class::Plain,
        (Kind::Type(_) | Kind::Array, _) => Class::Type,
        (Kind::True | Kind::False, _) | (_, [b'0'..=b'9', ..]) => Class::Literal,
        (_, [b'"' | b'\'', ..]) => Class::Text,
        (_, [.., last]) if last.is_ascii_alphabetic() => Class::Keyword,
        _ => Class::Plain,
    };
    let mut all: Vec<_> = tokens.iter().map(|token| (token.span, class(token))).collect();
    all.extend(comments.iter().map(|comment| (comment.span, Class::Comment)));
    all.sort_by_key(|each| each.0);
    all.into_iter()
}

fn lines(source: &Source, classes: impl Iterator<Item = (Span, Class)>) -> Vec<Runs> {
    let (mut lines, mut start) = (vec![Runs::new()], 0);
    let end = source.text().strip_suffix('\n').unwrap_or(source.text()).len();
    for (span, class) in classes.chain([(Span::new(end, end), Class::Plain)]) {
        let own = span.range().start.clamp(start, end)..span.range().end.clamp(start, end);
        for (range, class) in [(start..own.start, Class::Plain), (own.clone(), class)] {
            for (position, piece) in source.text()[range].split('\n').enumerate() {
                lines.extend((position > 0).then(Runs::new));
                let (Some(runs), piece) =
                    (lines.last_mut(), printable(piece).replace('\t', "    "))
                else {
                    continue;
                };
                match runs.last_mut() {
                    Some((last, text)) if *last == class => text.push_str(&piece),
                    _ => runs.extend((!piece.is_empty()).then_some((class, piece))),
                }
            }
        }
        start = own.end;
    }
    lines
}
