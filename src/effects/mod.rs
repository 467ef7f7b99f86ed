//! Who reads, writes or aliases each variable, and what each function prints and can fault on.
//!
//! This is the one such analysis. The lints, the corrections and the machine ask it about the IR
//! as the checker leaves it, and the passes about theirs. `direct` looks at each function alone,
//! and the results then spread over the call graph, callees first.

mod aliases;
pub mod call_graph;
pub mod direct;
mod loops;
mod set;
mod writers;

pub use loops::LoopEffects;
pub use set::{Effects, FaultKind, Faults, VarSet};

use crate::ir::{
    BinaryOp, Check, Expr, Fallibility, FunctionId, Guard, Mode, Node, Op, Overflow, Program, Role,
    StmtKind, Type, UnaryOp, VarId,
};
use crate::source::{Source, Span};
use call_graph::CallGraph;
use direct::{DirectEffects, does_io, read_var, shared_variables, stored_place};
use rustc_hash::FxHashMap;
use std::rc::Rc;
use writers::Writers;

pub struct EffectAnalysis<'a> {
    source: &'a Source,
    /// Every store, and every call that writes a variable through a parameter, in order.
    write_sites: Vec<(VarId, Span)>,
    /// For each variable, the last of those.
    last_write: Vec<Option<Span>>,
    aliases: FxHashMap<VarId, VarSet>,
    /// What a call does besides using its arguments.
    summaries: Vec<Effects>,
    graph: Rc<CallGraph>,
    writers: Writers,
    /// For each function, whether a call may turn a number into text.
    lends_text: Vec<bool>,
}

