//! The library, as the playground calls it. Results cross over as JSON.

use serde_json::json;
use softy2c::{CKind, Event, Language, Locale, Machine, Options, Source};
use wasm_bindgen::prelude::wasm_bindgen;

/// A phone's browser ends a page that takes much more.
const MEMORY_BYTES: usize = 256 << 20;

fn options(file: &str, locale: &str) -> Options {
    let mut options = Options::default();
    options.language = file.rsplit('.').next().and_then(Language::from_extension).unwrap_or_default();
    options.locale = if locale == "pt" { Locale::Portuguese } else { Locale::English };
    options.runtime_locale = options.locale;
    options
}

fn source(file: &str, bytes: &[u8], options: &Options) -> Result<Source, String> {
    Source::decode(file, bytes).map_err(|error| error.message(file, options.locale))
}

/// The text of a file in any encoding that the library accepts.
#[wasm_bindgen]
pub fn decode(file: &str, bytes: &[u8], locale: &str) -> Result<String, String> {
    Ok(source(file, bytes, &options(file, locale))?.text().into())
}

/// `kind` is `plain` or `exact`.
#[wasm_bindgen]
pub fn view(file: &str, text: &str, locale: &str, kind: &str) -> Result<String, String> {
    let mut options = options(file, locale);
    options.c_kind = if kind == "plain" { CKind::Plain } else { CKind::Exact };
    Ok(softy2c::view(&source(file, text.as_bytes(), &options)?, &options))
}

#[wasm_bindgen]
pub struct Run {
    machine: Machine,
    source: Source,
    options: Options,
    steps: usize,
}

#[wasm_bindgen]
impl Run {
    /// `mode` is `run` or `step`. There is nothing to run if the program has errors.
    pub fn start(file: &str, text: &str, locale: &str, mode: &str) -> Option<Run> {
        let options = options(file, locale);
        let source = source(file, text.as_bytes(), &options).ok()?;
        let start = if mode == "step" { Machine::stepping } else { Machine::new };
        let mut machine = start(&softy2c::analyse(&source, options.language), &options)?;
        machine.limit_memory(MEMORY_BYTES);
        Some(Run { machine, source, options, steps: 0 })
    }

    pub fn advance(&mut self, steps: u32) -> String {
        match self.machine.run(steps.into()) {
            Event::Stepped(step) => {
                self.steps += 1;
                return format!(r#"{{"event":"step","step":{}}}"#, step.to_json(self.steps, &self.options));
            }
            Event::Finished(status) => json!({ "event": "finished", "status": status }),
            Event::Faulted { line, message } => {
                let advice = softy2c::explain_fault(&self.source, &message, self.options.locale);
                json!({ "event": "fault", "line": line, "message": message + &advice.unwrap_or_default() })
            }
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

    pub fn end(&mut self) {
        self.machine.end_input();
    }
}
