//! Binary operators, by precedence climbing over the language's table of levels.

use super::input::{Input, Parsed};
use super::tokens::{expect, expression, unary};
use crate::diagnostics::catalog;
use crate::front::ast::{Expression, ExpressionKind, Link};
use crate::front::hints::operators::{borrowed_operator, report_borrowed, report_chained};
use crate::front::lexicon::{Grouping, Infix};
use crate::front::token::Kind;
use nom::Parser;
use nom::sequence::separated_pair;

/// expression = binary
pub fn without_conditional(input: Input) -> Parsed<Expression> {
    let (rest, parsed) = conditional(input)?;
    let ExpressionKind::Conditional(parts) = &parsed.kind else { return Ok((rest, parsed)) };
    let after_condition =
        input.state.tokens.partition_point(|token| token.span.start < parts[0].span.end);
    rest.report(
        catalog::MissingOperator { operator: "? :" }.at(input.state.tokens[after_condition].span),
    );
    Ok((rest, ExpressionKind::Invalid.at(parsed.span)))
}

/// conditional = binary [ "?" expression ":" expression ]
pub fn conditional(input: Input) -> Parsed<Expression> {
    let (rest, first) = binary(input, 0)?;
    if rest.kind() == Kind::PlusPlus && !rest.token().starts_line {
        return rest.fail(catalog::ChangeInExpression { operator: "++" }.at(rest.span()));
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
        if is_chained
            && is_valid
            && let Some(previous) = links.last()
        {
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
