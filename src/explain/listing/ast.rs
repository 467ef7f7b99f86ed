//! The syntax tree: a statement a line, with expressions in prefix form, as in `(+ a (* b c))`.

use super::Listing;
use crate::front::ast::{
    Block, Call, Expression, ExpressionKind, Function, Module, Mutability, Statement,
    StatementKind, Step, SuffixKind, TypeSyntax, Variable,
};
use crate::front::lexicon::Lexicon;
use crate::front::token::Kind;
use crate::source::{Source, Span};

#[derive(Clone, Copy)]
struct Writer<'a> {
    source: &'a Source,
    lexicon: &'a Lexicon,
}

pub fn list_ast(module: &Module, source: &Source, lexicon: &Lexicon) -> String {
    let mut listing = Listing::new(source);
    Writer { source, lexicon }.statements(&mut listing, &module.items);
    listing.text
}

impl Writer<'_> {
    fn statements(self, listing: &mut Listing, statements: &[Statement]) {
        statements.iter().for_each(|statement| self.statement(listing, statement));
    }

    fn block(self, listing: &mut Listing, span: Span, head: &str, block: &Block) {
        listing.node(span, head, |listing| self.statements(listing, &block.statements));
    }

    fn statement(self, listing: &mut Listing, statement: &Statement) {
        let span = statement.mark;
        let entry = match &statement.kind {
            StatementKind::Trivia(_) | StatementKind::Invalid(_) => return,
            StatementKind::Function(function) => return self.function(listing, function),
            StatementKind::Several(several) => return self.statements(listing, several),
            StatementKind::Program(block) => return self.block(listing, span, "program", block),
            StatementKind::Switch(branch) => {
                let head = format!("switch {}", self.expression(&branch.condition));
                return self.block(listing, span, &head, &branch.body);
            }
            StatementKind::Case(None) => "default".into(),
            StatementKind::Case(Some(label)) => format!("case {}", self.expression(label)),
            StatementKind::Include(include) => {
                format!("include {}", self.source.slice(include.library.span))
            }
            StatementKind::Evaluate(value) => self.expression(value),
            StatementKind::Block(block) => return self.block(listing, span, "block", block),
            StatementKind::Declare(mutability, variables) => {
                let word =
                    if *mutability == Mutability::Constant { "constant" } else { "variable" };
                return variables
                    .iter()
                    .for_each(|variable| self.variable(listing, word, variable));
            }
            StatementKind::If(branches, otherwise) => {
                for (position, branch) in branches.iter().enumerate() {
                    let word = if position == 0 { "if" } else { "else-if" };
                    self.block(
                        listing,
                        branch.span,
                        &format!("{word} {}", self.expression(&branch.condition)),
                        &branch.body,
                    );
                }
                return otherwise
                    .iter()
                    .for_each(|block| self.block(listing, block.span, "else", block));
            }
            StatementKind::While(branch) | StatementKind::DoWhile(branch) => {
                let word = if matches!(statement.kind, StatementKind::While(_)) {
                    "while"
                } else {
                    "do-while"
                };
                return self.block(
                    listing,
                    span,
                    &format!("{word} {}", self.expression(&branch.condition)),
                    &branch.body,
                );
            }
            StatementKind::Counted(counted) => {
                return listing.node(span, "counted-loop", |listing| {
                    self.statement(listing, &counted.start);
                    listing.line(
                        counted.limit.span,
                        &format!("limit {}", self.expression(&counted.limit)),
                    );
                    match &counted.step {
                        Some(Step::Amount(step)) => {
                            listing.line(step.span, &format!("step {}", self.expression(step)))
                        }
                        Some(Step::Statement(step)) => {
                            listing.node(step.span, "step", |listing| self.statement(listing, step))
                        }
                        None => {}
                    }
                    self.block(listing, counted.body.span, "body", &counted.body);
                });
            }
            StatementKind::Assign(targets, value) => {
                format!("assign{} = {}", self.each(targets), self.expression(value))
            }
            StatementKind::Parallel(targets, values) => {
                format!("assign{} ={}", self.each(targets), self.each(values))
            }
            StatementKind::Update(update) => {
                let operator = &self.source.slice(update.1.span)[..1];
                format!(
                    "update {} {operator}= {}",
                    self.expression(&update.0),
                    self.expression(&update.1.operand)
                )
            }
            StatementKind::Call(call) => self.call(call),
            StatementKind::Break => "break".into(),
            StatementKind::Continue => "continue".into(),
            StatementKind::Return(values) => format!("return{}", self.each(values)),
            StatementKind::Print(values) => format!("print{}", self.each(values)),
            StatementKind::Read(_, targets) => format!("read{}", self.each(targets)),
        };
        listing.line(span, &entry);
    }

    fn function(self, listing: &mut Listing, function: &Function) {
        let word = if function.body.is_some() { "function" } else { "signature" };
        let results: String =
            function.results.iter().map(|result| format!(" -> {}", self.ty(result))).collect();
        listing.node(
            function.name.span,
            &format!("{word} {}{results}", self.source.slice(function.name.span)),
            |listing| {
                function
                    .parameters
                    .iter()
                    .for_each(|parameter| self.variable(listing, "parameter", parameter));
                function.body.iter().for_each(|body| self.statements(listing, &body.statements));
            },
        );
    }

    fn variable(self, listing: &mut Listing, word: &str, variable: &Variable) {
        let value = variable
            .value
            .as_ref()
            .map(|value| format!(" = {}", self.expression(value)))
            .unwrap_or_default();
        listing.line(
            variable.span,
            &format!(
                "{word} {}: {}{value}",
                self.source.slice(variable.name.span),
                self.ty(&variable.ty)
            ),
        );
    }

    fn ty(self, ty: &TypeSyntax) -> String {
        let sizes = ty.dimensions.iter().map(|size| {
            format!("[{}]", size.as_ref().map(|size| self.expression(size)).unwrap_or_default())
        });
        ty.scalar.map_or("", |scalar| self.lexicon.spell(Kind::Type(scalar))).to_owned()
            + &sizes.collect::<String>()
    }

    fn each(self, expressions: &[Expression]) -> String {
        expressions.iter().map(|expression| format!(" {}", self.expression(expression))).collect()
    }

    fn call(self, call: &Call) -> String {
        format!("call {}{}", self.source.slice(call.name.span), self.each(&call.arguments))
    }

    fn expression(self, expression: &Expression) -> String {
        match &expression.kind {
            ExpressionKind::Parenthesised(inner) if inner.is_tight() => {
                format!("(group {})", self.expression(inner))
            }
            ExpressionKind::Parenthesised(inner) => self.expression(inner),
            ExpressionKind::Suffixed(operand, suffixes) => {
                let is_index = |kind: &SuffixKind| matches!(kind, SuffixKind::Index(_));
                let openings = suffixes.iter().rev().map(|suffix| {
                    if is_index(&suffix.kind) { "(index " } else { "(as " }.to_owned()
                });
                let closings = suffixes.iter().map(|suffix| match &suffix.kind {
                    SuffixKind::Index(index) => format!(" {})", self.expression(index)),
                    SuffixKind::Cast(_, scalar) => {
                        format!(" {})", self.ty(&TypeSyntax::plain(*scalar, suffix.span)))
                    }
                });
                openings.chain([self.expression(operand)]).chain(closings).collect()
            }
            ExpressionKind::Call(call) => format!("({})", self.call(call)),
            ExpressionKind::Length(array) => format!("(length {})", self.expression(array)),
            ExpressionKind::Unary(_, operand) | ExpressionKind::AddressOf(operand) => {
                let operator =
                    self.source.slice(Span { end: operand.span.start, ..expression.span });
                format!(
                    "({} {})",
                    operator.split_whitespace().next().unwrap_or(operator),
                    self.expression(operand)
                )
            }
            ExpressionKind::Chain(first, links) => {
                let openings =
                    links.iter().rev().map(|link| format!("({} ", self.source.slice(link.span)));
                let closings =
                    links.iter().map(|link| format!(" {})", self.expression(&link.operand)));
                openings.chain([self.expression(first)]).chain(closings).collect()
            }
            ExpressionKind::Conditional(parts) => format!("(?:{})", self.each(&parts[..])),
            ExpressionKind::Elements(elements) => format!("(array{})", self.each(elements)),
            ExpressionKind::Int(value) => value.to_string(),
            _ => self.source.slice(expression.span).to_owned(),
        }
    }
}
