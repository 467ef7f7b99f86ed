//! Makes an ordinary array of an entry point's list that keeps one constant length, and is only
//! indexed or printed.
//!
//! ```text
//! before: long_list v = new_long_list(8); v.items[i] = 1; free(v.items);
//! after:  long long v[8] = {0}; v[i] = 1;
//! ```

use crate::ir::constant::{Constant, literal_value};
use crate::ir::{Builtin, Expr, Node, Op, Program, Scalar, Stmt, StmtKind, Type, VarId};
use rustc_hash::{FxHashMap, FxHashSet};

/// The array is on the stack, where the list's elements were on the heap.
const LONGEST: i64 = 100;

pub fn make_arrays(program: &mut Program) {
    if !program.target.has_variable_length_arrays {
        return;
    }
    // For each list that may become an array: its uses as a whole, less those that print it.
    let mut whole_uses = FxHashMap::<VarId, isize>::default();
    let mut called = FxHashSet::default();
    for function in &program.functions {
        function.body.walk(&mut |node| match node {
            Node::Statement(Stmt {
                kind: StmtKind::Declare { var, sizes, value: None }, ..
            }) if is_small_list(program, *var, sizes) => {
                whole_uses.insert(*var, 0);
            }
            Node::Statement(Stmt { kind: StmtKind::Output(parts), .. }) => {
                for var in parts.iter().filter_map(printed_list) {
                    whole_uses.entry(var).and_modify(|uses| *uses -= 1);
                }
            }
            Node::Expression(Expr {
                op: Op::Load(var) | Op::Place(var) | Op::Take(var),
                operands,
                ..
            }) if operands.is_empty() => {
                whole_uses.entry(*var).and_modify(|uses| *uses += 1);
            }
            Node::Expression(Expr { op: Op::Call(callee), .. }) => {
                called.insert(Some(*callee));
            }
            _ => {}
        });
    }
    // In a function that is called, the array could take room at every level of a recursion.
    whole_uses.retain(|&var, uses| *uses == 0 && !called.contains(&program[var].owner));
    let as_array = |ty: Type| ty.scalar().map_or(ty, |scalar| Type::Array(scalar, 1));
    for &var in whole_uses.keys() {
        program[var].ty = as_array(program[var].ty);
    }
    for function in program.functions.iter_mut().filter(|_| !whole_uses.is_empty()) {
        function.body.visit_mut(&mut |node| {
            if node.whole_var().is_some_and(|var| whole_uses.contains_key(&var)) {
                node.ty = as_array(node.ty);
            }
        });
    }
}

fn is_small_list(program: &Program, var: VarId, sizes: &[Expr]) -> bool {
    matches!(program[var].ty, Type::List(scalar) if scalar != Scalar::Text)
        && program[var].is_private()
        && matches!(sizes.first().and_then(literal_value), Some(Constant::Int(1..=LONGEST)))
}

fn printed_list(part: &Expr) -> Option<VarId> {
    if part.op == Op::Builtin(Builtin::ListText) { part.operands[0].whole_var() } else { None }
}
