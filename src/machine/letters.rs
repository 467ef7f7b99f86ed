//! Text that is counted in letters. Bytes that are no UTF-8 count as they do in the C.

/// Each letter's bytes.
pub fn letters(mut text: &[u8]) -> impl Iterator<Item = &[u8]> {
    std::iter::from_fn(move || {
        let (first, rest) = text.split_first()?;
        let later =
            rest.iter().take(3).take_while(|&byte| first & 0xC0 == 0xC0 && byte & 0xC0 == 0x80);
        let (letter, rest) = text.split_at(1 + later.count());
        text = rest;
        Some(letter)
    })
}

pub fn code_point(letter: &[u8]) -> i64 {
    let first = if letter.len() == 1 { letter[0] } else { letter[0] % (128 >> letter.len()) };
    letter[1..].iter().fold(first.into(), |code, byte| code * 64 + i64::from(byte % 64))
}

/// The empty character has no bytes.
pub fn encoded(code: i64) -> Vec<u8> {
    let later = [0x7F, 0x7FF, 0xFFFF].into_iter().filter(|&largest| code > largest).count();
    let first = [0, 0xC0, 0xE0, 0xF0][later] + (code >> (6 * later));
    let rest = (0..later).rev().map(|at| 0x80 + (code >> (6 * at)) % 64);
    std::iter::once(first).chain(rest).map(|byte| byte as u8).filter(|&byte| byte != 0).collect()
}

/// What is left after `count` letters.
pub fn skip(text: &[u8], count: i64) -> &[u8] {
    &text[letters(text).take(count.max(0) as usize).map(<[u8]>::len).sum()..]
}

/// `first` is `a` to make capitals, and `A` to make small letters.
pub fn with_case(text: &[u8], first: u8) -> Vec<u8> {
    let changed = |(at, &byte): (usize, &u8)| {
        let has_partner = match at.checked_sub(1).map(|before| text[before]) {
            Some(0xC3) => matches!(byte.wrapping_sub(first + 0x3F), 0..=22 | 24..=30),
            _ => byte.wrapping_sub(first) < 26,
        };
        if has_partner { byte ^ 0x20 } else { byte }
    };
    text.iter().enumerate().map(changed).collect()
}

/// `None` if the result would pass `cap` bytes.
pub fn replaced(mut text: &[u8], old: &[u8], new: &[u8], cap: usize) -> Option<Vec<u8>> {
    let mut result = Vec::new();
    while let Some(letter) = letters(text).next().filter(|_| result.len() <= cap) {
        let is_found = text.starts_with(old);
        result.extend(if is_found { new } else { &[] });
        let kept = if is_found && !old.is_empty() { &[] } else { letter };
        result.extend(kept);
        text = &text[if kept.is_empty() { old.len() } else { kept.len() }..];
    }
    result.extend(if old.is_empty() { new } else { &[] });
    (result.len() <= cap).then_some(result)
}
