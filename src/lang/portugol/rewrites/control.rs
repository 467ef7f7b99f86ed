//! Conditions, loops and `escolha`.

use crate::diagnostics::{Advice, Code, Diagnostic, catalog};
use crate::front::hints::foreign_words::means_until;
use crate::front::hints::rewrites::{Site, closing, unbracketed};
use crate::front::token::{Kind, Token, span_of};

/// `faca { ... } ate (n == 0)`.
pub fn until(site: &Site) -> Option<Vec<Diagnostic>> {
    let start = site.line.iter().position(|token| means_until(site.text(token)))?;
    let (word, condition) = (&site.line[start], &site.line[start + 1..]);
    let own = format!("enquanto (nao ({}))", site.written(unbracketed(condition)));
    let proposal = catalog::ForeignConstruct { word: site.text(word) }.at(word.span);
    let proposal = proposal.advise(Advice::UntilIsWhileNot).fix(span_of(&site.line[start..])?, own);
    site.is(&[Code::Expected, Code::AccentedName]).then(|| vec![proposal])
}

/// `outrocaso:` or `default:`.
pub fn default_case(site: &Site) -> Option<Vec<Diagnostic>> {
    let label = site.line.split(|token| token.kind == Kind::Colon).next()?;
    let (span, found) = (span_of(label)?, site.written(label));
    let words = ["outrocaso", "outro caso", "default", "padrao", "padrão", "senao", "contrario"];
    let word = found.trim_start_matches("caso").trim_start_matches([' ', '_']);
    let is_default = words.contains(&word) && found != "caso contrario";
    let colon = if label.len() == site.line.len() { ":" } else { "" };
    let proposal = catalog::ForeignWord { found, own: "caso contrario" }.at(span);
    is_default.then(|| vec![proposal.fix(span, format!("caso contrario{colon}"))])
}

/// `caso 1, 2:` or `caso 1 ou 2:`.
pub fn listed_cases(site: &Site) -> Option<Vec<Diagnostic>> {
    let label = site.line.split(|token| token.kind == Kind::Colon).next()?;
    let is_joint = |three: &&[Token]| matches!(three[1].kind, Kind::Comma | Kind::Or);
    let first = label.windows(3).find(is_joint).filter(|_| label[0].kind == Kind::Case)?;
    let mut proposal = site.restated(first[1].span, Advice::OneValueACase);
    for three in label.windows(3).filter(is_joint) {
        let gap = three[0].span.after().to(three[2].span.before());
        proposal = proposal.fix(gap, format!(":{}caso ", site.new_line()));
    }
    Some(vec![proposal])
}

/// `escolha` on a text or a real, a comparison after `caso`, or `caso` with no `escolha`.
pub fn choice_by_condition(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_range = |token: &Token| {
        token.kind.is_comparison()
            || site.text(token).contains("..")
            || means_until(site.text(token))
            || (site.text(token) == "a"
                && site.error.span == token.span
                && site.kind(-1).is_literal())
    };
    let advice = match site.line {
        [case, rest @ ..]
            if case.kind == Kind::Case
                && rest.iter().any(|it| it.kind == Kind::Colon)
                && rest.iter().take_while(|it| it.kind != Kind::Colon).any(is_range) =>
        {
            Advice::CaseIsNoCondition
        }
        [case, ..] if case.kind == Kind::Case && site.at == 0 && site.is(&[Code::Expected]) => {
            let head = site.enclosing_heads().next().filter(|head| head[0].kind == Kind::If);
            let meant = head.map(|head| {
                let (found, meant) = (site.text(&head[0]), site.spell(Kind::Switch));
                catalog::WrongToken { found, meant }.at(head[0].span).fix(head[0].span, meant)
            });
            let advice = site.bare().advise(Advice::Form { form: site.form(Kind::Switch)?.into() });
            return Some(meant.into_iter().chain([advice]).collect());
        }
        [switch, _, subject @ ..] if switch.kind == Kind::Switch && site.is(&[Code::Mismatch]) => {
            let is_case =
                |pair: &&[Token]| pair[0].kind == Kind::Case && pair[0].span > switch.span;
            let label = site.tokens.windows(2).find(is_case).map(|pair| pair[1]);
            // Such cases are right, and it is the variable that has the wrong type.
            if label.is_some_and(|it| matches!(it.kind, Kind::Int | Kind::Char))
                && subject[0].kind == Kind::Name
            {
                return None;
            }
            let value = label.map_or("...", |label| site.text(&label));
            let subject = site.written(&subject[..closing(site.line, 1)? - 2]);
            let test = if value == "verdadeiro" {
                subject.into()
            } else {
                format!("{subject} == {value}")
            };
            Advice::ChooseByCondition { test: test.into() }
        }
        _ => return None,
    };
    Some(vec![site.bare().advise(advice)])
}

