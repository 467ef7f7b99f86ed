//! A reserved word where a name is declared.

use crate::diagnostics::catalog;
use crate::front::parse::input::Input;
use crate::front::token::Kind;

/// Whether a keyword is being declared as a name.
pub fn report_keyword_as_name(input: Input) -> bool {
    let is_keyword = input.kind() != Kind::LineEnd
        && input.lexicon().keywords.iter().any(|keyword| keyword.0 == input.text());
    let follows_a_name = matches!(
        input.next().token().kind,
        Kind::Terminator
            | Kind::Comma
            | Kind::Assign
            | Kind::Colon
            | Kind::LeftParen
            | Kind::RightParen
            | Kind::LeftBracket
            | Kind::Is
    );
    let ends_line = input.next().token().starts_line
        && matches!(input.previous().kind, Kind::Type(_) | Kind::Comma);
    if is_keyword && (follows_a_name || ends_line) && !input.token().starts_line {
        input.report(catalog::ReservedWord { word: input.text() }.at(input.span()));
        input.state.suspect_names.borrow_mut().insert(input.token().symbol);
        return true;
    }
    false
}
