//! Which declaration a name means.

use super::Checker;
use crate::diagnostics::catalog;
use crate::front::ast::Name;
use crate::front::token::{Kind, Token};
use crate::ir::Id;
use crate::source::{Span, Symbol};

/// A name in the source, and what it means there. A declaration refers to itself.
#[derive(Clone, Copy, Debug)]
pub struct Reference {
    pub span: Span,
    pub target: Id,
}

struct Declared {
    name: Name,
    binding: Id,
    /// The declaration of the same name that this one hides.
    hides: Option<u32>,
}

pub struct Scopes {
    /// For each symbol, its innermost entry in `declared`.
    innermost: Vec<Option<u32>>,
    declared: Vec<Declared>,
    /// Where the current scope starts in `declared`.
    start: usize,
    /// The latest declaration of each symbol whose scope has ended.
    ended: Vec<Option<Name>>,
}

impl Scopes {
    pub fn new(symbols: usize) -> Scopes {
        Scopes {
            innermost: vec![None; symbols],
            declared: Vec::new(),
            start: 0,
            ended: vec![None; symbols],
        }
    }

    pub fn find(&self, symbol: Symbol) -> Option<Id> {
        self.innermost[symbol.index()].map(|at| self.declared[at as usize].binding)
    }

    /// The names in scope, innermost first.
    pub fn visible(&self) -> impl Iterator<Item = Name> {
        self.declared.iter().rev().map(|declared| declared.name)
    }

    /// What the innermost declaration of `symbol` hides.
    pub fn hidden(&self, symbol: Symbol) -> Option<Id> {
        let at = self.declared[self.innermost[symbol.index()]? as usize].hides?;
        Some(self.declared[at as usize].binding)
    }

    pub fn ended(&self, symbol: Symbol) -> Option<Name> {
        self.ended[symbol.index()]
    }
}

impl<'a> Checker<'a> {
    /// What `name` means here, which is noted for the tools.
    pub(in crate::front) fn look_up(&mut self, name: Name) -> Option<Id> {
        let target = self.scopes.find(name.symbol)?;
        self.references.push(Reference { span: name.span, target });
        Some(target)
    }

    /// The local that a new variable of this name would hide, from an outer scope.
    pub fn hidden_local(&self, name: Name) -> Option<Span> {
        let at = self.scopes.innermost[name.symbol.index()]
            .filter(|&at| (at as usize) < self.scopes.start)?;
        let hidden = &self.scopes.declared[at as usize];
        matches!(hidden.binding, Id::Var(var) if !self.program[var].is_global())
            .then_some(hidden.name.span)
    }

    /// An unknown name is reported once in each function.
    pub fn is_first_mention(&mut self, name: Name) -> bool {
        self.current.unknown_names.insert(name.symbol)
    }

    /// Each name in `span`, with the kind of the token after it.
    pub(in crate::front) fn names_in(
        &self,
        span: Span,
    ) -> impl Iterator<Item = (Name, Kind)> + Clone + use<'a> {
        let first = self.tokens.partition_point(|token| token.span.start < span.start);
        let inside =
            self.tokens[first..].windows(2).take_while(move |pair| pair[0].span.start < span.end);
        let name = |token: Token| Name { symbol: token.symbol, span: token.span };
        inside
            .filter(|pair| pair[0].kind == Kind::Name)
            .map(move |pair| (name(pair[0]), pair[1].kind))
    }

    /// Notes what the names in code that cannot be checked would mean.
    pub(in crate::front) fn note_names_in(&mut self, span: Span) {
        for (name, _) in self.names_in(span) {
            self.look_up(name);
        }
    }

    pub fn scoped<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        let outer_start = std::mem::replace(&mut self.scopes.start, self.scopes.declared.len());
        let result = check(self);
        let scopes = &mut self.scopes;
        for Declared { name, hides, .. } in scopes.declared.drain(scopes.start..).rev() {
            scopes.innermost[name.symbol.index()] = hides;
            scopes.ended[name.symbol.index()] = Some(name);
        }
        scopes.start = outer_start;
        result
    }

    /// A second declaration in one scope is reported, and the first one stands.
    pub(in crate::front) fn bind(&mut self, name: Name, binding: Id) {
        self.references.push(Reference { span: name.span, target: binding });
        let hides = self.scopes.innermost[name.symbol.index()];
        if let Some(first) = hides.filter(|&at| at as usize >= self.scopes.start) {
            let first = self.scopes.declared[first as usize].name.span;
            return self.report(
                catalog::Duplicate { name: self.slice(name.span) }.at(name.span).related(first),
            );
        }
        self.scopes.innermost[name.symbol.index()] = Some(self.scopes.declared.len() as u32);
        self.scopes.declared.push(Declared { name, binding, hides });
    }

    pub(in crate::front) fn resolve(&mut self, name: Name) -> Option<Id> {
        let binding = self.look_up(name);
        if binding.is_none()
            && let Some(mistake) = self.unknown_name(name)
        {
            self.report(mistake);
        }
        binding
    }
}
