//! The syntax tree of all the languages. Each grammar builds the part of it that it needs.

use crate::ir::{BinaryOp, Scalar, Trivia, UnaryOp};
use crate::source::{Span, Symbol};
use rustc_hash::FxHashSet;

#[derive(Default)]
pub struct Module {
    pub items: Vec<Statement>,
    /// The parser stopped at something nested too deep, after which nothing is worth saying.
    pub is_cut_short: bool,
    /// Names in code that did not parse. It may have declared them, so they are never "unknown".
    pub suspect_names: FxHashSet<Symbol>,
    /// Where that code is.
    pub skipped: Vec<Span>,
}

#[derive(Clone, Copy, Debug)]
pub struct Name {
    pub symbol: Symbol,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Expression {
    pub kind: ExpressionKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ExpressionKind {
    Int(i64),
    Float(f64),
    Char(u32),
    Bool(bool),
    Text(Symbol),
    Name(Symbol),
    Parenthesised(Box<Expression>),
    /// An operand with indices or casts after it. Like a chain, a long one is flat.
    Suffixed(Box<Expression>, Box<[Suffix]>),
    Call(Box<Call>),
    Length(Box<Expression>),
    Unary(UnaryOp, Box<Expression>),
    /// `&x`, which no language here has.
    AddressOf(Box<Expression>),
    /// Binary operations applied left to right. A long one is flat, not deep.
    Chain(Box<Expression>, Box<[Link]>),
    Conditional(Box<[Expression; 3]>),
    Elements(Box<[Expression]>),
    Member(Box<Member>),
    /// An assignment or an update that also gives a value.
    Change(Box<Statement>, Yield),
    Invalid,
}

#[derive(Clone, Debug)]
pub struct Suffix {
    pub kind: SuffixKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum SuffixKind {
    Index(Expression),
    /// The `as`, and the type; `None` after a mistake.
    Cast(Span, Option<Scalar>),
}

#[derive(Clone, Debug)]
pub struct Call {
    pub span: Span,
    pub name: Name,
    pub arguments: Vec<Expression>,
}

/// Which value of its target a change gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Yield {
    Old,
    New,
}

/// `library.name`, or a call of that.
#[derive(Clone, Debug)]
pub struct Member {
    pub span: Span,
    pub library: Name,
    pub name: Name,
    pub arguments: Option<Vec<Expression>>,
}

#[derive(Clone, Copy, Debug)]
pub struct Include {
    pub library: Name,
    pub alias: Option<Name>,
}

#[derive(Clone, Debug)]
pub struct Link {
    pub operator: Operator,
    pub span: Span,
    pub operand: Expression,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Basic(BinaryOp),
    Join,
    Root,
    Xor,
}

#[derive(Clone, Debug)]
pub struct TypeSyntax {
    /// `None` after a mistake.
    pub scalar: Option<Scalar>,
    /// One entry for each dimension, with its size if one is written.
    pub dimensions: Box<[Option<Expression>]>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mutability {
    Variable,
    Constant,
}

#[derive(Clone, Debug)]
pub struct Variable {
    /// From the name to the end of its size or value.
    pub span: Span,
    pub name: Name,
    pub ty: TypeSyntax,
    pub value: Option<Expression>,
    /// A parameter that is written with `&`.
    pub is_shared: bool,
}

#[derive(Clone, Debug)]
pub struct Function {
    pub name: Name,
    pub parameters: Vec<Variable>,
    pub results: Vec<TypeSyntax>,
    /// `None` for a signature.
    pub body: Option<Block>,
    /// Marked as the entry point, in a language that does not go by its name.
    pub is_marked_entry: bool,
}

#[derive(Clone, Debug)]
pub struct Block {
    pub statements: Vec<Statement>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Branch {
    pub span: Span,
    pub keyword: Span,
    pub condition: Expression,
    pub body: Block,
}

#[derive(Clone, Debug)]
pub struct Statement {
    pub kind: StatementKind,
    /// All of it, to its terminator or its last brace.
    pub span: Span,
    /// What a message about it points at.
    pub mark: Span,
}

#[derive(Clone, Debug)]
pub enum StatementKind {
    Trivia(Trivia),
    Declare(Mutability, Vec<Variable>),
    Function(Box<Function>),
    /// `a = b = value`.
    Assign(Vec<Expression>, Expression),
    /// `target op= value`.
    Update(Box<(Expression, Link)>),
    /// `a, b = x, y`.
    Parallel(Vec<Expression>, Vec<Expression>),
    /// Statements that run in order and share the enclosing scope.
    Several(Vec<Statement>),
    Call(Box<Call>),
    If(Vec<Branch>, Option<Block>),
    While(Box<Branch>),
    DoWhile(Box<Branch>),
    Counted(Box<Counted>),
    Block(Block),
    /// The braces around a whole program.
    Program(Block),
    Include(Include),
    /// Its block holds a `Case` before each group of statements.
    Switch(Box<Branch>),
    /// Without a label, the default.
    Case(Option<Expression>),
    /// A value that is dropped.
    Evaluate(Expression),
    Break,
    Continue,
    Return(Vec<Expression>),
    Print(Vec<Expression>),
    /// The type that the statement says it reads, and the targets.
    Read(Option<Box<TypeSyntax>>, Vec<Expression>),
    /// Code that did not parse, and the blocks inside it that did.
    Invalid(Vec<Block>),
}

/// `x += 2` or `x++`.
pub struct Update {
    pub target: Expression,
    pub link: Link,
    pub span: Span,
}

/// A loop with a counter. What its parts mean is up to the language.
#[derive(Clone, Debug)]
pub struct Counted {
    /// Declares or assigns the counter.
    pub start: Statement,
    pub limit: Expression,
    pub step: Option<Step>,
    pub body: Block,
}

#[derive(Clone, Debug)]
pub enum Step {
    Amount(Expression),
    Statement(Statement),
}

impl ExpressionKind {
    pub fn at(self, span: Span) -> Expression {
        Expression { kind: self, span }
    }
}

impl StatementKind {
    pub fn at(self, span: Span) -> Statement {
        Statement { kind: self, span, mark: span }
    }
}

impl Module {
    /// The items, with those inside a program's braces in its place.
    pub fn top_level(&self) -> Vec<&Statement> {
        let opened = self.items.iter().map(|item| match &item.kind {
            StatementKind::Program(block) => &block.statements[..],
            _ => std::slice::from_ref(item),
        });
        opened.flatten().collect()
    }
}

impl Statement {
    /// The blocks directly inside it, in source order.
    pub fn blocks(&self) -> Vec<&Block> {
        match &self.kind {
            StatementKind::Function(function) => function.body.iter().collect(),
            StatementKind::If(branches, otherwise) => {
                branches.iter().map(|branch| &branch.body).chain(otherwise).collect()
            }
            StatementKind::While(branch)
            | StatementKind::DoWhile(branch)
            | StatementKind::Switch(branch) => vec![&branch.body],
            StatementKind::Counted(counted) => vec![&counted.body],
            StatementKind::Block(block) | StatementKind::Program(block) => vec![block],
            StatementKind::Invalid(blocks) => blocks.iter().collect(),
            _ => Vec::new(),
        }
    }
}

impl Expression {
    /// The variable under any indices.
    pub fn root_name(&self) -> Option<Name> {
        match &self.kind {
            ExpressionKind::Name(symbol) => Some(Name { symbol: *symbol, span: self.span }),
            ExpressionKind::Suffixed(operand, suffixes) => operand.root_name().filter(|_| {
                suffixes.iter().all(|suffix| matches!(suffix.kind, SuffixKind::Index(_)))
            }),
            _ => None,
        }
    }

    /// Perhaps with a minus sign.
    pub fn is_literal(&self) -> bool {
        use ExpressionKind::*;
        match &self.kind {
            Unary(UnaryOp::Negate, operand) => matches!(operand.kind, Int(_) | Float(_)),
            kind => matches!(kind, Int(_) | Float(_) | Char(_) | Bool(_) | Text(_)),
        }
    }

    /// Whether this could stand beside any operator without parentheses.
    pub fn is_tight(&self) -> bool {
        !matches!(self.kind, ExpressionKind::Chain(..) | ExpressionKind::Conditional(_))
    }
}

impl Name {
    pub fn to_expression(self) -> Expression {
        ExpressionKind::Name(self.symbol).at(self.span)
    }
}

impl Function {
    pub fn new(
        name: Name,
        parameters: Vec<Variable>,
        results: Vec<TypeSyntax>,
        body: Option<Block>,
    ) -> Function {
        Function { name, parameters, results, body, is_marked_entry: false }
    }

    pub fn at(self, span: Span) -> Statement {
        StatementKind::Function(Box::new(self)).at(span)
    }
}

impl Counted {
    pub fn at(self, keyword: Span) -> Statement {
        StatementKind::Counted(Box::new(self)).at(keyword)
    }
}

impl Branch {
    pub fn new(keyword: Span, condition: Expression, body: Block) -> Branch {
        Branch { span: keyword.to(condition.span).to(body.span), keyword, condition, body }
    }
}

impl Variable {
    pub fn new(name: Name, ty: TypeSyntax, value: Option<Expression>) -> Variable {
        Variable {
            span: value.as_ref().map_or(name.span, |value| name.span.to(value.span)),
            name,
            ty,
            value,
            is_shared: false,
        }
    }
}

impl TypeSyntax {
    pub fn plain(scalar: Option<Scalar>, span: Span) -> TypeSyntax {
        TypeSyntax { scalar, dimensions: Box::default(), span }
    }
}
