//! The one-token edits that might repair a syntax error, each with a cost: the rarer the slip that
//! it would undo, the higher.

use super::Analysis;
use crate::diagnostics::{Diagnostic, Edit, catalog};
use crate::front::lexicon::SHARED_SYMBOLS;
use crate::front::token::{Kind, Token};
use crate::source::Span;

pub type Cost = u32;

const DOUBLED: Cost = 0;
const MISSPELT: Cost = 10;
const MISSING_PUNCTUATION: Cost = 24;
const CONFUSED: Cost = 22;
const SWAPPED: Cost = 20;
const EXTRA: Cost = 30;
const MISSING_WORD: Cost = 36;
const MISSING_OPERATOR: Cost = 40;
const EXTRA_OPERAND: Cost = 70;
/// What an edit saves by pairing up the file's brackets, and pays twice over for unpairing them.
const BALANCE: Cost = 14;
/// How many tokens around the error are tried.
const WINDOW: usize = 24;

const PAIRS: [(Kind, Kind); 3] = [
    (Kind::LeftParen, Kind::RightParen),
    (Kind::LeftBracket, Kind::RightBracket),
    (Kind::Open, Kind::Close),
];
/// Symbols that look alike, share a key, or do the same job in another language.
const CONFUSABLE: [&[&str]; 8] = [
    &[";", ",", ":", "."],
    &["(", "[", "{"],
    &[")", "]", "}"],
    &["=", "==", ":=", "<<", "<"],
    &["&&", "&"],
    &["||", "|"],
    &["::", ":"],
    &[">>", ">"],
];
/// Keywords that fit the same places.
const RELATED: [&[Kind]; 4] = [
    &[Kind::If, Kind::ElseIf, Kind::Else, Kind::While],
    &[Kind::Function, Kind::Procedure],
    &[Kind::From, Kind::To, Kind::By],
    &[Kind::Open, Kind::Do],
];

