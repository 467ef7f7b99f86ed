//! The C back end: `outline` orders the file, then each item is lowered to a tree, named and
//! printed, and `preamble` adds what the printed program turned out to need.

mod items;
mod lower;
mod names;
mod outline;
mod preamble;
mod print;
mod remarks;
mod reserved;
mod runtime;
mod tree;
mod unread;

pub use lower::type_word;
pub use print::Spelling;
#[cfg(test)]
pub use remarks::Remark;
pub use runtime::runtime_header;

use crate::ir::{Program, Target, VarId};
use crate::options::{Options, Purpose};
use crate::passes::Notes;
use crate::source::{Line, Source};
use rustc_hash::FxHashMap;

/// A C file in three parts.
pub struct CFile {
    pub head: String,
    pub program: String,
    /// For each line of `program`, the source line that it stands for.
    pub origins: Vec<Option<Line>>,
    pub runtime: String,
    pub target: Target,
    /// Empty unless the notes are kept.
    pub spellings: FxHashMap<VarId, Spelling>,
}

impl CFile {
    pub fn into_text(mut self) -> String {
        self.program.insert_str(0, &self.head);
        self.program + &self.runtime
    }
}

pub fn generate(
    mut program: Program,
    source: &Source,
    options: &Options,
    purpose: Purpose,
    notes: &mut Notes,
) -> CFile {
    let outline = outline::outline(&mut program);
    let target = program.target;
    let runtime = &runtime::Runtime::new(options.runtime_locale, target, purpose);
    // Each body is dropped as soon as it is printed, which keeps the peak of memory low.
    let bodies =
        program.functions.iter_mut().map(|function| std::mem::take(&mut function.body)).collect();
    let names = names::FileNames::new(&program, runtime, notes);
    let lowerer = lower::Lowerer {
        program: &program,
        outline: &outline,
        structs: &lower::StructNames::of(&program),
        source,
        options,
        purpose,
        target,
        notes,
        function: None,
        needs: lower::Needs::default(),
    };
    let (printed, needs) = items::print(lowerer, bodies, &names);
    let preamble =
        preamble::Preamble { printed: &printed, needs, purpose, runtime, source, options };
    let (head, runtime) = if target.has_helpers_first {
        (preamble.plain(|word| names.of_helper(word).map(String::from)), String::new())
    } else {
        preamble.exact()
    };
    let spellings = printed.spellings.unwrap_or_default();
    CFile { head, program: printed.text, origins: printed.origins, runtime, target, spellings }
}
