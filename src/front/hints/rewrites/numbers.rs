//! Numbers as they are written on paper.

use super::{Site, or_advice};
use crate::diagnostics::{Advice, Code, Diagnostic, catalog};
use crate::front::token::{Kind, Token, span_of};
use crate::ir::Scalar;

const UNITS: [&str; 16] = [
    "kg", "g", "km", "m", "cm", "mm", "l", "ml", "h", "min", "s", "anos", "dias", "reais",
    "metros", "years",
];

/// The digits of `70kg`, and its letters.
pub fn digits_and_letters(word: &str) -> (&str, &str) {
    word.split_at(word.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(word.len()))
}

/// `R$ 10.50`, `70kg` and `1.80 m`.
pub fn with_unit(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_unit = |word: &str| {
        UNITS.contains(&word) && site.variable(word).is_none_or(|var| var.span >= site.line[0].span)
    };
    let (span, number) = (0..site.line.len()).find_map(|at| {
        let rest = &site.line[at..];
        let length =
            rest.iter().take(4).position(|token| matches!(token.kind, Kind::Int | Kind::Float));
        let (digits, letters) = digits_and_letters(site.text(&rest[0]));
        match (length, rest.get(1)) {
            (Some(length), _) if ["R$", "$", "US$"].contains(&site.written(&rest[..length])) => {
                Some((span_of(&rest[..=length])?, site.text(&rest[length])))
            }
            (Some(0), Some(unit)) if is_unit(site.text(unit)) => {
                Some((span_of(&rest[..2])?, digits))
            }
            _ => (!digits.is_empty() && is_unit(letters)).then_some((rest[0].span, digits)),
        }
    })?;
    let proposal = site.restated(span, Advice::NoUnits).fix(span, number);
    if site.is(&[Code::StrayCharacter, Code::BadNumber]) && span.to(site.error.span) == span {
        or_advice(proposal.advise(Advice::OnlyDigits))
    } else {
        Some(vec![proposal])
    }
}

/// `int 1st, 2nd`, wherever they are used.
pub fn digit_first(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_name = |pair: &&[Token]| {
        matches!(pair[0].kind, Kind::Type(_) | Kind::Comma) && pair[1].kind == Kind::Invalid
    };
    let names: Vec<&str> =
        site.line.windows(2).filter(is_name).map(|pair| site.text(&pair[1])).collect();
    let is_declared = site.line[..site.at].iter().any(|it| matches!(it.kind, Kind::Type(_)))
        && site.kind(-2) != Kind::Int
        && names.contains(&site.text(site.token()));
    let mut proposal = site.restated(site.token().span, Advice::DigitFirst);
    for token in site.tokens.iter().filter(|token| names.contains(&site.text(token))) {
        let (digits, letters) = digits_and_letters(site.text(token));
        proposal = proposal.fix(token.span, format!("{letters}{digits}"));
    }
    (site.is(&[Code::BadNumber]) && is_declared).then(|| vec![proposal])
}

/// `1.500,00` and `1 000 000`.
pub fn grouped_digits(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_part =
        |token: &Token| site.text(token).chars().all(|c| c.is_ascii_digit() || ".,".contains(c));
    site.line.chunk_by(|a, b| is_part(a) && is_part(b)).find_map(|parts| {
        let written = site.written(parts);
        let (whole, decimals) = written.split_once(',').unwrap_or((written, ""));
        let groups: Vec<&str> = whole.split([' ', '.']).collect();
        let is_it = parts.len() > 1
            && groups.len() > 1
            && groups[1..].iter().all(|group| group.len() == 3)
            && decimals.bytes().all(|byte| byte.is_ascii_digit());
        let point = if decimals.is_empty() { "" } else { "." };
        let (span, own) = (span_of(parts)?, format!("{}{point}{decimals}", groups.concat()));
        is_it.then(|| vec![site.restated(span, Advice::GroupedDigits).fix(span, own)])
    })
}

