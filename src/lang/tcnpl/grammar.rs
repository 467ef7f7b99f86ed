//! TCNPL's grammar. A line break ends a statement, so `on_any_line` marks where one may not.

use crate::diagnostics::{Diagnostic, catalog};
use crate::front::ast::{
    Branch, Counted, Expression, Function, Mutability, Statement, StatementKind, Step, SuffixKind,
    TypeSyntax, Variable,
};
use crate::front::hints::foreign_syntax::type_first;
use crate::front::hints::statements::update_in_full;
use crate::front::parse::*;
use crate::front::token::Kind;
use crate::ir::UnaryOp;
use crate::source::Span;
use nom::Parser;
use nom::combinator::opt;
use nom::sequence::preceded;

pub const GRAMMAR: Grammar = Grammar {
    statement_end: StatementEnd::Line,
    unary: complement,
    suffix: cast,
    // After a comma, `textOut` would take the value for a line width.
    advice_on_comma: |callee| (callee == "textOut").then_some(crate::diagnostics::Advice::OneText),
    forms: &[
        (Kind::Var, "n, v is int, array[10] of int"),
        (Kind::Function, "function f(a, b is int) is int { ... }"),
        (Kind::If, "if (n > 0) { ... } else { ... }"),
        (Kind::While, "repeat while (n > 0) { ... }"),
        (Kind::For, "repeat (i = 1 to 10) { ... }"),
    ],
    cast_from_c,
    written_do_while: Some(|condition| format!("repeat {{ ... }} while ({condition})")),
    ..usual_grammar(statement, &[Feature::Calls, Feature::ElseIf])
};

/// unary = "~" unary | signed
fn complement(input: Input) -> Parsed<Expression> {
    if input.kind() == Kind::Tilde {
        prefixed(input, UnaryOp::Complement, unary)
    } else {
        signed(input)
    }
}

/// cast = "as" scalar
fn cast(input: Input) -> Parsed<Option<SuffixKind>> {
    if input.kind() != Kind::As {
        return Ok((input, None));
    }
    scalar_type(input.next())
        .map(|(rest, ty)| (rest, Some(SuffixKind::Cast(input.span(), ty.scalar))))
}

fn cast_from_c(input: Input, [whole, _, ty, operand]: [Span; 4]) -> Diagnostic {
    let own = format!("{} as {}", input.slice(operand), input.slice(ty));
    catalog::ForeignWord { found: input.slice(whole), own: own.as_str() }
        .at(whole)
        .suggest(Some(own))
}

/// statement = function | group | if | repeat | return | assignment | call
pub fn statement(input: Input) -> Parsed<Statement> {
    match input.kind() {
        Kind::Entry | Kind::Function => function(input),
        Kind::If => if_statement(input),
        Kind::For => repeat(input),
        Kind::While => {
            input.report(
                catalog::ForeignWord { found: "while", own: "repeat while" }
                    .at(input.span())
                    .suggest(Some("repeat while"))
                    .certain(),
            );
            while_loop(input)
        }
        Kind::Return => return_statement(input),
        _ if is_at_group(input) => terminated_statement(input, declaration),
        _ if is_at_declaration(input) => {
            type_first(input, |names, ty| format!("{names} is {ty}"), "function f(n is int) is int")
        }
        _ => terminated_statement(input, |input| {
            assignment_or_call(input, assignment, update_in_full)
        }),
    }
}

/// Whether `a, b is` comes next.
fn is_at_group(mut input: Input) -> bool {
    while input.next().kind() == Kind::Comma && input.kind() == Kind::Name {
        input = input.next().next();
    }
    input.next().kind() == Kind::Is
}

/// type = scalar | "array" size "of" scalar
fn type_name(input: Input) -> Parsed<TypeSyntax> {
    if input.kind() != Kind::Array {
        return scalar_type(input);
    }
    expect(Kind::LeftBracket)(input.next())?;
    let (rest, (size, _)) = (array_size, expect(Kind::Of)).parse(input.next())?;
    if rest.kind() == Kind::Array {
        return rest.fail(catalog::OneDimension.at(rest.span()));
    }
    let (rest, element) = scalar_type(rest)?;
    Ok((
        rest,
        TypeSyntax {
            scalar: element.scalar,
            dimensions: Box::new([size]),
            span: rest.since(input),
        },
    ))
}

