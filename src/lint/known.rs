//! What is known of a number without running the program: a constant, or an unknown plus one.
//!
//! Constants, variables that keep their first value and lengths are all followed to what they stand
//! for, so after `int n = read(); int v[n + 1], last = length(v);` `last` is known to be `n + 1`.

use super::Facts;
use crate::ir::{BinaryOp, Expr, Guard, Op, Role, Type, VarId};

#[derive(Clone, Copy, PartialEq)]
pub enum Unknown {
    Value(VarId),
    Length(VarId),
}

#[derive(Clone, Copy)]
pub struct Affine {
    pub unknown: Option<Unknown>,
    pub offset: f64,
}

impl Affine {
    fn of(unknown: Unknown) -> Affine {
        Affine { unknown: Some(unknown), offset: 0.0 }
    }

    pub fn plus(self, more: f64) -> Affine {
        Affine { offset: self.offset + more, ..self }
    }

    /// By how much this exceeds `other`, if that is the same on every run.
    pub fn minus(self, other: Affine) -> Option<f64> {
        (self.unknown == other.unknown).then_some(self.offset - other.offset)
    }

    pub fn number(self) -> Option<f64> {
        self.unknown.is_none().then_some(self.offset)
    }
}

impl Facts<'_> {
    pub(super) fn affine(&self, expr: &Expr) -> Option<Affine> {
        if let Some(offset) = self.number(expr) {
            return Some(Affine { unknown: None, offset });
        }
        match (&expr.op, &expr.operands[..]) {
            (&Op::Load(var), []) if expr.ty.is_number() => {
                Some(self.values.get(&var).copied().unwrap_or(Affine::of(Unknown::Value(var))))
            }
            (&Op::Length(array), _) => self.length(array, 0),
            (Op::Guard(Guard::WholeSize), [size]) => self.affine(size),
            (Op::Binary(op @ (BinaryOp::Add | BinaryOp::Subtract)), [left, right]) => {
                // Chains lean left, so the right operand is the quick way to a "no".
                let right = self.affine(right)?;
                let left = self.affine(left)?;
                match (op, right.number()) {
                    (BinaryOp::Add, Some(more)) => Some(left.plus(more)),
                    (BinaryOp::Add, None) => Some(right.plus(left.number()?)),
                    (_, Some(less)) => Some(left.plus(-less)),
                    (_, None) => Some(Affine { unknown: None, offset: left.minus(right)? }),
                }
            }
            _ => None,
        }
    }

    pub(super) fn length(&self, array: VarId, dimension: u16) -> Option<Affine> {
        let own = (dimension == 0).then(|| Affine::of(Unknown::Length(array)));
        self.lengths.get(&(array, dimension)).copied().or(own)
    }

    /// `expr` as it is at `offset`, if its unknown never changes from there on.
    pub(super) fn lasting(&self, expr: &Expr, offset: u32) -> Option<Affine> {
        let value = self.affine(expr)?;
        let is_lasting = match value.unknown {
            None => true,
            Some(Unknown::Length(array)) => matches!(self.program[array].ty, Type::Array(..)),
            Some(Unknown::Value(var)) if self.program[var].is_nonlocal() => {
                !self.effects.is_written(var)
            }
            Some(Unknown::Value(var)) => {
                self.effects.aliases(var).is_none_or(|aliases| aliases.is_empty())
                    && self.effects.next_write(var, offset).is_none()
            }
        };
        is_lasting.then_some(value)
    }

    pub(super) fn learn_declaration(&mut self, var: VarId, sizes: &[Expr], value: Option<&Expr>) {
        let (declared, offset) = (&self.program[var], self.program[var].span.start);
        if matches!(declared.ty, Type::Array(..)) {
            for (size, dimension) in sizes.iter().zip(0..) {
                let length = self.lasting(size, offset);
                self.lengths.extend(length.map(|length| ((var, dimension), length)));
            }
        }
        let Some(value) = value.filter(|_| !self.effects.is_written(var)) else { return };
        // A variable that is tested may be there to be changed, and the test may guard its use.
        if declared.role == Role::Constant || !self.tested.contains(&var) {
            self.constants.extend(self.constant(value).map(|value| (var, value)));
            self.values.extend(self.lasting(value, offset).map(|value| (var, value)));
        }
    }
}
