//! Branches and loops whose conditions or steps need statements, for which C has no room there.

use super::Orderer;
use crate::ir::{Block, Branch, Expr, Loop, Origin, Part, Stmt, StmtKind, Test, Type, flow};
use crate::passes::Reason;
use crate::source::Span;

/// C compilers nest each `else if` in the one before, and Microsoft's stops at 128 levels.
const DEEPEST_BRANCHES: usize = 100;
/// However deep it stands, a chain of this many stays whole.
const SHORTEST_PIECE: usize = 3;
/// A loop's step is copied to each `continue` while the copies have at most this many nodes.
const MOST_COPIED_NODES: usize = 200;
/// A chain in more pieces than this is linked by a flag rather than by nesting.
const MOST_NESTED_PIECES: usize = 3;

/// Branches that C can chain, with what runs before the first and after the last.
struct Piece {
    before: Vec<Stmt>,
    branches: Vec<Branch>,
    after: Vec<Stmt>,
}

impl Piece {
    fn into_statements(mut self, otherwise: Option<Block>) -> Vec<Stmt> {
        let span = self.branches[0].span;
        self.before.push(StmtKind::If { branches: self.branches, otherwise }.at(span));
        self.before.extend(self.after);
        self.before
    }
}

impl Orderer<'_> {
    /// What must run before a condition, and what frees its temporaries.
    fn condition(&mut self, condition: &mut Expr) -> (Vec<Stmt>, Vec<Stmt>) {
        let mut before = Vec::new();
        let ((), after) =
            self.with_cleanup(condition.span, |orderer| orderer.value(condition, &mut before));
        (before, after)
    }

    pub(super) fn branches(
        &mut self,
        mut branches: Vec<Branch>,
        mut otherwise: Option<Block>,
        span: Span,
        out: &mut Vec<Stmt>,
    ) {
        let (outer, count) = (self.branch_depth, branches.len());
        let room = DEEPEST_BRANCHES.saturating_sub(outer).max(SHORTEST_PIECE);
        // The pieces of a chain that is cut leave half of the room to what is inside them.
        let longest = if count <= room { room } else { (room / 2).max(SHORTEST_PIECE) };
        let inside = |orderer: &mut Self, position: usize, block: &mut Block| {
            orderer.branch_depth = outer + longest.min(position + 1);
            orderer.statements(&mut block.statements);
            orderer.branch_depth = outer;
        };
        if count <= room
            && branches.iter().all(|branch| self.are_order_independent([&branch.condition]))
        {
            let blocks = branches.iter_mut().map(|branch| &mut branch.body).chain(&mut otherwise);
            blocks.enumerate().for_each(|(position, block)| inside(self, position, block));
            let span = branches[0].span;
            return out.push(StmtKind::If { branches, otherwise }.at(span));
        }
        let mut pieces: Vec<Piece> = Vec::new();
        for (position, mut branch) in branches.into_iter().enumerate() {
            let (before, after) = self.condition(&mut branch.condition);
            inside(self, position, &mut branch.body);
            match pieces.last_mut() {
                Some(piece) if before.is_empty() && piece.branches.len() < longest => {
                    piece.branches.push(branch)
                }
                _ => pieces.push(Piece { before, branches: vec![branch], after }),
            }
        }
        otherwise.iter_mut().for_each(|block| inside(self, count, block));
        if pieces.len() <= MOST_NESTED_PIECES && count <= room {
            let nested = pieces.into_iter().rev().fold(otherwise, |otherwise, piece| {
                let span = piece.branches[0].span;
                Some(Block::generated(piece.into_statements(otherwise), span))
            });
            return out.extend(nested.into_iter().flat_map(|block| block.statements));
        }
        let undecided = Expr::boolean(true, span);
        let flag = self.temporary("is_undecided", Some(undecided.clone()), &undecided, out);
        let last = pieces.len() - 1;
        for (position, piece) in pieces.into_iter().enumerate() {
            let span = piece.branches[0].span;
            let set = |value| {
                Stmt::assign(self.program.place(flag, span), Expr::boolean(value, span), span)
            };
            let none_taken = if position == last {
                otherwise.take()
            } else {
                Some(Block::generated(vec![set(true)], span))
            };
            let statements =
                std::iter::once(set(false)).chain(piece.into_statements(none_taken)).collect();
            out.push(Stmt::when(self.program.load(flag, span), statements, span));
        }
    }

    pub(super) fn repeat(&mut self, mut repeat: Loop, span: Span, out: &mut Vec<Stmt>) {
        self.statements(&mut repeat.start);
        self.statements(&mut repeat.step);
        self.statements(&mut repeat.body.statements);
        let (mut test, cleanup) = self.condition(&mut repeat.condition);
        let has_long_step =
            !matches!(&repeat.step[..], [] | [_] if repeat.step.iter().all(is_scalar_assignment));
        let steps_first = has_long_step && copied_nodes(&repeat) > MOST_COPIED_NODES;
        if !test.is_empty() || steps_first {
            self.notes.add(Reason::LoopWithStatements, span, &[]);
            let condition = std::mem::replace(&mut repeat.condition, Expr::boolean(true, span));
            let at = condition.span;
            test.push(Stmt::when(condition.negated(), vec![StmtKind::Break.at(at)], at));
            test.extend(cleanup);
        }
        let tests_last = repeat.test == Test::AfterEachPass && !test.is_empty();
        if tests_last {
            repeat.step = std::mem::take(&mut test);
            repeat.test = Test::BeforeEachPass;
        }
        if steps_first {
            self.notes.add(Reason::StepFirst, span, &[]);
            let flag =
                self.program.add_temporary("has_started", Type::BOOL, span, Some(self.function));
            repeat.start.push(Stmt::declare(flag, None, span));
            let set = Stmt::assign(self.program.place(flag, span), Expr::boolean(true, span), span);
            let step = std::mem::replace(&mut repeat.step, vec![set]);
            test.insert(0, Stmt::when(self.program.load(flag, span), step, span));
        } else if has_long_step || tests_last {
            let step = std::mem::take(&mut repeat.step);
            run_before_continue(&mut repeat.body.statements, &step);
            if flow::can_finish(&repeat.body.statements) {
                repeat.body.statements.extend(step);
            }
        }
        repeat.body.statements.splice(0..0, test);

        // The head of a `for` takes one assignment, or declarations of one plain type.
        let declared = |stmt: &Stmt| match stmt.kind {
            StmtKind::Declare { var, .. } => Some(&self.program[var]),
            _ => None,
        };
        let in_head = match repeat.start.last() {
            Some(last) if is_scalar_assignment(last) => 1,
            last => {
                let ty = last
                    .and_then(declared)
                    .map(|var| var.ty)
                    .filter(|ty| ty.is_trivially_copyable());
                repeat
                    .start
                    .iter()
                    .rev()
                    .take_while(|stmt| declared(stmt).is_some_and(|var| Some(var.ty) == ty))
                    .count()
            }
        };
        let mut statements: Vec<Stmt> =
            repeat.start.drain(..repeat.start.len() - in_head).collect();
        let needs_scope =
            statements.iter().filter_map(declared).any(|var| var.origin == Origin::Author);
        let end = repeat.body.end();
        statements.push(StmtKind::Loop(Box::new(repeat)).at(span));
        if needs_scope {
            out.push(StmtKind::Block(Block { statements, span: span.to(end) }).at(span));
        } else {
            out.extend(statements);
        }
    }
}

