//! All that is known of a source file. Every tool reads this one result.

mod candidates;
mod corrections;
mod finding;
mod idiom;
mod patch;
mod preservation;
mod repair;
mod retyping;
mod rivals;
mod search;
mod trial;
mod undeclared;

use crate::diagnostics::{Code, Diagnostic, Diagnostics, Edit};
use crate::front::ast::Module;
use crate::front::check::{Reference, Syntax};
use crate::front::hints::languages::other_language;
use crate::front::hints::rewrites::Site;
use crate::front::token::{Comment, Kind, Token};
use crate::front::{Dialect, check, lex, parse};
use crate::ir::{Id, Program, Type};
use crate::language::Language;
use crate::source::Source;
use crate::stack::with_known_stack;
use std::collections::BTreeMap;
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
        let mut analysis = analyse_once(source, crate::lang::dialect(language));
        if analysis.diagnostics.kept().iter().any(|each| !each.edits.is_empty()) {
            let verified = corrections::verified(&analysis);
            let Analysis { diagnostics, of_tokens, of_tree, .. } = &mut analysis;
            for stage in [diagnostics, of_tokens, of_tree] {
                stage.replace_with(&verified);
            }
        }
        if let Some(repaired) = repair::repaired(&analysis) {
            // What is no longer reported must not be corrected either.
            analysis.of_tokens.replace_with(repaired.kept());
            analysis.of_tree.replace_with(repaired.kept());
            analysis.diagnostics = repaired;
        }
        analysis
    })
}

/// The edits in the result are as their rules gave them, not yet verified.
fn analyse_once<'a>(source: &'a Source, dialect: &'static Dialect) -> Analysis<'a> {
    Parsed::new(source, dialect).checked()
}

/// The first half of an analysis, after which a trial can stop.
struct Parsed<'a> {
    source: &'a Source,
    dialect: &'static Dialect,
    lexed: lex::Lexed,
    tree: Module,
    of_tokens: Diagnostics,
    of_tree: Diagnostics,
}

impl<'a> Parsed<'a> {
    fn new(source: &'a Source, dialect: &'static Dialect) -> Parsed<'a> {
        let (lexicon, mut of_tokens) = (&dialect.lexicon, Diagnostics::default());
        let lexed = lex::lex(source, lexicon, &mut of_tokens);
        let other = other_language(source, |language| {
            std::ptr::eq(crate::lang::dialect(language), dialect)
        });
        if let Some(mistake) = &other {
            of_tokens = Diagnostics::default();
            of_tokens.report(mistake.clone());
        }
        let mut of_tree = of_tokens.clone();
        let tree = match other {
            Some(_) => Module { is_cut_short: true, ..Module::default() },
            None => parse::module(source, lexicon, &dialect.grammar, &lexed, &mut of_tree),
        };
        Parsed { source, dialect, lexed, tree, of_tokens, of_tree }
    }

    fn checked(self) -> Analysis<'a> {
        let Parsed { source, dialect, lexed, tree, of_tokens, of_tree } = self;
        let (lexicon, mut diagnostics) = (&dialect.lexicon, of_tree.clone());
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
    }
}

impl Analysis<'_> {
    /// The tokens that are in the text. The lexer makes up others, for the end and for braces, and
    /// leaves out a brace that closes nothing.
    pub(crate) fn written_tokens(&self) -> Vec<Token> {
        let is_written =
            |token: &&Token| token.kind != Kind::LineEnd && token.span.start < token.span.end;
        let mut tokens: Vec<Token> = self.tokens.iter().filter(is_written).copied().collect();
        for stray in self.of_tokens.kept().iter().filter(|each| each.code == Code::StrayClose) {
            let at = tokens.partition_point(|token| token.span < stray.span);
            let Some(&previous) = tokens[..at].last() else { continue };
            let starts_line =
                self.source.line(previous.span.end) != self.source.line(stray.span.start);
            tokens
                .insert(at, Token { kind: Kind::Close, span: stray.span, starts_line, ..previous });
        }
        tokens
    }

    /// The diagnostic at `at` among `tokens`, which are the written ones.
    fn site<'s>(&'s self, tokens: &'s [Token], at: usize) -> Option<Site<'s>> {
        let Analysis { source, dialect, comments, program, diagnostics, .. } = self;
        Site::new(source, dialect, tokens, comments, program, &diagnostics.kept()[at])
    }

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

    /// The `wanted` diagnostics with certain edits that can be applied together.
    pub(crate) fn independent_edits(
        &self,
        wanted: impl Fn(&Diagnostic) -> bool,
    ) -> Vec<&Diagnostic> {
        // A later stage's mistake may be only the echo of an earlier one's.
        for stage in [&self.of_tokens, &self.of_tree, &self.diagnostics] {
            let is_candidate = |each: &&Diagnostic| each.has_certain_edits() && wanted(each);
            let chosen = without_overlaps(stage.kept().iter().filter(is_candidate).collect());
            if !chosen.is_empty() {
                return chosen;
            }
        }
        Vec::new()
    }

    pub(crate) fn ir(&self) -> Option<&Program> {
        (!self.has_errors()).then_some(&self.program)
    }
}

/// Less those whose edits touch an earlier one's.
fn without_overlaps(mut diagnostics: Vec<&Diagnostic>) -> Vec<&Diagnostic> {
    diagnostics.sort_by_key(|each| each.span.start);
    let mut taken = BTreeMap::new();
    diagnostics.retain(|each| {
        let is_free = |edit: &Edit| {
            taken.range(..=edit.span.end).next_back().is_none_or(|(_, &end)| end < edit.span.start)
        };
        let is_chosen = each.edits.iter().all(is_free);
        if is_chosen {
            taken.extend(each.edits.iter().map(|edit| (edit.span.start, edit.span.end)));
        }
        is_chosen
    });
    diagnostics
}

impl Drop for Analysis<'_> {
    /// Taking a tree apart recurses too.
    fn drop(&mut self) {
        let trees = (std::mem::take(&mut self.tree), std::mem::take(&mut self.program));
        with_known_stack(|| drop(trees));
    }
}
