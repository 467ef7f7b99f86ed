//! Edits a file's own bytes, so that its encoding, byte-order mark and line ends stay.

use super::{SourceError, Span, decode};

/// `edits` are in order and apart, and their spans are in the decoded text.
pub(crate) fn rewritten<'a>(
    bytes: &[u8],
    edits: impl IntoIterator<Item = (Span, &'a str)>,
) -> Result<Vec<u8>, SourceError> {
    let (encoding, mark, written) = decode::as_written(bytes)?;
    let line_end = match written.find(['\r', '\n']).map(|at| &written.as_bytes()[at..]) {
        Some([b'\r', b'\n', ..]) => "\r\n",
        Some([b'\r', ..]) => "\r",
        _ => "\n",
    };
    let mut rest = written.trim_start_matches('\u{feff}');
    let (mut text, mut position) = (written[..written.len() - rest.len()].to_owned(), 0);
    for (span, replacement) in edits {
        text += take(&mut rest, span.start - position);
        take(&mut rest, span.end - span.start);
        text += &replacement.replace('\n', line_end);
        position = span.end;
    }
    text += rest;
    Ok([&bytes[..mark], &encoding.encode(&text)].concat())
}

/// The start of `rest` that decodes to `count` bytes, in which CR LF is one.
fn take<'a>(rest: &mut &'a str, count: u32) -> &'a str {
    let step = |at: usize, _| at + 1 + usize::from(rest.as_bytes()[at..].starts_with(b"\r\n"));
    let (taken, later) = rest.split_at((0..count).fold(0, step));
    *rest = later;
    taken
}
