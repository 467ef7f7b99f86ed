//! Everyday words, and other languages' words, where a symbol or nothing at all belongs.

use super::{Site, closing, span_of};
use crate::diagnostics::{Advice, Code, Diagnostic, catalog};
use crate::front::token::{Kind, Token};

/// The longest first, where one starts another.
#[rustfmt::skip]
const OPERATORS: [(&[&str], Kind); 9] = [
    (&["is not", "diferente de", "diferente"], Kind::NotEqual),
    (&["igual a", "igual", "is", "equals", "é"], Kind::Equal),
    (&["maior ou igual a", "maior ou igual"], Kind::GreaterEqual),
    (&["menor ou igual a", "menor ou igual"], Kind::LessEqual),
    (&["maior que", "maior"], Kind::Greater),
    (&["menor que", "menor"], Kind::Less),
    (&["recebe", "<-"], Kind::Assign),
    (&["vezes", "."], Kind::Star),
    (&["dividido por", ":"], Kind::Slash),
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
const NEEDLESS: [&str; 8] =
    ["pass", "system", "getch", "getchar", "pause", "setlocale", "fflush", "fimalgoritmo"];
const BEFORE_A_STATEMENT: [&str; 6] = ["call", "chame", "chamar", "execute", "set", "let"];
const BEFORE_A_VARIABLE: [&str; 6] = ["let", "var", "auto", "dim", "declare", "variavel"];

/// `n igual a 0`, or `a : b` with a space on each side.
pub fn operator(site: &Site) -> Option<Vec<Diagnostic>> {
    let start = site.at + usize::from(site.is(&[Code::UnknownLibrary]));
    let rest = site.line.get(start..).filter(|_| start > 0)?;
    let is_apart = !site.line[start - 1].span.touches(rest.first()?.span);
    let (words, kind) = (1..rest.len().min(5)).rev().find_map(|count| {
        let words = site.written(&rest[..count]);
        Some((&rest[..count], OPERATORS.iter().find(|each| each.0.contains(&words))?.1))
    })?;
    let (span, own) = (span_of(words)?, site.spell(kind));
    let is_about_it = site.error.code.is_syntax() || site.is(&[Code::UnknownLibrary]);
    ((is_apart || words.len() > 1) && is_about_it).then(|| {
        vec![catalog::ForeignWord { found: site.written(words), own }.at(span).fix(span, own)]
    })
}

/// `mostre(n)` or `ler(n)`.
pub fn verb(site: &Site) -> Option<Vec<Diagnostic>> {
    let (found, span) = (site.text(site.token()), site.token().span);
    let kind = CALLS.iter().find(|each| each.0.contains(&found))?.1;
    let own = site
        .dialect
        .lexicon
        .spelling(kind)
        .filter(|_| site.is(&[Code::UnknownName]) && site.kind(1) == Kind::LeftParen)?;
    super::or_advice(catalog::ForeignWord { found, own }.at(span).fix(span, own))
}

/// `pass`, `system("pause")` and the `call` of `call menu()`.
pub fn needless(site: &Site) -> Option<Vec<Diagnostic>> {
    let [first, rest @ ..] = site.line else { return None };
    let word = site.text(first);
    let proposal = catalog::ForeignConstruct { word }.at(first.span).advise(Advice::LeaveOut);
    if NEEDLESS.contains(&word) && site.variable(word).is_none() && site.function(word).is_none() {
        return Some(vec![proposal.fix(span_of(site.line)?, "")]);
    }
    let next = rest.first().filter(|_| BEFORE_A_STATEMENT.contains(&word))?;
    let is_known =
        site.tokens.iter().filter(|token| site.text(token) == site.text(next)).nth(1).is_some();
    let is_statement = rest.get(1)?.kind == Kind::LeftParen || (is_known && word == "set");
    is_statement.then(|| vec![proposal.fix(first.span.to(next.span.before()), "")])
}

/// `let n = 5`. Each type is tried.
pub fn untyped_declaration(site: &Site) -> Option<Vec<Diagnostic>> {
    let [word, _, assign, value, ..] = site.line else { return None };
    if !BEFORE_A_VARIABLE.contains(&site.text(word)) || assign.kind != Kind::Assign || site.at > 0 {
        return None;
    }
    let mut types: Vec<_> = site
        .dialect
        .lexicon
        .keywords
        .iter()
        .filter(|each| matches!(each.1, Kind::Type(_)))
        .collect();
    types.sort_by_key(|each| {
        value.kind == Kind::Float && each.1 != Kind::Type(crate::ir::Scalar::Float)
    });
    let typed = |ty: &&(&str, Kind)| site.bare().advise(Advice::StartWithType).fix(word.span, ty.0);
    Some(types.iter().map(typed).collect())
}

/// `read(a and b)` and `int a and b`.
pub fn and_for_comma(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_list = matches!(site.line[0].kind, Kind::Type(_) | Kind::Read)
        && site.line.iter().all(|each| each.kind != Kind::Assign);
    let joint =
        site.line.windows(2).rfind(|pair| is_list && site.meaning(&pair[1]) == Kind::And)?;
    let proposal = site.restated(joint[1].span, Advice::Commas);
    Some(vec![proposal.fix(joint[0].span.after().to(joint[1].span), ",")])
}

/// A line of prose, or one that starts with a comment mark of one stroke.
pub fn unmarked_comment(site: &Site) -> Option<Vec<Diagnostic>> {
    let (first, mark) = (&site.line[0], site.dialect.lexicon.line_comment);
    let is_word =
        |token: &Token| site.text(token).chars().all(|c| c.is_alphanumeric() || ".,".contains(c));
    let has_stroke = ["/", "\\"].contains(&site.text(first));
    let is_unknown = |token: &Token| {
        site.tokens.iter().filter(|other| site.text(other) == site.text(token)).nth(1).is_none()
    };
    let is_prose = site.meaning(first) == Kind::Name
        && site.line.len() > 2
        && is_unknown(first)
        && site.line.iter().all(is_word)
        && site.line[1..].iter().all(|token| !matches!(token.kind, Kind::Comma | Kind::Type(_)));
    let whole = span_of(site.line)?;
    let words = site.source.slice(whole).trim_start_matches(['/', '\\', ' ']);
    let proposal =
        site.restated(whole, Advice::NotCode).advise(Advice::CommentMark { own: mark.into() });
    (site.error.code.is_syntax() && (has_stroke || is_prose))
        .then(|| vec![proposal.fix(whole, format!("{mark} {words}"))])
}

/// A function's head with another keyword, or with none.
pub fn function_keyword(site: &Site) -> Option<Vec<Diagnostic>> {
    let open = site
        .line
        .iter()
        .position(|token| token.kind == Kind::LeftParen)
        .filter(|open| (1..=2).contains(open))?;
    let (first, own) = (&site.line[0], site.dialect.lexicon.spelling(Kind::Function)?);
    let is_head = site.line.get(closing(site.line, open)? + 1)?.kind == Kind::Open
        && first.kind == Kind::Name;
    let is_foreign = open == 2 && matches!(site.meaning(first), Kind::NoResult | Kind::Function);
    if !is_head
        || site.error.has_certain_edits()
        || site.dialect.lexicon.spelling(Kind::Procedure).is_some()
    {
        return None;
    }
    Some(vec![if is_foreign {
        catalog::ForeignWord { found: site.text(first), own }.at(first.span).fix(first.span, own)
    } else {
        let proposal = catalog::MissingBefore { token: own, next: site.text(first) }.at(first.span);
        proposal.fix(first.span.before(), format!("{own} "))
    }])
}

/// `grade 2` for `grade2`: a name or a keyword with a space in it.
pub fn split_word(site: &Site) -> Option<Vec<Diagnostic>> {
    let near = &site.line[site.at.saturating_sub(1)..site.line.len().min(site.at + 2)];
    near.windows(2).find_map(|pair| {
        let [first, second] = [0, 1].map(|at| site.text(&pair[at]));
        let is_known = |word: &String| {
            let is_keyword = site.dialect.lexicon.keywords.iter().any(|keyword| keyword.0 == word);
            is_keyword || site.variable(word).is_some() || site.function(word).is_some()
        };
        let own =
            [format!("{first}{second}"), format!("{first}_{second}")].into_iter().find(is_known)?;
        let span = span_of(pair)?;
        Some(vec![catalog::NameWithSpace.at(span).fix(span, own)])
    })
}
