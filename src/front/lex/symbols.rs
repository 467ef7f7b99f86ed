//! A language's symbols by their first character, each list in the order that it is tried.

use crate::front::lexicon::{Lexicon, SHARED_SYMBOLS};
use crate::front::token::Kind;

#[derive(Clone, Copy)]
pub struct Spelling {
    pub text: &'static str,
    pub kind: Kind,
    /// The language gives this job to something else.
    pub is_foreign: bool,
}

pub struct Spellings([Vec<Spelling>; 128]);

impl Spellings {
    pub fn of(lexicon: &Lexicon) -> Spellings {
        let own =
            lexicon.symbols.iter().map(|&(text, kind)| Spelling { text, kind, is_foreign: false });
        let shared = SHARED_SYMBOLS.iter().map(|&(text, kind)| Spelling {
            text,
            kind,
            is_foreign: lexicon.is_foreign(text, kind),
        });
        let mut table = Spellings(std::array::from_fn(|_| Vec::new()));
        own.chain(shared)
            .for_each(|spelling| table.0[usize::from(spelling.text.as_bytes()[0])].push(spelling));
        table
    }

    pub fn opening(&self, text: &str) -> Option<Spelling> {
        let candidates = self.0.get(usize::from(*text.as_bytes().first()?))?;
        candidates.iter().copied().find(|candidate| opens_with(text, candidate.text))
    }
}

/// `starts_with`, without the call that would take longer than comparing a byte or two.
pub fn opens_with(text: &str, mark: &str) -> bool {
    mark.len() <= text.len() && text.bytes().zip(mark.bytes()).all(|(a, b)| a == b)
}
