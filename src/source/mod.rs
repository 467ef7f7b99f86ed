//! A program's text, decoded and with `\n` line ends, and positions in it.

mod decode;
pub(crate) mod encoding;
mod rewrite;
mod symbols;

pub use decode::SourceError;
pub(crate) use decode::{as_written, text as decoded};
pub(crate) use rewrite::rewritten;
pub(crate) use symbols::{Symbol, Symbols};

/// A range of bytes in [`Source::text`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// Offsets fit: decoding at most triples a file of [`Source::MAX_BYTES`].
    pub fn new(start: usize, end: usize) -> Span {
        Span { start: start as u32, end: end as u32 }
    }

    /// The smallest span that covers both.
    pub fn to(self, other: Span) -> Span {
        Span { start: self.start.min(other.start), end: self.end.max(other.end) }
    }

    pub fn before(self) -> Span {
        Span { start: self.start, end: self.start }
    }

    pub fn after(self) -> Span {
        Span { start: self.end, end: self.end }
    }

    pub fn touches(self, next: Span) -> bool {
        self.end == next.start
    }

    pub fn range(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// A line number, counted from 1.
pub(crate) type Line = u32;

const BLOCK_BYTES: usize = 32;

/// A decoded source file.
#[derive(Debug)]
pub struct Source {
    path: String,
    text: String,
    line_starts: Vec<u32>,
    /// The line of the first byte in each block of the text, where a search for a line starts.
    block_lines: Vec<Line>,
}

impl Source {
    /// The size of the largest file that is accepted.
    pub const MAX_BYTES: usize = 64 << 20;

    /// Decodes UTF-8, UTF-16 or Windows-1252. Diagnostics show `path`; the C shows its last part.
    pub fn decode(path: &str, bytes: &[u8]) -> Result<Source, SourceError> {
        Ok(Source::from_text(path, decode::text(bytes)?))
    }

    /// For text that has `\n` line ends already.
    pub(crate) fn from_text(path: &str, text: String) -> Source {
        let line_ends = memchr::memchr_iter(b'\n', text.as_bytes()).map(|at| at as u32 + 1);
        let line_starts: Vec<u32> = std::iter::once(0).chain(line_ends).collect();
        let mut block_lines = Vec::with_capacity(text.len() / BLOCK_BYTES + 1);
        for (line, end) in (1..).zip(line_starts[1..].iter().chain([&(text.len() as u32 + 1)])) {
            block_lines.resize((*end as usize).div_ceil(BLOCK_BYTES), line);
        }
        Source { path: path.to_owned(), text, line_starts, block_lines }
    }

    pub(crate) fn path(&self) -> &str {
        &self.path
    }

    pub(crate) fn file_name(&self) -> &str {
        self.path.rsplit(std::path::is_separator).next().unwrap_or(&self.path)
    }

    /// The text in UTF-8, with `\n` line ends and no byte-order mark.
    pub fn text(&self) -> &str {
        &self.text
    }

    pub(crate) fn slice(&self, span: Span) -> &str {
        &self.text[span.range()]
    }

    pub(crate) fn line(&self, offset: u32) -> Line {
        let block = (offset as usize / BLOCK_BYTES).min(self.block_lines.len() - 1);
        let first = self.block_lines[block];
        let later = self.line_starts[first as usize..].iter().take_while(|&&start| start <= offset);
        first + later.count() as Line
    }

    /// The lines that hold something; a final line end does not start another.
    pub(crate) fn line_count(&self) -> Line {
        self.line_starts.len() as Line - Line::from(self.text.ends_with('\n'))
    }

    /// A line without its line end.
    pub(crate) fn line_span(&self, line: Line) -> Span {
        let next = self.line_starts.get(line as usize);
        let end = next.map_or(self.text.len() as u32, |next| next - 1);
        Span { start: self.line_starts[line as usize - 1], end }
    }

    pub(crate) fn line_around(&self, offset: u32) -> Span {
        self.line_span(self.line(offset))
    }

    /// The last byte of a block that was never closed, for one, may be inside a character.
    pub(crate) fn character_start(&self, offset: u32) -> u32 {
        (0..=offset).rfind(|&at| self.text.is_char_boundary(at as usize)).unwrap_or(0)
    }

    /// Line and column, from 1; the column counts characters.
    pub(crate) fn position(&self, offset: u32) -> (Line, usize) {
        let line = self.line(offset);
        let before = Span { start: self.line_span(line).start, end: self.character_start(offset) };
        (line, self.slice(before).chars().count() + 1)
    }

    /// `replacement` for `span`, with a blank on each side where a word would touch its neighbour.
    pub(crate) fn spaced(&self, span: Span, replacement: &str) -> String {
        let (before, after) = (&self.text[..span.start as usize], &self.text[span.end as usize..]);
        let is_word = replacement.contains(char::is_alphabetic);
        let gap = |is_apart: bool| if is_word && !is_apart { " " } else { "" };
        let is_apart_before = before.ends_with(|c: char| c.is_whitespace() || "([".contains(c));
        [gap(is_apart_before), replacement, gap(after.starts_with(char::is_whitespace))].concat()
    }

    /// The blanks that open the line of `offset`.
    pub(crate) fn margin(&self, offset: u32) -> &str {
        let line = self.slice(self.line_around(offset));
        &line[..line.len() - line.trim_start().len()]
    }

    /// The width of the blanks that open the line of `offset`.
    pub(crate) fn indentation(&self, offset: u32) -> usize {
        let blanks = self.margin(offset).chars();
        blanks.fold(0, |width, c| if c == '\t' { width / 4 * 4 + 4 } else { width + 1 })
    }
}

/// Characters that would move the cursor or reorder text if they were shown as they are.
pub(crate) fn is_disruptive(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{200e}' | '\u{200f}')
}

/// `text` with each disruptive character, other than a tab, replaced by a visible one.
pub(crate) fn printable(text: &str) -> String {
    if text.bytes().all(|byte| (b' '..=b'~').contains(&byte)) {
        return text.to_owned();
    }
    text.chars().map(|c| if c != '\t' && is_disruptive(c) { '\u{fffd}' } else { c }).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_offset_is_on_the_line_that_counting_gives() {
        let text: String = (0..100).map(|length| "x".repeat(length * 7 % 71) + "\n").collect();
        for text in [&text[..], &text[..BLOCK_BYTES], &text[..text.len() - 1]] {
            let source = Source::decode("lines", text.as_bytes()).unwrap();
            for offset in 0..=text.len() {
                let counted = text[..offset].matches('\n').count() + 1;
                assert_eq!(source.line(offset as u32) as usize, counted, "at {offset}");
            }
        }
    }
}
