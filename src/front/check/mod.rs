//! Checks a syntax tree and builds the IR from it, in one walk.
//!
//! Scopes, calls, assignments and return paths work the same way in every language. What differs
//! is asked of its [`Rules`]. A mistake yields [`Type::Unknown`], which agrees with everything.

mod assignment;
mod call;
mod declaration;
mod expression;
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

use super::ast::Module;
use super::dialect::{Dialect, Lexicon};
use crate::diagnostics::{Diagnostic, Diagnostics};
use crate::ir::{Expr, FunctionId, Origin, Program, Stmt, Type, VarId};
use crate::source::{Source, Span, Symbol};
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
    let policy = dialect.rules.policy();
    let mut checker = Checker {
        source,
        scopes: scope::Scopes::new(module.symbols.count()),
        program: Program {
            symbols: module.symbols,
            overflow: policy.overflow,
            ..Program::default()
        },
        set_once: FxHashSet::default(),
        dialect,
        policy,
        diagnostics,
        signatures: Vec::new(),
        current: function::Current::default(),
        suspect_names: module.suspect_names,
        top_level: FxHashMap::default(),
        unknown_names: FxHashSet::default(),
        watch: warnings::Watch::default(),
    };
    checker.items(module.items);
    dialect.rules.finish(&mut checker);
    checker.report_watched();
    let mut program = checker.program;
    // Global initialisers run in the entry point, and so do their temporaries.
    for var in program.vars.iter_mut().filter(|var| var.origin == Origin::Generated) {
        var.owner = var.owner.or(program.entry);
    }
    program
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
