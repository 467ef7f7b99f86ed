//! Words that name nothing, or not what they seem to.

use super::{Site, or_advice};
use crate::diagnostics::{Advice, Code, Diagnostic, catalog};
use crate::front::hints::foreign_words;
use crate::front::token::{self, Kind, Token, span_of};
use crate::source::Span;

/// `intn`, `case1` and `v0`: two things with nothing between them.
pub fn run_together(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_unknown =
        |token: &&Token| token.kind == Kind::Name && !site.is_declared(site.text(token));
    let word = site.line[site.at.saturating_sub(1)..=site.at].iter().rfind(is_unknown)?;
    let (written, span) = (site.text(word), word.span);
    let split = |&(keyword, kind): &(&str, Kind)| {
        let rest = written.strip_prefix(keyword).filter(|rest| !rest.is_empty())?;
        let is_name = site.tokens.iter().any(|token| site.text(token) == rest);
        let is_number = !matches!(kind, Kind::Type(_)) && rest.parse::<u32>().is_ok();
        ((word.starts_line || matches!(kind, Kind::And | Kind::Or)) && (is_name || is_number)).then(
            || {
                let own = format!("{keyword} {rest}");
                let proposal = catalog::WrongToken { found: written, meant: own.as_str() }.at(span);
                proposal.restate(Advice::MissingSpace { keyword: keyword.into() }).fix(span, own)
            },
        )
    };
    let counter = site.counters().into_iter().find_map(|counter| written.strip_suffix(counter));
    let name = counter.unwrap_or(written.trim_end_matches(|c: char| c.is_ascii_digit()));
    let element = site.variable(name).filter(|var| var.ty.has_elements()).map(|_| {
        site.bare()
            .advise(Advice::IndexInBrackets)
            .fix(span, format!("{name}[{}]", &written[name.len()..]))
    });
    Some(site.dialect.lexicon.keywords.iter().filter_map(split).chain(element).collect())
}

/// `ifn > 0)` and `twicen)`, where a missing `(` has run two words into one.
pub fn run_together_without_parenthesis(site: &Site) -> Option<Vec<Diagnostic>> {
    let depth = token::open_brackets(site.line);
    let is_unknown = |it: &&Token| it.kind == Kind::Name && !site.is_declared(site.text(it));
    let is_callee = |name: &str| {
        site.function(name).is_some() || site.dialect.lexicon.keywords.iter().any(|it| it.0 == name)
    };
    let split = |word: &Token| {
        let written = site.text(word);
        let at = written.char_indices().map(|it| it.0).rfind(|&at| is_callee(&written[..at]))?;
        let rest = Span { start: word.span.start + at as u32, ..word.span };
        let proposal = catalog::MissingBefore { token: "(", next: &written[at..] }.at(rest);
        Some(proposal.fix(rest.before(), "("))
    };
    (depth < 0).then(|| site.line.iter().filter(is_unknown).filter_map(split).take(4).collect())
}

/// `1O` and `l`, for `10` and `1`.
pub fn letter_for_digit(site: &Site) -> Option<Vec<Diagnostic>> {
    let written = site.text(site.token());
    let digits = written.replace(['O', 'o'], "0").replace('l', "1");
    let is_it = site.is(&[Code::UnknownName, Code::BadNumber])
        && digits != written
        && digits.bytes().all(|byte| byte.is_ascii_digit())
        && (site.is(&[Code::BadNumber]) || (written != "l" && site.is_unique(site.token())));
    is_it.then(|| vec![site.bare().advise(Advice::LetterForDigit).fix(site.token().span, digits)])
}

/// `n == par` and `n é par`.
pub fn parity(site: &Site) -> Option<Vec<Diagnostic>> {
    let sign = match site.text(site.token()) {
        "par" | "even" => Kind::Equal,
        "impar" | "odd" => Kind::NotEqual,
        _ => return None,
    };
    let [.., subject, test] = &site.line[..site.at] else { return None };
    if site.is(&[Code::UnknownName]) && site.kind(-3) == Kind::Percent && site.text(subject) == "2"
    {
        let rest = if sign == Kind::Equal { "0" } else { "1" };
        return Some(vec![site.bare().advise(Advice::Parity).fix(site.token().span, rest)]);
    }
    let is_even = (sign == Kind::Equal) != (test.kind == Kind::NotEqual);
    let sign = site.spell(if is_even { Kind::Equal } else { Kind::NotEqual });
    let name = site.text(subject);
    let tested = subject.span.to(site.token().span);
    let proposal = |own: String| site.bare().advise(Advice::Parity).fix(tested, own);
    let is_test = matches!(test.kind, Kind::Equal | Kind::NotEqual)
        || ["é", "e", "eh"].contains(&site.text(test));
    (site.is(&[Code::UnknownName]) && is_test && subject.kind == Kind::Name).then(|| {
        vec![
            proposal(format!("{name} % 2 {sign} 0")),
            proposal(format!("{name} / 2 * 2 {sign} {name}")),
        ]
    })
}

