//! Cida, a language whose words are deliberately unlike the usual ones.

mod grammar;
mod initialisation;
mod rules;

use crate::front::Dialect;
use crate::front::ast::Operator::Xor;
use crate::front::lexicon::*;
use crate::front::token::Kind;
use crate::ir::{Alphabet, Scalar, Type};

#[rustfmt::skip]
pub static DIALECT: Dialect = Dialect {
    lexicon: Lexicon {
        keywords: &[
            ("number", Kind::Type(Scalar::Float)), ("symbol", Kind::Type(Scalar::Char)),
            ("answer", Kind::Type(Scalar::Bool)), ("vector", Kind::Array),
            ("alterable", Kind::Var), ("unalterable", Kind::Const),
            ("yes", Kind::True), ("no", Kind::False),
            ("and", Kind::And), ("or", Kind::Or), ("xor", Kind::Xor), ("not", Kind::Not),
            ("code", Kind::Code), ("start", Kind::Open), ("finish", Kind::Close),
            ("in", Kind::If), ("case", Kind::Case), ("that", Kind::That), ("otherwise", Kind::Else),
            ("as", Kind::While), ("long", Kind::Long), ("do", Kind::Do),
            ("considering", Kind::For), ("from", Kind::From), ("to", Kind::To), ("by", Kind::By),
            ("capture", Kind::Read), ("show", Kind::Print),
        ],
        symbols: &[(".", Kind::Terminator), ("<<", Kind::Assign)],
        long_forms: &[(Kind::If, "in case that"), (Kind::While, "as long as")],
        written_constant: None,
written_reference: None,
        line_comment: "--",
        block_comment: Some(("{-", "-}")),
        names: NameForm::LettersOnly,
        longest_name: usize::MAX,
        numbers: NumberForm::Plain,
        whole_number: Type::FLOAT,
        alphabet: Alphabet::Bytes,
        editor_comment: None,
        levels: &[
            Level(Grouping::Left, OR),
            Level(Grouping::Left, AND),
            Level(Grouping::Left, &[(Kind::Xor, Xor)]),
            Level(Grouping::Left, EQUALITY),
            Level(Grouping::Left, ORDERING),
            Level(Grouping::Left, SUM),
            Level(Grouping::Left, PRODUCT_AND_REMAINDER),
        ],
    },
    grammar: grammar::GRAMMAR,
    rules: &rules::Cida,
};
