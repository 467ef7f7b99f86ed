//! A symbol that came out as the other character of its key, or as that of the key beside it.

use super::Site;
use crate::diagnostics::{Code, Diagnostic, catalog};
use crate::front::token::{self, Kind};
use crate::source::Span;

/// What was typed and what was meant, on Brazilian and American keyboards.
const KEYS: [(char, &str); 9] = [
    ('9', "("),
    ('0', ")"),
    ('8', "*"),
    ('1', "!"),
    ('_', "="),
    ('_', "-"),
    ('.', ">"),
    ('ç', ";"),
    ('/', ";"),
];

/// `read9n)`, `print("hi"0` and `read(n)ç`.
pub fn missed_key(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_suspect = |&at: &usize| {
        let (token, previous) = (&site.line[at], site.line[..at].last());
        match token.kind {
            Kind::Name => site.is_unique(token),
            // Anywhere else, a digit is the number that it seems.
            Kind::Int => {
                let is_glued = previous.is_some_and(|it| it.span.touches(token.span))
                    || site.line.get(at + 1).is_some_and(|next| next.kind == Kind::Assign);
                site.text(token).len() == 1
                    && is_glued
                    && previous.is_some_and(|it| token::are_side_by_side(it, token))
            }
            _ => at == site.at && site.text(token).chars().count() == 1,
        }
    };
    let near = site.at.saturating_sub(1)..site.line.len().min(site.at + 1);
    let characters = near.filter(is_suspect).flat_map(|at| {
        let start = site.line[at].span.start as usize;
        site.text(&site.line[at]).char_indices().map(move |(offset, it)| (start + offset, it))
    });
    let proposals = characters.flat_map(|(start, typed)| {
        let span = Span::new(start, start + typed.len_utf8());
        let is_last = site.line.last().is_some_and(|last| last.span == span)
            && !site.dialect.terminator().is_empty();
        KEYS.iter().filter(move |key| key.0 == typed && (key.1 != ";" || is_last)).map(
            move |&(_, meant)| {
                catalog::WrongToken { found: site.source.slice(span), meant }
                    .at(span)
                    .fix(span, meant)
            },
        )
    });
    (site.error.code.is_syntax() && !site.is(&[Code::ReservedWord]))
        .then(|| proposals.take(4).collect())
}
