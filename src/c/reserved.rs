//! The names that C, its headers and our runtime own.
//!
//! `reserved/everywhere.txt` holds the keywords, the macros and types of every header that a
//! generated file can include, and the standard library's functions. `reserved/file_scope.txt`
//! holds the functions of the system headers that only the runtime includes, after the program; a
//! local may take one of those. Both cover glibc and MinGW-w64, and a test compiles against every
//! name in the headers at hand. Each is sorted, and is searched in place.

const EVERYWHERE: &str = include_str!("reserved/everywhere.txt");
const FILE_SCOPE: &str = include_str!("reserved/file_scope.txt");

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    File,
    Block,
}

pub fn is_reserved(name: &str, scope: Scope) -> bool {
    has_reserved_prefix(name)
        || is_listed(EVERYWHERE, name)
        || (scope == Scope::File && is_listed(FILE_SCOPE, name))
}

/// C keeps names like `_Bool` and `__x` for itself, and ours start with `sy_`.
fn has_reserved_prefix(name: &str) -> bool {
    matches!(name.as_bytes(), [b'_', b'_' | b'A'..=b'Z', ..])
        || name.starts_with("sy_")
        || name.starts_with("SY_")
}

/// Binary search in sorted words.
fn is_listed(mut list: &str, name: &str) -> bool {
    while !list.is_empty() {
        let start = list[..list.len() / 2].rfind([' ', '\n']).map_or(0, |gap| gap + 1);
        let end = list[start..].find([' ', '\n']).map_or(list.len(), |length| start + length);
        list = match name.cmp(&list[start..end]) {
            std::cmp::Ordering::Equal => return true,
            std::cmp::Ordering::Less => &list[..start.saturating_sub(1)],
            std::cmp::Ordering::Greater => list.get(end + 1..).unwrap_or(""),
        };
    }
    false
}
