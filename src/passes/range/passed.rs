//! Indices that have passed their check. Bounds say nothing of one that may wrap, such as
//! `row * width + column`, but while its variables keep their values it would pass again.
//! In the same way, a size such as `n * n` goes on being the length that was made from it.

use crate::ir::{Expr, Guard, Op, Program, Type, VarId};
use std::rc::Rc;

/// Older ones give way to newer ones past this many, which keeps the analysis linear.
const MOST_REMEMBERED: usize = 8;
const LARGEST_INDEX: usize = 16;

struct Index {
    /// The guard, with the index as its operand; or a size.
    guard: Expr,
    /// The variable that holds the size.
    length: Option<VarId>,
    /// What the index and the array's length are made of.
    inputs: Vec<VarId>,
}

#[derive(Clone, Default)]
pub struct CheckedIndices(Vec<Rc<Index>>);

impl CheckedIndices {
    pub fn has(&self, guard: &Expr) -> bool {
        self.0.iter().any(|known| known.guard.same_as(guard))
    }

    /// The variable that holds the value of `size`.
    pub fn length_for(&self, size: &Expr) -> Option<VarId> {
        self.0.iter().find_map(|known| known.length.filter(|_| known.guard.same_as(size)))
    }

    pub fn add_size(&mut self, length: VarId, size: &Expr) {
        let mut inputs = vec![length];
        size.visit(&mut |node| inputs.extend(node.named_var()));
        if size.is_simple_arithmetic()
            && !size.operands.is_empty()
            && inputs.len() <= LARGEST_INDEX
            && !inputs[1..].contains(&length)
        {
            self.remember(Index { guard: size.clone(), length: Some(length), inputs });
        }
    }

    fn remember(&mut self, index: Index) {
        self.0.drain(..usize::from(self.0.len() == MOST_REMEMBERED));
        self.0.push(Rc::new(index));
    }

    pub fn add(&mut self, program: &Program, guard: &Expr) {
        let Op::Guard(Guard::Index { array, .. }) = guard.op else { return };
        // Only a list can change its length.
        let mut inputs =
            Vec::from_iter(matches!(program[array].ty, Type::List(_)).then_some(array));
        let (mut size, mut is_simple) = (0, true);
        guard.operands[0].visit(&mut |node| {
            size += 1;
            inputs.extend(node.named_var());
            is_simple &= node.ty.is_number()
                && match node.op {
                    Op::Load(_) => node.operands.is_empty(),
                    Op::Length(_) | Op::Unary(_) | Op::Binary(_) | Op::Convert => true,
                    _ => node.is_literal(),
                };
        });
        if is_simple && size <= LARGEST_INDEX && !self.has(guard) {
            self.remember(Index { guard: guard.clone(), length: None, inputs });
        }
    }

    pub fn forget(&mut self, is_changed: impl Fn(VarId) -> bool) {
        self.0.retain(|known| !known.inputs.iter().any(|&var| is_changed(var)));
    }

    /// Keeps those that have also passed on another path.
    pub fn join(&mut self, other: &CheckedIndices) {
        let is_same = |a: &Index, b: &Index| a.length == b.length && a.guard.same_as(&b.guard);
        self.0.retain(|known| other.0.iter().any(|theirs| is_same(known, theirs)));
    }
}
