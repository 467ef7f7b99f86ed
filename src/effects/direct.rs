//! One look at every function, for all that the whole-program analyses start from.

use crate::ir::{
    Block, Builtin, Expr, FunctionId, Guard, Node, Op, Program, Stmt, StmtKind, Type, VarId,
};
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

pub struct Survey {
    /// Indexed by the caller.
    pub sites: Vec<Vec<CallSite>>,
    /// Indexed by function.
    pub direct: Vec<DirectEffects>,
    /// For each variable, where the source last stores into it, apart from its declaration.
    pub last_store: Vec<Option<Span>>,
}

pub fn of(program: &Program) -> Survey {
    let mut last_store = vec![None; program.vars.len()];
    let looks = program
        .functions
        .iter()
        .map(|function| summarise(program, &function.body, &mut last_store));
    let (sites, direct) = looks.unzip();
    Survey { sites, direct, last_store }
}

fn summarise(
    program: &Program,
    body: &Block,
    last_store: &mut [Option<Span>],
) -> (Vec<CallSite>, DirectEffects) {
    let (mut sites, mut direct) = (Vec::new(), DirectEffects::default());
    let is_nonlocal = |var: &VarId| program[*var].is_nonlocal();
    let mut meet = |node: Node| {
        direct.does_io |= does_io(node);
        direct.nonlocals_read.extend(read_var(program, node).filter(is_nonlocal));
        if let Some(place) = stored_place(node)
            && let Some(var) = place.var()
        {
            last_store[var.index()] = last_store[var.index()].max(Some(place.span));
            direct.nonlocals_stored.extend(Some(var).filter(is_nonlocal));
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
                direct.lends_text |=
                    expr.is_lent_text() || expr.op == Op::Builtin(Builtin::ListText)
            }
            _ => {}
        }
    };
    body.walk(&mut meet);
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
        Node::Expression(expr) => matches!(
            expr.op,
            Op::Builtin(Builtin::Read(_) | Builtin::ReadLine | Builtin::PrintWrapped)
        ),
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
        Node::Expression(Expr { op: Op::Builtin(Builtin::FillRow), operands, .. }) => {
            operands.first()
        }
        _ => None,
    }
}
