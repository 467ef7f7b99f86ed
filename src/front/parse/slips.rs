//! A second look at "expected this, found that", which alone does not show a beginner the way out.
//! A slip that the tokens give away gets its advice or edit, and any other its statement's form.

use super::scene::Scene;
use crate::diagnostics::{Advice, Argument, Certainty, Code, Diagnostic, Term};
use crate::front::foreign;
use crate::front::token::{Kind, Token};
use crate::ir::Scalar;

type Slip = fn(&Scene, Diagnostic) -> Option<Diagnostic>;

/// The first that fits wins.
const SLIPS: &[Slip] = &[
    split_comparison,
    block_word,
    else_with_condition,
    condition_in_parts,
    comparison_without_left,
    wrong_terminator,
    comma_before_nothing,
    list_as_condition,
    semicolon_for_comma,
    extra_parenthesis,
    missing_parentheses,
    missing_times,
    name_in_parts,
    arrow_in_declaration,
    assignment_backwards,
    typed_arguments,
    misused_brackets,
    inner_quotes,
    unquoted_symbol,
    school_notation,
    several_targets,
    equals_in_value,
];

pub fn explained(scene: &Scene, mistake: Diagnostic) -> Diagnostic {
    let bare = Diagnostic { edits: Vec::new(), certainty: Certainty::Guess, ..mistake.clone() };
    if let Some(known) = SLIPS.iter().find_map(|slip| slip(scene, bare.clone())) {
        return known;
    }
    // Within a value, the statement's form has nothing to teach.
    let is_in_value = match wants(&mistake, Term::Expression) {
        true => scene.head().len() > 2 && !matches!(scene.kind(-1), Kind::If | Kind::ElseIf),
        false => {
            scene.has_assigned()
                && wants_token(scene, &mistake, Kind::Terminator)
                && scene.opener() != Kind::For
        }
    };
    let is_about_form = mistake.edits.is_empty() && !is_in_value;
    match scene.forms.iter().find(|form| is_about_form && form.0 == scene.opener()) {
        Some(form) => mistake.advise(Advice::Form, [Argument::Plain(form.1.into())]),
        None => mistake,
    }
}

fn wants(mistake: &Diagnostic, wanted: Term) -> bool {
    mistake.arguments.first() == Some(&wanted.into())
}

fn wants_token(scene: &Scene, mistake: &Diagnostic, kind: Kind) -> bool {
    mistake.arguments.first() == Some(&Argument::quoted(scene.lexicon.spell(kind)))
}

/// `a > = b`, `a = = b` and `a =! b`.
fn split_comparison(scene: &Scene, _: Diagnostic) -> Option<Diagnostic> {
    [-1, 0].into_iter().filter(|&at| !scene.starts_line(at + 1)).find_map(|at| {
        let meant = match (scene.text(at), scene.text(at + 1)) {
            ("<", "=") => Kind::LessEqual,
            (">", "=") => Kind::GreaterEqual,
            ("!", "=") => Kind::NotEqual,
            ("=", "!")
                if scene.span(at).touches(scene.span(at + 1)) && scene.open_brackets() > 0 =>
            {
                Kind::NotEqual
            }
            ("=", "=") if at == 0 => Kind::Equal,
            _ => return None,
        };
        let (span, own) = (scene.span(at).to(scene.span(at + 1)), scene.lexicon.spell(meant));
        Some(
            Code::ForeignWord
                .at(span)
                .arg(scene.source.slice(span))
                .arg(own)
                .suggest(Some(own))
                .certain(),
        )
    })
}

/// `fimse` or `end`.
fn block_word(scene: &Scene, _: Diagnostic) -> Option<Diagnostic> {
    let braces = [Kind::Open, Kind::Close].map(|kind| scene.lexicon.spell(kind).into());
    (scene.before.len() == 1 && foreign::marks_block(scene.text(-1))).then(|| {
        Code::ForeignConstruct.at(scene.span(-1)).arg(scene.text(-1)).advise(Advice::Block, braces)
    })
}

/// `else (n < 0) {`.
fn else_with_condition(scene: &Scene, mistake: Diagnostic) -> Option<Diagnostic> {
    let own = match scene.lexicon.spelling(Kind::ElseIf) {
        Some(own) => own.to_owned(),
        None => format!("{} {}", scene.text(-1), scene.lexicon.spell(Kind::If)),
    };
    let is_slip = (scene.kind(-1), scene.kind(0)) == (Kind::Else, Kind::LeftParen)
        && scene.lexicon.spell(Kind::If) == "if";
    is_slip.then(|| {
        mistake
            .advise(Advice::ElseCondition, [own.as_str().into()])
            .fix(scene.span(-1), own)
            .certain()
    })
}

