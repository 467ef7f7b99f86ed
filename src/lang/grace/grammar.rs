//! Grace's grammar.

use crate::diagnostics::{Argument, Term, catalog};
use crate::front::ast::{
    Counted, Function, Mutability, Statement, StatementKind, Step, TypeSyntax, Update, Variable,
};
use crate::front::hints::foreign_syntax::type_first;
use crate::front::parse::*;
use crate::front::token::Kind;
use crate::ir::Scalar;
use nom::Parser;
use nom::combinator::opt;
use nom::sequence::preceded;

pub const GRAMMAR: Grammar = Grammar {
    expression: conditional,
    forms: &[
        (Kind::Var, "var n = 1, v[10]: int;"),
        (Kind::Function, "def f(a, b: int; v[]: int): int { ... }"),
        (Kind::If, "if (n > 0) { ... } else { ... }"),
        (Kind::While, "while (n > 0) { ... }"),
        (Kind::For, "var i: int; for (i = 0; i < 10; i++) { ... }"),
        (Kind::Print, "write \"n = \", n;"),
        (Kind::Read, "read a; read b;"),
    ],
    ..usual_grammar(
        statement,
        &[
            Feature::Calls,
            Feature::ElseIf,
            Feature::SingleStatementBodies,
            Feature::DeclarationsFirst,
        ],
    )
};

/// statement = variables ";" | subprogram | block | if | while | for | jump | return
///           | "read" variable ";" | "write" expression { "," expression } ";" | simple ";"
pub fn statement(input: Input) -> Parsed<Statement> {
    match input.kind() {
        Kind::Var => terminated_statement(input, variables),
        Kind::Function => subprogram(input),
        Kind::Open => block_statement(input),
        Kind::If => if_statement(input),
        Kind::While => while_loop(input),
        Kind::For => for_loop(input),
        Kind::Break | Kind::Continue => jump(input),
        Kind::Return => return_statement(input),
        Kind::Read | Kind::Print => terminated_statement(input, read_or_write),
        _ if is_at_declaration(input) => {
            type_first(input, |names, ty| format!("var {names}: {ty}"), "def f(n: int): int")
        }
        _ => terminated_statement(input, simple),
    }
}

fn simple(input: Input) -> Parsed<Statement> {
    assignment_or_call(input, single_assignment, |_, Update { target, link, span }| {
        StatementKind::Update(Box::new((target, link))).at(span)
    })
}

/// type = "int" | "bool" | "string" [ "[" digits "]" ]
fn type_name(input: Input) -> Parsed<TypeSyntax> {
    let (rest, ty) = scalar_type(input)?;
    if ty.scalar != Some(Scalar::Text) || rest.kind() != Kind::LeftBracket {
        return Ok((rest, ty));
    }
    let digits = |input| token(Kind::Int)(input).or_else(|_| Input::expected(input, Term::Number));
    enclosed(Kind::LeftBracket, digits)(rest).map(|(rest, _)| (rest, ty))
}

/// group = name [ size ] [ "=" expression ] { "," ... } ":" type
fn group(input: Input) -> Parsed<Vec<Variable>> {
    let declarator = |input| {
        let (rest, name) = name(input)?;
        let (rest, size) = square_size(rest)?;
        let (rest, value) = opt(preceded(token(Kind::Assign), expression)).parse(rest)?;
        Ok((rest, (name, size, value, rest.since(input))))
    };
    let (rest, (declarators, _, ty)) =
        (comma_list(declarator), expect(Kind::Colon), type_name).parse(input)?;
    let variables = declarators.into_iter().map(|(name, size, value, span)| Variable {
        span,
        name,
        ty: TypeSyntax { dimensions: size.into_iter().collect(), ..ty.clone() },
        value,
        is_shared: false,
    });
    Ok((rest, variables.collect()))
}

/// variables = "var" group
fn variables(input: Input) -> Parsed<Statement> {
    let (rest, variables) = group(input.next())?;
    Ok((rest, StatementKind::Declare(Mutability::Variable, variables).at(rest.since(input))))
}

/// parameters = group { ";" group }, with no sizes and no values
fn parameters(mut input: Input) -> Parsed<Vec<Variable>> {
    let mut all = Vec::new();
    loop {
        let (rest, group) = group(input)?;
        for extra in
            group.iter().flat_map(|each| each.ty.dimensions.iter().flatten().chain(&each.value))
        {
            rest.report(
                catalog::Expected {
                    wanted: Term::PlainParameter,
                    found: Argument::quoted(rest.slice(extra.span)),
                }
                .at(extra.span),
            );
        }
        all.extend(group);
        match rest.kind() {
            Kind::Comma => rest.report(
                catalog::ForeignWord { found: ",", own: ";" }
                    .at(rest.span())
                    .suggest(Some(";"))
                    .certain(),
            ),
            Kind::Terminator => {}
            _ => return Ok((rest, all)),
        }
        input = rest.next();
    }
}

/// subprogram = "def" name "(" [ parameters ] ")" [ ":" type ] block
fn subprogram(input: Input) -> Parsed<Statement> {
    let result = opt(preceded(token(Kind::Colon), type_name));
    let (rest, (name, parameters, result, body)) =
        (name, parameter_list(parameters), result, block).parse(input.next())?;
    Ok((
        rest,
        Function::new(name, parameters, result.into_iter().collect(), Some(body))
            .at(rest.since(input)),
    ))
}

/// for = "for" "(" assignment ";" expression ";" assignment ")" statement
fn for_loop(input: Input) -> Parsed<Statement> {
    let mut head =
        (assignment, expect(Kind::Terminator), test, expect(Kind::Terminator), assignment);
    let (rest, ((start, _, limit, _, step), body)) =
        (enclosed(Kind::LeftParen, move |input| head.parse(input)), body).parse(input.next())?;
    Ok((rest, Counted { start, limit, step: Some(Step::Statement(step)), body }.at(input.span())))
}

fn assignment(input: Input) -> Parsed<Statement> {
    let is_call = input.next().kind() == Kind::LeftParen;
    if is_call || !matches!(input.kind(), Kind::Name | Kind::PlusPlus | Kind::Minus) {
        input.expected(Term::Assignment)
    } else {
        simple(input)
    }
}

fn read_or_write(input: Input) -> Parsed<Statement> {
    let (rest, kind) = match input.kind() {
        Kind::Read => {
            expression.map(|target| StatementKind::Read(None, vec![target])).parse(input.next())?
        }
        _ => comma_list(list_item).map(StatementKind::Print).parse(input.next())?,
    };
    Ok((rest, kind.at(rest.since(input))))
}
