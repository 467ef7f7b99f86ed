//! What one loop may change: the effect analysis, summed over its condition, body and step.

use super::{EffectAnalysis, VarSet};
use crate::ir::{Expr, Loop, Node, Op, Program, StmtKind, Storage, Type, VarId};
use rustc_hash::{FxHashMap, FxHashSet};

pub struct LoopEffects<'a> {
    analysis: &'a EffectAnalysis<'a>,
    /// How many statements set each local that has no other name.
    stores: FxHashMap<VarId, usize>,
    declared: FxHashSet<VarId>,
    /// Named whole as a place, other than by such a statement.
    address_taken: FxHashSet<VarId>,
    /// All else that is written.
    others: VarSet,
}

fn is_unaliased_number(program: &Program, var: VarId) -> bool {
    let var = &program[var];
    var.is_private() && var.ty.is_number() && var.layout.storage == Storage::Direct
}

impl EffectAnalysis<'_> {
    pub fn of_loop(&self, program: &Program, repeat: &Loop) -> LoopEffects<'_> {
        let mut effects = LoopEffects {
            analysis: self,
            stores: FxHashMap::default(),
            declared: FxHashSet::default(),
            address_taken: FxHashSet::default(),
            others: VarSet::default(),
        };
        let mut counted = None::<&Expr>;
        repeat.walk_pass(&mut |node| {
            match node {
                Node::Statement(stmt) => match &stmt.kind {
                    StmtKind::Assign { target, .. } => {
                        if let Some(var) = target.var()
                            && is_unaliased_number(program, var)
                        {
                            *effects.stores.entry(var).or_default() += 1;
                            counted = Some(target);
                            return;
                        }
                    }
                    &StmtKind::Declare { var, .. } => drop(effects.declared.insert(var)),
                    _ => {}
                },
                Node::Expression(expr) => {
                    if let Op::Place(var) | Op::Take(var) = expr.op
                        && expr.operands.is_empty()
                        && !counted.is_some_and(|target| std::ptr::eq(target, expr))
                    {
                        effects.address_taken.insert(var);
                    }
                }
            }
            self.add_writes(program, node, &mut effects.others);
        });
        effects
    }
}

impl LoopEffects<'_> {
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
            && !self.analysis.is_changed_by(program, var, &self.others)
    }

    pub fn has_fixed_length(&self, program: &Program, array: VarId) -> bool {
        !matches!(program[array].ty, Type::List(_))
            || !(self.address_taken.contains(&array) || program[array].is_nonlocal())
    }
}
