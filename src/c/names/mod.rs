//! Gives everything its C name. An author's name changes only if C owns it, or if it would hide
//! something that the C still needs; a generated name steps around the author's.
//!
//! The names at file scope are settled here. Each function's own follow in `local`, which does not
//! depend on any other function's.

mod local;
mod scopes;

pub use local::Names;

use super::reserved::{Scope, is_reserved};
use super::runtime::Runtime;
use super::tree::Id;
use crate::ir::{FunctionId, Origin, Program};
use crate::passes::{Notes, Reason};
use crate::source::{Symbol, Symbols};
use rustc_hash::{FxHashMap, FxHashSet};

pub struct FileNames<'a> {
    program: &'a Program,
    /// The program's symbols, and then the names that were made here.
    spellings: Symbols,
    of_var: Vec<Option<Symbol>>,
    of_function: Vec<Symbol>,
    /// Every name that the author declared, and each that was made to replace one.
    taken: FxHashSet<Symbol>,
    file_scope: FxHashSet<Symbol>,
    /// The names that each function's author declared in it.
    authors_locals: FxHashSet<(FunctionId, Symbol)>,
    numbering: Numbering,
    /// What the plain C calls each helper.
    helpers: FxHashMap<&'a str, Symbol>,
    /// The highest number that ends any name of the author's.
    highest_number: usize,
}

impl<'a> FileNames<'a> {
    pub fn new(program: &'a Program, runtime: &'a Runtime, notes: &mut Notes) -> FileNames<'a> {
        let authors = program.vars.iter().filter(|var| var.origin == Origin::Author);
        let functions = program.functions.iter().map(|function| function.name);
        let mut names = FileNames {
            program,
            spellings: program.symbols.clone(),
            of_var: vec![None; program.vars.len()],
            of_function: functions.clone().collect(),
            taken: authors.clone().map(|var| var.name).chain(functions).collect(),
            file_scope: FxHashSet::default(),
            authors_locals: authors.filter_map(|var| Some((var.owner?, var.name))).collect(),
            numbering: Numbering::default(),
            helpers: FxHashMap::default(),
            highest_number: 0,
        };
        let number = |name: &Symbol| {
            program.symbols[*name]
                .rsplit_once('_')?
                .1
                .parse::<u32>()
                .ok()
                .filter(|&number| number < 1 << 30)
        };
        names.highest_number = names.taken.iter().filter_map(number).max().unwrap_or(0) as usize;
        for var in program.var_ids().filter(|&var| program[var].is_global()) {
            let declared = &program[var];
            let spelling = match declared.origin {
                Origin::Author => names.allowed(declared.name, Scope::File),
                Origin::Generated => names.unique(&program.symbols[declared.name]),
            };
            names.file_scope.insert(spelling);
            names.of_var[var.index()] = Some(spelling);
            note_change(
                program,
                Id::Var(var),
                &names.spellings[spelling],
                Reason::NameOwned,
                notes,
            );
        }
        let (top_level, nested): (Vec<_>, Vec<_>) =
            program.function_ids().partition(|&id| program[id].parent.is_none());
        top_level.into_iter().chain(nested).for_each(|id| names.name_function(id, notes));
        if !program.target.has_helpers_first {
            return names;
        }
        for name in runtime.plain_names() {
            if !names.helpers.contains_key(name) {
                let spelling = names.unique(&name["sy_".len()..]);
                names.file_scope.insert(spelling);
                names.helpers.insert(name, spelling);
            }
        }
        names
    }

    pub fn span_of(&self, var: crate::ir::VarId) -> crate::source::Span {
        self.program[var].span
    }

    pub fn of_helper(&self, word: &str) -> Option<&str> {
        self.helpers.get(word).map(|&spelling| &self.spellings[spelling])
    }

    fn name_function(&mut self, id: FunctionId, notes: &mut Notes) {
        let (program, mut reason) = (self.program, Reason::NameOwned);
        let is_entry = program.entry == Some(id);
        let mut spelling = if is_entry {
            self.spellings.intern("main")
        } else {
            self.allowed(program[id].name, Scope::Function)
        };
        if self.file_scope.contains(&spelling)
            && let Some(parent) = program[id].parent
        {
            let (outer, own) = (program.function_name(parent), program.function_name(id));
            (spelling, reason) = (self.unique(&format!("{outer}_{own}")), Reason::NameHides);
        }
        self.file_scope.insert(spelling);
        self.of_function[id.index()] = spelling;
        if !is_entry {
            note_change(program, Id::Function(id), &self.spellings[spelling], reason, notes);
        }
    }

    /// `None` for a local.
    fn symbol(&self, id: Id) -> Option<Symbol> {
        match id {
            Id::Var(var) => self.of_var[var.index()],
            Id::Function(function) => Some(self.of_function[function.index()]),
        }
    }

    fn is_taken(&self, name: &str) -> bool {
        is_reserved(name, Scope::Function)
            || self.spellings.find(name).is_some_and(|symbol| self.taken.contains(&symbol))
    }

    /// The name itself, or a recognisable one if C owns it.
    fn allowed(&mut self, name: Symbol, scope: Scope) -> Symbol {
        if is_reserved(&self.spellings[name], scope) {
            self.unique(&format!("{}_", &self.spellings[name]))
        } else {
            name
        }
    }

    /// A name like `wanted` that nothing else in the file has.
    fn unique(&mut self, wanted: &str) -> Symbol {
        let mut numbering = std::mem::take(&mut self.numbering);
        let name =
            numbering.first_free(wanted, self.highest_number, |candidate| self.is_taken(candidate));
        let symbol = self.spellings.intern(&name);
        self.numbering = numbering;
        self.taken.insert(symbol);
        symbol
    }
}

