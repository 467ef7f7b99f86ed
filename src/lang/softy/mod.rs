//! Softy, by Thiago Tenório Cavalcante Costa and Guilherme Volney Mota Amaral.

mod c_style_for;
mod grammar;
mod print;
mod rewrites;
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
            ("char", Kind::Type(Scalar::Char)), ("bool", Kind::Type(Scalar::Bool)),
            ("string", Kind::Type(Scalar::Text)), ("const", Kind::Const),
            ("true", Kind::True), ("false", Kind::False),
            ("fun", Kind::Function), ("proc", Kind::Procedure), ("return", Kind::Return),
            ("if", Kind::If), ("ceif", Kind::ElseIf), ("else", Kind::Else),
            ("while", Kind::While), ("for", Kind::For),
            ("read", Kind::Read), ("print", Kind::Print), ("length", Kind::Length),
        ],
        symbols: &[("::", Kind::Join)],
        long_forms: &[],
        written_constant: Some(|[ty, name, value]| format!("const {ty} {name} = {value};")),
written_reference: None,
        line_comment: "//",
        block_comment: None,
        names: NameForm::LikeC,
        longest_name: 31,
        numbers: NumberForm::Plain,
        whole_number: Type::INT,
        alphabet: Alphabet::Bytes,
        editor_comment: None,
        levels: &[
            Level(Grouping::Left, &[(Kind::Join, Join)]),
            Level(Grouping::Left, OR),
            Level(Grouping::Left, AND),
            Level(Grouping::Single, EQUALITY),
            Level(Grouping::Single, ORDERING),
            Level(Grouping::Left, SUM),
            Level(Grouping::Left, PRODUCT),
            Level(Grouping::Right, &[(Kind::Caret, Basic(Power))]),
        ],
    },
    grammar: grammar::GRAMMAR,
    rules: &rules::Softy,
};
