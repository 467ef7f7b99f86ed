//! Conditions, `if`, `while`, `return` and jumps, which the languages write much alike.

use super::block::body;
use super::input::{Context, Feature, Input, Parsed};
use super::recover;
use super::tokens::{comma_list, enclosed, end_of_statement, expression, list_item, token};
use crate::front::ast::{Branch, Expression, Statement, StatementKind};
use crate::front::hints::{bodies, punctuation};
use crate::front::token::Kind;
use nom::Parser;
use nom::sequence::terminated;

/// condition = "(" expression ")"
pub fn condition(input: Input) -> Parsed<Expression> {
    if input.kind() == Kind::LeftParen {
        return recover::condition(input, enclosed(Kind::LeftParen, test));
    }
    if let Some(missing) = punctuation::missing_condition(input) {
        return Ok(missing);
    }
    let (rest, bare) = test(input)?;
    punctuation::bare_condition(rest, bare)
}

/// An expression in which `=` can only be a slip for `==`.
pub fn test(input: Input) -> Parsed<Expression> {
    input.within(Context { is_in_condition: true, ..input.context }, expression)
}

/// What stands between a branch's keyword and its body.
type Head = for<'a> fn(Input<'a>) -> Parsed<'a, Expression>;

/// branch = keyword head body
fn branch<'a>(keyword: Input<'a>, after_keyword: Input<'a>, head: Head) -> Parsed<'a, Branch> {
    let (rest, (condition, body)) = (head, body).parse(after_keyword)?;
    Ok((rest, Branch::new(keyword.span(), condition, body)))
}

/// if = "if" condition body { else-if condition body } [ "else" body ]
pub fn if_statement(input: Input) -> Parsed<Statement> {
    if_chain(input, condition)
}

/// An `if` whose branches have `head` in place of a plain condition. The chain stays flat.
pub fn if_chain(input: Input, head: Head) -> Parsed<Statement> {
    let (mut rest, first) = branch(input, input.next(), head)?;
    let (mut branches, mut otherwise) = (vec![first], None);
    while otherwise.is_none() {
        let keyword = bodies::next_branch(rest);
        let is_else_if = keyword.kind() == Kind::Else && keyword.next().token().kind == Kind::If;
        if keyword.kind() == Kind::ElseIf || is_else_if {
            let last_word = if is_else_if { keyword.next() } else { keyword };
            if is_else_if && !input.has(Feature::ElseIf) {
                bodies::report_else_if(keyword, last_word);
            }
            let (after, next) = branch(keyword, last_word.next(), head)?;
            branches.push(next);
            rest = after;
        } else if keyword.kind() == Kind::Else {
            let (after, block) = body(keyword.next())?;
            (rest, otherwise) = (after, Some(block));
        } else {
            break;
        }
    }
    Ok((rest, StatementKind::If(branches, otherwise).at(rest.since(input))))
}

/// while = "while" condition body
pub fn while_loop(input: Input) -> Parsed<Statement> {
    let (rest, branch) = branch(input, input.next(), condition)?;
    Ok((rest, StatementKind::While(Box::new(branch)).at(rest.since(input))))
}

/// return = "return" [ expression { "," expression } ] end
pub fn return_statement(input: Input) -> Parsed<Statement> {
    let next = input.next();
    let is_bare = matches!(next.kind(), Kind::Terminator | Kind::LineEnd | Kind::Close | Kind::End);
    // With one result at most, `return 3,14` is a decimal comma.
    let item = if input.context.is_line_bound { list_item } else { expression };
    let (rest, values) = if is_bare { (next, Vec::new()) } else { comma_list(item)(next)? };
    let (rest, ()) = end_of_statement(rest)?;
    Ok((rest, StatementKind::Return(values).at(input.span())))
}

/// jump = ( "stop" | "skip" ) end
pub fn jump(input: Input) -> Parsed<Statement> {
    let kind =
        if input.kind() == Kind::Break { StatementKind::Break } else { StatementKind::Continue };
    let (rest, span) = terminated(token(input.kind()), end_of_statement).parse(input)?;
    Ok((rest, kind.at(span)))
}

/// io = ( print | read ) "(" expression { "," expression } ")"
pub fn print_or_read(input: Input) -> Parsed<Statement> {
    let (rest, operands) = enclosed(Kind::LeftParen, comma_list(list_item))(input.next())?;
    let kind = if input.kind() == Kind::Print {
        StatementKind::Print(operands)
    } else {
        StatementKind::Read(None, operands)
    };
    Ok((rest, kind.at(rest.since(input))))
}
