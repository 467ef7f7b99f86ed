//! The sizes of vectors and matrices, and their initialisers.

use crate::diagnostics::{Term, catalog};
use crate::front::ast::{Expression, ExpressionKind, Variable};
use crate::front::check::Checker;
use crate::ir::constant::Constant;
use crate::ir::{Expr, Guard, Op, Routine, Type};
use crate::source::Span;

/// An initialiser gives the sizes that were left out. Each size must be positive.
pub fn settle_sizes(checker: &mut Checker, variable: &Variable, sizes: &mut [Expr]) {
    let mut list = variable.value.as_ref().and_then(elements_of);
    for (size, written) in sizes.iter_mut().zip(&variable.ty.dimensions) {
        let count = list.map(<[Expression]>::len);
        list = list.and_then(<[Expression]>::first).and_then(elements_of);
        let Some(written) = written else {
            *size = count.map_or(size.take(), |count| {
                Expr::number(count as i64, Type::INT, variable.name.span)
            });
            continue;
        };
        match checker.constant(size) {
            _ if size.ty == Type::Unknown => {}
            _ if size.routine() == Some(Routine::Saturate)
                && size.span == size.operands[0].span =>
            {
                let [wanted, found] = [Type::INT, Type::FLOAT].map(|ty| checker.type_name(ty));
                *size = checker.reject(catalog::Mismatch { wanted, found }.at(written.span));
            }
            Some(Constant::Int(1..)) => {}
            Some(_) => *size = checker.reject(catalog::SizeNotPositive.at(written.span)),
            None if count.is_some() => {
                *size = checker.reject(catalog::SizeNotLiteral.at(written.span))
            }
            None => {
                checker.report(
                    catalog::StudioRefuses { reason: Term::SizeFromVariable }.at(written.span),
                );
                *size = size.take().guarded(Guard::WholeSize, variable.name.span);
            }
        }
    }
}

fn elements_of(value: &Expression) -> Option<&[Expression]> {
    if let ExpressionKind::Elements(elements) = &value.kind { Some(elements) } else { None }
}

/// Every element, row after row.
pub fn initialiser(
    checker: &mut Checker,
    elements: &[Expression],
    span: Span,
    variable: &Variable,
    sizes: &[Expr],
) -> Expr {
    let ty = checker.type_of(&variable.ty);
    let length = |checker: &Checker, size: &Expr| {
        checker.constant(size).and_then(Constant::whole).filter(|&length| length > 0)
    };
    let mut is_valid = has_length(checker, elements, span, length(checker, &sizes[0]));
    let mut flat: Vec<&Expression> = Vec::new();
    if let [_, columns] = sizes {
        let first = elements.first().and_then(elements_of).map(|row| row.len() as i64);
        let wanted = length(checker, columns).or(first);
        for row in elements {
            match elements_of(row) {
                Some(cells) => {
                    is_valid = is_valid && has_length(checker, cells, row.span, wanted);
                    flat.extend(cells);
                }
                None if std::mem::take(&mut is_valid) => {
                    checker.report(catalog::NotARow.at(row.span))
                }
                None => {}
            }
        }
    } else {
        flat.extend(elements);
    }
    let values: Vec<Expr> = flat
        .iter()
        .map(|cell| checker.value_of(cell, ty.element(), Some(variable.ty.span)))
        .collect();
    if let Some(widened) = values.iter().find(|value| {
        value.op == Op::Convert
            && value.span == value.operands[0].span
            && ty.element() == Type::FLOAT
    }) {
        checker.report(catalog::StudioRefuses { reason: Term::IntegerAmongReals }.at(widened.span));
    }
    Expr::new(if is_valid { Op::Elements } else { Op::Invalid }, values, ty, span)
}

fn has_length(
    checker: &mut Checker,
    elements: &[Expression],
    span: Span,
    wanted: Option<i64>,
) -> bool {
    let mistake = match wanted {
        _ if elements.is_empty() => catalog::EmptyArrayLiteral.at(span),
        Some(wanted) if wanted != elements.len() as i64 => {
            catalog::ElementCount { found: elements.len(), wanted: wanted as usize }.at(span)
        }
        _ => return true,
    };
    checker.report(mistake);
    false
}
