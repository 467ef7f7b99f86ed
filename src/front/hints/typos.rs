//! A second look at "expected this, found that", which alone does not show a beginner the way out.
//! A slip that the tokens give away gets its advice or edit, and any other its statement's form.

use crate::diagnostics::{Advice, Argument, Diagnostic, Term, catalog};
use crate::front::hints::context::ErrorContext;
use crate::front::hints::foreign_words;
use crate::front::token::{self, Kind, Token};

type TypoHint = fn(&ErrorContext, Diagnostic) -> Option<Diagnostic>;

/// The first that fits wins.
const TYPO_HINTS: &[TypoHint] = &[
    split_comparison,
    block_word,
    condition_in_parts,
    comparison_without_left,
    wrong_terminator,
    list_as_condition,
    semicolon_for_comma,
    extra_parenthesis,
    missing_parentheses,
    typed_arguments,
    misused_brackets,
    inner_quotes,
    factorial,
    several_targets,
    missing_operand,
];

pub fn explained(site: &ErrorContext, mistake: Diagnostic) -> Diagnostic {
    let bare = mistake.clone().without_edits();
    if let Some(known) = TYPO_HINTS.iter().find_map(|slip| slip(site, bare.clone())) {
        return known;
    }
    // Within a value, the statement's form has nothing to teach.
    let is_in_value = match wants(&mistake, Term::Expression) {
        true => {
            site.head().len() > 2
                && site.opener() != Kind::For
                && !matches!(site.kind(-1), Kind::If | Kind::ElseIf)
        }
        false => {
            site.has_assigned()
                && wants_token(site, &mistake, Kind::Terminator)
                && site.opener() != Kind::For
        }
    };
    let is_about_form = mistake.edits.is_empty() && !is_in_value;
    match site.forms.iter().find(|form| is_about_form && form.0 == site.opener()) {
        Some(form) => mistake.advise(Advice::Form { form: Argument::Plain(form.1.into()) }),
        None => mistake,
    }
}

fn wants(mistake: &Diagnostic, wanted: Term) -> bool {
    mistake.arguments.first() == Some(&wanted.into())
}

fn wants_token(site: &ErrorContext, mistake: &Diagnostic, kind: Kind) -> bool {
    mistake.arguments.first() == Some(&Argument::quoted(site.lexicon.spell(kind)))
}

/// `a > = b`, `a = = b` and `a =! b`.
fn split_comparison(site: &ErrorContext, _: Diagnostic) -> Option<Diagnostic> {
    [-1, 0].into_iter().filter(|&at| !site.starts_line(at + 1)).find_map(|at| {
        let meant = match (site.text(at), site.text(at + 1)) {
            ("<", "=") => Kind::LessEqual,
            (">", "=") => Kind::GreaterEqual,
            ("!", "=") => Kind::NotEqual,
            ("=", "!") if site.span(at).touches(site.span(at + 1)) && site.open_brackets() > 0 => {
                Kind::NotEqual
            }
            ("=", "=") if at == 0 => Kind::Equal,
            _ => return None,
        };
        let (span, own) = (site.span(at).to(site.span(at + 1)), site.lexicon.spell(meant));
        Some(
            catalog::ForeignWord { found: site.source.slice(span), own }
                .at(span)
                .suggest(Some(own))
                .certain(),
        )
    })
}

/// `fimse` or `end`.
fn block_word(site: &ErrorContext, _: Diagnostic) -> Option<Diagnostic> {
    let [open, close] = [Kind::Open, Kind::Close].map(|kind| site.lexicon.spell(kind).into());
    (site.before.len() == 1 && foreign_words::marks_block(site.text(-1))).then(|| {
        catalog::ForeignConstruct { word: site.text(-1) }
            .at(site.span(-1))
            .advise(Advice::Block { open, close })
    })
}

/// `if (a) && (b) {`.
fn condition_in_parts(site: &ErrorContext, mistake: Diagnostic) -> Option<Diagnostic> {
    let is_joined = matches!(site.kind(0), Kind::And | Kind::Or) || site.kind(0).is_comparison();
    if !is_joined || site.kind(-1) != Kind::RightParen || site.open_brackets() != 0 {
        return None;
    }
    let is_head = |pair: &&[Token]| matches!(pair[0].kind, Kind::If | Kind::ElseIf | Kind::While);
    let opening = site.head().windows(2).rfind(is_head)?[1].span;
    let (mistake, end) = (mistake.advise(Advice::WholeCondition), site.tail().len() as isize);
    let has_body = site.kind(end) == Kind::Open && site.kind(end - 1) == Kind::RightParen;
    let opened = || mistake.clone().fix(opening.before(), "(").certain();
    Some(match token::open_brackets(site.tail()) {
        _ if !has_body || site.lexicon.long_form(Kind::If).is_some() => mistake,
        -1 => opened(),
        _ => opened().fix(site.span(end - 1).after(), ")"),
    })
}

