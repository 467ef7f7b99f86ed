//! From an analysis to the text of one stage.

use crate::analysis::{Analysis, analyse};
use crate::c::{self, Purpose};
use crate::options::{Options, Stage};
use crate::passes::{self, Notes};
use crate::source::Source;
use crate::stack::with_known_stack;
use crate::{diagnostics, explain};

/// What came of one source file.
#[derive(Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// The text of the requested stage; `None` if the program has errors.
    pub output: Option<String>,
    /// Errors and warnings, in the requested format; empty if there are none.
    pub report: String,
}

/// Takes `source` as far as `stage`.
///
/// The work is done on a stack of its own, so no program can overflow the caller's.
pub fn translate(source: &Source, stage: Stage, options: &Options) -> Outcome {
    with_known_stack(|| {
        let analysis = analyse(source, options.language);
        let found = match stage {
            Stage::Tokens => &analysis.of_tokens,
            Stage::Ast => &analysis.of_tree,
            _ => &analysis.diagnostics,
        };
        let report = diagnostics::render(found, source, options);
        Outcome {
            output: found
                .has_no_errors()
                .then_some(stage)
                .and_then(|stage| text(analysis, stage, options)),
            report,
        }
    })
}

fn text(mut analysis: Analysis, stage: Stage, options: &Options) -> Option<String> {
    let source = analysis.source;
    let mut notes = match stage {
        Stage::Tokens => return Some(explain::list_tokens(&analysis.tokens, source)),
        Stage::Ast => {
            return Some(explain::list_ast(&analysis.tree, source, &analysis.dialect.lexicon));
        }
        Stage::Check => return Some(String::new()),
        Stage::Ir => return Some(explain::list_ir(analysis.ir()?, source)),
        Stage::Explain | Stage::Html => Notes::kept(),
        Stage::C | Stage::Built => Notes::discarded(),
    };
    let lines = if notes.are_kept() { explain::highlighted(&analysis) } else { Vec::new() };
    let mut program = std::mem::take(&mut analysis.program);
    drop(analysis);
    passes::run(&mut program, source, options.checks, &mut notes);
    let purpose = if stage == Stage::Built { Purpose::Building } else { Purpose::Reading };
    let file = c::generate(program, source, options, purpose, &mut notes);
    Some(match stage {
        Stage::Explain => explain::terminal(
            source,
            explain::rows(source, lines, &file, notes, options),
            &file,
            options,
        ),
        Stage::Html => explain::html(
            source,
            &explain::rows(source, lines, &file, notes, options),
            &file,
            options,
        ),
        _ => file.into_text(),
    })
}
