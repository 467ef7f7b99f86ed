//! Expressions. Every node is an operation and its operands, evaluated left to right, so a pass
//! that does not care which operation it is can treat them all alike.

use super::library::Routine;
use super::{Block, Builtin, FunctionId, Type, VarId};
use crate::source::{Span, Symbol};

#[derive(Clone, Debug)]
pub struct Expr {
    pub op: Op,
    pub operands: Vec<Expr>,
    pub ty: Type,
    /// The operator, name or literal; a fault reports its line.
    pub span: Span,
    pub check: Check,
    /// A call whose string result is a literal, which nobody frees.
    pub is_borrowed: bool,
}

/// Whether an operation must test its operands when it runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Check {
    Needed,
    /// The test is known to pass.
    Proven,
    /// The `--checks` level leaves the test out.
    Waived,
}

#[derive(Clone, Debug, PartialEq)]
#[repr(u8)]
pub enum Op {
    Int(i64),
    Float(f64),
    Char(u32),
    Bool(bool),
    Text(Symbol),
    /// A variable's value. Operands: a guarded index for each dimension that is indexed.
    Load(VarId),
    /// Like `Load`, but the variable or element itself: a target, or a shared argument.
    Place(VarId),
    /// Moves a string or list out of a variable that is not used again.
    Take(VarId),
    /// The length of an array's first dimension.
    Length(VarId),
    Unary(UnaryOp),
    Binary(BinaryOp),
    /// Operands: condition, then, otherwise. Only one of the last two is evaluated.
    Conditional,
    /// Converts to this node's type, and cannot fail.
    Convert,
    /// Its operand, after a test that may fault.
    Guard(Guard),
    /// Whether a counter is still short of its limit. Operands: counter, limit, step.
    Within(Bound, Option<Direction>),
    Call(FunctionId),
    Builtin(Builtin),
    /// Its operand as text; for an array, its elements with `, ` between.
    Show(Format),
    /// A new string from text operands.
    Join,
    /// A new array or list of the operands.
    Elements,
    /// A new string or list with the contents of a borrowed one.
    Copy,
    /// Runs the statements, then yields its operand.
    Sequence(Steps),
    Invalid,
}

/// The statements of an [`Op::Sequence`]. No two are ever the same expression.
#[derive(Clone, Debug)]
pub struct Steps(pub Box<Block>);

impl PartialEq for Steps {
    fn eq(&self, _: &Steps) -> bool {
        false
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    Negate,
    Not,
    Complement,
    /// Its operand, which is nearly always true.
    Likely,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Power,
    /// A loop counter's addition, which stops at the ends of the int range.
    Advance,
    BitAnd,
    BitOr,
    BitXor,
    ShiftLeft,
    ShiftRight,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    Equal,
    NotEqual,
    And,
    Or,
}

impl BinaryOp {
    pub fn is_ordering(self) -> bool {
        use BinaryOp::*;
        matches!(self, Less | LessEqual | Greater | GreaterEqual)
    }

    pub fn is_equality(self) -> bool {
        matches!(self, BinaryOp::Equal | BinaryOp::NotEqual)
    }

    pub fn is_comparison(self) -> bool {
        self.is_ordering() || self.is_equality()
    }

    pub fn is_logical(self) -> bool {
        matches!(self, BinaryOp::And | BinaryOp::Or)
    }

    pub fn is_arithmetic(self) -> bool {
        use BinaryOp::*;
        matches!(self, Add | Subtract | Multiply | Divide | Remainder | Power)
    }

    pub fn is_division(self) -> bool {
        matches!(self, BinaryOp::Divide | BinaryOp::Remainder)
    }

