//! Tokens. A kind names a token's job; each language's lexicon says how it is spelled.

use crate::ir::{Placement, Scalar};
use crate::source::{Source, Span, Symbol};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[rustfmt::skip]
pub enum Kind {
    Name, Int, Float, Char, Text,
    /// Something the lexer has already reported.
    Invalid,
    /// The end of a line, where lines end statements.
    LineEnd,
    End,

    LeftParen, RightParen, LeftBracket, RightBracket, Open, Close,
    Comma, Terminator, Colon, Question, Dot, Assign,

    Plus, Minus, Star, Slash, Percent, Caret, StarStar, Root, Join, PlusPlus, MinusMinus, Arrow,
    Less, LessEqual, Greater, GreaterEqual, Equal, NotEqual,
    And, Or, Xor, Not, Ampersand, Pipe, Tilde, ShiftLeft, ShiftRight,
    PlusAssign, MinusAssign, StarAssign, SlashAssign, PercentAssign,

    Type(Scalar), NoResult, Array, True, False,
    Const, Var, Function, Procedure, Entry, Code,
    If, ElseIf, Else, While, For, Return, Break, Continue, Read, Print, Length,
    Is, Of, As, From, To, By, Do, Case, That, Long,
    Switch, Default, Include, Library,
}

impl Kind {
    pub fn is_literal(self) -> bool {
        matches!(self, Kind::Int | Kind::Float | Kind::Char | Kind::Text | Kind::True | Kind::False)
    }

    pub fn brace_depth_change(self) -> isize {
        isize::from(self == Kind::Open) - isize::from(self == Kind::Close)
    }

    pub fn is_control(self) -> bool {
        use Kind::*;
        matches!(self, If | ElseIf | Else | While | For | Do | Switch)
    }

    pub fn is_comparison(self) -> bool {
        use Kind::*;
        matches!(self, Less | LessEqual | Greater | GreaterEqual | Equal | NotEqual)
    }

    /// `=`, or one of its short forms.
    pub fn is_assignment(self) -> bool {
        use Kind::*;
        matches!(
            self,
            Assign
                | PlusAssign
                | MinusAssign
                | StarAssign
                | SlashAssign
                | PercentAssign
                | PlusPlus
                | MinusMinus
        )
    }

    /// A symbol or a word that needs a value after it.
    pub fn is_operator(self) -> bool {
        use Kind::*;
        self.is_comparison()
            || (self.is_assignment() && !matches!(self, PlusPlus | MinusMinus))
            || matches!(self, Plus | Minus | Star | Slash | Percent | Caret | Join | And | Or | Xor)
    }

    pub fn starts_operand(self) -> bool {
        use Kind::*;
        self.is_literal() || matches!(self, Name | LeftParen | Length | Not | Minus)
    }

    pub fn ends_operand(self) -> bool {
        self.is_literal() || matches!(self, Kind::Name | Kind::RightParen | Kind::RightBracket)
    }

    /// What the token adds to the number of parentheses and square brackets that are open.
    pub fn bracket_depth_change(self) -> isize {
        match self {
            Kind::LeftParen | Kind::LeftBracket => 1,
            Kind::RightParen | Kind::RightBracket => -1,
            _ => 0,
        }
    }

    /// Whether a line that opens with this token is surely a new statement.
    pub fn opens_statement(self) -> bool {
        use Kind::*;
        matches!(
            self,
            Type(_)
                | Const
                | Var
                | Function
                | Procedure
                | Entry
                | If
                | Switch
                | While
                | For
                | Return
                | Break
                | Continue
                | Read
                | Print
        )
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
    /// A name, or the value of a string or character literal.
    pub symbol: Symbol,
    pub starts_line: bool,
    /// An error was reported here, so the parser keeps quiet about what touches it.
    pub is_damaged: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Comment {
    /// With its markers.
    pub span: Span,
    /// Without them. A block comment's may have several lines.
    pub text: Span,
    pub placement: Placement,
}

/// The tokens that start inside `span`.
pub fn within(tokens: &[Token], span: Span) -> &[Token] {
    let position = |offset| tokens.partition_point(|token| token.span.start < offset);
    &tokens[position(span.start)..position(span.end)]
}

pub fn span_of(tokens: &[Token]) -> Option<Span> {
    Some(tokens.first()?.span.to(tokens.last()?.span))
}

/// Whether `second` is a value that follows the one that `first` ends, with nothing between them.
pub fn are_side_by_side(first: &Token, second: &Token) -> bool {
    let is_value = second.kind == Kind::Name || second.kind.is_literal();
    first.kind.ends_operand() && is_value && !second.starts_line
}

/// Whether no other token is spelt like `token`.
pub fn is_unique(token: &Token, tokens: &[Token], source: &Source) -> bool {
    let is_same = |other: &&Token| source.slice(other.span) == source.slice(token.span);
    tokens.iter().filter(is_same).nth(1).is_none()
}

/// How many more parentheses and square brackets `tokens` open than they close.
pub fn open_brackets(tokens: &[Token]) -> isize {
    tokens.iter().map(|token| token.kind.bracket_depth_change()).sum()
}
