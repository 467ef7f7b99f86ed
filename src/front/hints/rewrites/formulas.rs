//! Formulas as they are written on paper.

use super::numbers::digits_and_letters;
use super::site::opening;
use super::{Site, closing, is_sum, or_advice, outermost, split_at_commas};
use crate::diagnostics::{Advice, Code, Diagnostic, catalog};
use crate::front::ast::Operator;
use crate::front::token::{Kind, Token, span_of};
use crate::ir::{BinaryOp, Type};

/// `4ac`, `ab`, `b2` and `n1n2`, where each letter or each half is a variable.
pub fn implied_product(site: &Site) -> Option<Vec<Diagnostic>> {
    if !site.is(&[Code::BadNumber, Code::UnknownName]) {
        return None;
    }
    let (digits, letters) = digits_and_letters(site.text(site.token()));
    let is_number = |name: &&str| site.variable(name).is_some_and(|var| var.ty.is_number());
    let mut halves = letters.char_indices().map(|(at, _)| vec![&letters[..at], &letters[at..]]);
    let is_value = site.at > 0 && site.is_unique(site.token());
    let halves = halves.find(|both| is_value && both.iter().all(is_number));
    let mut factors = halves.unwrap_or_else(|| letters.split_inclusive(|_| true).collect());
    let is_square = matches!(factors[..], [_, "2"])
        && digits.is_empty()
        && site.variable(&format!("{}1", factors[0])).is_none()
        && site.is_unique(site.token())
        && site.line.iter().all(|it| site.text(it) != factors[0]);
    if is_square {
        factors[1] = factors[0];
    }
    if factors.len() > 4
        || (!is_square && factors.windows(2).any(|pair| pair[0] == pair[1]))
        || !factors.iter().all(is_number)
    {
        return None;
    }
    factors.splice(0..0, (!digits.is_empty()).then_some(digits));
    let product = factors.join(" * ");
    let own = if site.kind(-1) == Kind::Slash { format!("({product})") } else { product };
    let advice = site.bare().advise(Advice::DigitsThenLetters { product: own.as_str().into() });
    let proposal = site.bare().advise(Advice::Times).fix(site.token().span, own);
    (factors.len() > 1)
        .then(|| [proposal].into_iter().chain(digits.parse::<f64>().ok().map(|_| advice)).collect())
}

/// `2(a + b)`, `(a + b)(a - b)` and `(a + b)c`.
pub fn factor_in_parentheses(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_product = |&at: &usize| {
        let (left, right) = (site.line[at - 1], site.line[at]);
        match (left.kind, right.kind) {
            (Kind::Int | Kind::Float | Kind::RightParen, Kind::LeftParen) => true,
            (Kind::RightParen, Kind::Name | Kind::Int | Kind::Float) => {
                left.span.touches(right.span)
            }
            _ => false,
        }
    };
    let places: Vec<usize> = (2..site.line.len()).filter(is_product).collect();
    let mut proposal =
        site.restated(site.line[*places.first()?].span, Advice::MissingTimes).advise(Advice::Times);
    for at in places {
        let (left, right) = (site.line[at - 1].span, site.line[at].span);
        proposal = proposal.fix(left.after().to(right.before()), " * ");
        // On paper, all of the product is under the bar.
        if site.line[at - 2].kind == Kind::Slash && site.line[at].kind == Kind::LeftParen {
            proposal = proposal
                .fix(left.before(), "(")
                .fix(site.line[closing(site.line, at)?].span.after(), ")");
        }
    }
    (site.error.code.is_syntax() && !site.error.has_certain_edits()).then(|| vec![proposal])
}

/// What follows the first `=` or `return`.
fn stored_value(tokens: &[Token]) -> Option<&[Token]> {
    let sign = tokens.iter().position(|it| it.kind.is_assignment() || it.kind == Kind::Return)?;
    Some(&tokens[sign + 1..])
}

/// `(a * 2) + (b * 3)) / 5` and `a + b * 2) / 3`. Without its `)` it passes too, but divides only
/// the last term.
pub fn sum_without_its_opening(site: &Site) -> Option<Vec<Diagnostic>> {
    let value = stored_value(site.line)?;
    let mut depth = 0;
    let close = value.iter().position(|token| {
        depth += token.kind.bracket_depth_change();
        depth < 0
    })?;

    let is_factor = matches!(value.get(close + 1)?.kind, Kind::Star | Kind::Slash);
    let proposal =
        catalog::MissingBefore { token: "(", next: site.text(&value[0]) }.at(value[0].span);
    // Around the last term alone, a pair of parentheses would change nothing.
    let sum = &value[..close];
    let last_sign = outermost(sum).filter(|&at| sum[at].kind.is_operator()).last();
    let is_needless = (sum.first()?.kind, sum.last()?.kind) == (Kind::LeftParen, Kind::RightParen)
        || last_sign.is_some_and(|at| matches!(sum[at].kind, Kind::Star | Kind::Slash));
    (is_sum(sum) && is_factor && is_needless)
        .then(|| vec![proposal.fix(value[0].span.before(), "(").or_fix(value[close].span, "")])
}

