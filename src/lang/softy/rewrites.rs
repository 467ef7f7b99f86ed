//! The mistakes of several tokens that only Softy's users make. See `front::hints::rewrites`.

use crate::diagnostics::{Advice, Code, Diagnostic};
use crate::front::hints::foreign_words::means_until;
use crate::front::hints::rewrites::{Rewrite, Site, closing, outermost, printed, split_at_commas};
use crate::front::token::{self, Kind, Token, span_of};
use crate::source::Span;

pub const REWRITES: &[Rewrite] = &[
    loop_head,
    several_texts,
    joined_values,
    misspelt_directive,
    name_for_directive,
    directive_outside,
];

/// A `for` with its values in it, but also with parts of C's: `for (int i : (0, i < n, i++))`.
fn loop_head(site: &Site) -> Option<Vec<Diagnostic>> {
    let head = site.head().filter(|_| site.line[0].kind == Kind::For)?;
    let is_colon = |token: &Token| {
        matches!(token.kind, Kind::Colon | Kind::Assign) || site.text(token) == "in"
    };
    let colon = head.iter().position(is_colon)?;
    let is_one = head[..colon].iter().all(|token| token.kind != Kind::Comma);
    let counter = site.text(head[..colon].last().filter(|name| is_one && name.kind == Kind::Name)?);
    let is_up_to = |token: &Token| site.text(token) == "to" || means_until(site.text(token));
    let is_mark =
        |token: &Token| matches!(token.kind, Kind::Comma | Kind::Terminator) || is_up_to(token);
    let (mut values, is_alone) = (Vec::new(), !head[colon..].iter().any(is_mark));
    for part in head[colon + 1..].split(is_mark) {
        let part = without_unpaired(site, part);
        values.push(match part {
            [name, step] if site.text(name) == counter && step.kind == Kind::PlusPlus => {
                "1".to_owned()
            }
            [name, sign, rest @ ..] if site.text(name) == counter => match sign.kind {
                Kind::Less | Kind::Greater | Kind::Plus => site.written(rest).to_owned(),
                Kind::LessEqual => format!("{} + 1", site.written(rest)),
                Kind::Minus if rest.first()?.kind == Kind::Minus => "-1".to_owned(),
                _ => return None,
            },
            [first, Token { kind: Kind::Minus, .. }, last]
                if first.kind == Kind::Int && is_alone =>
            {
                format!("{}, {}", site.text(first), site.text(last))
            }
            [name] if site.variable(site.text(name)).is_some_and(|var| var.ty.has_elements()) => {
                format!("length({})", site.text(name))
            }
            _ => site.written(part).to_owned(),
        });
    }
    if let [_, last, ..] = &mut values[..]
        && head.iter().any(is_up_to)
    {
        last.push_str(" + 1");
    }
    if values.len() == 1 && values[0] != "0" && !values[0].contains(['-', ',']) {
        values.insert(0, "0".into());
    }
    let (span, own) = (span_of(head)?, format!("for (int {counter} : ({}))", values.join(", ")));
    let is_about_it = site.error.edits.is_empty() && !site.is(&[Code::CounterType]);
    let proposal = site.restated(span, Advice::BadLoopHead).advise(Advice::CountsByItself);
    (is_about_it && own != site.written(head)).then(|| vec![proposal.fix(span, own)])
}

/// A value of a list, less the brackets of the list itself and Python's `range`.
fn without_unpaired<'a>(site: &Site, mut part: &'a [Token]) -> &'a [Token] {
    loop {
        let depth = token::open_brackets(part);
        part = match part {
            [range, rest @ ..] if site.text(range) == "range" => rest,
            [_, rest @ ..] if depth > 0 => rest,
            [rest @ .., _] if depth < 0 => rest,
            [_, inside @ .., _] if closing(part, 0) == Some(part.len() - 1) => inside,
            _ => return part,
        };
    }
}

/// `print("%d", n, "\n")` and `print(n, "%d")`.
fn several_texts(site: &Site) -> Option<Vec<Diagnostic>> {
    let (inside, _) =
        printed(site).filter(|_| site.is(&[Code::FormatCount, Code::FormatNotLiteral]))?;
    let is_text = |item: &&[Token]| matches!(item, [only] if only.kind == Kind::Text);
    let (texts, values): (Vec<_>, Vec<_>) = split_at_commas(inside).into_iter().partition(is_text);
    let unquoted = |text: &&[Token]| site.written(text).strip_prefix('"')?.strip_suffix('"');
    let format: String = texts.iter().filter_map(unquoted).collect();
    let values: String = values.iter().map(|value| format!(", {}", site.written(value))).collect();
    let proposal = site
        .bare()
        .advise(Advice::OneFormat)
        .fix(span_of(inside)?, format!("\"{format}\"{values}"));
    format.contains('%').then(|| vec![proposal])
}

