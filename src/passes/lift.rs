//! Lambda lifting. Each enclosing variable that a nested function uses, itself or through its calls,
//! becomes a reference parameter. Where that would be too many, they go in a struct of pointers.
//!
//! ```text
//! before: def outer() { var n; def inner() { n += 1; } inner(); }
//! after:  def inner(ref n) { n += 1; }
//!         def outer() { var n; inner(n); }
//! ```

use super::{Notes, Reason};
use crate::ir::{Expr, FunctionId, Mode, Op, Program, Role, Type, Var, VarId};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;

const MOST_CAPTURED_PARAMETERS: usize = 24;

pub fn capture_variables(program: &mut Program, notes: &mut Notes) {
    if program.functions.iter().all(|function| function.parent.is_none()) {
        return;
    }
    program.vars.iter_mut().for_each(|var| var.is_captured = false);
    let mut captures = find_captures(program);
    let outermost = |id| enclosing(program, id).last().unwrap_or(id);
    let is_crowded = |id: &FunctionId| captures[id.index()].len() > MOST_CAPTURED_PARAMETERS;
    let crowded: FxHashSet<_> = program.function_ids().filter(is_crowded).map(outermost).collect();
    let with_structs: Vec<_> =
        program.function_ids().filter(|&id| crowded.contains(&outermost(id))).collect();
    with_structs.iter().for_each(|id| captures[id.index()].clear());
    share_through_structs(program, &with_structs, notes);
    program.rewrite_bodies(|program, id, body| {
        let mut own_name = FxHashMap::default();
        for &outer in &captures[id.index()] {
            let parameter = Var {
                role: Role::Parameter(Mode::Reference),
                owner: Some(id),
                span: program[id].span,
                ..program[outer].clone()
            };
            let parameter = program.add_var(parameter);
            program[id].parameters.push(parameter);
            own_name.insert(outer, parameter);
        }
        let local = |var: VarId| own_name.get(&var).copied().unwrap_or(var);
        let mut rename = |node: &mut Expr| match &mut node.op {
            Op::Call(callee) => {
                node.operands.extend(
                    captures[callee.index()]
                        .iter()
                        .map(|&outer| program.place(local(outer), node.span)),
                );
            }
            _ => node.rename(local),
        };
        body.visit_mut(&mut rename);

        let (name, span) = (program.function_name(id), program[id].span);
        if program[id].parent.is_some() {
            notes.add(Reason::Lifted, span, &[name]);
        }
        if !own_name.is_empty() {
            let names: Vec<String> = captures[id.index()]
                .iter()
                .map(|&var| format!("`{}`", program.var_name(var)))
                .collect();
            notes.add(Reason::Captured, span, &[name, &names.join(", ")]);
        }
    });
}

/// The functions around `id`, nearest first.
fn enclosing(program: &Program, id: FunctionId) -> impl Iterator<Item = FunctionId> {
    std::iter::successors(program[id].parent, |&outer| program[outer].parent)
}

fn share_through_structs(program: &mut Program, functions: &[FunctionId], notes: &mut Notes) {
    let (mut members, mut owners_needed) = (BTreeSet::new(), FxHashMap::default());
    for &id in functions {
        let (mut owners, mut callees) = (FxHashSet::default(), FxHashSet::default());
        for stmt in &program[id].body.statements {
            stmt.visit(&mut |node| match (&node.op, node.named_var()) {
                (&Op::Call(callee), _) => drop(callees.insert(callee)),
                (_, Some(var)) => {
                    let owner = program[var].owner.filter(|&owner| owner != id);
                    owners.extend(owner);
                    members.extend(owner.map(|owner| (owner, var)));
                }
                _ => {}
            });
        }
        owners_needed.insert(id, (owners, callees));
    }
    for (owner, var) in members {
        program[var].is_captured = true;
        program[owner].captures.members.push(var);
    }
    let has_struct = |program: &Program, id: FunctionId| !program[id].captures.members.is_empty();
    for &id in functions {
        let lenders = |id| enclosing(program, id).filter(|&outer| has_struct(program, outer));
        let (mut needed, callees) = owners_needed.remove(&id).unwrap_or_default();
        needed.extend(callees.into_iter().filter_map(|callee| lenders(callee).next()));
        let mut outer: Vec<FunctionId> = lenders(id).collect();
        outer.truncate(outer.iter().rposition(|lender| needed.contains(lender)).unwrap_or(0) + 1);
        let span = program[id].span;
        for lender in outer {
            let hint = format!("in_{}", program.function_name(lender));
            let pointer = program.add_temporary(&hint, Type::Void, span, Some(id));
            program[id].captures.outer.push((lender, pointer));
        }
        if has_struct(program, id) {
            program[id].captures.own =
                Some(program.add_temporary("captures", Type::Void, span, Some(id)));
            notes.add(Reason::CapturesStruct, span, &[program.function_name(id)]);
        }
    }
}

/// What each function would take as parameters, up to one more than it may.
fn find_captures(program: &Program) -> Vec<BTreeSet<VarId>> {
    let mut captures = vec![BTreeSet::new(); program.functions.len()];
    let mut callers = vec![BTreeSet::new(); program.functions.len()];
    let mut pending: Vec<(FunctionId, VarId)> = Vec::new();
    for id in program.function_ids() {
        for stmt in &program[id].body.statements {
            stmt.visit(&mut |node| match node.op {
                Op::Call(callee) => drop(callers[callee.index()].insert(id)),
                _ => pending.extend(node.named_var().map(|var| (id, var))),
            });
        }
    }
    while let Some((id, var)) = pending.pop() {
        let is_outer = program[var].owner.is_some_and(|owner| owner != id);
        let has_room = captures[id.index()].len() <= MOST_CAPTURED_PARAMETERS;
        if is_outer && has_room && captures[id.index()].insert(var) {
            pending.extend(callers[id.index()].iter().map(|&caller| (caller, var)));
        }
    }
    captures
}
