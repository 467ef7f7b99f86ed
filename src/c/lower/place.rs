//! Variables, elements, and the two halves of an array: its items and its length.

use super::Lowerer;
use crate::c::tree::{Expr, Operator, Prefix};
use crate::ir::constant::{self, Constant};
use crate::ir::{self, Check, Extent, IndexBase, Op, Storage, Type, VarId};

impl Lowerer<'_> {
    pub(super) fn variable(&self, var: VarId) -> Expr {
        let is_pointer =
            self.program[var].layout.storage == Storage::Pointer && !self.is_buffer(var);
        if is_pointer { self.name(var).prefixed(Prefix::Dereference) } else { self.name(var) }
    }

    /// The C object behind a load or a place. A row of a table is a pointer to its first cell.
    pub(super) fn object(&mut self, access: &ir::Expr) -> Expr {
        let Some(var) = access.named_var() else { return self.value(access) };
        let layout = &self.program[var].layout;
        let indices: Vec<Expr> = access.operands.iter().map(|index| self.value(index)).collect();
        if indices.is_empty() {
            return self.variable(var);
        }
        if !self.program[var].is_flat() {
            return indices.into_iter().fold(self.items(var), Expr::index);
        }
        let mut indices = indices.into_iter();
        let first = indices.next().unwrap_or_else(|| Expr::number(0));
        let first = if matches!(first, Expr::Call(..) | Expr::Binary(..))
            || self.program[var].is_parameter()
        {
            first
        } else {
            first.cast("size_t")
        };
        let cell = (1..layout.extents.len()).fold(first, |outer, dimension| {
            let start = outer.binary(Operator::Multiply, self.length(var, dimension));
            match indices.next() {
                Some(index) => start.binary(Operator::Add, index),
                None => start,
            }
        });
        let cell = Expr::var(var).index(cell);
        if access.ty.has_elements() { cell.prefixed(Prefix::Address) } else { cell }
    }

    pub(super) fn address(&mut self, place: &ir::Expr) -> Expr {
        let is_array = self.target.has_string_buffers && place.ty == Type::TEXT;
        if is_array { self.object(place) } else { self.object(place).prefixed(Prefix::Address) }
    }

    pub(super) fn load(&mut self, access: &ir::Expr) -> Expr {
        let object = self.object(access);
        if self.is_stored_string(access) { object.member("text") } else { object }
    }

    /// Whether this loads a `sy_string`, rather than borrowed text.
    pub(super) fn is_stored_string(&self, access: &ir::Expr) -> bool {
        let Op::Load(var) = access.op else { return false };
        access.ty == Type::TEXT
            && !self.target.has_string_buffers
            && (!access.operands.is_empty()
                || self.program[var].layout.storage != Storage::ReadOnly)
    }

    pub(super) fn items(&self, array: VarId) -> Expr {
        if matches!(self.program[array].ty, Type::List(_)) {
            self.variable(array).member("items")
        } else {
            self.name(array)
        }
    }

    pub(super) fn length(&self, array: VarId, dimension: usize) -> Expr {
        match self.program[array].layout.extents.get(dimension) {
            Some(&Extent::Constant(length)) => {
                match self.program[array].layout.named_sizes.get(dimension) {
                    Some(Some(size)) => self.written_size(size),
                    _ => Expr::number(length),
                }
            }
            Some(&Extent::Variable(length)) => self.length_variable(length),
            _ => self.variable(array).member("length"),
        }
    }

    fn length_variable(&self, length: VarId) -> Expr {
        let size = self.program[length].layout.written_as.as_ref();
        size.map_or_else(|| self.name(length), |size| self.written_size(size))
    }

    /// A size that `is_simple_arithmetic`, and needs no check.
    fn written_size(&self, size: &ir::Expr) -> Expr {
        match (&size.op, self.c_operator(size)) {
            (_, Some(operator)) => self
                .written_size(&size.operands[0])
                .binary(operator, self.written_size(&size.operands[1])),
            (&Op::Int(value), _) => Expr::number(value),
            (&Op::Length(array), _) => self.length(array, 0),
            _ => size.var().map_or(Expr::number(0), |var| self.variable(var)),
        }
    }

    /// A whole array, list or row, as a pointer and a length.
    pub(super) fn items_and_length(&mut self, array: &ir::Expr) -> [Expr; 2] {
        let Some(var) = array.var() else { return [self.value(array), Expr::number(0)] };
        let items = if array.operands.is_empty() { self.items(var) } else { self.object(array) };
        [items, self.length(var, array.operands.len())]
    }

    /// The elements of `matrix` as `parameter` takes them, and the lengths that it wants.
    pub(super) fn matrix_argument(&self, parameter: VarId, matrix: VarId) -> Vec<Expr> {
        let mut items = self.items(matrix);
        if self.program[parameter].is_flat() && !self.program[matrix].is_flat() {
            items = Expr::PointerCast(Box::new(self.pointee(parameter)), Box::new(items));
        }
        let extents = self.program[parameter].layout.extents.iter().enumerate();
        let wanted = extents.filter(|(_, extent)| extent.variable().is_some());
        std::iter::once(items).chain(wanted.map(|(at, _)| self.length(matrix, at))).collect()
    }

    pub(super) fn index(
        &mut self,
        guard: &ir::Expr,
        array: VarId,
        dimension: u16,
        base: IndexBase,
    ) -> Expr {
        let index = &guard.operands[0];
        if guard.check == Check::Needed {
            let helper = match index.ty {
                Type::INT => "sy_index",
                Type::LONG => "sy_long_index",
                _ => "sy_position",
            };
            let arguments = [self.value(index), self.length(array, dimension.into())];
            return self.checked(helper, arguments, guard.span);
        }
        match constant::literal_value(index).and_then(Constant::whole) {
            _ if base == IndexBase::Zero => self.value(index),
            None if index.op == Op::Convert
                && self.program[array].layout.storage != Storage::Heap =>
            {
                self.value(&index.operands[0]).binary(Operator::Subtract, Expr::number(1))
            }
            Some(whole) => Expr::number(whole - 1),
            None => {
                let is_flat = self.program[array].is_flat();
                self.value(index)
                    .cast(if is_flat { "size_t" } else { "int" })
                    .binary(Operator::Subtract, Expr::number(1))
            }
        }
    }
}
