//! Traversals, so that no pass spells out the shape of every statement.

use super::{Block, Expr, Loop, Op, Stmt, StmtKind};

/// A direct child of a statement, in the order it first runs.
pub enum Part<E, B> {
    Expression(E),
    Statements(B),
}

/// Writes a traversal once for shared and for mutable references.
macro_rules! parts {
    ($name:ident, $($mutable:tt)?) => {
        pub fn $name<'a>(
            &'a $($mutable)? self,
            each: &mut impl FnMut(Part<&'a $($mutable)? Expr, &'a $($mutable)? Vec<Stmt>>),
        ) {
            use Part::{Expression, Statements};
            match &$($mutable)? self.kind {
                StmtKind::Declare { sizes, value, .. } => {
                    IntoIterator::into_iter(sizes).chain(value).for_each(|e| each(Expression(e)));
                }
                StmtKind::Assign { target, value, .. } => {
                    each(Expression(target));
                    each(Expression(value));
                }
                StmtKind::Append { target, parts } => {
                    std::iter::once(target).chain(parts).for_each(|e| each(Expression(e)));
                }
                StmtKind::Evaluate(value) | StmtKind::Return(Some(value)) => each(Expression(value)),
                StmtKind::Output(parts) => {
                    IntoIterator::into_iter(parts).for_each(|e| each(Expression(e)));
                }
                StmtKind::If { branches, otherwise } => {
                    for branch in branches {
                        each(Expression(&$($mutable)? branch.condition));
                        each(Statements(&$($mutable)? branch.body.statements));
                    }
                    if let Some(block) = otherwise {
                        each(Statements(&$($mutable)? block.statements));
                    }
                }
                StmtKind::Loop(repeat) => {
                    each(Statements(&$($mutable)? repeat.start));
                    each(Expression(&$($mutable)? repeat.condition));
                    each(Statements(&$($mutable)? repeat.body.statements));
                    each(Statements(&$($mutable)? repeat.step));
                }
                StmtKind::Count(count) => {
                    each(Statements(&$($mutable)? count.start));
                    each(Expression(&$($mutable)? count.counter));
                    each(Expression(&$($mutable)? count.limit));
                    each(Expression(&$($mutable)? count.step));
                    each(Statements(&$($mutable)? count.body.statements));
                }
                StmtKind::Switch(switch) => {
                    each(Expression(&$($mutable)? switch.value));
                    for case in &$($mutable)? switch.cases {
                        if let Some(label) = &$($mutable)? case.label {
                            each(Expression(label));
                        }
                        each(Statements(&$($mutable)? case.body.statements));
                    }
                }
                StmtKind::Block(block) => each(Statements(&$($mutable)? block.statements)),
                StmtKind::Trivia(_)
                | StmtKind::Break
                | StmtKind::Continue
                | StmtKind::Return(None)
                | StmtKind::MissingReturn
                | StmtKind::Free(_)
                | StmtKind::Label(_)
                | StmtKind::Goto(_)
                | StmtKind::Invalid => {}
            }
        }
    };
}

/// What [`Stmt::walk`] meets.
#[derive(Clone, Copy)]
pub enum Node<'a> {
    Statement(&'a Stmt),
    Expression(&'a Expr),
}

impl Stmt {
    parts!(parts,);
    parts!(parts_mut, mut);

    /// Meets this statement and every statement and expression inside it, parents first.
    pub fn walk<'a>(&'a self, meet: &mut impl FnMut(Node<'a>)) {
        meet(Node::Statement(self));
        self.parts(&mut |part| match part {
            Part::Expression(expr) => expr.walk(meet),
            Part::Statements(statements) => statements.iter().for_each(|stmt| stmt.walk(meet)),
        });
    }

    /// Meets every expression node inside, parents first.
    pub fn visit<'a>(&'a self, meet: &mut impl FnMut(&'a Expr)) {
        self.walk(&mut |node| {
            if let Node::Expression(expr) = node {
                meet(expr);
            }
        });
    }

    /// Lets `change` rewrite every expression node inside, operands first.
    pub fn visit_mut(&mut self, change: &mut impl FnMut(&mut Expr)) {
        self.parts_mut(&mut |part| match part {
            Part::Expression(expr) => expr.visit_mut(change),
            Part::Statements(statements) => {
                statements.iter_mut().for_each(|stmt| stmt.visit_mut(change))
            }
        });
    }

    /// Whether this statement, or one nested in it, passes `test`. Expressions are not entered.
    pub fn any_statement(&self, test: &impl Fn(&Stmt) -> bool) -> bool {
        let mut found = test(self);
        self.parts(&mut |part| {
            if let Part::Statements(inner) = part {
                found = found || inner.iter().any(|stmt| stmt.any_statement(test));
            }
        });
        found
    }

    /// Hands each directly nested list of statements to `change`.
    pub fn nested_mut(&mut self, change: &mut impl FnMut(&mut Vec<Stmt>)) {
        self.parts_mut(&mut |part| {
            if let Part::Statements(statements) = part {
                change(statements);
            }
        });
    }
}

impl Block {
    pub fn walk<'a>(&'a self, meet: &mut impl FnMut(Node<'a>)) {
        self.statements.iter().for_each(|stmt| stmt.walk(meet));
    }

    pub fn visit_mut(&mut self, change: &mut impl FnMut(&mut Expr)) {
        self.statements.iter_mut().for_each(|stmt| stmt.visit_mut(change));
    }
}

impl Loop {
    /// Meets what runs on each pass, which leaves out the start.
    pub fn walk_pass<'a>(&'a self, meet: &mut impl FnMut(Node<'a>)) {
        self.condition.walk(meet);
        self.body.statements.iter().chain(&self.step).for_each(|stmt| stmt.walk(meet));
    }
}

impl Expr {
    pub fn walk<'a>(&'a self, meet: &mut impl FnMut(Node<'a>)) {
        meet(Node::Expression(self));
        if let Op::Sequence(steps) = &self.op {
            steps.0.walk(meet);
        }
        self.operands.iter().for_each(|operand| operand.walk(meet));
    }

    pub fn visit_mut(&mut self, change: &mut impl FnMut(&mut Expr)) {
        if let Op::Sequence(steps) = &mut self.op {
            steps.0.visit_mut(change);
        }
        self.operands.iter_mut().for_each(|operand| operand.visit_mut(change));
        change(self);
    }

    pub fn visit<'a>(&'a self, meet: &mut impl FnMut(&'a Expr)) {
        self.walk(&mut |node| {
            if let Node::Expression(expr) = node {
                meet(expr);
            }
        });
    }

    pub fn any(&self, test: &mut impl FnMut(&Expr) -> bool) -> bool {
        let mut found = false;
        self.visit(&mut |node| found = found || test(node));
        found
    }
}
