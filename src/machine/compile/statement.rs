//! Statements, and the marks that end each step.

use super::place::Use;
use super::{Compiler, is_object};
use crate::ir::{
    BinaryOp, Block, Bound, Count, Direction, Ending, Expr, Guard, Loop, Origin, Stmt, StmtKind,
    Switch, Test,
};
use crate::machine::code::{Happening, Instruction::*, Register, Service, Target};
use crate::source::Span;

impl Compiler<'_> {
    pub(super) fn statements(&mut self, statements: &[Stmt]) {
        for (at, stmt) in statements.iter().enumerate() {
            self.statement(stmt);
            let is_step = match &stmt.kind {
                StmtKind::Declare { var, .. } => self.program[*var].origin == Origin::Author,
                StmtKind::Loop(repeat) => is_generated(repeat),
                kind => matches!(
                    kind,
                    StmtKind::Assign { .. } | StmtKind::Evaluate(_) | StmtKind::Output(_)
                ),
            };
            // One statement of the source may be several here.
            let is_part = |next: &Stmt| {
                let is_comment = matches!(next.kind, StmtKind::Trivia(_));
                !is_comment && next.span.start < stmt.span.end && stmt.span.start < next.span.end
            };
            if is_step && !statements.get(at + 1).is_some_and(is_part) {
                self.mark(stmt.span, Happening::Statement);
            }
        }
    }

    fn scoped(&mut self, compile: impl FnOnce(&mut Self)) {
        let scope = self.origin.scope;
        compile(self);
        self.origin.scope = scope;
    }

    fn unmarked(&mut self, compile: impl FnOnce(&mut Self)) {
        self.scoped(|compiler| {
            let marks_steps = std::mem::take(&mut compiler.settings.marks_steps);
            compile(compiler);
            compiler.settings.marks_steps = marks_steps;
        });
    }

    fn block(&mut self, block: &Block) {
        self.scoped(|compiler| compiler.statements(&block.statements));
    }

    pub(super) fn statement(&mut self, stmt: &Stmt) {
        let (in_use, span) = (self.in_use, stmt.span);
        self.at(span);
        match &stmt.kind {
            StmtKind::Declare { var, sizes, value } => {
                self.declare(*var, sizes, value.as_ref());
                if value.is_none() {
                    self.leave_unset(*var);
                }
                self.enter_scope(*var);
            }
            StmtKind::Assign { target, value, .. } => self.assign(target, value),
            StmtKind::Evaluate(value) => {
                self.numbers(std::slice::from_ref(value));
            }
            StmtKind::Output(parts) => {
                let text = self.joined(parts);
                self.serve(Service::Print, text, [text]);
            }
            StmtKind::If { branches, otherwise } => {
                let end = self.label();
                for (at, branch) in branches.iter().enumerate() {
                    let next = self.label();
                    self.jump_if(&branch.condition, false, next);
                    self.mark(branch.span, Happening::Condition(true));
                    self.block(&branch.body);
                    if at + 1 < branches.len() || otherwise.is_some() || self.settings.marks_steps {
                        self.emit(Jump(end));
                    }
                    self.place_label(next);
                    self.mark(branch.span, Happening::Condition(false));
                }
                otherwise.iter().for_each(|block| self.block(block));
                self.place_label(end);
            }
            StmtKind::Loop(repeat) if is_generated(repeat) => {
                self.unmarked(|compiler| compiler.repeat(repeat))
            }
            StmtKind::Loop(repeat) => self.scoped(|compiler| compiler.repeat(repeat)),
            StmtKind::Count(count) => self.scoped(|compiler| compiler.count(count, span)),
            StmtKind::Switch(switch) => self.switch(switch, span),
            StmtKind::Block(block) => self.block(block),
            StmtKind::Break | StmtKind::Continue => {
                self.mark(span, Happening::Statement);
                let (next, end) = self.loops.last().copied().unwrap_or_default();
                self.emit(Jump(if matches!(stmt.kind, StmtKind::Break) { end } else { next }));
            }
            StmtKind::Return(value) => self.leave(value.as_ref(), span),
            StmtKind::MissingReturn => self.serve(
                Service::MissingReturn(self.function.map_or(0, |id| id.index() as u32)),
                0,
                [],
            ),
            _ => {}
        }
        self.in_use = in_use;
    }

    fn switch(&mut self, switch: &Switch, span: Span) {
        let (value, end) = (self.snapshot(&switch.value), self.label());
        self.mark(span, Happening::Statement);
        let starts: Vec<Target> = switch.cases.iter().map(|_| self.label()).collect();
        let mut otherwise = end;
        for (case, &start) in switch.cases.iter().zip(&starts) {
            match &case.label {
                Some(label) => self.with_temp_scope(|compiler| {
                    let label = compiler.number(label);
                    compiler.emit(IfEqual(value, label, start));
                }),
                None => otherwise = start,
            }
        }
        self.emit(Jump(otherwise));
        self.loops.push((end, end));
        for (case, start) in switch.cases.iter().zip(starts) {
            self.place_label(start);
            self.block(&case.body);
        }
        self.loops.pop();
        self.place_label(end);
    }

    fn leave(&mut self, value: Option<&Expr>, span: Span) {
        let result = match (value, self.function) {
            (Some(value), Some(id)) if is_object(value.ty) => {
                let address = self.program[id].parameters.len() as u32;
                self.store_object(address, value);
                address
            }
            (Some(value), _) => self.number(value),
            _ => self.constant(0),
        };
        self.origin.result = value.map(|value| (result, value.ty));
        self.mark(span, Happening::Return);
        self.origin.result = None;
        self.emit(Return(result));
    }

    /// Lays out a loop with its test last. `between` gets the labels of the test and of the body.
    fn loop_with_test_last(
        &mut self,
        body: &Block,
        span: Span,
        first: Test,
        between: impl FnOnce(&mut Self, Target, Target),
    ) {
        let [test, again, start, next, end] = [(); 5].map(|()| self.label());
        self.emit(Jump(if first == Test::BeforeEachPass { test } else { start }));
        self.place_label(again);
        self.mark(span, Happening::Condition(true));
        self.place_label(start);
        self.loops.push((next, end));
        self.block(body);
        self.loops.pop();
        self.place_label(next);
        between(self, test, again);
        self.mark(span, Happening::Condition(false));
        self.place_label(end);
    }

    fn repeat(&mut self, repeat: &Loop) {
        self.statements(&repeat.start);
        self.loop_with_test_last(
            &repeat.body,
            repeat.condition.span,
            repeat.test,
            |compiler, test, again| {
                compiler.statements(&repeat.step);
                compiler.place_label(test);
                compiler.jump_if(&repeat.condition, true, again);
            },
        );
    }

    fn guard_step(&mut self, count: &Count, step: Register, keyword: Span) {
        if !super::number::is_surely_not_zero(&count.step) {
            self.at(keyword).serve(Service::Guard(Guard::Step, count.counter.ty), step, [step]);
        }
    }

    fn count(&mut self, count: &Count, keyword: Span) {
        // The first test shows the counter's first value.
        count.start.iter().for_each(|stmt| self.statement(stmt));
        let ty = count.counter.ty;
        if count.ending == Ending::Fixed {
            let (outside, counter) = (
                self.origin.scope.and_then(|at| self.code.variables[at as usize].previous),
                self.number(&count.counter),
            );
            let (limit, step) = (self.snapshot(&count.limit), self.snapshot(&count.step));
            self.guard_step(count, step, keyword);
            self.emit(SubtractLong(counter, counter, step));
            return self.loop_with_test_last(
                &count.body,
                keyword,
                Test::BeforeEachPass,
                |compiler, test, again| {
                    compiler.place_label(test);
                    compiler.emit(Next(counter, limit, again));
                    if compiler.settings.marks_steps {
                        compiler.origin.scope = outside;
                    }
                },
            );
        }
        let (counter, step, value) =
            (self.place(&count.counter, Use::Later), self.temporary(), self.temporary());
        self.loop_with_test_last(
            &count.body,
            keyword,
            Test::BeforeEachPass,
            |compiler, test, again| {
                compiler.read_into(counter, value);
                compiler.arithmetic(
                    BinaryOp::Add,
                    &count.counter.clone().at(keyword),
                    [value, value, step],
                );
                compiler.write(counter, value);
                compiler.place_label(test);
                let (downward, done) = (compiler.label(), compiler.label());
                if let Ending::Moving(bound) = count.ending {
                    let limit = compiler.snapshot(&count.limit);
                    compiler.number_into(&count.step, step);
                    compiler.guard_step(count, step, keyword);
                    compiler.read_into(counter, value);
                    let zero = compiler.constant(0);
                    compiler.compare(BinaryOp::Greater, false, ty, [step, zero], downward);
                    compiler.compare(
                        Bound::comparison(bound, Direction::Up),
                        true,
                        ty,
                        [value, limit],
                        again,
                    );
                    compiler.emit(Jump(done));
                    compiler.place_label(downward);
                    compiler.compare(
                        bound.comparison(Direction::Down),
                        true,
                        ty,
                        [value, limit],
                        again,
                    );
                } else {
                    compiler.jump_if(&count.limit, false, done);
                    compiler.number_into(&count.step, step);
                    compiler.emit(Jump(again));
                }
                compiler.place_label(done);
            },
        );
    }
}

/// Whether the checker wrote this loop, as it does to read a whole array.
fn is_generated(repeat: &Loop) -> bool {
    repeat.body.span.range().is_empty()
}
