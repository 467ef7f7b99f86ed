//! Declarations of locals, globals and parameters, and the frees that match them.

use super::Lowerer;
use super::expression::{character, list_helper};
use crate::c::runtime::type_names;
use crate::c::tree::{BaseType, Declaration, Declarator, Expr, Id, Kind, Prefix, Stmt, Word};
use crate::ir::{self, Extent, Op, Origin, Role, Scalar, Storage, Type, VarId};
use crate::source::Span;

pub fn type_word(ty: Type) -> Word {
    match ty {
        Type::List(_) => list_helper("sy_", ty, "").into(),
        _ => ty.scalar().map_or("void", |scalar| type_names(scalar).0).into(),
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
    pub(super) fn declaration(&self, var: VarId, value: Option<Expr>) -> Declaration {
        let declared = &self.program[var];
        let storage = declared.layout.storage;
        let is_view = declared.ty.element() == Type::TEXT
            && (storage == Storage::Table
                || (storage == Storage::ReadOnly && declared.ty == Type::TEXT));
        let is_array = matches!(declared.ty, Type::Array(..));
        // A global constant that `main` has to set cannot be const in C.
        let is_constant =
            declared.role == Role::Constant && declared.ty.is_plain() && value.is_some();
        let base = BaseType {
            is_const: is_view
                || is_constant
                || (is_array && matches!(storage, Storage::ReadOnly | Storage::Table)),
            name: if is_view { "char".into() } else { type_word(declared.ty) },
        };
        let length = |extent: &Extent| {
            if let Extent::Constant(length) = extent { Some(*length) } else { None }
        };
        let dimensions = if storage == Storage::Heap {
            Vec::new()
        } else {
            declared.layout.extents.iter().map(length).collect()
        };
        let is_pointer = is_view || matches!(storage, Storage::Pointer | Storage::Heap);
        Declaration {
            is_static: declared.is_global() || storage == Storage::Table,
            base,
            declarators: vec![Declarator { is_pointer, name: Id::Var(var), dimensions, value }],
        }
    }

    /// A global at file scope, with the variable that holds its length.
    pub fn global(&mut self, var: VarId, value: Option<&ir::Expr>, span: Span) -> Vec<Stmt> {
        let is_empty_string = self.program[var].ty == Type::TEXT && value.is_none();
        let value = if is_empty_string {
            Some(default_value(Scalar::Text))
        } else {
            value.map(|value| self.value(value))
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

    /// A declaration inside a function. For a global it is the allocation alone.
    pub(super) fn local(
        &mut self,
        var: VarId,
        sizes: &[ir::Expr],
        value: Option<&ir::Expr>,
    ) -> Kind {
        let declared = &self.program[var];
        let value = match (value, declared.ty) {
            (Some(ir::Expr { op: Op::Copy, operands, .. }), Type::TEXT) if matches!(operands[0].op, Op::Text(text) if self.program.symbols[text].is_empty()) => {
                default_value(Scalar::Text)
            }
            (Some(value), _) => self.value(value),
            (None, Type::Scalar(scalar)) => default_value(scalar),
            (None, Type::List(_)) => Expr::call(
                list_helper("sy_new_", declared.ty, ""),
                [self.value(&sizes[0]), self.line_argument(declared.span)],
            ),
            _ if declared.layout.storage == Storage::Heap => self.allocation(var),
            _ => declared
                .layout
                .extents
                .iter()
                .fold(Expr::number(0), |zero, _| Expr::Braces(vec![zero])),
        };
        if declared.is_global() {
            Kind::Expr(Expr::var(var).assign(None, value))
        } else {
            Kind::Declare(self.declaration(var, Some(value)))
        }
    }

    fn allocation(&self, array: VarId) -> Expr {
        let declared = &self.program[array];
        let line = || self.line_argument(declared.span);
        let count =
            (1..declared.layout.extents.len()).fold(self.length(array, 0), |count, dimension| {
                Expr::call("sy_cells", [count, self.length(array, dimension), line()])
            });
        if declared.ty.element() == Type::TEXT {
            return Expr::call("sy_new_strings", [count, line()]);
        }
        let size = Expr::var(array).prefixed(Prefix::Dereference).prefixed(Prefix::SizeOf);
        let element = declared.ty.scalar().map_or("void", |scalar| type_names(scalar).0);
        // C needs no cast here, but C++ does, and some editors compile every new file as C++.
        Expr::PointerCast(element, Box::new(Expr::call("sy_new_array", [count, size, line()])))
    }

    pub(super) fn free(&self, var: VarId) -> Expr {
        match self.program[var].ty {
            Type::TEXT => Expr::call("sy_free", [Expr::var(var).prefixed(Prefix::Address)]),
            ty if ty.element() == Type::TEXT => {
                Expr::call("sy_free_strings", [self.items(var), self.length(var, 0)])
            }
            _ => Expr::call("free", [self.items(var)]),
        }
    }
}
