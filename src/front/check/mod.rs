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
mod mismatch;
mod operator;
mod place;
mod rules;
mod scope;
mod statement;
mod warnings;

pub use format::{Piece, WIDEST};
pub use operator::same_type_binary;
pub use rules::{Allow, EntryPoint, Policy, Rules};

use super::ast::{Module, Statement};
use super::dialect::{Dialect, Lexicon};
use crate::diagnostics::{Diagnostic, Diagnostics};
use crate::ir::{Expr, FunctionId, Origin, Program, Stmt, Type, VarId};
use crate::source::{Source, Span, Symbol, Symbols};
use crate::workers::Workers;
use rustc_hash::{FxHashMap, FxHashSet};

pub struct Checker<'a> {
    pub source: &'a Source,
    pub program: Program,
    /// Constants that get their value after their declaration.
    pub set_once: FxHashSet<VarId>,
    dialect: &'static Dialect,
    policy: &'static Policy,
    diagnostics: &'a mut Diagnostics,
    scopes: scope::Scopes,
    signatures: Vec<function::Signature>,
    /// The function whose body is being checked.
    current: function::Current,
    suspect_names: FxHashSet<Symbol>,
    /// Where each top-level name is first declared, to explain a use that comes too early.
    top_level: FxHashMap<Symbol, Span>,
    /// Unknown names already reported in this statement.
    unknown_names: FxHashSet<Symbol>,
    watch: warnings::Watch,
}

pub fn module(
    source: &Source,
    dialect: &'static Dialect,
    module: Module,
    diagnostics: &mut Diagnostics,
) -> Program {
    let mut checker = Checker::new(source, dialect, module.symbols, diagnostics);
    checker.suspect_names = module.suspect_names;
    let mut file = checker.survey(&module.items);
    module.items.into_iter().for_each(|item| checker.item(&item, &mut file));
    checker.finish(file)
}

/// Checks items that come one at a time. With no view of the rest, an error may be badly explained.
pub fn until_error(
    source: &Source,
    dialect: &'static Dialect,
    symbols: Symbols,
    items: impl Iterator<Item = Statement>,
    workers: Workers,
    diagnostics: &mut Diagnostics,
) -> Program {
    let mut checker = Checker::new(source, dialect, symbols, diagnostics);
    let mut file = file::File::default();
    workers.pipe(items, |item| {
        if checker.diagnostics.has_no_errors() {
            checker.item(item, &mut file);
        }
    });
    checker.finish(file)
}

impl<'a> Checker<'a> {
    fn new(
        source: &'a Source,
        dialect: &'static Dialect,
        symbols: Symbols,
        diagnostics: &'a mut Diagnostics,
    ) -> Checker<'a> {
        let policy = dialect.rules.policy();
        Checker {
            source,
            scopes: scope::Scopes::new(symbols.count()),
            program: Program { symbols, overflow: policy.overflow, ..Program::default() },
            set_once: FxHashSet::default(),
            dialect,
            policy,
            diagnostics,
            signatures: Vec::new(),
            current: function::Current::default(),
            suspect_names: FxHashSet::default(),
            top_level: FxHashMap::default(),
            unknown_names: FxHashSet::default(),
            watch: warnings::Watch::default(),
        }
    }

    fn finish(mut self, file: file::File) -> Program {
        self.end_of_file(file);
        self.dialect.rules.finish(&mut self);
        self.report_watched();
        let mut program = self.program;
        // Global initialisers run in the entry point, and so do their temporaries.
        for var in program.vars.iter_mut().filter(|var| var.origin == Origin::Generated) {
            var.owner = var.owner.or(program.entry);
        }
        program
    }

    pub fn report(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.report(diagnostic);
    }

    /// Reports a mistake, and gives the expression that stands in for it.
    pub fn reject(&mut self, mistake: Diagnostic) -> Expr {
        let span = mistake.span;
        self.report(mistake);
        Expr::invalid(span)
    }

    pub fn slice(&self, span: Span) -> &'a str {
        self.source.slice(span)
    }

    fn lexicon(&self) -> &'static Lexicon {
        &self.dialect.lexicon
    }

    fn allows(&self, allowance: Allow) -> bool {
        self.policy.allows.contains(&allowance)
    }

    /// The type of sizes, indices and counters.
    pub fn whole_number(&self) -> Type {
        self.lexicon().whole_number
    }

    fn owner(&self) -> Option<FunctionId> {
        self.current.id
    }

    fn temporary(&mut self, hint: &str, ty: Type, span: Span) -> VarId {
        self.program.add_temporary(hint, ty, span, self.owner())
    }

    /// Evaluates `value` now, into a temporary, and gives what reads it back (once).
    pub fn hold(&mut self, value: Expr, hint: &str, out: &mut Vec<Stmt>) -> Expr {
        if value.is_literal() || value.ty == Type::Unknown {
            return value;
        }
        let (ty, span) = (value.ty, value.span);
        let var = self.temporary(hint, ty, span);
        out.push(Stmt::declare(var, value, span));
        self.program.release(var, span)
    }
}
