//! Declarations of locals, globals and parameters, and the frees that match them.

use super::Lowerer;
use super::expression::{character, list_helper};
use crate::c::runtime::type_names;
use crate::c::tree::{
    BaseType, Declaration, Declarator, ENUM, Expr, Id, Kind, Operator, Pointee, Prefix, Star, Stmt,
    Word,
};
use crate::ir::{
    self, Extent, Op, Origin, Role, STRING_BYTES, Scalar, Storage, Target, Type, VarId,
};
use crate::passes::Reason;
use crate::source::Span;

/// The type of a value, or of an array's elements.
pub fn type_word(ty: Type, target: Target) -> Word {
    match (ty, ty.scalar()) {
        (Type::List(_), _) => list_helper("sy_", ty, "").into(),
        (_, Some(Scalar::Text)) if target.has_string_buffers => "char".into(),
        (_, scalar) => scalar.map_or("void", |scalar| type_names(scalar, target).0).into(),
    }
}

/// A scalar's default, as an initialiser.
pub fn default_value(scalar: Scalar) -> Expr {
    match scalar {
        Scalar::Int | Scalar::Long => Expr::number(0),
        Scalar::Float => Expr::Literal("0.0".into()),
        Scalar::Char => character(0),
        Scalar::Bool => Expr::word("false"),
        Scalar::Text => Expr::word("SY_EMPTY"),
    }
}

/// Adds a declaration, in the one before it if the source wrote them together and C can.
pub fn push_declaration(out: &mut Vec<Stmt>, stmt: Stmt, is_same_source: bool) {
    match (out.last_mut(), stmt.kind) {
        (Some(Stmt { kind: Kind::Declare(previous), .. }), Kind::Declare(next))
            if is_same_source && previous.base == next.base =>
        {
            previous.declarators.extend(next.declarators);
        }
        (_, kind) => out.push(kind.on(stmt.line)),
    }
}

