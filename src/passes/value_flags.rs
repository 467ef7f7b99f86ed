//! NaN analysis: marks the printed values that `printf` shows rightly as they are. Those are a float
//! that is no NaN, and a character that is not the empty one.
//!
//! ```text
//! before: print("%f %f", x / 2.0, x / y);
//! after:  the first value is marked, and the second, which may be 0.0 / 0.0, is not
//! ```
//!
//! It is flow-insensitive: a variable may hold anything that is ever stored in it, or in a variable
//! that shares a call with it. So no order of statements, and no alias, can make this wrong.

use crate::ir::{
    BinaryOp, Expr, FunctionId, Id, Node, Op, Program, Stmt, StmtKind, Type, UnaryOp, VarId,
};
use crate::ir::{Routine, constant};
use rustc_hash::FxHashMap;

/// What a value may be.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct ValueFlags {
    /// A NaN, or the empty character.
    unprintable: bool,
    infinite: bool,
    negative: bool,
}

const UNKNOWN: ValueFlags = ValueFlags { unprintable: true, infinite: true, negative: true };

/// A chain of stores longer than this leaves every value unknown, which keeps the pass linear.
const MOST_SWEEPS: usize = 12;

impl ValueFlags {
    fn or(self, other: ValueFlags) -> ValueFlags {
        ValueFlags {
            unprintable: self.unprintable | other.unprintable,
            infinite: self.infinite | other.infinite,
            negative: self.negative | other.negative,
        }
    }
}

enum Flow<'a> {
    Value(Id, &'a Expr),
    Shared(VarId, VarId),
}

struct Known(FxHashMap<Id, ValueFlags>);

fn is_followed(ty: Type) -> bool {
    matches!(ty.element(), Type::FLOAT | Type::CHAR)
}

pub fn mark_printable(program: &mut Program) {
    let mut flows = Vec::new();
    for id in program.function_ids() {
        program[id].body.walk(&mut |node| add_flows(program, id, node, &mut flows));
    }
    let empty = |var: &VarId| {
        program[*var].layout.is_read_before_write && program[*var].ty.element() == Type::CHAR
    };
    let mut known =
        Known(program.var_ids().filter(empty).map(|var| (Id::Var(var), UNKNOWN)).collect());
    if (0..MOST_SWEEPS).any(|_| !known.sweep(&flows)) {
        program.rewrite_bodies(|_, _, body| {
            body.visit_mut(&mut |node| {
                if let Op::Show(format) = &mut node.op {
                    let value = &node.operands[0];
                    format.is_printable = is_followed(value.ty) && !known.of(value).unprintable;
                }
            })
        });
    }
}

fn add_flows<'a>(
    program: &Program,
    function: FunctionId,
    node: Node<'a>,
    flows: &mut Vec<Flow<'a>>,
) {
    let mut store = |to: Option<Id>, value: &'a Expr| {
        if let Some(to) = to
            && (is_followed(value.ty) || value.ty == Type::Void)
        {
            flows.push(Flow::Value(to, value));
        }
    };
    match node {
        Node::Statement(Stmt { kind, .. }) => match kind {
            StmtKind::Declare { var, value: Some(value), .. } => store(Some(Id::Var(*var)), value),
            StmtKind::Assign { target, value, .. } => store(target.var().map(Id::Var), value),
            StmtKind::Return(Some(value)) => store(Some(Id::Function(function)), value),
            // A float counter is only ever shown by a helper, which takes any value.
            StmtKind::Evaluate(fill @ Expr { op: Op::Builtin(_), .. }) => {
                store(fill.operands.first().and_then(Expr::var).map(Id::Var), fill)
            }
            _ => {}
        },
        Node::Expression(Expr { op: Op::Call(callee), operands, .. }) => {
            for (&parameter, argument) in program[*callee]
                .parameters
                .iter()
                .zip(operands)
                .filter(|pair| is_followed(pair.1.ty))
            {
                flows.push(Flow::Value(Id::Var(parameter), argument));
                if let Op::Place(var) = argument.op {
                    flows.push(Flow::Shared(var, parameter));
                }
            }
        }
        Node::Expression(_) => {}
    }
}

impl Known {
    fn held(&self, id: Id) -> ValueFlags {
        self.0.get(&id).copied().unwrap_or_default()
    }

    /// Whether anything was learned.
    fn sweep(&mut self, flows: &[Flow]) -> bool {
        let mut has_changed = false;
        for flow in flows.iter().chain(flows.iter().rev()) {
            let (to, more) = match *flow {
                Flow::Value(to, value) => (to, self.of(value)),
                Flow::Shared(var, parameter) => (Id::Var(var), self.held(Id::Var(parameter))),
            };
            let all = self.0.entry(to).or_default();
            has_changed |= std::mem::replace(all, all.or(more)) != *all;
        }
        has_changed
    }

    fn of(&self, expr: &Expr) -> ValueFlags {
        let operand = |position: usize| self.of(&expr.operands[position]);
        match expr.op {
            Op::Char(code) => ValueFlags { unprintable: code == 0, ..ValueFlags::default() },
            Op::Float(value) => ValueFlags {
                unprintable: false,
                infinite: value.is_infinite(),
                negative: value.is_sign_negative(),
            },
            Op::Load(var) | Op::Place(var) | Op::Take(var) => self.held(Id::Var(var)),
            Op::Call(callee) => self.held(Id::Function(callee)),
            _ if expr.is_read() || expr.routine() == Some(Routine::LetterAt) => {
                ValueFlags { unprintable: false, ..UNKNOWN }
            }
            Op::Convert if expr.ty == Type::FLOAT => {
                ValueFlags { negative: true, ..ValueFlags::default() }
            }
            Op::Unary(UnaryOp::Negate) => ValueFlags { negative: true, ..operand(0) },
            Op::Binary(op) => arithmetic(op, expr, operand(0), operand(1)),
            Op::Sequence(_) => operand(0),
            _ => UNKNOWN,
        }
    }
}

fn arithmetic(op: BinaryOp, expr: &Expr, a: ValueFlags, b: ValueFlags) -> ValueFlags {
    let literal = |side: usize| {
        constant::literal_value(&expr.operands[side])
            .map(|value| value.as_float())
            .filter(|value| value.is_finite())
    };
    let is_scale = |side| literal(side).is_some_and(|value| value != 0.0);
    let is_square = op == BinaryOp::Multiply && expr.operands[0].same_as(&expr.operands[1]);
    let is_even_power = op == BinaryOp::Power && literal(1).is_some_and(|value| value % 2.0 == 0.0);
    // Apart from passing one on, only infinities, zeros and negative bases make a NaN.
    let is_safe = match op {
        BinaryOp::Add => !(a.infinite && b.infinite) || !(a.negative || b.negative),
        BinaryOp::Subtract => !(a.infinite && b.infinite),
        BinaryOp::Multiply => {
            is_square || is_scale(0) || is_scale(1) || !(a.infinite || b.infinite)
        }
        BinaryOp::Divide => is_scale(0) || is_scale(1),
        BinaryOp::Power => !a.negative || literal(1).is_some_and(|value| value.fract() == 0.0),
        _ => false,
    };
    ValueFlags {
        unprintable: !is_safe || a.unprintable || b.unprintable,
        infinite: true,
        negative: !is_square
            && !is_even_power
            && (op == BinaryOp::Subtract || a.negative || b.negative),
    }
}