/// `(a + b / 2`. Closed at its end it passes too, but nobody puts parentheses around all of a value.
pub fn sum_without_its_closing(site: &Site) -> Option<Vec<Diagnostic>> {
    let statement = site.statement();
    let value = match statement {
        // The one `)` that is there belongs to the statement.
        [Token { kind: Kind::Print, .. }, _, items @ .., Token { kind: Kind::RightParen, .. }] => {
            split_at_commas(items).pop()?
        }
        _ => stored_value(statement)?,
    };
    let [Token { kind: Kind::LeftParen, .. }, inside @ ..] = value else { return None };
    let of_kind =
        |kinds: [Kind; 2]| outermost(inside).filter(move |&at| kinds.contains(&inside[at].kind));
    let sign = of_kind([Kind::Plus, Kind::Minus]).last().filter(|&at| at > 0)?;
    let (earlier, mut factors): (Vec<usize>, Vec<usize>) =
        of_kind([Kind::Star, Kind::Slash]).partition(|&at| at < sign);
    // In a weighted sum, the last term has a factor of its own.
    if !earlier.is_empty() {
        factors.reverse();
    }
    let (first, others) = factors.split_first().filter(|_| site.is(&[Code::UnclosedBracket]))?;
    let after = |at: usize| inside[at - 1].span.after();
    let next = &inside[*first];
    let proposal = catalog::MissingBefore { token: ")", next: site.text(next) }
        .at(next.span)
        .fix(after(*first), ")");
    let places = others.iter().copied().take(1).chain([inside.len()]);
    Some(vec![places.fold(proposal, |proposal, at| proposal.or_fix(after(at), ")"))])
}

/// `pi`, in a language with no library.
pub fn pi(site: &Site) -> Option<Vec<Diagnostic>> {
    if !site.is(&[Code::UnknownName]) {
        return None;
    }
    let name = &site.program.symbols[site.token().symbol];
    let written = site.dialect.lexicon.written_constant?;
    let ty = site.type_word(Type::FLOAT)?;
    let declaration = written([ty, name, "3.14159265"]).into();
    let is_pi = ["pi", "PI", "M_PI"].contains(&name);
    is_pi.then(|| vec![site.bare().advise(Advice::Declare { declaration })])
}

/// `√x`.
pub fn root_sign(site: &Site) -> Option<Vec<Diagnostic>> {
    let power = site.dialect.lexicon.token_for(Operator::Basic(BinaryOp::Power))?;
    let operand = site
        .line
        .get(site.at + 1)
        .filter(|next| next.kind == Kind::Name)
        .map_or("(...)", |name| site.text(name));
    let power = format!("{operand} {} 0.5", site.spell(power)).into();
    (site.text(site.token()) == "√").then(|| vec![site.bare().advise(Advice::Root { power })])
}

const EXPONENTS: [(usize, [&str; 4]); 2] = [
    (2, ["²", "ao quadrado", "elevado a 2", "elevado ao quadrado"]),
    (3, ["³", "ao cubo", "elevado a 3", "elevado ao cubo"]),
];

/// `r²`, `(a + b)³` and `r ao quadrado`, all along the line.
pub fn superscript(site: &Site) -> Option<Vec<Diagnostic>> {
    let product = |at: usize| {
        let (end, count) = (at..site.line.len().min(at + 3)).find_map(|end| {
            let words = site.written(&site.line[at..=end]);
            Some((end, EXPONENTS.iter().find(|each| each.1.contains(&words))?.0))
        })?;
        let start = primary_start(site.line, at)?;
        let factors = vec![site.written(&site.line[start..at]); count].join(" * ");
        let is_divisor = site.line[..start]
            .last()
            .is_some_and(|it| matches!(it.kind, Kind::Slash | Kind::Percent));
        let own = if is_divisor { format!("({factors})") } else { factors };
        Some((span_of(&site.line[start..=end])?, own))
    };
    let (span, own) = product(site.at).filter(|_| site.error.code.is_syntax())?;
    let proposal = match site.is(&[Code::StrayCharacter]) {
        true => site.bare(),
        false => site.restated(span, Advice::PowerInWords),
    };
    let proposal = proposal.advise(Advice::Instead { text: own.into() });
    let products = (site.at..site.line.len()).filter_map(product);
    or_advice(products.fold(proposal, |it, (span, own)| it.fix(span, own)))
}

/// Where the name, literal, element, call or group that ends just before `end` starts.
fn primary_start(line: &[Token], end: usize) -> Option<usize> {
    let last = end.checked_sub(1).filter(|&last| line[last].kind.ends_operand())?;
    if line[last].kind.bracket_depth_change() == 0 {
        return Some(last);
    }
    let open = opening(line, last)?;
    let is_suffix =
        line[..open].last().is_some_and(|it| matches!(it.kind, Kind::Name | Kind::RightBracket));
    if is_suffix { primary_start(line, open) } else { Some(open) }
}

/// `4.a.c`, with dots for the products.
pub fn dotted_product(site: &Site) -> Option<Vec<Diagnostic>> {
    let rest = site.line[site.at..]
        .chunk_by(|last, next| {
            last.span.touches(next.span) && [last, next].iter().any(|it| it.kind == Kind::Dot)
        })
        .next()?;
    let factors: Vec<&str> = site.written(rest).split('.').collect();
    let is_it = site.is(&[Code::BadNumber])
        && factors.len() > 1
        && factors[1..].iter().all(|name| site.variable(name).is_some());
    let span = span_of(rest)?;
    is_it.then(|| vec![site.bare().advise(Advice::Times).fix(span, factors.join(" * "))])
}
