//! Names of several words, and declarations in another order or of another type.

use super::Site;
use super::site::outermost;
use crate::diagnostics::{Advice, Code, Diagnostic, catalog};
use crate::front::token::{Kind, Token, span_of};
use crate::ir::Type;

/// `float final grade`, where `final` never stands alone.
pub fn name_with_spaces(site: &Site) -> Option<Vec<Diagnostic>> {
    // How many tokens go on with the first of `rest` as one name: words, and hyphens with no space around.
    let later_parts = |rest: &[Token]| {
        let is_word =
            |token: &Token| matches!(token.kind, Kind::Name | Kind::Int) && !token.starts_line;
        let goes_on = |three: &&[Token]| {
            let is_hyphen = three[1].kind == Kind::Minus && three[0].span.touches(three[1].span);
            is_word(&three[1])
                || (is_hyphen && three[1].span.touches(three[2].span) && is_word(&three[2]))
        };
        rest.windows(3).take_while(goes_on).count()
    };
    let starts_name = |pair: &&[Token]| {
        let is_declared = |earlier: &[Token]| {
            use Kind::*;
            matches!(earlier[0].kind, Type(_) | Comma | Function | Procedure)
                && site.text(&earlier[1]) == site.text(&pair[0])
        };
        later_parts(&site.tokens[site.position(pair[0].span)..]) > 0
            && site.tokens.windows(2).any(is_declared)
    };
    let first =
        site.line.windows(2).filter(|pair| pair[0].kind == Kind::Name).take(8).find(starts_name)?
            [0];
    let (mut names, mut at) = (Vec::new(), 0);
    while let Some(token) = site.tokens.get(at) {
        let mut words = 1;
        if token.kind == Kind::Name && token.symbol == first.symbol {
            words += later_parts(&site.tokens[at..]);
            names.push(&site.tokens[at..at + words]);
        }
        at += words;
    }
    let is_only_mention = |words: &[Token]| words.iter().all(|word| site.is_unique(word));
    if (names.len() < 2 && !is_only_mention(names.first()?))
        || names.iter().any(|words| words.len() < 2)
    {
        return None;
    }
    let here = span_of(names.iter().find(|words| words[0].span == first.span)?)?;
    let joined_by = |joint: &str| {
        let mut proposal = catalog::NameWithSpace.at(here);
        for words in &names {
            let texts: Vec<&str> = words
                .iter()
                .filter(|word| word.kind != Kind::Minus)
                .map(|word| site.text(word))
                .collect();
            proposal = proposal.fix(span_of(words)?, texts.join(joint));
        }
        Some(proposal)
    };
    ["_", ""].into_iter().map(joined_by).collect()
}

/// Pascal's `var a, b: integer`, on every line that has it.
pub fn type_after_names(site: &Site) -> Option<Vec<Diagnostic>> {
    let own = rewritten_declaration(site, site.line);
    if !site.error.code.is_syntax() || (own.is_none() && !is_var(site, &site.line[0])) {
        return None;
    }
    let form =
        site.dialect.rules.written_declaration("n", site.dialect.lexicon.whole_number_word());
    let form = own.filter(|own| !own.is_empty()).unwrap_or(form);
    let mut proposal = catalog::TypeFirst { form }.at(span_of(site.line)?);
    for line in site.lines() {
        if let Some(own) = rewritten_declaration(site, line) {
            proposal = proposal.fix(span_of(line)?, own);
        }
    }
    (!proposal.edits.is_empty()).then(|| vec![proposal])
}

fn is_var(site: &Site, token: &Token) -> bool {
    token.kind == Kind::Name && site.text(token).eq_ignore_ascii_case("var")
}

fn rewritten_declaration(site: &Site, line: &[Token]) -> Option<String> {
    let has_var = is_var(site, &line[0]);
    let line = &line[usize::from(has_var)..];
    let is_names = |names: &[Token]| {
        !names.is_empty() && names.iter().all(|each| matches!(each.kind, Kind::Name | Kind::Comma))
    };
    let declared = |names: &[Token], ty: &Token| {
        let kind @ Kind::Type(_) = site.meaning(ty) else { return None };
        Some(site.dialect.rules.written_declaration(site.written(names), site.spell(kind)))
    };
    match line {
        [] => Some(String::new()),
        [ty, ..] if has_var && matches!(ty.kind, Kind::Type(_)) => Some(site.written(line).into()),
        [names @ .., colon, ty] | [names @ .., colon, ty, Token { kind: Kind::Terminator, .. }]
            if colon.kind == Kind::Colon && is_names(names) =>
        {
            declared(names, ty)
        }
        [names @ .., ty, Token { kind: Kind::Terminator, .. }] | [names @ .., ty]
            if names.len() > 1 && is_names(names) && names[1].kind == Kind::Comma =>
        {
            declared(names, ty)
        }
        _ => None,
    }
}

/// `int a, float b`.
pub fn two_types(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_type = |token: &Token| matches!(token.kind, Kind::Type(_));
    if !site.error.code.is_syntax() || !is_type(&site.line[0]) {
        return None;
    }
    let later: Vec<usize> = outermost(site.line)
        .filter(|&at| at > 0 && is_type(&site.line[at]) && site.line[at - 1].kind == Kind::Comma)
        .collect();
    let mut proposal = site.restated(site.line[*later.first()?].span, Advice::OneTypeEach);
    for at in later {
        let gap = site.line[at - 1].span.to(site.line[at].span.before());
        proposal = proposal.fix(gap, site.dialect.terminator().to_owned() + &site.new_line());
    }
    Some(vec![proposal])
}

/// `f(n: int)`, for each parameter of the line.
pub fn parameter_type_last(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_head = matches!(site.meaning(&site.line[0]), Kind::Function | Kind::Procedure);
    let mut proposal = site.restated(site.error.span, Advice::ParameterTypeFirst);
    for three in
        site.line.windows(3).filter(|it| (it[0].kind, it[1].kind) == (Kind::Name, Kind::Colon))
    {
        let kind @ Kind::Type(_) = site.meaning(&three[2]) else { return None };
        proposal =
            proposal.fix(span_of(three)?, format!("{} {}", site.spell(kind), site.text(&three[0])));
    }
    (is_head && site.error.code.is_syntax() && !proposal.edits.is_empty()).then(|| vec![proposal])
}

/// VisuAlg's `caractere`, which holds a whole text.
pub fn letter_or_text(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_it = site.is(&[Code::ForeignWord])
        && matches!(site.text(site.token()), "caractere" | "caracteres");
    let (letter, text) = (site.type_word(Type::CHAR)?, site.type_word(Type::TEXT)?);
    let proposal = site.restated(site.token().span, Advice::UnknownWord);
    let proposal =
        proposal.advise(Advice::LetterOrText { letter: letter.into(), text: text.into() });
    is_it.then(|| [text, letter].map(|own| proposal.clone().fix(site.token().span, own)).into())
}
