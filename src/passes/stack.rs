//! Marks the functions that must check the stack: the recursive ones, and those on top of a chain
//! of calls too long for the margin that the check leaves.
//!
//! ```text
//! before: int f(int n) { return f(n + 1); }
//! after:  int f(int n) { check_stack(); return f(n + 1); }
//! ```

use super::{Notes, Reason};
use crate::effects::call_graph::CallGraph;
use crate::ir::{FunctionId, Program, StackCheck};
use crate::options::Checks;
use rustc_hash::FxHashSet;

const LONGEST_UNCHECKED_CHAIN: usize = 32;

/// The functions that a recursive one may call, directly or not.
pub fn under_recursion(graph: &CallGraph) -> FxHashSet<FunctionId> {
    let mut under = FxHashSet::default();
    for &id in graph.groups.iter().rev().flatten() {
        if graph.is_recursive(id) || under.contains(&id) {
            under.extend(graph.sites(id).iter().map(|site| site.callee));
        }
    }
    under
}

/// `shrinking` holds the functions whose calls to themselves are known to come to an end.
pub fn guard_recursion(
    program: &mut Program,
    graph: &CallGraph,
    shrinking: &FxHashSet<FunctionId>,
    checks: Checks,
    notes: &mut Notes,
) {
    if checks == Checks::None {
        return;
    }
    if !program.target.checks_faults {
        let recursive = program.function_ids().filter(|&id| graph.is_recursive(id));
        return recursive.for_each(|id| {
            notes.add(Reason::StackUnchecked, program[id].span, &[program.function_name(id)])
        });
    }
    let mut unchecked_depth = vec![0; program.functions.len()];
    for group in &graph.groups {
        for &id in group {
            let depth = 1 + graph
                .sites(id)
                .iter()
                .map(|site| unchecked_depth[site.callee.index()])
                .max()
                .unwrap_or(0);
            program[id].stack_check = match graph.is_recursive(id) {
                true if group.len() > 1 || !shrinking.contains(&id) => StackCheck::Unbounded,
                false if depth <= LONGEST_UNCHECKED_CHAIN || program.entry == Some(id) => {
                    unchecked_depth[id.index()] = depth;
                    continue;
                }
                _ => StackCheck::Finite,
            };
            notes.add(Reason::StackCheck, program[id].span, &[program.function_name(id)]);
        }
    }
}
