//! Loop versioning, for the built C only: gives an innermost loop a copy that checks no index.
//!
//! ```text
//! before: for (i = a; i < b; i++) { v[checked(i + k)] = 0; }
//! after:  if (a + k >= 0 && b - 1 + k < length(v)) { the loop with no check }
//!         else { the loop as it was }
//! ```
//!
//! An index that is linear in the counter is in range on every pass if it is on the first and the
//! last. That is tested once, in 64 bits, and the copy counts in 64 bits too.
//!
//! This relies on the counter changing only by its step, and on the limit, the step, the lengths and
//! the rest of each index not changing at all, under any name. The effect analysis says so.

mod counting;
mod linear;

use crate::effects::EffectAnalysis;
use crate::effects::direct::does_io;
use crate::ir::{
    BinaryOp, Block, Check, Expr, Extent, FunctionId, Guard, IndexBase, Loop, Node, Op, Part,
    Program, Stmt, StmtKind, Test, Type, UnaryOp, VarId,
};
use crate::source::Span;
use counting::Counting;
use linear::{Widener, all, between, wide};
use rustc_hash::{FxHashMap, FxHashSet};

/// Past this many tests, they would cost more to compile and to run than the checks do.
const MOST_TESTS: usize = 32;

pub fn version_loops(program: &mut Program, effects: &EffectAnalysis) {
    let loops = |&id: &FunctionId| program[id].body.statements.iter().any(has_loop);
    let looping = program.function_ids().filter(loops).collect();
    program.rewrite_bodies(|program, function, body| {
        visit(program, effects, &looping, function, &mut body.statements)
    });
}

fn has_loop(stmt: &Stmt) -> bool {
    stmt.any_statement(&|stmt| matches!(stmt.kind, StmtKind::Loop(_)))
}

/// Not for a loop whose time goes to memory, input or output.
fn is_innermost_and_computes(program: &Program, repeat: &Loop) -> bool {
    if repeat.test != Test::BeforeEachPass || repeat.body.statements.iter().any(has_loop) {
        return false;
    }
    let mut computes = true;
    repeat.walk_pass(&mut |node| {
        computes &= !does_io(node)
            && match node {
                Node::Statement(&Stmt { kind: StmtKind::Declare { var, .. }, .. }) => {
                    !program[var].ty.has_elements() && !program[var].is_nonlocal()
                }
                Node::Expression(expr) => !matches!(expr.op, Op::Sequence(_)),
                Node::Statement(_) => true,
            };
    });
    computes
}

/// Whether each pass calls a function that has a loop of its own, where the time then goes.
fn calls_a_loop(repeat: &Loop, looping: &FxHashSet<FunctionId>) -> bool {
    let mut is_found = false;
    for stmt in
        repeat.body.statements.iter().filter(|stmt| !matches!(stmt.kind, StmtKind::If { .. }))
    {
        stmt.visit(&mut |node| {
            is_found |= matches!(node.op, Op::Call(id) if looping.contains(&id))
        });
    }
    is_found
}

fn visit(
    program: &mut Program,
    effects: &EffectAnalysis,
    looping: &FxHashSet<FunctionId>,
    function: FunctionId,
    statements: &mut [Stmt],
) {
    for stmt in statements {
        stmt.nested_mut(&mut |inner| visit(program, effects, looping, function, inner));
        if let StmtKind::Loop(repeat) = &stmt.kind
            && !calls_a_loop(repeat, looping)
            && is_innermost_and_computes(program, repeat)
            && let changes = effects.of_loop(program, repeat)
            && let Some(both) =
                with_copy(Widener::new(program, changes, function), repeat, stmt.span)
        {
            stmt.kind = StmtKind::Block(Block::generated(both, stmt.span));
        }
    }
}

struct Versioner<'a> {
    widener: Widener<'a>,
    /// Each index in 64 bits, with its array and dimension. Without those it need only not wrap.
    indices: Vec<(Expr, Option<(VarId, u16)>)>,
    is_worthwhile: bool,
    /// The copy's own locals.
    renamed: FxHashMap<VarId, VarId>,
}

