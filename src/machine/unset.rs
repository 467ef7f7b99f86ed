//! The variables and elements that hold garbage in the C, because nothing has assigned them yet.

use super::memory::split;
use crate::ir::Type;
use rustc_hash::{FxHashMap, FxHashSet};

/// Cells and slots are numbered apart, so a key says which it is.
type Key = (bool, usize);

#[derive(Default)]
pub struct Unset {
    /// For an array, the elements that have been assigned.
    variables: FxHashMap<Key, FxHashSet<usize>>,
    /// What the latest step assigned for the first time.
    fresh: FxHashSet<(Key, Option<usize>)>,
}

fn key(address: i64, ty: Type) -> (Key, Option<usize>) {
    let (whole, index) = split(address);
    ((index.is_some() || !ty.is_trivially_copyable(), whole), index)
}

impl Unset {
    pub fn declare(&mut self, address: i64, ty: Type) {
        self.variables.insert(key(address, ty).0, FxHashSet::default());
    }

    pub fn assign(&mut self, address: i64, ty: Type) {
        let (key, index) = key(address, ty);
        let is_first = match index {
            Some(index) => self.variables.get_mut(&key).is_some_and(|set| set.insert(index)),
            None => self.variables.remove(&key).is_some(),
        };
        self.fresh.extend(is_first.then_some((key, index)));
    }

    pub fn holds(&self, address: i64, ty: Type) -> bool {
        let (key, index) = key(address, ty);
        self.variables.get(&key).is_some_and(|set| index.is_none_or(|at| !set.contains(&at)))
    }

    pub fn is_fresh(&self, address: i64, ty: Type) -> bool {
        self.fresh.contains(&key(address, ty))
    }

    pub fn start_step(&mut self) {
        self.fresh.clear();
    }
}
