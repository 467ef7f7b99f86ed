//! Expressions. A borrowed string is a `const char *`; an owned one is a `sy_string`.

use super::Lowerer;
use crate::c::runtime::type_names;
use crate::c::tree::{Expr, Id, Operator, Prefix};
use crate::ir::constant::{self, Constant};
use crate::ir::{
    self, BinaryOp, Builtin, Check, Extent, FunctionId, Guard, Op, Overflow, Storage, Target, Type,
    UnaryOp,
};
use crate::options::Checks;
use crate::options::Purpose;
use crate::passes::Reason;

impl Lowerer<'_> {
    pub(super) fn value(&mut self, expr: &ir::Expr) -> Expr {
        let operands = &expr.operands[..];
        match expr.op {
            Op::Int(value) => integer(value, expr.ty, ""),
            Op::Float(value) => float(value),
            Op::Char(code @ 128..) if self.target.has_signed_char => character(code).cast("char"),
            Op::Char(code @ 128..) if self.target.has_wide_char => wide_character(code),
            Op::Char(code) => character(code),
            Op::Bool(value) => Expr::word(if value { "true" } else { "false" }),
            Op::Text(text) => {
                let text = &self.program.symbols[text];
                // Every string of the plain C fits its arrays, so that `strcpy` is always safe.
                let longest = if self.target.has_string_buffers {
                    ir::STRING_BYTES as usize - 1
                } else {
                    text.len()
                };
                Expr::Text(
                    text.char_indices()
                        .take_while(|(at, c)| at + c.len_utf8() <= longest)
                        .map(|each| each.1)
                        .collect(),
                )
            }
            Op::Load(_) => self.load(expr),
            Op::Place(_) => self.address(expr),
            Op::Take(var) => self.variable(var),
            Op::Length(array) => self.length(array, 0),
            Op::Unary(op) => self.unary(op, expr),
            Op::Binary(op) if op.is_comparison() => self.comparison(op, expr),
            Op::Binary(op) if op.is_logical() => self.logical(op, expr),
            Op::Binary(op) => self.arithmetic(op, expr),
            Op::Within(bound, direction) => self.within(bound, direction, operands),
            Op::Conditional => self.conditional(operands),
            Op::Convert => self.convert(&operands[0], expr.ty),
            Op::Guard(guard) => self.guard(guard, expr),
            Op::Call(callee) => Expr::Call(
                Box::new(Expr::Name(Id::Function(callee))),
                self.arguments(callee, operands),
            ),
            Op::Builtin(builtin) => self.builtin(builtin, expr),
            Op::Show(format) => self.shown(format.style, operands),
            Op::Join => self.join(operands),
            Op::Elements => Expr::Braces(self.values(operands)),
            Op::Copy if expr.ty == Type::TEXT => Expr::call("sy_copy", [self.value(&operands[0])]),
            Op::Copy
                if expr.ty.element() == Type::TEXT
                    && !self.target.has_string_buffers
                    && operands[0]
                        .var()
                        .is_some_and(|var| self.program[var].layout.storage == Storage::Table) =>
            {
                Expr::call("sy_string_list_of", self.items_and_length(&operands[0]))
            }
            Op::Copy => Expr::call(
                list_helper("sy_copy_", expr.ty, ""),
                self.items_and_length(&operands[0]),
            ),
            Op::Sequence(_) | Op::Invalid => {
                unreachable!("the checker and the ordering pass leave none of these")
            }
        }
    }

    pub(super) fn values(&mut self, expressions: &[ir::Expr]) -> Vec<Expr> {
        expressions.iter().map(|expr| self.value(expr)).collect()
    }

    /// Like `value`, where a small literal would make C compute or pass a mere `int`.
    pub(super) fn wide(&mut self, expr: &ir::Expr) -> Expr {
        match (&expr.op, expr.ty) {
            (&Op::Int(value), Type::LONG) => integer(value, expr.ty, "LL"),
            (Op::Guard(_), _) if expr.check != Check::Needed && expr.operands[0].is_literal() => {
                self.wide(&expr.operands[0])
            }
            _ => self.value(expr),
        }
    }

    fn unary(&mut self, op: UnaryOp, expr: &ir::Expr) -> Expr {
        let operand = self.wide(&expr.operands[0]);
        match op {
            UnaryOp::Not => operand.prefixed(Prefix::Not),
            UnaryOp::Complement => operand.prefixed(Prefix::Complement),
            UnaryOp::Likely => Expr::call("sy_likely", [operand]),
            UnaryOp::Negate if self.needs_helper(expr) => {
                self.overflow_helper("subtract", vec![Expr::number(0), operand], expr)
            }
            UnaryOp::Negate => {
                self.note_arithmetic(expr);
                operand.prefixed(Prefix::Negate)
            }
        }
    }

    fn needs_helper(&self, expr: &ir::Expr) -> bool {
        expr.ty.is_integer() && expr.check == Check::Needed
    }

    pub(super) fn note_arithmetic(&mut self, expr: &ir::Expr) {
        let is_product = |operand: &ir::Expr| {
            let signless = if operand.op == Op::Unary(UnaryOp::Negate) {
                &operand.operands[0]
            } else {
                operand
            };
            signless.op == Op::Binary(BinaryOp::Multiply)
        };

        self.needs.separate_rounding |= is_float_sum(expr) && expr.operands.iter().any(is_product);
        let may_wrap = expr.ty.is_integer()
            && expr.check == Check::Waived
            && self.options.checks != Checks::All;
        self.needs.wrapping |= may_wrap;
        self.needs.large_constants |=
            may_wrap && self.combined_constants(expr) > expr.ty.limits().1 as f64;
    }

    /// The most that the constants in a sum or product could come to, were its variables to cancel.
    fn combined_constants(&self, expr: &ir::Expr) -> f64 {
        let combined = |side: usize| self.combined_constants(&expr.operands[side]);
        match expr.op {
            Op::Binary(BinaryOp::Add | BinaryOp::Subtract) => combined(0) + combined(1),
            Op::Binary(BinaryOp::Multiply) => combined(0).max(1.0) * combined(1).max(1.0),
            Op::Unary(_) => combined(0),
            _ => self.program.constant(expr).map_or(0.0, |value| value.as_float().abs()),
        }
    }

    fn overflow_helper(&self, operation: &str, arguments: Vec<Expr>, expr: &ir::Expr) -> Expr {
        if self.program.overflow == Overflow::Defined {
            let wrapped = Expr::call(format!("sy_wrapping_{operation}"), arguments);
            return if expr.ty == Type::INT { wrapped.cast("int") } else { wrapped };
        }
        self.checked(format!("sy_checked_{operation}"), arguments, expr.span)
    }

    /// The C operator that does exactly what this node does, if there is one.
    pub(super) fn c_operator(&self, expr: &ir::Expr) -> Option<Operator> {
        let Op::Binary(op) = expr.op else { return None };
        let operator = match op {
            BinaryOp::BitAnd => return Some(Operator::BitAnd),
            BinaryOp::BitOr => return Some(Operator::BitOr),
            BinaryOp::BitXor => return Some(Operator::BitXor),
            BinaryOp::ShiftRight => return Some(Operator::ShiftRight),
            BinaryOp::Add => Operator::Add,
            BinaryOp::Subtract => Operator::Subtract,
            BinaryOp::Multiply => Operator::Multiply,
            // Microsoft's compiler refuses a division by a constant zero, even of floats.
            BinaryOp::Divide
                if self.program.constant(&expr.operands[1]) == Some(Constant::Float(0.0))
                    && self.target.has_exact_arithmetic =>
            {
                return None;
            }
            BinaryOp::Divide => Operator::Divide,
            BinaryOp::Remainder if expr.ty.is_integer() => Operator::Remainder,
            _ => return None,
        };
        (!self.needs_helper(expr)).then_some(operator)
    }

    fn arithmetic(&mut self, op: BinaryOp, expr: &ir::Expr) -> Expr {
        let (left, right) = (&expr.operands[0], &expr.operands[1]);
        if let Some(operator) = self.c_operator(expr) {
            self.note_arithmetic(expr);
            let is_zero = |operand| constant::literal_value(operand) == Some(Constant::Float(0.0));
            if is_float_sum(expr) && (is_zero(left) || is_zero(right)) {
                return self.beside_zero(left).binary(operator, self.beside_zero(right));
            }
            if expr.ty == Type::FLOAT {
                let [left, right] = self.mixed_operands(left, right);
                return left.binary(operator, right);
            }
            let is_narrow = right.is_literal() || op == BinaryOp::ShiftRight;
            return if is_narrow { self.wide(left) } else { self.value(left) }
                .binary(operator, self.value(right));
        }
        if !self.target.has_exact_arithmetic
            && op == BinaryOp::Power
            && expr.ty.is_integer()
            && right.op == Op::Int(2)
            && left.whole_var().is_some()
        {
            return self.value(left).binary(Operator::Multiply, self.value(left));
        }
        let arguments = self.values(&expr.operands);
        let catches_overflow =
            self.options.checks == Checks::All && self.program.overflow == Overflow::Tolerated;
        let helper = match (op, expr.ty) {
            (BinaryOp::Power, Type::FLOAT) => return Expr::call("pow", arguments),
            (BinaryOp::Divide, Type::FLOAT) => {
                self.note(Reason::FloatByZero, expr.span);
                return Expr::call("sy_float_divide", arguments);
            }
            (BinaryOp::Remainder, Type::FLOAT) => {
                self.note(Reason::FloatRemainder, expr.span);
                return Expr::call("fmod", arguments);
            }
            (BinaryOp::Advance, _) => return Expr::call("sy_advance", arguments),
            (BinaryOp::ShiftLeft, Type::INT) => return self.shift_int_left(left, right),
            (BinaryOp::ShiftLeft, _) => {
                self.note(Reason::Shift, expr.span);
                return Expr::call("sy_shift_left", arguments);
            }
            (BinaryOp::Add, _) => return self.overflow_helper("add", arguments, expr),
            (BinaryOp::Subtract, _) => return self.overflow_helper("subtract", arguments, expr),
            (BinaryOp::Multiply, _) => return self.overflow_helper("multiply", arguments, expr),
            (BinaryOp::Divide, _) if catches_overflow => "sy_checked_divide",
            (BinaryOp::Divide, Type::INT) => "sy_divide",
            (BinaryOp::Divide, _) => "sy_long_divide",
            (BinaryOp::Remainder, Type::INT) => "sy_remainder",
            (BinaryOp::Remainder, _) => "sy_long_remainder",
            _ if catches_overflow => "sy_checked_power",
            (_, Type::INT) => "sy_power",
            _ => "sy_long_power",
        };
        self.checked(helper, arguments, expr.span)
    }

    /// Like `value`, where C turns an integer into a float by itself.
    pub(super) fn implicit(&mut self, expr: &ir::Expr) -> Expr {
        if is_widened(expr) { self.value(&expr.operands[0]) } else { self.value(expr) }
    }

    /// Two floats, of which C needs only one to be written as such.
    pub(super) fn mixed_operands(&mut self, left: &ir::Expr, right: &ir::Expr) -> [Expr; 2] {
        let first = if is_widened(right) { self.value(left) } else { self.implicit(left) };
        [first, self.implicit(right)]
    }

    /// C leaves undefined a shift of a negative number, or into the sign.
    fn shift_int_left(&mut self, value: &ir::Expr, count: &ir::Expr) -> Expr {
        let is_negative = self.program.constant(value).is_some_and(|value| value.as_float() < 0.0);
        if !self.target.has_exact_arithmetic && !is_negative {
            return self.value(value).binary(Operator::ShiftLeft, self.value(count));
        }
        self.value(value)
            .cast("unsigned")
            .binary(Operator::ShiftLeft, self.value(count))
            .cast("int")
    }

    fn beside_zero(&mut self, operand: &ir::Expr) -> Expr {
        match operand.op {
            Op::Convert if !operand.operands[0].is_literal() => {
                Expr::call("sy_to_float", [self.unsigned(&operand.operands[0])])
            }
            Op::Unary(UnaryOp::Negate) => {
                self.beside_zero(&operand.operands[0]).prefixed(Prefix::Negate)
            }
            _ => self.value(operand),
        }
    }

    fn convert(&mut self, operand: &ir::Expr, wanted: Type) -> Expr {
        if let (&Op::Int(value), Type::FLOAT) = (&operand.op, wanted) {
            return float(value as f64);
        }
        match (operand.ty, wanted) {
            (Type::TEXT, _) => {
                self.value(operand).index(Expr::number(0)).binary(Operator::NotEqual, character(0))
            }
            (_, Type::BOOL) => {
                let zero = Constant::Int(0).to_expr(operand.ty, operand.span);
                self.comparison_of(BinaryOp::NotEqual, operand, &zero)
            }
            _ => self
                .unsigned(operand)
                .cast(wanted.scalar().map_or("void", |scalar| type_names(scalar, self.target).0)),
        }
    }

    fn guard(&mut self, guard: Guard, expr: &ir::Expr) -> Expr {
        let helper = match guard {
            Guard::Index { array, dimension, base } => {
                return self.index(expr, array, dimension, base);
            }
            Guard::WholeSize
                if expr.check != Check::Needed && expr.operands[0].ty == Type::FLOAT =>
            {
                return self.value(&expr.operands[0]).cast("int");
            }
            _ if expr.check != Check::Needed => return self.value(&expr.operands[0]),
            Guard::WholeSize => "sy_size",
            Guard::Step if expr.ty == Type::FLOAT => "sy_float_step",
            Guard::Step => "sy_step",
            Guard::Divisor => "sy_divisor",
            Guard::ShiftCount => "sy_shift_count",
            Guard::Decimals => "sy_decimals",
        };
        self.note(Reason::ValueChecked, expr.span);
        let value = self.value(&expr.operands[0]);
        self.checked(helper, [value], expr.span)
    }

    pub(super) fn arguments(&mut self, callee: FunctionId, operands: &[ir::Expr]) -> Vec<Expr> {
        let mut arguments = Vec::with_capacity(operands.len());
        for (&parameter, operand) in self.program[callee].parameters.iter().zip(operands) {
            match (self.program[parameter].layout.extents.first(), operand.whole_var()) {
                (Some(_), Some(matrix)) if self.program[parameter].layout.extents.len() > 1 => {
                    arguments.extend(self.matrix_argument(parameter, matrix))
                }
                (None, _) => {
                    arguments.push(self.implicit(operand));
                    if matches!(arguments.last(), Some(Expr::Prefix(Prefix::Address, _))) {
                        self.notes.add(
                            Reason::Address,
                            operand.span,
                            &[self.program.function_name(callee)],
                        );
                    }
                }
                (Some(Extent::Unused), _) => {
                    arguments.extend(operand.var().map(|array| self.items(array)))
                }
                _ => arguments.extend(self.items_and_length(operand)),
            }
        }
        arguments.extend(self.struct_argument(callee));
        arguments
    }

    fn builtin(&mut self, builtin: Builtin, expr: &ir::Expr) -> Expr {
        let arguments = match (builtin, &expr.operands[..]) {
            (Builtin::FillRow, [row, text]) => {
                self.items_and_length(row).into_iter().chain([self.value(text)]).collect()
            }
            (Builtin::Library(routine), _) => return self.library(routine, expr),
            (Builtin::Read(words) | Builtin::ReadWholeLine(words), _)
                if expr.ty == Type::BOOL && !self.target.reads_with_scanf =>
            {
                [true, false].map(|value| Expr::Text(words.of(value).into())).into()
            }
            (_, operands) => self.values(operands),
        };
        let short_name = expr.ty.scalar().map_or("", |scalar| type_names(scalar, self.target).1);
        match builtin {
            _ if builtin.is_read() && self.target.reads_with_scanf => {
                self.note(Reason::ReadBool, expr.span)
            }
            Builtin::Read(_) | Builtin::ReadWholeLine(_) | Builtin::ReadLine => {
                self.note(Reason::ReadChecked, expr.span)
            }
            Builtin::Split | Builtin::Pad | Builtin::PrintWrapped | Builtin::FillRow => {
                self.note(Reason::Helper, expr.span)
            }
            _ => {}
        }
        let helper = match builtin {
            Builtin::Truncate if !self.target.checks_faults => {
                return self.value(&expr.operands[0]).cast("long long");
            }
            Builtin::Parse if !self.target.checks_faults && expr.ty == Type::LONG => "atoll".into(),
            Builtin::Split => return Expr::call("sy_split", arguments),
            Builtin::Pad => return Expr::call("sy_pad", arguments),
            Builtin::ListText => {
                return Expr::call(list_helper("sy_", expr.operands[0].ty, "_text"), arguments);
            }
            Builtin::Read(_) if expr.ty == Type::TEXT => "sy_read_word".into(),
            Builtin::Read(_) => format!("sy_read_{short_name}"),
            Builtin::ReadWholeLine(_) => format!("sy_line_{short_name}"),
            Builtin::Library(routine) => super::library::helper_name(routine),
            Builtin::Parse => format!("sy_parse_{short_name}"),
            Builtin::ReadLine => "sy_read_line".into(),
            Builtin::Truncate => "sy_truncate".into(),
            Builtin::PrintWrapped if self.purpose == Purpose::Building => {
                "sy_print_wrapped_and_check".into()
            }
            Builtin::PrintWrapped => "sy_print_wrapped".into(),
            Builtin::FillRow => "sy_fill".into(),
        };
        self.checked(helper, arguments, expr.span)
    }
}

