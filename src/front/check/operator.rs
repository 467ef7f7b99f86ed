//! Unary and binary operators. The language decides which operands each one takes.

use super::Checker;
use crate::diagnostics::{Advice, catalog};
use crate::front::ast::{Expression, ExpressionKind, Link, Operator};
use crate::ir::{BinaryOp, Expr, Op, Scalar, Stmt, StmtKind, Style, Type, UnaryOp, VarId};
use crate::source::Span;

/// A longer chain goes on in a temporary, as neither we nor C compilers like deep trees.
const LONGEST_CHAIN: usize = 32;
/// So does any chain with an operand taller than this, which bounds the depth of the whole IR.
const TALLEST_OPERAND: usize = 64;

/// The statements that a long or tall expression is cut into.
#[derive(Default)]
pub struct Steps {
    statements: Vec<Stmt>,
    so_far: Option<VarId>,
}

impl Steps {
    /// `value`, in a temporary if it has taken `count` operations or has an operand of `height`.
    pub fn shortened(
        &mut self,
        checker: &mut Checker,
        value: Expr,
        count: usize,
        height: usize,
    ) -> Expr {
        let is_long = count > 0 && count.is_multiple_of(LONGEST_CHAIN);
        if is_long || (count == 1 && height > TALLEST_OPERAND) {
            self.held(checker, value)
        } else {
            value
        }
    }

    fn held(&mut self, checker: &mut Checker, value: Expr) -> Expr {
        let value = self.opened(value);
        let span = value.span;
        match self.so_far.filter(|&var| checker.program[var].ty == value.ty) {
            _ if value.op == Op::Join || value.is_literal() => return value,
            _ if value.ty == Type::Unknown => {
                self.statements.push(StmtKind::Evaluate(value).at(span))
            }
            _ if !value.ty.is_trivially_copyable() => {
                return checker.spill(value, "so_far", &mut self.statements);
            }
            Some(var) => {
                self.statements.push(Stmt::assign(checker.program.place(var, span), value, span));
                return checker.program.load(var, span);
            }
            None => {
                let held = checker.spill(value, "so_far", &mut self.statements);
                self.so_far = held.var();
                return held;
            }
        }
        Expr::invalid(span)
    }

    /// Takes over the steps of `value`, which is the next thing to be evaluated.
    fn opened(&mut self, mut value: Expr) -> Expr {
        let Op::Sequence(steps) = &mut value.op else { return value };
        self.statements.append(&mut steps.0.statements);
        value.operands.remove(0)
    }

    /// The whole expression, whose last part is `value`, after `count` operations.
    pub fn around(self, checker: &mut Checker, value: Expr, count: usize) -> Expr {
        checker.height += count.min(LONGEST_CHAIN);
        if self.statements.is_empty() { value } else { Expr::sequence(self.statements, value) }
    }
}

/// The usual rule: two scalars of one type that `accepts` the operation, or text to join.
pub fn same_type_binary(
    operator: Operator,
    left: Expr,
    right: Expr,
    span: Span,
    accepts: fn(BinaryOp, Scalar) -> bool,
) -> Option<Expr> {
    let is_text = |operand: &Expr| matches!(operand.ty, Type::TEXT | Type::CHAR);
    match (operator, left.ty) {
        (Operator::Join, _) if is_text(&left) && is_text(&right) => {
            Some(left.shown(Style::Plain).joined(right.shown(Style::Plain), span))
        }
        (Operator::Xor, Type::BOOL) if right.ty == Type::BOOL => {
            Some(Expr::binary(BinaryOp::NotEqual, left, right, span))
        }
        (Operator::Basic(op), Type::Scalar(scalar)) if right.ty == left.ty => {
            let fits = if op.is_logical() {
                scalar == Scalar::Bool
            } else {
                op.is_equality() || accepts(op, scalar)
            };
            fits.then(|| Expr::binary(op, left, right, span))
        }
        _ => None,
    }
}

