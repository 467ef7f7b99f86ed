//! Mistakes of several tokens, and of meaning.
//!
//! The parser and the checker report what they see. A rule here looks at such an error afterwards,
//! with the whole file before it, and proposes what was meant. A proposal with edits takes the
//! error's place only if `analysis::repair` finds that the edits remove it, so a rule need not
//! prove that it fits, nor know the language. A proposal without edits is taken as it is.

mod arrays;
mod declarations;
mod expressions;
mod functions;
mod numbers;
mod site;
mod statements;
mod texts;
mod words;

pub use site::{Site, closing, span_of, split_at_commas};

use crate::diagnostics::Diagnostic;

/// Gives its proposals, the likeliest first.
pub type Rewrite = fn(&Site) -> Option<Vec<Diagnostic>>;

const REWRITES: &[Rewrite] = &[
    texts::quote_before_values,
    words::split_word,
    texts::unquoted_text,
    numbers::root_sign,
    texts::values_in_braces,
    texts::percent_before_values,
    texts::commas_around_texts,
    texts::foreign_join,
    texts::unquoted_value,
    texts::wrong_quotes,
    numbers::grouped_digits,
    numbers::with_unit,
    numbers::digit_first,
    numbers::implied_product,
    numbers::pi,
    texts::unquoted_word,
    words::operator,
    words::verb,
    words::needless,
    words::untyped_declaration,
    words::and_for_comma,
    words::function_keyword,
    arrays::semicolons_in_list,
    arrays::declaration,
    arrays::text_with_size,
    arrays::index_count,
    texts::output_options,
    declarations::name_with_spaces,
    declarations::type_after_names,
    declarations::two_types,
    statements::worded_blocks,
    statements::commas_in_for,
    statements::converted_input,
    statements::colon_for_braces,
    statements::range_with_dots,
    statements::other_loop,
    statements::input_without_variable,
    statements::condition_in_parts,
    expressions::assignment_as_comparison,
    expressions::conditional,
    expressions::chained_comparison,
    expressions::indices_in_one_bracket,
    expressions::method,
    expressions::membership,
    expressions::wrong_brackets,
    expressions::unstored_update,
    functions::swapped_arguments,
    functions::variable_of_another_function,
    functions::call_without_parentheses,
    functions::result_by_name,
    functions::missing_result_type,
    functions::needless_result_type,
    functions::result_type_last,
    functions::array_parameter,
    functions::argument_count,
    functions::entry_name,
    functions::nested_callee,
    functions::other_result_type,
    functions::named_argument,
    functions::several_results,
    declarations::other_type,
    words::unmarked_comment,
];

/// The proposals of each rule that has any. The language's own rules come first.
pub fn proposals<'a>(site: &'a Site) -> impl Iterator<Item = Vec<Diagnostic>> + 'a {
    site.dialect.rules.rewrites().iter().chain(REWRITES).filter_map(|rewrite| rewrite(site))
}

/// A proposal, and then its advice alone, for when its edits are not enough.
pub fn or_advice(proposal: Diagnostic) -> Option<Vec<Diagnostic>> {
    let advice = Diagnostic { edits: Vec::new(), ..proposal.clone() };
    Some(vec![proposal, advice])
}
