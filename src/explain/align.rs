//! Pairs source lines with their C, using the printer's record of where each line came from.
//! Rows follow the C's order; each source line appears once, beside the first C that it became.

use super::highlight::{self, Runs};
use crate::c::CFile;
use crate::ir::Type;
use crate::options::{CKind, Options};
use crate::passes::{Argument, Notes};
use crate::source::{Line, Source};

#[derive(Default)]
pub struct Row {
    /// The source line that the C stands for, even if an earlier row shows it.
    pub origin: Option<Line>,
    pub source: Vec<(Line, Runs)>,
    pub c: Vec<Runs>,
    pub notes: Vec<String>,
}

/// One kind of C beside its source.
pub struct Pairing {
    pub file: CFile,
    pub rows: Vec<Row>,
}

/// `lines` are the source's, highlighted.
pub fn pair(
    source: &Source,
    lines: Vec<Runs>,
    file: CFile,
    notes: Notes,
    options: &Options,
) -> Pairing {
    let mut unshown: Vec<Option<Runs>> = lines.into_iter().map(Some).collect();
    let mut has_c = vec![false; unshown.len() + 1];
    file.origins.iter().flatten().for_each(|&line| has_c[line as usize - 1] = true);
    let mut row_of_line = vec![0; unshown.len() + 1];
    let mut rows: Vec<Row> = Vec::new();
    let mut is_first = true;
    for (runs, &origin) in highlight::c(&file.program).into_iter().zip(&file.origins) {
        if let Some(row) = rows.last_mut().filter(|row| row.origin == origin) {
            row.c.push(runs);
            continue;
        }
        let mut row = Row { origin, c: vec![runs], ..Row::default() };
        if let Some(own) = origin.map(|line| line as usize - 1) {
            // Lines that became no C go with the one before them, or at the very top, after them.
            let leading = if std::mem::take(&mut is_first) {
                (0..unshown.len()).take_while(|&at| !has_c[at]).count()
            } else {
                0
            };
            let following = (own + 1..unshown.len())
                .take_while(|&at| !has_c[at] && unshown[own].is_some())
                .count();
            for at in (0..leading).chain(own..=own + following) {
                let Some(runs) = unshown[at].take() else { continue };
                row_of_line[at] = rows.len();
                if runs.iter().any(|run| !run.1.trim().is_empty()) {
                    row.source.push((at as Line + 1, runs));
                }
            }
        }
        rows.push(row);
    }
    for note in notes.into_first_occurrences() {
        let spell = |argument: Argument| match argument {
            Argument::Text(text) => text,
            Argument::Type(Type::TEXT) if options.c_kind == CKind::Plain => "`char[]`".to_owned(),
            Argument::Type(ty) => {
                format!("`{}`", crate::c::type_word(ty, file.target))
            }
        };
        let arguments: Vec<String> = note.arguments.into_iter().map(spell).collect();
        let text = note.reason.phrase().fill(options.locale, options.language.name(), &arguments);
        rows[row_of_line[source.line(note.span.start) as usize - 1]].notes.push(text);
    }
    Pairing { file, rows }
}
