//! The standard library: C's own function where it means the same, and otherwise a helper.

use super::Lowerer;
use crate::c::tree::{Expr, Operator};
use crate::ir::constant::Constant;
use crate::ir::{self, Builtin, ClockField, Fallibility, Routine};
use crate::passes::Reason;
use crate::source::Span;

pub fn helper_name(routine: Routine) -> String {
    format!("sy_{}", Builtin::Library(routine).info().name)
}

impl Lowerer<'_> {
    pub(super) fn library(&mut self, routine: Routine, expr: &ir::Expr) -> Expr {
        use Routine::*;
        let info = Builtin::Library(routine).info();
        match routine {
            Columns => return self.length(expr.operands[0].var().expect("a matrix"), 1),
            Clock(field) => return clock(field),
            Sine | Cosine | Tangent | Logarithm | Absolute => {
                self.note(Reason::MathLibrary, expr.span);
                return Expr::call(info.name, [self.value(&expr.operands[0])]);
            }
            _ => {}
        }
        if let Some(known) = ir::constant::literal_value(expr) {
            return self.value(&known.to_expr(expr.ty, expr.span));
        }
        if !self.target.checks_faults
            && let Some((reason, standard)) = self.in_standard_c(routine, &expr.operands)
        {
            reason.into_iter().for_each(|reason| self.note(reason, expr.span));
            return standard;
        }
        self.note(if routine == Saturate { Reason::Saturated } else { Reason::Helper }, expr.span);
        let arguments: Vec<Expr> = expr.operands.iter().map(|each| self.implicit(each)).collect();
        match info.fault {
            Fallibility::MayFault => self.checked(helper_name(routine), arguments, expr.span),
            Fallibility::Never => Expr::call(helper_name(routine), arguments),
        }
    }

    /// What a first course writes for it, if that takes no helper.
    fn in_standard_c(
        &mut self,
        routine: Routine,
        operands: &[ir::Expr],
    ) -> Option<(Option<Reason>, Expr)> {
        Some(match routine {
            Routine::Larger => {
                (Some(Reason::MathLibrary), Expr::call("fmax", self.values(operands)))
            }
            Routine::Smaller => {
                (Some(Reason::MathLibrary), Expr::call("fmin", self.values(operands)))
            }
            Routine::Saturate => (None, self.value(&operands[0]).cast("int")),
            Routine::LetterCount => {
                (Some(Reason::Bytes), Expr::call("strlen", self.values(operands)).cast("int"))
            }
            Routine::LetterAt if !operands[0].is_literal() => {
                (Some(Reason::Bytes), self.value(&operands[0]).index(self.value(&operands[1])))
            }
            Routine::Random => {
                let [low, high] = [0, 1].map(|at| ir::constant::literal_value(&operands[at]));
                let (Some(Constant::Int(low)), Some(Constant::Int(high))) = (low, high) else {
                    return None;
                };
                let count = i32::try_from(high - low + 1).ok().filter(|&count| count > 1)?;
                let drawn = Expr::call("rand", []).binary(Operator::Remainder, Expr::number(count));
                let shifted = match low {
                    0 => drawn,
                    1.. => drawn.binary(Operator::Add, Expr::number(low)),
                    _ => drawn.binary(Operator::Subtract, Expr::number(-low)),
                };
                (Some(Reason::Rand), shifted)
            }
            _ => return None,
        })
    }

    /// What the entry point does first, for the routines that the program uses.
    pub(super) fn library_set_up(&mut self, entry: Span) -> Vec<Expr> {
        let mut calls = Vec::new();
        if self.outline.routines.contains(&Routine::Random) {
            self.note(Reason::Seed, entry);
            calls.push(match (self.target.checks_faults, self.options.seed) {
                (true, Some(seed)) => Expr::call("sy_seed", [Expr::Literal(format!("{seed}u"))]),
                (true, None) => Expr::call("sy_seed_by_clock", []),
                (false, Some(seed)) => {
                    Expr::call("srand", [Expr::Literal(format!("{}u", seed as u32))])
                }
                (false, None) => {
                    Expr::call("srand", [Expr::call("time", [Expr::word("NULL")]).cast("unsigned")])
                }
            });
        }
        if self.outline.routines.contains(&Routine::Elapsed) {
            calls.push(Expr::call(helper_name(Routine::Elapsed), []));
        }
        calls
    }
}

fn clock(field: ClockField) -> Expr {
    let (member, first) = match field {
        ClockField::Year => ("tm_year", 1900),
        ClockField::Month => ("tm_mon", 1),
        ClockField::Day => ("tm_mday", 0),
        ClockField::Weekday => ("tm_wday", 1),
        ClockField::Hour => ("tm_hour", 0),
        ClockField::Minute => ("tm_min", 0),
        ClockField::Second => ("tm_sec", 0),
        ClockField::Millisecond => {
            let now = Expr::call("sy_milliseconds", []);
            return now.binary(Operator::Remainder, Expr::number(1000)).cast("int");
        }
    };
    let value = Expr::call("sy_now", []).member(member);
    if first == 0 { value } else { value.binary(Operator::Add, Expr::number(first)) }
}
