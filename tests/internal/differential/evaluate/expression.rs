//! The value of each operation.

use super::{Machine, Outcome, Place, Stop, Value, text};
use crate::ir::{BinaryOp, Builtin, Expr, Guard, Op, Type, UnaryOp};

impl Value {
    pub fn int(&self) -> i64 {
        match self {
            Value::Int(value) => *value,
            Value::Float(value) => *value as i64,
            Value::Text(text) => text.len().min(1) as i64,
            Value::Array(_) => unreachable!("an array is no number"),
        }
    }

    pub fn float(&self) -> f64 {
        if let Value::Float(value) = self { *value } else { self.int() as f64 }
    }

    pub fn bytes(&self) -> &[u8] {
        if let Value::Text(text) = self { text } else { unreachable!("a string was expected") }
    }

    pub fn items(&self) -> &[Value] {
        if let Value::Array(items) = self { items } else { unreachable!("an array was expected") }
    }
}

fn wrapped(value: i64, ty: Type) -> Value {
    Value::Int(if ty == Type::INT { (value as i32).into() } else { value })
}

pub fn binary(op: BinaryOp, a: Value, b: Value, node: &Expr) -> Outcome<Value> {
    use BinaryOp::*;
    let fault = Err(Stop::Fault(node.span));
    Ok(match (op, &a, &b) {
        (Less, ..) => Value::Int((a < b).into()),
        (LessEqual, ..) => Value::Int((a <= b).into()),
        (Greater, ..) => Value::Int((a > b).into()),
        (GreaterEqual, ..) => Value::Int((a >= b).into()),
        (Equal, ..) => Value::Int((a == b).into()),
        (NotEqual, ..) => Value::Int((a != b).into()),
        (_, &Value::Float(a), &Value::Float(b)) => Value::Float(match op {
            Add => a + b,
            Subtract => a - b,
            Multiply => a * b,
            Divide => a / b,
            Remainder => a % b,
            _ => a.powf(b),
        }),
        (Divide | Remainder, _, Value::Int(0)) | (Power, _, Value::Int(..0)) => return fault,
        _ => {
            let (a, b) = (a.int(), b.int());
            let result = match op {
                Add => a.wrapping_add(b),
                Subtract => a.wrapping_sub(b),
                Multiply => a.wrapping_mul(b),
                Divide => a.wrapping_div(b),
                Remainder => a.wrapping_rem(b),
                Power => a.wrapping_pow(u32::try_from(b).map_err(|_| Stop::TooLong)?),
                BitAnd => a & b,
                BitOr => a | b,
                BitXor => a ^ b,
                ShiftLeft => a << b,
                _ => a >> b,
            };
            wrapped(result, node.ty)
        }
    })
}

