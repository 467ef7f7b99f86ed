//! Memory as the chosen kind of C has it: the machine's values under the C's declarations.

use super::Machine;
use super::code::float;
use super::history::{Change, History};
use super::layout::{CVariable, Holding};
use super::memory::element_address;
use super::pointers::{Pointee, Target};
use crate::ir::{Alphabet, STRING_BYTES, Scalar, Type, VarId};
use serde_json::{Value, json};
use std::collections::BTreeSet;

/// So that a picture stays small, whatever the program does. What a step changed, and what a pointer
/// points at, are there even past these.
const MOST_CALLS: usize = 40;
const MOST_CELLS: usize = 1024;
/// Once so many cells are drawn, a further array gets `FEWEST_CELLS`. Inner calls go first.
const CELLS_IN_ALL: usize = 4096;
const FEWEST_CELLS: usize = 16;

/// One variable of an open call.
#[derive(Clone, Copy)]
struct Subject<'a> {
    depth: usize,
    var: VarId,
    c: &'a CVariable,
    /// As the machine holds it.
    ty: Type,
    address: i64,
    is_new: bool,
}

struct Painter<'a> {
    machine: &'a Machine,
    history: &'a mut History,
    targets: Vec<Target>,
    cells: usize,
}

fn id(depth: usize, var: VarId) -> String {
    format!("{depth}:{}", var.index())
}

fn byte_text(byte: u8) -> String {
    match byte {
        0 => "\\0".into(),
        b'"' | b'\'' | b'\\' => char::from(byte).into(),
        _ => byte.escape_ascii().to_string(),
    }
}

impl Machine {
    /// For a machine that is [`Machine::stepping`], its memory in the kind of C that its options
    /// name, as JSON. Changes are marked against the picture before. Its shape is in
    /// `playground/src/picture.ts`.
    pub fn picture(&mut self) -> String {
        let mut history = std::mem::take(&mut self.picture_history);
        let deepest = self.thread.callers.len();
        let mut depths: BTreeSet<usize> =
            (deepest.saturating_sub(MOST_CALLS - 1)..=deepest).chain([0, deepest.min(1)]).collect();
        let machine = &*self;
        let pointers = depths.iter().flat_map(|&depth| {
            machine.parameters(depth).iter().filter_map(move |&var| machine.target_of(depth, var))
        });
        let targets: Vec<Target> = pointers.collect();
        depths.extend(targets.iter().map(|target| target.depth));
        let mut painter = Painter { machine, history: &mut history, targets, cells: 0 };
        let mut calls: Vec<Value> = depths.iter().rev().map(|&depth| painter.call(depth)).collect();
        calls.reverse();
        history.end_step();
        self.picture_history = history;
        Value::from(calls).to_string()
    }

    fn parameters(&self, depth: usize) -> &[VarId] {
        self.layout.parameters.get(self.frame(depth).routine as usize).map_or(&[], Vec::as_slice)
    }
}

impl<'a> Painter<'a> {
    fn call(&mut self, depth: usize) -> Value {
        let (machine, frame) = (self.machine, self.machine.frame(depth));
        let mut own: Vec<_> = machine
            .scope(frame)
            .map(|declared| (declared.var, Some(declared.ty), machine.location(declared, frame)))
            .collect();
        own.reverse();
        if let Some(freed) = machine
            .layout
            .freed_before
            .get(&machine.origin(frame).offset)
            .filter(|_| depth < machine.thread.callers.len())
        {
            own.retain(|each| !freed.contains(&each.0));
        }
        let parameter = |&var: &VarId| match own.iter().position(|each| each.0 == var) {
            Some(at) => Some(own.remove(at)),
            None => Some((var, None, machine.bindings.get(depth, var)?.address)),
        };
        let parameters: Vec<_> = machine.parameters(depth).iter().filter_map(parameter).collect();
        // A parameter that the C copies has not been copied yet.
        if machine.is_entering && depth == machine.thread.callers.len() {
            own.clear();
        }
        let mut variables = Vec::new();
        for (var, ty, address) in parameters.into_iter().chain(own) {
            let Some(c) = machine.layout.variables.get(&var) else { continue };
            let is_innermost = depth == machine.thread.callers.len();
            let was_there = self.history.was_in_scope(depth, var.index() as u32);
            let is_new = is_innermost && (!was_there || machine.is_entering);
            let subject = Subject { depth, var, c, ty: ty.unwrap_or(c.ty), address, is_new };
            variables.push(self.variable(subject));
            variables.extend(c.lengths.iter().filter_map(|&each| self.length(subject, each)));
        }
        let routine = frame.routine as usize;
        let is_entry = machine.layout.entry.is_some_and(|entry| entry.index() == routine);
        let function = if is_entry { "main" } else { &machine.code.routines[routine].name };
        json!({ "depth": depth, "function": function, "variables": variables })
    }

    fn head(depth: usize, var: VarId, c: &CVariable, notes: &[String]) -> Value {
        json!({
            "id": id(depth, var), "name": c.spelling.name, "declaration": c.spelling.declaration,
            "line": c.spelling.line, "offset": c.span.start, "storage": c.storage(), "notes": notes,
        })
    }

    fn length(&self, array: Subject, (dimension, var): (usize, VarId)) -> Option<Value> {
        let c = self.machine.layout.variables.get(&var)?;
        let memory = &self.machine.world.memory;
        let length = match array.ty {
            Type::Array(_, 2..) => *memory.numbers(array.address + 1).get(dimension)?,
            _ => memory.object(array.address).length() as i64,
        };
        let mut drawn = Self::head(array.depth, var, c, &array.c.notes);
        drawn["holding"] = "value".into();
        drawn["contents"] = json!({ "value": length.to_string(), "isChanged": array.is_new });
        Some(drawn)
    }

