//! When braces do not pair up, finds the one that lost its partner by going by indentation.
//! It reports that one and repairs the tokens, so the rest of the file parses as it was meant.

use crate::diagnostics::{Diagnostics, catalog};
use crate::front::lexicon::Lexicon;
use crate::front::token::{Kind, Token};
use crate::source::{Source, Span};

/// How many tokens back to look for the line that lost its opening brace.
const SEARCH_LIMIT: usize = 5000;

struct Opening {
    span: Span,
    /// Of the statement that the block belongs to.
    indentation: usize,
    /// Indentation says nothing about a block whose lines are not indented.
    is_indented: Option<bool>,
    is_one_line: bool,
    /// Where its brace is among the repaired tokens.
    at: usize,
}

struct Balancer<'a> {
    source: &'a Source,
    lexicon: &'a Lexicon,
    diagnostics: &'a mut Diagnostics,
    repaired: Vec<Token>,
    open: Vec<Opening>,
    /// Openings minus closings, over the whole file as repaired so far.
    excess: isize,
    /// A block's lines were not indented, so the missing brace could be that block's.
    has_flat_block: bool,
}

pub fn repair(
    tokens: &mut Vec<Token>,
    source: &Source,
    lexicon: &Lexicon,
    diagnostics: &mut Diagnostics,
) {
    let excess = tokens.iter().map(|token| token.kind.brace_depth_change()).sum();
    if excess == 0 {
        return;
    }
    let mut balancer = Balancer {
        source,
        lexicon,
        diagnostics,
        repaired: Vec::new(),
        open: Vec::new(),
        excess,
        has_flat_block: false,
    };
    let (mut indentation, mut statement_indentation, mut parentheses) = (0, 0, 0usize);
    for (at, &token) in tokens.iter().enumerate() {
        if token.starts_line {
            indentation = source.indentation(token.span.start);
            if (parentheses == 0 || token.kind.opens_statement())
                && !has_lost_indentation(&tokens[at..], source)
            {
                statement_indentation = indentation;
                balancer.close_outdented(token, indentation);
            }
        }
        match token.kind {
            Kind::LeftParen => parentheses += 1,
            Kind::RightParen => parentheses = parentheses.saturating_sub(1),
            Kind::Open => {
                parentheses = 0;
                let (span, indentation) = (token.span, statement_indentation);
                balancer.open.push(Opening {
                    span,
                    indentation,
                    is_indented: None,
                    is_one_line: false,
                    at: balancer.repaired.len(),
                });
            }
            Kind::Close if balancer.is_stray(token, tokens[at + 1], indentation) => {
                balancer.repair_stray(token, indentation);
                continue;
            }
            Kind::Close => drop(balancer.open.pop()),
            Kind::End => {
                while !balancer.open.is_empty() {
                    balancer.close_innermost(Kind::End);
                }
            }
            _ => {}
        }
        if token.kind != Kind::Open
            && let Some(block) = balancer.open.last_mut()
        {
            block.is_one_line |= block.is_indented.is_none();
        }
        balancer.repaired.push(token);
    }
    *tokens = balancer.repaired;
}

/// Whether the line that `tokens` start with has lost its indentation, as happens at a page break:
/// it is a statement at the margin, yet the next line is further in.
fn has_lost_indentation(tokens: &[Token], source: &Source) -> bool {
    let Some(next) = tokens.iter().skip(1).position(|token| token.starts_line).map(|at| at + 1)
    else {
        return false;
    };
    let indentation = |at: usize| source.indentation(tokens[at].span.start);
    let is_statement = tokens[next - 1].kind == Kind::Terminator
        || matches!(tokens[0].kind, Kind::If | Kind::While | Kind::For);
    is_statement
        && tokens[0].kind != Kind::Close
        && indentation(0) == 0
        && tokens[next].kind != Kind::End
        && indentation(next) > 0
}

/// Whether the block that opens after `before` is a branch or a loop.
fn is_control(before: &[Token]) -> bool {
    let head = before.iter().rev().take(200);
    head.take_while(|it| !matches!(it.kind, Kind::Open | Kind::Close))
        .any(|it| it.kind.is_control())
}

/// Whether a branch or a loop with several statements is among the blocks that are still open, or
/// just closed, at the end of `tokens`. If its own `}` was forgotten, an editor has indented the file
/// just as if the very last one had been.
fn ends_in_doubt(tokens: &[Token]) -> bool {
    // No beginner nests this deep, and each block that is closed here would count them all again.
    const DEEPEST: usize = 256;
    let trailing =
        tokens.iter().rev().take(DEEPEST).take_while(|it| it.kind == Kind::Close).count();
    if trailing == DEEPEST {
        return true;
    }
    let (mut around, mut depth, mut statements) = (trailing + 1, 0, 0);
    for at in (0..tokens.len() - trailing).rev().take(SEARCH_LIMIT) {
        match tokens[at].kind {
            _ if around == 0 => break,
            Kind::Close => depth += 1,
            Kind::Open if depth > 0 => depth -= 1,
            Kind::Open if statements > 1 && is_control(&tokens[..at]) => return true,
            Kind::Open => (around, statements) = (around - 1, 0),
            Kind::Else | Kind::ElseIf => {}
            _ => statements += usize::from(depth == 0 && tokens[at].starts_line),
        }
    }
    false
}

