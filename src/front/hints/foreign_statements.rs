//! Statements of other languages that have no counterpart here, and what to write instead.

use crate::diagnostics::{Advice, Diagnostic, catalog};
use crate::front::hints::foreign_words;
use crate::front::parse::Grammar;
use crate::front::parse::input::{Input, Parsed};
use crate::front::token::Kind;

#[rustfmt::skip]
const WORDS: [&str; 16] = [
    "do", "switch", "try", "goto", "class", "public", "struct", "typedef", "import", "using",
    "programa", "algoritmo", "escolha", "faca", "repita", "repeat",
];

/// Fails on `switch (n) { ... }` and its kin, past the braces: what is in them is not ours either.
pub fn refuse_foreign(input: Input) -> Parsed<()> {
    let next = input.next().on_any_line();
    let is_no_name = || {
        matches!(next.kind(), Kind::Open | Kind::Name | Kind::Text)
            && !(next.token().starts_line && next.kind() != Kind::Open)
    };
    let is_head = || input.is_in_block() && next.is_at_block_head();
    if input.kind() != Kind::Name || !WORDS.contains(&input.text()) || !(is_no_name() || is_head())
    {
        return Ok((input, ()));
    }
    let (mut end, mut depth, mut cases) = (next, 0, Vec::new());
    loop {
        match end.token().kind {
            Kind::Open => depth += 1,
            Kind::Close if depth > 1 => depth -= 1,
            Kind::Close | Kind::End => break,
            _ if depth == 0
                && (end.token().starts_line || end.token().kind == Kind::Terminator) =>
            {
                break;
            }
            _ if depth == 1 && matches!(end.text(), "case" | "caso") => {
                cases.push(end.next().text())
            }
            _ => {}
        }
        end = end.next();
    }
    input.report(advised(
        catalog::ForeignConstruct { word: input.text() }.at(input.span()),
        input,
        end,
        &cases,
    ));
    end.give_up()
}

fn advised(mistake: Diagnostic, input: Input, end: Input, cases: &[&str]) -> Diagnostic {
    let lexicon = input.lexicon();
    let inside = |open: Input| {
        let written = input.slice(open.past_parentheses()?.since(open));
        Some(written[1..written.len() - 1].to_owned())
    };
    match input.text() {
        "repita" | "repeat" if input.next().kind() == Kind::LeftParen => {
            let counted = input.grammar().forms.iter().find(|form| form.0 == Kind::For);
            counted
                .into_iter()
                .fold(mistake, |it, form| it.advise(Advice::Instead { text: form.1.into() }))
        }
        "do" | "faca" | "repita" | "repeat" => {
            let mut condition = inside(end.next().next()).unwrap_or_else(|| "...".into());
            if foreign_words::means_until(end.next().text()) {
                condition = format!("{}({condition})", lexicon.spell(Kind::Not));
            }
            mistake.advise(post_test_loop(input.grammar(), condition))
        }
        "switch" | "escolha" if lexicon.long_form(Kind::If).is_none() => {
            let subject = inside(input.next()).unwrap_or_else(|| "n".into());
            let (first, second) = (cases.first().unwrap_or(&"1"), cases.get(1).unwrap_or(&"2"));
            let [own_if, own_else] = [Kind::If, Kind::Else].map(|kind| lexicon.spell(kind));
            let else_if = lexicon.else_if();
            let chain = format!(
                "{own_if} ({subject} == {first}) {{ ... }} {else_if} ({subject} == {second}) {{ ... }} {own_else} {{ ... }}"
            );
            mistake.advise(Advice::Instead {
                text: crate::diagnostics::Argument::Plain(crate::source::printable(&chain)),
            })
        }
        "import" | "using" => mistake.advise(Advice::NoImports),
        "struct" | "typedef" | "class" => mistake.advise(Advice::NoRecords),
        _ => mistake,
    }
}

/// How to write a loop that tests `condition` after each pass.
pub fn post_test_loop(grammar: &Grammar, condition: String) -> Advice {
    match grammar.written_do_while {
        Some(written) => Advice::Instead { text: written(&condition).into() },
        None => Advice::DoWhile { condition: condition.into() },
    }
}
