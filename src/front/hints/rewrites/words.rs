//! Everyday words, and other languages' words, where a symbol or nothing at all belongs.

use super::site::opening;
use super::{Site, closing, split_at_commas};
use crate::diagnostics::{Advice, Code, Diagnostic, catalog};
use crate::front::hints::foreign_words;
use crate::front::token::{Kind, Token, span_of};
use crate::ir::Type;

/// With one space between each two tokens.
#[rustfmt::skip]
const OPERATORS: [(&[&str], Kind); 15] = [
    (&["is not", "diferente de", "diferente", "nao ==", "nao =", "nao igual a", "nao igual", "not ==", "nao", "!", "= /="], Kind::NotEqual),
    (&["igual a", "igual", "is", "equals", "é", "for"], Kind::Equal),
    (&["maior ou igual a", "maior ou igual", "> ou =", "> ou ==", "> || =", "> || ==", "== >", "> ==", "! <", "nao <"], Kind::GreaterEqual),
    (&["menor ou igual a", "menor ou igual", "< ou =", "< ou ==", "< || =", "< || ==", "== <", "< ==", "! >", "nao >"], Kind::LessEqual),
    (&["maior que", "maior"], Kind::Greater),
    (&["menor que", "menor"], Kind::Less),
    (&["recebe", "< -", "- >"], Kind::Assign),
    (&["vezes", ".", "x", "X"], Kind::Star),
    (&["dividido por", ":", "\\"], Kind::Slash),
    (&["resto"], Kind::Percent),
    (&["mas", "but"], Kind::And),
    (&["mais"], Kind::Plus),
    (&["menos"], Kind::Minus),
    (&["e / ou"], Kind::Or),
    (&[") (", "a", "ate", "to"], Kind::Comma),
];
const CALLS: [(&[&str], Kind); 2] = [
    (
        &[
            "mostre", "mostra", "mostrar", "imprimir", "imprime", "exiba", "exibir", "escrever",
            "escreve", "display", "echo",
        ],
        Kind::Print,
    ),
    (&["ler", "le", "receba", "receber", "digite", "scan"], Kind::Read),
];
/// Statements that other languages need, and these do not.
const NEEDLESS: [&str; 9] = [
    "global",
    "pass",
    "system",
    "getch",
    "getchar",
    "pause",
    "setlocale",
    "fflush",
    "fimalgoritmo",
];
const BEFORE_A_CALL: [&str; 4] = ["call", "chame", "chamar", "execute"];
const BEFORE_A_VARIABLE: [&str; 6] = ["let", "var", "auto", "dim", "declare", "variavel"];

/// `n igual a 0`, `n !> 0`, or `a : b` with a space before it.
pub fn operator(site: &Site) -> Option<Vec<Diagnostic>> {
    let spelled = |words: &[Token]| {
        let texts = words.iter().map(|word| site.text(word));
        let is_verb =
            |word: &&str| words.len() > 1 && ["for", "seja", "é", "eh", "esta"].contains(word);
        let texts: Vec<&str> = texts.skip_while(is_verb).collect();
        Some(OPERATORS.iter().find(|each| each.0.contains(&texts.join(" ").as_str()))?.1)
    };
    let at = site.at + usize::from(site.is(&[Code::UnknownLibrary, Code::UnusedValue]));
    let (start, words, kind) = (at.saturating_sub(1).max(1)..=at).find_map(|start| {
        let rest = site.line.get(start..)?;
        let counts = (at - start + 1..rest.len().min(7)).rev();
        counts.filter_map(|count| Some((start, &rest[..count], spelled(&rest[..count])?))).next()
    })?;
    let (span, own) = (span_of(words)?, site.spell(kind));
    let is_apart = !site.line[start - 1].span.touches(span);
    let is_about_it = site.error.code.is_syntax() || site.is(&[Code::UnknownLibrary]);
    let is_free = !site.is_declared(site.written(words))
        && !site.error.has_certain_edits()
        && (kind != Kind::Comma || opening(site.line, start).is_some());
    ((is_apart || words.len() > 1) && is_about_it && is_free).then(|| {
        vec![catalog::ForeignWord { found: site.written(words), own }.at(span).fix(span, own)]
    })
}

/// The same words anywhere on the line, all at once: `n recebe a vezes b`.
pub fn operators_in_words(site: &Site) -> Option<Vec<Diagnostic>> {
    let (mut found, mut at) = (Vec::new(), 1);
    while at < site.line.len() && site.error.code.is_syntax() && !site.error.has_certain_edits() {
        let spelled = |count: usize| {
            let words = site.line.get(at..at + count)?;
            let written = site.written(words);
            let is_between = site.line[at - 1].kind.ends_operand()
                && site.line.get(at + count)?.kind.starts_operand();
            let kind = OPERATORS.iter().find(|each| each.0.contains(&written))?.1;
            let kind = if at == 1 && kind == Kind::Equal { Kind::Assign } else { kind };
            let is_word = written.starts_with(char::is_alphabetic) && !site.is_declared(written);
            (is_between && is_word && kind != Kind::Comma).then_some((words, site.spell(kind)))
        };
        let operator = (1..5).rev().find_map(spelled);
        at += operator.map_or(1, |(words, _)| words.len() + 1);
        found.extend(operator);
    }
    let &(first, own) = found.first()?;
    let proposal = catalog::ForeignWord { found: site.written(first), own }.at(span_of(first)?);
    found
        .iter()
        .try_fold(proposal, |it, (words, own)| Some(it.fix(span_of(words)?, *own)))
        .map(|it| vec![it])
}

