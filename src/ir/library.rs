//! The standard library: mathematics, chance, time, and text counted in letters rather than bytes.

use super::effect::{BuiltinInfo, Effect, Fallibility};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Routine {
    Sine,
    Cosine,
    Tangent,
    /// The natural one.
    Logarithm,
    Absolute,
    /// Of two floats. A NaN wins, and -0.0 is below 0.0.
    Larger,
    Smaller,
    /// Operands: float, decimals. Halves go upward.
    Round,
    /// A float as an int: toward zero, stopping at the ends of the range, and NaN as 0.
    Saturate,
    /// Operands: the smallest and the largest result, which must be in that order.
    Random,
    /// Operand: milliseconds.
    Wait,
    /// Milliseconds since the program started.
    Elapsed,
    Clock(ClockField),
    LetterCount,
    /// Operands: string, position.
    LetterAt,
    /// Of the letters of Latin-1.
    UpperCase,
    LowerCase,
    /// Operands: string, first position, the position past the last.
    Substring,
    /// Operands: what to find, string, first position.
    Find,
    /// Operands: string, old, new.
    Replace,
    /// Operands: filler, width, string.
    PadLetters,
    /// Operands: string, base.
    IsInteger,
    ToInteger,
    /// Operands: int, base.
    InBase,
    /// Whether a string is digits, a point and digits.
    IsDecimal,
    /// A string as a float, whose point needs a digit on one side only.
    ToFloat,
    /// A fault unless a conversion can be made. Operands: that condition, the value as text.
    Convertible,
    /// The length of a matrix's second dimension.
    Columns,
}

/// A part of the local date and time, in the order of `machine::Time::local`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClockField {
    Year,
    Month,
    Day,
    Weekday,
    Hour,
    Minute,
    Second,
    Millisecond,
}

impl Routine {
    /// The name is also that of its helper in C, after `sy_`.
    #[rustfmt::skip]
    pub(super) fn info(self) -> BuiltinInfo {
        use {Effect::*, Fallibility::*, Routine::*};
        let (name, effect, fault) = match self {
            Sine        => ("sin",            Pure,   Never),
            Cosine      => ("cos",            Pure,   Never),
            Tangent     => ("tan",            Pure,   Never),
            Logarithm   => ("log",            Pure,   Never),
            Absolute    => ("fabs",           Pure,   Never),
            Larger      => ("larger",         Pure,   Never),
            Smaller     => ("smaller",        Pure,   Never),
            Round       => ("rounded",        Pure,   Never),
            Saturate    => ("to_int",         Pure,   Never),
            Random      => ("random_between", Input,  MayFault),
            Wait        => ("wait_ms",        Output, MayFault),
            Elapsed     => ("elapsed_ms",     Input,  Never),
            Clock(_)    => ("now",            Input,  Never),
            LetterCount => ("letter_count",   Pure,   Never),
            LetterAt    => ("letter_at",      Pure,   MayFault),
            UpperCase   => ("upper_case",     Pure,   Never),
            LowerCase   => ("lower_case",     Pure,   Never),
            Substring   => ("substring",      Pure,   MayFault),
            Find        => ("find_text",      Pure,   Never),
            Replace     => ("replace",        Pure,   Never),
            PadLetters  => ("pad_letters",    Pure,   Never),
            IsInteger   => ("is_integer",     Pure,   MayFault),
            ToInteger   => ("to_integer",     Pure,   MayFault),
            InBase      => ("in_base",        Pure,   MayFault),
            IsDecimal   => ("is_decimal",     Pure,   Never),
            ToFloat     => ("to_real",        Pure,   MayFault),
            Convertible => ("convertible",    Pure,   MayFault),
            Columns     => ("columns",        Pure,   Never),
        };
        BuiltinInfo { name, effect, fault }
    }
}
