//! The small edits that might repair a syntax error, each with a cost: the rarer the slip that it
//! would undo, the higher.

mod brackets;
mod spacing;
mod tokens;

use super::Analysis;
use crate::diagnostics::{Diagnostic, Edit, catalog};
use crate::front::lexicon::SHARED_SYMBOLS;
use crate::front::token::{Kind, Token};
use crate::source::{Source, Span};
use rustc_hash::FxHashMap;

pub type Cost = u32;

const DOUBLED: Cost = 0;
const MISSPELT: Cost = 10;
const OTHER_KEYWORD: Cost = 14;
const SWAPPED: Cost = 20;
const CONFUSED: Cost = 22;
const MISSING_PUNCTUATION: Cost = 24;
const EXTRA: Cost = 30;
const MISPLACED: Cost = 32;
const EXTRA_WORD: Cost = 36;
const MISSING_WORD: Cost = 36;
const MISSING_PAIR: Cost = 38;
const EXTRA_PAIR: Cost = 38;
const MISSING_OPERATOR: Cost = 40;
const UNKNOWN_WORD: Cost = 44;
/// What an edit saves by pairing up the file's brackets, and pays twice over for unpairing them.
const BALANCE: Cost = 14;
/// How many tokens around the error are tried.
const WINDOW: usize = 24;

const PAIRS: [(Kind, Kind); 3] = [
    (Kind::LeftParen, Kind::RightParen),
    (Kind::LeftBracket, Kind::RightBracket),
    (Kind::Open, Kind::Close),
];

