//! Joining, appending and printing, each of which becomes one C call or a few.

use super::Orderer;
use super::lent::{Receiver, is_lent_part};
use crate::effects::Effects;
use crate::ir::{BinaryOp, Builtin, Expr, Format, Op, Padding, Stmt, StmtKind, Style, Type, Words};
use crate::passes::Reason;
use crate::source::Span;

/// C99 promises 127 arguments in a call, and a reader wants fewer.
const MOST_PARTS: usize = 32;
/// A few plain appends are clearer, and faster, than one with a format.
const MOST_SEPARATE_APPENDS: usize = 3;

/// How many of `parts` one C call takes.
fn first_chunk(parts: &[Expr]) -> usize {
    let parts = &parts[..parts.len().min(MOST_PARTS)];
    let second_lent = (0..parts.len()).filter(|&at| is_lent_part(&parts[at])).nth(1);
    // The words before a number are its label, and go with it.
    second_lent.map_or(parts.len(), |at| at - usize::from(parts[at - 1].is_literal()))
}

fn in_chunks(parts: Vec<Expr>) -> impl Iterator<Item = Vec<Expr>> {
    let mut parts = parts.into_iter();
    std::iter::from_fn(move || {
        let count = first_chunk(parts.as_slice());
        (count > 0).then(|| parts.by_ref().take(count).collect())
    })
}

fn is_one_chunk(parts: &[Expr]) -> bool {
    first_chunk(parts) == parts.len()
}

fn is_array_part(part: &Expr) -> bool {
    matches!(part.op, Op::Show(format) if format.style != Style::Letters && part.operands[0].ty.has_elements())
}

/// A list that is only printed needs no string to hold all of its text.
fn show_list_by_element(part: &mut Expr) {
    if part.op == Op::Builtin(Builtin::ListText) {
        let style = match part.operands[0].ty.element() {
            Type::BOOL => Style::Boolean(Words::TrueFalse),
            Type::FLOAT => Style::Decimals,
            _ => Style::Plain,
        };
        let decimals = Expr::number(2, Type::LONG, part.span);
        part.operands.extend((style == Style::Decimals).then_some(decimals));
        part.op = Op::Show(style.into());
    }
}

/// `printf` pads an integer by itself, but puts zeros after a minus, where ours go before it.
/// That cannot show in a width of two.
fn pad_by_directive(part: &mut Expr) {
    let (Op::Builtin(Builtin::Pad), [text, width, filler]) = (&part.op, &mut part.operands[..])
    else {
        return;
    };
    let (padding, width) = match (&filler.op, &width.op) {
        (&Op::Char(0x20), &Op::Int(width)) => (Padding::SpacesBefore, width as u32),
        (&Op::Char(0x30), &Op::Int(width @ ..=2)) => (Padding::Zeros, width as u32),
        _ => return,
    };
    if let Op::Show(format) = text.op
        && format.style == Style::Plain
        && text.operands[0].ty.is_integer()
    {
        *part = Expr { op: Op::Show(Format { padding, width, ..format }), ..text.take() };
    }
}

impl Orderer<'_> {
    pub(super) fn join(&mut self, join: &mut Expr, out: &mut Vec<Stmt>) -> usize {
        if matches!(&join.operands[..], [only] if only.is_owned()) {
            *join = join.operands.remove(0);
            return self.flatten(join, out);
        }
        let height = self.operands(&mut join.operands, Effects::default(), Receiver::Format, out);
        if is_one_chunk(&join.operands) {
            return height;
        }
        let count = first_chunk(&join.operands);
        let (span, rest) = (join.span, join.operands.split_off(count));
        let text = self.spill(join, None, out);
        out.extend(in_chunks(rest).map(|parts| {
            StmtKind::Append { target: self.program.place(text, span), parts }.at(span)
        }));
        *join = self.program.release(text, span);
        0
    }

    pub(super) fn append(
        &mut self,
        target: Expr,
        mut value: Expr,
        span: Span,
        out: &mut Vec<Stmt>,
    ) {
        if !self.program.target.has_string_buffers {
            self.notes.add(Reason::Appended, span, &[]);
        }
        value.operands[0] = target;
        self.operands(&mut value.operands, Effects::default(), Receiver::Format, out);
        let target = value.operands.remove(0);
        // Growing the string would move the text that a later part is read from.
        let mut growth = Effects::default();
        if let Some(var) = target.var() {
            self.analysis.insert_with_aliases(self.program, var, &mut growth.writes);
        }
        let is_moved = |part: &Expr| self.effects(part).reads.meets(&growth.writes);
        if !is_one_chunk(&value.operands)
            || ((value.operands.len() > 1 || self.program.target.has_string_buffers)
                && value.operands.iter().any(is_moved))
        {
            self.borrow(&mut value, out);
        }
        let parts = value.into_parts();
        if parts.len() > MOST_SEPARATE_APPENDS
            || !target.operands.is_empty()
            || self.program.target.has_string_buffers
        {
            return out.push(StmtKind::Append { target, parts }.at(span));
        }
        out.extend(
            parts.into_iter().map(|part| {
                StmtKind::Append { target: target.clone(), parts: vec![part] }.at(span)
            }),
        );
    }

    pub(super) fn output(&mut self, mut parts: Vec<Expr>, span: Span, out: &mut Vec<Stmt>) {
        let separators: Vec<&str> = parts
            .iter()
            .map(|part| if part.op == Op::Builtin(Builtin::ListText) { " " } else { ", " })
            .collect();
        parts.iter_mut().for_each(show_list_by_element);
        parts.iter_mut().for_each(pad_by_directive);
        let is_one_call = is_one_chunk(&parts) && !parts.iter().any(is_array_part);
        if !is_one_call {
            // Nothing is printed until every part has been evaluated.
            self.operands(
                &mut parts,
                Effects { does_io: true, ..Effects::default() },
                Receiver::Format,
                out,
            );
        } else if !self.are_order_independent(&parts) {
            self.operands(&mut parts, Effects::default(), Receiver::Format, out);
        }
        if is_one_call {
            return out.push(StmtKind::Output(parts).at(span));
        }
        let mut plain = Vec::new();
        for (part, separator) in parts.into_iter().zip(separators) {
            if is_array_part(&part) {
                out.extend(
                    in_chunks(std::mem::take(&mut plain))
                        .map(|chunk| StmtKind::Output(chunk).at(span)),
                );
                out.extend(self.output_array(part, separator, span));
            } else {
                plain.push(part);
            }
        }
        out.extend(in_chunks(plain).map(|chunk| StmtKind::Output(chunk).at(span)));
    }

    fn output_array(&mut self, mut part: Expr, separator: &str, span: Span) -> Option<Stmt> {
        let element = &mut part.operands[0];
        let array = element.var()?;
        self.notes.add(Reason::WholeArray, span, &[]);
        let counter = self.program.add_temporary("i", Type::INT, span, Some(self.function));
        element.ty = element.ty.element();
        element.operands.push(self.program.load(counter, span));
        let is_later = Expr::binary(
            BinaryOp::Greater,
            self.program.load(counter, span),
            Expr::number(0, Type::INT, span),
            span,
        );

        let [comma, nothing] = [separator, ""]
            .map(|text| Expr::leaf(Op::Text(self.program.symbols.intern(text)), Type::TEXT, span));
        let separator =
            Expr::new(Op::Conditional, vec![is_later, comma, nothing], Type::TEXT, span);
        Some(Stmt::for_each_position(
            counter,
            array,
            vec![StmtKind::Output(vec![separator, part]).at(span)],
            span,
        ))
    }
}