fn is_scalar_assignment(stmt: &Stmt) -> bool {
    matches!(&stmt.kind, StmtKind::Assign { target, .. } if target.ty.is_trivially_copyable())
}

/// The size of the copies of a loop's step that its `continue`s would need.
fn copied_nodes(repeat: &Loop) -> usize {
    fn continues(statements: &[Stmt]) -> usize {
        let mut count = 0;
        for stmt in statements.iter().filter(|stmt| !matches!(stmt.kind, StmtKind::Loop(_))) {
            count += usize::from(matches!(stmt.kind, StmtKind::Continue));
            stmt.parts(&mut |part| {
                if let Part::Statements(inner) = part {
                    count += continues(inner);
                }
            });
        }
        count
    }
    let mut nodes = 0;
    repeat.step.iter().for_each(|stmt| stmt.walk(&mut |_| nodes += 1));
    nodes * continues(&repeat.body.statements)
}

fn run_before_continue(statements: &mut Vec<Stmt>, step: &[Stmt]) {
    let mut step_here = step;
    for mut stmt in std::mem::take(statements) {
        match stmt.kind {
            // A second `continue` in one block is never reached.
            StmtKind::Continue => statements.extend_from_slice(std::mem::take(&mut step_here)),
            StmtKind::Loop(_) => {}
            _ => stmt.nested_mut(&mut |inner| run_before_continue(inner, step)),
        }
        statements.push(stmt);
    }
}
