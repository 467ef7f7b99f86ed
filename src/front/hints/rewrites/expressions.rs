//! Operators and notations that other languages have.

use super::site::{opening, outermost, unbracketed};
use super::{Site, closing, or_advice};
use crate::diagnostics::{Advice, Code, Diagnostic, catalog};
use crate::front::token::{Kind, Token, span_of};
use crate::ir::Type;

/// Where the operand that ends just before `end` starts, going back to a token that `stops` it.
pub fn operand_start(line: &[Token], end: usize, stops: impl Fn(Kind) -> bool) -> usize {
    let start = opening(line, end).map_or(0, |open| open + 1);
    let stop = outermost(&line[start..end]).filter(|&at| stops(line[start + at].kind)).last();
    stop.map_or(start, |at| start + at + 1)
}

/// `larger = a > b ? a : b` becomes the same statement in each branch of an `if`.
pub fn conditional(site: &Site) -> Option<Vec<Diagnostic>> {
    if !site.is(&[Code::MissingOperator]) || site.kind(0) != Kind::Question {
        return None;
    }
    let proposal = site.bare().advise(Advice::ChooseWithIf);
    match as_branches(site) {
        Some(branches) => or_advice(proposal.fix(span_of(site.line)?, branches)),
        None => Some(vec![proposal]),
    }
}

fn as_branches(site: &Site) -> Option<String> {
    let (line, question) = (site.line, site.at);
    let start = operand_start(line, question, |kind| {
        matches!(kind, Kind::Assign | Kind::Comma | Kind::Return)
    });
    let rest = &line[question..];
    let colon = question + outermost(rest).find(|&at| rest[at].kind == Kind::Colon)?;
    let stop = outermost(rest).find(|&at| matches!(rest[at].kind, Kind::Comma | Kind::Terminator));
    let bracket = opening(line, question).and_then(|open| closing(line, open));
    let end = stop.map(|at| question + at).or(bracket).unwrap_or(line.len());
    let condition = unbracketed(line.get(start..question)?);
    let new_line = site.new_line();
    let (declaration, first) = match line {
        [ty, _, ..] if matches!(ty.kind, Kind::Type(_)) => {
            (format!("{}{}{new_line}", site.written(&line[..2]), site.dialect.terminator()), 1)
        }
        _ => (String::new(), 0),
    };
    let before = site.source.slice(line[first].span.before().to(line[start].span.before()));
    let after = site.written(&line[end..]);
    let branch =
        |value| format!("{{{new_line}    {before}{}{after}{new_line}}}", site.written(value));
    Some(format!(
        "{declaration}{} ({}) {} {} {}",
        site.spell(Kind::If),
        site.written(condition),
        branch(&line[question + 1..colon]),
        site.spell(Kind::Else),
        branch(line.get(colon + 1..end)?),
    ))
}

/// `m[i, j]`, all over the file.
pub fn indices_in_one_bracket(site: &Site) -> Option<Vec<Diagnostic>> {
    if !site.is(&[Code::UnclosedBracket]) || site.kind(0) != Kind::Comma {
        return None;
    }
    let mut proposal = site.restated(site.token().span, Advice::BracketsForEach);
    for open in (0..site.tokens.len()).filter(|&at| site.tokens[at].kind == Kind::LeftBracket) {
        let inside = &site.tokens[open + 1..=closing(site.tokens, open)?];
        for comma in outermost(inside).filter(|&at| inside[at].kind == Kind::Comma) {
            proposal = proposal.fix(inside[comma].span.to(inside[comma + 1].span.before()), "][");
        }
    }
    (!proposal.edits.is_empty()).then(|| vec![proposal])
}

/// Java's `a.equals(b)`, and any other method.
pub fn method(site: &Site) -> Option<Vec<Diagnostic>> {
    let dot = site.at + usize::from(site.is(&[Code::UnknownLibrary]));
    let [owner, point, name, rest @ ..] = site.line.get(dot.checked_sub(1)?..)? else {
        return None;
    };
    let is_of_variable = point.kind == Kind::Dot && site.variable(site.text(owner)).is_some();
    if !is_of_variable || !site.is(&[Code::MissingOperator, Code::UnknownLibrary]) {
        return None;
    }
    let message = Advice::NoMethods { name: site.text(owner).into() };
    let is_array = site.variable(site.text(owner)).is_some_and(|var| var.ty.has_elements());
    if is_array && site.variable(site.text(name)).is_some() {
        let proposal = site.restated(point.span, message).advise(Advice::IndexInBrackets);
        return or_advice(proposal.fix(point.span.to(name.span), format!("[{}]", site.text(name))));
    }
    if site.variable(site.text(name)).is_some() {
        let proposal = |own| {
            catalog::WrongToken { found: ".", meant: own }.at(point.span).fix(point.span, own)
        };
        let advice = site.restated(point.span, message).advise(Advice::Times);
        let [first, second] = if site.line[0].kind == Kind::Read { [",", "*"] } else { ["*", ","] };
        return Some(vec![proposal(first), proposal(second), advice]);
    }
    let proposal = site.restated(point.span.to(name.span), message);
    if let Some(end) = closing(rest, 0).filter(|_| site.function(site.text(name)).is_some()) {
        let comma = if end > 1 { ", " } else { "" };
        let call = format!(
            "{}({}{comma}{})",
            site.text(name),
            site.text(owner),
            site.written(&rest[1..end])
        );
        let proposal = proposal.advise(Advice::Instead { text: call.as_str().into() });
        return or_advice(proposal.fix(owner.span.to(rest[end].span), call));
    }
    match closing(rest, 0).filter(|&end| end > 1 && site.text(name) == "equals") {
        Some(end) => {
            let compared = format!(" {} {}", site.spell(Kind::Equal), site.written(&rest[1..end]));
            Some(vec![proposal.fix(point.span.to(rest[end].span), compared)])
        }
        None => Some(vec![proposal.advise(Advice::WithoutMethods)]),
    }
}

