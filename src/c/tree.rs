//! The little of C that we write. It has no parentheses and no layout: those are the printer's.

use crate::ir::{FunctionId, Label, Placement, VarId};
use crate::source::Line;
use std::borrow::Cow;

pub use crate::ir::Id;

/// A keyword, or a name from the C library or our runtime.
pub type Word = Cow<'static, str>;

/// As the base type of a declaration, it makes the declarators enumerators.
pub const ENUM: &str = "enum";

#[derive(Clone, Debug)]
pub enum Expr {
    /// A number that is not negative, or a character, as C writes it.
    Literal(String),
    /// A string's value.
    Text(String),
    Word(Word),
    Name(Id),
    Call(Box<Expr>, Vec<Expr>),
    Prefix(Prefix, Box<Expr>),
    /// `++` or `--`.
    Step(Box<Expr>, Operator),
    Binary(Operator, Box<[Expr; 2]>),
    /// `=`, or the compound form of an operator.
    Assign(Option<Operator>, Box<[Expr; 2]>),
    Conditional(Box<[Expr; 3]>),
    Index(Box<[Expr; 2]>),
    Member(Box<Expr>, Word),
    Cast(&'static str, Box<Expr>),
    /// A cast to a pointer to this type.
    PointerCast(Box<Pointee>, Box<Expr>),
    /// An initialiser list.
    Braces(Vec<Expr>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prefix {
    Negate,
    Not,
    Complement,
    Dereference,
    Address,
    SizeOf,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[rustfmt::skip]
pub enum Operator {
    Multiply, Divide, Remainder, Add, Subtract, ShiftLeft, ShiftRight,
    Less, LessEqual, Greater, GreaterEqual, Equal, NotEqual,
    BitAnd, BitXor, BitOr, And, Or,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BaseType {
    pub is_const: bool,
    pub name: Word,
}

/// What a pointer points at: a base type, or an array of this many.
#[derive(Clone, Debug)]
pub struct Pointee(pub BaseType, pub Option<i64>);

/// What a declarator's `*` makes a pointer of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Star {
    None,
    Variable,
    EachElement,
}

#[derive(Clone, Debug)]
pub struct Declarator {
    pub star: Star,
    pub name: Id,
    /// An array parameter's has no length.
    pub dimensions: Vec<Option<Expr>>,
    pub value: Option<Expr>,
}

#[derive(Clone, Debug)]
pub struct Declaration {
    pub is_static: bool,
    pub base: BaseType,
    pub declarators: Vec<Declarator>,
}

#[derive(Clone, Debug)]
pub struct Stmt {
    pub kind: Kind,
    /// The source line that it stands for.
    pub line: Line,
}

#[derive(Clone, Debug)]
pub enum Kind {
    Comment(Placement, String),
    Blank,
    Declare(Declaration),
    Expr(Expr),
    If(Vec<Arm>, Option<Body>),
    While(Expr, Body),
    DoWhile(Body, Expr),
    For(Box<For>),
    /// The value, the cases, and the line of the closing brace.
    Switch(Expr, Vec<Case>, Line),
    Block(Body),
    Return(Option<Expr>),
    Break,
    Continue,
    Label(Label),
    Goto(Label),
    /// A struct's tag, and for each member, which is a pointer, its target and its name.
    Struct(Word, Vec<(Pointee, Word)>),
    /// A definition, or without a body, a prototype.
    Function(Box<Function>),
}

#[derive(Clone, Debug)]
pub struct Body {
    pub statements: Vec<Stmt>,
    pub first_line: Line,
    pub last_line: Line,
}

#[derive(Clone, Debug)]
pub struct Arm {
    pub line: Line,
    pub condition: Expr,
    pub body: Body,
}

#[derive(Clone, Debug)]
pub struct Case {
    /// `None` for `default`.
    pub label: Option<Expr>,
    pub body: Body,
    /// What tells a C compiler that running on into the next case is meant.
    pub fall_through: Option<&'static str>,
}

#[derive(Clone, Debug)]
pub struct For {
    pub start: Option<Stmt>,
    pub condition: Expr,
    pub step: Option<Stmt>,
    pub body: Body,
}

#[derive(Clone, Debug)]
pub struct Function {
    pub id: FunctionId,
    /// A macro of the runtime that goes before the head.
    pub attribute: Option<&'static str>,
    pub is_static: bool,
    pub result: Word,
    /// One declarator each.
    pub parameters: Vec<Declaration>,
    pub body: Option<Body>,
}

impl Expr {
    pub fn word(word: impl Into<Word>) -> Expr {
        Expr::Word(word.into())
    }

    pub fn var(var: VarId) -> Expr {
        Expr::Name(Id::Var(var))
    }

    pub fn number(value: impl Into<i64>) -> Expr {
        Expr::signed(value.into().to_string())
    }

    /// A number as written, with its minus sign as the operator that it is in C.
    pub fn signed(mut written: String) -> Expr {
        if !written.starts_with('-') {
            return Expr::Literal(written);
        }
        written.remove(0);
        Expr::Literal(written).prefixed(Prefix::Negate)
    }

    pub fn call(function: impl Into<Word>, arguments: impl Into<Vec<Expr>>) -> Expr {
        Expr::Call(Box::new(Expr::word(function)), arguments.into())
    }

    pub fn choose(condition: Expr, then: Expr, otherwise: Expr) -> Expr {
        Expr::Conditional(Box::new([condition, then, otherwise]))
    }

    pub fn prefixed(self, prefix: Prefix) -> Expr {
        match (prefix, self) {
            (Prefix::Address, Expr::Prefix(Prefix::Dereference, pointer)) => *pointer,
            (prefix, operand) => Expr::Prefix(prefix, Box::new(operand)),
        }
    }

    pub fn binary(self, operator: Operator, right: Expr) -> Expr {
        Expr::Binary(operator, Box::new([self, right]))
    }

    pub fn assign(self, operator: Option<Operator>, value: Expr) -> Expr {
        Expr::Assign(operator, Box::new([self, value]))
    }

    pub fn index(self, index: Expr) -> Expr {
        Expr::Index(Box::new([self, index]))
    }

    pub fn member(self, field: impl Into<Word>) -> Expr {
        Expr::Member(Box::new(self), field.into())
    }

    pub fn cast(self, ty: &'static str) -> Expr {
        Expr::Cast(ty, Box::new(self))
    }

    pub fn for_each_operand(&self, mut each: impl FnMut(&Expr)) {
        match self {
            Expr::Literal(_) | Expr::Text(_) | Expr::Word(_) | Expr::Name(_) => {}
            Expr::Prefix(_, operand)
            | Expr::Step(operand, _)
            | Expr::Member(operand, _)
            | Expr::Cast(_, operand)
            | Expr::PointerCast(_, operand) => each(operand),
            Expr::Binary(_, operands) | Expr::Assign(_, operands) | Expr::Index(operands) => {
                operands.iter().for_each(each)
            }
            Expr::Conditional(operands) => operands.iter().for_each(each),
            Expr::Braces(elements) => elements.iter().for_each(each),
            Expr::Call(function, arguments) => {
                std::iter::once(&**function).chain(arguments).for_each(each)
            }
        }
    }
}

impl Kind {
    pub fn on(self, line: Line) -> Stmt {
        Stmt { kind: self, line }
    }
}

impl Stmt {
    /// `(void)name;`, which tells a C compiler that going unused is intended.
    pub fn mark_used(name: Id, line: Line) -> Stmt {
        Kind::Expr(Expr::Name(name).cast("void")).on(line)
    }
}
