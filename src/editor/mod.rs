//! What an editor asks of an `Analysis`, for the language server and the
//! playground alike. All of it works in a program with errors. Offsets and places count bytes of
//! `Source::text`.

mod declarations;
mod hints;
mod problems;
mod rename;
mod view;

pub use declarations::{Declaration, Role, declarations};
pub use hints::{Completion, Hover, completions, enclosing_call, hover};
pub use problems::{Problem, problems};
#[cfg(test)]
pub(crate) use rename::Refusal;
pub use rename::{references, rename};
pub use view::{brackets, colours, view};
