//! Global declarations run in order before the entry point's own code, so that is where they go.
//! `storage` later moves back to the top level those that C can initialise there.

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
