//! Splits text into coloured runs, line by line. One scanner serves the source and the C.

use crate::front::dialect::Lexicon;
use crate::front::token::Kind;
use crate::source::printable;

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

pub type Runs = Vec<(Class, String)>;

const C_KEYWORDS: [&str; 14] = [
    "static", "const", "if", "else", "while", "do", "for", "return", "break", "continue",
    "typedef", "struct", "sizeof", "inline",
];
const C_TYPES: [&str; 9] =
    ["void", "int", "int32_t", "long", "double", "unsigned", "char", "bool", "size_t"];

pub fn c(text: &str) -> Vec<Runs> {
    scan(text, "//", Some(("/*", "*/")), |word| match word {
        "true" | "false" => Class::Literal,
        _ if C_KEYWORDS.contains(&word) => Class::Keyword,
        _ if C_TYPES.contains(&word) => Class::Type,
        _ if word.starts_with("sy_") || word.starts_with("SY_") => Class::Helper,
        _ => Class::Plain,
    })
}

pub fn source(text: &str, lexicon: &Lexicon) -> Vec<Runs> {
    scan(text, lexicon.line_comment, lexicon.block_comment, |word| {
        match lexicon.keywords.iter().find(|keyword| keyword.0 == word).map(|keyword| keyword.1) {
            Some(Kind::Type(_) | Kind::Array) => Class::Type,
            Some(Kind::True | Kind::False) => Class::Literal,
            Some(_) => Class::Keyword,
            None => Class::Plain,
        }
    })
}

fn scan(
    text: &str,
    line_comment: &str,
    block_comment: Option<(&str, &str)>,
    classify: impl Fn(&str) -> Class,
) -> Vec<Runs> {
    let mut lines = vec![Runs::new()];
    let mut rest = text.strip_suffix('\n').unwrap_or(text);
    while let Some(first) = rest.chars().next() {
        let until = |is_end: fn(char) -> bool| rest.find(is_end).unwrap_or(rest.len());
        let (class, length) = match block_comment.filter(|(open, _)| rest.starts_with(open)) {
            Some((open, close)) => (
                Class::Comment,
                rest[open.len()..]
                    .find(close)
                    .map_or(rest.len(), |at| open.len() + at + close.len()),
            ),
            None if rest.starts_with(line_comment) => (Class::Comment, until(|c| c == '\n')),
            None if first == '"' || first == '\'' => (Class::Text, quoted_length(rest, first)),
            None if first.is_ascii_alphanumeric() || first == '_' => {
                let length = until(|c| !c.is_ascii_alphanumeric() && c != '_');
                (
                    if first.is_ascii_digit() { Class::Literal } else { classify(&rest[..length]) },
                    length,
                )
            }
            None => (Class::Plain, first.len_utf8()),
        };
        for (position, piece) in rest[..length].split('\n').enumerate() {
            lines.extend((position > 0).then(Runs::new));
            let (Some(runs), piece) = (lines.last_mut(), printable(piece).replace('\t', "    "))
            else {
                continue;
            };
            match runs.last_mut() {
                Some((last, text)) if *last == class => text.push_str(&piece),
                _ => runs.extend((!piece.is_empty()).then_some((class, piece))),
            }
        }
        rest = &rest[length..];
    }
    lines
}

fn quoted_length(text: &str, quote: char) -> usize {
    let mut is_escaped = false;
    for (at, c) in text.char_indices().skip(1) {
        if c == '\n' || (c == quote && !is_escaped) {
            return at + usize::from(c == quote);
        }
        is_escaped = c == '\\' && !is_escaped;
    }
    text.len()
}
