//! What each pointer parameter of the C points at, in every open call.
//!
//! The variable comes from the call as the C has it, and only an element's index from the machine.

use super::Machine;
use super::layout::{Argument, Layout};
use super::memory::split;
use super::run::Frame;
use crate::ir::VarId;
use rustc_hash::FxHashMap;

/// A variable of an open call, or an element of it. The globals are at depth 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Target {
    pub depth: usize,
    pub var: VarId,
    pub index: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pointee {
    Named(Target),
    Literal,
    /// A temporary, or nothing at all for a parameter that is no pointer.
    Unnamed,
}

/// A parameter that is a pointer, or that only the C has.
#[derive(Clone, Copy)]
pub struct Binding {
    depth: usize,
    var: VarId,
    /// Where the machine has its value.
    pub address: i64,
    pub pointee: Pointee,
    is_copy: bool,
}

#[derive(Default)]
pub struct Bindings {
    /// In order of depth.
    open: Vec<Binding>,
    /// The C changes the caller's variable at once, where the machine works on a copy until the
    /// call returns. The latest copy is the last.
    copies: FxHashMap<Target, Vec<i64>>,
}

impl Bindings {
    pub fn get(&self, depth: usize, var: VarId) -> Option<&Binding> {
        let from = &self.open[self.open.partition_point(|binding| binding.depth < depth)..];
        from.iter().take_while(|binding| binding.depth == depth).find(|binding| binding.var == var)
    }

    /// The address of the copy that stands in for `target`.
    pub fn copy_of(&self, target: Target) -> Option<i64> {
        self.copies.get(&target)?.last().copied()
    }

    /// Forgets the calls that are deeper than `depth`.
    pub fn unwind(&mut self, depth: usize) {
        while let Some(binding) = self.open.pop_if(|last| last.depth > depth) {
            if let (true, Pointee::Named(target)) = (binding.is_copy, binding.pointee)
                && let Some(copies) = self.copies.get_mut(&target)
                && copies.pop().is_some()
                && copies.is_empty()
            {
                self.copies.remove(&target);
            }
        }
    }

    fn push(&mut self, binding: Binding) {
        if let (true, Pointee::Named(target)) = (binding.is_copy, binding.pointee) {
            self.copies.entry(target).or_default().push(binding.address);
        }
        self.open.push(binding);
    }
}

impl Machine {
    pub(super) fn frame(&self, depth: usize) -> &Frame {
        self.thread.callers.get(depth).unwrap_or(&self.thread.current)
    }

    /// The depth of the call that has `var`, as the call at `depth` sees it.
    fn depth_of(&self, var: VarId, depth: usize) -> Option<usize> {
        let Some(owner) = self.layout.variables.get(&var)?.owner else { return Some(0) };
        (1..=depth).rfind(|&at| self.frame(at).routine as usize == owner.index())
    }

    /// Where the machine has the value of a variable of the call at `depth`.
    fn address_of(&self, var: VarId, depth: usize) -> Option<i64> {
        let frame = self.frame(depth);
        let own = self.scope(frame).find(|declared| declared.var == var);
        own.map(|declared| self.location(declared, frame))
            .or_else(|| Some(self.bindings.get(depth, var)?.address))
    }

    /// `address` is that of the argument, before any copy.
    fn pointee(&self, argument: Argument, caller: usize, address: i64) -> Option<Pointee> {
        let (var, index) = match argument {
            Argument::Variable(var) => (var, None),
            Argument::Element(var) => (var, split(address).1),
            Argument::Literal => return Some(Pointee::Literal),
            Argument::Other => return None,
        };
        let depth = self.depth_of(var, caller)?;
        if !self.layout.variables.get(&var)?.holding.is_pointer() {
            self.address_of(var, depth)?;
            return Some(Pointee::Named(Target { depth, var, index }));
        }
        Some(match self.bindings.get(depth, var)?.pointee {
            Pointee::Named(to) => Pointee::Named(Target { index: index.or(to.index), ..to }),
            other => other,
        })
    }

    /// Binds the parameters of the call that has just started.
    pub(super) fn bind_parameters(&mut self) {
        let (depth, callee) = (self.thread.callers.len(), self.thread.current.routine as usize);
        let Some(caller) = depth.checked_sub(1) else { return };
        self.bindings.unwind(caller);
        let Layout { variables, parameters, arguments, .. } = &self.layout;
        let Frame { next, cells, .. } = *self.frame(caller);
        let Some(site) = self.code.call_sites.get(&next) else { return };
        let given = arguments.get(&(site.span, callee)).map_or(&[][..], Vec::as_slice);
        let cell = |register: u32| self.world.memory.cells[register as usize];
        let bind = |(position, &var): (usize, &VarId)| {
            let (parameter, argument) = (variables.get(&var)?, given.get(position).copied());
            let (address, original) = match (site.originals.get(position), argument) {
                (Some(_), _) if !parameter.holding.is_pointer() => return None,
                (Some(original), _) => {
                    let own = cell(self.thread.current.cells + position as u32);
                    (own, original.map_or(own, |register| cell(cells + register)))
                }
                // A variable of an enclosing function, which the machine reaches by itself.
                (None, Some(Argument::Variable(outer))) => {
                    (self.address_of(outer, self.depth_of(outer, caller)?)?, 0)
                }
                _ => return None,
            };
            let pointee = argument.filter(|_| parameter.holding.is_pointer());
            let pointee = pointee.and_then(|argument| self.pointee(argument, caller, original));
            // The machine changes its only copy, so it has lost a temporary original.
            let address = if parameter.is_original { pointee.map(|_| original)? } else { address };
            let is_copy = parameter.is_copied_back;
            Some(Binding {
                depth,
                var,
                address,
                pointee: pointee.unwrap_or(Pointee::Unnamed),
                is_copy,
            })
        };
        let bound: Vec<Binding> = parameters[callee].iter().enumerate().filter_map(bind).collect();
        bound.into_iter().for_each(|binding| self.bindings.push(binding));
    }

    pub(super) fn target_of(&self, depth: usize, var: VarId) -> Option<Target> {
        match self.bindings.get(depth, var)?.pointee {
            Pointee::Named(target) => Some(target),
            _ => None,
        }
    }
}
