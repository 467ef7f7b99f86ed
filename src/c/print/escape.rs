//! Keeps the author's text as text, inside C strings and comments.

use crate::source::{is_disruptive, printable};
use std::fmt::Write;

/// The inside of a C string with this value. Accented letters stay readable.
pub fn escaped(text: &str) -> String {
    let mut written = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '"' => written.push_str("\\\""),
            '\\' => written.push_str("\\\\"),
            '\n' => written.push_str("\\n"),
            '\t' => written.push_str("\\t"),
            '\r' => written.push_str("\\r"),
            '\x07' => written.push_str("\\a"),
            '\x08' => written.push_str("\\b"),
            '\x0b' => written.push_str("\\v"),
            '\x0c' => written.push_str("\\f"),
            // Two question marks could start a trigraph.
            '?' if written.ends_with('?') => written.push_str("\\?"),
            _ if is_disruptive(c) => {
                for byte in c.encode_utf8(&mut [0; 4]).bytes() {
                    let _ = write!(written, "\\{byte:03o}");
                }
            }
            _ => written.push(c),
        }
    }
    written
}

/// The text of a `//` comment. A final backslash, or its trigraph, would swallow the next line.
pub fn comment_text(text: &str) -> String {
    let text = printable(text.trim_end());
    if text.ends_with('\\') || text.ends_with("??/") { text + " //" } else { text }
}
