//! Diagnostics as data: a code, spans, arguments and a suggested edit. The wording is in
//! `catalog`, and `render` turns the two into text.

mod advice;
pub mod catalog;
mod human;
mod lesson;
mod render;
mod terms;
mod worded;

pub use advice::Advice;
pub use catalog::Code;
pub use lesson::{code_list, lesson};
pub use render::{render, render_fixed};
pub use terms::Term;
#[cfg(test)]
pub use worded::KEYWORD_GAPS;
pub use worded::word;

use crate::source::{Span, printable};
use rustc_hash::FxHashMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Argument {
    /// Shown as it is.
    Plain(String),
    /// Shown between backticks, where the wording could also take a term.
    Quoted(String),
    Term(Term),
}

impl From<Term> for Argument {
    fn from(term: Term) -> Argument {
        Argument::Term(term)
    }
}

impl From<&str> for Argument {
    fn from(text: &str) -> Argument {
        Argument::Plain(shortened(text))
    }
}

impl From<String> for Argument {
    fn from(text: String) -> Argument {
        text.as_str().into()
    }
}

impl From<usize> for Argument {
    fn from(number: usize) -> Argument {
        Argument::Plain(number.to_string())
    }
}

impl Argument {
    pub fn quoted(text: &str) -> Argument {
        Argument::Quoted(shortened(text))
    }
}

/// A quotation of the program that fits in a one-line message. It is cut between words.
pub fn shortened(text: &str) -> String {
    const LONGEST: usize = 100;
    let cut =
        text.char_indices().enumerate().find(|&(count, (_, c))| count == LONGEST || c == '\n');
    let Some((_, (at, next))) = cut else { return printable(text) };
    let is_in_word = |c: char| c.is_alphanumeric() || c == '_';
    let whole_words =
        if is_in_word(next) { text[..at].trim_end_matches(is_in_word) } else { &text[..at] };
    // A single word that long has to be cut.
    printable(if whole_words.is_empty() { &text[..at] } else { whole_words }) + "..."
}

#[derive(Clone, Debug, PartialEq)]
pub struct Edit {
    pub span: Span,
    pub replacement: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Certainty {
    Guess,
    /// The edits have one possible meaning. From a rule this is a claim, which the analysis checks.
    Certain,
    /// The same claim for the head of a counted loop, provided that its body leaves the limit alone.
    IfLimitIsInvariant,
}

/// Another place that takes part in the mistake.
#[derive(Clone, Copy, Debug)]
pub struct Related {
    pub span: Span,
    /// Without one, the catalog entry's own `related` wording applies.
    pub label: Option<Term>,
}

#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub code: Code,
    pub span: Span,
    pub arguments: Vec<Argument>,
    pub related: Vec<Related>,
    pub edits: Vec<Edit>,
    /// Other corrections that fit as well; a certain one has none.
    pub alternatives: Vec<Vec<Edit>>,
    pub certainty: Certainty,
    pub advice: Option<Box<Advice>>,
    /// Replaces the catalog entry's message, where more is known of the cause.
    pub message: Option<Box<Advice>>,
}

impl Code {
    /// Whether the mistake is in how the program is written, rather than in what it says.
    pub fn is_syntax(self) -> bool {
        self.entry().id < "E03" || self == Code::OutsideProgram
    }

    /// Whether it is a syntax error that is not about one token alone.
    pub fn is_of_grammar(self) -> bool {
        self.entry().id.starts_with("E02")
    }

    pub fn severity(self) -> Severity {
        if self.entry().id.starts_with('W') { Severity::Warning } else { Severity::Error }
    }
}

impl Diagnostic {
    fn new(code: Code, span: Span, arguments: Vec<Argument>) -> Diagnostic {
        Diagnostic {
            code,
            span,
            arguments,
            related: vec![],
            edits: vec![],
            alternatives: vec![],
            certainty: Certainty::Guess,
            advice: None,
            message: None,
        }
    }

    pub fn related(mut self, span: impl Into<Option<Span>>) -> Diagnostic {
        self.related.extend(span.into().map(|span| Related { span, label: None }));
        self
    }

    pub fn related_as(mut self, span: Span, label: Term) -> Diagnostic {
        self.related.push(Related { span, label: Some(label) });
        self
    }

