//! Moves the globals' initialisers to the start of the entry point, where they run in order.
//! `storage` later moves back those that C can initialise at file scope.
//!
//! ```text
//! before: int g = f(); main() { ... }
//! after:  int g; main() { g = f(); ... }
//! ```

use crate::ir::{Item, Origin, Program, Stmt, StmtKind};

pub fn initialise_in_entry(program: &mut Program) {
    let Some(entry) = program.entry else { return };
    // Their temporaries go with them.
    for var in program.vars.iter_mut().filter(|var| var.origin == Origin::Generated) {
        var.owner = var.owner.or(Some(entry));
    }
    let mut initialisers = Vec::new();
    for item in &mut program.items {
        if let Item::Statement(stmt) = item
            && let StmtKind::Declare { var, .. } = stmt.kind
        {
            initialisers.push(std::mem::replace(stmt, Stmt::declare(var, None, stmt.span)));
        }
    }
    program[entry].body.statements.splice(0..0, initialisers);
}
