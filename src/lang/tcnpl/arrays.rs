//! TCNPL's arrays, which are values: they have literals, and any of them may be indexed.

use crate::diagnostics::{Term, catalog};
use crate::front::ast::{Expression, Variable};
use crate::front::check::Checker;
use crate::ir::{Expr, Op, Scalar, Stmt, Type};
use crate::source::Span;

/// A type written once for several names has its size evaluated once.
pub fn common_sizes(
    checker: &mut Checker,
    variables: &[Variable],
    out: &mut Vec<Stmt>,
) -> Option<Vec<Expr>> {
    let [first, second, ..] = variables else { return None };
    (first.ty.span == second.ty.span).then(|| {
        let sizes = checker.sizes(first).into_iter().map(|size| match checker.constant(&size) {
            Some(_) => size,
            None => checker.spill(size, "size", out),
        });
        sizes.collect()
    })
}

/// A literal has its first element's type; real, where ints and reals mix.
pub fn literal(checker: &mut Checker, elements: &[Expression], span: Span) -> Expr {
    let values: Vec<Expr> = elements.iter().map(|element| checker.value(element)).collect();
    let scalar = match values.first().map(|first| first.ty) {
        None => return checker.reject(catalog::EmptyArrayLiteral.at(span)),
        Some(Type::LONG) if values.iter().any(|value| value.ty == Type::FLOAT) => Scalar::Float,
        Some(Type::Scalar(scalar)) => scalar,
        Some(Type::Unknown) => return Expr::invalid(span),
        Some(_) => return checker.reject(catalog::OneDimension.at(elements[0].span)),
    };
    let mut converted = Vec::with_capacity(values.len());
    for (value, element) in values.into_iter().zip(elements) {
        let (found, wanted) = (value.ty, Type::Scalar(scalar));
        let Some(value) = checker.convert(value, wanted) else {
            return checker.reject(
                checker
                    .mismatch(element, found, wanted)
                    .related_as(elements[0].span, Term::AsksForType),
            );
        };
        converted.push(value);
    }
    Expr::new(Op::Elements, converted, Type::List(scalar), span)
}
