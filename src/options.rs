//! What a caller can ask of a translation.

use crate::language::Language;
use crate::locale::Locale;

/// How far to take a program, and what to show of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stage {
    /// A listing of the tokens.
    Tokens,
    /// A listing of the syntax tree.
    Ast,
    /// Diagnostics only; the output is empty.
    Check,
    /// A listing of the typed program, before any rewriting.
    Ir,
    /// One C99 file.
    C,
    /// Source and C side by side, for a terminal.
    Explain,
    /// Source and C side by side, as a web page.
    Html,
    /// The C to make an executable from: [`Stage::C`], the set-up of the console, and faster loops.
    Built,
}

/// Which faults the C detects.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Checks {
    /// Every fault that the language defines.
    #[default]
    Safe,
    /// Also integer overflow, unless the language defines it.
    All,
    /// No index, division or stack checks.
    None,
}

/// What the C promises.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum CKind {
    /// The language's rules, to the letter.
    #[default]
    Exact,
    /// What a first course writes: no runtime and no checks. It prints the same on any run with no
    /// fault, integer overflow or NaN, within the limits that the manual lists.
    Plain,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    Reading,
    /// Nobody has to read the C, so it may hold whatever changes no result.
    Building,
}

/// Where the C gets its helpers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum RuntimeMode {
    /// Those that it uses are at the end of the file.
    #[default]
    Inline,
    /// From `softy_runtime.h`; see `runtime_header`.
    Include,
}

/// How diagnostics are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum MessageFormat {
    /// With excerpts of the source and suggested fixes.
    #[default]
    Human,
    /// One line each.
    Short,
    /// One JSON object a line.
    Json,
}

/// Whether text for a terminal is coloured.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Color {
    /// No escape sequences.
    #[default]
    Plain,
    /// ANSI escape sequences.
    Ansi,
}

/// The settings of a translation. Start from the default, and set the fields that you need.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The language of the source.
    pub language: Language,
    /// The kind of C. The plain kind has no use for `checks` and `runtime`.
    pub c_kind: CKind,
    /// Which faults the C detects.
    pub checks: Checks,
    /// Where the C gets its helpers.
    pub runtime: RuntimeMode,
    /// Adds `#line` directives, for a debugger.
    pub debug: bool,
    /// Fixes the random numbers. Without it the C draws others on each run, and a machine takes 0.
    pub seed: Option<u64>,
    /// The locale of diagnostics and notes.
    pub locale: Locale,
    /// The locale of the C's own comments, and of the messages that the program prints.
    pub runtime_locale: Locale,
    /// How diagnostics are written.
    pub message_format: MessageFormat,
    /// Whether diagnostics are coloured.
    pub color: Color,
    /// Whether [`Stage::Explain`] is coloured.
    pub output_color: Color,
    /// The columns that [`Stage::Explain`] may fill; without a limit, no line is broken.
    pub width: Option<usize>,
}
