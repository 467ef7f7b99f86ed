//! Grace's own rules: nested subprograms, copies for ints and bools, and C's `for`.

use crate::front::ast::{Counted, Expression, Operator, Step};
use crate::front::check::{Allow, Checker, EntryPoint, Policy, Rules, same_type_binary};
use crate::ir::{Expr, IndexBase, Mode, Overflow, Scalar, Stmt, Style, Words};
use crate::source::Span;

pub struct Grace;

impl Rules for Grace {
    fn policy(&self) -> &'static Policy {
        &Policy {
            entry: EntryPoint {
                name: Some("main"),
                result: Some(Scalar::Int),
                head: "def main(): int",
                must_be_last: true,
            },
            allows: &[
                Allow::Globals,
                Allow::NestedFunctions,
                Allow::ArrayInitialisers,
                Allow::PartialReturns,
            ],
            parameter_mode: |ty| if ty.is_plain() { Mode::Copy } else { Mode::Reference },
            index_base: IndexBase::Zero,
            words: Words::TrueFalse,
            overflow: Overflow::Tolerated,
        }
    }

    fn binary(&self, operator: Operator, left: Expr, right: Expr, span: Span) -> Option<Expr> {
        same_type_binary(operator, left, right, span, |_, scalar| scalar == Scalar::Int)
    }

    fn print(&self, checker: &mut Checker, arguments: &[Expression], _: Span) -> Vec<Expr> {
        let shown = |argument| {
            let value = checker.value(argument);
            let is_boolean = value.ty.scalar() == Some(Scalar::Bool);
            value.shown(if is_boolean { Style::Boolean(Words::TrueFalse) } else { Style::Plain })
        };
        arguments.iter().map(shown).collect()
    }

    fn counted(&self, checker: &mut Checker, counted: &Counted, span: Span) -> Stmt {
        let start = checker.statements_of(&counted.start);
        let condition = checker.condition(&counted.limit);
        let step = match &counted.step {
            Some(Step::Statement(step)) => checker.statements_of(step),
            _ => Vec::new(),
        };
        let body = checker.in_loop(|checker| checker.block(&counted.body));
        Stmt::repeat(start, condition, step, body, span)
    }
}