impl Checker<'_> {
    pub(in crate::front) fn unary(
        &mut self,
        op: UnaryOp,
        operand: &Expression,
        span: Span,
    ) -> Expr {
        let value = self.value(operand);
        let found = value.ty;
        let operator = Span { end: operand.span.start, ..span };
        match (op, &value.op) {
            _ if found == Type::Unknown => value,
            (UnaryOp::Negate, &Op::Float(number)) => Expr::leaf(Op::Float(-number), found, span),
            _ => {
                self.rules.unary(op, value).map(|result| result.at(operator)).unwrap_or_else(|| {
                    let written = self.slice(operator).trim();
                    let mistake =
                        catalog::BadOperand { operator: written, found: self.type_name(found) }
                            .at(span);
                    let is_compared =
                        op == UnaryOp::Not && self.tokens_around(span).1[0].kind.is_comparison();
                    self.reject(if is_compared {
                        mistake.advise(Advice::NotBindsFirst { operator: written.into() })
                    } else if op == UnaryOp::Not && found.is_number() {
                        mistake.advise(Advice::CompareWithZero)
                    } else {
                        mistake
                    })
                })
            }
        }
    }

    pub(in crate::front) fn chain(&mut self, first: &Expression, links: &[Link]) -> Expr {
        let (mut left, height) = self.measured(|checker| checker.value(first));
        let mut steps = Steps::default();
        if height > TALLEST_OPERAND {
            left = steps.held(self, left);
        }
        for (position, link) in links.iter().enumerate() {
            left = steps.shortened(self, left, position, 0);
            let (mut right, height) = self.measured(|checker| checker.value(&link.operand));
            let is_tall = height > TALLEST_OPERAND;
            let always_runs = !matches!(link.operator, Operator::Basic(op) if op.is_logical());
            if is_tall && always_runs && left.ty.is_trivially_copyable() {
                left = steps.held(self, left);
                right = steps.opened(right);
            }
            let before = if position == 0 {
                first.span
            } else {
                first.span.to(links[position - 1].operand.span)
            };
            let written = if position == 0 { first } else { &ExpressionKind::Invalid.at(before) };
            left = self.binary(left, written, link, right);
            if is_tall {
                left = steps.held(self, left);
            }
        }
        steps.around(self, left, links.len())
    }

    /// Applies `link`, whose operand is `right`, to `left`, which the source writes as `written`.
    pub(in crate::front) fn binary(
        &mut self,
        left: Expr,
        written: &Expression,
        link: &Link,
        right: Expr,
    ) -> Expr {
        if link.operator == Operator::Basic(BinaryOp::Remainder)
            && self.lexicon.token_for(link.operator).is_none()
        {
            return self.reject(self.no_remainder(written, link, [&left, &right]));
        }
        let types = (left.ty, right.ty);
        if self.slice(link.span) == "div" {
            return self.reject(self.no_div(link.span, types));
        }
        if types.0 == Type::Unknown || types.1 == Type::Unknown {
            // The operands stay, for the checks that follow the flow of the program.
            return Expr::new(Op::Invalid, vec![left, right], Type::Unknown, link.span);
        }
        let Some(result) = self.rules.binary(link.operator, left, right, link.span) else {
            let mistake = self.bad_operands(written, link, types);
            let whole = match types {
                (Type::FLOAT, Type::INT) => Some(link.operand.span),
                (Type::INT, Type::FLOAT) => Some(written.span),
                _ => None,
            };
            let (Some(whole), Operator::Basic(op)) = (whole, link.operator) else {
                return self.reject(mistake);
            };
            let Some(points) = self.points_for(whole).filter(|_| !op.is_logical()) else {
                return self.reject(self.with_floats(mistake));
            };
            // Going on as if they were floats finds the statement's other such literals.
            let mut mistake = self.whole_literals.take().unwrap_or(mistake.certain());
            mistake.edits.extend(points);
            self.whole_literals = Some(mistake.guess_if(self.has_division(whole)));
            let unknown_float = || Expr::leaf(Op::Invalid, Type::FLOAT, link.span);
            return Expr::binary(op, unknown_float(), unknown_float(), link.span);
        };
        self.warn_of_zero_divisor(&result);
        result
    }
}
