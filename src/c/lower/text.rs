//! Values as text: `printf` for output, and its small cousin `sy_format` for new strings.

use super::Lowerer;
use crate::c::tree::Expr;
use crate::ir::{self, Format, Op, Padding, Style, Type};
use crate::options::Purpose;
use crate::passes::Reason;

impl Lowerer<'_> {
    /// A value as a borrowed string.
    pub(super) fn shown(&mut self, style: Style, operands: &[ir::Expr]) -> Expr {
        let helper = match (style, operands[0].ty) {
            (Style::Boolean(words), _) => {
                self.note(Reason::BoolText, operands[0].span);
                let [yes, no] = [true, false].map(|value| Expr::Text(words.of(value).into()));
                return Expr::choose(self.value(&operands[0]), yes, no);
            }
            (Style::Scientific, _) => "sy_scientific_text",
            (Style::Shortest, _) => "sy_number_text",
            (Style::Decimals, _) => "sy_real_text",
            (Style::Pointed, _) => "sy_real_as_text",
            (Style::CodePoint, _) => "sy_letter_text",
            (Style::Compact, _) => "sy_compact_text",
            (_, Type::CHAR) => "sy_char_as_string",
            (_, Type::TEXT) => return self.value(&operands[0]),
            _ => "sy_integer_text",
        };
        self.note(
            match (style, operands[0].ty) {
                (Style::CodePoint, _) => Reason::WideChar,
                (_, Type::CHAR) => Reason::EmptyChar,
                _ => Reason::NumberText,
            },
            operands[0].span,
        );
        Expr::call(helper, self.values(operands))
    }

    pub(super) fn join(&mut self, parts: &[ir::Expr]) -> Expr {
        if let Some(first) = parts.first() {
            self.note(Reason::Joined, first.span);
        }
        Expr::call("sy_format", self.format_and_values(parts))
    }

    pub(super) fn append(&mut self, target: &ir::Expr, parts: &[ir::Expr]) -> Expr {
        let target = self.address(target);
        match parts {
            [ir::Expr { op: Op::Show(_), operands, .. }]
                if operands[0].ty == Type::CHAR && !self.target.has_wide_char =>
            {
                Expr::call("sy_append_char", [target, self.value(&operands[0])])
            }
            [only] if self.is_stored_string(only) && self.purpose == Purpose::Building => {
                Expr::call("sy_append_string", [target, self.address(only)])
            }
            [only] => Expr::call("sy_append", [target, self.value(only)]),
            _ => Expr::call(
                "sy_append_format",
                [vec![target], self.format_and_values(parts)].concat(),
            ),
        }
    }

    /// `None` when there is nothing to print.
    pub(super) fn output(&mut self, parts: &[ir::Expr]) -> Option<Expr> {
        let printf = if self.purpose == Purpose::Building { "sy_print" } else { "printf" };
        Some(Expr::call(printf, self.printf_arguments(parts)?))
    }

    /// `None` when they would make no text.
    pub(super) fn printf_arguments(&mut self, parts: &[ir::Expr]) -> Option<Vec<Expr>> {
        let arguments = self.format_and_values(parts);
        Some(arguments)
            .filter(|arguments| !matches!(&arguments[0], Expr::Text(format) if format.is_empty()))
    }

    fn format_and_values(&mut self, parts: &[ir::Expr]) -> Vec<Expr> {
        let (mut text, mut arguments) = (String::new(), vec![Expr::Text(String::new())]);
        for part in parts {
            match (&part.op, part.operands.first().map(|operand| &operand.op)) {
                (&Op::Text(literal), _) => {
                    text += &self.program.symbols[literal].replace('%', "%%")
                }
                (Op::Show(Format { width: 0, .. }), Some(&Op::Char(code @ ..128))) => match code {
                    0 => {}
                    0x25 => text += "%%",
                    _ => text.extend(char::from_u32(code)),
                },
                (&Op::Show(format), _) => {
                    let conversion = self.conversion(format, part, &mut arguments);
                    text += match format.padding {
                        Padding::SpacesAfter if format.width > 0 => "%-",
                        Padding::Zeros if format.width > 0 => "%0",
                        _ => "%",
                    };
                    if format.width > 0 {
                        text += &format.width.to_string();
                    }
                    text += &conversion;
                }
                _ => {
                    text += "%s";
                    arguments.push(self.value(part));
                }
            }
        }
        arguments[0] = Expr::Text(text);
        arguments
    }

    /// Adds a value's arguments, and returns its directive from the precision on.
    fn conversion(
        &mut self,
        Format { style, is_printable, .. }: Format,
        part: &ir::Expr,
        arguments: &mut Vec<Expr>,
    ) -> String {
        let value = &part.operands[0];
        let (conversion, argument) = match (style, value.ty) {
            (Style::Plain, Type::INT) => ("d".into(), self.value(value)),
            (Style::Plain, Type::LONG) => ("lld".into(), self.wide(value)),
            (Style::Plain, Type::CHAR) if is_printable => ("c".into(), self.value(value)),
            (Style::Plain, Type::CHAR)
                if self.target.has_string_buffers && value.var().is_some() =>
            {
                self.note(Reason::EmptyCharPlain, value.span);
                (".1s".into(), self.address(value))
            }
            (Style::Fixed(decimals), _) => {
                let conversion = if decimals == 6 { "f".into() } else { format!(".{decimals}f") };
                if is_printable || !self.target.has_exact_arithmetic {
                    (conversion, self.value(value))
                } else {
                    self.note(Reason::MinusNan, value.span);
                    (conversion, Expr::call("sy_no_minus_nan", [self.value(value)]))
                }
            }
            (Style::Letters, _) => {
                let [letters, length] = self.items_and_length(value);
                self.note(Reason::Letters, value.span);
                arguments.push(length);
                (".*s".into(), letters)
            }
            _ => ("s".into(), self.shown(style, &part.operands)),
        };
        arguments.push(argument);
        conversion
    }
}
