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
    steps: usize,
}

#[wasm_bindgen]
impl Run {
    /// `mode` is `run` or `step`. There is nothing to run if the program has errors.
    pub fn start(mut document: Document, mode: &str, seed: u32) -> Option<Run> {
        document.options.seed = Some(seed.into());
        let start = if mode == "step" { Machine::stepping } else { Machine::new };
        let mut machine = start(&document.analysis()?, &document.options)?;
        machine.limit_memory(MEMORY_BYTES);
        Some(Run { machine, document, steps: 0 })
    }

    pub fn advance(&mut self, steps: u32) -> String {
        let Document { source, options, .. } = &self.document;
        match self.machine.run(steps.into()) {
            Event::Stepped(step) => {
                self.steps += 1;
                let step = step.to_json(self.steps, options);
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
        self.machine.take_output()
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