/// `mostre(n)` or `ler(n)`.
pub fn verb(site: &Site) -> Option<Vec<Diagnostic>> {
    let (found, span) = (site.text(site.token()), site.token().span);
    let kind = CALLS.iter().find(|each| each.0.contains(&found))?.1;
    let own = site.dialect.lexicon.spelling(kind).filter(|_| {
        site.is(&[Code::UnknownName]) && site.kind(1) == Kind::LeftParen && !site.is_declared(found)
    })?;
    super::or_advice(catalog::ForeignWord { found, own }.at(span).fix(span, own))
}

/// `pass`, `system("pause")` and the first word of `call menu()` or `set n = 1`.
pub fn needless(site: &Site) -> Option<Vec<Diagnostic>> {
    let [first, rest @ ..] = site.line else { return None };
    let word = site.text(first);
    let proposal = catalog::ForeignConstruct { word }.at(first.span).advise(Advice::LeaveOut);
    if NEEDLESS.contains(&word) && site.variable(word).is_none() && site.function(word).is_none() {
        return Some(vec![proposal.fix(span_of(site.line)?, "")]);
    }
    let [next, sign, ..] = rest else { return None };
    // Two words that are also used together are one name.
    let is_used_with_it = |pair: &[Token]| {
        !pair[0].starts_line && [word, site.text(next)] == [0, 1].map(|at| site.text(&pair[at]))
    };
    let is_statement = match sign.kind {
        Kind::LeftParen => BEFORE_A_CALL.contains(&word),
        Kind::Assign => {
            site.meaning(first) == Kind::Name
                && !site.is_declared(word)
                && site.is_mentioned_above(next)
                && !site.tokens.windows(2).any(is_used_with_it)
        }
        _ => false,
    };
    is_statement.then(|| vec![proposal.fix(first.span.to(next.span.before()), "")])
}

/// `let n = 5`, `a, b = 0`, and `n = 5` outside any function. Each type is tried.
pub fn untyped_declaration(site: &Site) -> Option<Vec<Diagnostic>> {
    let [word, second, ..] = site.line else { return None };
    let is_foreign = BEFORE_A_VARIABLE.contains(&site.text(word))
        && site.at == 0
        && site.kind(2) == Kind::Assign;
    let is_list = word.kind == Kind::Name
        && site.error.code.is_syntax()
        && !site.is_declared(site.text(word))
        && (second.kind == Kind::LeftBracket
            || split_at_commas(site.line).len() > 1
            || site.is(&[Code::OutsideFunction]))
        && site.line.iter().any(|it| it.kind == Kind::Assign);
    let mut types: Vec<&str> = site.type_words().collect();
    let has_float = site.line.iter().any(|it| it.kind == Kind::Float);
    types.sort_by_key(|&ty| has_float && Some(ty) != site.type_word(Type::FLOAT));
    let typed = |ty| match is_foreign {
        true => site.bare().advise(Advice::StartWithType).fix(word.span, ty),
        false => {
            let proposal =
                site.restated(word.span, Advice::MissingType).advise(Advice::TypeOfItsValues);
            proposal.fix(word.span.before(), format!("{ty} "))
        }
    };
    (is_foreign || is_list).then(|| types.into_iter().map(typed).collect())
}

/// `read(a and b)`, `read(a)(b)` and `int a and b`.
pub fn and_for_comma(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_list = matches!(site.line[0].kind, Kind::Type(_) | Kind::Read | Kind::Print)
        && site.line.iter().all(|each| each.kind != Kind::Assign && !each.kind.is_comparison());
    let joint = |pair: &[Token]| match (pair[0].kind, site.meaning(&pair[1])) {
        (_, Kind::And) => Some((pair[1].span, pair[0].span.after().to(pair[1].span), ",")),
        (Kind::RightParen, Kind::LeftParen) => Some((span_of(pair)?, span_of(pair)?, ", ")),
        _ => None,
    };
    let (span, replaced, comma) = site.line.windows(2).rev().filter(|_| is_list).find_map(joint)?;
    Some(vec![site.restated(span, Advice::Commas).fix(replaced, comma)])
}

/// The line numbers of a listing, pasted with it.
pub fn line_numbers(site: &Site) -> Option<Vec<Diagnostic>> {
    let mut proposal = site.restated(site.line[0].span, Advice::LineNumbers);
    for line in site.lines() {
        let number =
            line.first().filter(|it| site.text(it).starts_with(|c: char| c.is_ascii_digit()))?;
        proposal = proposal.fix(number.span, "");
    }
    Some(vec![proposal])
}

