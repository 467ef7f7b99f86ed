//! All that is known of a source file. Every tool reads this one result.

use crate::diagnostics::Diagnostics;
use crate::front::ast::Module;
use crate::front::check::{Reference, Syntax};
use crate::front::token::{Comment, Token};
use crate::front::{Dialect, check, lex, parse};
use crate::ir::{Id, Program, Type};
use crate::language::Language;
use crate::source::Source;
use crate::stack::with_known_stack;
use std::ops::Range;

/// What [`analyse`] finds. A broken program has all of it but the means to translate it.
pub struct Analysis<'a> {
    pub(crate) source: &'a Source,
    pub(crate) dialect: &'static Dialect,
    pub(crate) tokens: Vec<Token>,
    pub(crate) comments: Vec<Comment>,
    pub(crate) tree: Module,
    pub(crate) references: Vec<Reference>,
    /// Every declaration with its type. It is the IR only if there is no error.
    pub(crate) program: Program,
    pub(crate) diagnostics: Diagnostics,
    /// Those that were known when there were only tokens, and when there was only a tree.
    pub(crate) of_tokens: Diagnostics,
    pub(crate) of_tree: Diagnostics,
}

/// A name in the source. Places are ranges of bytes in [`Source::text`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Name {
    /// Where it stands.
    pub place: Range<usize>,
    /// The name in its declaration.
    pub declaration: Range<usize>,
    /// A variable's type or a function's result, as the language writes it.
    pub ty: Option<String>,
}

/// Reads `source` as far as it can be read, whatever is wrong with it.
pub fn analyse(source: &Source, language: Language) -> Analysis<'_> {
    with_known_stack(|| {
        let dialect = crate::lang::dialect(language);
        let (lexicon, mut diagnostics) = (&dialect.lexicon, Diagnostics::default());
        let lexed = lex::lex(source, lexicon, &mut diagnostics);
        let of_tokens = diagnostics.clone();
        let tree = parse::module(source, lexicon, &dialect.grammar, &lexed, &mut diagnostics);
        let of_tree = diagnostics.clone();
        let lex::Lexed { tokens, comments, symbols } = lexed;
        let syntax = Syntax { source, lexicon, tokens: &tokens, module: &tree, symbols };
        let (program, references) = check::module(syntax, dialect.rules, &mut diagnostics);
        if diagnostics.has_no_errors() {
            crate::lint::run(&program, &tree, source, lexicon, &mut diagnostics);
        }
        let diagnostics = if tree.is_cut_short { of_tree.clone() } else { diagnostics };
        Analysis {
            source,
            dialect,
            tokens,
            comments,
            tree,
            references,
            program,
            diagnostics,
            of_tokens,
            of_tree,
        }
    })
}

impl Analysis<'_> {
    /// Whether the program is rejected.
    pub fn has_errors(&self) -> bool {
        !self.diagnostics.has_no_errors()
    }

    /// Every name that has a declaration, in source order.
    pub fn names(&self) -> impl Iterator<Item = Name> {
        self.references.iter().map(|reference| {
            let (declaration, ty) = match reference.target {
                Id::Var(var) => (self.program[var].span, self.program[var].ty),
                Id::Function(id) => (self.program[id].span, self.program[id].result),
            };
            Name {
                place: reference.span.range(),
                declaration: declaration.range(),
                ty: self.written_type(ty),
            }
        })
    }

    pub(crate) fn written_type(&self, ty: Type) -> Option<String> {
        check::written_type(ty, &self.dialect.lexicon, self.dialect.rules)
    }

    pub(crate) fn ir(&self) -> Option<&Program> {
        (!self.has_errors()).then_some(&self.program)
    }
}

impl Drop for Analysis<'_> {
    /// Taking a tree apart recurses too.
    fn drop(&mut self) {
        let trees = (std::mem::take(&mut self.tree), std::mem::take(&mut self.program));
        with_known_stack(|| drop(trees));
    }
}
