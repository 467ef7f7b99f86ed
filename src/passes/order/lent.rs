//! A number's text is lent from one buffer in the runtime, so that it takes no room in a frame and
//! needs no freeing. It must be used before the next is made: before any call that may make one,
//! and with no other beside it.

use super::Orderer;
use crate::ir::{Expr, Op, Stmt, Style};
use crate::passes::Reason;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Receiver {
    /// Takes one lent text at a time, and writes an integer's digits by itself.
    Format,
    Other,
}

/// Whether a format takes this part as a lent text.
pub fn is_lent_part(part: &Expr) -> bool {
    part.is_lent_text() && !matches!(part.op, Op::Show(format) if format.style == Style::Plain)
}

fn lent_texts(expr: &Expr, receiver: Receiver) -> usize {
    let inner = if expr.op == Op::Join { Receiver::Format } else { Receiver::Other };
    let below: usize = expr.operands.iter().map(|operand| lent_texts(operand, inner)).sum();
    below
        + usize::from(if receiver == Receiver::Format {
            is_lent_part(expr)
        } else {
            expr.is_lent_text()
        })
}

impl Orderer<'_> {
    /// `operands` are in order among themselves already, so any of them may go first.
    pub(super) fn keep_lent_texts<'e>(
        &mut self,
        operands: impl IntoIterator<Item = &'e mut Expr>,
        receiver: Receiver,
        out: &mut Vec<Stmt>,
    ) {
        let counted = |operand: &'e mut Expr| (lent_texts(operand, receiver), operand);
        let operands: Vec<_> = operands.into_iter().map(counted).collect();
        let total = operands.iter().map(|operand| operand.0).sum::<usize>();
        let is_part = |operand: &Expr| receiver == Receiver::Format && is_lent_part(operand);
        let mut is_taken = operands.iter().any(|operand| is_part(operand.1));
        for (own, operand) in operands {
            let is_part = is_part(operand);
            let has_nested = own > usize::from(is_part);
            if has_nested && is_taken {
                self.evaluate_first(
                    operand,
                    &|operand| lent_texts(operand, Receiver::Other) > 0,
                    !is_part,
                    out,
                );
                continue;
            }
            is_taken |= has_nested;
            if total > own {
                let analysis = self.analysis;
                let takes_buffers = |node: &Expr| match node.op {
                    Op::Call(callee) => analysis.lends_text(callee),
                    _ => node.overwrites_lent_text(),
                };
                self.evaluate_first(
                    operand,
                    &|operand| operand.any(&mut |node| takes_buffers(node)),
                    false,
                    out,
                );
            }
        }
    }

    /// Spills the subexpressions that `must_spill`: a number rather than its text, unless `takes_text`.
    fn evaluate_first(
        &mut self,
        expr: &mut Expr,
        must_spill: &impl Fn(&Expr) -> bool,
        takes_text: bool,
        out: &mut Vec<Stmt>,
    ) {
        if !must_spill(expr) {
            return;
        }
        let is_string_or_array = matches!(expr.op, Op::Load(_)) && !expr.ty.is_trivially_copyable();
        if is_string_or_array
            || matches!(expr.op, Op::Place(_))
            || (matches!(expr.op, Op::Show(_)) && !takes_text)
        {
            return expr
                .operands
                .iter_mut()
                .for_each(|operand| self.evaluate_first(operand, must_spill, takes_text, out));
        }
        self.notes.add(Reason::Ordered, expr.span, &[]);
        self.spill(expr, None, out);
    }
}
