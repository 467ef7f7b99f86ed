//! Work whose outcome nobody sees.

use super::{Facts, Found, name_of};
use crate::diagnostics::{Advice, Diagnostic, catalog};
use crate::front::token::Kind;
use crate::ir::{Function, Mode, Node, Op, Role, Stmt, StmtKind, Type, VarId};
use crate::source::Span;
use rustc_hash::FxHashMap;

pub fn result(facts: &Facts, stmt: &Stmt) -> Option<Diagnostic> {
    let StmtKind::Evaluate(call) = &stmt.kind else { return None };
    let name = match call.op {
        Op::Call(callee) => name_of(facts.program, &facts.program[callee]),
        Op::Builtin(_) => facts.source.slice(call.span),
        _ => return None,
    };
    let is_idle = call.ty != Type::Void && !call.any(&mut |node| facts.has_effect(node));
    is_idle.then(|| catalog::ResultLost { name }.at(call.span))
}

/// Stores into a copied parameter after its last use.
pub fn changes(facts: &Facts, function: &Function, found: &mut Found) {
    let is_copy = |var: VarId| {
        facts.program[var].role == Role::Parameter(Mode::Copy) && facts.program[var].is_private()
    };
    if !function.parameters.iter().any(|&var| is_copy(var) && facts.effects.is_written(var)) {
        return;
    }
    let (mut last_read, mut stores, mut outer_loop) =
        (FxHashMap::<VarId, u32>::default(), Vec::new(), Span::default());
    function.body.walk(&mut |node| match node {
        Node::Statement(stmt) => match &stmt.kind {
            StmtKind::Loop(repeat) if stmt.span.start >= outer_loop.end => {
                outer_loop = stmt.span.to(repeat.body.span).to(repeat.condition.span)
            }
            StmtKind::Count(count) if stmt.span.start >= outer_loop.end => {
                outer_loop = stmt.span.to(count.body.span);
                last_read.extend(count.counter.var().map(|var| (var, outer_loop.end)));
            }
            StmtKind::Assign { target, .. } => stores.extend(
                target
                    .var()
                    .filter(|&var| is_copy(var))
                    .map(|var| (var, target.span, stmt.span.end)),
            ),
            _ => {}
        },
        // A read in a loop comes after everything else in it.
        Node::Expression(expr) => {
            if let Op::Load(var) = expr.op {
                let latest = last_read.entry(var).or_default();
                *latest = expr.span.start.max(*latest).max(if expr.span.start < outer_loop.end {
                    outer_loop.end + 1
                } else {
                    0
                });
            }
        }
    });
    for (var, span, end) in stores {
        if last_read.get(&var).is_none_or(|&read| read < end) {
            found.push(lost_change(facts, var, span));
            last_read.insert(var, u32::MAX);
        }
    }
}

fn lost_change(facts: &Facts, var: VarId, span: Span) -> Diagnostic {
    let name = facts.program.var_name(var);
    let warning = catalog::LostChange { name }.at(span);
    let ty = facts.program[var].ty.scalar().and_then(|it| facts.lexicon.spelling(Kind::Type(it)));
    match facts.lexicon.written_reference.zip(ty) {
        Some((written, ty)) => {
            warning.advise(Advice::ByReference { parameter: written([ty, name]).into() })
        }
        None => warning,
    }
}
