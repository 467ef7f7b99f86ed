//! What the front ends share: one lexer, one syntax tree, the parts of a parser, and one checker.
//!
//! A language is a [`dialect::Dialect`]: its words, its grammar and the rules that are its own.

pub mod ast;
pub mod check;
pub mod dialect;
pub mod foreign;
pub mod lex;
pub mod parse;
pub mod token;

use crate::diagnostics::Diagnostics;
use crate::ir::Program;
use crate::source::Source;
use crate::workers::Workers;
use dialect::Dialect;
use lex::Lexed;

/// Parses and checks. `None` if nesting is too deep, when nothing more is worth saying.
pub fn read(
    source: &Source,
    dialect: &'static Dialect,
    lexed: Lexed,
    workers: Workers,
    diagnostics: &mut Diagnostics,
) -> Option<Program> {
    let looks_ahead = dialect.rules.policy().allows.contains(&check::Allow::CallsBeforeDeclaration);
    if diagnostics.has_no_errors()
        && !looks_ahead
        && let Some((program, warnings)) = read_item_by_item(source, dialect, &lexed, workers)
    {
        diagnostics.append(warnings);
        return Some(program);
    }
    let module = parse::module(source, dialect, lexed, diagnostics)?;
    Some(check::module(source, dialect, module, diagnostics))
}

/// Checks each item as soon as it is parsed, so the syntax tree never takes much memory.
/// `None` at the first error: explaining one well takes the whole tree.
fn read_item_by_item(
    source: &Source,
    dialect: &'static Dialect,
    lexed: &Lexed,
    workers: Workers,
) -> Option<(Program, Diagnostics)> {
    let state = parse::State::new(source, dialect, lexed, Diagnostics::default());
    let items = parse::items(&state).take_while(|_| state.diagnostics.borrow().has_no_errors());
    let mut from_checker = Diagnostics::default();
    let program = check::until_error(
        source,
        dialect,
        lexed.symbols.clone(),
        items,
        workers,
        &mut from_checker,
    );
    let mut diagnostics = state.diagnostics.take();
    diagnostics.append(from_checker);
    diagnostics.has_no_errors().then_some((program, diagnostics))
}
