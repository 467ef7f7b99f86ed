//! Sets of exercises that check themselves. The manual's page for teachers has the format.
//!
//! ```
//! use softy2c::exercises::{self, Verdict};
//! use softy2c::{Locale, Options, Source, analyse};
//!
//! let set = exercises::parse(b"# Greet\n~~~out\nhi\n~~~", Locale::English).unwrap();
//! let source = Source::decode("a.sy", br#"fun int main() { print("hi"); }"#).unwrap();
//! let options = Options::default();
//! let trial = set[0].cases[0].judge(&analyse(&source, options.language), &options).unwrap();
//! assert_eq!(trial.verdict, Verdict::Passed);
//! ```

mod compare;
mod judge;
mod parse;
mod report;

pub use judge::{Trial, Verdict};
pub use parse::{SetError, parse};
#[cfg(test)]
pub(crate) use {parse::Cause, report::Word};

use crate::language::Language;

/// One `#` heading of a set, and what follows it.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Exercise {
    /// The heading.
    pub title: String,
    /// The heading's line.
    pub line: usize,
    /// Markdown, without the starting programs and the cases.
    pub statement: String,
    /// At most one starting program for each language.
    pub starts: Vec<(Language, String)>,
    /// It may have none.
    pub cases: Vec<Case>,
}

/// An input, and what a program must print for it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Case {
    /// Its number from 1, or the name of its files.
    pub name: String,
    /// All that the program can read.
    pub input: String,
    /// The text of its `out` or `contains` block.
    pub expected: String,
    /// Whether that is the whole output, or lines that must appear in it.
    pub is_whole: bool,
}

impl Case {
    /// The case of a `NAME.in` and a `NAME.out`, in any encoding. `None` if either is not text.
    pub fn of_files(name: &str, input: &[u8], output: &[u8]) -> Option<Case> {
        let [input, expected] = [input, output].map(|bytes| match crate::source::decoded(bytes) {
            Ok(text) => Some(text),
            // Blank lines are input too.
            Err(crate::source::SourceError::Empty) => {
                Some(crate::source::as_written(bytes).ok()?.2.replace("\r\n", "\n"))
            }
            Err(_) => None,
        });
        Some(Case { name: name.into(), input: input?, expected: expected?, is_whole: true })
    }
}
