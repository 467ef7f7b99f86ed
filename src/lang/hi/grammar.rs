//! HI's grammar.

use crate::diagnostics::{Advice, Term, catalog};
use crate::front::ast::{
    Counted, Expression, ExpressionKind, Function, Mutability, Operator, Statement, StatementKind,
    Step, Variable,
};
use crate::front::hints::foreign_words;
use crate::front::hints::statements::update_in_full;
use crate::front::parse::*;
use crate::front::token::Kind;
use crate::ir::UnaryOp;
use nom::Parser;
use nom::combinator::opt;

pub const GRAMMAR: Grammar = Grammar {
    unary: loose_not,
    forms: &[
        (Kind::Var, "int n = 1, v[10]; float x;"),
        (Kind::Function, "int f(int n, int v[]) { ... }"),
        (Kind::If, "if (n > 0) { ... } else { ... }"),
        (Kind::While, "while (n > 0) { ... }"),
        (Kind::For, "repeater (int i = 0; i < 10; i = i + 1) { ... }"),
        (Kind::Print, "print(\"n = \"); print(n);"),
        (Kind::Read, "read(int, a); read(int, b);"),
    ],
    after_block: |input| if input.kind() == Kind::Terminator { input.next() } else { input },
    ..usual_grammar(statement, &[Feature::Calls, Feature::ElseIf, Feature::LooseNot])
};

/// unary = "not" expression | signed
fn loose_not(input: Input) -> Parsed<Expression> {
    if input.kind() != Kind::Not || input.text() == "!" {
        return signed(input);
    }
    let (rest, negation) = prefixed(input, UnaryOp::Not, expression)?;
    if let ExpressionKind::Unary(_, operand) = &negation.kind
        && let ExpressionKind::Chain(_, links) = &operand.kind
        && let Some(link) = links
            .iter()
            .find(|link| matches!(link.operator, Operator::Basic(op) if op.is_logical()))
    {
        let warning = catalog::WideNot { operator: input.slice(link.span) }
            .at(input.span())
            .related(link.span);
        input.report(warning.fix(operand.span.before(), "(").fix(operand.span.after(), ")"));
    }
    Ok((rest, negation))
}

/// statement = function | declaration end | if | while | repeater | return
///           | print end | read end | assignment end | call end
pub fn statement(input: Input) -> Parsed<Statement> {
    match input.kind() {
        Kind::If => if_statement(input),
        Kind::While => while_loop(input),
        Kind::For => repeater(input),
        Kind::Return => return_statement(input),
        Kind::Print => terminated_statement(input, print),
        Kind::Read => terminated_statement(input, read),
        _ if is_at_function(input) => function(input),
        _ if is_at_declaration(input) => terminated_statement(input, typed_declaration),
        _ => terminated_statement(input, simple),
    }
}

fn simple(input: Input) -> Parsed<Statement> {
    assignment_or_call(input, chained_assignment, update_in_full)
}

fn is_at_function(input: Input) -> bool {
    let next = input.next();
    if is_at_declaration(input) {
        let name = if next.kind() == Kind::LeftBracket { next.next().next() } else { next };
        return name.next().kind() == Kind::LeftParen;
    }
    let has_head = || {
        next.past_parentheses()
            .is_some_and(|after| matches!(after.kind(), Kind::Open | Kind::NoResult))
    };
    let has_parameters =
        || next.kind() == Kind::LeftParen && matches!(next.next().kind(), Kind::Type(_));
    input.kind() == Kind::NoResult
        || (input.kind() == Kind::Name
            && (has_head() || (!input.is_in_block() && has_parameters())))
}

/// function = [ type [ "[" "]" ] | "none" ] name "(" [ parameters ] ")" [ "none" ] block
fn function(input: Input) -> Parsed<Statement> {
    let (rest, result) = match input.kind() {
        Kind::NoResult => (input.next(), None),
        Kind::Name if input.next().kind() == Kind::LeftParen => (input, None),
        Kind::Name if foreign_words::token_kind(input.text()) == Some(Kind::Function) => {
            return input.fail(catalog::ForeignHead { form: "int f(int n)" }.at(input.span()));
        }
        _ => {
            let (rest, (mut ty, brackets)) =
                (scalar_type, opt((token(Kind::LeftBracket), expect(Kind::RightBracket))))
                    .parse(input)?;
            ty.dimensions = brackets.map(|_| None).into_iter().collect();
            (rest, Some(ty))
        }
    };
    let (rest, (name, parameters)) =
        (name, parameter_list(comma_list(typed_parameter))).parse(rest)?;
    let may_say_none = result.is_none() && input.kind() != Kind::NoResult;
    let (rest, body) =
        block(if may_say_none && rest.kind() == Kind::NoResult { rest.next() } else { rest })?;
    Ok((
        rest,
        Function::new(name, parameters, result.into_iter().collect(), Some(body))
            .at(rest.since(input)),
    ))
}

