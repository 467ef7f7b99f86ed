//! Hover, completion and the call being written.

use super::declarations::{Declaration, Role, declarations};
use super::rename::references;
use crate::analysis::Analysis;
use crate::front::token::Kind;
use crate::options::Options;
use std::ops::Range;

/// What there is to say about a token.
#[derive(Debug)]
#[non_exhaustive]
pub struct Hover {
    /// The token.
    pub place: Range<usize>,
    /// For a name, the line that declares it; for a variable's, also its type.
    pub declaration: Vec<String>,
    /// The C that its line becomes; empty if the program has errors.
    pub c: String,
    /// Why the C is as it is.
    pub notes: Vec<String>,
}

/// `None` where there is nothing to say.
pub fn hover(analysis: &Analysis, offset: usize, options: &Options) -> Option<Hover> {
    let source = analysis.source;
    let span = analysis
        .tokens
        .iter()
        .map(|token| token.span)
        .find(|span| span.range().contains(&offset))?;
    let places = references(analysis, offset);
    let declared = declarations(analysis)
        .into_iter()
        .find(|each| places.contains(&each.name) && places.contains(&span.range()));
    let declaration = declared.map_or(Vec::new(), |declared| match declared.role {
        Role::Function => vec![declared.summary],
        _ => {
            let line = source.slice(source.line_around(declared.name.start as u32));
            vec![declared.summary, crate::diagnostics::shortened(line.trim())]
        }
    });
    let mut hover = Hover { place: span.range(), declaration, c: String::new(), notes: Vec::new() };
    if !analysis.has_errors() {
        let pairing =
            crate::stack::with_known_stack(|| crate::translate::pairing(analysis, options));
        let rows =
            pairing.rows.into_iter().filter(|row| row.origin == Some(source.line(span.start)));
        let mut lines = Vec::<String>::new();
        for row in rows {
            lines.extend(row.c.iter().map(|runs| runs.iter().map(|run| run.1.as_str()).collect()));
            hover.notes.extend(row.notes);
        }
        let margin = lines
            .iter()
            .map(|line| line.len() - line.trim_start_matches(' ').len())
            .min()
            .unwrap_or(0);
        hover.c = lines.iter().map(|line| &line[margin..]).collect::<Vec<_>>().join("\n");
    }
    (!hover.declaration.is_empty() || !hover.c.is_empty()).then_some(hover)
}

/// A word that can be written.
#[derive(Debug)]
#[non_exhaustive]
pub struct Completion {
    /// The word.
    pub word: String,
    /// `None` for a keyword.
    pub role: Option<Role>,
    /// Its declaration, if the program has one.
    pub summary: String,
}

/// The names in scope, nearest first, then the language's own words. None in a comment or a string.
pub fn completions(analysis: &Analysis, offset: usize) -> Vec<Completion> {
    let (text, lexicon) = (analysis.source.text(), &analysis.dialect.lexicon);
    let is_in_comment = analysis
        .comments
        .iter()
        .any(|comment| (comment.text.start as usize..=comment.text.end as usize).contains(&offset));
    let is_in_text = analysis.tokens.iter().any(|token| {
        matches!(token.kind, Kind::Text | Kind::Char)
            && (token.span.start as usize + 1..token.span.end as usize).contains(&offset)
    });
    if is_in_comment || is_in_text {
        return Vec::new();
    }
    let own = declarations(analysis).into_iter().rev().filter(|each| each.scope.contains(&offset));
    let own = own.map(|each| Completion {
        word: text[each.name].into(),
        role: Some(each.role),
        summary: each.summary,
    });
    let fixed = |word: &str, role| Completion { word: word.into(), role, summary: String::new() };
    let built_ins =
        analysis.dialect.rules.built_ins().iter().map(|word| fixed(word, Some(Role::Function)));
    let keywords = lexicon
        .keywords
        .iter()
        .map(|each| each.0)
        .chain(lexicon.long_forms.iter().map(|each| each.1));
    let mut seen = rustc_hash::FxHashSet::default();
    own.chain(built_ins)
        .chain(keywords.map(|word| fixed(word, None)))
        .filter(|each| seen.insert(each.word.clone()))
        .collect()
}

/// The function whose arguments are being written, its parameters, and which argument this is.
pub fn enclosing_call(
    analysis: &Analysis,
    offset: usize,
) -> Option<(Declaration, Vec<Declaration>, usize)> {
    let (text, all) = (analysis.source.text(), declarations(analysis));
    let before = &analysis.tokens
        [..analysis.tokens.partition_point(|token| (token.span.start as usize) < offset)];
    let (mut closed, mut commas) = (0usize, 0);
    for pair in before.windows(2).rev() {
        match pair[1].kind {
            Kind::Terminator | Kind::Open | Kind::Close => return None,
            Kind::RightParen | Kind::RightBracket => closed += 1,
            Kind::LeftParen | Kind::LeftBracket if closed > 0 => closed -= 1,
            Kind::Comma if closed == 0 => commas += 1,
            Kind::LeftParen if pair[0].kind == Kind::Name => {
                let is_callee = |each: &Declaration| {
                    each.role == Role::Function
                        && each.scope.contains(&offset)
                        && text[each.name.clone()] == text[pair[0].span.range()]
                };
                let at = all.iter().rposition(is_callee)?;
                let parameters = all
                    .iter()
                    .filter(|each| each.owner == Some(at) && each.role == Role::Parameter);
                return Some((all[at].clone(), parameters.cloned().collect(), commas));
            }
            Kind::LeftParen | Kind::LeftBracket => commas = 0,
            _ => {}
        }
    }
    None
}
