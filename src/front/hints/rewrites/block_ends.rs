//! Where a forgotten `}` belongs. An editor indents whatever follows it, so the indentation shows
//! only the last place that it could be, and any branch or loop before that place may lack it.

use super::Site;
use crate::diagnostics::{Edit, MOST_ALTERNATIVES};
use crate::front::token::{self, Kind, Token};
use crate::source::Span;

const MOST_TRIED: usize = 5;
/// The place that the indentation shows comes first, unless another has more signs than this.
const OF_THE_INDENTATION: usize = 3;

/// A place in a branch or a loop, with a statement on either side.
struct Gap<'a> {
    head: &'a [Token],
    above: &'a [Token],
    below: &'a [Token],
    /// From `below` to the end of the block.
    rest: &'a [Token],
}

/// The ways to close the block at `open`, which by its indentation runs to `end`, or one inside it.
pub fn likeliest(site: &Site, open: Span, end: Span) -> Vec<Edit> {
    let closed = |head: Span, last: Span| Edit {
        span: site.source.line_around(last.end).after(),
        replacement: format!("\n{}{}", site.source.margin(head.start), site.spell(Kind::Close)),
    };
    let mut ends = Vec::new();
    let (tokens, mut heads) = (token::within(site.tokens, open.to(end)), Vec::new());
    for (at, token) in tokens.iter().enumerate() {
        if let Some(&head) = heads.last()
            && let Some(gap) = gap_before(site, head, tokens, at)
        {
            ends.push((gap.signs(site), closed(gap.head[0].span, tokens[at - 1].span)));
        }
        match token.kind {
            Kind::Open => heads.push(head_of(site, token)),
            Kind::Close => drop(heads.pop()),
            // The brace of an earlier function would have been missed before this one.
            Kind::Function | Kind::Procedure => ends.clear(),
            _ => {}
        }
    }
    ends.reverse();
    ends.sort_by_key(|end| std::cmp::Reverse(end.0));
    // The indentation's place is always among those shown.
    let likelier =
        ends.iter().take(MOST_ALTERNATIVES).filter(|end| end.0 > OF_THE_INDENTATION).count();
    let mut ends: Vec<Edit> = ends.into_iter().take(MOST_TRIED).map(|end| end.1).collect();
    ends.insert(likelier, closed(open, end));
    ends
}

/// The line before a `{`, less the `}` of the branch before it.
fn head_of<'a>(site: &Site<'a>, open: &Token) -> &'a [Token] {
    let line = site.line_at(site.tokens[..site.position(open.span)].last().unwrap_or(open).span);
    &line[usize::from(line.len() > 1 && line[0].kind == Kind::Close)..]
}

fn gap_before<'a>(
    site: &Site<'a>,
    head: &'a [Token],
    tokens: &'a [Token],
    at: usize,
) -> Option<Gap<'a>> {
    use Kind::*;
    let (previous, next) = (&tokens[at - 1], &tokens[at]);
    let goes_on = tokens.get(at + 1).filter(|it| !it.starts_line).map(|it| it.kind);
    let ends_part = next.kind == Close && matches!(goes_on, Some(Else | ElseIf | While));
    let is_gap = next.starts_line
        && head[0].kind.is_control()
        && previous.kind != Open
        && (ends_part || !matches!(next.kind, Open | Close | Case));
    let mut depth = 0;
    let is_inside = |token: &&Token| {
        depth += token.kind.brace_depth_change();
        depth >= 0
    };
    is_gap.then(|| Gap {
        head,
        above: site.line_at(previous.span),
        below: site.line_at(next.span),
        rest: &tokens[at..][..tokens[at..].iter().take_while(is_inside).count()],
    })
}

impl Gap<'_> {
    /// How much suggests that the block was meant to end here.
    fn signs(&self, site: &Site) -> usize {
        let line = |tokens: &[Token]| site.source.line(tokens[0].span.start);
        let is_in_rest = |name: &Token| self.rest.iter().any(|it| site.text(it) == site.text(name));
        let leaves_head =
            !self.head.iter().find(|it| it.kind == Kind::Name).is_some_and(is_in_rest);
        let is_loop = matches!(self.head[0].kind, Kind::While | Kind::For);
        let mut statements = self.rest.iter().filter(|it| it.starts_line);
        let only_reports = statements.all(|it| matches!(it.kind, Kind::Print | Kind::Return));
        let (above, below) = (self.above[0].kind, self.below[0].kind);
        let signs = [
            (2, line(self.below) > line(self.above) + 1),
            (2, is_loop && leaves_head),
            (2, !is_loop && below == Kind::If && !leaves_head),
            (2, above == Kind::Break),
            (1, only_reports),
            (1, (above == Kind::Print) != matches!(below, Kind::Print | Kind::Return)),
        ];
        signs.into_iter().filter(|sign| sign.1).map(|sign| sign.0).sum()
    }
}
