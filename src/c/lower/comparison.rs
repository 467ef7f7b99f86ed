//! Comparisons and logic. One whose answer never varies is still the student's to write, but C
//! compilers warn of it, so it goes through `sy_compare`.

use super::Lowerer;
use crate::c::tree::{Expr, Operator};
use crate::ir::constant::{self, Constant};
use crate::ir::{self, BinaryOp, Bound, Direction, Op, Type};
use crate::passes::Reason;

fn operator(op: BinaryOp) -> Operator {
    match op {
        BinaryOp::Less => Operator::Less,
        BinaryOp::LessEqual => Operator::LessEqual,
        BinaryOp::Greater => Operator::Greater,
        BinaryOp::GreaterEqual => Operator::GreaterEqual,
        BinaryOp::Equal => Operator::Equal,
        BinaryOp::NotEqual => Operator::NotEqual,
        BinaryOp::And => Operator::And,
        _ => Operator::Or,
    }
}

/// A comparison of something with a constant: that something, and the answer for each value of it.
struct AgainstConstant<'a> {
    subject: &'a ir::Expr,
    constant: i128,
    op: BinaryOp,
    is_constant_first: bool,
}

impl AgainstConstant<'_> {
    fn answer(&self, value: i128) -> bool {
        if self.is_constant_first {
            constant::compare(self.op, self.constant, value)
        } else {
            constant::compare(self.op, value, self.constant)
        }
    }

    fn turning_points(&self) -> [i128; 3] {
        [self.constant - 1, self.constant, self.constant + 1]
    }

    fn is_tautological(&self) -> bool {
        let narrow = if self.subject.op == Op::Convert && self.subject.ty == Type::LONG {
            &self.subject.operands[0]
        } else {
            self.subject
        };
        let (low, high) = match narrow.ty {
            Type::BOOL => (0, 1),
            Type::CHAR => (0, 255),
            ty => ty.limits(),
        };
        let mut answers = self
            .turning_points()
            .into_iter()
            .map(|value| self.answer(value.clamp(low.into(), high.into())));
        let first = answers.next();
        answers.all(|answer| Some(answer) == first)
    }
}

