//! Frees each string and heap array wherever its block is left: at the end, and before each
//! `return`, `break` and `continue`. Where that would repeat too much, `shared` takes over.
//!
//! ```text
//! before: { string s; if (c) { return; } use(s); }
//! after:  { string s; if (c) { free(s); return; } use(s); free(s); }
//! ```

mod shared;

use super::{Notes, Reason};
use crate::ir::{
    Block, Expr, FunctionId, Op, Origin, Part, Placement, Program, Stmt, StmtKind, Trivia, VarId,
    flow,
};
use crate::source::Span;
use rustc_hash::FxHashMap;
use shared::{Exit, Scope, Shared};
use std::collections::BTreeMap;

struct Owners<'a> {
    program: &'a mut Program,
    notes: &'a mut Notes,
    function: FunctionId,
    /// Those that each exit frees by itself, by their place in the order of declaration.
    live: BTreeMap<usize, VarId>,
    places: FxHashMap<VarId, usize>,
    declared: usize,
    /// The blocks around the current statement, outermost first.
    scopes: Vec<Scope>,
    /// Whether a call may use an owner without being given it.
    has_nonlocal_owner: bool,
    shared: Option<Shared>,
}

pub fn place(program: &mut Program, notes: &mut Notes) {
    program.rewrite_bodies(|program, id, body| place_in(program, id, body, notes));
}

fn place_in(program: &mut Program, function: FunctionId, body: &mut Block, notes: &mut Notes) {
    let is_global_owner = |&var: &VarId| program[var].is_global() && program.must_free(var);
    let globals: Vec<VarId> = match program.entry == Some(function) {
        true => program.var_ids().filter(is_global_owner).collect(),
        false => Vec::new(),
    };
    let mut owners = Owners {
        has_nonlocal_owner: !globals.is_empty() || program[function].captures.own.is_some(),
        shared: Shared::if_worthwhile(program, body, globals.len()),
        program,
        notes,
        function,
        live: BTreeMap::new(),
        places: FxHashMap::default(),
        declared: 0,
        scopes: vec![Scope::default()],
    };
    for var in globals {
        owners.notes.add(
            Reason::FreedByEntry,
            owners.program[var].span,
            &[owners.program.var_name(var)],
        );
        owners.declare(var);
    }
    owners.rest_of_block(body);
    owners.declare_shared_variables(body);
}

