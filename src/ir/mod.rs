//! The intermediate representation: typed, resolved and still structured.
//!
//! It says what a program means (widths, parameter modes, conversions, when a bound is
//! evaluated), and nothing in it tells which language the program was written in. The passes
//! rewrite it in place, and fill in each variable's [`Layout`], until it maps one to one onto C.

mod builtin;
pub mod constant;
mod effect;
mod expression;
pub mod flow;
mod library;
mod statement;
mod target;
mod walk;

pub use builtin::Builtin;
pub use effect::{Effect, Fallibility};
pub use expression::*;
pub use library::{ClockField, Routine};
pub use statement::*;
pub use target::Target;
pub use walk::{Node, Part};

use crate::source::{Span, Symbol, Symbols};

/// The size of a string's array in the plain C, with its terminator.
pub const STRING_BYTES: i64 = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scalar {
    /// 32 bits.
    Int,
    /// 64 bits.
    Long,
    Float,
    Char,
    Bool,
    Text,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Scalar(Scalar),
    /// An array that keeps its length for life, and its number of dimensions.
    Array(Scalar, u16),
    /// An array that is a value: assigning one copies its length too.
    List(Scalar),
    Void,
    /// The type of a mistake. It agrees with everything, so one mistake gives one error.
    Unknown,
}

impl Type {
    pub const INT: Type = Type::Scalar(Scalar::Int);
    pub const LONG: Type = Type::Scalar(Scalar::Long);
    pub const FLOAT: Type = Type::Scalar(Scalar::Float);
    pub const CHAR: Type = Type::Scalar(Scalar::Char);
    pub const BOOL: Type = Type::Scalar(Scalar::Bool);
    pub const TEXT: Type = Type::Scalar(Scalar::Text);

    /// The scalar itself, or an array's element.
    pub fn scalar(self) -> Option<Scalar> {
        match self {
            Type::Scalar(scalar) | Type::Array(scalar, _) | Type::List(scalar) => Some(scalar),
            Type::Void | Type::Unknown => None,
        }
    }

    pub fn element(self) -> Type {
        self.scalar().map_or(Type::Unknown, Type::Scalar)
    }

    pub fn is_integer(self) -> bool {
        matches!(self, Type::INT | Type::LONG)
    }

    pub fn is_number(self) -> bool {
        self.is_integer() || self == Type::FLOAT
    }

    pub fn has_elements(self) -> bool {
        matches!(self, Type::Array(..) | Type::List(_))
    }

    /// Whether C copies a value of this type by plain assignment.
    pub fn is_trivially_copyable(self) -> bool {
        matches!(self, Type::Scalar(scalar) if scalar != Scalar::Text)
    }

