//! Checks on all the wording at once, wherever its home is.

use crate::diagnostics::Code;
use crate::diagnostics::Term;
use crate::explain::Label;
use crate::locale::Phrase;
use crate::passes::Reason;
use std::collections::BTreeSet;

fn gaps(text: &str) -> BTreeSet<String> {
    (0..10).map(|number| format!("{{{number}}}")).filter(|gap| text.contains(gap)).collect()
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
        .chain(crate::diagnostics::Advice::ALL.iter().map(|advice| advice.phrase()))
        .chain(crate::editor::Refusal::ALL.iter().map(|refusal| refusal.phrase()))
        .chain(crate::machine::Kind::ALL.iter().map(|kind| kind.phrase()))
        .chain(crate::trace::Word::ALL.iter().map(|word| word.phrase()))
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
    use crate::language::Language::*;
    for (language, around) in [
        (Softy, "fun int main() { @ }"),
        (Grace, "def main(): int { @ }"),
        (Hi, "main() { @ }"),
        (Cida, "code main start @ finish"),
        (Tcnpl, "function main() is int {\n@\n}"),
    ] {
        for &(kind, form) in crate::lang::dialect(language).grammar.forms {
            let around = if matches!(kind, Kind::Function | Kind::Code) { "@" } else { around };
            let text = around.replace('@', &form.replace("...", ""));
            let source = crate::source::Source::from_text("form", text);
            assert!(crate::analysis::analyse(&source, language).of_tree.has_no_errors(), "{form}");
        }
    }
}
