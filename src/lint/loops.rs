//! Loops that never end, and loops that never start.

use super::counting::{Counting, step_of, store};
use super::{Expr, Facts, Node, may_leave};
use crate::diagnostics::{Advice, Diagnostic, catalog};
use crate::effects::VarSet;
use crate::ir::constant::{self, Constant};
use crate::ir::{BinaryOp, Block, Direction, Effect, Op, Stmt, StmtKind, Type, flow};

pub fn stuck(facts: &Facts, stmt: &Stmt) -> Option<Diagnostic> {
    let StmtKind::Loop(repeat) = &stmt.kind else { return None };
    let (mut tested, whole) = (Vec::new(), repeat.condition.span.to(repeat.body.span));
    repeat
        .condition
        .visit(&mut |node| tested.extend(node.var().filter(|var| !facts.is_named_constant(*var))));
    let first = *tested.first()?;
    if repeat.condition.has_calls() || tested.iter().any(|&var| facts.is_written_in(var, whole)) {
        return None;
    }
    let (mut writes, mut reads) = (VarSet::default(), false);
    let is_input = |node: Node| {
        let Node::Expression(Expr { op: Op::Builtin(builtin), .. }) = node else { return false };
        builtin.info().effect == Effect::Input
    };
    stmt.walk(&mut |node| {
        facts.effects.add_writes(facts.program, node, &mut writes);
        reads |= is_input(node);
    });
    let body = &repeat.body.statements;
    let may_end = flow::has_return(body)
        || flow::has_jump(body, &|kind| matches!(kind, StmtKind::Break))
        || tested.iter().any(|&var| facts.effects.is_changed_by(facts.program, var, &writes));
    // A flag that nothing clears, around input, runs until the input ends.
    let is_deliberate = reads && repeat.condition.whole_var().is_some();
    if may_end || is_deliberate {
        return None;
    }
    let name = facts.program.var_name(first);
    let hides = |stmt: &Stmt| {
        let StmtKind::Declare { var, .. } = stmt.kind else { return false };
        facts.program[var].name == facts.program[first].name
    };
    let warning = catalog::StuckLoop { name }.at(repeat.condition.span);
    let stepped = repeat.step.first().and_then(store).map(|it| facts.program.var_name(it.0));
    Some(if body.iter().any(hides) {
        warning.advise(Advice::DeclaredAgain { name: name.into() })
    } else if let Some(stepped) = stepped {
        warning.advise(Advice::OneCounter { tested: name.into(), stepped: stepped.into() })
    } else {
        warning
    })
}

/// `while (n < 5) { n = 0; ... n = n + 1; }`: every pass ends with the same value, which goes on.
pub fn set_back(facts: &Facts, stmt: &Stmt) -> Option<Diagnostic> {
    let StmtKind::Loop(repeat) = &stmt.kind else { return None };
    let var = repeat.condition.operands.first()?.whole_var()?;
    if !facts.program[var].is_private() || facts.program[var].ty != Type::INT {
        return None;
    }
    let pass = || repeat.body.statements.iter().chain(&repeat.step);
    let is_reset = |each: &&Stmt| {
        store(each).is_some_and(|it| it.0 == var) && step_of(facts, each, var).is_none()
    };
    let reset = pass().rfind(is_reset)?;
    let mut value = facts.number(store(reset)?.1)?;
    for each in pass().rev().take_while(|each| !is_reset(each)) {
        match step_of(facts, each, var) {
            Some(step) => value += step,
            None if facts.may_change(each, var) => return None,
            None => {}
        }
    }
    let last = Constant::Int(value as i64);
    let known = |it| if it == var { Some(last) } else { facts.constants.get(&it).copied() };
    let goes_on = constant::value(&repeat.condition, &known)?.as_float() != 0.0;
    let name = facts.program.var_name(var);
    let warning = catalog::StuckLoop { name }.at(reset.span);
    let warning = warning.restate(Advice::SetBack { name: name.into() });
    (goes_on && !may_leave(&repeat.body.statements))
        .then(|| warning.advise(Advice::StartAboveLoop { name: name.into() }))
}

