//! Chooses how each parameter is passed: a pointer only where a copy could be told apart.
//!
//! ```text
//! before: proc add(int total, int n) { total = total + n; }
//! after:  void add(int *total, int n) { *total = *total + n; }
//! ```

use super::{Notes, Reason};
use crate::effects::EffectAnalysis;
use crate::effects::call_graph::CallGraph;
use crate::ir::{
    Expr, Extent, FunctionId, Mode, Op, Origin, Program, Role, Stmt, StmtKind, Storage, Type, Var,
    VarId,
};
use rustc_hash::{FxHashMap, FxHashSet};

pub fn choose_passing(
    program: &mut Program,
    graph: &CallGraph,
    analysis: &mut EffectAnalysis,
    notes: &mut Notes,
) {
    let shared: FxHashSet<VarId> =
        graph.all_sites().flat_map(|site| &site.shared).map(|pair| pair.0).collect();
    let called: FxHashSet<FunctionId> = graph.all_sites().map(|site| site.callee).collect();
    for id in program.function_ids() {
        if program.target.has_string_buffers
            && program[id].result == Type::TEXT
            && !program[id].returns_literals
        {
            let result = program.add_temporary("result", Type::TEXT, program[id].span, Some(id));
            program[result].role = Role::Parameter(Mode::Result);
            program[id].result_buffer = Some(result);
        }
        let mut writes = analysis.summary(id).writes.clone();
        for &parameter in
            program[id].parameters.iter().filter(|&&parameter| analysis.is_written(parameter))
        {
            analysis.insert_with_aliases(program, parameter, &mut writes);
        }
        for position in 0..program[id].parameters.len() {
            let mut parameter = program[id].parameters[position];
            let Var { role: Role::Parameter(mode), ty, span, .. } = program[parameter] else {
                continue;
            };
            let is_written = analysis.is_written(parameter);
            let is_aliased =
                analysis.aliases(parameter).is_some_and(|aliases| aliases.meets(&writes));
            // A function that nobody calls shows what its callers would need.
            let is_observable =
                shared.contains(&parameter) || !called.contains(&id) || !ty.is_trivially_copyable();
            let (storage, reason) = match mode {
                Mode::Result => (Storage::Pointer, Some(Reason::PointerResult)),
                Mode::Copy if ty.is_trivially_copyable() => (Storage::Direct, None),
                Mode::Copy => (Storage::ReadOnly, is_written.then_some(Reason::OwnCopy)),
                // C99 will not pass a matrix as one of constant rows.
                _ if matches!(ty, Type::Array(_, 2..)) => (Storage::Direct, None),
                _ if matches!(ty, Type::Array(..)) => {
                    (if is_written { Storage::Direct } else { Storage::ReadOnly }, None)
                }
                _ if is_written && is_observable => {
                    (Storage::Pointer, Some(Reason::PointerWritten))
                }
                _ if is_aliased => (Storage::Pointer, Some(Reason::PointerAliased)),
                _ => (
                    if ty.is_trivially_copyable() { Storage::Direct } else { Storage::ReadOnly },
                    Some(Reason::ByValue),
                ),
            };
            let is_buffer = program.target.has_string_buffers
                && ty == Type::TEXT
                && storage == Storage::Pointer;
            if let Some(reason) = if is_buffer { Some(Reason::SharedBuffer) } else { reason } {
                notes.add(reason, span, &[program.var_name(parameter)]);
            }
            match reason {
                Some(Reason::OwnCopy) => parameter = receive_as_original(program, id, position),
                Some(Reason::ByValue) => analysis.forget_aliases(parameter),
                _ => {}
            }
            program[parameter].layout.storage = storage;
            let lengths: &[&str] = match ty {
                Type::Array(_, 1) => &["len"],
                Type::Array(..) => &["rows", "columns"],
                _ => &[],
            };
            for suffix in lengths {
                let hint = format!("{}_{suffix}", program.var_name(parameter));
                let length = program.add_temporary(&hint, Type::INT, span, Some(id));
                program[length].role = Role::Parameter(Mode::Copy);
                program[parameter].layout.extents.push(Extent::Variable(length));
                analysis.add_unwritten(length);
            }
        }
    }
    drop_const_for_pointers(program, graph);
}

/// C takes no plain pointer into a `const` array, even for a callee that only reads through it.
fn drop_const_for_pointers(program: &mut Program, graph: &CallGraph) {
    let is_array = |program: &Program, var: VarId| matches!(program[var].ty, Type::Array(..));
    let mut arrays_given: FxHashMap<VarId, Vec<VarId>> = FxHashMap::default();
    for &(parameter, argument) in graph.all_sites().flat_map(|site| &site.shared) {
        if is_array(program, argument) {
            arrays_given.entry(parameter).or_default().push(argument);
        }
    }
    let is_plain_pointer = |&parameter: &VarId| {
        let plain = if is_array(program, parameter) { Storage::Direct } else { Storage::Pointer };
        program[parameter].layout.storage == plain
    };
    let mut pending: Vec<VarId> = arrays_given.keys().copied().filter(is_plain_pointer).collect();
    while let Some(parameter) = pending.pop() {
        for array in arrays_given.remove(&parameter).unwrap_or_default() {
            if program[array].layout.storage == Storage::ReadOnly {
                program[array].layout.storage = Storage::Direct;
                pending.push(array);
            }
        }
    }
}

/// Turns a parameter into a local that starts as a copy of a new parameter, and gives that one.
fn receive_as_original(program: &mut Program, function: FunctionId, position: usize) -> VarId {
    let local = program[function].parameters[position];
    let Var { ty, span, .. } = program[local];
    let name = program.symbols.intern(&format!("{}_original", program.var_name(local)));
    let original =
        program.add_var(Var { name, origin: Origin::Generated, ..program[local].clone() });
    program[local].role = Role::Variable;
    program[function].parameters[position] = original;
    let value = program.load(original, span);
    let copy = if ty.has_elements() {
        let sizes = vec![Expr::leaf(Op::Length(original), Type::INT, span)];
        vec![
            StmtKind::Declare { var: local, sizes, value: None }.at(span),
            Stmt::assign(program.place(local, span), value, span),
        ]
    } else {
        vec![Stmt::declare(local, value, span)]
    };
    program[function].body.statements.splice(0..0, copy);
    original
}
