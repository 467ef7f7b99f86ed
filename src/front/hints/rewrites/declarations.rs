//! Names of several words, and declarations in another order.

use super::Site;
use super::site::outermost;
use crate::diagnostics::{Advice, Code, Diagnostic, catalog};
use crate::front::token::{self, Kind, Token, span_of};
use crate::ir::Type;

/// `float final grade`, wherever those words stand together.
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
    let words_at = |at: usize| &site.tokens[at..=at + later_parts(&site.tokens[at..])];
    let is_same = |a: &[Token], b: &[Token]| {
        a.len() == b.len() && a.iter().zip(b).all(|(a, b)| site.text(a) == site.text(b))
    };
    let is_declared = |&at: &usize| {
        use Kind::*;
        let before = &site.tokens[at - 1];
        let in_list =
            || before.kind == Comma && matches!(site.line_at(before.span)[0].kind, Type(_));
        // It may not be declared at all, only assigned.
        let is_assigned = site.tokens[at].starts_line
            && site.meaning(&site.tokens[at]) == Name
            && site.tokens.get(at + words_at(at).len()).is_some_and(|it| it.kind == Assign);
        matches!(before.kind, Type(_) | Function | Procedure) || in_list() || is_assigned
    };
    let starts_name =
        |token: &&Token| token.kind == Kind::Name && words_at(site.position(token.span)).len() > 1;
    let (here, names) = site.line.iter().filter(starts_name).take(8).find_map(|first| {
        let starts = (1..site.tokens.len()).filter(|&at| {
            site.tokens[at].kind == Kind::Name && site.tokens[at].symbol == first.symbol
        });
        let starts: Vec<usize> = starts.filter(|&at| words_at(at).len() > 1).collect();
        let declared: Vec<&[Token]> =
            starts.iter().copied().filter(is_declared).map(words_at).take(8).collect();
        let is_name = |words: &&[Token]| declared.iter().any(|it| is_same(it, words));
        let names: Vec<&[Token]> = starts.into_iter().map(words_at).filter(is_name).collect();
        let here = Some(words_at(site.position(first.span))).filter(is_name)?;
        // Otherwise it is a list that lacks its commas.
        let is_one = (names.len() > declared.len()
            && here.iter().any(|it| site.text(it).len() > 1))
            || here.iter().all(|word| site.is_unique(word));
        is_one.then_some((span_of(here)?, names))
    })?;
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
    let mut proposals: Vec<Diagnostic> = ["_", ""].into_iter().filter_map(joined_by).collect();
    if names.len() > 1 && names[0][0].starts_line {
        let declared = |ty| {
            let mut proposal = joined_by("_")?;
            proposal.edits.first_mut()?.replacement.insert_str(0, &format!("{ty} "));
            Some(proposal)
        };
        proposals.extend(site.type_words().filter_map(declared));
    }
    Some(proposals)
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

/// For a type that follows its names. There, as in VisuAlg, `caractere` holds a whole text.
fn own_type(site: &Site, ty: &Token) -> Option<&'static str> {
    match site.meaning(ty) {
        _ if site.text(ty).eq_ignore_ascii_case("caractere") => site.type_word(Type::TEXT),
        kind @ Kind::Type(_) => Some(site.spell(kind)),
        _ => None,
    }
}

