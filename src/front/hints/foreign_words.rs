//! Words that beginners bring from C, Python, Java and Portugol, and near misses of our own.

use crate::diagnostics::{Diagnostic, catalog};
use crate::front::lexicon::Lexicon;
use crate::front::token::Kind;
use crate::ir::Scalar;
use crate::source::Span;

#[rustfmt::skip]
const WORDS: &[(Kind, &[&str])] = &[
    (Kind::Type(Scalar::Int), &["int", "long", "short", "unsigned", "integer", "inteiro"]),
    (Kind::Type(Scalar::Float), &["float", "double", "real", "number"]),
    (Kind::Type(Scalar::Bool), &["bool", "boolean", "logico", "booleano"]),
    (Kind::Type(Scalar::Char), &["char", "caracter", "caractere"]),
    (Kind::Type(Scalar::Text), &["string", "str", "cadeia", "texto", "literal"]),
    (Kind::NoResult, &["void", "vazio", "proc", "procedure", "procedimento"]),
    (Kind::Function, &["fun", "def", "function", "func", "fn", "funcao"]),
    (Kind::Const, &["const", "final", "constante"]),
    (Kind::If, &["if", "se"]),
    (Kind::ElseIf, &["elif", "elsif", "elseif", "ceif", "senaose"]),
    (Kind::Else, &["else", "senao"]),
    (Kind::While, &["while", "enquanto"]),
    (Kind::For, &["for", "para"]),
    (Kind::Return, &["return", "retorne", "retorna", "retornar", "devolva", "devolve"]),
    (Kind::Break, &["break", "pare", "parar", "interrompa"]),
    (Kind::Continue, &["continue"]),
    (Kind::Case, &["case", "caso"]),
    (Kind::Print, &["print", "printf", "println", "puts", "write", "writeln", "escreva", "escreval", "imprima", "textOut", "cout", "log", "WriteLine"]),
    (Kind::Read, &["read", "scanf", "input", "gets", "readln", "leia", "lineIn", "cin"]),
    (Kind::Length, &["length", "len", "size", "sizeof", "tamanho"]),
    (Kind::True, &["true", "verdadeiro"]),
    (Kind::False, &["false", "falso"]),
    (Kind::And, &["and", "e"]),
    (Kind::Or, &["or", "ou"]),
    (Kind::Not, &["not", "nao"]),
    (Kind::Percent, &["mod"]),
];

/// The job that a word has in other languages.
pub fn token_kind(word: &str) -> Option<Kind> {
    let is_listed = |words: &[&str]| words.iter().any(|listed| listed.eq_ignore_ascii_case(word));
    WORDS.iter().find(|entry| is_listed(entry.1)).map(|entry| entry.0)
}

/// This language's token for a word from elsewhere, or for one of its keywords in the wrong case.
pub fn counterpart(word: &str, lexicon: &Lexicon) -> Option<Kind> {
    if let Some(keyword) =
        lexicon.keywords.iter().find(|keyword| keyword.0.eq_ignore_ascii_case(word))
    {
        return Some(keyword.1);
    }
    let has = |kind: &Kind| lexicon.spelling(*kind).is_some();
    match token_kind(word)? {
        Kind::Type(scalar) => lexicon.nearest_type(scalar).map(Kind::Type),
        Kind::NoResult => [Kind::Procedure, Kind::NoResult, Kind::Function].into_iter().find(has),
        kind => Some(kind).filter(has),
    }
}

/// Whether the type that `word` names elsewhere holds the same values as this language's `own`.
pub fn is_same_type(word: &str, own: Scalar) -> bool {
    match word.to_ascii_lowercase().as_str() {
        "long" => own == Scalar::Long,
        // VisuAlg's `caractere` is a whole text.
        "short" | "unsigned" | "caractere" | "caracteres" => false,
        _ => token_kind(word) != Some(Kind::Type(Scalar::Int)) || own != Scalar::Float,
    }
}

