//! Portugol, in the dialect of UNIVALI's Portugol Studio 2.7.

mod arrays;
mod conversions;
mod grammar;
mod library;
mod rewrites;
mod rules;
mod switch;
mod unset;

use crate::front::Dialect;
use crate::front::ast::Operator::Basic;
use crate::front::lexicon::{
    AND, EQUALITY, Grouping, Level, Lexicon, NameForm, NumberForm, OR, ORDERING,
    PRODUCT_AND_REMAINDER, SUM,
};
use crate::front::token::Kind;
use crate::ir::{Alphabet, BinaryOp, Scalar, Type};

#[rustfmt::skip]
pub static DIALECT: Dialect = Dialect {
    lexicon: Lexicon {
        keywords: &[
            ("inteiro", Kind::Type(Scalar::Int)), ("real", Kind::Type(Scalar::Float)),
            ("cadeia", Kind::Type(Scalar::Text)), ("caracter", Kind::Type(Scalar::Char)),
            ("logico", Kind::Type(Scalar::Bool)), ("vazio", Kind::NoResult),
            ("verdadeiro", Kind::True), ("falso", Kind::False),
            ("programa", Kind::Code), ("inclua", Kind::Include), ("biblioteca", Kind::Library),
            ("funcao", Kind::Function), ("const", Kind::Const), ("retorne", Kind::Return),
            ("se", Kind::If), ("senao", Kind::Else),
            ("enquanto", Kind::While), ("faca", Kind::Do), ("para", Kind::For), ("pare", Kind::Break),
            ("escolha", Kind::Switch), ("caso", Kind::Case), ("contrario", Kind::Default),
            ("e", Kind::And), ("ou", Kind::Or), ("nao", Kind::Not),
            ("leia", Kind::Read), ("escreva", Kind::Print),
        ],
        symbols: &[
            ("-->", Kind::Arrow), ("--", Kind::MinusMinus),
            ("<<", Kind::ShiftLeft), (">>", Kind::ShiftRight),
        ],
        long_forms: &[],
        written_constant: Some(|[ty, name, value]| format!("const {ty} {name} = {value}")),
written_reference: Some(|[ty, name]| format!("{ty} &{name}")),
        line_comment: "//",
        block_comment: Some(("/*", "*/")),
        names: NameForm::LikeC,
        longest_name: usize::MAX,
        numbers: NumberForm::Hexadecimal,
        whole_number: Type::INT,
        alphabet: Alphabet::Unicode,
        editor_comment: Some("$$$ Portugol Studio $$$"),
        levels: &[
            Level(Grouping::Left, OR),
            Level(Grouping::Left, AND),
            Level(Grouping::Left, &[(Kind::Pipe, Basic(BinaryOp::BitOr))]),
            Level(Grouping::Left, &[(Kind::Caret, Basic(BinaryOp::BitXor))]),
            Level(Grouping::Left, &[(Kind::Ampersand, Basic(BinaryOp::BitAnd))]),
            Level(Grouping::Left, EQUALITY),
            Level(Grouping::Left, ORDERING),
            Level(Grouping::Left, &[
                (Kind::ShiftLeft, Basic(BinaryOp::ShiftLeft)),
                (Kind::ShiftRight, Basic(BinaryOp::ShiftRight)),
            ]),
            Level(Grouping::Left, SUM),
            Level(Grouping::Left, PRODUCT_AND_REMAINDER),
        ],
    },
    grammar: grammar::GRAMMAR,
    rules: &rules::Portugol,
};
