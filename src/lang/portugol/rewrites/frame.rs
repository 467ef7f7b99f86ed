//! `programa`, and what goes just inside it.

use crate::diagnostics::{Advice, Code, Diagnostic, catalog};
use crate::front::hints::rewrites::{Site, or_advice};
use crate::front::token::{Kind, span_of};

/// A file of functions with no `programa` around them, or with that word misspelt.
pub fn missing_frame(site: &Site) -> Option<Vec<Diagnostic>> {
    if !site.is(&[Code::OutsideProgram]) || site.tokens.iter().any(|token| token.kind == Kind::Code)
    {
        return None;
    }
    let proposal = site.restated(site.error.span, Advice::NoFrame);
    let is_head = site.line[0].kind == Kind::Name && site.tokens.get(1)?.kind == Kind::Open;
    let respelled =
        is_head.then(|| proposal.clone().fix(site.line[0].span, site.spell(Kind::Code)));
    let advice = proposal.advise(Advice::Instead { text: site.form(Kind::Code)?.into() });
    Some(respelled.into_iter().chain([advice]).collect())
}

/// `inclua` inside a function, or with `->` or `como`.
pub fn misplaced_include(site: &Site) -> Option<Vec<Diagnostic>> {
    if site.line[0].kind != Kind::Include
        || !site.is(&[Code::Expected, Code::UnknownType, Code::OutsideFunction])
    {
        return None;
    }
    if site.at == 0 {
        return Some(vec![site.restated(site.error.span, Advice::IncludeOutside)]);
    }
    if site.kind(0) == Kind::Comma {
        let line = format!("{}inclua biblioteca", site.new_line());
        let commas = site.line.iter().filter(|token| token.kind == Kind::Comma);
        let proposal = site.restated(site.error.span, Advice::OneLibraryALine);
        return Some(vec![commas.fold(proposal, |it, comma| it.fix(comma.span, &line))]);
    }
    let [_, _, _, arrow @ .., _] = site.line else { return None };
    let (span, found) = (span_of(arrow)?, site.written(arrow));
    let proposal = catalog::ForeignWord { found, own: "-->" }.at(span).fix(span, "-->");
    arrow.iter().all(|token| token.kind != Kind::Arrow).then(|| vec![proposal])
}

/// A title or an `inclua` above `programa`.
pub fn before_frame(site: &Site) -> Option<Vec<Diagnostic>> {
    let frame = site.tokens.iter().position(|token| token.kind == Kind::Code);
    let frame = frame
        .filter(|&at| site.is(&[Code::OutsideProgram]) && site.tokens[at].span > site.error.span)?;
    let above = span_of(&site.tokens[..frame])?;
    let message = if site.line[0].kind == Kind::Include {
        Advice::IncludeOutside
    } else {
        Advice::BeforeFrame
    };
    let (proposal, written) = (site.restated(above, message), site.source.slice(above));
    or_advice(match site.line[0].kind {
        Kind::Include => {
            let moved =
                written.lines().map(|line| format!("\n    {}", line.trim())).collect::<String>();
            proposal
                .fix(above.to(site.tokens[frame].span.before()), "")
                .fix(site.tokens.get(frame + 1)?.span.after(), moved)
        }
        Kind::Name => proposal.fix(
            above,
            written.lines().map(|line| format!("// {line}")).collect::<Vec<_>>().join("\n"),
        ),
        _ => return None,
    })
}