/// `if (a) && (b) {`.
fn condition_in_parts(scene: &Scene, mistake: Diagnostic) -> Option<Diagnostic> {
    let is_joined = matches!(scene.kind(0), Kind::And | Kind::Or) || scene.kind(0).is_comparison();
    if !is_joined || scene.kind(-1) != Kind::RightParen || scene.open_brackets() != 0 {
        return None;
    }
    let is_head = |pair: &&[Token]| matches!(pair[0].kind, Kind::If | Kind::ElseIf | Kind::While);
    let opening = scene.head().windows(2).rfind(is_head)?[1].span;
    let (mistake, end) = (mistake.advise(Advice::WholeCondition, []), scene.tail().len() as isize);
    let has_body = scene.kind(end) == Kind::Open && scene.kind(end - 1) == Kind::RightParen;
    Some(match has_body && scene.lexicon.spell(Kind::Open) == "{" {
        true => mistake.fix(opening.before(), "(").fix(scene.span(end - 1).after(), ")").certain(),
        false => mistake,
    })
}

/// `n > 0 && < 9`.
fn comparison_without_left(scene: &Scene, mistake: Diagnostic) -> Option<Diagnostic> {
    let joins = |kind| matches!(kind, Kind::And | Kind::Or);
    if !joins(scene.kind(-1)) || !scene.kind(0).is_comparison() {
        return None;
    }
    let mistake = mistake.advise(Advice::CompareEach, []);
    let is_plain = (scene.kind(-5) == Kind::LeftParen || joins(scene.kind(-5)))
        && scene.kind(-4) == Kind::Name
        && scene.kind(-3).is_comparison();
    Some(if is_plain {
        mistake.fix(scene.span(0).before(), format!("{} ", scene.text(-4))).certain()
    } else {
        mistake
    })
}

/// A line that ends in `:`, or in `,` with a new statement after it.
fn wrong_terminator(scene: &Scene, mistake: Diagnostic) -> Option<Diagnostic> {
    let is_cut = scene.kind(0).opens_statement() || scene.kind(0) == Kind::Close;
    let at = match (scene.kind(-1), scene.kind(0)) {
        (_, Kind::Colon | Kind::Comma) if wants_token(scene, &mistake, Kind::Terminator) => 0,
        (Kind::Comma, _) if is_cut && scene.open_brackets() == 0 && !scene.is_line_bound => -1,
        _ => return None,
    };
    let is_head = scene.kind(at) == Kind::Colon
        && scene.kind(-1) == Kind::RightParen
        && !matches!(scene.opener(), Kind::Print | Kind::Read);
    let is_simple = !matches!(scene.opener(), Kind::Function | Kind::For) && !is_head;
    let (span, own) = (scene.span(at), scene.lexicon.spell(Kind::Terminator));
    (is_simple && scene.starts_line(at + 1))
        .then(|| Code::MissingTerminator.at(span).arg(own).fix(span, own).certain())
}

/// `int a, b,;` and `f(a,)`.
fn comma_before_nothing(scene: &Scene, mistake: Diagnostic) -> Option<Diagnostic> {
    (scene.kind(-1) == Kind::Comma && matches!(scene.kind(0), Kind::Terminator | Kind::RightParen))
        .then(|| mistake.advise(Advice::LastComma, []).fix(scene.span(-1), ""))
}

/// `if (n == 1, 2)` and `if (a > 0; b > 0)`.
fn list_as_condition(scene: &Scene, mistake: Diagnostic) -> Option<Diagnostic> {
    let is_slip = matches!(scene.opener(), Kind::If | Kind::While)
        && matches!(scene.kind(0), Kind::Comma | Kind::Terminator)
        && scene.open_brackets() == 1
        && scene.rest_of_brackets()?.len() > 1;
    let joiners = [Kind::And, Kind::Or].map(|kind| scene.lexicon.spell(kind).into());
    is_slip.then(|| mistake.advise(Advice::JoinTests, joiners))
}

/// `f(a; b)`.
fn semicolon_for_comma(scene: &Scene, mistake: Diagnostic) -> Option<Diagnostic> {
    if scene.text(0) != ";" || scene.open_brackets() <= 0 || scene.opener() == Kind::For {
        return None;
    }
    let rest = scene.rest_of_brackets()?;
    if rest.last()?.kind == Kind::Terminator {
        return Some(mistake.advise(Advice::InsideParentheses, []));
    }
    let mistake = mistake.advise(Advice::Commas, []).certain();
    let semicolons = rest.iter().filter(|token| token.kind == Kind::Terminator);
    Some(semicolons.fold(mistake, |mistake, token| mistake.fix(token.span, ",")))
}

