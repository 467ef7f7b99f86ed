//! HI's own rules: ints widen to floats, callers never see a change, and `repeater`.

use crate::diagnostics::catalog;
use crate::front::ast::{Counted, Expression, Operator, Step};
use crate::front::check::{Allow, Checker, EntryPoint, Policy, Rules, same_type_binary};
use crate::front::hints::foreign_calls::Shown;
use crate::ir::{
    BinaryOp, Bound, Count, Ending, Expr, IndexBase, Mode, Overflow, Stmt, StmtKind, Style, Type,
    Words,
};
use crate::source::Span;

pub struct Hi;

impl Rules for Hi {
    fn policy(&self) -> &'static Policy {
        &Policy {
            entry: EntryPoint {
                name: Some("main"),
                result: None,
                head: "main()",
                must_be_last: false,
            },
            allows: &[Allow::DiscardedResults, Allow::ArrayAssignment],
            parameter_mode: |_| Mode::Copy,
            index_base: IndexBase::Zero,
            words: Words::TrueFalse,
            overflow: Overflow::Tolerated,
        }
    }

    fn binary(
        &self,
        operator: Operator,
        mut left: Expr,
        mut right: Expr,
        span: Span,
    ) -> Option<Expr> {
        if left.ty != right.ty && left.ty.is_number() && right.ty.is_number() {
            (left, right) = (left.converted(Type::FLOAT), right.converted(Type::FLOAT));
        }
        same_type_binary(operator, left, right, span, |op, scalar| {
            op.is_ordering() || Type::Scalar(scalar).is_number()
        })
    }

    fn coerce(&self, value: Expr, wanted: Type) -> Option<Expr> {
        (value.ty == Type::INT && wanted == Type::FLOAT).then(|| value.converted(wanted))
    }

    fn written_output(&self, parts: &[Shown]) -> Option<String> {
        Some(
            parts
                .iter()
                .map(|part| format!("print({})", part.written()))
                .collect::<Vec<_>>()
                .join("; "),
        )
    }

    fn written_input(&self, targets: &[Shown]) -> Option<String> {
        Some(
            targets
                .iter()
                .map(|target| format!("read({})", target.written()))
                .collect::<Vec<_>>()
                .join("; "),
        )
    }

    fn print(&self, checker: &mut Checker, arguments: &[Expression], _: Span) -> Vec<Expr> {
        let (value, span) = (checker.value(&arguments[0]), arguments[0].span);
        match value.ty {
            Type::BOOL => value.shown(Style::Boolean(Words::TrueFalse)),
            Type::FLOAT => value.shown(Style::Scientific),
            ty if ty.has_elements() => {
                checker.reject(catalog::WholeArray { name: checker.slice(span) }.at(span))
            }
            _ => value.shown(Style::Plain),
        }
        .into_parts()
    }

    fn counted(&self, checker: &mut Checker, counted: &Counted, span: Span) -> Stmt {
        let (start, counter) = checker.counter(&counted.start);
        let limit = checker.value(&counted.limit);
        if !matches!(limit.ty, Type::BOOL | Type::INT | Type::Unknown)
            && counter.ty != Type::Unknown
        {
            checker.report(checker.mismatch(&counted.limit, limit.ty, Type::INT));
        }
        let is_condition = limit.ty == Type::BOOL;
        let body = |checker: &mut Checker| checker.in_loop(|checker| checker.block(&counted.body));
        match &counted.step {
            Some(Step::Amount(step)) => {
                let step = checker.value_of(step, counter.ty, None);
                if !is_condition {
                    checker.warn_of_zero_step(&step);
                }
                let ending =
                    if is_condition { Ending::Condition } else { Ending::Moving(Bound::Excluded) };
                StmtKind::Count(Box::new(Count {
                    start,
                    counter,
                    limit,
                    ending,
                    step,
                    body: body(checker),
                }))
                .at(span)
            }
            Some(Step::Statement(step)) => {
                let condition = if is_condition {
                    limit
                } else {
                    Expr::binary(BinaryOp::Less, counter.loaded(), limit, span)
                };
                let step = checker.statements_of(step);
                Stmt::repeat(start, condition, step, body(checker), span)
            }
            None => StmtKind::Invalid.at(span),
        }
    }
}
