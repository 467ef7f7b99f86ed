//! What beginners put between a head and its body, and between the branches of an `if`.

use super::{foreign_syntax, foreign_words, punctuation};
use crate::diagnostics::{Advice, Argument, catalog};
use crate::front::parse::input::{Feature, Input, Parsed};
use crate::front::token::Kind;
use crate::source::Span;

/// Reports a `;`, a `then` or a `:` after a head, and moves past it.
pub fn skip_to_body(mut input: Input) -> Parsed<()> {
    if input.kind() == Kind::Terminator && input.next().token().kind == Kind::Open {
        input.report(punctuation::needless_terminator(input));
        input = input.next().on_any_line();
    }
    if foreign_syntax::is_body_word(input) {
        let (word, next) = (input.span(), input.next().on_any_line());
        let mistake = catalog::ForeignConstruct { word: input.text() }.at(word);
        if next.kind() != Kind::Open && !input.has(Feature::SingleStatementBodies) {
            let [open, close] =
                [Kind::Open, Kind::Close].map(|kind| input.lexicon().spell(kind).into());
            return next.fail(mistake.advise(Advice::Block { open, close }));
        }
        input.report(mistake.fix(input.previous().span.after().to(word), "").certain());
        input = next;
    }
    if input.kind() == Kind::Colon && input.next().token().kind != Kind::Open {
        return input.fail(catalog::MissingBraces.at(input.span()));
    }
    Ok((input, ()))
}

/// For a body of one statement, from `start` up to `rest`, in a language that wants a block.
pub fn report_missing_braces(start: Input, rest: Input) {
    let (head_end, span) = (start.previous().span.after(), rest.since(start));
    // A next line that is as far in was probably meant to be in the body too.
    let indentation = |at: Span| start.source().indentation(at.start);
    let is_alone = !start.token().starts_line || indentation(rest.span()) < indentation(span);
    let mistake = catalog::MissingBraces.at(head_end).fix(head_end, " {").fix(span.after(), " }");
    start.report(mistake.certain_if(is_alone));
}

/// `else if`, in a language that has one word for it.
pub fn report_else_if(first: Input, second: Input) {
    let (span, own) = (first.span().to(second.span()), first.lexicon().spell(Kind::ElseIf));
    let written = format!("{} {}", first.text(), second.text());
    let mistake = catalog::ForeignWord { found: written, own }.at(span).certain();
    let between = Span { start: first.span().end, end: second.span().start };
    first.report(if first.slice(between).trim().is_empty() {
        mistake.fix(span, own)
    } else {
        mistake.fix(first.span(), "").fix(second.span(), own)
    });
}

/// Where an `if` would go on after a branch, past any slip.
pub fn next_branch(input: Input) -> Input {
    with_condition(continuation(past_stray_terminator(input).on_any_line()))
}

/// Reads `else (n < 0) {` as another test, after reporting it.
fn with_condition(input: Input) -> Input {
    let (lexicon, next) = (input.lexicon(), input.next());
    if input.kind() != Kind::Else
        || !next.is_at_block_head()
        || next.next().kind() == Kind::RightParen
        || lexicon.long_form(Kind::If).is_some()
    {
        return input;
    }
    let own = lexicon.else_if();
    let wanted = Argument::quoted(lexicon.spell(Kind::Open));
    let mistake = catalog::Expected { wanted, found: next.found() }.at(input.span());
    let mistake = mistake.restate(Advice::ElseCondition { own: own.as_str().into() });
    input.report(mistake.fix(input.span(), own).certain());
    input.read_as(Kind::ElseIf)
}

/// `}; else` is one mistake, and its `else` still has its `if`.
fn past_stray_terminator(input: Input) -> Input {
    if input.kind() != Kind::Terminator
        || !matches!(input.next().token().kind, Kind::Else | Kind::ElseIf)
    {
        return input;
    }
    input.report(punctuation::needless_terminator(input));
    input.next()
}

/// Reads another language's `elif` or `senao` as our own, after reporting it.
fn continuation(input: Input) -> Input {
    if input.kind() != Kind::Name {
        return input;
    }
    let next = input.next();
    let has_condition = next.is_at_block_head();
    if !has_condition && !matches!(next.token().kind, Kind::Open | Kind::If) {
        return input;
    }
    let wanted = if has_condition { Kind::ElseIf } else { Kind::Else };
    let readings = foreign_words::intended_keywords(input.text(), input.lexicon());
    // A word that starts a line and is as like `if` is more likely a new statement.
    let is_new_statement = input.token().starts_line && readings.first() == Some(&Kind::If);
    let is_meant =
        foreign_words::token_kind(input.text()) == Some(wanted) || readings.contains(&wanted);
    if is_meant && !is_new_statement {
        foreign_syntax::report_foreign(input, wanted)
    } else {
        input
    }
}
