//! Runs a program with no C compiler, a slice at a time, and leaves all I/O to its caller.

mod code;
mod compile;
mod excerpts;
mod history;
mod input;
mod inspect;
mod layout;
mod letters;
mod library;
mod memory;
mod picture;
mod pointers;
mod run;
mod services;
mod text;
mod unset;
mod world;

pub use code::Happening;
pub use inspect::{Call, InC, Step, Variable, escaped};
pub use world::Time;

use crate::analysis::Analysis;
use crate::fault::{Fault, Kind};
use crate::front::token::Kind as Token;
use crate::ir::{Alphabet, IndexBase, Overflow, Routine, Type};
use crate::options::{Checks, Options};
use crate::source::Source;
use code::{Code, Service};
use input::Unread;
use run::{Stop, Thread};
use std::collections::BTreeSet;
use world::World;

/// Output is handed over once there is this much.
const OUTPUT_BYTES: usize = 1 << 15;

/// What costs about as much as one jump and the instructions before it.
const BYTES_OF_A_STEP: u64 = 16;
const WORK_OF_A_SERVICE: u64 = 4;

/// Why [`Machine::run`] returned. After any of these, there may be output to take.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// The program ended with this exit status.
    Finished(u8),
    /// It ended in a fault, for which the exit status is 70.
    Faulted {
        /// Where.
        line: u32,
        /// What the built C would write on standard error.
        message: String,
    },
    /// It goes on after [`Machine::give_input`] or [`Machine::end_input`].
    WantsInput,
    /// It asks for a pause of so many milliseconds before it is run again.
    Waits(u32),
    /// It is about to look at the clock, which [`Machine::set_time`] sets.
    WantsTime,
    /// It has printed enough to be worth taking.
    HasOutput,
    /// It has used up its steps.
    Paused,
    /// A machine that is [`Machine::stepping`] has done one thing. The step holds its output.
    Stepped(Box<Step>),
}

/// A program that is running.
pub struct Machine {
    code: Code,
    thread: Thread,
    world: World,
    file: String,
    ending: Option<Event>,
    fault: Option<Fault>,
    /// How the language writes its values, for steps.
    booleans: [&'static str; 2],
    has_integers: bool,
    first_index: usize,
    alphabet: Alphabet,
    /// See [`Machine::work`].
    work: u64,
    /// It has just asked for the time.
    has_time: bool,
    history: history::History,
    picture_history: history::History,
    /// These three are empty unless it is stepping.
    layout: layout::Layout,
    bindings: pointers::Bindings,
    excerpts: excerpts::Excerpts,
    /// The latest instruction was the last of a step.
    is_between_steps: bool,
    /// The latest step was the start of a call.
    is_entering: bool,
}

impl Machine {
    /// `None` if the program has errors. Of the options, `checks`, `seed` and `runtime_locale` count.
    pub fn new(analysis: &Analysis, options: &Options) -> Option<Machine> {
        Machine::with(analysis, options, false)
    }

    /// A machine that also stops after each statement, condition, call and return. `c_kind` says
    /// which C its steps and its [`Machine::picture`] describe.
    pub fn stepping(analysis: &Analysis, options: &Options) -> Option<Machine> {
        Machine::with(analysis, options, true)
    }

