//! The long form of a diagnostic, and the list of all codes. Both come from the catalog.

use super::catalog::Entry;
use super::{Code, Term};
use crate::locale::Locale;
use std::fmt::Write;

/// The lesson for a code such as `E0301`, or `None` if there is no such code.
pub fn lesson(id: &str, locale: Locale) -> Option<String> {
    let entry =
        Code::all().map(Code::entry).find(|entry| entry.id.eq_ignore_ascii_case(id.trim()))?;
    let mut text = format!("{}: {}\n\n", entry.id, entry.title.text(locale));
    for line in crate::locale::wrap(entry.lesson.text(locale), 80) {
        let _ = writeln!(text, "{line}");
    }
    for (heading, example) in [(Term::Wrong, entry.wrong), (Term::Right, entry.right)] {
        let heading = heading.phrase().fill(locale, entry.language.name(), &[""]);
        let _ = write!(text, "\n{heading}\n\n");
        for line in entry.language.whole_program(example).lines() {
            let _ = writeln!(text, "{}", format!("    {line}").trim_end());
        }
    }
    Some(text)
}

/// Every code with its title, a line each.
pub fn code_list(locale: Locale) -> String {
    let row = |entry: &Entry| format!("{}  {}\n", entry.id, entry.title.text(locale));
    Code::all().map(Code::entry).map(row).collect()
}
