//! The declaration that an unknown name lacks. Each type is tried, and the advice names those that
//! suit every use.

use super::Analysis;
use super::trial::Trials;
use crate::diagnostics::{Advice, Argument, Code, Diagnostic, Edit};
use crate::front::hints::rewrites::{printed, split_at_commas};
use crate::front::token::{self, Kind, Token};
use crate::ir::{Scalar, Type};

/// The error at `at` with its advice, if it is about a variable that is simply not declared.
pub fn advised(trials: &mut Trials, at: usize) -> Option<Diagnostic> {
    let Analysis { dialect, program, diagnostics, .. } = trials.original;
    let (error, tokens) = (&diagnostics.kept()[at], trials.tokens.clone());
    let site = trials.original.site(&tokens, at)?;
    if !site.is(&[Code::UnknownName]) || !error.edits.is_empty() || site.kind(1) == Kind::LeftParen
    {
        return None;
    }
    let uses = site.uses_here();
    let is_stored = uses.iter().any(|it| it.is_store);
    match error.advice.as_deref() {
        None => {}
        Some(Advice::OthersVariable { .. }) if is_stored => {}
        Some(_) => return None,
    }
    let name = &program.symbols[site.token().symbol];
    if let [ty, declared, ..] = site.line
        && matches!(ty.kind, Kind::Type(_))
        && site.text(declared) == name
    {
        return Some(error.clone().advise(Advice::OwnInitialiser));
    }
    let is_size = matches!(site.line[0].kind, Kind::Type(_))
        && site.kind(-1) == Kind::LeftBracket
        && site.line[..site.at].iter().all(|it| it.kind != Kind::Assign);
    if let Some(written) = dialect.lexicon.written_constant.filter(|_| is_size && !is_stored) {
        let declaration = written([dialect.lexicon.whole_number_word(), name, "10"]).into();
        return Some(error.clone().advise(Advice::SizeOrConstant { declaration }));
    }
    let declaration = |scalar: Scalar, rank: usize| {
        let ty = dialect.lexicon.spell(Kind::Type(scalar));
        dialect.rules.written_declaration(&format!("{name}{}", "[10]".repeat(rank)), ty)
    };
    let body = token::within(&tokens, site.enclosing_function()?.body.span);
    let first = body.iter().find(|token| token.starts_line && token.kind != Kind::Open);
    let start = first.or(body.get(1))?.span.before();
    let mut tried = Vec::new();
    // With no index, it may still be an array that is passed whole.
    let indices = uses.iter().map(|it| it.indices).max()?;
    for rank in indices..=indices.max(1) {
        for scalar in dialect.lexicon.scalars() {
            let edit = Edit { span: start, replacement: declaration(scalar, rank) + "\n" };
            let difference = trials.difference(&[edit])?;
            // A declaration that does not parse hides the error too.
            let parses = difference.added.iter().all(|it| !it.code.is_syntax());
            if parses && difference.removed.contains(&at) {
                tried.push(((difference.added.len(), rank, difference.warnings), scalar));
            }
        }
        if tried.iter().any(|((errors, ..), _)| *errors == 0) {
            break;
        }
    }
    let best @ (_, rank, _) = tried.iter().map(|it| it.0).min()?;
    let fitting: Vec<Scalar> = tried.iter().filter(|it| it.0 == best).map(|it| it.1).collect();
    let written = |scalar| Argument::from(declaration(scalar, rank));
    let is_float = |token: &Token| {
        token.kind == Kind::Float
            || site.variable(site.text(token)).is_some_and(|var| var.ty == Type::FLOAT)
    };
    let has_floats = (!is_stored || rank > 0)
        && fitting.contains(&Scalar::Float)
        && site.line.iter().any(is_float);
    let declaration = written(if has_floats { Scalar::Float } else { fitting[0] });
    let is_printed = || {
        let items = printed(&site).map(|found| split_at_commas(found.0)).unwrap_or_default();
        let texts = if dialect.rules.has_formats() { 1 } else { items.len() };
        items.iter().take(texts).any(|item| matches!(item, [only] if only.span == error.span))
    };
    let has_choice = fitting[0] != Scalar::Float && fitting.contains(&Scalar::Float);
    Some(error.clone().advise(if rank > 0 {
        Advice::DeclareArray { declaration }
    } else if !is_stored && is_printed() {
        Advice::DeclareOrQuote { declaration, word: name.into() }
    } else if !is_stored {
        Advice::DeclareAndSet { declaration }
    } else if has_choice && fitting.contains(&Scalar::Text) {
        Advice::DeclareByUse {
            whole: declaration,
            real: written(Scalar::Float),
            text: written(Scalar::Text),
        }
    } else if has_choice {
        Advice::DeclareNumber { whole: declaration, real: written(Scalar::Float) }
    } else {
        Advice::Declare { declaration }
    }))
}
