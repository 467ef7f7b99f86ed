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
mod value_result;

pub use notes::{Notes, Reason};

use crate::Checks;
use crate::ir::Program;
use crate::source::Source;

pub fn run(program: &mut Program, source: &Source, checks: Checks, notes: &mut Notes) {
    lift::capture_variables(program, notes);
    globals::initialise_in_entry(program);
    let graph = calls::CallGraph::of(program);
    let mut analysis = effects::Analysis::of(program, &graph, source);
    parameters::choose_passing(program, &graph, &mut analysis, notes);
    storage::lay_out(program, &graph, &mut analysis, notes);
    let steady_counters = loops::lower_counting(program, &mut analysis, notes);
    checks::apply_level(program, checks);
    let shrinking = range::drop_proven_checks(program, &analysis);
    loops::stop_at_wrap(program, &steady_counters, checks, notes);
    fold::troublesome_constants(program, notes);
    checks::explain(program, notes);
    stack::guard_recursion(program, &graph, &shrinking, checks, notes);
    value_result::copy_where_it_shows(program, &analysis, notes);
    analysis.find_faults(program, &graph);
    order::fix_evaluation_order(program, &analysis, notes);
    frees::place(program, notes);
    lengths::drop_unused(program, notes);
}