    /// The smallest and largest value of an integer type.
    pub fn limits(self) -> (i64, i64) {
        if self == Type::INT { (i32::MIN.into(), i32::MAX.into()) } else { (i64::MIN, i64::MAX) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct VarId(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FunctionId(u32);

/// Something that the program declares.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Id {
    Var(VarId),
    Function(FunctionId),
}

impl VarId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl FunctionId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// The caller never sees a change.
    Copy,
    /// The parameter is the caller's variable.
    Reference,
    /// Copied in, and copied back on return.
    ValueResult,
    /// One of several results, stored where the caller says.
    Result,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Variable,
    Constant,
    /// A constant that gets its value after its declaration.
    SetOnce,
    Parameter(Mode),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Author,
    /// Made by the translator; its name is only a hint.
    Generated,
}

#[derive(Clone, Debug)]
pub struct Var {
    pub name: Symbol,
    pub span: Span,
    pub ty: Type,
    pub role: Role,
    pub origin: Origin,
    /// `None` for a global.
    pub owner: Option<FunctionId>,
    /// A nested function uses it without being given it: by name, or later through a struct.
    pub is_captured: bool,
    pub layout: Layout,
}

impl Var {
    pub fn is_global(&self) -> bool {
        self.owner.is_none()
    }

    /// Whether a call can reach the variable without being given it.
    pub fn is_nonlocal(&self) -> bool {
        self.is_global() || self.is_captured
    }

    /// Whether only its own name, in its own function, reaches the variable.
    pub fn is_private(&self) -> bool {
        !self.is_nonlocal() && !matches!(self.role, Role::Parameter(mode) if mode != Mode::Copy)
    }

    /// Whether the variable holds memory that must be freed.
    pub fn owns_memory(&self) -> bool {
        let is_container = matches!(self.ty, Type::TEXT | Type::List(_));
        self.layout.storage == Storage::Heap
            || (is_container && self.layout.storage == Storage::Direct)
    }

    /// Whether C holds this table in one dimension, row after row.
    pub fn is_flat(&self) -> bool {
        match self.layout.extents[..] {
            [_, columns, ..] => {
                self.layout.storage == Storage::Heap
                    || (self.is_parameter() && columns.variable().is_some())
            }
            _ => false,
        }
    }

    pub fn is_parameter(&self) -> bool {
        matches!(self.role, Role::Parameter(_))
    }
}

/// How a variable lives in C. The passes decide this.
#[derive(Clone, Debug, Default)]
pub struct Layout {
    pub storage: Storage,
    /// An array's length in each dimension.
    pub extents: Vec<Extent>,
    /// The value it has whenever it can be read.
    pub constant: Option<constant::Constant>,

    /// It may be read while it, or an element, still has its default.
    pub is_read_before_write: bool,
    /// For a length that the C needs no variable for, the arithmetic that gives it.
    pub written_as: Option<Box<Expr>>,
    /// For each constant extent, the size as written, where it names constants that C can use there.
    pub named_sizes: Vec<Option<Expr>>,
    /// What follows its declaration assigns it, so the C gives it no default.
    pub is_assigned_first: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Storage {
    /// A plain C variable or array. A string or list owns its contents.
    #[default]
    Direct,
    /// A parameter that points at the caller's variable.
    Pointer,
    /// An array that is allocated and freed.
    Heap,
    /// A string, list or array that borrows contents and never changes them.
    ReadOnly,
    /// An array of literals that lasts for the whole run, and so takes no room on the stack.
    Table,
    /// An `int` constant that sizes an array, and so is declared by an `enum`.
    Enumerator,
}

/// How nested functions share variables, where a parameter for each would be too many.
#[derive(Clone, Debug, Default)]
pub struct Captures {
    /// This function's struct, if its nested functions use any of its variables.
    pub own: Option<VarId>,
    /// The variables that the struct points at.
    pub members: Vec<VarId>,
    /// The enclosing functions that have a struct, nearest first and as far as this one needs,
    /// each with the pointer to it. The first pointer is a parameter.
    pub outer: Vec<(FunctionId, VarId)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    Constant(i64),
    Variable(VarId),
    /// The length of an array parameter that nothing asks for.
    Unused,
}

impl Extent {
    pub fn variable(self) -> Option<VarId> {
        if let Extent::Variable(var) = self { Some(var) } else { None }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum StackCheck {
    #[default]
    None,
    /// The recursion is known to end, though perhaps deeper than the stack.
    Finite,
    /// It may never end, so the C compiler must not turn it into a loop.
    Unbounded,
}

#[derive(Clone, Debug)]
pub struct Function {
    pub name: Symbol,
    pub span: Span,
    pub parameters: Vec<VarId>,
    pub result: Type,
    pub body: Block,
    /// The function that this one is nested in.
    pub parent: Option<FunctionId>,
    pub stack_check: StackCheck,
    /// Its arrays must not join the frames of a recursion, as inlining would make them.
    pub keeps_own_frame: bool,
    pub captures: Captures,
    /// In the plain C, the last parameter, through which a string is returned.
    pub result_buffer: Option<VarId>,
    /// Its string result is always a literal, which the caller borrows.
    pub returns_literals: bool,
}

/// The top level of the file, in source order.
#[derive(Clone, Debug)]
pub enum Item {
    /// A global's declaration, a comment or a blank line.
    Statement(Stmt),
    Signature(FunctionId, Span),
    Function(FunctionId),
}

impl Item {
    pub fn is_comment(&self, placement: Placement) -> bool {
        matches!(self, Item::Statement(stmt) if stmt.is_comment(placement))
    }
}

/// Whether integer overflow is part of the language, or a mistake that `--checks all` catches.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Overflow {
    #[default]
    Tolerated,
    Defined,
}

/// What one character holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Alphabet {
    #[default]
    Bytes,
    /// A code point.
    Unicode,
}

#[derive(Clone, Debug, Default)]
pub struct Program {
    pub symbols: Symbols,
    pub vars: Vec<Var>,
    pub functions: Vec<Function>,
    pub items: Vec<Item>,
    pub entry: Option<FunctionId>,
    pub overflow: Overflow,
    pub alphabet: Alphabet,
    /// What the passes are making of it.
    pub target: Target,
}

impl Program {
    pub fn must_free(&self, var: VarId) -> bool {
        let is_buffer = self.target.has_string_buffers && self[var].ty == Type::TEXT;
        self[var].owns_memory()
            && !is_buffer
            && (self.target.frees_globals || !self[var].is_global())
    }

    pub fn add_var(&mut self, var: Var) -> VarId {
        self.vars.push(var);
        VarId(self.vars.len() as u32 - 1)
    }

    pub fn add_temporary(
        &mut self,
        hint: &str,
        ty: Type,
        span: Span,
        owner: Option<FunctionId>,
    ) -> VarId {
        let name = self.symbols.intern(hint);
        let (role, origin) = (Role::Variable, Origin::Generated);
        self.add_var(Var {
            name,
            span,
            ty,
            role,
            origin,
            owner,
            is_captured: false,
            layout: Layout::default(),
        })
    }

    pub fn add_function(&mut self, function: Function) -> FunctionId {
        self.functions.push(function);
        FunctionId(self.functions.len() as u32 - 1)
    }

    pub fn var_ids(&self) -> impl Iterator<Item = VarId> + use<> {
        (0..self.vars.len() as u32).map(VarId)
    }

    pub fn function_ids(&self) -> impl Iterator<Item = FunctionId> + use<> {
        (0..self.functions.len() as u32).map(FunctionId)
    }

    /// The declarations of the globals, with the comments between them.
    pub fn globals(&self) -> impl Iterator<Item = &Stmt> {
        self.items.iter().filter_map(|item| match item {
            Item::Statement(stmt) => Some(stmt),
            _ => None,
        })
    }

    pub fn var_name(&self, var: VarId) -> &str {
        &self.symbols[self[var].name]
    }

    pub fn function_name(&self, function: FunctionId) -> &str {
        &self.symbols[self[function].name]
    }

    /// The value of `expr`, given the variables that the passes have found to be constant.
    pub fn constant(&self, expr: &Expr) -> Option<constant::Constant> {
        constant::value(expr, &|var| self[var].layout.constant)
    }

    pub fn load(&self, var: VarId, span: Span) -> Expr {
        Expr::leaf(Op::Load(var), self[var].ty, span)
    }

    /// The last use of a temporary: a string or list moves out of it.
    pub fn release(&self, var: VarId, span: Span) -> Expr {
        let ty = self[var].ty;
        Expr::leaf(if ty.is_trivially_copyable() { Op::Load(var) } else { Op::Take(var) }, ty, span)
    }

    pub fn place(&self, var: VarId, span: Span) -> Expr {
        Expr::leaf(Op::Place(var), self[var].ty, span)
    }

    /// The value of a variable that has no initialiser.
    pub fn default_value(&mut self, scalar: Scalar, span: Span) -> Expr {
        let op = match scalar {
            Scalar::Int | Scalar::Long => Op::Int(0),
            Scalar::Float => Op::Float(0.0),
            Scalar::Char => Op::Char(0),
            Scalar::Bool => Op::Bool(false),
            Scalar::Text => Op::Text(self.symbols.intern("")),
        };
        Expr::leaf(op, Type::Scalar(scalar), span)
    }

    /// Lets `rewrite` change each function's body while it adds variables to the program.
    pub fn rewrite_bodies(
        &mut self,
        mut rewrite: impl FnMut(&mut Program, FunctionId, &mut Block),
    ) {
        for id in self.function_ids() {
            let mut body = std::mem::take(&mut self[id].body);
            rewrite(self, id, &mut body);
            self[id].body = body;
        }
    }
}

macro_rules! index_by {
    ($id:ty, $field:ident, $output:ty) => {
        impl std::ops::Index<$id> for Program {
            type Output = $output;

            fn index(&self, id: $id) -> &$output {
                &self.$field[id.index()]
            }
        }

        impl std::ops::IndexMut<$id> for Program {
            fn index_mut(&mut self, id: $id) -> &mut $output {
                &mut self.$field[id.index()]
            }
        }
    };
}

index_by!(VarId, vars, Var);
index_by!(FunctionId, functions, Function);
