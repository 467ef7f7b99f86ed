//! Declarations of variables, constants and arrays.

use super::{Allow, Checker};
use crate::diagnostics::{Advice, catalog};
use crate::front::ast::{Expression, ExpressionKind, Mutability, Name, TypeSyntax, Variable};
use crate::ir::{Expr, Guard, Id, Layout, Op, Origin, Role, Stmt, StmtKind, Type, Var, VarId};
use crate::source::Span;

impl Checker<'_> {
    pub fn type_of(&self, syntax: &TypeSyntax) -> Type {
        match (syntax.scalar, syntax.dimensions.len()) {
            (None, _) => Type::Unknown,
            (Some(scalar), 0) => Type::Scalar(scalar),
            (Some(scalar), rank) => self.rules.array_type(scalar, rank as u16),
        }
    }

    /// A returned array carries its length with it.
    pub(in crate::front) fn result_type(&self, syntax: &TypeSyntax) -> Type {
        match self.type_of(syntax) {
            Type::Array(scalar, _) => Type::List(scalar),
            ty => ty,
        }
    }

    pub fn declare(&mut self, name: Name, ty: Type, role: Role) -> VarId {
        let (origin, owner, layout) = (Origin::Author, self.owner(), Layout::default());
        let var = self.program.add_var(Var {
            name: name.symbol,
            span: name.span,
            ty,
            role,
            origin,
            owner,
            is_captured: false,
            layout,
        });
        self.bind(name, Id::Var(var));
        var
    }

    pub(in crate::front) fn declaration(
        &mut self,
        mutability: Mutability,
        variables: &[Variable],
        span: Span,
        out: &mut Vec<Stmt>,
    ) {
        let shared_sizes = self.rules.common_sizes(self, variables, out);
        for variable in variables {
            let ty = self.type_of(&variable.ty);
            let mut sizes = shared_sizes.clone().unwrap_or_else(|| self.sizes(variable));
            let value =
                variable.value.as_ref().map(|value| self.initialiser(value, variable, &sizes));
            self.rules.declaring(self, variable, mutability, &mut sizes);
            let name = variable.name;
            let is_late = mutability == Mutability::Constant && value.is_none();
            let role = if mutability == Mutability::Constant && !is_late {
                Role::Constant
            } else {
                Role::Variable
            };
            let var = self.declare(name, ty, role);
            if mutability == Mutability::Constant
                && ty.has_elements()
                && !self.allows(Allow::ConstantArrays)
            {
                self.program[var].role = Role::Variable;
                self.report(catalog::ConstantArray.at(name.span));
            } else if is_late {
                self.rules.constant_without_value(self, var);
            }
            self.record_declaration(var, &sizes, value.as_ref());
            match value {
                Some(value) if ty.has_elements() && value.op != Op::Elements => {
                    out.push(StmtKind::Declare { var, sizes, value: None }.at(span));
                    let target = self.program.place(var, name.span);
                    self.require_same_length(&target, &value);
                    out.push(Stmt::assign(target, value, name.span));
                }
                value => out.push(StmtKind::Declare { var, sizes, value }.at(span)),
            }
        }
    }

    pub fn sizes(&mut self, variable: &Variable) -> Vec<Expr> {
        let span = variable.name.span;
        let size = |size: &Option<Expression>| match size {
            Some(size) if self.whole_number() == Type::FLOAT => {
                self.size(size).guarded(Guard::WholeSize, span)
            }
            Some(size) => self.size(size),
            None if variable.ty.scalar.is_none() => Expr::invalid(span),
            None => self.rules.missing_size(self, variable),
        };
        variable.ty.dimensions.iter().map(size).collect()
    }

    pub(in crate::front) fn size(&mut self, size: &Expression) -> Expr {
        let is_allowed = matches!(size.kind, ExpressionKind::Int(1..) | ExpressionKind::Invalid);
        if !is_allowed && !self.allows(Allow::ComputedSizes) {
            return self.reject(catalog::SizeNotLiteral.at(size.span));
        }
        self.value_of(size, self.whole_number(), None)
    }

    fn initialiser(&mut self, value: &Expression, variable: &Variable, sizes: &[Expr]) -> Expr {
        let (ty, declared) = (self.type_of(&variable.ty), Some(variable.ty.span));
        match &value.kind {
            ExpressionKind::Elements(_) if ty == Type::Unknown => Expr::invalid(value.span),
            ExpressionKind::Elements(elements) => {
                self.rules.array_literal(self, elements, value.span, Some((variable, sizes)))
            }
            ExpressionKind::Invalid => self.value(value),
            _ if ty.has_elements() && !self.allows(Allow::ArrayAssignment) => {
                let name = self.slice(variable.name.span);
                let mistake = catalog::WholeArray { name }.at(value.span);
                self.reject(mistake.advise(Advice::OneValueForAll { name: name.into() }))
            }
            _ => self.value_of(value, ty, declared),
        }
    }
}
