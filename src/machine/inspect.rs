//! What a student sees of a step: the calls that are open, and their variables by name.

use super::Machine;
use super::code::{Declared, Happening, Origin, float};
use super::history::Change;
use super::memory::element_address;
use super::run::Frame;
use crate::ir::{Alphabet, Scalar, Style, Type, VarId};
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
    /// The same as bytes, since a step may print only a part of a letter.
    pub printed_bytes: Vec<u8>,
    /// As the source has it.
    pub(crate) statement: String,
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
    /// Its value; or the first elements of an array, and later ones that this step changed.
    pub values: Vec<String>,
    /// An array's number of elements.
    pub length: Option<usize>,
    /// For each of an array's `values`, how the program would index it, such as `[2][3]`.
    pub indices: Vec<String>,
    /// The positions in `values` that this step changed, or brought into being.
    pub changed: Vec<usize>,
    /// Whether this step gave an array another length.
    pub is_resized: bool,
    /// The function and the variable (or element) that it is another name for.
    pub shares: Option<(String, String)>,
    pub(crate) is_constant: bool,
    pub(crate) c: Option<InC>,
}

/// A variable as the C has it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InC {
    pub declaration: String,
    pub storage: &'static str,
    /// The depth, the name and the element.
    pub points_at: Option<(usize, String, Option<usize>)>,
}

/// `text` as a literal would hold it, so that a line end and a backslash before an `n` differ.
pub fn escaped(text: &str) -> String {
    printable(
        &text.replace('\\', "\\\\").replace('\n', "\\n").replace('\t', "\\t").replace('\r', "\\r"),
    )
}

fn quoted(bytes: &[u8], quote: char) -> String {
    let text = escaped(&String::from_utf8_lossy(&bytes[..bytes.len().min(4 * LONGEST_TEXT + 1)]));
    let dots = if text.chars().count() > LONGEST_TEXT { "…" } else { "" };
    format!("{quote}{}{dots}{quote}", text.chars().take(LONGEST_TEXT).collect::<String>())
}

impl Machine {
    /// `value` is a number, or the address of a string.
    pub(super) fn written(&self, value: i64, ty: Type) -> String {
        match ty.scalar() {
            Some(Scalar::Text) => quoted(self.world.memory.text(value), '"'),
            Some(Scalar::Char) if self.alphabet == Alphabet::Unicode => {
                quoted(&super::letters::encoded(value), '\'')
            }
            Some(Scalar::Char) => quoted(&[value as u8][..usize::from(value != 0)], '\''),
            Some(Scalar::Bool) => self.booleans[usize::from(value != 0)].into(),
            Some(Scalar::Float) if self.has_integers => {
                format!("{:?}", float(value)).to_lowercase()
            }
            Some(Scalar::Float) => super::text::of_float(float(value), Style::Shortest, 0),
            _ => value.to_string(),
        }
    }

    fn element(&self, array: i64, position: usize, ty: Type) -> String {
        self.value_at(element_address(array, position as i64), ty)
    }

    fn value_at(&self, address: i64, ty: Type) -> String {
        let is_text = ty.scalar() == Some(Scalar::Text);
        self.written(if is_text { address } else { self.world.memory.number(address) }, ty)
    }

    /// The elements of an array that is returned.
    fn listed(&self, array: i64, ty: Type) -> String {
        let length = self.world.memory.object(array).length();
        let shown = (0..length.min(MOST_ELEMENTS)).map(|at| self.element(array, at, ty));
        shown.chain((length > MOST_ELEMENTS).then(|| "…".into())).collect::<Vec<_>>().join(", ")
    }

    fn result(&self, origin: Origin, happening: Happening) -> Option<String> {
        let frame = &self.thread.current;
        let cell = |register: u32| self.world.memory.cells[(frame.cells + register) as usize];
        if let Some((register, ty)) = origin.result {
            return Some(if ty.has_elements() {
                self.listed(cell(register), ty)
            } else {
                self.written(cell(register), ty)
            });
        }
        let several = &self.code.routines[frame.routine as usize].results;
        let each = several.iter().map(|&(register, ty)| match ty.has_elements() {
            true => format!("[{}]", self.listed(cell(register), ty)),
            false => self.value_at(cell(register), ty),
        });
        (happening == Happening::Return && !several.is_empty())
            .then(|| each.collect::<Vec<_>>().join(", "))
    }

