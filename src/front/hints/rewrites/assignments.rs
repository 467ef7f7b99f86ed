//! Assignments that are backwards, unfinished, run together, or in the middle of something else.

use super::{Site, or_advice, outermost};
use crate::diagnostics::{Advice, Code, Diagnostic, catalog};
use crate::front::token::{Kind, span_of};
use crate::ir::{Scalar, Type};

/// `a + b = sum`, `a + b = int sum` and `int 5 = n`.
pub fn backwards(site: &Site) -> Option<Vec<Diagnostic>> {
    let statement = site.statement();
    let start = usize::from(matches!(statement.first()?.kind, Kind::Type(_)));
    let (value, assign, ty, name) = match &statement[start..] {
        [value @ .., assign, ty, name] if matches!(ty.kind, Kind::Type(_)) => {
            (value, assign, format!("{} ", site.text(ty)), name)
        }
        [value @ .., assign, name] => (value, assign, String::new(), name),
        _ => return None,
    };
    let is_value = value.len() > 1 || value.first()?.kind.is_literal();
    let fits = (assign.kind, name.kind) == (Kind::Assign, Kind::Name)
        && is_value
        && value[0].kind.starts_operand()
        && value.iter().all(|token| token.kind != Kind::Assign)
        && site.is(&[Code::UnusedValue, Code::Expected, Code::NotAPlace]);
    let (span, own) = (
        span_of(value)?,
        ty + &[site.text(name), site.text(assign), site.written(value)].join(" "),
    );
    let proposal = site.restated(span, Advice::ValueOnTheLeft).advise(Advice::TargetFirst);
    let typed = |ty: &str| proposal.clone().fix(span.to(name.span), format!("{ty} {own}"));
    let swapped = proposal.clone().fix(span.to(name.span), &own);
    if !fits {
        None
    } else if site.variable(site.text(name)).is_none() && start == 0 {
        // The name is not declared either, so each type is tried.
        Some(site.type_words().map(typed).chain(or_advice(swapped)?).collect())
    } else {
        Some(vec![swapped])
    }
}

/// `total =` with the next assignment or input on the line below.
pub fn unfinished(site: &Site) -> Option<Vec<Diagnostic>> {
    let operator = site.tokens[..site.position(site.line[0].span)]
        .last()
        .filter(|it| it.kind.is_operator())?;
    let is_assignment = site.kind(0).is_assignment() && site.line[0].kind == Kind::Name;
    let is_input = site.is(&[Code::NoValue]) && site.at == 0 && site.kind(0) == Kind::Read;
    let message = Advice::MissingValue { operator: site.text(operator).into() };
    (is_input || (is_assignment && site.error.code.is_syntax())).then(|| {
        let whole = operator.span.to(site.error.span);
        vec![site.restated(whole, message)]
    })
}

