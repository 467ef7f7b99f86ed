//! Reads messages. `lsp-server`'s own reader stops for good at a malformed one, and allocates
//! whatever length a header claims.

use lsp_server::{ErrorCode, Message};
use serde_json::{Value, json};
use std::io::{self, BufRead, Read, Write};

const LONGEST_HEADER: u64 = 1024;

/// What was sent is no message.
pub struct Malformed {
    id: Value,
    code: ErrorCode,
    reason: String,
}

impl Malformed {
    pub fn write(&self, output: &mut impl Write) -> io::Result<()> {
        let error = json!({ "code": self.code as i32, "message": self.reason });
        let text = json!({ "jsonrpc": "2.0", "id": self.id, "error": error }).to_string();
        write!(output, "Content-Length: {}\r\n\r\n{text}", text.len())?;
        output.flush()
    }
}

/// `None` at the end of the input.
pub fn read(input: &mut impl BufRead) -> Option<Result<Message, Malformed>> {
    let mut length = None;
    loop {
        let mut line = Vec::new();
        input.take(LONGEST_HEADER).read_until(b'\n', &mut line).ok().filter(|&count| count > 0)?;
        let line = String::from_utf8_lossy(&line).to_ascii_lowercase();
        // After a body of the wrong length, the next header may start in the middle of a line.
        match line.rsplit_once("content-length:") {
            Some((_, digits)) => length = digits.trim().parse::<u64>().ok(),
            None if line.trim().is_empty() => break,
            None => {}
        }
    }
    let mut body = Vec::new();
    input.take(length.unwrap_or(0)).read_to_end(&mut body).ok()?;
    replace_lone_surrogates(&mut body);
    let malformed =
        |id, code, reason: &dyn ToString| Malformed { id, code, reason: reason.to_string() };
    let value: Value = match serde_json::from_slice(&body) {
        Ok(value) => value,
        Err(error) => return Some(Err(malformed(Value::Null, ErrorCode::ParseError, &error))),
    };
    let id = Some(value["id"].clone()).filter(|id| id.is_number() || id.is_string());
    Some(match (serde_json::from_value(value), id) {
        (Ok(Message::Notification(_)), Some(id)) => {
            Err(malformed(id, ErrorCode::InvalidRequest, &"id"))
        }
        (Ok(message), _) => Ok(message),
        (Err(error), id) => {
            Err(malformed(id.unwrap_or_default(), ErrorCode::InvalidRequest, &error))
        }
    })
}

/// An editor's text may hold half a surrogate pair, which JSON can escape but a `String` cannot
/// hold. U+FFFD is as wide, so every position stays.
fn replace_lone_surrogates(json: &mut [u8]) {
    let unit = |json: &[u8], at: usize| {
        let digits = json.get(at..at + 6)?.strip_prefix(b"\\u")?;
        u16::from_str_radix(str::from_utf8(digits).ok()?, 16).ok()
    };
    let mut at = 0;
    while at < json.len() {
        match (unit(json, at), unit(json, at + 6)) {
            (Some(0xd800..=0xdbff), Some(0xdc00..=0xdfff)) => at += 12,
            (Some(0xd800..=0xdfff), _) => json[at..at + 6].copy_from_slice(b"\\ufffd"),
            _ if json[at] == b'\\' => at += 2,
            _ => at += 1,
        }
    }
}
