//! Mistakes of several tokens, and of meaning.
//!
//! The parser and the checker report what they see. A rule here looks at such an error afterwards,
//! with the whole file before it, and proposes what was meant. A proposal with edits takes the
//! error's place only if `analysis::repair` finds that the edits remove it, so a rule need not
//! prove that it fits, nor know the language. Nothing can verify a proposal without edits, so its
//! rule must be sure: only a certain edit, a typo, or edits that leave no error come before it.

mod arrays;
mod assignments;
mod block_ends;
mod blocks;
mod braces;
mod comments;
mod comparisons;
mod declarations;
mod entry;
mod expressions;
mod formulas;
mod functions;
mod inputs;
mod keyboard;
mod names;
mod numbers;
mod quotes;
mod renaming;
mod site;
mod statements;
mod texts;
mod unquoted;
mod uses;
mod words;

pub use arrays::missing_index;
pub use blocks::early_close;
pub use site::{Site, closing, is_sum, outermost, split_at_commas, unbracketed};
pub use texts::printed;

use crate::diagnostics::{Code, Diagnostic};

/// Gives its proposals, the likeliest first.
pub type Rewrite = fn(&Site) -> Option<Vec<Diagnostic>>;

/// Of two that do as well the first wins, so those about single words and quotes come before those
/// about statements.
const REWRITES: &[Rewrite] = &[
    words::line_numbers,
    words::split_word,
    comments::unclosed,
    comments::half_marked,
    blocks::other_word_for_else,
    blocks::other_word_for_if,
    quotes::mixed_quotes,
    quotes::unpaired_quote,
    quotes::half_quoted_character,
    quotes::swapped_with_parenthesis,
    names::run_together,
    names::run_together_without_parenthesis,
    names::reserved_word,
    names::name_with_symbol,
    names::letter_for_digit,
    names::parity,
    texts::sign_between_values,
    unquoted::words_after_value,
    unquoted::unquoted_label,
    unquoted::unquoted_text,
    unquoted::ordinal_sign,
    unquoted::unquoted_symbol,
    quotes::quoted_name,
    comparisons::value_as_condition,
    quotes::quoted_condition,
    quotes::other_quotes,
    quotes::empty_in_single_quotes,
    quotes::lone_text,
    numbers::percentage,
    numbers::large_whole_number,
    formulas::root_sign,
    formulas::superscript,
    texts::values_in_braces,
    texts::name_as_directive,
    texts::sign_before_values,
    texts::commas_around_texts,
    texts::foreign_join,
    texts::joined_too_soon,
    texts::value_after_parenthesis,
    texts::sign_beside_quote,
    unquoted::unquoted_value,
    quotes::wrong_quotes,
    numbers::grouped_digits,
    numbers::commas_and_semicolons,
    numbers::decimal_comma_in_list,
    numbers::with_unit,
    numbers::digit_first,
    numbers::times_as_letter,
    formulas::dotted_product,
    formulas::implied_product,
    formulas::factor_in_parentheses,
    formulas::sum_without_its_opening,
    formulas::sum_without_its_closing,
    formulas::pi,
    unquoted::unquoted_word,
    words::operator,
    words::operators_in_words,
    words::verb,
    words::statement_keyword,
    words::needless,
    words::word_after_keyword,
    words::floor_division,
    words::untyped_declaration,
    words::and_for_comma,
    entry::call,
    entry::result,
    words::function_keyword,
    entry::head,
    arrays::declaration,
    arrays::text_with_size,
    arrays::size_as_value,
    arrays::round_brackets,
    arrays::index_count,
    arrays::index_without_brackets,
    arrays::needless_index,
    arrays::missing_size,
    arrays::list_assigned,
    arrays::missing_index,
    arrays::bare_length,
    arrays::length_of_text,
    texts::output_options,
    declarations::name_with_spaces,
    declarations::type_after_names,
    declarations::two_types,
    declarations::empty_parentheses,
    declarations::comma_for_terminator,
    declarations::letter_or_text,
    declarations::parameter_type_last,
    statements::worded_blocks,
    statements::repeat_until,
    blocks::else_with_condition,
    blocks::body_in_parentheses,
    blocks::late_open,
    blocks::condition_after_brace,
    blocks::word_for_brace,
    braces::unpaired_brace,
    blocks::braces_by_indentation,
    blocks::misplaced_else,
    blocks::early_close,
    blocks::return_inside_loop,
    statements::sign_for_parentheses,
    inputs::input_into_value,
    inputs::input_inside_output,
    statements::keyword_as_value,
    inputs::converted_input,
    statements::colon_for_braces,
    statements::range_with_dots,
    statements::other_loop,
    inputs::input_without_variable,
    statements::condition_in_parts,
    statements::condition_alone,
    statements::parenthesis_first,
    assignments::unfinished,
    assignments::backwards,
    assignments::several,
    assignments::without_sign,
    assignments::update_without_operand,
    assignments::broken_increment,
    expressions::doubled_operator,
    expressions::variable_as_operator,
    comparisons::shared_comparison,
    comparisons::between,
    comparisons::comparison_without_subject,
    expressions::pointers,
    expressions::conditional,
    comparisons::chained_comparison,
    expressions::indices_in_one_bracket,
    expressions::method,
    comparisons::membership,
    expressions::wrong_brackets,
    assignments::unstored_update,
    assignments::unstored_calculation,
    functions::swapped_arguments,
    declarations::undeclared_counter,
    declarations::counter_of_another_name,
    renaming::other_name,
    functions::variable_of_another_function,
    functions::missing_parameter,
    functions::arguments_without_parentheses,
    functions::call_without_parentheses,
    functions::keyword_before_call,
    functions::result_by_name,
    functions::untyped_function,
    functions::missing_result_type,
    functions::needless_result_type,
    functions::result_type_last,
    functions::array_result,
    functions::foreign_head,
    functions::array_parameter,
    functions::argument_count,
    entry::other_name,
    functions::named_argument,
    assignments::as_value,
    functions::several_results,
    keyboard::missed_key,
    comments::unmarked,
    names::unknown_statement,
    names::taken_name,
];

/// The proposals of each rule that has any. The language's own rules come first.
pub fn proposals<'a>(site: &'a Site) -> impl Iterator<Item = Vec<Diagnostic>> + 'a {
    let (own, shared): (&[Rewrite], &[Rewrite]) = match site.is(&[Code::StrayClose]) {
        // The line that a stray brace is on says nothing about it.
        true => (&[], &[comments::unclosed, braces::unpaired_brace]),
        false => (site.dialect.rules.rewrites(), REWRITES),
    };
    own.iter().chain(shared).filter_map(|rewrite| rewrite(site))
}

/// A proposal, and then its advice alone, for when its edits are not enough.
pub fn or_advice(proposal: Diagnostic) -> Option<Vec<Diagnostic>> {
    let advice = proposal.clone().without_edits();
    Some(vec![proposal, advice])
}
