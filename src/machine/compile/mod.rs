//! From the IR, as the checker leaves it, to register code.
//!
//! A frame holds a function's parameters, then its variables, then temporaries, which come and go
//! like a stack. A callee's frame starts at the temporaries that hold its arguments.

mod call;
mod condition;
mod effects;
mod number;
mod object;
mod place;
mod sharing;
mod statement;

use super::code::{
    Code, Declared, Happening, Instruction, Origin, Register, Request, Routine, Service, Target,
};
use crate::ir::{FunctionId, Item, Mode, Op, Program, Role, Stmt, StmtKind, Type, VarId};
use crate::source::{Source, Span, Symbol};
use rustc_hash::FxHashMap;
use sharing::Sharing;

#[derive(Clone, Copy)]
pub struct Settings {
    pub checks_overflow: bool,
    pub marks_steps: bool,
}

/// How many cells and slots are in use.
#[derive(Clone, Copy, Default)]
struct Level {
    cells: u32,
    slots: u32,
}

struct Compiler<'a> {
    program: &'a Program,
    source: &'a Source,
    settings: Settings,
    sharing: Sharing,
    effects: effects::Effects,
    code: Code,
    /// Each variable's cell and slot in its owner's frame.
    homes: Vec<Level>,
    literals: FxHashMap<Symbol, i64>,
    labels: Vec<Target>,
    function: Option<FunctionId>,
    level: Level,
    highest: Level,
    /// Where `continue` and `break` go in each open loop.
    loops: Vec<(Target, Target)>,
    origin: Origin,
}

fn is_object(ty: Type) -> bool {
    ty == Type::TEXT || ty.has_elements()
}

pub fn compile(program: &Program, source: &Source, settings: Settings) -> Code {
    let mut compiler = Compiler {
        program,
        source,
        settings,
        sharing: Sharing::of(program, settings.marks_steps),
        effects: effects::Effects::default(),
        code: Code::default(),
        homes: vec![Level::default(); program.vars.len()],
        literals: FxHashMap::default(),
        labels: Vec::new(),
        function: None,
        level: Level::default(),
        highest: Level::default(),
        loops: Vec::new(),
        origin: Origin::default(),
    };
    let levels = compiler.house_variables();
    for (id, level) in program.function_ids().map(Some).chain([None]).zip(levels) {
        (compiler.function, compiler.level, compiler.highest, compiler.origin) =
            (id, level, level, Origin::default());
        let start = compiler.code.instructions.len() as Target;
        match id {
            Some(id) => compiler.body(id),
            None => compiler.start(),
        }
        let (name, line) = id
            .map_or(("", 0), |id| (program.function_name(id), source.line(program[id].span.start)));
        let parameters = id.map_or(&[][..], |id| &program[id].parameters);
        let results =
            parameters.iter().filter(|&&var| program[var].role == Role::Parameter(Mode::Result));
        let results =
            results.map(|&var| (compiler.homes[var.index()].cells, program[var].ty)).collect();
        compiler.code.routines.push(Routine {
            name: name.into(),
            results,
            line,
            start,
            cells: compiler.highest.cells + 1,
            slots: compiler.highest.slots,
        });
    }
    let Compiler { mut code, labels, .. } = compiler;
    code.instructions
        .iter_mut()
        .filter_map(Instruction::target)
        .for_each(|target| *target = labels[*target as usize]);
    code
}

