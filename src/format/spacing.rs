//! Whether two tokens on one line have a space between them.

use super::structure::Starts;
use crate::front::token::{Kind, Token};

pub struct Spacing<'a> {
    pub tokens: &'a [Token],
    pub starts: &'a Starts,
    pub text: &'a str,
    /// A dot joins two names, and a colon only ends a label.
    pub has_members: bool,
}

impl Spacing<'_> {
    fn kind(&self, at: usize) -> Kind {
        self.tokens.get(at).map_or(Kind::End, |token| token.kind)
    }

    /// Whether the operator at `at` has an operand on its left.
    pub fn has_left_operand(&self, at: usize) -> bool {
        let before = self.kind(at.wrapping_sub(1));
        !self.starts.contains_key(&self.tokens[at].span.start)
            && (before.is_literal()
                || (matches!(before, Kind::PlusPlus | Kind::MinusMinus)
                    && self.has_left_operand(at - 1))
                || matches!(
                    before,
                    Kind::Name
                        | Kind::RightParen
                        | Kind::RightBracket
                        | Kind::Close
                        | Kind::Type(_)
                ))
    }

    /// Whether `at` is the first sign of `i--`.
    fn is_decrement(&self, at: usize) -> bool {
        [self.kind(at), self.kind(at + 1)] == [Kind::Minus; 2]
            && matches!(self.kind(at + 2), Kind::Terminator | Kind::RightParen)
    }

    /// For a token after the first, that the tree says nothing of.
    pub fn is_before(&self, at: usize) -> bool {
        use Kind::*;
        let (left, right) = (self.tokens[at - 1], self.tokens[at]);
        match (left.kind, right.kind) {
            (_, Comma | Terminator | RightParen | RightBracket | Close) => false,
            (LeftParen | LeftBracket | Open, _) => false,
            // `number vector [2]`, but `array[2] of int`.
            (Array, LeftBracket) => matches!(self.kind(at.wrapping_sub(2)), Type(_)),
            (_, LeftBracket) | (Name | Print | Read | Length, LeftParen) => false,
            (_, Colon) => !self.has_members && !matches!(self.kind(at + 1), Type(_)),
            (_, Minus) if self.is_decrement(at) || self.is_decrement(at - 1) => false,
            (_, PlusPlus | MinusMinus) if self.has_left_operand(at) => false,
            // Apart, they stay two operators.
            (Minus, MinusMinus)
            | (Plus, Plus | PlusPlus)
            | (MinusMinus, Greater | GreaterEqual | ShiftRight) => true,
            (Name, Dot) | (Dot, Name) if self.has_members => false,
            (Ampersand, _) if matches!(self.kind(at.wrapping_sub(2)), Type(_)) => false,
            // `--i` and `- -x` are different things.
            (Minus, Minus) if !self.has_left_operand(at - 1) => !left.span.touches(right.span),
            (Not, _) => self.text[left.span.range()].starts_with(char::is_alphabetic),
            (Minus | Plus | Tilde | PlusPlus | MinusMinus, _) => self.has_left_operand(at - 1),
            _ => true,
        }
    }
}
