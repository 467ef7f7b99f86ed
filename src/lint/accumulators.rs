//! Totals, products and swaps that lose their values.

use super::counting::store;
use super::{Facts, Found};
use crate::diagnostics::{Advice, Diagnostic, catalog};
use crate::ir::{BinaryOp, Expr, Op, Stmt, StmtKind, VarId};

const LONGEST_BODY: usize = 32;

fn mentions(stmt: &Stmt, var: VarId) -> usize {
    let mut count = 0;
    stmt.visit(&mut |node| count += usize::from(node.var() == Some(var)));
    count
}

/// The variable of `var = var op amount`, where `amount` does not name it.
pub fn accumulated(stmt: &Stmt, wanted: BinaryOp) -> Option<VarId> {
    let StmtKind::Assign { target, value, .. } = &stmt.kind else { return None };
    let var = target.whole_var().filter(|_| value.op == Op::Binary(wanted))?;
    value.operands.iter().any(|operand| operand.whole_var() == Some(var)).then_some(var)
}

/// The one write to a variable that starts at 0 is a multiplication.
pub fn zero_product(facts: &Facts, stmt: &Stmt) -> Option<Diagnostic> {
    let var =
        accumulated(stmt, BinaryOp::Multiply).filter(|var| facts.starts_at_zero.contains(var))?;
    let warning = catalog::ZeroProduct { name: facts.program.var_name(var) }.at(stmt.span);
    facts.is_only_written_at(var, stmt.span).then(|| warning.related(facts.program[var].span))
}

/// The one write to a variable that starts at 0 is `if (x < least) { least = x; }`. The name counts
/// too, since the worst loss is looked for in the same way.
pub fn least_from_zero(facts: &Facts, stmt: &Stmt) -> Option<Diagnostic> {
    const NAMES: [&str; 6] = ["menor", "min", "least", "smallest", "lowest", "barato"];
    let StmtKind::If { branches, .. } = &stmt.kind else { return None };
    branches.iter().find_map(|branch| {
        let (value, least) = match (&branch.condition.op, &branch.condition.operands[..]) {
            (Op::Binary(BinaryOp::Less | BinaryOp::LessEqual), [value, least])
            | (Op::Binary(BinaryOp::Greater | BinaryOp::GreaterEqual), [least, value]) => {
                (value, least)
            }
            _ => return None,
        };
        let var = least.whole_var().filter(|var| facts.starts_at_zero.contains(var))?;
        let keeps =
            |inner: &&Stmt| store(inner).is_some_and(|it| it.0 == var && it.1.same_as(value));
        let (kept, name) =
            (branch.body.statements.iter().find(keeps)?, facts.program.var_name(var));
        let is_it = facts.is_only_written_at(var, kept.span)
            && NAMES.iter().any(|word| name.to_lowercase().contains(word));
        let warning = catalog::LeastFromZero { name }.at(facts.extent(&branch.condition));
        is_it.then(|| warning.related(facts.program[var].span))
    })
}

/// `a = b; b = a;`.
pub fn lost_swaps(facts: &Facts, statements: &[Stmt], found: &mut Found) {
    fn copy(stmt: &Stmt) -> Option<(&Expr, &Expr)> {
        let StmtKind::Assign { target, value, .. } = &stmt.kind else { return None };
        value.var().map(|_| (target, value))
    }
    let code = || statements.iter().filter(|stmt| !stmt.is_trivia());
    for (first, second) in code().zip(code().skip(1)) {
        if let (Some((a, b)), Some((to, from))) = (copy(first), copy(second))
            && to.same_as(b)
            && from.same_as(a)
            && !a.any(&mut |node| node.var() == a.var() && !std::ptr::eq(node, a))
        {
            found.push(catalog::LostSwap.at(second.span).related(facts.extent(a)));
        }
    }
}

/// In a loop's body, `sum = 0` and one `sum = sum + x` are all that name `sum`.
pub fn reset_in_loop(facts: &Facts, body: &[Stmt]) -> Option<Diagnostic> {
    body.iter().filter(|_| body.len() <= LONGEST_BODY).enumerate().find_map(|(at, reset)| {
        let (var, _) = store(reset).filter(|store| facts.number(store.1) == Some(0.0))?;
        let is_declared = matches!(reset.kind, StmtKind::Declare { .. });
        let sum = body[at..].iter().find(|stmt| accumulated(stmt, BinaryOp::Add) == Some(var))?;
        let mentions: usize = body.iter().map(|stmt| mentions(stmt, var)).sum();
        let warning = catalog::ResetInLoop { name: facts.program.var_name(var) }.at(reset.span);
        let warning = if is_declared { warning.advise(Advice::DeclareOnce) } else { warning };
        (mentions + usize::from(is_declared) == 3 && facts.program[var].is_private())
            .then(|| warning.related(sum.span))
    })
}

/// In a loop's body, `sum = x` is all that names a `sum` which starts at 0.
pub fn total_replaced(facts: &Facts, stmt: &Stmt, body: &[Stmt]) -> Option<Diagnostic> {
    body.iter().take(LONGEST_BODY).find_map(|each| {
        let (var, value) = store(each).filter(|it| facts.starts_at_zero.contains(&it.0))?;
        let name = facts.program.var_name(var);
        let is_total =
            ["soma", "sum", "acum"].iter().any(|word| name.to_lowercase().starts_with(word));
        // `sum =+ x` has a warning of its own.
        let is_plain = value.var().is_some() && !facts.source.slice(each.span).contains('+');
        if !is_total || !is_plain || !facts.is_only_written_at(var, each.span) {
            return None;
        }
        let warning = catalog::ResetInLoop { name }.at(each.span).advise(Advice::AddToTotal);
        (mentions(stmt, var) == 1
            && facts.program[var].is_private()
            && facts.program[var].span < stmt.span)
            .then(|| warning.fix(facts.extent(value).before(), format!("{name} + ")))
    })
}
