//! Translates Softy, Grace, HI, Cida and TCNPL into C99 that a student can read.
//!
//! The library does no I/O: bytes go in, and text comes out.
//!
//! ```
//! use softy2c::{Options, Source, Stage, translate};
//!
//! let source = Source::decode("hi.sy", br#"fun int main() { print("hi"); }"#).unwrap();
//! let outcome = translate(&source, Stage::C, &Options::default());
//! assert!(outcome.output.unwrap().contains(r#"printf("hi");"#));
//! ```

#![warn(missing_docs)]

mod c;
mod diagnostics;
#[cfg(test)]
mod differential;
mod explain;
mod front;
mod ir;
mod lang;
mod locale;
mod options;
mod passes;
mod source;
mod workers;

pub use diagnostics::{MessageFormat, code_list, lesson};
pub use lang::Language;
pub use locale::Locale;
pub use options::{Checks, Color, Options, RuntimeMode, Stage};
pub use source::{Source, SourceError};

use diagnostics::Diagnostics;
use passes::Notes;
use workers::Workers;

/// What came of one source file.
#[derive(Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// The text of the requested stage; `None` if the program has errors.
    pub output: Option<String>,
    /// Errors and warnings, in the requested format; empty if there are none.
    pub report: String,
}

/// Takes `source` as far as `stage`.
///
/// The work is done on a thread with a large stack, so the deepest program that is accepted
/// cannot overflow the caller's. A large file is shared among up to four threads.
pub fn translate(source: &Source, stage: Stage, options: &Options) -> Outcome {
    translate_with(Workers::for_source(source), source, stage, options)
}

fn translate_with(workers: Workers, source: &Source, stage: Stage, options: &Options) -> Outcome {
    workers::on_large_stack(|| {
        let mut diagnostics = Diagnostics::default();
        let output = run(source, stage, options, workers, &mut diagnostics);
        Outcome { output, report: diagnostics::render(&mut diagnostics, source, options) }
    })
}

/// The whole runtime as the header `softy_runtime.h`, with its messages in `locale`.
pub fn runtime_header(locale: Locale) -> String {
    c::Runtime::new(locale).header()
}

fn run(
    source: &Source,
    stage: Stage,
    options: &Options,
    workers: Workers,
    diagnostics: &mut Diagnostics,
) -> Option<String> {
    let dialect = options.language.dialect();
    let lexed = front::lex::lex(source, dialect, diagnostics);
    if stage == Stage::Tokens {
        return diagnostics.has_no_errors().then(|| explain::list_tokens(&lexed, source));
    }
    if stage == Stage::Ast {
        let module = front::parse::module(source, dialect, lexed, diagnostics)?;
        return diagnostics
            .has_no_errors()
            .then(|| explain::list_ast(&module, source, &dialect.lexicon));
    }
    let mut program = front::read(source, dialect, lexed, workers, diagnostics)?;
    let mut notes = match stage {
        _ if !diagnostics.has_no_errors() => return None,
        Stage::Check => return Some(String::new()),
        Stage::Ir => return Some(explain::list_ir(&program, source)),
        Stage::Explain | Stage::Html => Notes::kept(),
        _ => Notes::discarded(),
    };
    passes::run(&mut program, source, options.checks, workers, &mut notes);
    let purpose = if stage == Stage::Built { c::Purpose::Building } else { c::Purpose::Reading };
    let file = c::generate(program, source, options, purpose, workers, &mut notes);
    Some(match stage {
        Stage::Explain => explain::terminal(source, &file, notes, options),
        Stage::Html => explain::html(source, &file, notes, options),
        _ => file.into_text(),
    })
}
