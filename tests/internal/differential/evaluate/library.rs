//! The standard library, on Rust's own strings and characters.

use super::{Machine, Outcome, Stop, Value, text};
use crate::ir::{Routine, Type};

impl Machine<'_> {
    /// `None` is a fault.
    pub(super) fn library(
        &mut self,
        routine: Routine,
        operands: &[Value],
    ) -> Outcome<Option<Value>> {
        use Routine::*;
        let (int, float) = (|at: usize| operands[at].int(), |at: usize| operands[at].float());
        let string = |at: usize| String::from_utf8_lossy(operands[at].bytes()).into_owned();
        let letters = |at: usize| string(at).chars().collect::<Vec<_>>();
        let has_accents =
            operands.iter().any(|each| matches!(each, Value::Text(text) if !text.is_ascii()));
        let is_outside_the_plain_promise = match routine {
            Random => true,
            Saturate => float(0).abs() >= 2147483647.0,
            Round => float(0).abs() > 1e9 || int(1) > 9,
            Larger | Smaller => float(0) == 0.0 && float(1) == 0.0,
            UpperCase | LowerCase => false,
            _ => has_accents,
        };
        if self.is_plain && is_outside_the_plain_promise || routine == PadLetters && int(1) > 1000 {
            return Err(Stop::TooLong);
        }
        let (number, made) =
            (|value| Some(Value::Float(value)), |text: String| Some(Value::Text(text.into())));
        let whole = |value: i64| Some(Value::Int(value));
        Ok(match routine {
            Sine => number(float(0).sin()),
            Cosine => number(float(0).cos()),
            Tangent => number(float(0).tan()),
            Logarithm => number(float(0).ln()),
            Absolute => number(float(0).abs()),
            Larger | Smaller if float(0).is_nan() || float(1).is_nan() => number(f64::NAN),
            Larger | Smaller => {
                let first_is_larger =
                    float(0) > float(1) || (float(0) == float(1) && float(1).is_sign_negative());
                number(float(usize::from(first_is_larger != (routine == Larger))))
            }
            Round => {
                let scale = (0..int(1).min(400)).fold(1.0, |scale, _| scale * 10.0);
                let scaled = float(0) * scale;
                let nearest = if scaled.fract() == -0.5 { scaled.trunc() } else { scaled.round() };
                number(nearest as i64 as f64 / scale)
            }
            Saturate => whole((float(0) as i32).into()),
            Random if int(0) >= int(1) => None,
            Random => {
                self.chance =
                    self.chance.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
                whole(
                    int(0)
                        + ((i128::from(self.chance >> 32) * i128::from(int(1) - int(0) + 1)) >> 32)
                            as i64,
                )
            }
            LetterCount => whole(letters(0).len() as i64),
            LetterAt => letters(0).get(int(1) as usize).map(|&letter| Value::Int(letter as i64)),
            UpperCase => {
                made(letters(0).into_iter().map(|c| in_latin_1(c, c.to_uppercase())).collect())
            }
            LowerCase => {
                made(letters(0).into_iter().map(|c| in_latin_1(c, c.to_lowercase())).collect())
            }
            Substring => letters(0)
                .get(int(1) as usize..int(2) as usize)
                .map(String::from_iter)
                .and_then(made),
            Find => {
                let (wanted, text) = (letters(0), letters(1));
                let mut places = (int(2).max(0) as usize).min(text.len())..=text.len();
                whole(places.find(|&at| text[at..].starts_with(&wanted)).map_or(-1, |at| at as i64))
            }
            Replace => made(string(0).replace(&string(1), &string(2))),
            PadLetters => {
                let filler =
                    String::from_iter(char::from_u32(int(0) as u32).filter(|&c| c != '\0'));
                made(filler.repeat((int(1) - letters(2).len() as i64).max(0) as usize) + &string(2))
            }
            InBase => match int(1) {
                2 => made(format!("{:032b}", int(0) as u32)),
                10 => made(int(0).to_string()),
                16 => made(format!("{:08X}", int(0) as u32)),
                _ => None,
            },
            // Generated programs use base 10 for these.
            IsInteger => whole(is_digits(string(0).strip_prefix('-').unwrap_or(&string(0))).into()),
            ToInteger => {
                string(0).parse::<i64>().ok().and_then(|value| whole((value as i32).into()))
            }
            IsDecimal => {
                let text = string(0);
                let parts = text.strip_prefix('-').unwrap_or(&text).split_once('.');
                whole(
                    parts
                        .is_some_and(|(before, after)| is_digits(before) && is_digits(after))
                        .into(),
                )
            }
            ToFloat => text::parse(operands[0].bytes(), Type::FLOAT),
            Convertible => whole(0).filter(|_| int(0) != 0),
            Columns => whole(operands[0].items()[0].items().len() as i64),
            Wait | Elapsed | Clock(_) => unreachable!("no generated program looks at the time"),
        })
    }
}

fn in_latin_1(letter: char, mut changed: impl ExactSizeIterator<Item = char>) -> char {
    let is_one = changed.len() == 1;
    changed.next().filter(|&other| is_one && letter <= 'ÿ' && other <= 'ÿ').unwrap_or(letter)
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}
