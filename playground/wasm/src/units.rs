//! The library counts bytes of UTF-8, and JavaScript units of UTF-16.

use std::ops::Range;

/// The UTF-16 offset of each byte offset, up to and including the text's end.
pub struct Units(Vec<usize>);

impl Units {
    pub fn of(text: &str) -> Units {
        // The library's text starts after the byte-order marks.
        let body = text.trim_start_matches('\u{feff}');
        let mut unit = text[..text.len() - body.len()].chars().count();
        let mut table = Vec::with_capacity(body.len() + 1);
        for c in body.chars() {
            table.extend(std::iter::repeat_n(unit, c.len_utf8()));
            unit += c.len_utf16();
        }
        table.push(unit);
        Units(table)
    }

    pub fn place(&self, bytes: Range<usize>) -> [usize; 2] {
        [bytes.start, bytes.end].map(|byte| self.0[byte.min(self.0.len() - 1)])
    }

    pub fn byte(&self, unit: usize) -> usize {
        self.0.partition_point(|&each| each < unit)
    }
}