impl Compiler<'_> {
    /// Gives each variable its place, and says how much room each routine's variables take.
    fn house_variables(&mut self) -> Vec<Level> {
        let program = self.program;
        let mut levels = vec![Level::default(); program.functions.len() + 1];
        for (level, function) in levels.iter_mut().zip(&program.functions) {
            (0..)
                .zip(&function.parameters)
                .for_each(|(cells, parameter)| self.homes[parameter.index()].cells = cells);
            // The cell after them says where a string or array result goes.
            level.cells = function.parameters.len() as u32 + 1;
        }
        for (var, home) in
            program.vars.iter().zip(&mut self.homes).filter(|(var, _)| !var.is_parameter())
        {
            let level = &mut levels[var.owner.map_or(program.functions.len(), FunctionId::index)];
            *home = *level;
            // A table keeps its lengths in the cells after its address.
            level.cells +=
                1 + if let Type::Array(_, rank @ 2..) = var.ty { u32::from(rank) } else { 0 };
            level.slots += u32::from(is_object(var.ty));
        }
        levels
    }

    fn start(&mut self) {
        let globals: Vec<Stmt> = self
            .program
            .items
            .iter()
            .filter_map(
                |item| if let Item::Statement(stmt) = item { Some(stmt.clone()) } else { None },
            )
            .collect();
        self.statements(&globals);
        let (status, Some(entry)) = (self.temporary(), self.program.entry) else { return };
        self.emit(Instruction::Call(entry.index() as u32, status));
        self.serve(Service::Exit, status, [status]);
    }

    fn body(&mut self, id: FunctionId) {
        let function = &self.program[id];
        function.parameters.iter().for_each(|&parameter| self.enter_scope(parameter));
        if Some(id) != self.program.entry {
            self.mark(function.span, Happening::Call);
        }
        self.statements(&function.body.statements);
        if Some(id) == self.program.entry {
            let status = self.constant(0);
            self.emit(Instruction::Return(status));
        } else {
            self.statement(&StmtKind::Return(None).at(function.body.end()));
        }
    }

    fn enter_scope(&mut self, var: VarId) {
        if !self.settings.marks_steps || self.program[var].origin != crate::ir::Origin::Author {
            return;
        }
        let (ty, previous) =
            (self.program[var].ty, self.origin.scope.replace(self.code.variables.len() as u32));
        self.code.variables.push(Declared {
            name: self.program.var_name(var).into(),
            ty,
            register: self.homes[var.index()].cells,
            is_indirect: is_object(ty) || self.sharing.is_by_address(var),
            previous,
        });
    }

    /// Instructions from here on belong to the line of `span`.
    fn at(&mut self, span: Span) -> &mut Self {
        self.origin.line = self.source.line(span.start);
        self
    }

    fn emit(&mut self, instruction: Instruction) {
        self.code.instructions.push(instruction);
        self.code.origins.push(self.origin);
    }

    fn mark(&mut self, span: Span, happening: Happening) {
        if self.settings.marks_steps {
            self.at(span).emit(Instruction::Mark(happening));
        }
    }

    fn serve(&mut self, service: Service, to: Register, operands: impl Into<Box<[Register]>>) {
        self.emit(Instruction::Serve(self.code.requests.len() as u32));
        self.code.requests.push(Request { service, to, operands: operands.into() });
    }

    fn label(&mut self) -> Target {
        self.labels.push(0);
        self.labels.len() as Target - 1
    }

    fn place_label(&mut self, label: Target) {
        self.labels[label as usize] = self.code.instructions.len() as Target;
    }

    fn temporary(&mut self) -> Register {
        self.level.cells += 1;
        self.highest.cells = self.highest.cells.max(self.level.cells);
        self.level.cells - 1
    }

    /// A new temporary, which `instruction` fills.
    fn made(&mut self, instruction: impl FnOnce(Register) -> Instruction) -> Register {
        let to = self.temporary();
        self.emit(instruction(to));
        to
    }

    fn constant(&mut self, value: i64) -> Register {
        self.made(|to| Instruction::Constant(to, value))
    }

    /// The address of a slot for a temporary string or array.
    fn temporary_object(&mut self) -> Register {
        let slot = self.level.slots;
        self.level.slots += 1;
        self.highest.slots = self.highest.slots.max(self.level.slots);
        self.made(|to| Instruction::AddressOfSlot(to, slot))
    }

    /// Frees the temporaries that `compile` takes.
    fn briefly(&mut self, compile: impl FnOnce(&mut Self)) {
        let level = self.level;
        compile(self);
        self.level = level;
    }

    /// Statements in the middle of an expression, which are no steps of their own.
    fn steps_of(&mut self, op: &Op) {
        let Op::Sequence(steps) = op else { return };
        let marks_steps = std::mem::take(&mut self.settings.marks_steps);
        self.statements(&steps.0.statements);
        self.settings.marks_steps = marks_steps;
    }
}
