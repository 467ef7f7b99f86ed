//! An unknown name that stands for one that is declared.

use super::Site;
use super::uses::{MOST_CONSIDERED, Use};
use crate::diagnostics::{Advice, Code, Diagnostic};
use crate::front::token::{Kind, span_of};
use crate::ir::{Function, Var};
use crate::source::Span;

const MOST_TRIED: usize = 4;

/// Why a declared name may be the one that was meant, the stronger reason first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Evidence {
    Spelling,
    /// It is never given what the unknown name is given, or never used as that is.
    Usage,
}

type Candidate<'a> = (Evidence, &'a str);

pub fn other_name(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_open = site.is(&[Code::UnknownName]) && site.error.edits.is_empty();
    let function = site.enclosing_function().filter(|_| is_open)?;
    let (uses, whole) = (site.uses_here(), span_of(site.tokens)?);
    let mut found = match site.kind(1) {
        Kind::LeftParen => callees(site, function, whole),
        _ => variables(site, function, whole, &uses),
    };
    // A letter in a counted loop is its counter.
    if site.text(site.token()).len() == 1 && uses.iter().all(|it| !it.is_store) {
        found.splice(0..0, site.counters().into_iter().map(|it| (Evidence::Spelling, it)));
    }
    // `total = total + x` does not mean `total + total`.
    let value = site.line.rsplit(|it| it.kind.is_assignment()).next()?;
    if value.iter().any(|it| it.span == site.error.span) {
        found.retain(|(_, name)| value.iter().all(|it| site.text(it) != *name));
    }
    // Where several unlike names would do, none is the likely one.
    if found.iter().filter(|it| it.0 == Evidence::Usage).count() > 1 {
        found.retain(|it| it.0 == Evidence::Spelling);
    }
    found.sort_by_key(|it| it.0);
    let renamed = |&(_, name): &Candidate| {
        let proposal = site.bare().advise(Advice::OtherNameOrNew { name: name.into() });
        uses.iter().fold(proposal, |proposal, it| proposal.fix(it.span, name))
    };
    Some(found.iter().take(MOST_TRIED).map(renamed).collect())
}

fn callees<'a>(site: &Site<'a>, caller: &Function, whole: Span) -> Vec<Candidate<'a>> {
    let entry = site.dialect.rules.policy().entry.name;
    let others = site.program.functions.iter().filter(|it| it.span != caller.span);
    let functions = others.take(MOST_CONSIDERED).filter_map(|function| {
        let name = Some(site.source.slice(function.span)).filter(|&it| Some(it) != entry)?;
        let evidence = evidence_for(site, name);
        let fits = evidence == Evidence::Spelling || site.uses(function.name, whole).len() == 1;
        fits.then_some((evidence, name))
    });
    let words = [Kind::Print, Kind::Read]
        .into_iter()
        .filter_map(|kind| site.dialect.lexicon.spelling(kind));
    let words = words.map(|word| (evidence_for(site, word), word));
    functions.chain(words.filter(|it| it.0 == Evidence::Spelling)).collect()
}

/// In the order of their declarations.
fn variables<'a>(
    site: &Site<'a>,
    function: &Function,
    whole: Span,
    uses: &[Use],
) -> Vec<Candidate<'a>> {
    let is_stored = uses.iter().any(|it| it.is_store);
    let is_only_stored = uses.iter().all(|it| it.is_store);
    let is_visible =
        |var: &&Var| var.span < site.error.span && (var.is_global() || var.span > function.span);
    let candidate = |var: &Var| {
        let name = site.source.slice(var.span);
        let own = site.uses(var.name, if var.is_global() { whole } else { function.body.span });
        let is_set = var.is_parameter() || own.iter().any(|it| it.is_store);
        let is_used = own.iter().any(|it| !it.is_store && it.span != var.span);
        let evidence = evidence_for(site, name);
        let fits = match (evidence, is_stored) {
            (Evidence::Spelling, true) => !is_set || is_only_stored,
            (Evidence::Usage, true) => !is_set && is_only_stored,
            (Evidence::Spelling, false) => true,
            (Evidence::Usage, false) => !is_used,
        };
        fits.then_some((evidence, name))
    };
    let latest = site.variables().rev().filter(is_visible).take(MOST_CONSIDERED);
    let mut found: Vec<Candidate> = latest.filter_map(candidate).collect();
    found.reverse();
    found
}

fn evidence_for(site: &Site, declared: &str) -> Evidence {
    let [a, b] = [site.text(site.token()), declared].map(str::to_lowercase);
    if abbreviates(&a, &b) || abbreviates(&b, &a) { Evidence::Spelling } else { Evidence::Usage }
}

/// `num` for `numero`, `qtd` for `quantidade`, `n1` for `nota1` and `total` for `valor_total`.
fn abbreviates(short: &str, long: &str) -> bool {
    let digits = |name: &str| name.trim_start_matches(|c: char| !c.is_ascii_digit()).to_owned();
    let mut letters = long.chars();
    let is_within =
        short.get(..1) == long.get(..1) && short.chars().all(|c| letters.any(|it| it == c));
    let is_telling = short.len() > 2 || !digits(short).is_empty();
    is_telling && digits(short) == digits(long) && (is_within || long.ends_with(short))
}
