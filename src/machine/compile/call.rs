//! Calls, and each way of passing an argument.

use super::place::{Place, Use};
use super::{Compiler, is_object};
use crate::effects::direct::shared_variables;
use crate::ir::{Expr, Mode, Op, Role};
use crate::ir::{FunctionId, VarId};
use crate::machine::code::{CallSite, Instruction::*, Register, Service};
use rustc_hash::FxHashMap;

enum Passing {
    Value,
    /// The value of a shared variable, once the later arguments, which may change it, have run.
    LateValue,
    /// The address of the argument itself.
    Shared,
    /// The address of a temporary.
    Temporary,
    /// The same, copied back after the call.
    CopiedBack,
}

impl Compiler<'_> {
    /// Whether a parameter holds the address of its argument. If not, it can live in a register.
    pub(super) fn is_by_address(&self, var: VarId) -> bool {
        matches!(self.program[var].role, Role::Parameter(mode) if mode != Mode::Copy)
            && (self.shares_all
                || self.effects.is_written(var)
                || self.effects.aliases(var).is_some())
    }

    fn passings(&self, call: &Expr, callee: FunctionId) -> Vec<Passing> {
        let has_calls = call.operands.iter().any(Expr::has_calls);
        let mut times_shared: FxHashMap<VarId, usize> = FxHashMap::default();
        for (_, var) in shared_variables(self.program, call) {
            *times_shared.entry(var).or_default() += 1;
        }
        let passing = |(&parameter, argument): (&VarId, &Expr)| {
            let is_place = matches!(argument.op, Op::Place(_));
            // Nothing but this parameter reaches the argument during the call, so a copy would not show.
            let is_alone = !self.shares_all
                && !has_calls
                && argument.whole_var().is_some_and(|var| {
                    !self.program[var].is_nonlocal()
                        && self.effects.aliases(var).is_none()
                        && times_shared.get(&var).copied().unwrap_or(0) == usize::from(is_place)
                });
            let is_by_value = !is_object(argument.ty) && !self.is_by_address(parameter);
            let is_only_read = is_object(argument.ty) && !self.effects.is_written(parameter);
            match self.program[parameter].role {
                Role::Parameter(Mode::ValueResult) if is_place && !is_alone => Passing::CopiedBack,
                _ if is_by_value && is_place && has_calls => Passing::LateValue,
                _ if is_by_value => Passing::Value,
                _ if is_place || (is_alone && is_only_read) => Passing::Shared,
                _ => Passing::Temporary,
            }
        };
        self.program[callee].parameters.iter().zip(&call.operands).map(passing).collect()
    }

    /// `to` gets a number, or holds the address for a string or array. If it `is_top` of the
    /// temporaries, the callee's frame can start there.
    pub(super) fn call(&mut self, call: &Expr, to: Register, is_top: bool) {
        let Op::Call(callee) = call.op else { return };
        let passings = self.passings(call, callee);
        // What must outlive the call lies below the callee's frame: a copy, and its original's address.
        let mut keep = |(passing, argument): (&Passing, &Expr)| match passing {
            Passing::Value | Passing::LateValue | Passing::Shared => (0, 0),
            _ => (
                if is_object(argument.ty) { self.temporary_object() } else { self.temporary() },
                self.temporary(),
            ),
        };
        let kept: Vec<(Register, Register)> =
            passings.iter().zip(&call.operands).map(&mut keep).collect();
        if is_top && self.in_use.cells == to + 1 {
            self.in_use.cells = to;
        }
        let first = self.in_use.cells;
        for ((passing, argument), &(copy, original)) in
            passings.iter().zip(&call.operands).zip(&kept)
        {
            let cell = self.temporary();
            self.with_temp_scope(|compiler| {
                compiler.pass(passing, argument, [cell, copy, original])
            });
        }
        for ((cell, passing), &parameter) in
            (first..).zip(&passings).zip(&self.program[callee].parameters)
        {
            let is_by_value =
                !is_object(self.program[parameter].ty) && !self.is_by_address(parameter);
            if is_by_value && !matches!(passing, Passing::Value) {
                self.emit(Fetch(cell, cell));
            }
        }
        let last = self.temporary();
        if is_object(call.ty) {
            self.emit(Move(last, to));
        }
        self.at(call.span).emit(Call(callee.index() as u32, first));
        if self.shares_all {
            let original = |(passing, kept): (&Passing, &(Register, Register))| {
                matches!(passing, Passing::CopiedBack | Passing::Temporary).then_some(kept.1)
            };
            let originals = passings.iter().zip(&kept).map(original).collect();
            let after = self.code.instructions.len() as u32;
            self.code.call_sites.insert(after, CallSite { span: call.span, originals });
        }
        for ((passing, argument), &(copy, original)) in
            passings.iter().zip(&call.operands).zip(&kept)
        {
            match passing {
                Passing::CopiedBack if is_object(argument.ty) => {
                    self.at(argument.span).serve(Service::Take, original, [copy])
                }
                Passing::CopiedBack => {
                    self.at(argument.span).write(Place::Indirect(original), copy)
                }
                _ => {}
            }
        }
        if !is_object(call.ty) && to != first {
            self.emit(Move(to, first));
        }
    }

    fn pass(&mut self, passing: &Passing, argument: &Expr, [cell, copy, original]: [Register; 3]) {
        match passing {
            Passing::Value => return self.number_into(argument, cell),
            Passing::Temporary if is_object(argument.ty) => {
                let from = self.store_object(copy, argument);
                self.emit(Move(original, from));
            }
            Passing::Temporary => self.number_into(argument, copy),
            Passing::LateValue | Passing::Shared | Passing::CopiedBack => {
                let place = self.place(argument, Use::AtOnce);
                let address = self.address(place);
                if !matches!(passing, Passing::CopiedBack) {
                    return self.emit(Move(cell, address));
                }
                self.emit(Move(original, address));
                if is_object(argument.ty) {
                    self.serve(Service::Copy, copy, [address])
                } else {
                    self.emit(Fetch(copy, address))
                }
            }
        }
        self.emit(if is_object(argument.ty) {
            Move(cell, copy)
        } else {
            AddressOfCell(cell, copy)
        });
    }
}
