//! What the checker asks of a language.

use super::Checker;
use crate::front::ast::{Call, Counted, Expression, Operator};
use crate::ir::{Expr, IndexBase, Mode, Op, Overflow, Scalar, Stmt, Type, UnaryOp, Words};
use crate::source::Span;

pub struct Policy {
    pub entry: EntryPoint,
    pub allows: &'static [Allow],
    pub parameter_mode: fn(Type) -> Mode,
    pub index_base: IndexBase,
    pub words: Words,
    pub overflow: Overflow,
}

pub struct EntryPoint {
    /// Its name; `None` where a mark picks it instead.
    pub name: Option<&'static str>,
    pub result: Option<Scalar>,
    /// Its head, as a message shows it.
    pub head: &'static str,
    pub must_be_last: bool,
}

/// What only some languages permit.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Allow {
    Globals,
    NestedFunctions,
    CallsBeforeDeclaration,
    /// A function with a result may be called as a statement.
    DiscardedResults,
    /// An array's size may be any expression, not only a positive literal.
    ComputedSizes,
    /// `{1, 2}` may initialise an array.
    ArrayInitialisers,
    /// An array may be assigned to one of the same length, and returned.
    ArrayAssignment,
    /// Arrays are values that carry their length.
    ArrayValues,
    WholeArrayInput,
    /// A row of characters may be assigned, read and shown as text.
    TextRows,
    /// A constant may get its one value after its declaration.
    LateConstants,
    /// A function that returns on some paths only is a warning, and a fault if it happens.
    PartialReturns,
    EntryWithoutReturn,
}

pub trait Rules: Sync {
    fn policy(&self) -> &'static Policy;

    /// `None` if the operator does not take these operands.
    fn binary(&self, operator: Operator, left: Expr, right: Expr, span: Span) -> Option<Expr>;

    /// `None` if the operator does not take this operand.
    fn unary(&self, op: UnaryOp, operand: Expr) -> Option<Expr> {
        let ty = operand.ty;
        let fits = if op == UnaryOp::Not { ty == Type::BOOL } else { ty.is_number() };
        fits.then(|| operand.wrap(Op::Unary(op), ty))
    }

    /// Converts `value` where another type is wanted; `None` if that does not happen by itself.
    fn coerce(&self, _value: Expr, _wanted: Type) -> Option<Expr> {
        None
    }

    /// Converts `value` on request; `None` if there is no such conversion.
    fn cast(&self, _value: Expr, _wanted: Type, _span: Span) -> Option<Expr> {
        None
    }

    /// The text operands of an output statement.
    fn print(&self, _checker: &mut Checker, _arguments: &[Expression], _span: Span) -> Vec<Expr> {
        Vec::new()
    }

    /// The language's loop with a counter. It is checked in a scope of its own.
    fn counted(&self, checker: &mut Checker, counted: &Counted, span: Span) -> Stmt;

    /// The names of the built-in functions.
    fn built_ins(&self) -> &'static [&'static str] {
        &[]
    }

    /// A call of a built-in function. One that has no value is a sequence with a void result.
    fn built_in(&self, _checker: &mut Checker, call: &Call) -> Expr {
        Expr::invalid(call.name.span)
    }

    /// Checks that need the whole program.
    fn finish(&self, _checker: &mut Checker) {}
}
