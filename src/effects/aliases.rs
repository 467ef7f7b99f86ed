//! Which reference parameters may be another name for a nonlocal variable, or for each other.

use super::call_graph::CallGraph;
use super::direct::CallSite;
use super::set::VarSet;
use crate::ir::{Mode, Program, Role, VarId};
use rustc_hash::FxHashMap;

type Aliases = FxHashMap<VarId, VarSet>;

/// For each parameter that has any, the nonlocals and fellow parameters that it may be.
pub fn find(program: &Program, graph: &CallGraph) -> Aliases {
    let mut aliases = Aliases::default();
    // Popping from the end meets callers before their callees.
    let mut pending: Vec<_> = graph.groups.iter().flatten().copied().collect();
    let mut is_pending = vec![true; program.functions.len()];
    while let Some(caller) = pending.pop() {
        is_pending[caller.index()] = false;
        for site in graph.sites(caller) {
            let fellow_parameters = fellow_parameters(program, site, &aliases);
            for &(parameter, argument) in &site.shared {
                if program[parameter].role != Role::Parameter(Mode::Reference) {
                    continue;
                }
                let before = aliases.get(&parameter).cloned().unwrap_or_default();
                let mut after = before.clone();
                if program[argument].is_nonlocal() {
                    after.insert(argument, program);
                }
                if let Some(inherited) = aliases.get(&argument) {
                    after.extend_with_nonlocals_of(inherited);
                }
                after.extend(&fellow_parameters[&argument].clone().without(parameter));
                if after == before {
                    continue;
                }
                aliases.insert(parameter, after);
                // A nested function may pass on a parameter that it reaches through a struct.
                let nested = program[parameter].is_nonlocal().then(|| graph.sharers(parameter));
                for function in nested.into_iter().flatten().copied().chain([site.callee]) {
                    if !std::mem::replace(&mut is_pending[function.index()], true) {
                        pending.push(function);
                    }
                }
            }
        }
    }
    aliases
}

/// For each variable that a call shares, the parameters that it may be given to, under any name.
fn fellow_parameters(program: &Program, site: &CallSite, aliases: &Aliases) -> Aliases {
    let (mut receivers, mut all, mut may_be_any) =
        (Aliases::default(), VarSet::default(), VarSet::default());
    for &(parameter, argument) in &site.shared {
        receivers.entry(argument).or_default().insert(parameter, program);
        all.insert(parameter, program);
    }
    let mut fellow_parameters = receivers.clone();
    for (&argument, own) in &receivers {
        let Some(others) = aliases.get(&argument) else { continue };
        if !others.is_exact() {
            fellow_parameters.insert(argument, all.clone());
            may_be_any.extend(own);
        }
        for (other, theirs) in others.listed().filter_map(|other| receivers.get_key_value(&other)) {
            fellow_parameters.entry(argument).or_default().extend(theirs);
            fellow_parameters.entry(*other).or_default().extend(own);
        }
    }
    fellow_parameters.values_mut().for_each(|parameters| parameters.extend(&may_be_any));
    fellow_parameters
}
