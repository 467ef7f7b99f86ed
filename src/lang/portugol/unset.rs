//! Warns of a local that may be read before it is set. Studio translates to Java, so this follows
//! Java's definite assignment, and warns only of what Studio refuses.

use crate::diagnostics::{Diagnostic, catalog};
use crate::front::check::Checker;
use crate::ir::constant::{Constant, literal_value};
use crate::ir::{Expr, Loop, Op, Origin, Part, Program, Stmt, StmtKind, Switch, Test, VarId};
use rustc_hash::FxHashSet;

/// Only so many are followed at a time, which keeps this linear.
const MOST_UNSET: usize = 256;

/// The variables that may have no value. Where control cannot get, there are none.
type Unset = Vec<VarId>;

struct Flow<'a> {
    program: &'a Program,
    unset: Unset,
    at_break: Unset,
    reported: FxHashSet<VarId>,
    warnings: Vec<Diagnostic>,
}

pub fn check(checker: &mut Checker) {
    let (unset, at_break, reported, warnings) = Default::default();
    let mut flow = Flow { program: &checker.program, unset, at_break, reported, warnings };
    for function in &checker.program.functions {
        flow.unset.clear();
        flow.statements(&function.body.statements);
    }
    flow.warnings.into_iter().for_each(|warning| checker.report(warning));
}

fn join(into: &mut Unset, other: Unset) {
    into.extend(other);
    into.sort_unstable();
    into.dedup();
    into.truncate(MOST_UNSET);
}

impl Flow<'_> {
    fn statements(&mut self, statements: &[Stmt]) {
        statements.iter().for_each(|stmt| self.statement(stmt));
    }

    fn statement(&mut self, stmt: &Stmt) {
        match &stmt.kind {
            &StmtKind::Declare { var, value: None, ref sizes } if sizes.is_empty() => {
                let is_followed =
                    self.program[var].origin == Origin::Author && self.unset.len() < MOST_UNSET;
                self.unset.extend(is_followed.then_some(var));
            }
            StmtKind::Assign { target, value, .. } => {
                target.operands.iter().chain([value]).for_each(|expr| self.uses(expr));
                self.unset.retain(|&var| Some(var) != target.var());
            }
            StmtKind::If { branches, otherwise } => {
                let mut after = Unset::new();
                for branch in branches {
                    let when_false = self.test(&branch.condition);
                    self.statements(&branch.body.statements);
                    join(&mut after, std::mem::replace(&mut self.unset, when_false));
                }
                otherwise.iter().for_each(|block| self.statements(&block.statements));
                join(&mut self.unset, after);
            }
            StmtKind::Loop(repeat) => self.with_breaks(|flow| flow.repeat(repeat)),
            StmtKind::Switch(switch) => self.with_breaks(|flow| flow.switch(switch)),
            StmtKind::Break => join(&mut self.at_break, std::mem::take(&mut self.unset)),
            kind => {
                stmt.parts(&mut |part| match part {
                    Part::Expression(expr) => self.uses(expr),
                    Part::Statements(inner) => self.statements(inner),
                });
                if matches!(kind, StmtKind::Return(_)) {
                    self.unset.clear();
                }
            }
        }
    }

    /// Leaves what holds if it is true, and gives what holds if it is false.
    fn test(&mut self, condition: &Expr) -> Unset {
        self.uses(condition);
        match literal_value(condition) {
            Some(Constant::Int(0)) => std::mem::take(&mut self.unset),
            Some(_) => Unset::new(),
            None => self.unset.clone(),
        }
    }

    fn with_breaks(&mut self, follow: impl FnOnce(&mut Self)) {
        let outer = std::mem::take(&mut self.at_break);
        follow(self);
        join(&mut self.unset, std::mem::replace(&mut self.at_break, outer));
    }

    fn repeat(&mut self, repeat: &Loop) {
        self.statements(&repeat.start);
        let exit = (repeat.test == Test::BeforeEachPass).then(|| self.test(&repeat.condition));
        self.statements(&repeat.body.statements);
        self.statements(&repeat.step);
        self.unset = exit.unwrap_or_else(|| self.test(&repeat.condition));
    }

    fn switch(&mut self, switch: &Switch) {
        self.uses(&switch.value);
        let top = std::mem::take(&mut self.unset);
        for case in &switch.cases {
            join(&mut self.unset, top.clone());
            self.statements(&case.body.statements);
        }
        if !switch.has_default() {
            join(&mut self.unset, top);
        }
    }

    fn uses(&mut self, expr: &Expr) {
        if let Op::Sequence(steps) = &expr.op {
            self.statements(&steps.0.statements);
        }
        expr.operands.iter().for_each(|operand| self.uses(operand));
        if let Some(var) = expr.var().filter(|var| self.unset.contains(var))
            && self.reported.insert(var)
        {
            let warning = catalog::MayBeUnset { name: self.program.var_name(var) };
            self.warnings.push(warning.at(expr.span).related(self.program[var].span));
        }
    }
}
