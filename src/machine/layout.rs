//! How one kind of C holds each variable.
//!
//! The machine runs the IR as the checker leaves it. The passes only add variables, so an author's
//! variable has the same id on both sides, and this table can be joined to the machine's values.

use crate::c::{self, Spelling};
use crate::ir::{
    Expr, Function, FunctionId, Mode, Node, Op, Origin, Program, Role, Stmt, StmtKind, Storage,
    Type, Var, VarId,
};
use crate::options::{Options, Purpose};
use crate::passes::{self, Argument as NoteArgument, Notes};
use crate::source::{Line, Source, Span};
use rustc_hash::{FxHashMap, FxHashSet};

crate::locale::phrases! {
    Remark {
        ArrayParameter: "C passes an array as the address of its first element, so `{0}` is a pointer, and no element is copied.",
            "C passa um vetor como o endereço do primeiro elemento; por isso `{0}` é um ponteiro, e nenhum elemento é copiado.";
    }
}

/// Where a variable's value or elements are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Holding {
    InPlace,
    /// A name for a constant, which takes no memory.
    Enumerator,
    Heap,
    /// It points at a string literal.
    Literal,
    /// A parameter with the address of a variable or an element.
    PointerToVariable,
    /// A parameter with the address of an array's elements, or of a string's bytes.
    PointerToContents,
}

impl Holding {
    pub fn is_pointer(self) -> bool {
        matches!(self, Holding::PointerToVariable | Holding::PointerToContents)
    }
}

pub struct CVariable {
    pub source_name: String,
    pub span: Span,
    /// Its line counts from the top of the file.
    pub spelling: Spelling,
    /// The C's own, which may be narrower than the source's.
    pub ty: Type,
    pub owner: Option<FunctionId>,
    pub holding: Holding,
    /// It holds garbage from its declaration until it is assigned.
    pub starts_unset: bool,
    /// The machine gives it a copy, where the C gives it the caller's variable.
    pub is_copied_back: bool,
    /// A parameter that only the C has, from which the function copies the author's.
    pub is_original: bool,
    /// The variables that the C adds for its lengths, each with its dimension.
    pub lengths: Vec<(usize, VarId)>,
    pub notes: Vec<String>,
}

impl CVariable {
    /// `stack`, `heap` or `static`.
    pub fn storage(&self) -> &'static str {
        match self.holding {
            Holding::Heap => "heap",
            Holding::Enumerator | Holding::Literal => "static",
            _ if self.owner.is_none() || self.spelling.is_static => "static",
            _ => "stack",
        }
    }
}

/// What a call in the C gives a parameter.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Argument {
    Variable(VarId),
    Element(VarId),
    Literal,
    Other,
}

#[derive(Default)]
pub struct Layout {
    pub variables: FxHashMap<VarId, CVariable>,
    /// For each function, with those that the C adds for a copy or for an enclosing variable.
    pub parameters: Vec<Vec<VarId>>,
    /// By the place of a call, and its callee's index.
    pub arguments: FxHashMap<(Span, usize), Vec<Argument>>,
    /// By where a call in a `return` starts: the variables that the C frees before it.
    pub freed_before: FxHashMap<u32, Vec<VarId>>,
    pub has_string_buffers: bool,
    pub entry: Option<FunctionId>,
}

fn argument(expr: &Expr) -> Argument {
    match expr.var() {
        Some(var) if expr.operands.is_empty() => Argument::Variable(var),
        Some(var) => Argument::Element(var),
        None if matches!(expr.op, Op::Text(_)) => Argument::Literal,
        None => Argument::Other,
    }
}

fn holding(program: &Program, var: &Var) -> Holding {
    let is_buffer = program.target.has_string_buffers && var.ty == Type::TEXT;
    match var.layout.storage {
        Storage::Enumerator => Holding::Enumerator,
        Storage::Pointer if !is_buffer => Holding::PointerToVariable,
        _ if var.is_parameter() && !var.ty.is_trivially_copyable() => Holding::PointerToContents,
        Storage::ReadOnly if var.ty == Type::TEXT => Holding::Literal,
        _ if var.owns_memory() && !is_buffer => Holding::Heap,
        _ => Holding::InPlace,
    }
}

fn starts_unset(var: &Var, spelling: &Spelling) -> bool {
    let is_cleared = var.ty.has_elements() && var.layout.is_read_before_write;
    !(var.is_global() || var.is_parameter() || spelling.has_initialiser || is_cleared)
}

