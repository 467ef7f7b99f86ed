//! Code actions: each suggested edit as a quick fix, and all the certain ones at once.

use super::Answer;
use super::document::Analysed;
use gen_lsp_types::{self as lsp, CodeActionKind};
use softy2c::Locale;
use softy2c::editor::{self, Problem};
use std::ops::Range;

pub const KINDS: [CodeActionKind; 2] = [CodeActionKind::QuickFix, CodeActionKind::SourceFixAll];

impl Analysed<'_> {
    pub fn code_actions(
        &self,
        params: lsp::CodeActionParams,
    ) -> Answer<Option<Vec<lsp::CodeActionResponse>>> {
        let only = params.context.only.unwrap_or_else(|| vec![CodeActionKind::QuickFix]);
        let lines = params.range.start.line..=params.range.end.line;
        let is_here = |problem: &&Problem| {
            let range = self.range(&problem.place);
            range.start.line <= *lines.end() && range.end.line >= *lines.start()
        };
        let mut actions = Vec::new();
        if only.contains(&CodeActionKind::QuickFix) {
            for problem in self.document.problems(&self.analysis).iter().filter(is_here) {
                let candidates = std::iter::once(&problem.edits).chain(&problem.alternatives);
                let candidates = candidates.filter(|edits| !edits.is_empty());
                actions.extend(candidates.map(|edits| self.quick_fix(problem, edits)));
            }
        }
        if only.contains(&CodeActionKind::Source) || only.contains(&CodeActionKind::SourceFixAll) {
            actions.extend(self.fix_all());
        }
        Ok(Some(actions.into_iter().map(Into::into).collect()))
    }

    fn quick_fix(
        &self,
        problem: &editor::Problem,
        edits: &[(Range<usize>, String)],
    ) -> lsp::CodeAction {
        let help = problem.help.clone().unwrap_or_default();
        let title = match edits {
            // Competing edits may insert the same symbol, so only the whole line tells them apart.
            [(place, text)] if !problem.alternatives.is_empty() => {
                let before = self.text[..place.start].rsplit('\n').next().unwrap_or_default();
                let after = self.text[place.end..].split('\n').next().unwrap_or_default();
                format!("{}: {}", problem.code, [before, text, after].concat().trim())
            }
            [(_, text)] if !text.trim().is_empty() && !text.trim().contains('\n') => {
                let colon = if help.ends_with('?') { "" } else { ":" };
                format!("{help}{colon} {}", text.trim())
            }
            _ => format!("{}: {help}", problem.code),
        };
        lsp::CodeAction {
            title,
            kind: Some(CodeActionKind::QuickFix),
            diagnostics: Some(vec![self.diagnostic(problem)]),
            is_preferred: Some(problem.is_certain),
            edit: Some(self.edit(edits.iter().map(|(place, text)| (place, text)))),
            ..Default::default()
        }
    }

    /// What `--fix` would do.
    fn fix_all(&self) -> Option<lsp::CodeAction> {
        let options = &self.document.options;
        let fixed = softy2c::fix(&self.document.name(), self.text.as_bytes(), options).ok()?;
        let text = String::from_utf8(fixed.bytes).ok().filter(|text| text != self.text)?;
        let title = match options.locale {
            Locale::Portuguese => "Aplicar todas as correções seguras",
            _ => "Apply every correction that is certain",
        };
        (!self.document.text.trim().is_empty()).then(|| lsp::CodeAction {
            title: title.into(),
            kind: Some(CodeActionKind::SourceFixAll),
            edit: Some(self.edit(std::iter::once((&(0..self.text.len()), &text)))),
            ..Default::default()
        })
    }
}
