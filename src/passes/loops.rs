//! Turns counting loops into C's `for`, and saves a limit or a step only where it could change.
//!
//! ```text
//! before: for (int i : (0, f(n))) { ... }
//! after:  for (int i = 0, i_end = f(n); i < i_end; i++) { ... }
//! ```

use super::{Notes, Reason};
use crate::effects::{EffectAnalysis, VarSet};
use crate::ir::{
    BinaryOp, Bound, Check, Count, Direction, Ending, Expr, FunctionId, Guard, Loop, Op, Program,
    Stmt, StmtKind, Type, VarId,
};
use crate::options::Checks;
use crate::source::Span;
use rustc_hash::FxHashSet;

struct Lowering<'a, 'b> {
    program: &'a mut Program,
    analysis: &'a mut EffectAnalysis<'b>,
    notes: &'a mut Notes,
    function: FunctionId,
    induction_variables: &'a mut FxHashSet<VarId>,
}

/// Gives the counters that only their loop's step changes.
pub fn lower_counting(
    program: &mut Program,
    analysis: &mut EffectAnalysis,
    notes: &mut Notes,
) -> FxHashSet<VarId> {
    let mut induction = FxHashSet::default();
    program.rewrite_bodies(|program, function, body| {
        Lowering { program, analysis, notes, function, induction_variables: &mut induction }
            .statements(&mut body.statements)
    });
    induction
}

impl Lowering<'_, '_> {
    fn statements(&mut self, statements: &mut [Stmt]) {
        for stmt in statements {
            stmt.nested_mut(&mut |inner| self.statements(inner));
            match std::mem::replace(&mut stmt.kind, StmtKind::Invalid) {
                StmtKind::Count(count) => *stmt = self.lower(*count, stmt.span),
                other => stmt.kind = other,
            }
        }
    }

    fn lower(&mut self, count: Count, span: Span) -> Stmt {
        let Count { mut start, counter, mut limit, ending, mut step, mut body } = count;
        self.notes.add(Reason::CountingLoop, span, &[]);
        let mut writes = VarSet::default();
        let mut meet = |node| self.analysis.add_writes(self.program, node, &mut writes);
        body.walk(&mut meet);
        limit.walk(&mut meet);
        step.walk(&mut meet);
        if let Some(var) = counter.var() {
            if !writes.contains(var, self.program) {
                self.induction_variables.insert(var);
            }
            writes.insert(var, self.program);
        }
        let step_value = self.program.constant(&step).map(|value| value.as_float());
        let direction = step_value
            .filter(|&value| value != 0.0)
            .map(|value| if value > 0.0 { Direction::Up } else { Direction::Down });
        let keeps_step = self.is_invariant(&step, &counter, &writes);
        let mut tested_step = step.clone().guarded(Guard::Step, span);

        let mut before_test = Vec::new();
        if ending == Ending::Fixed {
            if !self.is_invariant(&limit, &counter, &writes)
                || (!keeps_step && !limit.operands.is_empty())
            {
                self.notes.add(Reason::SavedLimit, span, &[]);
                limit = self.saved(limit, &counter, "end", &mut start);
            }
            if !keeps_step {
                step = self.saved(tested_step, &counter, "step", &mut start);
                tested_step = step.clone();
            }
        } else if !keeps_step {
            let var = self.variable(&counter, "step");
            start.insert(0, Stmt::declare(var, None, span));
            let place = self.program.place(var, span);
            if ending == Ending::Condition {
                body.statements.insert(0, Stmt::assign(place, step, span));
            } else {
                if limit.has_calls()
                    || tested_step.has_calls()
                    || !self.is_invariant(&limit, &counter, &VarSet::default())
                {
                    limit = self.saved(limit, &counter, "end", &mut before_test);
                }
                before_test.push(Stmt::assign(place, tested_step, span));
            }
            step = self.program.load(var, span);
            tested_step = step.clone();
        }
        if !keeps_step {
            self.notes.add(Reason::SavedStep, span, &[]);
        }

        let bound = if let Ending::Moving(bound) = ending { bound } else { Bound::Excluded };
        let condition = match direction.filter(|_| keeps_step) {
            _ if ending == Ending::Condition => limit,
            Some(direction) => {
                Expr::binary(bound.comparison(direction), counter.loaded(), limit, span)
            }
            None => Expr::new(
                Op::Within(bound, None),
                vec![counter.loaded(), limit, tested_step],
                Type::BOOL,
                span,
            ),
        };
        let condition =
            if before_test.is_empty() { condition } else { Expr::sequence(before_test, condition) };
        let op = if ending == Ending::Fixed { BinaryOp::Advance } else { BinaryOp::Add };
        Stmt::repeat(start, condition, vec![Stmt::update(counter, op, step, span)], body, span)
    }

