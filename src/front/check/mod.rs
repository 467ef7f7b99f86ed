//! Checks a syntax tree and builds the IR from it, in one walk.
//!
//! Scopes, calls, assignments and return paths work the same way in every language. What differs
//! is asked of its [`Rules`]. A mistake yields [`Type::Unknown`], which agrees with everything.

mod assignment;
mod call;
mod declaration;
mod expression;
mod file;
mod format;
mod function;
mod globals;
mod operator;
mod place;
mod rules;
mod scope;
mod statement;
mod warnings;

pub use format::{Piece, WIDEST};
pub use operator::same_type_binary;
pub use rules::{Allow, CountedHead, EntryPoint, FunctionEnd, Policy, Rules};
pub use scope::Reference;

use super::ast::Module;
use super::lexicon::Lexicon;
use super::token::{Kind, Token};
use crate::diagnostics::{Diagnostic, Diagnostics};
use crate::front::ast;
use crate::ir::{Expr, FunctionId, Program, Stmt, Type, VarId};
use crate::source::{Source, Span, Symbol, Symbols};
use rustc_hash::{FxHashMap, FxHashSet};

pub struct Checker<'a> {
    pub source: &'a Source,
    pub program: Program,
    pub lexicon: &'static Lexicon,
    /// The libraries that the program includes.
    pub includes: Vec<ast::Include>,
    pub(super) rules: &'static dyn Rules,
    pub(super) policy: &'static Policy,
    pub(super) tokens: &'a [Token],
    pub(super) diagnostics: &'a mut Diagnostics,
    references: Vec<Reference>,
    pub(super) scopes: scope::Scopes,
    signatures: Vec<function::Signature>,
    file: file::File,
    /// The function whose body is being checked.
    pub(super) current: function::Current,
    pub(super) suspect_names: FxHashSet<Symbol>,
    /// Where each top-level name is first declared, to explain a use that comes too early.
    pub(super) top_level: FxHashMap<Symbol, Span>,
    /// The statement's integer literals that should be floats, which are one mistake.
    pub(super) whole_literals: Option<Diagnostic>,
    /// About how tall the tallest operand so far of the current expression is.
    height: usize,
    usage: warnings::Usage,
}

/// A file as the lexer and the parser leave it.
pub struct Syntax<'a> {
    pub source: &'a Source,
    pub lexicon: &'static Lexicon,
    pub tokens: &'a [Token],
    pub module: &'a Module,
    pub symbols: Symbols,
}

/// Gives the IR, with holes where there are errors, and what each name refers to, in source order.
pub fn module(
    syntax: Syntax,
    rules: &'static dyn Rules,
    diagnostics: &mut Diagnostics,
) -> (Program, Vec<Reference>) {
    let (Syntax { source, lexicon, tokens, module, symbols }, policy) = (syntax, rules.policy());
    let mut checker = Checker {
        source,
        scopes: scope::Scopes::new(symbols.count()),
        program: Program {
            symbols,
            overflow: policy.overflow,
            alphabet: lexicon.alphabet,
            ..Program::default()
        },
        lexicon,
        rules,
        policy,
        tokens,
        diagnostics,
        includes: Vec::new(),
        references: Vec::new(),
        signatures: Vec::new(),
        file: file::File::default(),
        current: function::Current::default(),
        suspect_names: module.suspect_names.clone(),
        top_level: FxHashMap::default(),
        whole_literals: None,
        height: 0,
        usage: warnings::Usage::default(),
    };
    let items = module.top_level();
    rules.start(&mut checker, &items);
    checker.items(items);
    checker.report_whole_literals();
    rules.finish(&mut checker);
    checker.wrap_called_entry();
    checker.report_usage();
    let Checker { program, mut references, .. } = checker;
    references.sort_by_key(|reference| reference.span.start);
    references.dedup_by_key(|reference| reference.span);
    (program, references)
}

/// A type as a language writes it, if it can.
pub fn written_type(ty: Type, lexicon: &Lexicon, rules: &dyn Rules) -> Option<String> {
    let element = lexicon.spelling(Kind::Type(ty.scalar()?))?;
    Some(match ty {
        Type::Array(_, rank) => rules.array_name(element, rank),
        Type::List(_) => rules.array_name(element, 1),
        _ => element.to_owned(),
    })
}

impl<'a> Checker<'a> {
    pub fn report(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.report(diagnostic);
    }

    /// Reports a mistake, and gives the expression that stands in for it.
    pub fn reject(&mut self, mistake: Diagnostic) -> Expr {
        let span = mistake.span;
        self.report(mistake);
        Expr::invalid(span)
    }

    pub fn has_no_errors(&self) -> bool {
        self.diagnostics.has_no_errors()
    }

    pub fn slice(&self, span: Span) -> &'a str {
        self.source.slice(span)
    }

    pub fn allows(&self, allowance: Allow) -> bool {
        self.policy.allows.contains(&allowance)
    }

    /// The type of sizes, indices and counters.
    pub fn whole_number(&self) -> Type {
        self.lexicon.whole_number
    }

    pub(super) fn owner(&self) -> Option<FunctionId> {
        self.current.id
    }

    pub fn temporary(&mut self, hint: &str, ty: Type, span: Span) -> VarId {
        self.program.add_temporary(hint, ty, span, self.owner())
    }

    /// Evaluates `value` now, into a temporary, and gives what reads it back (once).
    pub fn spill(&mut self, value: Expr, hint: &str, out: &mut Vec<Stmt>) -> Expr {
        if value.is_literal() || value.ty == Type::Unknown {
            return value;
        }
        let (ty, span) = (value.ty, value.span);
        let var = self.temporary(hint, ty, span);
        out.push(Stmt::declare(var, value, span));
        self.program.release(var, span)
    }
}
