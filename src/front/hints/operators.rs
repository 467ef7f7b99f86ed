//! Other languages' operators, read where they would belong, and chains of comparisons.

use super::foreign_words;
use crate::diagnostics::catalog;
use crate::front::ast::{Link, Operator};
use crate::front::lexicon::Infix;
use crate::front::parse::input::Input;
use crate::front::token::Kind;
use crate::ir::BinaryOp;
use crate::source::Span;

pub fn report_chained(second: Input, first: &Link) {
    let repeated =
        format!(" {} {}", second.lexicon().spell(Kind::And), second.slice(first.operand.span));
    let mistake = catalog::ChainedComparison.at(second.span()).related(first.span);
    // In `n >= 5 < 7`, it is not the 5 that the second comparison is about.
    let is_repeatable = !second.has_call(first.operand.span) && !first.operand.is_literal();
    second.report(if is_repeatable {
        // In C, `a == b == c` compares the first result with `c`.
        let is_ordering = matches!(first.operator, Operator::Basic(op) if op.is_ordering());
        mistake.fix(first.operand.span.after(), repeated).certain_if(is_ordering)
    } else {
        mistake
    });
}

/// An operator that this language spells differently or lacks, placed where it would belong.
pub fn borrowed_operator(input: Input) -> Option<Infix> {
    use BinaryOp::{And, Divide, Equal, Multiply, Or, Power, Remainder};
    let kind = match input.kind() {
        Kind::Name if input.text() == "x" && is_between_operands(input) => Kind::Star,
        Kind::Name if input.text() == "div" && is_between_operands(input) => Kind::Slash,
        // A word at the start of a line is more likely the statement after a forgotten terminator.
        Kind::Name if !input.token().starts_line && !is_target(input) => {
            foreign_words::token_kind(input.text())?
        }
        kind => kind,
    };
    let (meant, beside) = match kind {
        Kind::And | Kind::Ampersand => (And, And),
        Kind::Or | Kind::Pipe => (Or, Or),
        Kind::Assign if input.context.is_in_condition && !is_half_a_comparison(input) => {
            (Equal, Equal)
        }
        Kind::Star => (Multiply, Multiply),
        Kind::Slash => (Divide, Divide),
        Kind::StarStar | Kind::Caret => (Power, Multiply),
        Kind::Percent => (Remainder, Multiply),
        _ => return None,
    };
    let token_for = |op| input.lexicon().token_for(Operator::Basic(op));
    let neighbour = token_for(meant).or(token_for(beside))?;
    input.infix(neighbour).map(|infix| Infix { operator: Operator::Basic(meant), ..infix })
}

/// In a list, a word before another is more likely an item that lost its commas.
fn is_between_operands(input: Input) -> bool {
    let next = input.next();
    let is_number = matches!(next.kind(), Kind::Int | Kind::Float);
    let is_operand = matches!(next.kind(), Kind::Name | Kind::LeftParen)
        && (!input.context.is_in_list || input.text() == "div");
    !input.token().starts_line && !next.token().starts_line && (is_number || is_operand)
}

/// `= =` or `=!`, which `typos` puts right.
fn is_half_a_comparison(input: Input) -> bool {
    let next = input.next();
    next.text() == "=" || (next.text() == "!" && input.span().touches(next.span()))
}

/// Reports a borrowed operator; false if the expression is not worth checking.
pub fn report_borrowed(input: Input, operator: Operator, [left, right]: [Span; 2]) -> bool {
    let (span, written) = (input.span(), input.text());
    let own = input.lexicon().token_for(operator).map(|kind| input.lexicon().spell(kind));
    // The checker reports these two, as what replaces them depends on the types.
    if written == "div" || (own.is_none() && operator == Operator::Basic(BinaryOp::Remainder)) {
        return true;
    }
    let Some(own) = own else {
        input.report(catalog::MissingOperator { operator: written }.at(span));
        return false;
    };
    let is_negative = |operand: Span| input.slice(operand).starts_with('-');
    let foreign = catalog::ForeignWord { found: written, own }.at(span);
    input.report(match operator {
        // C programmers do test the result of a call as they store it.
        _ if input.kind() == Kind::Assign => {
            let mistake = catalog::AssignmentInCondition { found: written }.at(span);
            mistake.suggest(Some(own)).certain_if(!input.has_call(right))
        }
        // In Python the power comes before the sign, and a negative exponent gives a fraction.
        Operator::Basic(BinaryOp::Power) => {
            let after_sign = Span { start: left.start + 1, end: left.start + 1 };
            let mistake = match is_negative(left) {
                true => foreign.fix(after_sign, "(").fix(span, own).fix(right.after(), ")"),
                false => foreign.fix(span, own),
            };
            mistake.certain_if(!is_negative(right))
        }
        _ => foreign
            .fix(span, input.source().spaced(span, own))
            .certain_if(!matches!(written, "&" | "|" | "x")),
    });
    false
}

/// Whether the name at `input` starts an assignment, rather than stands for an operator.
fn is_target(input: Input) -> bool {
    let after = input.next().kind();
    matches!(
        after,
        Kind::Assign
            | Kind::PlusAssign
            | Kind::MinusAssign
            | Kind::StarAssign
            | Kind::SlashAssign
            | Kind::LeftBracket
    )
}
