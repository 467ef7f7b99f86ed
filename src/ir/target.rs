//! What the C that is being made has, and what it leaves to the student.

use super::Alphabet;
use crate::options::CKind;

/// Passes and lowering ask for the one trait that they depend on, never for the kind of C.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Target {
    /// Indices, divisors, sizes and the stack are checked, and a fault reports its line.
    pub checks_faults: bool,
    /// Wrapping, NaN and the exit status are the language's, even where C needs a helper for that.
    pub has_exact_arithmetic: bool,
    /// A string is a `char[256]`, rather than a struct that owns memory on the heap.
    pub has_string_buffers: bool,
    /// Every local array is on the stack, whatever its size.
    pub has_variable_length_arrays: bool,
    /// A character is a plain `char`, whose sign depends on the system.
    pub has_signed_char: bool,
    /// A character is an `int`, which holds a code point.
    pub has_wide_char: bool,
    /// Input goes through `scanf`, rather than through helpers that check it.
    pub reads_with_scanf: bool,
    /// Functions and globals are `static`.
    pub has_internal_linkage: bool,
    /// The entry point frees what the globals hold.
    pub frees_globals: bool,
    /// The few helpers stand before the program, under names with no prefix.
    pub has_helpers_first: bool,
}

impl Target {
    pub const EXACT: Target = Target {
        checks_faults: true,
        has_exact_arithmetic: true,
        has_string_buffers: false,
        has_variable_length_arrays: false,
        has_signed_char: false,
        has_wide_char: false,
        reads_with_scanf: false,
        has_internal_linkage: true,
        frees_globals: true,
        has_helpers_first: false,
    };

    pub const PLAIN: Target = Target {
        checks_faults: false,
        has_exact_arithmetic: false,
        has_string_buffers: true,
        has_variable_length_arrays: true,
        has_signed_char: true,
        has_wide_char: false,
        reads_with_scanf: true,
        has_internal_linkage: false,
        frees_globals: false,
        has_helpers_first: true,
    };

    pub fn of(kind: CKind, alphabet: Alphabet) -> Target {
        match kind {
            CKind::Exact => {
                Target { has_wide_char: alphabet == Alphabet::Unicode, ..Target::EXACT }
            }
            CKind::Plain => Target::PLAIN,
        }
    }
}

impl Default for Target {
    fn default() -> Target {
        Target::EXACT
    }
}
