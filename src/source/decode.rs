//! Bytes to text: detects the encoding, refuses what is not a program, and unifies line ends.

use super::Source;
use super::encoding::{ByteOrder, Encoding};
use crate::locale::{Locale, Phrase};

/// Why a file cannot be a program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SourceError {
    /// It holds nothing but white space.
    Empty,
    /// It is larger than [`Source::MAX_BYTES`].
    TooLarge,
    /// It is a PDF document.
    Pdf,
    /// It is a word processor's document.
    Document,
    /// It is not text.
    Binary,
}

impl SourceError {
    /// One sentence that names the cause.
    pub fn message(self, path: &str, locale: Locale) -> String {
        let phrase = match self {
            SourceError::Empty => Phrase(
                "`{0}` is empty; was it saved in the editor?",
                "`{0}` está vazio; ele foi salvo no editor?",
            ),
            SourceError::TooLarge => Phrase(
                "`{0}` is too large: the limit is 64 MiB",
                "`{0}` é grande demais: o limite é 64 MiB",
            ),
            SourceError::Pdf => Phrase(
                "`{0}` is a PDF document; copy the program into a plain text file",
                "`{0}` é um documento PDF; copie o programa para um arquivo de texto simples",
            ),
            SourceError::Document => Phrase(
                "`{0}` is a Word or other office document; save the program as plain text",
                "`{0}` é um documento do Word ou similar; salve o programa como texto simples",
            ),
            SourceError::Binary => Phrase(
                "`{0}` is a binary file, not the text of a program",
                "`{0}` é um arquivo binário, não o texto de um programa",
            ),
        };
        phrase.fill(locale, "", &[super::printable(path)])
    }
}

/// A file's encoding, the length of its byte-order mark, and its text with the line ends it has.
pub fn as_written(
    bytes: &[u8],
) -> Result<(Encoding, usize, std::borrow::Cow<'_, str>), SourceError> {
    if bytes.len() > Source::MAX_BYTES {
        return Err(SourceError::TooLarge);
    }
    if let Some(error) = foreign_format(bytes) {
        return Err(error);
    }
    let (encoding, mark) = Encoding::from_mark(bytes).unwrap_or_else(|| (unmarked(bytes), 0));
    let body = &bytes[mark..];
    let decoded = |encoding: Encoding| Some((encoding, mark, encoding.decode(body)?));
    let as_legacy = || (encoding == Encoding::Utf8).then(|| decoded(Encoding::Windows1252))?;
    decoded(encoding).or_else(as_legacy).ok_or(SourceError::Binary)
}

pub fn text(bytes: &[u8]) -> Result<String, SourceError> {
    let (_, _, decoded) = as_written(bytes)?;
    // DOS editors end a file with Ctrl-Z.
    let text = decoded.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    if looks_binary(text) {
        return Err(SourceError::Binary);
    }
    if text.trim().is_empty() {
        return Err(SourceError::Empty);
    }
    Ok(if text.contains('\r') {
        text.replace("\r\n", "\n").replace('\r', "\n")
    } else {
        text.into()
    })
}

fn foreign_format(bytes: &[u8]) -> Option<SourceError> {
    let holds = |part: &[u8]| bytes.windows(part.len()).any(|window| window == part);
    if bytes.starts_with(b"%PDF-") {
        Some(SourceError::Pdf)
    } else if bytes.starts_with(b"\xd0\xcf\x11\xe0") || bytes.starts_with(b"{\\rtf") {
        Some(SourceError::Document)
    } else if bytes.starts_with(b"PK\x03\x04") {
        let is_office = holds(b"word/") || holds(b"[Content_Types]") || holds(b"opendocument");
        Some(if is_office { SourceError::Document } else { SourceError::Binary })
    } else {
        None
    }
}

/// Programs are largely ASCII, so UTF-16 without a mark has its zero bytes on one side.
fn unmarked(bytes: &[u8]) -> Encoding {
    if !bytes.contains(&0) {
        return Encoding::Utf8;
    }
    let zeros = |side: usize| bytes.iter().skip(side).step_by(2).filter(|&&b| b == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    if even.max(odd) * 16 < bytes.len() {
        Encoding::Utf8
    } else if odd > even {
        Encoding::Utf16(ByteOrder::LittleEndian)
    } else {
        Encoding::Utf16(ByteOrder::BigEndian)
    }
}

fn looks_binary(text: &str) -> bool {
    // Counting each short chunk in one byte lets the processor take many characters at once.
    let is_control = |&b: &u8| (b < b' ') & !(b'\t'..=b'\r').contains(&b) & (b != 0x1b);
    let count = |chunk: &[u8]| chunk.iter().map(|b| u8::from(is_control(b))).sum::<u8>();
    let controls: usize = text.as_bytes().chunks(128).map(|chunk| usize::from(count(chunk))).sum();
    text.contains('\0') || (controls > 3 && controls * 20 > text.len())
}
