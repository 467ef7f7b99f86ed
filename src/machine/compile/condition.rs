//! Conditions, as jumps.

use super::Compiler;
use super::number::small_constant;
use crate::ir::{BinaryOp, Expr, Op, Type, UnaryOp};
use crate::machine::code::{Instruction::*, Register, Service, Target};

impl Compiler<'_> {
    /// Runs arm 1 if `condition` holds, and otherwise arm 2.
    pub(super) fn choose(&mut self, condition: &Expr, mut arm: impl FnMut(&mut Self, usize)) {
        let (otherwise, end) = (self.label(), self.label());
        self.jump_if(condition, false, otherwise);
        arm(self, 1);
        self.emit(Jump(end));
        self.place_label(otherwise);
        arm(self, 2);
        self.place_label(end);
    }

    pub(super) fn jump_if(&mut self, condition: &Expr, wanted: bool, target: Target) {
        self.with_temp_scope(|compiler| compiler.test(condition, wanted, target));
    }

    fn test(&mut self, condition: &Expr, wanted: bool, target: Target) {
        let operands = &condition.operands;
        match condition.op {
            Op::Unary(UnaryOp::Not) => self.jump_if(&operands[0], !wanted, target),
            Op::Binary(op) if op.is_logical() => {
                let (decisive, end) = (op == BinaryOp::Or, self.label());
                self.jump_if(&operands[0], decisive, if decisive == wanted { target } else { end });
                self.jump_if(&operands[1], wanted, target);
                self.place_label(end);
            }
            Op::Binary(op) if operands[0].ty == Type::TEXT => {
                let (texts, order) = (self.numbers(operands), self.temporary());
                self.serve(Service::Compare, order, texts);
                self.against_constant(op, wanted, order, 0, target);
            }
            Op::Binary(op) => {
                match small_constant(&operands[1]).filter(|value| value.unsigned_abs() < 1 << 30) {
                    Some(constant) => {
                        let value = self.number(&operands[0]);
                        self.against_constant(op, wanted, value, constant, target);
                    }
                    None => {
                        let pair = self.numbers(operands);
                        self.compare(op, wanted, operands[0].ty, [pair[0], pair[1]], target);
                    }
                }
            }
            Op::Convert if operands[0].ty == Type::TEXT => {
                let (texts, order) =
                    ([self.object(&operands[0]), self.joined(&[])], self.temporary());
                self.serve(Service::Compare, order, texts);
                self.against_constant(BinaryOp::NotEqual, wanted, order, 0, target);
            }
            Op::Convert => {
                let pair = [self.number(&operands[0]), self.constant(0)];
                self.compare(BinaryOp::NotEqual, wanted, operands[0].ty, pair, target);
            }
            _ => {
                let value = self.number(condition);
                self.against_constant(BinaryOp::NotEqual, wanted, value, 0, target);
            }
        }
    }

    pub(super) fn compare(
        &mut self,
        op: BinaryOp,
        wanted: bool,
        ty: Type,
        [a, b]: [Register; 2],
        target: Target,
    ) {
        self.emit(match if wanted { op } else { op.opposite().unwrap_or(op) } {
            _ if ty == Type::FLOAT => IfFloats(op, wanted, a, b, target),
            BinaryOp::Less => IfLess(a, b, target),
            BinaryOp::LessEqual => IfAtMost(a, b, target),
            BinaryOp::Greater => IfLess(b, a, target),
            BinaryOp::GreaterEqual => IfAtMost(b, a, target),
            BinaryOp::Equal => IfEqual(a, b, target),
            _ => IfUnequal(a, b, target),
        });
    }

    fn against_constant(
        &mut self,
        op: BinaryOp,
        wanted: bool,
        value: Register,
        constant: i32,
        target: Target,
    ) {
        self.emit(match if wanted { op } else { op.opposite().unwrap_or(op) } {
            BinaryOp::Less => IfBelow(value, constant, target),
            BinaryOp::LessEqual => IfBelow(value, constant + 1, target),
            BinaryOp::Greater => IfAbove(value, constant, target),
            BinaryOp::GreaterEqual => IfAbove(value, constant - 1, target),
            BinaryOp::Equal => IfIs(value, constant, target),
            _ => IfIsNot(value, constant, target),
        });
    }
}