    /// The comparison that holds when this one does not, between values that are not NaN.
    pub fn opposite(self) -> Option<BinaryOp> {
        use BinaryOp::*;
        let pairs = [(Less, GreaterEqual), (Greater, LessEqual), (Equal, NotEqual)];
        pairs.into_iter().find_map(|(a, b)| (self == a).then_some(b).or((self == b).then_some(a)))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Guard {
    /// An index into one dimension of an array; yields the position counted from zero.
    Index { array: VarId, dimension: u16, base: IndexBase },
    /// A number that must be a whole size of at least one; yields an int.
    WholeSize,
    /// A loop step that must not be zero.
    Step,
    /// A float divisor that must not be zero.
    Divisor,
    /// From 0 to 63.
    ShiftCount,
    /// From 0 to 99.
    Decimals,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IndexBase {
    Zero = 0,
    One = 1,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bound {
    Excluded,
    Included,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Up,
    Down,
}

impl Bound {
    /// The comparison of counter and limit that keeps a loop going.
    pub fn comparison(self, direction: Direction) -> BinaryOp {
        match (self, direction) {
            (Bound::Excluded, Direction::Up) => BinaryOp::Less,
            (Bound::Excluded, Direction::Down) => BinaryOp::Greater,
            (Bound::Included, Direction::Up) => BinaryOp::LessEqual,
            (Bound::Included, Direction::Down) => BinaryOp::GreaterEqual,
        }
    }
}

/// The two words for a boolean, in input and output.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Words {
    TrueFalse,
    YesNo,
    VerdadeiroFalso,
}

impl Words {
    pub fn of(self, value: bool) -> &'static str {
        match self {
            Words::TrueFalse => ["false", "true"][usize::from(value)],
            Words::VerdadeiroFalso => ["falso", "verdadeiro"][usize::from(value)],
            Words::YesNo => ["no", "yes"][usize::from(value)],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Format {
    pub style: Style,
    pub padding: Padding,
    /// In bytes; zero for none.
    pub width: u32,
    /// The value is known to be no NaN and not the empty character, so `printf` shows it rightly.
    pub is_printable: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Padding {
    SpacesBefore,
    SpacesAfter,
    Zeros,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// An integer, character or string as it is.
    Plain,
    Boolean(Words),
    /// A float with this many decimals.
    Fixed(u16),
    /// A float in the shortest scientific form that reads back exactly.
    Scientific,
    /// A float in the shortest form that reads back exactly; whole ones have no point.
    Shortest,
    /// A float with as many decimals as a second operand says; scientific past eight digits.
    Decimals,
    /// An integer; scientific past eight digits.
    Compact,
    /// A row of characters, up to its first empty one.
    Letters,
    /// A character that is a code point.
    CodePoint,
    /// A float in the shortest form that reads back exactly and has a point; as `1.0E7` from 10⁷ up,
    /// and below 0.001.
    Pointed,
}

impl From<Style> for Format {
    fn from(style: Style) -> Format {
        Format { style, padding: Padding::SpacesBefore, width: 0, is_printable: false }
    }
}

impl Expr {
    pub fn new(op: Op, operands: Vec<Expr>, ty: Type, span: Span) -> Expr {
        Expr { op, operands, ty, span, check: Check::Needed, is_borrowed: false }
    }

    pub fn leaf(op: Op, ty: Type, span: Span) -> Expr {
        Expr::new(op, Vec::new(), ty, span)
    }

    pub fn invalid(span: Span) -> Expr {
        Expr::leaf(Op::Invalid, Type::Unknown, span)
    }

    /// A whole number of any number type.
    pub fn number(value: i64, ty: Type, span: Span) -> Expr {
        Expr::leaf(
            if ty == Type::FLOAT { Op::Float(value as f64) } else { Op::Int(value) },
            ty,
            span,
        )
    }

    pub fn boolean(value: bool, span: Span) -> Expr {
        Expr::leaf(Op::Bool(value), Type::BOOL, span)
    }

    pub fn binary(op: BinaryOp, left: Expr, right: Expr, span: Span) -> Expr {
        let ty = if op.is_comparison() { Type::BOOL } else { left.ty };
        Expr::new(Op::Binary(op), vec![left, right], ty, span)
    }

    pub fn sequence(statements: Vec<super::Stmt>, value: Expr) -> Expr {
        let (ty, span) = (value.ty, value.span);
        value.wrap(Op::Sequence(Steps(Box::new(Block { statements, span }))), ty)
    }

    /// This expression as the only operand of another.
    pub fn wrap(self, op: Op, ty: Type) -> Expr {
        let span = self.span;
        Expr::new(op, vec![self], ty, span)
    }

    pub fn at(self, span: Span) -> Expr {
        Expr { span, ..self }
    }

    pub fn guarded(self, guard: Guard, span: Span) -> Expr {
        let ty =
            if self.ty == Type::FLOAT && matches!(guard, Guard::Index { .. } | Guard::WholeSize) {
                Type::INT
            } else {
                self.ty
            };
        self.wrap(Op::Guard(guard), ty).at(span)
    }

    pub fn converted(self, ty: Type) -> Expr {
        if self.ty == ty { self } else { self.wrap(Op::Convert, ty) }
    }

    pub fn shown(self, format: impl Into<Format>) -> Expr {
        let format = format.into();
        if self.ty == Type::TEXT && format.width == 0 {
            self
        } else {
            self.wrap(Op::Show(format), Type::TEXT)
        }
    }

    pub fn negated(mut self) -> Expr {
        match self.op {
            Op::Unary(UnaryOp::Not) => self.operands.remove(0),
            Op::Binary(op) if self.operands[0].ty != Type::FLOAT && op.is_comparison() => {
                Expr { op: Op::Binary(op.opposite().unwrap_or(op)), ..self }
            }
            _ => self.wrap(Op::Unary(UnaryOp::Not), Type::BOOL),
        }
    }

    /// The parts of a joined string, or the string alone.
    pub fn into_parts(self) -> Vec<Expr> {
        if self.op == Op::Join { self.operands } else { vec![self] }
    }

    /// Joins two strings. Joins stay flat, however long.
    pub fn joined(self, right: Expr, span: Span) -> Expr {
        let mut parts = self.into_parts();
        parts.extend(right.into_parts());
        Expr::new(Op::Join, parts, Type::TEXT, span)
    }

    /// The value that a place holds.
    pub fn loaded(&self) -> Expr {
        Expr { op: self.var().map_or(Op::Invalid, Op::Load), ..self.clone() }
    }

    /// The place that a load reads.
    pub fn into_place(self) -> Expr {
        Expr { op: self.var().map_or(Op::Invalid, Op::Place), ..self }
    }

    pub fn take(&mut self) -> Expr {
        std::mem::replace(self, Expr::invalid(self.span))
    }

    /// The variable behind a load or a place.
    pub fn var(&self) -> Option<VarId> {
        match self.op {
            Op::Load(var) | Op::Place(var) => Some(var),
            _ => None,
        }
    }

    /// The variable, if this is a whole one and not an element.
    pub fn whole_var(&self) -> Option<VarId> {
        if self.operands.is_empty() { self.var() } else { None }
    }

    /// The variable that this node itself names, in any way.
    pub fn named_var(&self) -> Option<VarId> {
        match self.op {
            Op::Take(var) | Op::Length(var) | Op::Guard(Guard::Index { array: var, .. }) => {
                Some(var)
            }
            _ => self.var(),
        }
    }

    /// Changes the variable that this node itself names.
    pub fn rename(&mut self, renamed: impl Fn(VarId) -> VarId) {
        if let Op::Load(var)
        | Op::Place(var)
        | Op::Take(var)
        | Op::Length(var)
        | Op::Guard(Guard::Index { array: var, .. }) = &mut self.op
        {
            *var = renamed(*var);
        }
    }

    /// Both operands, if this is `op` on integers.
    pub fn integer_operands(&self, op: BinaryOp) -> Option<(&Expr, &Expr)> {
        (self.op == Op::Binary(op) && self.ty.is_integer())
            .then(|| (&self.operands[0], &self.operands[1]))
    }

    /// Whether this is sums and products of literals, lengths and whole variables, and nothing more.
    pub fn is_simple_arithmetic(&self) -> bool {
        self.ty.is_integer()
            && match self.op {
                Op::Binary(BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply) => {
                    self.operands.iter().all(Expr::is_simple_arithmetic)
                }
                Op::Int(_) | Op::Length(_) | Op::Load(_) => self.operands.is_empty(),
                _ => false,
            }
    }

    pub fn library(routine: Routine, operands: Vec<Expr>, ty: Type, span: Span) -> Expr {
        Expr::new(Op::Builtin(Builtin::Library(routine)), operands, ty, span)
    }

    pub fn routine(&self) -> Option<Routine> {
        if let Op::Builtin(Builtin::Library(routine)) = self.op { Some(routine) } else { None }
    }

    pub fn is_read(&self) -> bool {
        matches!(self.op, Op::Builtin(builtin) if builtin.is_read())
    }

    pub fn is_logical(&self) -> bool {
        matches!(self.op, Op::Binary(op) if op.is_logical())
    }

    pub fn is_literal(&self) -> bool {
        matches!(self.op, Op::Int(_) | Op::Float(_) | Op::Char(_) | Op::Bool(_) | Op::Text(_))
    }

    /// Whether this yields a new string or list, which someone must free.
    pub fn is_owned(&self) -> bool {
        match self.op {
            _ if self.is_borrowed || !matches!(self.ty, Type::TEXT | Type::List(_)) => false,
            Op::Call(_) | Op::Builtin(_) | Op::Join | Op::Elements | Op::Copy | Op::Take(_) => true,
            Op::Conditional | Op::Sequence(_) => self.operands.iter().any(Expr::is_owned),
            _ => false,
        }
    }

    /// Whether this is a number's text, which the runtime lends until it makes the next.
    pub fn is_lent_text(&self) -> bool {
        let Op::Show(format) = self.op else { return false };
        match format.style {
            Style::Fixed(_) => false,
            Style::CodePoint => true,
            _ => matches!(self.operands[0].ty, Type::LONG | Type::FLOAT),
        }
    }

    /// Whether its helper makes lent texts of its own.
    pub fn overwrites_lent_text(&self) -> bool {
        matches!(self.op, Op::Builtin(Builtin::ListText | Builtin::Library(Routine::PadLetters)))
    }

    /// Whether evaluating this runs more than operators.
    pub fn has_calls(&self) -> bool {
        self.any(&mut |node| matches!(node.op, Op::Call(_) | Op::Builtin(_) | Op::Sequence(_)))
    }

    /// Whether both are sure to give the same value or place, provided that nothing is written
    /// between their evaluations. That much is for the caller to show.
    pub fn same_as(&self, other: &Expr) -> bool {
        let is_same_op = match (&self.op, &other.op) {
            // 0.0 equals -0.0, yet dividing by them gives different results.
            (Op::Float(a), Op::Float(b)) => a.to_bits() == b.to_bits(),
            (a, b) => a == b || (self.var().is_some() && self.var() == other.var()),
        };
        is_same_op
            && self.ty == other.ty
            && !matches!(self.op, Op::Call(_) | Op::Builtin(_))
            && self.operands.len() == other.operands.len()
            && self.operands.iter().zip(&other.operands).all(|(a, b)| a.same_as(b))
    }
}