fn with_copy(mut widener: Widener, original: &Loop, span: Span) -> Option<Vec<Stmt>> {
    let mut copy = Loop { start: Vec::new(), ..original.clone() };
    let counting = Counting::take_from(&mut copy, &mut widener)?;
    let mut versioner = Versioner {
        widener,
        indices: Vec::new(),
        is_worthwhile: false,
        renamed: FxHashMap::default(),
    };
    copy.condition.visit_mut(&mut |node| versioner.index(node));
    versioner.statements(&mut copy.body.statements);
    if !versioner.is_worthwhile || versioner.indices.len() > MOST_TESTS {
        return None;
    }
    let Versioner { mut widener, indices, renamed, .. } = versioner;
    let mut fast = counting.put_into(copy, span);
    fast.visit_mut(&mut |node| node.rename(|var| renamed.get(&var).copied().unwrap_or(var)));

    let (last, is_done) = (
        widener.temporary("last", Type::LONG, span),
        widener.temporary("is_done", Type::BOOL, span),
    );
    let (mut set_up, values_fit) = widener.hoisted_values(span);
    let program = &*widener.program;
    let in_range = indices.iter().flat_map(|(index, dimension)| {
        let at_end = Some(index.clone())
            .filter(|index| index.any(&mut |node| node.var() == Some(counting.wide)))
            .map(|mut index| {
                index.visit_mut(&mut |node| {
                    node.rename(|var| if var == counting.wide { last } else { var })
                });
                index
            });
        std::iter::once(index.clone()).chain(at_end).map(|index| match *dimension {
            Some((array, dimension)) => {
                let is_below = Expr::binary(
                    BinaryOp::Less,
                    index.clone(),
                    length(program, array, dimension, span),
                    span,
                );
                all(
                    [Expr::binary(BinaryOp::GreaterEqual, index, wide(0, span), span), is_below],
                    span,
                )
            }
            None => between(index, Type::INT.limits()),
        })
    });
    let finish = Stmt::assign(program.place(is_done, span), Expr::boolean(true, span), span);
    let run = if_likely(all(in_range, span), vec![fast, counting.store_back(span), finish], span);
    set_up.push(if_likely(
        counting.is_sound(span),
        vec![Stmt::declare(last, counting.last(span), span), run],
        span,
    ));
    let as_written =
        StmtKind::Loop(Box::new(Loop { start: Vec::new(), ..original.clone() })).at(span);
    let both = [
        Stmt::declare(is_done, Expr::boolean(false, span), span),
        if_likely(all([counting.can_widen(span), values_fit], span), set_up, span),
        Stmt::when(program.load(is_done, span).negated(), vec![as_written], span),
    ];
    Some(original.start.iter().cloned().chain(both).collect())
}

/// A C compiler takes what follows many tests for rare, and would not vectorise it.
fn if_likely(condition: Expr, statements: Vec<Stmt>, span: Span) -> Stmt {
    if condition.op == Op::Bool(true) {
        return StmtKind::Block(Block::generated(statements, span)).at(span);
    }
    Stmt::when(condition.wrap(Op::Unary(UnaryOp::Likely), Type::BOOL), statements, span)
}

fn length(program: &Program, array: VarId, dimension: u16, span: Span) -> Expr {
    match program[array].layout.extents.get(usize::from(dimension)) {
        Some(&Extent::Constant(length)) => wide(length, span),
        Some(&Extent::Variable(length)) if dimension > 0 => program[length]
            .layout
            .written_as
            .as_deref()
            .cloned()
            .unwrap_or_else(|| program.load(length, span))
            .converted(Type::LONG),
        _ => Expr::leaf(Op::Length(array), Type::LONG, span),
    }
}

impl Versioner<'_> {
    /// A local that is set once stands for its value in the rest of its block.
    fn statements(&mut self, statements: &mut [Stmt]) {
        let mut learnt = Vec::new();
        for stmt in statements {
            learnt.extend(self.widener.learn(stmt));
            stmt.parts_mut(&mut |part| match part {
                Part::Expression(expr) => expr.visit_mut(&mut |node| self.index(node)),
                Part::Statements(inner) => self.statements(inner),
            });
            if let StmtKind::Declare { var, .. } = &mut stmt.kind {
                let own = self.widener.program.add_var(self.widener.program[*var].clone());
                self.renamed.insert(std::mem::replace(var, own), own);
            }
        }
        self.widener.forget(&learnt);
    }

    fn index(&mut self, guard: &mut Expr) {
        let Op::Guard(Guard::Index { array, dimension, base }) = guard.op else { return };
        let (ty, span) = (guard.operands[0].ty, guard.span);
        if !self.widener.has_fixed_length(array) {
            return;
        }
        let Some(mut index) = self.widener.widen(&guard.operands[0]) else { return };
        if base == IndexBase::One {
            index = linear::arithmetic(BinaryOp::Subtract, index, wide(1, span));
        }
        let bounds = (guard.check == Check::Needed).then_some((array, dimension));
        let is_tested = self
            .indices
            .iter()
            .any(|other| other.0.same_as(&index) && (bounds.is_none() || other.1 == bounds));
        // A proof is about the index after it has wrapped, which only an int's sums can do here.
        let may_differ = bounds.is_some() || (ty == Type::INT && !index.operands.is_empty());
        if may_differ && !is_tested && self.indices.len() <= MOST_TESTS {
            self.indices.push((index.clone(), bounds));
        }
        self.is_worthwhile |= bounds.is_some() || ty == Type::FLOAT;
        *guard = Expr {
            check: Check::Proven,
            ..index.guarded(Guard::Index { array, dimension, base: IndexBase::Zero }, span)
        };
    }
}
