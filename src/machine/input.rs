//! The program's input, and numbers in text, by the C runtime's rules.

use super::code::bits;
use super::letters::{code_point, letters};
use crate::fault::{Fault, Kind};
use crate::ir::{Scalar, Words};
use crate::locale::Locale;
use crate::source::encoding::{ByteOrder, Encoding};

#[derive(Default)]
enum Decoding {
    /// The first bytes, which may yet be a byte-order mark.
    #[default]
    Unknown,
    Bytes,
    /// The byte order, and the bytes of a letter that has not all come yet.
    Utf16(ByteOrder, Vec<u8>),
}

#[derive(Default)]
pub struct Input {
    bytes: Vec<u8>,
    next: usize,
    /// How much of an unfinished word or line has been searched for its end.
    searched: usize,
    decoding: Decoding,
    has_ended: bool,
    /// The first bytes of an accented letter, where only those have been read as characters.
    begun: Vec<u8>,
}

/// Why a read gave nothing.
pub enum Unread {
    Waiting,
    Fault(Fault),
}

impl From<Fault> for Unread {
    fn from(fault: Fault) -> Unread {
        Unread::Fault(fault)
    }
}

fn is_blank(byte: &u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}

fn expected(scalar: Scalar, words: Words, locale: Locale) -> String {
    match scalar {
        Scalar::Int | Scalar::Long => Kind::AnInteger,
        Scalar::Float => Kind::ANumber,
        Scalar::Char => Kind::ACharacter,
        Scalar::Bool => Kind::EitherWord,
        Scalar::Text => Kind::AWord,
    }
    .phrase()
    .fill(locale, "", &[words.of(true), words.of(false)])
}

/// Gives how many bytes it used. As in the C, either half of a pair takes the next unit as its other.
fn decode_utf16(order: ByteOrder, bytes: &[u8], out: &mut Vec<u8>) -> usize {
    let mut units = order.units(bytes).map(u32::from);
    let mut used = 0;
    while let Some(unit) = units.next() {
        let paired = || char::from_u32(0x10000 + unit % 1024 * 1024 + units.next()? % 1024);
        let Some(letter) = char::from_u32(unit).or_else(paired) else { break };
        out.extend(letter.encode_utf8(&mut [0; 4]).bytes());
        used += 2 * letter.len_utf16();
    }
    used
}

impl Input {
    pub fn give(&mut self, more: &[u8]) {
        self.bytes.drain(..std::mem::take(&mut self.next));
        if let Decoding::Utf16(order, unread) = &mut self.decoding {
            unread.extend(more);
            let used = decode_utf16(*order, unread, &mut self.bytes);
            unread.drain(..used);
            return;
        }
        self.bytes.extend(more);
        let is_cut_mark =
            [&b"\xEF\xBB"[..], b"\xFF", b"\xFE"].iter().any(|mark| mark.starts_with(&self.bytes));
        if matches!(self.decoding, Decoding::Unknown) && !is_cut_mark {
            let (encoding, mark) = Encoding::from_mark(&self.bytes).unwrap_or((Encoding::Utf8, 0));
            let first = std::mem::take(&mut self.bytes);
            self.decoding = match encoding {
                Encoding::Utf16(order) => Decoding::Utf16(order, Vec::new()),
                _ => Decoding::Bytes,
            };
            self.give(&first[mark..]);
        }
    }

    pub fn end(&mut self) {
        self.has_ended = true;
    }

    pub fn waiting(&self) -> usize {
        self.bytes.len() - self.next
    }

    fn require_more(&self, expected: impl FnOnce() -> String) -> Result<(), Unread> {
        match (self.waiting(), self.has_ended) {
            (0, true) => Err(Kind::InputEnded.with([&expected()]).into()),
            (0, false) => Err(Unread::Waiting),
            (_, false) if matches!(self.decoding, Decoding::Unknown) => Err(Unread::Waiting),
            _ => Ok(()),
        }
    }

    fn until(&mut self, is_end: impl Fn(&u8) -> bool) -> Result<Vec<u8>, Unread> {
        let rest = &self.bytes[self.next..];
        let found = rest[self.searched..].iter().position(is_end).map(|at| self.searched + at);
        self.searched = rest.len();
        let length = found.or(self.has_ended.then_some(rest.len())).ok_or(Unread::Waiting)?;
        (self.next, self.searched) = (self.next + length, 0);
        Ok(rest[..length].iter().copied().filter(|&byte| byte != 0).collect())
    }

    pub fn line(&mut self, locale: Locale) -> Result<Vec<u8>, Unread> {
        self.require_more(|| Kind::ALine.phrase().text(locale).into())?;
        let mut line = self.until(|&byte| byte == b'\n')?;
        if self.waiting() > 0 {
            self.next += 1;
            line.pop_if(|byte| *byte == b'\r');
        }
        Ok(line)
    }