/// A statement that starts with a word that names nothing: `exit`, `loop {`, `increment n`.
pub fn unknown_statement(site: &Site) -> Option<Vec<Diagnostic>> {
    let [word @ Token { kind: Kind::Name, .. }, rest @ ..] = site.statement() else { return None };
    let (written, lexicon) = (site.text(word), &site.dialect.lexicon);
    let is_known = site.is_declared(written)
        || site.dialect.rules.built_ins().contains(&written)
        || foreign_words::intended_keyword(written, lexicon).is_some();
    let is_general = site.is(&[
        Code::UnusedValue,
        Code::Expected,
        Code::MissingComma,
        Code::MissingTerminator,
        Code::UnknownType,
    ]);
    let advice = match rest {
        _ if is_known || !is_general || site.enclosing_function().is_none() => return None,
        [] if ["exit", "quit", "sair", "saia", "stop", "encerrar"].contains(&written) => {
            Advice::NoExit
        }

        _ if site.head().is_some() && rest.iter().all(|it| it.kind != Kind::Assign) => {
            let [repeated, counted] = [Kind::While, Kind::For].map(|kind| site.form(kind));
            Advice::BlockStatements { repeated: repeated?.into(), counted: counted?.into() }
        }
        [] | [_]
            if site.statement().iter().all(|it| it.kind == Kind::Name && site.is_unique(it)) =>
        {
            Advice::SpellingOrComment { own: lexicon.line_comment.into() }
        }
        [name] if site.variable(site.text(name)).is_some_and(|var| var.span < word.span) => {
            Advice::ChangeByAssigning { name: site.text(name).into() }
        }
        _ => return None,
    };
    // Only `do` passes for a word alone before a block; `em quanto` is one word.
    let keyword = match rest {
        [Token { kind: Kind::Open, .. }] | [] => Some((word.span, Kind::Do)),
        [second, ..] => {
            let joined = [written, site.text(second)].concat();
            let kind = foreign_words::intended_keyword(&joined, lexicon)
                .filter(|_| second.kind == Kind::Name);
            kind.map(|kind| (word.span.to(second.span), kind))
        }
    };
    let respelt = keyword.filter(|_| site.head().is_some()).and_then(|(span, kind)| {
        let own = lexicon.spelling(kind)?;
        Some(catalog::ForeignWord { found: site.source.slice(span), own }.at(span).fix(span, own))
    });
    let proposal = site.restated(word.span, Advice::UnknownWord).advise(advice);
    Some(respelt.into_iter().chain([proposal]).collect())
}

/// A second declaration of a parameter or of a function, and a variable with a function's name.
pub fn taken_name(site: &Site) -> Option<Vec<Diagnostic>> {
    let name = site.text(site.token());
    let function = site.function(name);
    if site.is(&[Code::NotAFunction]) && function.is_some() {
        return Some(vec![site.bare().advise(Advice::HidesFunction)]);
    }
    let first = site.error.related.first().filter(|_| site.is(&[Code::Duplicate]))?.span;
    let is_head = matches!(site.line[0].kind, Kind::Function | Kind::Procedure);
    let advice = match site.related_variable() {
        Some(var) if var.is_parameter() && !is_head => Advice::AlreadyParameter,
        None if is_head && function?.span == first => Advice::SecondFunction,
        _ if is_head || site.line[0].span < first => Advice::OtherName,
        _ => return None,
    };
    Some(vec![site.bare().advise(advice)])
}

/// `$n`, `rate%` or `grade.1`, wherever it stands.
pub fn name_with_symbol(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_part = |token: &Token| {
        use Kind::*;
        matches!(token.kind, Name | Int | Float | Invalid | Percent | Dot | Question)
    };
    let words = |tokens| {
        <[Token]>::chunk_by(tokens, move |a, b| a.span.touches(b.span) && is_part(a) && is_part(b))
            .filter(|word| word.len() > 1)
    };
    let is_declared = |word: &&[Token]| {
        let before = site.tokens[..site.position(word[0].span)].last();
        before.is_some_and(|it| matches!(it.kind, Kind::Type(_) | Kind::Comma))
    };
    let word = words(site.line)
        .find(is_declared)
        .filter(|_| matches!(site.line[0].kind, Kind::Type(_)))?;
    let written = site.written(word);
    let own: String = written.chars().filter(|&c| c.is_ascii_alphanumeric() || c == '_').collect();
    let mut proposal = site.restated(span_of(word)?, Advice::SymbolInName);
    for each in words(site.tokens).filter(|each| site.written(each) == written) {
        proposal = proposal.fix(span_of(each)?, &own);
    }
    let is_name = own.starts_with(char::is_alphabetic) && !written.ends_with('.');
    (site.error.code.is_syntax() && is_name).then(|| or_advice(proposal))?
}

/// A keyword that is declared as a name gets another, wherever it cannot be the keyword.
pub fn reserved_word(site: &Site) -> Option<Vec<Diagnostic>> {
    if !site.is(&[Code::ReservedWord]) {
        return None;
    }
    let word = site.token();
    let own = (1..10)
        .map(|number| format!("{}{number}", site.text(word)))
        .find(|own| !site.is_declared(own))?;
    let is_name = |pair: &&[Token]| {
        let is_head = pair[0].starts_line
            && !pair[1].kind.is_assignment()
            && pair[1].kind != Kind::LeftBracket;
        let is_followed =
            pair[1].kind.starts_operand() && !pair[1].starts_line && pair[1].kind != Kind::Minus;
        pair[0].kind == word.kind && !is_head && !is_followed
    };
    let uses = site.tokens.windows(2).filter(is_name);
    Some(vec![uses.fold(site.bare(), |it, pair| it.fix(pair[0].span, &own))])
}
