//! Decides where each variable lives: which values are constant, which arrays fit on the stack,
//! what holds an array's length, and which globals C can initialise by itself.
//!
//! ```text
//! before: int a[3], b[n + 1];
//! after:  int a[3];
//!         int b_len = n + 1, *b = allocate(b_len);
//! ```

use super::{Notes, Reason};
use crate::effects::EffectAnalysis;
use crate::effects::call_graph::CallGraph;
use crate::ir::constant::Constant;
use crate::ir::{
    Check, Expr, Extent, Guard, Item, Op, Program, STRING_BYTES, Scalar, Stmt, StmtKind, Storage,
    Trivia, Type, VarId,
};
use crate::source::Span;
use rustc_hash::FxHashMap;

/// Bytes of arrays in one frame. Windows gives a program as little as 1 MiB of stack.
const ENTRY_FRAME: i64 = 64 << 10;
const PLAIN_FRAME: i64 = 4 << 10;
const RECURSIVE_FRAME: i64 = 64;
/// Bytes of global arrays in all.
const STATIC_DATA: i64 = 64 << 20;

struct Allocator<'a, 'b> {
    program: &'a mut Program,
    analysis: &'a mut EffectAnalysis<'b>,
    notes: &'a mut Notes,
    frame_left: i64,
    static_left: i64,
    /// For each function, where the last function that it can reach is defined.
    reach: &'a [Span],
    /// The same for the global initialisers so far. A global before this may be used too early.
    reached: Span,
    static_values: &'a mut FxHashMap<VarId, Expr>,
    /// The lengths in scope that were worked out from variables that keep their values.
    invariant_lengths: Vec<(Expr, VarId)>,
}

pub fn lay_out(
    program: &mut Program,
    graph: &CallGraph,
    analysis: &mut EffectAnalysis,
    notes: &mut Notes,
) {
    let mut reach: Vec<Span> = program.functions.iter().map(|function| function.span).collect();
    // A language may let a function name a global that is declared below it.
    for (latest, function) in reach
        .iter_mut()
        .zip(&program.functions)
        .filter(|each| Some(each.1.span) != program.entry.map(|id| program[id].span))
    {
        let named = |node: &Expr| node.named_var().filter(|&var| program[var].is_global());
        for stmt in &function.body.statements {
            stmt.visit(&mut |node| {
                *latest = named(node).map_or(*latest, |var| program[var].span.after().max(*latest))
            });
        }
    }
    graph.accumulate(&mut reach, |latest, other| *latest = (*latest).max(*other));
    let mut static_values = FxHashMap::default();
    let under_recursion = super::stack::under_recursion(graph);
    // The entry point goes first, as it holds the globals' declarations.
    let entry = program.entry;
    for function in entry.into_iter().chain(program.function_ids().filter(|&id| Some(id) != entry))
    {
        let frame_left = match function {
            _ if program.target.has_variable_length_arrays => i64::MAX,
            _ if Some(function) == entry => ENTRY_FRAME,
            _ if graph.is_recursive(function) => RECURSIVE_FRAME,
            _ => PLAIN_FRAME,
        };
        let mut body = std::mem::take(&mut program[function].body);
        let (reach, static_values) = (&reach[..], &mut static_values);
        let mut allocator = Allocator {
            program,
            analysis,
            notes,
            frame_left,
            static_left: STATIC_DATA,
            reach,
            reached: Span::default(),
            invariant_lengths: Vec::new(),
            static_values,
        };
        allocator.statements(&mut body.statements);
        if frame_left - allocator.frame_left > RECURSIVE_FRAME
            && under_recursion.contains(&function)
            && program.target.checks_faults
        {
            program[function].keeps_own_frame = true;
            notes.add(Reason::OwnFrame, program[function].span, &[program.function_name(function)]);
        }
        program[function].body = body;
    }
    for item in &mut program.items {
        if let Item::Statement(Stmt { kind: StmtKind::Declare { var, value, .. }, .. }) = item {
            *value = static_values.remove(var);
        }
    }
}

