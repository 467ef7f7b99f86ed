//! Values as text and back, written from the rules and without the C library.

use super::Value;
use crate::ir::{Format, Padding, Style, Type, Words};

pub fn show(format: Format, ty: Type, operands: &[Value]) -> Vec<u8> {
    let value = &operands[0];
    let text = match (format.style, value) {
        (Style::Letters, _) => {
            return value
                .items()
                .iter()
                .map(|letter| letter.int() as u8)
                .take_while(|&byte| byte != 0)
                .collect();
        }
        (_, Value::Array(items)) => {
            return items
                .chunks(1)
                .map(|item| show(format, ty, item))
                .collect::<Vec<_>>()
                .join(&b", "[..]);
        }
        (_, Value::Text(text)) => text.clone(),
        (Style::Boolean(words), _) => words.of(value.int() != 0).into(),
        (Style::CodePoint, _) => {
            String::from_iter(char::from_u32(value.int() as u32).filter(|&letter| letter != '\0'))
                .into()
        }
        _ if ty == Type::CHAR => {
            [value.int() as u8].into_iter().filter(|&byte| byte != 0).collect()
        }
        (Style::Compact, _) => compact(value.int()).into(),
        (style, &Value::Float(number)) => {
            float(style, number, operands.get(1).map_or(2, Value::int) as usize).into()
        }
        _ => value.int().to_string().into(),
    };
    let gap = (format.width as usize).saturating_sub(text.len());
    match format.padding {
        Padding::SpacesAfter => [text, vec![b' '; gap]].concat(),
        Padding::Zeros if value.float().is_finite() => {
            let (sign, digits) = text.split_at(usize::from(text[0] == b'-'));
            [sign, &vec![b'0'; gap], digits].concat()
        }
        _ => [vec![b' '; gap], text].concat(),
    }
}

pub fn list(items: &[Value], ty: Type) -> Vec<u8> {
    let style = match ty {
        Type::FLOAT => Style::Decimals,
        Type::BOOL => Style::Boolean(Words::TrueFalse),
        _ => Style::Plain,
    };
    items.chunks(1).map(|item| show(style.into(), ty, item)).collect::<Vec<_>>().join(&b' ')
}

fn compact(value: i64) -> String {
    if value.unsigned_abs() < 100_000_000 { value.to_string() } else { format!("{value:e}") }
}

/// C's `%.*e`, and the exponent in it.
fn c_scientific(number: f64, decimals: usize) -> (String, i32) {
    let text = format!("{number:.decimals$e}");
    let (mantissa, exponent) = text.split_once('e').expect("scientific notation");
    let exponent: i32 = exponent.parse().expect("an exponent");
    (format!("{mantissa}e{exponent:+03}"), exponent)
}

fn float(style: Style, number: f64, decimals: usize) -> String {
    let shortest = |first| {
        (first..=16)
            .find(|&decimals| c_scientific(number, decimals).0.parse() == Ok(number))
            .expect("17 digits suffice")
    };
    match style {
        Style::Pointed if !number.is_finite() => number.to_string().replace("inf", "Infinity"),
        Style::Pointed if number == 0.0 || (0.001..1e7).contains(&number.abs()) => {
            format!(
                "{number:.0$}",
                (shortest(0) as i32 - c_scientific(number, shortest(0)).1).max(1) as usize
            )
        }
        Style::Pointed => format!("{number:.0$E}", shortest(1)),
        _ if number.is_nan() => "nan".into(),
        Style::Decimals if number.is_infinite() => {
            if number > 0.0 { "+infinity" } else { "-infinity" }.into()
        }
        _ if number.is_infinite() => number.to_string(),
        Style::Fixed(decimals) => format!("{number:.0$}", decimals.into()),
        Style::Scientific => c_scientific(number, shortest(1)).0,
        Style::Shortest if number.fract() == 0.0 && number.abs() < 1e15 => {
            (number as i64).to_string()
        }
        Style::Shortest => match (shortest(0) as i32, c_scientific(number, shortest(0))) {
            (decimals, (_, exponent)) if (-4..=decimals).contains(&exponent) => {
                format!("{number:.0$}", (decimals - exponent) as usize)
            }
            (_, (text, _)) => text,
        },
        _ => match format!("{number:.decimals$}") {
            plain if plain.bytes().filter(u8::is_ascii_digit).count() <= 8 => plain,
            _ => format!("{number:.decimals$e}"),
        },
    }
}

/// Generated programs only ever read and parse plain numbers.
pub fn parse(word: &[u8], ty: Type) -> Option<Value> {
    let text = || std::str::from_utf8(word).ok();
    match ty {
        Type::TEXT => Some(Value::Text(word.to_vec())),
        Type::FLOAT => text()?.parse().ok().map(Value::Float),
        Type::BOOL => None,
        _ => text()?.parse().ok().map(Value::Int),
    }
}

pub fn wrapped(text: &[u8], width: i64) -> Vec<u8> {
    let (mut result, mut column) = (Vec::new(), 0);
    for &byte in text {
        if byte == b'\n' {
            column = 0;
        } else if byte & 0xc0 != 0x80 {
            result.extend((column == width).then_some(b'\n'));
            column = column % width + 1;
        }
        result.push(byte);
    }
    result
}