/// `a = 1, b = 2`, `a = 1 and b = 2` and `a = b = 0`, where each needs a statement of its own.
pub fn several(site: &Site) -> Option<Vec<Diagnostic>> {
    let statement = site.statement();
    let signs: Vec<usize> =
        outermost(statement).filter(|&at| statement[at].kind == Kind::Assign).collect();
    let (&last, first) = (signs.last().filter(|_| signs.len() > 1)?, signs[0]);
    let (whole, between) =
        (span_of(statement)?, site.dialect.terminator().to_owned() + &site.new_line());
    let proposal = catalog::ChangeInExpression { operator: "=" }.at(statement[signs[1]].span);
    let proposal = proposal.restate(Advice::SeveralAssignments);
    let is_joint = |&at: &usize| matches!(statement[at].kind, Kind::Comma | Kind::And);
    let joints: Vec<usize> = outermost(statement)
        .filter(is_joint)
        .filter(|at| (1..statement.len() - 1).contains(at))
        .collect();
    let apart = joints.iter().fold(proposal.clone(), |proposal, &at| {
        proposal.fix(statement[at - 1].span.after().to(statement[at + 1].span.before()), &between)
    });
    let ty = site.written(&statement[..first.saturating_sub(1)]);
    let is_chain = signs.windows(2).all(|pair| pair[0] + 2 == pair[1]) && first > 0;
    let each = |&at: &usize| {
        format!(
            "{} = {}",
            site.text(&statement[at.max(1) - 1]),
            site.written(&statement[last + 1..])
        )
    };
    let targets: Vec<String> = signs.iter().map(each).collect();
    let chain = match ty {
        "" => targets.join(&between),
        _ => format!("{ty} {}", targets.join(", ")),
    };
    let is_truth = site
        .variable(site.text(&statement[first.checked_sub(1)?]))
        .is_some_and(|it| it.ty == Type::BOOL);
    let compared =
        site.bare().advise(Advice::TwoEquals).fix(statement[last].span, site.spell(Kind::Equal));
    let is_about_it = site.error.code.is_syntax() || site.is(&[Code::NotAPlace, Code::Mismatch]);
    let proposals = [
        (is_truth || statement[0].kind == Kind::Type(Scalar::Bool)).then_some(compared),
        (!joints.is_empty() && ty.is_empty()).then_some(apart),
        (is_chain && site.error.code.is_syntax()).then(|| proposal.fix(whole, chain)),
    ];
    (is_about_it && !site.error.has_certain_edits())
        .then(|| proposals.into_iter().flatten().collect())
}

/// `return r = n * 2` and `print("%d", sum = a + b)`.
pub fn as_value(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_returned = site.kind(-2) == Kind::Return;
    let is_argument =
        site.line[0].kind == Kind::Print && matches!(site.kind(-2), Kind::Comma | Kind::LeftParen);
    if site.kind(0) != Kind::Assign
        || !site.error.code.is_syntax()
        || site.kind(-1) != Kind::Name
        || !(is_returned || is_argument)
    {
        return None;
    }
    let (sign, name) = (site.token().span, site.line[site.at - 1].span);
    let gives_truth =
        is_returned && site.enclosing_function().is_some_and(|it| it.result == Type::BOOL);
    if gives_truth {
        return Some(vec![
            site.bare().advise(Advice::TwoEquals).fix(sign, site.spell(Kind::Equal)),
        ]);
    }
    let proposal =
        catalog::ChangeInExpression { operator: "=" }.at(sign).advise(Advice::ValueAlone);
    let compared = site.bare().advise(Advice::TwoEquals).fix(sign, site.spell(Kind::Equal));
    let others = or_advice(proposal.fix(name.to(site.line.get(site.at + 1)?.span.before()), ""))?;
    Some(site.dialect.rules.has_formats().then_some(compared).into_iter().chain(others).collect())
}

/// `count + 1` as a statement, which is meant to be stored or returned, and `count + = 1`.
pub fn unstored_update(site: &Site) -> Option<Vec<Diagnostic>> {
    let start = site.line[..site.at]
        .iter()
        .rposition(|token| token.kind == Kind::Terminator)
        .map_or(0, |at| at + 1);
    let [name, operator, next, ..] = &site.line[start..] else { return None };
    let is_arithmetic =
        matches!(operator.kind, Kind::Plus | Kind::Minus | Kind::Star | Kind::Slash | Kind::Join);
    if !site.is(&[Code::UnusedValue]) || !is_arithmetic || site.variable(site.text(name)).is_none()
    {
        return None;
    }
    let store = format!("{} {} ", site.text(name), site.spell(Kind::Assign));
    let stored = site.bare().fix(name.span.before(), store);
    if next.kind == Kind::Assign {
        let both = operator.span.to(next.span);
        return Some(vec![
            Diagnostic { span: both, ..stored }
                .restate(Advice::SplitUpdate)
                .fix(both, site.text(operator)),
        ]);
    }
    let returned = site.bare().fix(name.span.before(), format!("{} ", site.spell(Kind::Return)));
    // A variable that never gets a value is the one that this was meant for.
    let unset = site.variables_never_set();
    let own = site.spell(Kind::Assign);
    let target = match unset[..] {
        _ if unset.contains(&site.text(name)) => {
            let has_more = site.line[start + 3..].iter().any(|it| it.kind.is_operator());
            let is_in_loop = site
                .enclosing_heads()
                .any(|it| matches!(it[0].kind, Kind::For | Kind::While | Kind::Do));
            let mistyped = catalog::WrongToken { found: site.text(operator), meant: own };
            (has_more && !is_in_loop).then(|| mistyped.at(operator.span).fix(operator.span, own))
        }
        [only] => Some(site.bare().fix(name.span.before(), format!("{only} {own} "))),
        _ => None,
    };
    Some(target.into_iter().chain([stored, returned]).collect())
}

