//! Sets of exercises.

use crate::{Document, locale_of};
use serde_json::{Value, json};
use softy2c::exercises::{self, Case, Exercise};
use wasm_bindgen::prelude::wasm_bindgen;

/// The exercises of a set, or the line and the cause of its mistake.
#[wasm_bindgen]
pub fn parse_set(text: &str, locale: &str) -> String {
    let exercise = |exercise: &Exercise| {
        let case = |case: &Case| json!({ "input": case.input, "expected": case.expected, "isWhole": case.is_whole });
        let start = |(language, text): &(softy2c::Language, String)| json!({ "language": language.name().to_lowercase(), "text": text });
        json!({
            "title": exercise.title, "statement": exercise.statement,
            "starts": exercise.starts.iter().map(start).collect::<Value>(),
            "cases": exercise.cases.iter().map(case).collect::<Value>(),
        })
    };
    match exercises::parse(text.as_bytes(), locale_of(locale)) {
        Ok(set) => set.iter().map(exercise).collect(),
        Err(error) => json!({ "line": error.line, "message": error.message }),
    }
    .to_string()
}

#[wasm_bindgen]
impl Document {
    /// `None` if the program has errors.
    pub fn judge(&self, input: &str, expected: &str, is_whole: bool) -> Option<String> {
        let mut case = Case::of_files("", b"", b"")?;
        (case.input, case.expected, case.is_whole) = (input.into(), expected.into(), is_whole);
        Some(case.judge(&self.analysis()?, &self.options)?.to_json(self.options.locale))
    }
}
