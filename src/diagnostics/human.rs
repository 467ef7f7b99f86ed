//! The human format: picks short excerpts of the source and hands them to annotate-snippets.

use super::worded::Worded;
use super::{Edit, Severity, Term};
use crate::locale::Locale;
use crate::options::Color;
use crate::source::{Source, Span, printable};
use annotate_snippets::{AnnotationKind, Group, Level, Patch, Renderer, Snippet};
use std::ops::Range;

/// A line longer than this many bytes is cut around the place of interest.
const LONGEST_LINE: u32 = 200;
/// Places further apart than this many bytes get an excerpt each.
const LONGEST_EXCERPT: u32 = 4000;
const CUT_MARK: &str = "...";

/// Whole lines of the source, or a window on one long line.
struct Excerpt {
    span: Span,
    text: String,
    /// The length of the mark that stands for a cut start.
    lead: usize,
    first_line: usize,
}

impl Excerpt {
    fn around(source: &Source, place: Span) -> Excerpt {
        let line = source.line_around(place.start);
        if line.end - line.start <= LONGEST_LINE {
            return Excerpt::of(source, line, "", "");
        }
        let boundary = |at| source.character_start(at);
        let start = boundary(place.start.saturating_sub(40).max(line.start));
        let end = boundary((place.start + 60).min(line.end));
        let mark = |is_cut: bool| if is_cut { CUT_MARK } else { "" };
        Excerpt::of(source, Span { start, end }, mark(start > line.start), mark(end < line.end))
    }

    /// One excerpt for all the places, when they are close and their lines are short.
    fn covering(source: &Source, places: impl Iterator<Item = Span>) -> Option<Excerpt> {
        let span = places.map(|place| source.line_around(place.start)).reduce(Span::to)?;
        let is_short = |line: &str| line.len() <= LONGEST_LINE as usize;
        (span.end - span.start <= LONGEST_EXCERPT && source.slice(span).lines().all(is_short))
            .then(|| Excerpt::of(source, span, "", ""))
    }

    fn of(source: &Source, span: Span, lead: &str, tail: &str) -> Excerpt {
        let text = format!("{lead}{}{tail}", source.slice(span));
        Excerpt { span, text, lead: lead.len(), first_line: source.line(span.start) as usize }
    }

    fn range(&self, place: Span) -> Range<usize> {
        let inside =
            |at: u32| (at.clamp(self.span.start, self.span.end) - self.span.start) as usize;
        inside(place.start) + self.lead..inside(place.end) + self.lead
    }

    fn snippet<T: Clone>(&self) -> Snippet<'_, T> {
        Snippet::source(&self.text).line_start(self.first_line)
    }
}

pub fn render(worded: &Worded, source: &Source, locale: Locale, color: Color) -> String {
    let diagnostic = worded.diagnostic;
    let named = |level: Level<'static>, term: Term| level.with_name(term.phrase().text(locale));
    let level = match diagnostic.code.severity() {
        Severity::Error => named(Level::ERROR, Term::Error),
        Severity::Warning => named(Level::WARNING, Term::Warning),
    };
    let path = printable(source.path());
    let first_line = |span: Span| Span {
        start: source.character_start(span.start),
        end: span.end.min(source.line_around(span.start).end),
    };
    let mut marks = vec![(first_line(diagnostic.span), None)];
    marks.extend(worded.related.iter().map(|(span, label)| (first_line(*span), Some(label))));
    let mark = |excerpt: &Excerpt, &(span, label): &(Span, Option<&String>)| match label {
        Some(label) => AnnotationKind::Context.span(excerpt.range(span)).label(label.clone()),
        None => AnnotationKind::Primary.span(excerpt.range(span)),
    };

    let together = Excerpt::covering(source, marks.iter().map(|mark| mark.0));
    let apart: Vec<Excerpt> = marks.iter().map(|mark| Excerpt::around(source, mark.0)).collect();
    let mut main =
        Group::with_title(level.primary_title(&worded.message).id(diagnostic.code.entry().id));
    if let Some(excerpt) = &together {
        let annotations = marks.iter().map(|each| mark(excerpt, each));
        main = main.element(excerpt.snippet().path(&path).annotations(annotations));
    } else {
        for (excerpt, each) in apart.iter().zip(&marks) {
            main = main.element(excerpt.snippet().path(&path).annotation(mark(excerpt, each)));
        }
    }

    let help_level = named(Level::HELP, Term::Help);
    let candidates = std::iter::once(&diagnostic.edits).chain(&diagnostic.alternatives);
    let corrected: Vec<_> =
        candidates.map_while(|edits| Some((excerpt_for_edits(source, edits)?, edits))).collect();
    let mut groups = match &worded.help {
        Some(help) if corrected.is_empty() => vec![main.element(help_level.clone().message(help))],
        _ => vec![main],
    };
    let or_this = Term::OrThis.phrase().text(locale);
    let titles = worded.help.as_deref().into_iter().chain(std::iter::repeat(or_this));
    for ((excerpt, edits), title) in corrected.iter().zip(titles) {
        let patch = |edit: &Edit| Patch::new(excerpt.range(edit.span), edit.replacement.clone());
        let patched = excerpt.snippet().path(&path).patches(edits.iter().map(patch));
        groups.push(help_level.clone().primary_title(title).element(patched));
    }
    let renderer = if color == Color::Ansi { Renderer::styled() } else { Renderer::plain() };
    let mut text = renderer.render(&groups) + "\n";
    // The renderer counts a column from the start of what it was given.
    for (excerpt, (span, _)) in apart.iter().zip(&marks).filter(|(excerpt, _)| excerpt.lead > 0) {
        let ((line, column), seen) = (
            source.position(span.start),
            excerpt.text[..excerpt.range(*span).start].chars().count() + 1,
        );
        text = text.replacen(
            &format!("{path}:{line}:{seen}\n"),
            &format!("{path}:{line}:{column}\n"),
            1,
        );
    }
    text
}

/// An excerpt that holds every edit whole, if a short one exists.
fn excerpt_for_edits(source: &Source, edits: &[Edit]) -> Option<Excerpt> {
    let ends = edits.iter().flat_map(|edit| [edit.span, edit.span.after()]);
    let first = edits.first()?.span;
    let excerpt = Excerpt::covering(source, ends).unwrap_or_else(|| Excerpt::around(source, first));
    let fits = |edit: &Edit| {
        excerpt.span.to(edit.span) == excerpt.span
            && edit.replacement.len() <= 2 * LONGEST_LINE as usize
    };
    edits.iter().all(fits).then_some(excerpt)
}