    /// The next word; for a character, its first byte.
    pub fn word(
        &mut self,
        scalar: Scalar,
        words: Words,
        locale: Locale,
    ) -> Result<Vec<u8>, Unread> {
        self.next +=
            self.bytes[self.next..].iter().take_while(|&byte| is_blank(byte) || *byte == 0).count();
        self.require_more(|| expected(scalar, words, locale))?;
        if scalar != Scalar::Char {
            return self.until(is_blank);
        }
        let byte = self.bytes[self.next];
        self.begun.truncate(if byte & 0xC0 == 0x80 { 2 } else { 0 });
        if byte > 0x7F {
            self.begun.push(byte);
        }
        self.next += 1;
        Ok(vec![byte])
    }

    /// The value that `text` stands for, in a register.
    pub fn parse(
        &self,
        text: &[u8],
        scalar: Scalar,
        words: Words,
        locale: Locale,
    ) -> Result<i64, Fault> {
        let word = trimmed(text);
        let unsigned = word.strip_prefix(b"-").or(word.strip_prefix(b"+")).unwrap_or(word);
        let (whole, rest) = digits(unsigned);
        let cut = || String::from_utf8_lossy(&word[..word.len().min(60)]);
        let value = match scalar {
            Scalar::Char => Some(text[0].into()),
            Scalar::Bool => [false, true]
                .iter()
                .position(|&value| word.eq_ignore_ascii_case(words.of(value).as_bytes()))
                .map(|value| value as i64),
            Scalar::Float
                if matches!(rest, [b',', after @ ..] if digits(after) == (3, &[]))
                    && (1..=3).contains(&whole)
                    && unsigned[0] != b'0' =>
            {
                return Err(Kind::Comma.with([&cut()]));
            }
            Scalar::Float => {
                let has_bare_mark =
                    matches!(rest, [b'.' | b',', after @ ..] if digits(after).0 == 0);
                String::from_utf8_lossy(word)
                    .replacen(',', ".", 1)
                    .parse()
                    .ok()
                    .filter(|_| whole > 0 && !has_bare_mark)
                    .map(bits)
            }
            _ if whole == 0 || !rest.is_empty() => None,
            _ => {
                let (smallest, largest) = crate::ir::Type::Scalar(scalar).limits();
                let value = String::from_utf8_lossy(word)
                    .parse()
                    .ok()
                    .filter(|value| (smallest..=largest).contains(value));
                Some(value.ok_or_else(|| Kind::Range.with([&smallest, &largest, &cut()]))?)
            }
        };
        value.ok_or_else(|| Kind::Word.with([&expected(scalar, words, locale), &self.shown(word)]))
    }

    /// The value that a whole line stands for.
    pub fn parse_line(
        &self,
        line: &[u8],
        scalar: Scalar,
        words: Words,
        locale: Locale,
    ) -> Result<i64, Fault> {
        let word = trimmed(line);
        match scalar {
            Scalar::Char => letters(line).next().map(code_point).ok_or(Kind::EmptyLine.with([])),
            _ if word.iter().any(|byte| b" \t".contains(byte)) => {
                Err(Kind::TwoValues.with([&String::from_utf8_lossy(word)]))
            }
            Scalar::Float => self.parse_real(word, locale),
            _ => self.parse(word, scalar, words, locale),
        }
    }

    /// A float, whose point needs a digit on one side only.
    pub fn parse_real(&self, text: &[u8], locale: Locale) -> Result<i64, Fault> {
        let word = trimmed(text);
        match String::from_utf8_lossy(word).parse() {
            Ok(number) if word.iter().all(|byte| b"0123456789+-.eE".contains(byte)) => {
                Ok(bits(number))
            }
            _ => self.parse(word, Scalar::Float, Words::TrueFalse, locale),
        }
    }

    /// The start of a bad word, with no accented letter cut in two.
    fn shown(&self, text: &[u8]) -> String {
        let is_inside = |at: usize| text.get(at).is_some_and(|byte| byte & 0xC0 == 0x80);
        let length = (1..=text.len().min(60)).rfind(|&at| !is_inside(at)).unwrap_or(0);
        let (begun, dots) = (
            if is_inside(0) { &self.begun[..] } else { &[] },
            if text.len() > 60 { "..." } else { "" },
        );
        String::from_utf8_lossy(&[begun, &text[..length], dots.as_bytes()].concat()).into()
    }
}

/// How many digits open `text`, and what follows them.
fn digits(text: &[u8]) -> (usize, &[u8]) {
    let count = text.iter().take_while(|byte| byte.is_ascii_digit()).count();
    (count, &text[count..])
}

fn trimmed(text: &[u8]) -> &[u8] {
    let start = text.iter().position(|byte| !is_blank(byte)).unwrap_or(text.len());
    &text[start..text.iter().rposition(|byte| !is_blank(byte)).map_or(start, |last| last + 1)]
}
