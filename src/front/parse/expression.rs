//! Binary operators, by precedence climbing over the language's table of levels.

use super::input::{Context, Input, Parsed};
use super::operand::unary;
use super::tokens::expect;
use crate::diagnostics::Code;
use crate::front::ast::{Expression, ExpressionKind, Link, Operator};
use crate::front::dialect::{Feature, Grouping, Infix};
use crate::front::foreign;
use crate::front::token::Kind;
use crate::ir::BinaryOp;
use nom::Parser;
use nom::sequence::separated_pair;

/// expression = binary [ "?" expression ":" expression ]
pub fn expression(input: Input) -> Parsed<Expression> {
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
    let span = after.since(input);
    if !input.has(Feature::Conditional) {
        rest.report(Code::MissingOperator.at(rest.span()).arg("? :"));
        return Ok((after, ExpressionKind::Invalid.at(span)));
    }
    Ok((after, ExpressionKind::Conditional(Box::new([first, then, otherwise])).at(span)))
}

/// An expression that a comma may follow.
pub fn list_item(input: Input) -> Parsed<Expression> {
    input.within(Context { is_in_list: true, ..input.context }, expression)
}

/// binary = unary { operator binary }, for operators of level `loosest` or tighter
#[inline(always)]
fn binary(input: Input, loosest: u8) -> Parsed<Expression> {
    let (rest, first) = match lone_name(input) {
        Some(found) => found,
        None => unary(input)?,
    };
    let has_ended = matches!(
        rest.kind(),
        Kind::Terminator | Kind::Comma | Kind::RightParen | Kind::RightBracket
    );
    if has_ended { Ok((rest, first)) } else { chain(input, rest, first, loosest) }
}

/// The commonest operand: a name that the next token cannot make into anything more.
fn lone_name(input: Input) -> Option<(Input, Expression)> {
    let next = (input.kind() == Kind::Name).then(|| input.next())?;
    let may_go_on = next.kind().is_literal()
        || matches!(
            next.kind(),
            Kind::Name | Kind::Type(_) | Kind::LeftParen | Kind::LeftBracket | Kind::As | Kind::Dot
        );
    (!may_go_on).then(|| (next, ExpressionKind::Name(input.token().symbol).at(input.span())))
}

/// The operators and operands after `first`, which starts at `input` and ends at `rest`.
fn chain<'a>(
    input: Input<'a>,
    mut rest: Input<'a>,
    first: Expression,
    loosest: u8,
) -> Parsed<'a, Expression> {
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
        if own.is_none() {
            is_valid &= report_borrowed(rest, operator);
        }
        let span = rest.span();
        let (after, operand) = match grouping {
            Grouping::Right => rest.next().nested(|input| binary(input, level))?,
            _ => binary(rest.next(), level + 1)?,
        };
        if let Some(previous) = links
            .last()
            .filter(|_| grouping == Grouping::Single && previous_level == Some(level) && is_valid)
        {
            let repeated = format!(
                " {} {}",
                rest.lexicon().spell(Kind::And),
                rest.slice(previous.operand.span)
            );
            let mistake = Code::ChainedComparison.at(span).related(previous.span);
            rest.report(mistake.fix(previous.operand.span.after(), repeated));
            is_valid = false;
        }
        if links.is_empty() {
            links.reserve_exact(1);
        }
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

/// An operator that this language spells differently or lacks, placed where it would belong.
fn borrowed_operator(input: Input) -> Option<Infix> {
    use BinaryOp::{And, Equal, Multiply, Or, Power, Remainder};
    let kind = match input.kind() {
        // A word at the start of a line is more likely the statement after a forgotten terminator.
        Kind::Name if !input.token().starts_line && input.next().kind() != Kind::Assign => {
            foreign::job(input.text())?
        }
        kind => kind,
    };
    let (meant, beside) = match kind {
        Kind::And | Kind::Ampersand => (And, And),
        Kind::Or | Kind::Pipe => (Or, Or),
        Kind::Assign if input.context.is_in_condition => (Equal, Equal),
        Kind::StarStar | Kind::Caret => (Power, Multiply),
        Kind::Percent => (Remainder, Multiply),
        _ => return None,
    };
    let grammar = input.grammar();
    let neighbour =
        grammar.token_for(Operator::Basic(meant)).or(grammar.token_for(Operator::Basic(beside)))?;
    input.infix(neighbour).map(|infix| Infix { operator: Operator::Basic(meant), ..infix })
}

/// Reports a borrowed operator; false if the expression is not worth checking.
fn report_borrowed(input: Input, operator: Operator) -> bool {
    let own = input.grammar().token_for(operator).map(|kind| input.lexicon().spell(kind));
    let mistake = match own {
        Some(own) if input.kind() == Kind::Assign => {
            Code::AssignmentInCondition.at(input.span()).arg(input.text()).suggest(Some(own))
        }
        Some(own) => {
            Code::ForeignWord.at(input.span()).arg(input.text()).arg(own).suggest(Some(own))
        }
        // The checker reports this one, as it can spell out the arithmetic that replaces it.
        None if operator == Operator::Basic(BinaryOp::Remainder) => return true,
        None => Code::MissingOperator.at(input.span()).arg(input.text()),
    };
    input.report(mistake);
    false
}
