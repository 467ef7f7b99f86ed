//! Tests that need the library's private parts, such as the IR. `src/lib.rs` includes them.

mod descriptors;
mod differential;
mod wording;