/// `print("%s is %d", name + age)`, where the `+` cannot add them.
fn joined_values(site: &Site) -> Option<Vec<Diagnostic>> {
    let (inside, _) = printed(site).filter(|_| site.is(&[Code::FormatCount]))?;
    let joints = outermost(inside)
        .filter(|&at| at > 1 && matches!(inside[at].kind, Kind::Plus | Kind::Join | Kind::And));
    let gaps = joints.map(|at| inside[at - 1].span.after().to(inside[at].span));
    let proposal = gaps.fold(site.bare().advise(Advice::Commas), |it, gap| it.fix(gap, ","));
    let has_text = site.written(inside).contains("%s");
    (has_text && !proposal.edits.is_empty()).then(|| vec![proposal])
}

/// `d%`, `&d`, `.2f`, `%,2f`, `%.2d` or `%.2`. Each letter is tried.
fn misspelt_directive(site: &Site) -> Option<Vec<Diagnostic>> {
    let format =
        printed(site)?.0.first().filter(|_| site.is(&[Code::BadDirective, Code::FormatCount]))?;
    let text = site.text(format).strip_suffix('"').filter(|_| format.kind == Kind::Text)?;
    let is_part = |c: char| c.is_ascii_alphanumeric() || "%&$#.,".contains(c);
    let mut proposals = Vec::new();
    for word in text.split("\\n").flat_map(|line| line.split(|c| !is_part(c))) {
        let word = word.trim_end_matches(['.', ',']);
        let letters = word.chars().filter(char::is_ascii_alphabetic).count();
        let digits = |part: &str| part.chars().filter(char::is_ascii_digit).collect::<String>();
        let has_mark =
            word.contains(['%', '&', '$', '#']) || (word.starts_with('.') && word.ends_with('f'));
        if !has_mark
            || (letters > 1 && !word.starts_with('%'))
            || word == "%"
            || (!word.contains('%') && !word.ends_with(['d', 'f', 'c', 's', 'b']))
        {
            continue;
        }
        let start = format.span.start as usize + text.find(word)?;
        let span = Span::new(start, start + word.len());
        let flags = match word.split_once(['.', ',']) {
            Some((width, decimals)) if decimals.contains(char::is_numeric) => {
                format!("{}.{}", digits(width), digits(decimals))
            }
            Some(_) => format!(".{}", digits(word)),
            None => digits(word),
        };
        let own = |letter| {
            site.restated(span, Advice::NotADirective)
                .advise(Advice::DirectiveForm)
                .fix(span, format!("%{flags}{letter}"))
        };
        proposals.extend(['d', 'f', 's', 'c', 'b'].map(own));
    }
    (!site.error.has_certain_edits()).then_some(proposals)
}

/// `print("Total: n", n)`: the name stands where its directive belongs.
fn name_for_directive(site: &Site) -> Option<Vec<Diagnostic>> {
    let items = split_at_commas(printed(site).filter(|_| site.is(&[Code::FormatCount]))?.0);
    let [[format], [value]] = items[..] else { return None };
    let (text, name) = (site.text(format), site.text(value));
    let is_whole = |&(at, _): &(usize, &str)| {
        text[..at].ends_with([' ', '$'])
            && text[at + name.len()..].starts_with(['"', '\\'])
            && text[..at].trim_end_matches([' ', '$']).ends_with([':', '='])
    };
    let at = format.span.start as usize + text.match_indices(name).find(is_whole)?.0;
    let own = super::print::directive_for(site.variable(name)?.ty)?;
    Some(vec![site.bare().advise(Advice::DirectiveForm).fix(Span::new(at, at + name.len()), own)])
}

/// `print("n = " %d, n)`, with or without a comma before the `%`.
fn directive_outside(site: &Site) -> Option<Vec<Diagnostic>> {
    let [format @ Token { kind: Kind::Text, .. }, rest @ ..] = printed(site)?.0 else {
        return None;
    };
    let items = split_at_commas(rest);
    let (directive, values) = match &items[..] {
        [[], directive, values @ ..] if directive.first()?.kind == Kind::Percent => {
            (directive, values)
        }
        [directive, values @ ..] => (directive, values),
        [] => return None,
    };
    let written = site.written(directive).trim_matches('"');
    let own = format!("{}{written}\"", site.text(format).strip_suffix('"')?);
    let span = format.span.to(span_of(directive)?);
    let proposal = site.restated(span_of(directive)?, Advice::DirectiveOutside);
    let is_letter = written.len() == 2 && !site.is_declared(written.get(1..)?);
    match written.starts_with('%') {
        true if !values.is_empty() => Some(vec![proposal.fix(span, own)]),
        true if is_letter => Some(vec![proposal.advise(Advice::OneFormat)]),
        _ => None,
    }
}
