//! Which parameters must really be shared, so that the others can live in a register.

use crate::ir::{Expr, Item, Mode, Node, Op, Program, Role, Stmt, VarId};
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Default)]
pub struct Sharing {
    written: FxHashSet<VarId>,
    /// Parameters that hold the address of their argument.
    by_address: FxHashSet<VarId>,
    /// Variables that may have a second name.
    aliased: FxHashSet<VarId>,
}

type Edges = FxHashMap<VarId, Vec<VarId>>;

fn spread(set: &mut FxHashSet<VarId>, edges: &Edges) {
    let mut waiting: Vec<VarId> = set.iter().copied().collect();
    while let Some(var) = waiting.pop() {
        waiting.extend(edges.get(&var).into_iter().flatten().filter(|&&next| set.insert(next)));
    }
}

/// How often each variable is named in a call's arguments in a way that could change it.
pub fn mentions(call: &Expr) -> FxHashMap<VarId, usize> {
    let mut counts = FxHashMap::default();
    call.visit(&mut |node| {
        if let Op::Place(var) = node.op {
            *counts.entry(var).or_default() += 1;
        }
    });
    counts
}

impl Sharing {
    /// With `keeps_all`, every parameter is shared as the language says, for a student to see.
    pub fn of(program: &Program, keeps_all: bool) -> Sharing {
        let mut sharing = Sharing::default();
        let (mut to_argument, mut to_parameter) = (Edges::default(), Edges::default());
        let mut arguments = FxHashSet::<*const Expr>::default();
        let mut learn = |stmt: &Stmt, owner| {
            stmt.walk(&mut |node| {
                let Node::Expression(expr) = node else { return };
                sharing.aliased.extend(
                    expr.named_var()
                        .filter(|&var| program[var].is_global() || program[var].owner != owner),
                );
                match expr.op {
                    Op::Place(var) if !arguments.contains(&std::ptr::from_ref(expr)) => {
                        sharing.written.extend([var])
                    }
                    Op::Call(callee) => {
                        let counts = mentions(expr);
                        for (&parameter, argument) in
                            program[callee].parameters.iter().zip(&expr.operands)
                        {
                            let Op::Place(var) = argument.op else { continue };
                            arguments.insert(argument);
                            to_argument.entry(parameter).or_default().push(var);
                            to_parameter.entry(var).or_default().push(parameter);
                            sharing.aliased.extend(
                                (counts[&var] > 1 || !argument.operands.is_empty())
                                    .then_some(parameter),
                            );
                        }
                    }
                    _ => {}
                }
            })
        };
        for item in &program.items {
            match item {
                Item::Statement(stmt) => learn(stmt, None),
                Item::Function(id) => {
                    program[*id].body.statements.iter().for_each(|stmt| learn(stmt, Some(*id)))
                }
                Item::Signature(..) => {}
            }
        }
        spread(&mut sharing.written, &to_argument);
        spread(&mut sharing.aliased, &to_parameter);
        let is_shared = |&var: &VarId| {
            matches!(program[var].role, Role::Parameter(mode) if mode != Mode::Copy)
                && (keeps_all || sharing.is_written(var) || sharing.is_aliased(var))
        };
        sharing.by_address = program.var_ids().filter(is_shared).collect();
        sharing
    }

    pub fn is_written(&self, var: VarId) -> bool {
        self.written.contains(&var)
    }

    pub fn is_aliased(&self, var: VarId) -> bool {
        self.aliased.contains(&var)
    }

    pub fn is_by_address(&self, var: VarId) -> bool {
        self.by_address.contains(&var)
    }
}
