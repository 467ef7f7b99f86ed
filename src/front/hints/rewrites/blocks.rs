//! Blocks with no braces, and an `else` on the wrong side of a brace.

use super::Site;
use super::site::{closing, unbracketed};
use crate::diagnostics::{Advice, Code, Diagnostic, Edit, catalog};
use crate::front::hints::foreign_words::marks_block;
use crate::front::token::{self, Kind, Token, span_of};

/// A head with no `{`, and the lines below it that are further in.
struct Indented<'a> {
    head: &'a [Token],
    keyword: Kind,
    last: &'a Token,
    /// Whether the body has more than one statement, as far as its indentation shows.
    has_several: bool,
}

fn indented_blocks<'a>(site: &Site<'a>) -> Vec<Indented<'a>> {
    use Kind::*;
    let lines: Vec<&[Token]> = site.lines().collect();
    let depth = |line: &[Token]| site.source.indentation(line[0].span.start);
    let here = lines.partition_point(|line| line[0].span < site.line[0].span);
    let block = |at: usize| {
        let head = lines[at].split_at(usize::from(lines[at][0].kind == Close)).1;
        let keyword = site.meaning(head.first()?);
        let body = &lines[at + 1..];
        let indented = body.iter().take_while(|line| depth(line) > depth(lines[at])).count();
        // With no indentation to go by, a body ends at the word that must follow it.
        let ends_body = |line: &&[Token]| match keyword {
            If | ElseIf if matches!(line[0].kind, Else | ElseIf) => true,
            Do => line[0].kind == While && line.last().is_some_and(|it| it.kind != Open),
            Function | Procedure => matches!(line[0].kind, Function | Procedure | Close),
            _ => keyword == Switch && line[0].kind == Close,
        };
        let is_plain = |line: &&&[Token]| {
            ends_body(line)
                || line.iter().all(|it| {
                    !matches!(it.kind, Open | Close) && (keyword == Switch || it.kind != keyword)
                })
        };
        let unmarked = match keyword {
            Else => Some(1),
            Function | Procedure if body.iter().take(200).all(|line| is_plain(&line)) => {
                Some(body.len())
            }
            _ => None,
        };
        let flat = || body.iter().take_while(is_plain).position(ends_body).or(unmarked);
        let body = body.get(..Some(indented).filter(|&count| count > 0).or_else(flat)?)?;
        let is_head = (keyword.is_control() || matches!(keyword, Function | Procedure))
            && (head.len() == 1 || matches!(head.last()?.kind, RightParen | Colon))
            && head.iter().chain(body.first()?.first()).all(|token| token.kind != Open);
        let starts_statement = |line: &&&[Token]| {
            depth(line) <= depth(body[0]) && !matches!(line[0].kind, Else | ElseIf | Open | Close)
        };
        let has_several = body.iter().filter(starts_statement).count() > 1;
        is_head.then_some(Indented { head, keyword, last: body.last()?.last()?, has_several })
    };
    const FURTHEST: usize = 60;
    (here.saturating_sub(FURTHEST)..lines.len().min(here + FURTHEST)).filter_map(block).collect()
}