    pub fn fix(mut self, span: Span, replacement: impl Into<String>) -> Diagnostic {
        self.edits.push(Edit { span, replacement: replacement.into() });
        self
    }

    /// Another correction, for when the first is only a guess.
    pub fn or_fix(mut self, span: Span, replacement: impl Into<String>) -> Diagnostic {
        self.alternatives.push(vec![Edit { span, replacement: replacement.into() }]);
        self
    }

    /// Edits are a guess unless their rule claims more here.
    pub fn certain_if(self, is_certain: bool) -> Diagnostic {
        let certainty = if is_certain { Certainty::Certain } else { Certainty::Guess };
        Diagnostic { certainty, ..self }
    }

    pub fn certain(self) -> Diagnostic {
        self.certain_if(true)
    }

    /// The same words, with no edit and no alternative to apply.
    pub fn without_edits(self) -> Diagnostic {
        Diagnostic { edits: Vec::new(), alternatives: Vec::new(), ..self }.certain_if(false)
    }

    /// Withdraws a claim to be certain.
    pub fn guess_if(self, is_doubtful: bool) -> Diagnostic {
        if is_doubtful { self.certain_if(false) } else { self }
    }

    pub fn advise(self, advice: Advice) -> Diagnostic {
        Diagnostic { advice: Some(Box::new(advice)), ..self }
    }

    pub fn restate(self, message: Advice) -> Diagnostic {
        Diagnostic { message: Some(Box::new(message)), ..self }
    }

    pub fn has_certain_edits(&self) -> bool {
        !self.edits.is_empty() && self.certainty != Certainty::Guess
    }

    /// Suggests replacing the offending text itself, when there is something to suggest.
    pub fn suggest(self, replacement: Option<impl Into<String>>) -> Diagnostic {
        let span = self.span;
        match replacement {
            Some(replacement) => self.fix(span, replacement),
            None => self,
        }
    }
}

/// How many errors, and how many warnings, a report shows.
pub const MOST_SHOWN: usize = 50;
/// How many corrections it shows for one mistake, besides the first.
pub const MOST_ALTERNATIVES: usize = 2;

/// Everything reported about one file. Only the earliest are kept, so junk costs no memory.
#[derive(Clone, Debug, Default)]
pub struct Diagnostics {
    kept: Vec<Diagnostic>,
    errors: usize,
    warnings: usize,
}

impl Diagnostics {
    pub fn report(&mut self, diagnostic: Diagnostic) {
        match diagnostic.code.severity() {
            Severity::Error => self.errors += 1,
            Severity::Warning => self.warnings += 1,
        }
        self.kept.push(diagnostic);
        if self.kept.len() > 20 * MOST_SHOWN {
            self.keep_earliest();
        }
    }

    pub fn error_count(&self) -> usize {
        self.errors
    }

    pub fn has_no_errors(&self) -> bool {
        self.errors == 0
    }

    pub fn warning_count(&self) -> usize {
        self.warnings
    }

    /// The earliest of them, which may be more than a report shows.
    pub fn kept(&self) -> &[Diagnostic] {
        &self.kept
    }

    /// Replaces each diagnostic by the one in `revised` that has its code and its place.
    pub fn replace_with(&mut self, revised: &[Diagnostic]) {
        let key = |each: &Diagnostic| (each.code, each.span, each.arguments.clone());
        let revised: FxHashMap<_, _> = revised.iter().map(|each| (key(each), each)).collect();
        for diagnostic in &mut self.kept {
            match revised.get(&key(diagnostic)) {
                Some(&revised) => *diagnostic = revised.clone(),
                None => diagnostic.certainty = Certainty::Guess,
            }
        }
    }

    /// What a report shows, in source order.
    pub fn shown(&self) -> Vec<Diagnostic> {
        let mut shown = self.clone();
        shown.keep_earliest();
        shown.kept
    }

    fn keep_earliest(&mut self) {
        self.kept.sort_by_key(|diagnostic| diagnostic.span.start);
        let mut seen = [0; 2];
        self.kept.retain(|diagnostic| {
            let seen = &mut seen[diagnostic.code.severity() as usize];
            *seen += 1;
            *seen <= MOST_SHOWN
        });
    }
}
