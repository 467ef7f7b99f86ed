//! Expressions, with the parentheses that C needs and those that `-Wall` asks for.

use super::{Printer, escaped};
use crate::c::tree::{Expr, Operator, Prefix};

/// A longer string is written in adjacent pieces, so that its line can be broken.
const LONGEST_PIECE: usize = 72;
/// A literal up to this length still fits on a line, so it is not cut.
const LONGEST_WHOLE: usize = 84;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[rustfmt::skip]
enum Level { Assignment, Conditional, Or, And, BitOr, BitXor, BitAnd, Equality, Ordering, Shift, Sum, Product, Prefix, Postfix }

impl Operator {
    fn spelling(self) -> (&'static str, Level) {
        match self {
            Operator::Multiply => ("*", Level::Product),
            Operator::Divide => ("/", Level::Product),
            Operator::Remainder => ("%", Level::Product),
            Operator::Add => ("+", Level::Sum),
            Operator::Subtract => ("-", Level::Sum),
            Operator::ShiftLeft => ("<<", Level::Shift),
            Operator::ShiftRight => (">>", Level::Shift),
            Operator::Less => ("<", Level::Ordering),
            Operator::LessEqual => ("<=", Level::Ordering),
            Operator::Greater => (">", Level::Ordering),
            Operator::GreaterEqual => (">=", Level::Ordering),
            Operator::Equal => ("==", Level::Equality),
            Operator::NotEqual => ("!=", Level::Equality),
            Operator::BitAnd => ("&", Level::BitAnd),
            Operator::BitXor => ("^", Level::BitXor),
            Operator::BitOr => ("|", Level::BitOr),
            Operator::And => ("&&", Level::And),
            Operator::Or => ("||", Level::Or),
        }
    }
}

fn level(expr: &Expr) -> Level {
    match expr {
        Expr::Assign(..) => Level::Assignment,
        Expr::Conditional(_) => Level::Conditional,
        Expr::Binary(operator, _) => operator.spelling().1,
        Expr::Prefix(..) | Expr::Cast(..) | Expr::PointerCast(..) => Level::Prefix,
        _ => Level::Postfix,
    }
}

/// Mixes that are legal without parentheses, but that compilers warn of.
fn looks_ambiguous(outer: Level, operand: &Expr) -> bool {
    let inner = level(operand);
    match outer {
        Level::Or => inner == Level::And,
        Level::BitOr | Level::BitXor | Level::BitAnd => inner != outer && inner < Level::Product,
        Level::Equality | Level::Ordering => {
            inner <= Level::Ordering || matches!(operand, Expr::Prefix(Prefix::Not, _))
        }
        Level::Shift => inner == Level::Sum,
        _ => false,
    }
}

impl Printer<'_> {
    pub(super) fn expression(&mut self, expr: &Expr) {
        match expr {
            Expr::Literal(text) => self.write(text),
            Expr::Text(text) => self.string(text),
            Expr::Word(word) => self.word(word),
            Expr::Name(id) => self.write(self.names.of(*id)),
            Expr::Call(function, arguments) => {
                self.expression(function);
                self.bracketed("(", ")", |printer| printer.list(arguments, Self::expression));
            }
            Expr::Prefix(prefix, operand) => self.prefixed(*prefix, operand),
            Expr::Step(target, operator) => {
                self.operand(target, level(target) < Level::Postfix);
                self.write(if *operator == Operator::Add { "++" } else { "--" });
            }
            Expr::Binary(operator, operands) => {
                let ((symbol, own), [left, right]) = (operator.spelling(), &**operands);
                if level(left) == own && !looks_ambiguous(own, left) {
                    self.expression(left);
                } else {
                    self.operand(left, level(left) < own || looks_ambiguous(own, left));
                }
                self.infix(symbol);
                self.operand(right, level(right) <= own || looks_ambiguous(own, right));
            }
            Expr::Assign(operator, operands) => {
                self.operand(&operands[0], false);
                self.write(" ");
                self.write(operator.map_or("", |operator| operator.spelling().0));
                self.write("= ");
                self.expression(&operands[1]);
            }
            Expr::Conditional(operands) => {
                self.operand(&operands[0], level(&operands[0]) <= Level::Conditional);
                self.infix("?");
                self.operand(&operands[1], level(&operands[1]) <= Level::Conditional);
                self.infix(":");
                self.operand(&operands[2], false);
            }
            Expr::Index(operands) => {
                self.operand(&operands[0], level(&operands[0]) < Level::Postfix);
                self.bracketed("[", "]", |printer| printer.expression(&operands[1]));
            }
            Expr::Member(owner, field) => {
                let (owner, selector) = match &**owner {
                    Expr::Prefix(Prefix::Dereference, pointer) => (&**pointer, "->"),
                    owner => (owner, "."),
                };
                self.operand(owner, level(owner) < Level::Postfix);
                self.write(selector);
                self.write(field);
            }
            Expr::Cast(ty, operand) => {
                self.bracketed("(", ")", |printer| printer.word(&(*ty).into()));
                self.operand(operand, level(operand) < Level::Prefix);
            }
            Expr::PointerCast(target, call) => {
                self.bracketed("(", ")", |printer| printer.pointer(target, ""));
                self.operand(call, false);
            }
            Expr::Braces(elements) => {
                self.bracketed("{", "}", |printer| printer.list(elements, Self::expression));
            }
        }
    }

    fn prefixed(&mut self, prefix: Prefix, operand: &Expr) {
        self.write(match prefix {
            Prefix::Negate => "-",
            Prefix::Not => "!",
            Prefix::Complement => "~",
            Prefix::Dereference => "*",
            Prefix::Address => "&",
            Prefix::SizeOf => "sizeof ",
        });
        let would_be_decrement =
            prefix == Prefix::Negate && matches!(operand, Expr::Prefix(Prefix::Negate, _));
        self.operand(operand, level(operand) < Level::Prefix || would_be_decrement);
    }

    fn operand(&mut self, operand: &Expr, needs_parentheses: bool) {
        if needs_parentheses {
            self.bracketed("(", ")", |printer| printer.expression(operand));
        } else {
            self.nested(|printer| printer.expression(operand));
        }
    }

    fn bracketed(&mut self, open: &str, close: &str, inside: impl FnOnce(&mut Self)) {
        self.write(open);
        self.nested(inside);
        self.write(close);
    }

    /// A broken line goes on with its operator.
    fn infix(&mut self, symbol: &str) {
        self.gap();
        self.write(symbol);
        self.write(" ");
    }

    fn string(&mut self, mut text: &str) {
        self.printed.longest_string = self.printed.longest_string.max(text.len());
        loop {
            let limit = text
                .char_indices()
                .nth(LONGEST_PIECE)
                .filter(|_| text.chars().nth(LONGEST_WHOLE).is_some());
            let end = limit.map_or(text.len(), |(limit, _)| {
                let window = &text[..limit];
                window
                    .rfind('\n')
                    .or_else(|| window.rfind(' '))
                    .filter(|&at| at > LONGEST_PIECE / 3)
                    .map_or(limit, |at| at + 1)
            });
            self.bracketed("\"", "\"", |printer| printer.write(&escaped(&text[..end])));
            text = &text[end..];
            if text.is_empty() {
                return;
            }
            self.gap();
        }
    }
}
