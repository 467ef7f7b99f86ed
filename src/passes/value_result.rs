//! Writes out the copies of value-result parameters where they can be observed. Elsewhere, sharing
//! the caller's variable gives the same result.
//!
//! ```text
//! before: f(x, x)
//! after:  a = x; b = x; f(a, b); x = a; x = b;
//! ```

use super::{Notes, Reason};
use crate::effects::{EffectAnalysis, VarSet};
use crate::ir::{Check, Expr, FunctionId, Mode, Op, Program, Role, Stmt, StmtKind, Type, VarId};

pub fn add_observable_copies(program: &mut Program, analysis: &EffectAnalysis, notes: &mut Notes) {
    if program.vars.iter().all(|var| var.role != Role::Parameter(Mode::ValueResult)) {
        return;
    }
    program.rewrite_bodies(|program, owner, body| {
        body.visit_mut(&mut |node| {
            if let Op::Call(callee) = node.op
                && are_copies_observable(program, analysis, callee, &node.operands)
            {
                notes.add(Reason::CopiedBack, node.span, &[]);
                *node = with_copies(program, analysis, owner, callee, node.take());
            }
        })
    });
}

fn copied_var(program: &Program, parameter: VarId, argument: &Expr) -> Option<VarId> {
    let is_copied = matches!(argument.op, Op::Place(_))
        && program[parameter].role == Role::Parameter(Mode::ValueResult);
    if is_copied { argument.var() } else { None }
}

fn are_copies_observable(
    program: &Program,
    analysis: &EffectAnalysis,
    callee: FunctionId,
    arguments: &[Expr],
) -> bool {
    // Going backwards: what later arguments write, and which variables they pass.
    let (mut written, mut passed) = (VarSet::default(), VarSet::default());
    for (&parameter, argument) in program[callee].parameters.iter().zip(arguments).rev() {
        if let Some(var) = copied_var(program, parameter, argument) {
            let is_written = analysis.is_written(parameter);
            if analysis.is_changed_by(program, var, &written)
                || (is_written && passed.contains(var, program))
            {
                return true;
            }
            passed.insert(var, program);
            if is_written {
                written.insert(var, program);
            }
        }
        argument.walk(&mut |node| analysis.add_writes(program, node, &mut written));
    }
    false
}

fn with_copies(
    program: &mut Program,
    analysis: &EffectAnalysis,
    owner: FunctionId,
    callee: FunctionId,
    mut call: Expr,
) -> Expr {
    let span = call.span;
    let (mut steps, mut copies_back) = (Vec::new(), Vec::new());
    let mut hold = |program: &mut Program, hint: String, value: Expr| {
        let var = program.add_temporary(&hint, value.ty, span, Some(owner));
        steps.push(Stmt::declare(var, value, span));
        var
    };
    for (parameter, argument) in
        program[callee].parameters.clone().into_iter().zip(&mut call.operands)
    {
        if argument.is_literal() || program[parameter].role == Role::Parameter(Mode::Result) {
            continue;
        }
        // A variable that nothing ever writes has nothing to get back.
        let mut place = copied_var(program, parameter, argument)
            .filter(|&var| analysis.is_written(var))
            .map(|var| (var, argument.clone()));
        if let (Some((array, place)), Some(index)) = (&mut place, argument.operands.first_mut()) {
            let position =
                hold(program, format!("{}_index", program.var_name(*array)), index.take());
            *index = program.load(position, span);
            // The array may be shorter by the time of the copy back.
            let guard = &mut place.operands[0];
            guard.operands = vec![index.clone()];
            guard.check = if guard.check == Check::Waived { Check::Waived } else { Check::Needed };
        }
        let value = if argument.var().is_some() { argument.loaded() } else { argument.take() };
        let copy = hold(program, format!("{}_copy", program.var_name(parameter)), value);
        *argument = program.place(copy, span);
        copies_back
            .extend(place.map(|(_, place)| Stmt::assign(place, program.release(copy, span), span)));
    }
    let result = if call.ty == Type::Void {
        steps.push(StmtKind::Evaluate(call).at(span));
        Expr::leaf(Op::Invalid, Type::Void, span)
    } else {
        let result = hold(program, format!("{}_result", program.function_name(callee)), call);
        program.release(result, span)
    };
    steps.extend(copies_back);
    Expr::sequence(steps, result)
}
