//! What a function does with a name, as far as its tokens show.

use super::site::opening;
use super::{Site, closing};
use crate::front::token::{Kind, Token, span_of};
use crate::ir::Var;
use crate::source::{Span, Symbol};

/// How many of a function's names a rule looks at, since each takes a pass over its tokens.
pub const MOST_CONSIDERED: usize = 50;

#[derive(Clone, Copy)]
pub struct Use {
    pub span: Span,
    /// With its indices.
    pub whole: Span,
    pub indices: usize,
    /// It gets a value there, which does not come from its own.
    pub is_store: bool,
}

impl Site<'_> {
    /// Each mention of `name` within `range`.
    pub fn uses(&self, name: Symbol, range: Span) -> Vec<Use> {
        let places = self.position(range)..self.position(range.after());
        let is_it =
            |&at: &usize| self.tokens[at].kind == Kind::Name && self.tokens[at].symbol == name;
        places.filter(is_it).map(|at| self.use_at(at)).collect()
    }

    fn use_at(&self, at: usize) -> Use {
        let name = self.tokens[at];
        let line = self.line_at(name.span);
        let at = line.partition_point(|token| token.span < name.span);
        let (mut end, mut indices) = (at + 1, 0);
        while line.get(end).is_some_and(|it| it.kind == Kind::LeftBracket)
            && let Some(close) = closing(line, end)
        {
            (end, indices) = (close + 1, indices + 1);
        }
        let is_assigned = line[end..].split_first().is_some_and(|(sign, rest)| {
            let mut value = rest.iter().take_while(|it| it.kind != Kind::Terminator);
            sign.kind == Kind::Assign
                && value.all(|it| it.kind != Kind::Name || it.symbol != name.symbol)
        });
        let is_read =
            line[..opening(line, at).unwrap_or(at)].last().is_some_and(|it| it.kind == Kind::Read);
        Use {
            span: name.span,
            whole: name.span.to(line[end - 1].span),
            indices,
            is_store: is_assigned || is_read,
        }
    }

    /// Whether a variable gets values, and has an index wherever it is used.
    pub fn is_only_indexed(&self, var: &Var) -> bool {
        let rest = span_of(self.tokens).map_or(var.span, |file| var.span.after().to(file.after()));
        let uses = self.uses(var.name, rest);
        uses.iter().all(|it| it.indices > 0) && uses.iter().any(|it| it.is_store)
    }

    /// The single variables declared above the error, in its function, that get no value anywhere.
    pub fn variables_never_set(&self) -> Vec<&str> {
        let Some(body) = self.enclosing_function().map(|it| it.body.span) else {
            return Vec::new();
        };
        let is_above = |var: &&Var| body.start < var.span.start && var.span < self.error.span;
        let is_unset = |var: &&Var| {
            let is_changed = |it: &Use| {
                let next = self.tokens.get(self.position(it.span) + 1);
                it.is_store
                    || next.is_some_and(|next| {
                        next.kind.is_assignment()
                            || matches!(next.kind, Kind::PlusPlus | Kind::MinusMinus | Kind::Colon)
                    })
            };
            !var.ty.has_elements() && !self.uses(var.name, body).iter().any(is_changed)
        };
        let unset = self.variables().filter(is_above).take(MOST_CONSIDERED).filter(is_unset);
        unset.map(|var| self.source.slice(var.span)).collect()
    }

    /// The variable that was last read, or that the last condition starts with, above the error.
    pub fn last_subject(&self) -> Option<&str> {
        let above = &self.tokens[..self.position(self.line[0].span)];
        let names = |four: &&[Token]| match [0, 1, 2, 3].map(|at| four[at].kind) {
            [Kind::Read, Kind::LeftParen, Kind::Name, Kind::RightParen] => true,
            [Kind::If | Kind::ElseIf, Kind::LeftParen, Kind::Name, sign] => sign.is_comparison(),
            _ => false,
        };
        Some(self.text(&above.windows(4).rfind(names)?[2]))
    }

    /// Those of the error's name, in its function.
    pub fn uses_here(&self) -> Vec<Use> {
        let range = self.enclosing_function().map_or(self.error.span, |it| it.body.span);
        self.uses(self.token().symbol, range)
    }
}
