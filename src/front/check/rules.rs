//! What the checker asks of a language.

use super::Checker;
use crate::diagnostics::{Advice, Diagnostic, catalog};
use crate::front::ast::{
    self, Call, Counted, Expression, Member, Mutability, Operator, Statement, Variable,
};
use crate::front::hints::foreign_calls::Shown;
use crate::front::hints::rewrites::Rewrite;
use crate::front::token::Kind;
use crate::ir::{
    Block, Bound, Builtin, Expr, IndexBase, Mode, Op, Overflow, Scalar, Stmt, Type, UnaryOp, VarId,
    Words,
};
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

/// What several languages permit, but not all.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Allow {
    Globals,
    /// A function with a result may be called as a statement.
    DiscardedResults,
    /// An array's size may be any expression, not only a positive literal.
    ComputedSizes,
    /// An array may be assigned, and returned.
    ArrayAssignment,
    ConstantArrays,
    /// The entry point may be called like any other function.
    EntryCalls,
    /// A function may use a global that is declared below it.
    LateGlobals,
    /// `v[f()] += 1` calls `f` once.
    IndexOnceInUpdates,
}

/// The end of a function that has a result.
pub struct FunctionEnd<'a> {
    pub is_entry: bool,
    pub is_reachable: bool,
    pub body: &'a mut Block,
    pub name: Span,
}

impl FunctionEnd<'_> {
    /// Reports `mistake`, which is made from the function's name and the place of that name.
    pub fn report(&self, checker: &mut Checker, mistake: fn(&str, Span) -> Diagnostic) {
        checker.report(mistake(checker.slice(self.name), self.name).related(self.body.end()));
    }
}

/// The head of a loop with a counter, in the source's words.
#[derive(Clone, Copy)]
pub struct CountedHead<'a> {
    pub counter: &'a str,
    pub is_declared: bool,
    pub first: &'a str,
    pub limit: &'a str,
    pub bound: Bound,
    pub step: Option<&'a str>,
}

impl CountedHead<'_> {
    pub fn goes_down(self) -> bool {
        self.step.is_some_and(|step| step.starts_with('-'))
    }
}

/// Each default is what most languages do.
pub trait Rules: Sync {
    fn policy(&self) -> &'static Policy;

    /// Runs before any item is checked.
    fn start(&self, _checker: &mut Checker, _items: &[&Statement]) {}

    /// The mistake, unless a function may stand inside the one named at `outer`.
    fn nested_function(&self, function: &ast::Function, outer: Option<Span>) -> Option<Diagnostic> {
        Some(catalog::NestedFunction.at(function.name.span).related(outer))
    }

    fn end_of_function(&self, checker: &mut Checker, end: FunctionEnd) {
        if end.is_reachable {
            end.report(checker, |name, span| catalog::MissingReturn { name }.at(span));
        }
    }

    fn constant_without_value(&self, checker: &mut Checker, var: VarId) {
        let span = checker.program[var].span;
        checker.report(catalog::ConstantWithoutValue { name: checker.slice(span) }.at(span));
    }

    fn array_type(&self, scalar: Scalar, rank: u16) -> Type {
        Type::Array(scalar, rank)
    }

    /// How the language writes an array's type.
    fn array_name(&self, element: &str, rank: u16) -> String {
        element.to_owned() + &"[]".repeat(rank.into())
    }

    /// The sizes of every variable of a declaration, where they are evaluated once for all.
    fn common_sizes(
        &self,
        _checker: &mut Checker,
        _variables: &[Variable],
        _out: &mut Vec<Stmt>,
    ) -> Option<Vec<Expr>> {
        None
    }

    /// What empty brackets in a declaration stand for.
    fn missing_size(&self, checker: &mut Checker, variable: &Variable) -> Expr {
        let span = variable.name.span;
        // An array with an initialiser that is itself a mistake gets that error alone.
        if variable.value.is_some() && !checker.allows(Allow::ArrayAssignment) {
            return Expr::invalid(span);
        }
        checker.reject(catalog::MissingSize { name: checker.slice(span) }.at(span))
    }

    /// Runs once a variable's sizes and value are checked, before its name is known.
    fn declaring(
        &self,
        _checker: &mut Checker,
        _variable: &Variable,
        _mutability: Mutability,
        _sizes: &mut [Expr],
    ) {
    }

    /// What reads a value of this type.
    fn read(&self, _ty: Type) -> Builtin {
        Builtin::Read(self.policy().words)
    }

    /// A library's constant, or a call of its function.
    fn member(&self, _checker: &mut Checker, member: &Member) -> Expr {
        Expr::invalid(member.span)
    }

    /// A choice among cases, by `branch`'s value. It is checked in a scope of its own.
    fn switch(&self, _checker: &mut Checker, _branch: &ast::Branch, _out: &mut Vec<Stmt>) {}

    /// `{1, 2}`. With `declared`, it is the initialiser of that variable, which has those sizes.
    fn array_literal(
        &self,
        checker: &mut Checker,
        elements: &[Expression],
        span: Span,
        declared: Option<(&Variable, &[Expr])>,
    ) -> Expr {
        let mistake = catalog::NoArrayLiterals.at(span);
        checker.reject(match declared {
            Some((variable, _)) => checker.one_by_one(mistake, variable, elements),
            None => mistake,
        })
    }

    /// Makes a variable of an array that is none, so that it can be indexed.
    fn spill_array(
        &self,
        checker: &mut Checker,
        _array: Expr,
        span: Span,
        _steps: &mut Vec<Stmt>,
    ) -> Expr {
        checker.reject(catalog::IndexedResult.at(span))
    }

    /// Stores a string literal in a whole array; `None` if that means nothing.
    fn store_text(&self, _array: &Expr, _text: &Expr, _span: Span) -> Option<Stmt> {
        None
    }

    /// Reads into a whole array; `None` if that means nothing.
    fn read_array(&self, _checker: &mut Checker, _array: Expr, _span: Span) -> Option<Stmt> {
        None
    }

    /// `expression`, which has type `found`, written so that it has type `wanted`.
    fn written_cast(
        &self,
        _checker: &Checker,
        _expression: &Expression,
        _found: Type,
        _wanted: Type,
    ) -> Option<String> {
        None
    }

    /// How a variable is declared, for advice.
    fn written_declaration(&self, name: &str, ty: &str) -> String {
        format!("{ty} {name};")
    }

    /// The statement that prints `parts`, without its terminator, for a suggested edit.
    fn written_output(&self, parts: &[Shown]) -> Option<String>;

    /// The same for reading into `targets`.
    fn written_input(&self, targets: &[Shown]) -> Option<String>;

    /// The head of the language's loop with a counter, for a suggested edit.
    fn written_count(&self, _head: CountedHead) -> Option<String> {
        None
    }

    /// How to show `value` with so many decimals.
    fn advice_on_decimals(&self, _value: &str, _decimals: &str) -> Option<Advice> {
        None
    }

    /// The mistakes of several tokens that only this language's users make.
    fn rewrites(&self) -> &'static [Rewrite] {
        &[]
    }

    /// Whether the output statement takes a format like C's.
    fn has_formats(&self) -> bool {
        false
    }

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

    /// The built-in function that does what other languages have this keyword for.
    fn built_in_for(&self, _keyword: Kind) -> Option<&'static str> {
        None
    }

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
