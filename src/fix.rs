//! Applies the edits that are certain, until none is left.

use crate::analysis::analyse;
use crate::diagnostics::{self, Edit};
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
    let (mut bytes, mut done) = (bytes.to_vec(), String::new());
    // A round may only prepare the next. Its edits are kept once one leaves fewer problems.
    let mut best: Option<((usize, usize), Rewritten)> = None;
    for _ in 0..=MOST_ROUNDS {
        let source = Source::decode(path, &bytes)?;
        let analysis = analyse(&source, options.language);
        let found = &analysis.diagnostics;
        let problems = (found.error_count(), found.warning_count());
        if best.as_ref().is_none_or(|(fewest, _)| problems < *fewest) {
            let report = done.clone() + &diagnostics::render(found, &source, options);
            let has_errors = analysis.has_errors();
            best = Some((problems, Rewritten { bytes: bytes.clone(), report, has_errors }));
        }
        let chosen = analysis.independent_edits(|_| true);
        let mut edits: Vec<&Edit> = chosen.iter().flat_map(|each| &each.edits).collect();
        edits.sort_by_key(|edit| edit.span);
        let next =
            rewritten(&bytes, edits.iter().map(|edit| (edit.span, edit.replacement.as_str())))?;
        if next == bytes || Source::decode(path, &next).is_err() {
            break;
        }
        done.extend(chosen.iter().map(|each| diagnostics::render_fixed(each, &source, options)));
        bytes = next;
    }
    Ok(best.expect("the first round is the best so far").1)
}
