//! A program that is running, in the page's worker.

use crate::Document;
use serde_json::json;
use softy2c::{Event, Machine, Time};
use wasm_bindgen::prelude::wasm_bindgen;

/// A phone's browser ends a page that takes much more.
const MEMORY_BYTES: usize = 256 << 20;

#[wasm_bindgen]
pub struct Run {
    machine: Machine,
    document: Document,
    steps: u64,
    /// What the steps have printed, and `output` has not yet taken.
    printed: Vec<u8>,
}

#[wasm_bindgen]
impl Run {
    /// `mode` is `run` or `step`, and `kind` the C of its pictures. There is nothing to run if the
    /// program has errors.
    pub fn start(mut document: Document, mode: &str, kind: &str, seed: u32) -> Option<Run> {
        document.options = document.options_for(kind);
        document.options.seed = Some(seed.into());
        let start = if mode == "step" { Machine::stepping } else { Machine::new };
        let mut machine = start(&document.analysis()?, &document.options)?;
        machine.limit_memory(MEMORY_BYTES);
        Some(Run { machine, document, steps: 0, printed: Vec::new() })
    }

    /// How many steps it has taken. JavaScript's numbers count further than a `u32`.
    pub fn steps(&self) -> f64 {
        self.steps as f64
    }

    pub fn line(&self) -> u32 {
        self.machine.line()
    }

    pub fn picture(&mut self) -> String {
        self.machine.picture()
    }

    pub fn faulted_step(&mut self) -> Option<String> {
        Some(self.machine.faulted_step()?.to_json(self.steps as usize + 1, &self.document.options))
    }

    /// Stops at the step with the number `until`; or after step `from`, at one that is on one of
    /// `lines` or at most `depth` calls deep.
    pub fn advance(
        &mut self,
        jumps: u32,
        until: f64,
        from: f64,
        lines: &[u32],
        depth: i32,
    ) -> String {
        let Document { source, options, .. } = &self.document;
        let (until, from, depth) = (until as u64, from as u64, usize::try_from(depth).ok());
        let stops = |line: u32, own_depth: usize| {
            self.steps += 1;
            let is_goal = || lines.contains(&line) || Some(own_depth) <= depth;
            self.steps >= until || (self.steps > from && is_goal())
        };
        match self.machine.run_until(jumps.into(), stops) {
            Event::Stepped(step) => {
                self.printed.extend(&step.printed_bytes);
                let step = step.to_json(self.steps as usize, options);
                return format!(r#"{{"event":"step","step":{step}}}"#);
            }
            Event::Finished(status) => json!({ "event": "finished", "status": status }),
            Event::Faulted { line, message } => {
                let advice =
                    source.as_ref().ok().and_then(|source| self.machine.explain_fault(source));
                let message = message + &advice.unwrap_or_default();
                json!({ "event": "fault", "line": line, "message": message })
            }
            Event::Waits(milliseconds) => json!({ "event": "wait", "milliseconds": milliseconds }),
            Event::WantsTime => json!({ "event": "time" }),
            Event::WantsInput => json!({ "event": "input" }),
            _ => json!({ "event": "paused" }),
        }
        .to_string()
    }

    pub fn output(&mut self) -> Vec<u8> {
        [std::mem::take(&mut self.printed), self.machine.take_output()].concat()
    }

    pub fn give(&mut self, text: &str) {
        self.machine.give_input(text.as_bytes());
    }

    /// `local` has the eight fields of `Time::local`.
    pub fn set_time(&mut self, elapsed: u32, local: &[u16]) {
        self.machine.set_time(Time { elapsed, local: local.try_into().unwrap_or_default() });
    }

    pub fn end(&mut self) {
        self.machine.end_input();
    }
}
