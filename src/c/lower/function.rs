//! Functions: their heads, and the lines that C needs at their start and end.

use super::Lowerer;
use super::declaration::{default_value, type_word};
use super::expression::list_helper;
use crate::c::remarks::Remark;
use crate::c::tree::{Expr, Function, Id, Kind, Stmt};
use crate::ir::{
    self, BinaryOp, Check, Extent, FunctionId, Guard, Mode, Op, Part, Placement, Role, Scalar,
    StackCheck, StmtKind, Type, flow,
};
use crate::options::Checks;
use crate::options::Purpose;
use crate::passes::Reason;

impl Lowerer<'_> {
    pub fn prototype(&self, id: FunctionId) -> Function {
        let is_entry = self.program.entry == Some(id);
        let with_length = |&parameter: &ir::VarId| {
            std::iter::once(parameter).chain(
                self.program[parameter]
                    .layout
                    .extents
                    .iter()
                    .filter_map(|extent| extent.variable()),
            )
        };
        let parameters = self.program[id].parameters.iter().flat_map(with_length);
        let parameters = parameters
            .map(|var| self.declaration(var, None))
            .chain(self.struct_parameter(id))
            .chain(self.program[id].result_buffer.map(|result| self.declaration(result, None)))
            .collect();
        let result = match self.program[id].result_buffer {
            _ if is_entry => "int".into(),
            Some(_) => "void".into(),
            None if self.program[id].returns_literals => "const char *".into(),
            None => type_word(self.program[id].result, self.target),
        };
        let attribute = self.program[id].keeps_own_frame.then_some("SY_OWN_FRAME");
        Function {
            id,
            attribute,
            is_static: !is_entry && self.target.has_internal_linkage,
            result,
            parameters,
            body: None,
        }
    }

    pub fn definition(&mut self, id: FunctionId, block: &ir::Block) -> Function {
        self.function = Some(id);
        let function = &self.program[id];
        let (is_entry, line) = (self.program.entry == Some(id), self.line(function.span));
        function.parameters.iter().for_each(|&parameter| self.note_declaration(parameter, false));
        if !is_entry && self.target.has_internal_linkage {
            self.note(Reason::Static, function.span);
        }
        if function.result_buffer.is_some() {
            self.note(Reason::ResultBuffer, function.span);
        }
        if function.returns_literals {
            self.note(Reason::LiteralResult, function.span);
        }
        if is_entry && !self.outline.unused.is_empty() {
            self.note(Reason::MarkedUsed, function.span);
        }
        let mut body = self.body(block);

        let mut opening = Vec::new();
        if is_entry {
            if self.purpose == Purpose::Building {
                opening.push(Kind::Expr(Expr::call("sy_start", [])).on(line));
            }
            let has_checks = self
                .program
                .functions
                .iter()
                .any(|function| function.stack_check != StackCheck::None);
            if has_checks {
                self.note(Reason::MeasureStack, function.span);
            }
            if has_checks {
                opening.push(Kind::Expr(Expr::call("sy_measure_stack", [])).on(line));
            }
            opening.extend(
                self.library_set_up(function.span)
                    .into_iter()
                    .map(|call| Kind::Expr(call).on(line)),
            );
            opening.extend(self.outline.unused.iter().map(|&name| Stmt::mark_used(name, line)));
        } else if function.stack_check != StackCheck::None {
            let helper = if function.stack_check == StackCheck::Finite {
                "sy_check_depth"
            } else {
                "sy_check_stack"
            };
            let check = Kind::Expr(Expr::call(helper, [Expr::number(line)])).on(line);
            // Most calls of a recursion end in a base case, and those go no deeper.
            match body.statements.iter().take_while(|stmt| is_base_case(stmt)).count() {
                at @ 1.. if self.purpose == Purpose::Building && !self.options.debug => {
                    body.statements.insert(at, check)
                }
                _ => opening.push(check),
            }
        }
        opening.extend(self.struct_set_up(id).into_iter().map(|kind| kind.on(line)));
        let after_comment = usize::from(matches!(
            body.statements.first(),
            Some(Stmt { kind: Kind::Comment(Placement::Trailing, _), .. })
        ));
        body.statements.splice(after_comment..after_comment, opening);

        // With several results, all that is left of the last `return` is its stores.
        if function
            .parameters
            .last()
            .is_some_and(|&last| self.program[last].role == Role::Parameter(Mode::Result))
            || function.result_buffer.is_some()
        {
            body.statements.pop_if(|last| matches!(last.kind, Kind::Return(None)));
        }
        let can_finish = flow::can_finish(&block.statements);
        if is_entry && (can_finish || !flow::has_return(&block.statements)) {
            body.statements.push(Kind::Return(Some(Expr::number(0))).on(body.last_line));
            self.note(Reason::ReturnZero, block.end());
        } else if function.result != Type::Void
            && function.result_buffer.is_none()
            && (can_finish || !flow::has_return(&block.statements) || ends_in_fault(block))
        {
            body.statements
                .push(Kind::Return(Some(self.unreached_result(function))).on(body.last_line));
            body.statements.push(
                Kind::Comment(
                    Placement::Trailing,
                    Remark::NotReached.phrase().text(self.options.runtime_locale).into(),
                )
                .on(body.last_line),
            );
        }
        if function.stack_check != StackCheck::None || self.options.checks == Checks::None {
            let paths = paths_without_call(&block.statements, id);
            // A path that is sure to fault is no way out either, in a C compiler's eyes.
            let may_surely_fault = |node: &ir::Expr| {
                let is_checked = matches!(node.op, Op::Guard(_))
                    || matches!(node.op, Op::Binary(op) if op.is_division() || op == BinaryOp::Power);
                let last_operand = node
                    .operands
                    .last()
                    .and_then(|operand| self.program.constant(operand))
                    .map(|value| value.as_float());
                let is_failing = match node.op {
                    Op::Guard(Guard::Index { array, .. }) => last_operand.is_some_and(|index| {
                        index < 0.0
                            || matches!(
                                self.program[array].layout.extents[..],
                                [Extent::Constant(_)]
                            )
                    }),
                    Op::Binary(BinaryOp::Power) => {
                        last_operand < Some(0.0) && last_operand.is_some()
                    }
                    _ => last_operand == Some(0.0),
                };
                is_checked && node.check == Check::Needed && node.ty != Type::FLOAT && is_failing
            };
            let never_returns = (!paths.returns && !paths.finishes)
                || ends_in_fault(block)
                || has_node(block, may_surely_fault);
            self.needs.endless_recursion |=
                never_returns && has_node(block, |node| node.op == Op::Call(id));
        }
        Function { body: Some(body), ..self.prototype(id) }
    }

    /// A value for a `return` that is only there because C compilers cannot see that it never runs.
    fn unreached_result(&self, function: &ir::Function) -> Expr {
        let ty = function.result;
        match ty {
            _ if function.returns_literals => Expr::Text(String::new()),
            Type::Scalar(Scalar::Text) => Expr::call("sy_copy", [Expr::Text(String::new())]),
            Type::Scalar(scalar) => default_value(scalar),
            _ => {
                self.checked(list_helper("sy_new_", ty, ""), [Expr::number(0)], Default::default())
            }
        }
    }
}

