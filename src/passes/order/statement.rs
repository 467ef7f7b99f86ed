//! Statements that run straight through: their temporaries go before, and are freed after.

use super::Orderer;
use super::expression::owned;
use super::lent::Receiver;
use crate::effects::{Effects, VarSet};
use crate::ir::{Check, Expr, Form, Op, Origin, Stmt, StmtKind, Type, VarId};
use crate::passes::Reason;
use crate::source::Span;

impl Orderer<'_> {
    pub(super) fn statements(&mut self, statements: &mut Vec<Stmt>) {
        for stmt in std::mem::replace(statements, Vec::with_capacity(statements.len())) {
            self.statement(stmt, statements);
        }
    }

    pub(super) fn statement(&mut self, stmt: Stmt, out: &mut Vec<Stmt>) {
        let span = stmt.span;
        let ((), cleanup) = self.with_cleanup(span, |orderer| match stmt.kind {
            StmtKind::Declare { var, sizes, value } => {
                orderer.declare(var, sizes, value, span, out)
            }
            StmtKind::Assign { target, value, .. }
                if orderer.analysis.is_append(orderer.program, &target, &value) =>
            {
                orderer.append(target, value, span, out)
            }
            StmtKind::Assign { target, value, form } => {
                orderer.assign(target, value, form, span, out)
            }
            StmtKind::Output(parts) => orderer.output(parts, span, out),
            StmtKind::Evaluate(mut value) => {
                orderer.borrow(&mut value, out);
                if !matches!(value.op, Op::Load(_) | Op::Invalid) {
                    out.push(StmtKind::Evaluate(value).at(span));
                }
            }
            StmtKind::Return(Some(value)) => {
                let value = orderer.returned(value, out);
                out.push(StmtKind::Return(Some(value)).at(span));
            }
            StmtKind::If { branches, otherwise } => {
                orderer.branches(branches, otherwise, span, out)
            }
            StmtKind::Loop(repeat) => orderer.repeat(*repeat, span, out),
            StmtKind::Switch(mut switch) => {
                orderer.value(&mut switch.value, out);
                switch
                    .cases
                    .iter_mut()
                    .for_each(|case| orderer.statements(&mut case.body.statements));
                out.push(StmtKind::Switch(switch).at(span));
            }
            StmtKind::Block(mut block) => {
                orderer.statements(&mut block.statements);
                out.push(StmtKind::Block(block).at(span));
            }
            other => out.push(other.at(span)),
        });
        out.extend(cleanup);
    }

    pub(super) fn value(&mut self, value: &mut Expr, out: &mut Vec<Stmt>) {
        if !self.are_order_independent([&*value]) {
            self.flatten(value, out);
        }
    }

    fn declare(
        &mut self,
        var: VarId,
        mut sizes: Vec<Expr>,
        mut value: Option<Expr>,
        span: Span,
        out: &mut Vec<Stmt>,
    ) {
        let name = self.program[var].name;
        for expr in sizes.iter_mut().chain(&mut value) {
            self.value(expr, out);
            let mut is_hidden = |node: &Expr| match node.op {
                Op::Call(callee) => self.program[callee].name == name,
                _ => node.named_var().is_some_and(|outer| self.program[outer].name == name),
            };
            if self.program[var].origin == Origin::Author
                && expr.op != Op::Elements
                && expr.any(&mut is_hidden)
            {
                self.notes.add(Reason::Shadowed, span, &[self.program.var_name(var)]);
                let held =
                    self.spill(expr, Some(format!("new_{}", self.program.var_name(var))), out);
                *expr = self.program.release(held, span);
            }
        }
        let value = if self.program[var].owns_memory() { value.map(owned) } else { value };
        out.push(StmtKind::Declare { var, sizes, value }.at(span));
    }

    fn assign(
        &mut self,
        mut target: Expr,
        mut value: Expr,
        form: Form,
        span: Span,
        out: &mut Vec<Stmt>,
    ) {
        if !self.are_order_independent([&target, &value]) {
            let later =
                if target.operands.is_empty() { Effects::default() } else { self.effects(&value) };
            let guard = target.operands.first().map(|index| Expr {
                check: index.check,
                ..Expr::leaf(index.op.clone(), index.ty, index.span)
            });
            self.flatten(&mut target, out);
            self.pin(&mut target, &later, out);
            if matches!(target.ty, Type::Array(..)) {
                self.borrow(&mut value, out);
            } else {
                self.flatten(&mut value, out);
            }
            if !target.operands.is_empty() {
                self.keep_lent_texts([&mut target, &mut value], Receiver::Other, out);
            }
            if self.program.target.has_string_buffers && target.ty == Type::TEXT {
                self.avoid_overlap(&mut target, &mut value, out);
            }
            // The value may replace the very list that it is stored into.
            let is_resized = |list: VarId| {
                matches!(self.program[list].ty, Type::List(_))
                    && later.writes.contains(list, self.program)
            };
            if target.var().is_some_and(is_resized)
                && let Some(mut guard) = guard
            {
                let held = self.spill(&mut value, None, out);
                value = self.program.release(held, span);
                if matches!(guard.op, Op::Guard(_)) && guard.check == Check::Needed {
                    guard.operands.push(target.operands[0].take());
                    target.operands[0] = guard;
                }
            }
        }
        let value = if matches!(target.ty, Type::List(_)) { owned(value) } else { value };
        out.push(StmtKind::Assign { target, value, form }.at(span));
    }

    /// The plain C builds a string right in its target, which it names more than once.
    fn avoid_overlap(&mut self, target: &mut Expr, value: &mut Expr, out: &mut Vec<Stmt>) {
        for index in target.operands.iter_mut().filter(|index| index.has_calls()) {
            self.spill(index, None, out);
        }
        let mut written = VarSet::default();
        if let Some(var) = target.var() {
            self.analysis.insert_with_aliases(self.program, var, &mut written);
        }
        let effects = self.effects(value);
        let overlaps = effects.reads.meets(&written) || effects.writes.meets(&written);
        if overlaps && (value.is_owned() || value.has_calls()) && !matches!(value.op, Op::Take(_)) {
            self.note_held(value);
            self.spill(value, None, out);
        }
    }

    /// A local string or list is handed over rather than copied.
    fn returned(&mut self, mut value: Expr, out: &mut Vec<Stmt>) -> Expr {
        self.value(&mut value, out);
        if self.program[self.function].returns_literals {
            return value;
        }
        let is_own = |&var: &VarId| {
            self.program[var].owns_memory()
                && self.program[var].owner == Some(self.function)
                && !matches!(value.ty, Type::Array(..))
        };
        match value.whole_var().filter(is_own) {
            Some(var) => self.program.release(var, value.span),
            None => owned(value),
        }
    }
}
