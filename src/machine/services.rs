//! The operations that are too slow or too rare to be instructions.

use super::code::{Request, Service, bits, float};
use super::input::Unread;
use super::library::Answer;
use super::memory::{Memory, Object};
use super::text::{self, general};
use super::world::World;
use crate::fault::{Fault, Kind};
use crate::ir::{BinaryOp, Format, Guard, Scalar, Style, Type, Words};

impl World {
    /// `base` is where the current frame's cells start.
    pub fn serve(&mut self, request: &Request, base: usize) -> Result<(), Unread> {
        let cell = |at: usize| {
            request.operands.get(at).map(|&register| self.memory.cells[base + register as usize])
        };
        let (a, b, c) = (cell(0).unwrap_or(0), cell(1), cell(2).unwrap_or(0));
        let (to, memory, decimals, b) =
            (base + request.to as usize, &mut self.memory, b.unwrap_or(2), b.unwrap_or(0));
        let address = memory.cells[to];
        self.scratch.clear();
        let result = match request.service {
            Service::Arithmetic(BinaryOp::Remainder, Type::FLOAT) => bits(float(a) % float(b)),
            Service::Arithmetic(_, Type::FLOAT) => bits(float(a).powf(float(b))),
            Service::Arithmetic(op, Type::INT) => (integer(op, a, b)? as i32).into(),
            Service::Arithmetic(op, _) => integer(op, a, b)?,
            Service::Checked(op) => checked(op, a, b)?,
            Service::NegateFloat => bits(-float(a)),
            Service::ToFloat => bits(a as f64),
            Service::Truncate if (i64::MIN as f64..i64::MAX as f64).contains(&float(a)) => {
                float(a) as i64
            }
            Service::Truncate => Err(Kind::TooLarge.with([&general(float(a), 6)]))?,
            Service::Guard(guard, ty) => guarded(guard, ty, a)?,
            Service::Compare => memory.text(a).cmp(memory.text(b)) as i64,
            Service::Parse(scalar) => {
                self.input.parse(memory.text(a), scalar, Words::TrueFalse, self.locale)?
            }
            Service::Library(routine) => match self.library(routine, [a, b, c])? {
                Answer::Number(number) => number,
                Answer::Text(text) => {
                    self.memory.text_mut(address)?.clear();
                    return Ok(self.memory.append(address, &text)?);
                }
            },
            Service::Read(..) | Service::ReadLine | Service::ReadWholeLine(..) => {
                return self.take_input(request.service, to);
            }
            Service::NewArray(scalar) => {
                let lengths: Vec<i64> = request
                    .operands
                    .iter()
                    .map(|&register| memory.cells[base + register as usize])
                    .collect();
                return Ok(new_array(memory, address, scalar, &lengths)?);
            }
            Service::Show(format, ty) => {
                self.show(a, ty, format, decimals as usize, b", ")?;
                return Ok(self.memory.append(address, &self.scratch)?);
            }
            service => return Ok(self.on_objects(service, address, [a, b, c])?),
        };
        self.memory.cells[to] = result;
        Ok(())
    }

    fn take_input(&mut self, service: Service, to: usize) -> Result<(), Unread> {
        if self.input.waiting() > self.memory.cap {
            return Err(Kind::Memory.with([]).into());
        }
        let word = match service {
            Service::Read(scalar, words) => self.input.word(scalar, words, self.locale)?,
            _ => self.input.line(self.locale)?,
        };
        if let Some(read) = &mut self.read {
            read.push(String::from_utf8_lossy(&word).into());
        }
        match service {
            Service::Read(scalar, words) if scalar != Scalar::Text => {
                self.memory.cells[to] = self.input.parse(&word, scalar, words, self.locale)?
            }
            Service::ReadWholeLine(scalar, words) => {
                self.memory.cells[to] = self.input.parse_line(&word, scalar, words, self.locale)?
            }
            _ => {
                self.memory.spend(word.len())?;
                *self.memory.text_mut(self.memory.cells[to])? = word;
            }
        }
        Ok(())
    }

