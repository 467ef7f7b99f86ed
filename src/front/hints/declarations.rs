//! Declarations as other languages write them.

use super::{foreign_syntax, foreign_words};
use crate::diagnostics::{Diagnostic, Term, catalog};
use crate::front::ast::TypeSyntax;
use crate::front::parse::input::{Input, Parsed};
use crate::front::token::Kind;

/// Reports a word that stands where a type should, and reads it as a type that agrees with all.
pub fn unknown_type(input: Input) -> Parsed<TypeSyntax> {
    if let Some(rest) = foreign_syntax::type_of_several_words(input) {
        return Ok((rest, TypeSyntax::plain(None, rest.since(input))));
    }
    let is_meant_as_type = input.next().kind() == Kind::Name
        || matches!(input.previous().kind, Kind::Colon | Kind::Is | Kind::Of);
    match foreign_words::intended_keyword(input.text(), input.lexicon()) {
        _ if input.kind() != Kind::Name => return input.expected(Term::Type),
        // Their `double` may not be our nearest type, so nothing is checked against it.
        Some(kind @ Kind::Type(_)) => {
            foreign_syntax::report_foreign(input, kind);
        }
        _ if is_meant_as_type => {
            let keywords = input.lexicon().keywords.iter();
            let types = keywords.filter(|keyword| matches!(keyword.1, Kind::Type(_)));
            let types: Vec<String> = types.map(|keyword| format!("`{}`", keyword.0)).collect();
            input.report(
                catalog::UnknownType { word: input.text(), types: types.join(", ") }
                    .at(input.span()),
            );
        }
        _ => return input.expected(Term::Type),
    }
    Ok((input.next(), TypeSyntax::plain(None, input.span())))
}

/// `f(int a, b)`.
pub fn report_untyped_parameter(input: Input) -> bool {
    let is_bare =
        input.kind() == Kind::Name && matches!(input.next().kind(), Kind::Comma | Kind::RightParen);
    if !is_bare || foreign_words::token_kind(input.text()).is_some() {
        return false;
    }
    let earlier = input.around().0.iter().rev().take(200);
    let mut list = earlier.take_while(|token| token.kind != Kind::LeftParen);
    let typed = list.find(|token| matches!(token.kind, Kind::Type(_)));
    let ty = typed.map_or(input.lexicon().whole_number_word(), |token| input.slice(token.span));
    let mistake = catalog::UntypedParameter { name: input.text() }.at(input.span());
    input.report(mistake.fix(input.span().before(), format!("{ty} ")).certain_if(typed.is_some()));
    true
}

/// C's `f(void)`.
pub fn report_void_parameters(input: Input) -> bool {
    let is_void = input.kind() == Kind::Name
        && input.text() == "void"
        && input.next().kind() == Kind::RightParen;
    if is_void {
        let mistake = catalog::ForeignWord { found: "(void)", own: "()" }.at(input.span());
        input.report(mistake.suggest(Some("")).certain());
    }
    is_void
}

/// C's `int *p`, or C++'s `int &p`.
pub fn pointer(input: Input) -> Diagnostic {
    catalog::NoPointers { symbol: input.text() }.at(input.span()).suggest(Some(""))
}

/// Java's `int[] v`.
pub fn report_brackets_before_name(input: Input, name: Input) {
    let brackets = name.since(input);
    let mistake = catalog::BracketsBeforeName.at(brackets).fix(brackets, "");
    input.report(mistake.fix(name.span().after(), input.slice(brackets)).certain());
}