/// A `para` whose parts are out of order, incomplete, or have no parentheses around them.
pub fn loop_head(site: &Site) -> Option<Vec<Diagnostic>> {
    let head = site.line.split(|token| token.kind == Kind::Open).next()?;
    let (keyword, inside) = head.split_first()?;
    let inside = unbracketed(inside);
    let is_mark =
        |token: &Token| matches!(token.kind, Kind::Terminator | Kind::Comma | Kind::Colon);
    let parts: Vec<&[Token]> = inside.split(is_mark).filter(|part| !part.is_empty()).collect();
    let compares = |part: &&&[Token]| part.iter().any(|token| token.kind.is_comparison());
    let test = parts
        .iter()
        .find(compares)
        .filter(|_| keyword.kind == Kind::For && (2..=3).contains(&parts.len()))?;
    let is_out_of_order = parts.len() == 3 && !compares(&&parts[1]);
    let is_unread = site.error.code.is_syntax() && site.error.edits.is_empty();
    if !is_out_of_order && !is_unread {
        return None;
    }
    let counter = site.text(inside.iter().find(|token| token.kind == Kind::Name)?);
    let subject = if test[0].kind.is_comparison() { format!("{counter} ") } else { String::new() };
    let goes_down = test.iter().any(|it| matches!(it.kind, Kind::Greater | Kind::GreaterEqual));
    let sign = if goes_down { '-' } else { '+' };
    let (mut start, mut step) = (None, None);
    for part in parts.iter().filter(|part| !compares(part)) {
        let written = site.written(part);
        match part {
            [value] if value.kind.is_literal() && start.is_none() => {
                start = Some(format!("{counter} = {written}"))
            }
            [Token { kind: Kind::PlusPlus | Kind::MinusMinus, .. }] => {}
            [amount @ Token { kind: Kind::Int, .. }]
            | [_, Token { kind: Kind::PlusPlus | Kind::MinusMinus, .. }, amount] => {
                step = Some(format!("{counter} {sign}= {}", site.text(amount)));
            }
            [_, sign, amount @ ..] if matches!(sign.kind, Kind::Plus | Kind::Minus) => {
                let sign = site.text(sign);
                step = Some(match site.written(amount) {
                    "" | "1" => format!("{counter}{sign}{sign}"),
                    amount => format!("{counter} {sign}= {amount}"),
                });
            }
            _ if start.is_none() && part.iter().any(|token| token.kind == Kind::Assign) => {
                start = Some(written.into())
            }
            _ if step.is_none() && (start.is_some() || parts.len() == 2 || is_out_of_order) => {
                step = Some(written.into())
            }
            _ => return None,
        }
    }

    let step = step.unwrap_or_else(|| format!("{counter}{sign}{sign}"));
    let own = format!(
        "para ({}; {subject}{}; {step})",
        start.unwrap_or(counter.into()),
        site.written(test)
    );
    let proposal = if is_out_of_order {
        let (first, second) = (site.written(test), site.written(parts[1]));
        catalog::SwappedTokens { first, second }.at(span_of(head)?).restate(Advice::BadLoopHead)
    } else {
        site.restated(span_of(head)?, Advice::BadLoopHead)
    };
    let proposal = proposal.advise(Advice::ThreeParts);
    Some(vec![proposal.fix(span_of(head)?, own)])
}

