//! The operations that the runtime provides, and what each one does besides giving a value.

use super::Words;
use super::effect::{BuiltinInfo, Effect, Fallibility};
use super::library::Routine;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Builtin {
    /// One word of input, as this node's type.
    Read(Words),
    ReadLine,
    /// A whole line of input, as this node's type, which is no string.
    ReadWholeLine(Words),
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
    Library(Routine),
}

impl Builtin {
    pub fn is_read(self) -> bool {
        matches!(self, Builtin::Read(_) | Builtin::ReadWholeLine(_))
    }

    /// Every analysis asks this table. It has no default, so a new built-in must say what it does.
    #[rustfmt::skip]
    pub fn info(self) -> BuiltinInfo {
        use {Builtin::*, Effect::*, Fallibility::*};
        let (name, effect, fault) = match self {
            Read(_)      => ("read",          Input,  MayFault),
            ReadLine     => ("read_line",     Input,  MayFault),
            ReadWholeLine(_) => ("read_whole_line", Input, MayFault),
            Parse        => ("parse",         Pure,   MayFault),
            Truncate     => ("truncate",      Pure,   MayFault),
            Split        => ("split",         Pure,   Never),
            ListText     => ("list_text",     Pure,   Never),
            Pad          => ("pad",           Pure,   Never),
            PrintWrapped => ("print_wrapped", Output, MayFault),
            FillRow      => ("fill_row",      Store,  MayFault),
            Library(routine) => return routine.info(),
        };
        BuiltinInfo { name, effect, fault }
    }
}
