//! The four encodings that a student's editor may have saved a file in.

use std::borrow::Cow;
use yore::code_pages::CP1252;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    Utf16(ByteOrder),
    Windows1252,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ByteOrder {
    LittleEndian,
    BigEndian,
}

impl ByteOrder {
    /// The code units of UTF-16. An odd byte at the end is left out.
    pub fn units(self, bytes: &[u8]) -> impl Iterator<Item = u16> {
        bytes.chunks_exact(2).map(move |pair| match self {
            ByteOrder::LittleEndian => u16::from_le_bytes([pair[0], pair[1]]),
            ByteOrder::BigEndian => u16::from_be_bytes([pair[0], pair[1]]),
        })
    }

    fn bytes(self, unit: u16) -> [u8; 2] {
        match self {
            ByteOrder::LittleEndian => unit.to_le_bytes(),
            ByteOrder::BigEndian => unit.to_be_bytes(),
        }
    }
}

impl Encoding {
    /// The encoding that a byte-order mark names, and the mark's length.
    pub fn from_mark(bytes: &[u8]) -> Option<(Encoding, usize)> {
        match bytes {
            [0xEF, 0xBB, 0xBF, ..] => Some((Encoding::Utf8, 3)),
            [0xFF, 0xFE, ..] => Some((Encoding::Utf16(ByteOrder::LittleEndian), 2)),
            [0xFE, 0xFF, ..] => Some((Encoding::Utf16(ByteOrder::BigEndian), 2)),
            _ => None,
        }
    }

    /// `None` if the bytes are malformed, which in Windows-1252 none are.
    pub fn decode(self, bytes: &[u8]) -> Option<Cow<'_, str>> {
        match self {
            Encoding::Utf8 => std::str::from_utf8(bytes).ok().map(Cow::Borrowed),
            Encoding::Utf16(_) if bytes.len() % 2 == 1 => None,
            Encoding::Utf16(order) => {
                char::decode_utf16(order.units(bytes)).collect::<Result<_, _>>().ok()
            }
            Encoding::Windows1252 => Some(CP1252.decode(bytes)),
        }
    }

    pub fn encode(self, text: &str) -> Cow<'_, [u8]> {
        match self {
            Encoding::Utf8 => text.as_bytes().into(),
            Encoding::Utf16(order) => {
                text.encode_utf16().flat_map(|unit| order.bytes(unit)).collect()
            }
            Encoding::Windows1252 => CP1252.encode_lossy(text, b'?'),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Encoding::Windows1252;

    #[test]
    fn every_byte_of_windows_1252_is_read_as_browsers_do_and_written_back() {
        let bytes: Vec<u8> = (0..=255).collect();
        let text = Windows1252.decode(&bytes).unwrap();
        assert_eq!(text, encoding_rs::WINDOWS_1252.decode_without_bom_handling(&bytes).0);
        assert_eq!(Windows1252.encode(&text), bytes);
    }
}
