//! What the tree says about the place of a token.

use crate::analysis::Analysis;
use crate::front::ast::{Block, Statement, StatementKind};
use crate::front::token::{Kind, Token, within};
use rustc_hash::FxHashMap;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Start {
    /// It starts a statement, at this depth.
    Statement(usize),
    /// It starts a line that goes on with a statement of this depth.
    Line(usize),
    /// It ends a block, on a line of its own.
    Close(usize),
    /// It follows a space, unless a comment pushes it to a line at this depth.
    Follows(usize),
}

/// By the token's offset.
pub type Starts = FxHashMap<u32, Start>;

pub fn starts(analysis: &Analysis) -> Starts {
    let mut reader = Reader { analysis, starts: Starts::default() };
    reader.statements(&analysis.tree.items, 0);
    reader.starts
}

struct Reader<'a> {
    analysis: &'a Analysis<'a>,
    starts: Starts,
}

impl Reader<'_> {
    fn before(&self, offset: u32) -> Option<Token> {
        let tokens = &self.analysis.tokens;
        tokens[..tokens.partition_point(|token| token.span.start < offset)].last().copied()
    }

    fn statements(&mut self, statements: &[Statement], depth: usize) {
        let mut is_under_case = false;
        for statement in
            statements.iter().filter(|each| !matches!(each.kind, StatementKind::Trivia(_)))
        {
            let is_case = matches!(statement.kind, StatementKind::Case(_));
            if let (StatementKind::Block(braces), true) = (&statement.kind, is_under_case) {
                self.block(braces, depth);
                continue;
            }
            let depth = depth + usize::from(is_under_case && !is_case);
            is_under_case |= is_case;
            statement.blocks().into_iter().for_each(|block| self.block(block, depth));
            self.starts.insert(statement.span.start, Start::Statement(depth));
            match (&statement.kind, within(&self.analysis.tokens, statement.span)) {
                (StatementKind::If(branches, otherwise), _) => {
                    let last = otherwise.as_ref().and_then(|block| self.before(block.span.start));
                    for keyword in branches[1..]
                        .iter()
                        .map(|branch| branch.keyword)
                        .chain(last.map(|token| token.span))
                    {
                        self.continuation(keyword.start, depth);
                    }
                }
                (StatementKind::DoWhile(branch), tokens) => {
                    let keyword =
                        tokens.iter().find(|token| token.span.start >= branch.body.span.end);
                    keyword.iter().for_each(|token| self.continuation(token.span.start, depth));
                }
                (_, [Token { kind: Kind::Entry, .. }, next, ..]) => {
                    self.starts.insert(next.span.start, Start::Line(depth));
                }
                // This parenthesis belongs to the operand, not to the statement.
                (
                    StatementKind::Print(operands) | StatementKind::Read(_, operands),
                    [_, next, ..],
                ) if operands.first().is_some_and(|first| first.span.start == next.span.start) => {
                    self.starts.insert(next.span.start, Start::Follows(depth + 1));
                }
                _ => {}
            }
        }
    }

    /// An `else` shares the line of a closing brace, but not of a closing word.
    fn continuation(&mut self, keyword: u32, depth: usize) {
        let is_after_brace = self.before(keyword).is_some_and(|token| {
            self.analysis.source.slice(token.span) == "}"
                && self.starts.get(&token.span.start) == Some(&Start::Close(depth))
        });
        self.starts.insert(
            keyword,
            if is_after_brace { Start::Follows(depth) } else { Start::Line(depth) },
        );
    }

    fn block(&mut self, block: &Block, depth: usize) {
        self.statements(&block.statements, depth + 1);
        let tokens = within(&self.analysis.tokens, block.span);
        if tokens.first().is_some_and(|first| first.kind == Kind::Open) {
            self.starts.insert(block.span.start, Start::Follows(depth));
            let close = tokens.iter().rfind(|token| token.kind == Kind::Close);
            self.starts.extend(close.map(|token| (token.span.start, Start::Close(depth))));
        }
    }
}
