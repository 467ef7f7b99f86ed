//! Joining, appending and printing, each of which becomes one C call or a few.

use super::Orderer;
use super::lent::Receiver;
use crate::effects::Effects;
use crate::ir::{BinaryOp, Expr, Op, Stmt, StmtKind, Style, Type};
use crate::passes::Reason;
use crate::source::Span;

/// C99 promises 127 arguments in a call, and a reader wants fewer.
const MOST_PARTS: usize = 32;
/// A few plain appends are clearer, and faster, than one with a format.
const MOST_SEPARATE_APPENDS: usize = 3;

fn in_chunks(parts: Vec<Expr>) -> impl Iterator<Item = Vec<Expr>> {
    let mut parts = parts.into_iter();
    std::iter::from_fn(move || {
        Some(parts.by_ref().take(MOST_PARTS).collect::<Vec<_>>()).filter(|chunk| !chunk.is_empty())
    })
}

fn is_array_part(part: &Expr) -> bool {
    matches!(part.op, Op::Show(format) if format.style != Style::Letters && part.operands[0].ty.has_elements())
}

impl Orderer<'_> {
    pub(super) fn join(&mut self, join: &mut Expr, out: &mut Vec<Stmt>) -> usize {
        if matches!(&join.operands[..], [only] if only.is_owned()) {
            *join = join.operands.remove(0);
            return self.flatten(join, out);
        }
        let height = self.operands(&mut join.operands, Effects::default(), Receiver::Format, out);
        if join.operands.len() <= MOST_PARTS {
            return height;
        }
        let (span, rest) = (join.span, join.operands.split_off(MOST_PARTS));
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
        if value.operands.len() > MOST_PARTS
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
        let is_one_call = parts.len() <= MOST_PARTS && !parts.iter().any(is_array_part);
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
        for part in parts {
            if is_array_part(&part) {
                out.extend(
                    in_chunks(std::mem::take(&mut plain))
                        .map(|chunk| StmtKind::Output(chunk).at(span)),
                );
                out.extend(self.output_array(part, span));
            } else {
                plain.push(part);
            }
        }
        out.extend(in_chunks(plain).map(|chunk| StmtKind::Output(chunk).at(span)));
    }

    fn output_array(&mut self, mut part: Expr, span: Span) -> Option<Stmt> {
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
        let [comma, nothing] = [", ", ""]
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
