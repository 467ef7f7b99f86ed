//! Splits `CC` and `CFLAGS` into words.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Quoting {
    /// As a POSIX shell does, except that a backslash before a letter or digit stays.
    Posix,
    /// Only double quotes group, and a backslash is part of a path.
    Windows,
}

impl Quoting {
    pub const NATIVE: Quoting = if cfg!(windows) { Quoting::Windows } else { Quoting::Posix };
}

/// `None` if a quote is not closed.
pub fn split(text: &str, quoting: Quoting) -> Option<Vec<String>> {
    let (mut words, mut word) = (Vec::new(), None::<String>);
    let (mut characters, mut quote) = (text.chars().peekable(), None);
    let is_posix = quoting == Quoting::Posix;
    while let Some(c) = characters.next() {
        let is_escaped = |next: &char| match quote {
            None => !next.is_alphanumeric(),
            Some(quote) => quote == '"' && "\"\\$`".contains(*next),
        };
        match c {
            '\\' if is_posix => {
                word.get_or_insert_default().push(characters.next_if(is_escaped).unwrap_or(c))
            }
            _ if quote == Some(c) => quote = None,
            '"' | '\'' if quote.is_none() && (is_posix || c == '"') => {
                word.get_or_insert_default();
                quote = Some(c);
            }
            _ if quote.is_none() && c.is_whitespace() => words.extend(word.take()),
            _ => word.get_or_insert_default().push(c),
        }
    }
    words.extend(word);
    quote.is_none().then_some(words)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_windows_path_keeps_its_backslashes() {
        let words = split(r#"-IC:\mingw\include "-L\\lab\D'Ávila\my lib\" -O1"#, Quoting::Windows);
        assert_eq!(words.unwrap(), [r"-IC:\mingw\include", r"-L\\lab\D'Ávila\my lib\", "-O1"]);
        assert_eq!(split(r"-IC:\mingw\include", Quoting::Posix).unwrap(), [r"-IC:\mingw\include"]);
    }

    #[test]
    fn a_shell_s_quoting_works() {
        let words = split(r#" -I/my\ lib '-DA="b c"' "-DB=\"\n\"" '' "#, Quoting::Posix);
        assert_eq!(words.unwrap(), ["-I/my lib", r#"-DA="b c""#, r#"-DB="\n""#, ""]);
        assert_eq!(split("-I'open", Quoting::Posix), None);
    }
}
