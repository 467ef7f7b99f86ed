//! The tokens around a syntax error, from which `typos` tells what was meant.

use crate::front::hints::foreign_words;
use crate::front::lexicon::Lexicon;
use crate::front::token::{self, Kind, Token};
use crate::source::{Source, Span};

/// A bound keeps a file full of mistakes linear.
const FURTHEST: usize = 200;

/// A statement as the language writes it, under the kind of word that such statements open with.
/// `Var` stands for any declaration, and `Function` for any function.
pub type Form = (Kind, &'static str);

pub struct ErrorContext<'a> {
    pub source: &'a Source,
    pub lexicon: &'static Lexicon,
    pub forms: &'static [Form],
    pub is_in_block: bool,
    /// Whether the language ends a statement with a symbol.
    pub has_terminator: bool,
    /// From the statement's start to the error.
    pub before: &'a [Token],
    /// From the error to the end of the file.
    pub after: &'a [Token],
}

impl<'a> ErrorContext<'a> {
    /// The token that many places after the one at fault; a negative number looks back.
    pub fn token(&self, distance: isize) -> Option<&'a Token> {
        match usize::try_from(distance) {
            Ok(ahead) => self.after.get(ahead),
            Err(_) => self.before.get(self.before.len().checked_add_signed(distance)?),
        }
    }

    pub fn kind(&self, distance: isize) -> Kind {
        self.token(distance).map_or(Kind::End, |token| token.kind)
    }

    pub fn span(&self, distance: isize) -> Span {
        self.token(distance).unwrap_or(&self.after[0]).span
    }

    pub fn text(&self, distance: isize) -> &'a str {
        self.token(distance).map_or("", |token| self.source.slice(token.span))
    }

    pub fn starts_line(&self, distance: isize) -> bool {
        self.token(distance).is_none_or(|token| token.starts_line)
    }

    /// The tokens before the error, back to the nearest brace.
    pub fn head(&self) -> &'a [Token] {
        let earlier = self.before.iter().rev().take(FURTHEST);
        let count = earlier.take_while(|token| !matches!(token.kind, Kind::Open | Kind::Close));
        &self.before[self.before.len() - count.count()..]
    }

    /// From the token at fault to the end of its line, or to a brace.
    pub fn tail(&self) -> &'a [Token] {
        let goes_on =
            |token: &&Token| !token.starts_line && !matches!(token.kind, Kind::Open | Kind::Close);
        &self.after[..=self.after[1..].iter().take(FURTHEST).take_while(goes_on).count()]
    }

    /// Like `tail`, but short of the first terminator.
    pub fn rest_of_statement(&self) -> &'a [Token] {
        self.tail().split(|token| token.kind == Kind::Terminator).next().unwrap_or_default()
    }

    pub fn has_assigned(&self) -> bool {
        self.head().iter().any(|token| token.kind == Kind::Assign)
    }

    pub fn open_brackets(&self) -> isize {
        token::open_brackets(self.head())
    }

    /// The `tail`, up to the bracket that closes the one open at the error.
    pub fn rest_of_brackets(&self) -> Option<&'a [Token]> {
        let mut depth = 0;
        let end = self.tail().iter().position(|token| {
            depth += token.kind.bracket_depth_change();
            depth < 0
        })?;
        Some(&self.after[..end])
    }

    /// What kind of statement this was meant to be, as a `Form` names it.
    pub fn opener(&self) -> Kind {
        let first = -(self.before.len() as isize);
        let word = match (self.kind(first), self.kind(first + 1)) {
            (Kind::Name, Kind::Colon | Kind::Is | Kind::Type(_)) if self.is_in_block => Kind::Var,
            (Kind::Name, Kind::Colon | Kind::Is) => Kind::Var,
            (Kind::Name, Kind::LeftParen) if !self.is_in_block => Kind::Function,
            (Kind::Name, next) if !matches!(next, Kind::Assign | Kind::LeftBracket) => {
                foreign_words::counterpart(self.text(first), self.lexicon).unwrap_or(Kind::Name)
            }
            (kind, _) => kind,
        };
        match word {
            Kind::Type(_) if self.kind(first + 2) == Kind::LeftParen => Kind::Function,
            Kind::Type(_) | Kind::Const => Kind::Var,
            Kind::Procedure | Kind::NoResult | Kind::Entry => Kind::Function,
            Kind::ElseIf | Kind::Else => Kind::If,
            kind => kind,
        }
    }
}
