//! Makes nested functions self-contained. Each enclosing variable that one uses, itself or through
//! the functions it calls, becomes a reference parameter.

use super::{Notes, Reason};
use crate::ir::{Expr, FunctionId, Mode, Op, Program, Role, Var, VarId};
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

pub fn capture_variables(program: &mut Program, notes: &mut Notes) {
    if program.functions.iter().all(|function| function.parent.is_none()) {
        return;
    }
    let captures = find_captures(program);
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
        if is_outer && captures[id.index()].insert(var) {
            pending.extend(callers[id.index()].iter().map(|&caller| (caller, var)));
        }
    }
    captures
}
