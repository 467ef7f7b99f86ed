//! Edits that leave the blanks as people write them, and never run two tokens into one.

use super::{Builder, is_word};
use crate::diagnostics::Edit;
use crate::front::token::{Kind, Token};
use crate::source::Span;

impl Builder<'_> {
    /// What goes between two tokens.
    pub(super) fn gap(&self, left: &str, right: &str) -> &'static str {
        let lexicon = &self.analysis.dialect.lexicon;
        let keyword = lexicon.keywords.iter().find(|keyword| keyword.0 == left).map(|it| it.1);
        let takes_brackets = (is_word(left) || left == "]")
            && matches!(keyword, None | Some(Kind::Print | Kind::Read | Kind::Length));
        let is_tight = matches!(left, "(" | "[" | "!")
            || matches!(right, ")" | "]" | "," | ";" | "." | "++" | "--")
            || (matches!(right, "(" | "[") && takes_brackets)
            || (matches!(right, ":" | "#") && left != ":");
        if is_tight { "" } else { " " }
    }

    /// Puts `text` in the place of `span`, which is some tokens, or a point beside one.
    pub(super) fn edit(&self, span: Span, text: &str) -> Edit {
        let (source, tokens) = (self.analysis.source, self.tokens);
        let is_beside = |gap: Span| source.slice(gap).chars().all(|c| c == ' ' || c == '\t');
        let left = tokens[..tokens.partition_point(|token| token.span.end <= span.start)].last();
        let left = left.filter(|left| is_beside(left.span.after().to(span.before())));
        let right = tokens.get(tokens.partition_point(|token| token.span.start < span.end));
        let right = right.filter(|right| is_beside(span.after().to(right.span.before())));
        let start = left.map_or(span, |left| left.span.after());
        let end = right.map_or(span, |right| right.span.before());
        let [left, right] = [left, right].map(|side: Option<&Token>| side.map(|it| self.text(it)));
        if text.is_empty() {
            let gap = left.zip(right).map_or("", |(left, right)| self.gap(left, right));
            return Edit { span: start.to(end), replacement: gap.into() };
        }
        let (first, last) =
            (text.split(' ').next().unwrap_or(text), text.rsplit(' ').next().unwrap_or(text));
        let mut edit = Edit { span, replacement: text.into() };
        if let Some(gap) = left.map(|left| self.gap(left, first))
            && gap.is_empty() != (start.start == span.start)
        {
            edit.span.start = start.start;
            edit.replacement.insert_str(0, gap);
        }
        if let Some(gap) = right.map(|right| self.gap(last, right))
            && gap.is_empty() != (end.end == span.end)
        {
            edit.span.end = end.end;
            edit.replacement.push_str(gap);
        }
        edit
    }
}