/// `n > 0 && < 9`.
fn comparison_without_left(site: &ErrorContext, mistake: Diagnostic) -> Option<Diagnostic> {
    let joins = |kind| matches!(kind, Kind::And | Kind::Or);
    if !joins(site.kind(-1)) || !site.kind(0).is_comparison() {
        return None;
    }
    let mistake = mistake.advise(Advice::CompareEach);
    let is_certain = (site.kind(-5) == Kind::LeftParen || joins(site.kind(-5)))
        && site.kind(-4) == Kind::Name
        && site.kind(-3).is_comparison();
    Some(if is_certain {
        mistake.fix(site.span(0).before(), format!("{} ", site.text(-4))).certain()
    } else {
        mistake
    })
}

/// A line that ends in `:`, or in `,` with a new statement after it.
fn wrong_terminator(site: &ErrorContext, mistake: Diagnostic) -> Option<Diagnostic> {
    let is_cut = site.kind(0).opens_statement() || site.kind(0) == Kind::Close;
    let at = match (site.kind(-1), site.kind(0)) {
        (_, Kind::Colon | Kind::Comma) if wants_token(site, &mistake, Kind::Terminator) => 0,
        (Kind::Comma, _) if is_cut && site.open_brackets() == 0 => -1,
        _ => return None,
    };
    let is_head = site.kind(at) == Kind::Colon
        && site.kind(-1) == Kind::RightParen
        && !matches!(site.opener(), Kind::Print | Kind::Read);
    let is_simple = !matches!(site.opener(), Kind::Function | Kind::For) && !is_head;
    let (span, own) = (site.span(at), site.lexicon.spell(Kind::Terminator));
    (is_simple && site.has_terminator && site.starts_line(at + 1))
        .then(|| catalog::MissingTerminator { terminator: own }.at(span).fix(span, own).certain())
}

/// `if (n == 1, 2)` and `if (a > 0; b > 0)`.
fn list_as_condition(site: &ErrorContext, mistake: Diagnostic) -> Option<Diagnostic> {
    let fits = matches!(site.opener(), Kind::If | Kind::While)
        && matches!(site.kind(0), Kind::Comma | Kind::Terminator)
        && site.open_brackets() == 1
        && site.rest_of_brackets()?.len() > 1
        && !site.rest_of_brackets()?.iter().any(|token| token.kind.is_assignment());
    let [and, or] = [Kind::And, Kind::Or].map(|kind| site.lexicon.spell(kind).into());
    fits.then(|| mistake.advise(Advice::JoinTests { and, or }))
}

/// `f(a; b)`.
fn semicolon_for_comma(site: &ErrorContext, mistake: Diagnostic) -> Option<Diagnostic> {
    if site.text(0) != ";"
        || site.open_brackets() <= 0
        || matches!(site.opener(), Kind::For | Kind::LeftParen)
    {
        return None;
    }
    let rest = site.rest_of_brackets()?;
    if rest.last()?.kind == Kind::Terminator {
        return Some(mistake.advise(Advice::InsideParentheses));
    }
    if matches!(site.opener(), Kind::If | Kind::While) && site.open_brackets() == 1 {
        return Some(mistake.advise(Advice::OnlyCondition));
    }
    let mistake = mistake.advise(Advice::Commas).certain();
    let semicolons = rest.iter().filter(|token| token.kind == Kind::Terminator);
    Some(semicolons.fold(mistake, |mistake, token| mistake.fix(token.span, ",")))
}

/// `f(a));` and `fun int main) {`.
fn extra_parenthesis(site: &ErrorContext, mistake: Diagnostic) -> Option<Diagnostic> {
    if site.kind(0) != Kind::RightParen || site.open_brackets() != 0 || site.kind(-1) == Kind::End {
        return None;
    }
    if wants_token(site, &mistake, Kind::LeftParen) && site.kind(-1) == Kind::Name {
        return Some(mistake.fix(site.span(0).before(), "(").certain());
    }
    let mistake = mistake.advise(Advice::ExtraParenthesis);
    let is_last = matches!(site.kind(1), Kind::Terminator | Kind::Open) || site.starts_line(1);
    Some(mistake.suggest(is_last.then_some("")).certain())
}

