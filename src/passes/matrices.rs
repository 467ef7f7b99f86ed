//! Gives a matrix parameter the width that all its arguments have. Any other stays flat.
//!
//! ```text
//! before: void show(int m[], int m_rows, int m_columns) { ... m[i * m_columns + j] ... }
//! after:  void show(int m[][4], int m_rows) { ... m[i][j] ... }
//! ```

use super::{Notes, Reason};
use crate::effects::call_graph::CallGraph;
use crate::ir::{Extent, Program, Type, VarId};
use rustc_hash::FxHashMap;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Width {
    Always(i64),
    Varies,
}

pub fn fix_widths(program: &mut Program, graph: &CallGraph, notes: &mut Notes) {
    let is_matrix = |var: &VarId| matches!(program[*var].ty, Type::Array(_, 2));
    let mut receivers = FxHashMap::<VarId, Vec<VarId>>::default();
    let shared = graph.all_sites().flat_map(|site| &site.shared);
    for &(parameter, argument) in shared.filter(|pair| is_matrix(&pair.0)) {
        receivers.entry(argument).or_default().push(parameter);
    }
    let (parameters, declared): (Vec<VarId>, Vec<VarId>) =
        program.var_ids().filter(is_matrix).partition(|&var| program[var].is_parameter());
    let own_width = |var: VarId| match program[var].layout.extents[..] {
        [_, Extent::Constant(columns)] if !program[var].is_flat() => (var, Width::Always(columns)),
        _ => (var, Width::Varies),
    };
    let mut widths = FxHashMap::default();
    spread(declared.into_iter().map(own_width).collect(), &receivers, &mut widths);
    let never_given = parameters.iter().filter(|var| !widths.contains_key(var));
    spread(never_given.map(|&var| (var, Width::Varies)).collect(), &receivers, &mut widths);
    for parameter in parameters {
        let reason = match widths.get(&parameter) {
            Some(&Width::Always(columns)) => {
                program[parameter].layout.extents[1] = Extent::Constant(columns);
                Reason::MatrixParameter
            }
            _ => Reason::FlatMatrix,
        };
        notes.add(reason, program[parameter].span, &[program.var_name(parameter)]);
    }
}

/// A width changes at most twice, so this is linear.
fn spread(
    mut pending: Vec<(VarId, Width)>,
    receivers: &FxHashMap<VarId, Vec<VarId>>,
    widths: &mut FxHashMap<VarId, Width>,
) {
    while let Some((var, given)) = pending.pop() {
        let width =
            if widths.get(&var).is_none_or(|&old| old == given) { given } else { Width::Varies };
        if widths.insert(var, width) != Some(width) {
            pending.extend(receivers.get(&var).into_iter().flatten().map(|&next| (next, width)));
        }
    }
}
