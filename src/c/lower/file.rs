//! The top level of the file.

use super::Lowerer;
use super::declaration::push_declaration;
use crate::c::outline::Outline;
use crate::c::tree::{Function, Kind, Stmt};
use crate::ir::{self, Block, Item, Placement, StmtKind};
use crate::source::Span;

impl Lowerer<'_> {
    /// The file's statements, up to one function at a time. Each of `bodies` is dropped as soon as
    /// it is lowered, which keeps the peak of memory low.
    pub fn file(
        &mut self,
        outline: &Outline,
        mut bodies: Vec<Block>,
    ) -> impl Iterator<Item = Vec<Stmt>> {
        let prototype = |&id| self.top_level(self.prototype(id), self.program[id].span);
        let mut pending: Vec<Stmt> = outline.prototypes.iter().map(prototype).collect();
        pending.push(Kind::Blank.on(0));
        let (mut items, mut previous) = (outline.items.iter().enumerate(), None);
        std::iter::from_fn(move || {
            for (at, item) in items.by_ref() {
                if starts_paragraph(&outline.items, at) {
                    pending.push(Kind::Blank.on(0));
                }
                match item {
                    Item::Statement(ir::Stmt {
                        kind: StmtKind::Declare { var, value, .. },
                        span,
                    }) => {
                        for declaration in self.global(*var, value.as_ref(), *span) {
                            let is_same_source = previous.replace(*span) == Some(*span);
                            push_declaration(&mut pending, declaration, is_same_source);
                        }
                    }
                    Item::Statement(ir::Stmt { kind: StmtKind::Trivia(trivia), span }) => {
                        pending.push(self.trivia(*trivia, *span).on(self.line(*span)))
                    }
                    Item::Statement(_) => {}
                    &Item::Signature(id, span) => {
                        pending.push(self.top_level(self.prototype(id), span))
                    }
                    &Item::Function(id) => {
                        let body = std::mem::take(&mut bodies[id.index()]);
                        let function = self.definition(id, &body, &outline.unused);
                        pending.push(self.top_level(function, self.program[id].span));
                        return Some(std::mem::take(&mut pending));
                    }
                }
            }
            while pending.pop_if(|last| matches!(last.kind, Kind::Blank)).is_some() {}
            Some(std::mem::take(&mut pending)).filter(|rest| !rest.is_empty())
        })
    }

    fn top_level(&self, function: Function, span: Span) -> Stmt {
        Kind::Function(Box::new(function)).on(self.line(span))
    }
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