    /// Adds a value, or each element of an array, to the scratch text.
    fn show(
        &mut self,
        value: i64,
        ty: Type,
        format: Format,
        decimals: usize,
        separator: &[u8],
    ) -> Result<(), Fault> {
        let (out, scalar) = (&mut self.scratch, ty.scalar().unwrap_or(Scalar::Int));
        let count = if ty.has_elements() { self.memory.object(value).length() } else { 1 };
        for at in 0..count {
            out.extend(if at > 0 { separator } else { b"" });
            let (start, element) = (out.len(), super::memory::element_address(value, at as i64));
            match (scalar, ty.has_elements()) {
                (Scalar::Text, is_element) => {
                    out.extend(self.memory.text(if is_element { element } else { value }));
                    text::pad(out, start, format);
                }
                (_, true) => text::show(out, self.memory.number(element), scalar, format, decimals),
                (_, false) => text::show(out, value, scalar, format, decimals),
            }
            if out.len() > self.memory.cap {
                return Err(Kind::Memory.with([]));
            }
        }
        Ok(())
    }

    /// The services whose result is at the address `to`, or that have none.
    fn on_objects(&mut self, service: Service, to: i64, [a, b, c]: [i64; 3]) -> Result<(), Fault> {
        let (memory, scratch) = (&mut self.memory, &mut self.scratch);
        match service {
            Service::Clear => return memory.text_mut(to).map(Vec::clear),
            Service::Append => {
                scratch.extend(memory.text(a));
                return memory.append(to, scratch);
            }
            Service::Letters => {
                scratch.extend(
                    memory.numbers(a)[b as usize..][..c as usize]
                        .iter()
                        .map(|&code| code as u8)
                        .take_while(|&byte| byte != 0),
                );
                return memory.append(to, scratch);
            }
            Service::Take if memory.is_text(a) => {
                let text = std::mem::take(memory.text_mut(a)?);
                *memory.text_mut(to)? = text;
                return Ok(());
            }
            Service::Take => {
                memory.slots.swap(to as usize, a as usize);
                return Ok(());
            }
            Service::Copy if memory.is_text(a) => scratch.extend(memory.text(a)),
            Service::Copy => {
                memory.spend(memory.object(a).bytes())?;
                memory.slots[to as usize] = memory.object(a).clone();
                return Ok(());
            }
            Service::ListText(scalar) => {
                let style = match scalar {
                    Scalar::Float => Style::Decimals,
                    Scalar::Bool => Style::Boolean(Words::TrueFalse),
                    _ => Style::Plain,
                };
                self.show(a, Type::List(scalar), style.into(), 2, b" ")?;
            }
            Service::Pad => {
                scratch.resize(
                    if c == 0 { 0 } else { (b as usize).saturating_sub(memory.text(a).len()) },
                    c as u8,
                );
                scratch.extend(memory.text(a));
            }
            Service::Print => {
                self.output.extend(memory.text(a));
                return Ok(());
            }
            Service::PrintWrapped if b < 1 => return Err(Kind::Width.with([&b])),
            Service::PrintWrapped => {
                text::wrap(&mut self.output, memory.text(a), b);
                return Ok(());
            }
            _ => return on_arrays(memory, service, to, [a, b, c]),
        }
        self.memory.text_mut(to)?.clear();
        self.memory.append(to, &self.scratch)
    }
}

fn on_arrays(
    memory: &mut Memory,
    service: Service,
    to: i64,
    [a, b, c]: [i64; 3],
) -> Result<(), Fault> {
    match service {
        Service::RequireSameLength if memory.object(a).length() != memory.object(to).length() => {
            return Err(
                Kind::Lengths.with([&memory.object(a).length(), &memory.object(to).length()])
            );
        }
        Service::Overlay => match (memory.object(a).clone(), &mut memory.slots[to as usize]) {
            (Object::Numbers(given), Object::Numbers(items)) => {
                items.iter_mut().zip(given).for_each(|(item, value)| *item = value)
            }
            (Object::Texts(given), Object::Texts(items)) => {
                items.iter_mut().zip(given).for_each(|(item, value)| *item = value)
            }
            _ => {}
        },
        Service::FillRow => {
            let text = memory.text(c).to_vec();
            if text.len() as i64 > b {
                return Err(Kind::Row.with([&text.len(), &b]));
            }
            if let Object::Numbers(items) = &mut memory.slots[to as usize] {
                items[a as usize..][..b as usize]
                    .iter_mut()
                    .zip(text.into_iter().chain(std::iter::repeat(0)))
                    .for_each(|(item, byte)| *item = byte.into());
            }
        }
        Service::Split => {
            let is_separator = |byte: &u8| i64::from(*byte) == b;
            memory.spend(
                memory
                    .text(a)
                    .split(is_separator)
                    .map(|piece| piece.len() + size_of::<Vec<u8>>())
                    .sum(),
            )?;
            memory.slots[to as usize] =
                Object::Texts(memory.text(a).split(is_separator).map(<[u8]>::to_vec).collect());
        }
        _ => {}
    }
    Ok(())
}

