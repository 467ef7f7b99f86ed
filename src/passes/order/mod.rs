//! Makes every expression safe to hand to C, which evaluates operands in any order and frees
//! nothing. What must run first, or be freed afterwards, is spilled to a named temporary.
//!
//! ```text
//! before: print(n + bump(n));
//! after:  int old_n = n;
//!         print(old_n + bump(n));
//! ```
//!
//! `expression` does this for one expression, `text` for joins and output, and `statement` and
//! `control` find a place for the statements that come out. `lent` and `literal` keep numbers'
//! texts and array literals off the stack.

mod control;
mod expression;
mod lent;
mod literal;
mod statement;
mod text;

use super::Notes;
use crate::effects::EffectAnalysis;
use crate::ir::{Builtin, Expr, FunctionId, Guard, Op, Program, Routine, Stmt, StmtKind, VarId};
use crate::source::Span;
use rustc_hash::FxHashSet;

struct Orderer<'a> {
    program: &'a mut Program,
    analysis: &'a EffectAnalysis<'a>,
    notes: &'a mut Notes,
    function: FunctionId,
    /// The temporaries of the current statement that own memory.
    to_free: Vec<VarId>,
    /// The variables that sequences have declared so far.
    sequence_vars: FxHashSet<VarId>,
    /// How many `if` and `else if` enclose the current statement.
    branch_depth: usize,
}

pub fn fix_evaluation_order(program: &mut Program, analysis: &EffectAnalysis, notes: &mut Notes) {
    program.rewrite_bodies(|program, function, body| {
        let (to_free, sequence_vars) = Default::default();
        Orderer { program, analysis, notes, function, to_free, sequence_vars, branch_depth: 0 }
            .statements(&mut body.statements)
    });
}

impl Orderer<'_> {
    fn temporary(
        &mut self,
        hint: &str,
        value: Option<Expr>,
        like: &Expr,
        out: &mut Vec<Stmt>,
    ) -> VarId {
        let var = self.program.add_temporary(hint, like.ty, like.span, Some(self.function));
        out.push(Stmt::declare(var, value, like.span));
        if self.program[var].owns_memory() {
            self.to_free.push(var);
        }
        var
    }

    /// Evaluates `expr` now, and leaves in its place a load of the temporary that holds it.
    fn spill(&mut self, expr: &mut Expr, hint: Option<String>, out: &mut Vec<Stmt>) -> VarId {
        let hint = hint.unwrap_or_else(|| self.hint(expr));
        let value = expression::owned(expr.take());
        let like = Expr::leaf(Op::Invalid, value.ty, value.span);
        let var = self.temporary(&hint, Some(value), &like, out);
        *expr = self.program.load(var, like.span);
        var
    }

    /// A name that says what a temporary holds.
    fn hint(&self, expr: &Expr) -> String {
        use crate::ir::Builtin::{Read, ReadLine, Split};
        match expr.op {
            Op::Call(callee) => format!("{}_result", self.program.function_name(callee)),
            Op::Load(var) if expr.operands.is_empty() => {
                format!("old_{}", self.program.var_name(var))
            }
            Op::Load(array) => format!("{}_item", self.program.var_name(array)),
            Op::Guard(Guard::Index { array, .. }) => {
                format!("{}_index", self.program.var_name(array))
            }
            Op::Builtin(Read(_)) => "word".into(),
            Op::Builtin(ReadLine) => "line".into(),
            Op::Builtin(Split) => "pieces".into(),
            Op::Builtin(Builtin::Library(Routine::Random)) => "drawn".into(),
            Op::Binary(op) if op.is_comparison() || op.is_logical() => "holds".into(),
            _ if expr.ty.has_elements() => "items".into(),
            _ if expr.ty.is_trivially_copyable() => "value".into(),
            _ => "text".into(),
        }
    }

    /// Runs `emit`, and returns with its result the statements that free the temporaries it made.
    fn with_cleanup<T>(&mut self, span: Span, emit: impl FnOnce(&mut Self) -> T) -> (T, Vec<Stmt>) {
        let outer = self.to_free.len();
        let result = emit(self);
        (result, self.to_free.drain(outer..).map(|var| StmtKind::Free(var).at(span)).collect())
    }
}
