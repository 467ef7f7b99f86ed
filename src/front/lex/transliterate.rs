//! Spells a name in ASCII, for the letters that Portuguese, its neighbours and mathematics use.

const LETTERS: &[(&str, &str)] = &[
    ("áàâãäåāª", "a"),
    ("çćč", "c"),
    ("éèêëēẽ", "e"),
    ("íìîïīĩ", "i"),
    ("ñń", "n"),
    ("óòôõöøōº", "o"),
    ("úùûüūũ", "u"),
    ("ýÿ", "y"),
    ("š", "s"),
    ("ž", "z"),
    ("æ", "ae"),
    ("œ", "oe"),
    ("ß", "ss"),
    ("α", "alpha"),
    ("β", "beta"),
    ("δ", "delta"),
    ("θ", "theta"),
    ("λ", "lambda"),
    ("μµ", "mu"),
    ("π", "pi"),
    ("σ", "sigma"),
];

/// `None` if some letter has no spelling here, since dropping it would make another word.
pub fn transliterate(word: &str) -> Option<String> {
    let mut ascii = String::new();
    for letter in word.chars() {
        match letter {
            _ if letter.is_ascii() => ascii.push(letter),
            // An accent written as a separate mark.
            '\u{300}'..='\u{36f}' => {}
            _ => {
                let lower = letter.to_lowercase().next()?;
                let (_, spelling) = LETTERS.iter().find(|(letters, _)| letters.contains(lower))?;
                let (first, rest) = spelling.split_at(1);
                if letter.is_uppercase() {
                    ascii += &first.to_ascii_uppercase();
                } else {
                    ascii += first;
                }
                ascii += rest;
            }
        }
    }
    (!ascii.is_empty()).then_some(ascii)
}

#[cfg(test)]
mod tests {
    use super::transliterate;

    #[test]
    fn a_name_loses_its_accents_and_nothing_else() {
        assert_eq!(transliterate("AÇÃO_nº2").as_deref(), Some("ACAO_no2"));
        assert_eq!(transliterate("me\u{301}dia").as_deref(), Some("media"));
        assert_eq!(transliterate("Δt").as_deref(), Some("Deltat"));
        assert_eq!(transliterate("x数"), None);
    }
}
