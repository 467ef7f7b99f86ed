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

pub use diagnostics::{MessageFormat, code_list, lesson};
pub use lang::Language;
pub use locale::Locale;
pub use options::{Checks, Color, Options, RuntimeMode, Stage};
pub use source::{Source, SourceError};

use diagnostics::Diagnostics;
use passes::Notes;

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
/// cannot overflow the caller's.
pub fn translate(source: &Source, stage: Stage, options: &Options) -> Outcome {
    /// Address space only: pages are committed as they are touched.
    const STACK_BYTES: usize = 256 << 20;
    let work = || {
        let mut diagnostics = Diagnostics::default();
        let output = run(source, stage, options, &mut diagnostics);
        Outcome { output, report: diagnostics::render(&mut diagnostics, source, options) }
    };
    std::thread::scope(|scope| {
        match std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work) {
            Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
            Err(_) => work(),
        }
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
    let mut program = front::read(source, dialect, lexed, diagnostics)?;
    let mut notes = match stage {
        _ if !diagnostics.has_no_errors() => return None,
        Stage::Check => return Some(String::new()),
        Stage::Ir => return Some(explain::list_ir(&program, source)),
        Stage::Explain | Stage::Html => Notes::kept(),
        _ => Notes::discarded(),
    };
    passes::run(&mut program, source, options.checks, &mut notes);
    let file = c::generate(program, source, options, &mut notes);
    Some(match stage {
        Stage::Explain => explain::terminal(source, &file, notes, options),
        Stage::Html => explain::html(source, &file, notes, options),
        _ => file.into_text(),
    })
}
