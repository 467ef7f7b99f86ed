//! What the machine runs: register code, in which an instruction says the type of its operands.
//!
//! A register is a 64-bit cell of the current frame. It holds an integer, a float's bits or an
//! address. Strings and arrays live in slots beside the cells, and are always reached by address.

use crate::ir::{BinaryOp, Format, Scalar, Type, VarId, Words};
use crate::source::{Line, Span};
use rustc_hash::FxHashMap;

pub type Register = u32;
/// A label while the code is being made, and then a position in it.
pub type Target = u32;

/// The result comes first. `Int` arithmetic wraps at 32 bits, and `Long` at 64.
#[derive(Clone, Copy)]
pub enum Instruction {
    Constant(Register, i64),
    Move(Register, Register),
    AddInt(Register, Register, Register),
    SubtractInt(Register, Register, Register),
    MultiplyInt(Register, Register, Register),
    /// `a * b + c`, the usual index into rows that are kept in one array.
    MultiplyAddInt(Register, Register, Register, Register),
    DivideInt(Register, Register, Register),
    RemainderInt(Register, Register, Register),
    AddConstant(Register, Register, i32),
    MultiplyConstant(Register, Register, i32),
    /// By a positive number.
    DivideConstant(Register, Register, i32),
    AddLong(Register, Register, Register),
    SubtractLong(Register, Register, Register),
    MultiplyLong(Register, Register, Register),
    AddFloat(Register, Register, Register),
    SubtractFloat(Register, Register, Register),
    MultiplyFloat(Register, Register, Register),
    DivideFloat(Register, Register, Register),

    Jump(Target),
    IfLess(Register, Register, Target),
    IfAtMost(Register, Register, Target),
    IfEqual(Register, Register, Target),
    IfUnequal(Register, Register, Target),
    IfBelow(Register, i32, Target),
    IfAbove(Register, i32, Target),
    IfIs(Register, i32, Target),
    IfIsNot(Register, i32, Target),
    /// Jumps if the comparison of floats has this result.
    IfFloats(BinaryOp, bool, Register, Register, Target),
    /// Counter, limit (with the step after it), and the loop's body.
    Next(Register, Register, Target),

    /// Result, array, index.
    Get(Register, Register, Register),
    /// Array, index, value.
    Set(Register, Register, Register),
    CheckIndex(Register, Register),
    /// An index, and the length of its dimension.
    CheckBelow(Register, Register),
    /// Result, a float counted from 1, and the length.
    Position(Register, Register, Register),
    Length(Register, Register),
    AddressOfCell(Register, Register),
    AddressOfElement(Register, Register, Register),
    AddressOfSlot(Register, u32),
    /// A cell in the latest frame of an enclosing function.
    AddressOfOuter(Register, u32, Register),
    Fetch(Register, Register),
    Store(Register, Register),
    FetchGlobal(Register, Register),
    StoreGlobal(Register, Register),

    /// The function, and the register where its arguments start and its result goes.
    Call(u32, Register),
    Return(Register),
    /// One of [`Code::requests`], for all that is slow anyway.
    Serve(u32),
    /// Ends a step. Only code that is made for stepping has these.
    Mark(Happening),
}

/// What a step did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Happening {
    /// It ran a statement.
    Statement,
    /// It tested a condition, with this result.
    Condition(bool),
    /// It entered a function.
    Call,
    /// It is leaving a function.
    Return,
}

/// An operation on `to` and `operands`. Where the result is a string or an array, `to` holds its address.
pub struct Request {
    pub service: Service,
    pub to: Register,
    pub operands: Box<[Register]>,
}

#[derive(Clone, Copy)]
pub enum Service {
    Arithmetic(BinaryOp, Type),
    /// Int arithmetic in which overflow is a fault.
    Checked(BinaryOp),
    NegateFloat,
    ToFloat,
    Truncate,
    Guard(crate::ir::Guard, Type),
    /// Operands: each dimension's length.
    NewArray(Scalar),
    Copy,
    /// Like `Copy`, from a temporary.
    Take,
    RequireSameLength,
    /// Copies over the start of a longer array.
    Overlay,
    /// Gives -1, 0 or 1.
    Compare,
    Clear,
    Append,
    /// Appends. Operands: the value, and perhaps its decimals.
    Show(Format, Type),
    /// Appends. Operands: array, start, length.
    Letters,
    ListText(Scalar),
    /// Operands: start, length, string.
    FillRow,
    Pad,
    Split,
    Parse(Scalar),
    Print,
    PrintWrapped,
    Read(Scalar, Words),
    ReadLine,
    ReadWholeLine(Scalar, Words),
    Library(crate::ir::Routine),
    /// For the picture of memory: what is at this address holds garbage in the C, or no longer does.
    Unset(Type),
    Assigned(Type),
    MissingReturn(u32),
    Exit,
}

#[derive(Default)]
pub struct Routine {
    /// Where it has several results, the register that holds the address of each.
    pub results: Vec<(Register, Type)>,
    pub name: String,
    pub line: Line,
    pub start: Target,
    pub cells: u32,
    pub slots: u32,
}

/// Where an instruction comes from.
#[derive(Clone, Copy, Default)]
pub struct Origin {
    pub line: Line,
    /// In the source.
    pub offset: u32,
    /// The latest of [`Code::variables`] that is in scope.
    pub scope: Option<u32>,
    /// At a mark of a return, the result.
    pub result: Option<(Register, Type)>,
}

/// A call in code that is made for stepping.
pub struct CallSite {
    pub span: Span,
    /// For each argument that is copied, the caller's register with the address of the original.
    pub originals: Vec<Option<Register>>,
}

pub struct Declared {
    pub var: VarId,
    pub is_constant: bool,
    pub name: String,
    pub ty: Type,
    pub register: Register,
    /// Its register holds its address, not its value.
    pub is_indirect: bool,
    pub previous: Option<u32>,
}

#[derive(Default)]
pub struct Code {
    pub instructions: Vec<Instruction>,
    pub origins: Vec<Origin>,
    pub requests: Vec<Request>,
    /// The program's functions, then one that sets up the globals and calls the entry point.
    pub routines: Vec<Routine>,
    pub literals: Vec<Vec<u8>>,
    pub variables: Vec<Declared>,
    /// By the position after the call.
    pub call_sites: FxHashMap<Target, CallSite>,
}

impl Instruction {
    pub fn target(&mut self) -> Option<&mut Target> {
        use Instruction::*;
        match self {
            Jump(to)
            | IfLess(.., to)
            | IfAtMost(.., to)
            | IfEqual(.., to)
            | IfUnequal(.., to)
            | IfBelow(.., to)
            | IfAbove(.., to)
            | IfIs(.., to)
            | IfIsNot(.., to)
            | IfFloats(.., to)
            | Next(.., to) => Some(to),
            _ => None,
        }
    }
}

pub fn float(bits: i64) -> f64 {
    f64::from_bits(bits as u64)
}

pub fn bits(number: f64) -> i64 {
    number.to_bits() as i64
}
