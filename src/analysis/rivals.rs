//! Competing repairs. Where punctuation is missing or extra, the slip may be elsewhere on its line;
//! where a declaration's first word is missing, it may be another.

use super::Analysis;
use super::candidates::{self, Candidate, Slip};
use super::trial::{Repair, Trials};
use crate::diagnostics::Edit;
use crate::front::token::{self, Kind};
use crate::source::Span;

/// On a line of more tokens than this, no symbol's place is certain.
const LONGEST_LINE: usize = 100;
/// Enough to show that there is a choice.
const MOST_RIVALS: usize = 2;

const PUNCTUATION: [Kind; 5] =
    [Kind::RightParen, Kind::RightBracket, Kind::Close, Kind::Comma, Kind::Terminator];

/// The other one-token repairs that pass.
#[derive(Default)]
pub struct Rivals {
    /// Those that mean something else.
    pub different: Vec<Vec<Edit>>,
    /// One more means something else, in a way that nobody writes: it leaves a doubt, but is not shown.
    pub has_odd: bool,
    /// One that means the same and reads better: `f(x)` for `f((x)`, rather than `f((x))`.
    pub tidier: Option<Vec<Edit>>,
}

/// For the diagnostic at `at`. `None` if the search was cut short before it found any that differs.
pub fn search(trials: &mut Trials, at: usize) -> Option<Rivals> {
    let diagnostic = &trials.original.diagnostics.kept()[at];
    let (candidates, mut found) = (competing(trials, &diagnostic.edits)?, Rivals::default());
    if candidates.is_empty() {
        return Some(found);
    }
    let mut shapes = vec![trials.run(&[Repair::of(diagnostic)])?.shape];
    for candidate in candidates {
        if trials.is_exhausted() {
            return (!found.different.is_empty()).then_some(found);
        }
        let outcome = trials.run_alone(at, &candidate.edits);
        let Some(outcome) = outcome.filter(|it| it.is_clean && it.new_errors == 0) else {
            continue;
        };
        if !shapes.contains(&outcome.shape) && outcome.is_odd {
            found.has_odd = true;
        } else if !shapes.contains(&outcome.shape) {
            shapes.push(outcome.shape);
            found.different.push(candidate.edits);
        } else if (candidate.is_tidy() || matches!(candidate.slip, Slip::Wrong(..)))
            && outcome.keeps_literals
            && outcome.shape == shapes[0]
        {
            found.tidier.get_or_insert(candidate.edits);
        }
        if found.different.len() == MOST_RIVALS {
            break;
        }
    }
    Some(found)
}

/// The likeliest come first. There are none for an edit that translates another language's habit.
fn competing(trials: &Trials, edits: &[Edit]) -> Option<Vec<Candidate>> {
    let (analysis, tokens) = (trials.original, &trials.tokens);
    let (source, lexicon) = (analysis.source, &analysis.dialect.lexicon);
    let [Edit { span, replacement }] = edits else { return Some(Vec::new()) };
    let (removed, span) = (source.slice(*span), *span);
    let symbol = if removed.is_empty() { replacement } else { removed };
    let spelt = |kind| Some((lexicon.spelling(kind)?, kind));
    let groups: [Vec<_>; 2] = [
        lexicon.scalars().map(Kind::Type).filter_map(spelt).collect(),
        [Kind::Var, Kind::Const].into_iter().filter_map(spelt).collect(),
    ];
    let has_word = |group: &Vec<(&str, Kind)>| group.iter().any(|it| it.0 == symbol.trim());
    if let Some(group) = groups.into_iter().find(has_word).filter(|_| removed.is_empty()) {
        let other = |(text, kind)| {
            let slip = Slip::Missing { text, kind, beside: span, is_before: true };
            Candidate::new(slip, vec![Edit { span, replacement: format!("{text} ") }])
        };
        return Some(group.into_iter().filter(|it| it.0 != symbol.trim()).map(other).collect());
    }
    let kind = PUNCTUATION.into_iter().find(|&kind| lexicon.spell(kind) == symbol);
    let Some(kind) = kind.filter(|_| removed.is_empty() || replacement.is_empty()) else {
        return Some(Vec::new());
    };
    let line_span = source.line_around(span.start);
    let line = token::within(tokens, line_span);
    let is_last = line.iter().all(|token| token.span.start < span.end);
    // The line break shows where the statement ends.
    if kind == Kind::Terminator && (is_last || line[0].span == span) {
        return Some(Vec::from_iter(as_division(analysis, Span { start: span.end, ..line_span })));
    }
    if line.len() > LONGEST_LINE || trials.is_exhausted() {
        return None;
    }
    let is_rival = |candidate: &Candidate| match candidate.slip {
        Slip::Missing { text, kind: other, beside, .. } => {
            let is_here = beside.end == span.start
                || source.slice(span.after().to(beside.before())).trim().is_empty();
            let is_partner = other.bracket_depth_change() > 0 && kind.bracket_depth_change() < 0;
            match removed {
                "" if text == symbol => candidate.edits[0].span.start != span.start,
                "" => is_here && (other.is_operator() || other == Kind::Comma),
                _ => is_partner,
            }
        }
        Slip::Extra(token) => {
            candidate.is_tidy()
                || (token.span != span && !token.kind.is_literal() && token.kind != Kind::Name)
        }
        Slip::Swapped(first, second) => {
            let gap = span.after().to(first.before());
            span.start <= second.end
                && (first.start <= span.end || source.slice(gap).trim().is_empty())
        }
        Slip::Wrong(wrong, _) => wrong == span,
        _ => false,
    };
    let mut rivals = candidates::on_line(analysis, tokens, line_span);
    rivals.retain(is_rival);
    // Few are shown, and a value is calculated more often than it is compared.
    rivals.sort_by_key(|it| matches!(it.slip, Slip::Missing { kind, .. } if kind.is_comparison()));
    Some(rivals)
}

/// In Python, `n // 2` divides.
fn as_division(analysis: &Analysis, rest_of_line: Span) -> Option<Candidate> {
    let written = analysis.source.slice(rest_of_line);
    let divisor = written.trim().strip_prefix("//")?;
    let terminator = analysis.dialect.lexicon.spell(Kind::Terminator);
    let divisor = divisor.trim().trim_end_matches(terminator);
    let is_one_operand = !divisor.contains(char::is_whitespace) || written.ends_with(terminator);
    let edit = Edit { span: rest_of_line, replacement: format!(" / {divisor}{terminator}") };
    is_one_operand.then(|| Candidate::new(Slip::Wrong(rest_of_line, "/"), vec![edit]))
}
