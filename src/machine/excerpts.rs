//! The text of the statement that a step ran.

use crate::analysis::Analysis;
use crate::front::token::{Kind, Token};
use crate::source::printable;

const LONGEST: usize = 200;

/// Each simple statement, head of a block and brace, with the offset at which it starts.
#[derive(Default)]
pub struct Excerpts(Vec<(u32, String)>);

impl Excerpts {
    pub fn of(analysis: &Analysis) -> Excerpts {
        let tokens = analysis.written_tokens();
        let lexicon = &analysis.dialect.lexicon;
        let continues = |kind: Kind| {
            matches!(kind, Kind::Comma | Kind::Assign) || lexicon.infixes().any(|it| it.0 == kind)
        };
        // How many brackets, and how many braces of an initialiser, are open after `last`.
        let (mut brackets, mut braces) = (0, 0);
        let is_one = |last: &Token, next: &Token| {
            brackets += last.kind.bracket_depth_change();
            let is_in_list = braces > 0 || (last.kind, next.kind) == (Kind::Assign, Kind::Open);
            let was_list = last.kind == Kind::Close && next.kind == Kind::Terminator;
            if is_in_list {
                braces += next.kind.brace_depth_change();
            }
            let is_boundary = matches!(last.kind, Kind::Terminator | Kind::Open | Kind::Close)
                || matches!(next.kind, Kind::Open | Kind::Close)
                || (next.starts_line && !continues(last.kind) && !continues(next.kind));
            brackets > 0 || is_in_list || was_list || !is_boundary
        };
        let excerpt = |tokens: &[Token]| {
            let mut text = String::new();
            for (at, token) in tokens.iter().enumerate().take(LONGEST) {
                let is_apart = at > 0 && !tokens[at - 1].span.touches(token.span);
                text.extend([if is_apart { " " } else { "" }, analysis.source.slice(token.span)]);
            }
            let is_cut = tokens.len() > LONGEST || text.chars().count() > LONGEST;
            let text: String = text.chars().take(LONGEST).chain(is_cut.then_some('…')).collect();
            (tokens[0].span.start, printable(&text))
        };
        Excerpts(tokens.chunk_by(is_one).map(excerpt).collect())
    }

    pub fn at(&self, offset: u32) -> &str {
        let before = &self.0[..self.0.partition_point(|each| each.0 <= offset)];
        before.last().map_or("", |each| &each.1)
    }
}
