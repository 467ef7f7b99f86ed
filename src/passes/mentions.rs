//! Records what each finished function names, from which the C file gets its order.

use crate::ir::{Expr, FunctionId, Id, Op, Program, Type};

/// What has been seen of one function.
#[derive(Default)]
pub struct Seen {
    mentions: Vec<Id>,
    has_float_arithmetic: bool,
}

impl Seen {
    #[inline]
    pub fn add(&mut self, program: &Program, node: &Expr) {
        match node.op {
            Op::Call(callee) => self.mentions.push(Id::Function(callee)),
            Op::Load(var) | Op::Place(var) if program[var].is_global() => {
                self.mentions.push(Id::Var(var))
            }
            Op::Binary(_) => self.has_float_arithmetic |= node.ty == Type::FLOAT,
            _ => {}
        }
    }

    pub fn record(mut self, program: &mut Program, function: FunctionId) {
        self.mentions.retain(|&mention| mention != Id::Function(function));
        program[function].mentions = self.mentions;
        program.has_float_arithmetic |= self.has_float_arithmetic;
    }
}
