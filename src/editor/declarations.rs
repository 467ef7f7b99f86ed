//! Every declaration in the tree, and where it can be used.

use crate::analysis::Analysis;
use crate::front::ast::{Mutability, Statement, StatementKind, Variable};
use crate::front::token::{Kind, Token};
use crate::ir::Id;
use crate::source::Span;
use std::ops::Range;

/// What a name is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Role {
    Function,
    Parameter,
    Variable,
    Constant,
}

/// A function, parameter, variable or constant.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Declaration {
    /// Its name's place.
    pub name: Range<usize>,
    /// What it is.
    pub role: Role,
    /// All of it, with a function's body.
    pub whole: Range<usize>,
    /// A function's head as it is written, on one line; or a variable's name and type.
    pub summary: String,
    /// The position in the list of the function that it belongs to.
    pub owner: Option<usize>,
    pub(super) scope: Range<usize>,
}

/// In source order.
pub fn declarations(analysis: &Analysis) -> Vec<Declaration> {
    let mut finder = Finder { analysis, found: Vec::new(), owner: None };
    crate::stack::with_known_stack(|| finder.statements(&analysis.tree.items, 0..usize::MAX));
    finder.found
}

struct Finder<'a> {
    analysis: &'a Analysis<'a>,
    found: Vec<Declaration>,
    owner: Option<usize>,
}

impl Finder<'_> {
    fn statements(&mut self, statements: &[Statement], scope: Range<usize>) {
        for statement in statements {
            let (outer, end) = (self.owner, self.reach(statement.span));
            match &statement.kind {
                StatementKind::Declare(mutability, variables) => {
                    let role = if *mutability == Mutability::Constant {
                        Role::Constant
                    } else {
                        Role::Variable
                    };
                    variables.iter().for_each(|variable| self.variable(variable, role, scope.end));
                }
                StatementKind::Several(several) => self.statements(several, scope.clone()),
                StatementKind::Counted(counted) => {
                    self.statements(std::slice::from_ref(&counted.start), 0..end)
                }
                StatementKind::Function(function) => {
                    let head_end =
                        function.body.as_ref().map_or(statement.span.end, |body| body.span.start);
                    let head = self.analysis.source.slice(Span { end: head_end, ..statement.span });
                    self.owner = Some(self.found.len());
                    self.found.push(Declaration {
                        name: function.name.span.range(),
                        role: Role::Function,
                        whole: statement.span.to(function.name.span).range(),
                        summary: head.split_whitespace().collect::<Vec<_>>().join(" "),
                        owner: outer,
                        scope: scope.clone(),
                    });
                    function
                        .parameters
                        .iter()
                        .for_each(|parameter| self.variable(parameter, Role::Parameter, end));
                }
                _ => {}
            }
            for block in statement.blocks() {
                self.statements(
                    &block.statements,
                    block.span.start as usize..self.reach(block.span),
                );
            }
            self.owner = outer;
        }
    }

    /// Where a scope ends. One that was never closed goes on to the next thing that is written.
    fn reach(&self, span: Span) -> usize {
        let (tokens, lexicon) = (&self.analysis.tokens, &self.analysis.dialect.lexicon);
        let (before, after) =
            tokens.split_at(tokens.partition_point(|token| token.span.end <= span.end));
        let is_made_up = |token: &Token| {
            token.kind == Kind::End
                || (token.kind == Kind::Close
                    && self.analysis.source.slice(token.span) != lexicon.spell(Kind::Close))
        };
        if !before.last().is_some_and(is_made_up) {
            return span.end as usize;
        }
        after
            .iter()
            .find(|token| !is_made_up(token))
            .map_or(usize::MAX, |token| token.span.start as usize + 1)
    }

    fn variable(&mut self, variable: &Variable, role: Role, end: usize) {
        let (analysis, name) = (self.analysis, variable.name.span);
        let ty = match super::rename::reference_at(analysis, name.start as usize)
            .map(|reference| reference.target)
        {
            Some(Id::Var(var)) => analysis.written_type(analysis.program[var].ty),
            _ => None,
        };
        let text = analysis.source.slice(name);
        self.found.push(Declaration {
            name: name.range(),
            role,
            whole: variable.span.to(name).range(),
            summary: ty.map_or(text.into(), |ty| format!("{text}: {ty}")),
            owner: self.owner,
            scope: name.end as usize + 1..end,
        });
    }
}
