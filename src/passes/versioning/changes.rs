//! What one loop may change.

use crate::effects::direct::does_io;
use crate::effects::{EffectAnalysis, VarSet};
use crate::ir::{Expr, Loop, Node, Op, Program, Stmt, StmtKind, Storage, Test, Type, VarId};
use rustc_hash::{FxHashMap, FxHashSet};

pub struct Changes<'a> {
    effects: &'a EffectAnalysis<'a>,
    /// How many statements set each local that has no other name.
    stores: FxHashMap<VarId, usize>,
    declared: FxHashSet<VarId>,
    /// Named whole as a place, other than by such a statement.
    address_taken: FxHashSet<VarId>,
    /// All else that is written.
    others: VarSet,
}

pub fn has_loop(stmt: &Stmt) -> bool {
    stmt.any_statement(&|stmt| matches!(stmt.kind, StmtKind::Loop(_)))
}

fn is_unaliased_number(program: &Program, var: VarId) -> bool {
    let var = &program[var];
    var.is_private() && var.ty.is_number() && var.layout.storage == Storage::Direct
}

impl<'a> Changes<'a> {
    /// `None` for a loop that is not innermost, or whose time goes to memory, input or output.
    pub fn of(
        program: &Program,
        effects: &'a EffectAnalysis,
        repeat: &Loop,
    ) -> Option<Changes<'a>> {
        let mut changes = Changes {
            effects,
            stores: FxHashMap::default(),
            declared: FxHashSet::default(),
            address_taken: FxHashSet::default(),
            others: VarSet::default(),
        };
        if repeat.test != Test::BeforeEachPass || repeat.body.statements.iter().any(has_loop) {
            return None;
        }
        let (mut is_suitable, mut target) = (true, None::<&Expr>);
        let mut meet = |node| {
            is_suitable &= !does_io(node);
            match node {
                Node::Statement(stmt) => match &stmt.kind {
                    StmtKind::Assign { target: place, .. }
                        if place.var().is_some_and(|var| is_unaliased_number(program, var)) =>
                    {
                        if let Some(var) = place.var() {
                            *changes.stores.entry(var).or_default() += 1;
                        }
                        target = Some(place);
                        return;
                    }
                    &StmtKind::Declare { var, .. } => {
                        is_suitable &=
                            !program[var].ty.has_elements() && !program[var].is_nonlocal();
                        changes.declared.insert(var);
                    }
                    _ => {}
                },
                Node::Expression(expr) => match expr.op {
                    Op::Sequence(_) => is_suitable = false,
                    Op::Place(var) | Op::Take(var)
                        if expr.operands.is_empty()
                            && !target.is_some_and(|target| std::ptr::eq(target, expr)) =>
                    {
                        changes.address_taken.insert(var);
                    }
                    _ => {}
                },
            }
            effects.add_writes(program, node, &mut changes.others);
        };
        repeat.condition.walk(&mut meet);
        repeat.body.statements.iter().chain(&repeat.step).for_each(|stmt| stmt.walk(&mut meet));
        is_suitable.then_some(changes)
    }

    /// How many statements of the loop set `var`, if nothing else can.
    pub fn stores(&self, program: &Program, var: VarId) -> Option<usize> {
        (is_unaliased_number(program, var) && !self.address_taken.contains(&var))
            .then(|| self.stores.get(&var).copied().unwrap_or(0))
    }

    pub fn is_declared(&self, var: VarId) -> bool {
        self.declared.contains(&var)
    }

    pub fn is_invariant(&self, program: &Program, var: VarId) -> bool {
        !self.is_declared(var)
            && !self.stores.contains_key(&var)
            && !self.effects.is_changed_by(program, var, &self.others)
    }

    pub fn has_fixed_length(&self, program: &Program, array: VarId) -> bool {
        !matches!(program[array].ty, Type::List(_))
            || !(self.address_taken.contains(&array) || program[array].is_nonlocal())
    }
}
