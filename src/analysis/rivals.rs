//! Competing repairs. Where one symbol is missing or extra, the slip may be elsewhere on its line.

use super::Analysis;
use super::trial::{Repair, Trials};
use crate::diagnostics::{Diagnostic, Edit};
use crate::front::token::{self, Kind, Token};
use crate::source::Span;

/// On a line of more tokens than this, no symbol's place is certain.
const LONGEST_LINE: usize = 100;
/// Enough to show that there is a choice.
const MOST_RIVALS: usize = 2;

const BRACKETS: [(Kind, Kind); 2] =
    [(Kind::LeftParen, Kind::RightParen), (Kind::LeftBracket, Kind::RightBracket)];
const PUNCTUATION: [Kind; 5] =
    [Kind::RightParen, Kind::RightBracket, Kind::Close, Kind::Comma, Kind::Terminator];
/// One of each kind of thing that can stand between two values.
const INFIXES: [Kind; 5] = [Kind::Plus, Kind::Equal, Kind::And, Kind::Assign, Kind::Comma];

/// A one-token edit that might do instead.
struct Candidate {
    edit: Edit,
    /// It undoes a doubled or a swapped token, so it leaves nothing needless behind.
    is_tidy: bool,
}

/// The other one-token repairs that pass.
#[derive(Default)]
pub struct Rivals {
    /// Those that mean something else.
    pub different: Vec<Edit>,
    /// One that means the same and reads better: `f(x)` for `f((x)`, rather than `f((x))`.
    pub tidier: Option<Edit>,
}

/// `None` if the search was cut short before it found any that differs.
pub fn search(trials: &mut Trials, diagnostic: &Diagnostic) -> Option<Rivals> {
    let (candidates, mut found) = (candidates(trials.original, diagnostic)?, Rivals::default());
    if candidates.is_empty() {
        return Some(found);
    }
    let mut shapes = vec![trials.run(&[Repair::of(diagnostic)])?.shape];
    for Candidate { edit, is_tidy } in candidates {
        let repair = Repair { diagnostic, edits: std::slice::from_ref(&edit) };
        let Some(outcome) = trials.run_alone(repair) else {
            return (!found.different.is_empty()).then_some(found);
        };
        if outcome.passes && !shapes.contains(&outcome.shape) {
            shapes.push(outcome.shape);
            found.different.push(edit);
        } else if is_tidy && outcome.is_sound() && outcome.shape == shapes[0] {
            found.tidier.get_or_insert(edit);
        }
        if found.different.len() == MOST_RIVALS {
            break;
        }
    }
    Some(found)
}

fn edit(span: Span, replacement: impl Into<String>) -> Edit {
    Edit { span, replacement: replacement.into() }
}

/// The likeliest come first. There are none for an edit that translates another language's habit.
fn candidates(analysis: &Analysis, diagnostic: &Diagnostic) -> Option<Vec<Candidate>> {
    let (source, lexicon) = (analysis.source, &analysis.dialect.lexicon);
    let [Edit { span, replacement }] = &diagnostic.edits[..] else { return Some(Vec::new()) };
    let (removed, span) = (source.slice(*span), *span);
    let symbol = if removed.is_empty() { replacement } else { removed };
    let kind = PUNCTUATION.into_iter().find(|&kind| lexicon.spell(kind) == symbol);
    let Some(kind) = kind.filter(|_| removed.is_empty() || replacement.is_empty()) else {
        return Some(Vec::new());
    };
    let line_span = source.line_span(source.line(span.start));
    let line = token::within(&analysis.tokens, line_span);
    let is_last =
        line.iter().all(|token| token.span.start <= span.start || token.kind == Kind::End);
    // The line break shows where the statement ends.
    if kind == Kind::Terminator && (is_last || line[0].span == span) {
        return Some(as_division(analysis, Span { start: span.end, ..line_span }));
    }
    if line.len() > LONGEST_LINE {
        return None;
    }
    let mut edits = Vec::new();
    let opener = BRACKETS.iter().find(|pair| pair.1 == kind).map(|pair| lexicon.spell(pair.0));
    if removed.is_empty() {
        let elsewhere = line.iter().filter(|token| token.span.end != span.start);
        edits.extend(elsewhere.map(|token| edit(token.span.after(), symbol)));
    } else if let Some(opener) = opener {
        edits.extend(line.iter().map(|token| edit(token.span.before(), opener)));
    }
    let infixes = INFIXES.into_iter().filter(|&infix| infix != kind);
    edits.extend(infixes.map(|infix| edit(span, format!(" {} ", lexicon.spell(infix)))));
    let is_symbol = |token: &&Token| token.kind != Kind::Name && !token.kind.is_literal();
    let symbols = line.iter().filter(is_symbol).filter(|token| token.span != span);
    edits.extend(symbols.map(|token| edit(token.span, " ")));
    let tidy =
        doubles_and_swaps(analysis, line, span).map(|edit| Candidate { edit, is_tidy: true });
    Some(tidy.chain(edits.into_iter().map(|edit| Candidate { edit, is_tidy: false })).collect())
}

/// Undoes each doubled token of the line, and each swap that touches the `slip`.
fn doubles_and_swaps(
    analysis: &Analysis,
    line: &[Token],
    slip: Span,
) -> impl Iterator<Item = Edit> {
    let (source, mut edits) = (analysis.source, Vec::new());
    for (at, pair) in line.windows(2).enumerate() {
        let (both, [first, second]) =
            (pair[0].span.to(pair[1].span), [0, 1].map(|at| source.slice(pair[at].span)));
        let follows_slip = at > 0 && line[at - 1].span.end == slip.end;
        if first == second {
            edits.push(edit(both, first));
        } else if follows_slip || (both.start <= slip.end && slip.start <= both.end) {
            edits.push(edit(both, format!("{second} {first}")));
        }
    }
    edits.into_iter()
}

/// In Python, `n // 2` divides.
fn as_division(analysis: &Analysis, rest_of_line: Span) -> Vec<Candidate> {
    let written = analysis.source.slice(rest_of_line);
    let Some(divisor) = written.trim().strip_prefix("//") else { return Vec::new() };
    let terminator = analysis.dialect.lexicon.spell(Kind::Terminator);
    let divisor = divisor.trim().trim_end_matches(terminator);
    let is_one_operand = !divisor.contains(char::is_whitespace) || written.ends_with(terminator);
    let repair = || Candidate {
        edit: edit(rest_of_line, format!(" / {divisor}{terminator}")),
        is_tidy: false,
    };
    is_one_operand.then(repair).into_iter().collect()
}
