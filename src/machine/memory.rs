//! Cells, slots, and the cap on both.
//!
//! An address has a cell or a slot in its low half. For an element of the array in that slot, its
//! high half is the index plus one.

use crate::fault::{Fault, Kind};

/// Slots from here on are the program's string literals.
pub const LITERAL: i64 = 1 << 31;

#[derive(Clone)]
pub enum Object {
    Text(Vec<u8>),
    Numbers(Vec<i64>),
    Texts(Vec<Vec<u8>>),
}

impl Default for Object {
    fn default() -> Object {
        Object::Text(Vec::new())
    }
}

impl Object {
    /// How many elements it has.
    pub fn length(&self) -> usize {
        match self {
            Object::Text(_) => 0,
            Object::Numbers(items) => items.len(),
            Object::Texts(items) => items.len(),
        }
    }

    pub fn bytes(&self) -> usize {
        match self {
            Object::Text(text) => text.capacity(),
            Object::Numbers(items) => items.len() * size_of::<i64>(),
            Object::Texts(items) => {
                items.iter().map(|text| text.capacity() + size_of::<Vec<u8>>()).sum()
            }
        }
    }
}

#[derive(Default)]
pub struct Memory {
    pub cells: Vec<i64>,
    pub slots: Vec<Object>,
    pub literals: Vec<Vec<u8>>,
    pub cap: usize,
    /// At least what is in use. Nothing is subtracted; it is counted afresh on reaching the cap.
    pub spent: usize,
    /// Every byte that has been allocated, or read as text: a measure of work.
    pub traffic: std::cell::Cell<u64>,
}

pub fn element_address(array: i64, index: i64) -> i64 {
    array | (index + 1) << 32
}

pub fn split(address: i64) -> (usize, Option<usize>) {
    (address as u32 as usize, ((address >> 32) as usize).checked_sub(1))
}

#[cold]
pub fn bad_index(index: i64, length: usize) -> Fault {
    Kind::Index.with([&index, &length])
}

impl Memory {
    /// Called before `bytes` more are allocated.
    pub fn spend(&mut self, bytes: usize) -> Result<(), Fault> {
        self.spent = self.spent.saturating_add(bytes);
        self.traffic.set(self.traffic.get().wrapping_add(bytes as u64));
        if self.spent > self.cap {
            let own =
                self.cells.len() * size_of::<i64>() + self.slots.capacity() * size_of::<Object>();
            self.spent =
                (own + self.slots.iter().map(Object::bytes).sum::<usize>()).saturating_add(bytes);
        }
        // The system may have less to give than the cap, and must be asked in a way that can fail.
        let is_refused = || bytes > 1 << 24 && Vec::<u8>::new().try_reserve_exact(bytes).is_err();
        if self.spent > self.cap || is_refused() { Err(Kind::Memory.with([])) } else { Ok(()) }
    }

    pub fn object(&self, address: i64) -> &Object {
        &self.slots[split(address).0]
    }

    pub fn numbers(&self, address: i64) -> &[i64] {
        if let Object::Numbers(items) = self.object(address) { items } else { &[] }
    }

    pub fn number(&self, address: i64) -> i64 {
        match split(address) {
            (cell, None) => self.cells[cell],
            (_, Some(index)) => self.numbers(address).get(index).copied().unwrap_or(0),
        }
    }

    pub fn is_text(&self, address: i64) -> bool {
        address >= LITERAL || matches!(self.object(address), Object::Text(_))
    }

    pub fn text(&self, address: i64) -> &[u8] {
        let (slot, index) = split(address);
        let text: &[u8] = match (self.slots.get(slot), index) {
            (None, _) => &self.literals[slot - LITERAL as usize],
            (Some(Object::Text(text)), _) => text,
            (Some(Object::Texts(items)), Some(index)) => {
                items.get(index).map_or(&[], Vec::as_slice)
            }
            _ => &[],
        };
        self.traffic.set(self.traffic.get().wrapping_add(text.len() as u64));
        text
    }

    /// An array that is a value may have shrunk since its element's address was taken.
    pub fn text_mut(&mut self, address: i64) -> Result<&mut Vec<u8>, Fault> {
        let (slot, index) = split(address);
        let object = &mut self.slots[slot];
        let length = object.length();
        if index.is_none() && !matches!(object, Object::Text(_)) {
            *object = Object::default();
        }
        let text = match (object, index) {
            (Object::Text(text), None) => Some(text),
            (Object::Texts(items), Some(index)) => items.get_mut(index),
            _ => None,
        };
        text.ok_or_else(|| bad_index(index.unwrap_or(0) as i64, length))
    }

    pub fn append(&mut self, address: i64, more: &[u8]) -> Result<(), Fault> {
        let text = self.text_mut(address)?;
        if text.capacity() - text.len() >= more.len() {
            text.extend_from_slice(more);
            return Ok(());
        }
        let growth = text.capacity().max(more.len());
        self.spend(growth)?;
        let text = self.text_mut(address)?;
        text.try_reserve(more.len()).map_err(|_| Kind::Memory.with([]))?;
        text.extend_from_slice(more);
        Ok(())
    }
}
