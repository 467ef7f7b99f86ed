//! Variables and elements, as values and as places to store into.

use super::Checker;
use super::operator::Steps;
use crate::diagnostics::catalog;
use crate::front::ast::{Expression, ExpressionKind, Name, Suffix, SuffixKind};
use crate::ir::{Expr, Guard, Id, Op, Role, Stmt, Type};
use crate::source::Span;

impl Checker<'_> {
    /// The value of a name or an indexed expression.
    pub(in crate::front) fn load(&mut self, expression: &Expression) -> Expr {
        let value = self.variable_or_element(expression);
        self.mark_used(&value);
        value
    }

    /// A place that is about to be written.
    pub fn target(&mut self, expression: &Expression) -> Expr {
        if expression.root_name().is_none() {
            let value = self.value(expression);
            return if value.ty == Type::Unknown {
                Expr::invalid(expression.span)
            } else {
                self.reject(self.not_a_place(expression))
            };
        }
        let value = self.variable_or_element(expression);
        match value.var() {
            Some(var) if self.program[var].role == Role::Constant => self.reject(
                catalog::ConstantChanged { name: self.slice(value.span) }
                    .at(value.span)
                    .related(self.program[var].span),
            ),
            _ => {
                self.mark_changed(&value);
                value.into_place()
            }
        }
    }

    /// Evaluates a place's indices now, so that it means the same place later.
    pub fn fix_indices(&mut self, place: &mut Expr, out: &mut Vec<Stmt>) {
        let Some(array) = place.var() else { return };
        let hint = format!("{}_index", self.program.var_name(array));
        for index in &mut place.operands {
            if !self.is_literal_in_range(index) {
                *index = self.spill(index.take(), &hint, out);
            }
        }
    }

    fn variable_or_element(&mut self, expression: &Expression) -> Expr {
        match &expression.kind {
            ExpressionKind::Name(symbol) => {
                self.variable(Name { symbol: *symbol, span: expression.span })
            }
            ExpressionKind::Suffixed(operand, suffixes) => self.suffixed(operand, suffixes),
            _ => self.value(expression),
        }
    }

    fn suffixed(&mut self, operand: &Expression, suffixes: &[Suffix]) -> Expr {
        let (mut value, height) = self.measured(|checker| checker.variable_or_element(operand));
        let (mut steps, mut so_far) = (Steps::default(), operand.span);
        for (position, suffix) in suffixes.iter().enumerate() {
            value = match suffix.kind {
                SuffixKind::Index(ref index) => self.element(value, so_far, index),
                SuffixKind::Cast(keyword, Some(scalar)) => {
                    let value = steps.shortened(self, value, position, height);
                    self.cast(value, keyword, scalar)
                }
                SuffixKind::Cast(_, None) => Expr::invalid(so_far),
            };
            so_far = so_far.to(suffix.span);
        }
        steps.around(self, value, suffixes.len())
    }

    fn variable(&mut self, name: Name) -> Expr {
        match self.resolve(name) {
            Some(Id::Var(var)) => {
                let owner = self.program[var].owner;
                self.program[var].is_captured |= owner.is_some() && owner != self.owner();
                self.program.load(var, name.span)
            }
            Some(Id::Function(id)) => self.reject(
                catalog::NotAValue { name: self.slice(name.span) }
                    .at(name.span)
                    .related(self.program[id].span),
            ),
            None => Expr::invalid(name.span),
        }
    }

    /// An element of `whole`, which the source writes at `array`.
    fn element(&mut self, mut whole: Expr, array: Span, index: &Expression) -> Expr {
        let index = self.value_of(index, self.whole_number(), None);
        let mut steps = Vec::new();
        if whole.ty.has_elements() && whole.var().is_none() {
            whole = self.rules.spill_array(self, whole, array, &mut steps);
        }
        match whole.ty {
            Type::Unknown => return Expr::invalid(array),
            Type::Array(..) | Type::List(_) => {}
            found => {
                let declared = whole.var().map(|var| self.program[var].span);
                let mistake =
                    catalog::NotAnArray { name: self.slice(array), found: self.type_name(found) }
                        .at(array);
                let mistake =
                    if found == Type::TEXT { self.about_letters(mistake) } else { mistake };
                return self.reject(mistake.related(declared));
            }
        }
        if let Op::Load(array) = whole.op {
            let guard = Guard::Index {
                array,
                dimension: whole.operands.len() as u16,
                base: self.policy.index_base,
            };
            let index = index.guarded(guard, whole.span);
            self.check_constant_index(&index);
            whole.operands.reserve_exact(1);
            whole.operands.push(index);
        }
        whole.ty = match whole.ty {
            Type::Array(scalar, rank @ 2..) => Type::Array(scalar, rank - 1),
            ty => ty.element(),
        };
        if steps.is_empty() { whole } else { Expr::sequence(steps, whole) }
    }
}