impl Owners<'_> {
    fn declare(&mut self, var: VarId) {
        match self.scopes.last_mut() {
            Some(scope) if self.shared.as_ref().is_some_and(|shared| shared.frees(var)) => {
                scope.owners.push(var)
            }
            _ => {
                self.places.insert(var, self.declared);
                self.live.insert(self.declared, var);
                self.declared += 1;
            }
        }
    }

    /// Gives the place that `var` had, if it still held its memory.
    fn release(&mut self, var: VarId) -> Option<usize> {
        self.places.get(&var).copied().filter(|place| self.live.remove(place).is_some())
    }

    fn is_live(&self, var: VarId) -> bool {
        self.places.get(&var).is_some_and(|place| self.live.contains_key(place))
    }

    fn block(&mut self, block: &mut Block, catches_break: bool) {
        self.scopes.push(Scope::new(self.declared, catches_break, self.live.len()));
        self.rest_of_block(block);
    }

    /// Goes through the block of the innermost scope, and closes that.
    fn rest_of_block(&mut self, block: &mut Block) {
        let mut out = Vec::with_capacity(block.statements.len());
        for stmt in std::mem::take(&mut block.statements) {
            self.statement(stmt, &mut out);
        }
        let scope = self.scopes.pop().unwrap_or_default();
        let own = self.live.split_off(&scope.first);
        let has_frees = !own.is_empty() || !scope.owners.is_empty();
        let can_finish = has_frees && flow::can_finish(&out);
        if can_finish {
            out.extend(own.values().map(|&var| StmtKind::Free(var).at(block.end())));
        }
        self.clean_up(scope, can_finish, block.end(), &mut out);
        block.statements = out;
    }

    fn free_between(&self, places: std::ops::Range<usize>, span: Span, out: &mut Vec<Stmt>) {
        out.extend(self.live.range(places).map(|(_, &var)| StmtKind::Free(var).at(span)));
    }

    fn statement(&mut self, mut stmt: Stmt, out: &mut Vec<Stmt>) {
        if !self.live.is_empty() && !matches!(stmt.kind, StmtKind::Return(_)) {
            stmt.parts(&mut |part| {
                let Part::Expression(expr) = part else { return };
                expr.visit(&mut |node| {
                    if let Op::Take(var) = node.op {
                        self.release(var);
                    }
                });
            });
        }
        match &mut stmt.kind {
            &mut StmtKind::Declare { var, .. }
                if self.program.must_free(var) && !self.program[var].is_global() =>
            {
                self.declare(var);
                if self.program[var].origin == Origin::Author {
                    self.notes.add(Reason::Freed, stmt.span, &[self.program.var_name(var)]);
                }
            }
            &mut StmtKind::Free(var) => {
                let last = out.iter().rfind(|last| !last.is_trivia());
                if self.release(var).is_none() || !last.is_none_or(flow::statement_can_finish) {
                    return;
                }
            }
            // The comment belongs to the author's statement, not to the cleanup after it.
            StmtKind::Trivia(Trivia::Comment(Placement::Trailing)) => {
                let frees =
                    out.iter().rev().take_while(|last| matches!(last.kind, StmtKind::Free(_)));
                return out.insert(out.len() - frees.count(), stmt);
            }
            StmtKind::If { branches, otherwise } => {
                let blocks = branches.iter_mut().map(|branch| &mut branch.body).chain(otherwise);
                blocks.for_each(|block| self.block(block, false));
            }
            StmtKind::Loop(repeat) => self.block(&mut repeat.body, true),
            StmtKind::Switch(switch) => {
                switch.cases.iter_mut().for_each(|case| self.block(&mut case.body, true))
            }
            StmtKind::Block(block) => self.block(block, false),
            StmtKind::Break => return self.leave(Exit::Break, stmt.span, out),
            StmtKind::Continue => return self.leave(Exit::Continue, stmt.span, out),
            StmtKind::Return(value) => return self.leave_function(value.take(), stmt.span, out),
            _ => {}
        }
        out.push(stmt);
    }

    fn leave_function(&mut self, mut value: Option<Expr>, span: Span, out: &mut Vec<Stmt>) {
        let mut handed_over = None;
        if let Some(value) = &value {
            if value.is_owned() && self.program[self.function].result_buffer.is_none() {
                self.notes.add(Reason::HandedOver, span, &[]);
            }
            if let Op::Take(var) = value.op {
                handed_over = self.release(var).map(|place| (place, var));
            }
        }
        if self.shared.is_some() {
            self.store_result(value, span, out);
            self.leave(Exit::Return, span, out);
        } else {
            let mut needs_freed = |node: &Expr| {
                node.named_var().is_some_and(|var| self.is_live(var))
                    || (self.has_nonlocal_owner && matches!(node.op, Op::Call(_)))
            };
            if let Some(value) =
                value.as_mut().filter(|value| !self.live.is_empty() && value.any(&mut needs_freed))
            {
                self.notes.add(Reason::ResultFirst, span, &[]);
                let result =
                    self.program.add_temporary("result", value.ty, span, Some(self.function));
                out.push(Stmt::declare(
                    result,
                    std::mem::replace(value, self.program.release(result, span)),
                    span,
                ));
            }
            self.free_between(0..self.declared, span, out);
            out.push(StmtKind::Return(value).at(span));
        }
        // Other paths still own it.
        self.live.extend(handed_over);
    }
}
