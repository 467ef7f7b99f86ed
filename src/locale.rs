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

    /// Fills the gaps `{0}` to `{9}`, and `{lang}`.
    pub fn fill(self, locale: Locale, language: &str, arguments: &[impl AsRef<str>]) -> String {
        self.fill_with(locale, |gap| match gap {
            "lang" => Some(language),
            _ => arguments.get(gap.parse::<usize>().ok()?).map(AsRef::as_ref),
        })
    }

    /// Fills each `{name}` in one pass, so braces in an argument stay text. `{count:box|boxes}` is
    /// the word that agrees with the number in `{count}`.
    pub fn fill_with<'a>(
        self,
        locale: Locale,
        value_of: impl Fn(&str) -> Option<&'a str>,
    ) -> String {
        let mut filled = String::new();
        for piece in pieces(self.text(locale)) {
            filled += match piece {
                Piece::Text(text) => text,
                Piece::Gap { name, forms } => {
                    debug_assert!(value_of(name).is_some(), "`{name}` has no value in {self:?}");
                    match (value_of(name).unwrap_or("…"), forms) {
                        (value, None) => value,
                        ("1", Some((one, _))) => one,
                        (_, Some((_, several))) => several,
                    }
                }
            };
        }
        filled
    }
}

pub(crate) enum Piece {
    Text(&'static str),
    Gap { name: &'static str, forms: Option<(&'static str, &'static str)> },
}

/// A brace that opens no gap, as in `if (c) { ... }`, is text.
pub(crate) fn pieces(mut rest: &'static str) -> Vec<Piece> {
    let mut pieces = Vec::new();
    while let Some(brace) = rest.find('{') {
        let inside = rest[brace + 1..].split_once('}').map_or("", |split| split.0);
        let (name, forms) = inside.split_once(':').unwrap_or((inside, ""));
        if name.is_empty() || !name.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
            pieces.push(Piece::Text(&rest[..=brace]));
            rest = &rest[brace + 1..];
        } else {
            pieces.extend([
                Piece::Text(&rest[..brace]),
                Piece::Gap { name, forms: forms.split_once('|') },
            ]);
            rest = &rest[brace + inside.len() + 2..];
        }
    }
    pieces.push(Piece::Text(rest));
    pieces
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
            #[allow(dead_code, reason = "for most, only the tests of the wording use it")]
            pub const ALL: &[$name] = &[$($name::$variant),*];

            #[allow(dead_code, reason = "only the faults are named from outside Rust")]
            pub fn name(self) -> &'static str {
                match self { $($name::$variant => stringify!($variant)),* }
            }

            pub fn phrase(self) -> $crate::locale::Phrase {
                match self { $($name::$variant => $crate::locale::Phrase($en, $pt)),* }
            }
        }
    };
}

pub(crate) use phrases;
