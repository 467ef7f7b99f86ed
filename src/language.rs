//! The five source languages, by name.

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

    /// Its name, as its authors write it.
    pub fn name(self) -> &'static str {
        match self {
            Language::Softy => "Softy",
            Language::Grace => "Grace",
            Language::Hi => "HI",
            Language::Cida => "Cida",
            Language::Tcnpl => "TCNPL",
        }
    }
}