impl Lowerer<'_> {
    /// Whether the variable is a string that is an array of characters.
    pub(super) fn is_buffer(&self, var: VarId) -> bool {
        self.target.has_string_buffers
            && self.program[var].ty == Type::TEXT
            && self.program[var].layout.storage != Storage::ReadOnly
    }

    /// What a pointer to the variable, or to its elements, points at.
    pub(super) fn pointee(&self, var: VarId) -> Pointee {
        let (ty, storage) = (self.program[var].ty, self.program[var].layout.storage);
        let holds_buffers =
            self.target.has_string_buffers && matches!(ty, Type::Array(Scalar::Text, _));
        let is_fixed =
            matches!(storage, Storage::ReadOnly | Storage::Table) && !matches!(ty, Type::List(_));
        let is_view = is_fixed
            && (ty == Type::TEXT || storage == Storage::Table)
            && ty.element() == Type::TEXT;
        let name = if is_view { "char".into() } else { type_word(ty, self.target) };
        // C99 will not pass an array of arrays as an array of constant ones.
        Pointee(
            BaseType { is_const: is_fixed && !holds_buffers, name },
            holds_buffers.then_some(STRING_BYTES),
        )
    }

    pub(super) fn declaration(&self, var: VarId, value: Option<Expr>) -> Declaration {
        let declared = &self.program[var];
        let (storage, Pointee(mut base, width)) = (declared.layout.storage, self.pointee(var));
        // A global constant that `main` has to set cannot be const in C.
        base.is_const |= declared.role == Role::Constant
            && declared.ty.is_trivially_copyable()
            && value.is_some();
        if declared.layout.storage == Storage::Enumerator {
            base = BaseType { is_const: false, name: ENUM.into() };
        }
        let is_unsized = |var: VarId| self.program[var].is_parameter();
        let length = |(dimension, extent): (usize, &Extent)| match extent {
            // C has no empty arrays.
            Extent::Constant(..=0) => Some(Expr::number(1)),
            Extent::Constant(_) => Some(self.length(var, dimension)),
            _ => (!is_unsized(var)).then(|| self.length(var, dimension)),
        };
        let extents = declared.layout.extents.iter().enumerate().filter(|&(dimension, _)| {
            storage != Storage::Heap && (dimension == 0 || !declared.is_flat())
        });
        let mut dimensions: Vec<_> =
            extents.map(length).chain(width.map(|width| Some(Expr::number(width)))).collect();
        let is_view = base.is_const && declared.ty.element() == Type::TEXT && base.name == "char";
        if self.is_buffer(var) {
            dimensions.push((!is_unsized(var)).then(|| Expr::number(STRING_BYTES)));
        }
        let star = match storage {
            _ if is_view => Star::EachElement,
            Storage::Pointer | Storage::Heap if !self.is_buffer(var) => Star::Variable,
            _ => Star::None,
        };
        Declaration {
            is_static: (declared.is_global()
                && self.target.has_internal_linkage
                && storage != Storage::Enumerator)
                || storage == Storage::Table,
            base,
            declarators: vec![Declarator { star, name: Id::Var(var), dimensions, value }],
        }
    }

    /// A global at file scope, with the variable that holds its length.
    pub fn global(&mut self, var: VarId, value: Option<&ir::Expr>, span: Span) -> Vec<Stmt> {
        self.note_declaration(var, value.is_none());
        if self.target.has_internal_linkage {
            self.note(Reason::Static, span);
        }
        let is_empty_string = self.program[var].ty == Type::TEXT
            && value.is_none()
            && !self.target.has_string_buffers;
        let value = if is_empty_string {
            Some(default_value(Scalar::Text))
        } else {
            value.map(|value| self.initialiser(var, value))
        };
        let lengths =
            self.program[var].layout.extents.iter().filter_map(|extent| extent.variable());
        let lengths = lengths
            .filter(|&length| self.program[length].origin == Origin::Generated)
            .map(|length| self.declaration(length, None));
        std::iter::once(self.declaration(var, value))
            .chain(lengths)
            .map(|declaration| Kind::Declare(declaration).on(self.line(span)))
            .collect()
    }

    pub(super) fn note_declaration(&mut self, var: VarId, has_default: bool) {
        let declared = &self.program[var];
        let reason = match declared.ty.scalar() {
            _ if declared.origin == Origin::Generated => return,
            Some(Scalar::Text)
                if declared.layout.storage == Storage::ReadOnly && declared.ty == Type::TEXT =>
            {
                Some(Reason::BorrowedText)
            }
            Some(Scalar::Text) => Some(if self.target.has_string_buffers {
                Reason::TextBuffer
            } else {
                Reason::OwnedText
            }),
            _ if declared.layout.storage == Storage::Enumerator => Some(Reason::Enumerator),
            Some(Scalar::Float) => Some(Reason::Double),
            Some(Scalar::Char) if self.target.has_wide_char => Some(Reason::WideChar),
            Some(Scalar::Char) if !self.target.has_signed_char => Some(Reason::UnsignedChar),
            Some(Scalar::Long) => Some(Reason::LongLong),
            _ => None,
        };
        let list = matches!(declared.ty, Type::List(_)).then_some(Reason::List);
        let default = (has_default && !declared.is_global()).then_some(Reason::Default);
        for reason in [default, reason, list].into_iter().flatten() {
            self.notes.add(reason, declared.span, &[self.program.var_name(var)]);
        }
    }

    /// A declaration inside a function. For a global it is the allocation alone.
    pub(super) fn local(
        &mut self,
        var: VarId,
        sizes: &[ir::Expr],
        value: Option<&ir::Expr>,
    ) -> Vec<Kind> {
        let declared = &self.program[var];
        let is_variable_length = declared.layout.storage == Storage::Direct
            && declared.layout.extents.iter().any(|extent| extent.variable().is_some());
        self.note_declaration(
            var,
            value.is_none()
                && !is_variable_length
                && !declared.layout.is_assigned_first
                && declared.layout.storage != Storage::Heap
                && sizes.is_empty(),
        );
        let (initial, afterwards) = match (value, declared.ty) {
            _ if declared.layout.written_as.is_some() => return Vec::new(),
            (Some(value), _) if self.is_buffer(var) => match self.literal_text(value) {
                Some(literal) => (Some(literal), Vec::new()),
                None => (None, self.store_text(Expr::var(var), value, false)),
            },
            (None, _) if declared.layout.is_assigned_first => (None, Vec::new()),
            (None, _) if is_variable_length => {
                self.notes.add(
                    Reason::VariableLength,
                    declared.span,
                    &[self.program.var_name(var)],
                );
                let clearing = declared.layout.is_read_before_write.then(|| self.clear(var));
                if clearing.is_some() {
                    self.note(Reason::Memset, declared.span);
                }
                (None, Vec::from_iter(clearing))
            }
            _ => (Some(self.initial_value(var, sizes, value)), Vec::new()),
        };
        let first = match initial {
            Some(allocation) if declared.is_global() => {
                Kind::Expr(Expr::var(var).assign(None, allocation))
            }
            initial => Kind::Declare(self.declaration(var, initial)),
        };
        std::iter::once(first).chain(afterwards.into_iter().map(Kind::Expr)).collect()
    }

    fn initial_value(&mut self, var: VarId, sizes: &[ir::Expr], value: Option<&ir::Expr>) -> Expr {
        let declared = &self.program[var];
        let is_text = declared.ty.element() == Type::TEXT;
        let is_empty =
            |op: &Op| matches!(*op, Op::Text(text) if self.program.symbols[text].is_empty());
        match (value, declared.ty) {
            (Some(ir::Expr { op: Op::Copy, operands, .. }), Type::TEXT)
                if is_empty(&operands[0].op) =>
            {
                default_value(Scalar::Text)
            }
            (Some(value), _) => self.initialiser(var, value),
            (None, Type::List(_)) => {
                let length = self.value(&sizes[0]);
                self.checked(list_helper("sy_new_", declared.ty, ""), [length], declared.span)
            }
            _ if declared.layout.storage == Storage::Heap => self.allocation(var),
            (None, Type::Scalar(scalar)) if !(is_text && self.target.has_string_buffers) => {
                default_value(scalar)
            }
            _ => {
                let first = if is_text { Expr::Text(String::new()) } else { Expr::number(0) };
                declared.layout.extents.iter().fold(first, |zero, _| Expr::Braces(vec![zero]))
            }
        }
    }

    /// A matrix's elements go in braces row by row.
    fn initialiser(&mut self, var: VarId, value: &ir::Expr) -> Expr {
        match (self.implicit(value), &self.program[var].layout.extents[..]) {
            (Expr::Braces(elements), &[_, Extent::Constant(columns)]) => {
                let rows = elements.chunks(columns as usize);
                Expr::Braces(rows.map(|row| Expr::Braces(row.to_vec())).collect())
            }
            (value, _) => value,
        }
    }

    fn allocation(&self, array: VarId) -> Expr {
        let declared = &self.program[array];
        let count =
            (1..declared.layout.extents.len()).fold(self.length(array, 0), |count, dimension| {
                self.checked("sy_cells", [count, self.length(array, dimension)], declared.span)
            });
        if declared.ty.element() == Type::TEXT && !self.target.has_string_buffers {
            return self.checked("sy_new_strings", [count], declared.span);
        }
        let size = Expr::var(array).prefixed(Prefix::Dereference).prefixed(Prefix::SizeOf);
        let memory = self.checked(
            if !self.target.checks_faults { "calloc" } else { "sy_new_array" },
            [count, size],
            declared.span,
        );
        // C needs no cast here, but C++ does, and some editors compile every new file as C++.
        Expr::PointerCast(Box::new(self.pointee(array)), Box::new(memory))
    }

    pub(super) fn free(&self, var: VarId) -> Expr {
        match self.program[var].ty {
            Type::TEXT => Expr::call("sy_free", [Expr::var(var).prefixed(Prefix::Address)]),
            ty if ty.element() == Type::TEXT && !self.target.has_string_buffers => {
                let dimensions = 1..self.program[var].layout.extents.len();
                let count = dimensions.fold(self.length(var, 0), |count, at| {
                    count.binary(Operator::Multiply, self.length(var, at))
                });
                Expr::call("sy_free_strings", [self.items(var), count])
            }
            _ => Expr::call("free", [self.items(var)]),
        }
    }
}
