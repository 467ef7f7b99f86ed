//! The brace that a file lacks or has to spare, where the indentation is too untidy for the lexer's
//! first guess. Each place is scored by how many lines would then be indented against the nesting.

use super::{Site, block_ends};
use crate::diagnostics::{Advice, Diagnostic, catalog};
use crate::front::token::{Kind, Token};
use crate::source::Span;

/// Scoring takes the square of this.
const MOST_LINES: usize = 500;
const MOST_TRIED: usize = 6;
/// An editor indents by the braces, so after a head that lacks one, this many lines fit all the same.
const OF_A_FLAT_BODY: usize = 4;

/// A brace that is put in, taken out or turned round.
#[derive(Clone, Copy)]
struct Change<'a> {
    line: usize,
    /// Without one, the new brace follows the line.
    old: Option<&'a Token>,
    new: Option<Kind>,
}

struct Line<'a> {
    tokens: &'a [Token],
    indentation: usize,
    braces: Vec<&'a Token>,
}

pub fn unpaired_brace(site: &Site) -> Option<Vec<Diagnostic>> {
    let excess = site.open_braces();
    if !site.error.code.is_syntax() || site.error.has_certain_edits() || excess == 0 {
        return None;
    }
    let line = |tokens| {
        let braces =
            <[Token]>::iter(tokens).filter(|it| matches!(it.kind, Kind::Open | Kind::Close));
        Line {
            tokens,
            indentation: site.source.indentation(tokens[0].span.start),
            braces: braces.collect(),
        }
    };
    let lines: Vec<Line> = site.lines().take(MOST_LINES).map(line).collect();
    let changes = (0..lines.len()).rev().filter(|_| lines.len() < MOST_LINES);
    let changes = changes.filter_map(|at| change_at(&lines, at, excess));
    let mut scored: Vec<_> = changes.filter_map(|it| Some((scored(&lines, it)?, it))).collect();
    scored.sort_by_key(|((misfits, _), _)| *misfits);
    let proposals = scored.into_iter().take(MOST_TRIED);
    Some(proposals.map(|((_, open), change)| proposal(site, &lines, change, open)).collect())
}

/// Whether a line has a body, with no `{` at its end or on the next line.
fn is_bare_head(lines: &[Line], at: usize) -> bool {
    use Kind::*;
    let tokens = lines[at].tokens;
    let has_body = |keyword: &Token| match keyword.kind {
        While => tokens[0].kind != Close,
        kind => {
            matches!(kind, If | ElseIf | Else | For | Do | Switch | Function | Procedure | Code)
        }
    };
    tokens.iter().find(|token| token.kind != Close).is_some_and(has_body)
        && matches!(tokens[tokens.len() - 1].kind, RightParen | Else | Do | Code)
        && lines.get(at + 1).is_some_and(|next| next.tokens[0].kind != Open)
}

/// The `}` that ends a line, right after its `{`. An editor types it, and the body goes below it.
fn empty_body<'a>(lines: &[Line<'a>], at: usize) -> Option<&'a Token> {
    let (close, before) = lines[at].tokens.split_last()?;
    let open = before.last().or_else(|| lines[..at].last()?.tokens.last())?;
    ((open.kind, close.kind) == (Kind::Open, Kind::Close)).then_some(close)
}

/// What could be wrong with a line, in a file with `excess` more opening braces than closing ones.
fn change_at<'a>(lines: &[Line<'a>], at: usize, excess: isize) -> Option<Change<'a>> {
    use Kind::*;
    let (line, next) = (&lines[at], lines.get(at + 1));
    let (first, last) = (line.tokens.first()?, line.tokens.last()?);
    let may_end_block = next.is_none_or(|next| {
        next.indentation < line.indentation
            || matches!(next.tokens[0].kind, Close | Else | ElseIf | Function | Procedure)
    });
    let doubled = line.tokens.windows(2).find(|pair| pair.iter().all(|it| it.kind == Close));
    let needless = doubled.and_then(<[Token]>::last).or(empty_body(lines, at));
    let (old, new) = match (excess, first.kind) {
        (-1, _) if needless.is_some() => (needless, None),
        (1, _) if may_end_block && last.kind != Open => (None, Some(Close)),
        (-1, _) if is_bare_head(lines, at) => (None, Some(Open)),
        (-1, Close) if last.kind != Open => (Some(first), None),
        (2, Open) => (Some(first), Some(Close)),
        _ => return None,
    };
    Some(Change { line: at, old, new })
}

/// How many lines misfit after `change`, and the brace that its own closes. `None` if none pairs up.
fn scored(lines: &[Line], change: Change) -> Option<(usize, Option<Span>)> {
    let (mut open, mut misfits, mut partner) = (Vec::<(usize, Span)>::new(), 0, None);
    for (at, line) in lines.iter().enumerate() {
        let is_changed = |token: &Token| change.old.is_some_and(|old| old.span == token.span);
        let kind = |token: &Token| if is_changed(token) { change.new } else { Some(token.kind) };
        let head = open.last().map(|it| it.0);
        misfits += usize::from(match (kind(&line.tokens[0]), head) {
            (None, _) => false,
            (Some(Kind::Close), Some(head)) => line.indentation != head,
            (Some(_), Some(head)) => line.indentation <= head,
            (Some(_), None) => line.indentation > 0,
        });
        let added = change.new.filter(|_| at == change.line && change.old.is_none());
        if added.is_none()
            && is_bare_head(lines, at)
            && lines[at + 1].indentation <= line.indentation
        {
            misfits += OF_A_FLAT_BODY;
        }
        if empty_body(lines, at).is_some_and(|close| !is_changed(close)) {
            misfits += OF_A_FLAT_BODY;
        }
        let braces = line.braces.iter().filter_map(|it| Some((kind(it)?, Some(it.span))));
        for (brace, span) in braces.chain(added.map(|brace| (brace, None))) {
            if brace == Kind::Open {
                open.push((line.indentation, span.unwrap_or_default()));
            } else if let (opening, None) = (open.pop()?.1, span) {
                partner = Some(opening);
            }
        }
    }
    Some((misfits, partner))
}

fn proposal(site: &Site, lines: &[Line], change: Change, partner: Option<Span>) -> Diagnostic {
    let [open, close] = [Kind::Open, Kind::Close].map(|kind| site.spell(kind));
    let tokens = lines[change.line].tokens;
    let end = tokens[tokens.len() - 1].span.after();
    match (change.old.map(|old| old.span), change.new, partner) {
        (Some(old), None, _) => catalog::StrayClose { close, open }.at(old).fix(old, ""),
        (Some(old), ..) => {
            catalog::WrongToken { found: open, meant: close }.at(old).fix(old, close)
        }
        (None, _, Some(partner)) => {
            let mut ends = block_ends::likeliest(site, partner, end).into_iter();
            let proposal = catalog::UnclosedBlock { open, close }.at(partner);
            let proposal = match ends.len() {
                1 => proposal.related(end),
                _ => proposal.restate(Advice::SomeBlockIsOpen { close: close.into() }),
            };
            let proposal = proposal.advise(Advice::CloseAfterLast { close: close.into() });
            let edits = Vec::from_iter(ends.next());
            Diagnostic { edits, alternatives: ends.map(|edit| vec![edit]).collect(), ..proposal }
        }
        _ => catalog::MissingOpen { open, close }.at(end).fix(end, format!(" {open}")),
    }
}
