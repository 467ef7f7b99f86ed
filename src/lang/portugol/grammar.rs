//! Portugol's grammar. Nothing ends a statement, and line ends mean almost nothing.

use crate::diagnostics::{Term, catalog};
use crate::front::ast::{
    Branch, Counted, Expression, ExpressionKind, Function, Include, Link, Mutability, Operator,
    Statement, StatementKind, Step, TypeSyntax, Update, Variable, Yield,
};
use crate::front::hints::{declarations, punctuation, statements};
use crate::front::parse::*;
use crate::front::token::Kind;
use crate::ir::{BinaryOp, UnaryOp};
use nom::Parser;
use nom::combinator::opt;
use nom::sequence::preceded;

pub const GRAMMAR: Grammar = Grammar {
    item,
    statement_end: StatementEnd::Nothing,
    expression: value,
    unary: operand,
    written_do_while: Some(|condition| format!("faca {{ ... }} enquanto ({condition})")),
    forms: &[
        (Kind::Code, "programa { funcao inicio() { ... } }"),
        (Kind::Include, "inclua biblioteca Matematica --> mat"),
        (Kind::Function, "funcao inteiro f(inteiro n, real &x, inteiro v[]) { ... }"),
        (Kind::If, "se (n > 0) { ... } senao { ... }"),
        (Kind::While, "enquanto (n > 0) { ... }"),
        (Kind::Do, "faca { ... } enquanto (n > 0)"),
        (Kind::For, "para (inteiro i = 0; i < 10; i++) { ... }"),
        (Kind::Switch, "escolha (n) { caso 1: ... pare caso contrario: ... }"),
        (Kind::Print, "escreva(\"n = \", n)"),
        (Kind::Read, "leia(n)"),
    ],
    ..usual_grammar(
        statement,
        &[Feature::Calls, Feature::ElseIf, Feature::SingleStatementBodies, Feature::Members],
    )
};

/// file = "programa" block
fn item(input: Input) -> Parsed<Statement> {
    let is_first = input.around().0.is_empty();
    if input.kind() == Kind::Code && is_first {
        let (rest, members) = block(input.next())?;
        return Ok((rest, StatementKind::Program(members).at(input.span())));
    }
    let mut end = input;
    while end.kind() != Kind::End {
        end = end.next();
    }
    input.report_once(catalog::OutsideProgram.at(input.span()));
    end.give_up()
}

/// statement = include | function | declaration | if | while | do | for | switch | case | "pare"
///           | return | io | simple | "(" ( io | simple ) ")"
fn statement(input: Input) -> Parsed<Statement> {
    match input.kind() {
        Kind::Include => include(input),
        Kind::Function => function(input),
        Kind::If => if_statement(input),
        Kind::While => while_loop(input),
        Kind::Do => do_loop(input),
        Kind::For => for_loop(input),
        Kind::Switch => switch(input),
        Kind::Case => case(input),
        Kind::Open if input.previous().kind == Kind::Colon => block_statement(input),
        Kind::LeftParen => input.nested(enclosed(Kind::LeftParen, in_parentheses)),
        Kind::Break => jump(input),
        Kind::Return => return_value(input),
        Kind::Read | Kind::Print => print_or_read(input),
        _ if input.kind() == Kind::Const || is_at_declaration(input) => declaration(input),
        _ => simple(input),
    }
}

/// include = "inclua" "biblioteca" name [ "-->" name ]
fn include(input: Input) -> Parsed<Statement> {
    let alias = opt(preceded(token(Kind::Arrow), name));
    let (rest, (_, library, alias)) = (expect(Kind::Library), name, alias).parse(input.next())?;
    Ok((rest, StatementKind::Include(Include { library, alias }).at(input.span())))
}

/// function = "funcao" [ "vazio" | type ] name "(" [ parameter { "," parameter } ] ")" block
fn function(input: Input) -> Parsed<Statement> {
    let (rest, result) = match input.next() {
        void if void.kind() == Kind::NoResult => (void.next(), None),
        ty if is_at_declaration(ty) => scalar_type.map(Some).parse(ty)?,
        rest => (rest, None),
    };
    input.has_result().set(result.is_some());
    let (rest, (name, parameters, body)) =
        (name, parameter_list(comma_list(parameter)), block).parse(rest)?;
    Ok((
        rest,
        Function::new(name, parameters, Vec::from_iter(result), Some(body)).at(rest.since(input)),
    ))
}

