//! Recognises a loop that counts, however it was written.

use super::known::Affine;
use super::{Facts, may_leave};
use crate::ir::{BinaryOp, Bound, Direction, Ending, Expr, Op, Stmt, StmtKind, VarId};

pub struct Counting<'a> {
    pub counter: VarId,
    pub first: Option<&'a Expr>,
    pub limit: &'a Expr,
    bound: Bound,
    /// The way that the condition expects the counter to go.
    pub direction: Direction,
    pub step: f64,
    /// What runs before the step.
    pub body: &'a [Stmt],
}

/// The variable that a statement gives a value, and that value.
pub fn store(stmt: &Stmt) -> Option<(VarId, &Expr)> {
    match &stmt.kind {
        StmtKind::Declare { var, value, .. } => Some((*var, value.as_ref()?)),
        StmtKind::Assign { target, value, .. } => Some((target.whole_var()?, value)),
        _ => None,
    }
}

/// What a statement adds to `counter`.
pub fn step_of(facts: &Facts, stmt: &Stmt, counter: VarId) -> Option<f64> {
    let (_, value) = store(stmt).filter(|store| store.0 == counter)?;
    let [from, amount] = &value.operands[..] else { return None };
    let amount = facts.number(amount).filter(|_| from.whole_var() == Some(counter))?;
    match value.op {
        Op::Binary(BinaryOp::Add) => Some(amount),
        Op::Binary(BinaryOp::Subtract) => Some(-amount),
        _ => None,
    }
}

impl<'a> Counting<'a> {
    /// `before` is what runs ahead of `stmt` in its block.
    pub fn of(facts: &Facts, before: &'a [Stmt], stmt: &'a Stmt) -> Option<Counting<'a>> {
        let (counting, start, end) = match &stmt.kind {
            StmtKind::Count(count) => {
                let bound = match count.ending {
                    Ending::Fixed => Bound::Excluded,
                    Ending::Moving(bound) => bound,
                    Ending::Condition => return None,
                };
                let (counter, step) = (count.counter.whole_var()?, facts.number(&count.step)?);
                let direction = if step < 0.0 { Direction::Down } else { Direction::Up };
                let (limit, body) = (&count.limit, &count.body.statements[..]);
                (
                    Counting { counter, first: None, limit, bound, direction, step, body },
                    &count.start,
                    count.body.span.after(),
                )
            }
            StmtKind::Loop(repeat) => {
                let (bound, direction) = match repeat.condition.op {
                    Op::Binary(BinaryOp::Less) => (Bound::Excluded, Direction::Up),
                    Op::Binary(BinaryOp::LessEqual) => (Bound::Included, Direction::Up),
                    Op::Binary(BinaryOp::Greater) => (Bound::Excluded, Direction::Down),
                    Op::Binary(BinaryOp::GreaterEqual) => (Bound::Included, Direction::Down),
                    _ => return None,
                };
                let (counter, limit) =
                    (repeat.condition.operands[0].whole_var()?, &repeat.condition.operands[1]);
                let statements = &repeat.body.statements[..];
                let (update, body, end) = match &repeat.step[..] {
                    [update] => (update, statements, repeat.body.span.after()),
                    _ => {
                        let last = statements.iter().rposition(|stmt| !stmt.is_trivia())?;
                        (&statements[last], &statements[..last], statements[last].span.before())
                    }
                };
                let step = step_of(facts, update, counter)?;
                (
                    Counting { counter, first: None, limit, bound, direction, step, body },
                    &repeat.start,
                    end,
                )
            }
            _ => return None,
        };
        let Counting { counter, body, .. } = counting;
        // The last statement may be a loop, whose own span is only its keyword.
        let whole = body.first().map(|first| first.span.to(end));
        if whole.is_some_and(|whole| facts.is_written_in(counter, whole))
            || !facts.program[counter].is_private()
        {
            return None;
        }
        let sets_counter = |earlier: &'a Stmt| {
            let (_, value) = store(earlier).filter(|store| store.0 == counter)?;
            let is_kept = !start.is_empty()
                || !facts.is_written_in(counter, earlier.span.after().to(stmt.span.before()));
            is_kept.then_some(value)
        };
        let first = if start.is_empty() { before } else { start }
            .iter()
            .rev()
            .take(8)
            .find_map(sets_counter);
        Some(Counting { first, ..counting })
    }

    /// How many statements at the start of the body cannot leave it.
    pub fn straight(&self) -> usize {
        self.body.iter().take_while(|stmt| !may_leave(std::slice::from_ref(stmt))).count()
    }

    pub fn steps_away(&self) -> bool {
        (self.step < 0.0) == (self.direction == Direction::Up) && self.step != 0.0
    }

    /// How far the limit is from the first value, in the loop's direction.
    pub fn distance(&self, facts: &Facts) -> Option<f64> {
        let ahead = facts.affine(self.limit)?.minus(facts.affine(self.first?)?)?;
        Some(if self.direction == Direction::Up { ahead } else { -ahead })
    }

    pub fn never_runs(&self, facts: &Facts) -> bool {
        self.distance(facts).is_some_and(|distance| {
            distance < 0.0 || (distance == 0.0 && self.bound == Bound::Excluded)
        })
    }

    /// The counter on the last pass.
    pub fn last(&self, facts: &Facts) -> Option<Affine> {
        let limit = facts.lasting(self.limit, self.limit.span.start)?;
        let is_by_one = self.step.abs() == 1.0 && !self.steps_away();
        is_by_one.then(|| limit.plus(if self.bound == Bound::Excluded { -self.step } else { 0.0 }))
    }
}
