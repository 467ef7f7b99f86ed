//! Gives everything its C name. An author's name changes only if C owns it, or if it would hide
//! something that the C still needs; a generated name steps around the author's.
//!
//! Names are settled on the C tree, so what counts is C's own scoping. The same walk finds the
//! variables that are never read.

use super::reserved::{Scope, is_reserved};
use super::tree::{Body, Declaration, Expr, Function, Id, Kind, Stmt};
use crate::ir::{FunctionId, Origin, Program, Storage, VarId};
use crate::passes::{Notes, Reason};
use crate::source::{Symbol, Symbols};
use rustc_hash::{FxHashMap, FxHashSet};

pub struct Names {
    spellings: Symbols,
    of_var: Vec<Option<Symbol>>,
    of_function: Vec<Symbol>,
    /// Every name that the author declared, and each that was made to replace one.
    taken: FxHashSet<Symbol>,
    file_scope: FxHashSet<Symbol>,
    /// The names that each function's author declared in it.
    authors_locals: FxHashSet<(FunctionId, Symbol)>,
    /// What each of the author's local names becomes; usually itself.
    local_spelling: FxHashMap<Symbol, Symbol>,
    /// The next number to try after each stem, so that many clashes stay linear.
    next_number: FxHashMap<Symbol, usize>,
}

impl Names {
    pub fn new(program: &Program, notes: &mut Notes) -> Names {
        let authors = program.vars.iter().filter(|var| var.origin == Origin::Author);
        let mut names = Names {
            spellings: program.symbols.clone(),
            of_var: vec![None; program.vars.len()],
            of_function: program.functions.iter().map(|function| function.name).collect(),
            taken: authors
                .clone()
                .map(|var| var.name)
                .chain(program.functions.iter().map(|function| function.name))
                .collect(),
            file_scope: FxHashSet::default(),
            authors_locals: authors.filter_map(|var| Some((var.owner?, var.name))).collect(),
            local_spelling: FxHashMap::default(),
            next_number: FxHashMap::default(),
        };
        for var in program.var_ids().filter(|&var| program[var].is_global()) {
            let declared = &program[var];
            let spelling = match declared.origin {
                Origin::Author => names.allowed(declared.name, Scope::File),
                Origin::Generated => names.unique(&program.symbols[declared.name]),
            };
            names.file_scope.insert(spelling);
            names.of_var[var.index()] = Some(spelling);
            names.note_change(program, Id::Var(var), Reason::NameOwned, notes);
        }
        let (top_level, nested): (Vec<_>, Vec<_>) =
            program.function_ids().partition(|&id| program[id].parent.is_none());
        for id in top_level.into_iter().chain(nested) {
            let is_entry = program.entry == Some(id);
            let mut spelling = if is_entry {
                names.spellings.intern("main")
            } else {
                names.allowed(program[id].name, Scope::File)
            };
            let mut reason = Reason::NameOwned;
            if let Some(parent) =
                program[id].parent.filter(|_| names.file_scope.contains(&spelling))
            {
                spelling = names.unique(&format!(
                    "{}_{}",
                    program.function_name(parent),
                    program.function_name(id)
                ));
                reason = Reason::NameHides;
            }
            names.file_scope.insert(spelling);
            names.of_function[id.index()] = spelling;
            if !is_entry {
                names.note_change(program, Id::Function(id), reason, notes);
            }
        }
        names
    }

    pub fn of(&self, id: Id) -> &str {
        self.symbol(id).map_or("", |symbol| &self.spellings[symbol])
    }

    fn symbol(&self, id: Id) -> Option<Symbol> {
        match id {
            Id::Var(var) => self.of_var[var.index()],
            Id::Function(function) => Some(self.of_function[function.index()]),
        }
    }