/// The latest number tried after each stem, so that many clashes stay linear.
#[derive(Default)]
pub struct Numbering(FxHashMap<String, usize>);

impl Numbering {
    pub fn first_free(
        &mut self,
        wanted: &str,
        highest_taken: usize,
        is_taken: impl Fn(&str) -> bool,
    ) -> String {
        let stem = safe_stem(wanted);
        let latest = self.0.entry(stem.clone()).or_default();
        let free =
            numbers(*latest + 1, highest_taken).find(|&number| !is_taken(&numbered(&stem, number)));
        *latest = free.unwrap_or_default();
        numbered(&stem, *latest)
    }
}

/// The numbers to try after a stem: a few from `first` on, then those past all of the author's.
fn numbers(first: usize, highest_taken: usize) -> impl Iterator<Item = usize> {
    const TRIES: usize = 16;
    (first..first + TRIES).chain(first + TRIES.max(highest_taken)..)
}

fn numbered(stem: &str, number: usize) -> String {
    if number == 1 { stem.to_owned() } else { format!("{}_{number}", stem.trim_end_matches('_')) }
}

/// Moves a name out of the families that C and our runtime keep, so that numbering can free it.
fn safe_stem(wanted: &str) -> String {
    let bare = wanted.trim_start_matches('_');
    let is_ours = bare.starts_with("sy_") || bare.starts_with("SY_");
    match bare.chars().next() {
        Some('a'..='z' | 'A'..='Z') if !is_ours => bare.to_owned(),
        _ => format!("my_{bare}"),
    }
}

fn note_change(program: &Program, id: Id, spelling: &str, reason: Reason, notes: &mut Notes) {
    let (name, span, origin) = match id {
        Id::Var(var) => (program[var].name, program[var].span, program[var].origin),
        Id::Function(function) => (program[function].name, program[function].span, Origin::Author),
    };
    if notes.are_kept() && origin == Origin::Author && program.symbols[name] != *spelling {
        notes.add(reason, span, &[&program.symbols[name], spelling]);
    }
}