/// parameter = type [ "&" ] declarator
fn parameter(input: Input) -> Parsed<Variable> {
    if declarations::report_untyped_parameter(input) {
        return declarator(input, &TypeSyntax::plain(None, input.span()));
    }
    let (rest, (ty, ampersand)) = (scalar_type, opt(token(Kind::Ampersand))).parse(input)?;
    let (rest, variable) = declarator(rest, &ty)?;
    Ok((rest, Variable { is_shared: ampersand.is_some(), ..variable }))
}

/// declarator = name [ size [ size ] ]
fn declarator<'a>(input: Input<'a>, ty: &TypeSyntax) -> Parsed<'a, Variable> {
    let (rest, (name, rows, columns)) = (name, square_size, square_size).parse(input)?;
    if rest.kind() == Kind::LeftBracket {
        return rest.fail(catalog::TwoDimensions.at(rest.span()));
    }
    let ty = TypeSyntax { dimensions: rows.into_iter().chain(columns).collect(), ..ty.clone() };
    Ok((rest, Variable { span: rest.since(input), ..Variable::new(name, ty, None) }))
}

/// declaration = [ "const" ] type declarator [ "=" expression ] { "," ... }
fn declaration(input: Input) -> Parsed<Statement> {
    let (mut rest, (constant, ty)) = (opt(token(Kind::Const)), scalar_type).parse(input)?;
    let mut variables = Vec::new();
    loop {
        let (after, variable) = declarator(rest, &ty)?;
        let (after, value) = opt(preceded(initial_sign, expression)).parse(after)?;
        variables.push(Variable { value, span: after.since(rest), ..variable });
        // A name with nothing after it cannot be the next statement.
        let is_lone_name = after.next().kind() == Kind::Comma || after.next().token().starts_line;
        rest = match after.kind() {
            Kind::Comma => after.next(),
            Kind::Name if is_lone_name && punctuation::report_missing_comma(after) => after,
            _ => {
                let mutability =
                    if constant.is_some() { Mutability::Constant } else { Mutability::Variable };
                return Ok((
                    after,
                    StatementKind::Declare(mutability, variables).at(after.since(input)),
                ));
            }
        };
    }
}

/// Studio takes these, so `senao ( escreva("a") )` is in use.
fn in_parentheses(input: Input) -> Parsed<Statement> {
    if matches!(input.kind(), Kind::Read | Kind::Print) {
        print_or_read(input)
    } else {
        simple(input)
    }
}

fn simple(input: Input) -> Parsed<Statement> {
    assignment_or_call(input, single_assignment, updating)
}

fn updating(rest: Input, update: Update) -> Statement {
    let Link { operator, span, operand } = &update.link;
    if *operator == Operator::Basic(BinaryOp::Remainder) {
        return statements::update_in_full(rest, update);
    }
    if let (Operator::Basic(op), ExpressionKind::Chain(_, links)) = (operator, &operand.kind) {
        let stays_grouped = |link: &Link| match (op, link.operator) {
            (BinaryOp::Add, _) | (BinaryOp::Multiply, Operator::Basic(BinaryOp::Multiply)) => true,
            (BinaryOp::Subtract, Operator::Basic(inner)) => {
                inner == BinaryOp::Multiply || inner.is_division()
            }
            _ => false,
        };
        if !links.iter().all(stays_grouped) {
            rest.report(
                catalog::StudioDiffers { reason: Term::Ungrouped }.at(span.to(operand.span)),
            );
        }
    }
    StatementKind::Update(Box::new((update.target, update.link))).at(update.span)
}

/// do = "faca" body "enquanto" condition
fn do_loop(input: Input) -> Parsed<Statement> {
    let (rest, (body, _, condition)) =
        (body, expect(Kind::While), condition).parse(input.next())?;
    let branch = Branch::new(input.span(), condition, body);
    Ok((rest, StatementKind::DoWhile(Box::new(branch)).at(rest.since(input))))
}

/// for = "para" "(" [ declaration | assignment | name ] ";" expression ";" assignment ")" body
fn for_loop(input: Input) -> Parsed<Statement> {
    let mut head =
        (for_start, expect(Kind::Terminator), test, expect(Kind::Terminator), assignment);
    let (rest, ((start, _, limit, _, step), body)) =
        (enclosed(Kind::LeftParen, move |input| head.parse(input)), body).parse(input.next())?;
    Ok((rest, Counted { start, limit, step: Some(Step::Statement(step)), body }.at(input.span())))
}

