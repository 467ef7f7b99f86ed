//! The operations that the runtime provides, and what each one does besides giving a value.

use super::Words;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Builtin {
    /// One word of input, as this node's type.
    Read(Words),
    ReadLine,
    /// A string as this node's number type.
    Parse,
    /// A float as a long; a fault when out of range.
    Truncate,
    /// Operands: string, separator.
    Split,
    /// A list's elements with a space between.
    ListText,
    /// Operands: string, width, filler.
    Pad,
    /// Operands: string, width.
    PrintWrapped,
    /// Stores text in a row of characters. Operands: place, string.
    FillRow,
}

/// What evaluating a built-in does, apart from reading its operands.
#[derive(Clone, Copy)]
pub struct BuiltinInfo {
    /// In a listing of the IR.
    pub name: &'static str,
    pub effect: Effect,
    pub fault: Fallibility,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effect {
    Pure,
    /// It takes something from outside the program, so two calls may differ.
    Input,
    Output,
    /// Its first operand is a place, which it stores into.
    Store,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fallibility {
    /// Running out of memory does not count, since it has no line.
    Never,
    MayFault,
}

impl Builtin {
    /// Every analysis asks this table. It has no default, so a new built-in must say what it does.
    #[rustfmt::skip]
    pub fn info(self) -> BuiltinInfo {
        use {Builtin::*, Effect::*, Fallibility::*};
        let (name, effect, fault) = match self {
            Read(_)      => ("read",          Input,  MayFault),
            ReadLine     => ("read_line",     Input,  MayFault),
            Parse        => ("parse",         Pure,   MayFault),
            Truncate     => ("truncate",      Pure,   MayFault),
            Split        => ("split",         Pure,   Never),
            ListText     => ("list_text",     Pure,   Never),
            Pad          => ("pad",           Pure,   Never),
            PrintWrapped => ("print_wrapped", Output, MayFault),
            FillRow      => ("fill_row",      Store,  MayFault),
        };
        BuiltinInfo { name, effect, fault }
    }
}