impl Layout {
    fn note_early_frees(&mut self, function: &Function) {
        let mut freed = Vec::new();
        function.body.walk(&mut |node| match node {
            Node::Statement(Stmt { kind: StmtKind::Free(var), .. }) => freed.push(*var),
            Node::Statement(stmt) => {
                let freed = std::mem::take(&mut freed);
                if let StmtKind::Return(Some(value)) = &stmt.kind {
                    value.visit(&mut |call| {
                        if matches!(call.op, Op::Call(_)) {
                            self.freed_before.insert(call.span.start, freed.clone());
                        }
                    });
                }
            }
            Node::Expression(_) => {}
        });
    }

    pub fn of(program: &Program, source: &Source, options: &Options) -> Layout {
        let (mut program, mut notes) = (program.clone(), Notes::kept());
        passes::run(&mut program, source, options, Purpose::Reading, &mut notes);
        let file = c::generate(program.clone(), source, options, Purpose::Reading, &mut notes);
        let mut layout = Layout {
            parameters: program.functions.iter().map(|each| each.parameters.clone()).collect(),
            has_string_buffers: program.target.has_string_buffers,
            entry: program.entry,
            ..Layout::default()
        };
        // The C may declare a variable only where it gets its first value.
        let mut declared_late = FxHashSet::default();
        for function in &program.functions {
            layout.note_early_frees(function);
            function.body.walk(&mut |node| match node {
                Node::Expression(call @ Expr { op: Op::Call(callee), .. }) => {
                    let arguments = call.operands.iter().map(argument).collect();
                    layout.arguments.insert((call.span, callee.index()), arguments);
                }
                Node::Statement(Stmt {
                    kind: StmtKind::Declare { var, value: Some(value), .. },
                    ..
                }) if value.is_read() || matches!(value.ty, Type::List(_)) => {
                    declared_late.insert(*var);
                }
                _ => {}
            });
        }
        let (notes, head) = (worded(&notes, source, options), file.head.lines().count());
        let mut spellings: Vec<_> = file.spellings.iter().collect();
        spellings.sort_by_key(|each| each.0);
        let mut is_listed = FxHashSet::default();
        for (&id, spelling) in spellings {
            let (var, name) = (&program[id], program.var_name(id));
            let own_notes = notes.get(&(source.line(var.span.start), name)).cloned();
            let is_array_parameter = var.is_parameter() && matches!(var.ty, Type::Array(..));
            let remark = is_array_parameter
                .then(|| Remark::ArrayParameter.phrase().fill(options.locale, "", &[name]));
            let extents = var.layout.extents.iter().enumerate();
            let lengths = extents.filter_map(|(at, extent)| Some((at, extent.variable()?)));
            let is_own = |&(_, length): &(usize, VarId)| {
                program[length].origin == Origin::Generated
                    && program[length].span == var.span
                    && file.spellings.contains_key(&length)
                    && is_listed.insert(length)
            };
            let variable = CVariable {
                source_name: name.into(),
                span: var.span,
                spelling: Spelling { line: head + spelling.line, ..spelling.clone() },
                ty: var.ty,
                owner: var.owner,
                holding: holding(&program, var),
                starts_unset: starts_unset(var, spelling) || declared_late.contains(&id),
                is_copied_back: var.role == Role::Parameter(Mode::ValueResult),
                is_original: var.is_parameter() && var.origin == Origin::Generated,
                lengths: lengths.filter(is_own).collect(),
                notes: remark.into_iter().chain(own_notes.unwrap_or_default()).collect(),
            };
            layout.variables.insert(id, variable);
        }
        layout
    }
}

/// The notes about each declaration, by its line and its name.
fn worded<'a>(
    notes: &'a Notes,
    source: &Source,
    options: &Options,
) -> FxHashMap<(Line, &'a str), Vec<String>> {
    let mut worded = FxHashMap::<_, Vec<String>>::default();
    for note in notes.about_declarations() {
        let texts = note.arguments.iter().filter_map(|argument| match argument {
            NoteArgument::Text(text) => Some(text.as_str()),
            NoteArgument::Type(_) => None,
        });
        let names: Vec<&str> = texts.collect();
        let Some(&name) = names.first() else { continue };
        let text = note.reason.phrase().fill(options.locale, options.language.name(), &names);
        let own = worded.entry((source.line(note.span.start), name)).or_default();
        if !own.contains(&text) {
            own.push(text);
        }
    }
    worded
}
