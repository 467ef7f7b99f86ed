//! Puts a diagnostic into words.

use super::{Argument, Diagnostic, Term};
use crate::locale::Phrase;
use crate::options::Options;
use crate::source::Span;

/// A diagnostic in one locale.
pub struct Worded<'a> {
    pub diagnostic: &'a Diagnostic,
    pub message: String,
    pub related: Vec<(Span, String)>,
    pub help: Option<String>,
}

pub fn word<'a>(diagnostic: &'a Diagnostic, options: &Options) -> Worded<'a> {
    let (locale, language) = (options.locale, options.language.name());
    let fill_in = |phrase: Phrase, arguments: &[(&str, &Argument)]| {
        let text = |argument: &Argument| match argument {
            Argument::Plain(text) => text.clone(),
            Argument::Quoted(text) => format!("`{text}`"),
            Argument::Term(term) => term.phrase().text(locale).to_owned(),
        };
        let mut texts: Vec<_> =
            arguments.iter().map(|&(name, value)| (name, text(value))).collect();
        texts.push(("lang", language.into()));
        phrase.fill_with(locale, |gap| Some(&texts.iter().find(|each| each.0 == gap)?.1))
    };
    let entry = diagnostic.code.entry();
    let arguments: Vec<_> = entry.parameters.iter().copied().zip(&diagnostic.arguments).collect();
    let fill = |phrase: Phrase| fill_in(phrase, &arguments);
    let advice = diagnostic.advice.as_ref().map(|advice| {
        let (phrase, own) = advice.parts();
        fill_in(phrase, &own)
    });
    let related = diagnostic.related.iter().filter_map(|related| {
        Some((related.span, fill(related.label.map(Term::phrase).or(entry.related)?)))
    });
    let for_edits = entry.fix.or(entry.help).unwrap_or(Term::WriteThis.phrase());
    let help = if diagnostic.edits.is_empty() { entry.help } else { Some(for_edits) };
    let term = |term: Term| fill(term.phrase());
    let help = match advice.or(help.map(fill)) {
        help if diagnostic.edits.is_empty() || diagnostic.has_certain_edits() => help,
        _ if !diagnostic.alternatives.is_empty() => Some(term(Term::SeveralFit)),
        Some(help) if help != term(Term::WriteThis) => {
            Some(Term::AdviceAndGuess.phrase().fill(locale, language, &[help]))
        }
        _ => Some(term(Term::DidYouMean)),
    };
    Worded { diagnostic, message: fill(entry.message), related: related.collect(), help }
}