/// `v{i}`, `twice[2]` or `[a + b] * 2`: both brackets of a pair are of the wrong kind.
pub fn wrong_brackets(site: &Site) -> Option<Vec<Diagnostic>> {
    const PAIRS: [(&str, &str); 3] = [("(", ")"), ("[", "]"), ("{", "}")];
    let is_about_it =
        site.error.code.is_syntax() || site.is(&[Code::NotAValue, Code::NoArrayLiterals]);
    let here = site.position(site.token().span);
    let declared = site.line.get(1).and_then(|name| site.variable(site.text(name)));
    let is_size = matches!(site.line[0].kind, Kind::Type(_))
        && site.kind(-1) == Kind::LeftParen
        && declared.is_some_and(|var| site.is_ever_indexed(var));
    let is_callee = matches!(site.kind(0), Kind::Name | Kind::Length);
    let rest = &site.tokens[if is_size { here - 1 } else { here + usize::from(is_callee) }..];
    let first = rest.first().filter(|first| is_about_it && !first.starts_line)?;
    let &(open, close) = PAIRS.iter().find(|pair| pair.0 == site.text(first))?;
    let mut depth = 0;
    let partner = rest.iter().find(|token| {
        depth += i32::from(site.text(token) == open) - i32::from(site.text(token) == close);
        depth == 0
    })?;
    let replaced = |&(left, right): &(&str, &str)| {
        let (found, meant) = (format!("{open} {close}"), format!("{left} {right}"));
        let proposal = catalog::WrongToken { found, meant }.at(first.span.to(partner.span));
        proposal.fix(first.span, left).fix(partner.span, right)
    };
    let is_block = site.line.last()?.span == first.span;
    let others = PAIRS.iter().filter(|pair| pair.0 != open && (pair.0 == "{") == is_block);
    // Other languages show a variable as `{name}`.
    let is_one_name = open == "{" && rest.get(2).is_some_and(|it| it.span == partner.span);
    let bare = catalog::ExtraPair { open, close }.at(first.span.to(partner.span));
    let bare = is_one_name.then(|| bare.fix(first.span, "").fix(partner.span, ""));
    site.error.edits.is_empty().then(|| bare.into_iter().chain(others.map(replaced)).collect())
}

/// C's `*p` and `&n`, all over the file.
pub fn pointers(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_prefix = |three: &&[Token]| {
        matches!(three[1].kind, Kind::Star | Kind::Ampersand)
            && three[2].kind == Kind::Name
            && (!three[0].kind.ends_operand() || three[1].starts_line)
    };
    let marks = site.tokens.windows(3).filter(is_prefix);
    let proposal = site.bare().advise(Advice::NoPointersNeeded);
    (site.is(&[Code::NoPointers]) && site.kind(0) == Kind::Star)
        .then(|| vec![marks.fold(proposal, |it, three| it.fix(three[1].span, ""))])
}

/// `a >> b` in a condition, and `n-- 1`.
pub fn doubled_operator(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_head = site.line.iter().any(|it| matches!(it.kind, Kind::If | Kind::While | Kind::For));
    let is_doubled = |pair: &&[Token]| match pair[0].kind {
        Kind::ShiftLeft | Kind::ShiftRight => is_head,
        Kind::PlusPlus | Kind::MinusMinus => {
            pair[1].kind.is_literal() && site.error.code.is_syntax()
        }
        _ => false,
    };
    let sign = site.line.windows(2).find(is_doubled)?[0];
    let (found, meant) = (site.text(&sign), site.text(&sign).get(..1)?);
    Some(vec![catalog::WrongToken { found, meant }.at(sign.span).fix(sign.span, meant)])
}

/// `a op b`, where `op` holds the sign that the user typed.
pub fn variable_as_operator(site: &Site) -> Option<Vec<Diagnostic>> {
    if !site.error.code.is_syntax() || site.line.iter().all(|it| it.kind != Kind::Assign) {
        return None;
    }
    // In a declaration, the parser has taken the later names for new variables.
    let above = Site { at: 0, ..*site };
    let type_of = |token: &Token| Some(above.variable(site.text(token))?.ty);
    let is_it = |three: &&[Token]| {
        [0, 2].iter().all(|&at| type_of(&three[at]).is_some_and(Type::is_number))
            && matches!(type_of(&three[1]), Some(Type::CHAR | Type::TEXT))
    };
    let three = site.line.windows(3).find(is_it)?;
    let [a, name, b] = [0, 1, 2].map(|at| site.text(&three[at]));
    let advice = Advice::TestTheSign { name: name.into(), sum: format!("{a} + {b}").into() };
    let proposal = site.restated(span_of(three)?, Advice::SignInVariable { name: name.into() });
    Some(vec![proposal.advise(advice)])
}
