//! The parts of a parser, as nom parsers over tokens. Each language's grammar combines them.
//!
//! A function is named for its grammar rule and has that rule above it. `nom::Err::Error` means
//! "not this alternative"; `nom::Err::Failure` means that a mistake has been reported, and unwinds
//! to the nearest statement, where `recover` skips ahead.

mod assignment;
mod block;
mod control;
mod declaration;
mod expression;
mod habits;
mod input;
mod operand;
mod recover;
mod tokens;

pub use assignment::{assignment_or_call, chained_assignment, single_assignment};
pub use block::{block, block_statement, body, items};
pub use control::{
    condition, if_chain, if_statement, jump, print_or_read, return_statement, test, while_loop,
};
pub use declaration::{
    array_size, is_at_declaration, parameter_list, scalar_type, typed_declaration, typed_parameter,
};
pub use expression::{expression, list_item};
pub use habits::type_first;
pub use input::{Input, Parsed, State};
pub use operand::{arguments, postfix};
pub use recover::initialiser;
pub use tokens::{
    comma_list, enclosed, end_of_statement, expect, name, terminated_statement, token,
};

use super::ast::Module;
use super::dialect::Dialect;
use super::lex::Lexed;
use crate::diagnostics::Diagnostics;
use crate::source::Source;

/// How deep blocks may nest, and how deep an expression may.
pub const DEEPEST_NESTING: u16 = 256;

/// module = { item }
///
/// `None` if nesting is too deep, when nothing more is worth saying.
pub fn module(
    source: &Source,
    dialect: &'static Dialect,
    lexed: Lexed,
    diagnostics: &mut Diagnostics,
) -> Option<Module> {
    let state = State::new(source, dialect, &lexed, std::mem::take(diagnostics));
    let items = items(&state).collect();
    *diagnostics = state.diagnostics.take();
    let (has_given_up, suspect_names) = (state.has_given_up.get(), state.suspect_names.take());
    (!has_given_up).then_some(Module { items, symbols: lexed.symbols, suspect_names })
}
