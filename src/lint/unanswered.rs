//! A question that is printed, and a calculation with the number that was never read for it.

use super::{Facts, Found};
use crate::diagnostics::catalog;
use crate::ir::{Expr, Function, Node, Op, StmtKind};
use rustc_hash::FxHashSet;

fn is_question(facts: &Facts, parts: &[Expr]) -> bool {
    let Some(&Expr { op: Op::Text(text), .. }) = parts.last() else { return false };
    facts.program.symbols[text].trim_end().ends_with([':', '?'])
}

/// A variable may be left at its default on purpose, so it takes the question too.
pub fn never_read(facts: &Facts, function: &Function, found: &mut Found) {
    let (mut unset, mut asked, mut unanswered) = (FxHashSet::default(), None, None);
    function.body.walk(&mut |node| match node {
        Node::Statement(stmt) => match &stmt.kind {
            StmtKind::Declare { var, sizes, value: None } if sizes.is_empty() => {
                let is_unset =
                    facts.program[*var].ty.is_number() && !facts.effects.is_written(*var);
                unset.extend(is_unset.then_some(*var));
            }
            StmtKind::Assign { value, .. } if value.is_read() => asked = None,
            StmtKind::Output(parts) => {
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
