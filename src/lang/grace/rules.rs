//! Grace's own rules: nested subprograms, copies for ints and bools, and C's `for`.

use crate::diagnostics::{Diagnostic, catalog};
use crate::front::ast::{Counted, Expression, Function, Operator, Variable};
use crate::front::check::{
    Allow, Checker, EntryPoint, FunctionEnd, Policy, Rules, same_type_binary,
};
use crate::front::hints::foreign_calls::{self, Shown};
use crate::ir::{Expr, IndexBase, Mode, Op, Overflow, Scalar, Stmt, StmtKind, Style, Words, flow};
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
            allows: &[Allow::Globals],
            parameter_mode: |ty| {
                if ty.is_trivially_copyable() { Mode::Copy } else { Mode::Reference }
            },
            index_base: IndexBase::Zero,
            words: Words::TrueFalse,
            overflow: Overflow::Tolerated,
        }
    }

    fn nested_function(&self, _: &Function, _: Option<Span>) -> Option<Diagnostic> {
        None
    }

    /// A function that returns on some paths only is a warning, and a fault if it happens.
    fn end_of_function(&self, checker: &mut Checker, end: FunctionEnd) {
        let has_return = flow::has_return(&end.body.statements);
        if end.is_entry && (end.is_reachable || !has_return) {
            end.report(checker, |name, span| catalog::EntryWithoutReturn { name }.at(span));
        } else if !has_return {
            end.report(checker, |name, span| catalog::MissingReturn { name }.at(span));
        } else if end.is_reachable {
            end.report(checker, |name, span| catalog::MayReachEnd { name }.at(span));
            end.body.statements.push(StmtKind::MissingReturn.at(end.body.end()));
        }
    }

    fn missing_size(&self, checker: &mut Checker, variable: &Variable) -> Expr {
        checker.reject(
            catalog::MissingSize { name: checker.slice(variable.name.span) }.at(variable.name.span),
        )
    }

    fn array_literal(
        &self,
        checker: &mut Checker,
        elements: &[Expression],
        span: Span,
        declared: Option<(&Variable, &[Expr])>,
    ) -> Expr {
        let Some((variable, [size])) = declared else {
            return checker.reject(catalog::NoArrayLiterals.at(span));
        };
        if let Op::Int(length) = size.op
            && !(1..=length as usize).contains(&elements.len())
        {
            let mistake =
                catalog::InitialiserCount { found: elements.len(), most: length as usize }.at(span);
            checker.report(mistake.related(size.span));
        }
        let ty = checker.type_of(&variable.ty);
        let element = |element| checker.value_of(element, ty.element(), Some(variable.ty.span));
        Expr::new(Op::Elements, elements.iter().map(element).collect(), ty, span)
    }

    fn binary(&self, operator: Operator, left: Expr, right: Expr, span: Span) -> Option<Expr> {
        same_type_binary(operator, left, right, span, |_, scalar| scalar == Scalar::Int)
    }

    fn written_declaration(&self, name: &str, ty: &str) -> String {
        format!("var {name}: {ty};")
    }

    fn written_output(&self, parts: &[Shown]) -> Option<String> {
        Some(format!("write {}", foreign_calls::listed(parts)))
    }

    fn written_input(&self, targets: &[Shown]) -> Option<String> {
        (targets.len() == 1).then(|| format!("read {}", foreign_calls::listed(targets)))
    }

    fn print(&self, checker: &mut Checker, arguments: &[Expression], _: Span) -> Vec<Expr> {
        checker.warn_of_directive(arguments);
        let shown = |argument| {
            let value = checker.value(argument);
            let is_boolean = value.ty.scalar() == Some(Scalar::Bool);
            value.shown(if is_boolean { Style::Boolean(Words::TrueFalse) } else { Style::Plain })
        };
        arguments.iter().map(shown).collect()
    }

    fn counted(&self, checker: &mut Checker, counted: &Counted, span: Span) -> Stmt {
        checker.for_loop(counted, span)
    }
}
