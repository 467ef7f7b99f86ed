//! Loops that never end, and loops that never start.

use super::{Expr, Facts, Node};
use crate::diagnostics::{Diagnostic, catalog};
use crate::effects::VarSet;
use crate::ir::{BinaryOp, Effect, Ending, Op, Stmt, StmtKind, flow};

pub fn stuck(facts: &Facts, stmt: &Stmt) -> Option<Diagnostic> {
    let StmtKind::Loop(repeat) = &stmt.kind else { return None };
    let (mut tested, whole) = (Vec::new(), repeat.condition.span.to(repeat.body.span));
    repeat.condition.visit(&mut |node| {
        tested.extend(node.var().filter(|var| !facts.constants.contains_key(var)))
    });
    let first = *tested.first()?;
    if repeat.condition.has_calls() || tested.iter().any(|&var| facts.is_written_in(var, whole)) {
        return None;
    }
    let (mut writes, mut reads) = (VarSet::default(), false);
    stmt.walk(&mut |node| {
    facts.effects.add_writes(facts.program, node, &mut writes);
    reads |= matches!(node, Node::Expression(Expr { op: Op::Builtin(builtin), .. }) if builtin.info().effect == Effect::Input);
});
    let body = &repeat.body.statements;
    let may_end = flow::has_return(body)
        || flow::has_jump(body, &|kind| matches!(kind, StmtKind::Break))
        || tested.iter().any(|&var| facts.effects.is_changed_by(facts.program, var, &writes));
    // A flag that nothing clears, around input, runs until the input ends.
    let is_deliberate = reads && repeat.condition.whole_var().is_some();
    (!may_end && !is_deliberate).then(|| {
        catalog::StuckLoop { name: facts.program.var_name(first) }.at(repeat.condition.span)
    })
}

pub fn wrong_direction(facts: &Facts, stmt: &Stmt) -> Option<Diagnostic> {
    let StmtKind::Count(count) = &stmt.kind else { return None };
    let (StmtKind::Declare { value: Some(first), .. } | StmtKind::Assign { value: first, .. }) =
        &count.start.last()?.kind
    else {
        return None;
    };
    if count.ending == Ending::Condition {
        return None;
    }
    let step = facts.number(&count.step)?;
    // Named constants are there to be changed, and an empty range may be right for one setting.
    let limit = crate::ir::constant::literal_value(&count.limit)?.as_float();
    let from_the_end = first.integer_operands(BinaryOp::Subtract).map_or(first, |(whole, _)| whole);
    let distance = match from_the_end.op {
        Op::Length(_) if limit <= 0.0 => -1.0,
        _ => limit - crate::ir::constant::literal_value(first)?.as_float(),
    };
    (distance * step < 0.0)
        .then(|| catalog::WrongDirection { step: (-step).to_string() }.at(stmt.span))
}
