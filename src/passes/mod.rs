//! Rewrites the IR until it maps one to one onto C. Each pass does one thing, and records in
//! [`Notes`] why it changed what it changed.

mod checks;
mod defaults;
mod fold;
mod frees;
mod globals;
mod lengths;
mod lift;
mod loops;
mod notes;
mod order;
mod parameters;
mod peephole;
mod range;
mod remainder;
mod stack;
mod storage;
mod value_flags;
mod value_result;
mod versioning;

pub use notes::{Argument, Notes, Reason};

use crate::effects::{self, call_graph, direct};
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
    defaults::mark_read_before_write(program);
    value_flags::mark_printable(program);
    let direct::Survey { sites, direct, last_store } = direct::of(program);
    let graph = &call_graph::CallGraph::of(program, sites);
    let effects = &mut effects::EffectAnalysis::of(program, graph, &direct, last_store, source);
    parameters::choose_passing(program, graph, effects, notes);
    storage::lay_out(program, graph, effects, notes);
    let induction_variables = loops::lower_counting(program, effects, notes);
    checks::apply_level(program, level);
    fold::fold_constants(program, notes);
    let finite_recursions = range::drop_proven_checks(program, effects);
    if purpose == Purpose::Building
        && level == Checks::Safe
        && !options.debug
        && !program.is_plain()
    {
        versioning::version_loops(program, effects);
    }
    loops::guard_against_wrapping(program, &induction_variables, level, notes);
    peephole::inline_invariant_indices(program, effects);
    checks::explain(program, notes);
    checks::drop_for_plain(program);
    value_result::add_observable_copies(program, effects, notes);
    effects.find_faults(program);
    stack::guard_recursion(program, graph, &finite_recursions, level, notes);
    order::fix_evaluation_order(program, effects, notes);
    peephole::read_in_declarations(program);
    frees::place(program, notes);
    lengths::drop_unused(program, notes);
}
