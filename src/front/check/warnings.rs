//! What constants and usage reveal: unused locals, and faults that are certain to happen.

use super::Checker;
use crate::diagnostics::{Advice, Diagnostic, Term, catalog};
use crate::front::token::{Kind, Token};
use crate::ir::constant::{self, Constant};
use crate::ir::{Expr, Guard, Id, Op, Role, Type, Var, VarId};
use crate::source::Span;
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Default)]
pub struct Usage {
    constants: FxHashMap<VarId, Constant>,
    /// The declared length of each array and dimension, where it is a constant.
    lengths: FxHashMap<(VarId, u16), i64>,
    /// Indexed by variable.
    is_unused: Vec<bool>,
    /// Lists that are assigned or shared whole, and so may have any length.
    resized: FxHashSet<VarId>,
    /// The declarations with a value that hide an outer variable.
    hiding: FxHashSet<Span>,
    bad_indices: Vec<(VarId, Diagnostic)>,
}

impl<'a> Checker<'a> {
    pub fn constant(&self, expr: &Expr) -> Option<Constant> {
        constant::value(expr, &|var| self.usage.constants.get(&var).copied())
    }

    fn is_zero(&self, expr: &Expr) -> bool {
        self.constant(expr).is_some_and(|value| value.as_float() == 0.0)
    }

    pub(in crate::front) fn record_declaration(
        &mut self,
        var: VarId,
        sizes: &[Expr],
        value: Option<&Expr>,
    ) {
        if self.program[var].role == Role::Constant
            && let Some(value) = value.and_then(|value| self.constant(value))
        {
            self.usage.constants.insert(var, value);
        }
        for (dimension, size) in sizes.iter().enumerate() {
            if let Some(length) = self.constant(size).and_then(Constant::whole) {
                self.usage.lengths.insert((var, dimension as u16), length);
            }
        }
        let Var { name, span, .. } = self.program[var];
        if value.is_some() && matches!(self.scopes.hidden(name), Some(Id::Var(_))) {
            self.usage.hiding.insert(span);
        }
        self.usage.is_unused.resize(var.index() + 1, false);
        self.usage.is_unused[var.index()] =
            self.owner().is_some() && !self.program.var_name(var).starts_with('_');
    }

    pub fn mark_used(&mut self, value: &Expr) {
        if let Some(is_unused) =
            value.var().and_then(|var| self.usage.is_unused.get_mut(var.index()))
        {
            *is_unused = false;
        }
    }

    pub(in crate::front) fn mark_changed(&mut self, place: &Expr) {
        if matches!(place.ty, Type::List(_)) {
            self.usage.resized.extend(place.var());
        }
    }

    /// For a constant index into an array of constant length: its value and the valid range.
    fn constant_index(&self, index: &Expr) -> Option<(VarId, Constant, std::ops::Range<i64>)> {
        let Op::Guard(Guard::Index { array, dimension, base }) = index.op else { return None };
        let (value, length) =
            (self.constant(&index.operands[0])?, *self.usage.lengths.get(&(array, dimension))?);
        Some((array, value, base as i64..length + base as i64))
    }

    /// Whether an index is a literal that is sure to be in range whenever it runs.
    pub(in crate::front) fn is_literal_in_range(&self, index: &Expr) -> bool {
        self.constant_index(index).is_some_and(|(array, value, range)| {
            let array = &self.program[array];
            let keeps_length = matches!(array.ty, Type::Array(..)) && !array.is_global();
            keeps_length
                && index.operands[0].is_literal()
                && value.whole().is_some_and(|value| range.contains(&value))
        })
    }

    pub(in crate::front) fn check_constant_index(&mut self, index: &Expr) {
        let Some((array, value, range)) = self.constant_index(index) else { return };
        if !value.whole().is_some_and(|value| range.contains(&value)) {
            let warning = catalog::IndexOutOfRange {
                index: value.as_float().to_string(),
                array: self.program.var_name(array),
                length: (range.end - range.start).to_string(),
                first: range.start.to_string(),
            }
            .at(index.operands[0].span);
            self.usage.bad_indices.push((array, warning.related(self.program[array].span)));
        }
    }

