//! Views that teach the translation: source beside C with the passes' notes, and listings of the
//! stages in between.

mod align;
mod highlight;
mod html;
mod listing;
mod terminal;

pub use html::html;
pub use listing::{list_ast, list_ir, list_tokens};
pub use terminal::terminal;

use unicode_width::UnicodeWidthStr;

crate::locale::phrases! {
    Label {
        Title: "{0}, translated to C", "{0}, traduzido para C";
        Hint: "Point at a line, or reach it with Tab, to see its counterpart. A dot marks a line with a note.",
            "Aponte para uma linha, ou chegue a ela com Tab, para ver a correspondente. Um ponto marca as linhas com nota.";
        AllNotes: "Show all notes", "Mostrar todas as notas";
        Head: "Includes and declarations ({0} lines)", "Inclusões e declarações ({0} linhas)";
        Runtime: "Runtime helpers ({0} lines)", "Funções auxiliares ({0} linhas)";
        RuntimeLeftOut: "{0} lines of runtime helpers follow in the C file.", "No arquivo C seguem {0} linhas de funções auxiliares.";
        Note: "note", "nota";
    }
}

/// Breaks prose at its spaces into lines of at most `width` columns.
pub fn wrap(text: &str, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if line.width() + 1 + word.width() <= width => line.extend([" ", word]),
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}
