//! Colours, and the C beside the source.

use crate::analysis::Analysis;
use crate::explain::highlight::{self, Runs};
use crate::options::Options;
use serde_json::{Value, json};
use std::ops::Range;

/// Each `keyword`, `type`, `literal`, `text` and `comment`, in source order.
pub fn colours(analysis: &Analysis) -> Vec<(Range<usize>, &'static str)> {
    let classes = highlight::classes(analysis.source, &analysis.tokens, &analysis.comments);
    classes.filter_map(|(span, class)| Some((span.range(), class.name()?))).collect()
}

/// What `--emit html` shows, as a JSON object: the C's `lines`, each with its `origin` and coloured
/// `runs`; the `notes`, each a source line and a text; the `runtime`; and the whole `file`.
/// `None` if the program has errors.
pub fn view(analysis: &Analysis, options: &Options) -> Option<String> {
    analysis.ir()?;
    let pairing = crate::stack::with_known_stack(|| crate::translate::pairing(analysis, options));
    let line = |runs: &Runs, origin| {
        let runs: Value = runs.iter().map(|(class, text)| json!([class.name(), text])).collect();
        json!({ "origin": origin, "runs": runs })
    };
    let (head, rows) = (highlight::c(&pairing.file.head), &pairing.rows);
    let program = rows.iter().flat_map(|row| row.c.iter().map(|runs| line(runs, row.origin)));
    let lines: Value = head.iter().map(|runs| line(runs, None)).chain(program).collect();
    let notes: Value = rows
        .iter()
        .flat_map(|row| row.notes.iter().map(|note| json!([row.origin, note])))
        .collect();
    let runtime = pairing.file.runtime.clone();
    Some(json!({ "lines": lines, "notes": notes, "runtime": runtime, "file": pairing.file.into_text() }).to_string())
}