fn is_widened(expr: &ir::Expr) -> bool {
    let is_variable_int = |operand: &ir::Expr| operand.ty == Type::INT && !operand.is_literal();
    expr.op == Op::Convert && expr.ty == Type::FLOAT && is_variable_int(&expr.operands[0])
}

fn is_float_sum(expr: &ir::Expr) -> bool {
    expr.ty == Type::FLOAT && matches!(expr.op, Op::Binary(BinaryOp::Add | BinaryOp::Subtract))
}

/// The name of a list's type or helper, such as `sy_new_long_list`.
pub fn list_helper(before: &str, list: Type, after: &str) -> String {
    format!(
        "{before}{}_list{after}",
        list.scalar().map_or("", |scalar| type_names(scalar, Target::EXACT).1)
    )
}

/// C reads `-2147483648` as a minus before a number that is too large, so it has a name.
fn integer(value: i64, ty: Type, suffix: &str) -> Expr {
    match ty {
        Type::INT if value == ty.limits().0 => Expr::word("INT_MIN"),
        _ if value == i64::MIN => Expr::word("LLONG_MIN"),
        _ => Expr::signed(value.to_string() + suffix),
    }
}

fn float(value: f64) -> Expr {
    match value {
        f64::INFINITY => Expr::word("HUGE_VAL"),
        f64::NEG_INFINITY => Expr::word("HUGE_VAL").prefixed(Prefix::Negate),
        _ => Expr::signed(format!("{value:?}")),
    }
}

/// Windows has no wide literal for a letter past 16 bits.
fn wide_character(code: u32) -> Expr {
    match char::from_u32(code).filter(|letter| letter.is_alphabetic() && code <= 0xFFFF) {
        Some(letter) => Expr::Literal(format!("L'{letter}'")),
        None => Expr::Literal(format!("{code:#06X}")),
    }
}

pub fn character(code: u32) -> Expr {
    Expr::Literal(match code {
        0 => "'\\0'".to_owned(),
        0x27 => "'\\''".to_owned(),
        0x22 => "'\"'".to_owned(),
        128.. => code.to_string(),
        _ => format!("'{}'", crate::c::print::escaped(&char::from(code as u8).to_string())),
    })
}
