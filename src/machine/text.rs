//! Values as text, to the byte as the C runtime writes them.

use super::code::float;
use crate::ir::{Format, Padding, Scalar, Style};

/// The digits and the exponent of scientific notation.
fn scientific(number: f64, decimals: usize) -> (String, i32) {
    let text = format!("{number:.decimals$e}");
    let (digits, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    (digits.into(), exponent.parse().unwrap_or(0))
}

/// C's `%.*g`.
pub fn general(number: f64, precision: usize) -> String {
    if !number.is_finite() {
        return number.to_string().to_lowercase();
    }
    let trimmed = |text: String| {
        if text.contains('.') {
            text.trim_end_matches('0').trim_end_matches('.').to_owned()
        } else {
            text
        }
    };
    match scientific(number, precision - 1) {
        (_, exponent) if (-4..precision as i32).contains(&exponent) => {
            trimmed(format!("{number:.0$}", (precision as i32 - 1 - exponent) as usize))
        }
        (digits, exponent) => format!("{}e{exponent:+03}", trimmed(digits)),
    }
}

/// The first of `text`'s forms, by precision, that reads back as `number`.
fn shortest(number: f64, text: impl Fn(usize) -> String) -> String {
    (1..17).map(&text).find(|text| text.parse() == Ok(number)).unwrap_or_else(|| text(17))
}

fn pointed(number: f64) -> String {
    if !number.is_finite() {
        return number.to_string().replace("inf", "Infinity");
    }
    let is_usual = number == 0.0 || (0.001..1e7).contains(&number.abs());
    let text = |decimals| {
        if is_usual { format!("{number:.decimals$}") } else { format!("{number:.decimals$E}") }
    };
    (1..20).map(text).find(|text| text.parse() == Ok(number)).unwrap_or_else(|| text(20))
}

pub fn of_float(number: f64, style: Style, decimals: usize) -> String {
    match style {
        Style::Pointed => pointed(number),
        _ if number.is_nan() => "nan".into(),
        Style::Decimals if number.is_infinite() => format!("{number:+}inity"),
        _ if number.is_infinite() => number.to_string(),
        Style::Fixed(decimals) => format!("{number:.0$}", decimals.into()),
        Style::Scientific => shortest(number, |decimals| {
            let (digits, exponent) = scientific(number, decimals);
            format!("{digits}e{exponent:+03}")
        }),
        Style::Decimals => Some(format!("{number:.decimals$}"))
            .filter(|plain| plain.bytes().filter(u8::is_ascii_digit).count() <= 8)
            .unwrap_or_else(|| format!("{number:.decimals$e}")),
        _ if number.abs() < 1e15 && number.fract() == 0.0 => (number as i64).to_string(),
        _ => shortest(number, |precision| general(number, precision)),
    }
}

/// Appends a value that fits in a register.
pub fn show(out: &mut Vec<u8>, value: i64, scalar: Scalar, format: Format, decimals: usize) {
    use std::io::Write;
    let start = out.len();
    match (scalar, format.style) {
        (_, Style::Boolean(words)) => out.extend(words.of(value != 0).bytes()),
        (_, Style::CodePoint) => out.extend(super::letters::encoded(value)),
        (Scalar::Char, _) => out.extend((value != 0).then_some(value as u8)),
        (Scalar::Float, style) => out.extend(of_float(float(value), style, decimals).bytes()),
        (_, Style::Compact) if value.unsigned_abs() >= 100_000_000 => {
            drop(write!(out, "{value:e}"))
        }
        _ => drop(write!(out, "{value}")),
    }
    let has_digits = scalar != Scalar::Float || float(value).is_finite();
    pad(
        out,
        start,
        if format.padding == Padding::Zeros && !has_digits {
            Format { padding: Padding::SpacesBefore, ..format }
        } else {
            format
        },
    );
}

/// Widens the text from `start` on.
pub fn pad(out: &mut Vec<u8>, start: usize, format: Format) {
    let Some(gap @ 1..) = (format.width as usize).checked_sub(out.len() - start) else { return };
    let (at, filler) = match format.padding {
        Padding::SpacesBefore => (start, b' '),
        Padding::SpacesAfter => (out.len(), b' '),
        Padding::Zeros => (start + usize::from(out.get(start) == Some(&b'-')), b'0'),
    };
    out.splice(at..at, std::iter::repeat_n(filler, gap));
}

/// Appends `text` with at most `width` characters on a line.
pub fn wrap(out: &mut Vec<u8>, text: &[u8], width: i64) {
    let mut column = 0;
    for &byte in text {
        let starts_character = byte & 0xC0 != 0x80 && byte != b'\n';
        if starts_character && column == width {
            out.push(b'\n');
            column = 0;
        }
        column = if byte == b'\n' { 0 } else { column + i64::from(starts_character) };
        out.push(byte);
    }
}