impl Allocator<'_, '_> {
    fn statements(&mut self, statements: &mut Vec<Stmt>) {
        let (mut follows_globals, outer_lengths) = (false, self.invariant_lengths.len());
        for mut stmt in std::mem::replace(statements, Vec::with_capacity(statements.len())) {
            let is_global =
                matches!(stmt.kind, StmtKind::Declare { var, .. } if self.program[var].is_global());
            if std::mem::replace(&mut follows_globals, is_global)
                && !is_global
                && !statements.is_empty()
            {
                statements.push(StmtKind::Trivia(Trivia::Blank).at(stmt.span));
            }
            let StmtKind::Declare { var, sizes, value } = stmt.kind else {
                stmt.nested_mut(&mut |inner| self.statements(inner));
                statements.push(stmt);
                continue;
            };
            let is_early = is_global && self.is_used_early(var, sizes.iter().chain(&value));
            let count = statements.len();
            match self.program[var].ty {
                Type::Array(scalar, _) => {
                    let rank = sizes.len();
                    self.program[var].layout.named_sizes = sizes
                        .iter()
                        .map(|size| self.program.constant(size).map(|_| size.clone()))
                        .collect();
                    let extents = sizes.into_iter().enumerate().map(|(dimension, size)| {
                        self.extent(var, size, (dimension, rank), is_early, statements)
                    });
                    self.program[var].layout.extents = extents.collect();
                    self.array(var, scalar, value, stmt.span, statements);
                }
                Type::Scalar(scalar) => {
                    self.scalar(var, scalar, value, is_early, stmt.span, statements)
                }
                _ => statements.push(StmtKind::Declare { var, sizes, value }.at(stmt.span)),
            }
            if is_global && statements.len() > count {
                self.notes.add(Reason::LateGlobal, stmt.span, &[self.program.var_name(var)]);
            }
        }
        self.invariant_lengths.truncate(outer_lengths);
    }