fn rewritten_declaration(site: &Site, line: &[Token]) -> Option<String> {
    let has_var = is_var(site, &line[0]);
    let line = &line[usize::from(has_var)..];
    let is_names = |names: &[Token]| {
        !names.is_empty() && names.iter().all(|each| matches!(each.kind, Kind::Name | Kind::Comma))
    };
    let declared = |names: &[Token], ty: &Token| {
        Some(site.dialect.rules.written_declaration(site.written(names), own_type(site, ty)?))
    };
    match line {
        [] => Some(String::new()),
        [ty, ..] if has_var && matches!(ty.kind, Kind::Type(_)) => Some(site.written(line).into()),
        [names @ .., sign, ty] | [names @ .., sign, ty, Token { kind: Kind::Terminator, .. }]
            if (sign.kind == Kind::Colon
                || (sign.kind == Kind::Assign && ty.kind != Kind::Name))
                && is_names(names) =>
        {
            declared(names, ty)
        }
        [name, Token { kind: Kind::Colon, .. }, ty, rest @ ..]
            if name.kind == Kind::Name && rest.first()?.kind == Kind::Assign =>
        {
            Some(format!("{} {} {}", own_type(site, ty)?, site.text(name), site.written(rest)))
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
    if is_it && site.written(&site.line[..site.at]) == format!("{text} de") {
        let words = site.line[0].span.to(site.token().span);
        let found = site.source.slice(words);
        return Some(vec![catalog::ForeignWord { found, own: text }.at(words).fix(words, text)]);
    }
    let proposal =
        proposal.advise(Advice::LetterOrText { letter: letter.into(), text: text.into() });
    is_it.then(|| [text, letter].map(|own| proposal.clone().fix(site.token().span, own)).into())
}

/// `for (i = 0; ...)`, where `i` is at most another loop's counter.
pub fn undeclared_counter(site: &Site) -> Option<Vec<Diagnostic>> {
    let name = site.token();
    let is_counter = |four: &&[Token]| {
        [four[0].kind, four[1].kind, four[3].kind] == [Kind::For, Kind::LeftParen, Kind::Assign]
            && four[2].symbol == name.symbol
    };
    let body = token::within(site.tokens, site.enclosing_function()?.body.span);
    let mut counters = body.windows(4).filter(is_counter).map(|four| four[2].span).peekable();
    let ty = site.dialect.lexicon.whole_number_word();
    let is_tested = site.uses(name.symbol, span_of(site.line)?).len() > 1;
    let proposal = site
        .restated(name.span, Advice::CounterNotDeclared)
        .advise(Advice::CounterWithType { ty: ty.into() });
    (site.is(&[Code::UnknownName, Code::UsedTooEarly, Code::OutOfScope])
        && counters.peek() == Some(&name.span)
        && is_tested)
        .then(|| {
            vec![counters.fold(proposal, |it, counter| it.fix(counter.before(), format!("{ty} ")))]
        })
}

/// `int n();` among statements, where no function can be meant.
pub fn empty_parentheses(site: &Site) -> Option<Vec<Diagnostic>> {
    let [ty, _, open, close] = site.statement() else { return None };
    let is_it = matches!(
        (ty.kind, open.kind, close.kind),
        (Kind::Type(_), Kind::LeftParen, Kind::RightParen)
    ) && site.head().is_none()
        && site.enclosing_function().is_some();
    let span = open.span.to(close.span);
    is_it.then(|| vec![catalog::ExtraPair { open: "(", close: ")" }.at(span).fix(span, "")])
}

/// A statement that ends in a comma, so that the one below it is read as more of the same.
pub fn comma_for_terminator(site: &Site) -> Option<Vec<Diagnostic>> {
    let comma = site.tokens[..site.position(site.line[0].span)].last()?;
    let is_more = (site.is(&[Code::Duplicate]) && site.at == 0)
        || (site.is(&[Code::Expected]) && site.function(site.text(&site.line[0])).is_some());
    let is_it = is_more && comma.kind == Kind::Comma;
    let proposal = match site.dialect.terminator() {
        "" => catalog::ExtraToken { token: "," }.at(comma.span),
        meant => catalog::WrongToken { found: ",", meant }.at(comma.span),
    };
    is_it.then(|| vec![proposal.fix(comma.span, site.dialect.terminator())])
}

/// `for (int i = 0; j < 3; j++)`, a head that was copied and only partly changed.
pub fn counter_of_another_name(site: &Site) -> Option<Vec<Diagnostic>> {
    let [keyword, _, Token { kind: Kind::Type(_), .. }, declared, ..] = site.line else {
        return None;
    };
    let (name, head) = (site.text(site.token()), span_of(site.line)?);
    let is_it = site.is(&[Code::UnknownName])
        && keyword.kind == Kind::For
        && site.uses(declared.symbol, head).len() == 1
        && site.counters().iter().skip(1).any(|outer| *outer == site.text(declared));
    let proposal = site.restated(site.token().span, Advice::CounterNotDeclared);
    is_it.then(|| vec![proposal.fix(declared.span, name)])
}
