//! The loop that runs instructions.

use super::code::{Code, Happening, Instruction::*, bits, float};
use super::memory::{Memory, Object, bad_index, element_address, split};
use super::text::general;
use crate::fault::{Fault, Kind};
use crate::ir::constant::compare;

/// About as deep as the built C gets.
const DEEPEST_CALLS: usize = 1_000_000;

#[derive(Clone, Copy, Default)]
pub struct Frame {
    pub routine: u32,
    /// The next instruction.
    pub next: u32,
    /// Where its cells and its slots start.
    pub cells: u32,
    pub slots: u32,
    /// What `latest` held for this routine before.
    hidden: u32,
}

#[derive(Default)]
pub struct Thread {
    pub current: Frame,
    pub callers: Vec<Frame>,
    /// The cells of each routine's latest frame, which is the one that its nested functions mean.
    pub latest: Vec<u32>,
    /// Jumps and calls left before a pause.
    pub fuel: u64,
}

/// Why the loop stopped. `current.next` is past the instruction that stopped it.
pub enum Stop {
    OutOfFuel,
    Serve(u32),
    Mark(Happening),
    /// A call needs this many cells, and must then be run again.
    Grow(usize, u32),
    TooDeep(u32),
    Fault(Fault),
}

impl Thread {
    pub fn run(&mut self, code: &Code, memory: &mut Memory) -> Stop {
        let (cells, slots, instructions) =
            (&mut memory.cells[..], &mut memory.slots, &code.instructions[..]);
        let (mut next, mut base, mut fuel) =
            (self.current.next as usize, self.current.cells as usize, self.fuel);
        macro_rules! cell {
            ($register:expr) => {
                cells[base + $register as usize]
            };
        }
        macro_rules! int {
            ($register:expr) => {
                cell!($register) as i32
            };
        }
        macro_rules! floats { ($to:expr, $a:ident $op:tt $b:ident) => { cell!($to) = bits(float(cell!($a)) $op float(cell!($b))) }; }
        macro_rules! jump_if {
            ($holds:expr, $target:expr) => {
                if $holds {
                    (next, fuel) = ($target as usize, fuel - 1);
                    if fuel == 0 {
                        break Stop::OutOfFuel;
                    }
                }
            };
        }
        macro_rules! element {
            ($slot:expr, $index:expr) => {{
                let (object, index) = (&mut slots[$slot as usize], $index);
                match object {
                    Object::Numbers(items) if (index as u64) < items.len() as u64 => {
                        &mut items[index as usize]
                    }
                    _ => break Stop::Fault(bad_index(index as i64, object.length())),
                }
            }};
        }
        let stop = loop {
            let instruction = &instructions[next];
            next += 1;
            match *instruction {
                Constant(to, value) => cell!(to) = value,
                Move(to, from) => cell!(to) = cell!(from),
                AddInt(to, a, b) => cell!(to) = int!(a).wrapping_add(int!(b)).into(),
                SubtractInt(to, a, b) => cell!(to) = int!(a).wrapping_sub(int!(b)).into(),
                MultiplyInt(to, a, b) => cell!(to) = int!(a).wrapping_mul(int!(b)).into(),
                MultiplyAddInt(to, a, b, c) => {
                    cell!(to) = int!(a).wrapping_mul(int!(b)).wrapping_add(int!(c)).into()
                }
                DivideInt(_, a, b) | RemainderInt(_, a, b) if int!(b) == 0 => {
                    break Stop::Fault(Kind::Division.with([&int!(a)]));
                }
                DivideInt(to, a, b) => cell!(to) = int!(a).wrapping_div(int!(b)).into(),
                RemainderInt(to, a, b) => cell!(to) = int!(a).wrapping_rem(int!(b)).into(),
                AddConstant(to, a, amount) => cell!(to) = int!(a).wrapping_add(amount).into(),
                MultiplyConstant(to, a, factor) => cell!(to) = int!(a).wrapping_mul(factor).into(),
                DivideConstant(to, a, divisor) => cell!(to) = (int!(a) / divisor.max(1)).into(),
                AddLong(to, a, b) => cell!(to) = cell!(a).wrapping_add(cell!(b)),
                SubtractLong(to, a, b) => cell!(to) = cell!(a).wrapping_sub(cell!(b)),
                MultiplyLong(to, a, b) => cell!(to) = cell!(a).wrapping_mul(cell!(b)),
                AddFloat(to, a, b) => floats!(to, a + b),
                SubtractFloat(to, a, b) => floats!(to, a - b),
                MultiplyFloat(to, a, b) => floats!(to, a * b),
                DivideFloat(to, a, b) => floats!(to, a / b),

                Jump(target) => jump_if!(true, target),
                IfLess(a, b, target) => jump_if!(cell!(a) < cell!(b), target),
                IfAtMost(a, b, target) => jump_if!(cell!(a) <= cell!(b), target),
                IfEqual(a, b, target) => jump_if!(cell!(a) == cell!(b), target),
                IfUnequal(a, b, target) => jump_if!(cell!(a) != cell!(b), target),
                IfBelow(a, value, target) => jump_if!(cell!(a) < value.into(), target),
                IfAbove(a, value, target) => jump_if!(cell!(a) > value.into(), target),
                IfIs(a, value, target) => jump_if!(cell!(a) == i64::from(value), target),
                IfIsNot(a, value, target) => jump_if!(cell!(a) != i64::from(value), target),
                IfFloats(op, wanted, a, b, target) => {
                    jump_if!(compare(op, float(cell!(a)), float(cell!(b))) == wanted, target)
                }
                Next(counter, limit, target) => {
                    let (step, limit) = (cell!(limit + 1), cell!(limit));
                    let value = cell!(counter) + step;
                    cell!(counter) = value;
                    jump_if!(if step > 0 { value < limit } else { value > limit }, target);
                }

                Get(to, array, index) => cell!(to) = *element!(cell!(array), cell!(index)),
                Set(array, index, from) => *element!(cell!(array), cell!(index)) = cell!(from),
                CheckIndex(array, index) | AddressOfElement(_, array, index)
                    if cell!(index) as u64 >= slots[cell!(array) as usize].length() as u64 =>
                {
                    break Stop::Fault(bad_index(
                        cell!(index),
                        slots[cell!(array) as usize].length(),
                    ));
                }
                CheckBelow(index, length) if cell!(index) as u64 >= cell!(length) as u64 => {
                    break Stop::Fault(bad_index(cell!(index), cell!(length) as usize));
                }
                CheckIndex(..) | CheckBelow(..) => {}
                AddressOfElement(to, array, index) => {
                    cell!(to) = element_address(cell!(array), cell!(index))
                }
                Position(to, index, length) => {
                    let (index, length) = (float(cell!(index)), cell!(length));
                    if index != index as i64 as f64 || !(1..=length).contains(&(index as i64)) {
                        break Stop::Fault(Kind::Position.with([&general(index, 15), &length]));
                    }
                    cell!(to) = index as i64 - 1;
                }
                Length(to, array) => cell!(to) = slots[cell!(array) as usize].length() as i64,
                AddressOfCell(to, cell) => cell!(to) = (base + cell as usize) as i64,
                AddressOfSlot(to, slot) => cell!(to) = (self.current.slots + slot).into(),
                AddressOfOuter(to, routine, cell) => {
                    cell!(to) = (self.latest[routine as usize] + cell).into()
                }
                Fetch(to, address) => {
                    cell!(to) = match split(cell!(address)) {
                        (cell, None) => cells[cell],
                        (slot, Some(index)) => *element!(slot, index),
                    }
                }
                Store(address, from) => match split(cell!(address)) {
                    (cell, None) => cells[cell] = cell!(from),
                    (slot, Some(index)) => *element!(slot, index) = cell!(from),
                },
                FetchGlobal(to, cell) => cell!(to) = cells[cell as usize],
                StoreGlobal(cell, from) => cells[cell as usize] = cell!(from),

                Call(routine, first) => {
                    let (callee, start) = (&code.routines[routine as usize], base + first as usize);
                    if start + callee.cells as usize > cells.len() {
                        break Stop::Grow(start + callee.cells as usize, routine);
                    }
                    if self.callers.len() >= DEEPEST_CALLS || slots.len() >= 16 * DEEPEST_CALLS {
                        break Stop::TooDeep(routine);
                    }
                    self.callers.push(Frame { next: next as u32, ..self.current });
                    let hidden =
                        std::mem::replace(&mut self.latest[routine as usize], start as u32);
                    self.current = Frame {
                        routine,
                        next: 0,
                        cells: start as u32,
                        slots: slots.len() as u32,
                        hidden,
                    };
                    if callee.slots > 0 {
                        slots.resize_with(slots.len() + callee.slots as usize, Object::default);
                    }
                    base = start;
                    jump_if!(true, callee.start);
                }
                Return(from) => {
                    cell!(0) = cell!(from);
                    self.latest[self.current.routine as usize] = self.current.hidden;
                    if slots.len() > self.current.slots as usize {
                        slots.truncate(self.current.slots as usize);
                    }
                    self.current = self.callers.pop().unwrap_or_default();
                    (next, base) = (self.current.next as usize, self.current.cells as usize);
                }
                Serve(request) => break Stop::Serve(request),
                Mark(happening) => break Stop::Mark(happening),
            }
        };
        (self.current.next, self.fuel) = (next as u32, fuel);
        stop
    }
}
