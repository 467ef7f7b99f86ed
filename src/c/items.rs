//! Prints the items of the file. Globals, prototypes, functions and comments keep their order.

use super::lower::{Lowerer, Needs, push_declaration};
use super::names::{FileNames, Names};
use super::print::{Printed, escaped};
use super::tree::{Function, Kind, Stmt};
use super::unread;
use crate::ir::{self, Block, Item, Placement, StmtKind};
use crate::passes::{Notes, Reason};
use crate::source::Span;

pub fn print(mut lowerer: Lowerer, mut bodies: Vec<Block>, names: &FileNames) -> (Printed, Needs) {
    let Lowerer { program, outline, source, options, .. } = lowerer;
    let debugged = options.debug.then(|| format!("\"{}\"", escaped(source.file_name())));
    let mut printed = Printed::new(debugged.as_deref(), source.text().len() * 3 / 2);
    printed.spellings = lowerer.notes.are_kept().then(Default::default);
    outline.prototypes.iter().for_each(|&id| {
        lowerer.notes.add(Reason::Prototype, program[id].span, &[program.function_name(id)])
    });
    let prototype = |&id| at(&lowerer, lowerer.prototype(id), program[id].span);
    let definition = |id| Some(lowerer.struct_definition(id)?.on(lowerer.line(program[id].span)));
    let mut pending: Vec<Stmt> = program.function_ids().filter_map(definition).collect();
    pending.extend(outline.prototypes.iter().map(prototype));
    pending.push(Kind::Blank.on(0));
    let mut previous = None;
    for (position, item) in outline.items.iter().enumerate() {
        if starts_paragraph(&outline.items, position) {
            pending.push(Kind::Blank.on(0));
        }
        match item {
            Item::Statement(ir::Stmt { kind: StmtKind::Declare { var, value, .. }, span }) => {
                for declaration in lowerer.global(*var, value.as_ref(), *span) {
                    let is_same_source = previous.replace(*span) == Some(*span);
                    push_declaration(&mut pending, declaration, is_same_source);
                }
            }
            Item::Statement(ir::Stmt { kind: StmtKind::Trivia(trivia), span }) => {
                pending.push(lowerer.trivia(*trivia, *span).on(lowerer.line(*span)))
            }
            Item::Statement(_) => {}
            &Item::Signature(id, span) => pending.push(at(&lowerer, lowerer.prototype(id), span)),
            &Item::Function(id) => {
                let function = lowerer.definition(id, &std::mem::take(&mut bodies[id.index()]));
                pending.push(at(&lowerer, function, program[id].span));
                pending
                    .drain(..)
                    .for_each(|stmt| print_one(stmt, names, &mut printed, lowerer.notes));
            }
        }
    }
    while pending.pop_if(|last| matches!(last.kind, Kind::Blank)).is_some() {}
    pending.into_iter().for_each(|stmt| print_one(stmt, names, &mut printed, lowerer.notes));
    (printed, lowerer.needs)
}

fn at(lowerer: &Lowerer, function: Function, span: Span) -> Stmt {
    Kind::Function(Box::new(function)).on(lowerer.line(span))
}

fn print_one(mut stmt: Stmt, file_names: &FileNames, printed: &mut Printed, notes: &mut Notes) {
    let mut names = Names::new(file_names);
    if let Kind::Function(function) = &mut stmt.kind {
        names.settle(function, notes);
        let unread = names.unread();
        unread.iter().for_each(|&var| notes.add(Reason::MarkedUsed, file_names.span_of(var), &[]));
        unread::mark(function, &unread);
    }
    printed.print(&stmt, &names);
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
