//! Recognises a loop that counts, however it was written, and counts the same in 64 bits.

use super::linear::{Widener, all, arithmetic, between, wide};
use crate::ir::{BinaryOp, Bound, Direction, Expr, Guard, Loop, Op, Stmt, StmtKind, Type, VarId};
use crate::source::Span;

pub struct Counting {
    /// A load of the author's counter.
    counter: Expr,
    pub wide: VarId,
    limit: Expr,
    bound: Bound,
    /// `None` if the step's sign decides.
    direction: Option<Direction>,
    step: Expr,
    /// A `while` has its step as the last statement of its body, where `continue` skips it.
    is_step_in_body: bool,
}

/// The test that comes first, and so holds in the rest of the condition and in the body.
fn first_test(condition: &mut Expr) -> &mut Expr {
    if condition.op == Op::Binary(BinaryOp::And) {
        first_test(&mut condition.operands[0])
    } else {
        condition
    }
}

fn unguarded(step: &Expr) -> &Expr {
    if step.op == Op::Guard(Guard::Step) { &step.operands[0] } else { step }
}

impl Counting {
    /// Takes the test and the step out of `copy`.
    pub fn take_from(copy: &mut Loop, widener: &mut Widener) -> Option<Counting> {
        let is_step_in_body = copy.step.is_empty();
        copy.body.statements.retain(|stmt| !stmt.is_trivia());
        let update = if is_step_in_body { copy.body.statements.pop() } else { copy.step.pop() }?;
        let StmtKind::Assign { target, value, .. } = &update.kind else { return None };
        let (var, [old, amount]) = (target.whole_var()?, &value.operands[..]) else { return None };
        let is_invariant = widener.changes.stores(widener.program, var) == Some(1)
            && !widener.changes.is_declared(var);
        if !is_invariant || old.whole_var() != Some(var) || !copy.step.is_empty() {
            return None;
        }
        let step = match (&value.op, widener.widen_invariant(unguarded(amount))?) {
            (Op::Binary(BinaryOp::Add | BinaryOp::Advance), step) => step,
            (Op::Binary(BinaryOp::Subtract), Expr { op: Op::Int(size), span, .. }) => {
                wide(-size, span)
            }
            (Op::Binary(BinaryOp::Subtract), size) => {
                arithmetic(BinaryOp::Subtract, wide(0, size.span), size)
            }
            _ => return None,
        };
        let test = first_test(&mut copy.condition);
        let (bound, direction) = match test.op {
            Op::Within(bound, direction)
                if unguarded(&test.operands[2]).same_as(unguarded(amount)) =>
            {
                (bound, direction)
            }
            Op::Binary(BinaryOp::Less) => (Bound::Excluded, Some(Direction::Up)),
            Op::Binary(BinaryOp::LessEqual) => (Bound::Included, Some(Direction::Up)),
            Op::Binary(BinaryOp::Greater) => (Bound::Excluded, Some(Direction::Down)),
            Op::Binary(BinaryOp::GreaterEqual) => (Bound::Included, Some(Direction::Down)),
            _ => return None,
        };
        let (counter, span) =
            (Some(old.clone()).filter(|old| old.same_as(&test.operands[0]))?, test.span);
        let (limit, wide) =
            (widener.widen_invariant(&test.operands[1])?, widener.count_with(&counter)?);
        let counting = Counting { counter, wide, limit, bound, direction, step, is_step_in_body };
        *test = counting.goes_on(span);
        Some(counting)
    }

    fn current(&self, span: Span) -> Expr {
        Expr::leaf(Op::Load(self.wide), Type::LONG, span)
    }

    fn goes_on(&self, span: Span) -> Expr {
        let operands = vec![self.current(span), self.limit.clone(), self.step.clone()];
        match self.direction {
            Some(direction) => Expr::binary(
                self.bound.comparison(direction),
                self.current(span),
                self.limit.clone(),
                span,
            ),
            None => Expr::new(Op::Within(self.bound, None), operands, Type::BOOL, span),
        }
    }

    /// Gives the copy its step again, and makes it read the 64-bit counter.
    pub fn put_into(&self, mut copy: Loop, span: Span) -> Stmt {
        let next = arithmetic(BinaryOp::Add, self.current(span), self.step.clone());
        let home = if self.is_step_in_body { &mut copy.body.statements } else { &mut copy.step };
        home.push(Stmt::assign(self.current(span).into_place(), next, span));
        let mut stmt = StmtKind::Loop(Box::new(copy)).at(span);
        stmt.visit_mut(&mut |node| {
            if node.op == self.counter.op {
                *node = self.current(node.span).converted(node.ty);
            }
        });
        stmt
    }

    pub fn store_back(&self, span: Span) -> Stmt {
        Stmt::assign(
            self.counter.clone().into_place(),
            self.current(span).converted(self.counter.ty),
            span,
        )
    }

    /// An integer has no negative zero.
    pub fn can_widen(&self, span: Span) -> Expr {
        let is_not_zero = Expr::binary(
            BinaryOp::NotEqual,
            self.counter.clone(),
            Expr::number(0, Type::FLOAT, span),
            span,
        );
        if self.counter.ty == Type::FLOAT { is_not_zero } else { Expr::boolean(true, span) }
    }

    /// Whether there is a first pass, the step leads to the limit, and the last one cannot wrap.
    pub fn is_sound(&self, span: Span) -> Expr {
        let sign = match self.direction {
            Some(Direction::Up) => BinaryOp::Greater,
            Some(Direction::Down) => BinaryOp::Less,
            None => BinaryOp::NotEqual,
        };
        let leads_there = match self.step.op {
            Op::Int(step) => Expr::boolean(crate::ir::constant::compare(sign, step, 0), span),
            _ => Expr::binary(sign, self.step.clone(), wide(0, span), span),
        };
        let past = arithmetic(BinaryOp::Add, self.limit.clone(), self.step.clone());
        let fits = (self.counter.ty == Type::INT).then(|| between(past, Type::INT.limits()));
        all([leads_there, self.goes_on(span)].into_iter().chain(fits), span)
    }

    /// The counter on the last pass, given that the loop `is_sound`.
    pub fn last(&self, span: Span) -> Expr {
        let inward = match self.direction {
            _ if self.bound == Bound::Included => wide(0, span),
            Some(direction) => wide(if direction == Direction::Up { 1 } else { -1 }, span),
            None => {
                let is_up = Expr::binary(BinaryOp::Greater, self.step.clone(), wide(0, span), span);
                Expr::new(
                    Op::Conditional,
                    vec![is_up, wide(1, span), wide(-1, span)],
                    Type::LONG,
                    span,
                )
            }
        };
        let farthest = arithmetic(BinaryOp::Subtract, self.limit.clone(), inward);
        if matches!(self.step.op, Op::Int(-1..=1)) {
            return farthest;
        }
        let distance = arithmetic(BinaryOp::Subtract, farthest.clone(), self.current(span));
        arithmetic(
            BinaryOp::Subtract,
            farthest,
            arithmetic(BinaryOp::Remainder, distance, self.step.clone()),
        )
    }
}
