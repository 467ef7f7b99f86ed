//! Applies the edits that are certain, until none is left.

use crate::analysis::analyse;
use crate::diagnostics::{self, Diagnostic, Diagnostics, Edit};
use crate::options::Options;
use crate::source::{Source, SourceError, rewritten};

/// One correction uncovers another only a few times over; past this, they go round in circles.
const MOST_ROUNDS: usize = 100;

/// A file after it has been corrected or formatted.
#[derive(Debug)]
#[non_exhaustive]
pub struct Rewritten {
    /// Its contents, in the encoding and with the line ends that it had.
    pub bytes: Vec<u8>,
    /// What was done and what remains, in the requested format.
    pub report: String,
    /// Whether the report has errors.
    pub has_errors: bool,
}

/// Corrects the mistakes in a file that have one certain correction.
pub fn fix(path: &str, bytes: &[u8], options: &Options) -> Result<Rewritten, SourceError> {
    let (mut bytes, mut report, mut round) = (bytes.to_vec(), String::new(), 0);
    loop {
        let source = Source::decode(path, &bytes)?;
        let analysis = analyse(&source, options.language);
        // A later stage's mistake may be only the echo of an earlier one's.
        let stages = [&analysis.of_tokens, &analysis.of_tree, &analysis.diagnostics];
        let chosen =
            stages.into_iter().map(apart).find(|chosen| !chosen.is_empty()).unwrap_or_default();
        let mut edits: Vec<&Edit> = chosen.iter().flat_map(|each| &each.edits).collect();
        edits.sort_by_key(|edit| edit.span);
        let next =
            rewritten(&bytes, edits.iter().map(|edit| (edit.span, edit.replacement.as_str())))?;
        if next == bytes || round == MOST_ROUNDS || Source::decode(path, &next).is_err() {
            report += &diagnostics::render(&analysis.diagnostics, &source, options);
            return Ok(Rewritten { bytes, report, has_errors: analysis.has_errors() });
        }
        report.extend(chosen.iter().map(|each| diagnostics::render_fixed(each, &source, options)));
        (bytes, round) = (next, round + 1);
    }
}

/// The diagnostics with certain edits, less those that touch an earlier one's.
fn apart(diagnostics: &Diagnostics) -> Vec<&Diagnostic> {
    let mut certain: Vec<_> =
        diagnostics.kept().iter().filter(|each| each.has_certain_edits()).collect();
    certain.sort_by_key(|each| each.span.start);
    let mut taken = std::collections::BTreeMap::new();
    certain.retain(|each| {
        let is_free = |edit: &Edit| {
            taken.range(..=edit.span.end).next_back().is_none_or(|(_, &end)| end < edit.span.start)
        };
        let is_chosen = each.edits.iter().all(is_free);
        if is_chosen {
            taken.extend(each.edits.iter().map(|edit| (edit.span.start, edit.span.end)));
        }
        is_chosen
    });
    certain
}
