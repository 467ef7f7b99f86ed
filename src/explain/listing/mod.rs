//! `--emit tokens`, `ast` and `ir`: one line for each thing, after its line and column.

mod ast;
mod ir;

pub use ast::list_ast;
pub use ir::list_ir;

use crate::front::token::{Kind, Token};
use crate::source::{Line, Source, Span, printable};
use std::fmt::Write;

struct Listing<'a> {
    source: &'a Source,
    text: String,
    depth: usize,
    /// The latest position, so that columns on one huge line are not counted from its start.
    latest: (Line, u32, usize),
}

impl<'a> Listing<'a> {
    fn new(source: &'a Source) -> Listing<'a> {
        Listing { source, text: String::new(), depth: 0, latest: (1, 0, 1) }
    }

    fn line(&mut self, span: Span, entry: &str) {
        let (line, offset) = (self.source.line(span.start), span.start);
        let count = |start, end| self.source.slice(Span { start, end }).chars().count();
        let column = match self.latest {
            (same, from, column) if same == line && from <= offset => column + count(from, offset),
            (same, from, column) if same == line => column - count(offset, from),
            _ => self.source.position(offset).1,
        };
        self.latest = (line, offset, column);
        let _ = writeln!(
            self.text,
            "{:<8}{:indentation$}{}",
            format!("{line}:{column} "),
            "",
            printable(entry),
            indentation = self.depth * 2
        );
    }

    /// A line, and under it whatever `children` lists.
    fn node(&mut self, span: Span, entry: &str, children: impl FnOnce(&mut Self)) {
        self.line(span, entry);
        self.depth += 1;
        children(self);
        self.depth -= 1;
    }
}

pub fn list_tokens(tokens: &[Token], source: &Source) -> String {
    let mut listing = Listing::new(source);
    for token in tokens {
        let written = source.slice(token.span);
        let class = match token.kind {
            Kind::Name => "name",
            Kind::Int => "integer",
            Kind::Float => "float",
            Kind::Char => "character",
            Kind::Text => "string",
            Kind::End => "end",
            _ if written.ends_with(char::is_alphabetic) => "keyword",
            _ => "symbol",
        };
        listing.line(token.span, format!("{class:<11}{written}").trim_end());
    }
    listing.text
}
