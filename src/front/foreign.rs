//! Words that beginners bring from C, Python, Java and Portugol, and near misses of our own.

use super::lexicon::Lexicon;
use super::token::Kind;
use crate::ir::Scalar;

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
    (Kind::Return, &["return", "retorne", "retorna"]),
    (Kind::Break, &["break", "pare", "interrompa"]),
    (Kind::Continue, &["continue"]),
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
pub fn job(word: &str) -> Option<Kind> {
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
    match job(word)? {
        Kind::Type(scalar) => lexicon.nearest_type(scalar).map(Kind::Type),
        Kind::NoResult => [Kind::Procedure, Kind::NoResult, Kind::Function].into_iter().find(has),
        kind => Some(kind).filter(has),
    }
}

/// The keyword that `word` was probably meant to be.
pub fn intended_keyword(word: &str, lexicon: &Lexicon) -> Option<Kind> {
    counterpart(word, lexicon).or_else(|| {
        let nearest = closest(word, lexicon.keywords.iter().map(|keyword| keyword.0))?;
        lexicon.keywords.iter().find(|keyword| keyword.0 == nearest).map(|keyword| keyword.1)
    })
}

/// The candidate that is a slip of the fingers away from `word`, if any is.
pub fn closest<'a>(word: &str, candidates: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    const LONGEST_COMPARED: usize = 64;
    if word.len() > LONGEST_COMPARED {
        return None;
    }
    let allowed = (word.len() / 3).min(2);
    let lower = word.to_ascii_lowercase();
    let distance = |candidate: &str| strsim::osa_distance(&lower, &candidate.to_ascii_lowercase());
    let near = candidates
        .filter(|candidate| *candidate != word && candidate.len().abs_diff(word.len()) <= allowed);
    let best =
        near.map(|candidate| (distance(candidate), candidate)).min_by_key(|found| found.0)?;
    (best.0 <= allowed).then_some(best.1)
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
            matches!(rest, "" | "algoritmo") || job(rest.trim_start_matches('_')).is_some()
        })
}

pub fn means_until(word: &str) -> bool {
    matches!(word, "until" | "ate" | "até")
}
