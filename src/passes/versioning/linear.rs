//! Rewrites what is linear in a loop's counter as exact 64-bit arithmetic.
//!
//! Each part that the loop never changes is computed once, in its own type, and hoisted. An int's sums
//! and products wrap, so they equal the exact result wherever that fits in an int. Longs and floats
//! are exact while every step is whole and small, so their hoisted values are tested for that.

use crate::effects::LoopEffects;
use crate::ir::constant::{self, LARGEST_WHOLE_FLOAT};
use crate::ir::{
    BinaryOp, Check, Expr, FunctionId, Op, Program, Stmt, StmtKind, Type, UnaryOp, VarId,
};
use crate::source::Span;
use rustc_hash::FxHashMap;

/// Locals may stand for one another, so without a cap an index could grow exponentially.
const MOST_NODES: usize = 24;
const MOST_HOISTED: usize = 32;

#[derive(Clone)]
struct Linear {
    expr: Expr,
    /// The most that its magnitude can be.
    magnitude: i128,
    has_counter: bool,
    nodes: usize,
}

pub struct Widener<'a> {
    pub program: &'a mut Program,
    pub changes: LoopEffects<'a>,
    function: FunctionId,
    known: FxHashMap<VarId, Linear>,
    hoisted: Vec<(VarId, Expr)>,
}

/// The largest magnitude of a hoisted value, and of a result.
fn magnitudes(ty: Type) -> (i64, i64) {
    if ty == Type::FLOAT { (1 << 26, LARGEST_WHOLE_FLOAT) } else { (1 << 31, i64::MAX - 1) }
}

pub fn wide(value: i64, span: Span) -> Expr {
    Expr::number(value, Type::LONG, span)
}

pub fn arithmetic(op: BinaryOp, left: Expr, right: Expr) -> Expr {
    let span = left.span;
    Expr { check: Check::Proven, ..Expr::binary(op, left, right, span) }
}

pub fn all(tests: impl IntoIterator<Item = Expr>, span: Span) -> Expr {
    let both = |left, right| Expr::binary(BinaryOp::And, left, right, span);
    tests
        .into_iter()
        .filter(|test| test.op != Op::Bool(true))
        .reduce(both)
        .unwrap_or(Expr::boolean(true, span))
}

pub fn between(value: Expr, (low, high): (i64, i64)) -> Expr {
    let (ty, span) = (value.ty, value.span);
    let side = |op, end| Expr::binary(op, value.clone(), Expr::number(end, ty, span), span);
    all([side(BinaryOp::GreaterEqual, low), side(BinaryOp::LessEqual, high)], span)
}

