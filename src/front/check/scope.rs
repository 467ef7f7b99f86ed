//! Which declaration a name means, and what to say when it means none.

use super::Checker;
use crate::diagnostics::{Advice, Code, Diagnostic, MOST_SHOWN};
use crate::front::ast::Name;
use crate::front::foreign;
use crate::front::token::Kind;
use crate::front::token::Token;
use crate::ir::{Id, Scalar};
use crate::source::{Span, Symbol};

/// A name in the source, and what it means there. A declaration refers to itself.
#[derive(Clone, Copy, Debug)]
pub struct Reference {
    pub span: Span,
    pub target: Id,
}

struct Declared {
    name: Name,
    binding: Id,
    /// The declaration of the same name that this one hides.
    hides: Option<u32>,
}

pub struct Scopes {
    /// For each symbol, its innermost entry in `declared`.
    innermost: Vec<Option<u32>>,
    declared: Vec<Declared>,
    /// Where the current scope starts in `declared`.
    start: usize,
    /// The latest declaration of each symbol whose scope has ended.
    ended: Vec<Option<Name>>,
}

impl Scopes {
    pub fn new(symbols: usize) -> Scopes {
        Scopes {
            innermost: vec![None; symbols],
            declared: Vec::new(),
            start: 0,
            ended: vec![None; symbols],
        }
    }

    pub fn find(&self, symbol: Symbol) -> Option<Id> {
        self.innermost[symbol.index()].map(|at| self.declared[at as usize].binding)
    }
}

impl<'a> Checker<'a> {
    /// What `name` means here, which is noted for the tools.
    pub(super) fn look_up(&mut self, name: Name) -> Option<Id> {
        let target = self.scopes.find(name.symbol)?;
        self.references.push(Reference { span: name.span, target });
        Some(target)
    }

