//! A size or a calculation that uses a variable which only gets its value further down.

use super::{Facts, Found};
use crate::diagnostics::catalog;
use crate::ir::{Expr, Op, Stmt, StmtKind, VarId};
use crate::source::Span;
use rustc_hash::FxHashSet;

/// Only a block's own variables count, as they start afresh each time that it runs.
pub fn in_block(facts: &Facts, statements: &[Stmt], found: &mut Found) {
    let (mut unset, mut reads) = (FxHashSet::default(), FxHashSet::default());
    for stmt in statements {
        match &stmt.kind {
            StmtKind::Declare { var, sizes, value: None }
                if sizes.is_empty()
                    && facts.program[*var].ty.is_number()
                    && facts.program[*var].is_private() =>
            {
                unset.extend([*var])
            }
            StmtKind::Assign { target, value, .. } if value.is_read() => {
                reads.extend([target.span])
            }
            _ => {}
        }
    }
    if unset.is_empty() {
        return;
    }
    // A variable in `expr` whose first write is still to come, and that write.
    let early = |expr: &Expr, stmt: &Stmt| {
        let mut first: Option<(VarId, Span, Span)> = None;
        expr.visit(&mut |node| {
            let write = node
                .whole_var()
                .filter(|var| unset.contains(var))
                .and_then(|var| Some((var, node.span, facts.effects.next_write(var, 0)?)));
            first = first.or(write.filter(|(_, _, write)| write.start >= stmt.span.end));
        });
        first
    };
    let name = |var| facts.program.var_name(var);
    for stmt in statements {
        let (target, value) = match &stmt.kind {
            StmtKind::Declare { var: array, sizes, .. } if !sizes.is_empty() => {
                let is_empty = |size: &&Expr| {
                    size.whole_var().is_some()
                        || size.op == Op::Binary(crate::ir::BinaryOp::Multiply)
                };
                let late = sizes.iter().filter(is_empty).find_map(|size| early(size, stmt));
                found.extend(late.map(|(var, at, write)| {
                    catalog::SizeSetLater { size: name(var), array: name(*array) }
                        .at(at)
                        .related(write)
                }));
                continue;
            }
            StmtKind::Declare { var, value: Some(value), .. } => (Some(*var), value),
            StmtKind::Assign { target, value, .. } => (target.whole_var(), value),
            _ => continue,
        };
        // A plain copy may be keeping the old value on purpose.
        let is_final = !value.operands.is_empty()
            && target
                .is_some_and(|target| facts.effects.next_write(target, stmt.span.end).is_none());
        let unread = early(value, stmt).filter(|(_, _, write)| is_final && reads.contains(write));
        found.extend(unread.map(|(var, at, write)| {
            catalog::UsedBeforeRead { name: name(var) }.at(at).related(write)
        }));
    }
}
