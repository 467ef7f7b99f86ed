//! Exactly which functions write a variable, for when the capped sets say "maybe" and a cautious
//! answer would cost the program dearly. Each answer is worked out when it is first asked for.

use super::call_graph::CallGraph;
use crate::ir::{FunctionId, VarId};
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::RefCell;

#[derive(Default)]
pub struct Writers {
    /// For each nonlocal variable, the functions that write it themselves.
    direct: FxHashMap<VarId, Vec<FunctionId>>,
    /// The same, with all their callers.
    known: RefCell<FxHashMap<VarId, FxHashSet<FunctionId>>>,
}

impl Writers {
    pub fn add(&mut self, var: VarId, writer: FunctionId) {
        self.direct.entry(var).or_default().push(writer);
    }

    pub fn includes(&self, graph: &CallGraph, var: VarId, function: FunctionId) -> bool {
        let mut known = self.known.borrow_mut();
        let writers = known.entry(var).or_insert_with(|| {
            let mut pending = self.direct.get(&var).cloned().unwrap_or_default();
            let mut found = FxHashSet::default();
            while let Some(writer) = pending.pop() {
                if found.insert(writer) {
                    pending.extend(graph.callers(writer));
                }
            }
            found
        });
        writers.contains(&function)
    }
}