impl Balancer<'_> {
    /// Closes the blocks that a line at this indentation has plainly left.
    fn close_outdented(&mut self, first: Token, indentation: usize) {
        while self.excess > 0
            && first.kind != Kind::End
            && let Some(block) = self.open.last_mut()
        {
            let is_indented = *block.is_indented.get_or_insert(indentation > block.indentation);
            self.has_flat_block |= !is_indented && !block.is_one_line && first.kind != Kind::Close;
            let has_left = match first.kind {
                Kind::Close => indentation < block.indentation,
                _ => (is_indented || block.is_one_line) && indentation <= block.indentation,
            };
            if !has_left {
                break;
            }
            self.close_innermost(first.kind);
        }
    }

    /// `next` is what shows that the block has ended.
    fn close_innermost(&mut self, next: Kind) {
        let (Some(block), Some(&last)) = (self.open.pop(), self.repaired.last()) else { return };
        let (open, close) = (self.lexicon.spell(Kind::Open), self.lexicon.spell(Kind::Close));
        // An unclosed string or comment may have swallowed the brace.
        if !last.is_damaged {
            let line_end = self.source.line_around(last.span.end).after();
            let closing = format!("\n{}{close}", " ".repeat(block.indentation.min(80)));
            let mistake = catalog::UnclosedBlock { open, close }.at(block.span);
            let mistake = mistake.related(last.span.after()).fix(line_end, closing);
            self.diagnostics.report(mistake.certain_if(self.is_end_evident(&block, next)));
        }
        self.excess -= 1;
        self.repaired.push(Token {
            kind: Kind::Close,
            span: last.span.after(),
            starts_line: true,
            ..last
        });
    }

    /// Whether the layout leaves no doubt that `block` was meant, and that it ends here.
    fn is_end_evident(&self, block: &Opening, next: Kind) -> bool {
        let (before, inside) = (&self.repaired[..block.at], &self.repaired[block.at + 1..]);
        let has_head = before
            .last()
            .is_some_and(|last| !matches!(last.kind, Kind::Open | Kind::Close | Kind::Terminator));
        let is_doubled = inside.first().is_some_and(|first| first.kind == Kind::Open);
        let mut first_line = inside.iter().take_while(|token| !token.starts_line);
        let shares_line =
            first_line.any(|token| token.kind == Kind::Terminator) && first_line.next().is_some();
        // An editor indents all that follows a forgotten brace, up to the next one that is there.
        let may_run_on = matches!(next, Kind::Close | Kind::End | Kind::Function | Kind::Procedure)
            && ends_in_doubt(&self.repaired);
        has_head && !is_doubled && !shares_line && !self.has_flat_block && !may_run_on
    }

    /// A brace further in than its block's head, or one after which the block plainly goes on.
    fn is_stray(&self, close: Token, next: Token, indentation: usize) -> bool {
        let goes_on = || {
            next.starts_line
                && next.kind != Kind::End
                && self.source.indentation(next.span.start) > indentation
        };
        self.open.last().is_none_or(|block| {
            self.excess < 0 && close.starts_line && (indentation > block.indentation || goes_on())
        })
    }

    /// Either the line above at the same indentation lacks its opening brace, or this one is extra.
    fn repair_stray(&mut self, close: Token, indentation: usize) {
        self.excess += 1;
        let (open, closing) = (self.lexicon.spell(Kind::Open), self.lexicon.spell(Kind::Close));
        let is_indented = self.open.last().is_none_or(|block| indentation > block.indentation);
        let Some(end) =
            self.head_without_brace(indentation).filter(|_| close.starts_line && is_indented)
        else {
            return self.diagnostics.report(
                catalog::StrayClose { close: closing, open }.at(close.span).suggest(Some("")),
            );
        };
        let span = self.repaired[end].span.after();
        let mistake = catalog::MissingOpen { open, close: closing }.at(span).related(close.span);
        self.diagnostics.report(mistake.fix(span, format!(" {open}")).certain());
        self.repaired
            .insert(end + 1, Token { kind: Kind::Open, span, starts_line: false, ..close });
        self.repaired.push(close);
    }

    /// The last token of the nearest line at `indentation`, if that line reads as a block's head.
    fn head_without_brace(&self, indentation: usize) -> Option<usize> {
        let mut line_end = self.repaired.len().checked_sub(1)?;
        for (at, token) in self.repaired.iter().enumerate().rev().take(SEARCH_LIMIT) {
            if !token.starts_line {
                continue;
            }
            if self.source.indentation(token.span.start) <= indentation {
                let is_complete = matches!(
                    self.repaired[line_end].kind,
                    Kind::Open | Kind::Close | Kind::Terminator
                );
                let is_simple = matches!(token.kind, Kind::Print | Kind::Read | Kind::Return)
                    || self.repaired[at..=line_end]
                        .iter()
                        .take(3)
                        .any(|it| it.kind.is_assignment());
                return (!is_complete && !is_simple && line_end + 1 < self.repaired.len())
                    .then_some(line_end);
            }
            line_end = at.checked_sub(1)?;
        }
        None
    }
}