/// group = name { "," name } "is" type { "," type }, with one type or one for each name
fn group(input: Input) -> Parsed<Vec<Variable>> {
    let (mut rest, (names, _, first)) =
        (comma_list(name), expect(Kind::Is), type_name).parse(input)?;
    let mut types = vec![first];
    while rest.kind() == Kind::Comma && !is_at_group(rest.next()) {
        let (after, ty) = type_name(rest.next())?;
        types.push(ty);
        rest = after;
    }
    if types.len() != 1 && types.len() != names.len() {
        input.report(
            catalog::TypeCount { names: names.len(), types: types.len() }.at(rest.since(input)),
        );
        types = vec![TypeSyntax::plain(None, types[0].span)];
    }
    let variables = names
        .into_iter()
        .zip(types.iter().cycle())
        .map(|(name, ty)| Variable::new(name, ty.clone(), None));
    Ok((rest, variables.collect()))
}

fn declaration(input: Input) -> Parsed<Statement> {
    let (mut rest, variables) = group(input)?;
    if rest.kind() == Kind::Assign {
        input.report(catalog::DeclarationWithValue { name: input.text() }.at(rest.span()));
        rest = comma_list(list_item)(rest.next())?.0;
    }
    Ok((rest, StatementKind::Declare(Mutability::Variable, variables).at(rest.since(input))))
}

/// function = [ "@isEntryPoint" ] "function" name "(" [ group { "," group } ] ")" [ "is" types ] block
fn function(input: Input) -> Parsed<Statement> {
    let is_marked_entry = input.kind() == Kind::Entry;
    let parameters =
        parameter_list(|input| comma_list(group).map(|groups| groups.concat()).parse(input));
    let results = opt(preceded(token(Kind::Is), comma_list(type_name)));
    let keyword = if is_marked_entry { input.next().on_any_line() } else { input };
    let (rest, (_, name, parameters, results, body)) =
        (expect(Kind::Function), name, parameters, results, block).parse(keyword)?;
    let function = Function {
        is_marked_entry,
        ..Function::new(name, parameters, results.unwrap_or_default(), Some(body))
    };
    Ok((rest, function.at(rest.since(input))))
}

/// repeat = "repeat" ( "while" condition block | block "while" condition | counting block )
/// counting = "(" name "=" expression "to" expression [ "at" expression ] ")"
fn repeat(input: Input) -> Parsed<Statement> {
    let next = input.next().on_any_line();
    if input.token().kind == Kind::Name {
        // Another language's `for` has had its error, and its head is not ours.
        return input.give_up();
    }
    if next.kind() == Kind::While {
        return while_loop(next);
    }
    if next.kind() == Kind::Open {
        let (rest, body) = block(next)?;
        let (rest, (_, condition, ())) =
            (expect(Kind::While), condition, end_of_statement).parse(rest.on_any_line())?;
        return Ok((
            rest,
            StatementKind::DoWhile(Box::new(Branch::new(input.span(), condition, body)))
                .at(rest.since(input)),
        ));
    }
    let mut counting = (
        name,
        expect(Kind::Assign),
        expression,
        expect(Kind::To),
        expression,
        opt(preceded(token(Kind::By), expression)),
    );
    let (rest, ((counter, _, first, _, limit, step), body)) =
        (enclosed(Kind::LeftParen, move |input| counting.parse(input)), body).parse(next)?;
    let start = StatementKind::Assign(vec![counter.to_expression()], first).at(input.span());
    Ok((rest, Counted { start, limit, step: step.map(Step::Amount), body }.at(input.span())))
}

/// assignment = target { "," target } "=" expression { "," expression }
///
/// `input` is at the comma after the first target, or past the `=`.
fn assignment(input: Input, first: Expression) -> Parsed<Statement> {
    if input.previous().kind != Kind::Assign && input.kind() == Kind::Comma {
        let (rest, (mut targets, _, values)) =
            (comma_list(postfix), expect(Kind::Assign), comma_list(list_item))
                .parse(input.next())?;
        let span = first.span.to(rest.previous().span);
        targets.insert(0, first);
        return Ok((rest, StatementKind::Parallel(targets, values).at(span)));
    }
    single_assignment(input, first)
}
