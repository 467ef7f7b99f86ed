//! Cida's grammar.

use crate::diagnostics::{Argument, catalog};
use crate::front::ast::{
    Branch, Counted, Expression, Function, Mutability, Statement, StatementKind, Step, Variable,
};
use crate::front::hints::statements::update_in_full;
use crate::front::parse::*;
use crate::front::token::Kind;
use nom::Parser;
use nom::combinator::opt;
use nom::sequence::{delimited, preceded};

pub const GRAMMAR: Grammar = Grammar {
    item: program,
    forms: &[
        (Kind::Code, "code name start ... finish"),
        (Kind::Var, "alterable number n. alterable number vector [10] v."),
        (Kind::If, "in case that (n > 0) do start ... finish otherwise start ... finish"),
        (Kind::While, "as long as (n > 0) do start ... finish"),
        (Kind::For, "considering i from 1 to 10 by 1 do start ... finish"),
        (Kind::Print, "show(\"n = \", n)."),
        (Kind::Read, "capture(a, b)."),
    ],
    ..usual_grammar(
        statement,
        &[Feature::ElseIf, Feature::SingleStatementBodies, Feature::DeclarationsFirst],
    )
};

/// program = "code" name block
pub fn program(input: Input) -> Parsed<Statement> {
    if input.kind() != Kind::Code {
        return input.fail(
            catalog::Expected {
                wanted: Argument::quoted("code"),
                found: Argument::quoted(input.text()),
            }
            .at(input.span()),
        );
    }
    let (rest, (name, body)) = (name, block).parse(input.next())?;
    let program = Function {
        is_marked_entry: true,
        ..Function::new(name, Vec::new(), Vec::new(), Some(body))
    };
    Ok((rest, program.at(rest.since(input))))
}

/// statement = declaration "." | block | choice | repetition | considering
///           | ( "show" | "capture" ) arguments "." | place "<<" expression "."
pub fn statement(input: Input) -> Parsed<Statement> {
    match input.kind() {
        Kind::Var | Kind::Const => terminated_statement(input, declaration),
        Kind::Open => block_statement(input),
        // A word that stood in for the first of three has had its error.
        Kind::If | Kind::While if input.token().kind == Kind::Name => input.give_up(),
        Kind::If => if_chain(input, choice_head),
        Kind::While => repetition(input),
        Kind::For => considering(input),
        Kind::Print | Kind::Read => terminated_statement(input, print_or_read),
        Kind::Type(_) => {
            // Only a constant can be declared with its value.
            let has_value = input.next().next().kind() == Kind::Assign;
            let word = if has_value { "unalterable " } else { "alterable " };
            let mistake = catalog::TypeFirst { form: "alterable number n." }.at(input.span());
            input.fail(mistake.fix(input.span().before(), word).certain_if(!has_value))
        }
        _ => terminated_statement(input, |input| {
            assignment_or_call(input, single_assignment, update_in_full)
        }),
    }
}

/// declaration = "alterable" type [ "vector" size { size } ] name
///             | "unalterable" type name [ "<<" expression ]
fn declaration(input: Input) -> Parsed<Statement> {
    let (mut rest, mut ty) = scalar_type(input.next())?;
    if rest.kind() == Kind::Array {
        rest = rest.next();
        let mut sizes = Vec::new();
        while sizes.is_empty() || rest.kind() == Kind::LeftBracket {
            let (after, size) = enclosed(Kind::LeftBracket, expression)(rest)?;
            sizes.push(Some(size));
            (rest, _) = after.limit_depth(sizes.len() as u16)?;
        }
        ty.dimensions = sizes.into();
    }
    let (at_value, name) = name(rest)?;
    let (rest, value) = opt(preceded(token(Kind::Assign), |value| initialiser(value, expression)))
        .parse(at_value)?;
    let mutability =
        if input.kind() == Kind::Const { Mutability::Constant } else { Mutability::Variable };
    if value.is_some() && mutability == Mutability::Variable {
        input.report(
            catalog::DeclarationWithValue { name: input.slice(name.span) }.at(at_value.span()),
        );
    } else if value.is_some() && at_value.text() == "=" {
        input.report(
            catalog::AssignmentSpelling { found: "=", own: "<<" }
                .at(at_value.span())
                .suggest(Some("<<"))
                .certain(),
        );
    }
    Ok((
        rest,
        StatementKind::Declare(mutability, vec![Variable::new(name, ty, value)])
            .at(rest.since(input)),
    ))
}

/// choice = "in" "case" "that" condition "do" statement [ "otherwise" statement ]
fn choice_head(input: Input) -> Parsed<Expression> {
    delimited((expect(Kind::Case), expect(Kind::That)), condition, expect(Kind::Do)).parse(input)
}

/// repetition = "as" "long" "as" condition "do" statement
fn repetition(input: Input) -> Parsed<Statement> {
    let head = delimited((expect(Kind::Long), expect(Kind::While)), condition, expect(Kind::Do));
    let (rest, (condition, body)) = (head, body).parse(input.next())?;
    Ok((
        rest,
        StatementKind::While(Box::new(Branch::new(input.span(), condition, body)))
            .at(rest.since(input)),
    ))
}

/// considering = "considering" place "from" expression "to" expression "by" expression "do" statement
fn considering(input: Input) -> Parsed<Statement> {
    let after = |word| preceded(expect(word), expression);
    let (rest, (counter, first, limit, step, _, body)) =
        (postfix, after(Kind::From), after(Kind::To), after(Kind::By), expect(Kind::Do), body)
            .parse(input.next())?;
    let start = StatementKind::Assign(vec![counter], first).at(input.span());
    Ok((rest, Counted { start, limit, step: Some(Step::Amount(step)), body }.at(input.span())))
}
