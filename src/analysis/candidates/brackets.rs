//! Adding a pair of brackets, removing one, and moving where one closes.

use super::{Builder, EXTRA_PAIR, MISPLACED, MISSING_PAIR, Slip, WINDOW};
use crate::diagnostics::Edit;
use crate::front::hints::rewrites::{closing, is_sum, split_at_commas};
use crate::front::token::{self, Kind, Token};
use std::ops::Range;

impl<'a> Builder<'a> {
    /// The positions near `at` on its line.
    fn line_of(&self, at: usize) -> Range<usize> {
        let starts_line = |at: &usize| self.tokens.get(*at).is_none_or(|token| token.starts_line);
        let (first, end) = (at.saturating_sub(WINDOW), at + WINDOW);
        (first..=at).rfind(starts_line).unwrap_or(first)
            ..(at + 1..end).find(starts_line).unwrap_or(end)
    }

    /// The tokens like the one at `at` that follow it inside the same brackets, if those close on
    /// its line, or in the same declaration.
    pub(super) fn later_separators(&self, at: usize) -> impl Iterator<Item = &'a Token> + use<'a> {
        let (rest, kind) = (&self.tokens[at + 1..self.line_of(at).end], self.tokens[at].kind);
        let (mut depth, mut found) = (0, Vec::new());
        for token in rest {
            depth += token.kind.bracket_depth_change() - isize::from(token.kind == Kind::Close);
            if depth < 0 {
                return found.into_iter();
            }
            found.extend((depth == 0 && token.kind == kind).then_some(token));
        }
        let declares = matches!(self.tokens[self.line_of(at).start].kind, Kind::Type(_));
        found.retain(|token| declares && rest.last().is_some_and(|last| last.span != token.span));
        found.into_iter()
    }

    /// Where the token at `at` follows an operand with nothing between, the later such pairs of its line.
    pub(super) fn later_gaps(&self, at: usize) -> Vec<&'a [Token]> {
        let is_gap = |pair: &&[Token]| token::are_side_by_side(&pair[0], &pair[1]);
        let end = self.line_of(at.min(self.tokens.len() - 1)).end.min(self.tokens.len());
        let mut pairs = self.tokens[at.saturating_sub(1)..end.max(at)].windows(2);
        if pairs.next().is_some_and(|first| is_gap(&first)) {
            pairs.filter(is_gap).collect()
        } else {
            Vec::new()
        }
    }

    /// The candidates for an error at the token at `at`.
    pub(super) fn brackets_around(&mut self, at: usize) {
        if at >= self.tokens.len() {
            return;
        }
        let (tokens, line) = (self.tokens, self.line_of(at));
        let can_close = |last: &usize| {
            tokens[*last].kind.ends_operand()
                || matches!(tokens[*last].kind, Kind::PlusPlus | Kind::MinusMinus)
        };
        for first in line.clone().skip(1).take_while(|&first| first <= at + 1) {
            let (open, close) = match tokens[first - 1].kind {
                Kind::Assign if first < at => ("{", "}"),
                Kind::Length | Kind::For | Kind::Colon | Kind::Switch => ("(", ")"),
                _ => continue,
            };
            for last in (first.max(at)..line.end).filter(can_close) {
                let inside = tokens[first].span.to(tokens[last].span);
                let edits = vec![
                    if open == "(" {
                        self.edit(inside.before(), open)
                    } else {
                        Edit { span: inside.before(), replacement: open.into() }
                    },
                    Edit { span: inside.after(), replacement: close.into() },
                ];
                self.add(MISSING_PAIR, Slip::MissingPair { inside, open, close }, [None; 2], edits);
            }
        }
        for open in (line.start..=at).filter(|&open| tokens[open].kind == Kind::LeftParen) {
            let Some(close) = closing(&tokens[..line.end], open) else { continue };
            let [first, last] = [open, close].map(|at| tokens[at].span);
            if close >= at {
                let edits = match close == open + 1 {
                    true => vec![self.edit(first.to(last), "")],
                    false => vec![self.edit(first, ""), self.edit(last, "")],
                };
                self.add(EXTRA_PAIR, Slip::ExtraPair(first, last), [None; 2], edits);
            } else if close + 1 == at {
                // In `if (a + b) / 2 > 7`, the parentheses must go on grouping the sum.
                let sum = split_at_commas(&tokens[open + 1..close]).pop().filter(|item| {
                    matches!(tokens[at].kind, Kind::Star | Kind::Slash) && is_sum(item)
                });
                let first = sum.map_or_else(
                    || self.edit(last, ""),
                    |sum| Edit { span: sum[0].span.before(), replacement: "(".into() },
                );
                for later in (at..line.end).filter(can_close) {
                    let moved = Edit { span: tokens[later].span.after(), replacement: ")".into() };
                    self.add(
                        MISPLACED,
                        Slip::Misplaced(last),
                        [None; 2],
                        vec![first.clone(), moved],
                    );
                }
            }
        }
    }
}
