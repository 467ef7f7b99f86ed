//! One clean-up for many exits. Each block ends with its frees, latest owner first, and an exit
//! jumps to the latest one that exists by then. A flag then carries the exit on to the next block.

use super::Owners;
use crate::ir::{Block, Expr, Label, Node, Op, Part, Program, Stmt, StmtKind, Type, VarId};
use crate::passes::Reason;
use crate::source::Span;
use rustc_hash::FxHashSet;
use std::collections::BTreeMap;

/// Exits keep their own frees up to this many in a function, and beyond that while each has few.
const MOST_REPEATED_FREES: usize = 100;
const MOST_FREES_AT_AN_EXIT: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    Break,
    Continue,
    Return,
}

#[derive(Default)]
pub struct Scope {
    /// The place, in the order of declaration, from which owners belong to this block.
    pub first: usize,
    /// Those that the block's clean-up frees.
    pub owners: Vec<VarId>,
    catches_break: bool,
    /// So many temporaries are live around the block that its exits should leave together.
    gathers_exits: bool,
    /// The label from which this many of `owners` are freed.
    labels: BTreeMap<usize, Label>,
    /// The exits that go on after the clean-up.
    onward: BTreeMap<Exit, VarId>,
}

impl Scope {
    pub fn new(first: usize, catches_break: bool, live_around: usize) -> Scope {
        Scope {
            first,
            catches_break,
            gathers_exits: live_around > MOST_FREES_AT_AN_EXIT,
            ..Scope::default()
        }
    }
}

#[derive(Default)]
pub struct Shared {
    /// The owners that give up their memory before their block ends.
    short_lived: FxHashSet<VarId>,
    result: Option<VarId>,
    flags: BTreeMap<Exit, VarId>,
    labels: u32,
}

#[derive(Default)]
struct ExitCounts {
    exits: usize,
    frees: usize,
}

impl Shared {
    pub fn if_worthwhile(program: &Program, body: &Block, globals: usize) -> Option<Shared> {
        let mut counts = ExitCounts::default();
        counts.add(program, &body.statements, globals, 0);
        if counts.exits < 2
            || counts.frees <= MOST_REPEATED_FREES.max(MOST_FREES_AT_AN_EXIT * counts.exits)
        {
            return None;
        }
        let (mut shared, mut returned) = (Shared::default(), None);
        body.walk(&mut |node| match node {
            Node::Statement(Stmt { kind: StmtKind::Free(var), .. }) => {
                shared.short_lived.insert(*var);
            }
            Node::Statement(Stmt { kind: StmtKind::Return(value), .. }) => {
                returned = value.as_ref()
            }
            Node::Expression(expr @ Expr { op: Op::Take(var), .. })
                if !returned.is_some_and(|value| std::ptr::eq(value, expr)) =>
            {
                shared.short_lived.insert(*var);
            }
            _ => {}
        });
        Some(shared)
    }

    pub fn frees(&self, var: VarId) -> bool {
        !self.short_lived.contains(&var)
    }
}

impl ExitCounts {
    /// `live` owners are in scope, and `outside_loop` of them are outside the innermost loop.
    fn add(
        &mut self,
        program: &Program,
        statements: &[Stmt],
        mut live: usize,
        outside_loop: usize,
    ) {
        for stmt in statements {
            let freed = match stmt.kind {
                StmtKind::Return(_) => Some(live),
                StmtKind::Break | StmtKind::Continue => Some(live.saturating_sub(outside_loop)),
                _ => None,
            };
            self.exits += usize::from(freed.is_some());
            self.frees += freed.unwrap_or(0);
            match stmt.kind {
                StmtKind::Declare { var, .. } => live += usize::from(program.must_free(var)),
                StmtKind::Free(var) if program.must_free(var) => live = live.saturating_sub(1),
                _ => {}
            }
            let outside = if matches!(stmt.kind, StmtKind::Loop(_) | StmtKind::Switch(_)) {
                live
            } else {
                outside_loop
            };
            stmt.parts(&mut |part| {
                if let Part::Statements(inner) = part {
                    self.add(program, inner, live, outside);
                }
            });
        }
    }
}

