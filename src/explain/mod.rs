//! Views that teach the translation: source beside C with the passes' notes, and listings of the
//! stages in between.

mod align;
pub mod highlight;
mod html;
mod listing;
mod terminal;

pub use align::{Pairing, pair};
pub use highlight::highlighted;
pub use html::html;
pub use listing::{list_ast, list_ir, list_tokens};
pub use terminal::terminal;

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
        Kind: "Kind of C", "Tipo de C";
        Plain: "Plain C", "C simples";
        Exact: "Exact C", "C exato";
    }
}