pub fn wrong_direction(facts: &Facts, counting: &Counting, stmt: &Stmt) -> Option<Diagnostic> {
    let name = facts.program.var_name(counting.counter);
    if counting.steps_away() && !may_leave(counting.body) && !counting.never_runs(facts) {
        let limit = facts.lasting(counting.limit, stmt.span.start);
        let warning = catalog::StuckLoop { name }.at(stmt.span);
        let warning = warning.restate(Advice::StepsAway { name: name.into() });
        return limit.map(|_| warning.advise(Advice::TurnTheStep { name: name.into() }));
    }
    // No length is below 0.
    let from_the_end = || {
        let (first, limit) = (facts.affine(counting.first?)?, facts.number(counting.limit)?);
        let is_length = first.unknown.is_some_and(|unknown| facts.is_length(unknown));
        (is_length && limit <= 0.0 && counting.direction == Direction::Up).then_some(-1.0)
    };
    let is_backwards = counting.distance(facts).or_else(from_the_end)? < 0.0;
    let warning = catalog::WrongDirection { step: (-counting.step).to_string() }.at(stmt.span);
    is_backwards.then(|| match stmt.kind {
        StmtKind::Count(_) => warning,
        _ => warning.advise(Advice::TurnTheStep { name: name.into() }),
    })
}

/// `for (i = 0; i == 9; i++)`.
pub fn false_from_the_start(facts: &Facts, stmt: &Stmt) -> Option<Diagnostic> {
    let StmtKind::Loop(repeat) = &stmt.kind else { return None };
    let ((counter, first), [tested, limit]) =
        (store(repeat.start.last()?)?, &repeat.condition.operands[..])
    else {
        return None;
    };
    let is_equality =
        repeat.condition.op == Op::Binary(BinaryOp::Equal) && tested.whole_var() == Some(counter);
    (is_equality && facts.affine(limit)?.minus(facts.affine(first)?)? != 0.0).then(|| {
        catalog::FalseFromTheStart { name: facts.program.var_name(counter) }
            .at(repeat.condition.span)
    })
}

/// A search that answers on its first pass: `if (found) { return true; } else { return false; }`.
pub fn single_pass(counting: &Counting) -> Option<Diagnostic> {
    let last = counting.body.iter().rfind(|stmt| !stmt.is_trivia())?;
    let StmtKind::If { otherwise: Some(otherwise), .. } = &last.kind else { return None };
    let skips = flow::has_jump(counting.body, &|kind| matches!(kind, StmtKind::Continue));
    let exit = otherwise.statements.iter().rfind(|stmt| !stmt.is_trivia())?;
    (!skips && !flow::statement_can_finish(last)).then(|| catalog::SinglePass.at(exit.span))
}

/// A loop inside another that starts the outer one's counter again.
pub fn shared_counter(facts: &Facts, stmt: &Stmt) -> Option<Diagnostic> {
    fn head(stmt: &Stmt) -> Option<(&Stmt, &Block)> {
        match &stmt.kind {
            StmtKind::Loop(repeat) => Some((repeat.start.last()?, &repeat.body)),
            StmtKind::Count(count) => Some((count.start.last()?, &count.body)),
            _ => None,
        }
    }
    let (start, body) = head(stmt)?;
    let counter = store(start)?.0;
    let restarts = |inner: &&Stmt| {
        store(inner).is_some_and(|(var, first)| var == counter && facts.number(first).is_some())
    };
    let inner = body.statements.iter().filter_map(|inner| Some(head(inner)?.0)).find(restarts)?;
    Some(
        catalog::SharedCounter { name: facts.program.var_name(counter) }
            .at(inner.span)
            .related(start.span),
    )
}
