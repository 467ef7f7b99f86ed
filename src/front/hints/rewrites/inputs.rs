//! Input that is written as a value, a declaration or a question.

use super::{Site, closing};
use crate::diagnostics::{Advice, Code, Diagnostic, catalog};
use crate::front::hints::foreign_calls::Shown;
use crate::front::hints::foreign_words;
use crate::front::token::{Kind, Token, span_of};

/// Python's `n = int(input("n? "))`.
pub fn converted_input(site: &Site) -> Option<Vec<Diagnostic>> {
    let assign = site.line.iter().position(|token| token.kind == Kind::Assign)?;
    let (before, [_, _, _, read, _, question, ..]) = site.line.split_at(assign) else {
        return None;
    };
    if foreign_words::token_kind(site.text(read)) != Some(Kind::Read) {
        return None;
    }
    let (name, rules, end) =
        (site.text(before.last()?), site.dialect.rules, site.dialect.terminator());
    let ty = site.variable(name).map_or(site.dialect.lexicon.whole_number, |var| var.ty);
    let input = rules.written_input(&[Shown::Value(name, ty)])?;
    let asked = site.text(question).strip_prefix('"').and_then(|text| text.strip_suffix('"'));
    let statements = [
        (before.len() > 1).then(|| site.written(before).to_owned()),
        asked.and_then(|text| rules.written_output(&[Shown::Text(text)])),
        Some(input.clone()),
    ];
    let statements: Vec<String> = statements.into_iter().flatten().map(|each| each + end).collect();
    let proposal = catalog::NoValue { name: site.text(read) }.at(read.span);
    let proposal = proposal.advise(Advice::ReadInto { statement: input.into() });
    super::or_advice(proposal.fix(span_of(site.line)?, statements.join(&site.new_line())))
}

/// `read(int n)`, `int read(n)` and `read()`.
pub fn input_without_variable(site: &Site) -> Option<Vec<Diagnostic>> {
    if let [ty, read, _, name, close, ..] = site.line
        && matches!((ty.kind, read.kind), (Kind::Type(_), Kind::Read))
        && close.kind == Kind::RightParen
    {
        return Some(vec![declared_above(site, ty, read, name)]);
    }
    let [read, Token { kind: Kind::LeftParen, .. }, inside, rest @ ..] = site.line else {
        return None;
    };
    if read.kind != Kind::Read || !site.error.code.is_syntax() {
        return None;
    }
    if inside.kind == Kind::RightParen {
        let statement = site
            .dialect
            .rules
            .written_input(&[Shown::Value("x", site.dialect.lexicon.whole_number)])?;
        return Some(vec![site.bare().advise(Advice::ReadInto { statement: statement.into() })]);
    }
    let name = rest.first().filter(|_| matches!(inside.kind, Kind::Type(_)))?;
    Some(vec![declared_above(site, inside, name, name)])
}

/// Takes out `ty`, which comes before `next`, and declares `name` with it on a line of its own.
fn declared_above(site: &Site, ty: &Token, next: &Token, name: &Token) -> Diagnostic {
    let declaration = site.dialect.rules.written_declaration(site.text(name), site.text(ty));
    let is_new = site.variable(site.text(name)).is_none();
    let above = if is_new { declaration + &site.new_line() } else { String::new() };
    let kept = site.source.slice(site.line[0].span.before().to(ty.span.before()));
    site.restated(ty.span, Advice::DeclareBeforeReading)
        .fix(site.line[0].span.to(next.span.before()), above + kept)
}

/// `read(a + b)`, `read(n, "n?")` and `read(5)`.
pub fn input_into_value(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_it = site.is(&[Code::NotAPlace])
        && site.line[0].kind == Kind::Read
        && site.error.advice.is_none();
    let [read, print] = [Kind::Read, Kind::Print].map(|kind| site.spell(kind).into());
    let advice = if site.kind(0) == Kind::Text {
        Advice::OnlyVariables { read, print }
    } else {
        Advice::ListVariables { read }
    };
    (is_it && site.error.edits.is_empty()).then(|| vec![site.bare().advise(advice)])
}

/// `print("n? " read(n))`, `read(print("n?"))` and `n = print("n?")`.
pub fn input_inside_output(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_io = |kind| matches!(kind, Kind::Print | Kind::Read);
    let is_inside = is_io(site.line[0].kind)
        && is_io(site.kind(0))
        && site.at > 0
        && closing(site.line, 1)? > site.at;
    let is_stored =
        (site.kind(-1), site.kind(0)) == (Kind::Assign, Kind::Print) && site.kind(2) == Kind::Text;
    let [read, print] = [Kind::Read, Kind::Print].map(|kind| site.spell(kind).into());
    (is_inside || is_stored).then(|| vec![site.bare().advise(Advice::AskThenRead { read, print })])
}
