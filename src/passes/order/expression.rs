//! One expression: each operand, left to right, is pinned down if a later one could disturb it.

use super::Orderer;
use super::lent::Receiver;
use crate::effects::{Effects, Faults};
use crate::ir::{
    BinaryOp, Block, Branch, Check, Expr, Extent, FunctionId, Guard, Node, Op, Stmt, StmtKind,
    Storage, Type,
};
use crate::passes::Reason;
use rustc_hash::FxHashMap;

/// C compilers limit how deep brackets nest, so a taller expression is cut.
const TALLEST: usize = 60;

/// In elements. Even of the largest kind, so many are well within the linker's 2 GiB.
const FARTHEST: f64 = 1e6;

/// A string or list that its receiver may keep: a new one as it is, a borrowed one copied.
pub fn owned(value: Expr) -> Expr {
    match value.ty {
        _ if value.is_owned() => value,
        Type::Array(scalar, _) if value.op != Op::Elements => {
            value.wrap(Op::Copy, Type::List(scalar))
        }
        ty @ (Type::TEXT | Type::List(_)) => value.wrap(Op::Copy, ty),
        _ => value,
    }
}

impl Orderer<'_> {
    /// Whether these are small, make nothing, call nothing, and fault alike, as most do.
    pub(super) fn are_order_independent<'e>(
        &self,
        expressions: impl IntoIterator<Item = &'e Expr>,
    ) -> bool {
        let (mut size, mut faults, mut is_simple) = (0, Faults::None, true);
        for expr in expressions {
            expr.visit(&mut |node| {
                size += 1;
                is_simple &= !matches!(
                    node.op,
                    Op::Call(_)
                        | Op::Builtin(_)
                        | Op::Sequence(_)
                        | Op::Join
                        | Op::Elements
                        | Op::Take(_)
                ) && !self.wants_address(node)
                    && !self.is_out_of_reach(node);
                faults = faults.or(self.analysis.own_faults(self.program, Node::Expression(node)));
            });
        }
        is_simple && size < TALLEST && faults != Faults::Various
    }

    /// The plain C prints a character that may be empty through its address.
    fn wants_address(&self, expr: &Expr) -> bool {
        self.program.target.has_string_buffers
            && matches!(expr.op, Op::Show(format) if !format.is_printable)
            && expr.operands[0].ty == Type::CHAR
            && expr.operands[0].var().is_none()
    }

    /// An unchecked constant index that is very far outside its array. Without optimisation, clang
    /// adds it to the array's address, and the linker refuses the sum.
    fn is_out_of_reach(&self, expr: &Expr) -> bool {
        let (&Op::Guard(Guard::Index { array, dimension, .. }), Check::Waived) =
            (&expr.op, expr.check)
        else {
            return false;
        };
        let mut lengths =
            self.program[array].layout.extents.iter().skip(dimension.into()).map_while(|extent| {
                match extent {
                    &Extent::Constant(length) => Some(length as f64),
                    _ => None,
                }
            });
        let (Some(length), Some(index)) =
            (lengths.next(), self.program.constant(&expr.operands[0]))
        else {
            return false;
        };
        let rows_past = index.as_float().abs() - length;
        rows_past * lengths.product::<f64>() > FARTHEST
    }

    pub(super) fn effects(&self, expr: &Expr) -> Effects {
        self.analysis.of_expr(self.program, expr)
    }

    /// Rewrites `expr`, adding to `out` what must run before it. Returns its height.
    pub(super) fn flatten(&mut self, expr: &mut Expr, out: &mut Vec<Stmt>) -> usize {
        if let (Op::Elements, Type::List(scalar)) = (&expr.op, expr.ty) {
            self.list_literal(expr, scalar, out);
            return 1;
        }
        let height = 1 + match expr.op {
            Op::Sequence(_) => return self.sequence(expr, out),
            Op::Binary(BinaryOp::And | BinaryOp::Or) => self.short_circuit(expr, out),
            Op::Conditional => self.conditional(expr, out),
            Op::Call(callee) => self.call(callee, expr, out),
            Op::Join => self.join(expr, out),
            _ => self.operands(&mut expr.operands, Effects::default(), Receiver::Other, out),
        };
        match expr.op {
            // C would read the list's length and items before or after the index changed them.
            Op::Guard(Guard::Index { array, .. })
                if matches!(self.program[array].ty, Type::List(_))
                    && self.effects(expr).writes.contains(array, self.program) =>
            {
                self.spill(&mut expr.operands[0], None, out);
            }
            Op::Guard(_) if self.is_out_of_reach(expr) => {
                let hint = self.hint(expr);
                self.spill(&mut expr.operands[0], Some(hint), out);
            }
            Op::Show(_) if self.wants_address(expr) => {
                self.spill(&mut expr.operands[0], Some("letter".into()), out);
            }
            // The C names the limit twice.
            Op::Within(..) if expr.operands[1].has_calls() => {
                self.spill(&mut expr.operands[1], None, out);
            }
            _ => {}
        }
        if height > TALLEST && expr.ty.is_trivially_copyable() && !matches!(expr.op, Op::Place(_)) {
            self.spill(expr, None, out);
            return 1;
        }
        height
    }

    pub(super) fn note_held(&mut self, expr: &Expr) {
        let is_buffer = self.program.target.has_string_buffers && expr.ty == Type::TEXT;
        self.notes.add(
            if is_buffer { Reason::HeldInBuffer } else { Reason::HeldToFree },
            expr.span,
            &[],
        );
    }

    /// Like `flatten`, for a receiver that only looks at a string or list.
    pub(super) fn borrow(&mut self, expr: &mut Expr, out: &mut Vec<Stmt>) -> usize {
        let height = self.flatten(expr, out);
        if let Op::Take(var) = expr.op {
            expr.op = Op::Load(var);
        } else if expr.is_owned() {
            self.note_held(expr);
            self.spill(expr, None, out);
        }
        height
    }

    /// Orders operands among themselves, and before `afterwards`, which C could run early.
    pub(super) fn operands(
        &mut self,
        operands: &mut [Expr],
        afterwards: Effects,
        receiver: Receiver,
        out: &mut Vec<Stmt>,
    ) -> usize {
        let can_clash = operands.iter().filter(|operand| !operand.is_literal()).count() > 1;
        if !can_clash && afterwards.reads.is_empty() && !afterwards.is_active() {
            return operands.iter_mut().map(|operand| self.borrow(operand, out)).max().unwrap_or(0);
        }
        let mut later = vec![afterwards];
        for operand in operands.iter().skip(1).rev() {
            let mut effects = self.effects(operand);
            effects.extend(&later[later.len() - 1]);
            later.push(effects);
        }
        let mut height = 0;
        for (operand, later) in operands.iter_mut().zip(later.iter().rev()) {
            height = height.max(self.borrow(operand, out));
            self.pin(operand, later, out);
        }
        self.keep_lent_texts(operands, receiver, out);
        height
    }

    /// Evaluates now as much of `expr` as could be told from evaluating it after `later`.
    pub(super) fn pin(&mut self, expr: &mut Expr, later: &Effects, out: &mut Vec<Stmt>) {
        if expr.is_literal() || !self.effects(expr).conflicts_with(later) {
            return;
        }
        let is_only_reached = match expr.op {
            Op::Place(_) | Op::Show(_) => true,
            Op::Load(var) => {
                !expr.ty.is_trivially_copyable()
                    && !self.analysis.is_changed_by(self.program, var, &later.writes)
            }
            _ => false,
        };
        if is_only_reached {
            return expr.operands.iter_mut().for_each(|operand| self.pin(operand, later, out));
        }
        self.notes.add(Reason::Ordered, expr.span, &[]);
        self.spill(expr, None, out);
    }

    fn call(&mut self, callee: FunctionId, call: &mut Expr, out: &mut Vec<Stmt>) -> usize {
        let parameters = self.program[callee].parameters.clone();
        let during = Effects {
            writes: self.analysis.of_operation(self.program, call).writes,
            ..Effects::default()
        };
        // A shared variable that goes by value is read only when all the arguments are ready.
        let mut read_last = Effects::default();
        for (&parameter, argument) in parameters.iter().zip(&call.operands) {
            let is_late = self.program[parameter].layout.storage != Storage::Pointer
                || !argument.operands.is_empty();
            if let (&Op::Place(var), true) = (&argument.op, is_late) {
                self.analysis.insert_with_aliases(self.program, var, &mut read_last.reads);
            }
        }
        let height = self.operands(&mut call.operands, read_last, Receiver::Other, out);
        for (&parameter, argument) in parameters.iter().zip(&mut call.operands) {
            let wants_address = self.program[parameter].layout.storage == Storage::Pointer;
            match argument.op {
                // An array stays a place, which is how later analysis sees that the call may write it.
                Op::Place(_) if matches!(argument.ty, Type::Array(..)) => {}
                Op::Place(var) if !wants_address => argument.op = Op::Load(var),
                Op::Place(var)
                    if self.program[var].layout.storage != Storage::ReadOnly
                        || !argument.operands.is_empty() => {}
                _ if wants_address => {
                    self.notes.add(
                        Reason::FreshArgument,
                        argument.span,
                        &[self.program.var_name(parameter)],
                    );
                    let is_fresh =
                        argument.whole_var().is_some_and(|var| self.to_free.contains(&var));
                    if !is_fresh {
                        argument.op = argument.var().map_or(argument.op.clone(), Op::Load);
                        self.spill(
                            argument,
                            Some(format!("{}_copy", self.program.var_name(parameter))),
                            out,
                        );
                    }
                    *argument = argument.take().into_place();
                }
                // A borrowed string must not change under the callee.
                _ if argument.is_lent_text() && self.analysis.lends_text(callee) => {
                    self.note_held(argument);
                    self.spill(argument, None, out);
                }
                _ if !argument.ty.is_trivially_copyable() => self.pin(argument, &during, out),
                _ => {}
            }
        }
        height
    }

    /// `v[e] += x` holds `e` twice, so a sequence in it needs other variables the second time.
    fn refresh(&mut self, sequence: &mut Expr) {
        let Op::Sequence(steps) = &mut sequence.op else { return };
        let mut fresh = FxHashMap::default();
        for step in &mut steps.0.statements {
            if let StmtKind::Declare { var, .. } = &mut step.kind
                && !self.sequence_vars.insert(*var)
            {
                let twin = self.program.add_var(self.program[*var].clone());
                fresh.insert(std::mem::replace(var, twin), twin);
            }
        }
        if !fresh.is_empty() {
            sequence
                .visit_mut(&mut |node| node.rename(|var| fresh.get(&var).copied().unwrap_or(var)));
        }
    }

    fn sequence(&mut self, expr: &mut Expr, out: &mut Vec<Stmt>) -> usize {
        self.refresh(expr);
        let Expr { op: Op::Sequence(steps), mut operands, .. } = expr.take() else { return 1 };
        for step in steps.0.statements {
            let declared =
                if let StmtKind::Declare { var, .. } = step.kind { Some(var) } else { None };
            self.statement(step, out);
            self.to_free.extend(declared.filter(|&var| self.program[var].owns_memory()));
        }
        *expr = operands.remove(0);
        self.flatten(expr, out)
    }

    /// Flattens an operand that may not be evaluated: its height, and what runs before and after.
    fn lazily(&mut self, operand: &mut Expr) -> (usize, Vec<Stmt>, Vec<Stmt>) {
        let mut before = Vec::new();
        let (height, after) =
            self.with_cleanup(operand.span, |orderer| orderer.flatten(operand, &mut before));
        (height, before, after)
    }

    fn short_circuit(&mut self, expr: &mut Expr, out: &mut Vec<Stmt>) -> usize {
        let left_height = self.flatten(&mut expr.operands[0], out);
        let (right_height, mut steps, cleanup) = self.lazily(&mut expr.operands[1]);
        if steps.is_empty() {
            return left_height.max(right_height);
        }
        self.notes.add(Reason::LazyOperand, expr.span, &[]);
        let (span, is_and) = (expr.span, expr.op == Op::Binary(BinaryOp::And));
        let (right, mut left) = (expr.operands.remove(1), expr.operands.remove(0));
        let holds = self.spill(&mut left, Some("holds".into()), out);
        steps.push(Stmt::assign(self.program.place(holds, span), right, span));
        steps.extend(cleanup);
        *expr = left.clone();
        out.push(Stmt::when(if is_and { left } else { left.negated() }, steps, span));
        0
    }

    fn conditional(&mut self, expr: &mut Expr, out: &mut Vec<Stmt>) -> usize {
        let condition_height = self.flatten(&mut expr.operands[0], out);
        let arms = [self.lazily(&mut expr.operands[1]), self.lazily(&mut expr.operands[2])];
        // In the plain C, it takes a statement to make a string.
        let is_made_here = self.program.target.has_string_buffers
            && (expr.is_owned() || (expr.ty == Type::TEXT && expr.has_calls()));
        if arms.iter().all(|arm| arm.1.is_empty()) && !is_made_here {
            if expr.is_owned() {
                expr.operands[1..].iter_mut().for_each(|arm| *arm = owned(arm.take()));
            }
            return condition_height.max(arms[0].0).max(arms[1].0);
        }
        let span = expr.span;
        let chosen = self.temporary("chosen", None, expr, out);
        let mut values = expr.operands.split_off(1).into_iter();
        let [body, otherwise] = arms.map(|(_, mut steps, cleanup)| {
            steps.extend(
                values
                    .next()
                    .map(|value| Stmt::assign(self.program.place(chosen, span), value, span)),
            );
            steps.extend(cleanup);
            Block::generated(steps, span)
        });
        let branch = Branch { span, condition: expr.operands.remove(0), body };
        out.push(StmtKind::If { branches: vec![branch], otherwise: Some(otherwise) }.at(span));
        *expr = self.program.release(chosen, span);
        0
    }
}
