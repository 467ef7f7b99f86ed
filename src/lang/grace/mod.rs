//! Grace, at version 0.4 of its specification.

mod grammar;
mod rules;

use crate::front::Dialect;
use crate::front::lexicon::*;
use crate::front::token::Kind;
use crate::ir::{Alphabet, Scalar, Type};

#[rustfmt::skip]
pub static DIALECT: Dialect = Dialect {
    lexicon: Lexicon {
        keywords: &[
            ("int", Kind::Type(Scalar::Int)), ("bool", Kind::Type(Scalar::Bool)),
            ("string", Kind::Type(Scalar::Text)), ("true", Kind::True), ("false", Kind::False),
            ("var", Kind::Var), ("def", Kind::Function), ("return", Kind::Return),
            ("if", Kind::If), ("else", Kind::Else), ("while", Kind::While), ("for", Kind::For),
            ("stop", Kind::Break), ("skip", Kind::Continue),
            ("read", Kind::Read), ("write", Kind::Print),
        ],
        symbols: &[],
        long_forms: &[],
        written_constant: None,
written_reference: None,
        line_comment: "//",
        block_comment: None,
        names: NameForm::LikeC,
        longest_name: usize::MAX,
        numbers: NumberForm::Plain,
        whole_number: Type::INT,
        alphabet: Alphabet::Bytes,
        editor_comment: None,
        levels: &[
            Level(Grouping::Left, OR),
            Level(Grouping::Left, AND),
            Level(Grouping::Left, EQUALITY),
            Level(Grouping::Left, ORDERING),
            Level(Grouping::Left, SUM),
            Level(Grouping::Left, PRODUCT_AND_REMAINDER),
        ],
    },
    grammar: grammar::GRAMMAR,
    rules: &rules::Grace,
};