/// Python's `if n > 0:`, and several statements below a head with no braces around them.
pub fn braces_by_indentation(site: &Site) -> Option<Vec<Diagnostic>> {
    if !site.error.code.is_syntax() {
        return None;
    }
    let blocks = indented_blocks(site);
    let colon = |block: &Indented| {
        block.head.last().filter(|last| last.kind == Kind::Colon).map(|it| it.span)
    };
    let needs_braces = |block: &&Indented| {
        block.has_several
            || colon(block).is_some()
            || matches!(block.keyword, Kind::Function | Kind::Procedure)
    };
    let next_line = |block: &Indented| site.tokens.get(site.position(block.last.span) + 1);
    let reaches_error = |block: &&Indented| {
        let end = next_line(block).unwrap_or(block.last).span;
        (block.head[0].span.start..=end.end).contains(&site.error.span.start)
    };
    let own = blocks.iter().filter(needs_braces).rfind(reaches_error)?;
    let edits_for = |block: &Indented| {
        let words = &block.head[..block.head.len() - usize::from(colon(block).is_some())];
        let (end, tested) = (words[words.len() - 1].span.after(), &words[1..]);
        let is_bare = matches!(block.keyword, Kind::If | Kind::ElseIf | Kind::While)
            && unbracketed(tested).len() == tested.len();
        let line_end = site.source.line_around(block.last.span.start).after();
        let open = span_of(tested).filter(|_| is_bare).map(|span| (span.before(), "(".to_owned()));
        let brace = if open.is_some() { ") {" } else { " {" };
        let close = format!("\n{}}}", site.source.margin(block.head[0].span.start));
        let all = open
            .into_iter()
            .chain([(colon(block).map_or(end, |it| end.to(it)), brace.into()), (line_end, close)]);
        all.map(|(span, replacement)| Edit { span, replacement }).collect::<Vec<Edit>>()
    };
    let proposal = |chosen: Vec<&Indented>| {
        // Of the blocks that end on one line, the innermost closes first.
        let mut edits: Vec<Edit> = chosen.into_iter().rev().flat_map(edits_for).collect();
        edits.sort_by_key(|edit| edit.span);
        edits.dedup_by(|later, earlier| {
            let is_one = later.span == earlier.span;
            earlier.replacement.extend(is_one.then_some(later.replacement.as_str()));
            is_one
        });
        let message = if colon(own).is_some() {
            Advice::ColonForBraces
        } else {
            Advice::IndentationIsNoBlock
        };
        Some(Diagnostic { edits, ..catalog::MissingBraces.at(span_of(own.head)?).restate(message) })
    };
    [blocks.iter().filter(needs_braces).collect(), blocks.iter().collect()]
        .into_iter()
        .map(proposal)
        .collect()
}

/// An `else` inside the block of its `if`, or a second branch that has no first.
pub fn misplaced_else(site: &Site) -> Option<Vec<Diagnostic>> {
    let (keyword, here) = (site.token(), site.position(site.token().span));
    let previous = site.tokens[..here].last().filter(|_| site.is(&[Code::ElseWithoutIf]))?;
    let mut depth = 0;
    let mut change = |token: &Token| {
        depth += token.kind.brace_depth_change();
        depth
    };
    let open = site.tokens[..here].iter().rposition(|token| change(token) > 0)?;
    let close = site.tokens[here..].iter().find(|token| change(token) == 0)?;
    let is_in_branch = site
        .line_at(site.tokens[open.saturating_sub(1)].span)
        .iter()
        .any(|it| matches!(it.kind, Kind::If | Kind::ElseIf));
    let mut proposals = Vec::new();
    let above = Site { line: site.line_at(previous.span), ..*site };
    let follows_loop = previous.kind == Kind::Close
        && above.line[0].span == previous.span
        && above
            .enclosing_heads()
            .next()
            .is_some_and(|head| matches!(head[0].kind, Kind::While | Kind::For));
    if follows_loop && !is_in_branch {
        return Some(vec![site.bare().advise(Advice::LoopHasNoElse)]);
    }
    if is_in_branch && previous.kind != Kind::Open {
        let closed = site.bare().advise(Advice::CloseBeforeElse).fix(keyword.span.before(), "} ");
        let brace = site.tokens[site.position(close.span) - 1].span.after().to(close.span);
        proposals.push(closed.clone());
        proposals.push(closed.clone().fix(brace, ""));
        proposals.push(closed.fix(span_of(site.line)?.after(), " {"));
    }
    let has_condition = keyword.kind == Kind::ElseIf || site.kind(1) == Kind::If;
    let has_earlier_if = site.tokens[open..here].iter().any(|token| token.kind == Kind::If);
    if has_condition && !has_earlier_if {
        let words =
            keyword.span.to(site.line[site.at + usize::from(keyword.kind == Kind::Else)].span);
        proposals.push(site.bare().advise(Advice::FirstBranch).fix(words, site.spell(Kind::If)));
    }
    Some(proposals)
}