/// `para (n vezes)` and `para (i = 1; ate 9; passo 1)`, which have words for the parts of a head.
pub fn worded_loop(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_word = |token: &Token| site.text(token) == "passo" || means_until(site.text(token));
    let is_it = site.line[0].kind == Kind::For
        && ((site.is(&[Code::UnknownType]) && site.is_declared(site.text(site.token())))
            || (site.error.code.is_syntax() && site.head()?.iter().any(is_word)));
    let form = site.form(Kind::For).filter(|_| is_it)?.into();
    Some(vec![
        site.restated(span_of(site.head()?)?, Advice::BadLoopHead).advise(Advice::Form { form }),
    ])
}

/// `faca enquanto (c) {`, and a test that is inside the braces of its `faca`.
pub fn misplaced_test(site: &Site) -> Option<Vec<Diagnostic>> {
    let here = site.position(site.token().span);
    let start = site.tokens[..here]
        .iter()
        .rposition(|token| token.kind == Kind::Do)
        .filter(|_| site.error.code.is_syntax())?;
    let [keyword, next, ..] = &site.tokens[start..] else { return None };
    if !next.starts_line && matches!(next.kind, Kind::While | Kind::LeftParen) {
        let words =
            if next.kind == Kind::While { keyword.span.to(next.span) } else { keyword.span };
        return Some(vec![site.restated(words, Advice::DoHasNoHead).fix(words, "enquanto")]);
    }
    let close = (here..site.tokens.len()).find(|&at| site.tokens[at].kind == Kind::Close)?;
    let test = site.line_at(site.tokens[close - 1].span);
    let (span, brace) = (span_of(test)?, site.tokens[close].span);
    let before = site.tokens[site.position(span).checked_sub(1)?].span.after();
    let proposal = site.restated(test[0].span, Advice::TestAfterBrace).fix(before.to(span), "");
    (test[0].kind == Kind::While && span.end < brace.start)
        .then(|| vec![proposal.fix(brace.after(), format!(" {}", site.written(test)))])
}

/// `caso n 1:` and `caso n == 1:`, which name again what the `escolha` is about.
pub fn subject_in_case(site: &Site) -> Option<Vec<Diagnostic>> {
    let label = site.line.split(|token| token.kind == Kind::Colon).next()?;
    let (case, rest) = label.split_first().filter(|it| it.0.kind == Kind::Case)?;
    let [subject, signs @ .., value] = unbracketed(rest) else { return None };
    let head = site.enclosing_heads().next()?;
    let is_it = site.text(head.get(2)?) == site.text(subject)
        && signs.iter().all(|it| matches!(it.kind, Kind::Equal | Kind::Assign));
    let proposal = site.restated(span_of(rest)?, Advice::OnlyTheValue);
    is_it.then_some(vec![
        proposal.fix(case.span.after().to(span_of(rest)?), format!(" {}", site.text(value))),
    ])
}

/// `para (i = 0; i = 9; i++)`, where `==` would not be right either.
pub fn limit_as_assignment(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_it = site.is(&[Code::AssignmentInCondition])
        && site.line[0].kind == Kind::For
        && site.kind(-2) == Kind::Terminator;
    let goes_down = site.line[site.at..]
        .iter()
        .any(|it| matches!(it.kind, Kind::MinusMinus | Kind::MinusAssign));
    let [last, before] = if goes_down { [">=", ">"] } else { ["<=", "<"] };
    let (span, proposal) =
        (site.token().span, site.restated(site.token().span, Advice::ConditionGoesOn));
    is_it.then(|| vec![proposal.fix(span, last).or_fix(span, before)])
}

/// `escolha {` and `escolha () {`.
pub fn choice_without_subject(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_it = site.is(&[Code::Expected]) && site.line[0].kind == Kind::Switch;
    let head @ ([_] | [_, Token { kind: Kind::LeftParen, .. }, _]) =
        site.head().filter(|_| is_it)?
    else {
        return None;
    };
    let own = format!("escolha ({})", site.last_subject()?);
    Some(vec![site.bare().advise(Advice::SubjectOfChoice).fix(span_of(head)?, own)])
}
