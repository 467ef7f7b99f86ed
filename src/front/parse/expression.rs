//! Binary operators, by precedence climbing over the language's table of levels.

use super::input::{Input, Parsed};
use super::tokens::{expect, expression, unary};
use crate::diagnostics::Code;
use crate::front::ast::{Expression, ExpressionKind, Link, Operator};
use crate::front::foreign;
use crate::front::lexicon::{Grouping, Infix};
use crate::front::token::Kind;
use crate::ir::BinaryOp;
use crate::source::Span;
use nom::Parser;
use nom::sequence::separated_pair;

/// expression = binary
pub fn without_conditional(input: Input) -> Parsed<Expression> {
    let (rest, parsed) = conditional(input)?;
    let ExpressionKind::Conditional(parts) = &parsed.kind else { return Ok((rest, parsed)) };
    let after_condition =
        input.state.tokens.partition_point(|token| token.span.start < parts[0].span.end);
    rest.report(Code::MissingOperator.at(input.state.tokens[after_condition].span).arg("? :"));
    Ok((rest, ExpressionKind::Invalid.at(parsed.span)))
}

/// conditional = binary [ "?" expression ":" expression ]
pub fn conditional(input: Input) -> Parsed<Expression> {
    let (rest, first) = binary(input, 0)?;
    if rest.kind() == Kind::PlusPlus && !rest.token().starts_line {
        return rest.fail(Code::ChangeInExpression.at(rest.span()).arg("++"));
    }
    if rest.kind() != Kind::Question {
        return Ok((rest, first));
    }
    let (after, (then, otherwise)) = rest
        .next()
        .nested(|input| separated_pair(expression, expect(Kind::Colon), expression).parse(input))?;
    Ok((
        after,
        ExpressionKind::Conditional(Box::new([first, then, otherwise])).at(after.since(input)),
    ))
}

/// An expression with nothing looser than `+` in it.
pub fn sum(input: Input) -> Parsed<Expression> {
    binary(input, input.infix(Kind::Plus).map_or(0, |plus| plus.level))
}

/// An expression with nothing looser than `==` in it.
pub fn comparison(input: Input) -> Parsed<Expression> {
    binary(input, input.infix(Kind::Equal).map_or(0, |equal| equal.level))
}

/// binary = unary { operator binary }, for operators of level `loosest` or tighter
fn binary(input: Input, loosest: u8) -> Parsed<Expression> {
    let (mut rest, first) = unary(input)?;
    let mut links: Vec<Link> = Vec::new();
    let (mut previous_level, mut is_valid) = (None, true);
    loop {
        let own = rest.infix(rest.kind());
        let Some(Infix { level, grouping, operator }) = own.or_else(|| borrowed_operator(rest))
        else {
            break;
        };
        if level < loosest {
            break;
        }

        let span = rest.span();
        let (after, operand) = match grouping {
            Grouping::Right => rest.next().nested(|input| binary(input, level))?,
            _ => binary(rest.next(), level + 1)?,
        };
        if own.is_none() {
            let left = links.last().map_or(&first, |link| &link.operand);
            is_valid &= report_borrowed(rest, operator, [left.span, operand.span]);
        }
        let is_chained = grouping == Grouping::Single && previous_level == Some(level);
        if let Some(previous) = links.last().filter(|_| is_chained && is_valid) {
            report_chained(rest, previous);
            is_valid = false;
        }
        links.reserve_exact(usize::from(links.is_empty()));
        links.push(Link { operator, span, operand });
        (rest, previous_level) = (after, Some(level));
    }
    let kind = match links.is_empty() {
        true => return Ok((rest, first)),
        false if is_valid => ExpressionKind::Chain(Box::new(first), links.into()),
        false => ExpressionKind::Invalid,
    };
    Ok((rest, kind.at(rest.since(input))))
}

fn report_chained(second: Input, first: &Link) {
    let repeated =
        format!(" {} {}", second.lexicon().spell(Kind::And), second.slice(first.operand.span));
    let mistake = Code::ChainedComparison.at(second.span()).related(first.span);
    let is_repeatable = !second.has_call(first.operand.span);
    second.report(if is_repeatable {
        // In C, `a == b == c` compares the first result with `c`.
        let is_ordering = matches!(first.operator, Operator::Basic(op) if op.is_ordering());
        mistake.fix(first.operand.span.after(), repeated).certain_if(is_ordering)
    } else {
        mistake
    });
}

/// An operator that this language spells differently or lacks, placed where it would belong.
fn borrowed_operator(input: Input) -> Option<Infix> {
    use BinaryOp::{And, Divide, Equal, Multiply, Or, Power, Remainder};
    let kind = match input.kind() {
        Kind::Name if input.text() == "x" && is_between_operands(input) => Kind::Star,
        Kind::Name if input.text() == "div" && is_between_operands(input) => Kind::Slash,
        // A word at the start of a line is more likely the statement after a forgotten terminator.
        Kind::Name if !input.token().starts_line && input.next().kind() != Kind::Assign => {
            foreign::token_kind(input.text())?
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

/// `= =` or `=!`, which `slips` puts right.
fn is_half_a_comparison(input: Input) -> bool {
    let next = input.next();
    next.text() == "=" || (next.text() == "!" && input.span().touches(next.span()))
}

/// Reports a borrowed operator; false if the expression is not worth checking.
fn report_borrowed(input: Input, operator: Operator, [left, right]: [Span; 2]) -> bool {
    let (span, written) = (input.span(), input.text());
    let own = input.lexicon().token_for(operator).map(|kind| input.lexicon().spell(kind));
    // The checker reports these two, as what replaces them depends on the types.
    if written == "div" || (own.is_none() && operator == Operator::Basic(BinaryOp::Remainder)) {
        return true;
    }
    let Some(own) = own else {
        input.report(Code::MissingOperator.at(span).arg(written));
        return false;
    };
    let is_negative = |operand: Span| input.slice(operand).starts_with('-');
    let foreign = Code::ForeignWord.at(span).arg(written).arg(own);
    input.report(match operator {
        // C programmers do test the result of a call as they store it.
        _ if input.kind() == Kind::Assign => {
            let mistake = Code::AssignmentInCondition.at(span).arg(written);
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