/// `} or if (` and `} otherwise {`.
pub fn other_word_for_else(site: &Site) -> Option<Vec<Diagnostic>> {
    const WORDS: [&str; 9] =
        ["ou", "or", "mas", "but", "entao", "caso contrario", "otherwise", "se nao", "se não"];
    let start = usize::from(site.line[0].kind == Kind::Close);
    let rest = site.tokens.get(site.position(site.line[0].span) + start..)?;
    let count =
        (1..rest.len().min(3)).rfind(|&count| WORDS.contains(&site.written(&rest[..count])))?;
    let follows_block = site.tokens[..site.position(rest[0].span)].last()?.kind == Kind::Close;
    let (span, own) = (span_of(&rest[..count])?, site.spell(Kind::Else));
    // Right after a `}`, `se nao (` is `senao se (` with its words mixed up.
    let has_test = rest[count].kind == Kind::LeftParen && rest[0].kind == Kind::If;
    let own = if has_test { site.dialect.lexicon.else_if() } else { own.into() };
    (follows_block && (has_test || matches!(rest[count].kind, Kind::Open | Kind::If))).then(|| {
        vec![
            catalog::ForeignWord { found: site.source.slice(span), own: own.as_str() }
                .at(span)
                .fix(span, own),
        ]
    })
}

/// `else (n < 0) {` and `else n < 0 {`.
pub fn else_with_condition(site: &Site) -> Option<Vec<Diagnostic>> {
    let start = site.line.iter().position(|token| token.kind == Kind::Else)?;
    let (keyword, rest) = (site.line[start].span, &site.line[start + 1..]);
    let test = rest.split(|token| token.kind == Kind::Open).next()?;
    let is_test = test.first()?.kind.starts_operand()
        && test.get(1).is_none_or(|it| it.kind != Kind::RightParen)
        && (test[0].kind == Kind::LeftParen || test.iter().any(|it| it.kind.is_comparison()));
    let (own, span) = (site.dialect.lexicon.else_if(), span_of(test)?);
    let proposal = site
        .restated(keyword.to(span), Advice::ElseCondition { own: own.as_str().into() })
        .fix(keyword, own);
    let enclosed = proposal.clone().fix(span.before(), "(").fix(span.after(), ")");
    let is_open = site.error.code.is_syntax() && !site.error.has_certain_edits();
    // The edits are not enough where a later branch has the same mistake.
    let advice = site.head().map(|_| proposal.clone().without_edits());
    (is_test && is_open).then(|| [proposal, enclosed].into_iter().chain(advice).collect())
}

/// A `}` that comes before the end of its block: it is one too many, or belongs further down.
pub fn early_close(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_cut_off = site.is(&[Code::OutsideFunction, Code::OutsideProgram])
        || (site.is(&[Code::Expected]) && site.kind(0) == Kind::Case);
    let [.., before, brace] = &site.tokens[..site.position(site.line[0].span)] else { return None };
    // A brace that leaves a body empty is likelier to be the spare one.
    let is_empty = |pair: &[Token]| (pair[0].kind, pair[1].kind) == (Kind::Open, Kind::Close);
    let above = &site.tokens[..site.position(brace.span)];
    let has_rival = || site.open_braces() < 0 && above.windows(2).any(is_empty);
    if !is_cut_off || brace.kind != Kind::Close || has_rival() {
        return None;
    }
    let proposal = catalog::MisplacedBracket.at(brace.span).advise(Advice::StillInBlock);
    let removed = proposal.fix(before.span.after().to(brace.span), "");
    let is_statement =
        |line: &&[Token]| !matches!(line[0].kind, Kind::Function | Kind::Procedure | Kind::Close);
    let last = site
        .lines()
        .skip_while(|line| line[0].span < site.line[0].span)
        .take_while(is_statement)
        .last();
    let closing = format!("\n{}}}", site.source.margin(brace.span.start));
    let moved = last.and_then(span_of).map(|last| removed.clone().fix(last.after(), closing));
    Some([removed].into_iter().chain(moved).collect())
}

/// A body between parentheses, from the end of its head's line to a line of its own.
pub fn body_in_parentheses(site: &Site) -> Option<Vec<Diagnostic>> {
    if !site.error.code.is_syntax() {
        return None;
    }
    let here = site.position(site.line[0].span);
    let ends_head = |&at: &usize| {
        site.tokens[at].kind == Kind::LeftParen
            && site.tokens.get(at + 1).is_some_and(|next| next.starts_line)
            && matches!(site.tokens[at - 1].kind, Kind::RightParen | Kind::Else | Kind::Do)
    };
    let open = (here.saturating_sub(50).max(1)..here + site.line.len()).rfind(ends_head)?;
    let (open, close) = (site.tokens[open].span, site.tokens[closing(site.tokens, open)?].span);
    let proposal = catalog::WrongToken { found: "( )", meant: "{ }" }.at(open);
    Some(vec![proposal.fix(open, "{").fix(close, "}")])
}