    /// The variable that `declared` is in `frame`. `is_new` if the step brought it into being.
    fn variable(
        &self,
        declared: &Declared,
        frame: &Frame,
        change: &Change,
        is_new: bool,
    ) -> Variable {
        let (ty, address) = (declared.ty, self.location(declared, frame));
        let length = ty.has_elements().then(|| self.world.memory.object(address).length());
        let mut shown: Vec<usize> = (0..length.unwrap_or(1).min(MOST_ELEMENTS)).collect();
        let is_whole = is_new || change.is_shorter();
        if !is_whole {
            shown.extend(change.positions.iter().filter(|&&at| at >= MOST_ELEMENTS));
        }
        let is_changed =
            |&at: &usize| is_whole || change.positions.binary_search(&shown[at]).is_ok();
        let elements = shown.iter().filter(|_| length.is_some());
        Variable {
            name: declared.name.clone(),
            values: match length {
                Some(_) => shown.iter().map(|&at| self.element(address, at, ty)).collect(),
                None => vec![self.value_at(address, ty)],
            },
            length,
            indices: elements.map(|&at| self.indices(at, ty, address)).collect(),
            changed: (0..shown.len()).filter(is_changed).collect(),
            is_resized: !is_new && change.length.is_ne(),
            shares: None,
            is_constant: declared.is_constant,
            c: None,
        }
    }

    /// The address of a variable's value.
    pub(super) fn location(&self, declared: &Declared, frame: &Frame) -> i64 {
        let cell = (frame.cells + declared.register) as usize;
        if declared.is_indirect { self.world.memory.cells[cell] } else { cell as i64 }
    }

    pub(super) fn origin(&self, frame: &Frame) -> Origin {
        self.code.origins[frame.next.saturating_sub(1) as usize]
    }

    /// The variables that are in scope, the latest first.
    pub(super) fn scope(&self, frame: &Frame) -> impl Iterator<Item = &Declared> {
        let declared = |at: Option<u32>| Some(&self.code.variables[at? as usize]);
        std::iter::successors(declared(self.origin(frame).scope), move |last| {
            declared(last.previous)
        })
    }

    fn in_c(&self, depth: usize, var: VarId) -> Option<InC> {
        let variables = &self.layout.variables;
        let (own, target) = (variables.get(&var)?, self.target_of(depth, var));
        Some(InC {
            declaration: own.spelling.declaration.clone(),
            storage: own.storage(),
            points_at: target.and_then(|to| {
                Some((to.depth, variables.get(&to.var)?.source_name.clone(), to.index))
            }),
        })
    }

    /// A table keeps the length of each dimension in the slot after its own.
    fn indices(&self, position: usize, ty: Type, array: i64) -> String {
        let dimensions = if let Type::Array(_, count) = ty { usize::from(count) } else { 1 };
        let (mut rest, mut written) = (position, String::new());
        for dimension in (1..dimensions).rev() {
            let length = self
                .world
                .memory
                .numbers(array + 1)
                .get(dimension)
                .map_or(1, |&length| length.max(1)) as usize;
            written.insert_str(0, &format!("[{}]", rest % length + self.first_index));
            rest /= length;
        }
        format!("[{}]{written}", rest + self.first_index)
    }

    pub(super) fn step(&mut self, happening: Happening) -> Step {
        let mut history = std::mem::take(&mut self.history);
        let callers = &self.thread.callers;
        // One more call is watched than is shown, so that it comes back into view with its past.
        let first = callers.len().saturating_sub(MOST_CALLS).max(1);
        let frames =
            std::iter::once(0).chain(first..=callers.len()).map(|depth| (depth, self.frame(depth)));
        // Who first has each address, which is in a slot or else in a cell.
        let (mut owners, mut calls) =
            (FxHashMap::<(bool, i64), (&str, &str)>::default(), Vec::new());
        for (depth, frame) in frames {
            let function = &self.code.routines[frame.routine as usize].name;
            let scope: Vec<&Declared> = self.scope(frame).collect();
            let variable = |at: usize| {
                let declared = scope[at];
                let (address, is_object) =
                    (self.location(declared, frame), !declared.ty.is_trivially_copyable());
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
                let is_entered = happening == Happening::Call && depth == callers.len();
                let is_new =
                    !history.was_in_scope(depth, declared.var.index() as u32) || is_entered;
                let change = history.change(address, declared.ty, &self.world.memory);
                let c = self.in_c(depth, declared.var);
                Variable { shares, c, ..self.variable(declared, frame, change, is_new) }
            };
            calls.push(Call {
                function: function.clone(),
                line: self.origin(frame).line,
                variables: (0..scope.len()).rev().map(variable).collect(),
            });
        }
        let here = self.origin(&self.thread.current);
        let result = self.result(here, happening);
        if calls.len() > MOST_CALLS + 1 {
            calls.remove(1);
        }
        let (depth, printed_bytes) = (callers.len(), std::mem::take(&mut self.world.output));
        history.end_step();
        self.history = history;
        Step {
            line: here.line,
            happening,
            result,
            depth,
            calls,
            read: self.world.read.replace(Vec::new()).unwrap_or_default(),
            printed: String::from_utf8_lossy(&printed_bytes).into(),
            printed_bytes,
            statement: self.excerpts.at(here.offset).into(),
        }
    }
}