/// What a candidate supposes to have happened.
#[derive(Clone, Copy)]
pub enum Slip {
    Missing { text: &'static str, kind: Kind, beside: Span, is_before: bool },
    Extra(Token),
    Wrong(Span, &'static str),
    Swapped(Span, Span),
    MissingPair { inside: Span, open: &'static str, close: &'static str },
    ExtraPair(Span, Span),
    Misplaced(Span),
}

pub struct Candidate {
    pub slip: Slip,
    pub edits: Vec<Edit>,
    /// The parts of its cost: for the kind of slip, for the brackets' balance, and for how far it
    /// is from the error.
    rarity: Cost,
    imbalance: Cost,
    distance: Cost,
}

impl Candidate {
    pub fn new(slip: Slip, edits: Vec<Edit>) -> Candidate {
        Candidate { slip, edits, rarity: CONFUSED, imbalance: BALANCE, distance: 0 }
    }

    pub fn with_edits(self, edits: Vec<Edit>) -> Candidate {
        Candidate { edits, ..self }
    }

    pub fn cost(&self) -> Cost {
        self.rarity + self.imbalance + self.distance
    }

    /// Whether it undoes a slip of the fingers, which no habit from another language explains.
    pub fn is_typo(&self) -> bool {
        self.cost() < CONFUSED + BALANCE
    }

    pub fn is_rare(&self) -> bool {
        self.rarity > EXTRA
    }

    /// Whether it undoes a doubled or a swapped token, and so leaves nothing needless behind.
    pub fn is_tidy(&self) -> bool {
        [DOUBLED, SWAPPED].contains(&self.rarity)
    }

    pub fn diagnostic(self, source: &Source) -> Diagnostic {
        let written = |span| source.slice(span);
        let found = match self.slip {
            Slip::Missing { text, beside, is_before: true, .. } => {
                catalog::MissingBefore { token: text, next: written(beside) }.at(beside)
            }
            Slip::Missing { text, beside, is_before: false, .. } => {
                catalog::MissingAfter { token: text, previous: written(beside) }.at(beside)
            }
            Slip::Extra(Token { span, .. }) => {
                catalog::ExtraToken { token: written(span) }.at(span)
            }
            Slip::Wrong(span, meant) => {
                catalog::WrongToken { found: written(span), meant }.at(span)
            }
            Slip::Swapped(first, second) => {
                catalog::SwappedTokens { first: written(first), second: written(second) }
                    .at(first.to(second))
            }
            Slip::MissingPair { inside, open, close } => {
                catalog::MissingPair { open, close }.at(inside)
            }
            Slip::ExtraPair(open, close) => {
                catalog::ExtraPair { open: written(open), close: written(close) }.at(open.to(close))
            }
            Slip::Misplaced(span) => catalog::MisplacedBracket.at(span),
        };
        Diagnostic { edits: self.edits, ..found }
    }
}

/// The candidates for an error, cheapest first.
pub fn near(analysis: &Analysis, tokens: &[Token], error: &Diagnostic) -> Vec<Candidate> {
    let mut builder = Builder::new(analysis, tokens);
    builder.brackets_around(tokens.partition_point(|token| token.span.end <= error.span.start));
    builder.at_each(window(analysis, tokens, error))
}

/// The one-token edits that start on a line, cheapest first.
pub fn on_line(analysis: &Analysis, tokens: &[Token], line: Span) -> Vec<Candidate> {
    let [first, end] =
        [line.start, line.end].map(|offset| tokens.partition_point(|it| it.span.start < offset));
    let mut found =
        Builder::new(analysis, tokens).at_each((first..=end).map(|at| (at, 0)).collect());
    found.retain(|candidate| line.to(candidate.edits[0].span) == line);
    found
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
        found.extend(around.filter(is_near).map(|at| (at, at.abs_diff(centre).min(12) as Cost)));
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

impl<'a> Builder<'a> {
    fn new(analysis: &'a Analysis, tokens: &'a [Token]) -> Builder<'a> {
        let mut counts: FxHashMap<Kind, i64> = FxHashMap::default();
        tokens.iter().for_each(|token| *counts.entry(token.kind).or_default() += 1);
        let count = |kind| counts.get(&kind).copied().unwrap_or(0);
        let lexicon = &analysis.dialect.lexicon;
        // A beginner who has not used the operators on bits did not mean one here.
        let is_known = |kind| {
            count(kind) > 0
                || !matches!(
                    kind,
                    Kind::ShiftLeft | Kind::ShiftRight | Kind::Pipe | Kind::Ampersand
                )
        };
        let mut vocabulary: Vec<(&str, Kind)> =
            (SHARED_SYMBOLS.iter().chain(lexicon.symbols).chain(lexicon.keywords).copied())
                .filter(|&(text, kind)| !lexicon.is_foreign(text, kind) || is_word(text))
                .filter(|&(_, kind)| is_known(kind))
                .collect();
        // Of operators that all fit, the commonest is shown.
        vocabulary.sort_by_key(|&(_, kind)| std::cmp::Reverse(count(kind)));
        let unclosed = PAIRS.map(|(open, close)| count(open) - count(close));
        Builder { analysis, tokens, vocabulary, unclosed, distance: 0, found: Vec::new() }
    }

    fn at_each(mut self, positions: Vec<(usize, Cost)>) -> Vec<Candidate> {
        for (at, distance) in positions {
            self.distance = distance;
            if at < self.tokens.len() {
                self.deletion(at);
                self.replacements(at);
                self.with_next(at);
            }
            self.insertions_before(at);
        }
        self.found.sort_by_key(Candidate::cost);
        self.found
    }

    fn text(&self, token: &Token) -> &'a str {
        self.analysis.source.slice(token.span)
    }

    /// `change` is the kind of token that the edits remove, and the one that they add.
    fn add(&mut self, rarity: Cost, slip: Slip, change: [Option<Kind>; 2], edits: Vec<Edit>) {
        let mut unpaired = 0;
        for ((open, close), unclosed) in PAIRS.into_iter().zip(self.unclosed) {
            let [less, more] =
                change.map(|kind| i64::from(kind == Some(open)) - i64::from(kind == Some(close)));
            unpaired += (unclosed + more - less).abs() - unclosed.abs();
        }
        let imbalance = match unpaired {
            ..0 => 0,
            0 => BALANCE,
            1.. => 3 * BALANCE,
        };
        self.found.push(Candidate { slip, edits, rarity, imbalance, distance: self.distance });
    }
}
