//! From the IR, as the passes leave it, to the C tree.
//!
//! The passes have settled what runs when, and where each variable lives. What is left is how C
//! spells it: an operator or a helper, a format, a cast, a form that draws no warning. `function`
//! also adds what C wants at a function's two ends, such as the stack check and a last `return`.

mod captures;
mod comparison;
mod declaration;
mod expression;
mod function;
mod library;
mod place;
mod plain;
mod statement;
mod text;

pub use captures::StructNames;
pub use declaration::{push_declaration, type_word};

use super::outline::Outline;
use super::tree::{Expr, Word};
use crate::ir::{FunctionId, Program, Target};
use crate::options::Options;
use crate::options::Purpose;
use crate::passes::{Notes, Reason};
use crate::source::{Line, Source, Span};

/// What the file's head must say about the code in it.
#[derive(Clone, Copy, Default)]
pub struct Needs {
    pub wrapping: bool,
    /// A float product is added to something, which clang would fuse and round only once.
    pub separate_rounding: bool,
    /// A function calls itself on every path, which C compilers warn of.
    pub endless_recursion: bool,
    /// Constants that gcc may combine as it simplifies, and then warn that they overflow.
    pub large_constants: bool,
    /// A `snprintf` joins strings that may not fit, which gcc warns of.
    pub cut_text: bool,
}

pub struct Lowerer<'a> {
    pub outline: &'a Outline,
    pub program: &'a Program,
    pub source: &'a Source,
    pub structs: &'a StructNames,
    pub options: &'a Options,
    pub notes: &'a mut Notes,
    pub purpose: Purpose,
    pub target: Target,
    pub function: Option<FunctionId>,
    pub needs: Needs,
}

impl Lowerer<'_> {
    pub fn line(&self, span: Span) -> Line {
        self.source.line(span.start)
    }

    fn note(&mut self, reason: Reason, span: Span) {
        self.notes.add(reason, span, &[]);
    }

    /// A helper that can fault. It is told the line, except in the plain C, which has no faults.
    fn checked(
        &self,
        helper: impl Into<Word>,
        arguments: impl Into<Vec<Expr>>,
        span: Span,
    ) -> Expr {
        let mut arguments = arguments.into();
        if self.target.checks_faults {
            arguments.push(Expr::number(self.line(span)));
        }
        Expr::call(helper, arguments)
    }
}
