//! Statements. Comments and blank lines are statements too, so they keep their place.

use super::{Bound, Expr, VarId};
use crate::source::Span;

#[derive(Clone, Debug, Default)]
pub struct Block {
    pub statements: Vec<Stmt>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Placement {
    OwnLine,
    /// After code on the same line.
    Trailing,
}

/// What the author wrote that the program does not run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trivia {
    /// The statement's span is the comment's text, without its markers.
    Comment(Placement),
    Blank,
}

/// How an assignment was written, which the C repeats where it can.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Plain,
    /// As in `x += 2`.
    Compound,
}

#[derive(Clone, Debug)]
pub enum StmtKind {
    Trivia(Trivia),
    /// Without a value, the variable or each element gets its default.
    Declare {
        var: VarId,
        sizes: Vec<Expr>,
        value: Option<Expr>,
    },
    /// Evaluates the target's indices, then the value, then stores.
    Assign {
        target: Expr,
        value: Expr,
        form: Form,
    },
    Append {
        target: Expr,
        parts: Vec<Expr>,
    },
    Evaluate(Expr),
    /// Evaluates all the text operands, then prints them.
    Output(Vec<Expr>),
    If {
        branches: Vec<Branch>,
        otherwise: Option<Block>,
    },
    Loop(Box<Loop>),
    Count(Box<Count>),
    Switch(Box<Switch>),
    Block(Block),
    Break,
    Continue,
    Return(Option<Expr>),
    /// The fault of a function that ends without a result.
    MissingReturn,
    Free(VarId),
    /// Where a block's clean-up starts, for the jumps that share it.
    Label(Label),
    Goto(Label),
    Invalid,
}

/// Numbered from 1 in each function.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Label(pub u32);

#[derive(Clone, Debug)]
pub struct Branch {
    pub span: Span,
    pub condition: Expr,
    pub body: Block,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Test {
    BeforeEachPass,
    AfterEachPass,
}

/// Every loop that C has: `while`, `do` and `for`.
#[derive(Clone, Debug)]
pub struct Loop {
    /// Runs once; what it declares lives as long as the loop.
    pub start: Vec<Stmt>,
    pub condition: Expr,
    pub test: Test,
    pub step: Vec<Stmt>,
    pub body: Block,
}

/// Goes to the case with an equal label, else to the default, and runs on through the later cases.
/// A `Break` leaves it. No `Continue` stands in one, outside a loop of its own.
#[derive(Clone, Debug)]
pub struct Switch {
    pub value: Expr,
    pub cases: Vec<Case>,
    /// The closing brace.
    pub end: Span,
}

#[derive(Clone, Debug)]
pub struct Case {
    /// A literal or an integer constant, unlike every other label; `None` for the default.
    pub label: Option<Expr>,
    pub span: Span,
    /// What it declares, no other case names.
    pub body: Block,
}

impl Switch {
    pub fn has_default(&self) -> bool {
        self.cases.iter().any(|case| case.label.is_none())
    }
}

/// A loop that adds a step to a counter, upward or downward by the step's sign.
#[derive(Clone, Debug)]
pub struct Count {
    /// Declares or assigns the counter.
    pub start: Vec<Stmt>,
    pub counter: Expr,
    pub limit: Expr,
    pub ending: Ending,
    pub step: Expr,
    pub body: Block,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// Limit and step are evaluated once. The limit is excluded, and the counter never wraps.
    Fixed,
    /// Limit, then step, are evaluated before every pass.
    Moving(Bound),
    /// The limit is a condition; while it holds, the step is evaluated before the pass.
    Condition,
}

impl StmtKind {
    pub fn at(self, span: Span) -> Stmt {
        Stmt { kind: self, span }
    }
}

impl Stmt {
    pub fn declare(var: VarId, value: impl Into<Option<Expr>>, span: Span) -> Stmt {
        StmtKind::Declare { var, sizes: Vec::new(), value: value.into() }.at(span)
    }

    pub fn assign(target: Expr, value: Expr, span: Span) -> Stmt {
        StmtKind::Assign { target, value, form: Form::Plain }.at(span)
    }

    /// `target op= amount`.
    pub fn update(target: Expr, op: super::BinaryOp, amount: Expr, span: Span) -> Stmt {
        let value = Expr::binary(op, target.loaded(), amount, span);
        StmtKind::Assign { target, value, form: Form::Compound }.at(span)
    }

    pub fn when(condition: Expr, statements: Vec<Stmt>, span: Span) -> Stmt {
        let branch = Branch { span, condition, body: Block::generated(statements, span) };
        StmtKind::If { branches: vec![branch], otherwise: None }.at(span)
    }

    /// A loop that tests before each pass.
    pub fn repeat(
        start: Vec<Stmt>,
        condition: Expr,
        step: Vec<Stmt>,
        body: Block,
        span: Span,
    ) -> Stmt {
        StmtKind::Loop(Box::new(Loop { start, condition, test: Test::BeforeEachPass, step, body }))
            .at(span)
    }

    /// Runs `body` with `counter` at each position of `array`.
    pub fn for_each_position(counter: VarId, array: VarId, body: Vec<Stmt>, span: Span) -> Stmt {
        use super::{BinaryOp, Check, Op, Type};
        let int = |op| Expr::leaf(op, Type::INT, span);
        let condition =
            Expr::binary(BinaryOp::Less, int(Op::Load(counter)), int(Op::Length(array)), span);
        let mut step = Stmt::update(int(Op::Place(counter)), BinaryOp::Add, int(Op::Int(1)), span);
        step.visit_mut(&mut |node| node.check = Check::Proven);
        let start = Stmt::declare(counter, int(Op::Int(0)), span);
        Stmt::repeat(vec![start], condition, vec![step], Block::generated(body, span), span)
    }

    pub fn is_comment(&self, wanted: Placement) -> bool {
        matches!(self.kind, StmtKind::Trivia(Trivia::Comment(placement)) if placement == wanted)
    }

    pub fn is_trivia(&self) -> bool {
        matches!(self.kind, StmtKind::Trivia(_))
    }
}

impl Block {
    /// A block that the author did not write; both its braces belong to the line of `span`.
    pub fn generated(statements: Vec<Stmt>, span: Span) -> Block {
        Block { statements, span: span.before() }
    }

    /// The closing brace.
    pub fn end(&self) -> Span {
        let start = self.span.end.saturating_sub(1).max(self.span.start);
        Span { start, end: self.span.end }
    }
}
