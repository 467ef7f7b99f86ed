//! Frees each string and heap array wherever its block is left: at the end, and before each
//! `return`, `break` and `continue`.

use super::{Notes, Reason};
use crate::ir::{
    Block, Expr, FunctionId, Op, Origin, Part, Placement, Program, Stmt, StmtKind, Trivia, VarId,
    flow,
};
use crate::source::Span;
use rustc_hash::FxHashSet;

struct Owners<'a> {
    program: &'a mut Program,
    notes: &'a mut Notes,
    function: FunctionId,
    /// Every owner in scope, in order of declaration.
    declared: Vec<VarId>,
    /// Those that still hold their memory.
    live: FxHashSet<VarId>,
    /// How many of `declared` are outside the innermost loop's body.
    outside_loop: usize,
}

pub fn place(program: &mut Program, function: FunctionId, body: &mut Block, notes: &mut Notes) {
    let mut declared = Vec::new();
    if program.entry == Some(function) {
        declared.extend(
            program.var_ids().filter(|&var| program[var].is_global() && program[var].owns_memory()),
        );
        declared.iter().for_each(|&var| {
            notes.add(Reason::FreedByEntry, program[var].span, &[program.var_name(var)])
        });
    }
    let declares_owner = |stmt: &Stmt| matches!(stmt.kind, StmtKind::Declare { var, .. } if program[var].owns_memory());
    // Most functions own nothing; one that returns a new string may still have a note to give.
    if declared.is_empty()
        && !notes.are_kept()
        && !body.statements.iter().any(|stmt| stmt.any_statement(&declares_owner))
    {
        return;
    }
    let live = declared.iter().copied().collect();
    Owners { program, notes, function, declared, live, outside_loop: 0 }.block(body, 0);
}

impl Owners<'_> {
    /// The block owns everything from `first` on.
    fn block(&mut self, block: &mut Block, first: usize) {
        let mut out = Vec::with_capacity(block.statements.len());
        for stmt in std::mem::take(&mut block.statements) {
            self.statement(stmt, &mut out);
        }
        if self.declared.len() > first && flow::can_finish(&out) {
            self.free_from(first, block.end(), &mut out);
        }
        for var in self.declared.drain(first..) {
            self.live.remove(&var);
        }
        block.statements = out;
    }

    fn inner(&mut self, block: &mut Block) {
        self.block(block, self.declared.len());
    }

    fn free_from(&self, first: usize, span: Span, out: &mut Vec<Stmt>) {
        let owners = self.declared[first..].iter().filter(|var| self.live.contains(var));
        out.extend(owners.map(|&var| StmtKind::Free(var).at(span)));
    }

    fn statement(&mut self, mut stmt: Stmt, out: &mut Vec<Stmt>) {
        if !self.live.is_empty() && !matches!(stmt.kind, StmtKind::Return(_)) {
            stmt.parts(&mut |part| {
                let Part::Expression(expr) = part else { return };
                expr.visit(&mut |node| {
                    if let Op::Take(var) = node.op {
                        self.live.remove(&var);
                    }
                });
            });
        }
        match &mut stmt.kind {
            &mut StmtKind::Declare { var, .. }
                if self.program[var].owns_memory() && self.live.insert(var) =>
            {
                self.declared.push(var);
                if self.program[var].origin == Origin::Author {
                    self.notes.add(Reason::Freed, stmt.span, &[self.program.var_name(var)]);
                }
            }
            StmtKind::Free(var) => {
                let is_reachable = out
                    .iter()
                    .rfind(|last| !last.is_trivia())
                    .is_none_or(flow::statement_can_finish);
                if !(self.live.remove(var) && is_reachable) {
                    return;
                }
            }
            // The comment belongs to the author's statement, not to the cleanup after it.
            StmtKind::Trivia(Trivia::Comment(Placement::Trailing)) => {
                let frees = out
                    .iter()
                    .rev()
                    .take_while(|last| matches!(last.kind, StmtKind::Free(_)))
                    .count();
                return out.insert(out.len() - frees, stmt);
            }
            StmtKind::If { branches, otherwise } => {
                branches
                    .iter_mut()
                    .map(|branch| &mut branch.body)
                    .chain(otherwise)
                    .for_each(|block| self.inner(block));
            }
            StmtKind::Loop(repeat) => {
                let outer = std::mem::replace(&mut self.outside_loop, self.declared.len());
                self.inner(&mut repeat.body);
                self.outside_loop = outer;
            }
            StmtKind::Block(block) => self.inner(block),
            StmtKind::Break | StmtKind::Continue => {
                self.free_from(self.outside_loop, stmt.span, out)
            }
            StmtKind::Return(value) => self.before_return(value.as_mut(), stmt.span, out),
            _ => {}
        }
        out.push(stmt);
    }

    fn before_return(&mut self, value: Option<&mut Expr>, span: Span, out: &mut Vec<Stmt>) {
        let Some(value) = value else { return self.free_from(0, span, out) };
        if value.is_owned() {
            self.notes.add(Reason::HandedOver, span, &[]);
        }
        let handed_over = if let Op::Take(var) = value.op { self.live.take(&var) } else { None };
        let frees_globals = self.declared.first().is_some_and(|&var| self.program[var].is_global());
        let mut needs_freed = |node: &Expr| {
            node.named_var().is_some_and(|var| self.live.contains(&var))
                || (frees_globals && matches!(node.op, Op::Call(_)))
        };
        if !self.live.is_empty() && value.any(&mut needs_freed) {
            let result = self.program.add_temporary("result", value.ty, span, Some(self.function));
            out.push(Stmt::declare(
                result,
                std::mem::replace(value, self.program.release(result, span)),
                span,
            ));
        }
        self.free_from(0, span, out);
        // Other paths still own it.
        self.live.extend(handed_over);
    }
}
