//! An answer that is never read or is read into the wrong variable, and a result that is never set.

use super::{Facts, Found};
use crate::diagnostics::catalog;
use crate::ir::{Expr, Function, Node, Op, Stmt, StmtKind, VarId};
use rustc_hash::{FxHashMap, FxHashSet};

fn is_question(facts: &Facts, parts: &[Expr]) -> bool {
    let Some(&Expr { op: Op::Text(text), .. }) = parts.last() else { return false };
    facts.program.symbols[text].trim_end().ends_with([':', '?'])
}

/// A variable may be left at its default on purpose, so it takes a question or some input too.
pub fn never_read(facts: &Facts, function: &Function, found: &mut Found) {
    let (mut unset, mut asked, mut unanswered) = (FxHashSet::default(), None, None);
    let mut has_read = false;
    function.body.walk(&mut |node| match node {
        Node::Statement(stmt) => match &stmt.kind {
            StmtKind::Declare { var, sizes, value: None } if sizes.is_empty() => {
                let is_unset =
                    facts.program[*var].ty.is_number() && !facts.effects.is_written(*var);
                unset.extend(is_unset.then_some(*var));
            }
            StmtKind::Assign { value, .. } if value.is_read() => (asked, has_read) = (None, true),
            StmtKind::Output(parts) => {
                let shown = parts.iter().filter(|it| has_read && matches!(it.op, Op::Show(_)));
                for value in shown.filter_map(|part| part.operands.first()) {
                    if let Some(var) = value.whole_var().filter(|var| unset.remove(var)) {
                        let name = facts.program.var_name(var);
                        found.push(catalog::NeverCalculated { name }.at(value.span));
                    }
                }
                unanswered = unanswered.or(asked);
                asked = is_question(facts, parts).then_some(stmt.span);
            }
            _ => {}
        },
        Node::Expression(expr) if matches!(expr.op, Op::Binary(_)) => {
            let Some(question) = unanswered.or(asked.filter(|it| it.end <= expr.span.start)) else {
                return;
            };
            for operand in &expr.operands {
                let Some(var) = operand.whole_var().filter(|var| unset.remove(var)) else {
                    continue;
                };
                let warning = catalog::NeverRead { name: facts.program.var_name(var) };
                found.push(warning.at(operand.span).related(question));
            }
        }
        Node::Expression(_) => {}
    });
}

/// `read(a); read(a);`, in a block where another variable never gets a value.
pub fn read_twice(facts: &Facts, statements: &[Stmt], found: &mut Found) {
    let (mut unset, mut unused) = (Vec::new(), FxHashMap::default());
    for stmt in statements {
        match &stmt.kind {
            StmtKind::Declare { var, sizes, value: None } if sizes.is_empty() => {
                unset.extend((!facts.effects.is_written(*var)).then_some(*var));
            }
            StmtKind::Assign { target, value, .. } if value.is_read() => {
                let Some(var) = target.whole_var() else {
                    unused.clear();
                    continue;
                };
                let Some(first) = unused.insert(var, target.span) else { continue };
                let is_alike = |other: &VarId| facts.program[*other].ty == facts.program[var].ty;
                let Some(at) = unset.iter().position(is_alike) else { continue };
                let [name, other] = [var, unset.remove(at)].map(|it| facts.program.var_name(it));
                let warning = catalog::ReadTwice { name, other }.at(target.span);
                found.push(warning.related(first).fix(target.span, other));
            }
            StmtKind::Output(parts) if parts.iter().all(|it| matches!(it.op, Op::Text(_))) => {}
            _ if stmt.is_trivia() => {}
            _ => unused.clear(),
        }
    }
}
