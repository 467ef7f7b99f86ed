//! Softy's `print`: a format literal, checked against its arguments at compile time.

use crate::diagnostics::{Advice, Code, Diagnostic, catalog};
use crate::front::ast::{Expression, ExpressionKind};
use crate::front::check::{Checker, Piece, WIDEST};
use crate::front::hints::foreign_calls::{self, Shown};
use crate::ir::{Expr, Format, Padding, Scalar, Style, Type, Words};
use crate::source::Span;
use nom::Parser;
use nom::bytes::complete::take_while;
use nom::character::complete::{anychar, char, digit0};
use nom::combinator::opt;
use nom::sequence::preceded;

const LETTERS: [(char, Scalar); 5] = [
    ('d', Scalar::Int),
    ('f', Scalar::Float),
    ('c', Scalar::Char),
    ('s', Scalar::Text),
    ('b', Scalar::Bool),
];

pub fn check(checker: &mut Checker, arguments: &[Expression], statement: Span) -> Vec<Expr> {
    let (first, values) = (&arguments[0], arguments.len() - 1);
    let has_directive = foreign_calls::has_directive(checker.slice(first.span));
    if matches!(first.kind, ExpressionKind::Text(_))
        && has_directive
        && values == 0
        && let Some(mistake) = quoted_values(checker, first.span)
    {
        checker.report(mistake);
        return Vec::new();
    }
    let mistake = match first.kind {
        ExpressionKind::Text(_) if values == 0 || checker.slice(first.span).contains('%') => None,
        ExpressionKind::Text(_) => Some(
            catalog::FormatCount { places: 0, values }
                .at(first.span)
                .restate(Advice::ValuesWithoutDirective { values: values.into() })
                .related(arguments[1].span),
        ),
        _ if has_directive && values > 0 => None,
        _ => Some(catalog::FormatNotLiteral.at(first.span)),
    };
    if let Some(mistake) = mistake {
        let mut parts = checker.shown_parts(arguments);
        if has_directive {
            parts = foreign_calls::filled_in(&parts).unwrap_or(parts);
        }
        // After a finished line, only the author knows where in it the value belongs.
        let line = checker.slice(first.span).strip_suffix("\\n\"");
        if mistake.code == Code::FormatCount
            && line
                .is_some_and(|it| it.ends_with(|c: char| c.is_alphanumeric() || ".!\"".contains(c)))
        {
            checker.report(mistake.advise(Advice::CodeInItsPlace));
        } else if !matches!(parts[..], [Shown::Value(_, Type::Unknown), ..]) {
            if !has_directive && parts.len() == arguments.len() {
                parts = foreign_calls::spaced(&parts);
            }
            // `"Total: \n", n`: the label waits for its value.
            let is_label = line.is_some_and(|it| it.ends_with([' ', '$', '=', ':']));
            if let [Shown::Text(text), value @ Shown::Value(..)] = parts[..]
                && let Some(label) = text.strip_suffix("\\n").filter(|_| is_label)
            {
                parts = vec![Shown::Text(label), value, Shown::Text("\\n")];
            }
            let is_doubtful = has_directive || is_label || !checker.need_no_separator(arguments);
            checker.report(checker.with_output(mistake, statement, &parts).guess_if(is_doubtful));
        }
        return Vec::new();
    }
    let pieces =
        checker.format_pieces(arguments, "%d %f %c %s %b %%", directive).unwrap_or_default();
    let mut parts = Vec::with_capacity(pieces.len());
    for piece in pieces {
        match piece {
            Piece::Text(text) => parts.push(text),
            Piece::Directive((scalar, format), span, position) => {
                let value = checker.value(&arguments[position]);
                if value.ty.scalar().is_some_and(|found| found != scalar) {
                    checker.format_mismatch(
                        &arguments[position],
                        value.ty,
                        span,
                        Type::Scalar(scalar),
                        directive_for(value.ty),
                    );
                }
                if let Some(warning) = misplaced_decimals(checker, first.span, span) {
                    checker.report(warning);
                }
                parts.extend(value.shown(format).into_parts());
            }
        }
    }
    parts
}

