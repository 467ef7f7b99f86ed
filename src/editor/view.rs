//! Colours, brackets, and the C beside the source.

use crate::analysis::Analysis;
use crate::explain::highlight::{self, Runs};
use crate::front::token::Kind;
use crate::options::Options;

use std::ops::Range;

/// Each `keyword`, `type`, `literal`, `text` and `comment`, in source order.
pub fn colours(analysis: &Analysis) -> Vec<(Range<usize>, &'static str)> {
    let classes = highlight::classes(analysis.source, &analysis.tokens, &analysis.comments);
    classes.filter_map(|(span, class)| Some((span.range(), class.name()?))).collect()
}

/// Each opening bracket or block word, in source order, and what closes it.
pub fn brackets(analysis: &Analysis) -> Vec<(Range<usize>, Option<Range<usize>>)> {
    let (mut pairs, mut open) = (Vec::new(), Vec::new());
    for token in &analysis.tokens {
        let closer = match token.kind {
            Kind::Open => Some(Kind::Close),
            Kind::LeftParen => Some(Kind::RightParen),
            Kind::LeftBracket => Some(Kind::RightBracket),
            _ => None,
        };
        // A parenthesis that was left open ends with its block.
        while token.kind == Kind::Close
            && open.pop_if(|last: &mut (Kind, usize)| last.0 != Kind::Close).is_some()
        {}
        if let Some(closer) = closer {
            open.push((closer, pairs.len()));
            pairs.push((token.span.range(), None));
        } else if let Some((_, at)) = open.pop_if(|last| last.0 == token.kind) {
            pairs[at].1 = Some(token.span.range());
        }
    }
    pairs
}

/// What `--emit html` shows, as a JSON pair: the C's lines, each a source line and coloured runs,
/// and the notes, each a source line and a text.
/// `None` if the program has errors.
pub fn view(analysis: &Analysis, options: &Options) -> Option<String> {
    analysis.ir()?;
    let pairing = crate::stack::with_known_stack(|| crate::translate::pairing(analysis, options));
    let (head, rows) = (highlight::c(&pairing.file.head), &pairing.rows);
    let program = rows.iter().flat_map(|row| row.c.iter().map(|runs| (row.origin, named(runs))));
    let runtime = highlight::c(&pairing.file.runtime);
    let unpaired = |runs| (None, named(runs));
    let lines: Vec<_> =
        head.iter().map(unpaired).chain(program).chain(runtime.iter().map(unpaired)).collect();
    let notes: Vec<_> =
        rows.iter().flat_map(|row| row.notes.iter().map(|note| (row.origin, note))).collect();
    serde_json::to_string(&(lines, notes)).ok()
}

fn named(runs: &Runs) -> Vec<(Option<&str>, &str)> {
    runs.iter().map(|(class, text)| (class.name(), text.as_str())).collect()
}
