//! Runs one case. The limits count work, never time, so a verdict is the same on any machine.

use super::Case;
use super::compare::first_difference;
use crate::analysis::Analysis;
use crate::machine::{Event, Machine};
use crate::options::{Checks, Options};

const MOST_WORK: u64 = 100_000_000;
const MOST_MEMORY_BYTES: usize = 128 << 20;
const MOST_OUTPUT_BYTES: usize = 1 << 20;
/// The jumps and calls between two looks at the limits.
const SLICE: u64 = 1000;

/// How a program did in one case.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// It ended, and printed what was wanted.
    Passed,
    /// It ended, and printed something else.
    WrongOutput,
    /// It stopped with this message.
    Fault(String),
    /// It was still running, on this line, at the limit on steps.
    NeverEnds(u32),
    /// It went past the limit on output.
    TooMuchOutput,
}

/// A case that has been run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Trial<'a> {
    /// The case.
    pub case: &'a Case,
    /// What came of it.
    pub verdict: Verdict,
    /// What the program printed.
    pub printed: String,
}

impl Case {
    /// `None` if the program has errors. Of the options, only `locale` counts.
    pub fn judge(&self, analysis: &Analysis, options: &Options) -> Option<Trial<'_>> {
        let (seed, checks, runtime_locale) = (Some(0), Checks::Safe, options.locale);
        let fixed = Options { seed, checks, runtime_locale, ..options.clone() };
        let mut machine = Machine::new(analysis, &fixed)?;
        machine.limit_memory(MOST_MEMORY_BYTES);
        machine.give_input(self.input.as_bytes());
        machine.end_input();
        // A case that wants a long output has room for it.
        let (mut output, room) = (Vec::new(), MOST_OUTPUT_BYTES + 2 * self.expected.len());
        let failure = loop {
            let event = machine.run(SLICE);
            output.append(&mut machine.take_output());
            match event {
                _ if output.len() > room => break Some(Verdict::TooMuchOutput),
                Event::Finished(_) => break None,
                Event::Faulted { message, .. } => {
                    break Some(Verdict::Fault(message.trim_end().into()));
                }
                _ if machine.work() > MOST_WORK => break Some(Verdict::NeverEnds(machine.line())),
                _ => {}
            }
        };
        let printed = String::from_utf8_lossy(&output[..output.len().min(room)]).into_owned();
        let verdict = failure.unwrap_or_else(|| match first_difference(self, &printed) {
            Some(_) => Verdict::WrongOutput,
            None => Verdict::Passed,
        });
        Some(Trial { case: self, verdict, printed })
    }
}
