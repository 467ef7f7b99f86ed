//! The C back end: `outline` orders the file, then each item is lowered to a tree, named and
//! printed in turn, and `frame` adds what the printed program turned out to need.

mod frame;
mod lower;
mod names;
mod outline;
mod print;
mod reserved;
mod runtime;
mod tree;
mod unread;

pub use runtime::Runtime;

use crate::Options;
use crate::ir::Program;
use crate::passes::Notes;
use crate::source::{Line, Source};
use crate::workers::Workers;
use lower::{Lowerer, Needs};
use names::Names;
use print::Page;
use tree::Kind;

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
    workers: Workers,
    notes: &mut Notes,
) -> CFile {
    let outline = outline::outline(&mut program, workers);
    let bodies = program.take_bodies();
    let mut names = Names::new(&program, notes);
    let mut page = Page::default();
    page.text.reserve(source.text().len() * 3 / 2);
    page.debug = options.debug.then(|| (format!("\"{}\"", print::escaped(source.file_name())), 0));
    let (checks, has_float_arithmetic) = (options.checks, outline.has_float_arithmetic);
    let mut lowerer = Lowerer {
        program: &program,
        source,
        checks,
        has_float_arithmetic,
        function: None,
        needs: Needs::default(),
    };

    workers.pipe(lowerer.file(&outline, bodies).flatten(), |stmt| {
        if let Kind::Function(function) = &mut stmt.kind {
            let unread = names.settle(&program, function, notes);
            unread::mark(function, &unread);
        }
        page.print(stmt, &names);
    });
    let (head, runtime) = frame::frame(&page, &lowerer.needs, source, options);
    CFile { head, program: page.text, origins: page.origins, runtime }
}
