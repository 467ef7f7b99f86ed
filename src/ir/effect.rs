//! What an operation of the runtime does besides giving a value.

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