fn for_start(input: Input) -> Parsed<Statement> {
    match input.kind() {
        Kind::Terminator => Ok((input, StatementKind::Several(Vec::new()).at(input.span()))),
        Kind::Name if input.next().kind() == Kind::Terminator => name
            .map(|name| StatementKind::Evaluate(name.to_expression()).at(name.span))
            .parse(input),
        _ if is_at_declaration(input) => declaration(input),
        _ => assignment(input),
    }
}

fn assignment(input: Input) -> Parsed<Statement> {
    let is_call = matches!(input.next().kind(), Kind::LeftParen | Kind::Dot);
    if is_call || !matches!(input.kind(), Kind::Name | Kind::PlusPlus | Kind::MinusMinus) {
        return input.expected(Term::Assignment);
    }
    simple(input)
}

/// switch = "escolha" condition block
fn switch(input: Input) -> Parsed<Statement> {
    let (rest, (value, cases)) = (condition, block).parse(input.next())?;
    Ok((
        rest,
        StatementKind::Switch(Box::new(Branch::new(input.span(), value, cases))).at(input.span()),
    ))
}

/// case = "caso" ( "contrario" | expression ) ":"
fn case(input: Input) -> Parsed<Statement> {
    let (rest, label) = match input.next() {
        default if default.kind() == Kind::Default => (default.next(), None),
        label => expression.map(Some).parse(label)?,
    };
    let (rest, _) = expect(Kind::Colon)(rest)?;
    Ok((rest, StatementKind::Case(label).at(input.span())))
}

/// return = "retorne" [ expression ], which is on the same line unless the function has a result
fn return_value(input: Input) -> Parsed<Statement> {
    let next = input.next();
    let is_next_statement = next.kind().opens_statement()
        || matches!(
            next.kind(),
            Kind::Close | Kind::End | Kind::Terminator | Kind::Else | Kind::Case | Kind::Do
        );
    let is_bare = is_next_statement || (next.token().starts_line && !input.has_result().get());
    let (rest, value) = if is_bare { (next, None) } else { expression.map(Some).parse(next)? };
    Ok((rest, StatementKind::Return(Vec::from_iter(value)).at(input.span())))
}

/// value = binary | target ( "=" | operator "=" ) value, as an argument
fn value(input: Input) -> Parsed<Expression> {
    let (rest, first) = without_conditional(input)?;
    let compound = compound_operator(rest.kind());
    if !input.is_in_list()
        || first.root_name().is_none()
        || (compound.is_none() && rest.kind() != Kind::Assign)
    {
        return Ok((rest, first));
    }
    let (after, operand) = rest.next().nested(without_conditional)?;
    let span = after.since(input);
    let change = match compound {
        Some(op) => {
            let link = Link { operator: Operator::Basic(op), span: rest.span(), operand };
            updating(after, Update { target: first, link, span })
        }
        None => StatementKind::Assign(vec![first], operand).at(span),
    };
    Ok((after, ExpressionKind::Change(Box::new(change), Yield::New).at(span)))
}

/// operand = ( "+" | "~" ) operand | step postfix | signed [ step ], with the step on the same line
fn operand(input: Input) -> Parsed<Expression> {
    let stepped = |rest: Input, target, op, operator, yields| {
        let span = rest.since(input);
        rest.report(catalog::StudioDiffers { reason: Term::StepAsValue }.at(span));
        let change = updating(rest, step(rest, input, target, op, operator));
        ExpressionKind::Change(Box::new(change), yields).at(span)
    };
    match (input.kind(), step_operator(input)) {
        (Kind::Plus, _) => {
            let (rest, inner) = input.next().nested(operand)?;
            Ok((rest, ExpressionKind::Parenthesised(Box::new(inner)).at(rest.since(input))))
        }
        (Kind::Tilde, _) => prefixed(input, UnaryOp::Complement, operand),
        (_, Some((after, op))) => {
            let (rest, target) = after.nested(postfix)?;
            Ok((rest, stepped(rest, target, op, input.span(), Yield::New)))
        }
        _ => {
            let (rest, value) = signed(input)?;
            match step_operator(rest)
                .filter(|_| !rest.token().starts_line && value.root_name().is_some())
            {
                Some((after, op)) => {
                    Ok((after, stepped(after, value, op, rest.span(), Yield::Old)))
                }
                None => Ok((rest, value)),
            }
        }
    }
}
