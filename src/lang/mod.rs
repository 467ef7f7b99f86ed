//! The five languages. Each folder holds one's words, its grammar and the rules that are its own.

mod cida;
mod grace;
mod hi;
mod softy;
mod tcnpl;

use crate::front::dialect::Dialect;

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
}

impl Language {
    /// The language that a file extension (without its dot, in any letter case) stands for.
    pub fn from_extension(extension: &str) -> Option<Language> {
        match extension.to_ascii_lowercase().as_str() {
            "sy" | "sft" => Some(Language::Softy),
            "grc" => Some(Language::Grace),
            "hi" => Some(Language::Hi),
            "ci" => Some(Language::Cida),
            "tcn" => Some(Language::Tcnpl),
            _ => None,
        }
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Language::Softy => "Softy",
            Language::Grace => "Grace",
            Language::Hi => "HI",
            Language::Cida => "Cida",
            Language::Tcnpl => "TCNPL",
        }
    }

    pub(crate) fn dialect(self) -> &'static Dialect {
        match self {
            Language::Softy => &softy::DIALECT,
            Language::Grace => &grace::DIALECT,
            Language::Hi => &hi::DIALECT,
            Language::Cida => &cida::DIALECT,
            Language::Tcnpl => &tcnpl::DIALECT,
        }
    }
}
