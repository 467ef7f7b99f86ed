//! Translates Softy, Portugol, Grace, HI, Cida and TCNPL into C99 that a student can read.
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

mod analysis;
mod c;
mod diagnostics;

pub mod editor;
mod effects;
pub mod exercises;
mod explain;
mod fault;
mod fix;
mod format;
mod front;
mod ir;
mod lang;
mod language;
mod lint;
mod locale;
mod machine;
mod options;
mod passes;
mod source;
mod stack;
#[cfg(test)]
#[path = "../tests/internal/mod.rs"]
mod tests;
mod trace;
mod translate;

pub use analysis::{Analysis, Name, analyse};
pub use c::runtime_header;
pub use diagnostics::{code_list, lesson};
pub use fault::explain_fault;
pub use fix::{Rewritten, fix};
pub use format::format;
pub use language::Language;
pub use locale::Locale;
pub use machine::{Call, Event, Happening, Machine, Step, Time, Variable};
pub use options::{CKind, Checks, Color, MessageFormat, Options, RuntimeMode, Stage};
pub use source::{Source, SourceError};
pub use trace::desk_check;
pub use translate::{Outcome, translate};
