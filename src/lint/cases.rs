//! A case that runs on into the next.

use super::{Facts, Found};
use crate::diagnostics::catalog;
use crate::front::token::Kind;
use crate::ir::{Builtin, Case, Expr, Op, Routine, StmtKind, Switch, flow};

/// Cases that count down, that each add to a total, or that all wait, as a countdown does, run on by
/// design; so does an empty one.
pub fn fall_through(facts: &Facts, switch: &Switch, found: &mut Found) {
    let label = |case: &Case| facts.source.slice(case.label.as_ref()?.span).parse::<i64>().ok();
    let waits = |case: &Case| {
        let mut found = false;
        let mut meet =
            |node: &Expr| found |= node.op == Op::Builtin(Builtin::Library(Routine::Wait));
        case.body.statements.iter().for_each(|stmt| stmt.visit(&mut meet));
        found && flow::can_finish(&case.body.statements)
    };
    let is_timed = switch.cases.iter().rev().skip(1).all(waits);
    for pair in switch.cases.windows(2) {
        let statements = &pair[0].body.statements;
        let Some(last) = statements.iter().rfind(|it| !it.is_trivia()) else {
            continue;
        };
        let counts_down = label(&pair[0]).zip(label(&pair[1])).is_some_and(|(a, b)| a > b && b > 0);
        let adds_up = match &last.kind {
            StmtKind::Assign { target, value, .. } => {
                value.any(&mut |node| node.var().is_some() && node.var() == target.var())
            }
            kind => matches!(kind, StmtKind::Append { .. }),
        };
        let next = pair[1].body.statements.iter().find(|it| !it.is_trivia());
        let is_harmless = next.is_some_and(|it| matches!(it.kind, StmtKind::Break));
        // Whoever leaves the case on some path knows how to.
        let may_leave = flow::has_jump(statements, &|kind| matches!(kind, StmtKind::Break));
        let is_meant = counts_down || adds_up || is_harmless || may_leave || is_timed;
        if flow::can_finish(statements) && !is_meant {
            let (keyword, end) =
                (facts.lexicon.spell(Kind::Break), facts.source.line_around(last.span.end).after());
            let warning = catalog::FallThrough { keyword }.at(pair[0].span).related(pair[1].span);
            let edit = format!("\n{}{keyword}", facts.source.margin(last.span.start));
            found.push(if end <= pair[1].span { warning.fix(end, edit) } else { warning });
        }
    }
}
