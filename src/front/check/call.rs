//! Calls: the callee, the number and types of the arguments, and which of them are shared.

use super::{Allow, Checker};
use crate::diagnostics::{Advice, Code, catalog};
use crate::front::ast::{Call, Expression, ExpressionKind};
use crate::front::hints::foreign_calls::without_ampersand;
use crate::ir::{Expr, Id, Mode, Op, Role, Stmt, StmtKind, Type};
use crate::source::Span;

impl Checker<'_> {
    pub(in crate::front) fn call_for_value(&mut self, call: &Call) -> Expr {
        let value = self.call(call);
        if value.ty != Type::Void {
            return value;
        }
        let name = self.slice(call.name.span);
        let declared = if let Op::Call(id) = value.op { Some(self.program[id].span) } else { None };
        self.reject(match self.results_of(&value).len() {
            0 => catalog::NoValue { name }.at(value.span).related(declared),
            count => {
                catalog::ValueCount { wanted: 1, found: count }.at(value.span).related(declared)
            }
        })
    }

    pub(in crate::front) fn call_statement(
        &mut self,
        call: &Call,
        span: Span,
        out: &mut Vec<Stmt>,
    ) {
        let value = self.call(call);
        match value.op {
            Op::Sequence(steps) if value.ty == Type::Void => out.extend(steps.0.statements),
            Op::Call(id) if value.ty != Type::Void && !self.allows(Allow::DiscardedResults) => {
                let mistake =
                    catalog::DiscardedResult { name: self.slice(value.span) }.at(value.span);
                self.report(mistake.related(self.program[id].span));
            }
            _ if self.results_of(&value).len() > 1 => drop(self.receive_results(value, span, out)),
            _ => out.push(StmtKind::Evaluate(value).at(span)),
        }
    }

    /// The types of a call's results.
    pub(in crate::front) fn results_of(&self, call: &Expr) -> Vec<Type> {
        let Op::Call(id) = call.op else { return Vec::new() };
        self.signatures[id.index()].results.iter().map(|result| result.0).collect()
    }

    /// Runs a call with several results, and gives what reads each of them.
    pub(in crate::front) fn receive_results(
        &mut self,
        mut call: Expr,
        span: Span,
        out: &mut Vec<Stmt>,
    ) -> Vec<Expr> {
        let mut results = Vec::new();
        for (position, ty) in self.results_of(&call).into_iter().enumerate() {
            let var = self.temporary(
                &format!("{}_{}", self.slice(call.span), position + 1),
                ty,
                call.span,
            );
            let sizes =
                ty.has_elements().then(|| Expr::number(0, Type::LONG, span)).into_iter().collect();
            out.push(StmtKind::Declare { var, sizes, value: None }.at(span));
            call.operands.push(self.program.place(var, call.span));
            results.push(self.program.release(var, call.span));
        }
        out.push(StmtKind::Evaluate(call).at(span));
        results
    }

    /// The call's type is void unless the function has exactly one result.
    pub(in crate::front) fn call(&mut self, call: &Call) -> Expr {
        let (span, name) = (call.name.span, self.slice(call.name.span));
        let id = match self.look_up(call.name).filter(|_| !name.contains('.')) {
            Some(Id::Function(id)) => id,
            None if self.rules.built_ins().contains(&name) => {
                return self.rules.built_in(self, call);
            }
            Some(Id::Var(var)) => {
                self.note_names_in(call.span);
                let mistake =
                    catalog::NotAFunction { name }.at(span).related(self.program[var].span);
                return match &call.arguments[..] {
                    [index] if self.program[var].ty.has_elements() => {
                        let whole = call.span;
                        self.reject(
                            mistake
                                .fix(whole, format!("{name}[{}]", self.slice(index.span)))
                                .certain(),
                        )
                    }
                    _ if self.program[var].ty == Type::Unknown => Expr::invalid(span),
                    _ => self.reject(mistake),
                };
            }
            None => return self.unknown_function(call),
        };
        let signature = &mut self.signatures[id.index()];
        if !signature.is_defined {
            signature.early_calls.push(span);
        }
        let (count, declared) = (signature.parameters.len(), self.program[id].span);
        let is_entry = signature.is_entry;
        if is_entry && !self.allows(Allow::EntryCalls) {
            return self.reject(catalog::EntryCalled { name }.at(span));
        }
        self.file.is_entry_called |= is_entry;
        if call.arguments.len() != count {
            return self.wrong_argument_count(call, count, Some(declared));
        }
        let argument = |(position, argument): (usize, &Expression)| {
            let (ty, declared) = self.signatures[id.index()].parameters[position];
            if self.signatures[id.index()].shared[position] && !ty.has_elements() {
                self.shared_argument(argument, ty, declared)
            } else {
                self.argument(argument, ty, declared)
            }
        };
        let operands = call.arguments.iter().enumerate().map(argument).collect();
        Expr::new(Op::Call(id), operands, self.program[id].result, span)
    }

    pub fn wrong_argument_count(
        &mut self,
        call: &Call,
        count: usize,
        declared: Option<Span>,
    ) -> Expr {
        self.check_each(&call.arguments);
        let span = call.name.span;
        let mistake = self
            .decimal_comma(&call.arguments)
            .filter(|_| call.arguments.len() == count + 1)
            .unwrap_or_else(|| {
                catalog::ArgumentCount {
                    name: self.slice(span),
                    wanted: count,
                    found: call.arguments.len(),
                }
                .at(span)
                .related(declared)
            });
        self.reject(mistake)
    }

    /// Looks for mistakes in expressions whose types nothing asks for.
    pub fn check_each(&mut self, expressions: &[Expression]) {
        for expression in expressions {
            self.value(without_ampersand(expression));
        }
    }

    /// A variable or element of the parameter's own type is shared; anything else is a copy.
    fn argument(&mut self, argument: &Expression, ty: Type, declared: Span) -> Expr {
        let value = self.value_of(argument, ty, Some(declared));
        let is_variable = argument.root_name().is_some()
            && value.var().is_some_and(|var| {
                self.program[var].role != Role::Constant || value.ty.has_elements()
            });
        if !is_variable || (self.policy.parameter_mode)(ty) == Mode::Copy {
            return value;
        }
        self.mark_changed(&value);
        value.into_place()
    }

    /// For a parameter with `&`, which takes nothing but a variable or element of its own type.
    fn shared_argument(&mut self, argument: &Expression, ty: Type, declared: Span) -> Expr {
        if argument.root_name().is_none()
            && !matches!(argument.kind, ExpressionKind::AddressOf(_) | ExpressionKind::Invalid)
        {
            self.value(argument);
            return self.reject(catalog::NotShareable.at(argument.span).related(declared));
        }
        let place = self.target(argument);
        self.mark_used(&place);
        if place.ty == ty || [place.ty, ty].contains(&Type::Unknown) {
            return place;
        }
        let mistake =
            catalog::Mismatch { wanted: self.type_name(ty), found: self.type_name(place.ty) };
        self.reject(mistake.at(argument.span).related(declared))
    }

    fn unknown_function(&mut self, call: &Call) -> Expr {
        if !self.top_level.contains_key(&call.name.symbol)
            && let Some(mistake) = self.foreign_call(call)
        {
            return self.reject(mistake);
        }
        self.check_each(&call.arguments);
        if let Some(mistake) = self.unknown_name(call.name) {
            let is_bare = mistake.code == Code::UnknownName && mistake.edits.is_empty();
            self.report(if is_bare {
                mistake.advise(Advice::DefineFunction { name: self.slice(call.name.span).into() })
            } else {
                mistake
            });
        }
        Expr::invalid(call.name.span)
    }
}