    fn with(analysis: &Analysis, options: &Options, marks_steps: bool) -> Option<Machine> {
        let (program, lexicon) = (analysis.ir()?, &analysis.dialect.lexicon);
        let source = analysis.source;
        let lay_out =
            || crate::stack::with_known_stack(|| layout::Layout::of(program, source, options));
        let layout = marks_steps.then(lay_out).unwrap_or_default();
        let settings = compile::Settings {
            layout: &layout,
            marks_steps,
            checks_overflow: options.checks == Checks::All
                && program.overflow == Overflow::Tolerated,
        };
        let mut code =
            crate::stack::with_known_stack(|| compile::compile(program, source, settings));
        let (start, mut thread) = (
            code.routines.last()?,
            Thread { latest: vec![0; code.routines.len()], ..Thread::default() },
        );
        (thread.current.routine, thread.current.next) =
            (code.routines.len() as u32 - 1, start.start);
        let memory = memory::Memory {
            cells: vec![0; start.cells as usize],
            slots: vec![memory::Object::default(); start.slots as usize],
            literals: std::mem::take(&mut code.literals),
            ..memory::Memory::default()
        };
        let mut machine = Machine {
            world: World {
                memory,
                locale: options.runtime_locale,
                chance: library::seeded(options.seed.unwrap_or(0)),
                read: marks_steps.then(Vec::new),
                ..World::default()
            },
            code,
            thread,
            file: crate::source::printable(source.file_name()),
            ending: None,
            fault: None,
            booleans: [lexicon.spell(Token::False), lexicon.spell(Token::True)],
            has_integers: lexicon.whole_number != Type::FLOAT,
            first_index: usize::from(analysis.dialect.rules.policy().index_base == IndexBase::One),
            alphabet: program.alphabet,
            work: 0,
            has_time: false,
            history: history::History::default(),
            picture_history: history::History::default(),
            layout,
            bindings: pointers::Bindings::default(),
            excerpts: if marks_steps {
                excerpts::Excerpts::of(analysis)
            } else {
                Default::default()
            },
            is_between_steps: false,
            is_entering: false,
        };
        machine.limit_memory(usize::MAX);
        Some(machine)
    }

    /// A program that needs more than `bytes` ends in a fault. The default, and the most, is 2 GiB.
    pub fn limit_memory(&mut self, bytes: usize) {
        self.world.memory.cap = bytes.min(i32::MAX as usize);
    }

    /// The lines on which a machine that is [`Machine::stepping`] can stop, in order.
    pub fn step_lines(&self) -> Vec<u32> {
        let all = self.code.instructions.iter().zip(&self.code.origins);
        let marks =
            all.filter(|(instruction, _)| matches!(instruction, code::Instruction::Mark(_)));
        let lines: BTreeSet<u32> = marks.map(|(_, origin)| origin.line).collect();
        lines.into_iter().collect()
    }

    /// Adds to the program's input.
    pub fn give_input(&mut self, bytes: &[u8]) {
        self.world.input.give(bytes);
    }

    /// Says that no more input will come.
    pub fn end_input(&mut self) {
        self.world.input.end();
    }

    /// Sets the clock. Without this, only the program's own waits make time pass.
    pub fn set_time(&mut self, time: Time) {
        self.world.time = time;
    }

    /// What has been printed since the last time.
    pub fn take_output(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.world.output)
    }

    /// After a fault: its line of `source`, and one sentence of advice.
    pub fn explain_fault(&self, source: &Source) -> Option<String> {
        let Some(Event::Faulted { line, .. }) = self.ending else { return None };
        let (fault, lines) = (self.fault.as_ref()?, 1..=source.line_count());
        lines.contains(&line).then(|| fault.explanation(source, line, self.world.locale))
    }

    /// How much it has done, in jumps and calls. Slower operations count as several.
    pub(crate) fn work(&self) -> u64 {
        self.work + self.world.memory.traffic.get() / BYTES_OF_A_STEP
    }

    /// The line that it will run next.
    pub fn line(&self) -> u32 {
        self.code.origins.get(self.thread.current.next as usize).map_or(0, |origin| origin.line)
    }

    /// For a machine that is [`Machine::stepping`] and has faulted, the step that it did not finish.
    pub fn faulted_step(&mut self) -> Option<Step> {
        self.fault.as_ref()?;
        self.is_entering = false;
        self.bindings.unwind(self.thread.callers.len());
        Some(self.step(Happening::Statement))
    }

    /// Runs for at most `steps` jumps and calls.
    pub fn run(&mut self, steps: u64) -> Event {
        self.run_until(steps, |_, _| true)
    }

