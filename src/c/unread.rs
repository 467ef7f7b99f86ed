//! Adds `(void)x;` for each variable that is never read, so that the C compiles without warnings.

use super::tree::{Body, Declaration, Function, Id, Kind, Stmt};
use crate::ir::{Placement, VarId};
use crate::source::Line;
use rustc_hash::FxHashSet;

pub fn mark(function: &mut Function, unread: &FxHashSet<VarId>) {
    if !unread.is_empty()
        && let Some(body) = function.body.as_mut()
    {
        let marks = function
            .parameters
            .iter()
            .flat_map(|parameter| marks(parameter, body.first_line, unread))
            .collect();
        mark_body(body, marks, unread);
    }
}

fn marks(declaration: &Declaration, line: Line, unread: &FxHashSet<VarId>) -> Vec<Stmt> {
    let names = declaration.declarators.iter().map(|declarator| declarator.name);
    names
        .filter(|name| matches!(name, Id::Var(var) if unread.contains(var)))
        .map(|name| Stmt::mark_used(name, line))
        .collect()
}

/// `pending` goes first, though after a comment that trails the line above.
fn mark_body(body: &mut Body, mut pending: Vec<Stmt>, unread: &FxHashSet<VarId>) {
    for mut stmt in std::mem::take(&mut body.statements) {
        if !matches!(stmt.kind, Kind::Comment(Placement::Trailing, _)) {
            body.statements.append(&mut pending);
        }
        match &mut stmt.kind {
            Kind::Declare(declaration) => pending = marks(declaration, stmt.line, unread),
            Kind::If(arms, otherwise) => {
                arms.iter_mut()
                    .map(|arm| &mut arm.body)
                    .chain(otherwise)
                    .for_each(|inner| mark_body(inner, Vec::new(), unread));
            }
            Kind::While(_, inner) | Kind::DoWhile(inner, _) | Kind::Block(inner) => {
                mark_body(inner, Vec::new(), unread)
            }
            Kind::Switch(_, cases, _) => {
                cases.iter_mut().for_each(|case| mark_body(&mut case.body, Vec::new(), unread))
            }
            Kind::For(repeat) => {
                let counters = match &repeat.start {
                    Some(Stmt { kind: Kind::Declare(declaration), line }) => {
                        marks(declaration, *line, unread)
                    }
                    _ => Vec::new(),
                };
                mark_body(&mut repeat.body, counters, unread);
            }
            _ => {}
        }
        body.statements.push(stmt);
    }
    body.statements.append(&mut pending);
}
