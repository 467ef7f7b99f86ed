//! Drops the length that travels beside an array parameter when nothing asks for it.

use super::{Notes, Reason};
use crate::ir::{Check, Extent, Guard, Node, Op, Program, Stmt, StmtKind, Type, VarId};
use rustc_hash::{FxHashMap, FxHashSet};

pub fn drop_unused(program: &mut Program, notes: &mut Notes) {
    let is_array = |var: &VarId| matches!(program[*var].ty, Type::Array(..));
    let parameters: Vec<VarId> = program
        .functions
        .iter()
        .flat_map(|function| &function.parameters)
        .copied()
        .filter(is_array)
        .collect();
    if parameters.is_empty() {
        return;
    }
    let mut pending: Vec<VarId> = Vec::new();
    let mut arguments_of: FxHashMap<VarId, Vec<VarId>> = FxHashMap::default();
    for stmt in program.functions.iter().flat_map(|function| &function.body.statements) {
        stmt.walk(&mut |node| match node {
            Node::Statement(Stmt { kind: StmtKind::Assign { value, .. }, .. })
                if value.ty.has_elements() =>
            {
                pending.extend(value.var())
            }
            Node::Statement(_) => {}
            Node::Expression(expr) => match expr.op {
                Op::Length(array) => pending.push(array),
                Op::Guard(Guard::Index { array, .. }) if expr.check == Check::Needed => {
                    pending.push(array)
                }
                Op::Copy => pending.extend(expr.operands[0].var()),
                Op::Call(callee) => {
                    for (parameter, argument) in program[callee]
                        .parameters
                        .iter()
                        .zip(&expr.operands)
                        .filter(|pair| is_array(pair.0))
                    {
                        arguments_of.entry(*parameter).or_default().extend(argument.var());
                    }
                }
                _ => {}
            },
        });
    }
    // A local array may have borrowed a parameter's length as its own.
    let extents =
        program.vars.iter().filter(|var| !var.is_parameter()).flat_map(|var| &var.layout.extents);
    let borrowed: FxHashSet<VarId> = extents.filter_map(|extent| extent.variable()).collect();
    pending.extend(parameters.iter().filter(|&&array| matches!(program[array].layout.extents[..], [Extent::Variable(length)] if borrowed.contains(&length))));

    let mut needed = FxHashSet::default();
    while let Some(array) = pending.pop() {
        if needed.insert(array) {
            pending.extend(arguments_of.remove(&array).unwrap_or_default());
        }
    }
    for array in parameters {
        if needed.contains(&array) {
            notes.add(Reason::LengthParameter, program[array].span, &[program.var_name(array)]);
        } else {
            program[array].layout.extents = vec![Extent::Unused];
        }
    }
}
