//! Conditions whose result is known: always the same, or settled by an earlier branch.

use super::Facts;
use crate::diagnostics::{Advice, Diagnostic, Term, catalog};
use crate::front::ast::Operator;
use crate::front::token::Kind;
use crate::ir::{BinaryOp, Expr, Op, Stmt, StmtKind, Type, constant};

/// `subject op number`. Each string stands for a number of its own.
fn comparison<'a>(facts: &Facts, expr: &'a Expr) -> Option<(&'a Expr, BinaryOp, f64)> {
    let Op::Binary(op) = expr.op else { return None };
    let number = match expr.operands[1].op {
        Op::Text(text) if op.is_equality() => text.index() as f64,
        _ => facts.number(&expr.operands[1])?,
    };
    (op.is_comparison() && facts.number(&expr.operands[0]).is_none()).then_some((
        &expr.operands[0],
        op,
        number,
    ))
}

pub fn settled(facts: &Facts, expr: &Expr) -> Option<Diagnostic> {
    let [left, right] = &expr.operands[..] else { return None };
    if !expr.is_logical() {
        return None;
    }
    let (first, second) = (comparison(facts, left)?, comparison(facts, right)?);
    let is_or = expr.op == Op::Binary(BinaryOp::Or);
    let (a, b) = (first.2, second.2);
    let holds = |value| {
        let (one, other) =
            (constant::compare(first.1, value, a), constant::compare(second.1, value, b));
        if is_or { one || other } else { one && other }
    };
    let samples = [f64::NEG_INFINITY, a, (a + b) / 2.0, b, f64::INFINITY];
    // `x < 0 || x >= 0` is a test for NaN.
    let is_settled = a != b
        && first.0.same_as(second.0)
        && samples.into_iter().all(|value| holds(value) == is_or);
    let (result, other) =
        if is_or { (Term::AlwaysTrue, Kind::And) } else { (Term::AlwaysFalse, Kind::Or) };
    is_settled.then(|| {
        catalog::SettledCondition { result }.at(expr.span).suggest(Some(facts.lexicon.spell(other)))
    })
}

pub fn compared_with_itself(expr: &Expr) -> Option<Diagnostic> {
    let (Op::Binary(op), [left, right]) = (&expr.op, &expr.operands[..]) else { return None };
    // `x != x` is a test for NaN.
    let tests_nan = left.ty == Type::FLOAT && op.is_equality();
    (op.is_comparison() && left.var().is_some() && !tests_nan && left.same_as(right))
        .then(|| catalog::ComparedWithItself.at(expr.span))
}

/// A branch that compares the same value as earlier ones, and only holds where one of them does.
pub fn branch_never_taken(facts: &Facts, stmt: &Stmt) -> Option<Diagnostic> {
    const LONGEST_CHAIN: usize = 32;
    let StmtKind::If { branches, .. } = &stmt.kind else { return None };
    let tests: Vec<_> = branches
        .iter()
        .take(LONGEST_CHAIN)
        .map_while(|branch| comparison(facts, &branch.condition))
        .collect();
    tests.iter().enumerate().find_map(|(at, &(subject, op, number))| {
        let covers = |&(other, earlier, limit): &(&Expr, BinaryOp, f64)| {
            let samples = [f64::NEG_INFINITY, number, (number + limit) / 2.0, limit, f64::INFINITY];
            let is_covered = |value| {
                !constant::compare(op, value, number) || constant::compare(earlier, value, limit)
            };
            other.same_as(subject) && samples.into_iter().all(is_covered)
        };
        let earlier = tests[..at].iter().position(covers)?;
        let span = |at: usize| facts.extent(&branches[at].condition);
        Some(catalog::BranchNeverTaken.at(span(at)).related(span(earlier)))
    })
}

/// `n % 2 == 2`.
pub fn impossible_remainder(facts: &Facts, expr: &Expr) -> Option<Diagnostic> {
    let (subject, op, number) = comparison(facts, expr).filter(|found| found.1.is_equality())?;
    let divisor = facts.number(subject.integer_operands(BinaryOp::Remainder)?.1)?;
    let result = if op == BinaryOp::Equal { Term::AlwaysFalse } else { Term::AlwaysTrue };
    let warning = catalog::SettledCondition { result }.at(expr.span);
    (number.abs() >= divisor.abs()).then(|| warning.advise(Advice::RemainderIsSmaller))
}

/// `if (n / 2 == 0)`, above a body that speaks of even numbers or of multiples.
pub fn quotient_for_remainder(facts: &Facts, stmt: &Stmt) -> Option<Diagnostic> {
    const WORDS: [&str; 14] = [
        "par",
        "pares",
        "impar",
        "ímpar",
        "impares",
        "ímpares",
        "even",
        "odd",
        "divisível",
        "divisivel",
        "divisible",
        "múltiplo",
        "multiplo",
        "multiple",
    ];
    let StmtKind::If { branches, .. } = &stmt.kind else { return None };
    branches.iter().find_map(|branch| {
        let (subject, op, number) = comparison(facts, &branch.condition)?;
        let (dividend, divisor) = subject.integer_operands(BinaryOp::Divide)?;
        let mut words = facts.source.slice(branch.body.span).split(|c: char| !c.is_alphabetic());
        let is_it = op.is_equality()
            && number == 0.0
            && words.any(|word| WORDS.contains(&word.to_lowercase().as_str()));
        let [a, b] = [dividend, divisor].map(|it| facts.source.slice(facts.extent(it)));
        let own = match facts.lexicon.token_for(Operator::Basic(BinaryOp::Remainder)) {
            Some(sign) => format!("{a} {} {b}", facts.lexicon.spell(sign)),
            None => format!("{a} - {a} / {b} * {b}"),
        };
        let is_plain = dividend.var().is_some() && divisor.operands.is_empty();
        (is_it && is_plain).then(|| catalog::QuotientForRemainder { own }.at(subject.span))
    })
}