/// `f(a));`.
fn extra_parenthesis(scene: &Scene, mistake: Diagnostic) -> Option<Diagnostic> {
    if scene.kind(0) != Kind::RightParen
        || scene.open_brackets() != 0
        || scene.kind(-1) == Kind::End
    {
        return None;
    }
    let mistake = mistake.advise(Advice::ExtraParenthesis, []);
    let is_last = matches!(scene.kind(1), Kind::Terminator | Kind::Open) || scene.starts_line(1);
    Some(mistake.suggest(is_last.then_some("")).certain())
}

/// `read n;` and `fun int main {`.
fn missing_parentheses(scene: &Scene, mistake: Diagnostic) -> Option<Diagnostic> {
    if !wants_token(scene, &mistake, Kind::LeftParen) {
        return None;
    }
    if scene.opener() == Kind::Function && scene.kind(0) == Kind::Open {
        return Some(mistake.fix(scene.span(-1).after(), "()").certain());
    }
    if !matches!(scene.kind(-1), Kind::Print | Kind::Read) || scene.starts_line(0) {
        return None;
    }
    let end = scene.rest_of_statement().last()?.span.after();
    let mistake = mistake.fix(scene.span(-1).after().to(scene.span(0).before()), "(").certain();
    let is_closed = scene.rest_of_brackets().is_some();
    Some(if is_closed { mistake } else { mistake.fix(end, ")") })
}

/// `3(x + 1)` and `(a + b)c`.
fn missing_times(scene: &Scene, mistake: Diagnostic) -> Option<Diagnostic> {
    let is_in_value = scene.has_assigned() || scene.open_brackets() > 0;
    let is_product = match (scene.kind(-1), scene.kind(0)) {
        (Kind::Int | Kind::Float | Kind::RightParen, Kind::LeftParen) => true,
        (Kind::RightParen, Kind::Name | Kind::Int | Kind::Float) => {
            scene.span(-1).touches(scene.span(0))
        }
        _ => false,
    };
    (is_product && is_in_value && !scene.starts_line(0) && scene.opener() != Kind::For).then(|| {
        let gap = scene.span(-1).after().to(scene.span(0).before());
        mistake.advise(Advice::Times, []).fix(gap, " * ")
    })
}

/// `int final grade = 7;` and `int final-grade;`.
fn name_in_parts(scene: &Scene, mistake: Diagnostic) -> Option<Diagnostic> {
    let second = isize::from(scene.kind(0) == Kind::Minus);
    let is_declared =
        matches!(scene.kind(-2), Kind::Type(_) | Kind::Var | Kind::Procedure | Kind::Function)
            && scene.opener() != Kind::For;
    if !is_declared
        || scene.kind(-1) != Kind::Name
        || scene.kind(second) != Kind::Name
        || scene.starts_line(second)
    {
        return None;
    }
    let (initial, rest) = scene.text(second).split_at_checked(1)?;
    let joined = format!("{}{}{rest}", scene.text(-1), initial.to_uppercase());
    Some(mistake.advise(Advice::OneWord, [joined.into()]))
}

/// `int n <- 1;`.
fn arrow_in_declaration(scene: &Scene, _: Diagnostic) -> Option<Diagnostic> {
    let (span, own) = (scene.span(0).to(scene.span(1)), scene.lexicon.spell(Kind::Assign));
    let is_declared = matches!(scene.kind(-2), Kind::Type(_) | Kind::Comma | Kind::Var);
    (is_declared && scene.source.slice(span) == "<-")
        .then(|| Code::AssignmentSpelling.at(span).arg("<-").arg(own).suggest(Some(own)).certain())
}

/// `a + b = sum;` and `5 = n;`.
fn assignment_backwards(scene: &Scene, mistake: Diagnostic) -> Option<Diagnostic> {
    let [value @ .., assign, name] = scene.rest_of_statement() else { return None };
    let is_slip = (mistake.code == Code::UnusedValue || wants(&mistake, Term::Statement))
        && (assign.kind, name.kind) == (Kind::Assign, Kind::Name);
    let value = scene.before.first().or(value.first())?.span.to(value.last()?.span);
    let parts = [name.span, assign.span, value].map(|span| scene.source.slice(span));
    is_slip
        .then(|| mistake.advise(Advice::TargetFirst, []).fix(value.to(name.span), parts.join(" ")))
}

