//! HI, by Hyuri da Silva Maciel and Iago Barboza de Souza.

mod grammar;
mod rules;

use crate::front::Dialect;
use crate::front::ast::Operator::{Basic, Join};
use crate::front::lexicon::*;
use crate::front::token::Kind;
use crate::ir::{Alphabet, BinaryOp::Power, Scalar, Type};

#[rustfmt::skip]
pub static DIALECT: Dialect = Dialect {
    lexicon: Lexicon {
        keywords: &[
            ("int", Kind::Type(Scalar::Int)), ("float", Kind::Type(Scalar::Float)),
            ("char", Kind::Type(Scalar::Char)), ("boolean", Kind::Type(Scalar::Bool)),
            ("string", Kind::Type(Scalar::Text)), ("none", Kind::NoResult),
            ("true", Kind::True), ("false", Kind::False),
            ("and", Kind::And), ("or", Kind::Or), ("not", Kind::Not),
            ("if", Kind::If), ("else", Kind::Else), ("while", Kind::While), ("repeater", Kind::For),
            ("return", Kind::Return), ("read", Kind::Read), ("print", Kind::Print),
        ],
        symbols: &[(";", Kind::Terminator), ("#", Kind::Terminator), ("++", Kind::Join)],
        long_forms: &[],
        written_constant: None,
written_reference: None,
        line_comment: "$",
        block_comment: None,
        names: NameForm::LowerCaseFirst,
        longest_name: 16,
        numbers: NumberForm::Plain,
        whole_number: Type::INT,
        alphabet: Alphabet::Bytes,
        editor_comment: None,
        levels: &[
            Level(Grouping::Left, OR),
            Level(Grouping::Left, AND),
            Level(Grouping::Left, EQUALITY),
            Level(Grouping::Single, ORDERING),
            Level(Grouping::Left, &[(Kind::Join, Join)]),
            Level(Grouping::Left, SUM),
            Level(Grouping::Left, PRODUCT),
            Level(Grouping::Right, &[(Kind::Caret, Basic(Power))]),
        ],
    },
    grammar: grammar::GRAMMAR,
    rules: &rules::Hi,
};
