//! Cida's flow rules: a scalar is set on every path before it is used, and an `unalterable` one
//! on no path twice. Conditions are not evaluated, and a loop's body may run zero times.
//!
//! One table holds what is known at the current point. A branch's changes are logged, undone when
//! it ends, and merged, so the cost follows what the branches set rather than what is declared.

use crate::diagnostics::{Diagnostic, Term, catalog};
use crate::front::check::Checker;
use crate::ir::{
    Block, Branch, Expr, Op, Origin, Part, Program, Role, Stmt, StmtKind, Type, VarId,
};
use crate::source::Span;
use rustc_hash::{FxHashMap, FxHashSet};

type States = FxHashMap<VarId, State>;
/// A condition or loop, and the words for the way that it went.
type Path = (Span, Term);

#[derive(Clone, Copy)]
enum State {
    Unset,
    /// Set at the first place, but not on the path that the second one describes.
    Sometimes(Span, Path),
    Set(Span),
}

struct Flow<'a> {
    program: &'a Program,
    /// Scalars declared without a value.
    states: States,
    /// Each change, with the state before it.
    log: Vec<(VarId, State)>,
    innermost_loop: Option<Span>,
    /// Code that did not parse may have set anything.
    is_uncertain: bool,
    mistakes: Vec<Diagnostic>,
}

pub fn check(checker: &mut Checker) {
    let program = &checker.program;
    let mut flow = Flow {
        program,
        states: FxHashMap::default(),
        log: Vec::new(),
        innermost_loop: None,
        is_uncertain: false,
        mistakes: Vec::new(),
    };
    for function in &program.functions {
        flow.statements(&function.body.statements);
    }
    for mistake in flow.mistakes {
        checker.report(mistake);
    }
}

impl Flow<'_> {
    fn statements(&mut self, statements: &[Stmt]) {
        statements.iter().for_each(|stmt| self.statement(stmt));
    }

    fn statement(&mut self, stmt: &Stmt) {
        match &stmt.kind {
            StmtKind::Declare { var, value: None, .. } if self.is_tracked(*var) => {
                self.states.insert(*var, State::Unset);
            }
            StmtKind::Assign { target, value, .. } => {
                self.uses(target);
                self.uses(value);
                self.set(target);
            }
            StmtKind::If { branches, otherwise } => self.choice(branches, otherwise.as_ref()),
            StmtKind::Loop(repeat) => {
                self.uses(&repeat.condition);
                self.repetition(&repeat.body, repeat.condition.span);
            }
            StmtKind::Count(count) => {
                self.statements(&count.start);
                self.uses(&count.limit);
                self.uses(&count.step);
                self.repetition(&count.body, stmt.span);
            }
            StmtKind::Invalid => self.is_uncertain = true,
            _ => stmt.parts(&mut |part| match part {
                Part::Expression(expr) => self.uses(expr),
                Part::Statements(inner) => self.statements(inner),
            }),
        }
    }

    fn is_tracked(&self, var: VarId) -> bool {
        matches!(self.program[var].ty, Type::Scalar(_))
            && self.program[var].origin == Origin::Author
    }

    fn uses(&mut self, expr: &Expr) {
        expr.visit(&mut |node| {
            let &Expr { op: Op::Load(var), span, .. } = node else { return };
            let mistake = || catalog::Unset { name: self.program.var_name(var) }.at(span);
            let mistake = match self.states.get(&var) {
                Some(State::Unset) => mistake().related(self.program[var].span),
                Some(&State::Sometimes(set, (path, label))) => {
                    mistake().related_as(set, Term::SetOnlyHere).related_as(path, label)
                }
                _ => return,
            };
            if !self.is_uncertain {
                self.mistakes.push(mistake);
            }
        });
    }

    fn set(&mut self, target: &Expr) {
        let Some((var, state)) = target.var().and_then(|var| Some((var, *self.states.get(&var)?)))
        else {
            return;
        };
        if self.program[var].role == Role::SetOnce {
            let (name, declared) = (self.program.var_name(var), self.program[var].span);
            let outer_loop = self.innermost_loop.filter(|&keyword| declared < keyword);
            self.mistakes.extend(match state {
                State::Set(first) | State::Sometimes(first, _) => {
                    Some(catalog::SetTwice { name }.at(target.span).related(first))
                }
                State::Unset => outer_loop
                    .map(|keyword| catalog::SetInLoop { name }.at(target.span).related(keyword)),
            });
        }
        self.change(var, State::Set(target.span));
    }

    fn change(&mut self, var: VarId, state: State) {
        self.log.extend(self.states.insert(var, state).map(|before| (var, before)));
    }

    /// Follows a block that may not run, undoes it, and gives the states that it left.
    fn trial(&mut self, block: &Block) -> States {
        let start = self.log.len();
        self.statements(&block.statements);
        let mut changed = FxHashMap::default();
        for (var, before) in self.log.drain(start..).rev() {
            if let Some(after) = self.states.insert(var, before) {
                changed.entry(var).or_insert(after);
            }
        }
        changed
    }

    fn choice(&mut self, branches: &[Branch], otherwise: Option<&Block>) {
        let mut paths = Vec::new();
        for branch in branches {
            self.uses(&branch.condition);
            paths.push((self.trial(&branch.body), (branch.condition.span, Term::NotSetWhenYes)));
        }
        let last = branches.last().map_or(Span::default(), |branch| branch.condition.span);
        paths.push((
            otherwise.map(|block| self.trial(block)).unwrap_or_default(),
            (last, Term::NotSetWhenNo),
        ));
        self.merge(&paths);
    }

    fn repetition(&mut self, body: &Block, head: Span) {
        let outer = self.innermost_loop.replace(head);
        let inside = self.trial(body);
        self.innermost_loop = outer;
        let skipped = (head, Term::LoopMayNotRun);
        self.merge(&[(inside, skipped), (FxHashMap::default(), skipped)]);
    }

    fn merge(&mut self, paths: &[(States, Path)]) {
        let mut merged = FxHashSet::default();
        for (&var, &state) in paths.iter().flat_map(|path| &path.0) {
            let (State::Set(set) | State::Sometimes(set, _)) = state else { continue };
            if !merged.insert(var) || matches!(self.states.get(&var), Some(State::Set(_))) {
                continue;
            }
            let gap = paths.iter().find_map(|(changed, taken)| match changed.get(&var) {
                Some(State::Set(_)) => None,
                Some(State::Sometimes(_, inner)) => Some(*inner),
                _ => Some(*taken),
            });
            self.change(var, gap.map_or(State::Set(set), |gap| State::Sometimes(set, gap)));
        }
    }
}
