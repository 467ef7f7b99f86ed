//! Decides each gap: nothing, a space, or a new line.

use super::spacing::Spacing;
use super::structure::{Start, Starts};
use crate::analysis::Analysis;
use crate::front::parse::{Feature, StatementEnd};
use crate::front::token::{Kind, Token};
use crate::source::Span;
use unicode_width::UnicodeWidthStr;

const WIDTH: usize = 100;
const INDENT: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Gap {
    None,
    Space,
    Line(usize),
    /// A blank line too.
    Paragraph(usize),
}

/// A token or a comment, with the gap before it.
struct Piece {
    span: Span,
    gap: Gap,
    /// Comments never cause a line to be broken.
    width: usize,
    /// The depth of its statement.
    depth: usize,
    /// If a line may break here, how much that would hurt: brackets open, then the operator's level.
    cost: Option<(usize, u8)>,
}

/// Every gap in the file, with the text that belongs there.
pub fn gaps(analysis: &Analysis, starts: &Starts) -> Vec<(Span, String)> {
    let mut pieces = pieces(analysis, starts);
    break_long_lines(&mut pieces);
    let mut end = 0;
    let gap = |piece: &Piece| {
        let indented = |lines: &str, depth| format!("{lines}{}", " ".repeat(INDENT * depth));
        let text = match piece.gap {
            _ if end == 0 => String::new(),
            Gap::None => String::new(),
            Gap::Space => " ".into(),
            Gap::Line(depth) => indented("\n", depth),
            Gap::Paragraph(depth) => indented("\n\n", depth),
        };
        (Span { start: std::mem::replace(&mut end, piece.span.end), end: piece.span.start }, text)
    };
    let mut gaps: Vec<_> = pieces.iter().map(gap).collect();
    gaps.push((Span::new(end as usize, analysis.source.text().len()), "\n".into()));
    gaps
}

fn pieces(analysis: &Analysis, starts: &Starts) -> Vec<Piece> {
    let (source, tokens) = (analysis.source, &analysis.tokens[..]);
    let spacing = Spacing {
        tokens,
        starts,
        text: source.text(),
        has_members: analysis.dialect.grammar.features.contains(&Feature::Members),
    };
    let (mut pieces, mut comments) = (Vec::<Piece>::new(), analysis.comments.iter().peekable());
    let (mut depth, mut brackets, mut opens_block) = (0, 0usize, false);
    for (at, token) in tokens.iter().enumerate() {
        let is_end = token.kind == Kind::End;
        let start =
            if is_end { Some(Start::Statement(0)) } else { starts.get(&token.span.start).copied() };
        let line_depth = match start {
            Some(Start::Statement(own) | Start::Line(own) | Start::Close(own)) => {
                depth = own;
                own
            }
            Some(Start::Follows(own)) => own,
            None => depth + 1,
        };
        let breaks_before = |pieces: &[Piece], span: Span| {
            let start = pieces.last().map_or(0, |last| last.span.end);
            source.slice(Span { start, end: span.start }).matches('\n').count()
        };
        let new_line =
            |breaks, depth| if breaks > 1 { Gap::Paragraph(depth) } else { Gap::Line(depth) };
        let mut must_break = false;
        while let Some(comment) =
            comments.next_if(|comment| is_end || comment.span.start < token.span.start)
        {
            let own = line_depth + usize::from(matches!(start, Some(Start::Close(_))));
            let gap = match breaks_before(&pieces, comment.span) {
                0 => Gap::Space,
                _ if std::mem::take(&mut opens_block) => Gap::Line(own),
                breaks => new_line(breaks, own),
            };
            must_break = comment.text.end == comment.span.end;
            pieces.push(Piece { span: comment.span, gap, width: 0, depth, cost: None });
        }
        if is_end {
            break;
        }
        let is_after_comment =
            at > 0 && pieces.last().is_some_and(|last| last.span != tokens[at - 1].span);
        let gap = match start {
            Some(Start::Statement(_)) if !opens_block => {
                new_line(breaks_before(&pieces, token.span), depth)
            }
            Some(Start::Statement(_) | Start::Line(_) | Start::Close(_)) => Gap::Line(depth),
            _ if must_break => Gap::Line(line_depth),
            None if !is_after_comment && !spacing.is_before(at) => Gap::None,
            _ => Gap::Space,
        };
        let may_break = gap == Gap::Space
            && start.is_none()
            && (brackets > 0 || analysis.dialect.grammar.statement_end != StatementEnd::Line);
        let cost = may_break
            .then(|| level(analysis, &spacing, at))
            .flatten()
            .map(|level| (brackets, level));
        pieces.push(Piece {
            span: token.span,
            gap,
            width: source.slice(token.span).width(),
            depth,
            cost,
        });
        opens_block = token.kind == Kind::Open && start.is_some();
        match token.kind {
            Kind::LeftParen | Kind::LeftBracket => brackets += 1,
            Kind::RightParen | Kind::RightBracket => brackets = brackets.saturating_sub(1),
            _ => {}
        }
    }
    pieces
}

/// A line breaks after a comma, or else before the loosest operator.
fn level(analysis: &Analysis, spacing: &Spacing, at: usize) -> Option<u8> {
    let [Token { kind: before, .. }, Token { kind, .. }] =
        [spacing.tokens[at - 1], spacing.tokens[at]];
    if matches!(before, Kind::Comma | Kind::Terminator) {
        return Some(0);
    }
    let mut infixes = analysis.dialect.lexicon.infixes();
    infixes
        .find(|infix| infix.0 == kind && spacing.has_left_operand(at))
        .map(|infix| 1 + infix.1.level)
}

fn break_long_lines(pieces: &mut [Piece]) {
    let (mut at, mut column, mut best) = (0, 0, None::<usize>);
    while let Some(piece) = pieces.get(at) {
        column = piece.width
            + match piece.gap {
                Gap::None => column,
                Gap::Space => column + 1,
                Gap::Line(depth) | Gap::Paragraph(depth) => {
                    best = None;
                    INDENT * depth
                }
            };
        if piece.cost.is_some() && best.is_none_or(|best| piece.cost <= pieces[best].cost) {
            best = Some(at);
        }
        match best {
            Some(best) if column > WIDTH && piece.width > 0 => {
                (pieces[best].gap, pieces[best].cost) = (Gap::Line(pieces[best].depth + 1), None);
                at = best;
            }
            _ => at += 1,
        }
    }
}
