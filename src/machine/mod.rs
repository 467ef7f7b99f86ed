//! Runs a program with no C compiler, a slice at a time, and leaves all I/O to its caller.

mod code;
mod compile;
mod history;
mod input;
mod inspect;
mod letters;
mod library;
mod memory;
mod run;
mod services;
mod text;
mod world;

pub use code::Happening;
pub use inspect::{Call, Step, Variable, escaped};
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
    /// It has just asked for the time.
    has_time: bool,
    history: history::History,
}

impl Machine {
    /// `None` if the program has errors. Of the options, `checks`, `seed` and `runtime_locale` count.
    pub fn new(analysis: &Analysis, options: &Options) -> Option<Machine> {
        Machine::with(analysis, options, false)
    }

    /// A machine that also stops after each statement, condition, call and return.
    pub fn stepping(analysis: &Analysis, options: &Options) -> Option<Machine> {
        Machine::with(analysis, options, true)
    }

    fn with(analysis: &Analysis, options: &Options, marks_steps: bool) -> Option<Machine> {
        let (program, lexicon) = (analysis.ir()?, &analysis.dialect.lexicon);
        let settings = compile::Settings {
            marks_steps,
            checks_overflow: options.checks == Checks::All
                && program.overflow == Overflow::Tolerated,
        };
        let source = analysis.source;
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
            cap: 0,
            spent: 0,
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
            has_time: false,
            history: history::History::default(),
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

    /// Runs for at most `steps` jumps and calls.
    pub fn run(&mut self, steps: u64) -> Event {
        self.thread.fuel = steps.max(1);
        loop {
            if let Some(ending) = &self.ending {
                return ending.clone();
            }
            match self.thread.run(&self.code, &mut self.world.memory) {
                Stop::OutOfFuel => return Event::Paused,
                Stop::Mark(happening) => return Event::Stepped(Box::new(self.step(happening))),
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
