//! Which variables a function's checks can depend on. Nothing is learned about the others, which
//! are most of them.

use super::prove;
use crate::ir::{BinaryOp, Block, Expr, FunctionId, Node, Op, Program, Stmt, StmtKind, VarId};
use rustc_hash::FxHashSet;

/// Relevance spreads this many times over the function, which keeps it linear.
const MOST_SWEEPS: usize = 4;

pub struct Relevance {
    vars: FxHashSet<VarId>,
    pub statements: usize,
}

/// A way in which what is known of some variables tells of others.
enum Link<'a> {
    Stored(VarId, &'a Expr),
    Compared(&'a Expr),
}

impl Relevance {
    /// `None` with nothing to prove.
    pub fn of(program: &Program, function: FunctionId, body: &Block) -> Option<Relevance> {
        let vars = FxHashSet::with_capacity_and_hasher(8, Default::default());
        let mut relevance = Relevance { vars, statements: 0 };
        let (mut links, mut has_checks) = (Vec::with_capacity(32), false);
        let mut meet = |node| match node {
            Node::Expression(expr) if prove::has_checks(function, expr) => {
                has_checks = true;
                if let Some(array) = expr.named_var() {
                    let extents = program[array].layout.extents.iter();
                    relevance.vars.extend(extents.filter_map(|extent| extent.variable()));
                    relevance.vars.insert(array);
                }
                expr.operands.iter().for_each(|operand| relevance.add(program, operand));
            }
            Node::Expression(expr @ Expr { op: Op::Binary(op), .. }) if op.is_comparison() => {
                links.push(Link::Compared(expr))
            }
            Node::Expression(_) => {}
            Node::Statement(stmt) => {
                relevance.statements += 1;
                links.extend(stored_number(stmt).map(|(var, value)| Link::Stored(var, value)));
            }
        };
        body.walk(&mut meet);
        if !has_checks {
            return None;
        }
        for _ in 0..MOST_SWEEPS {
            let before = relevance.vars.len();
            links.reverse();
            links.retain(|link| !relevance.follow(program, link));
            if relevance.vars.len() == before {
                break;
            }
        }
        Some(relevance)
    }

    pub fn has(&self, var: VarId) -> bool {
        self.vars.contains(&var)
    }

    /// Whether the bounds of `expr` depend on a relevant variable.
    pub fn touches(&self, program: &Program, expr: &Expr) -> bool {
        any_input(program, expr, &mut |var| self.has(var))
    }

    fn add(&mut self, program: &Program, expr: &Expr) {
        any_input(program, expr, &mut |var| {
            self.vars.insert(var);
            false
        });
    }

    /// Whether the link mattered, and so has nothing more to add.
    fn follow(&mut self, program: &Program, link: &Link) -> bool {
        match *link {
            Link::Stored(var, value) if self.has(var) => self.add(program, value),
            // What is learned of a copy holds for its original too.
            Link::Stored(var, value) if is_copy(value) && self.touches(program, value) => {
                self.vars.insert(var);
            }
            Link::Compared(test) if self.touches(program, test) => self.add(program, test),
            _ => return false,
        }
        true
    }
}

/// A variable that gets a value, or a list that gets a length.
fn stored_number(stmt: &Stmt) -> Option<(VarId, &Expr)> {
    match &stmt.kind {
        StmtKind::Declare { var, sizes, value: None } => Some((*var, sizes.first()?)),
        _ => super::whole_assignment(stmt),
    }
}

/// A variable or length, give or take a literal.
fn is_copy(value: &Expr) -> bool {
    match value.op {
        Op::Binary(BinaryOp::Add | BinaryOp::Subtract) => {
            value.operands[1].is_literal() && is_copy(&value.operands[0])
        }
        Op::Guard(_) => is_copy(&value.operands[0]),
        _ => value.operands.is_empty(),
    }
}

/// The variable with an array's first length; a list stands for its own.
fn length_holder(program: &Program, array: VarId) -> VarId {
    program[array].layout.extents.first().and_then(|extent| extent.variable()).unwrap_or(array)
}

/// Tests the variables that bound `expr`. An element or a call has no bounds, whatever is in it.
fn any_input(program: &Program, expr: &Expr, test: &mut impl FnMut(VarId) -> bool) -> bool {
    match expr.op {
        Op::Load(var) => expr.operands.is_empty() && test(var),
        Op::Length(array) => test(length_holder(program, array)),
        Op::Call(_) => false,
        _ => expr.operands.iter().any(|operand| any_input(program, operand, test)),
    }
}
