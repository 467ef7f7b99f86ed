//! Names and keywords.

use super::transliterate::transliterate;
use super::{Lexer, Text, after, between};
use crate::diagnostics::{Advice, Diagnostic, Edit, Term, catalog};
use crate::front::lexicon::NameForm;
use crate::front::token::Kind;
use crate::source::Span;
use nom::bytes::complete::take_while;
use rustc_hash::{FxHashMap, FxHashSet};

/// Accents count, even as separate marks, so that `número` is one word and one error.
pub fn is_word_character(c: char) -> bool {
    (c.is_alphanumeric() && !matches!(c, '²' | '³')) || matches!(c, '_' | '\u{300}'..='\u{36f}')
}

impl<'a> Lexer<'a> {
    pub(in crate::front) fn word(&mut self, text: Text<'a>) -> Text<'a> {
        let rest = after(take_while(is_word_character), text).unwrap_or(text);
        let span = between(text, rest);
        let word = self.source.slice(span);
        let mut symbol = self.lexed.symbols.intern(word);
        let is_keyword = symbol.index() < self.lexicon.keywords.len();
        if !is_keyword && let Some((mistake, repaired)) = self.badly_formed(word, span) {
            symbol = self.lexed.symbols.intern(repaired.as_deref().unwrap_or(word));
            let mistake = self.misnamed.entry(word).or_insert(mistake);
            mistake.edits.extend(repaired.map(|replacement| Edit { span, replacement }));
        }
        let kind =
            self.lexicon.keywords.get(symbol.index()).map_or(Kind::Name, |keyword| keyword.1);
        self.push(kind, text, rest).symbol = symbol;
        rest
    }

    /// Each badly formed name is one mistake, whose edits reach all its uses.
    pub(in crate::front) fn report_misnamed(&mut self) {
        let mut mistakes: Vec<Diagnostic> = self.misnamed.drain().map(|entry| entry.1).collect();
        mistakes.sort_by_key(|mistake| mistake.span);
        if mistakes.is_empty() {
            return;
        }
        // A new spelling must not be another name's, old or new.
        let names = self.lexed.tokens.iter().filter(|token| token.kind == Kind::Name);
        let written: FxHashSet<&str> = names.map(|token| self.source.slice(token.span)).collect();
        let mut claims: FxHashMap<String, usize> = FxHashMap::default();
        for edit in mistakes.iter().filter_map(|mistake| mistake.edits.first()) {
            *claims.entry(edit.replacement.clone()).or_default() += 1;
        }
        let pairs = self.lexed.tokens.windows(2);
        let declared: FxHashSet<&str> = (pairs
            .filter(|pair| matches!(pair[0].kind, Kind::Type(_) | Kind::Var)))
        .map(|pair| self.source.slice(pair[1].span))
        .collect();
        for mut mistake in mistakes {
            let own = mistake.edits.first().map_or("", |edit| edit.replacement.as_str());
            // Unless it has a declaration of its own, it is probably that other name.
            let is_taken = written.contains(own);
            if claims.get(own).is_some_and(|&count| count > 1)
                || (is_taken && declared.contains(self.source.slice(mistake.span)))
            {
                mistake.edits.clear();
            }
            // `é` is another word than `e`.
            let is_verb = self.source.slice(mistake.span) == "é";
            self.diagnostics.report(mistake.certain_if(!is_taken && !is_verb));
        }
    }

    /// What is wrong with a name, and the name to go on with.
    fn badly_formed(&self, word: &str, span: Span) -> Option<(Diagnostic, Option<String>)> {
        if !word.is_ascii() {
            let mistake = catalog::AccentedName { name: word }.at(span);
            let is_latin = word.chars().all(|letter| letter < '\u{370}');
            let mistake = if is_latin { mistake } else { mistake.restate(Advice::OtherAlphabet) };
            return Some((mistake, transliterate(word)));
        }
        if word.len() > self.lexicon.longest_name {
            return Some((
                catalog::NameTooLong { length: word.len(), longest: self.lexicon.longest_name }
                    .at(span),
                None,
            ));
        }
        let first = word.as_bytes()[0];
        let (rule, repaired) = match self.lexicon.names {
            NameForm::LetterFirst if first == b'_' => (Term::StartsWithLetter, None),
            NameForm::LowerCaseFirst if !first.is_ascii_lowercase() => {
                let lowered = word[..1].to_ascii_lowercase() + &word[1..];
                (Term::StartsWithLowerCase, first.is_ascii_uppercase().then_some(lowered))
            }
            NameForm::LettersOnly if !word.bytes().all(|b| b.is_ascii_alphabetic()) => {
                (Term::HasOnlyLetters, None)
            }
            _ => return None,
        };
        Some((catalog::NameForm { name: word, rule }.at(span), repaired))
    }
}
