//! The library, as the playground calls it. Results cross over as JSON, whose shapes are in
//! `src/library.ts`.

mod run;
mod sets;
mod units;

use serde_json::{Value, json};
use softy2c::{
    Analysis, CKind, Language, Locale, Machine, Options, Source, SourceError, Stage, editor,
};
use units::Units;
use wasm_bindgen::prelude::wasm_bindgen;

/// A program's text and name, and the reader's language.
#[wasm_bindgen]
pub struct Document {
    source: Result<Source, SourceError>,
    units: Units,
    file: String,
    options: Options,
}

fn locale_of(tag: &str) -> Locale {
    if tag == "pt" { Locale::Portuguese } else { Locale::English }
}

/// The text of a file in any encoding that the library accepts.
#[wasm_bindgen]
pub fn decode(file: &str, bytes: &[u8], locale: &str) -> Result<String, String> {
    match Source::decode(file, bytes) {
        Ok(source) => Ok(source.text().into()),
        Err(error) => Err(error.message(file, locale_of(locale))),
    }
}

#[wasm_bindgen]
pub fn lesson(code: &str, locale: &str) -> Option<String> {
    softy2c::lesson(code, locale_of(locale))
}

#[wasm_bindgen]
impl Document {
    #[wasm_bindgen(constructor)]
    pub fn new(file: &str, text: &str, locale: &str) -> Document {
        let mut options = Options::default();
        options.language =
            file.rsplit('.').next().and_then(Language::from_extension).unwrap_or_default();
        (options.locale, options.runtime_locale) = (locale_of(locale), locale_of(locale));
        let source = Source::decode(file, text.as_bytes());
        Document { source, units: Units::of(text), file: file.into(), options }
    }

    /// All that the editor shows without being asked: colours, brackets and problems.
    pub fn survey(&self) -> Option<String> {
        let analysis = match &self.source {
            Ok(source) => softy2c::analyse(source, self.options.language),
            Err(error) => {
                let message = error.message(&self.file, self.options.locale);
                let problem = json!({ "place": [0, 0], "isError": true, "message": message, "related": [], "edits": [] });
                return Some(json!([[], [], [problem]]).to_string());
            }
        };
        let place = |range| self.units.place(range);
        let labelled = |places: Vec<(_, String)>| -> Value {
            places.into_iter().map(|(range, text)| json!([place(range), text])).collect()
        };
        let problem = |problem: editor::Problem| {
            json!({
                "place": place(problem.place), "code": problem.code, "isError": problem.is_error,
                "message": problem.message, "help": problem.help, "isCertain": problem.is_certain,
                "language": problem.language.map(|language| language.name().to_lowercase()),
                "related": labelled(problem.related), "edits": labelled(problem.edits),
                "alternatives": problem.alternatives.into_iter().map(labelled).collect::<Value>(),
            })
        };
        let colours: Vec<_> = editor::colours(&analysis)
            .into_iter()
            .map(|(range, class)| (place(range), class))
            .collect();
        let brackets: Vec<_> = editor::brackets(&analysis)
            .into_iter()
            .map(|(open, close)| (place(open), close.map(place)))
            .collect();
        let problems: Value =
            editor::problems(&analysis, &self.options).into_iter().map(problem).collect();
        serde_json::to_string(&(colours, brackets, problems)).ok()
    }

    /// `kind` is `plain` or `exact`.
    pub fn view(&self, kind: &str) -> Option<String> {
        editor::view(&self.analysis()?, &self.options_for(kind))
    }

    pub fn c(&self, kind: &str) -> Option<String> {
        softy2c::translate(self.source.as_ref().ok()?, Stage::C, &self.options_for(kind)).output
    }

    pub fn hover(&self, offset: usize) -> Option<String> {
        let hover = editor::hover(&self.analysis()?, self.units.byte(offset), &self.options)?;
        Some(
            json!({ "place": self.units.place(hover.place), "declaration": hover.declaration })
                .to_string(),
        )
    }

    /// Where the name that starts at a byte is declared and used.
    pub fn references(&self, byte: usize) -> Option<String> {
        let places = editor::references(&self.analysis()?, byte);
        Some(
            places
                .into_iter()
                .map(|place| json!(self.units.place(place)))
                .collect::<Value>()
                .to_string(),
        )
    }

    pub fn completions(&self, offset: usize) -> Option<String> {
        let all = editor::completions(&self.analysis()?, self.units.byte(offset));
        let all: Value = all
            .into_iter()
            .map(|each| json!({ "label": each.word, "detail": each.summary }))
            .collect();
        Some(all.to_string())
    }

    /// `None` if there is a syntax error.
    pub fn formatted(&self) -> Option<String> {
        let text = self.source.as_ref().ok()?.text();
        let done = softy2c::format(&self.file, text.as_bytes(), &self.options).ok()?;
        String::from_utf8(done.bytes).ok().filter(|_| !done.has_errors)
    }

    /// The text after every correction that is certain.
    pub fn fixed(&self) -> Option<String> {
        let text = self.source.as_ref().ok()?.text();
        String::from_utf8(softy2c::fix(&self.file, text.as_bytes(), &self.options).ok()?.bytes).ok()
    }

    /// The lines on which a breakpoint can stop the program; `None` if it has errors.
    pub fn step_lines(&self) -> Option<String> {
        Some(json!(Machine::stepping(&self.analysis()?, &self.options)?.step_lines()).to_string())
    }

    fn analysis(&self) -> Option<Analysis<'_>> {
        Some(softy2c::analyse(self.source.as_ref().ok()?, self.options.language))
    }

    fn options_for(&self, kind: &str) -> Options {
        let mut options = self.options.clone();
        options.c_kind = if kind == "plain" { CKind::Plain } else { CKind::Exact };
        options
    }
}