impl<'a> Widener<'a> {
    pub fn new(
        program: &'a mut Program,
        changes: LoopEffects<'a>,
        function: FunctionId,
    ) -> Widener<'a> {
        Widener { program, changes, function, known: FxHashMap::default(), hoisted: Vec::new() }
    }

    pub fn temporary(&mut self, hint: &str, ty: Type, span: Span) -> VarId {
        self.program.add_temporary(hint, ty, span, Some(self.function))
    }

    pub fn has_fixed_length(&self, array: VarId) -> bool {
        self.changes.has_fixed_length(self.program, array)
    }

    /// Gives the 64-bit counter, which starts at the value of `counter`.
    pub fn count_with(&mut self, counter: &Expr) -> Option<VarId> {
        let linear = Linear { has_counter: true, ..self.hoist(counter)? };
        let var = linear.expr.var();
        self.known.insert(counter.var()?, linear);
        var
    }

    /// If `stmt` is all that sets a local, and to something linear, gives that local.
    pub fn learn(&mut self, stmt: &Stmt) -> Option<VarId> {
        let (var, value, stores) = match &stmt.kind {
            StmtKind::Declare { var, value, .. } => (*var, value.as_ref()?, 0),
            StmtKind::Assign { target, value, .. } => (target.whole_var()?, value, 1),
            _ => return None,
        };
        let linear = (self.changes.stores(self.program, var) == Some(stores))
            .then(|| self.linear(value))??;
        self.known.insert(var, linear);
        Some(var)
    }

    pub fn forget(&mut self, locals: &[VarId]) {
        locals.iter().for_each(|local| drop(self.known.remove(local)));
    }

    pub fn widen(&mut self, expr: &Expr) -> Option<Expr> {
        self.linear(expr).map(|linear| linear.expr)
    }

    /// Like `widen`, for what must not depend on the pass.
    pub fn widen_invariant(&mut self, expr: &Expr) -> Option<Expr> {
        self.is_invariant(expr).then(|| self.widen(expr))?
    }

    /// Whether `expr` has one value throughout, and may be computed even if the loop never would.
    fn is_invariant(&self, expr: &Expr) -> bool {
        use BinaryOp::{Add, Divide, Multiply, Remainder, Subtract};
        expr.ty.is_number()
            && expr.operands.iter().all(|operand| self.is_invariant(operand))
            && match expr.op {
                Op::Load(var) => {
                    expr.operands.is_empty() && self.changes.is_invariant(self.program, var)
                }
                Op::Length(array) => self.has_fixed_length(array),
                Op::Binary(Divide | Remainder) => matches!(expr.operands[1].op, Op::Int(1..)),
                Op::Binary(Add | Subtract | Multiply) | Op::Unary(UnaryOp::Negate) => true,
                _ => expr.is_literal(),
            }
    }

    fn linear(&mut self, expr: &Expr) -> Option<Linear> {
        if self.is_invariant(expr) {
            return self.hoist(expr);
        }
        let (op, left, right) = match (&expr.op, &expr.operands[..]) {
            (Op::Load(var), []) => return self.known.get(var).cloned(),
            (Op::Unary(UnaryOp::Negate), [operand]) => {
                (BinaryOp::Subtract, self.hoist(&wide(0, expr.span))?, self.linear(operand)?)
            }
            (
                &Op::Binary(op @ (BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply)),
                [left, right],
            ) => (op, self.linear(left)?, self.linear(right)?),
            _ => return None,
        };
        let is_product = op == BinaryOp::Multiply;
        let (magnitude, nodes) = (
            if is_product {
                left.magnitude * right.magnitude
            } else {
                left.magnitude + right.magnitude
            },
            left.nodes + right.nodes + 1,
        );
        let is_linear = !(is_product && left.has_counter && right.has_counter);
        (is_linear
            && expr.ty.is_number()
            && nodes <= MOST_NODES
            && magnitude <= magnitudes(expr.ty).1.into())
        .then(|| Linear {
            expr: arithmetic(op, left.expr, right.expr),
            magnitude,
            has_counter: left.has_counter || right.has_counter,
            nodes,
        })
    }

    fn hoist(&mut self, value: &Expr) -> Option<Linear> {
        let (span, most) = (value.span, magnitudes(value.ty).0);
        let leaf = |expr, magnitude: i64| Linear {
            expr,
            magnitude: magnitude.into(),
            has_counter: false,
            nodes: 1,
        };
        if let Some(known) = constant::value(value, &|var| self.program[var].layout.constant) {
            return known
                .whole()
                .filter(|whole| (-most..=most).contains(whole))
                .map(|whole| leaf(wide(whole, span), whole.abs()));
        }
        let var = match self.hoisted.iter().find(|hoisted| hoisted.1.same_as(value)) {
            Some(hoisted) => hoisted.0,
            None if self.hoisted.len() == MOST_HOISTED => return None,
            None => {
                let var = self.temporary("wide", Type::LONG, span);
                // A proof that it cannot wrap may rest on a condition inside the loop.
                let mut value = value.clone();
                value.visit_mut(&mut |node| node.check = Check::Waived);
                self.hoisted.push((var, value));
                var
            }
        };
        Some(leaf(self.program.load(var, span), most))
    }

    /// The declarations of the hoisted values, and what must be true before they run.
    pub fn hoisted_values(&self, span: Span) -> (Vec<Stmt>, Expr) {
        let tests = self.hoisted.iter().filter(|hoisted| hoisted.1.ty != Type::INT).flat_map(
            |(_, value)| {
                let is_whole = Expr::binary(
                    BinaryOp::Equal,
                    value.clone(),
                    value.clone().converted(Type::LONG).converted(value.ty),
                    span,
                );
                let most = magnitudes(value.ty).0;
                std::iter::once(between(value.clone(), (-most, most)))
                    .chain((value.ty == Type::FLOAT).then_some(is_whole))
            },
        );
        let declare = |(var, value): &(VarId, Expr)| {
            Stmt::declare(*var, value.clone().converted(Type::LONG), span)
        };
        (self.hoisted.iter().map(declare).collect(), all(tests, span))
    }
}
