//! Definite assignment: marks the variables that may be read before they are written. Only those
//! need their default value.
//!
//! ```text
//! before: int a, b; read(a); print(a + b);
//! after:  b is marked, and a is not
//! ```
//!
//! It follows each function in order. A loop's body may not run, and a global always counts as read,
//! unless it has an initialiser that calls nothing.

use crate::ir::{Expr, Op, Origin, Part, Program, Stmt, StmtKind, VarId};
use rustc_hash::FxHashSet;

#[derive(Default)]
struct DefiniteAssignment {
    unset: FxHashSet<VarId>,
    /// What has been set, in order, so that a branch can be undone.
    log: Vec<VarId>,
    read_unset: Vec<VarId>,
    has_called: bool,
}

pub fn mark_read_before_write(program: &mut Program) {
    let mut analysis = DefiniteAssignment::default();
    for function in &program.functions {
        analysis.has_called = false;
        analysis.statements(program, &function.body.statements);
    }
    let captured = program.var_ids().filter(|&var| program[var].is_captured);
    analysis.read_unset.extend(captured);
    analysis.read_unset.into_iter().for_each(|var| program[var].layout.is_read_before_write = true);
}

impl DefiniteAssignment {
    fn statements(&mut self, program: &Program, statements: &[Stmt]) {
        statements.iter().for_each(|stmt| self.statement(program, stmt));
    }

    fn uses(&mut self, expr: &Expr) {
        expr.visit(&mut |node| {
            self.has_called |= matches!(node.op, Op::Call(_));
            self.read_unset.extend(node.var().filter(|var| self.unset.contains(var)));
        });
    }

    fn set(&mut self, var: VarId) {
        self.log.extend(self.unset.take(&var));
    }

    /// Follows statements that may not run, and gives what they set.
    fn conditionally(&mut self, program: &Program, statements: &[Stmt]) -> Vec<VarId> {
        let start = self.log.len();
        self.statements(program, statements);
        let set = self.log.split_off(start);
        self.unset.extend(&set);
        set
    }

    fn statement(&mut self, program: &Program, stmt: &Stmt) {
        match &stmt.kind {
            StmtKind::Declare { var, sizes, value } => {
                sizes.iter().chain(value).for_each(|expr| self.uses(expr));
                let has_default = value.is_none() || !sizes.is_empty();
                if program[*var].is_global() && (has_default || self.has_called) {
                    self.read_unset.push(*var);
                } else if has_default {
                    self.unset.insert(*var);
                }
            }
            StmtKind::Assign { target, value, .. } => {
                target.operands.iter().chain([value]).for_each(|expr| self.uses(expr));
                if let Some(var) = target.whole_var() {
                    self.set(var);
                }
            }
            StmtKind::If { branches, otherwise } => {
                let mut everywhere: Option<FxHashSet<VarId>> = None;
                for branch in branches {
                    self.uses(&branch.condition);
                    let set = self.conditionally(program, &branch.body.statements).into_iter();
                    everywhere = Some(
                        set.filter(|var| everywhere.as_ref().is_none_or(|all| all.contains(var)))
                            .collect(),
                    );
                }
                let last = otherwise
                    .as_ref()
                    .map_or(Vec::new(), |block| self.conditionally(program, &block.statements));
                last.into_iter()
                    .filter(|var| everywhere.as_ref().is_some_and(|all| all.contains(var)))
                    .for_each(|var| self.set(var));
            }
            _ => {
                stmt.parts(&mut |part| match part {
                    Part::Expression(expr) => self.uses(expr),
                    Part::Statements(inner) => drop(self.conditionally(program, inner)),
                });
                if let Some(array) = filled_array(program, stmt) {
                    self.set(array);
                }
            }
        }
    }
}

/// The array that a statement reads whole.
fn filled_array(program: &Program, stmt: &Stmt) -> Option<VarId> {
    let StmtKind::Loop(repeat) = &stmt.kind else { return None };
    match (&repeat.start[..], &repeat.body.statements[..]) {
        (
            [Stmt { kind: StmtKind::Declare { var, .. }, .. }],
            [Stmt { kind: StmtKind::Assign { target, .. }, .. }],
        ) if program[*var].origin == Origin::Generated => target.var(),
        _ => None,
    }
}
