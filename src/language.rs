//! The source languages, and what tools need to know of each before they read a program.
//!
//! `editors/languages.json` is made from this and from each language's lexicon, and feeds the
//! playground, the extension and the tests.

/// A source language.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// `.sy` and `.sft`.
    #[default]
    Softy,
    /// `.grc`.
    Grace,
    /// `.hi`.
    Hi,
    /// `.ci`.
    Cida,
    /// `.tcn`.
    Tcnpl,
    /// `.por`.
    Portugol,
}

pub(crate) struct Descriptor {
    pub name: &'static str,
    /// The usual one first.
    pub extensions: &'static [&'static str],
    /// An empty program: what stands before its statements, their indentation, and what follows.
    pub skeleton: [&'static str; 3],
    /// Text that every whole program has, in lower case.
    pub entry_mark: &'static str,
    /// The first two tokens of every program, where they tell the language from all others.
    pub opening: Option<[&'static str; 2]>,
    /// Its `if`, `else` and `return`, for messages.
    pub keywords: [&'static str; 3],
}

impl Language {
    /// Every language, Softy first.
    pub const ALL: &[Language] = &[
        Language::Softy,
        Language::Portugol,
        Language::Grace,
        Language::Hi,
        Language::Cida,
        Language::Tcnpl,
    ];

    pub(crate) fn descriptor(self) -> &'static Descriptor {
        match self {
            Language::Softy => &Descriptor {
                name: "Softy",
                extensions: &["sy", "sft"],
                skeleton: ["fun int main() {", "    ", "}"],
                entry_mark: "main(",
                opening: None,
                keywords: ["if", "else", "return"],
            },
            Language::Portugol => &Descriptor {
                name: "Portugol",
                extensions: &["por"],
                skeleton: ["programa {\n    funcao inicio() {", "        ", "    }\n}"],
                entry_mark: "programa",
                opening: Some(["programa", "{"]),
                keywords: ["se", "senao", "retorne"],
            },
            Language::Grace => &Descriptor {
                name: "Grace",
                extensions: &["grc"],
                skeleton: ["def main(): int {", "    ", "    return 0;\n}"],
                entry_mark: "main(",
                opening: None,
                keywords: ["if", "else", "return"],
            },
            Language::Hi => &Descriptor {
                name: "HI",
                extensions: &["hi"],
                skeleton: ["main() {", "    ", "}"],
                entry_mark: "main(",
                opening: None,
                keywords: ["if", "else", "return"],
            },
            Language::Cida => &Descriptor {
                name: "Cida",
                extensions: &["ci"],
                skeleton: ["code example start", "    ", "finish"],
                entry_mark: "code ",
                opening: None,
                keywords: ["in case that", "otherwise", "return"],
            },
            Language::Tcnpl => &Descriptor {
                name: "TCNPL",
                extensions: &["tcn"],
                skeleton: ["@isEntryPoint\nfunction main() is int {", "    ", "    return 0\n}"],
                entry_mark: "main(",
                opening: None,
                keywords: ["if", "else", "return"],
            },
        }
    }

    /// The language that a file extension (without its dot, in any letter case) stands for.
    pub fn from_extension(extension: &str) -> Option<Language> {
        let is_own = |own: &&str| own.eq_ignore_ascii_case(extension);
        Language::ALL.iter().copied().find(|each| each.descriptor().extensions.iter().any(is_own))
    }

    /// Its name, as its authors write it. In lower case, it is what `--lang` takes.
    pub fn name(self) -> &'static str {
        self.descriptor().name
    }

    /// `text` as a whole program. If it has no entry point, it becomes the body of one.
    pub(crate) fn whole_program(self, text: &str) -> String {
        let Descriptor { skeleton: [head, margin, tail], entry_mark, .. } = self.descriptor();
        if text.to_lowercase().contains(entry_mark) {
            return format!("{text}\n");
        }
        format!("{head}\n{margin}{}\n{tail}\n", text.replace('\n', &format!("\n{margin}")))
    }
}
