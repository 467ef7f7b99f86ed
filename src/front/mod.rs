//! What the front ends share: one lexer, one syntax tree, the parts of a parser, and one checker.
//!
//! A language is a [`dialect::Dialect`]: its words, its grammar and the rules that are its own.

pub mod ast;
pub mod check;
pub mod dialect;
pub mod foreign;
pub mod lex;
pub mod parse;
pub mod token;