    /// Like [`Machine::run`], but passes over each step, at far less cost, unless `stops` at its
    /// line and depth. The next [`Step`] then marks all that changed since the last one.
    pub fn run_until(&mut self, steps: u64, mut stops: impl FnMut(u32, usize) -> bool) -> Event {
        self.thread.fuel = steps.max(1);
        loop {
            if let Some(ending) = &self.ending {
                return ending.clone();
            }
            if std::mem::take(&mut self.is_between_steps) {
                self.world.unset.start_step();
            }
            let fuel = self.thread.fuel;
            let stop = self.thread.run(&self.code, &mut self.world.memory);
            self.work += fuel - self.thread.fuel
                + if matches!(stop, Stop::Serve(_)) { WORK_OF_A_SERVICE } else { 0 };
            match stop {
                Stop::OutOfFuel => return Event::Paused,
                Stop::Mark(happening) => {
                    let depth = self.thread.callers.len();
                    (self.is_between_steps, self.is_entering) =
                        (true, happening == Happening::Call);
                    self.bindings.unwind(depth);
                    if self.is_entering {
                        self.bind_parameters();
                    }
                    if stops(self.origin(&self.thread.current).line, depth) {
                        return Event::Stepped(Box::new(self.step(happening)));
                    }
                    self.world.read.iter_mut().for_each(Vec::clear);
                    if self.world.output.len() >= OUTPUT_BYTES {
                        return Event::HasOutput;
                    }
                }
                Stop::Serve(request) => {
                    if let Some(event) = self.serve(request) {
                        return event;
                    }
                }
                Stop::Grow(cells, routine) => self.grow(cells, routine),
                Stop::TooDeep(routine) => self.overflow_stack(routine),
                Stop::Fault(fault) => self.fail(fault),
            }
        }
    }

    fn serve(&mut self, request: u32) -> Option<Event> {
        let (request, base) =
            (&self.code.requests[request as usize], self.thread.current.cells as usize);
        match request.service {
            Service::Exit => {
                self.ending =
                    Some(Event::Finished(self.world.memory.cells[base + request.to as usize] as u8))
            }
            Service::Unset(ty) => {
                self.world.unset.declare(self.world.memory.cells[base + request.to as usize], ty)
            }
            Service::Assigned(ty) => {
                self.world.unset.assign(self.world.memory.cells[base + request.to as usize], ty)
            }
            Service::MissingReturn(routine) => {
                self.fail(Kind::NoResult.with([&self.code.routines[routine as usize].name]))
            }
            Service::Library(Routine::Elapsed | Routine::Clock(_))
                if !std::mem::replace(&mut self.has_time, true) =>
            {
                self.thread.current.next -= 1;
                return Some(Event::WantsTime);
            }
            service => match self.world.serve(request, base) {
                Ok(()) if matches!(service, Service::Library(Routine::Wait)) => {
                    return Some(Event::Waits(
                        self.world.memory.cells[base + request.to as usize] as u32,
                    ));
                }
                Ok(()) => self.has_time = false,
                Err(Unread::Fault(fault)) => self.fail(fault),
                Err(Unread::Waiting) => {
                    self.thread.current.next -= 1;
                    return Some(Event::WantsInput);
                }
            },
        }
        (self.world.output.len() >= OUTPUT_BYTES && self.world.read.is_none())
            .then_some(Event::HasOutput)
    }

    fn grow(&mut self, cells: usize, routine: u32) {
        let memory = &mut self.world.memory;
        if memory.spend(2 * cells * size_of::<i64>()).is_err() {
            return self.overflow_stack(routine);
        }
        memory.cells.resize(2 * cells, 0);
        self.thread.current.next -= 1;
    }

    fn overflow_stack(&mut self, routine: u32) {
        self.fail_at(Kind::Stack.with([]), self.code.routines[routine as usize].line);
    }

    fn fail(&mut self, fault: Fault) {
        /// Memory that runs out this deep was used up by the recursion.
        const DEEP: usize = 100_000;
        if fault.is_of_memory() && self.thread.callers.len() > DEEP {
            return self.overflow_stack(self.thread.current.routine);
        }
        self.fail_at(fault, self.code.origins[self.thread.current.next as usize - 1].line);
    }

    fn fail_at(&mut self, fault: Fault, line: u32) {
        self.ending = Some(Event::Faulted {
            line,
            message: fault.message(&self.file, line, self.world.locale),
        });
        self.fault = Some(fault);
    }
}