fn new_array(memory: &mut Memory, to: i64, scalar: Scalar, lengths: &[i64]) -> Result<(), Fault> {
    if let Some(negative) = lengths.iter().find(|&&length| length < 0) {
        return Err(Kind::NegativeSize.with([negative]));
    }
    let count = lengths.iter().fold(1usize, |count, &length| {
        count.saturating_mul(length.try_into().unwrap_or(usize::MAX))
    });
    memory.slots[to as usize] = Object::default();
    if lengths.len() > 1 {
        memory.slots[to as usize + 1] = Object::Numbers(lengths.to_vec());
    }
    memory.spend(count.saturating_mul(if scalar == Scalar::Text {
        size_of::<Vec<u8>>()
    } else {
        size_of::<i64>()
    }))?;
    memory.slots[to as usize] = if scalar == Scalar::Text {
        Object::Texts(vec![Vec::new(); count])
    } else {
        Object::Numbers(vec![0; count])
    };
    Ok(())
}

fn integer(op: BinaryOp, a: i64, b: i64) -> Result<i64, Fault> {
    use BinaryOp::*;
    Ok(match op {
        Divide | Remainder if b == 0 => return Err(Kind::Division.with([&a])),
        Power if b < 0 => return Err(Kind::Exponent.with([&b])),
        Divide => a.wrapping_div(b),
        Remainder => a.wrapping_rem(b),
        // The exponent's high half counts in units of 2^32.
        Power => a.wrapping_pow(b as u32).wrapping_mul(
            a.wrapping_pow(1 << 16).wrapping_pow(1 << 16).wrapping_pow((b >> 32) as u32),
        ),
        Add => a.wrapping_add(b),
        Subtract => a.wrapping_sub(b),
        Multiply => a.wrapping_mul(b),
        BitAnd => a & b,
        BitOr => a | b,
        BitXor => a ^ b,
        ShiftLeft => a.wrapping_shl(b as u32),
        _ => a.wrapping_shr(b as u32),
    })
}

fn checked(op: BinaryOp, a: i64, b: i64) -> Result<i64, Fault> {
    let result = integer(op, a, b)?;
    let fits = i32::try_from(result).is_ok()
        && (op != BinaryOp::Power || (a as i32).checked_pow(b as u32).is_some());
    let symbol = match op {
        BinaryOp::Add => '+',
        BinaryOp::Subtract => '-',
        BinaryOp::Multiply => '*',
        BinaryOp::Divide => '/',
        _ => '^',
    };
    if fits { Ok(result) } else { Err(Kind::Overflow.with([&a, &symbol, &b])) }
}

fn guarded(guard: Guard, ty: Type, value: i64) -> Result<i64, Fault> {
    let number = if ty == Type::FLOAT { float(value) } else { value as f64 };
    match guard {
        Guard::WholeSize if number.is_nan() || number < 1.0 || number != number.floor() => {
            Err(Kind::Size.with([&general(number, 15)]))
        }
        Guard::WholeSize if number > i32::MAX.into() => Err(Kind::Memory.with([])),
        Guard::WholeSize => Ok(number as i64),
        Guard::Step if number == 0.0 => Err(Kind::Step.with([])),
        Guard::Divisor if number == 0.0 => Err(Kind::FloatDivision.with([])),
        Guard::ShiftCount if !(0..64).contains(&value) => Err(Kind::Shift.with([&value])),
        Guard::Decimals if !(0..100).contains(&value) => Err(Kind::Decimals.with([&value])),
        _ => Ok(value),
    }
}
