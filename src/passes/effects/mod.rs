//! Finds what each function reads, writes, prints and can fault on, through calls and aliases.

mod aliases;
mod set;

pub use set::{Effects, FaultKind, Faults, VarSet};

use super::calls::CallGraph;
use crate::ir::{
    BinaryOp, Block, Builtin, Check, Expr, FunctionId, Guard, Node, Op, Overflow, Program, Stmt,
    StmtKind, Type, UnaryOp, VarId,
};
use crate::source::{Source, Span};
use rustc_hash::FxHashMap;

pub struct Analysis<'a> {
    source: &'a Source,
    /// For each variable, where the source last writes it, apart from its declaration.
    last_write: Vec<Option<Span>>,
    aliases: FxHashMap<VarId, VarSet>,
    /// What a call does besides using its arguments.
    summaries: Vec<Effects>,
}

impl<'a> Analysis<'a> {
    pub fn of(program: &Program, graph: &CallGraph, source: &'a Source) -> Analysis<'a> {
        let (last_write, aliases) = (find_writes(program), aliases::find(program, graph));
        let mut analysis = Analysis { source, last_write, aliases, summaries: Vec::new() };
        let mut summaries = vec![Effects::default(); program.functions.len()];
        for (id, summary) in program.function_ids().zip(&mut summaries) {
            summary.may_not_return = graph.is_recursive(id);
            for stmt in &program[id].body.statements {
                stmt.walk(&mut |node| {
                    summary.does_io |= does_io(node);
                    summary.may_not_return |= matches!(node, Node::Statement(Stmt { kind: StmtKind::Loop(repeat), .. }) if repeat.step.is_empty());
                    analysis.accesses(program, node, &mut |var, access| match access {
                        _ if !program[var].is_global() => {}
                        Access::Read => summary.reads.insert(var, program),
                        Access::Write => summary.writes.insert(var, program),
                    });
                });
            }
        }
        graph.accumulate(&mut summaries, Effects::extend);
        analysis.summaries = summaries;
        analysis
    }

    /// Adds a function's own faults to its summary, once it is settled which checks remain.
    pub fn add_faults(&mut self, program: &Program, function: FunctionId, body: &Block) {
        let mut faults = Faults::None;
        for stmt in &body.statements {
            if faults != Faults::Various {
                stmt.walk(&mut |node| faults = faults.or(self.own_faults(program, node)));
            }
        }
        self.summaries[function.index()].faults = faults;
    }

    /// Adds to each function's faults those of the functions that it calls.
    pub fn spread_faults(&mut self, graph: &CallGraph) {
        graph.accumulate(&mut self.summaries, |total, more| {
            total.faults = total.faults.or(more.faults)
        });
    }

    /// Variables that later passes add count as written.
    pub fn is_written(&self, var: VarId) -> bool {
        self.last_write.get(var.index()).is_none_or(Option::is_some)
    }

    /// For a new variable that keeps its first value.
    pub fn add_unwritten(&mut self, var: VarId) {
        self.last_write.resize(var.index(), Some(Span { start: u32::MAX, end: u32::MAX }));
        self.last_write.push(None);
    }

    /// Whether a local, declared before `place`, keeps its value for the rest of that block.
    pub fn is_settled_at(&self, var: VarId, place: Span) -> bool {
        self.last_write
            .get(var.index())
            .is_some_and(|last| last.is_none_or(|last| last.start < place.start))
    }

    pub fn aliases(&self, parameter: VarId) -> Option<&VarSet> {
        self.aliases.get(&parameter)
    }

    /// For a parameter that turned out to be a plain value.
    pub fn forget_aliases(&mut self, parameter: VarId) {
        self.aliases.remove(&parameter);
    }

    pub fn summary(&self, function: FunctionId) -> &Effects {
        &self.summaries[function.index()]
    }

    pub fn of_expr(&self, program: &Program, expr: &Expr) -> Effects {
        let mut effects = Effects::default();
        expr.walk(&mut |node| self.add(program, node, &mut effects));
        effects
    }

    /// What an operation does itself, apart from evaluating its operands.
    pub fn of_operation(&self, program: &Program, expr: &Expr) -> Effects {
        let mut effects = Effects::default();
        self.add(program, Node::Expression(expr), &mut effects);
        effects
    }

    /// Adds the variables that one node writes.
    pub fn add_writes(&self, program: &Program, node: Node, writes: &mut VarSet) {
        if let Node::Expression(Expr { op: Op::Call(callee), .. }) = node {
            writes.extend(&self.summary(*callee).writes);
        }
        self.writes(program, node, &mut |var| self.insert_with_aliases(program, var, writes));
    }

    pub fn insert_with_aliases(&self, program: &Program, var: VarId, set: &mut VarSet) {
        set.insert(var, program);
        if let Some(aliases) = self.aliases.get(&var) {
            set.extend(aliases);
        }
    }

    /// Whether a write to `writes` may change what `var` holds.
    pub fn is_changed_by(&self, program: &Program, var: VarId, writes: &VarSet) -> bool {
        let aliases = self.aliases.get(&var);
        (self.is_written(var) || aliases.is_some())
            && (writes.contains(var, program)
                || aliases.is_some_and(|aliases| aliases.meets(writes)))
    }

    fn add(&self, program: &Program, node: Node, effects: &mut Effects) {
        if let Node::Expression(Expr { op: Op::Call(callee), .. }) = node {
            effects.extend(self.summary(*callee));
        }
        effects.does_io |= does_io(node);
        effects.faults = effects.faults.or(self.own_faults(program, node));
        self.accesses(program, node, &mut |var, access| {
            self.insert_with_aliases(
                program,
                var,
                if access == Access::Read { &mut effects.reads } else { &mut effects.writes },
            );
        });
    }

    /// A place is not accessed where it is named, but by the call or store that it is given to.
    fn accesses(&self, program: &Program, node: Node, meet: &mut impl FnMut(VarId, Access)) {
        self.writes(program, node, &mut |var| meet(var, Access::Write));
        let Node::Expression(expr) = node else { return };
        let mut read = |var: VarId| {
            if self.is_written(var) || self.aliases.contains_key(&var) {
                meet(var, Access::Read);
            }
        };
        match expr.op {
            Op::Load(var) | Op::Take(var) => read(var),
            Op::Guard(Guard::Index { array, .. }) if matches!(program[array].ty, Type::List(_)) => {
                read(array)
            }
            Op::Call(_) => expr
                .operands
                .iter()
                .filter(|operand| matches!(operand.op, Op::Place(_)))
                .filter_map(Expr::var)
                .for_each(read),
            _ => {}
        }
    }

    fn writes(&self, program: &Program, node: Node, meet: &mut impl FnMut(VarId)) {
        if let Node::Expression(Expr { op: Op::Call(callee), operands, .. }) = node {
            for (&parameter, argument) in program[*callee].parameters.iter().zip(operands) {
                if let (Op::Place(var), true) = (&argument.op, self.is_written(parameter)) {
                    meet(*var);
                }
            }
        } else if let Some(var) = stored_place(node).and_then(Expr::var) {
            meet(var);
        }
    }

    pub fn own_faults(&self, program: &Program, node: Node) -> Faults {
        let at = |span: Span, kind| Faults::At(self.source.line(span.start), kind);
        let expr = match node {
            Node::Expression(expr) if expr.check == Check::Needed => expr,
            Node::Expression(_) => return Faults::None,
            Node::Statement(stmt) => {
                return match &stmt.kind {
                    StmtKind::Declare { var, .. }
                        if program[*var].ty.has_elements() && program[*var].owns_memory() =>
                    {
                        Faults::Various
                    }
                    StmtKind::Assign { target, .. } if matches!(target.ty, Type::Array(..)) => {
                        Faults::Various
                    }
                    StmtKind::MissingReturn => at(stmt.span, FaultKind::Other),
                    _ => Faults::None,
                };
            }
        };
        let may_overflow = program.overflow == Overflow::Tolerated;
        match expr.op {
            Op::Guard(Guard::Index { .. }) => at(expr.span, FaultKind::Index),
            Op::Guard(_) => at(expr.span, FaultKind::Arithmetic),
            Op::Builtin(Builtin::Split | Builtin::ListText | Builtin::Pad) => Faults::None,
            Op::Builtin(_) => at(expr.span, FaultKind::Other),
            _ if !expr.ty.is_integer() => Faults::None,
            Op::Binary(op)
                if op.is_division()
                    || op == BinaryOp::Power
                    || (op.is_arithmetic() && may_overflow) =>
            {
                at(expr.span, FaultKind::Arithmetic)
            }
            Op::Unary(UnaryOp::Negate) if may_overflow => at(expr.span, FaultKind::Arithmetic),
            _ => Faults::None,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Access {
    Read,
    Write,
}

fn does_io(node: Node) -> bool {
    match node {
        Node::Statement(stmt) => matches!(stmt.kind, StmtKind::Output(_)),
        Node::Expression(expr) => matches!(
            expr.op,
            Op::Builtin(Builtin::Read(_) | Builtin::ReadLine | Builtin::PrintWrapped)
        ),
    }
}

/// The place that a node stores into directly.
fn stored_place(node: Node<'_>) -> Option<&Expr> {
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

/// A variable is written where it is stored into, or shared with a parameter that is written.
fn find_writes(program: &Program) -> Vec<Option<Span>> {
    let mut pending: Vec<(VarId, Span)> = Vec::new();
    let mut shared_with: FxHashMap<VarId, Vec<(VarId, Span)>> = FxHashMap::default();
    for stmt in program.functions.iter().flat_map(|function| &function.body.statements) {
        stmt.walk(&mut |node| {
            pending.extend(stored_place(node).and_then(|place| Some((place.var()?, place.span))));
            let Node::Expression(Expr { op: Op::Call(callee), operands, span, .. }) = node else {
                return;
            };
            for (&parameter, argument) in program[*callee].parameters.iter().zip(operands) {
                if let Op::Place(var) = argument.op {
                    shared_with.entry(parameter).or_default().push((var, *span));
                }
            }
        });
    }
    let mut last_write = vec![None; program.vars.len()];
    while let Some((var, span)) = pending.pop() {
        if last_write[var.index()].is_none() && program[var].is_parameter() {
            pending.extend(shared_with.remove(&var).unwrap_or_default());
        }
        last_write[var.index()] = last_write[var.index()].max(Some(span));
    }
    last_write
}