/// The keywords that `word` may have been meant to be, the likeliest first.
pub fn intended_keywords(word: &str, lexicon: &Lexicon) -> Vec<Kind> {
    if let Some(kind) = counterpart(word, lexicon) {
        return vec![kind];
    }
    let scored = |&(keyword, kind): &(&str, Kind)| Some((distance(word, keyword)?, kind));
    let mut near: Vec<(usize, Kind)> = lexicon.keywords.iter().filter_map(scored).collect();
    near.sort_by_key(|found| found.0);
    near.into_iter().map(|found| found.1).collect()
}

pub fn intended_keyword(word: &str, lexicon: &Lexicon) -> Option<Kind> {
    intended_keywords(word, lexicon).first().copied()
}

/// The candidate that is a slip of the fingers away from `word`, if any is.
pub fn closest<'a>(word: &str, candidates: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    // `grade4` beside `grade3` is one more variable, not a slip.
    let stem = |word: &str| Some(word.strip_suffix(|c: char| c.is_ascii_digit())?.to_owned());
    let others = candidates.filter(|&other| stem(word).is_none() || stem(word) != stem(other));
    let scored = others.filter_map(|candidate| Some((distance(word, candidate)?, candidate)));
    let scored: Vec<_> = scored.collect();
    let &(least, meant) = scored.iter().min_by_key(|found| found.0)?;
    // `grade` is as near to `grade1` as to `grade2`.
    let is_sibling = |&(distance, other): &(usize, &str)| {
        distance == least && other != meant && stem(other).is_some() && stem(other) == stem(meant)
    };
    (!scored.iter().any(is_sibling)).then_some(meant)
}

/// How many keystrokes apart two different words are, if they are near enough for a slip.
fn distance(word: &str, other: &str) -> Option<usize> {
    const LONGEST_COMPARED: usize = 64;
    let allowed = (word.len() / 3).min(2);
    if word == other || word.len() > LONGEST_COMPARED || word.len().abs_diff(other.len()) > allowed
    {
        return None;
    }
    let distance = strsim::osa_distance(&word.to_ascii_lowercase(), &other.to_ascii_lowercase());
    (distance <= allowed).then_some(distance)
}

/// Whether two words have the same letters, as after a swap of two keys.
pub fn is_anagram(word: &str, other: &str) -> bool {
    let sorted = |word: &str| {
        let mut letters = word.to_ascii_lowercase().into_bytes();
        letters.sort_unstable();
        letters
    };
    sorted(word) == sorted(other)
}

/// Whether these values read well with nothing between them. Python would put a space there.
pub fn need_no_separator(written: &[&str]) -> bool {
    let ends_apart = |value: &str| [" \"", "\\n\"", "\\t\""].iter().any(|end| value.ends_with(end));
    let starts_apart = |value: &str| ["\" ", "\"\\n"].iter().any(|start| value.starts_with(start));
    written.windows(2).all(|pair| ends_apart(pair[0]) || starts_apart(pair[1]))
}

/// Whether another language's word for output adds a line end.
pub fn ends_line(word: &str) -> bool {
    ["println", "puts", "writeln", "escreval", "log", "WriteLine"]
        .iter()
        .any(|listed| listed.eq_ignore_ascii_case(word))
}

/// Whether another language puts this word between a condition and its body.
pub fn opens_body(word: &str) -> bool {
    ["then", "do", "entao", "então", "faca", "faça"].contains(&word.to_lowercase().as_str())
}

/// Whether another language opens or closes a block with this word.
pub fn marks_block(word: &str) -> bool {
    let word = word.to_lowercase();
    let closed = word.strip_prefix("fim").or(word.strip_prefix("end"));
    matches!(&*word, "begin" | "inicio" | "início")
        || closed.is_some_and(|rest| {
            let rest = rest.trim_start_matches(['_', '-', ' ']);
            matches!(rest, "" | "algoritmo" | "escolha") || token_kind(rest).is_some()
        })
}

pub fn means_until(word: &str) -> bool {
    matches!(word, "until" | "ate" | "até")
}

/// The report on `3,14`. Before three digits, the comma may as well mark the thousands.
pub fn decimal_comma(number: Span, comma: Span) -> Diagnostic {
    let mistake = catalog::DecimalComma.at(number).fix(comma, ".");
    if number.end - comma.end == 3 { mistake.or_fix(comma, "") } else { mistake.certain() }
}
