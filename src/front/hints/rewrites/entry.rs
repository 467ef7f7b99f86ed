//! The function that a program starts from.

use super::Site;
use crate::diagnostics::{Advice, Code, Diagnostic};
use crate::front::token::{Kind, span_of};
use crate::ir::Function;

/// `main() {`, `proc main() {` or `inicio {`.
pub fn head(site: &Site) -> Option<Vec<Diagnostic>> {
    let entry = &site.dialect.rules.policy().entry;
    let words = site.head()?;
    let before_parameters = words.split(|token| token.kind == Kind::LeftParen).next()?;

    let is_named = site.text(before_parameters.last()?).eq_ignore_ascii_case(entry.name?);
    let is_about_it = site.error.code.is_syntax() || site.is(&[Code::BadEntry]);
    let span = span_of(words)?;
    (is_named && is_about_it && site.error.edits.is_empty()).then(|| {
        vec![
            site.restated(span, Advice::EntryHead { head: entry.head.into() })
                .fix(span, entry.head),
        ]
    })
}

/// Python's `main()` at the end of the file.
pub fn call(site: &Site) -> Option<Vec<Diagnostic>> {
    let name = site.dialect.rules.policy().entry.name?;
    let is_it = site.is(&[Code::OutsideFunction])
        && site.head().is_none()
        && site.written(site.statement()) == format!("{name}()");
    let proposal = site.bare().advise(Advice::EntryRunsByItself { name: name.into() });
    is_it.then_some(vec![proposal.fix(span_of(site.line)?, "")])
}

/// `return "done"`, where the result is the exit status.
pub fn result(site: &Site) -> Option<Vec<Diagnostic>> {
    let function =
        site.enclosing_function().filter(|_| site.is(&[Code::Mismatch, Code::ReturnNeedsValue]))?;
    let is_entry = site.dialect.rules.policy().entry.name? == site.source.slice(function.span);
    (is_entry && site.line[0].kind == Kind::Return && site.error.edits.is_empty())
        .then(|| vec![site.bare().advise(Advice::ExitStatus)])
}

/// The entry point under another name: one function that nothing calls.
pub fn other_name(site: &Site) -> Option<Vec<Diagnostic>> {
    let own = site.dialect.rules.policy().entry.name.filter(|_| site.is(&[Code::MissingEntry]))?;
    let is_uncalled = |function: &&Function| {
        let mentions = site
            .tokens
            .iter()
            .filter(|each| each.kind == Kind::Name && each.symbol == function.name);
        function.parameters.is_empty() && mentions.count() == 1
    };
    let mut uncalled = site.program.functions.iter().take(64).filter(is_uncalled);
    let (Some(function), None) = (uncalled.next(), uncalled.next()) else { return None };
    let proposal = Diagnostic { related: Vec::new(), ..site.bare() }.related(function.span);
    site.error.edits.is_empty().then(|| vec![proposal.fix(function.span, own)])
}