/// `%2f`, `%2.f`, `%f.2` and `.2%f`, for `%.2f`.
fn misplaced_decimals(checker: &Checker, format: Span, directive: Span) -> Option<Diagnostic> {
    let [before, written, after] =
        [format.before().to(directive.before()), directive, directive.after().to(format.after())]
            .map(|span| checker.slice(span).as_bytes());
    let (digit, span) = match (before, written, after) {
        // Six decimals are wider than this anyway.
        (_, [b'%', digit @ b'1'..=b'4', b'f'] | [b'%', digit @ (b'1' | b'2'), b'.', b'f'], _) => {
            (digit, directive)
        }
        (_, b"%f", [b'.', digit @ b'0'..=b'9', next, ..]) if !next.is_ascii_digit() => {
            (digit, Span { end: directive.end + 2, ..directive })
        }
        ([.., previous, b'.', digit @ b'0'..=b'9'], b"%f", _) if !previous.is_ascii_digit() => {
            (digit, Span { start: directive.start - 2, ..directive })
        }
        _ => return None,
    };
    let own = format!("%.{}f", char::from(*digit));
    Some(catalog::MisplacedDecimals.at(span).fix(span, own))
}

/// `"%d, n"`: as many names after the last directive as the format has places.
fn quoted_values(checker: &Checker, format: Span) -> Option<Diagnostic> {
    let written = checker.slice(format);
    let places = written.replace("%%", "").matches('%').count();
    let mut pieces: Vec<&str> = written.trim_end_matches('"').rsplitn(places + 1, ',').collect();
    let text = pieces.pop().unwrap_or_default();
    let is_name = |piece: &&str| {
        piece.trim().chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
            && !piece.trim().is_empty()
    };
    (places > 0 && pieces.len() == places && pieces.iter().all(is_name)).then(|| {
        let moved = format!("{text}\"{}", written[text.len()..].trim_end_matches('"'));
        let mistake = catalog::FormatCount { places, values: 0 }.at(format);
        mistake.advise(Advice::ValuesOutside).suggest(Some(moved))
    })
}

pub fn directive_for(ty: Type) -> Option<String> {
    LETTERS.iter().find(|entry| Some(entry.1) == ty.scalar()).map(|entry| format!("%{}", entry.0))
}

/// directive = { "-" | "0" } [ width ] [ "." precision ] letter, after the `%`
fn directive(text: &str) -> Option<(&str, (Scalar, Format))> {
    let parsed: nom::IResult<_, _, ()> =
        (take_while(|c| c == '-' || c == '0'), digit0, opt(preceded(char('.'), digit0)), anychar)
            .parse(text);
    let (rest, (flags, width, precision, letter)) = parsed.ok()?;
    let scalar = LETTERS.iter().find(|entry| entry.0 == letter)?.1;
    let number = |digits: &str| {
        if digits.is_empty() {
            Some(0)
        } else {
            digits.parse::<u32>().ok().filter(|&n| n <= WIDEST)
        }
    };
    let style = match (scalar, precision) {
        (Scalar::Float, Some(digits)) => Style::Fixed(number(digits)?.try_into().ok()?),
        (Scalar::Float, None) => Style::Fixed(6),
        (_, Some(_)) => return None,
        (Scalar::Bool, None) => Style::Boolean(Words::TrueFalse),
        (_, None) => Style::Plain,
    };
    let padding = match (flags.contains('-'), flags.contains('0')) {
        (_, true) if !Type::Scalar(scalar).is_number() => return None,
        (true, _) => Padding::SpacesAfter,
        (false, true) => Padding::Zeros,
        (false, false) => Padding::SpacesBefore,
    };
    Some((rest, (scalar, Format { padding, width: number(width)?, ..style.into() })))
}
