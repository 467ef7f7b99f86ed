//! Recognises beginners' mistakes, and says what to write instead.
//!
//! The lexer, the parser and the checker know only correct programs. Where one of them meets
//! something else, it asks a function here, which reports the mistake and often says where to go
//! on. No hint ever changes the meaning of a correct program.

pub mod bodies;
pub mod braces;
mod characters;
mod comments;
pub mod context;
pub mod declarations;
pub mod foreign_calls;
pub mod foreign_statements;
pub mod foreign_syntax;
pub mod foreign_words;
pub mod formats;
pub mod keywords;
pub mod languages;
mod names;
mod operands;
pub mod operators;
pub mod punctuation;
mod quotes;
pub mod rewrites;
pub mod statements;
mod types;
pub mod typos;