/// A function's head with another keyword, or with none.
pub fn function_keyword(site: &Site) -> Option<Vec<Diagnostic>> {
    let open = site
        .line
        .iter()
        .position(|token| token.kind == Kind::LeftParen)
        .filter(|open| (1..=2).contains(open))?;
    let (first, own) = (&site.line[0], site.dialect.lexicon.spelling(Kind::Function)?);
    let is_head = closing(site.line, open)? + 1 == site.head()?.len() && first.kind == Kind::Name;
    let is_foreign = open == 2 && matches!(site.meaning(first), Kind::NoResult | Kind::Function);
    let procedure = site.dialect.lexicon.spelling(Kind::Procedure);
    if !is_head || site.error.has_certain_edits() || (procedure.is_some() && open == 2) {
        return None;
    }
    let own = procedure.unwrap_or(own);
    Some(vec![if is_foreign {
        catalog::ForeignWord { found: site.text(first), own }.at(first.span).fix(first.span, own)
    } else {
        let proposal = catalog::MissingBefore { token: own, next: site.text(first) }.at(first.span);
        proposal.fix(first.span.before(), format!("{own} "))
    }])
}

/// `grade 2` for `grade2`: a name or a keyword with a space in it, wherever the line has one.
pub fn split_word(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_known = |word: &String| {
        site.dialect.lexicon.keywords.iter().any(|keyword| keyword.0 == word)
            || site.tokens.iter().any(|it| it.kind == Kind::Name && site.text(it) == word)
    };
    let joined = |pair: &[Token]| {
        let [first, second] = [0, 1].map(|at| site.text(&pair[at]));
        let (together, apart) = (format!("{first}{second}"), format!("{first}_{second}"));
        let before = site.tokens[..site.position(pair[0].span)].last();
        let is_member = before.is_some_and(|it| it.kind == Kind::Dot) && pair[1].kind == Kind::Name;
        let own =
            [together, apart.clone()].into_iter().find(is_known).or(is_member.then_some(apart))?;
        Some((span_of(pair)?, own))
    };
    let near = &site.line[site.at.saturating_sub(1)..site.line.len().min(site.at + 2)];
    let proposal = catalog::NameWithSpace.at(near.windows(2).find_map(joined)?.0);
    Some(vec![
        site.line.windows(2).filter_map(joined).fold(proposal, |it, (span, own)| it.fix(span, own)),
    ])
}

/// A word too many after a keyword: `enquanto que (`, `para cada (`.
pub fn word_after_keyword(site: &Site) -> Option<Vec<Diagnostic>> {
    let [keyword, word, open, ..] = site.line else { return None };
    let is_head =
        matches!(keyword.kind, Kind::If | Kind::While | Kind::For) && open.kind == Kind::LeftParen;
    let proposal = catalog::ExtraToken { token: site.text(word) }
        .at(word.span)
        .fix(keyword.span.after().to(word.span), "");
    let is_unknown = site.meaning(word) == Kind::Name
        && !site.is_declared(site.text(word))
        && !site.dialect.rules.built_ins().contains(&site.text(word));
    (is_head && is_unknown && site.error.code.is_syntax()).then(|| vec![proposal])
}

/// Python's `n // 2;`, which lost its terminator to the comment.
pub fn floor_division(site: &Site) -> Option<Vec<Diagnostic>> {
    let last = site.line.last().filter(|_| site.is(&[Code::MissingTerminator]))?.span;
    let rest = last.after().to(site.source.line_around(last.end).after());
    let divisor = site
        .source
        .slice(rest)
        .trim()
        .strip_prefix("//")?
        .strip_suffix(site.dialect.terminator())?
        .trim();
    let proposal = site
        .restated(rest, Advice::SlashesStartComment)
        .advise(Advice::Instead { text: format!("/ {divisor}").into() });
    (site.is_declared(divisor) || divisor.parse::<f64>().is_ok()).then(|| vec![proposal])
}

/// `break`, `return` or `case` at the start of a statement, in a language with another word for it.
pub fn statement_keyword(site: &Site) -> Option<Vec<Diagnostic>> {
    let (word, lexicon) = (
        site.line[..=site.at].iter().rev().take(2).find(|token| token.kind == Kind::Name)?,
        &site.dialect.lexicon,
    );
    let found = site.text(word);
    let is_open = site.error.code.is_syntax()
        && site.error.edits.is_empty()
        && word.kind == Kind::Name
        && !site.is_declared(found);
    let own = |kind| {
        lexicon
            .spelling(kind)
            .filter(|_| matches!(kind, Kind::Break | Kind::Continue | Kind::Return | Kind::Case))
    };
    let meant = foreign_words::intended_keywords(found, lexicon).into_iter().filter_map(own);
    is_open.then(|| {
        meant
            .map(|own| catalog::ForeignWord { found, own }.at(word.span).fix(word.span, own))
            .collect()
    })
}
