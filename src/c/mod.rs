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
use crate::ir::{Item, Placement, Program, Stmt, StmtKind};
use crate::passes::Notes;
use crate::source::{Line, Source};
use lower::{Lowerer, Needs, push_declaration};
use names::Names;
use print::Page;
use tree::{Function, Kind};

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
    notes: &mut Notes,
) -> CFile {
    let outline = outline::outline(&mut program);
    // Each body is dropped as soon as it is printed, which keeps the peak of memory low.
    let mut bodies: Vec<_> =
        program.functions.iter_mut().map(|function| std::mem::take(&mut function.body)).collect();
    let mut names = Names::new(&program, notes);
    let mut page = Page::default();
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

    let mut pending: Vec<tree::Stmt> = Vec::new();
    let mut flush = |page: &mut Page, pending: &mut Vec<tree::Stmt>| {
        for mut stmt in pending.drain(..) {
            if let Kind::Function(function) = &mut stmt.kind {
                let unread = names.settle(&program, function, notes);
                unread::mark(function, &unread);
            }
            page.print(&stmt, &names);
        }
    };
    let as_statement = |function: Function, line| Kind::Function(Box::new(function)).on(line);
    pending.extend(
        outline
            .prototypes
            .iter()
            .map(|&id| as_statement(lowerer.prototype(id), lowerer.line(program[id].span))),
    );
    pending.push(Kind::Blank.on(0));
    let mut previous = None;
    for (at, item) in outline.items.iter().enumerate() {
        if starts_paragraph(&outline.items, at) {
            pending.push(Kind::Blank.on(0));
        }
        match item {
            Item::Statement(Stmt { kind: StmtKind::Declare { var, value, .. }, span }) => {
                for declaration in lowerer.global(*var, value.as_ref(), *span) {
                    push_declaration(
                        &mut pending,
                        declaration,
                        previous.replace(*span) == Some(*span),
                    );
                }
            }
            Item::Statement(Stmt { kind: StmtKind::Trivia(trivia), span }) => {
                pending.push(lowerer.trivia(*trivia, *span).on(lowerer.line(*span)))
            }
            Item::Statement(_) => {}
            &Item::Signature(id, span) => {
                pending.push(as_statement(lowerer.prototype(id), lowerer.line(span)))
            }
            &Item::Function(id) => {
                let function = lowerer.definition(
                    id,
                    &std::mem::take(&mut bodies[id.index()]),
                    &outline.unused,
                );
                pending.push(as_statement(function, lowerer.line(program[id].span)));
                flush(&mut page, &mut pending);
            }
        }
    }
    while pending.pop_if(|last| matches!(last.kind, Kind::Blank)).is_some() {}
    flush(&mut page, &mut pending);
    let (head, runtime) = frame::frame(&page, &lowerer.needs, source, options);
    CFile { head, program: page.text, origins: page.origins, runtime }
}

/// A function stands apart, with the comments that are written against it.
fn starts_paragraph(items: &[Item], at: usize) -> bool {
    if at == 0
        || items[at].is_comment(Placement::Trailing)
        || items[at - 1].is_comment(Placement::OwnLine)
    {
        return false;
    }
    let before = items[..at].iter().rfind(|item| !item.is_comment(Placement::Trailing));
    let after = items[at..].iter().find(|item| !item.is_comment(Placement::OwnLine));
    [before, after].into_iter().any(|item| matches!(item, Some(Item::Function(_))))
}
