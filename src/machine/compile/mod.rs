//! From the IR, as the checker leaves it, to register code.
//!
//! A frame holds a function's parameters, then its variables, then temporaries, which come and go
//! like a stack. A callee's frame starts at the temporaries that hold its arguments.

mod call;
mod condition;
mod number;
mod object;
mod place;
mod statement;

use super::code::{
    Code, Declared, Happening, Instruction, Origin, Register, Request, Routine, Service, Target,
};
use super::layout::Layout;
use crate::effects::EffectAnalysis;
use crate::ir::{FunctionId, Mode, Op, Program, Role, Stmt, StmtKind, Type, VarId};
use crate::source::{Source, Span, Symbol};
use rustc_hash::FxHashMap;

#[derive(Clone, Copy)]
pub struct Settings<'a> {
    pub layout: &'a Layout,
    pub checks_overflow: bool,
    pub marks_steps: bool,
}

/// How many cells and slots are in use.
#[derive(Clone, Copy, Default)]
struct FrameSize {
    cells: u32,
    slots: u32,
}

struct Compiler<'a> {
    program: &'a Program,
    source: &'a Source,
    settings: Settings<'a>,
    effects: EffectAnalysis<'a>,
    /// Whether every parameter is shared as the language says, for a student to see.
    shares_all: bool,
    code: Code,
    /// Each variable's cell and slot in its owner's frame.
    locations: Vec<FrameSize>,
    literals: FxHashMap<Symbol, i64>,
    labels: Vec<Target>,
    function: Option<FunctionId>,
    in_use: FrameSize,
    frame_size: FrameSize,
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
        effects: EffectAnalysis::of(program, source),
        shares_all: settings.marks_steps,
        code: Code::default(),
        locations: vec![FrameSize::default(); program.vars.len()],
        literals: FxHashMap::default(),
        labels: Vec::new(),
        function: None,
        in_use: FrameSize::default(),
        frame_size: FrameSize::default(),
        loops: Vec::new(),
        origin: Origin::default(),
    };
    let sizes = compiler.assign_frame_slots();
    for (id, in_use) in program.function_ids().map(Some).chain([None]).zip(sizes) {
        (compiler.function, compiler.in_use, compiler.frame_size, compiler.origin) =
            (id, in_use, in_use, Origin::default());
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
            results.map(|&var| (compiler.locations[var.index()].cells, program[var].ty)).collect();
        compiler.code.routines.push(Routine {
            name: name.into(),
            results,
            line,
            start,
            cells: compiler.frame_size.cells + 1,
            slots: compiler.frame_size.slots,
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
    fn assign_frame_slots(&mut self) -> Vec<FrameSize> {
        let program = self.program;
        let mut sizes = vec![FrameSize::default(); program.functions.len() + 1];
        for (in_use, function) in sizes.iter_mut().zip(&program.functions) {
            (0..)
                .zip(&function.parameters)
                .for_each(|(cells, parameter)| self.locations[parameter.index()].cells = cells);
            // The cell after them says where a string or array result goes.
            in_use.cells = function.parameters.len() as u32 + 1;
        }
        for (var, location) in
            program.vars.iter().zip(&mut self.locations).filter(|(var, _)| !var.is_parameter())
        {
            let in_use = &mut sizes[var.owner.map_or(program.functions.len(), FunctionId::index)];
            *location = *in_use;
            // A table keeps its lengths in the cells after its address, and for other functions, in the
            // slot after its own.
            in_use.cells +=
                1 + if let Type::Array(_, rank @ 2..) = var.ty { u32::from(rank) } else { 0 };
            in_use.slots +=
                u32::from(is_object(var.ty)) + u32::from(matches!(var.ty, Type::Array(_, 2..)));
        }
        sizes
    }

    fn start(&mut self) {
        let globals: Vec<Stmt> = self.program.globals().cloned().collect();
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
            var,
            is_constant: self.program[var].role == Role::Constant,
            name: self.program.var_name(var).into(),
            ty,
            register: self.locations[var.index()].cells,
            is_indirect: is_object(ty) || self.is_by_address(var),
            previous,
        });
    }

    /// Instructions from here on belong to the line of `span`.
    fn at(&mut self, span: Span) -> &mut Self {
        (self.origin.line, self.origin.offset) = (self.source.line(span.start), span.start);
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
        self.in_use.cells += 1;
        self.frame_size.cells = self.frame_size.cells.max(self.in_use.cells);
        self.in_use.cells - 1
    }

    /// A new temporary, which `instruction` fills.
    fn emit_to_temp(&mut self, instruction: impl FnOnce(Register) -> Instruction) -> Register {
        let to = self.temporary();
        self.emit(instruction(to));
        to
    }

    fn constant(&mut self, value: i64) -> Register {
        self.emit_to_temp(|to| Instruction::Constant(to, value))
    }

    /// The address of a slot for a temporary string or array.
    fn temporary_object(&mut self) -> Register {
        let slot = self.in_use.slots;
        self.in_use.slots += 1;
        self.frame_size.slots = self.frame_size.slots.max(self.in_use.slots);
        self.emit_to_temp(|to| Instruction::AddressOfSlot(to, slot))
    }

    /// Frees the temporaries that `compile` takes.
    fn with_temp_scope(&mut self, compile: impl FnOnce(&mut Self)) {
        let in_use = self.in_use;
        compile(self);
        self.in_use = in_use;
    }

    /// Statements in the middle of an expression, which are no steps of their own.
    fn steps_of(&mut self, op: &Op) {
        let Op::Sequence(steps) = op else { return };
        let marks_steps = std::mem::take(&mut self.settings.marks_steps);
        self.statements(&steps.0.statements);
        self.settings.marks_steps = marks_steps;
    }
}
