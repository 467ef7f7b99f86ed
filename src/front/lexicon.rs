//! A language's words, symbols and operators.

use super::ast::Operator::{self, Basic};
use super::token::{Comment, Kind};
use crate::ir::{Alphabet, BinaryOp, Scalar, Type};
use crate::source::Source;

pub struct Lexicon {
    pub keywords: &'static [(&'static str, Kind)],
    /// Tried before the symbols that all languages share.
    pub symbols: &'static [(&'static str, Kind)],
    /// Statements whose keyword is only the first of several words, in full.
    pub long_forms: &'static [(Kind, &'static str)],
    /// How it declares a constant of a type, a name and a value, to show in place of `#define`.
    pub written_constant: Option<fn([&str; 3]) -> String>,
    /// How it declares a parameter of a type and a name that shares the caller's variable.
    pub written_reference: Option<fn([&str; 2]) -> String>,
    pub line_comment: &'static str,
    pub block_comment: Option<(&'static str, &'static str)>,
    pub names: NameForm,
    pub longest_name: usize,
    pub numbers: NumberForm,
    /// The type of `12`, and of sizes, indices and counters.
    pub whole_number: Type,
    pub alphabet: Alphabet,
    /// What marks a block comment as an editor's saved state, which no view shows.
    pub editor_comment: Option<&'static str>,
    /// Binary operators, loosest level first.
    pub levels: &'static [Level],
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NameForm {
    /// Letters, digits and `_`, not starting with a digit.
    LikeC,
    LetterFirst,
    LowerCaseFirst,
    LettersOnly,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NumberForm {
    /// `12` and `1.5`.
    Plain,
    /// Also `1e3`, `2.` and `1.5e-3`; a float too large is an infinity.
    Scientific,
    /// `12` and `1.5`, and also `0xFF`, `2.` and `.5`.
    Hexadecimal,
}

pub struct Level(pub Grouping, pub Operators);

type Operators = &'static [(Kind, Operator)];

/// What a token does between two operands.
#[derive(Clone, Copy)]
pub struct Infix {
    pub level: u8,
    pub grouping: Grouping,
    pub operator: Operator,
}

// The levels that most languages have.
pub const OR: Operators = &[(Kind::Or, Basic(BinaryOp::Or))];
pub const AND: Operators = &[(Kind::And, Basic(BinaryOp::And))];
pub const EQUALITY: Operators =
    &[(Kind::Equal, Basic(BinaryOp::Equal)), (Kind::NotEqual, Basic(BinaryOp::NotEqual))];
pub const ORDERING: Operators = &[
    (Kind::Less, Basic(BinaryOp::Less)),
    (Kind::LessEqual, Basic(BinaryOp::LessEqual)),
    (Kind::Greater, Basic(BinaryOp::Greater)),
    (Kind::GreaterEqual, Basic(BinaryOp::GreaterEqual)),
];
pub const SUM: Operators =
    &[(Kind::Plus, Basic(BinaryOp::Add)), (Kind::Minus, Basic(BinaryOp::Subtract))];
pub const PRODUCT: Operators =
    &[(Kind::Star, Basic(BinaryOp::Multiply)), (Kind::Slash, Basic(BinaryOp::Divide))];
pub const PRODUCT_AND_REMAINDER: Operators =
    &[PRODUCT[0], PRODUCT[1], (Kind::Percent, Basic(BinaryOp::Remainder))];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Grouping {
    Left,
    Right,
    /// `a < b < c` is an error.
    Single,
}

/// The symbols of every language, longest first. Some are only there to be recognised as habits.
#[rustfmt::skip]
pub const SHARED_SYMBOLS: &[(&str, Kind)] = &[
    ("===", Kind::Equal), ("!==", Kind::NotEqual),
    ("==", Kind::Equal), ("!=", Kind::NotEqual), ("<>", Kind::NotEqual), (":=", Kind::Assign),
    ("=>", Kind::GreaterEqual), ("=<", Kind::LessEqual),
    ("<=", Kind::LessEqual), (">=", Kind::GreaterEqual), ("&&", Kind::And), ("||", Kind::Or),
    ("++", Kind::PlusPlus), ("**", Kind::StarStar), ("+=", Kind::PlusAssign), ("-=", Kind::MinusAssign),
    ("*=", Kind::StarAssign), ("/=", Kind::SlashAssign), ("%=", Kind::PercentAssign),
    ("(", Kind::LeftParen), (")", Kind::RightParen), (";", Kind::Terminator), ("=", Kind::Assign),
    (",", Kind::Comma), ("[", Kind::LeftBracket), ("]", Kind::RightBracket), ("{", Kind::Open),
    ("}", Kind::Close), ("+", Kind::Plus), ("-", Kind::Minus), ("*", Kind::Star), ("/", Kind::Slash),
    ("<", Kind::Less), (">", Kind::Greater), (":", Kind::Colon), ("?", Kind::Question), (".", Kind::Dot),
    ("%", Kind::Percent), ("^", Kind::Caret), ("!", Kind::Not), ("&", Kind::Ampersand),
    ("|", Kind::Pipe), ("~", Kind::Tilde),
];

impl Lexicon {
    /// The types that have a word, the commonest first.
    pub fn scalars(&self) -> impl Iterator<Item = Scalar> {
        let all = [Scalar::Int, Scalar::Float, Scalar::Text, Scalar::Char, Scalar::Bool];
        let own = |scalar| match self.nearest_type(scalar)? {
            Scalar::Float if scalar == Scalar::Int => None,
            own => Some(own),
        };
        all.into_iter().filter_map(own)
    }

    /// How this language writes a keyword or symbol, if it has it.
    pub fn spelling(&self, kind: Kind) -> Option<&'static str> {
        let mut own = self.symbols.iter().chain(self.keywords);
        let is_habit = |text: &str| matches!(text, "===" | "!==" | "<>" | ":=" | "=>" | "=<");
        let mut shared = SHARED_SYMBOLS.iter().filter(|(text, _)| !is_habit(text));
        let found =
            own.find(|entry| entry.1 == kind).or_else(|| shared.find(|entry| entry.1 == kind));
        found.map(|entry| entry.0)
    }

    pub fn spell(&self, kind: Kind) -> &'static str {
        self.spelling(kind).unwrap_or_default()
    }

    /// Whether this language gives a shared symbol's job to something else.
    pub fn is_foreign(&self, spelling: &str, kind: Kind) -> bool {
        // Where assignment is not `=`, only the parser can tell whether `=` means it or `==`.
        spelling != "=" && self.spell(kind) != spelling
    }

    /// The language's own type for a scalar of another width.
    pub fn nearest_type(&self, scalar: Scalar) -> Option<Scalar> {
        let choices: &[Scalar] = match scalar {
            Scalar::Int | Scalar::Long => &[Scalar::Int, Scalar::Long, Scalar::Float],
            _ => &[scalar],
        };
        choices.iter().copied().find(|&choice| self.spelling(Kind::Type(choice)).is_some())
    }
    /// All the words of a statement's head, where its keyword is only the first of them.
    pub fn long_form(&self, kind: Kind) -> Option<&'static str> {
        self.long_forms.iter().find(|form| form.0 == kind).map(|form| form.1)
    }

    pub fn is_editor_comment(&self, comment: &Comment, source: &Source) -> bool {
        let is_block = comment.text.end < comment.span.end;
        is_block
            && self.editor_comment.is_some_and(|mark| source.slice(comment.text).contains(mark))
    }

    /// The keyword of a second branch, in one word or in two.
    pub fn else_if(&self) -> String {
        match self.spelling(Kind::ElseIf) {
            Some(own) => own.to_owned(),
            None => format!("{} {}", self.spell(Kind::Else), self.spell(Kind::If)),
        }
    }

    /// The word for the type of `12`.
    pub fn whole_number_word(&self) -> &'static str {
        self.whole_number.scalar().map_or("", |scalar| self.spell(Kind::Type(scalar)))
    }

    pub fn infixes(&self) -> impl Iterator<Item = (Kind, Infix)> {
        (0..).zip(self.levels).flat_map(|(level, &Level(grouping, operators))| {
            operators
                .iter()
                .map(move |&(kind, operator)| (kind, Infix { level, grouping, operator }))
        })
    }

    pub fn token_for(&self, operator: Operator) -> Option<Kind> {
        self.levels
            .iter()
            .flat_map(|level| level.1)
            .find(|entry| entry.1 == operator)
            .map(|entry| entry.0)
    }
}