fn has_node(block: &ir::Block, test: impl Fn(&ir::Expr) -> bool) -> bool {
    let mut found = false;
    block.statements.iter().for_each(|stmt| stmt.visit(&mut |node| found |= test(node)));
    found
}

/// An `if` that only returns, and calls none of the program's functions.
fn is_base_case(stmt: &Stmt) -> bool {
    fn has_no_call(expr: &Expr) -> bool {
        let mut has_none = !matches!(expr, Expr::Name(Id::Function(_)));
        expr.for_each_operand(|operand| has_none &= has_no_call(operand));
        has_none
    }
    let Kind::If(arms, None) = &stmt.kind else { return false };
    arms.iter().all(|arm| {
        has_no_call(&arm.condition)
            && matches!(&arm.body.statements[..], [Stmt { kind: Kind::Return(value), .. }] if value.iter().all(has_no_call))
    })
}

fn ends_in_fault(block: &ir::Block) -> bool {
    matches!(block.statements.last(), Some(ir::Stmt { kind: StmtKind::MissingReturn, .. }))
}

#[derive(Clone, Copy)]
struct Paths {
    returns: bool,
    finishes: bool,
}

/// Where control can get to without surely calling `function`.
fn paths_without_call(statements: &[ir::Stmt], function: FunctionId) -> Paths {
    let mut paths = Paths { returns: false, finishes: true };
    for stmt in statements {
        let (mut is_blocked, mut some_finish) = (false, false);
        stmt.parts(&mut |part| match part {
            Part::Expression(expr) => {
                is_blocked |= expr.any(&mut |node| node.op == Op::Call(function))
            }
            Part::Statements(inner) if !is_blocked => {
                let inner = paths_without_call(inner, function);
                paths.returns |= inner.returns;
                some_finish |= inner.finishes;
            }
            Part::Statements(_) => {}
        });
        paths.finishes = match &stmt.kind {
            StmtKind::Return(_) => {
                paths.returns |= !is_blocked;
                false
            }
            StmtKind::If { otherwise: Some(_), .. } | StmtKind::Block(_) => some_finish,
            _ => !is_blocked && flow::statement_can_finish(stmt),
        };
        if !paths.finishes {
            break;
        }
    }
    paths
}