impl<'a> EffectAnalysis<'a> {
    pub fn of(program: &Program, source: &'a Source) -> EffectAnalysis<'a> {
        let mut write_sites = Vec::new();
        let each =
            program.function_ids().map(|id| direct::summarise(program, id, &mut write_sites));
        let (sites, direct): (_, Vec<DirectEffects>) = each.unzip();
        let graph = Rc::new(CallGraph::of(program, sites));
        let last_write = spread_writes(program, &graph, &mut write_sites);
        let aliases = aliases::find(program, &graph);
        let mut lends_text: Vec<bool> = direct.iter().map(|direct| direct.lends_text).collect();
        graph.accumulate(&mut lends_text, |total, more| *total |= more);
        let (summaries, writers) = (Vec::new(), Writers::default());
        let analysis = EffectAnalysis {
            source,
            write_sites,
            last_write,
            aliases,
            summaries,
            graph: graph.clone(),
            writers,
            lends_text,
        };
        let mut writers = Writers::default();
        let mut summaries = vec![Effects::default(); program.functions.len()];
        for ((id, direct), summary) in program.function_ids().zip(direct).zip(&mut summaries) {
            summary.does_io = direct.does_io;
            summary.may_not_return = graph.is_recursive(id) || direct.may_loop_for_ever;
            let shared = graph.sites(id).iter().flat_map(|site| &site.shared);
            let shared = shared.filter(|pair| program[pair.1].is_nonlocal());
            for &var in direct.nonlocals_read.iter().chain(shared.clone().map(|pair| &pair.1)) {
                analysis.add_read(program, var, &mut summary.reads);
            }
            let through_calls =
                shared.filter(|pair| analysis.is_written(pair.0)).map(|pair| &pair.1);
            for &var in direct.nonlocals_stored.iter().chain(through_calls) {
                analysis.insert_with_aliases(program, var, &mut summary.writes);
                writers.add(var, id);
            }
        }
        graph.accumulate(&mut summaries, Effects::extend);
        EffectAnalysis { summaries, writers, ..analysis }
    }

    pub fn graph(&self) -> Rc<CallGraph> {
        self.graph.clone()
    }

    /// The first place in the source, from `offset` on, where `var` may be written under its own name.
    pub fn next_write(&self, var: VarId, offset: u32) -> Option<Span> {
        let at = self.write_sites.partition_point(|site| (site.0, site.1.start) < (var, offset));
        self.write_sites.get(at).filter(|site| site.0 == var).map(|site| site.1)
    }

    /// Whether a call does nothing but compute its result.
    pub fn is_pure(&self, program: &Program, function: FunctionId) -> bool {
        let writes_argument = |&parameter: &VarId| {
            self.is_written(parameter) && program[parameter].role != Role::Parameter(Mode::Copy)
        };
        let summary = self.summary(function);
        !summary.does_io
            && summary.writes.is_empty()
            && !program[function].parameters.iter().any(writes_argument)
    }

    /// Whether `target = value` only adds to the end of the string `target`.
    pub fn is_append(&self, program: &Program, target: &Expr, value: &Expr) -> bool {
        let (Op::Join, [first, rest @ ..]) = (&value.op, &value.operands[..]) else { return false };
        if !first.same_as(target) {
            return false;
        }
        let reads = self.of_expr(program, first).reads;
        !rest.iter().any(|part| self.writes_any(program, part, &reads))
    }

    pub fn lends_text(&self, function: FunctionId) -> bool {
        self.lends_text[function.index()]
    }

    /// Whether evaluating `expr` may write any of `vars`, however many others it writes.
    fn writes_any(&self, program: &Program, expr: &Expr, vars: &VarSet) -> bool {
        // A captured parameter is written under its own name, which says nothing of its aliases.
        let is_global_or_local =
            |var: VarId| program[var].is_global() || !program[var].is_nonlocal();
        let can_ask = vars.is_exact() && vars.listed().all(is_global_or_local);
        let mut found = false;
        expr.walk(&mut |node| {
            let mut writes = VarSet::default();
            self.add_writes(program, node, &mut writes);
            found = found
                || writes.meets(vars)
                    && match node {
                        Node::Expression(call @ &Expr { op: Op::Call(callee), .. })
                            if can_ask && program[callee].parent.is_none() =>
                        {
                            let is_shared = |(parameter, var)| {
                                self.is_written(parameter) && self.is_changed_by(program, var, vars)
                            };
                            shared_variables(program, call).any(is_shared)
                                || vars
                                    .listed()
                                    .any(|var| self.writers.includes(&self.graph, var, callee))
                        }
                        _ => true,
                    };
        });
        found
    }

    /// Finds where each function can fault, once it is settled which checks remain.
    pub fn find_faults(&mut self, program: &Program) {
        for id in program.function_ids() {
            let mut faults = Faults::None;
            for stmt in &program[id].body.statements {
                if faults != Faults::Various {
                    stmt.walk(&mut |node| faults = faults.or(self.own_faults(program, node)));
                }
            }
            self.summaries[id.index()].faults = faults;
        }
        self.graph.accumulate(&mut self.summaries, |total, more| {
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
        if let Node::Expression(call @ Expr { op: Op::Call(callee), .. }) = node {
            self.add_writes_of_call(program, *callee, call, writes);
        } else if let Some(var) = stored_place(node).and_then(Expr::var) {
            self.insert_with_aliases(program, var, writes);
        }
    }

    fn add_writes_of_call(
        &self,
        program: &Program,
        callee: FunctionId,
        call: &Expr,
        writes: &mut VarSet,
    ) {
        writes.extend(&self.summary(callee).writes);
        for (parameter, var) in shared_variables(program, call) {
            if self.is_written(parameter) {
                self.insert_with_aliases(program, var, writes);
            }
        }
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

    fn add_read(&self, program: &Program, var: VarId, reads: &mut VarSet) {
        if self.is_written(var) || self.aliases.contains_key(&var) {
            self.insert_with_aliases(program, var, reads);
        }
    }

    /// A place is not accessed where it is named, but by the call or store that it is given to.
    fn add(&self, program: &Program, node: Node, effects: &mut Effects) {
        effects.does_io |= does_io(node);
        effects.faults = effects.faults.or(self.own_faults(program, node));
        self.add_writes(program, node, &mut effects.writes);
        let mut read = |var: VarId| self.add_read(program, var, &mut effects.reads);
        if let Node::Expression(call @ Expr { op: Op::Call(callee), .. }) = node {
            shared_variables(program, call).for_each(|(_, var)| read(var));
            effects.extend(self.summary(*callee));
        } else if let Some(var) = read_var(program, node) {
            read(var);
        }
    }

    pub fn own_faults(&self, program: &Program, node: Node) -> Faults {
        let at = |span: Span, kind| Faults::At(self.source.line(span.start), kind);
        let expr = match node {
            Node::Expression(expr) if expr.check != Check::Needed => return Faults::None,
            Node::Expression(expr) => expr,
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
            Op::Builtin(builtin) if builtin.info().fault == Fallibility::Never => Faults::None,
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

/// Adds to `sites` each call that shares a variable with a parameter that is written, and gives
/// each variable's last write.
fn spread_writes(
    program: &Program,
    graph: &CallGraph,
    sites: &mut Vec<(VarId, Span)>,
) -> Vec<Option<Span>> {
    let mut shared_with: FxHashMap<VarId, Vec<(VarId, Span)>> = FxHashMap::default();
    for site in graph.all_sites() {
        for &(parameter, var) in &site.shared {
            shared_with.entry(parameter).or_default().push((var, site.span));
        }
    }
    let (mut last_write, mut next) = (vec![None; program.vars.len()], 0);
    while let Some(&(var, span)) = sites.get(next) {
        if last_write[var.index()].is_none() {
            sites.extend(shared_with.remove(&var).unwrap_or_default());
        }
        last_write[var.index()] = last_write[var.index()].max(Some(span));
        next += 1;
    }
    sites.sort_unstable();
    last_write
}
