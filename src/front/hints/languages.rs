//! A whole file in another language. That is one mistake, however many it would look like.

use crate::diagnostics::{Diagnostic, catalog};
use crate::language::Language;
use crate::source::{Source, Span};

/// The language that the file's first words show it to be in, and the first of those words.
pub fn evident_language(source: &Source) -> Option<(Language, Span)> {
    let opens_it =
        |&language: &Language| Some((language, opening(source, language.descriptor().opening?)?));
    Language::ALL.iter().find_map(opens_it)
}

/// `is_own` tells the language that the file is being read as.
pub fn other_language(source: &Source, is_own: impl Fn(Language) -> bool) -> Option<Diagnostic> {
    if let Some(span) = opening(source, ["algoritmo", "\""]) {
        return Some(catalog::VisuAlg.at(span));
    }
    let (language, span) = evident_language(source).filter(|found| !is_own(found.0))?;
    let (name, extension) = (language.name(), language.descriptor().extensions[0]);
    Some(catalog::OtherLanguage { name, extension, flag: name.to_lowercase() }.at(span))
}

fn opening(source: &Source, [word, mark]: [&str; 2]) -> Option<Span> {
    let first = past_comments(source.text());
    let start = source.text().len() - first.len();
    let (found, rest) = first.split_at_checked(word.len())?;
    let is_opening = found.eq_ignore_ascii_case(word) && past_comments(rest).starts_with(mark);
    is_opening.then(|| Span::new(start, start + word.len()))
}

fn past_comments(mut text: &str) -> &str {
    loop {
        text = text.trim_start();
        let end = match text.get(..2) {
            Some("//") => "\n",
            Some("/*") => "*/",
            _ => return text,
        };
        text = text[2..].split_once(end).map_or("", |(_, rest)| rest);
    }
}
