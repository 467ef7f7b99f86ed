//! The parts of a parser, as nom parsers over tokens. Each language's grammar combines them.
//!
//! A function is named for its grammar rule and has that rule above it. `nom::Err::Error` means
//! "not this alternative"; `nom::Err::Failure` means that a mistake has been reported, and unwinds
//! to the nearest statement, where `recover` skips ahead.

mod assignment;
mod block;
mod control;
mod declaration;
pub(super) mod expression;
pub(super) mod input;
mod operand;
mod recover;
pub(super) mod tokens;

pub use assignment::{
    assignment_or_call, chained_assignment, compound_operator, single_assignment, step,
    step_operator,
};
pub use block::{block, block_statement, body};
pub use control::{
    condition, if_chain, if_statement, jump, print_or_read, return_statement, test, while_loop,
};
pub use declaration::{
    array_size, initial_sign, is_at_declaration, parameter_list, scalar_type, size_in, square_size,
    typed_declaration, typed_parameter,
};
pub use expression::{conditional, without_conditional};

pub use input::{Feature, Grammar, Input, Parsed, StatementEnd};
pub use operand::{postfix, prefixed, signed};
pub use recover::initialiser;
pub use tokens::{
    arguments, comma_list, enclosed, end_of_statement, expect, expression, list_item, name,
    terminated_statement, token, unary,
};

use super::ast::Module;
use super::lex::Lexed;
use super::lexicon::Lexicon;
use crate::diagnostics::Diagnostics;
use crate::front::hints::foreign_syntax;
use crate::source::Source;
use input::{Rule, State};

/// What most languages do. Each overrides the parts that it has its own rule for.
pub const fn usual_grammar(statement: Rule, features: &'static [Feature]) -> Grammar {
    Grammar {
        item: statement,
        statement,
        statement_end: StatementEnd::Terminator,
        features,
        expression: expression::without_conditional,
        unary: signed,
        suffix: |input| Ok((input, None)),
        size_after_name: square_size,
        after_block: |input| input,
        cast_from_c: foreign_syntax::no_casts,
        advice_on_comma: |_| None,
        written_do_while: None,
        forms: &[],
    }
}

/// module = { item }
pub fn module(
    source: &Source,
    lexicon: &'static Lexicon,
    grammar: &'static Grammar,
    lexed: &Lexed,
    diagnostics: &mut Diagnostics,
) -> Module {
    let state = State::new(source, lexicon, grammar, lexed, std::mem::take(diagnostics));
    let items = block::items(Input::new(&state));
    *diagnostics = state.diagnostics.take();
    Module {
        items,
        is_cut_short: state.has_given_up.get(),
        suspect_names: state.suspect_names.take(),
        skipped: state.skipped.take(),
    }
}
