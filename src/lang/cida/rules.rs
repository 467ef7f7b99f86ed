//! Cida's own rules: one number type, vectors indexed from one, and `considering`.

use crate::diagnostics::catalog;
use crate::front::ast::{Counted, Expression, Operator, Step, Variable};
use crate::front::check::{Allow, Checker, EntryPoint, Policy, Rules, same_type_binary};
use crate::front::hints::foreign_calls::{self, Shown};
use crate::ir::{
    Bound, Builtin, Count, Ending, Expr, Guard, IndexBase, Mode, Op, Overflow, Role, Scalar, Stmt,
    StmtKind, Style, Type, VarId, Words,
};
use crate::source::Span;

/// A row of characters may be assigned, read and shown as text.
const TEXT_ROW: Type = Type::Array(Scalar::Char, 1);

pub struct Cida;

impl Rules for Cida {
    fn policy(&self) -> &'static Policy {
        &Policy {
            entry: EntryPoint {
                name: None,
                result: None,
                head: "code name start ... finish",
                must_be_last: false,
            },
            allows: &[Allow::ComputedSizes],
            parameter_mode: |_| Mode::Copy,
            index_base: IndexBase::One,
            words: Words::YesNo,
            overflow: Overflow::Tolerated,
        }
    }

    fn binary(&self, operator: Operator, left: Expr, mut right: Expr, span: Span) -> Option<Expr> {
        if matches!(operator, Operator::Basic(op) if op.is_division()) {
            right = right.guarded(Guard::Divisor, span);
        }
        if left.ty == Type::TEXT {
            return None;
        }
        same_type_binary(operator, left, right, span, |op, scalar| {
            scalar == Scalar::Float || (scalar == Scalar::Char && op.is_ordering())
        })
    }

    fn written_declaration(&self, name: &str, ty: &str) -> String {
        format!("alterable {ty} {name}.")
    }

    fn written_output(&self, parts: &[Shown]) -> Option<String> {
        Some(format!("show({})", foreign_calls::listed(parts)))
    }

    fn written_input(&self, targets: &[Shown]) -> Option<String> {
        Some(format!("capture({})", foreign_calls::listed(targets)))
    }

    fn print(&self, checker: &mut Checker, arguments: &[Expression], _: Span) -> Vec<Expr> {
        let shown = |argument: &Expression| match checker.value(argument) {
            row if row.ty == TEXT_ROW => row.shown(Style::Letters),
            array if array.ty.has_elements() => checker.reject(
                catalog::WholeArray { name: checker.slice(argument.span) }.at(argument.span),
            ),
            answer if answer.ty == Type::BOOL => answer.shown(Style::Boolean(Words::YesNo)),
            number if number.ty == Type::FLOAT => number.shown(Style::Shortest),
            other => other.shown(Style::Plain),
        };
        arguments.iter().map(shown).collect()
    }

    fn counted(&self, checker: &mut Checker, counted: &Counted, span: Span) -> Stmt {
        let (start, counter) = checker.counter(&counted.start);
        let limit = checker.value_of(&counted.limit, Type::FLOAT, None);
        let Some(Step::Amount(step)) = &counted.step else { return StmtKind::Invalid.at(span) };
        let step = checker.value_of(step, Type::FLOAT, None);
        checker.warn_of_zero_step(&step);
        let body = checker.in_loop(|checker| checker.block(&counted.body));
        let ending = Ending::Moving(Bound::Included);
        StmtKind::Count(Box::new(Count { start, counter, limit, ending, step, body })).at(span)
    }

    fn constant_without_value(&self, checker: &mut Checker, var: VarId) {
        checker.program[var].role = Role::SetOnce;
    }

    fn array_name(&self, element: &str, rank: u16) -> String {
        format!("{element} vector {}", "[]".repeat(rank.into()))
    }

    fn array_literal(
        &self,
        checker: &mut Checker,
        _: &[Expression],
        span: Span,
        _: Option<(&Variable, &[Expr])>,
    ) -> Expr {
        checker.reject(catalog::NoArrayLiterals.at(span))
    }

    fn store_text(&self, row: &Expr, text: &Expr, span: Span) -> Option<Stmt> {
        let fill = || {
            Expr::new(
                Op::Builtin(Builtin::FillRow),
                vec![row.clone(), text.clone()],
                Type::Void,
                row.span,
            )
        };
        (row.ty == TEXT_ROW).then(|| StmtKind::Evaluate(fill()).at(span))
    }

    fn read_array(&self, _: &mut Checker, row: Expr, span: Span) -> Option<Stmt> {
        self.store_text(
            &row,
            &Expr::leaf(Op::Builtin(Builtin::Read(Words::YesNo)), Type::TEXT, row.span),
            span,
        )
    }

    fn finish(&self, checker: &mut Checker) {
        super::initialisation::check(checker);
    }
}
