//! Dead argument elimination for the length that is passed beside an array.
//!
//! ```text
//! before: int first(int v[], int v_len) { return v[0]; }     (with no check left on v[0])
//! after:  int first(int v[]) { return v[0]; }
//! ```

use super::{Notes, Reason};
use crate::ir::{
    Check, Expr, Extent, FunctionId, Guard, Node, Op, Program, Stmt, StmtKind, Type, VarId,
};
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Default)]
struct Uses {
    /// The arrays whose length is asked for directly.
    asked: Vec<VarId>,
    /// For each array parameter, the arrays that are passed to it.
    arguments_of: FxHashMap<VarId, Vec<VarId>>,
}

impl Uses {
    fn add(&mut self, program: &Program, node: Node) {
        match node {
            Node::Statement(Stmt { kind: StmtKind::Assign { value, .. }, .. })
                if value.ty.has_elements() && program.target.checks_faults =>
            {
                self.asked.extend(value.var())
            }
            Node::Statement(_) => {}
            Node::Expression(expr) => match expr.op {
                Op::Length(array) => self.asked.push(array),
                Op::Guard(Guard::Index { array, dimension: 0, .. })
                    if expr.check == Check::Needed =>
                {
                    self.asked.push(array)
                }
                Op::Copy => self.asked.extend(expr.operands[0].var()),
                Op::Call(callee) => self.add_call(program, callee, &expr.operands),
                _ => {}
            },
        }
    }

    fn add_call(&mut self, program: &Program, callee: FunctionId, arguments: &[Expr]) {
        for (&parameter, argument) in program[callee].parameters.iter().zip(arguments) {
            if is_array(program, parameter) {
                self.arguments_of.entry(parameter).or_default().extend(argument.var());
            }
        }
    }
}

fn is_array(program: &Program, var: VarId) -> bool {
    matches!(program[var].ty, Type::Array(..))
}

pub fn drop_unused(program: &mut Program, notes: &mut Notes) {
    let mut uses = Uses::default();
    program
        .functions
        .iter()
        .for_each(|function| function.body.walk(&mut |node| uses.add(program, node)));
    let Uses { asked: mut pending, mut arguments_of } = uses;
    let parameters = program.functions.iter().flat_map(|function| &function.parameters);
    let parameters: Vec<VarId> =
        parameters.copied().filter(|&var| is_array(program, var)).collect();
    // A local array may have borrowed a parameter's length as its own.
    let extents =
        program.vars.iter().filter(|var| !var.is_parameter()).flat_map(|var| &var.layout.extents);
    let borrowed: FxHashSet<VarId> = extents.filter_map(|extent| extent.variable()).collect();
    pending.extend(parameters.iter().filter(|&&array| match program[array].layout.extents[..] {
        [Extent::Variable(length), ..] => borrowed.contains(&length),
        _ => false,
    }));

    for size in program.vars.iter().filter_map(|var| var.layout.written_as.as_ref()) {
        size.visit(&mut |node| pending.extend(node.named_var()));
    }
    let mut needed = FxHashSet::default();
    while let Some(array) = pending.pop() {
        if needed.insert(array) {
            pending.extend(arguments_of.remove(&array).unwrap_or_default());
        }
    }
    for array in parameters {
        if needed.contains(&array) {
            notes.add(Reason::LengthParameter, program[array].span, &[program.var_name(array)]);
        } else {
            program[array].layout.extents[0] = Extent::Unused;
        }
    }
}