/// `read n;` and `fun int main {`.
fn missing_parentheses(site: &ErrorContext, mistake: Diagnostic) -> Option<Diagnostic> {
    if !wants_token(site, &mistake, Kind::LeftParen) {
        return None;
    }
    if site.opener() == Kind::Function && site.kind(0) == Kind::Open {
        return Some(mistake.fix(site.span(-1).after(), "()").certain());
    }
    let is_item =
        site.kind(0).starts_operand() || matches!(site.kind(0), Kind::Invalid | Kind::RightParen);
    if !matches!(site.kind(-1), Kind::Print | Kind::Read) || site.starts_line(0) || !is_item {
        return None;
    }
    let end = site.rest_of_statement().last()?.span.after();
    let mistake = mistake.fix(site.span(-1).after().to(site.span(0).before()), "(").certain();
    let is_closed = site.rest_of_brackets().is_some();
    Some(if is_closed { mistake } else { mistake.fix(end, ")") })
}

/// `sum(int a, int b)`, in a call.
fn typed_arguments(site: &ErrorContext, mistake: Diagnostic) -> Option<Diagnostic> {
    let is_typed =
        |pair: &&[Token]| matches!((pair[0].kind, pair[1].kind), (Kind::Type(_), Kind::Name));
    let is_argument =
        wants(&mistake, Term::Expression) && matches!(site.kind(-1), Kind::LeftParen | Kind::Comma);
    site.after.get(..2).filter(|pair| is_argument && is_typed(pair))?;
    let typed = site.rest_of_brackets()?.windows(2).filter(is_typed);
    let mistake = mistake.advise(Advice::UntypedArguments);
    Some(
        typed
            .fold(mistake, |mistake, pair| mistake.fix(pair[0].span.to(pair[1].span.before()), "")),
    )
}

/// `f(v[])`, `v[i, j]` and `[a + b] * c`.
fn misused_brackets(site: &ErrorContext, mistake: Diagnostic) -> Option<Diagnostic> {
    let wants_value = wants(&mistake, Term::Expression);
    let advice = match (site.kind(-1), site.kind(0)) {
        (Kind::LeftBracket, Kind::RightBracket) if wants_value => {
            return Some(mistake.advise(Advice::EmptyIndex { array: site.text(-2).into() }));
        }
        (_, Kind::LeftBracket) if wants_value => Advice::Brackets,
        (_, Kind::Comma) if mistake.arguments.first() == Some(&"]".into()) => Advice::OneIndex,
        _ => return None,
    };
    Some(mistake.advise(advice))
}

/// `"she said "hi" and left"`.
fn inner_quotes(site: &ErrorContext, mistake: Diagnostic) -> Option<Diagnostic> {
    let has_more = site.tail().iter().any(|token| token.kind == Kind::Text);
    (site.kind(-1) == Kind::Text
        && site.span(-1).touches(site.span(0))
        && site.kind(0) == Kind::Name
        && has_more)
        .then(|| mistake.advise(Advice::InnerQuote))
}

/// `n!` and `(n - 1)!`.
fn factorial(site: &ErrorContext, mistake: Diagnostic) -> Option<Diagnostic> {
    let is_value = match site.kind(-1) {
        Kind::RightParen => {
            site.has_assigned() || site.opener() == Kind::Return || site.open_brackets() > 0
        }
        kind => matches!(kind, Kind::Int | Kind::Name | Kind::RightBracket),
    };
    let is_after_value = is_value && site.span(-1).touches(site.span(0));
    (site.text(0) == "!" && is_after_value).then(|| mistake.advise(Advice::NoFactorial))
}

/// `a, b = b, a;`.
fn several_targets(site: &ErrorContext, mistake: Diagnostic) -> Option<Diagnostic> {
    let mut sides = site.rest_of_statement().split(|token| token.kind == Kind::Assign);
    let assigns = sides.nth(1).is_some() && sides.next().is_none();
    (site.kind(0) == Kind::Comma && assigns && wants_token(site, &mistake, Kind::Assign))
        .then(|| mistake.advise(Advice::OneTarget))
}

/// `n * )`, or a line that ends in an operator.
fn missing_operand(site: &ErrorContext, mistake: Diagnostic) -> Option<Diagnostic> {
    use Kind::*;
    let is_cut = site.starts_line(0)
        || matches!(site.kind(0), RightParen | RightBracket | Comma | Terminator);
    (wants(&mistake, Term::Expression)
        && (site.kind(-1).is_operator() || site.kind(-1) == Not)
        && is_cut)
        .then(|| mistake.restate(Advice::MissingValue { operator: site.text(-1).into() }))
}
