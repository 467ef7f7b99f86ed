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

pub use notes::{Argument, Notes, Reason};

use crate::ir::Program;
use crate::options::Checks;
use crate::source::Source;

pub fn run(program: &mut Program, source: &Source, level: Checks, notes: &mut Notes) {
    lift::capture_variables(program, notes);
    globals::initialise_in_entry(program);
    let survey::Survey { sites, deeds, last_store } = survey::of(program);
    let graph = &calls::CallGraph::of(program, sites);
    let effects = &mut effects::Analysis::of(program, graph, &deeds, last_store, source);
    parameters::choose_passing(program, graph, effects, notes);
    storage::lay_out(program, graph, effects, notes);
    let steady_counters = loops::lower_counting(program, effects, notes);
    checks::apply_level(program, level);
    fold::troublesome_constants(program, notes);
    let finite_recursions = range::drop_proven_checks(program, effects);
    loops::stop_at_wrap(program, &steady_counters, level, notes);
    checks::explain(program, notes);
    value_result::copy_where_it_shows(program, effects, notes);
    effects.find_faults(program);
    stack::guard_recursion(program, graph, &finite_recursions, level, notes);
    order::fix_evaluation_order(program, effects, notes);
    frees::place(program, notes);
    lengths::drop_unused(program, notes);
}
