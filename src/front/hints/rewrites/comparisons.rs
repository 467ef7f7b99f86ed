//! Comparisons that are shortened as they are in speech.

use super::expressions::operand_start;
use super::site::{opening, outermost};
use super::{Site, closing, or_advice};
use crate::diagnostics::{Advice, Code, Diagnostic, catalog};
use crate::front::token::{Kind, Token, span_of};

/// `0 < n < 9`, in a language where that compares a truth value with a number.
pub fn chained_comparison(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_open =
        site.is(&[Code::BadOperands, Code::ChainedComparison]) && site.error.edits.is_empty();
    if !is_open || !site.kind(0).is_comparison() {
        return None;
    }
    let start = operand_start(site.line, site.at, |kind| {
        kind.is_comparison() || matches!(kind, Kind::And | Kind::Or | Kind::Assign | Kind::Comma)
    });
    let first = site.line[..start].last().filter(|first| first.kind.is_comparison())?;
    let middle = &site.line[start..site.at];
    let subject = match middle {
        [limit] if limit.kind.is_literal() => {
            let is_edge = |kind| matches!(kind, Kind::And | Kind::Or | Kind::Assign | Kind::Comma);
            &site.line[operand_start(site.line, start - 1, is_edge)..start - 1]
        }
        _ => middle,
    };
    let repeated = format!(" {} {}", site.spell(Kind::And), site.written(subject));
    let proposal = catalog::ChainedComparison.at(site.token().span).related(first.span);
    Some(vec![proposal.fix(span_of(middle)?.after(), repeated)])
}

/// Python's `n in [1, 2]`, and `n == (1, 2)`.
pub fn membership(site: &Site) -> Option<Vec<Diagnostic>> {
    let at = if site.kind(0) == Kind::Comma {
        opening(site.line, site.at)?.checked_sub(1)?
    } else {
        site.at
    };
    let [subject, word, rest @ ..] = site.line.get(at.checked_sub(1)?..)? else { return None };
    if !site.error.code.is_syntax()
        || !["in", "em", "=="].contains(&site.text(word))
        || site.line[0].kind == Kind::For
    {
        return None;
    }
    let end = closing(rest, 0).filter(|&end| end > 1)?;
    let test = |value: &&[Token]| {
        format!("{} {} {}", site.text(subject), site.spell(Kind::Equal), site.written(value))
    };
    let tests: Vec<String> = super::split_at_commas(&rest[1..end]).iter().map(test).collect();
    let proposal = if word.kind == Kind::Equal {
        site.bare()
    } else {
        catalog::MissingOperator { operator: site.text(word) }.at(word.span)
    };
    let joined = tests.join(&format!(" {} ", site.spell(Kind::Or)));
    Some(vec![proposal.advise(Advice::CompareEach).fix(subject.span.to(rest[end].span), joined)])
}

/// `a and b > 0`, where the comparison is meant for both.
pub fn shared_comparison(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_joint = site.is(&[Code::BadOperands]) && matches!(site.kind(0), Kind::And | Kind::Or);
    let rest = site.line.get(site.at + 1..).filter(|_| is_joint && site.error.edits.is_empty())?;
    let end = outermost(rest).find(|&at| matches!(rest[at].kind, Kind::And | Kind::Or));
    let test = &rest[..end.or(outermost(rest).last().map(|last| last + 1))?];
    let compared = site.written(&test[test.iter().position(|token| token.kind.is_comparison())?..]);
    let gap = site.line[site.at.checked_sub(1)?].span.after();
    // In `n % 2 and 3 == 0` more than the comparison is shared.
    if matches!(test, [first, sign, ..] if first.kind.is_literal() && sign.kind.is_comparison()) {
        return Some(vec![site.bare().advise(Advice::CompareBoth)]);
    }
    or_advice(site.bare().advise(Advice::CompareBoth).fix(gap, format!(" {compared}")))
}

/// `n between 1 and 9`, `n de 1 a 9` and `n == 1 to 9`.
pub fn between(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_test =
        site.line.iter().any(|it| matches!(it.kind, Kind::If | Kind::ElseIf | Kind::While));
    let is_range = |five: &&[Token]| {
        let (opener, joint) = (site.text(&five[1]), site.text(&five[3]));
        let is_up_to = ["a", "ate", "até", "to"].contains(&joint);
        match opener {
            "entre" | "between" => is_up_to || site.meaning(&five[3]) == Kind::And,
            _ => is_test && is_up_to && ["de", "from", "=", "==", ">="].contains(&opener),
        }
    };
    let [subject, word, least, joint, most] = site.line.windows(5).find(is_range)? else {
        return None;
    };
    let [name, from, to] = [subject, least, most].map(|token| site.text(token));
    let own = format!("{name} >= {from} {} {name} <= {to}", site.spell(Kind::And));
    let word = if word.kind == Kind::Name { word } else { joint };
    let proposal = catalog::MissingOperator { operator: site.text(word) }.at(word.span);
    site.error
        .code
        .is_syntax()
        .then(|| vec![proposal.advise(Advice::CompareEach).fix(subject.span.to(most.span), own)])
}

/// `if (< 18)`, which goes on about the variable that was last compared or read.
pub fn comparison_without_subject(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_it = site.is(&[Code::Expected])
        && site.kind(0).is_comparison()
        && site.kind(-1) == Kind::LeftParen
        && matches!(site.kind(-2), Kind::If | Kind::ElseIf | Kind::While);
    let subject = is_it.then(|| site.last_subject())??;
    let proposal = site.restated(site.token().span, Advice::NothingOnTheLeft);
    let proposal = proposal.advise(Advice::CompareEach);
    or_advice(proposal.fix(site.token().span.before(), format!("{subject} ")))
}

/// `ceif (2)`, which goes on about the variable that was last compared or read.
pub fn value_as_condition(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_it = site.is(&[Code::NotACondition])
        && site.error.edits.is_empty()
        && site.kind(0).is_literal()
        && (site.kind(-1), site.kind(1)) == (Kind::LeftParen, Kind::RightParen);
    let own = format!("{} {} ", is_it.then(|| site.last_subject())??, site.spell(Kind::Equal));
    Some(vec![site.bare().advise(Advice::CompareEach).fix(site.token().span.before(), own)])
}