    /// Each name in `span`, with the kind of the token after it.
    pub(super) fn names_in(&self, span: Span) -> impl Iterator<Item = (Name, Kind)> + use<'a> {
        let first = self.tokens.partition_point(|token| token.span.start < span.start);
        let inside =
            self.tokens[first..].windows(2).take_while(move |pair| pair[0].span.start < span.end);
        let name = |token: Token| Name { symbol: token.symbol, span: token.span };
        inside
            .filter(|pair| pair[0].kind == Kind::Name)
            .map(move |pair| (name(pair[0]), pair[1].kind))
    }

    /// Notes what the names in code that cannot be checked would mean.
    pub(super) fn note_names_in(&mut self, span: Span) {
        for (name, _) in self.names_in(span) {
            self.look_up(name);
        }
    }
    pub fn scoped<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        let outer_start = std::mem::replace(&mut self.scopes.start, self.scopes.declared.len());
        let result = check(self);
        let scopes = &mut self.scopes;
        for Declared { name, hides, .. } in scopes.declared.drain(scopes.start..).rev() {
            scopes.innermost[name.symbol.index()] = hides;
            scopes.ended[name.symbol.index()] = Some(name);
        }
        scopes.start = outer_start;
        result
    }

    /// A second declaration in one scope is reported, and the first one stands.
    pub(super) fn bind(&mut self, name: Name, binding: Id) {
        self.references.push(Reference { span: name.span, target: binding });
        let hides = self.scopes.innermost[name.symbol.index()];
        if let Some(first) = hides.filter(|&at| at as usize >= self.scopes.start) {
            let first = self.scopes.declared[first as usize].name.span;
            return self
                .report(Code::Duplicate.at(name.span).arg(self.slice(name.span)).related(first));
        }
        self.scopes.innermost[name.symbol.index()] = Some(self.scopes.declared.len() as u32);
        self.scopes.declared.push(Declared { name, binding, hides });
    }

    pub(super) fn resolve(&mut self, name: Name) -> Option<Id> {
        let binding = self.look_up(name);
        if binding.is_none()
            && let Some(mistake) = self.unknown_name(name)
        {
            self.report(mistake);
        }
        binding
    }

    /// A name that was never declared is one mistake, however often a function uses it.
    pub(super) fn unknown_name(&mut self, name: Name) -> Option<Diagnostic> {
        if self.suspect_names.contains(&name.symbol)
            || self.current.unknown_names.contains(&name.symbol)
        {
            return None;
        }
        let mistake = self.why_unknown(name);
        if mistake.code != Code::ForeignWord {
            self.current.unknown_names.insert(name.symbol);
        }
        Some(mistake)
    }

    /// The declaration to add, with the type of what stands beside the name.
    fn declaration_for(&self, name: Name) -> String {
        let (before, after) = self.tokens_around(name.span);
        let is_inside = |token: &&Token| {
            !token.starts_line
                && !matches!(
                    token.kind,
                    Kind::Terminator | Kind::Open | Kind::Comma | Kind::LeftBracket
                )
        };
        let beside = after
            .iter()
            .take(50)
            .take_while(is_inside)
            .chain(before.iter().rev().take(50).take_while(is_inside));
        let scalar = beside.into_iter().find_map(|token| match token.kind {
            Kind::Name => match self.scopes.find(token.symbol)? {
                Id::Var(var) => self.program[var].ty.scalar(),
                Id::Function(id) => self.program[id].result.scalar(),
            },
            Kind::Float => Some(Scalar::Float),
            Kind::Text => Some(Scalar::Text),
            Kind::Char => Some(Scalar::Char),
            Kind::True | Kind::False => Some(Scalar::Bool),
            _ => None,
        });
        let scalar = scalar
            .and_then(|scalar| self.lexicon.nearest_type(scalar))
            .or(self.whole_number().scalar())
            .unwrap_or(Scalar::Int);
        self.rules
            .written_declaration(self.slice(name.span), self.lexicon.spell(Kind::Type(scalar)))
    }

    fn why_unknown(&self, name: Name) -> Diagnostic {
        let word = &self.program.symbols[name.symbol];
        let mistake = |code: Code| code.at(name.span).arg(word);
        if let Some(&later) = self.top_level.get(&name.symbol).filter(|later| **later > name.span) {
            return mistake(Code::UsedTooEarly).related(later);
        }
        let keyword = foreign::counterpart(word, self.lexicon);
        if let Some(
            kind @ (Kind::True
            | Kind::False
            | Kind::Print
            | Kind::Read
            | Kind::Length
            | Kind::Not
            | Kind::Return),
        ) = keyword
        {
            let own = self.lexicon.spell(kind);
            let is_plain = matches!(kind, Kind::True | Kind::False | Kind::Not)
                || (kind == Kind::Length && word != "sizeof");
            // `tamanho` or `input` with nothing after it is more likely a variable.
            if matches!(kind, Kind::True | Kind::False)
                || self.tokens_around(name.span).1[0].kind == Kind::LeftParen
            {
                return mistake(Code::ForeignWord).arg(own).suggest(Some(own)).certain_if(is_plain);
            }
        }
        let has_same_job = |built_in: &&&str| {
            foreign::job(built_in).is_some()
                && foreign::job(built_in) == foreign::job(word)
                && **built_in != word
        };
        if let Some(own) = self.rules.built_ins().iter().find(has_same_job) {
            return mistake(Code::ForeignWord).arg(*own).suggest(Some(*own)).guessed();
        }
        let here = self.owner().map(|function| self.program[function].span);
        if let Some(ended) =
            self.scopes.ended[name.symbol.index()].filter(|ended| Some(ended.span) > here)
        {
            return mistake(Code::OutOfScope).related(ended.span);
        }
        // The search is slow, and only the errors that are shown need it.
        let is_shown = self.diagnostics.error_count() < 4 * MOST_SHOWN;
        let visible = self
            .scopes
            .declared
            .iter()
            .rev()
            .map(|declared| &self.program.symbols[declared.name.symbol]);
        let usable = |kind| {
            matches!(kind, Kind::True | Kind::False | Kind::Print | Kind::Read | Kind::Length)
        };
        let keywords = self
            .lexicon
            .keywords
            .iter()
            .filter(|keyword| usable(keyword.1))
            .map(|keyword| keyword.0);
        let candidates = visible.chain(keywords).chain(self.rules.built_ins().iter().copied());
        let Some(meant) = is_shown.then(|| foreign::closest(word, candidates)).flatten() else {
            let (before, after) = self.tokens_around(name.span);
            let is_printed_alone = after[0].kind == Kind::RightParen
                && matches!(before, [.., print, _] if print.kind == Kind::Print);
            let advice = if is_printed_alone { Advice::DeclareOrQuote } else { Advice::Declare };
            return mistake(Code::UnknownName)
                .advise(advice, [self.declaration_for(name).into(), word.into()]);
        };
        let rest = Span { end: self.current.end.max(name.span.end), ..name.span };
        let uses = self.names_in(rest).filter(|(other, _)| other.symbol == name.symbol);
        // One letter in another case is as likely a second variable.
        let is_certain = word.len() > 1
            && (meant.eq_ignore_ascii_case(word)
                || self
                    .lexicon
                    .keywords
                    .iter()
                    .any(|keyword| keyword.0 == meant && word.len() > 4));
        uses.fold(mistake(Code::UnknownName), |mistake, (other, _)| mistake.fix(other.span, meant))
            .certain_if(is_certain)
    }
}
