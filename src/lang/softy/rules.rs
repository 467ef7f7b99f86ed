//! Softy's own rules: no coercion, every parameter in-out, and a `for` over a fixed range.

use crate::diagnostics::{Advice, catalog};
use crate::front::ast::{Counted, Expression, Operator, StatementKind, Step};
use crate::front::check::{
    Allow, Checker, CountedHead, EntryPoint, FunctionEnd, Policy, Rules, same_type_binary,
};
use crate::front::hints::foreign_calls::{self, Shown};
use crate::front::hints::rewrites::Rewrite;
use crate::ir::{
    Bound, Check, Count, Ending, Expr, Guard, IndexBase, Mode, Overflow, Role, Scalar, Stmt,
    StmtKind, Type, Words,
};
use crate::source::Span;

pub struct Softy;

impl Rules for Softy {
    fn policy(&self) -> &'static Policy {
        &Policy {
            entry: EntryPoint {
                name: Some("main"),
                result: Some(Scalar::Int),
                head: "fun int main()",
                must_be_last: false,
            },
            allows: &[Allow::Globals, Allow::DiscardedResults, Allow::ComputedSizes],
            parameter_mode: |_| Mode::Reference,
            index_base: IndexBase::Zero,
            words: Words::TrueFalse,
            overflow: Overflow::Tolerated,
        }
    }

    fn end_of_function(&self, checker: &mut Checker, end: FunctionEnd) {
        if end.is_reachable && !end.is_entry {
            end.report(checker, |name, span| catalog::MissingReturn { name }.at(span));
        }
    }

    fn read_array(&self, checker: &mut Checker, mut place: Expr, span: Span) -> Option<Stmt> {
        let (array, at) = (place.var()?, place.span);
        let counter = checker.temporary("i", Type::INT, at);
        let guard = Guard::Index { array, dimension: 0, base: IndexBase::Zero };
        place.operands.push(Expr {
            check: Check::Proven,
            ..checker.program.load(counter, at).guarded(guard, at)
        });
        place.ty = place.ty.element();
        Some(Stmt::for_each_position(counter, array, vec![checker.read_into(place, span)], span))
    }

    fn binary(&self, operator: Operator, left: Expr, right: Expr, span: Span) -> Option<Expr> {
        same_type_binary(operator, left, right, span, |op, scalar| match scalar {
            Scalar::Char | Scalar::Text => op.is_ordering(),
            _ => scalar != Scalar::Bool,
        })
    }

    fn print(&self, checker: &mut Checker, arguments: &[Expression], span: Span) -> Vec<Expr> {
        super::print::check(checker, arguments, span)
    }

    fn written_output(&self, parts: &[Shown]) -> Option<String> {
        Some(format!("print({})", foreign_calls::with_format(parts, super::print::directive_for)?))
    }

    fn written_input(&self, targets: &[Shown]) -> Option<String> {
        Some(format!("read({})", foreign_calls::listed(targets)))
    }

    fn written_count(&self, head: CountedHead) -> Option<String> {
        let (more, sign) = if head.goes_down() { (-1, '-') } else { (1, '+') };
        let end = match (head.bound, head.limit.parse::<i32>()) {
            (Bound::Excluded, _) => head.limit.to_owned(),
            (Bound::Included, Ok(last)) => (i64::from(last) + more).to_string(),
            (Bound::Included, Err(_)) => format!("{} {sign} 1", head.limit),
        };
        let step = head.step.map(|step| format!(", {step}")).unwrap_or_default();
        Some(format!("for (int {} : ({}, {end}{step}))", head.counter, head.first))
    }

    fn advice_on_decimals(&self, value: &str, decimals: &str) -> Option<Advice> {
        Some(Advice::Instead { text: format!("print(\"%.{decimals}f\", {value})").into() })
    }

    fn rewrites(&self) -> &'static [Rewrite] {
        super::rewrites::REWRITES
    }

    fn has_formats(&self) -> bool {
        true
    }

    fn counted(&self, checker: &mut Checker, counted: &Counted, span: Span) -> Stmt {
        let StatementKind::Declare(_, variables) = &counted.start.kind else {
            return StmtKind::Invalid.at(span);
        };
        let variable = &variables[0];
        // With another type declared, bounds of that type are part of the same mistake.
        let ty = if variable.ty.scalar == Some(Scalar::Int) { Type::INT } else { Type::Unknown };
        if ty != Type::INT
            && let Some(found) = variable.ty.scalar
        {
            let (wanted, found) =
                (checker.type_name(Type::INT), checker.type_name(Type::Scalar(found)));
            checker.report(catalog::CounterType { wanted, found }.at(variable.ty.span));
        }
        let first = variable.value.as_ref().map(|first| checker.value_of(first, ty, None));
        let limit = checker.value_of(&counted.limit, ty, None);
        let step = match &counted.step {
            Some(Step::Amount(step)) => checker.value_of(step, ty, None),
            _ => Expr::number(1, Type::INT, span),
        };
        checker.warn_of_zero_step(&step);
        let var = checker.declare(variable.name, ty, Role::Variable);
        let body = checker.in_loop(|checker| checker.block_in_scope(&counted.body));
        let (start, counter) =
            (vec![Stmt::declare(var, first, span)], checker.program.place(var, span));
        StmtKind::Count(Box::new(Count {
            start,
            counter,
            limit,
            ending: Ending::Fixed,
            step,
            body,
        }))
        .at(span)
    }
}
