//! What an editor shows after each keystroke, as JSON.

use crate::analysis::analyse;
use crate::diagnostics::{self, Diagnostic, Edit, Severity};
use crate::explain::highlight::{self, Runs};
use crate::options::Options;
use crate::source::Source;
use crate::stack::with_known_stack;
use serde_json::{Value, json};

/// The offset in UTF-16 of each byte of the text, which is how JavaScript counts.
fn utf16_offsets(text: &str) -> Vec<usize> {
    let mut offsets = vec![0];
    for c in text.chars() {
        let start = offsets[offsets.len() - 1];
        offsets.extend(std::iter::repeat_n(start, c.len_utf8() - 1).chain([start + c.len_utf16()]));
    }
    offsets
}

/// One JSON object with the source's `colours` and `diagnostics` and, if there is no error, its `c`
/// line by line and the `notes` on it. Offsets count UTF-16 units. It is made for the playground,
/// whose `view.ts` gives the fields.
pub fn view(source: &Source, options: &Options) -> String {
    with_known_stack(|| {
        let (analysis, offsets) = (analyse(source, options.language), utf16_offsets(source.text()));
        let at = |offset: u32| offsets[offset as usize];
        let colours = highlight::classes(source, &analysis.tokens, &analysis.comments)
            .filter_map(|(span, class)| Some(json!([at(span.start), at(span.end), class.name()?])));
        let diagnostic = |diagnostic: &Diagnostic| {
            let (worded, code) =
                (diagnostics::word(diagnostic, options), diagnostic.code.entry().id);
            let edit = |edit: &Edit| json!({ "from": at(edit.span.start), "to": at(edit.span.end), "insert": edit.replacement });
            json!({
                            "from": at(diagnostic.span.start), "to": at(diagnostic.span.end), "code": code,
                            "isError": diagnostic.code.severity() == Severity::Error,
                            "message": worded.message, "help": worded.help,
                            "lesson": diagnostics::lesson(code, options.locale),
                            "edits": diagnostic.edits.iter().map(edit).collect::<Value>(),
            })
        };
        let found: Value = analysis.diagnostics.shown().iter().map(diagnostic).collect();
        let mut view = json!({ "colours": colours.collect::<Value>(), "diagnostics": found });
        if !analysis.has_errors() {
            let pairing = crate::translate::pairing(&analysis, options);
            let line = |runs: &Runs, origin| json!({ "origin": origin, "runs": runs.iter().map(|(class, text)| json!([class.name(), text])).collect::<Value>() });
            let head = highlight::c(&pairing.file.head);
            let program =
                pairing.rows.iter().flat_map(|row| row.c.iter().map(|runs| line(runs, row.origin)));
            view["c"] = head.iter().map(|runs| line(runs, None)).chain(program).collect();
            view["notes"] = pairing
                .rows
                .iter()
                .flat_map(|row| row.notes.iter().map(|note| json!([row.origin, note])))
                .collect();
            view["runtime"] = pairing.file.runtime.as_str().into();
            view["file"] = pairing.file.into_text().into();
        }
        view.to_string()
    })
}
