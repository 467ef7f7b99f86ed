//! The formatter. It writes only the gaps between tokens and comments, so it cannot change either.
//!
//! `structure` reads from the tree which tokens start a line, `spacing` which neighbours have a
//! space between them, and `lines` adds the comments and breaks the lines that are too long.

mod lines;
mod spacing;
mod structure;

use crate::analysis::analyse;
use crate::diagnostics;
use crate::fix::Rewritten;
use crate::options::Options;
use crate::source::{Source, SourceError, rewritten};
use crate::stack::with_known_stack;

/// Lays a file out in the one style. With a syntax error, its bytes stay and the report says why.
pub fn format(path: &str, bytes: &[u8], options: &Options) -> Result<Rewritten, SourceError> {
    let source = Source::decode(path, bytes)?;
    let analysis = analyse(&source, options.language);
    if !analysis.of_tree.has_no_errors() {
        let report = diagnostics::render(&analysis.of_tree, &source, options);
        return Ok(Rewritten { bytes: bytes.to_vec(), report, has_errors: true });
    }
    let gaps = lines::gaps(&analysis, &with_known_stack(|| structure::starts(&analysis)));
    let changed = gaps.iter().filter(|(span, text)| source.slice(*span) != text);
    let bytes = rewritten(bytes, changed.map(|(span, text)| (*span, text.as_str())))?;
    Ok(Rewritten { bytes, report: String::new(), has_errors: false })
}
