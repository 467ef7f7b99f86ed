//! The order of the file. It is the author's, except where C must see a name sooner: a function
//! used early gets a prototype, and `main` moves to the end if it sets up a global declared below.

use super::tree::Id;
use crate::ir::{
    Alphabet, Builtin, FunctionId, Item, Op, Placement, Program, Routine, Stmt, StmtKind, Storage,
    Type,
};
use rustc_hash::FxHashSet;

pub struct Outline {
    pub items: Vec<Item>,
    pub prototypes: Vec<FunctionId>,
    /// Globals and functions that nothing uses.
    pub unused: Vec<Id>,
    /// Without this, every character is ASCII, so the sign of C's `char` cannot show.
    pub has_high_characters: bool,
    /// Some read takes a line as it is, so the others must not leave their line's end behind.
    pub reads_raw_lines: bool,
    /// The library's routines in use.
    pub routines: Vec<Routine>,
}

pub fn outline(program: &mut Program) -> Outline {
    let mut items = std::mem::take(&mut program.items);
    let (mut mentions, mut has_high_characters) =
        (vec![Vec::new(); program.functions.len()], false);
    let (mut reads_raw_lines, mut routines) = (false, Vec::new());
    for (id, mentions) in program.function_ids().zip(&mut mentions) {
        for stmt in &program[id].body.statements {
            stmt.visit(&mut |node| match node.op {
                Op::Call(callee) if callee != id => mentions.push(Id::Function(callee)),
                Op::Load(var) | Op::Place(var) if program[var].is_global() => {
                    mentions.push(Id::Var(var))
                }
                Op::Builtin(_) | Op::Convert | Op::Char(128..) => {
                    has_high_characters |= matches!(node.ty, Type::CHAR | Type::Void)
                        && program.alphabet == Alphabet::Bytes;
                    reads_raw_lines |= node.op == Op::Builtin(Builtin::ReadLine)
                        || (node.is_read() && !node.ty.is_number());
                    routines.extend(node.routine().filter(|routine| !routines.contains(routine)))
                }
                _ => {}
            });
        }
    }
    let owners = program.var_ids().filter(|&var| {
        program[var].is_global()
            && (program.must_free(var) || program[var].layout.storage == Storage::Heap)
    });
    let mut by_entry: Vec<Id> = owners.map(Id::Var).collect();
    let used: FxHashSet<Id> = mentions.iter().flatten().chain(&by_entry).copied().collect();
    let entry = program.entry.map(Id::Function);
    let defined =
        items.iter().filter(|item| !matches!(item, Item::Signature(..))).filter_map(declared);
    let unused: Vec<Id> = defined
        .filter(|id| {
            !used.contains(id) && Some(*id) != entry && program.target.has_internal_linkage
        })
        .collect();

    items.retain(|item| !matches!(item, Item::Signature(id, _) if program.entry == Some(*id)));
    if let Some((id, at)) = program.entry.zip(items.iter().position(|item| declared(item) == entry))
    {
        by_entry.extend(&unused);
        mentions[id.index()].extend(by_entry);
        let later: FxHashSet<Id> =
            items[at..].iter().filter_map(declared).filter(|id| matches!(id, Id::Var(_))).collect();
        if mentions[id.index()].iter().any(|id| later.contains(id)) {
            let start = at
                - items[..at]
                    .iter()
                    .rev()
                    .take_while(|item| item.is_comment(Placement::OwnLine))
                    .count();
            let end = at
                + 1
                + items[at + 1..]
                    .iter()
                    .take_while(|item| item.is_comment(Placement::Trailing))
                    .count();
            items[start..].rotate_left(end - start);
        }
    }

    let (mut seen, mut prototypes) = (FxHashSet::default(), Vec::new());
    for item in &items {
        seen.extend(declared(item));
        let Item::Function(id) = item else { continue };
        for &mentioned in &mentions[id.index()] {
            if let Id::Function(callee) = mentioned
                && seen.insert(mentioned)
            {
                prototypes.push(callee);
            }
        }
    }
    Outline { items, prototypes, unused, has_high_characters, reads_raw_lines, routines }
}

fn declared(item: &Item) -> Option<Id> {
    match *item {
        Item::Statement(Stmt { kind: StmtKind::Declare { var, .. }, .. }) => Some(Id::Var(var)),
        Item::Statement(_) => None,
        Item::Signature(id, _) | Item::Function(id) => Some(Id::Function(id)),
    }
}
