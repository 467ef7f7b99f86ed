//! Functions and their signatures, and the entry point.

use super::{Checker, FunctionEnd};
use crate::diagnostics::catalog;
use crate::front::ast;
use crate::front::token::Kind;
use crate::ir::{
    Block, Captures, Expr, Function, FunctionId, Id, Item, Mode, Op, Placement, Role, StackCheck,
    Stmt, StmtKind, Type, VarId, flow,
};
use crate::source::Span;

#[derive(Default)]
pub struct Signature {
    /// Each parameter's type, and where it is declared.
    pub parameters: Vec<(Type, Span)>,
    /// Which parameters are written with `&`.
    pub shared: Vec<bool>,
    pub results: Vec<(Type, Span)>,
    pub is_defined: bool,
    pub is_entry: bool,
    /// Calls made while only a signature was known.
    pub early_calls: Vec<Span>,
}

#[derive(Default)]
pub struct Current {
    /// `None` at the top level.
    pub id: Option<FunctionId>,
    /// With several results, the parameters through which they are returned.
    pub result_parameters: Vec<VarId>,
    pub is_in_loop: bool,
    /// Code that did not parse may have held the `return`.
    pub has_broken_code: bool,
    pub is_under_broken_head: bool,
    /// Those that have been reported.
    pub unknown_names: rustc_hash::FxHashSet<crate::source::Symbol>,
    /// Where its body ends.
    pub end: u32,
}

