//! Writes a report, in the format that is asked for.

use super::worded::{Worded, word};
use super::{Diagnostic, Diagnostics, Edit, Severity, Term, human};
use crate::locale::Locale;
use crate::options::{Color, MessageFormat, Options};
use crate::source::{Source, Span, printable};
use serde_json::{Value, json};

impl Severity {
    fn keyword(self) -> &'static str {
        match self {
            Severity::Error => "error",
            Severity::Warning => "warning",
        }
    }
}

pub fn render(diagnostics: &Diagnostics, source: &Source, options: &Options) -> String {
    let total = diagnostics.error_count() + diagnostics.warning_count();
    let shown = diagnostics.shown();
    let mut report = String::new();
    for diagnostic in &shown {
        let worded = word(diagnostic, source, options);
        report += &match options.message_format {
            MessageFormat::Human => human::render(&worded, source, options.locale, options.color),
            MessageFormat::Short => short(&worded, source),
            MessageFormat::Json => to_json(&worded, source, options.locale).to_string(),
        };
        report.push('\n');
    }
    let mut say = |term: Term, argument: String| {
        report += &(term.phrase().fill(options.locale, "", &[argument]) + "\n");
    };
    if options.message_format != MessageFormat::Json && total > shown.len() {
        say(Term::MoreNotShown, (total - shown.len()).to_string());
    }
    let first_error = shown.iter().find(|shown| shown.code.severity() == Severity::Error);
    if let (MessageFormat::Human, Some(error)) = (options.message_format, first_error) {
        say(Term::SeeLesson, error.code.entry().id.to_owned());
    }
    report
}

/// One line about a mistake that has been corrected.
pub fn render_fixed(diagnostic: &Diagnostic, source: &Source, options: &Options) -> String {
    let worded = word(diagnostic, source, options);
    if options.message_format == MessageFormat::Json {
        let mut object = to_json(&worded, source, options.locale);
        object["fixed"] = true.into();
        return format!("{object}\n");
    }
    let line = source.line(diagnostic.span.start).to_string();
    let arguments = [&printable(source.path()), &line, diagnostic.code.entry().id, &worded.message];
    Term::Fixed.phrase().fill(options.locale, "", &arguments) + "\n"
}

/// `error` and `warning` stay in English here, as tools match on them.
fn short(worded: &Worded, source: &Source) -> String {
    let code = worded.diagnostic.code;
    let (line, column) = source.position(worded.diagnostic.span.start);
    let (path, severity) = (printable(source.path()), code.severity().keyword());
    format!("{path}:{line}:{column}: {severity}[{}]: {}", code.entry().id, worded.message)
}

fn to_json(worded: &Worded, source: &Source, locale: Locale) -> Value {
    let span = |span: Span| {
        let ((line, column), (end_line, end_column)) =
            (source.position(span.start), source.position(span.end));
        json!({ "line": line, "column": column, "end_line": end_line, "end_column": end_column })
    };
    let diagnostic = worded.diagnostic;
    let related =
        worded.related.iter().map(|(at, text)| json!({ "span": span(*at), "message": text }));
    let edit = |edit: &Edit| json!({ "span": span(edit.span), "replacement": edit.replacement });
    let edits = |edits: &Vec<Edit>| edits.iter().map(edit).collect::<Value>();
    let certainty = if diagnostic.has_certain_edits() { "certain" } else { "guess" };
    json!({
        "file": source.path(),
        "certainty": (!diagnostic.edits.is_empty()).then_some(certainty),
        "severity": diagnostic.code.severity().keyword(),
        "code": diagnostic.code.entry().id,
        "message": worded.message,
        "span": span(diagnostic.span),
        "related": related.collect::<Value>(),
        "help": worded.help,
        "edits": edits(&diagnostic.edits),
        "alternatives": diagnostic.alternatives.iter().map(edits).collect::<Value>(),
        "rendered": human::render(worded, source, locale, Color::Plain),
    })
}