impl Machine<'_> {
    pub(super) fn place(&mut self, access: &Expr) -> Outcome<Place> {
        let path = self.values(&access.operands)?;
        let mut place = self.places[access.named_var().expect("a variable").index()].clone();
        place.path.extend(path.iter().map(|index| index.int() as usize));
        Ok(Place { span: access.span, ..place })
    }

    pub(super) fn values(&mut self, expressions: &[Expr]) -> Outcome<Vec<Value>> {
        expressions.iter().map(|expr| self.value(expr)).collect()
    }

    pub(super) fn holds(&mut self, condition: &Expr) -> Outcome<bool> {
        Ok(self.value(condition)?.int() != 0)
    }

    pub(super) fn joined(&mut self, parts: &[Expr]) -> Outcome<Vec<u8>> {
        let text: Vec<u8> = self.values(parts)?.iter().flat_map(Value::bytes).copied().collect();
        self.spend(text.len() / 16).map(|()| text)
    }

    pub(super) fn value(&mut self, expr: &Expr) -> Outcome<Value> {
        match self.any_value(expr)? {
            Value::Float(number) if self.is_plain && number.is_nan() => Err(Stop::TooLong),
            Value::Text(text) if self.is_plain && text.len() > 255 => Err(Stop::TooLong),
            Value::Int(128..)
                if self.is_plain
                    && expr.ty == Type::CHAR
                    && self.program.alphabet == crate::ir::Alphabet::Unicode =>
            {
                Err(Stop::TooLong)
            }
            value => Ok(value),
        }
    }

    fn require_no_overflow(&self, op: BinaryOp, a: &Value, b: &Value, ty: Type) -> Outcome<()> {
        let (&Value::Int(a), &Value::Int(b), true) = (a, b, self.is_plain && ty.is_integer())
        else {
            return Ok(());
        };
        let exact = match op {
            BinaryOp::Add => a.checked_add(b),
            BinaryOp::Subtract => a.checked_sub(b),
            BinaryOp::Multiply => a.checked_mul(b),
            BinaryOp::Divide | BinaryOp::Remainder => a.checked_div(b),
            BinaryOp::Power => a.checked_pow(b as u32),
            BinaryOp::ShiftLeft if ty == Type::INT => (a >= 0).then(|| a << b),
            _ => Some(0),
        };
        exact
            .filter(|exact| (ty.limits().0..=ty.limits().1).contains(exact))
            .map(drop)
            .ok_or(Stop::TooLong)
    }

    fn any_value(&mut self, expr: &Expr) -> Outcome<Value> {
        let operands = &expr.operands;
        Ok(match &expr.op {
            Op::Int(value) => Value::Int(*value),
            Op::Float(value) => Value::Float(*value),
            Op::Char(code) => Value::Int((*code).into()),
            Op::Bool(value) => Value::Int((*value).into()),
            Op::Text(text) => Value::Text(self.program.symbols[*text].into()),
            Op::Load(_) | Op::Take(_) => self.place(expr)?.get()?,
            Op::Length(_) => {
                Value::Int(self.place(expr)?.with(|array| array.items().len() as i64)?)
            }
            Op::Binary(BinaryOp::And) => {
                Value::Int((self.holds(&operands[0])? && self.holds(&operands[1])?).into())
            }
            Op::Binary(BinaryOp::Or) => {
                Value::Int((self.holds(&operands[0])? || self.holds(&operands[1])?).into())
            }
            Op::Binary(op) => {
                let (a, b) = (self.value(&operands[0])?, self.value(&operands[1])?);
                self.require_no_overflow(*op, &a, &b, expr.ty)?;
                binary(*op, a, b, expr)?
            }
            Op::Conditional => {
                let chosen = if self.holds(&operands[0])? { 1 } else { 2 };
                self.value(&operands[chosen])?
            }
            Op::Unary(op) => match (op, self.value(&operands[0])?) {
                (UnaryOp::Negate, Value::Float(value)) => Value::Float(-value),
                (UnaryOp::Negate, value) => {
                    self.require_no_overflow(BinaryOp::Subtract, &Value::Int(0), &value, expr.ty)?;
                    wrapped(value.int().wrapping_neg(), expr.ty)
                }
                (UnaryOp::Not, value) => Value::Int(1 - value.int()),
                (UnaryOp::Complement, value) => Value::Int(!value.int()),
                (UnaryOp::Likely, value) => value,
            },
            Op::Convert => match (expr.ty, self.value(&operands[0])?) {
                (Type::FLOAT, value) => Value::Float(value.float()),
                (Type::BOOL, value) => Value::Int((value.float() != 0.0).into()),
                (Type::CHAR, value) => Value::Int(value.int() & 255),
                (_, value) => value,
            },
            Op::Guard(guard) => self.guard(*guard, expr)?,
            Op::Call(callee) => self.call(*callee, operands)?,
            Op::Builtin(builtin) => self.builtin(*builtin, expr)?,
            Op::Show(format) => {
                Value::Text(text::show(*format, operands[0].ty.element(), &self.values(operands)?))
            }
            Op::Join => Value::Text(self.joined(operands)?),
            Op::Elements => Value::Array(self.values(operands)?),
            Op::Sequence(steps) => {
                self.statements(&steps.0.statements).and_then(|()| self.value(&operands[0]))?
            }
            Op::Place(_) | Op::Within(..) | Op::Copy | Op::Invalid => {
                unreachable!("not a value that the checker makes")
            }
        })
    }

    fn guard(&mut self, guard: Guard, expr: &Expr) -> Outcome<Value> {
        let value = self.value(&expr.operands[0])?;
        let is_whole_in = |low: i64, high: i64| {
            value.float().fract() == 0.0 && (low..=high).contains(&value.int())
        };
        let checked = match guard {
            Guard::Index { array, dimension, base } => {
                let length = self.places[array.index()].with(|whole| {
                    (0..dimension).fold(&*whole, |outer, _| &outer.items()[0]).items().len()
                })?;
                is_whole_in(base as i64, length as i64 - 1 + base as i64)
                    .then(|| Value::Int(value.int() - base as i64))
            }
            Guard::WholeSize => is_whole_in(1, i64::MAX).then(|| Value::Int(value.int())),
            Guard::Step | Guard::Divisor => (value.float() != 0.0).then_some(value),
            Guard::ShiftCount => is_whole_in(0, 63).then_some(value),
            Guard::Decimals => is_whole_in(0, 99).then_some(value),
        };
        checked.ok_or(Stop::Fault(expr.span))
    }

    /// Takes input up to the first byte that `ends` it; `None` at the end of the input.
    fn take_input(&mut self, ends: fn(&u8) -> bool) -> Option<Vec<u8>> {
        let (taken, rest) = self.input.split_at(self.input.iter().position(ends)?);
        self.input = rest;
        Some(taken.to_vec())
    }

    fn builtin(&mut self, builtin: Builtin, expr: &Expr) -> Outcome<Value> {
        let row =
            if builtin == Builtin::FillRow { Some(self.place(&expr.operands[0])?) } else { None };
        let operands = self.values(&expr.operands[usize::from(row.is_some())..])?;
        let result = match builtin {
            Builtin::Read(_) if expr.ty == Type::CHAR => {
                let first = self.input.trim_ascii_start().split_first();
                self.input = first.map_or(&[], |(_, rest)| rest);
                first.map(|(&byte, _)| Value::Int(byte.into()))
            }
            Builtin::Read(_) => {
                self.input = self.input.trim_ascii_start();
                self.take_input(u8::is_ascii_whitespace)
                    .and_then(|word| text::parse(&word, expr.ty))
            }
            Builtin::ReadLine => self
                .take_input(|&byte| byte == b'\n')
                .map(Value::Text)
                .inspect(|_| self.input = &self.input[1..]),
            Builtin::ReadWholeLine(_) => {
                let line = self
                    .take_input(|&byte| byte == b'\n')
                    .inspect(|_| self.input = &self.input[1..]);
                line.and_then(|line| match expr.ty {
                    Type::CHAR => String::from_utf8_lossy(&line)
                        .chars()
                        .next()
                        .map(|letter| Value::Int(letter as i64)),
                    ty => text::parse(line.trim_ascii(), ty),
                })
            }
            Builtin::Library(routine) => self.library(routine, &operands)?,
            Builtin::Parse => text::parse(operands[0].bytes().trim_ascii(), expr.ty),
            Builtin::Truncate => (-(2f64.powi(63))..2f64.powi(63))
                .contains(&operands[0].float())
                .then(|| Value::Int(operands[0].int())),
            Builtin::Split => {
                let pieces =
                    operands[0].bytes().split(|&byte| i64::from(byte) == operands[1].int());
                Some(Value::Array(pieces.map(|piece| Value::Text(piece.to_vec())).collect()))
            }
            Builtin::ListText => {
                Some(Value::Text(text::list(operands[0].items(), expr.operands[0].ty.element())))
            }
            Builtin::Pad => {
                let filler = vec![
                    operands[2].int() as u8;
                    (operands[1].int() as usize)
                        .saturating_sub(operands[0].bytes().len())
                ];
                Some(Value::Text([&filler, operands[0].bytes()].concat()))
            }
            Builtin::PrintWrapped => (operands[1].int() >= 1).then(|| {
                self.output.extend(text::wrapped(operands[0].bytes(), operands[1].int()));
                Value::Int(0)
            }),
            Builtin::FillRow => row.expect("taken above").with(|row| {
                let (text, length) = (operands[0].bytes(), row.items().len());
                *row = Value::Array(
                    (0..length)
                        .map(|at| Value::Int(text.get(at).copied().unwrap_or(0).into()))
                        .collect(),
                );
                (text.len() <= length).then_some(Value::Int(0))
            })?,
        };
        result.ok_or(Stop::Fault(expr.span))
    }
}
