//! Statements that start with a name: assignments of each form, and calls.

use super::input::{Input, Parsed};
use super::operand::{is_misused_keyword, postfix};
use super::recover::initialiser;
use super::tokens::expression;
use crate::diagnostics::{Argument, Code, Term};
use crate::front::ast::{Expression, ExpressionKind, Link, Operator, Statement, StatementKind};
use crate::front::foreign;
use crate::front::token::Kind;
use crate::ir::{BinaryOp, Type};
use crate::source::Span;

/// What follows the first target and its `=`.
type Assignment = for<'a> fn(Input<'a>, Expression) -> Parsed<'a, Statement>;

/// `x += 2` or `x++`.
pub struct Update {
    pub target: Expression,
    pub link: Link,
    pub span: Span,
}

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
        return not_a_statement(input);
    }
    let (rest, target) = postfix(input)?;
    match rest.kind() {
        Kind::Assign if rest.state.assigns_with_equals || rest.text() != "=" => {
            assignment(rest.next(), target)
        }
        Kind::Comma if rest.context.is_line_bound => assignment(rest, target),
        _ => match misspelt_assignment(rest) {
            Some(after) => assignment(after, target),
            None => update(rest, input, target, updating),
        },
    }
}

fn not_a_statement(input: Input) -> Parsed<Statement> {
    match input.kind() {
        Kind::Open => input.fail(Code::BareBlock.at(input.span())),
        Kind::Else | Kind::ElseIf => {
            input.fail(Code::ElseWithoutIf.at(input.span()).arg(input.text()))
        }
        _ => input.fail(Code::Expected.at(input.span()).arg(Term::Statement).arg(input.found())),
    }
}

/// Reports `x == 1`, `x <- 1` and the like as a statement. Returns the position of the value.
fn misspelt_assignment(input: Input) -> Option<Input> {
    let next = input.next();
    let after = match input.kind() {
        Kind::Assign | Kind::Equal | Kind::LessEqual => next,
        Kind::Less if next.kind() == Kind::Minus && input.span().touches(next.span()) => {
            next.next()
        }
        _ => return None,
    };
    let (span, own) = (after.since(input), input.lexicon().spell(Kind::Assign));
    input.report(
        Code::AssignmentSpelling
            .at(span)
            .arg(input.slice(span))
            .arg(own)
            .suggest(Some(own))
            .certain_if(input.kind() != Kind::LessEqual),
    );
    Some(after)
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
        return rest.fail(Code::ChangeInExpression.at(rest.span()).arg(rest.text()));
    }
    let span = target.span.to(rest.previous().span);
    Ok((rest, StatementKind::Assign(vec![target], value).at(span)))
}

/// `++`, or two minus signs together.
fn step_operator(input: Input) -> Option<(Input, BinaryOp)> {
    let next = input.next();
    match input.kind() {
        _ if input.text() == "++" && input.kind() != Kind::LineEnd => Some((next, BinaryOp::Add)),
        Kind::Minus if next.kind() == Kind::Minus && input.span().touches(next.span()) => {
            Some((next.next(), BinaryOp::Subtract))
        }
        _ => None,
    }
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
    let op = match input.kind() {
        Kind::PlusAssign => BinaryOp::Add,
        Kind::MinusAssign => BinaryOp::Subtract,
        Kind::StarAssign => BinaryOp::Multiply,
        Kind::SlashAssign => BinaryOp::Divide,
        Kind::PercentAssign => BinaryOp::Remainder,
        _ => return call_statement(input, target),
    };
    let (rest, operand) = expression(input.next())?;
    let link = Link { operator: Operator::Basic(op), span: input.span(), operand };
    Ok((rest, updating(rest, Update { target, link, span: rest.since(start) })))
}

fn step(rest: Input, start: Input, target: Expression, op: BinaryOp, span: Span) -> Update {
    let one = if rest.lexicon().whole_number == Type::FLOAT {
        ExpressionKind::Float(1.0)
    } else {
        ExpressionKind::Int(1)
    };
    let link = Link { operator: Operator::Basic(op), span, operand: one.at(span) };
    Update { target, link, span: rest.since(start) }
}

/// Where the language has no updates: a mistake that shows the assignment in full.
pub fn update_in_full(rest: Input, Update { target, link, span }: Update) -> Statement {
    let amount = match rest.slice(link.operand.span) {
        _ if link.operand.span == link.span => "1".to_owned(),
        amount if link.operand.is_tight() => amount.to_owned(),
        amount => format!("({amount})"),
    };
    let (written, name) = (rest.slice(link.span), rest.slice(target.span));
    let operator: String = written.chars().take(1).collect();
    let in_full =
        format!("{name} {} {name} {} {amount}", rest.lexicon().spell(Kind::Assign), operator);
    let mistake = Code::CompoundAssignment.at(link.span).arg(written);
    rest.report(if rest.has_call(target.span) {
        mistake
    } else {
        mistake.fix(span, in_full).certain()
    });
    StatementKind::Assign(vec![target], ExpressionKind::Invalid.at(span)).at(span)
}

/// A call as a statement; anything else that stands alone is a mistake.
fn call_statement(input: Input, alone: Expression) -> Parsed<Statement> {
    let span = alone.span;
    let is_complete = matches!(input.kind(), Kind::Terminator | Kind::LineEnd | Kind::Close);
    match alone.kind {
        ExpressionKind::Call(call) => Ok((input, StatementKind::Call(call).at(span))),
        ExpressionKind::Name(_)
            if is_complete
                && matches!(
                    foreign::token_kind(input.slice(span)),
                    Some(Kind::Break | Kind::Continue)
                ) =>
        {
            input.fail(Code::NoJump.at(span).arg(input.slice(span)))
        }
        _ if is_complete || input.infix(input.kind()).is_some() => {
            input.fail(Code::UnusedValue.at(span))
        }
        _ => input.expected(Argument::quoted(input.lexicon().spell(Kind::Assign))),
    }
}
