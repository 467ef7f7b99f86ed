//! Portugol's own rules: numbers that convert both ways, `+` that joins, and input by the line.

use super::conversions::{as_text, truncated};
use super::{arrays, library, rewrites, switch, unset};
use crate::diagnostics::{Advice, Term, catalog};
use crate::effects::EffectAnalysis;
use crate::front::ast::{
    self, Call, Counted, Expression, ExpressionKind, Member, Mutability, Operator, Statement,
    Variable,
};
use crate::front::check::{
    Allow, Checker, CountedHead, EntryPoint, Policy, Rules, same_type_binary,
};
use crate::front::hints::foreign_calls::{self, Shown};
use crate::front::hints::rewrites::Rewrite;
use crate::ir::{
    BinaryOp, Bound, Builtin, Check, Expr, Guard, IndexBase, Mode, Node, Op, Overflow, Role,
    Routine, Scalar, Stmt, Type, UnaryOp, Words,
};
use crate::source::Span;

pub struct Portugol;

impl Rules for Portugol {
    fn policy(&self) -> &'static Policy {
        &Policy {
            entry: EntryPoint {
                name: Some("inicio"),
                result: None,
                head: "funcao inicio()",
                must_be_last: false,
            },
            allows: &[
                Allow::Globals,
                Allow::LateGlobals,
                Allow::DiscardedResults,
                Allow::ComputedSizes,
                Allow::ConstantArrays,
                Allow::EntryCalls,
                Allow::IndexOnceInUpdates,
            ],
            parameter_mode: |ty| if ty.has_elements() { Mode::Reference } else { Mode::Copy },
            index_base: IndexBase::Zero,
            words: Words::VerdadeiroFalso,
            overflow: Overflow::Defined,
        }
    }

    fn start(&self, checker: &mut Checker, items: &[&Statement]) {
        library::include_all(checker, items);
        checker.announce_all(items);
    }

    fn declaring(
        &self,
        checker: &mut Checker,
        variable: &Variable,
        mutability: Mutability,
        sizes: &mut [Expr],
    ) {
        let name = variable.name;
        if library::BUILT_INS.contains(&checker.slice(name.span)) {
            checker.report(catalog::ReservedWord { word: checker.slice(name.span) }.at(name.span));
        }
        if let Some(hidden) = checker.hidden_local(name) {
            checker.report(
                catalog::StudioRefuses { reason: Term::HiddenLocal }
                    .at(name.span)
                    .advise(Advice::LeaveTypeOut)
                    .related(hidden),
            );
        }
        let is_computed = |value: &&Expression| {
            !value.is_literal()
                && !matches!(value.kind, ExpressionKind::Elements(_) | ExpressionKind::Invalid)
        };
        if let Some(value) = variable.value.as_ref().filter(is_computed)
            && mutability == Mutability::Constant
        {
            checker
                .report(catalog::StudioRefuses { reason: Term::ComputedConstant }.at(value.span));
        }
        arrays::settle_sizes(checker, variable, sizes);
    }

    fn array_literal(
        &self,
        checker: &mut Checker,
        elements: &[Expression],
        span: Span,
        declared: Option<(&Variable, &[Expr])>,
    ) -> Expr {
        match declared {
            Some((variable, sizes @ [_, ..])) => {
                arrays::initialiser(checker, elements, span, variable, sizes)
            }
            _ => checker.reject(catalog::NoArrayLiterals.at(span)),
        }
    }

    fn written_declaration(&self, name: &str, ty: &str) -> String {
        format!("{ty} {name}")
    }

    fn written_output(&self, parts: &[Shown]) -> Option<String> {
        Some(format!("escreva({})", foreign_calls::listed(parts)))
    }

    fn written_input(&self, targets: &[Shown]) -> Option<String> {
        Some(format!("leia({})", foreign_calls::listed(targets)))
    }

    fn written_count(&self, head: CountedHead) -> Option<String> {
        let CountedHead { counter, first, limit, .. } = head;
        let ty = if head.is_declared { "" } else { "inteiro " };
        let sign = if head.goes_down() { ">" } else { "<" };
        let equals = if head.bound == Bound::Included { "=" } else { "" };
        let step = match head.step {
            None | Some("1") => "++".to_owned(),
            Some("-1") => "--".to_owned(),
            Some(step) => format!(" += {step}"),
        };
        (!limit.is_empty()).then(|| {
            format!(
                "para ({ty}{counter} = {first}; {counter} {sign}{equals} {limit}; {counter}{step})"
            )
        })
    }

    fn advice_on_decimals(&self, value: &str, decimals: &str) -> Option<Advice> {
        let call = format!("Matematica.arredondar({value}, {decimals})").into();
        Some(Advice::FromLibrary { call, library: "Matematica".into() })
    }

    fn rewrites(&self) -> &'static [Rewrite] {
        rewrites::REWRITES
    }

    fn binary(&self, operator: Operator, left: Expr, mut right: Expr, span: Span) -> Option<Expr> {
        use BinaryOp::*;
        let (Operator::Basic(op), types) = (operator, [left.ty, right.ty]) else { return None };
        if op == Add && types.contains(&Type::TEXT) && !types.iter().any(|ty| ty.has_elements()) {
            let [left, right] = [left, right].map(|value| as_text(value, Words::TrueFalse));
            return Some(left.joined(right, span));
        }
        if matches!(op, ShiftLeft | ShiftRight)
            && right.ty == Type::INT
            && !matches!(right.op, Op::Int(0..32))
        {
            right = Expr::binary(BitAnd, right, Expr::number(31, Type::INT, span), span);
        }
        let is_mixed = types.contains(&Type::FLOAT) && types.iter().all(|ty| ty.is_number());
        let [left, right] =
            [left, right].map(|value| if is_mixed { value.converted(Type::FLOAT) } else { value });
        same_type_binary(operator, left, right, span, |op, scalar| match scalar {
            Scalar::Int => true,
            Scalar::Float => op.is_ordering() || matches!(op, Add | Subtract | Multiply | Divide),
            Scalar::Char => op.is_ordering(),
            _ => false,
        })
    }

    fn unary(&self, op: UnaryOp, operand: Expr) -> Option<Expr> {
        let ty = operand.ty;
        let fits = match op {
            UnaryOp::Not => ty == Type::BOOL,
            UnaryOp::Complement => ty == Type::INT,
            _ => ty.is_number(),
        };
        fits.then(|| operand.wrap(Op::Unary(op), ty))
    }

    fn coerce(&self, value: Expr, wanted: Type) -> Option<Expr> {
        match (value.ty, wanted) {
            (Type::INT, Type::FLOAT) => Some(value.converted(wanted)),
            (Type::FLOAT, Type::INT) => Some(truncated(value, Check::Needed)),
            _ => None,
        }
    }

    fn print(&self, checker: &mut Checker, arguments: &[Expression], _: Span) -> Vec<Expr> {
        checker.warn_of_directive(arguments);
        checker.warn_of_decimal_comma(arguments);
        let parts = |argument: &Expression| match checker.value(argument) {
            array if array.ty.has_elements() => {
                vec![checker.reject(
                    catalog::WholeArray { name: checker.slice(argument.span) }.at(argument.span),
                )]
            }
            value => as_text(value, Words::VerdadeiroFalso).into_parts(),
        };
        arguments.iter().flat_map(parts).collect()
    }

    fn read(&self, ty: Type) -> Builtin {
        if ty == Type::TEXT {
            Builtin::ReadLine
        } else {
            Builtin::ReadWholeLine(Words::VerdadeiroFalso)
        }
    }

    fn counted(&self, checker: &mut Checker, counted: &Counted, span: Span) -> Stmt {
        checker.for_loop(counted, span)
    }

    fn switch(&self, checker: &mut Checker, branch: &ast::Branch, out: &mut Vec<Stmt>) {
        switch::check(checker, branch, out);
    }

    fn built_ins(&self) -> &'static [&'static str] {
        library::BUILT_INS
    }

    fn built_in(&self, checker: &mut Checker, call: &Call) -> Expr {
        library::built_in(checker, call)
    }

    fn member(&self, checker: &mut Checker, member: &Member) -> Expr {
        library::member(checker, member)
    }

    fn finish(&self, checker: &mut Checker) {
        report_conversions(checker);
        if checker.has_no_errors() {
            report_shared_arguments(checker);
            unset::check(checker);
        }
    }
}