/// What a candidate supposes to have happened.
#[derive(Clone, Copy)]
pub enum Slip {
    Missing { text: &'static str, beside: Span, is_before: bool },
    Extra(Span),
    Wrong(Span, &'static str),
    Swapped(Span, Span),
}

pub struct Candidate {
    pub cost: Cost,
    pub edit: Edit,
    pub slip: Slip,
}

impl Candidate {
    /// Whether it undoes a slip of the fingers, which no habit from another language explains.
    pub fn is_typo(&self) -> bool {
        self.cost < CONFUSED + BALANCE
    }

    pub fn diagnostic(&self, analysis: &Analysis) -> Diagnostic {
        let written = |span| analysis.source.slice(span);
        let found = match self.slip {
            Slip::Missing { text, beside, is_before: true } => {
                catalog::MissingBefore { token: text, next: written(beside) }.at(beside)
            }
            Slip::Missing { text, beside, is_before: false } => {
                catalog::MissingAfter { token: text, previous: written(beside) }.at(beside)
            }
            Slip::Extra(span) => catalog::ExtraToken { token: written(span) }.at(span),
            Slip::Wrong(span, meant) => {
                catalog::WrongToken { found: written(span), meant }.at(span)
            }
            Slip::Swapped(first, second) => {
                catalog::SwappedTokens { first: written(first), second: written(second) }
                    .at(first.to(second))
            }
        };
        found.fix(self.edit.span, self.edit.replacement.clone())
    }
}

/// The candidates for an error, cheapest first.
pub fn near(analysis: &Analysis, tokens: &[Token], error: &Diagnostic) -> Vec<Candidate> {
    let count = |kind| tokens.iter().filter(|token| token.kind == kind).count() as i64;
    let lexicon = &analysis.dialect.lexicon;
    let mut vocabulary: Vec<(&str, Kind)> =
        (SHARED_SYMBOLS.iter().chain(lexicon.symbols).chain(lexicon.keywords).copied())
            .filter(|&(text, kind)| !lexicon.is_foreign(text, kind) || is_word(text))
            .collect();
    // Of operators that all fit, the commonest is shown.
    vocabulary.sort_by_key(|&(_, kind)| std::cmp::Reverse(count(kind)));
    let mut builder = Builder {
        analysis,
        tokens,
        vocabulary,
        unclosed: PAIRS.map(|(open, close)| count(open) - count(close)),
        distance: 0,
        found: Vec::new(),
    };
    for (at, distance) in window(analysis, tokens, error) {
        builder.distance = distance;
        builder.changes_of(at);
        builder.insertions_before(at);
    }
    builder.found.sort_by_key(|candidate| candidate.cost);
    builder.found
}

/// The positions on the lines that `error` names and on the line before, each with a cost for its
/// distance.
fn window(analysis: &Analysis, tokens: &[Token], error: &Diagnostic) -> Vec<(usize, Cost)> {
    let others = error.related.iter().map(|each| each.span);
    let places = [error.span].into_iter().chain(others).chain(error.edits.iter().map(|e| e.span));
    let line = |at: usize| tokens.get(at).map(|token| analysis.source.line(token.span.start));
    let mut found = Vec::new();
    for place in places.take(3) {
        let centre = tokens.partition_point(|token| token.span.end <= place.start);
        let lines = [line(centre.saturating_sub(1)), line(centre)];
        let is_near = |&at: &usize| {
            at.abs_diff(centre) <= 2
                || lines.contains(&line(at))
                || lines.contains(&line(at.max(1) - 1))
        };
        let around = centre.saturating_sub(WINDOW)..=tokens.len().min(centre + WINDOW);
        found.extend(around.filter(is_near).map(|at| (at, at.abs_diff(centre).min(8) as Cost)));
    }
    found.sort_unstable();
    found.dedup_by_key(|each| each.0);
    found
}

fn is_word(text: &str) -> bool {
    text.ends_with(|c: char| c.is_alphanumeric() || c == '_')
}

struct Builder<'a> {
    analysis: &'a Analysis<'a>,
    tokens: &'a [Token],
    vocabulary: Vec<(&'static str, Kind)>,
    /// For each of `PAIRS`, how many more the file opens than it closes.
    unclosed: [i64; 3],
    distance: Cost,
    found: Vec<Candidate>,
}

impl Builder<'_> {
    /// `change` is the kind of token that the edit removes, and the one that it adds.
    fn add(&mut self, cost: Cost, slip: Slip, change: [Option<Kind>; 2], span: Span, text: String) {
        let mut imbalance = 0;
        for ((open, close), unclosed) in PAIRS.into_iter().zip(self.unclosed) {
            let [less, more] =
                change.map(|kind| i64::from(kind == Some(open)) - i64::from(kind == Some(close)));
            imbalance += (unclosed + more - less).abs() - unclosed.abs();
        }
        let for_balance = match imbalance {
            ..0 => 0,
            0 => BALANCE,
            1.. => 3 * BALANCE,
        };
        let cost = cost + for_balance + self.distance;
        self.found.push(Candidate { cost, slip, edit: Edit { span, replacement: text } });
    }

    /// Deleting the token at `at`, replacing it, and swapping it with the next.
    fn changes_of(&mut self, at: usize) {
        let source = self.analysis.source;
        let Some(&Token { kind, span, .. }) = self.tokens.get(at) else { return };
        let (text, previous) = (source.slice(span), self.tokens[..at].last().map(|each| each.span));
        let is_doubled = previous.is_some_and(|previous| source.slice(previous) == text);
        let is_operand = kind == Kind::Name || kind.is_literal();
        let cost = match (is_doubled, is_operand) {
            (true, _) => DOUBLED,
            (false, false) => EXTRA,
            (false, true) => EXTRA_OPERAND,
        };
        let (gone, left) = self.deletion(span);
        self.add(cost, Slip::Extra(span), [Some(kind), None], gone, left.into());

        for (meant, new) in self.vocabulary.clone() {
            let cost = if meant == text {
                continue;
            } else if kind == Kind::Name && is_word(meant) && is_misspelling(text, meant) {
                MISSPELT
            } else if CONFUSABLE.iter().any(|group| group.contains(&text) && group.contains(&meant))
                || RELATED.iter().any(|group| group.contains(&kind) && group.contains(&new))
            {
                CONFUSED
            } else {
                continue;
            };
            self.add(cost, Slip::Wrong(span, meant), [Some(kind), Some(new)], span, meant.into());
        }

        if let Some(next) = self.tokens.get(at + 1).map(|next| next.span) {
            let (second, gap) = (source.slice(next), source.slice(span.after().to(next.before())));
            let gap = if gap.is_empty() && (is_word(text) || is_word(second)) { " " } else { gap };
            let lead = if previous.is_some_and(|previous| previous.touches(span)) && is_word(second)
            {
                " "
            } else {
                ""
            };
            let (slip, swapped) = (Slip::Swapped(span, next), format!("{lead}{second}{gap}{text}"));
            let doubles_operator = previous
                .is_some_and(|previous| source.slice(previous) == second)
                && matches!(second, "+" | "-");
            // Two words on different lines were not typed in the wrong order.
            if second != text
                && !doubles_operator
                && !(gap.contains('\n') && is_word(text) && is_word(second))
            {
                self.add(SWAPPED, slip, [None; 2], span.to(next), swapped);
            }
        }
    }

    /// What to replace, and with what, so that one blank at most is left where a token was.
    fn deletion(&self, span: Span) -> (Span, &'static str) {
        let text = self.analysis.source.text();
        let (before, after) = (&text[..span.start as usize], &text[span.end as usize..]);
        let blanks = |kept: &str, all: &str| (all.len() - kept.len()) as u32;
        let (kept_before, kept_after) =
            (before.trim_end_matches(' '), after.trim_start_matches(' '));
        if kept_after.starts_with(['\n', ')', ']', ',', ';']) {
            (Span { start: span.start - blanks(kept_before, before), ..span }, "")
        } else if kept_after.is_empty() || before.ends_with([' ', '\t', '\n', '(', '[']) {
            (Span { end: span.end + blanks(kept_after, after), ..span }, "")
        } else {
            (span, if after.starts_with(' ') { "" } else { " " })
        }
    }

    fn insertions_before(&mut self, at: usize) {
        let (previous, next) = (self.tokens[..at].last().copied(), self.tokens.get(at).copied());
        let is_between_lines = next.is_none_or(|next| next.starts_line);
        for (text, kind) in self.vocabulary.clone() {
            let is_closing = matches!(
                kind,
                Kind::RightParen | Kind::RightBracket | Kind::Comma | Kind::Terminator
            );
            let is_opening = matches!(kind, Kind::LeftParen | Kind::LeftBracket);
            let cost = match kind {
                _ if is_closing || is_opening => MISSING_PUNCTUATION,
                Kind::Open | Kind::Close | Kind::Assign | Kind::Colon => MISSING_PUNCTUATION + 4,
                Kind::True | Kind::False => continue,
                _ if self.analysis.dialect.lexicon.infixes().any(|infix| infix.0 == kind) => {
                    MISSING_OPERATOR
                }
                _ if is_word(text)
                    || self.analysis.dialect.lexicon.symbols.contains(&(text, kind)) =>
                {
                    MISSING_WORD
                }
                _ => continue,
            };
            let ends_line =
                is_between_lines && (!is_word(text) || matches!(kind, Kind::Open | Kind::Do));
            let (span, new) = match (previous, next) {
                (Some(previous), _)
                    if (is_closing && !is_word(text))
                        || (kind == Kind::Colon && is_between_lines) =>
                {
                    (previous.span.after(), text.to_owned())
                }
                (Some(previous), _) if ends_line || next.is_none() => {
                    (previous.span.after(), format!(" {text}"))
                }
                (_, Some(next)) if is_opening => (next.span.before(), text.to_owned()),
                (_, Some(next)) => {
                    let touches = previous.is_some_and(|previous| previous.span.touches(next.span));
                    (next.span.before(), format!("{}{text} ", if touches { " " } else { "" }))
                }
                (_, None) => continue,
            };
            let is_before =
                next.is_some_and(|next| !is_between_lines || span == next.span.before());
            let Some(beside) = (if is_before { next } else { previous }) else { continue };
            let slip = Slip::Missing { text, beside: beside.span, is_before };
            self.add(cost, slip, [None, Some(kind)], span, new);
        }
    }
}

/// Another case, or one keystroke away.
fn is_misspelling(word: &str, keyword: &str) -> bool {
    word.len().abs_diff(keyword.len()) <= 1
        && strsim::osa_distance(&word.to_lowercase(), &keyword.to_lowercase()) <= 1
}
