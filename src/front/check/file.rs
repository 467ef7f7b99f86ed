//! The top level of a file: what may stand there, and what must.

use super::{Allow, Checker};
use crate::diagnostics::catalog;
use crate::front::ast::{self, StatementKind};
use crate::ir::{FunctionId, Item, Stmt};
use crate::source::Span;
use std::collections::VecDeque;

/// What the items so far leave for those to come.
#[derive(Default)]
pub struct File {
    /// The functions still to come, where all were announced beforehand.
    announced: VecDeque<FunctionId>,
    last_item: Option<Span>,
    /// The entry point's item, and its name.
    entry_item: Option<(Span, Span)>,
    has_broken_item: bool,
    pub is_entry_called: bool,
}

impl Checker<'_> {
    /// Makes every top-level function known, for a language in which their order is free.
    pub fn announce_all(&mut self, items: &[&ast::Statement]) {
        for item in items {
            if let StatementKind::Function(function) = &item.kind {
                let id = self.announce(function);
                self.file.announced.push_back(id);
            }
        }
    }

    pub(in crate::front) fn items(&mut self, mut items: Vec<&ast::Statement>) {
        if self.allows(Allow::LateGlobals) {
            super::globals::put_globals_first(&mut items);
        }
        for item in &items {
            let names = match &item.kind {
                StatementKind::Function(function) => vec![function.name],
                StatementKind::Declare(_, variables) => {
                    variables.iter().map(|each| each.name).collect()
                }
                _ => continue,
            };
            for name in names {
                self.top_level.entry(name.symbol).or_insert(name.span);
            }
        }
        // Globals and trivia since the latest function.
        let mut pending = Vec::new();
        items.iter().for_each(|item| self.item(item, &mut pending));
        self.program.items.extend(pending.into_iter().map(Item::Statement));
        self.report_undefined();
        if self.file.has_broken_item {
            return;
        }
        if self.program.entry.is_none() {
            self.report_missing_entry();
        }
        if let Some((item, name)) = self.file.entry_item
            && self.policy.entry.must_be_last
            && Some(item) != self.file.last_item
        {
            self.report(catalog::EntryNotLast.at(name).related(self.file.last_item));
        }
    }

    fn item(&mut self, item: &ast::Statement, pending: &mut Vec<Stmt>) {
        match &item.kind {
            StatementKind::Trivia(_) => return self.statement(item, pending),
            StatementKind::Function(function) => {
                let id = self.file.announced.pop_front().unwrap_or_else(|| self.announce(function));
                self.function(function, id, pending);
                if self.program.entry == Some(id) {
                    self.file.entry_item = Some((item.mark, function.name.span));
                }
            }
            StatementKind::Invalid(blocks) => {
                self.file.has_broken_item = true;
                self.function_with_broken_head(item.span, blocks);
            }
            StatementKind::Declare(_, variables) if !self.allows(Allow::Globals) => {
                self.suspect_names.extend(variables.iter().map(|variable| variable.name.symbol));
                self.report(catalog::NoGlobals.at(item.mark));
            }
            StatementKind::Declare(..) => self.statement(item, pending),
            StatementKind::Include(_) => {}
            _ => {
                self.report(catalog::OutsideFunction.at(item.mark));
                self.note_names_in(item.span);
            }
        }
        self.file.last_item = Some(item.mark);
    }

    fn report_missing_entry(&mut self) {
        let wanted = &self.policy.entry;
        let is_named_so = |name: &str| {
            let entry = wanted.name.unwrap_or("main");
            name.eq_ignore_ascii_case(entry)
                || strsim::osa_distance(name, entry) == 1
                || matches!(name, "inicio" | "principal")
        };
        let near_miss =
            self.program.function_ids().find(|&id| is_named_so(self.program.function_name(id)));
        // A `main` that ended up inside another function has had its error.
        if near_miss.is_none_or(|id| !self.suspect_names.contains(&self.program[id].name)) {
            let near_miss = near_miss.map(|id| self.program[id].span);
            let mut mistake =
                catalog::MissingEntry { head: wanted.head }.at(Span::default()).related(near_miss);
            if let (Some(near), Some(name)) = (near_miss, wanted.name)
                && self.slice(near) != name
            {
                let is_certain = self.slice(near).eq_ignore_ascii_case(name);
                mistake = mistake.fix(near, name).certain_if(is_certain);
            }
            self.report(mistake);
        }
    }

    fn report_undefined(&mut self) {
        for id in self.program.function_ids() {
            let function = &self.program[id];
            if self.signatures[id.index()].is_defined || self.suspect_names.contains(&function.name)
            {
                continue;
            }
            let announced = function.span;
            for call in std::mem::take(&mut self.signatures[id.index()].early_calls) {
                self.report(
                    catalog::NeverDefined { name: self.slice(call) }.at(call).related(announced),
                );
            }
        }
        let signatures = &self.signatures;
        self.program.items.retain(
            |item| !matches!(item, Item::Signature(id, _) if !signatures[id.index()].is_defined),
        );
    }
}
