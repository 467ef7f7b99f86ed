//! Who calls whom, with which variables shared, and which functions are recursive.

use super::direct::CallSite;
use crate::ir::{FunctionId, Program, VarId};
use rustc_hash::FxHashMap;

pub struct CallGraph {
    /// Indexed by the caller.
    sites: Vec<Vec<CallSite>>,
    /// Functions that call each other, with callees before their callers.
    pub groups: Vec<Vec<FunctionId>>,
    is_recursive: Vec<bool>,
    /// Indexed by the callee.
    callers: Vec<Vec<FunctionId>>,
    /// For each nonlocal variable, the functions that share it with a callee.
    sharers: FxHashMap<VarId, Vec<FunctionId>>,
}

impl CallGraph {
    pub fn of(program: &Program, sites: Vec<Vec<CallSite>>) -> CallGraph {
        let groups = strongly_connected(program, &sites);
        let mut is_recursive = vec![false; sites.len()];
        for group in &groups {
            for id in group {
                is_recursive[id.index()] =
                    group.len() > 1 || sites[id.index()].iter().any(|site| site.callee == *id);
            }
        }
        let mut callers = vec![Vec::new(); sites.len()];
        let mut sharers: FxHashMap<VarId, Vec<FunctionId>> = FxHashMap::default();
        for (caller, site) in program
            .function_ids()
            .flat_map(|id| sites[id.index()].iter().map(move |site| (id, site)))
        {
            callers[site.callee.index()].push(caller);
            for &(_, var) in site.shared.iter().filter(|pair| program[pair.1].is_nonlocal()) {
                sharers.entry(var).or_default().push(caller);
            }
        }
        CallGraph { sites, groups, is_recursive, callers, sharers }
    }

    pub fn sharers(&self, nonlocal: VarId) -> &[FunctionId] {
        self.sharers.get(&nonlocal).map_or(&[], Vec::as_slice)
    }

    pub fn callers(&self, callee: FunctionId) -> &[FunctionId] {
        &self.callers[callee.index()]
    }

    pub fn sites(&self, caller: FunctionId) -> &[CallSite] {
        &self.sites[caller.index()]
    }

    pub fn all_sites(&self) -> impl Iterator<Item = &CallSite> {
        self.sites.iter().flatten()
    }

    pub fn is_recursive(&self, function: FunctionId) -> bool {
        self.is_recursive[function.index()]
    }

    /// Combines into each function's value those of all the functions that it can reach.
    pub fn accumulate<T: Clone>(&self, values: &mut [T], combine: impl Fn(&mut T, &T)) {
        for group in &self.groups {
            let mut total = values[group[0].index()].clone();
            for &member in group {
                combine(&mut total, &values[member.index()]);
                self.sites(member)
                    .iter()
                    .for_each(|site| combine(&mut total, &values[site.callee.index()]));
            }
            group.iter().for_each(|member| values[member.index()] = total.clone());
        }
    }
}

/// Tarjan's algorithm, with its own stack, as a chain of calls may be any length.
fn strongly_connected(program: &Program, sites: &[Vec<CallSite>]) -> Vec<Vec<FunctionId>> {
    const UNSEEN: usize = 0;
    const FINISHED: usize = usize::MAX;
    let (mut number, mut lowest) = (vec![UNSEEN; sites.len()], vec![UNSEEN; sites.len()]);
    let (mut open, mut groups, mut count) = (Vec::new(), Vec::new(), 0);
    let mut path: Vec<(FunctionId, usize)> = Vec::new();
    for root in program.function_ids() {
        if number[root.index()] == UNSEEN {
            path.push((root, 0));
        }
        while let Some((id, next_site)) = path.pop() {
            let at = id.index();
            if number[at] == UNSEEN {
                count += 1;
                (number[at], lowest[at]) = (count, count);
                open.push(id);
            }
            match sites[at].get(next_site).map(|site| site.callee) {
                Some(callee) if number[callee.index()] == UNSEEN => {
                    path.extend([(id, next_site), (callee, 0)])
                }
                Some(callee) => {
                    lowest[at] = lowest[at].min(lowest[callee.index()]);
                    path.push((id, next_site + 1));
                }
                None if lowest[at] == number[at] => {
                    let group =
                        open.split_off(open.iter().rposition(|&member| member == id).unwrap_or(0));
                    group.iter().for_each(|member| lowest[member.index()] = FINISHED);
                    groups.push(group);
                }
                None => {}
            }
        }
    }
    groups
}
