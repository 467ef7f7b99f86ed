//! Every diagnostic: its code, its wording in each locale, and its lesson.
//!
//! To add one, add an entry to the file of its group. `Name(a, b) = "E0000" { ... }` defines the
//! identity `Code::Name`, and a struct to report it with: `catalog::Name { a, b }.at(span)`. So a
//! missing argument does not compile. In the wording, `{a}` is an argument, `{lang}` is the
//! source language, `{if}`, `{else}` and `{return}` are its keywords, and `{here}` and `{there}` quote
//! the marked text and the related one. A code, once released, keeps its meaning.

use super::Diagnostic;
use crate::language::Language;
use crate::locale::Phrase;
use crate::source::Span;

pub struct Entry {
    pub id: &'static str,
    /// The names of a diagnostic's arguments, in order.
    pub parameters: &'static [&'static str],
    pub title: Phrase,
    pub message: Phrase,
    /// The label of the other end of a conflict.
    pub related: Option<Phrase>,
    pub help: Option<Phrase>,
    /// Replaces `help` above a suggested edit.
    pub fix: Option<Phrase>,
    pub lesson: Phrase,
    /// The language of the two examples.
    pub language: Language,
    pub wrong: &'static str,
    pub right: &'static str,
}

macro_rules! optional {
    () => {
        None
    };
    ($en:literal, $pt:literal) => {
        Some(Phrase($en, $pt))
    };
}

/// Which diagnostic something is.
#[derive(Clone, Copy)]
pub struct Code(&'static Entry);

impl Code {
    pub fn all() -> impl Iterator<Item = Code> {
        [
            spelling::CODES,
            syntax::CODES,
            slips::CODES,
            names::CODES,
            types::CODES,
            flow::CODES,
            portugol::CODES,
            warnings::CODES,
            logic::CODES,
            portugol_warnings::CODES,
            values::CODES,
        ]
        .into_iter()
        .flatten()
        .copied()
    }

    pub fn entry(self) -> &'static Entry {
        self.0
    }
}

impl PartialEq for Code {
    fn eq(&self, other: &Code) -> bool {
        self.0.id == other.0.id
    }
}

impl Eq for Code {}

impl std::hash::Hash for Code {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.0.id.hash(state);
    }
}

impl std::fmt::Debug for Code {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(self.0.id)
    }
}

/// The struct that reports one entry. Each field takes anything that can be an `Argument`.
macro_rules! constructor {
    ($name:ident) => {
        pub struct $name;

        impl $name {
            pub fn at(self, span: Span) -> Diagnostic {
                Diagnostic::new(Code::$name, span, Vec::new())
            }
        }
    };
    ($name:ident $($field:ident)+) => {
        #[allow(non_camel_case_types)]
        pub struct $name<$($field),+> { $(pub $field: $field),+ }

        #[allow(non_camel_case_types)]
        impl<$($field: Into<crate::diagnostics::Argument>),+> $name<$($field),+> {
            pub fn at(self, span: Span) -> Diagnostic {
                Diagnostic::new(Code::$name, span, vec![$(self.$field.into()),+])
            }
        }
    };
}

macro_rules! entries {
    ($($name:ident $(($($field:ident),+))? = $id:literal {
        title: $title_en:literal, $title_pt:literal;
        message: $message_en:literal, $message_pt:literal;
        $(related: $related_en:literal, $related_pt:literal;)?
        $(help: $help_en:literal, $help_pt:literal;)?
        $(fix: $fix_en:literal, $fix_pt:literal;)?
        lesson: $lesson_en:literal, $lesson_pt:literal;
        $language:ident: $wrong:literal => $right:literal
    })*) => {
        use super::{Code, Diagnostic, Entry, Language, Phrase, Span};

        pub(super) const CODES: &[Code] = &[$(Code::$name),*];

        #[allow(non_upper_case_globals)]
        impl Code {
            $(pub const $name: Code = Code(&Entry {
                id: $id,
                parameters: &[$($(stringify!($field)),+)?],
                title: Phrase($title_en, $title_pt),
                message: Phrase($message_en, $message_pt),
                related: optional!($($related_en, $related_pt)?),
                help: optional!($($help_en, $help_pt)?),
                fix: optional!($($fix_en, $fix_pt)?),
                lesson: Phrase($lesson_en, $lesson_pt),
                language: Language::$language,
                wrong: $wrong,
                right: $right,
            });)*
        }

        $(constructor!($name $($($field)+)?);)*
    };
}

mod flow;
mod logic;
mod names;
mod portugol;
mod portugol_warnings;
mod slips;
mod spelling;
mod syntax;
mod types;
mod values;
mod warnings;

pub use flow::*;
pub use logic::*;
pub use names::*;
pub use portugol::*;
pub use portugol_warnings::*;
pub use slips::*;
pub use spelling::*;
pub use syntax::*;
pub use types::*;
pub use values::*;
pub use warnings::*;
