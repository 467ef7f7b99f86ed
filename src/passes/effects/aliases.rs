//! Which reference parameters may be another name for a global, or for each other.

use super::set::VarSet;
use crate::ir::{Mode, Program, Role, VarId};
use crate::passes::calls::CallGraph;
use rustc_hash::FxHashMap;

/// For each parameter that has any, the globals and fellow parameters that it may be.
pub fn find(program: &Program, graph: &CallGraph) -> FxHashMap<VarId, VarSet> {
    let mut aliases: FxHashMap<VarId, VarSet> = FxHashMap::default();
    // Popping from the end meets callers before their callees.
    let mut pending: Vec<_> = graph.groups.iter().flatten().copied().collect();
    let mut is_pending = vec![true; program.functions.len()];
    while let Some(caller) = pending.pop() {
        is_pending[caller.index()] = false;
        for site in graph.sites(caller) {
            for &(parameter, argument) in &site.shared {
                if program[parameter].role != Role::Parameter(Mode::Reference) {
                    continue;
                }
                let before = aliases.get(&parameter).cloned().unwrap_or_default();
                let mut after = before.clone();
                if program[argument].is_global() {
                    after.insert(argument, program);
                }
                if let Some(inherited) = aliases.get(&argument) {
                    after.extend_with_globals_of(inherited);
                }
                let may_be = |a: VarId, b: VarId| {
                    aliases.get(&a).is_some_and(|set| set.contains(b, program))
                };
                for &(fellow, other) in &site.shared {
                    if fellow != parameter
                        && (other == argument || may_be(argument, other) || may_be(other, argument))
                    {
                        after.insert(fellow, program);
                    }
                }
                if after != before {
                    aliases.insert(parameter, after);
                    if !std::mem::replace(&mut is_pending[site.callee.index()], true) {
                        pending.push(site.callee);
                    }
                }
            }
        }
    }
    aliases
}
