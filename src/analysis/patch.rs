//! Applies edits to a text, and says where its places end up.

use crate::diagnostics::Edit;
use crate::source::{Source, Span};

/// Edits that are in order and apart.
pub struct Patch<'a> {
    edits: Vec<&'a Edit>,
    /// Where each one's replacement starts in the new text.
    starts: Vec<u32>,
}

impl<'a> Patch<'a> {
    pub fn new(edits: impl Iterator<Item = &'a Edit>) -> Option<Patch<'a>> {
        let mut edits: Vec<&Edit> = edits.collect();
        edits.sort_by_key(|edit| edit.span);
        let (mut starts, mut old_end, mut new_end) = (Vec::new(), 0, 0);
        for edit in &edits {
            let start = new_end + edit.span.start.checked_sub(old_end)?;
            starts.push(start);
            (old_end, new_end) = (edit.span.end, start + edit.replacement.len() as u32);
        }
        Some(Patch { edits, starts })
    }

    pub fn applied(&self, source: &Source) -> Source {
        let (mut text, mut position) = (String::with_capacity(source.text().len()), 0);
        for edit in &self.edits {
            text.extend([&source.text()[position..edit.span.start as usize], &edit.replacement]);
            position = edit.span.end as usize;
        }
        Source::from_text(source.path(), text + &source.text()[position..])
    }

    /// The edits of the original text that do all this, and then the `later` ones, which are of the
    /// new text. `None` if one of those is partly in a replacement and partly outside.
    pub fn followed_by<'e>(&self, later: impl Iterator<Item = &'e Edit>) -> Option<Vec<Edit>> {
        let mut composed: Vec<Edit> = self.edits.iter().copied().cloned().collect();
        for Edit { span, replacement } in Patch::new(later)?.edits.into_iter().rev() {
            let mut own = self.replacements().enumerate();
            if let Some((at, outer)) = own.clone().find(|(_, it)| it.to(*span) == *it) {
                let inside = (span.start - outer.start) as usize..(span.end - outer.start) as usize;
                composed[at].replacement.replace_range(inside, replacement);
            } else if own.any(|(_, it)| it.start < span.end && span.start < it.end) {
                return None;
            } else {
                let span = self.moved_back(*span);
                composed.push(Edit { span, replacement: replacement.clone() });
            }
        }
        composed.sort_by_key(|edit| edit.span);
        Some(composed)
    }

    /// Where each replacement is in the new text.
    pub fn replacements(&self) -> impl Iterator<Item = Span> + Clone {
        let placed = self.edits.iter().zip(&self.starts);
        placed.map(|(edit, &start)| Span { start, end: start + edit.replacement.len() as u32 })
    }

    /// Where a place of the new text was. What is in a replacement was at the end of its edit.
    pub fn moved_back(&self, span: Span) -> Span {
        let back = |offset: u32| {
            let earlier = self.starts.partition_point(|&start| start < offset);
            earlier.checked_sub(1).map_or(offset, |last| {
                let edit = self.edits[last];
                let end = self.starts[last] + edit.replacement.len() as u32;
                edit.span.end + offset.saturating_sub(end)
            })
        };
        Span { start: back(span.start), end: back(span.end) }
    }

    pub fn moved(&self, span: Span) -> Span {
        let moved = |offset: u32| {
            let earlier = self.edits.partition_point(|edit| edit.span.start < offset);
            earlier.checked_sub(1).map_or(offset, |last| {
                let edit = self.edits[last];
                let end = self.starts[last] + edit.replacement.len() as u32;
                end + offset.saturating_sub(edit.span.end)
            })
        };
        Span { start: moved(span.start), end: moved(span.end) }
    }
}
