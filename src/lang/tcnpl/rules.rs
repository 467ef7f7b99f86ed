//! TCNPL's own rules: value-result parameters, arrays as values, and an inclusive `repeat`.

use super::{built_ins, conversion, operators};
use crate::diagnostics::Code;
use crate::front::ast::{Call, Counted, Operator, Step};
use crate::front::check::{Allow, Checker, EntryPoint, Policy, Rules};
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
            allows: &[
                Allow::CallsBeforeDeclaration,
                Allow::DiscardedResults,
                Allow::ComputedSizes,
                Allow::ArrayAssignment,
                Allow::ArrayValues,
            ],
            parameter_mode: |_| Mode::ValueResult,
            index_base: IndexBase::Zero,
            words: Words::TrueFalse,
            overflow: Overflow::Defined,
        }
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
            checker.report(Code::StepNotPositive.at(step.span));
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

    fn built_ins(&self) -> &'static [&'static str] {
        built_ins::NAMES
    }

    fn built_in(&self, checker: &mut Checker, call: &Call) -> Expr {
        built_ins::check(checker, call)
    }
}
