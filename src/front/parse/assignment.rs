//! Statements that start with a name: assignments of each form, and calls.

use super::input::{Input, Parsed};
use super::operand::{is_misused_keyword, postfix};
use super::recover::initialiser;
use super::tokens::expression;
use crate::diagnostics::catalog;
use crate::front::ast::{
    Expression, ExpressionKind, Link, Operator, Statement, StatementKind, Update,
};
use crate::front::hints::statements;
use crate::front::token::Kind;
use crate::ir::{BinaryOp, Type};
use crate::source::Span;

/// What follows the first target and its `=`.
type Assignment = for<'a> fn(Input<'a>, Expression) -> Parsed<'a, Statement>;

/// What a language makes of an update; the input is just past it.
type Updating = fn(Input, Update) -> Statement;

/// simple = target "=" ... | update | call, without the terminator
pub fn assignment_or_call(
    input: Input,
    assignment: Assignment,
    updating: Updating,
) -> Parsed<Statement> {
    if let Some((rest, op)) = step_operator(input) {
        let (after, target) = postfix(rest)?;
        return Ok((after, updating(after, step(after, input, target, op, rest.since(input)))));
    }
    if !matches!(input.kind(), Kind::Name | Kind::Invalid) && !is_misused_keyword(input) {
        return statements::not_a_statement(input);
    }
    let (rest, target) = postfix(input)?;
    match rest.kind() {
        Kind::Assign if rest.state.assigns_with_equals || rest.text() != "=" => {
            assignment(rest.next(), target)
        }
        Kind::Comma if rest.context.is_line_bound => assignment(rest, target),
        _ => match statements::misspelt_assignment(rest) {
            Some(after) => assignment(after, target),
            None => update(rest, input, target, updating),
        },
    }
}

/// chain = target "=" { target "=" } expression, after the first `=`
pub fn chained_assignment(input: Input, first: Expression) -> Parsed<Statement> {
    let start = first.span;
    let mut targets = vec![first];
    let (mut rest, mut value) = expression(input)?;
    while rest.kind() == Kind::Assign {
        targets.push(value);
        (rest, value) = expression(rest.next())?;
    }
    Ok((rest, StatementKind::Assign(targets, value).at(start.to(rest.previous().span))))
}

/// assignment = target "=" expression, after the `=`
pub fn single_assignment(input: Input, target: Expression) -> Parsed<Statement> {
    let (rest, value) = initialiser(input, expression)?;
    if rest.kind() == Kind::Assign && !rest.token().starts_line {
        return rest.fail(catalog::ChangeInExpression { operator: rest.text() }.at(rest.span()));
    }
    let span = target.span.to(rest.previous().span);
    Ok((rest, StatementKind::Assign(vec![target], value).at(span)))
}

/// `++`, or two minus signs together.
pub fn step_operator(input: Input) -> Option<(Input, BinaryOp)> {
    let next = input.next();
    match input.kind() {
        Kind::MinusMinus => Some((next, BinaryOp::Subtract)),
        _ if input.text() == "++" && input.kind() != Kind::LineEnd => Some((next, BinaryOp::Add)),
        Kind::Minus if next.kind() == Kind::Minus && input.span().touches(next.span()) => {
            Some((next.next(), BinaryOp::Subtract))
        }
        _ => None,
    }
}

pub fn compound_operator(kind: Kind) -> Option<BinaryOp> {
    Some(match kind {
        Kind::PlusAssign => BinaryOp::Add,
        Kind::MinusAssign => BinaryOp::Subtract,
        Kind::StarAssign => BinaryOp::Multiply,
        Kind::SlashAssign => BinaryOp::Divide,
        Kind::PercentAssign => BinaryOp::Remainder,
        _ => return None,
    })
}

/// update = target ( "++" | "--" | operator "=" expression ), after the target
fn update<'a>(
    input: Input<'a>,
    start: Input<'a>,
    target: Expression,
    updating: Updating,
) -> Parsed<'a, Statement> {
    if let Some((rest, op)) = step_operator(input) {
        return Ok((rest, updating(rest, step(rest, start, target, op, rest.since(input)))));
    }
    let Some(op) = compound_operator(input.kind()) else { return call_statement(input, target) };
    let (rest, operand) = expression(input.next())?;
    let link = Link { operator: Operator::Basic(op), span: input.span(), operand };
    Ok((rest, updating(rest, Update { target, link, span: rest.since(start) })))
}

pub fn step(rest: Input, start: Input, target: Expression, op: BinaryOp, span: Span) -> Update {
    let one = if rest.lexicon().whole_number == Type::FLOAT {
        ExpressionKind::Float(1.0)
    } else {
        ExpressionKind::Int(1)
    };
    let link = Link { operator: Operator::Basic(op), span, operand: one.at(span) };
    Update { target, link, span: rest.since(start) }
}

/// A call as a statement; anything else that stands alone is a mistake.
fn call_statement(input: Input, alone: Expression) -> Parsed<Statement> {
    match alone.kind {
        ExpressionKind::Call(call) => Ok((input, StatementKind::Call(call).at(alone.span))),
        ExpressionKind::Member(ref member) if member.arguments.is_some() => {
            let span = alone.span;
            Ok((input, StatementKind::Evaluate(alone).at(span)))
        }
        _ => statements::value_alone(input, &alone),
    }
}
