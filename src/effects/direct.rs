//! What each function does by itself, apart from its calls: one walk, from which the rest starts.

use crate::ir::{Effect, Expr, FunctionId, Guard, Node, Op, Program, Stmt, StmtKind, Type, VarId};
use crate::source::Span;

pub struct CallSite {
    pub callee: FunctionId,
    pub span: Span,
    /// Each parameter that is given a variable or element, and that variable.
    pub shared: Vec<(VarId, VarId)>,
}

/// What a function does itself, apart from its calls.
#[derive(Default)]
pub struct DirectEffects {
    pub nonlocals_read: Vec<VarId>,
    pub nonlocals_stored: Vec<VarId>,
    pub does_io: bool,
    pub lends_text: bool,
    /// It has a loop that does not count.
    pub may_loop_for_ever: bool,
}

/// Adds to `stores` each place that the function stores into. Global initialisers count as part
/// of the entry point.
pub fn summarise(
    program: &Program,
    function: FunctionId,
    stores: &mut Vec<(VarId, Span)>,
) -> (Vec<CallSite>, DirectEffects) {
    let (mut sites, mut direct) = (Vec::new(), DirectEffects::default());
    let is_nonlocal = |var: &VarId| program[*var].is_nonlocal();
    let mut meet = |node: Node| {
        direct.does_io |= does_io(node);
        direct.nonlocals_read.extend(read_var(program, node).filter(is_nonlocal));
        if let Some(place) = stored_place(node)
            && let Some(var) = place.var()
        {
            stores.push((var, place.span));
            if is_nonlocal(&var) {
                direct.nonlocals_stored.push(var);
            }
        }
        match node {
            Node::Statement(Stmt { kind: StmtKind::Loop(repeat), .. }) => {
                direct.may_loop_for_ever |= repeat.step.is_empty()
            }
            Node::Expression(call @ Expr { op: Op::Call(callee), .. }) => {
                let shared = shared_variables(program, call).collect();
                sites.push(CallSite { callee: *callee, span: call.span, shared });
            }
            Node::Expression(expr) => {
                direct.lends_text |= expr.is_lent_text() || expr.overwrites_lent_text()
            }
            Node::Statement(_) => {}
        }
    };
    if program.entry == Some(function) {
        program.globals().for_each(|stmt| stmt.walk(&mut meet));
    }
    program[function].body.walk(&mut meet);
    (sites, direct)
}

/// For a call, each parameter that is given a variable or element, and that variable.
pub fn shared_variables(program: &Program, call: &Expr) -> impl Iterator<Item = (VarId, VarId)> {
    let parameters =
        if let Op::Call(callee) = call.op { &program[callee].parameters[..] } else { &[] };
    parameters.iter().zip(&call.operands).filter_map(|(&parameter, argument)| match argument.op {
        Op::Place(var) => Some((parameter, var)),
        _ => None,
    })
}

pub fn does_io(node: Node) -> bool {
    match node {
        Node::Statement(stmt) => matches!(stmt.kind, StmtKind::Output(_)),
        Node::Expression(expr) => match expr.op {
            Op::Builtin(builtin) => matches!(builtin.info().effect, Effect::Input | Effect::Output),
            _ => false,
        },
    }
}

/// The variable that a node reads directly. Checking an index reads a list's length.
pub fn read_var(program: &Program, node: Node) -> Option<VarId> {
    let Node::Expression(expr) = node else { return None };
    match expr.op {
        Op::Load(var) | Op::Take(var) => Some(var),
        Op::Guard(Guard::Index { array, .. }) => {
            matches!(program[array].ty, Type::List(_)).then_some(array)
        }
        _ => None,
    }
}

/// The place that a node stores into directly.
pub fn stored_place(node: Node<'_>) -> Option<&Expr> {
    match node {
        Node::Statement(Stmt {
            kind: StmtKind::Assign { target, .. } | StmtKind::Append { target, .. },
            ..
        }) => Some(target),
        Node::Statement(Stmt { kind: StmtKind::Count(count), .. }) => Some(&count.counter),
        Node::Expression(Expr { op: Op::Builtin(builtin), operands, .. })
            if builtin.info().effect == Effect::Store =>
        {
            operands.first()
        }
        _ => None,
    }
}
