//! The names that C, its headers and our runtime own.
//!
//! `reserved/everywhere.txt` holds the keywords, the macros and types of every header that a
//! generated file can include, and the standard library's functions. `reserved/file_scope.txt`
//! holds the functions of the system headers that only the runtime includes, after the program; a
//! local may take one of those. Both cover glibc and MinGW-w64, and a test compiles against every
//! name in the headers at hand.

use rustc_hash::FxHashSet;
use std::sync::LazyLock;

type Words = LazyLock<FxHashSet<&'static str>>;

static EVERYWHERE: Words =
    LazyLock::new(|| include_str!("reserved/everywhere.txt").split_ascii_whitespace().collect());
static FILE_SCOPE: Words =
    LazyLock::new(|| include_str!("reserved/file_scope.txt").split_ascii_whitespace().collect());

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    File,
    Block,
}

pub fn is_reserved(name: &str, scope: Scope) -> bool {
    has_reserved_prefix(name)
        || EVERYWHERE.contains(name)
        || (scope == Scope::File && FILE_SCOPE.contains(name))
}

/// C keeps names like `_Bool` and `__x` for itself, and ours start with `sy_`.
fn has_reserved_prefix(name: &str) -> bool {
    matches!(name.as_bytes(), [b'_', b'_' | b'A'..=b'Z', ..])
        || name.starts_with("sy_")
        || name.starts_with("SY_")
}