    pub(in crate::front) fn warn_of_zero_divisor(&mut self, operation: &Expr) {
        let (Op::Binary(op), [_, divisor]) = (&operation.op, &operation.operands[..]) else {
            return;
        };
        let is_guarded = divisor.op == Op::Guard(Guard::Divisor);
        if op.is_division()
            && (is_guarded || divisor.ty.is_integer())
            && self.is_zero(if is_guarded { &divisor.operands[0] } else { divisor })
        {
            self.report(catalog::ZeroDivisor.at(operation.span));
        }
    }

    pub fn warn_of_zero_step(&mut self, step: &Expr) {
        if self.is_zero(step) {
            self.report(catalog::ZeroStep.at(step.span));
        }
    }

    /// Two arrays whose lengths are both declared must agree, for one to be copied to the other.
    pub(in crate::front) fn require_same_length(&mut self, target: &Expr, value: &Expr) {
        let length = |array: &Expr| {
            let var = array.whole_var().filter(|_| matches!(array.ty, Type::Array(..)))?;
            Some((*self.usage.lengths.get(&(var, 0))?, self.program[var].span))
        };
        if let (Some((wanted, first)), Some((found, second))) = (length(target), length(value))
            && wanted != found
        {
            let mistake =
                catalog::LengthMismatch { found: found.to_string(), wanted: wanted.to_string() }
                    .at(value.span);
            self.report(mistake.related(first).related(second));
        }
    }

    pub(in crate::front) fn report_usage(&mut self) {
        for (array, warning) in std::mem::take(&mut self.usage.bad_indices) {
            if !self.usage.resized.contains(&array) {
                self.report(warning);
            }
        }
        // After an error, a variable's uses may be in the code that was skipped.
        if self.diagnostics.has_no_errors() && self.usage.is_unused.contains(&true) {
            let last_words = self.last_words_printed();
            for (var, _) in self
                .program
                .vars
                .iter()
                .zip(&self.usage.is_unused)
                .filter(|(_, is_unused)| **is_unused)
            {
                let warning =
                    catalog::Unused { name: &self.program.symbols[var.name] }.at(var.span);
                let warning = if self.usage.hiding.contains(&var.span) {
                    warning.advise(Advice::SecondVariable)
                } else if let Some(&text) = last_words.get(self.slice(var.span)) {
                    warning.advise(Advice::NameInsideQuotes).related_as(text, Term::OnlyAWord)
                } else {
                    warning
                };
                self.diagnostics.report(warning);
            }
        }
    }

    /// The word that ends each output, where a variable of that name gets a value: `sum`, for
    /// `sum = a + b; print("it is sum\n")`.
    fn last_words_printed(&self) -> FxHashMap<&'a str, Span> {
        let is_stored = |pair: &&[Token]| {
            matches!((pair[0].kind, pair[1].kind), (Kind::Name, Kind::Assign | Kind::RightParen))
        };
        let stored: FxHashSet<&str> =
            self.tokens.windows(2).filter(is_stored).map(|pair| self.slice(pair[0].span)).collect();
        let last_word = |line: &[Token]| {
            let close = line.iter().rposition(|it| it.kind == Kind::RightParen)?;
            let last = line[..close].last().filter(|it| it.kind == Kind::Text)?;
            let text = self.slice(last.span).trim_end_matches('"').trim_end_matches("\\n");
            let word = text.rsplit(['"', ' ', ',', ':', '=']).next()?;
            (line[0].kind == Kind::Print && stored.contains(word)).then_some((word, last.span))
        };
        self.tokens.chunk_by(|_, next| !next.starts_line).filter_map(last_word).collect()
    }
}
