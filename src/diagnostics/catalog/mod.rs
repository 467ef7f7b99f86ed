//! Every diagnostic: its code, its wording in each locale, and its lesson.
//!
//! To add one, add an entry to the file of its group. `{0}`, `{1}`... are the diagnostic's
//! arguments and `{lang}` is the source language. A code, once released, keeps its meaning.

use crate::language::Language;
use crate::locale::Phrase;

pub struct Entry {
    pub id: &'static str,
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

impl Entry {
    /// An example as a whole program. One without an entry point is the body of one.
    pub fn program(&self, example: &str) -> String {
        if example.to_lowercase().contains("main(") || example.starts_with("code ") {
            return format!("{example}\n");
        }
        let (head, tail) = match self.language {
            Language::Softy => ("fun int main() {", "}"),
            Language::Grace => ("def main(): int {", "    return 0;\n}"),
            Language::Hi => ("main() {", "}"),
            Language::Cida => ("code example start", "finish"),
            Language::Tcnpl => ("@isEntryPoint\nfunction main() is int {", "    return 0\n}"),
        };
        format!("{head}\n    {}\n{tail}\n", example.replace('\n', "\n    "))
    }
}

macro_rules! optional {
    () => {
        None
    };
    ($en:literal, $pt:literal) => {
        Some(Phrase($en, $pt))
    };
}

/// Defines one group of entries as a macro that hands them, with those before, to the next group.
macro_rules! catalog {
    ([$next:ident $($later:ident)*] $($entries:tt)*) => { $next! { [$($later)*] $($entries)* } };
    ([] $($name:ident = $id:literal {
        title: $title_en:literal, $title_pt:literal;
        message: $message_en:literal, $message_pt:literal;
        $(related: $related_en:literal, $related_pt:literal;)?
        $(help: $help_en:literal, $help_pt:literal;)?
        $(fix: $fix_en:literal, $fix_pt:literal;)?
        lesson: $lesson_en:literal, $lesson_pt:literal;
        $language:ident: $wrong:literal => $right:literal
    })*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Code { $($name),* }

        static ENTRIES: &[Entry] = &[$(Entry {
            id: $id,
            title: Phrase($title_en, $title_pt),
            message: Phrase($message_en, $message_pt),
            related: optional!($($related_en, $related_pt)?),
            help: optional!($($help_en, $help_pt)?),
            fix: optional!($($fix_en, $fix_pt)?),
            lesson: Phrase($lesson_en, $lesson_pt),
            language: Language::$language,
            wrong: $wrong,
            right: $right,
        }),*];

        impl Code {
            pub fn all() -> impl Iterator<Item = Code> {
                [$(Code::$name),*].into_iter()
            }

            pub fn entry(self) -> &'static Entry {
                &ENTRIES[self as usize]
            }
        }
    };
}

#[macro_use]
mod flow;
#[macro_use]
mod logic;
#[macro_use]
mod names;
#[macro_use]
mod spelling;
#[macro_use]
mod syntax;
#[macro_use]
mod types;
#[macro_use]
mod warnings;

catalog! { [spelling syntax names types flow warnings logic] }
