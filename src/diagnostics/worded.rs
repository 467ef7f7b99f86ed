//! Puts a diagnostic into words.

use super::{Advice, Argument, Diagnostic, Term, shortened};
use crate::locale::Phrase;
use crate::options::Options;
use crate::source::{Source, Span};

/// Any wording may have these gaps, for the language's own spelling.
pub const KEYWORD_GAPS: [&str; 3] = ["if", "else", "return"];

/// A diagnostic in one locale.
pub struct Worded<'a> {
    pub diagnostic: &'a Diagnostic,
    pub message: String,
    pub related: Vec<(Span, String)>,
    pub help: Option<String>,
}

pub fn word<'a>(diagnostic: &'a Diagnostic, source: &Source, options: &Options) -> Worded<'a> {
    let (locale, language) = (options.locale, options.language.name());
    let fill_in = |phrase: Phrase, arguments: &[(&str, &Argument)]| {
        let text = |argument: &Argument| match argument {
            Argument::Plain(text) => text.clone(),
            Argument::Quoted(text) => format!("`{text}`"),
            Argument::Term(term) => term.phrase().text(locale).to_owned(),
        };
        let mut texts: Vec<_> =
            arguments.iter().map(|&(name, value)| (name, text(value))).collect();
        let there = diagnostic.related.first().map_or(diagnostic.span, |related| related.span);
        let quoted = |span: Span| shortened(source.text().get(span.range()).unwrap_or_default());
        texts.extend([
            ("lang", language.into()),
            ("here", quoted(diagnostic.span)),
            ("there", quoted(there)),
        ]);
        let own = options.language.descriptor().keywords;
        texts.extend(KEYWORD_GAPS.into_iter().zip(own.map(String::from)));
        phrase.fill_with(locale, |gap| Some(&texts.iter().find(|each| each.0 == gap)?.1))
    };
    let entry = diagnostic.code.entry();
    let arguments: Vec<_> = entry.parameters.iter().copied().zip(&diagnostic.arguments).collect();
    let fill = |phrase: Phrase| fill_in(phrase, &arguments);
    let said = |advice: &Advice| {
        let (phrase, own) = advice.parts();
        fill_in(phrase, &own)
    };
    let advice = diagnostic.advice.as_deref().map(said);
    let related = diagnostic.related.iter().filter_map(|related| {
        Some((related.span, fill(related.label.map(Term::phrase).or(entry.related)?)))
    });
    // An entry's help belongs to its own message.
    let own_help = entry.fix.or(entry.help).filter(|_| diagnostic.message.is_none());
    let for_edits = own_help.unwrap_or(Term::WriteThis.phrase());
    let help = if diagnostic.edits.is_empty() {
        entry.help.filter(|_| diagnostic.message.is_none())
    } else {
        Some(for_edits)
    };
    let term = |term: Term| fill(term.phrase());
    let help = match advice.or(help.map(fill)) {
        help if diagnostic.edits.is_empty() || diagnostic.has_certain_edits() => help,
        _ if !diagnostic.alternatives.is_empty() => Some(term(Term::SeveralFit)),
        Some(help) if help != term(Term::WriteThis) => {
            Some(Term::AdviceAndGuess.phrase().fill(locale, language, &[help]))
        }
        _ => Some(term(Term::DidYouMean)),
    };
    let message = diagnostic.message.as_deref().map_or_else(|| fill(entry.message), said);
    Worded { diagnostic, message, related: related.collect(), help }
}