    fn variable(&mut self, subject: Subject<'a>) -> Value {
        let Subject { depth, var, c, .. } = subject;
        let mut drawn = Self::head(depth, var, c, &c.notes);
        let pointee = self.machine.bindings.get(depth, var).map(|binding| binding.pointee);
        if let Some(Pointee::Named(to)) = pointee {
            drawn["holding"] = "pointer".into();
            let part =
                if c.holding == Holding::PointerToContents { "contents" } else { "variable" };
            drawn["target"] =
                json!({ "id": id(to.depth, to.var), "index": to.index, "part": part });
            return drawn;
        }
        let is_unset =
            c.starts_unset && self.machine.world.unset.holds(subject.address, subject.ty);
        if is_unset && !matches!(c.ty, Type::Array(..)) {
            drawn["holding"] = "value".into();
            drawn["contents"] = json!({ "value": null, "isChanged": subject.is_new });
            return drawn;
        }
        drawn["holding"] = match c.holding {
            Holding::InPlace | Holding::Enumerator => "value",
            Holding::Heap => "heap",
            _ if c.holding == Holding::Literal || pointee == Some(Pointee::Literal) => "literal",
            _ => "temporary",
        }
        .into();
        drawn["contents"] = self.contents(subject);
        drawn
    }

    /// Where the value that the C has for a variable, or for an element, is in the machine.
    fn current(&self, subject: Subject, index: Option<usize>) -> Option<i64> {
        self.machine.bindings.copy_of(Target { depth: subject.depth, var: subject.var, index })
    }

    fn change(&mut self, address: i64, ty: Type) -> Change {
        self.history.change(address, ty, &self.machine.world.memory).clone()
    }

    fn contents(&mut self, subject: Subject) -> Value {
        let (machine, ty) = (self.machine, subject.ty);
        let address = self.current(subject, None).unwrap_or(subject.address);
        let change = self.change(address, ty);
        let is_changed = |position: usize, address: i64| {
            subject.is_new
                || (!change.is_first && change.positions.binary_search(&position).is_ok())
                || machine.world.unset.is_fresh(address, ty.element())
        };
        if !ty.has_elements() {
            return self.cell(subject, address, is_changed(0, address));
        }
        let length = machine.world.memory.object(address).length();
        let room = match self.cells {
            ..CELLS_IN_ALL if ty.element() == Type::TEXT => MOST_CELLS / FEWEST_CELLS,
            ..CELLS_IN_ALL => MOST_CELLS,
            _ => FEWEST_CELLS,
        };
        let is_own = |target: &&Target| (target.depth, target.var) == (subject.depth, subject.var);
        let pointed = self.targets.iter().filter(is_own).filter_map(|target| target.index);
        let changed = change.positions.iter().copied().filter(|_| !change.is_first);
        let shown: BTreeSet<usize> =
            (0..room).chain(pointed).chain(changed).filter(|&at| at < length).collect();
        let element = |position: usize| {
            let own = element_address(address, position as i64);
            let copy = self.current(subject, Some(position));
            let copy_change = copy.map(|copy| self.change(copy, ty.element()));
            let is_changed = is_changed(position, own)
                || copy_change.is_some_and(|it| !it.is_first && !it.positions.is_empty());
            let mut cell = self.cell(subject, copy.unwrap_or(own), is_changed);
            cell["index"] = position.into();
            cell
        };
        let elements: Value = shown.into_iter().map(element).collect();
        let shape = match ty {
            Type::Array(_, 2..) => json!(machine.world.memory.numbers(address + 1)),
            _ => json!([length]),
        };
        json!({ "shape": shape, "elements": elements })
    }

    /// A number, or a string's bytes.
    fn cell(&mut self, subject: Subject, address: i64, is_changed: bool) -> Value {
        let (machine, scalar) = (self.machine, subject.ty.element());
        let memory = &machine.world.memory;
        self.cells += 1;
        if subject.c.starts_unset && machine.world.unset.holds(address, scalar) {
            return json!({ "value": null, "isChanged": is_changed });
        }
        if scalar == Type::TEXT {
            let (text, room) = (memory.text(address), STRING_BYTES as usize - 1);
            let is_buffer =
                machine.layout.has_string_buffers && subject.c.holding != Holding::Literal;
            let text = if is_buffer { &text[..text.len().min(room)] } else { text };
            let shown = &text[..text.len().min(room)];
            let bytes: Vec<String> = shown.iter().map(|&byte| byte_text(byte)).collect();
            self.cells += bytes.len();
            let value = machine.written(address, scalar);
            return json!({ "value": value, "bytes": bytes, "length": text.len(), "isChanged": is_changed });
        }
        let number = memory.number(address);
        let value = match (scalar.scalar(), subject.c.ty.scalar()) {
            (Some(Scalar::Float), Some(Scalar::Int)) => (float(number) as i32).to_string(),
            (Some(Scalar::Float), _) => format!("{:?}", float(number)).to_lowercase(),
            (Some(Scalar::Bool), _) => (number != 0).to_string(),
            (Some(Scalar::Char), _)
                if number == 0 || (number > 127 && machine.alphabet == Alphabet::Bytes) =>
            {
                format!("'{}'", byte_text(number as u8))
            }
            _ => machine.written(number, scalar),
        };
        json!({ "value": value, "isChanged": is_changed })
    }
}
