//! Comments that lack a mark. Commenting out passes any trial, so these rules need evidence of
//! their own: words that the program has no use for.

use super::Site;
use crate::diagnostics::{Advice, Code, Diagnostic, catalog};
use crate::front::token::{self, Comment, Kind, Token, span_of};
use crate::source::Span;

const MOST_TRIED: usize = 6;
const MOST_WORDS: usize = 20;

/// The tokens from some point to the end of the error's line, read as a sentence.
struct Words {
    count: usize,
    /// Those that are neither a keyword nor anywhere else in the file.
    unknown: usize,
    /// The most that stand in a row.
    longest_run: usize,
    /// How many stand in a row at the start, after an exercise's number.
    first_run: usize,
}

impl Words {
    /// `None` if there is a text, a brace, an `=` or the end of an earlier bracket, as in code.
    fn of(site: &Site, tokens: &[Token]) -> Option<Words> {
        let whole = span_of(tokens)?;
        let is_word = |token: &Token| site.text(token).starts_with(char::is_alphabetic);
        let is_unknown = |word: &&Token| {
            let is_elsewhere = |it: &Token| it.symbol == word.symbol && whole.to(it.span) != whole;
            word.kind == Kind::Name
                && !site.tokens.iter().any(|it| it.kind == Kind::Name && is_elsewhere(it))
        };
        let is_code = |token: &Token| {
            matches!(token.kind, Kind::Text | Kind::Assign | Kind::Open | Kind::Close)
        };
        let depth = token::open_brackets(tokens);
        (depth >= 0 && !tokens.iter().any(is_code)).then(|| Words {
            count: tokens.iter().filter(|it| is_word(it)).count(),
            unknown: tokens.iter().take(MOST_WORDS).filter(is_unknown).count(),
            first_run: tokens
                .iter()
                .skip_while(|it| it.kind.is_literal())
                .take_while(|it| is_word(it))
                .count(),
            longest_run: tokens
                .split(|it| !is_word(it) && it.kind != Kind::Int)
                .map(<[Token]>::len)
                .max()
                .unwrap_or(0),
        })
    }

    fn are_mostly_unknown(&self) -> bool {
        self.unknown > 0 && 2 * self.unknown >= self.count.min(MOST_WORDS)
    }
}

/// Where a comment could start, the shortest first. There is none in code that has a certain
/// correction, unless that is only of a word's letters.
fn starts(site: &Site) -> impl Iterator<Item = usize> + use<> {
    let is_code = site.error.code.is_of_grammar() && site.error.has_certain_edits();
    let is_open = site.error.code.is_syntax() && !is_code;
    (0..=site.at).rev().filter(move |_| is_open)
}

fn starts_statement(site: &Site, tokens: &[Token]) -> bool {
    tokens
        .first()
        .is_some_and(|it| site.meaning(it).opens_statement() || site.is_declared(site.text(it)))
}

/// Prose after `/`, `--` or the like.
pub fn half_marked(site: &Site) -> Option<Vec<Diagnostic>> {
    const STROKES: [char; 6] = ['/', '\\', '-', '*', '<', '>'];
    let mark = site.dialect.lexicon.line_comment;
    let as_comment = |at: usize| {
        let (first, rest) = site.line[at..].split_first()?;
        let text = site.written(&site.line[at..]);
        let length =
            Some(text.len() - text.trim_start_matches(STROKES).len()).filter(|&it| it > 0)?;
        let strokes = Span { end: first.span.start + length as u32, ..first.span };
        let follows_value = site.line[..at].last().is_some_and(|it| it.kind.ends_operand());
        // After a value, a stroke is an operator unless a whole phrase follows.
        let is_prose = |words: Words| {
            words.are_mostly_unknown()
                && (!follows_value || (words.unknown > 1 && words.longest_run > 1))
        };
        let is_mark = text.starts_with(r"\\")
            || (at == 0 && text.starts_with('/') && !starts_statement(site, rest));
        let proposal = site.restated(strokes, Advice::NotACommentMark { own: mark.into() });
        let is_own = site.dialect.lexicon.block_comment.is_some_and(|it| text.starts_with(it.0));
        (!is_own && (is_mark || Words::of(site, rest).is_some_and(is_prose)))
            .then(|| proposal.fix(strokes, mark))
    };
    Some(starts(site).filter_map(as_comment).take(MOST_TRIED).collect())
}

/// Prose on a line of its own, or after a statement.
pub fn unmarked(site: &Site) -> Option<Vec<Diagnostic>> {
    use Kind::{Close, Include, Library, Open, RightParen, Terminator, Type};
    /// With so many strange words, it does not matter that the first one could start a statement.
    const SURELY_PROSE: usize = 5;
    let mark = site.dialect.lexicon.line_comment;
    let is_in_function = site.enclosing_function().is_some();
    let as_comment = |at: usize| {
        let rest = &site.line[at..];
        let follows_code = site.line[..at].last().is_none_or(|it| {
            matches!(it.kind, RightParen | Terminator | Open | Close | Type(_))
                || it.kind.is_literal()
        });
        // Where the type comes first, what follows it is a name.
        let follows_code = follows_code && !(at == 1 && matches!(site.line[0].kind, Type(_)));
        let words = Words::of(site, rest).filter(|it| follows_code && it.are_mostly_unknown())?;
        let declares =
            rest.iter().any(|it| matches!(site.meaning(it), Type(_) | Include | Library));
        let is_prose = match declares || starts_statement(site, rest) {
            true => words.first_run > 2 && words.unknown >= SURELY_PROSE,
            false if words.longest_run > 2 => true,
            // Two words alone may be a declaration, and one a call.
            false => {
                let is_apart = !is_in_function || (at > 0 && words.longest_run > 1);
                is_apart
                    && words.unknown == words.count
                    && !site.is(&[Code::ForeignConstruct, Code::ForeignWord])
            }
        };
        let (span, own) = (span_of(rest)?, mark.into());
        let advice = if is_in_function {
            Advice::CommentOrPrint { own }
        } else {
            Advice::CommentMark { own }
        };
        let proposal = site.restated(span, Advice::NotCode).advise(advice);
        (is_prose && site.text(&rest[0]).starts_with(char::is_alphanumeric))
            .then(|| proposal.fix(span.before(), format!("{mark} ")))
    };
    Some(starts(site).filter_map(as_comment).take(MOST_TRIED).collect())
}

/// A block comment that is not closed, and so runs on to the end of the next one.
pub fn unclosed(site: &Site) -> Option<Vec<Diagnostic>> {
    let (open, close) = site.dialect.lexicon.block_comment?;
    let has_another = |comment: &&Comment| {
        comment.text.end < comment.span.end && site.source.slice(comment.text).contains(open)
    };
    let (mark, text) = match site.comments.iter().find(has_another) {
        Some(comment) => {
            let text = site.source.slice(comment.text);
            (comment.span.before().to(comment.text.before()), &text[..text.find(open)?])
        }
        None if site.is(&[Code::UnclosedComment]) => {
            (site.error.span, &site.source.text()[site.error.span.end as usize..])
        }
        None => return None,
    };
    let (start, proposal) = (mark.end as usize, catalog::UnclosedComment { close }.at(mark));
    let ends = text.match_indices('\n').map(|(at, _)| Span::new(start + at, start + at));
    Some(
        ends.take(4 * MOST_TRIED)
            .map(|end| proposal.clone().fix(end, format!(" {close}")))
            .collect(),
    )
}