    fn note_change(&self, program: &Program, id: Id, reason: Reason, notes: &mut Notes) {
        let (name, span, origin) = match id {
            Id::Var(var) => (program[var].name, program[var].span, program[var].origin),
            Id::Function(function) => {
                (program[function].name, program[function].span, Origin::Author)
            }
        };
        if origin == Origin::Author && self.symbol(id) != Some(name) {
            notes.add(reason, span, &[&program.symbols[name], self.of(id)]);
        }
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
        let stem = self.spellings.intern(&safe_stem(wanted));
        loop {
            let number =
                *self.next_number.entry(stem).and_modify(|number| *number += 1).or_insert(1);
            let candidate = self.numbered(stem, number);
            if !is_reserved(&self.spellings[candidate], Scope::File) && self.taken.insert(candidate)
            {
                self.file_scope.insert(candidate);
                return candidate;
            }
        }
    }

    fn numbered(&mut self, stem: Symbol, number: usize) -> Symbol {
        match &self.spellings[stem] {
            _ if number == 1 => stem,
            text => self.spellings.intern(&format!("{}_{number}", text.trim_end_matches('_'))),
        }
    }

    /// Names a function's variables, and returns those that it never reads.
    pub fn settle(
        &mut self,
        program: &Program,
        function: &Function,
        notes: &mut Notes,
    ) -> FxHashSet<VarId> {
        let mut walk = Walk {
            names: self,
            program,
            notes,
            function: function.id,
            visible: FxHashMap::default(),
            declared: Vec::new(),
            scope_start: 0,
            stems: FxHashMap::default(),
            unread: FxHashSet::default(),
        };
        function.parameters.iter().for_each(|parameter| walk.declaration(parameter));
        function
            .body
            .iter()
            .flat_map(|body| &body.statements)
            .for_each(|stmt| walk.statement(stmt));
        walk.unread
    }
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

struct Walk<'a> {
    names: &'a mut Names,
    program: &'a Program,
    notes: &'a mut Notes,
    function: FunctionId,
    /// For each spelling, the locals in scope that have it, innermost last, with their place in `declared`.
    visible: FxHashMap<Symbol, Vec<(VarId, usize)>>,
    declared: Vec<VarId>,
    scope_start: usize,
    /// How many generated variables in scope share each hint.
    stems: FxHashMap<Symbol, usize>,
    unread: FxHashSet<VarId>,
}

