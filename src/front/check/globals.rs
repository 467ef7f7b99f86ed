//! The order of the top level, in a language whose functions may use the globals below them.

use crate::front::ast::{self, StatementKind};
use crate::ir::{Placement, Trivia};

/// Moves each global, with the comments on it, above the first function. A literal constant goes
/// before any computed value too, since that may call a function that uses it.
pub fn put_globals_first(items: &mut Vec<&ast::Statement>) {
    let is_literal =
        |variable: &ast::Variable| variable.value.as_ref().is_some_and(ast::Expression::is_literal);
    let is_computed = |variable: &ast::Variable| {
        variable.value.as_ref().is_some_and(|value| {
            !value.is_literal() && !matches!(value.kind, ast::ExpressionKind::Name(_))
        })
    };
    let is_comment = |item: &ast::Statement, placement| matches!(item.kind, StatementKind::Trivia(Trivia::Comment(own)) if own == placement);
    let mut ranks = Vec::with_capacity(items.len());
    let (mut has_function, mut has_computed) = (false, false);
    for (at, item) in items.iter().enumerate() {
        let usual = if has_function { Rank::Rest } else { Rank::Global };
        let rank = match &item.kind {
            StatementKind::Declare(mutability, variables) => {
                let is_fixed =
                    *mutability == ast::Mutability::Constant && variables.iter().all(is_literal);
                has_computed |= variables.iter().any(is_computed);
                if is_fixed && has_computed { Rank::Constant } else { Rank::Global }
            }
            StatementKind::Function(_) => Rank::Rest,
            _ if is_comment(item, Placement::Trailing) => ranks.last().copied().unwrap_or(usual),
            _ => usual,
        };
        has_function |= rank == Rank::Rest;
        if matches!(item.kind, StatementKind::Declare(..) | StatementKind::Function(_)) {
            let comments =
                items[..at].iter().rev().take_while(|above| is_comment(above, Placement::OwnLine));
            ranks[at - comments.count()..].fill(rank);
        }
        ranks.push(rank);
    }
    let mut ranked: Vec<_> = ranks.into_iter().zip(items.drain(..)).collect();
    ranked.sort_by_key(|each| each.0);
    items.extend(ranked.into_iter().map(|each| each.1));
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Constant,
    Global,
    Rest,
}
