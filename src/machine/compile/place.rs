//! Variables and elements: where they are, and how they are read and written.

use super::{Compiler, is_object};
use crate::ir::{Expr, Guard, Op, Type, VarId};
use crate::machine::code::{Instruction::*, Register, Service};
use crate::source::Span;

/// Where a value lives.
#[derive(Clone, Copy)]
pub enum Place {
    Cell(Register),
    Global(Register),
    /// At the address in this register.
    Indirect(Register),
    /// The array's address, and an index that is checked on use.
    Element(Register, Register, Span),
}

/// Whether something may fault or act between finding an element and using it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Use {
    AtOnce,
    Later,
}

impl Compiler<'_> {
    fn variable(&mut self, var: VarId) -> Place {
        let (location, owner, ty) =
            (self.locations[var.index()], self.program[var].owner, self.program[var].ty);
        let own = match owner {
            None if is_object(ty) => return Place::Indirect(self.constant(location.slots.into())),
            _ if owner == self.function => Place::Cell(location.cells),
            None => Place::Global(location.cells),
            Some(outer) => Place::Indirect(
                self.emit_to_temp(|to| AddressOfOuter(to, outer.index() as u32, location.cells)),
            ),
        };
        if is_object(ty) || self.is_by_address(var) { Place::Indirect(self.read(own)) } else { own }
    }

    pub(super) fn array(&mut self, var: VarId) -> Register {
        let place = self.variable(var);
        self.address(place)
    }

    pub(super) fn extent(&mut self, array: VarId, dimension: usize) -> Register {
        let declared = &self.program[array];
        let is_table = matches!(declared.ty, Type::Array(_, 2..));
        if is_table && declared.owner == self.function && !declared.is_parameter() {
            return self.locations[array.index()].cells + 1 + dimension as u32;
        }
        let address = self.array(array);
        if !is_table {
            return self.emit_to_temp(|to| Length(to, address));
        }
        let shape = self.emit_to_temp(|to| AddConstant(to, address, 1));
        let dimension = self.constant(dimension as i64);
        self.emit_to_temp(|to| Get(to, shape, dimension))
    }

    /// A guarded index, as a position from zero.
    pub(super) fn position(&mut self, index: &Expr, to: Register) {
        let Op::Guard(Guard::Index { array, dimension, .. }) = index.op else { return };
        let value = self.number(&index.operands[0]);
        if index.operands[0].ty == Type::FLOAT {
            let length = self.extent(array, dimension.into());
            self.at(index.span).emit(Position(to, value, length));
        } else if matches!(self.program[array].ty, Type::Array(_, 2..)) {
            let length = self.extent(array, dimension.into());
            self.at(index.span).emit(CheckBelow(value, length));
            self.emit(Move(to, value));
        } else {
            let address = self.array(array);
            self.at(index.span).emit(CheckIndex(address, value));
            self.emit(Move(to, value));
        }
    }

    /// The position of `access` among its table's cells, or among its rows if it names a row.
    fn flat_position(&mut self, access: &Expr, var: VarId) -> Register {
        let Some(first) = access.operands.first() else { return self.constant(0) };
        let flat = self.snapshot(first);
        for (dimension, index) in access.operands.iter().enumerate().skip(1) {
            self.with_temp_scope(|compiler| {
                let (position, length) = (compiler.number(index), compiler.extent(var, dimension));
                // No array has more elements than an int can count.
                compiler.emit(MultiplyAddInt(flat, flat, length, position));
            });
        }
        flat
    }

    /// The array, start and length of a row of characters.
    pub(super) fn row(&mut self, access: &Expr) -> [Register; 3] {
        let Some(var) = access.var() else { return [0; 3] };
        let (start, length) =
            (self.flat_position(access, var), self.extent(var, access.operands.len()));
        self.emit(MultiplyLong(start, start, length));
        [self.array(var), start, length]
    }

    pub(super) fn place(&mut self, access: &Expr, usage: Use) -> Place {
        let Some(var) = access.named_var() else { return Place::Cell(self.temporary()) };
        let index = match &access.operands[..] {
            [] => return self.variable(var),
            [index]
                if usage == Use::AtOnce
                    && matches!(index.op, Op::Guard(Guard::Index { .. }))
                    && index.operands[0].ty != Type::FLOAT =>
            {
                self.number(&index.operands[0])
            }
            [index] => self.number(index),
            _ => self.flat_position(access, var),
        };
        Place::Element(self.array(var), index, access.span)
    }

    pub(super) fn address(&mut self, place: Place) -> Register {
        match place {
            Place::Cell(cell) => self.emit_to_temp(|to| AddressOfCell(to, cell)),
            Place::Global(cell) => self.constant(cell.into()),
            Place::Indirect(address) => address,
            Place::Element(array, index, span) => {
                self.at(span).emit_to_temp(|to| AddressOfElement(to, array, index))
            }
        }
    }

    pub(super) fn read(&mut self, place: Place) -> Register {
        if let Place::Cell(cell) = place {
            return cell;
        }
        let to = self.temporary();
        self.read_into(place, to);
        to
    }

    pub(super) fn read_into(&mut self, place: Place, to: Register) {
        match place {
            Place::Cell(cell) => self.emit(Move(to, cell)),
            Place::Global(cell) => self.emit(FetchGlobal(to, cell)),
            Place::Indirect(address) => self.emit(Fetch(to, address)),
            Place::Element(array, index, span) => self.at(span).emit(Get(to, array, index)),
        }
    }

    pub(super) fn write(&mut self, place: Place, from: Register) {
        match place {
            Place::Cell(cell) => self.emit(Move(cell, from)),
            Place::Global(cell) => self.emit(StoreGlobal(cell, from)),
            Place::Indirect(address) => self.emit(Store(address, from)),
            Place::Element(array, index, span) => self.at(span).emit(Set(array, index, from)),
        }
    }

    pub(super) fn assign(&mut self, target: &Expr, value: &Expr) {
        let may_fault = |node: &Expr| match node.op {
            Op::Binary(op) if op.is_arithmetic() && node.ty.is_integer() => {
                self.settings.checks_overflow
                    || op.is_division()
                    || op == crate::ir::BinaryOp::Power
            }
            _ => matches!(node.op, Op::Guard(_)),
        };
        let (has_calls, may_fault) = (
            value.has_calls(),
            self.settings.checks_overflow || value.any(&mut |node| may_fault(node)),
        );
        let place = self.place(target, if has_calls { Use::Later } else { Use::AtOnce });
        if let Place::Element(array, index, span) = place
            && may_fault
        {
            self.at(span).emit(CheckIndex(array, index));
        }
        match place {
            _ if is_object(target.ty) => self.assign_object(target, place, value),
            Place::Cell(cell) => self.number_into(value, cell),
            _ => {
                let value = self.number(value);
                self.write(place, value);
            }
        }
        if target.var().is_some_and(|var| self.starts_unset(var)) {
            let address = self.address(place);
            self.serve(Service::Assigned(target.ty), address, []);
        }
    }

    fn starts_unset(&self, var: VarId) -> bool {
        self.settings.layout.variables.get(&var).is_some_and(|variable| variable.starts_unset)
    }

    /// After a declaration with no value, where the C has none either.
    pub(super) fn leave_unset(&mut self, var: VarId) {
        if self.starts_unset(var) {
            let place = self.variable(var);
            let address = self.address(place);
            self.serve(Service::Unset(self.program[var].ty), address, []);
        }
    }

    pub(super) fn declare(&mut self, var: VarId, sizes: &[Expr], value: Option<&Expr>) {
        let (location, declared) = (self.locations[var.index()], &self.program[var]);
        if !is_object(declared.ty) {
            return match value {
                Some(value) => self.number_into(value, location.cells),
                None => self.emit(Constant(location.cells, 0)),
            };
        }
        self.emit(AddressOfSlot(location.cells, location.slots));
        let lengths = self.numbers(sizes);
        if let (Some(scalar), [_, ..]) = (declared.ty.scalar(), &lengths[..]) {
            if lengths.len() > 1 {
                (location.cells + 1..)
                    .zip(&lengths)
                    .for_each(|(cell, &length)| self.emit(Move(cell, length)));
            }
            self.at(declared.span).serve(Service::NewArray(scalar), location.cells, lengths);
            if let Some(value) = value {
                let given = self.object(value);
                self.serve(Service::Overlay, location.cells, [given]);
            }
        } else if let Some(value) = value {
            self.store_object(location.cells, value);
        } else {
            self.serve(Service::Clear, location.cells, []);
        }
    }
}
