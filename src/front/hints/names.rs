//! What to say of a name that means nothing.

use crate::diagnostics::{Advice, Code, Diagnostic, MOST_SHOWN, catalog};
use crate::front::ast::Name;
use crate::front::check::Checker;
use crate::front::hints::foreign_words;
use crate::front::token::{Kind, Token};
use crate::source::Span;

impl Checker<'_> {
    /// A name that was never declared is one mistake, however often a function uses it.
    pub fn unknown_name(&mut self, name: Name) -> Option<Diagnostic> {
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

    /// Whether the name at `span` follows a type, or a comma on a line that starts with one.
    fn is_declared_at(&self, span: Span) -> bool {
        let before = self.tokens_around(span).0;
        let declares = |token: &Token| matches!(token.kind, Kind::Type(_) | Kind::Var);
        let line_start = before.iter().rev().take(50).find(|token| token.starts_line);
        before.last().is_some_and(|last| {
            declares(last) || (last.kind == Kind::Comma && line_start.is_some_and(declares))
        })
    }

    /// Whether `name` gets a value here that does not come from its own.
    fn is_stored(&self, name: Name) -> bool {
        let (before, after) = self.tokens_around(name.span);
        let is_in_value = |token: &&Token| !token.starts_line && token.kind != Kind::Terminator;
        let mut value = after.iter().skip(1).take(50).take_while(is_in_value);
        let is_update = value.any(|token| token.kind == Kind::Name && token.symbol == name.symbol);
        let is_listed =
            |token: &&Token| matches!(token.kind, Kind::Name | Kind::Comma | Kind::LeftParen);
        let opener = before.iter().rev().take(50).find(|token| !is_listed(token));
        (after[0].kind == Kind::Assign && !is_update)
            || opener.is_some_and(|it| it.kind == Kind::Read)
    }

    /// For a name that is nothing like any that is known.
    fn with_declaration_hint(&self, mistake: Diagnostic, name: Name) -> Diagnostic {
        let word = self.slice(name.span);
        if ["null", "none", "nil", "nulo"].contains(&word.to_lowercase().as_str()) {
            return mistake.advise(Advice::NoNull);
        }
        let after = self.tokens_around(name.span).1;
        let is_declaration = |pair: &&[Token]| {
            pair[1].kind == Kind::Name
                && pair[1].symbol == name.symbol
                && self.is_declared_at(pair[1].span)
        };
        let here = self.owner().map_or(name.span, |function| self.program[function].span).start
            ..self.current.end;
        let mut rest = after.windows(2).take_while(|pair| here.contains(&pair[1].span.start));
        if let Some(later) = rest.find(|pair| is_declaration(pair)) {
            return catalog::UsedTooEarly { name: word }.at(name.span).related(later[1].span);
        }
        // A name that is being given a value is more likely a new variable.
        let is_stored = self.is_stored(name);
        if let Some(other) = self
            .tokens
            .windows(2)
            .filter(is_declaration)
            .map(|pair| pair[1].span)
            .filter(|span| self.source.line(span.start) != self.source.line(name.span.start))
            .find(|span| !is_stored && !here.contains(&span.start))
        {
            return mistake.advise(Advice::OthersVariable {
                line: (self.source.line(other.start) as usize).into(),
            });
        }
        mistake
    }

    /// `not (a) == b`, where Python's `not` would take the comparison too.
    fn is_compared_after_call(&self, callee: Span) -> bool {
        let mut depth = 0;
        let mut later = self.tokens_around(callee).1.iter().skip_while(|token| {
            depth += i32::from(token.kind == Kind::LeftParen)
                - i32::from(token.kind == Kind::RightParen);
            depth > 0
        });
        later.nth(1).is_some_and(|token| token.kind.is_comparison())
    }

    fn why_unknown(&self, name: Name) -> Diagnostic {
        let word = &self.program.symbols[name.symbol];

        if let Some(&later) = self.top_level.get(&name.symbol).filter(|later| **later > name.span) {
            return catalog::UsedTooEarly { name: word }.at(name.span).related(later);
        }
        let keyword = foreign_words::counterpart(word, self.lexicon);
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
            let is_certain = match kind {
                Kind::True | Kind::False => true,
                Kind::Length => word != "sizeof",
                Kind::Not => !self.is_compared_after_call(name.span),
                _ => false,
            };
            // `tamanho` or `input` with nothing after it is more likely a variable.
            if matches!(kind, Kind::True | Kind::False)
                || self.tokens_around(name.span).1[0].kind == Kind::LeftParen
            {
                return catalog::ForeignWord { found: word, own }
                    .at(name.span)
                    .suggest(Some(own))
                    .certain_if(is_certain);
            }
        }
        let has_same_role = |built_in: &&&str| {
            foreign_words::token_kind(built_in).is_some()
                && foreign_words::token_kind(built_in) == foreign_words::token_kind(word)
                && **built_in != word
        };
        if let Some(own) = self.rules.built_ins().iter().find(has_same_role) {
            return catalog::ForeignWord { found: word, own: *own }
                .at(name.span)
                .suggest(Some(*own));
        }
        let here = self.owner().map(|function| self.program[function].span);
        if let Some(ended) = self.scopes.ended(name.symbol).filter(|ended| Some(ended.span) > here)
        {
            let mistake = catalog::OutOfScope { name: word }.at(name.span).related(ended.span);
            let is_counter = matches!(self.tokens_around(ended.span).0, [.., keyword, _, _] if keyword.kind == Kind::For);
            return if is_counter { mistake.advise(Advice::CounterEnded) } else { mistake };
        }
        // The search is slow, and only the errors that are shown need it.
        let is_shown = self.diagnostics.error_count() < 4 * MOST_SHOWN;
        let visible = self.scopes.visible().map(|declared| &self.program.symbols[declared.symbol]);
        let next = self.tokens_around(name.span).1[0].kind;
        let usable = |kind| match kind {
            Kind::True | Kind::False => !matches!(next, Kind::LeftParen | Kind::Assign),
            Kind::Print | Kind::Read | Kind::Length | Kind::If | Kind::While => {
                next == Kind::LeftParen
            }
            _ => false,
        };
        let built_ins = self.rules.built_ins().iter().filter(|_| next == Kind::LeftParen);
        let keywords = self
            .lexicon
            .keywords
            .iter()
            .filter(|keyword| usable(keyword.1))
            .map(|keyword| keyword.0);
        let candidates = visible.chain(keywords).chain(built_ins.copied());
        let Some(meant) = is_shown.then(|| foreign_words::closest(word, candidates)).flatten()
        else {
            let mistake = catalog::UnknownName { name: word }.at(name.span);
            return if is_shown { self.with_declaration_hint(mistake, name) } else { mistake };
        };
        let rest = Span { end: self.current.end.max(name.span.end), ..name.span };
        let uses = self.names_in(rest).filter(|(other, _)| other.symbol == name.symbol);
        if let Some(declared) = self.scopes.visible().find(|it| self.slice(it.span) == meant)
            && uses.clone().nth(1).is_some()
            && !meant.eq_ignore_ascii_case(word)
        {
            let mistake = catalog::UnknownName { name: word }.at(name.span);
            let whole = Span { start: declared.span.end, ..rest };
            let mut own =
                self.names_in(whole).map(|it| it.0).filter(|it| it.symbol == declared.symbol);
            // Against several uses that agree, a declaration that nothing uses is the one to change.
            if own.clone().next().is_none() {
                let mistake = mistake.advise(Advice::DeclaredAsOther { name: meant.into() });
                return mistake.related(declared.span).fix(declared.span, word);
            }
            // Two names that are each given a value and then used are two variables.
            let is_set = self.is_stored(declared) || own.clone().any(|it| self.is_stored(it));
            if is_set
                && own.any(|it| !self.is_stored(it))
                && self.is_stored(name)
                && uses.clone().any(|it| !self.is_stored(it.0))
            {
                return mistake;
            }
        }
        // One letter in another case is as likely a second variable.
        let is_keyword = self.lexicon.keywords.iter().any(|keyword| keyword.0 == meant);
        let others = self.scopes.visible().map(|declared| &self.program.symbols[declared.symbol]);
        let is_only_match = others.filter(|other| other.eq_ignore_ascii_case(word)).count() <= 1;
        let is_certain = word.len() > 1
            && is_only_match
            && (meant.eq_ignore_ascii_case(word)
                || (is_keyword && foreign_words::is_anagram(word, meant)));
        uses.fold(catalog::UnknownName { name: word }.at(name.span), |mistake, (other, _)| {
            mistake.fix(other.span, meant)
        })
        .certain_if(is_certain)
    }
}
