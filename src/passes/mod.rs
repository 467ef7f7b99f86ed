//! Rewrites the IR until it maps one to one onto C. Each pass does one thing, and records in
//! [`Notes`] why it changed what it changed.

mod calls;
mod checks;
mod copies;
mod defaults;
mod effects;
mod fold;
mod frees;
mod globals;
mod lengths;
mod lift;
mod loops;
mod notes;
mod order;
mod ordinary;
mod parameters;
mod range;
mod remainder;
mod stack;
mod storage;
mod survey;
mod tidy;
mod value_result;

pub use notes::{Argument, Notes, Reason};

use crate::ir::Program;
use crate::options::{CKind, Checks, Options, Purpose};
use crate::source::Source;

pub fn run(
    program: &mut Program,
    source: &Source,
    options: &Options,
    purpose: Purpose,
    notes: &mut Notes,
) {
    program.c_kind = options.c_kind;
    // The plain C drops its checks last, so that its notes can tell which of them mattered.
    let level = if options.c_kind == CKind::Plain { Checks::Safe } else { options.checks };
    lift::capture_variables(program, notes);
    globals::initialise_in_entry(program);
    remainder::use_operator(program, level, notes);
    defaults::find_those_that_show(program);
    ordinary::mark_shown_values(program);
    let survey::Survey { sites, deeds, last_store } = survey::of(program);
    let graph = &calls::CallGraph::of(program, sites);
    let effects = &mut effects::Analysis::of(program, graph, &deeds, last_store, source);
    parameters::choose_passing(program, graph, effects, notes);
    storage::lay_out(program, graph, effects, notes);
    let steady_counters = loops::lower_counting(program, effects, notes);
    checks::apply_level(program, level);
    fold::troublesome_constants(program, notes);
    let finite_recursions = range::drop_proven_checks(program, effects);
    if purpose == Purpose::Building
        && level == Checks::Safe
        && !options.debug
        && !program.is_plain()
    {
        copies::add_unchecked_loops(program, effects);
    }
    loops::stop_at_wrap(program, &steady_counters, level, notes);
    tidy::unsave_steady_indices(program, effects);
    checks::explain(program, notes);
    checks::drop_for_plain(program);
    value_result::copy_where_it_shows(program, effects, notes);
    effects.find_faults(program);
    stack::guard_recursion(program, graph, &finite_recursions, level, notes);
    order::fix_evaluation_order(program, effects, notes);
    tidy::read_in_declarations(program);
    frees::place(program, notes);
    lengths::drop_unused(program, notes);
}
