//! The human languages we speak, and text that exists in each of them.

use unicode_width::UnicodeWidthStr;

/// The language of messages, lessons and notes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Locale {
    /// English.
    #[default]
    English,
    /// Brazilian Portuguese.
    Portuguese,
}

/// English, then Portuguese. Both are required, so a missing translation does not compile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Phrase(pub &'static str, pub &'static str);

impl Phrase {
    pub fn text(self, locale: Locale) -> &'static str {
        match locale {
            Locale::English => self.0,
            Locale::Portuguese => self.1,
        }
    }

    /// Fills `{0}` to `{9}` and `{lang}` in one pass, so braces in an argument stay text.
    /// `{0:box|boxes}` is the word that agrees with the number in `{0}`.
    pub fn fill(self, locale: Locale, language: &str, arguments: &[impl AsRef<str>]) -> String {
        let mut rest = self.text(locale);
        let mut filled = String::new();
        while let Some(brace) = rest.find('{') {
            filled.push_str(&rest[..brace]);
            let (text, used) = match rest.as_bytes()[brace..] {
                [_, digit @ b'0'..=b'9', b'}', ..] => {
                    (arguments[usize::from(digit - b'0')].as_ref(), 3)
                }
                [_, digit @ b'0'..=b'9', b':', ..] => {
                    let words = rest[brace + 3..].split('}').next().unwrap_or_default();
                    let (one, several) = words.split_once('|').unwrap_or((words, words));
                    let is_one = arguments[usize::from(digit - b'0')].as_ref() == "1";
                    (if is_one { one } else { several }, words.len() + 4)
                }
                _ if rest[brace..].starts_with("{lang}") => (language, 6),
                _ => ("{", 1),
            };
            filled.push_str(text);
            rest = &rest[brace + used..];
        }
        filled + rest
    }
}

/// Breaks prose at its spaces into lines of at most `width` columns.
pub(crate) fn wrap(text: &str, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if line.width() + 1 + word.width() <= width => line.extend([" ", word]),
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}

/// Defines an enum whose variants each have a [`Phrase`].
macro_rules! phrases {
    ($name:ident { $($variant:ident: $en:literal, $pt:literal;)* }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $name { $($variant),* }

        impl $name {
            #[cfg(test)]
            pub const ALL: &[$name] = &[$($name::$variant),*];

            pub fn phrase(self) -> $crate::locale::Phrase {
                match self { $($name::$variant => $crate::locale::Phrase($en, $pt)),* }
            }
        }
    };
}

pub(crate) use phrases;