impl Lowerer<'_> {
    pub(super) fn comparison(&mut self, op: BinaryOp, expr: &ir::Expr) -> Expr {
        self.comparison_of(op, &expr.operands[0], &expr.operands[1])
    }

    pub(super) fn comparison_of(
        &mut self,
        op: BinaryOp,
        left: &ir::Expr,
        right: &ir::Expr,
    ) -> Expr {
        match left.ty {
            Type::TEXT => {
                self.note(Reason::Strcmp, left.span);
                self.through("strcmp", op, left, right)
            }
            Type::CHAR
                if op.is_ordering()
                    && self.sign_of_char_shows()
                    && !self.is_tautological(op, left, right) =>
            {
                self.unsigned(left).binary(operator(op), self.unsigned(right))
            }
            Type::FLOAT => {
                let [left, right] = self.mixed_operands(left, right);
                left.binary(operator(op), right)
            }
            _ if self.is_tautological(op, left, right) => {
                self.through("sy_compare", op, left, right)
            }
            _ => self.value(left).binary(operator(op), self.value(right)),
        }
    }

    fn sign_of_char_shows(&self) -> bool {
        self.target.has_signed_char && self.outline.has_high_characters
    }

    /// A value as a number, which for the plain C's `char` takes a cast.
    pub(super) fn unsigned(&mut self, expr: &ir::Expr) -> Expr {
        if expr.ty != Type::CHAR || !self.sign_of_char_shows() || matches!(expr.op, Op::Char(..128))
        {
            return self.value(expr);
        }
        self.note(Reason::UnsignedCast, expr.span);
        self.value(expr).cast("unsigned char")
    }

    fn through(
        &mut self,
        helper: &'static str,
        op: BinaryOp,
        left: &ir::Expr,
        right: &ir::Expr,
    ) -> Expr {
        if left.ty != Type::TEXT {
            self.note(Reason::Tautological, left.span);
        }
        Expr::call(helper, [self.unsigned(left), self.unsigned(right)])
            .binary(operator(op), Expr::number(0))
    }

    fn integer_constant(&self, expr: &ir::Expr) -> Option<i128> {
        match self.program.constant(expr)? {
            Constant::Int(value) => Some(value.into()),
            Constant::Float(_) => None,
        }
    }

    fn against_constant<'e>(
        &self,
        op: BinaryOp,
        left: &'e ir::Expr,
        right: &'e ir::Expr,
    ) -> Option<AgainstConstant<'e>> {
        let against = |subject, constant, is_constant_first| AgainstConstant {
            subject,
            constant,
            op,
            is_constant_first,
        };
        let literal = |expr| constant::literal_value(expr).and(self.integer_constant(expr));
        // gcc works out some constant comparisons only after it has warned of them.
        let is_left_the_constant =
            left.ty == Type::BOOL && left.is_literal() && !right.is_literal();
        literal(right)
            .filter(|_| !is_left_the_constant)
            .map(|constant| against(left, constant, false))
            .or_else(|| literal(left).map(|constant| against(right, constant, true)))
            .or_else(|| self.integer_constant(right).map(|constant| against(left, constant, false)))
    }

    /// Whether a C compiler, which folds constants and knows what commutes, may see one expression.
    fn look_alike(&self, a: &ir::Expr, b: &ir::Expr) -> bool {
        if let Some((a, b)) = constant::literal_value(a).zip(constant::literal_value(b)) {
            return a == b;
        }
        let held_in = |expr: &ir::Expr| match expr.op {
            Op::Length(array) => self.program[array].layout.extents.first()?.variable(),
            _ => expr.whole_var(),
        };
        if let Some((a, b)) = held_in(a).zip(held_in(b)) {
            return a == b;
        }
        let in_order = || a.operands.iter().zip(&b.operands).all(|(a, b)| self.look_alike(a, b));
        let swapped = || matches!((&a.operands[..], &b.operands[..]), ([a, b], [c, d]) if a.same_as(d) && b.same_as(c));
        a.op == b.op
            && !matches!(a.op, Op::Call(_))
            && a.operands.len() == b.operands.len()
            && (in_order() || swapped())
    }

    fn is_tautological(&self, op: BinaryOp, left: &ir::Expr, right: &ir::Expr) -> bool {
        let has_constant_logic = |side: &ir::Expr| {
            side.any(&mut |node| match &node.operands[..] {
                [a, b] if node.is_logical() => {
                    [a, b].into_iter().any(|operand| constant::literal_value(operand).is_some())
                }
                [a, b] => {
                    node.ty == Type::BOOL && a.ty == Type::TEXT && a.is_literal() && b.is_literal()
                }
                _ => false,
            })
        };
        if (self.look_alike(left, right) && !left.is_literal())
            || (left.ty == Type::BOOL && (has_constant_logic(left) || has_constant_logic(right)))
        {
            return true;
        }
        self.against_constant(op, left, right).is_some_and(|test| {
            let mask =
                test.subject.operands.iter().find_map(|operand| self.integer_constant(operand));
            match (&test.subject.op, mask) {
                (Op::Binary(BinaryOp::BitAnd), Some(mask)) => test.constant & !mask != 0,
                (Op::Binary(BinaryOp::BitOr), Some(mask)) => mask & !test.constant != 0,
                _ => !test.subject.is_literal() && test.is_tautological(),
            }
        })
    }

    pub(super) fn logical(&mut self, op: BinaryOp, expr: &ir::Expr) -> Expr {
        let test = |side: usize| match (&expr.operands[side].op, &expr.operands[side].operands[..])
        {
            (&Op::Binary(op), [left, right]) if op.is_comparison() => {
                self.against_constant(op, left, right)
            }
            _ => None,
        };
        let overlap = test(0).zip(test(1)).filter(|(first, second)| {
            let both = |value| {
                if op == BinaryOp::And {
                    first.answer(value) && second.answer(value)
                } else {
                    first.answer(value) || second.answer(value)
                }
            };
            let mut points = first.turning_points().into_iter().chain(second.turning_points());
            self.look_alike(first.subject, second.subject)
                && points.all(|value| both(value) == both(first.constant))
        });
        let (left, right) = (&expr.operands[0], &expr.operands[1]);
        // A byte past ASCII is outside a range of ASCII letters, whichever its sign.
        let is_range = test(0).zip(test(1)).is_some_and(|(first, second)| {
            let both = |value| {
                if op == BinaryOp::And {
                    first.answer(value) && second.answer(value)
                } else {
                    first.answer(value) || second.answer(value)
                }
            };
            first.subject.ty == Type::CHAR
                && first.subject.same_as(second.subject)
                && first.constant.max(second.constant) < 127
                && both(-1) == both(255)
                && !first.is_tautological()
                && !second.is_tautological()
                && first.constant.min(second.constant) > 0
        });
        if is_range && overlap.is_none() {
            let [left, right] = [left, right].map(|side| match side.op {
                Op::Binary(op) => self
                    .value(&side.operands[0])
                    .binary(operator(op), self.value(&side.operands[1])),
                _ => self.value(side),
            });
            return left.binary(operator(op), right);
        }
        let right = match overlap {
            Some((_, second)) => {
                self.through("sy_compare", second.op, &right.operands[0], &right.operands[1])
            }
            None => self.value(right),
        };
        self.value(left).binary(operator(op), right)
    }

    pub(super) fn conditional(&mut self, operands: &[ir::Expr]) -> Expr {
        let condition = self.value(&operands[0]);
        // tcc miscompiles `c ? false : false` as a condition.
        let truth = |arm: &ir::Expr| constant::literal_value(arm).filter(|_| arm.ty == Type::BOOL);
        match (truth(&operands[1]), truth(&operands[2])) {
            (Some(Constant::Int(then)), Some(Constant::Int(otherwise))) if then == otherwise => {
                condition.binary(
                    if then != 0 { Operator::Or } else { Operator::And },
                    self.value(&operands[1]),
                )
            }
            _ => Expr::choose(condition, self.value(&operands[1]), self.value(&operands[2])),
        }
    }

    pub(super) fn within(
        &mut self,
        bound: Bound,
        direction: Option<Direction>,
        operands: &[ir::Expr],
    ) -> Expr {
        let mut going =
            |direction| self.comparison_of(bound.comparison(direction), &operands[0], &operands[1]);
        match direction {
            Some(direction) => going(direction),
            None => {
                let (up, down) = (going(Direction::Up), going(Direction::Down));
                Expr::choose(
                    self.value(&operands[2]).binary(Operator::Greater, Expr::number(0)),
                    up,
                    down,
                )
            }
        }
    }
}
