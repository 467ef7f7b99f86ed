//! Types, and declarations that put the type first.

use super::input::{Input, Parsed};
use super::recover;
use super::tokens::{comma_list, enclosed, expression, name, token};
use crate::diagnostics::catalog;
use crate::front::ast::{Expression, Mutability, Statement, StatementKind, TypeSyntax, Variable};
use crate::front::hints::{declarations, foreign_words, statements};
use crate::front::token::Kind;
use nom::Parser;
use nom::combinator::opt;
use nom::sequence::preceded;

/// type = one of the language's type words
pub fn scalar_type(input: Input) -> Parsed<TypeSyntax> {
    match input.kind() {
        Kind::Type(scalar) => Ok((input.next(), TypeSyntax::plain(Some(scalar), input.span()))),
        _ => declarations::unknown_type(input),
    }
}

/// Whether a type comes next: ours, or a word that can only be meant as one (`double x`).
pub fn is_at_declaration(input: Input) -> bool {
    let next = input.next();
    let has_empty_brackets =
        next.kind() == Kind::LeftBracket && next.next().kind() == Kind::RightBracket;
    let is_before_name = (next.kind() == Kind::Name
        || (matches!(next.kind(), Kind::Type(_))
            && matches!(foreign_words::token_kind(input.text()), Some(Kind::Type(_)))))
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
        return at_name.fail(declarations::pointer(at_name));
    }
    let (rest, name) = name(at_name)?;
    let mut ty = ty.clone();
    if early.is_some() {
        declarations::report_brackets_before_name(input, at_name);
        ty.scalar = None;
    }
    let (rest, size) = (rest.grammar().size_after_name)(rest)?;
    if size.is_some() && rest.kind() == Kind::LeftBracket {
        return rest.fail(catalog::OneDimension.at(rest.span()));
    }
    ty.dimensions = size.into_iter().collect();
    Ok((rest, Variable { span: rest.since(at_name), name, ty, value: None, is_shared: false }))
}

/// The `=` before a declared name's first value, if there is one.
pub fn initial_sign(input: Input) -> Parsed<()> {
    match statements::misspelt_initial_sign(input) {
        Some(rest) => Ok((rest, ())),
        None => token(Kind::Assign).map(drop).parse(input),
    }
}

/// parameter = type declarator
pub fn typed_parameter(input: Input) -> Parsed<Variable> {
    if declarations::report_untyped_parameter(input) {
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
        _ if declarations::report_void_parameters(input) => Ok((input.next(), Vec::new())),
        _ => list(input),
    })
}

/// declaration = [ "const" ] type declarator [ "=" expression ] { "," ... }, without the terminator
pub fn typed_declaration(input: Input) -> Parsed<Statement> {
    let (rest, (constant, ty)) = (opt(token(Kind::Const)), scalar_type).parse(input)?;
    let (rest, variables) = comma_list(|input| {
        let (rest, variable) = declarator(input, &ty)?;
        let (rest, value) =
            opt(preceded(initial_sign, |value| recover::initialiser(value, expression)))
                .parse(rest)?;
        Ok((rest, Variable { value, span: variable.span.to(rest.previous().span), ..variable }))
    })(rest)?;
    let mutability = if constant.is_some() { Mutability::Constant } else { Mutability::Variable };
    Ok((rest, StatementKind::Declare(mutability, variables).at(rest.since(input))))
}
