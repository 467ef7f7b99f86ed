//! The standard library on the machine, to the byte as `c_runtime/` has it.

use super::code::{bits, float};
use super::letters::{self, letters};
use super::world::World;
use crate::fault::{Fault, Kind};
use crate::ir::Routine;

pub enum Answer {
    Number(i64),
    Text(Vec<u8>),
}

pub fn seeded(seed: u64) -> u64 {
    seed.wrapping_mul(0x9E37_79B9_7F4A_7C15)
}

impl World {
    /// Each operand is a number, a float's bits, or the address of a string.
    pub fn library(&mut self, routine: Routine, [a, b, c]: [i64; 3]) -> Result<Answer, Fault> {
        use Routine::*;
        let (x, y) = (float(a), float(b));
        Ok(Answer::Number(match routine {
            Sine => bits(x.sin()),
            Cosine => bits(x.cos()),
            Tangent => bits(x.tan()),
            Logarithm => bits(x.ln()),
            Absolute => bits(x.abs()),
            Larger | Smaller if x.is_nan() || y.is_nan() => bits(f64::NAN),
            Larger => bits(std::cmp::max_by(x, y, f64::total_cmp)),
            Smaller => bits(std::cmp::min_by(x, y, f64::total_cmp)),
            Round => bits(rounded(x, b)),
            Saturate => (x as i32).into(),
            Random if a >= b => return Err(Kind::Between.with([&a, &b])),
            Random => {
                let next = self.chance.wrapping_mul(6_364_136_223_846_793_005);
                self.chance = next.wrapping_add(1_442_695_040_888_963_407);
                a + (((self.chance >> 32) * (b - a + 1) as u64) >> 32) as i64
            }
            Wait if a < 0 => return Err(Kind::NegativeWait.with([&a])),
            Wait => {
                self.time.elapsed = self.time.elapsed.wrapping_add(a as u32);
                a
            }
            Elapsed => (self.time.elapsed as i32).into(),
            Clock(field) => self.time.local[field as usize].into(),
            ToFloat => self.input.parse_real(self.memory.text(a), self.locale)?,
            _ => return self.on_text(routine, [a, b, c]),
        }))
    }

    fn on_text(&mut self, routine: Routine, [a, b, c]: [i64; 3]) -> Result<Answer, Fault> {
        use {Answer::*, Routine::*};
        if matches!(routine, IsInteger | ToInteger | InBase) && ![2, 10, 16].contains(&b) {
            return Err(Kind::Base.with([&b]));
        }
        if routine == PadLetters {
            self.memory.spend((b.max(0) as usize).saturating_mul(letters::encoded(a).len()))?;
        }
        let text = |address| self.memory.text(address);
        let count = |text: &[u8]| letters(text).count() as i64;
        let unconvertible =
            |address| Kind::Conversion.with([&String::from_utf8_lossy(text(address))]);
        Ok(match routine {
            LetterCount => Number(count(text(a))),
            LetterAt => match letters(letters::skip(text(a), b)).next().filter(|_| b >= 0) {
                Some(letter) => Number(letters::code_point(letter)),
                None => return Err(Kind::LetterPosition.with([&b, &count(text(a))])),
            },
            UpperCase => Text(letters::with_case(text(a), b'a')),
            LowerCase => Text(letters::with_case(text(a), b'A')),
            Substring if !(0 <= b && b <= c && c <= count(text(a))) => {
                return Err(Kind::Substring.with([&b, &c, &count(text(a))]));
            }
            Substring => Text(
                letters(text(a)).take(c as usize).skip(b as usize).flatten().copied().collect(),
            ),
            Find => {
                let rest = letters::skip(text(b), c);
                let found = (0..=rest.len()).find(|&at| rest[at..].starts_with(text(a)));
                Number(found.map_or(-1, |at| count(text(b)) - count(&rest[at..])))
            }
            Replace => {
                let replaced = letters::replaced(text(a), text(b), text(c), self.memory.cap);
                Text(replaced.ok_or(Kind::Memory.with([]))?)
            }
            PadLetters => {
                let filling = letters::encoded(a).repeat((b - count(text(c))).max(0) as usize);
                Text([&filling, text(c)].concat())
            }
            IsInteger => {
                let unsigned = text(a).strip_prefix(b"-").filter(|_| b == 10);
                Number(are_digits(unsigned.unwrap_or(past_prefix(text(a), b)), b).into())
            }
            ToInteger => Number(integer(text(a), b).ok_or_else(|| unconvertible(a))?.into()),
            InBase if b == 2 => Text(format!("{:032b}", a as i32).into()),
            InBase if b == 16 => Text(format!("{:08X}", a as i32).into()),
            InBase => Text(a.to_string().into()),
            IsDecimal => {
                let unsigned = text(a).strip_prefix(b"-").unwrap_or(text(a));
                let parts: Vec<&[u8]> = unsigned.splitn(2, |&byte| byte == b'.').collect();
                Number((parts.len() == 2 && parts.iter().all(|part| are_digits(part, 10))).into())
            }
            Convertible if a == 0 => return Err(unconvertible(b)),
            _ => Number(0),
        })
    }
}

fn rounded(value: f64, decimals: i64) -> f64 {
    let scale = (0..decimals.min(400)).fold(1.0, |scale: f64, _| scale * 10.0);
    let scaled = value * scale;
    let whole = scaled.floor() + f64::from(scaled - scaled.floor() >= 0.5);
    whole as i64 as f64 / scale
}

fn past_prefix(text: &[u8], base: i64) -> &[u8] {
    match (text, base) {
        ([b'0', b'x' | b'X', digits @ ..], 16) | ([b'0', b'b' | b'B', digits @ ..], 2) => digits,
        _ => text,
    }
}

fn are_digits(text: &[u8], base: i64) -> bool {
    !text.is_empty() && text.iter().all(|&byte| char::from(byte).is_digit(base as u32))
}

/// It must fit 64 bits, and is cut to 32.
fn integer(text: &[u8], base: i64) -> Option<i32> {
    let (sign, unsigned) = match text {
        [b'-', unsigned @ ..] => ("-", unsigned),
        [b'+', unsigned @ ..] | unsigned => ("", unsigned),
    };
    let digits = Some(past_prefix(unsigned, base)).filter(|digits| are_digits(digits, base))?;
    let written = format!("{sign}{}", String::from_utf8_lossy(digits));
    i64::from_str_radix(&written, base as u32).ok().map(|value| value as i32)
}