/// `10%`, with no second operand.
pub fn percentage(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_it = |&at: &usize| {
        let (number, sign) = (&site.line[at - 1], &site.line[at]);
        matches!(number.kind, Kind::Int | Kind::Float)
            && sign.kind == Kind::Percent
            && site.line.get(at + 1).is_none_or(|it| {
                !it.kind.starts_operand()
                    || site.text(it) == "de"
                    || (it.kind == Kind::Minus && number.span.touches(sign.span))
            })
    };
    let at = (1..site.line.len()).find(is_it)?;
    let (span, number) = (span_of(&site.line[at - 1..=at])?, site.text(&site.line[at - 1]));
    let point = if number.contains('.') { "" } else { ".0" };
    let fraction = format!("{number}{point} / 100.0").into();
    Some(vec![site.restated(span, Advice::NoPercentages).advise(Advice::Percentage { fraction })])
}

/// `9999999999`, for a variable that can hold it.
pub fn large_whole_number(site: &Site) -> Option<Vec<Diagnostic>> {
    let proposal = site.bare().advise(Advice::WithPoint).fix(site.error.span.after(), ".0");
    (site.is(&[Code::IntegerTooLarge]) && site.line[0].kind == Kind::Type(Scalar::Float))
        .then(|| vec![proposal])
}

/// `3x4`, as a product or as the size of a matrix.
pub fn times_as_letter(site: &Site) -> Option<Vec<Diagnostic>> {
    let (left, right) = site.text(site.token()).split_once(['x', 'X'])?;
    let is_size = site.kind(-1) == Kind::LeftBracket && matches!(site.line[0].kind, Kind::Type(_));
    let (advice, sign) =
        if is_size { (Advice::BracketsForEach, "][") } else { (Advice::Times, " * ") };
    let proposal = site.bare().advise(advice).fix(site.token().span, [left, sign, right].concat());
    (site.is(&[Code::BadNumber]) && right.parse::<f64>().is_ok()).then(|| vec![proposal])
}

/// `{1,5; 2,5}`, as a spreadsheet in Portuguese lists numbers.
pub fn commas_and_semicolons(site: &Site) -> Option<Vec<Diagnostic>> {
    let list = &site.line[site.line.iter().position(|token| token.kind == Kind::Open)?..];
    let list = &list[..list.iter().rposition(|token| token.kind == Kind::Close)?];
    let first = list
        .iter()
        .find(|token| token.kind == Kind::Comma)
        .filter(|_| site.text(site.token()) == ";")?;
    let mut proposal = catalog::DecimalComma.at(first.span).advise(Advice::Commas);
    for mark in list.iter().filter(|token| matches!(token.kind, Kind::Comma | Kind::Terminator)) {
        proposal = proposal.fix(mark.span, if mark.kind == Kind::Comma { "." } else { "," });
    }
    list.iter().all(|token| token.kind != Kind::Name).then(|| vec![proposal])
}

/// `f(x * 1,5)` and `{1,5, 2,5}`, which have too many values.
pub fn decimal_comma_in_list(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_number = |three: &&[Token]| {
        [three[0].kind, three[1].kind, three[2].kind] == [Kind::Int, Kind::Comma, Kind::Int]
            && !site.written(three).contains(' ')
    };
    let proposal =
        |three: &[Token]| Some(catalog::DecimalComma.at(span_of(three)?).fix(three[1].span, "."));
    let numbers = || site.line.windows(3).filter(is_number);
    let mut proposals: Vec<Diagnostic> = numbers().take(8).filter_map(proposal).collect();
    let all =
        numbers().skip(1).fold(proposals.first()?.clone(), |it, three| it.fix(three[1].span, "."));
    proposals.push(all);
    site.is(&[Code::FormatCount, Code::ArgumentCount, Code::ElementCount]).then_some(proposals)
}
