//! Checks on all the wording at once, wherever its home is.

use crate::Language;
use crate::diagnostics::{Advice, Code};
use crate::diagnostics::{KEYWORD_GAPS, Term};
use crate::explain::Label;
use crate::locale::{Phrase, Piece, pieces};
use crate::passes::Reason;
use std::collections::BTreeSet;

fn gaps(text: &'static str) -> BTreeSet<&'static str> {
    let names = pieces(text).into_iter().filter_map(|piece| match piece {
        Piece::Gap { name, .. } => Some(name),
        Piece::Text(_) => None,
    });
    names
        .filter(|name| !["lang", "here", "there"].contains(name) && !KEYWORD_GAPS.contains(name))
        .collect()
}

#[test]
fn an_entry_s_wording_uses_exactly_its_arguments() {
    let entries = Code::all().map(Code::entry).map(|entry| {
        let phrases = [Some(entry.message), entry.related, entry.help, entry.fix];
        (phrases.into_iter().flatten().collect(), entry.parameters)
    });
    for (phrases, parameters) in
        entries.chain(Advice::ALL.iter().map(|&(phrase, own)| (vec![phrase], own)))
    {
        let used: BTreeSet<&str> =
            phrases.iter().flat_map(|phrase: &Phrase| gaps(phrase.0)).collect();
        assert_eq!(used, parameters.iter().copied().collect(), "{phrases:?}");
    }
}

#[test]
fn every_phrase_is_translated_and_takes_the_same_arguments() {
    let entries = Code::all().map(Code::entry);
    let own = entries.flat_map(|entry| {
        [
            Some(entry.title),
            Some(entry.message),
            Some(entry.lesson),
            entry.related,
            entry.help,
            entry.fix,
        ]
    });
    let shared = Term::ALL
        .iter()
        .map(|term| term.phrase())
        .chain(Advice::ALL.iter().map(|advice| advice.0))
        .chain(crate::editor::Refusal::ALL.iter().map(|refusal| refusal.phrase()))
        .chain(crate::fault::Kind::ALL.iter().map(|kind| kind.phrase()))
        .chain(crate::trace::Word::ALL.iter().map(|word| word.phrase()))
        .chain(crate::exercises::Word::ALL.iter().map(|word| word.phrase()))
        .chain(crate::exercises::Cause::ALL.iter().map(|cause| cause.phrase()))
        .chain(crate::c::Remark::ALL.iter().map(|remark| remark.phrase()))
        .chain(Reason::ALL.iter().map(|reason| reason.phrase()));
    for Phrase(english, portuguese) in
        own.flatten().chain(shared).chain(Label::ALL.iter().map(|label| label.phrase()))
    {
        assert!(
            !portuguese.is_empty() && english != portuguese && gaps(english) == gaps(portuguese),
            "{english}"
        );
    }
}

#[test]
fn codes_are_distinct_and_in_order() {
    assert!(Code::all().map(|code| code.entry().id).is_sorted_by(|a, b| a < b));
}

#[test]
fn every_form_that_is_shown_parses() {
    use crate::front::token::Kind;

    for &language in Language::ALL {
        for &(kind, form) in crate::lang::dialect(language).grammar.forms {
            let form = form.replace("...", "");
            let parses = |text: String| {
                let source = crate::source::Source::from_text("form", text);
                crate::analysis::analyse(&source, language).of_tree.has_no_errors()
            };
            let is_valid = if matches!(kind, Kind::Function | Kind::Code) {
                // Functions stand alone, or inside the block that holds the whole program.
                let beside_entry =
                    language.whole_program("").replacen('{', &format!("{{ {form}"), 1);
                parses(form.clone()) || parses(beside_entry)
            } else {
                parses(language.whole_program(&form))
            };
            assert!(is_valid, "{form}");
        }
    }
}