/// `sum a + b` and `sum(a + b)`, where `sum` is a variable.
pub fn without_sign(site: &Site) -> Option<Vec<Diagnostic>> {
    let [name, next, ..] = site.line else { return None };
    let is_it = site.at == 0
        && (site.is(&[Code::UnknownType, Code::ForeignWord])
            || (site.is(&[Code::NotAFunction]) && site.error.edits.is_empty()));
    let own = site.spell(Kind::Assign);
    let proposal = catalog::MissingBefore { token: own, next: site.text(next) }.at(next.span);
    let gap = name.span.after().to(next.span.before());
    site.variable(site.text(name))
        .filter(|_| is_it)
        .map(|_| vec![proposal.fix(gap, format!(" {own} "))])
}

/// `count =+ 1` and `total = * 2`, which leave the variable out of its own update.
pub fn update_without_operand(site: &Site) -> Option<Vec<Diagnostic>> {
    let [name, assign, operator, ..] = site.line else { return None };
    let is_it = site.is(&[Code::Expected])
        && site.at == 2
        && assign.kind == Kind::Assign
        && matches!(operator.kind, Kind::Plus | Kind::Star | Kind::Slash | Kind::Join);
    let gap = assign.span.after().to(operator.span.before());
    let proposal = site
        .restated(operator.span, Advice::NothingOnTheLeft)
        .advise(Advice::RepeatTarget { name: site.text(name).into() });
    is_it.then(|| vec![proposal.fix(gap, format!(" {} ", site.text(name)))])
}

/// `count+` and `count++ 2`.
pub fn broken_increment(site: &Site) -> Option<Vec<Diagnostic>> {
    let [name, sign, amount @ ..] = site.statement() else { return None };
    let once = site.text(sign).get(..1).filter(|_| site.variable(site.text(name)).is_some())?;
    let amount = match (sign.kind, amount) {
        (Kind::Plus | Kind::Minus, []) => "1",
        (Kind::PlusPlus | Kind::MinusMinus, [value]) if value.kind.ends_operand() => {
            site.text(value)
        }
        _ => return None,
    };
    let (span, name) = (span_of(site.statement())?, site.text(name));
    let own = format!("{name} {} {name} {once} {amount}", site.spell(Kind::Assign));
    let proposal = site.restated(span, Advice::SplitUpdate).fix(span, own);
    site.error.edits.is_empty().then(|| vec![proposal])
}

/// `half(x) * 3` as a statement, which the parser ends after the call.
pub fn unstored_calculation(site: &Site) -> Option<Vec<Diagnostic>> {
    let statement = site.statement();
    let is_it = site.is(&[Code::Expected, Code::MissingTerminator])
        && site.kind(-1) == Kind::RightParen
        && matches!(site.kind(0), Kind::Star | Kind::Slash)
        && outermost(statement).any(|at| at == site.at)
        && statement[0].kind == Kind::Name
        && statement.iter().all(|it| !it.kind.is_assignment())
        && site.function(site.text(&statement[0])).is_none_or(|it| it.result != Type::Void);
    is_it.then_some(vec![catalog::UnusedValue.at(span_of(statement)?)])
}
