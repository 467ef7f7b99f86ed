//! Lets a constant size an array or label a case by name, which in C takes an `enum`.
//!
//! ```text
//! before: const int size = 5; int v[5];
//! after:  enum { size = 5 }; int v[size];
//! ```

use crate::ir::constant::Constant;
use crate::ir::{Check, Expr, Item, Node, Op, Program, Stmt, StmtKind, Storage, Type, VarId};
use rustc_hash::FxHashSet;

/// `storage` has left each constant size in its array's `named_sizes`. This keeps those whose
/// variables can all be enumerators, which have no address.
pub fn name_sizes(program: &mut Program) {
    let (mut addressed, mut labels) = (FxHashSet::default(), Vec::new());
    for function in &program.functions {
        function.body.walk(&mut |node| match node {
            Node::Expression(&Expr { op: Op::Place(var), .. }) => drop(addressed.insert(var)),
            Node::Statement(Stmt { kind: StmtKind::Switch(switch), .. }) => {
                labels.extend(switch.cases.iter().filter_map(|case| case.label.as_ref()?.var()))
            }
            _ => {}
        });
    }
    labels.into_iter().for_each(|var| program[var].layout.storage = Storage::Enumerator);
    let can_be_named = |program: &Program, var: VarId| {
        let is_free = !program[var].is_captured && !addressed.contains(&var);
        is_free && program[var].ty == Type::INT && program[var].layout.constant.is_some()
    };
    for array in program.var_ids() {
        let mut sizes = std::mem::take(&mut program[array].layout.named_sizes);
        for size in &mut sizes {
            let mut vars = Vec::new();
            size.iter().for_each(|size| size.visit(&mut |node| vars.extend(node.named_var())));
            let is_named = !vars.is_empty() && vars.iter().all(|&var| can_be_named(program, var));
            if !is_named
                || program[array].is_captured
                || !size.iter().all(|size| fits(program, size))
            {
                *size = None;
                continue;
            }
            size.iter_mut().for_each(|size| size.visit_mut(&mut |node| node.check = Check::Proven));
            vars.into_iter().for_each(|var| program[var].layout.storage = Storage::Enumerator);
        }
        program[array].layout.named_sizes = sizes;
    }
    let mut items = std::mem::take(&mut program.items);
    for item in &mut items {
        if let Item::Statement(stmt) = item {
            fold_values(program, stmt);
        }
    }
    program.items = items;
    program.rewrite_bodies(|program, _, body| {
        body.statements.iter_mut().for_each(|stmt| fold_values(program, stmt))
    });
}

/// Whether it is simple arithmetic in which nothing can overflow.
fn fits(program: &Program, size: &Expr) -> bool {
    let is_large = |node: &Expr| !matches!(program.constant(node), Some(Constant::Int(0..0x8000)));
    size.is_simple_arithmetic()
        && (size.operands.is_empty() || !size.any(&mut |node| is_large(node)))
}

/// An enumerator's value must be a constant in C's eyes too.
fn fold_values(program: &Program, stmt: &mut Stmt) {
    stmt.nested_mut(&mut |inner| inner.iter_mut().for_each(|stmt| fold_values(program, stmt)));
    if let StmtKind::Declare { var, value: Some(value), .. } = &mut stmt.kind
        && program[*var].layout.storage == Storage::Enumerator
        && let Some(constant) = program[*var].layout.constant
    {
        *value = constant.to_expr(Type::INT, value.span);
    }
}
