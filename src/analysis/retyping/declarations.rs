//! Where a program writes its types, and the edits that change them.

use crate::analysis::Analysis;
use crate::diagnostics::{Diagnostic, Edit};
use crate::front::ast::{Statement, StatementKind, TypeSyntax};
use crate::front::token::{self, Kind, Token};
use crate::ir::{Id, Origin, Scalar, Type, Var};
use crate::source::Span;

/// A variable, or a function's result.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Declaration {
    pub name: Span,
    pub scalar: Scalar,
    /// The word for its type, which several variables may share.
    pub word: Span,
}

/// All of a program's, in source order.
pub struct Declarations<'a> {
    analysis: &'a Analysis<'a>,
    all: Vec<Declaration>,
}

impl<'a> Declarations<'a> {
    pub fn of(analysis: &'a Analysis<'a>) -> Declarations<'a> {
        let mut all = Vec::new();
        let mut add = |name: Span, ty: &TypeSyntax| {
            all.extend(token::within(&analysis.tokens, ty.span).iter().find_map(|word| {
                let Kind::Type(scalar) = word.kind else { return None };
                Some(Declaration { name, scalar, word: word.span })
            }));
        };
        let mut pending: Vec<&Statement> = analysis.tree.items.iter().collect();
        while let Some(statement) = pending.pop() {
            pending.extend(statement.blocks().into_iter().flat_map(|block| &block.statements));
            match &statement.kind {
                StatementKind::Declare(_, variables) => {
                    variables.iter().for_each(|it| add(it.name.span, &it.ty));
                }
                StatementKind::Function(function) => {
                    function.parameters.iter().for_each(|it| add(it.name.span, &it.ty));
                    function.results.iter().take(1).for_each(|ty| add(function.name.span, ty));
                }
                StatementKind::Counted(counted) => pending.push(&counted.start),
                StatementKind::Several(statements) => pending.extend(statements),
                _ => {}
            }
        }
        all.sort_by_key(|each| each.name);
        Declarations { analysis, all }
    }

    /// Those that give its types to an error: of the names that it marks, but for those in an index
    /// or in a call, and of the types that it points at.
    pub fn involved_in(&self, error: &Diagnostic) -> Vec<Declaration> {
        let mut found = Vec::new();
        for span in error.related.iter().map(|it| it.span).chain([error.span]) {
            let shares_word = |each: &&Declaration| span.to(each.word) == span;
            let mut list = self.all.iter().filter(shares_word);
            // Of a list, it is the variable that the error is in.
            found.extend(list.clone().rfind(|each| each.name < error.span).or(list.next()));
            let tokens = token::within(&self.analysis.tokens, span);
            found.extend(operands(tokens).filter_map(|name| self.named(name.span)));
        }
        found.sort_by_key(|each| each.name);
        found.dedup();
        found
    }

    /// Another variable of type `scalar` that the error's line could have named instead of `used`.
    pub fn stand_in(&self, error: &Diagnostic, used: Declaration, scalar: Scalar) -> Option<Span> {
        let Analysis { program, source, tokens, .. } = self.analysis;
        let line = source.line_around(error.span.start);
        let var =
            program.vars.iter().find(|var| var.span == used.name && var.span.end <= line.start)?;
        let is_on_line = |other: &Var| {
            token::within(tokens, line)
                .iter()
                .any(|it| it.kind == Kind::Name && it.symbol == other.name)
        };
        let fits = |other: &&Var| {
            other.origin == Origin::Author
                && other.owner == var.owner
                && other.span < error.span
                && !is_on_line(other)
                && other.ty.scalar().is_some_and(|it| {
                    it == scalar
                        || (Type::Scalar(it).is_number() && Type::Scalar(scalar).is_number())
                })
                && other.ty.has_elements() == var.ty.has_elements()
        };
        let others = program.vars.iter().filter(fits);
        others.min_by_key(|other| other.span.start.abs_diff(var.span.start)).map(|other| other.span)
    }

    fn named(&self, name: Span) -> Option<Declaration> {
        let Analysis { references, program, .. } = self.analysis;
        let reference = references.binary_search_by_key(&name, |it| it.span).ok();
        let declared = reference.map_or(name, |at| match references[at].target {
            Id::Var(var) => program[var].span,
            Id::Function(function) => program[function].span,
        });
        self.all.binary_search_by_key(&declared, |each| each.name).ok().map(|at| self.all[at])
    }

    /// Gives `scalar` to `changed`. A list of variables is split where their types now differ.
    pub fn edits(&self, changed: &[Declaration], scalar: Scalar) -> Vec<Edit> {
        let Analysis { source, dialect, tokens, .. } = self.analysis;
        let new_type = |it: &Declaration| if changed.contains(it) { scalar } else { it.scalar };
        let spelt = |it: &Declaration| dialect.lexicon.spell(Kind::Type(new_type(it)));
        let mut edits = Vec::new();
        for list in self.all.chunk_by(|a, b| a.word == b.word) {
            let word = list[0].word;
            if changed.contains(&list[0]) {
                edits.push(Edit { span: word, replacement: spelt(&list[0]).into() });
            }
            for pair in list.windows(2).filter(|pair| new_type(&pair[0]) != new_type(&pair[1])) {
                let comma = tokens[tokens.partition_point(|it| it.span < pair[1].name) - 1].span;
                let start = source.slice(source.line_around(word.start).before().to(word.before()));
                let replacement = format!("{}\n{start}{} ", dialect.terminator(), spelt(&pair[1]));
                edits.push(Edit { span: comma.to(pair[1].name.before()), replacement });
            }
        }
        edits
    }
}

/// The names that are in no index and in no call's arguments.
fn operands(tokens: &[Token]) -> impl Iterator<Item = &Token> {
    let (mut depth, mut previous) = (0, Kind::LineEnd);
    tokens.iter().filter(move |token| {
        if depth > 0 || matches!(previous, Kind::Name | Kind::Length | Kind::RightBracket) {
            depth = (depth + token.kind.bracket_depth_change()).max(0);
        }
        previous = token.kind;
        depth == 0 && token.kind == Kind::Name
    })
}
