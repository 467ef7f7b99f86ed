//! What a student sees of a step: the calls that are open, and their variables by name.

use super::Machine;
use super::code::{Happening, float};
use super::memory::element_address;
use super::run::Frame;
use crate::ir::{Scalar, Style, Type};
use crate::source::printable;
use rustc_hash::FxHashMap;

/// So that a step stays small, whatever the program does.
const MOST_CALLS: usize = 24;
const MOST_ELEMENTS: usize = 64;
const LONGEST_TEXT: usize = 200;

/// The state of a program just after one step.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The line of what was done.
    pub line: u32,
    /// What was done.
    pub happening: Happening,
    /// At a return, the result.
    pub result: Option<String>,
    /// How many calls are open.
    pub depth: usize,
    /// The globals, under an empty name, and then the innermost calls, outermost first.
    pub calls: Vec<Call>,
    /// The words that the step read.
    pub read: Vec<String>,
    /// What it printed.
    pub printed: String,
}

/// A function that has not yet returned.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Call {
    /// Its name.
    pub function: String,
    /// The line that it has reached.
    pub line: u32,
    /// Those in scope, in the order of their declarations.
    pub variables: Vec<Variable>,
}

/// A variable and its value.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Variable {
    /// Its name.
    pub name: String,
    /// Its value, or the first elements of an array.
    pub values: Vec<String>,
    /// An array's number of elements.
    pub length: Option<usize>,
    /// For each of an array's `values`, how the program would index it, such as `[2][3]`.
    pub indices: Vec<String>,
    /// The positions in `values` that this step changed, or brought into being.
    pub changed: Vec<usize>,
    /// The function and the variable (or element) that it is another name for.
    pub shares: Option<(String, String)>,
}

/// Each variable's values at the step before, by depth and declaration.
pub type Previous = FxHashMap<(usize, u32), Vec<String>>;

fn quoted(bytes: &[u8], quote: char) -> String {
    let text = String::from_utf8_lossy(&bytes[..bytes.len().min(4 * LONGEST_TEXT)])
        .replace('\n', "\\n")
        .replace('\t', "\\t");
    let dots = if text.chars().count() > LONGEST_TEXT { "…" } else { "" };
    format!(
        "{quote}{}{dots}{quote}",
        printable(&text).chars().take(LONGEST_TEXT).collect::<String>()
    )
}

impl Machine {
    /// `value` is a number, or the address of a string.
    fn written(&self, value: i64, ty: Type) -> String {
        match ty.scalar() {
            Some(Scalar::Text) => quoted(self.world.memory.text(value), '"'),
            Some(Scalar::Char) => quoted(&[value as u8][..usize::from(value != 0)], '\''),
            Some(Scalar::Bool) => self.booleans[usize::from(value != 0)].into(),
            Some(Scalar::Float) if self.has_integers => {
                format!("{:?}", float(value)).to_lowercase()
            }
            Some(Scalar::Float) => super::text::of_float(float(value), Style::Shortest, 0),
            _ => value.to_string(),
        }
    }

    fn values(&self, value: i64, ty: Type) -> (Vec<String>, Option<usize>) {
        if !ty.has_elements() {
            return (vec![self.written(value, ty)], None);
        }
        let length = self.world.memory.object(value).length();
        let element = |at| {
            let address = element_address(value, at as i64);
            self.written(
                if ty.scalar() == Some(Scalar::Text) {
                    address
                } else {
                    self.world.memory.number(address)
                },
                ty,
            )
        };
        ((0..length.min(MOST_ELEMENTS)).map(element).collect(), Some(length))
    }

    /// `cell` is the array's own. A table keeps the length of each dimension after it.
    fn indices(&self, position: usize, ty: Type, cell: usize) -> String {
        let dimensions = if let Type::Array(_, count) = ty { usize::from(count) } else { 1 };
        let (mut rest, mut written) = (position, String::new());
        for dimension in (1..dimensions).rev() {
            let length = self.world.memory.cells[cell + 1 + dimension].max(1) as usize;
            written.insert_str(0, &format!("[{}]", rest % length + self.first_index));
            rest /= length;
        }
        format!("[{}]{written}", rest + self.first_index)
    }

    pub(super) fn step(&mut self, happening: Happening) -> Step {
        let (callers, cells) = (&self.thread.callers, &self.world.memory.cells);
        let first = callers.len().saturating_sub(MOST_CALLS - 1).max(1);
        let frames = std::iter::once(0)
            .chain(first..=callers.len())
            .map(|depth| (depth, callers.get(depth).unwrap_or(&self.thread.current)));
        let origin = |frame: &Frame| self.code.origins[frame.next as usize - 1];
        // Who first has each address, which is in a slot or else in a cell.
        let (mut owners, mut now, mut calls) =
            (FxHashMap::<(bool, i64), (&str, &str)>::default(), Previous::default(), Vec::new());
        for (depth, frame) in frames {
            let function = &self.code.routines[frame.routine as usize].name;
            let scope: Vec<u32> = std::iter::successors(origin(frame).scope, |&at| {
                self.code.variables[at as usize].previous
            })
            .collect();
            let variable = |&at: &u32| {
                let declared = &self.code.variables[at as usize];
                let cell = (frame.cells + declared.register) as usize;
                let (address, is_object) = (
                    if declared.is_indirect { cells[cell] } else { cell as i64 },
                    !declared.ty.is_plain(),
                );
                let (values, length) = self.values(
                    if is_object { address } else { self.world.memory.number(address) },
                    declared.ty,
                );
                let (whole, index) = super::memory::split(address);
                let shares = owners.get(&(is_object || index.is_some(), whole as i64)).map(
                    |&(function, name)| {
                        (
                            function.into(),
                            index.map_or(name.into(), |index| format!("{name}[{index}]")),
                        )
                    },
                );
                if index.is_none() {
                    owners.entry((is_object, address)).or_insert((function, &declared.name));
                }
                let before = self
                    .previous
                    .get(&(depth, at))
                    .filter(|_| happening != Happening::Call || depth < callers.len());
                let changed = (0..values.len())
                    .filter(|&at| before.is_none_or(|before| before.get(at) != Some(&values[at])))
                    .collect();
                now.insert((depth, at), values.clone());
                let elements = 0..length.map_or(0, |_| values.len());
                let indices = elements.map(|at| self.indices(at, declared.ty, cell)).collect();
                Variable { name: declared.name.clone(), values, length, indices, changed, shares }
            };
            calls.push(Call {
                function: function.clone(),
                line: origin(frame).line,
                variables: scope.iter().rev().map(variable).collect(),
            });
        }
        let here = origin(&self.thread.current);
        let result = here.result.map(|(register, ty)| {
            self.values(cells[(self.thread.current.cells + register) as usize], ty).0.join(", ")
        });
        let (depth, printed) = (
            callers.len(),
            String::from_utf8_lossy(&std::mem::take(&mut self.world.output)).into(),
        );
        self.previous = now;
        Step {
            line: here.line,
            happening,
            result,
            depth,
            calls,
            read: self.world.read.replace(Vec::new()).unwrap_or_default(),
            printed,
        }
    }
}
