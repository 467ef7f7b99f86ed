//! What a search for a repair gives.

use super::trial::Repaired;
use crate::diagnostics::Diagnostic;

/// How to report a mistake.
pub struct Finding {
    pub diagnostic: Diagnostic,
    /// The positions of the diagnostics that its repair removes. There are none without a repair.
    pub removed: Vec<usize>,
}

impl Finding {
    pub fn of(diagnostic: Diagnostic, outcome: Repaired) -> Finding {
        Finding { diagnostic, removed: outcome.removed }
    }
}
