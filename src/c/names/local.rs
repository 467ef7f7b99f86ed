//! The spellings of one function's variables.

use super::{FileNames, Numbering, numbered, numbers, safe_stem};
use crate::c::reserved::{Scope, is_reserved};
use crate::c::tree::Id;
use crate::ir::{FunctionId, VarId};
use crate::source::{Symbol, Symbols};
use rustc_hash::{FxHashMap, FxHashSet};

/// Equal text is an equal spelling.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Spelling {
    InFile(Symbol),
    Made(Symbol),
}

pub(super) struct Local {
    pub spelling: Spelling,
    pub is_read: bool,
}

/// Every name that one function, or one declaration at file scope, can use.
pub struct Names<'a> {
    pub(super) file: &'a FileNames<'a>,
    pub(super) locals: FxHashMap<VarId, Local>,
    /// The spellings that the file does not know.
    made: Symbols,
    /// Those that replace a name of the author's.
    replacements: FxHashSet<Spelling>,
    /// Those given to variables of ours.
    generated: FxHashSet<Spelling>,
    /// What each name that C owns becomes.
    instead_of: FxHashMap<Symbol, Spelling>,
    numbering: Numbering,
}

impl<'a> Names<'a> {
    pub fn new(file: &'a FileNames<'a>) -> Names<'a> {
        Names {
            file,
            locals: FxHashMap::default(),
            made: Symbols::default(),
            replacements: FxHashSet::default(),
            generated: FxHashSet::default(),
            instead_of: FxHashMap::default(),
            numbering: Numbering::default(),
        }
    }

    pub fn of(&self, id: Id) -> &str {
        self.spelling(id).map_or("", |spelling| self.text(spelling))
    }

    /// A keyword or library name as it is, and a helper's as this file spells it.
    pub fn of_word<'w>(&'w self, word: &'w str) -> &'w str {
        self.file.of_helper(word).unwrap_or(word)
    }

    pub fn unread(&self) -> FxHashSet<VarId> {
        self.locals.iter().filter(|(_, local)| !local.is_read).map(|(&var, _)| var).collect()
    }

    pub(super) fn spelling(&self, id: Id) -> Option<Spelling> {
        match (self.file.symbol(id), id) {
            (None, Id::Var(var)) => self.locals.get(&var).map(|local| local.spelling),
            (symbol, _) => symbol.map(Spelling::InFile),
        }
    }

    pub(super) fn text(&self, spelling: Spelling) -> &str {
        match spelling {
            Spelling::InFile(symbol) => &self.file.spellings[symbol],
            Spelling::Made(symbol) => &self.made[symbol],
        }
    }

    fn spell(&mut self, text: &str) -> Spelling {
        let in_file = self.file.spellings.find(text);
        in_file.map_or_else(|| Spelling::Made(self.made.intern(text)), Spelling::InFile)
    }

    /// The author's name itself, or a recognisable one if C owns it.
    pub(super) fn allowed(&mut self, name: Symbol) -> Spelling {
        let text = &self.file.spellings[name];
        if !is_reserved(text, Scope::Block) {
            return Spelling::InFile(name);
        }
        self.instead_of.get(&name).copied().unwrap_or_else(|| {
            let spelling = self.unique(&format!("{text}_"));
            self.instead_of.insert(name, spelling);
            spelling
        })
    }

    /// A name like `wanted` that nothing else in the function or at file scope has.
    pub(super) fn unique(&mut self, wanted: &str) -> Spelling {
        let (file, made) = (self.file, &self.made);
        let is_given =
            |known| self.replacements.contains(&known) || self.generated.contains(&known);
        let name = self.numbering.first_free(wanted, file.highest_number, |candidate| {
            let in_file = file.spellings.find(candidate).map(Spelling::InFile);
            let known = in_file.or(made.find(candidate).map(Spelling::Made));
            file.is_taken(candidate) || known.is_some_and(is_given)
        });
        let spelling = self.spell(&name);
        self.replacements.insert(spelling);
        spelling
    }

    /// A name for a variable of ours, from `first_number` on, that hides nothing.
    pub(super) fn generated(
        &mut self,
        function: FunctionId,
        hint: Symbol,
        first_number: usize,
        is_visible: impl Fn(Spelling) -> bool,
    ) -> Spelling {
        let file = self.file;
        // A loop of ours declares nothing of the author's, so it only avoids the names in scope.
        for letter in ["i", "j", "k"].into_iter().filter(|_| &file.spellings[hint] == "i") {
            let candidate = self.spell(letter);
            let is_global =
                matches!(candidate, Spelling::InFile(symbol) if file.file_scope.contains(&symbol));
            if !is_global && !is_visible(candidate) {
                return candidate;
            }
        }
        let mut numbers = numbers(first_number, file.highest_number);
        let stem = safe_stem(&file.spellings[hint]);
        loop {
            let candidate = self.spell(&numbered(&stem, numbers.next().unwrap_or_default()));
            let is_authors = match candidate {
                Spelling::InFile(symbol) => {
                    file.file_scope.contains(&symbol)
                        || file.authors_locals.contains(&(function, symbol))
                }
                Spelling::Made(_) => false,
            };
            if !(is_authors
                || self.replacements.contains(&candidate)
                || is_visible(candidate)
                || is_reserved(self.text(candidate), Scope::Block))
            {
                self.generated.insert(candidate);
                return candidate;
            }
        }
    }
}
