//! Rewrites the checker's IR until it maps one to one onto C, in four phases.
//!
//! Each phase below says what it needs and what it leaves true, and in a debug build `validate`
//! checks that after it. A pass does one thing, and records in [`Notes`] why it changed something.

mod checks;
mod code_points;
mod defaults;
mod enumerators;
mod fixed_lists;
mod fold;
mod frees;
mod globals;
mod lengths;
mod lift;
mod literal_results;
mod loops;
mod matrices;
mod narrowing;
mod notes;
mod order;
mod parameters;
mod peephole;
mod range;
mod remainder;
mod stack;
mod storage;
mod validate;
mod value_flags;
mod value_result;
mod versioning;

pub use notes::{Argument, Notes, Reason};

use crate::effects::EffectAnalysis;
use crate::ir::{Program, Target, VarId};
use crate::options::{Checks, Options, Purpose};
use crate::source::Source;
use rustc_hash::FxHashSet;

use validate::{Phase, validate};

pub fn run(
    program: &mut Program,
    source: &Source,
    options: &Options,
    purpose: Purpose,
    notes: &mut Notes,
) {
    program.target = Target::of(options.c_kind, program.alphabet);
    // A target with no checks drops them last, so that its notes can tell which of them mattered.
    let level = if program.target.checks_faults { options.checks } else { Checks::Safe };
    let is_for_speed = purpose == Purpose::Building && !options.debug;

    normalise(program, level, notes);
    validate(program, Phase::Normalised);
    let effects = &mut EffectAnalysis::of(program, source);
    let counters = lay_out(program, effects, notes);
    validate(program, Phase::LaidOut);
    settle_checks(program, effects, &counters, level, is_for_speed, notes);
    validate(program, Phase::ChecksSettled);
    sequence(program, effects, notes);
    validate(program, Phase::Sequenced);
}

/// Needs the checker's IR. Afterwards no function names another's local, other than through a
/// struct of captures, and all code is in functions.
fn normalise(program: &mut Program, level: Checks, notes: &mut Notes) {
    lift::capture_variables(program, notes);
    globals::initialise_in_entry(program);
    fixed_lists::make_arrays(program);
    peephole::sink_list_declarations(program);
    remainder::use_operator(program, level, notes);
    defaults::mark_read_before_write(program);
    code_points::simplify(program);
    value_flags::mark_printable(program);
    literal_results::borrow(program);
}

/// Needs the effects of the normalised program. Afterwards each variable has its storage, each
/// array its extents, and each loop is one of C's. Gives the loops' induction variables.
fn lay_out(
    program: &mut Program,
    effects: &mut EffectAnalysis,
    notes: &mut Notes,
) -> FxHashSet<VarId> {
    let graph = effects.graph();
    parameters::choose_passing(program, &graph, effects, notes);
    storage::lay_out(program, &graph, effects, notes);
    matrices::fix_widths(program, &graph, notes);
    loops::lower_counting(program, effects, notes)
}

/// Needs the extents. Afterwards an operation is marked `Check::Needed` only if the C tests it,
/// and each function that may go deep has its stack check.
fn settle_checks(
    program: &mut Program,
    effects: &EffectAnalysis,
    counters: &FxHashSet<VarId>,
    level: Checks,
    is_for_speed: bool,
    notes: &mut Notes,
) {
    checks::apply_level(program, level);
    fold::fold_constants(program, notes);
    let finite_recursions = range::drop_proven_checks(program, effects);
    if is_for_speed && level == Checks::Safe && program.target.checks_faults {
        versioning::version_loops(program, effects);
    }
    loops::guard_against_wrapping(program, counters, level, notes);
    peephole::inline_invariant_indices(program, effects);
    checks::explain(program, notes);
    if !program.target.checks_faults {
        checks::waive_all(program);
    }
    stack::guard_recursion(program, &effects.graph(), &finite_recursions, level, notes);
}

/// Needs to know what can fault. Afterwards C may evaluate each statement's operands in any
/// order, no expression holds a statement, and all memory is freed on every path.
fn sequence(program: &mut Program, effects: &mut EffectAnalysis, notes: &mut Notes) {
    value_result::add_observable_copies(program, effects, notes);
    effects.find_faults(program);
    order::fix_evaluation_order(program, effects, notes);
    peephole::read_in_declarations(program);
    frees::place(program, notes);
    lengths::drop_unused(program, notes);
    if !program.target.checks_faults {
        narrowing::narrow_whole_floats(program, notes);
    }
    enumerators::name_sizes(program);
    peephole::drop_dead_defaults(program);
}
