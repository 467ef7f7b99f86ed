//! Arithmetic that is sure to fault, or to lose what was wanted.

use super::Facts;
use super::counting::store;
use crate::diagnostics::{Diagnostic, catalog};
use crate::front::ast::Operator;
use crate::ir::{BinaryOp, Expr, Op, Stmt, StmtKind, Type};

pub fn negative_exponent(facts: &Facts, expr: &Expr) -> Option<Diagnostic> {
    let (_, exponent) = expr.integer_operands(BinaryOp::Power)?;
    (facts.number(exponent)? < 0.0).then(|| catalog::NegativeExponent.at(expr.span))
}

pub fn negative_size(facts: &Facts, stmt: &Stmt) -> Option<Diagnostic> {
    let StmtKind::Declare { var, sizes, .. } = &stmt.kind else { return None };
    let written = |size: &'_ Expr| {
        facts.number(if matches!(size.op, Op::Guard(_)) { &size.operands[0] } else { size })
    };
    sizes.iter().filter_map(written).any(|size| size < 0.0).then(|| {
        catalog::NegativeSize { array: facts.program.var_name(*var) }.at(facts.program[*var].span)
    })
}

pub fn lost_fraction(facts: &Facts, expr: &Expr) -> Option<Diagnostic> {
    let (Op::Convert, Type::FLOAT, [division]) = (&expr.op, expr.ty, &expr.operands[..]) else {
        return None;
    };
    let (dividend, divisor) = division.integer_operands(BinaryOp::Divide)?;
    let is_exact =
        facts.number(dividend).zip(facts.number(divisor)).is_some_and(|(a, b)| a % b == 0.0);
    (!is_exact).then(|| catalog::LostFraction.at(division.span))
}

/// The checker has warned of a divisor that is made of literals and constants.
pub fn zero_divisor(facts: &Facts, expr: &Expr) -> Option<Diagnostic> {
    let (_, divisor) =
        expr.integer_operands(BinaryOp::Divide).or(expr.integer_operands(BinaryOp::Remainder))?;
    let var = divisor.whole_var().filter(|&var| !facts.is_named_constant(var))?;
    let is_zero = facts.starts_at_zero.contains(&var) && !facts.effects.is_written(var);
    (is_zero && !facts.tested.contains(&var)).then(|| catalog::ZeroDivisor.at(expr.span))
}

/// `n ^ 2`, with the 2 right after the sign.
pub fn xor_as_power(facts: &Facts, expr: &Expr) -> Option<Diagnostic> {
    let (base, exponent) = expr.integer_operands(BinaryOp::BitXor)?;
    let between = facts.source.slice(expr.span.after().to(exponent.span.before()));
    let has_power = facts.lexicon.token_for(Operator::Basic(BinaryOp::Power)).is_some();
    let is_plain = !has_power && between.trim().is_empty() && base.var().is_some();
    (is_plain && matches!(exponent.op, Op::Int(2 | 3))).then(|| catalog::XorAsPower.at(expr.span))
}

/// `mean = a + b / 2`: as many variables as the divisor says, of which only the last is divided.
pub fn mean_without_parentheses(facts: &Facts, stmt: &Stmt) -> Option<Diagnostic> {
    fn inner(expr: &Expr) -> &Expr {
        if expr.op == Op::Convert { &expr.operands[0] } else { expr }
    }
    fn terms(expr: &Expr) -> Option<usize> {
        match (&inner(expr).op, &inner(expr).operands[..]) {
            (Op::Binary(BinaryOp::Add), [left, right]) => Some(terms(left)? + terms(right)?),
            _ => inner(expr).var().map(|_| 1),
        }
    }
    let (target, value) = store(stmt)?;
    let (Op::Binary(BinaryOp::Add), [sum, last]) = (&inner(value).op, &inner(value).operands[..])
    else {
        return None;
    };
    let (Op::Binary(BinaryOp::Divide), [dividend, divisor]) =
        (&inner(last).op, &inner(last).operands[..])
    else {
        return None;
    };
    let count = terms(sum)? + inner(dividend).var().map(|_| 1)?;
    // With two, it may as well be a point and half a width.
    let name = facts.program.var_name(target).to_lowercase();
    let is_mean =
        count > 2 || ["media", "mean", "average"].iter().any(|word| name.starts_with(word));
    let whole = facts.extent(sum).to(facts.extent(dividend));
    let is_it = is_mean
        && facts.number(divisor)? == count as f64
        && !facts.source.slice(whole).contains('(');
    is_it.then(|| {
        catalog::MeanWithoutParentheses
            .at(inner(last).span)
            .fix(whole.before(), "(")
            .fix(whole.after(), ")")
    })
}
