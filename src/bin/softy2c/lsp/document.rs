//! An open file, and its positions as the protocol counts them: lines, and UTF-16 units.

use super::client::Client;
use gen_lsp_types::{self as lsp, Position};
use percent_encoding::percent_decode_str;
use softy2c::editor::{self, Problem};
use softy2c::{Analysis, Options, Source, SourceError};
use std::borrow::Cow;
use std::ops::Range;

pub struct Document {
    pub uri: lsp::Uri,
    pub options: Options,
    pub client: Client,
    /// As the client has it, with its own line ends.
    pub text: String,
    source: Result<Source, SourceError>,
}

impl Document {
    pub fn new(uri: lsp::Uri, options: Options, client: Client) -> Document {
        Document { uri, options, client, text: String::new(), source: Err(SourceError::Empty) }
    }

    pub fn name(&self) -> Cow<'_, str> {
        percent_decode_str(self.uri.0.rsplit('/').next().unwrap_or_default()).decode_utf8_lossy()
    }

    pub fn set_text(&mut self, text: String) {
        // Completion is wanted in an empty file too.
        let bytes = if text.trim().is_empty() { b";" } else { text.as_bytes() };
        self.source = Source::decode(&self.name(), bytes);
        self.text = text;
    }

    pub fn analysed(&self) -> Option<Analysed<'_>> {
        let source = self.source.as_ref().ok()?;
        let ends = source.text().match_indices('\n').map(|(at, _)| at + 1);
        Some(Analysed {
            document: self,
            analysis: softy2c::analyse(source, self.options.language),
            text: source.text(),
            line_starts: std::iter::once(0).chain(ends).collect(),
            marks: self.text.chars().take_while(|&c| c == '\u{feff}').count() as u32,
        })
    }

    pub fn problems(&self, analysis: &Analysis) -> Vec<Problem> {
        if self.text.trim().is_empty() {
            Vec::new()
        } else {
            editor::problems(analysis, &self.options)
        }
    }

    pub fn diagnostics(&self) -> Vec<lsp::Diagnostic> {
        if let Err(error) = self.source {
            let message = error.message(&self.name(), self.options.locale).into();
            return vec![lsp::Diagnostic { message, ..Default::default() }];
        }
        let of = |file: Analysed| {
            self.problems(&file.analysis).iter().map(|problem| file.diagnostic(problem)).collect()
        };
        self.analysed().map_or(Vec::new(), of)
    }
}

pub struct Analysed<'a> {
    pub document: &'a Document,
    pub analysis: Analysis<'a>,
    pub text: &'a str,
    line_starts: Vec<usize>,
    /// Byte-order marks, which the client counts on its first line.
    marks: u32,
}

impl Analysed<'_> {
    fn margin(&self, line: usize) -> u32 {
        if line == 0 { self.marks } else { 0 }
    }

    /// Past the end of a line or of the file means that end.
    pub fn offset(&self, position: Position) -> usize {
        let line = position.line as usize;
        let Some(&start) = self.line_starts.get(line) else { return self.text.len() };
        let mut column = self.margin(line);
        let before = self.text[start..].chars().take_while(|&c| {
            column += c.len_utf16() as u32;
            c != '\n' && column <= position.character
        });
        start + before.map(char::len_utf8).sum::<usize>()
    }

    pub fn position(&self, offset: usize) -> Position {
        let line = self.line_starts.partition_point(|&start| start <= offset) - 1;
        let start = self.line_starts[line];
        let before = self.text[start..].char_indices().take_while(|(at, _)| start + at < offset);
        Position::new(
            line as u32,
            self.margin(line) + before.map(|(_, c)| c.len_utf16() as u32).sum::<u32>(),
        )
    }

    pub fn range(&self, place: &Range<usize>) -> lsp::Range {
        lsp::Range::new(self.position(place.start), self.position(place.end))
    }

    pub fn location(&self, place: &Range<usize>) -> lsp::Location {
        lsp::Location::new(self.document.uri.clone(), self.range(place))
    }

    pub fn diagnostic(&self, problem: &Problem) -> lsp::Diagnostic {
        let related = problem.related.iter().map(|(place, text)| {
            lsp::DiagnosticRelatedInformation::new(self.location(place), text.clone())
        });
        let help = problem.help.iter().filter(|_| problem.edits.is_empty());
        lsp::Diagnostic {
            range: self.range(&problem.place),
            severity: Some(if problem.is_error {
                lsp::DiagnosticSeverity::Error
            } else {
                lsp::DiagnosticSeverity::Warning
            }),
            code: Some(problem.code.to_owned().into()),
            source: Some("softy2c".into()),
            message: help
                .fold(problem.message.clone(), |message, help| message + "\n" + help)
                .into(),
            related_information: Some(related.collect()),
            ..Default::default()
        }
    }
}