fn walk_all<'a>(checker: &'a Checker, meet: &mut impl FnMut(Node<'a>)) {
    checker.program.globals().for_each(|stmt| stmt.walk(meet));
    checker.program.functions.iter().for_each(|function| function.body.walk(meet));
}

/// A real that is cut to an integer unasked is a warning; as an index, it is an error.
fn report_conversions(checker: &mut Checker) {
    let is_unasked =
        |node: &Expr| node.routine() == Some(Routine::Saturate) && node.check == Check::Needed;
    let (mut found, mut index) = (Vec::new(), None);
    walk_all(checker, &mut |node| match node {
        Node::Expression(guard @ Expr { op: Op::Guard(Guard::Index { .. }), .. }) => {
            index = Some(guard.operands[0].span)
        }
        Node::Expression(cut) if is_unasked(cut) && index == Some(cut.span) => {
            let [wanted, real] = [Type::INT, Type::FLOAT].map(|ty| checker.type_name(ty));
            found.push(catalog::Mismatch { wanted, found: real }.at(cut.span));
        }
        Node::Expression(cut) if is_unasked(cut) => found.push(catalog::Narrowing.at(cut.span)),
        _ => {}
    });
    found.dedup_by_key(|mistake| mistake.span);
    found.into_iter().for_each(|mistake| checker.report(mistake));
}

fn report_shared_arguments(checker: &mut Checker) {
    let (program, mut found) = (&checker.program, Vec::new());
    let effects = std::cell::LazyCell::new(|| EffectAnalysis::of(program, checker.source));
    walk_all(checker, &mut |node| {
        let Node::Expression(Expr { op: Op::Call(callee), operands, .. }) = node else { return };
        for (&parameter, argument) in program[*callee].parameters.iter().zip(operands) {
            let Op::Place(var) = argument.op else { continue };
            if program[var].role == Role::Constant && effects.is_written(parameter) {
                let mistake = catalog::ConstantChanged { name: program.var_name(var) };
                found.push(mistake.at(argument.span).related(program[var].span));
            } else if !argument.operands.is_empty() && argument.ty.has_elements() {
                found.push(catalog::WholeArray { name: program.var_name(var) }.at(argument.span));
            } else if !argument.operands.is_empty() {
                found
                    .push(catalog::StudioRefuses { reason: Term::SharedElement }.at(argument.span));
            }
        }
    });
    found.into_iter().for_each(|mistake| checker.report(mistake));
}
