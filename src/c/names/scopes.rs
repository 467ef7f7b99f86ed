//! Walks a function's C tree, so what counts is C's own scoping. The same walk finds the variables
//! that are never read.

use super::local::{Local, Names, Spelling};
use super::note_change;
use crate::c::tree::{Body, Declaration, Expr, Function, Id, Kind, Stmt};
use crate::ir::{FunctionId, Origin, Program, Storage, VarId};
use crate::passes::{Notes, Reason};
use crate::source::Symbol;
use rustc_hash::FxHashMap;

/// Room for the variables of most functions.
const USUAL_COUNT: usize = 14;

impl Names<'_> {
    /// Names the function's variables.
    pub fn settle(&mut self, function: &Function, notes: &mut Notes) {
        self.locals.reserve(USUAL_COUNT);
        let mut walk = Walk {
            program: self.file.program,
            names: self,
            notes,
            function: function.id,
            innermost: FxHashMap::with_capacity_and_hasher(USUAL_COUNT, Default::default()),
            declared: Vec::with_capacity(USUAL_COUNT),
            scope_start: 0,
            stems: FxHashMap::default(),
        };
        function.parameters.iter().for_each(|parameter| walk.declaration(parameter));
        let statements = function.body.iter().flat_map(|body| &body.statements);
        statements.for_each(|stmt| walk.statement(stmt));
    }
}

struct Declared {
    var: VarId,
    /// The place in `declared` of the local with the same spelling that this one hides.
    hides: Option<usize>,
}

struct Walk<'a, 'file> {
    names: &'a mut Names<'file>,
    program: &'a Program,
    notes: &'a mut Notes,
    function: FunctionId,
    /// For each spelling, the place in `declared` of the innermost local in scope that has it.
    innermost: FxHashMap<Spelling, usize>,
    declared: Vec<Declared>,
    scope_start: usize,
    /// How many generated variables in scope share each hint.
    stems: FxHashMap<Symbol, usize>,
}

impl Walk<'_, '_> {
    fn scoped(&mut self, inside: impl FnOnce(&mut Self)) {
        let outer_start = std::mem::replace(&mut self.scope_start, self.declared.len());
        inside(self);
        for place in (self.scope_start..self.declared.len()).rev() {
            let var = self.declared[place].var;
            let spelling = self.names.locals[&var].spelling;
            if self.innermost.get(&spelling) == Some(&place) {
                self.uncover(spelling, place);
            }
            if self.program[var].origin == Origin::Generated {
                self.stems.entry(self.program[var].name).and_modify(|count| *count -= 1);
            }
        }
        self.declared.truncate(std::mem::replace(&mut self.scope_start, outer_start));
    }

    /// Gives a spelling back to whatever the local at `place` hid.
    fn uncover(&mut self, spelling: Spelling, place: usize) {
        match self.declared[place].hides {
            Some(hidden) => self.innermost.insert(spelling, hidden),
            None => self.innermost.remove(&spelling),
        };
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
                // C++ lets a loop's body declare nothing that its head has.
                repeat.body.statements.iter().for_each(|stmt| walk.statement(stmt));
            }),
            Kind::Switch(value, cases, _) => {
                self.expression(value);
                for case in cases {
                    case.label.iter().for_each(|label| self.expression(label));
                    self.body(&case.body);
                }
            }
            Kind::Block(body) => self.body(body),
            _ => {}
        }
    }

    fn declaration(&mut self, declaration: &Declaration) {
        for declarator in &declaration.declarators {
            declarator.dimensions.iter().flatten().for_each(|length| self.expression(length));
            if let Id::Var(var) = declarator.name {
                self.declare(var);
            }
            declarator.value.iter().for_each(|value| self.expression(value));
        }
    }

    fn declare(&mut self, var: VarId) {
        let (name, origin) = (self.program[var].name, self.program[var].origin);
        let number = match origin {
            Origin::Generated => {
                *self.stems.entry(name).and_modify(|count| *count += 1).or_insert(1)
            }
            Origin::Author => 0,
        };
        let is_visible = |spelling| self.innermost.contains_key(&spelling);
        let spelling = match (self.names.locals.get(&var), origin) {
            (Some(local), _) => local.spelling,
            (None, Origin::Generated) => {
                self.names.generated(self.function, name, number, is_visible)
            }
            (None, Origin::Author) => self.names.allowed(name),
        };
        self.name(var, Local { spelling, is_read: false }, Reason::NameOwned);
        let hides = self.innermost.get(&spelling).copied();
        if hides.is_some_and(|place| place >= self.scope_start) {
            self.rename(var);
        } else {
            self.innermost.insert(spelling, self.declared.len());
        }
        self.declared.push(Declared { var, hides });
    }

    fn name(&mut self, var: VarId, local: Local, reason: Reason) {
        let spelling = local.spelling;
        if self.names.locals.insert(var, local).is_none_or(|before| before.spelling != spelling) {
            note_change(self.program, Id::Var(var), self.names.text(spelling), reason, self.notes);
        }
    }

    fn rename(&mut self, var: VarId) {
        let wanted = format!("{}_inner", self.names.of(Id::Var(var)).trim_end_matches('_'));
        let (spelling, is_read) = (self.names.unique(&wanted), self.names.locals[&var].is_read);
        self.name(var, Local { spelling, is_read }, Reason::NameHides);
    }

    /// Whatever stands between a use and its declaration gets another name.
    fn reach(&mut self, id: Id) {
        let Some(spelling) = self.names.spelling(id) else { return };
        while let Some(&place) = self.innermost.get(&spelling)
            && Id::Var(self.declared[place].var) != id
        {
            self.uncover(spelling, place);
            self.rename(self.declared[place].var);
        }
    }

    /// Storing into a variable, or into an array on the stack, does not read it.
    fn stored_into(&mut self, target: &Expr) {
        match target {
            Expr::Name(Id::Var(var))
                if self.program[*var].layout.storage == Storage::Direct
                    && (self.program[*var].ty.is_trivially_copyable()
                        || !self.program[*var].is_parameter()) =>
            {
                self.reach(Id::Var(*var));
            }
            Expr::Index(operands) => {
                self.stored_into(&operands[0]);
                self.expression(&operands[1]);
            }
            Expr::Member(owner, _) if matches!(**owner, Expr::Name(Id::Var(var)) if self.program[self.function].captures.own == Some(var)) => {
                self.stored_into(owner)
            }
            _ => self.expression(target),
        }
    }

    fn expression(&mut self, expr: &Expr) {
        let &Expr::Name(id) = expr else {
            return expr.for_each_operand(|operand| self.expression(operand));
        };
        self.reach(id);
        if let Id::Var(var) = id
            && let Some(local) = self.names.locals.get_mut(&var)
        {
            local.is_read = true;
        }
    }
}
