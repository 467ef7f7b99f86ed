//! Assignments as other languages write them, and things that are no statement.

use super::foreign_words;
use crate::diagnostics::{Argument, Term, catalog};
use crate::front::ast::Update;
use crate::front::ast::{Expression, ExpressionKind, Statement, StatementKind};
use crate::front::parse::input::{Input, Parsed, StatementEnd};
use crate::front::token::Kind;

pub fn not_a_statement(input: Input) -> Parsed<Statement> {
    match input.kind() {
        Kind::Open => input.fail(catalog::BareBlock.at(input.span())),
        Kind::Else | Kind::ElseIf => {
            input.fail(catalog::ElseWithoutIf { word: input.text() }.at(input.span()))
        }
        _ => input.fail(
            catalog::Expected { wanted: Term::Statement, found: input.found() }.at(input.span()),
        ),
    }
}

/// Reports `x == 1`, `x <- 1` and the like as a statement. Returns the position of the value.
pub fn misspelt_assignment(input: Input) -> Option<Input> {
    let next = input.next();
    let after = match input.kind() {
        Kind::Assign | Kind::Equal | Kind::LessEqual => next,
        Kind::Less if next.kind() == Kind::Minus && input.span().touches(next.span()) => {
            next.next()
        }
        _ => return None,
    };
    let (span, own) = (after.since(input), input.lexicon().spell(Kind::Assign));
    // Between parentheses, it is more likely a condition that has lost its keyword.
    let first = input.around().0.get(input.state.statement_start.get() as usize);
    let is_enclosed = first.is_some_and(|token| token.kind == Kind::LeftParen);
    input.report(
        catalog::AssignmentSpelling { found: input.slice(span), own }
            .at(span)
            .suggest(Some(own))
            .certain_if(input.kind() != Kind::LessEqual && !is_enclosed),
    );
    Some(after)
}

/// The same for `int n <- 1` and `int n == 1`.
pub fn misspelt_initial_sign(input: Input) -> Option<Input> {
    let is_other = matches!(input.kind(), Kind::Less | Kind::Equal) && !input.token().starts_line;
    is_other.then(|| misspelt_assignment(input))?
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
    let mistake = catalog::CompoundAssignment { operator: written }.at(link.span);
    rest.report(if rest.has_call(target.span) {
        mistake
    } else {
        mistake.fix(span, in_full).certain()
    });
    StatementKind::Assign(vec![target], ExpressionKind::Invalid.at(span)).at(span)
}

/// An expression that stands where a statement should; `input` is just past it.
pub fn value_alone<'a>(input: Input<'a>, alone: &Expression) -> Parsed<'a, Statement> {
    let span = alone.span;
    let is_complete = matches!(input.kind(), Kind::Terminator | Kind::LineEnd | Kind::Close)
        || (input.grammar().statement_end == StatementEnd::Nothing && input.token().starts_line);
    match alone.kind {
        ExpressionKind::Name(_)
            if is_complete
                && matches!(
                    foreign_words::token_kind(input.slice(span)),
                    Some(Kind::Break | Kind::Continue)
                ) =>
        {
            input.fail(catalog::NoJump { word: input.slice(span) }.at(span))
        }
        _ if is_complete || input.infix(input.kind()).is_some() => {
            input.fail(catalog::UnusedValue.at(span))
        }
        _ => input.expected(Argument::quoted(input.lexicon().spell(Kind::Assign))),
    }
}
