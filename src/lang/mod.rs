//! The languages. Each folder holds one's words, its grammar and the rules that are its own.

mod cida;
mod grace;
mod hi;
mod portugol;
mod softy;
mod tcnpl;

use crate::front::Dialect;
use crate::language::Language;

pub fn dialect(language: Language) -> &'static Dialect {
    match language {
        Language::Softy => &softy::DIALECT,
        Language::Portugol => &portugol::DIALECT,
        Language::Grace => &grace::DIALECT,
        Language::Hi => &hi::DIALECT,
        Language::Cida => &cida::DIALECT,
        Language::Tcnpl => &tcnpl::DIALECT,
    }
}
