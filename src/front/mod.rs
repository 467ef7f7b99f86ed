//! What the front ends share: one lexer, one syntax tree, the parts of a parser, and one checker.

pub mod ast;
pub mod check;
pub mod hints;
pub mod lex;
pub mod lexicon;
pub mod parse;
pub mod token;

/// A language: its words, its grammar and the rules that are its own.
pub struct Dialect {
    pub lexicon: lexicon::Lexicon,
    pub grammar: parse::Grammar,
    pub rules: &'static dyn check::Rules,
}

impl Dialect {
    /// What ends a statement, if anything does.
    pub fn terminator(&self) -> &'static str {
        match self.grammar.statement_end {
            parse::StatementEnd::Terminator => self.lexicon.spell(token::Kind::Terminator),
            parse::StatementEnd::Line | parse::StatementEnd::Nothing => "",
        }
    }
}
