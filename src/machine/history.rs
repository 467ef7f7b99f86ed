//! What a step changed, by comparing whole values with those of the step before.

use super::memory::{Memory, Object};
use crate::ir::Type;
use rustc_hash::{FxHashMap, FxHashSet};
use std::cmp::Ordering;

/// A step shows no more changed elements of one array than these.
const MOST_POSITIONS: usize = 128;

#[derive(Clone)]
pub struct Change {
    /// In order. A value that is no array has only position 0.
    pub positions: Vec<usize>,
    /// The length now, against the length before.
    pub length: Ordering,
    /// The step before did not look at this value.
    pub is_first: bool,
}

impl Change {
    pub fn is_shorter(&self) -> bool {
        self.length == Ordering::Less
    }

    fn between<T: PartialEq + Clone>(before: &mut Vec<T>, now: &[T]) -> Change {
        let mut change =
            Change { positions: Vec::new(), length: now.len().cmp(&before.len()), is_first: false };
        if before != now {
            let differing = (0..now.len()).filter(|&at| before.get(at) != Some(&now[at]));
            change.positions.extend(differing.take(MOST_POSITIONS));
            now.clone_into(before);
        }
        change
    }
}

/// A value as the step before left it. One of the two is in use.
#[derive(Default)]
struct Snapshot {
    numbers: Vec<i64>,
    texts: Vec<Vec<u8>>,
}

/// Cells and slots are numbered apart, so an address needs its type.
type Location = (i64, Type);

/// Values are kept by address, so an array that many calls share is kept once.
#[derive(Default)]
pub struct History {
    before: FxHashMap<Location, Snapshot>,
    now: FxHashMap<Location, (Snapshot, Change)>,
    /// Variables by depth and declaration.
    in_scope_before: FxHashSet<(usize, u32)>,
    in_scope_now: FxHashSet<(usize, u32)>,
}

impl History {
    /// Also notes that the variable is in scope now.
    pub fn was_in_scope(&mut self, depth: usize, declaration: u32) -> bool {
        self.in_scope_now.insert((depth, declaration));
        self.in_scope_before.contains(&(depth, declaration))
    }

    pub fn change(&mut self, address: i64, ty: Type, memory: &Memory) -> &Change {
        let compared = self.now.entry((address, ty)).or_insert_with(|| {
            let kept = self.before.remove(&(address, ty));
            let (is_first, mut kept) = (kept.is_none(), kept.unwrap_or_default());
            let change = match ty {
                Type::TEXT => Change::between(&mut kept.texts, &[memory.text(address).to_vec()]),
                _ if !ty.has_elements() => {
                    Change::between(&mut kept.numbers, &[memory.number(address)])
                }
                _ => match memory.object(address) {
                    Object::Texts(items) => Change::between(&mut kept.texts, items),
                    _ => Change::between(&mut kept.numbers, memory.numbers(address)),
                },
            };
            (kept, Change { is_first, ..change })
        });
        &compared.1
    }

    pub fn end_step(&mut self) {
        self.before = self.now.drain().map(|(location, (kept, _))| (location, kept)).collect();
        self.in_scope_before = std::mem::take(&mut self.in_scope_now);
    }
}
