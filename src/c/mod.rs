//! The C back end: `outline` orders the file, then each item is lowered to a tree, named and
//! printed, and `frame` adds what the printed program turned out to need.

mod frame;
mod items;
mod lower;
mod names;
mod outline;
mod print;
mod reserved;
mod runtime;
mod tree;
mod unread;

pub use lower::type_word as type_name;
pub use runtime::runtime_header;

use crate::ir::Program;
use crate::options::Options;
use crate::passes::Notes;
use crate::source::{Line, Source};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Reading,
    /// Nobody has to read it, so it may hold whatever changes no result.
    Building,
}

/// A C file in three parts.
pub struct CFile {
    pub head: String,
    pub program: String,
    /// For each line of `program`, the source line that it stands for.
    pub origins: Vec<Option<Line>>,
    pub runtime: String,
}

impl CFile {
    pub fn into_text(mut self) -> String {
        self.program.insert_str(0, &self.head);
        self.program + &self.runtime
    }
}

pub fn generate(
    mut program: Program,
    source: &Source,
    options: &Options,
    purpose: Purpose,
    notes: &mut Notes,
) -> CFile {
    let outline = outline::outline(&mut program);
    let (page, needs) = items::print(program, &outline, source, options, purpose, notes);
    let (head, runtime) = frame::frame(&page, &needs, source, options);
    CFile { head, program: page.text, origins: page.origins, runtime }
}
