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
