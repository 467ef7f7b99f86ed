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
use crate::ir::{Mode, Program, Role};
use crate::source::Source;
use rustc_hash::FxHashSet;

pub fn run(program: &mut Program, source: &Source, checks: Checks, notes: &mut Notes) {
    lift::capture_variables(program, notes);
    globals::initialise_in_entry(program);
    let survey::Survey { sites, deeds, last_store } = survey::of(program);
    let graph = calls::CallGraph::of(program, sites);
    let mut analysis = effects::Analysis::of(program, &graph, &deeds, last_store, source);
    parameters::choose_passing(program, &graph, &mut analysis, notes);
    storage::lay_out(program, &graph, &mut analysis, notes);

    // Each function goes through several passes at once, while it is in the processor's cache.
    let has_value_results =
        program.vars.iter().any(|var| var.role == Role::Parameter(Mode::ValueResult));
    let mut shrinking = FxHashSet::default();
    program.rewrite_bodies(|program, function, body| {
        let steady_counters = loops::lower_counting(program, function, body, &mut analysis, notes);
        body.visit_mut(&mut |node| {
            checks::apply_level(program, node, checks);
            fold::troublesome_constant(program, node, notes);
        });
        shrinking.extend(
            range::drop_proven_checks(program, function, body, &analysis).then_some(function),
        );
        loops::stop_at_wrap(program, body, &steady_counters, checks, notes);
        checks::explain(program, body, notes);
        if has_value_results {
            value_result::copy_where_it_shows(program, function, body, &analysis, notes);
        }
        analysis.add_faults(program, function, body);
    });
    analysis.spread_faults(&graph);
    stack::guard_recursion(program, &graph, &shrinking, checks, notes);
    program.rewrite_bodies(|program, function, body| {
        order::fix_evaluation_order(program, function, body, &analysis, notes);
        frees::place(program, function, body, notes);
    });
    lengths::drop_unused(program, notes);
}
