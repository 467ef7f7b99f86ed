//! Deleting, replacing, swapping and inserting one token.

use super::{
    Builder, CONFUSED, Cost, DOUBLED, EXTRA, EXTRA_WORD, MISSING_OPERATOR, MISSING_PUNCTUATION,
    MISSING_WORD, MISSPELT, OTHER_KEYWORD, SWAPPED, Slip, UNKNOWN_WORD, is_word,
};
use crate::front::hints::foreign_words;
use crate::front::token::{self, Kind, Token};

/// Symbols that look alike, share a key, or do the same job in another language.
const CONFUSABLE: [&[&str]; 12] = [
    &[";", ",", ":", "."],
    &["(", "[", "{"],
    &[")", "]", "}"],
    &["{", "}"],
    &["(", ")"],
    &["=", "==", ":=", "<<", "<"],
    &["=", ":"],
    &["=", "+="],
    &["&&", "&"],
    &["||", "|"],
    &["::", ":"],
    &[">>", ">"],
];
/// Keywords that fit the same places.
const RELATED: [&[Kind]; 6] = [
    &[Kind::If, Kind::ElseIf, Kind::Else, Kind::While],
    &[Kind::Case, Kind::Switch],
    &[Kind::Case, Kind::If],
    &[Kind::Function, Kind::Procedure],
    &[Kind::From, Kind::To, Kind::By],
    &[Kind::Open, Kind::Do],
];