    /// Whether an initialiser up to this global's own may call a function that can name it.
    fn is_used_early<'e>(
        &mut self,
        global: VarId,
        initialisers: impl Iterator<Item = &'e Expr>,
    ) -> bool {
        for initialiser in initialisers {
            initialiser.visit(&mut |node| {
                if let Op::Call(callee) = node.op {
                    self.reached = self.reached.max(self.reach[callee.index()]);
                }
            });
        }
        self.reached > self.program[global].span
    }

    /// `expr` in a form that C takes as a global's initialiser.
    fn static_value(&self, expr: &Expr) -> Option<Expr> {
        self.program.constant(expr).map(|value| value.to_expr(expr.ty, expr.span))
    }

    /// A scalar that nothing writes may be a constant, or borrow its literal text.
    fn note_fixed_value(&mut self, var: VarId, value: Option<&Expr>) {
        match value.filter(|_| !self.analysis.is_written(var)) {
            Some(Expr { op: Op::Text(_), .. }) => {
                self.program[var].layout.storage = Storage::ReadOnly
            }
            Some(value) => self.program[var].layout.constant = self.program.constant(value),
            None => {}
        }
    }

    fn scalar(
        &mut self,
        var: VarId,
        scalar: Scalar,
        value: Option<Expr>,
        is_early: bool,
        span: Span,
        out: &mut Vec<Stmt>,
    ) {
        if !is_early {
            self.note_fixed_value(var, value.as_ref());
        }
        let is_literal_text = self.program[var].layout.storage == Storage::ReadOnly
            || (self.program.target.has_string_buffers
                && !is_early
                && matches!(value, Some(Expr { op: Op::Text(_), .. })));
        if !self.program[var].is_global() {
            return out.push(Stmt::declare(var, value, span));
        }
        let value = match value {
            None if !is_early => return,
            None => self.program.default_value(scalar, span),
            Some(value) => value,
        };
        match if is_literal_text {
            Some(value.clone())
        } else {
            self.static_value(&value).filter(|_| !is_early)
        } {
            Some(value) => drop(self.static_values.insert(var, value)),
            None => out.push(Stmt::assign(self.program.place(var, span), value, span)),
        }
    }

    fn array(
        &mut self,
        var: VarId,
        scalar: Scalar,
        mut elements: Option<Expr>,
        span: Span,
        out: &mut Vec<Stmt>,
    ) {
        let is_global = self.program[var].is_global();
        let width = match scalar {
            Scalar::Char if self.program.target.has_wide_char => Some(4),
            Scalar::Char | Scalar::Bool => Some(1),
            Scalar::Int => Some(4),
            Scalar::Long | Scalar::Float => Some(8),
            Scalar::Text => self.program.target.has_string_buffers.then_some(STRING_BYTES),
        };
        let bytes = width.and_then(|width: i64| {
            self.program[var].layout.extents.iter().try_fold(width, |bytes, extent| match extent {
                Extent::Constant(length @ 1..) => bytes.checked_mul(*length),
                _ => None,
            })
        });
        let room = if is_global { &mut self.static_left } else { &mut self.frame_left };
        let is_direct = match bytes {
            Some(bytes) if bytes <= *room => {
                *room -= bytes;
                true
            }
            _ => self.program.target.has_variable_length_arrays && !is_global,
        };
        // An array of strings takes nothing but literals as its initialiser.
        let is_initialiser =
            |list: &mut Expr| scalar != Scalar::Text || list.operands.iter().all(Expr::is_literal);
        if !is_direct {
            self.program[var].layout.storage = Storage::Heap;
            self.notes.add(
                if !self.program.target.checks_faults { Reason::Calloc } else { Reason::HeapArray },
                span,
                &[self.program.var_name(var)],
            );
            out.push(Stmt::declare(var, None, span));
        } else if !is_global {
            out.push(Stmt::declare(var, elements.take_if(is_initialiser), span));
        } else if let Some(list) = &elements
            && let Some(values) = list
                .operands
                .iter()
                .map(|element| {
                    Some(element.clone())
                        .filter(Expr::is_literal)
                        .or_else(|| self.static_value(element))
                })
                .collect()
        {
            self.static_values.insert(var, Expr::new(Op::Elements, values, list.ty, list.span));
            elements = None;
        }
        let columns = self.program[var]
            .layout
            .named_sizes
            .get(1)
            .and_then(|size| self.program.constant(size.as_ref()?)?.whole());
        for (position, element) in elements.into_iter().flat_map(|list| list.operands).enumerate() {
            let position = position as i64;
            let indices = columns
                .map_or(vec![position], |columns| vec![position / columns, position % columns]);
            let indices =
                indices.into_iter().map(|index| Expr::number(index, Type::INT, span)).collect();
            out.push(Stmt::assign(
                Expr::new(Op::Place(var), indices, Type::Scalar(scalar), span),
                element,
                span,
            ));
        }
    }

    /// A constant, a variable that keeps its value while the array lives, or a new variable.
    fn extent(
        &mut self,
        array: VarId,
        mut size: Expr,
        (dimension, rank): (usize, usize),
        is_early: bool,
        out: &mut Vec<Stmt>,
    ) -> Extent {
        let (owner, span) = (self.program[array].owner, self.program[array].span);
        if size.op == Op::Guard(Guard::WholeSize)
            && size.operands[0].ty == Type::INT
            && !self.program.target.checks_faults
        {
            size = size.operands.remove(0);
        }
        if !is_early {
            if let Some(Constant::Int(length)) = self.program.constant(&size) {
                return Extent::Constant(length);
            }
            if let Op::Length(other) = size.op
                && !self.program[other].is_global()
            {
                return self.program[other].layout.extents[0];
            }
            if let Some(var) = size.whole_var().filter(|&var| self.keeps_value(var, array)) {
                return Extent::Variable(var);
            }
        }
        let mut inputs = Vec::new();
        size.visit(&mut |node| inputs.extend(node.var()));
        let is_invariant = owner.is_some()
            && inputs.len() <= 4
            && size.is_simple_arithmetic()
            && inputs.iter().all(|&var| self.keeps_value(var, array));
        let mut recent = self.invariant_lengths.iter().rev().take(8).filter(|_| is_invariant);
        if let Some(&(_, length)) = recent.find(|known| known.0.same_as(&size)) {
            return Extent::Variable(length);
        }
        let suffix = match (dimension, rank) {
            (_, 1) => "len".to_owned(),
            (0, 2) => "rows".to_owned(),
            (1, 2) => "columns".to_owned(),
            _ => format!("len_{}", dimension + 1),
        };
        let length = self.program.add_temporary(
            &format!("{}_{suffix}", self.program.var_name(array)),
            Type::INT,
            span,
            owner,
        );
        self.analysis.add_unwritten(length);
        if is_invariant {
            self.invariant_lengths.push((size.clone(), length));
        }
        if is_invariant && self.program.target.has_variable_length_arrays {
            let mut written = size.clone();
            written.visit_mut(&mut |node| node.check = Check::Waived);
            self.program[length].layout.written_as = Some(Box::new(written));
        } else {
            self.notes.add(Reason::SavedLength, span, &[self.program.var_name(array)]);
        }
        out.push(match owner {
            Some(_) => Stmt::declare(length, size, span),
            None => Stmt::assign(self.program.place(length, span), size, span),
        });
        Extent::Variable(length)
    }

    fn keeps_value(&self, var: VarId, array: VarId) -> bool {
        match self.program[var].owner {
            // Before its own declaration has run, a global would change under the array.
            None => {
                !self.analysis.is_written(var)
                    && (self.program[array].is_global()
                        || self.program[var].layout.constant.is_some())
            }
            Some(_) => {
                self.program[var].layout.storage == Storage::Direct
                    && self.analysis.is_settled_at(var, self.program[array].span)
            }
        }
    }
}
