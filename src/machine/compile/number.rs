//! Expressions whose value fits in a register.

use super::place::Use;
use super::{Compiler, is_object};
use crate::ir::{BinaryOp, Builtin, Check, Expr, Guard, Op, Routine, Type, UnaryOp};
use crate::machine::code::{Instruction::*, Register, Service};

pub fn small_constant(expr: &Expr) -> Option<i32> {
    match expr.op {
        Op::Int(value) => value.try_into().ok(),
        Op::Char(code) => code.try_into().ok(),
        Op::Bool(value) => Some(value.into()),
        _ => None,
    }
}

pub fn is_surely_not_zero(expr: &Expr) -> bool {
    crate::ir::constant::literal_value(expr).is_some_and(|value| value.as_float() != 0.0)
}

impl Compiler<'_> {
    /// The register that holds the value: a variable's own, or a new temporary.
    pub(super) fn number(&mut self, expr: &Expr) -> Register {
        if let Some(var) = expr
            .whole_var()
            .filter(|&var| self.program[var].owner == self.function && !self.is_by_address(var))
        {
            return self.locations[var.index()].cells;
        }
        self.snapshot(expr)
    }

    /// The value in a new temporary, which nothing else changes.
    pub(super) fn snapshot(&mut self, expr: &Expr) -> Register {
        let to = self.temporary();
        if matches!(expr.op, Op::Call(_)) {
            self.with_temp_scope(|compiler| compiler.call(expr, to, true));
        } else {
            self.number_into(expr, to);
        }
        to
    }

    /// Operands of any type, left to right. One that a later call could change is copied first.
    pub(super) fn numbers(&mut self, operands: &[Expr]) -> Vec<Register> {
        let last_call = operands.iter().rposition(Expr::has_calls).unwrap_or(0);
        operands
            .iter()
            .enumerate()
            .map(|(at, operand)| match (is_object(operand.ty), at < last_call) {
                (true, true) => self.own_object(operand),
                (true, false) => self.object(operand),
                (false, true) => self.snapshot(operand),
                (false, false) => self.number(operand),
            })
            .collect()
    }

    /// Only the last instruction writes `to`, so it may be a variable that `expr` reads.
    pub(super) fn number_into(&mut self, expr: &Expr, to: Register) {
        self.with_temp_scope(|compiler| compiler.compute(expr, to));
    }

    fn compute(&mut self, expr: &Expr, to: Register) {
        let operands = &expr.operands;
        let service = match expr.op {
            Op::Int(value) => return self.emit(Constant(to, value)),
            Op::Float(value) => return self.emit(Constant(to, value.to_bits() as i64)),
            Op::Char(code) => return self.emit(Constant(to, code.into())),
            Op::Bool(value) => return self.emit(Constant(to, value.into())),
            Op::Load(_) | Op::Take(_) | Op::Place(_) => {
                let place = self.place(expr, Use::AtOnce);
                return self.read_into(place, to);
            }
            Op::Length(var) if !matches!(self.program[var].ty, Type::Array(_, 2..)) => {
                let array = self.array(var);
                return self.emit(Length(to, array));
            }
            Op::Length(var) => {
                let length = self.extent(var, 0);
                return self.emit(Move(to, length));
            }
            Op::Builtin(Builtin::Library(Routine::Columns)) => {
                let length = self.extent(operands[0].var().expect("a matrix"), 1);
                return self.emit(Move(to, length));
            }
            Op::Call(_) => return self.call(expr, to, false),
            Op::Sequence(_) => {
                self.steps_of(&expr.op);
                return self.number_into(&operands[0], to);
            }
            Op::Conditional => {
                return self.choose(&operands[0], |compiler, arm| {
                    compiler.number_into(&operands[arm], to)
                });
            }
            Op::Binary(_) | Op::Unary(_) | Op::Convert if expr.ty == Type::BOOL => {
                return self
                    .choose(expr, |compiler, arm| compiler.emit(Constant(to, (arm == 1).into())));
            }
            Op::Binary(op) => return self.binary(op, expr, to),
            Op::Unary(UnaryOp::Negate) if expr.ty == Type::FLOAT => Service::NegateFloat,
            Op::Unary(op) => {
                let (value, from) = (
                    self.number(&operands[0]),
                    self.constant(if op == UnaryOp::Negate { 0 } else { -1 }),
                );
                return self.arithmetic(BinaryOp::Subtract, expr, [to, from, value]);
            }
            Op::Convert if expr.ty == Type::FLOAT => Service::ToFloat,
            Op::Convert if expr.ty == Type::CHAR => {
                let operands = [self.number(&operands[0]), self.constant(255)];
                return self.serve(Service::Arithmetic(BinaryOp::BitAnd, Type::LONG), to, operands);
            }
            Op::Convert => return self.number_into(&operands[0], to),
            Op::Guard(Guard::Index { .. }) => return self.position(expr, to),
            Op::Guard(Guard::Divisor) if is_surely_not_zero(&operands[0]) => {
                return self.number_into(&operands[0], to);
            }
            Op::Guard(guard) => Service::Guard(guard, operands[0].ty),
            Op::Builtin(Builtin::FillRow) => {
                let ([array, start, length], text) =
                    (self.row(&operands[0]), self.object(&operands[1]));
                return self.at(expr.span).serve(Service::FillRow, array, [start, length, text]);
            }
            Op::Builtin(builtin) => Self::service_for(builtin, expr),
            _ => return,
        };
        let operands = self.numbers(operands);
        self.at(expr.span).serve(service, to, operands);
    }

    fn wraps_ints(&self, expr: &Expr) -> bool {
        expr.ty == Type::INT && (!self.settings.checks_overflow || expr.check != Check::Needed)
    }

    fn binary(&mut self, op: BinaryOp, expr: &Expr, to: Register) {
        let (left, right) = (&expr.operands[0], &expr.operands[1]);
        let constants = (small_constant(left), small_constant(right));
        let (other, instruction, constant): (_, fn(_, _, _) -> _, _) = match (op, constants) {
            _ if !self.wraps_ints(expr) => return self.general(op, expr, to),
            (BinaryOp::Add, (_, Some(amount))) => (left, AddConstant, amount),
            (BinaryOp::Add, _)
                if left.op == Op::Binary(BinaryOp::Multiply)
                    && self.wraps_ints(left)
                    && !right.has_calls() =>
            {
                let (factors, term) = (self.numbers(&left.operands), self.number(right));
                return self.emit(MultiplyAddInt(to, factors[0], factors[1], term));
            }
            (BinaryOp::Subtract, (_, Some(amount))) => (left, AddConstant, amount.wrapping_neg()),
            (BinaryOp::Multiply, (_, Some(factor))) => (left, MultiplyConstant, factor),
            (BinaryOp::Multiply, (Some(factor), _)) => (right, MultiplyConstant, factor),
            (BinaryOp::Divide, (_, Some(divisor @ 1..))) => (left, DivideConstant, divisor),
            _ => return self.general(op, expr, to),
        };
        let other = self.number(other);
        self.emit(instruction(to, other, constant));
    }

    fn general(&mut self, op: BinaryOp, expr: &Expr, to: Register) {
        let operands = self.numbers(&expr.operands);
        self.arithmetic(op, expr, [to, operands[0], operands[1]]);
    }

    /// `op` on registers, with the type and the line of `like`.
    pub(super) fn arithmetic(&mut self, op: BinaryOp, like: &Expr, [to, a, b]: [Register; 3]) {
        use BinaryOp::*;
        self.at(like.span);
        let instruction = match (op, like.ty) {
            (Remainder, Type::INT) => RemainderInt,
            (_, Type::INT) if !self.wraps_ints(like) => {
                return self.serve(Service::Checked(op), to, [a, b]);
            }
            (Add, Type::INT) => AddInt,
            (Subtract, Type::INT) => SubtractInt,
            (Multiply, Type::INT) => MultiplyInt,
            (Divide, Type::INT) => DivideInt,
            (Add, Type::LONG) => AddLong,
            (Subtract, Type::LONG) => SubtractLong,
            (Multiply, Type::LONG) => MultiplyLong,
            (Add, Type::FLOAT) => AddFloat,
            (Subtract, Type::FLOAT) => SubtractFloat,
            (Multiply, Type::FLOAT) => MultiplyFloat,
            (Divide, Type::FLOAT) => DivideFloat,
            _ => return self.serve(Service::Arithmetic(op, like.ty), to, [a, b]),
        };
        self.emit(instruction(to, a, b));
    }
}
