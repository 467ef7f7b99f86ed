//! Expressions, other than operators, calls and places.

use super::{Allow, Checker};
use crate::diagnostics::catalog;
use crate::front::ast::{Expression, ExpressionKind};
use crate::front::token::Kind;
use crate::ir::{Expr, Op, Scalar, Type};
use crate::source::Span;

impl Checker<'_> {
    /// An expression of any type that has exactly one value.
    pub fn value(&mut self, expression: &Expression) -> Expr {
        self.measured(|checker| checker.value_by_kind(expression)).0
    }

    /// What `check` gives, and about how tall that is.
    pub(in crate::front) fn measured(
        &mut self,
        check: impl FnOnce(&mut Self) -> Expr,
    ) -> (Expr, usize) {
        let beside = std::mem::take(&mut self.height);
        let value = check(self);
        let height = self.height + 1;
        self.height = height.max(beside);
        (value, height)
    }

    fn value_by_kind(&mut self, expression: &Expression) -> Expr {
        let span = expression.span;
        match &expression.kind {
            ExpressionKind::Int(value) => Expr::number(*value, self.whole_number(), span),
            ExpressionKind::Float(value) => Expr::leaf(Op::Float(*value), Type::FLOAT, span),
            ExpressionKind::Char(code) => Expr::leaf(Op::Char(*code), Type::CHAR, span),
            ExpressionKind::Bool(value) => Expr::boolean(*value, span),
            ExpressionKind::Text(text) => Expr::leaf(Op::Text(*text), Type::TEXT, span),
            ExpressionKind::Name(_) | ExpressionKind::Suffixed(..) => self.load(expression),
            ExpressionKind::Parenthesised(inner) => match self.value(inner) {
                value if value.ty.has_elements() && !self.allows(Allow::ArrayAssignment) => {
                    self.reject(catalog::WholeArray { name: self.slice(inner.span) }.at(span))
                }
                value => value,
            },
            ExpressionKind::Call(call) => self.call_for_value(call),
            ExpressionKind::Length(array) => self.length(array, span),
            ExpressionKind::Unary(op, operand) => self.unary(*op, operand, span),
            ExpressionKind::AddressOf(operand) => {
                self.value(operand);
                let ampersand = Span { end: span.start + 1, ..span };
                // Elsewhere, dropping it may pass a copy or print a value in place of an address.
                let mut earlier =
                    self.tokens_around(span).0.rsplit(|token| token.kind == Kind::LeftParen);
                let is_read = earlier
                    .nth(1)
                    .and_then(<[_]>::last)
                    .is_some_and(|word| word.kind == Kind::Read);
                self.reject(
                    catalog::NoPointers { symbol: "&" }
                        .at(ampersand)
                        .suggest(Some(""))
                        .certain_if(is_read),
                )
            }
            ExpressionKind::Member(member) => match self.rules.member(self, member) {
                value if value.ty == Type::Void => {
                    self.reject(catalog::NoValue { name: self.slice(member.name.span) }.at(span))
                }
                value => value,
            },
            ExpressionKind::Change(change, yields) => self.change(change, *yields),
            ExpressionKind::Chain(first, links) => self.chain(first, links),
            ExpressionKind::Conditional(parts) => self.conditional(parts, span),
            ExpressionKind::Elements(elements) => {
                self.rules.array_literal(self, elements, span, None)
            }
            ExpressionKind::Invalid => {
                self.note_names_in(span);
                Expr::invalid(span)
            }
        }
    }

    /// An expression where `wanted` is wanted; `reason` is the declaration that wants it.
    pub fn value_of(
        &mut self,
        expression: &Expression,
        wanted: Type,
        reason: Option<Span>,
    ) -> Expr {
        let value = self.value(expression);
        let found = value.ty;
        self.convert(value, wanted).unwrap_or_else(|| {
            let mistake = self.asked_by(self.mismatch(expression, found, wanted), reason);
            self.reject(mistake)
        })
    }

    /// `value` as `wanted`, if it is that or becomes it by itself.
    pub fn convert(&self, value: Expr, wanted: Type) -> Option<Expr> {
        match (value.ty, wanted) {
            (found, _) if found == wanted => Some(value),
            (Type::Unknown, _) | (_, Type::Unknown) => Some(value),
            (Type::Array(a, 1), Type::List(b)) | (Type::List(a), Type::Array(b, 1)) if a == b => {
                Some(value)
            }
            _ => self.rules.coerce(value, wanted),
        }
    }

    pub fn condition(&mut self, expression: &Expression) -> Expr {
        let value = self.value(expression);
        let found = value.ty;
        self.convert(value, Type::BOOL).unwrap_or_else(|| {
            let mistake = self.not_a_condition(expression, found);
            self.reject(mistake)
        })
    }

    fn length(&mut self, array: &Expression, span: Span) -> Expr {
        let value = self.value(array);
        match value.whole_var() {
            Some(var) if value.ty.has_elements() => Expr::leaf(Op::Length(var), Type::INT, span),
            _ if value.ty == Type::Unknown => value,
            _ => {
                let mistake = catalog::NotAnArray {
                    name: self.slice(array.span),
                    found: self.type_name(value.ty),
                }
                .at(array.span);
                self.reject(if value.ty == Type::TEXT {
                    self.about_letters(mistake)
                } else {
                    mistake
                })
            }
        }
    }

    fn conditional(&mut self, [condition, then, otherwise]: &[Expression; 3], span: Span) -> Expr {
        let (condition, first) = (self.condition(condition), self.value(then));
        if first.ty.has_elements() {
            return self.reject(catalog::WholeArray { name: self.slice(then.span) }.at(then.span));
        }
        let second = self.value_of(otherwise, first.ty, Some(then.span));
        let ty = if second.ty == first.ty { first.ty } else { Type::Unknown };
        Expr::new(Op::Conditional, vec![condition, first, second], ty, span)
    }

    pub(in crate::front) fn cast(&mut self, value: Expr, keyword: Span, scalar: Scalar) -> Expr {
        let (found, wanted) = (value.ty, Type::Scalar(scalar));
        self.mark_used(&value);
        if found == wanted || found == Type::Unknown {
            return value;
        }
        self.rules.cast(value, wanted, keyword).unwrap_or_else(|| {
            self.reject(
                catalog::BadConversion {
                    found: self.type_name(found),
                    wanted: self.type_name(wanted),
                }
                .at(keyword),
            )
        })
    }
}
