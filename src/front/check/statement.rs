//! Blocks, branches, loops, jumps and `return`.

use super::Checker;
use crate::diagnostics::{Argument, Term, catalog};
use crate::front::ast::{self, Expression, ExpressionKind, StatementKind};
use crate::ir::{Block, Branch, Expr, Loop, Op, Role, Stmt, StmtKind, Test, Type, flow};
use crate::source::Span;

impl Checker<'_> {
    pub fn block(&mut self, block: &ast::Block) -> Block {
        self.scoped(|checker| checker.block_in_scope(block))
    }

    /// A block that shares the current scope, as a function's does with its parameters.
    pub fn block_in_scope(&mut self, block: &ast::Block) -> Block {
        Block { statements: self.sequence(&block.statements), span: block.span }
    }

    /// Statements that run one after another, in the current scope.
    pub fn sequence(&mut self, written: &[ast::Statement]) -> Vec<Stmt> {
        let mut statements: Vec<Stmt> = Vec::with_capacity(written.len());
        let (mut exit, mut has_warned) = (None, false);
        // A function that may not stand here is one mistake, even if it is called above.
        for statement in written {
            if let StatementKind::Function(function) = &statement.kind
                && self.rules.nested_function(function, None).is_some()
            {
                self.suspect_names.insert(function.name.symbol);
            }
        }
        for statement in written {
            let is_code =
                !matches!(statement.kind, StatementKind::Trivia(_) | StatementKind::Function(_));
            if is_code
                && !has_warned
                && let Some(exit) = exit
            {
                self.report(catalog::Unreachable.at(statement.mark).related(exit));
                has_warned = true;
            }
            self.statement(statement, &mut statements);
            if exit.is_none()
                && statements.last().is_some_and(|last| !flow::statement_can_finish(last))
            {
                exit = Some(statement.mark);
            }
        }
        statements
    }

    /// Checks a loop's body with `check`, where `stop` and `skip` are allowed.
    pub fn in_loop<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        let was_in_loop = std::mem::replace(&mut self.current.is_in_loop, true);
        let body = check(self);
        self.current.is_in_loop = was_in_loop;
        body
    }

    /// What declares or sets a loop's counter, and the counter's place, fixed from then on.
    pub fn counter(&mut self, start: &ast::Statement) -> (Vec<Stmt>, Expr) {
        let (mut out, span, wanted) = (Vec::new(), start.mark, self.whole_number());
        let mut counter = match &start.kind {
            StatementKind::Assign(targets, first) => {
                let mut counter = self.target(&targets[0]);
                self.fix_indices(&mut counter, &mut out);
                let first = self.value_of(
                    first,
                    if counter.ty == wanted { wanted } else { Type::Unknown },
                    None,
                );
                out.push(Stmt::assign(counter.clone(), first, span));
                counter
            }
            _ => {
                self.statement(start, &mut out);
                let Some(&Stmt { kind: StmtKind::Declare { var, .. }, .. }) = out.last() else {
                    return (out, Expr::invalid(span));
                };
                self.program.place(var, self.program[var].span)
            }
        };
        self.mark_used(&counter);
        if let Some(constant) = counter.var().filter(|&var| self.program[var].role == Role::SetOnce)
        {
            self.report(
                catalog::ConstantChanged { name: self.slice(counter.span) }
                    .at(counter.span)
                    .related(self.program[constant].span),
            );
        } else if counter.ty != wanted && counter.ty != Type::Unknown {
            counter = self.reject(
                catalog::CounterType {
                    wanted: self.type_name(wanted),
                    found: self.type_name(counter.ty),
                }
                .at(counter.span),
            );
        }
        (out, counter)
    }

    /// C's `for`, whose parts are a statement, a condition and a statement.
    pub fn for_loop(&mut self, counted: &ast::Counted, span: Span) -> Stmt {
        let start = self.statements_of(&counted.start);
        let condition = self.condition(&counted.limit);
        let step = match &counted.step {
            Some(ast::Step::Statement(step)) => self.statements_of(step),
            _ => Vec::new(),
        };
        let body = self.in_loop(|checker| checker.block(&counted.body));
        Stmt::repeat(start, condition, step, body, span)
    }

    pub fn statements_of(&mut self, statement: &ast::Statement) -> Vec<Stmt> {
        let mut out = Vec::new();
        self.statement(statement, &mut out);
        out
    }

    pub(in crate::front) fn statement(&mut self, statement: &ast::Statement, out: &mut Vec<Stmt>) {
        let (span, rules) = (statement.mark, self.rules);
        self.report_whole_literals();
        let kind = match &statement.kind {
            StatementKind::Declare(mutability, variables) => {
                return self.declaration(*mutability, variables, span, out);
            }
            StatementKind::Function(function) => return self.nested_function(function, out),
            StatementKind::Assign(targets, value) => {
                return self.assignment(targets, value, span, out);
            }
            StatementKind::Update(update) => {
                return self.update(&update.0, &update.1, span, out);
            }
            StatementKind::Parallel(targets, values) => {
                return self.parallel(targets, values, span, out);
            }
            StatementKind::Several(several) => {
                return several.iter().for_each(|each| self.statement(each, out));
            }
            StatementKind::Call(call) => return self.call_statement(call, span, out),
            StatementKind::Counted(counted) => {
                return out.push(self.scoped(|checker| rules.counted(checker, counted, span)));
            }
            StatementKind::Read(stated, targets) => {
                return self.read(stated.as_deref(), targets, span, out);
            }
            StatementKind::Return(values) => StmtKind::Return(self.returned(values, span, out)),
            StatementKind::Trivia(trivia) => StmtKind::Trivia(*trivia),
            StatementKind::Print(arguments) => {
                self.warn_of_placeholders(arguments, span);
                StmtKind::Output(rules.print(self, arguments, span))
            }
            StatementKind::If(branches, otherwise) => {
                let branch = |branch: &ast::Branch| Branch {
                    span: branch.keyword,
                    condition: self.condition(&branch.condition),
                    body: self.block(&branch.body),
                };
                let branches = branches.iter().map(branch).collect();
                StmtKind::If {
                    branches,
                    otherwise: otherwise.as_ref().map(|block| self.block(block)),
                }
            }
            StatementKind::While(branch) => self.conditional_loop(branch, Test::BeforeEachPass),
            StatementKind::DoWhile(branch) => self.conditional_loop(branch, Test::AfterEachPass),
            StatementKind::Block(block) => StmtKind::Block(self.block(block)),
            StatementKind::Switch(branch) => {
                return self.scoped(|checker| rules.switch(checker, branch, out));
            }
            StatementKind::Evaluate(written) => match self.dropped_value(written) {
                Expr { op: Op::Load(_), .. } => return,
                value => StmtKind::Evaluate(value),
            },
            StatementKind::Case(_) | StatementKind::Include(_) | StatementKind::Program(_) => {
                let found = Argument::quoted(self.slice(span));
                self.report(catalog::Expected { wanted: Term::Statement, found }.at(span));
                self.current.has_broken_code = true;
                StmtKind::Invalid
            }
            StatementKind::Break | StatementKind::Continue if !self.current.is_in_loop => {
                // What could not be read may have been the head that it needs.
                if !self.current.has_broken_code {
                    self.report(catalog::JumpOutsideLoop { word: self.slice(span) }.at(span));
                }
                StmtKind::Invalid
            }
            StatementKind::Break => StmtKind::Break,
            StatementKind::Continue => StmtKind::Continue,
            StatementKind::Invalid(blocks) => {
                // The broken head may have been a loop's, or a function's that owns their `return`s.
                let was_broken = std::mem::replace(&mut self.current.is_under_broken_head, true);
                let head_end = blocks.first().map_or(statement.span.end, |block| block.span.start);
                self.note_names_in(Span { end: head_end, ..statement.span });
                for block in blocks {
                    self.in_loop(|checker| checker.block(block));
                }
                self.current.is_under_broken_head = was_broken;
                self.current.has_broken_code = true;
                StmtKind::Invalid
            }
        };
        out.push(kind.at(span));
    }

    fn dropped_value(&mut self, written: &Expression) -> Expr {
        match &written.kind {
            ExpressionKind::Member(member) => self.rules.member(self, member),
            _ => self.value(written),
        }
    }

    fn conditional_loop(&mut self, branch: &ast::Branch, test: Test) -> StmtKind {
        // In source order, so that a later condition knows which names have ended with the body.
        let body = |checker: &mut Self| checker.in_loop(|checker| checker.block(&branch.body));
        let earlier = (test == Test::AfterEachPass).then(|| body(self));
        let condition = self.condition(&branch.condition);
        self.current.has_broken_code |= condition.ty == Type::Unknown;
        let body = earlier.unwrap_or_else(|| body(self));
        StmtKind::Loop(Box::new(Loop {
            start: Vec::new(),
            condition,
            test,
            step: Vec::new(),
            body,
        }))
    }

    /// The value of a `return`. Several results are stored through their parameters first.
    fn returned(&mut self, values: &[Expression], span: Span, out: &mut Vec<Stmt>) -> Option<Expr> {
        let Some(id) = self.owner().filter(|_| !self.current.is_under_broken_head) else {
            self.check_each(values);
            return None;
        };
        let (name, declared) = (self.slice(self.program[id].span), self.program[id].span);
        let mistake = match (&self.signatures[id.index()].results[..], values) {
            ([], []) => return None,
            (&[(ty, written)], [value]) => return Some(self.value_of(value, ty, Some(written))),
            ([], [Expression { kind: ExpressionKind::Invalid, .. }]) => return None,
            // Its head lacks the result, which is reported there.
            ([], _)
                if self.signatures[id.index()].is_entry && self.policy.entry.result.is_some() =>
            {
                return None;
            }
            ([], [first, ..]) => catalog::ReturnHasValue { name }.at(first.span).related(declared),
            (&[(_, written), ..], []) => {
                catalog::ReturnNeedsValue { name }.at(span).related(written)
            }
            ([_], _) => catalog::ValueCount { wanted: 1, found: values.len() }
                .at(values[1].span)
                .related(declared),
            _ => {
                let places: Vec<Expr> = self
                    .current
                    .result_parameters
                    .iter()
                    .map(|&result| self.program.place(result, span))
                    .collect();
                self.store_several(places, values, span, out);
                return None;
            }
        };
        self.check_each(values);
        self.report(mistake);
        None
    }
}