    /// Whether `expr` is cheap, and gives the same value each time the loop would evaluate it.
    fn is_invariant(&self, expr: &Expr, counter: &Expr, writes: &VarSet) -> bool {
        let counter_name = counter.var().map(|var| self.program[var].name);
        !expr.any(&mut |node| match node.op {
            Op::Load(var) => {
                self.analysis.is_changed_by(self.program, var, writes)
                    || Some(self.program[var].name) == counter_name
            }
            Op::Binary(op) if op.is_division() => !matches!(node.operands[1].op, Op::Int(1..)),
            Op::Binary(op) => op == BinaryOp::Power,
            Op::Length(_) | Op::Unary(_) | Op::Convert => false,
            _ => !node.is_literal(),
        })
    }

    fn variable(&mut self, counter: &Expr, role: &str) -> VarId {
        let hint =
            format!("{}_{role}", counter.var().map_or("loop", |var| self.program.var_name(var)));
        self.program.add_temporary(&hint, counter.ty, counter.span, Some(self.function))
    }

    fn saved(&mut self, value: Expr, counter: &Expr, role: &str, out: &mut Vec<Stmt>) -> Expr {
        let var = self.variable(counter, role);
        self.analysis.add_unwritten(var);
        out.push(Stmt::declare(var, value, counter.span));
        self.program.load(var, counter.span)
    }
}

/// A counter that climbs from zero or more by a constant turns negative only by wrapping, so
/// testing its sign lets the step stay a plain `+=`.
pub fn guard_against_wrapping(
    program: &mut Program,
    induction_variables: &FxHashSet<VarId>,
    checks: Checks,
    notes: &mut Notes,
) {
    fn visit(statements: &mut [Stmt], change: &mut impl FnMut(&mut Loop)) {
        for stmt in statements {
            if let StmtKind::Loop(repeat) = &mut stmt.kind {
                change(repeat);
            }
            stmt.nested_mut(&mut |inner| visit(inner, change));
        }
    }
    let mut guard = |program: &Program, repeat: &mut Loop| {
        let [Stmt { kind: StmtKind::Assign { value: advance, .. }, span }] = &mut repeat.step[..]
        else {
            return;
        };
        if advance.op != Op::Binary(BinaryOp::Advance) {
            return;
        }
        if !program.target.has_exact_arithmetic {
            (advance.op, advance.check) = (Op::Binary(BinaryOp::Add), Check::Waived);
            return;
        }
        if let Some(Stmt { kind: StmtKind::Declare { var, value: Some(first), .. }, .. }) =
            repeat.start.first()
            && matches!((&first.op, &advance.operands[1].op), (Op::Int(0..), Op::Int(1..)))
            && induction_variables.contains(var)
            && advance.check == Check::Needed
            && checks != Checks::All
        {
            notes.add(Reason::WrapGuard, *span, &[program.var_name(*var)]);
            let sign = Expr::binary(
                BinaryOp::GreaterEqual,
                program.load(*var, *span),
                Expr::number(0, Type::INT, *span),
                *span,
            );
            repeat.condition = Expr::binary(BinaryOp::And, sign, repeat.condition.take(), *span);
            advance.check = Check::Waived;
        }
        if advance.check != Check::Needed {
            advance.op = Op::Binary(BinaryOp::Add);
        }
    };
    program.rewrite_bodies(|program, _, body| {
        visit(&mut body.statements, &mut |repeat| guard(program, repeat))
    });
}
