//! Unary and binary operators. The language decides which operands each one takes.

use super::Checker;
use crate::diagnostics::{Code, Diagnostic, Term};
use crate::front::ast::{Expression, ExpressionKind, Link, Operator};
use crate::ir::{BinaryOp, Expr, Op, Scalar, Stmt, StmtKind, Style, Type, UnaryOp, VarId};
use crate::source::Span;

/// A longer chain goes on in a temporary, as neither we nor C compilers like deep trees.
const LONGEST_CHAIN: usize = 32;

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
    pub(super) fn unary(&mut self, op: UnaryOp, operand: &Expression, span: Span) -> Expr {
        let value = self.value(operand);
        let found = value.ty;
        let operator = Span { end: operand.span.start, ..span };
        match (op, &value.op) {
            _ if found == Type::Unknown => value,
            (UnaryOp::Negate, &Op::Float(number)) => Expr::leaf(Op::Float(-number), found, span),
            _ => self
                .dialect
                .rules
                .unary(op, value)
                .map(|result| result.at(operator))
                .unwrap_or_else(|| {
                    self.reject(
                        Code::BadOperand
                            .at(span)
                            .arg(self.slice(operator).trim())
                            .arg(self.type_name(found)),
                    )
                }),
        }
    }

    pub(super) fn chain(&mut self, first: &Expression, links: &[Link]) -> Expr {
        let mut left = self.value(first);
        let mut steps: Vec<Stmt> = Vec::new();
        let mut so_far: Option<VarId> = None;
        for (position, link) in links.iter().enumerate() {
            let is_cut = position > 0 && position % LONGEST_CHAIN == 0;
            if is_cut && left.ty == Type::Unknown {
                steps.push(StmtKind::Evaluate(left.take()).at(link.span));
            } else if is_cut && left.ty.is_plain() {
                let span = left.span;
                match so_far.filter(|&var| self.program[var].ty == left.ty) {
                    Some(var) => {
                        steps.push(Stmt::assign(self.program.place(var, span), left, span))
                    }
                    None => so_far = self.hold(left, "so_far", &mut steps).var(),
                }
                left = so_far.map_or(Expr::invalid(span), |var| self.program.load(var, span));
            }
            let before = if position == 0 {
                first.span
            } else {
                first.span.to(links[position - 1].operand.span)
            };
            let written = if position == 0 { first } else { &ExpressionKind::Invalid.at(before) };
            left = self.binary(left, written, link);
        }
        if steps.is_empty() { left } else { Expr::sequence(steps, left) }
    }

    /// Applies `link` to `left`, which the source writes as `written`.
    pub(super) fn binary(&mut self, left: Expr, written: &Expression, link: &Link) -> Expr {
        let right = self.value(&link.operand);
        if link.operator == Operator::Basic(BinaryOp::Remainder)
            && self.dialect.grammar.token_for(link.operator).is_none()
        {
            return self.reject(self.no_remainder(written, link));
        }
        let types = (left.ty, right.ty);
        if types.0 == Type::Unknown || types.1 == Type::Unknown {
            // The operands stay, for the checks that follow the flow of the program.
            return Expr::new(Op::Invalid, vec![left, right], Type::Unknown, link.span);
        }
        let Some(result) = self.dialect.rules.binary(link.operator, left, right, link.span) else {
            return self.reject(self.bad_operands(written, link, types));
        };
        self.warn_of_zero_divisor(&result);
        result
    }

    fn no_remainder(&self, left: &Expression, link: &Link) -> Diagnostic {
        let (a, b) = (self.slice(left.span), self.slice(link.operand.span));
        let whole = left.span.to(link.operand.span);
        let a = if matches!(left.kind, ExpressionKind::Invalid) {
            format!("({a})")
        } else {
            a.to_owned()
        };
        // Beside `*` or after a minus, the replacement needs parentheses to mean the same.
        let (before, after) = (
            self.source.text()[..whole.start as usize].trim_end(),
            self.source.text()[whole.end as usize..].trim_start(),
        );
        let is_crowded = before.ends_with('-') || after.starts_with(['*', '/', '%']);
        let mistake = Code::NoRemainder.at(link.span).arg(self.slice(link.span));
        match whole.range().len() {
            200.. => mistake,
            _ if is_crowded => mistake.fix(whole, format!("({a} - {a} / {b} * {b})")),
            _ => mistake.fix(whole, format!("{a} - {a} / {b} * {b}")),
        }
    }

    fn bad_operands(&self, left: &Expression, link: &Link, (a, b): (Type, Type)) -> Diagnostic {
        let right = &link.operand;
        let mistake = Code::BadOperands
            .at(link.span)
            .arg(self.slice(link.span))
            .arg(self.type_name(a))
            .arg(self.type_name(b));
        let mistake = mistake
            .related_as(left.span, Term::LeftOperand)
            .related_as(right.span, Term::RightOperand);
        let is_text = |ty| matches!(ty, Type::TEXT | Type::CHAR);
        let join =
            self.dialect.grammar.token_for(Operator::Join).map(|kind| self.lexicon().spell(kind));
        if link.operator == Operator::Basic(BinaryOp::Add) && is_text(a) && is_text(b) {
            return mistake.suggest(join);
        }
        let respelled =
            |operand: &Expression, wanted| Some((operand.span, self.literal_as(operand, wanted)?));
        match respelled(right, a).or_else(|| respelled(left, b)) {
            Some((span, literal)) if matches!(link.operator, Operator::Basic(_)) => {
                mistake.fix(span, literal)
            }
            _ => mistake,
        }
    }
}