/// `sum(int a, int b)`, in a call.
fn typed_arguments(scene: &Scene, mistake: Diagnostic) -> Option<Diagnostic> {
    let is_typed =
        |pair: &&[Token]| matches!((pair[0].kind, pair[1].kind), (Kind::Type(_), Kind::Name));
    let is_argument = wants(&mistake, Term::Expression)
        && matches!(scene.kind(-1), Kind::LeftParen | Kind::Comma);
    scene.after.get(..2).filter(|pair| is_argument && is_typed(pair))?;
    let typed = scene.rest_of_brackets()?.windows(2).filter(is_typed);
    let mistake = mistake.advise(Advice::UntypedArguments, []);
    Some(
        typed
            .fold(mistake, |mistake, pair| mistake.fix(pair[0].span.to(pair[1].span.before()), "")),
    )
}

/// `f(v[])`, `v[i, j]` and `[a + b] * c`.
fn misused_brackets(scene: &Scene, mistake: Diagnostic) -> Option<Diagnostic> {
    let wants_value = wants(&mistake, Term::Expression);
    let advice = match (scene.kind(-1), scene.kind(0)) {
        (Kind::LeftBracket, Kind::RightBracket) if wants_value => {
            return Some(mistake.advise(Advice::EmptyIndex, [scene.text(-2).into()]));
        }
        (_, Kind::LeftBracket) if wants_value => Advice::Brackets,
        (_, Kind::Comma) if mistake.arguments.first() == Some(&"]".into()) => Advice::OneIndex,
        _ => return None,
    };
    Some(mistake.advise(advice, []))
}

/// `"she said "hi" and left"`.
fn inner_quotes(scene: &Scene, mistake: Diagnostic) -> Option<Diagnostic> {
    let has_more = scene.tail().iter().any(|token| token.kind == Kind::Text);
    (scene.kind(-1) == Kind::Text
        && scene.span(-1).touches(scene.span(0))
        && scene.kind(0) == Kind::Name
        && has_more)
        .then(|| mistake.advise(Advice::InnerQuote, []))
}

/// `op == +`.
fn unquoted_symbol(scene: &Scene, mistake: Diagnostic) -> Option<Diagnostic> {
    scene.lexicon.spelling(Kind::Type(Scalar::Char))?;
    let at = [0, -1].into_iter().find(|&at| {
        matches!(scene.kind(at - 1), Kind::Equal | Kind::NotEqual | Kind::Assign)
            && matches!(scene.text(at), "+" | "-" | "*" | "/" | "%" | "^" | "?")
            && matches!(
                scene.kind(at + 1),
                Kind::RightParen | Kind::And | Kind::Or | Kind::Terminator
            )
    })?;
    let quoted = format!("'{}'", scene.text(at));
    Some(mistake.advise(Advice::QuoteSymbol, []).fix(scene.span(at), quoted))
}

/// `10%` and `n!`.
fn school_notation(scene: &Scene, mistake: Diagnostic) -> Option<Diagnostic> {
    let advice = match (scene.kind(-2), scene.kind(-1), scene.text(0)) {
        (Kind::Int | Kind::Float, Kind::Percent, _) if wants(&mistake, Term::Expression) => {
            Advice::Percentage
        }
        (_, Kind::Int | Kind::Name, "!") if scene.span(-1).touches(scene.span(0)) => {
            Advice::NoFactorial
        }
        _ => return None,
    };
    Some(mistake.advise(advice, []))
}

/// `a, b = b, a;`.
fn several_targets(scene: &Scene, mistake: Diagnostic) -> Option<Diagnostic> {
    let assigns = scene.rest_of_statement().iter().any(|token| token.kind == Kind::Assign);
    (scene.kind(0) == Kind::Comma && assigns && wants_token(scene, &mistake, Kind::Assign))
        .then(|| mistake.advise(Advice::OneTarget, []))
}

/// `bool is_zero = n = 0;`.
fn equals_in_value(scene: &Scene, mistake: Diagnostic) -> Option<Diagnostic> {
    let is_truth =
        scene.head().first()?.kind == Kind::Type(Scalar::Bool) || scene.opener() == Kind::Return;
    (scene.text(0) == "=" && is_truth && (scene.has_assigned() || scene.opener() == Kind::Return))
        .then(|| mistake.advise(Advice::TwoEquals, []).suggest(Some("==")))
}
