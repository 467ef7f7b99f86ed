//! The places of a name, and whether another name can take them.

use crate::analysis::{Analysis, analyse};
use crate::front::check::Reference;
use crate::front::token::Kind;
use crate::options::Options;
use crate::source::{Source, printable};
use rustc_hash::FxHashMap;
use std::ops::Range;

crate::locale::phrases! {
    Refusal {
        NoName: "there is no declared name here to change to `{0}`", "não há aqui um nome declarado para trocar por `{0}`";
        Keyword: "`{0}` is a word of {lang} itself", "`{0}` é uma palavra reservada de {lang}";
        Spelling: "`{0}` is not a valid name in {lang}", "`{0}` não é um nome válido em {lang}";
        Clash: "`{0}` clashes with another name, or would break the program", "`{0}` conflita com outro nome, ou quebraria o programa";
    }
}

/// The name that touches `offset`.
pub(super) fn reference_at(analysis: &Analysis, offset: usize) -> Option<Reference> {
    let at = analysis.references.partition_point(|each| (each.span.end as usize) < offset);
    analysis.references.get(at).copied().filter(|each| each.span.start as usize <= offset)
}

/// Every place of the name at `offset`, its declaration too, in source order.
pub fn references(analysis: &Analysis, offset: usize) -> Vec<Range<usize>> {
    let target = reference_at(analysis, offset).map(|reference| reference.target);
    analysis
        .references
        .iter()
        .filter(|each| Some(each.target) == target)
        .map(|each| each.span.range())
        .collect()
}

/// For each name, the first that means the same.
fn meanings(analysis: &Analysis) -> Vec<usize> {
    let mut first = FxHashMap::default();
    analysis
        .references
        .iter()
        .enumerate()
        .map(|(at, each)| *first.entry(each.target).or_insert(at))
        .collect()
}

/// The places to write `name` in, or a sentence on why not. The renamed program is analysed, and
/// must give every name the meaning that it had, with no new error.
pub fn rename(
    analysis: &Analysis,
    offset: usize,
    name: &str,
    options: &Options,
) -> Result<Vec<Range<usize>>, String> {
    let refuse = |refusal: Refusal| {
        Err(refusal.phrase().fill(options.locale, options.language.name(), &[printable(name)]))
    };
    let (places, dialect) = (references(analysis, offset), analysis.dialect);
    if places.is_empty() {
        return refuse(Refusal::NoName);
    }
    if dialect.lexicon.keywords.iter().any(|keyword| keyword.0 == name)
        || dialect.rules.built_ins().contains(&name)
    {
        return refuse(Refusal::Keyword);
    }
    let mut mistakes = Default::default();
    let lexed = crate::front::lex::lex(
        &Source::from_text("", name.into()),
        &dialect.lexicon,
        &mut mistakes,
    );
    if !mistakes.has_no_errors()
        || !lexed
            .tokens
            .first()
            .is_some_and(|token| token.kind == Kind::Name && token.span.range() == (0..name.len()))
    {
        return refuse(Refusal::Spelling);
    }
    let (old, mut text, mut end) = (analysis.source.text(), String::new(), 0);
    for place in &places {
        text.extend([&old[std::mem::replace(&mut end, place.end)..place.start], name]);
    }
    let source = Source::from_text("", text + &old[end..]);
    let renamed = analyse(&source, options.language);
    if meanings(&renamed) != meanings(analysis)
        || renamed.diagnostics.error_count() > analysis.diagnostics.error_count()
    {
        return refuse(Refusal::Clash);
    }
    Ok(places)
}
