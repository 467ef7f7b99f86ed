//! The names that C, C++, their headers and our runtime own.
//!
//! `.ci/reserved_names.py` adds to the three lists from the headers of glibc, musl, macOS and
//! MinGW-w64, read as C99, C23 and C++. A test compiles against every name in the headers at hand.

use rustc_hash::FxHashMap;
use std::sync::LazyLock;

/// What a name is wanted for. Each is denied the names that those before it are.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Scope {
    /// Denied the keywords, macros and types, and the standard library's functions.
    Block,
    /// A global, which is also denied whatever else a header declares.
    File,
    /// Also denied the macros that take arguments, such as Microsoft's `max`.
    Function,
}

static DENIED_FROM: LazyLock<FxHashMap<&str, Scope>> = LazyLock::new(|| {
    let lists = [
        (include_str!("reserved/functions.txt"), Scope::Function),
        (include_str!("reserved/file_scope.txt"), Scope::File),
        (include_str!("reserved/everywhere.txt"), Scope::Block),
    ];
    lists
        .into_iter()
        .flat_map(|(list, scope)| list.split_ascii_whitespace().map(move |name| (name, scope)))
        .collect()
});

pub fn is_reserved(name: &str, scope: Scope) -> bool {
    has_reserved_prefix(name) || DENIED_FROM.get(name).is_some_and(|&first| first <= scope)
}

/// C keeps names like `_Bool` and `__x` for itself, and ours start with `sy_`.
fn has_reserved_prefix(name: &str) -> bool {
    matches!(name.as_bytes(), [b'_', b'_' | b'A'..=b'Z', ..])
        || name.starts_with("sy_")
        || name.starts_with("SY_")
}
