//! Statements.

use super::Lowerer;
use super::declaration::push_declaration;
use super::expression::list_helper;
use super::plain::join_scanf;
use crate::c::remarks::Remark;
use crate::c::tree::{Arm, Body, Case, Expr, For, Kind, Operator, Prefix, Stmt};
use crate::ir::{self, Check, Extent, Form, Op, Origin, StmtKind, Test, Trivia, Type};
use crate::ir::{Routine, flow};
use crate::passes::Reason;
use crate::source::Span;

/// The exit status is the entry point's result modulo 256, on every system.
const EXIT_STATUS_MASK: i64 = 255;

impl Lowerer<'_> {
    pub(super) fn body(&mut self, block: &ir::Block) -> Body {
        Body {
            statements: self.statements(&block.statements),
            first_line: self.line(block.span),
            last_line: self.line(block.end()),
        }
    }

    fn statements(&mut self, statements: &[ir::Stmt]) -> Vec<Stmt> {
        let mut out = Vec::with_capacity(statements.len());
        let (mut previous_declaration, mut previous) = (None, None);
        for stmt in statements {
            let is_authors = matches!(stmt.kind, StmtKind::Declare { var, .. } if self.program[var].origin == Origin::Author);
            let declaration = is_authors.then_some(stmt.span);
            // An index could use what has just been read, so an element starts its own `scanf`.
            let may_join = previous.replace(stmt.span) == Some(stmt.span)
                && matches!(&stmt.kind, StmtKind::Assign { target, .. } if target.operands.is_empty());
            for kind in self.statement(stmt) {
                if !(may_join && out.last_mut().is_some_and(|last| join_scanf(last, &kind))) {
                    push_declaration(
                        &mut out,
                        kind.on(self.line(stmt.span)),
                        is_authors && previous_declaration == declaration,
                    );
                }
            }
            if let StmtKind::Declare { var, .. } = stmt.kind {
                out.extend(self.lend(var).into_iter().map(|store| store.on(self.line(stmt.span))));
            }
            previous_declaration = declaration;
        }
        out
    }

    pub fn trivia(&self, trivia: Trivia, span: Span) -> Kind {
        match trivia {
            Trivia::Comment(placement) => {
                Kind::Comment(placement, self.source.slice(span).to_owned())
            }
            Trivia::Blank => Kind::Blank,
        }
    }

    fn statement(&mut self, stmt: &ir::Stmt) -> Vec<Kind> {
        let result_buffer = self.function.and_then(|id| self.program[id].result_buffer);
        let calls = match (&stmt.kind, result_buffer) {
            (StmtKind::Declare { var, sizes, value }, _) => {
                return self.local(*var, sizes, value.as_ref());
            }
            (StmtKind::Assign { target, value, .. }, _)
                if self.target.has_string_buffers && target.ty == Type::TEXT =>
            {
                let (to, may_overlap) =
                    (self.object(target), self.may_be_one_string(target, value));
                self.store_text(to, value, may_overlap)
            }
            (StmtKind::Assign { target, value, .. }, _)
                if self.target.reads_with_scanf && value.is_read() && value.ty != Type::BOOL =>
            {
                let address = self.address(target);
                self.scanf(address, value)
            }
            (StmtKind::Evaluate(check), _)
                if check.routine() == Some(Routine::Convertible) && !self.target.checks_faults =>
            {
                Vec::new()
            }
            (StmtKind::Append { target, parts }, _) if self.target.has_string_buffers => {
                let to = self.object(target);
                Vec::from_iter(self.append_text(to, parts))
            }
            (StmtKind::Return(Some(value)), Some(result)) => {
                let stores = self.store_text(Expr::var(result), value, false);
                return stores.into_iter().map(Kind::Expr).chain([Kind::Return(None)]).collect();
            }
            _ => return Vec::from_iter(self.one_statement(stmt)),
        };
        calls.into_iter().map(Kind::Expr).collect()
    }

    /// Two elements of one array may be one, and a parameter may be anything but a local.
    fn may_be_one_string(&self, target: &ir::Expr, value: &ir::Expr) -> bool {
        let is_outer =
            |var: ir::VarId| self.program[var].is_parameter() || self.program[var].is_nonlocal();
        let is_buffer = |var: ir::VarId| self.program[var].ty != Type::TEXT || self.is_buffer(var);
        let may_be = |to: ir::VarId, from: ir::VarId| {
            let has_parameter =
                self.program[to].is_parameter() || self.program[from].is_parameter();
            is_buffer(from) && (to == from || (has_parameter && is_outer(to) && is_outer(from)))
        };
        match value.op {
            Op::Conditional => {
                value.operands[1..].iter().any(|arm| self.may_be_one_string(target, arm))
            }
            _ => target.var().zip(value.var()).is_some_and(|(to, from)| may_be(to, from)),
        }
    }

    fn one_statement(&mut self, stmt: &ir::Stmt) -> Option<Kind> {
        Some(match &stmt.kind {
            StmtKind::Trivia(trivia) => self.trivia(*trivia, stmt.span),
            StmtKind::Assign { target, value, form } => {
                Kind::Expr(self.assignment(target, value, *form))
            }
            StmtKind::Append { target, parts } => Kind::Expr(self.append(target, parts)),
            StmtKind::Evaluate(call @ ir::Expr { op: Op::Call(_) | Op::Builtin(_), .. }) => {
                Kind::Expr(self.value(call))
            }
            StmtKind::Evaluate(value) => Kind::Expr(self.value(value).cast("void")),
            StmtKind::Output(parts) => Kind::Expr(self.output(parts)?),
            StmtKind::If { branches, otherwise } => {
                let arm = |branch: &ir::Branch| Arm {
                    line: self.line(branch.span),
                    condition: self.value(&branch.condition),
                    body: self.body(&branch.body),
                };
                Kind::If(
                    branches.iter().map(arm).collect(),
                    otherwise.as_ref().map(|block| self.body(block)),
                )
            }
            StmtKind::Loop(repeat) => self.repeat(repeat),
            StmtKind::Switch(switch) => self.switch(switch, stmt.span),
            StmtKind::Block(block) => Kind::Block(self.body(block)),
            StmtKind::Break => Kind::Break,
            StmtKind::Continue => Kind::Continue,
            StmtKind::Label(label) => Kind::Label(*label),
            StmtKind::Goto(label) => Kind::Goto(*label),
            StmtKind::Return(value) if self.function == self.program.entry => {
                Kind::Return(Some(self.exit_status(value.as_ref())))
            }
            StmtKind::Return(value) => Kind::Return(value.as_ref().map(|value| self.value(value))),
            StmtKind::MissingReturn if !self.target.checks_faults => return None,
            StmtKind::MissingReturn => {
                let name = self.program.function_name(self.function?);
                self.note(Reason::MissingReturn, stmt.span);
                Kind::Expr(self.checked(
                    "sy_missing_return",
                    [Expr::Text(name.to_owned())],
                    stmt.span,
                ))
            }
            StmtKind::Free(var) => Kind::Expr(self.free(*var)),
            StmtKind::Declare { .. } | StmtKind::Count(_) | StmtKind::Invalid => {
                unreachable!("the checker and the loop pass leave none of these")
            }
        })
    }

    fn exit_status(&mut self, result: Option<&ir::Expr>) -> Expr {
        match result {
            None => Expr::number(0),
            Some(&ir::Expr { op: Op::Int(status @ 0..=EXIT_STATUS_MASK), .. }) => {
                Expr::number(status)
            }
            Some(result) if !self.target.has_exact_arithmetic => self.value(result),
            Some(result) => {
                self.note(Reason::ExitStatus, result.span);
                self.value(result).binary(Operator::BitAnd, Expr::number(EXIT_STATUS_MASK))
            }
        }
    }

    fn switch(&mut self, switch: &ir::Switch, span: Span) -> Kind {
        self.note(Reason::Switch, span);
        let mut cases = Vec::new();
        for (position, case) in switch.cases.iter().enumerate() {
            let (statements, mut body) = (&case.body.statements, self.body(&case.body));
            body.first_line = self.line(case.span);
            let is_empty = statements.iter().all(ir::Stmt::is_trivia);
            let is_last = position + 1 == switch.cases.len();
            if is_last
                && body
                    .statements
                    .iter()
                    .all(|stmt| matches!(stmt.kind, Kind::Comment(..) | Kind::Blank))
            {
                body.statements.push(Kind::Break.on(body.last_line));
            }
            let falls_through = !is_empty && !is_last && flow::can_finish(statements);
            if falls_through {
                self.note(Reason::FallsThrough, case.span);
            }
            let remark = Remark::FallsThrough.phrase().text(self.options.runtime_locale);
            let label = case.label.as_ref().map(|label| match label.op {
                // Cut to a `char`, it could equal another label.
                Op::Char(code @ 256..) if !self.target.has_wide_char => Expr::number(code),
                _ => self.value(label),
            });
            cases.push(Case { label, body, fall_through: falls_through.then_some(remark) });
        }
        Kind::Switch(self.value(&switch.value), cases, self.line(switch.end))
    }

    fn repeat(&mut self, repeat: &ir::Loop) -> Kind {
        let (condition, body) = (self.value(&repeat.condition), self.body(&repeat.body));
        if repeat.test == Test::AfterEachPass {
            return Kind::DoWhile(body, condition);
        }
        if repeat.start.is_empty() && repeat.step.is_empty() {
            return Kind::While(condition, body);
        }
        let mut start = Vec::new();
        for stmt in self.statements(&repeat.start) {
            push_declaration(&mut start, stmt, true);
        }
        Kind::For(Box::new(For {
            start: start.pop(),
            condition,
            step: self.statements(&repeat.step).pop(),
            body,
        }))
    }

    fn assignment(&mut self, target: &ir::Expr, value: &ir::Expr, form: Form) -> Expr {
        match target.ty {
            Type::TEXT => self.note(Reason::TextAssigned, target.span),
            Type::List(_) | Type::Array(..) => self.note(Reason::ArrayAssigned, target.span),
            _ => {}
        }
        match target.ty {
            Type::TEXT => Expr::call(
                if value.is_owned() { "sy_take" } else { "sy_assign" },
                [self.address(target), self.value(value)],
            ),
            Type::List(_) => Expr::call(
                list_helper("sy_take_", target.ty, ""),
                [self.address(target), self.value(value)],
            ),
            Type::Array(..) => self.copy_array(target, value),
            // C compilers warn of `x = x`.
            _ if value.same_as(target) => self.object(target).cast("void"),
            _ => self
                .compound(target, value, form)
                .unwrap_or_else(|| self.object(target).assign(None, self.implicit(value))),
        }
    }

    /// `target op= x`, where the author wrote that, or where it saves checking an index twice.
    fn compound(&mut self, target: &ir::Expr, value: &ir::Expr, form: Form) -> Option<Expr> {
        let is_checked = target
            .operands
            .iter()
            .any(|index| matches!(index.op, Op::Guard(_)) && index.check == Check::Needed);
        let operator = self.c_operator(value)?;
        if !(form == Form::Compound || is_checked) || !value.operands[0].same_as(target) {
            return None;
        }
        self.note_arithmetic(value);
        let (object, amount) = (self.object(target), &value.operands[1]);
        let written = if amount.op == Op::Convert { &amount.operands[0] } else { amount };
        let whole = match written.op {
            Op::Int(1) => Some(1),
            _ if amount.op == Op::Convert => None,
            Op::Int(amount) => Some(amount),
            Op::Float(amount) if amount.abs() == 1.0 => Some(amount as i64),
            _ => None,
        };
        Some(match (operator, whole) {
            (Operator::Add | Operator::Subtract, Some(1)) => Expr::Step(Box::new(object), operator),
            (Operator::Add, Some(-1)) => Expr::Step(Box::new(object), Operator::Subtract),
            (Operator::Add, Some(negative @ ..=-1)) if negative > amount.ty.limits().0 => {
                object.assign(Some(Operator::Subtract), Expr::number(-negative))
            }
            _ => object.assign(Some(operator), self.implicit(amount)),
        })
    }

    fn copy_array(&mut self, target: &ir::Expr, source: &ir::Expr) -> Expr {
        let extents = |array: &ir::Expr| {
            array.var().and_then(|var| self.program[var].layout.extents.first().copied())
        };
        let is_same_length =
            extents(target).is_some_and(|extent: Extent| Some(extent) == extents(source));
        let ([to, wanted], [from, found]) =
            (self.items_and_length(target), self.items_and_length(source));
        let length = if is_same_length || !self.target.checks_faults {
            wanted
        } else {
            self.checked("sy_same_length", [wanted, found], target.span)
        };
        if target.ty.element() == Type::TEXT && !self.target.has_string_buffers {
            return Expr::call("sy_assign_strings", [to, from, length]);
        }
        let size = to.clone().prefixed(Prefix::Dereference).prefixed(Prefix::SizeOf);
        Expr::call("memmove", [to, from, length.binary(Operator::Multiply, size)])
    }
}