/// repeater = "repeater" "(" start end expression end ( assignment | expression ) ")" block
fn repeater(input: Input) -> Parsed<Statement> {
    let mut head = (start, expect(Kind::Terminator), test, expect(Kind::Terminator), step);
    let (rest, ((start, _, limit, _, step), body)) =
        (enclosed(Kind::LeftParen, move |input| head.parse(input)), body).parse(input.next())?;
    Ok((rest, Counted { start, limit, step: Some(step), body }.at(input.span())))
}

/// start = "int" name "=" expression | name "=" expression
fn start(input: Input) -> Parsed<Statement> {
    let is_declaration = is_at_declaration(input);
    let (rest, (counter, _, first)) = (name, expect(Kind::Assign), expression)
        .parse(if is_declaration { input.next() } else { input })?;
    let kind = match is_declaration {
        true => {
            let variable = Variable::new(counter, scalar_type(input)?.1, Some(first));
            StatementKind::Declare(Mutability::Variable, vec![variable])
        }
        false => StatementKind::Assign(vec![counter.to_expression()], first),
    };
    Ok((rest, kind.at(rest.since(input))))
}

fn step(input: Input) -> Parsed<Step> {
    let is_update = |after: Input| {
        let is_decrement = after.kind() == Kind::Minus
            && after.next().kind() == Kind::Minus
            && after.next().next().kind() == Kind::RightParen;
        is_decrement
            || matches!(
                after.kind(),
                Kind::Join
                    | Kind::PlusAssign
                    | Kind::MinusAssign
                    | Kind::StarAssign
                    | Kind::SlashAssign
            )
    };
    if input.kind() == Kind::Name && is_update(input.next()) {
        return simple.map(Step::Statement).parse(input);
    }
    match expression(input)? {
        (rest, target) if rest.kind() == Kind::Assign => chained_assignment(rest.next(), target)
            .map(|(rest, step)| (rest, Step::Statement(step))),
        (rest, amount) => Ok((rest, Step::Amount(amount))),
    }
}

/// print = "print" "(" expression ")"
fn print(input: Input) -> Parsed<Statement> {
    let (rest, values) = arguments(input.next())?;
    if values.len() != 1 {
        let mistake = catalog::ArgumentCount { name: input.text(), wanted: 1, found: values.len() }
            .at(input.span());
        let each: Vec<_> =
            values.iter().map(|value| format!("print({})", input.slice(value.span))).collect();
        let has_format = values.first().is_none_or(|first| input.slice(first.span).contains('%'));
        return rest.fail(if has_format {
            mistake.advise(Advice::Instead { text: "print(\"n = \"); print(n);".into() })
        } else {
            let written: Vec<&str> = values.iter().map(|value| input.slice(value.span)).collect();
            mistake
                .fix(rest.since(input), each.join("; "))
                .certain_if(crate::front::hints::foreign_words::need_no_separator(&written))
        });
    }
    Ok((rest, StatementKind::Print(values).at(rest.since(input))))
}

/// read = "read" "(" [ type "," ] variable ")"
fn read(input: Input) -> Parsed<Statement> {
    let (rest, (stated, target)) = enclosed(Kind::LeftParen, |inside| match inside.kind() {
        Kind::Type(_) => (scalar_type, expect(Kind::Comma), expression)
            .map(|(ty, _, target)| (Some(Box::new(ty)), target))
            .parse(inside),
        Kind::RightParen => inside.expected(Term::Name),
        _ => expression.map(|target| (None, target)).parse(inside),
    })(input.next())?;
    Ok((rest, StatementKind::Read(stated, vec![target]).at(rest.since(input))))
}
