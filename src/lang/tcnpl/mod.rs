//! TCNPL, by Lucas Amorim and Nelson Gomes Neto: version 5, and two built-ins of version 6.

mod arrays;
mod built_ins;
mod conversion;
mod grammar;
mod operators;
mod rules;

use crate::front::Dialect;
use crate::front::ast::Operator::{Basic, Root};
use crate::front::lexicon::*;
use crate::front::token::Kind;
use crate::ir::{Alphabet, BinaryOp::*, Scalar, Type};

#[rustfmt::skip]
pub static DIALECT: Dialect = Dialect {
    lexicon: Lexicon {
        keywords: &[
            ("int", Kind::Type(Scalar::Long)), ("real", Kind::Type(Scalar::Float)),
            ("char", Kind::Type(Scalar::Char)), ("bool", Kind::Type(Scalar::Bool)),
            ("string", Kind::Type(Scalar::Text)), ("array", Kind::Array),
            ("is", Kind::Is), ("of", Kind::Of), ("as", Kind::As),
            ("true", Kind::True), ("false", Kind::False),
            ("function", Kind::Function), ("return", Kind::Return),
            ("if", Kind::If), ("elif", Kind::ElseIf), ("else", Kind::Else),
            ("repeat", Kind::For), ("while", Kind::While), ("to", Kind::To), ("at", Kind::By),
        ],
        symbols: &[
            ("@isEntryPoint", Kind::Entry), ("*/", Kind::Root),
            ("<<", Kind::ShiftLeft), (">>", Kind::ShiftRight),
        ],
        long_forms: &[],
        written_constant: None,
written_reference: None,
        line_comment: "//",
        block_comment: None,
        names: NameForm::LetterFirst,
        longest_name: usize::MAX,
        numbers: NumberForm::Scientific,
        whole_number: Type::LONG,
        alphabet: Alphabet::Bytes,
        editor_comment: None,
        levels: &[
            Level(Grouping::Left, OR),
            Level(Grouping::Left, AND),
            Level(Grouping::Left, &[(Kind::Pipe, Basic(BitOr))]),
            Level(Grouping::Left, &[(Kind::Caret, Basic(BitXor))]),
            Level(Grouping::Left, &[(Kind::Ampersand, Basic(BitAnd))]),
            Level(Grouping::Left, EQUALITY),
            Level(Grouping::Left, ORDERING),
            Level(Grouping::Left, &[(Kind::ShiftLeft, Basic(ShiftLeft)), (Kind::ShiftRight, Basic(ShiftRight))]),
            Level(Grouping::Left, SUM),
            Level(Grouping::Left, PRODUCT_AND_REMAINDER),
            Level(Grouping::Left, &[(Kind::StarStar, Basic(Power)), (Kind::Root, Root)]),
        ],
    },
    grammar: grammar::GRAMMAR,
    rules: &rules::Tcnpl,
};
