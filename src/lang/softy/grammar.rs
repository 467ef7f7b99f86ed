//! Softy's grammar. One rule serves the top level and blocks alike; the checker says what may
//! stand where, which gives a better message than a syntax error could.

use super::c_style_for;
use crate::diagnostics::catalog;
use crate::front::ast::{
    Counted, Expression, Function, Mutability, Statement, StatementKind, Step, Variable,
};
use crate::front::hints::statements::update_in_full;
use crate::front::parse::*;
use crate::front::token::Kind;
use nom::Parser;
use nom::combinator::opt;
use nom::sequence::preceded;

pub const GRAMMAR: Grammar = Grammar {
    size_after_name,
    forms: &[
        (Kind::Var, "int n = 1, v[10]; float x;"),
        (Kind::Function, "fun int f(int n, int v[]) { ... }"),
        (Kind::If, "if (n > 0) { ... } ceif (n < 0) { ... } else { ... }"),
        (Kind::While, "while (n > 0) { ... }"),
        (Kind::For, "for (int i : (0, 10)) { ... }"),
        (Kind::Print, "print(\"n = %d\\n\", n);"),
        (Kind::Read, "read(a, b);"),
    ],
    ..usual_grammar(statement, &[Feature::Calls])
};

/// size = "[" [ expression ] "]", or the same in parentheses, as before the errata
fn size_after_name(input: Input) -> Parsed<Option<Option<Expression>>> {
    if input.kind() != Kind::LeftParen {
        return square_size(input);
    }
    let (rest, size) = size_in(input, Kind::LeftParen)?;
    let warning = catalog::RoundArraySize.at(rest.since(input));
    input.report(warning.fix(input.span(), "[").fix(rest.previous().span, "]").certain());
    Ok((rest, Some(size)))
}

/// statement = function | declaration ";" | if | while | for | return
///           | ( "print" | "read" ) arguments ";" | assignment { "," assignment } ";" | call ";"
pub fn statement(input: Input) -> Parsed<Statement> {
    match input.kind() {
        Kind::Function | Kind::Procedure => function(input),
        Kind::If => if_statement(input),
        Kind::While => while_loop(input),
        Kind::For => for_loop(input),
        Kind::Return => return_statement(input),
        Kind::Print | Kind::Read => terminated_statement(input, print_or_read),
        _ if is_at_declaration(input) && is_c_function(input) => {
            input.report(
                catalog::MissingFun.at(input.span()).fix(input.span().before(), "fun ").certain(),
            );
            function_after_keyword(input, input, Kind::Function)
        }
        _ if input.kind() == Kind::Const || is_at_declaration(input) => {
            terminated_statement(input, typed_declaration)
        }
        _ => terminated_statement(input, assignments),
    }
}

/// `int f(...) {` or `int f(int x);`, as against the old array spelling `int v(3);`.
fn is_c_function(input: Input) -> bool {
    let parameters = input.next().next();
    parameters.kind() == Kind::LeftParen
        && (parameters.is_at_block_head()
            || matches!(parameters.next().kind(), Kind::Type(_) | Kind::RightParen))
}

/// function = ( "fun" type | "proc" ) name "(" [ parameter { "," parameter } ] ")" ( block | ";" )
fn function(input: Input) -> Parsed<Statement> {
    let (next, keyword) = (input.next(), input.kind());
    let has_type = next.next().kind() != Kind::LeftParen;
    if keyword == Kind::Function && next.text() == "void" && has_type {
        let span = input.span().to(next.span());
        input.report(
            catalog::ForeignWord { found: "fun void", own: "proc" }
                .at(span)
                .suggest(Some("proc"))
                .certain(),
        );
        return function_after_keyword(next.next(), input, Kind::Procedure);
    }
    if keyword == Kind::Function && next.kind() == Kind::Name && !has_type {
        let mistake = catalog::MissingResultType { name: next.text() }.at(next.span());
        // Another language's `def` has had its error.
        return if input.text() == "fun" { next.fail(mistake) } else { next.give_up() };
    }
    if keyword == Kind::Procedure && matches!(next.kind(), Kind::Type(_)) && has_type {
        input.report(
            catalog::ForeignWord {
                found: input.slice(input.span().to(next.span())),
                own: format!("fun {}", next.text()),
            }
            .at(input.span())
            .suggest(Some("fun"))
            .certain(),
        );
        return function_after_keyword(next, input, Kind::Function);
    }
    function_after_keyword(next, input, keyword)
}

fn function_after_keyword<'a>(
    input: Input<'a>,
    start: Input<'a>,
    keyword: Kind,
) -> Parsed<'a, Statement> {
    let (rest, result) =
        if keyword == Kind::Function { scalar_type.map(Some).parse(input)? } else { (input, None) };
    if rest.kind() == Kind::LeftBracket {
        return rest.fail(catalog::ArrayResult.at(rest.span()));
    }
    let (rest, (name, parameters)) =
        (name, parameter_list(comma_list(typed_parameter))).parse(rest)?;
    let is_signature = rest.next().kind() != Kind::Open
        && (rest.kind() == Kind::Terminator || rest.kind().opens_statement());
    let (rest, body) = if is_signature {
        end_of_statement.map(|()| None).parse(rest)?
    } else {
        body.map(Some).parse(rest)?
    };
    if is_signature && start.is_in_block() {
        return rest.fail(catalog::NestedFunction.at(name.span));
    }
    Ok((
        rest,
        Function::new(name, parameters, result.into_iter().collect(), body).at(rest.since(start)),
    ))
}

/// for = "for" "(" "int" name ":" "(" expression "," expression [ "," expression ] ")" ")" block
fn for_loop(input: Input) -> Parsed<Statement> {
    if let Some(mistake) = c_style_for::recognise(input) {
        return input.fail(mistake);
    }
    let step = opt(preceded(token(Kind::Comma), list_item));
    let mut bounds = (list_item, expect(Kind::Comma), list_item, step);
    let mut head = (
        scalar_type,
        name,
        expect(Kind::Colon),
        enclosed(Kind::LeftParen, move |input| bounds.parse(input)),
    );
    let (rest, ((ty, name, _, (first, _, limit, step)), body)) =
        (enclosed(Kind::LeftParen, move |input| head.parse(input)), body).parse(input.next())?;
    let counter = Variable::new(name, ty, Some(first));
    let start = StatementKind::Declare(Mutability::Variable, vec![counter]).at(input.span());
    Ok((rest, Counted { start, limit, step: step.map(Step::Amount), body }.at(input.span())))
}

fn assignments(input: Input) -> Parsed<Statement> {
    let (rest, first) = assignment_or_call(input, chained_assignment, update_in_full)?;
    if rest.kind() != Kind::Comma || matches!(first.kind, StatementKind::Call(_)) {
        return Ok((rest, first));
    }
    let assignment = |input| {
        let (rest, (target, _)) = (postfix, expect(Kind::Assign)).parse(input)?;
        chained_assignment(rest, target)
    };
    let (rest, mut all) = comma_list(assignment)(rest.next())?;
    all.insert(0, first);
    Ok((rest, StatementKind::Several(all).at(rest.since(input))))
}
