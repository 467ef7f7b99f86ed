//! Types, and declarations that put the type first.

use super::input::{Input, Parsed};
use super::tokens::{comma_list, enclosed, expression, name, token};
use super::{habits, recover};
use crate::diagnostics::{Code, Term};
use crate::front::ast::{Expression, Mutability, Statement, StatementKind, TypeSyntax, Variable};
use crate::front::foreign;
use crate::front::token::Kind;
use nom::Parser;
use nom::combinator::opt;
use nom::sequence::preceded;

/// type = one of the language's type words
pub fn scalar_type(input: Input) -> Parsed<TypeSyntax> {
    if let Some(rest) = habits::type_of_several_words(input) {
        return Ok((rest, TypeSyntax::plain(None, rest.since(input))));
    }
    let scalar = match input.kind() {
        Kind::Type(scalar) => Some(scalar),
        Kind::Name => match foreign::intended_keyword(input.text(), input.lexicon()) {
            Some(Kind::Type(scalar)) => {
                habits::report_foreign(input, Kind::Type(scalar));
                // Their `double` may not be our nearest type, so nothing is checked against it.
                None
            }
            _ if input.next().kind() == Kind::Name
                || matches!(input.previous().kind, Kind::Colon | Kind::Is | Kind::Of) =>
            {
                let types = input
                    .lexicon()
                    .keywords
                    .iter()
                    .filter(|keyword| matches!(keyword.1, Kind::Type(_)));
                let types: Vec<String> = types.map(|keyword| format!("`{}`", keyword.0)).collect();
                input.report(
                    Code::UnknownType.at(input.span()).arg(input.text()).arg(types.join(", ")),
                );
                None
            }
            _ => return input.expected(Term::Type),
        },
        _ => return input.expected(Term::Type),
    };
    Ok((input.next(), TypeSyntax::plain(scalar, input.span())))
}

/// Whether a type comes next: ours, or a word that can only be meant as one (`double x`).
pub fn is_at_declaration(input: Input) -> bool {
    let next = input.next();
    let has_empty_brackets =
        next.kind() == Kind::LeftBracket && next.next().kind() == Kind::RightBracket;
    let is_before_name = (next.kind() == Kind::Name
        || (matches!(next.kind(), Kind::Type(_))
            && matches!(foreign::token_kind(input.text()), Some(Kind::Type(_)))))
        && !next.token().starts_line;
    matches!(input.kind(), Kind::Type(_))
        || (input.kind() == Kind::Name && (is_before_name || has_empty_brackets))
}

/// size = "[" [ expression ] "]"
pub fn array_size(input: Input) -> Parsed<Option<Expression>> {
    size_in(input, Kind::LeftBracket)
}

pub fn size_in(input: Input, open: Kind) -> Parsed<Option<Expression>> {
    enclosed(open, |inside| match inside.kind() {
        Kind::RightBracket | Kind::RightParen => Ok((inside, None)),
        _ => expression.map(Some).parse(inside),
    })(input)
}

/// [ size ]
pub fn square_size(input: Input) -> Parsed<Option<Option<Expression>>> {
    if input.kind() == Kind::LeftBracket {
        array_size.map(Some).parse(input)
    } else {
        Ok((input, None))
    }
}

/// declarator = name [ size ]
fn declarator<'a>(input: Input<'a>, ty: &TypeSyntax) -> Parsed<'a, Variable> {
    // Java puts the brackets before the name.
    let (at_name, early) = square_size(input)?;
    if matches!(at_name.kind(), Kind::Star | Kind::Ampersand) {
        let mistake = Code::NoPointers.at(at_name.span()).arg(at_name.text());
        return at_name.fail(mistake.suggest(Some("")));
    }
    let (rest, name) = name(at_name)?;
    let mut ty = ty.clone();
    if early.is_some() {
        let brackets = at_name.since(input);
        let mistake = Code::BracketsBeforeName.at(brackets).fix(brackets, "");
        input.report(mistake.fix(name.span.after(), input.slice(brackets)).certain());
        ty.scalar = None;
    }
    let (rest, size) = (rest.grammar().size_after_name)(rest)?;
    if size.is_some() && rest.kind() == Kind::LeftBracket {
        return rest.fail(Code::OneDimension.at(rest.span()));
    }
    ty.dimensions = size.into_iter().collect();
    Ok((rest, Variable { span: rest.since(at_name), name, ty, value: None }))
}

/// parameter = type declarator
pub fn typed_parameter(input: Input) -> Parsed<Variable> {
    let is_bare =
        input.kind() == Kind::Name && matches!(input.next().kind(), Kind::Comma | Kind::RightParen);
    if is_bare && foreign::token_kind(input.text()).is_none() {
        let mut list = input
            .around()
            .0
            .iter()
            .rev()
            .take(200)
            .take_while(|token| token.kind != Kind::LeftParen);
        let earlier = list.find(|token| matches!(token.kind, Kind::Type(_)));
        let ty = earlier.map_or("int", |token| input.slice(token.span));
        let mistake = Code::UntypedParameter.at(input.span()).arg(input.text());
        input.report(
            mistake.fix(input.span().before(), format!("{ty} ")).certain_if(earlier.is_some()),
        );
        return declarator(input, &TypeSyntax::plain(None, input.span()));
    }
    let (rest, ty) = scalar_type(input)?;
    declarator(rest, &ty)
}

/// parameters = "(" [ list ] ")"
pub fn parameter_list<'a>(
    mut list: impl FnMut(Input<'a>) -> Parsed<'a, Vec<Variable>>,
) -> impl FnMut(Input<'a>) -> Parsed<'a, Vec<Variable>> {
    enclosed(Kind::LeftParen, move |input| match input.kind() {
        Kind::RightParen => Ok((input, Vec::new())),
        Kind::Name if input.text() == "void" && input.next().kind() == Kind::RightParen => {
            input.report(
                Code::ForeignWord
                    .at(input.span())
                    .arg("(void)")
                    .arg("()")
                    .suggest(Some(""))
                    .certain(),
            );
            Ok((input.next(), Vec::new()))
        }
        _ => list(input),
    })
}

/// declaration = [ "const" ] type declarator [ "=" expression ] { "," ... }, without the terminator
pub fn typed_declaration(input: Input) -> Parsed<Statement> {
    let (rest, (constant, ty)) = (opt(token(Kind::Const)), scalar_type).parse(input)?;
    let (rest, variables) = comma_list(|input| {
        let (rest, variable) = declarator(input, &ty)?;
        let (rest, value) =
            opt(preceded(token(Kind::Assign), |value| recover::initialiser(value, expression)))
                .parse(rest)?;
        Ok((rest, Variable { value, span: variable.span.to(rest.previous().span), ..variable }))
    })(rest)?;
    let mutability = if constant.is_some() { Mutability::Constant } else { Mutability::Variable };
    Ok((rest, StatementKind::Declare(mutability, variables).at(rest.since(input))))
}