impl Owners<'_> {
    /// Frees what an exit leaves behind and jumps, or joins the first clean-up on its way.
    pub(super) fn leave(&mut self, exit: Exit, span: Span, out: &mut Vec<Stmt>) {
        self.leave_from(exit, None, span, out);
    }

    /// `raised` is the exit's flag, if an inner block has set it.
    fn leave_from(&mut self, exit: Exit, raised: Option<VarId>, span: Span, out: &mut Vec<Stmt>) {
        let is_last =
            |at: usize, scope: &Scope| at == 0 || (scope.catches_break && exit != Exit::Return);
        let has_clean_up = |at: usize, scope: &Scope| {
            self.shared.is_some() && (at == 0 || !scope.owners.is_empty() || scope.gathers_exits)
        };
        let mut scopes = self.scopes.iter().enumerate();
        let Some((at, scope)) =
            scopes.rfind(|&(at, scope)| is_last(at, scope) || has_clean_up(at, scope))
        else {
            return;
        };
        let (is_last, has_clean_up) = (is_last(at, scope), has_clean_up(at, scope));
        self.free_between(scope.first..self.declared, span, out);
        let goes_on = has_clean_up && (!is_last || exit == Exit::Break);
        if goes_on {
            let flag = raised.unwrap_or_else(|| self.flag(exit, span));
            if raised.is_none() {
                out.push(self.set(flag, true, span));
            }
            self.scopes[at].onward.insert(exit, flag);
        } else if exit != Exit::Return {
            out.extend(raised.map(|flag| self.set(flag, false, span)));
        }
        let (scope, shared) = (&mut self.scopes[at], self.shared.as_mut().filter(|_| has_clean_up));
        let jump = match shared {
            Some(shared) => {
                StmtKind::Goto(*scope.labels.entry(scope.owners.len()).or_insert_with(|| {
                    shared.labels += 1;
                    Label(shared.labels)
                }))
            }
            None if exit == Exit::Break => StmtKind::Break,
            None => StmtKind::Continue,
        };
        out.push(jump.at(span));
    }

    fn flag(&mut self, exit: Exit, span: Span) -> VarId {
        let hint = match exit {
            Exit::Break => "is_breaking",
            Exit::Continue => "is_continuing",
            Exit::Return => "is_returning",
        };
        let flags = &mut self.shared.get_or_insert_default().flags;
        *flags.entry(exit).or_insert_with(|| {
            self.program.add_temporary(hint, Type::BOOL, span, Some(self.function))
        })
    }

    fn set(&self, flag: VarId, value: bool, span: Span) -> Stmt {
        Stmt::assign(self.program.place(flag, span), Expr::boolean(value, span), span)
    }

    pub(super) fn store_result(&mut self, value: Option<Expr>, span: Span, out: &mut Vec<Stmt>) {
        let (Some(shared), Some(mut value)) = (&mut self.shared, value) else { return };
        // The clean-up frees this one on every path, so the result is a copy of it.
        if let Op::Take(var) = value.op
            && shared.frees(var)
        {
            value = self.program.load(var, span).wrap(Op::Copy, value.ty);
        }
        let ty = self.program[self.function].result;
        let result = *shared.result.get_or_insert_with(|| {
            self.program.add_temporary("result", ty, span, Some(self.function))
        });
        out.push(Stmt::assign(self.program.place(result, span), value, span));
    }

    /// The end of a block whose scope has just closed. `is_reached` without a jump.
    pub(super) fn clean_up(
        &mut self,
        scope: Scope,
        mut is_reached: bool,
        span: Span,
        out: &mut Vec<Stmt>,
    ) {
        for count in (0..=scope.owners.len()).rev() {
            if let Some(&label) = scope.labels.get(&count) {
                out.push(StmtKind::Label(label).at(span));
                is_reached = true;
            }
            if is_reached && let Some(&var) = scope.owners[..count].last() {
                out.push(StmtKind::Free(var).at(span));
            }
        }
        for (exit, flag) in scope.onward {
            let mut onward = Vec::new();
            if exit == Exit::Break && scope.catches_break {
                onward = vec![self.set(flag, false, span), StmtKind::Break.at(span)];
            } else {
                self.leave_from(exit, Some(flag), span, &mut onward);
            }
            out.push(Stmt::when(self.program.load(flag, span), onward, span));
        }
    }

    pub(super) fn declare_shared_variables(&mut self, body: &mut Block) {
        let Some(Shared { result, flags, .. }) = self.shared.take() else { return };
        let start = body.span.before();
        self.notes.add(Reason::SharedCleanUp, self.program[self.function].span, &[]);
        let declarations = result.into_iter().chain(flags.into_values()).map(|var| {
            let length =
                self.program[var].ty.has_elements().then(|| Expr::number(0, Type::LONG, start));
            StmtKind::Declare { var, sizes: length.into_iter().collect(), value: None }.at(start)
        });
        body.statements.splice(0..0, declarations);
        let end = body.end();
        body.statements.extend(
            result.map(|result| StmtKind::Return(Some(self.program.release(result, end))).at(end)),
        );
    }
}
