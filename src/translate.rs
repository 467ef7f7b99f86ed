//! From an analysis to the text of one stage.

use crate::analysis::{Analysis, analyse};
use crate::c::{self, CFile};
use crate::explain::Pairing;
use crate::ir::Program;
use crate::options::{Options, Purpose, Stage};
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
    Some(match stage {
        Stage::Tokens => explain::list_tokens(&analysis.tokens, source),
        Stage::Ast => explain::list_ast(&analysis.tree, source, &analysis.dialect.lexicon),
        Stage::Check => String::new(),
        Stage::Ir => explain::list_ir(analysis.ir()?, source),
        Stage::Explain => explain::terminal(source, pairing(&analysis, options), options),
        Stage::Html => explain::html(
            source,
            |c_kind| pairing(&analysis, &Options { c_kind, ..options.clone() }),
            options,
        ),
        Stage::C | Stage::Built => {
            let program = std::mem::take(&mut analysis.program);
            drop(analysis);
            let purpose = if stage == Stage::Built { Purpose::Building } else { Purpose::Reading };
            c_file(program, source, options, purpose, &mut Notes::discarded()).into_text()
        }
    })
}

fn c_file(
    mut program: Program,
    source: &Source,
    options: &Options,
    purpose: Purpose,
    notes: &mut Notes,
) -> CFile {
    passes::run(&mut program, source, options, purpose, notes);
    c::generate(program, source, options, purpose, notes)
}

/// For a program with no errors.
pub(crate) fn pairing(analysis: &Analysis, options: &Options) -> Pairing {
    let (source, mut notes) = (analysis.source, Notes::kept());
    let file = c_file(analysis.program.clone(), source, options, Purpose::Reading, &mut notes);
    explain::pair(source, explain::highlighted(analysis), file, notes, options)
}
