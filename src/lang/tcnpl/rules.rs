//! TCNPL's own rules: value-result parameters, arrays as values, and an inclusive `repeat`.

use super::{arrays, built_ins, conversion, operators};
use crate::diagnostics::catalog;
use crate::front::ast::{Call, Counted, Expression, Operator, Statement, Step, Variable};
use crate::front::check::{Allow, Checker, EntryPoint, Policy, Rules};
use crate::front::hints::foreign_calls::{self, Shown};
use crate::front::token::Kind;
use crate::ir::{BinaryOp, Expr, IndexBase, Mode, Overflow, Scalar, Stmt, Type, UnaryOp, Words};
use crate::source::Span;

pub struct Tcnpl;

impl Rules for Tcnpl {
    fn policy(&self) -> &'static Policy {
        &Policy {
            entry: EntryPoint {
                name: None,
                result: Some(Scalar::Long),
                head: "@isEntryPoint function main() is int",
                must_be_last: false,
            },
            allows: &[Allow::DiscardedResults, Allow::ComputedSizes, Allow::ArrayAssignment],
            parameter_mode: |_| Mode::ValueResult,
            index_base: IndexBase::Zero,
            words: Words::TrueFalse,
            overflow: Overflow::Defined,
        }
    }

    fn start(&self, checker: &mut Checker, items: &[&Statement]) {
        checker.announce_all(items);
    }

    fn array_type(&self, scalar: Scalar, _: u16) -> Type {
        Type::List(scalar)
    }

    fn array_name(&self, element: &str, _: u16) -> String {
        format!("array[] of {element}")
    }

    fn common_sizes(
        &self,
        checker: &mut Checker,
        variables: &[Variable],
        out: &mut Vec<Stmt>,
    ) -> Option<Vec<Expr>> {
        arrays::common_sizes(checker, variables, out)
    }

    fn missing_size(&self, _: &mut Checker, variable: &Variable) -> Expr {
        Expr::number(0, Type::LONG, variable.name.span)
    }

    fn array_literal(
        &self,
        checker: &mut Checker,
        elements: &[Expression],
        span: Span,
        _: Option<(&Variable, &[Expr])>,
    ) -> Expr {
        arrays::literal(checker, elements, span)
    }

    fn spill_array(
        &self,
        checker: &mut Checker,
        array: Expr,
        span: Span,
        steps: &mut Vec<Stmt>,
    ) -> Expr {
        let held = checker.spill(array, "array", steps);
        held.named_var().map_or(held, |var| checker.program.load(var, span))
    }

    fn written_cast(
        &self,
        checker: &Checker,
        expression: &Expression,
        found: Type,
        wanted: Type,
    ) -> Option<String> {
        conversion::cast(
            Expr { ty: found, ..Expr::invalid(expression.span) },
            wanted,
            expression.span,
        )?;
        let (written, ty) =
            (checker.slice(expression.span), checker.lexicon.spell(Kind::Type(wanted.scalar()?)));
        let is_postfix = expression.is_tight() && !written.starts_with(['-', '!', '~']);
        Some(if is_postfix { format!("{written} as {ty}") } else { format!("({written}) as {ty}") })
    }

    fn binary(&self, operator: Operator, left: Expr, right: Expr, span: Span) -> Option<Expr> {
        operators::binary(operator, left, right, span)
    }

    fn unary(&self, op: UnaryOp, operand: Expr) -> Option<Expr> {
        operators::unary(op, operand)
    }

    fn coerce(&self, value: Expr, wanted: Type) -> Option<Expr> {
        conversion::coerce(value, wanted)
    }

    fn cast(&self, value: Expr, wanted: Type, span: Span) -> Option<Expr> {
        conversion::cast(value, wanted, span)
    }

    fn counted(&self, checker: &mut Checker, counted: &Counted, span: Span) -> Stmt {
        let (start, counter) = checker.counter(&counted.start);
        let limit = checker.value_of(&counted.limit, counter.ty, None);
        let step = match &counted.step {
            Some(Step::Amount(step)) => checker.value_of(step, counter.ty, None),
            _ => Expr::number(1, Type::LONG, span),
        };
        if checker.constant(&step).is_some_and(|step| step.as_float() <= 0.0) {
            checker.report(catalog::StepNotPositive.at(step.span));
        }
        let body = checker.in_loop(|checker| checker.block(&counted.body));
        let condition = Expr::binary(BinaryOp::LessEqual, counter.loaded(), limit, span);
        Stmt::repeat(
            start,
            condition,
            vec![Stmt::update(counter, BinaryOp::Add, step, span)],
            body,
            span,
        )
    }

    fn written_declaration(&self, name: &str, ty: &str) -> String {
        format!("{name} is {ty}")
    }

    fn written_output(&self, parts: &[Shown]) -> Option<String> {
        Some(match parts {
            [only] => format!("textOut({})", only.written()),
            _ => format!(
                "textOut(format({}))",
                foreign_calls::with_format(parts, super::built_ins::directive_for)?
            ),
        })
    }

    fn written_input(&self, targets: &[Shown]) -> Option<String> {
        Some(format!(
            "in({})",
            foreign_calls::with_format(targets, super::built_ins::directive_for)?
        ))
    }

    fn built_in_for(&self, keyword: Kind) -> Option<&'static str> {
        match keyword {
            Kind::Print => Some("textOut"),
            Kind::Read => Some("in"),
            _ => None,
        }
    }

    fn built_ins(&self) -> &'static [&'static str] {
        built_ins::NAMES
    }

    fn built_in(&self, checker: &mut Checker, call: &Call) -> Expr {
        built_ins::check(checker, call)
    }
}