impl Walk<'_> {
    fn scoped(&mut self, inside: impl FnOnce(&mut Self)) {
        let outer_start = std::mem::replace(&mut self.scope_start, self.declared.len());
        inside(self);
        for var in self.declared.drain(self.scope_start..).rev() {
            if let Some(visible) =
                self.names.of_var[var.index()].and_then(|spelling| self.visible.get_mut(&spelling))
            {
                visible.pop_if(|innermost| innermost.0 == var);
            }
            if self.program[var].origin == Origin::Generated {
                self.stems.entry(self.program[var].name).and_modify(|count| *count -= 1);
            }
        }
        self.scope_start = outer_start;
    }

    fn body(&mut self, body: &Body) {
        self.scoped(|walk| body.statements.iter().for_each(|stmt| walk.statement(stmt)));
    }

    fn statement(&mut self, stmt: &Stmt) {
        match &stmt.kind {
            Kind::Declare(declaration) => self.declaration(declaration),
            Kind::Expr(Expr::Assign(_, operands)) => {
                self.stored_into(&operands[0]);
                self.expression(&operands[1]);
            }
            Kind::Expr(Expr::Step(target, _)) => self.stored_into(target),
            Kind::Expr(expr) | Kind::Return(Some(expr)) => self.expression(expr),
            Kind::If(arms, otherwise) => {
                for arm in arms {
                    self.expression(&arm.condition);
                    self.body(&arm.body);
                }
                otherwise.iter().for_each(|body| self.body(body));
            }
            Kind::While(condition, body) | Kind::DoWhile(body, condition) => {
                self.expression(condition);
                self.body(body);
            }
            Kind::For(repeat) => self.scoped(|walk| {
                repeat.start.iter().chain(&repeat.step).for_each(|stmt| walk.statement(stmt));
                walk.expression(&repeat.condition);
                walk.body(&repeat.body);
            }),
            Kind::Block(body) => self.body(body),
            _ => {}
        }
    }

    fn declaration(&mut self, declaration: &Declaration) {
        for declarator in &declaration.declarators {
            if let Id::Var(var) = declarator.name {
                self.declare(var);
            }
            declarator.value.iter().for_each(|value| self.expression(value));
        }
    }

    fn declare(&mut self, var: VarId) {
        let (name, origin) = (self.program[var].name, self.program[var].origin);
        let number = if origin == Origin::Generated {
            *self.stems.entry(name).and_modify(|count| *count += 1).or_insert(1)
        } else {
            0
        };
        let spelling = match (self.names.of_var[var.index()], origin) {
            (Some(spelling), _) => spelling,
            (None, Origin::Generated) => self.generated(name, number),
            (None, Origin::Author) => {
                self.names.local_spelling.get(&name).copied().unwrap_or_else(|| {
                    let spelling = self.names.allowed(name, Scope::Block);
                    self.names.local_spelling.insert(name, spelling);
                    spelling
                })
            }
        };
        if self.names.of_var[var.index()].replace(spelling).is_none() {
            self.names.note_change(self.program, Id::Var(var), Reason::NameOwned, self.notes);
        }
        let visible = self.visible.entry(spelling).or_default();
        if visible.last().is_some_and(|innermost| innermost.1 >= self.scope_start) {
            self.rename(var);
        } else {
            visible.push((var, self.declared.len()));
        }
        self.declared.push(var);
        self.unread.insert(var);
    }

    fn generated(&mut self, hint: Symbol, first_number: usize) -> Symbol {
        let text = &self.names.spellings[hint];
        let stem = if text.starts_with(['_', 's', 'S']) {
            self.names.spellings.intern(&safe_stem(text))
        } else {
            hint
        };
        let mut number = first_number;
        loop {
            let candidate = self.names.numbered(stem, number);
            let is_in_use = self.names.file_scope.contains(&candidate)
                || self.names.authors_locals.contains(&(self.function, candidate))
                || self.visible.get(&candidate).is_some_and(|visible| !visible.is_empty());
            if !is_in_use && !is_reserved(&self.names.spellings[candidate], Scope::Block) {
                return candidate;
            }
            number += 1;
        }
    }

    fn rename(&mut self, var: VarId) {
        let current = self.names.of(Id::Var(var)).to_owned();
        self.names.of_var[var.index()] =
            Some(self.names.unique(&format!("{}_inner", current.trim_end_matches('_'))));
        self.names.note_change(self.program, Id::Var(var), Reason::NameHides, self.notes);
    }

    /// Whatever stands between a use and its declaration gets another name.
    fn reach(&mut self, id: Id) {
        let Some(spelling) = self.names.symbol(id) else { return };
        while let Some((hiding, _)) = self
            .visible
            .get_mut(&spelling)
            .and_then(|visible| visible.pop_if(|innermost| Id::Var(innermost.0) != id))
        {
            self.rename(hiding);
        }
    }

    /// Storing into a variable, or into an array on the stack, does not read it.
    fn stored_into(&mut self, target: &Expr) {
        match target {
            Expr::Name(Id::Var(var))
                if self.program[*var].layout.storage == Storage::Direct
                    && !(self.program[*var].is_parameter()
                        && self.program[*var].ty.has_elements()) =>
            {
                self.reach(Id::Var(*var));
            }
            Expr::Index(operands) => {
                self.stored_into(&operands[0]);
                self.expression(&operands[1]);
            }
            _ => self.expression(target),
        }
    }

    fn expression(&mut self, expr: &Expr) {
        if let &Expr::Name(id) = expr {
            self.reach(id);
            if let Id::Var(var) = id {
                self.unread.remove(&var);
            }
        }
        expr.for_each_operand(|operand| self.expression(operand));
    }
}
