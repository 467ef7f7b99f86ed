//! Rewrites the IR until it maps one to one onto C. Each pass does one thing, and records in
//! [`Notes`] why it changed what it changed.

mod calls;
mod checks;
mod effects;
mod fold;
mod frees;
mod globals;
mod lengths;
mod lift;
mod loops;
mod mentions;
mod notes;
mod order;
mod parameters;
mod range;
mod stack;
mod storage;
mod survey;
mod value_result;

pub use notes::{Notes, Reason};

use crate::Checks;
use crate::ir::{Block, FunctionId, Mode, Node, Program, Role, VarId};
use crate::source::Source;
use crate::workers::Workers;
use effects::{Analysis, Faults};
use rustc_hash::FxHashSet;

/// Where it can, each function goes through several passes while it is in the processor's cache.
pub fn run(
    program: &mut Program,
    source: &Source,
    checks: Checks,
    workers: Workers,
    notes: &mut Notes,
) {
    lift::capture_variables(program, notes);
    globals::initialise_in_entry(program);
    let survey::Survey { sites, deeds, last_store } = survey::of(program, workers);
    let graph = calls::CallGraph::of(program, sites);
    let mut analysis = Analysis::of(program, &graph, &deeds, last_store, source);
    parameters::choose_passing(program, &graph, &mut analysis, notes);
    let mut steady_counters = FxHashSet::default();
    storage::lay_out(
        program,
        &graph,
        &mut analysis,
        notes,
        |program, id, body, analysis, notes| {
            loops::lower_counting(program, id, body, analysis, notes, &mut steady_counters)
        },
    );

    let settle = |program: &Program, id, body: &mut Block| {
        settle_checks(program, id, body, &analysis, &steady_counters, checks, notes.fork())
    };
    let mut bodies = program.take_bodies();
    let each = program.function_ids().zip(&mut bodies);
    let settled: Vec<_> = workers.map(each, |(id, body)| settle(program, id, body)).collect();
    program.functions.iter_mut().zip(bodies).for_each(|(function, body)| function.body = body);
    let (mut faults, mut shrinking) = (Vec::new(), FxHashSet::default());
    for (id, settled) in program.function_ids().zip(settled) {
        faults.push(settled.faults);
        shrinking.extend(settled.shrinks.then_some(id));
        notes.append(settled.notes);
    }

    if program.vars.iter().any(|var| var.role == Role::Parameter(Mode::ValueResult)) {
        program.rewrite_bodies(|program, id, body| {
            value_result::copy_where_it_shows(program, id, body, &analysis, notes);
            faults[id.index()] = analysis.faults_in(program, body);
        });
    }
    analysis.spread_faults(&graph, faults.into_iter());
    stack::guard_recursion(program, &graph, &shrinking, checks, notes);
    let mut length_uses = lengths::Uses::default();
    program.rewrite_bodies(|program, id, body| {
        order::fix_evaluation_order(program, id, body, &analysis, notes);
        frees::place(program, id, body, notes);
        let mut seen = mentions::Seen::default();
        body.walk(&mut |node| {
            length_uses.add(program, node);
            if let Node::Expression(expr) = node {
                seen.add(program, expr);
            }
        });
        seen.record(program, id);
    });
    lengths::drop_unused(program, length_uses, notes);
}

struct Settled {
    /// The function's calls to itself are known to come to an end.
    shrinks: bool,
    faults: Faults,
    notes: Notes,
}

/// Decides which checks remain. It adds no variable, so it can work on many functions at once.
fn settle_checks(
    program: &Program,
    id: FunctionId,
    body: &mut Block,
    analysis: &Analysis,
    steady_counters: &FxHashSet<VarId>,
    checks: Checks,
    mut notes: Notes,
) -> Settled {
    body.visit_mut(&mut |node| {
        checks::apply_level(program, node, checks);
        fold::troublesome_constant(program, node, &mut notes);
    });
    let shrinks = range::drop_proven_checks(program, id, body, analysis);
    loops::stop_at_wrap(program, body, steady_counters, checks, &mut notes);
    checks::explain(program, body, &mut notes);
    Settled { shrinks, faults: analysis.faults_in(program, body), notes }
}
