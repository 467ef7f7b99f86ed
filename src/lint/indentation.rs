//! Indentation that says one nesting while the program has another.

use super::Found;
use crate::diagnostics::{Term, catalog};
use crate::front::ast::{Statement, StatementKind};
use crate::front::lexicon::Lexicon;
use crate::front::token::Kind;
use crate::source::Source;

fn code(statements: &[Statement]) -> impl DoubleEndedIterator<Item = &Statement> {
    statements.iter().filter(|statement| !matches!(statement.kind, StatementKind::Trivia(_)))
}

/// The blanks before `offset`, if nothing else is before it on its line. They are compared as text,
/// since the width of a tab is the editor's choice.
fn margin(source: &Source, offset: u32) -> Option<&str> {
    let before = &source.text()
        [source.line_around(offset).start as usize..source.character_start(offset) as usize];
    before.bytes().rev().all(|byte| byte == b' ' || byte == b'\t').then_some(before)
}

fn is_deeper(inner: &str, outer: &str) -> bool {
    inner.len() > outer.len() && inner.starts_with(outer)
}

pub fn check(source: &Source, lexicon: &Lexicon, statements: &[Statement], found: &mut Found) {
    let start = |statement: &Statement| margin(source, statement.span.start);
    let mut following = code(statements).skip(1);
    for statement in code(statements) {
        let (next, blocks) = (following.next(), statement.blocks());
        blocks.iter().for_each(|block| check(source, lexicon, &block.statements, found));
        let (Some(body), Some(head)) =
            (blocks.last(), blocks.last().and_then(|_| start(statement)))
        else {
            continue;
        };
        let is_control = matches!(
            statement.kind,
            StatementKind::If(..) | StatementKind::While(_) | StatementKind::Counted(_)
        );
        // An editor closes a brace as it is typed, and the body may end up below both.
        let first = code(&body.statements).next();
        let is_inside = |inside: &&str| is_control && is_deeper(inside, head);
        let Some(inside) = first.or(next).and_then(start).filter(is_inside) else {
            continue;
        };
        let closing = margin(source, body.span.end - 1);
        let warning = |about: &Statement, looks, is| {
            catalog::MisleadingIndentation {
                looks,
                runs: is,
                open: lexicon.spell(Kind::Open),
                close: lexicon.spell(Kind::Close),
            }
            .at(about.mark)
            .related(statement.span.before())
        };
        if let Some(next) = next.filter(|next| {
            start(next) == Some(inside)
                && (closing.is_none() || first.is_none())
                && source.line(next.span.start) <= source.line(body.span.end) + 2
        }) {
            found.push(warning(next, Term::LooksInside, Term::IsOutside));
        } else if let Some(last) = code(&body.statements).next_back().filter(|last| {
            start(last) == Some(head) && closing.is_some_and(|closing| is_deeper(head, closing))
        }) {
            found.push(warning(last, Term::LooksOutside, Term::IsInside));
        }
    }
}
