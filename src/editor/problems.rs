//! Diagnostics, worded but not laid out.

use crate::analysis::Analysis;
use crate::diagnostics::{self, Code, Diagnostic, Edit, Severity};
use crate::front::hints::languages::evident_language;
use crate::language::Language;
use crate::options::Options;
use std::ops::Range;

/// An error or a warning.
#[derive(Debug)]
#[non_exhaustive]
pub struct Problem {
    /// Where it is.
    pub place: Range<usize>,
    /// Such as `E0301`.
    pub code: &'static str,
    /// Whether it rejects the program.
    pub is_error: bool,
    /// One line.
    pub message: String,
    /// Advice.
    pub help: Option<String>,
    /// The other ends of a conflict.
    pub related: Vec<(Range<usize>, String)>,
    /// The replacements that together correct it.
    pub edits: Vec<(Range<usize>, String)>,
    /// Other such corrections, where several fit.
    pub alternatives: Vec<Vec<(Range<usize>, String)>>,
    /// Whether `edits` may be applied unseen.
    pub is_certain: bool,
    /// The language that the file is plainly in, if that is the problem.
    pub language: Option<Language>,
}

/// Those that a report would show.
pub fn problems(analysis: &Analysis, options: &Options) -> Vec<Problem> {
    let problem = |diagnostic: &Diagnostic| {
        let worded = diagnostics::word(diagnostic, analysis.source, options);
        Problem {
            place: diagnostic.span.range(),
            code: diagnostic.code.entry().id,
            is_error: diagnostic.code.severity() == Severity::Error,
            message: worded.message,
            help: worded.help,
            related: worded.related.into_iter().map(|(span, text)| (span.range(), text)).collect(),
            edits: replacements(&diagnostic.edits),
            alternatives: diagnostic.alternatives.iter().map(|edits| replacements(edits)).collect(),
            is_certain: diagnostic.has_certain_edits(),
            language: evident_language(analysis.source)
                .map(|found| found.0)
                .filter(|_| diagnostic.code == Code::OtherLanguage),
        }
    };
    analysis.diagnostics.shown().iter().map(problem).collect()
}

fn replacements(edits: &[Edit]) -> Vec<(Range<usize>, String)> {
    edits.iter().map(|edit| (edit.span.range(), edit.replacement.clone())).collect()
}