impl Checker<'_> {
    pub(in crate::front) fn nested_function(
        &mut self,
        function: &ast::Function,
        out: &mut Vec<Stmt>,
    ) {
        let outer = self.owner().map(|outer| self.program[outer].span);
        if let Some(mistake) = self.rules.nested_function(function, outer) {
            self.suspect_names.insert(function.name.symbol);
            self.report(mistake);
        }
        let id = self.announce(function);
        self.function(function, id, out);
    }

    /// Checks the body of a top-level item that did not parse. Any name in its head, other than
    /// the one before the parenthesis, may be a parameter.
    pub(in crate::front) fn function_with_broken_head(
        &mut self,
        item: Span,
        blocks: &[ast::Block],
    ) {
        let Some(first) = blocks.first() else { return self.note_names_in(item) };
        let names: Vec<_> = self.names_in(Span { end: first.span.start, ..item }).collect();
        let own = names.iter().position(|name| name.1 == Kind::LeftParen);
        let unnamed = ast::Name { symbol: self.program.symbols.intern("?"), span: item.before() };
        let id = self.add_function(
            own.map_or(unnamed, |at| names[at].0),
            Type::Unknown,
            Signature { is_defined: true, ..Signature::default() },
        );
        let current = Current {
            id: Some(id),
            is_under_broken_head: true,
            is_in_loop: true,
            ..Current::default()
        };
        let outer = std::mem::replace(&mut self.current, current);
        self.scoped(|checker| {
            let mut seen = rustc_hash::FxHashSet::default();
            for (name, _) in names
                .iter()
                .skip(own.map_or(0, |at| at + 1))
                .filter(|name| seen.insert(name.0.symbol))
            {
                let parameter = checker.declare(*name, Type::Unknown, Role::Parameter(Mode::Copy));
                checker.program[id].parameters.push(parameter);
            }
            let bodies: Vec<Block> = blocks.iter().map(|block| checker.block(block)).collect();
            checker.program[id].body.span =
                bodies.iter().fold(first.span, |span, body| span.to(body.span));
        });
        self.current = outer;
    }

    fn add_function(&mut self, name: ast::Name, result: Type, signature: Signature) -> FunctionId {
        self.signatures.push(signature);
        self.program.add_function(Function {
            name: name.symbol,
            span: name.span,
            parameters: Vec::new(),
            result,
            body: Block::default(),
            parent: self.owner(),
            stack_check: StackCheck::None,
            keeps_own_frame: false,
            captures: Captures::default(),
            result_buffer: None,
            returns_literals: false,
        })
    }

    /// Makes a function's name and types known, or matches them with its earlier signature.
    pub(in crate::front) fn announce(&mut self, function: &ast::Function) -> FunctionId {
        let name = function.name;
        let parameters = function
            .parameters
            .iter()
            .map(|each| (self.type_of(&each.ty), each.name.span))
            .collect();
        let results: Vec<_> =
            function.results.iter().map(|each| (self.result_type(each), each.span)).collect();
        let is_entry = function.is_marked_entry
            || (self.owner().is_none() && self.policy.entry.name == Some(self.slice(name.span)));
        let signature = Signature {
            parameters,
            shared: function.parameters.iter().map(|each| each.is_shared).collect(),
            results,
            is_defined: function.body.is_some(),
            is_entry,
            early_calls: Vec::new(),
        };
        let result = if let [(only, _)] = signature.results[..] { only } else { Type::Void };

        if let Some(Id::Function(id)) = self.scopes.find(name.symbol)
            && signature.is_defined
            && !self.signatures[id.index()].is_defined
        {
            let earlier = std::mem::replace(&mut self.signatures[id.index()], signature);
            let now = &self.signatures[id.index()];
            if !same_types(&earlier.parameters, &now.parameters)
                || !same_types(&earlier.results, &now.results)
            {
                self.report(
                    catalog::SignatureMismatch { name: self.slice(name.span) }
                        .at(name.span)
                        .related(self.program[id].span),
                );
            }
            (self.program[id].span, self.program[id].result) = (name.span, result);
            self.look_up(name);
            return id;
        }
        let id = self.add_function(name, result, signature);
        if self.rules.built_ins().contains(&self.slice(name.span)) {
            self.report(catalog::BuiltInRedefined { name: self.slice(name.span) }.at(name.span));
        } else {
            self.bind(name, Id::Function(id));
        }
        id
    }

    /// Checks a function. It becomes a top-level item, with the comments just above it in `out`.
    pub(in crate::front) fn function(
        &mut self,
        function: &ast::Function,
        id: FunctionId,
        out: &mut Vec<Stmt>,
    ) {
        let comments = out.split_off(
            out.len()
                - out.iter().rev().take_while(|stmt| stmt.is_comment(Placement::OwnLine)).count(),
        );
        if self.owner().is_none() {
            self.program.items.extend(out.drain(..).map(Item::Statement));
        }
        let outer = std::mem::replace(
            &mut self.current,
            Current {
                id: Some(id),
                end: function.body.as_ref().map_or(0, |body| body.span.end),
                ..Current::default()
            },
        );
        self.scoped(|checker| {
            checker.program[id].parameters = checker.parameters(function, id);
            if let Some(body) = &function.body {
                let mut body = checker.block_in_scope(body);
                checker.require_return(function, id, &mut body);
                checker.program[id].body = body;
            }
        });
        self.current = outer;
        self.program.items.extend(comments.into_iter().map(Item::Statement));
        if function.body.is_none() {
            return self.program.items.push(Item::Signature(id, function.name.span));
        }
        self.program.items.push(Item::Function(id));
        if self.signatures[id.index()].is_entry {
            self.entry_point(function, id);
        }
    }

    fn parameters(&mut self, function: &ast::Function, id: FunctionId) -> Vec<VarId> {
        let mut parameters = Vec::with_capacity(function.parameters.len());
        for parameter in &function.parameters {
            let ty = self.type_of(&parameter.ty);
            parameters.push(self.declare(
                parameter.name,
                ty,
                Role::Parameter(if parameter.is_shared {
                    Mode::Reference
                } else {
                    (self.policy.parameter_mode)(ty)
                }),
            ));
        }
        // A size here says nothing about the argument, but that of a fixed array must make sense.
        for parameter in &function.parameters {
            for size in parameter.ty.dimensions.iter().flatten() {
                match self.type_of(&parameter.ty) {
                    Type::List(_) => self.note_names_in(size.span),
                    _ => drop(self.size(size)),
                }
            }
        }
        let results = self.signatures[id.index()].results.clone();
        for (position, &(ty, span)) in results.iter().enumerate().filter(|_| results.len() > 1) {
            let result = self.temporary(&format!("result_{}", position + 1), ty, span);
            self.program[result].role = Role::Parameter(Mode::Result);
            self.current.result_parameters.push(result);
            parameters.push(result);
        }
        parameters
    }

    fn require_return(&mut self, function: &ast::Function, id: FunctionId, body: &mut Block) {
        let signature = &self.signatures[id.index()];
        if signature.results.is_empty() || self.current.has_broken_code {
            return;
        }
        let (is_entry, is_reachable) = (signature.is_entry, flow::can_finish(&body.statements));
        self.rules.end_of_function(
            self,
            FunctionEnd { is_entry, is_reachable, body, name: function.name.span },
        );
    }

    /// C++ forbids a call of `main`, and the globals are set up once. So an entry point that is
    /// called becomes an ordinary function, under a new one that only calls it.
    pub(super) fn wrap_called_entry(&mut self) {
        let Some(called) = self.program.entry.filter(|_| self.file.is_entry_called) else { return };
        let span = self.program[called].body.end();
        let name = ast::Name { symbol: self.program.symbols.intern("main"), span };
        let entry = self.add_function(name, Type::Void, Signature::default());
        let call = StmtKind::Evaluate(Expr::leaf(Op::Call(called), Type::Void, span));
        self.program[entry].body = Block::generated(vec![call.at(span)], span);
        self.program.items.push(Item::Function(entry));
        self.program.entry = Some(entry);
    }

    fn entry_point(&mut self, function: &ast::Function, id: FunctionId) {
        let (span, wanted) = (function.name.span, &self.policy.entry);
        if let Some(first) = self.program.entry {
            // Two of one name have had their error.
            if self.program[first].name != function.name.symbol {
                self.report(catalog::SecondEntry.at(span).related(self.program[first].span));
            }
            return;
        }
        self.program.entry = Some(id);
        let wanted_results: Vec<_> =
            wanted.result.iter().map(|&scalar| (Type::Scalar(scalar), span)).collect();
        if !function.parameters.is_empty()
            || !same_types(&self.signatures[id.index()].results, &wanted_results)
        {
            self.report(catalog::BadEntry { head: wanted.head }.at(span));
        }
    }
}

fn same_types(a: &[(Type, Span)], b: &[(Type, Span)]) -> bool {
    let agree = |(a, b): (&(Type, Span), &(Type, Span))| {
        a.0 == b.0 || a.0 == Type::Unknown || b.0 == Type::Unknown
    };
    a.len() == b.len() && a.iter().zip(b).all(agree)
}