impl Builder<'_> {
    fn ends_line(&self, at: usize) -> bool {
        self.tokens.get(at + 1).is_none_or(|next| next.starts_line)
    }

    /// Whether the statement or the item that `last` is in already has its `=`.
    fn ends_assigned_value(&self, last: Token) -> bool {
        let source = self.analysis.source;
        let so_far =
            token::within(self.tokens, source.line_around(last.span.start).before().to(last.span));
        let is_boundary =
            |kind| matches!(kind, Kind::Comma | Kind::Terminator | Kind::Open | Kind::Type(_));
        so_far.iter().rev().take_while(|it| !is_boundary(it.kind)).any(|it| it.kind.is_assignment())
    }

    /// Whether its line leaves a bracket open after `token`.
    fn is_in_brackets(&self, token: Token) -> bool {
        let so_far = self.analysis.source.line_around(token.span.start).before().to(token.span);
        token::open_brackets(token::within(self.tokens, so_far)) > 0
    }

    fn line_start(&self, token: Token) -> Kind {
        let line = self.analysis.source.line_around(token.span.start);
        token::within(self.tokens, line).first().map_or(token.kind, |first| first.kind)
    }

    /// Whether a comma or a terminator could be meant between these two.
    fn may_separate(&self, kind: Kind, previous: Token, next: Token) -> bool {
        let indentation = |token: Token| self.analysis.source.indentation(token.span.start);
        let is_infix = next.kind.is_operator() && !matches!(next.kind, Kind::Minus | Kind::Plus);
        !is_infix
            && match (kind, self.line_start(previous)) {
                // A declaration that goes on below is indented there.
                (Kind::Comma, Kind::Type(_))
                    if next.starts_line && previous.kind != Kind::Close =>
                {
                    indentation(next) > indentation(previous)
                }
                (Kind::Terminator, Kind::Return) => next.starts_line || next.kind == Kind::Close,
                _ => true,
            }
    }

    fn is_in_loop_head(&self, token: Token) -> bool {
        let source = self.analysis.source;
        let line = token::within(self.tokens, source.line_around(token.span.start));
        line.iter().any(|each| each.kind == Kind::For)
    }

    pub(super) fn deletion(&mut self, at: usize) {
        let token @ Token { kind, span, starts_line, .. } = self.tokens[at];
        let text = self.text(&token);
        let is_doubled = self.tokens[..at].last().is_some_and(|it| self.text(it) == text)
            && !(starts_line && kind == Kind::Name);
        let is_call = self.tokens.get(at + 1).is_some_and(|next| next.kind == Kind::LeftParen);
        let cost = match kind {
            // In `n = x x`, it is as likely a square.
            Kind::Name if is_doubled && at > 1 && self.tokens[at - 2].kind.is_operator() => {
                MISSING_OPERATOR
            }
            _ if is_doubled => DOUBLED,
            // A word on a line of its own is a statement that was left unfinished.
            _ if (kind.opens_statement() || matches!(kind, Kind::Code | Kind::Name))
                && starts_line
                && self.ends_line(at) =>
            {
                return;
            }
            Kind::Print | Kind::Read if is_call && starts_line => return,
            Kind::Type(_) => EXTRA_WORD,
            Kind::Name if foreign_words::token_kind(text).is_some() => EXTRA_WORD,
            Kind::Name if token::is_unique(&token, self.tokens, self.analysis.source) => {
                UNKNOWN_WORD
            }
            // Nobody types a value by accident.
            _ if kind == Kind::Name || kind.is_literal() => return,
            Kind::Length => UNKNOWN_WORD,
            _ => EXTRA,
        };
        self.add(cost, Slip::Extra(token), [Some(kind), None], vec![self.edit(span, "")]);
    }

    pub(super) fn replacements(&mut self, at: usize) {
        let token @ Token { kind, span, .. } = self.tokens[at];
        let text = self.text(&token);
        for (meant, new) in self.vocabulary.clone() {
            let is_misspelt = is_word(meant) && !kind.is_literal() && is_misspelling(text, meant);
            let cost = if meant == text {
                continue;
            } else if is_misspelt && kind == Kind::Name {
                MISSPELT
            } else if is_misspelt && text.len() > 2 {
                OTHER_KEYWORD
            } else if CONFUSABLE.iter().any(|group| group.contains(&text) && group.contains(&meant))
                || RELATED.iter().any(|group| group.contains(&kind) && group.contains(&new))
            {
                CONFUSED
            } else {
                continue;
            };
            // After a number, a point would become part of it.
            let is_absurd = |previous: &Token| match new {
                Kind::Dot => previous.kind == Kind::Int,
                _ => new == Kind::Assign && self.ends_assigned_value(*previous),
            };
            if !token.starts_line && self.tokens[..at].last().is_some_and(is_absurd) {
                continue;
            }
            let (slip, change) = (Slip::Wrong(span, meant), [Some(kind), Some(new)]);
            self.add(cost, slip, change, vec![self.edit(span, meant)]);
            // Whoever takes the wrong separator takes it for the whole list.
            let later: Vec<&Token> = self.later_separators(at).collect();
            if !later.is_empty() && matches!(new, Kind::Comma | Kind::Terminator) {
                let all = [&token].into_iter().chain(later);
                let edits = all.map(|each| self.edit(each.span, meant)).collect();
                self.add(cost + 1, slip, change, edits);
            }
        }
    }

    /// Swapping the token at `at` with the next, and joining the two into one symbol.
    pub(super) fn with_next(&mut self, at: usize) {
        let [token, next, rest @ ..] = &self.tokens[at..] else { return };
        let (first, second, both) = (self.text(token), self.text(next), token.span.to(next.span));
        let is_joined = |each: &&(&str, Kind)| each.0.strip_prefix(first) == Some(second);
        if let Some(&(meant, _)) =
            self.vocabulary.iter().find(is_joined).filter(|_| !next.starts_line)
        {
            self.add(MISSPELT, Slip::Wrong(both, meant), [None; 2], vec![self.edit(both, meant)]);
        }
        // In `a - ;` it is the second operand that is missing.
        let makes_a_sign = next.kind == Kind::Minus
            && token.kind.ends_operand()
            && rest.first().is_none_or(|it| it.starts_line || !it.kind.starts_operand());
        let doubles_sign = matches!(second, "+" | "-")
            && self.tokens[..at].last().is_some_and(|previous| self.text(previous) == second);
        let loses_sign = token.kind == Kind::Minus
            && next.kind.is_literal()
            && token.span.touches(next.span)
            && self.tokens[..at].last().is_some_and(|it| it.kind == Kind::Assign);
        // Two words on different lines were not typed in the wrong order.
        if first == second
            || makes_a_sign
            || doubles_sign
            || loses_sign
            || (next.starts_line && is_word(first) && is_word(second))
        {
            return;
        }
        let edits = match next.starts_line {
            true => vec![self.edit(token.span, second), self.edit(next.span, first)],
            false => vec![self.edit(both, &[second, self.gap(second, first), first].concat())],
        };
        self.add(SWAPPED, Slip::Swapped(token.span, next.span), [None; 2], edits);
    }

    pub(super) fn insertions_before(&mut self, at: usize) {
        let (previous, next) = (self.tokens[..at].last().copied(), self.tokens.get(at).copied());
        let is_between_lines = next.is_none_or(|next| next.starts_line);
        for (text, kind) in self.vocabulary.clone() {
            let Some(cost) = self.cost_of_missing((text, kind), previous, next) else { continue };
            let goes_left = match is_between_lines {
                true => !is_word(text) || matches!(kind, Kind::Open | Kind::Do) || next.is_none(),
                false => previous.is_some_and(|it| self.gap(self.text(&it), text).is_empty()),
            };
            let span = match (previous, next) {
                (Some(previous), _) if goes_left => previous.span.after(),
                (_, Some(next)) => next.span.before(),
                _ => continue,
            };
            let is_before = !(is_between_lines && goes_left && previous.is_some());
            let Some(beside) = (if is_before { next } else { previous }) else { continue };
            let slip = Slip::Missing { text, kind, beside: beside.span, is_before };
            self.add(cost, slip, [None, Some(kind)], vec![self.edit(span, text)]);
            // Whoever leaves out a comma or an operator leaves it out all along the line.
            let later = if matches!(kind, Kind::Comma | Kind::Star | Kind::Plus) {
                self.later_gaps(at)
            } else {
                Vec::new()
            };
            if !later.is_empty() {
                let place = |pair: &[Token]| {
                    if goes_left { pair[0].span.after() } else { pair[1].span.before() }
                };
                let places = [span].into_iter().chain(later.into_iter().map(place));
                self.add(
                    cost + 1,
                    slip,
                    [None, Some(kind)],
                    places.map(|span| self.edit(span, text)).collect(),
                );
            }
        }
    }

    /// `None` where nobody would have meant this token between these two.
    fn cost_of_missing(
        &self,
        (text, kind): (&str, Kind),
        previous: Option<Token>,
        next: Option<Token>,
    ) -> Option<Cost> {
        use Kind::*;
        let lexicon = &self.analysis.dialect.lexicon;
        let follows_operand = previous.is_some_and(|it| it.kind.ends_operand());
        let precedes_operand = next.is_some_and(|it| it.kind.starts_operand());
        let is_inside_statement = previous.is_some_and(|it| {
            it.kind.is_operator() || matches!(it.kind, LeftParen | LeftBracket | Comma)
        });
        let starts_statement = next.is_none_or(|it| it.starts_line)
            || previous.is_none_or(|it| {
                matches!(it.kind, Open | Close | Terminator | Else | Colon | Do)
                    || (it.kind == RightParen && !self.is_in_brackets(it))
            });
        let (cost, fits) = match kind {
            RightParen | RightBracket | LeftParen | LeftBracket => (MISSING_PUNCTUATION, true),
            Comma | Terminator => {
                let fits = previous.zip(next).is_none_or(|it| self.may_separate(kind, it.0, it.1));
                (MISSING_PUNCTUATION, fits && !is_inside_statement)
            }
            Open | Close => (MISSING_PUNCTUATION + 4, true),
            Assign if previous.is_some_and(|it| self.ends_assigned_value(it)) => return None,
            Assign if previous.is_some_and(|it| self.line_start(it) == Print) => return None,
            Colon | Assign => (
                MISSING_PUNCTUATION + 4,
                !is_inside_statement
                    && !next.is_some_and(|it| it.kind.is_operator() && it.kind != Minus),
            ),
            // A whole statement or value is not a thing that slips out.
            True | False | Break | Continue => return None,
            Return => (MISSING_WORD, precedes_operand && starts_statement),
            If | ElseIf | Else | While | For | Switch | Print | Read | Function | Procedure
            | Include | Code | Const => (MISSING_WORD, starts_statement),
            PlusPlus | MinusMinus if lexicon.infixes().all(|infix| infix.0 != kind) => {
                let is_last = next.is_none_or(|it| it.starts_line || it.kind == Terminator);
                let is_alone = is_last && !self.ends_assigned_value(previous?);
                (MISSING_WORD, follows_operand && (is_alone || self.is_in_loop_head(previous?)))
            }
            Type(_) if starts_statement => {
                let is_stray = next?.kind == Name
                    && token::is_unique(&next?, self.tokens, self.analysis.source);
                (MISSING_WORD, !is_stray)
            }
            Type(_) => (MISSING_WORD, !follows_operand && !previous?.kind.is_operator()),
            // On paper, `2 a` is a product.
            Star if matches!((previous?.kind, next?.kind), (Int | Float, Name)) => {
                (MISSING_WORD, true)
            }
            // Two tests are joined, not compared.
            _ if kind.is_comparison()
                && (previous?.kind, next?.kind) == (RightParen, LeftParen) =>
            {
                (UNKNOWN_WORD, true)
            }
            _ if lexicon.infixes().any(|infix| infix.0 == kind) => {
                (MISSING_OPERATOR, !is_inside_statement && precedes_operand)
            }
            _ if is_word(text) || lexicon.symbols.contains(&(text, kind)) => (
                MISSING_WORD,
                !is_inside_statement || kind.starts_operand() || matches!(kind, Var | Array | Long),
            ),
            _ => return None,
        };
        // A word is missed where the parser notices it, or at the start of its line.
        let is_plausible =
            !is_word(text) || self.distance <= 3 || next.is_none_or(|it| it.starts_line);
        (fits && is_plausible).then_some(cost)
    }
}

/// Another case, or one keystroke away.
fn is_misspelling(word: &str, keyword: &str) -> bool {
    let [word, keyword] = [word, keyword].map(str::to_lowercase);
    // `de` is a word of its own, not `e` or `se` mistyped.
    let is_alike = word.len() > 2
        || word.get(..1) == keyword.get(..1)
        || foreign_words::is_anagram(&word, &keyword);
    is_alike
        && word.len().abs_diff(keyword.len()) <= 1
        && strsim::osa_distance(&word, &keyword) <= 1
}
