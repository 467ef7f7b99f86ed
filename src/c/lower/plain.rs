//! What the plain C does with the standard library, where the exact C has helpers: `scanf`, and
//! strings that are arrays of 256 characters.

use super::Lowerer;
use super::expression::list_helper;
use crate::c::tree::{Expr, Id, Kind, Operator, Prefix, Stmt};
use crate::ir::{self, Builtin, Format, Op, STRING_BYTES, Style, Type};
use crate::passes::Reason;

/// Adds a `scanf` to the one before it, if that came from the same statement.
pub fn join_scanf(previous: &mut Stmt, next: &Kind) -> bool {
    let (Kind::Expr(Expr::Call(first, arguments)), Kind::Expr(Expr::Call(second, more))) =
        (&mut previous.kind, next)
    else {
        return false;
    };
    let is_scanf = |function: &Expr| matches!(function, Expr::Word(word) if word == "scanf");
    match (&mut arguments[..], &more[..]) {
        ([Expr::Text(format), ..], [Expr::Text(directive), target])
            if is_scanf(first) && is_scanf(second) && !directive.starts_with("%c") =>
        {
            format.extend([" ", directive.trim_start()]);
            arguments.push(target.clone());
            true
        }
        _ => false,
    }
}

impl Lowerer<'_> {
    /// For anything but a boolean, which `scanf` cannot read.
    pub(super) fn scanf(&mut self, address: Expr, read: &ir::Expr) -> Vec<Expr> {
        let is_by_line = matches!(read.op, Op::Builtin(Builtin::ReadWholeLine(_)));
        let (directive, reason) = match read.ty {
            Type::INT => ("%d", Reason::Scanf),
            Type::LONG => ("%lld", Reason::Scanf),
            Type::FLOAT => ("%lf", Reason::ScanfFloat),
            Type::CHAR if is_by_line => ("%c%*[^\n]", Reason::ScanfFirstLetter),
            Type::CHAR => (" %c", Reason::ScanfChar),
            _ => ("%255s", Reason::ScanfWord),
        };
        self.note(reason, read.span);
        let call = |format: String| Expr::call("scanf", [Expr::Text(format), address]);
        match read.ty {
            _ if !is_by_line || !self.outline.reads_raw_lines => vec![call(directive.into())],
            Type::CHAR => vec![call(directive.into()), Expr::call("getchar", [])],
            _ => {
                self.note(Reason::ScanfLine, read.span);
                vec![call(format!("{directive}%*c"))]
            }
        }
    }

    /// A literal as an array's initialiser.
    pub(super) fn literal_text(&mut self, value: &ir::Expr) -> Option<Expr> {
        let borrowed = if value.op == Op::Copy { &value.operands[0] } else { value };
        matches!(borrowed.op, Op::Text(_)).then(|| self.value(borrowed))
    }

    /// The calls that put `value` in the array `to`. Only a mere copy may overlap it.
    pub(super) fn store_text(
        &mut self,
        to: Expr,
        value: &ir::Expr,
        may_overlap: bool,
    ) -> Vec<Expr> {
        let with_result = |lowerer: &mut Self, helper: String, to: Expr| {
            let arguments = lowerer.values(&value.operands).into_iter().chain([to]);
            Expr::call(helper, arguments.collect::<Vec<_>>())
        };
        vec![match value.op {
            Op::Copy => return self.store_text(to, &value.operands[0], may_overlap),
            Op::Join => {
                self.note(Reason::SnprintfJoin, value.span);
                self.needs.cut_text |= self.may_not_fit(&value.operands);
                match self.printf_arguments(&value.operands) {
                    Some(text) => Expr::call(
                        "snprintf",
                        [vec![to, Expr::number(STRING_BYTES)], text].concat(),
                    ),
                    None => Expr::call("strcpy", [to, Expr::Text(String::new())]),
                }
            }
            Op::Call(callee) if value.is_owned() => {
                self.note(Reason::ResultArgument, value.span);
                let mut arguments = self.arguments(callee, &value.operands);
                arguments.push(to);
                Expr::Call(Box::new(Expr::Name(Id::Function(callee))), arguments)
            }
            Op::Builtin(Builtin::Read(_)) => return self.scanf(to, value),
            Op::Builtin(Builtin::ReadLine) => {
                self.note(Reason::Fgets, value.span);
                let read = Expr::call(
                    "fgets",
                    [to.clone(), Expr::number(STRING_BYTES), Expr::word("stdin")],
                );
                let end = Expr::call("strcspn", [to.clone(), Expr::Text("\r\n".into())]);
                return vec![read, to.index(end).assign(None, super::expression::character(0))];
            }
            Op::Builtin(Builtin::Library(routine)) => {
                self.note(Reason::Helper, value.span);
                with_result(self, super::library::helper_name(routine), to)
            }
            Op::Builtin(Builtin::Pad) => with_result(self, "sy_pad".into(), to),
            Op::Builtin(_) => {
                with_result(self, list_helper("sy_", value.operands[0].ty, "_text"), to)
            }
            _ if may_overlap => {
                self.note(Reason::Memmove, value.span);
                let size = Expr::call("strlen", [self.value(value)])
                    .binary(Operator::Add, Expr::number(1));
                Expr::call(
                    "memmove",
                    [
                        to,
                        self.value(value),
                        if value.var().is_some() { Expr::number(STRING_BYTES) } else { size },
                    ],
                )
            }
            _ => {
                self.note(Reason::Strcpy, value.span);
                Expr::call("strcpy", [to, self.value(value)])
            }
        }]
    }

    fn may_not_fit(&self, parts: &[ir::Expr]) -> bool {
        const LONGEST_NUMBER: usize = 32;
        let longest = |part: &ir::Expr| match part.op {
            Op::Text(text) => self.program.symbols[text].len(),
            Op::Show(Format { style: Style::Plain | Style::Boolean(_), width: 0, .. }) => {
                LONGEST_NUMBER
            }
            _ => STRING_BYTES as usize,
        };
        parts.iter().map(longest).sum::<usize>() >= STRING_BYTES as usize
    }

    /// `strcat` has no bound.
    pub(super) fn append_text(&mut self, to: Expr, parts: &[ir::Expr]) -> Option<Expr> {
        self.note(Reason::Snprintf, parts.first()?.span);
        let length = Expr::call("strlen", [to.clone()]);
        let room = Expr::number(STRING_BYTES).binary(Operator::Subtract, length.clone());
        let text = self.printf_arguments(parts)?;
        Some(Expr::call("snprintf", [vec![to.binary(Operator::Add, length), room], text].concat()))
    }

    /// An array whose length is not a constant can have no initialiser.
    pub(super) fn clear(&mut self, array: ir::VarId) -> Expr {
        let size = Expr::var(array).prefixed(Prefix::SizeOf);
        Expr::call("memset", [Expr::var(array), Expr::number(0), size])
    }
}