/// Declarations between a function's head and its `{`, where Pascal and VisuAlg have them.
pub fn late_open(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_head = matches!(site.line[0].kind, Kind::Function | Kind::Procedure)
        && site.line.last()?.kind == Kind::RightParen
        && site.error.code.is_syntax();
    if !is_head {
        return None;
    }
    let mut below = site.lines().skip_while(|line| line[0].span <= site.line[0].span);
    let brace = below.find(|line| !matches!(line[0].kind, Kind::Type(_) | Kind::Const))?[0];
    let last = site.tokens[site.position(brace.span) - 1].span;
    let end = span_of(site.line)?.after();
    let proposal = site.restated(brace.span, Advice::OpensTooLate).advise(Advice::DeclareInside);
    (brace.kind == Kind::Open && last > end)
        .then(|| vec![proposal.fix(end, " {").fix(last.after().to(brace.span), "")])
}

/// `end` or `fimse`, in a file that has braces for all else.
pub fn word_for_brace(site: &Site) -> Option<Vec<Diagnostic>> {
    let word = site.token();
    let is_it = site.is(&[Code::ForeignConstruct]) && marks_block(site.text(word));
    (is_it && site.open_braces() > 0)
        .then(|| vec![site.error.clone().without_edits().fix(word.span, "}")])
}

/// A `return` that ends the function's last loop on its first pass, where it belongs after the loop.
pub fn return_inside_loop(site: &Site) -> Option<Vec<Diagnostic>> {
    let function =
        site.function(site.text(site.token())).filter(|_| site.is(&[Code::MissingReturn]))?;
    let [.., last, brace, _] = token::within(site.tokens, function.body.span) else { return None };
    let inside = Site { line: site.line_at(last.span), ..*site };
    let head = inside.enclosing_heads().next()?;
    let is_it = brace.kind == Kind::Close
        && brace.starts_line
        && inside.line[0].kind == Kind::Return
        && matches!(head[0].kind, Kind::For | Kind::While);
    let statement = span_of(inside.line)?;
    let before = site.tokens[..site.position(statement)].last()?.span.after();
    let moved =
        format!("\n{}{}", site.source.margin(brace.span.start), site.source.slice(statement));
    let proposal = site.bare().advise(Advice::ReturnAfterLoop);
    is_it.then(|| vec![proposal.fix(before.to(statement), "").fix(brace.span.after(), moved)])
}

/// `if { (n > 0)`.
pub fn condition_after_brace(site: &Site) -> Option<Vec<Diagnostic>> {
    let at = site.position(site.token().span) + 1;
    let brace = site.tokens.get(at).filter(|_| site.is(&[Code::MissingParentheses]))?;
    let test = &site.tokens[at + 1..=closing(site.tokens, at + 1)?];
    let (span, test) = (brace.span.to(span_of(test)?), site.written(test));
    let proposal = catalog::SwappedTokens { first: site.text(brace), second: test }.at(span);
    (brace.kind == Kind::Open).then(|| vec![proposal.fix(span, format!("{test} {{"))])
}

/// `quando (n > 0) {` and `senao_se (n > 0) {`: an unknown word with a test and a body.
pub fn other_word_for_if(site: &Site) -> Option<Vec<Diagnostic>> {
    let line = site.line_at(site.tokens[..site.position(site.token().span)].last()?.span);
    let start = usize::from(line[0].kind == Kind::Close);
    let [word, test @ ..] = &line[start..] else { return None };
    let (found, end) = (site.text(word), closing(test, 0)?);
    let is_it = site.is(&[Code::BareBlock])
        && word.kind == Kind::Name
        && !site.is_declared(found)
        && test[..end].iter().any(|it| it.kind.is_comparison());
    let meant = |own: String| {
        catalog::WrongToken { found, meant: own.as_str() }.at(word.span).fix(word.span, own)
    };
    let [choice, repetition] = [Kind::If, Kind::While].map(|kind| site.spell(kind));
    is_it.then(|| match found.to_lowercase() {
        lower if lower.starts_with("sen") || lower.starts_with("el") => {
            vec![meant(site.dialect.lexicon.else_if())]
        }
        _ => vec![meant(choice.into()).or_fix(word.span, repetition)],
    })
}
