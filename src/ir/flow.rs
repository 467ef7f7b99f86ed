//! Whether control can reach the end of a statement. Of conditions, only a literal `true` counts.

use super::{Case, Op, Part, Stmt, StmtKind, Test};

pub fn can_finish(statements: &[Stmt]) -> bool {
    // The statement that leaves is usually the last.
    let since_label =
        statements.iter().rev().take_while(|stmt| !matches!(stmt.kind, StmtKind::Label(_)));
    since_label.into_iter().all(statement_can_finish)
}

pub fn statement_can_finish(stmt: &Stmt) -> bool {
    match &stmt.kind {
        StmtKind::Return(_)
        | StmtKind::Break
        | StmtKind::Continue
        | StmtKind::Goto(_)
        | StmtKind::MissingReturn => false,
        StmtKind::Block(block) => can_finish(&block.statements),
        StmtKind::If { branches, otherwise: Some(otherwise) } => {
            can_finish(&otherwise.statements)
                || branches.iter().any(|branch| can_finish(&branch.body.statements))
        }
        StmtKind::Loop(repeat) => {
            let body = &repeat.body.statements;
            let never_tested = repeat.test == Test::AfterEachPass && !can_finish(body);
            let never_false = repeat.condition.op == Op::Bool(true);
            !(never_tested || never_false)
                || has_jump(body, &|kind| matches!(kind, StmtKind::Break))
        }
        StmtKind::Switch(switch) => {
            let breaks = |case: &Case| {
                has_jump(&case.body.statements, &|kind| matches!(kind, StmtKind::Break))
            };
            !switch.has_default()
                || switch.cases.iter().any(breaks)
                || switch.cases.last().is_none_or(|last| can_finish(&last.body.statements))
        }
        _ => true,
    }
}

/// Whether a loop's body holds such a jump of its own, outside any inner loop or switch.
pub fn has_jump(body: &[Stmt], is_jump: &impl Fn(&StmtKind) -> bool) -> bool {
    body.iter().any(|stmt| {
        let mut found = is_jump(&stmt.kind);
        if !matches!(stmt.kind, StmtKind::Loop(_) | StmtKind::Count(_) | StmtKind::Switch(_)) {
            stmt.parts(&mut |part| {
                found =
                    found || matches!(part, Part::Statements(inner) if has_jump(inner, is_jump));
            });
        }
        found
    })
}

pub fn has_return(statements: &[Stmt]) -> bool {
    statements
        .iter()
        .rev()
        .any(|stmt| stmt.any_statement(&|inner| matches!(inner.kind, StmtKind::Return(_))))
}
