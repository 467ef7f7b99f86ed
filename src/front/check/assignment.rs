//! Everything that stores: assignments of each form, and input.

use super::{Allow, Checker};
use crate::diagnostics::{Term, catalog};
use crate::front::ast::{
    Expression, ExpressionKind, Link, Statement, StatementKind, TypeSyntax, Yield,
};
use crate::ir::{BinaryOp, Expr, Form, Mode, Op, Role, Stmt, StmtKind, Type};
use crate::source::Span;
use rustc_hash::FxHashSet;

impl Checker<'_> {
    /// The targets' indices left to right, then the value, stored right to left.
    pub(in crate::front) fn assignment(
        &mut self,
        targets: &[Expression],
        value: &Expression,
        span: Span,
        out: &mut Vec<Stmt>,
    ) {
        let mut places = Vec::with_capacity(targets.len());
        for target in targets {
            let mut place = self.target(target);
            if targets.len() > 1 {
                self.fix_indices(&mut place, out);
            }
            places.push(place);
        }
        let (mut written, mut stored) = (value, self.value(value));
        for (position, (place, target)) in places.into_iter().zip(targets).enumerate().rev() {
            let passed_on = if position > 0 { place.loaded() } else { Expr::invalid(span) };
            out.push(self.store(place, stored, written, span));
            (written, stored) = (target, passed_on);
        }
    }

    /// Stores `value`, which the source writes as `written`.
    fn store(&mut self, place: Expr, value: Expr, written: &Expression, span: Span) -> Stmt {
        let (found, wanted) = (value.ty, place.ty);
        if matches!(written.kind, ExpressionKind::Text(_))
            && let Some(store) = self.rules.store_text(&place, &value, span)
        {
            return store;
        }
        let value = if wanted.has_elements()
            && !self.allows(Allow::ArrayAssignment)
            && found != Type::Unknown
        {
            self.reject(catalog::WholeArray { name: self.slice(place.span) }.at(place.span))
        } else {
            self.convert(value, wanted).unwrap_or_else(|| {
                let declared = place.var().map(|var| self.program[var].span);
                self.reject(self.mismatch(written, found, wanted).related(declared))
            })
        };
        self.require_same_length(&place, &value);
        Stmt::assign(place, value, span)
    }

    /// `target op= operand` is `target = target op operand`.
    pub(in crate::front) fn update(
        &mut self,
        target: &Expression,
        link: &Link,
        span: Span,
        out: &mut Vec<Stmt>,
    ) {
        let mut place = self.target(target);
        if place.has_calls() && self.allows(Allow::IndexOnceInUpdates) {
            self.fix_indices(&mut place, out);
        }
        out.push(self.update_place(place, target, link, span));
    }

    fn update_place(&mut self, place: Expr, target: &Expression, link: &Link, span: Span) -> Stmt {
        self.mark_used(&place);
        let operand = self.value(&link.operand);
        let value = self.binary(place.loaded(), target, link, operand);
        let (found, is_step) = (value.ty, link.span == link.operand.span);
        let value = match self.convert(value, place.ty) {
            Some(_) if is_step && found == Type::TEXT => {
                let mistake = catalog::BadOperand {
                    operator: self.slice(link.span),
                    found: self.type_name(found),
                };
                self.reject(mistake.at(span))
            }
            Some(value) => value,
            None => self.reject(self.mismatch(&link.operand, found, place.ty)),
        };
        StmtKind::Assign { target: place, value, form: Form::Compound }.at(span)
    }

    /// An assignment or an update that stands for a value.
    pub(in crate::front) fn change(&mut self, change: &Statement, yields: Yield) -> Expr {
        let target = match &change.kind {
            StatementKind::Update(update) => &update.0,
            StatementKind::Assign(targets, _) => &targets[0],
            _ => return Expr::invalid(change.span),
        };
        let (mut place, mut steps) = (self.target(target), Vec::new());
        self.fix_indices(&mut place, &mut steps);
        self.mark_used(&place);
        let store = match &change.kind {
            StatementKind::Update(update) => {
                Some(self.update_place(place.clone(), target, &update.1, change.span))
            }
            StatementKind::Assign(_, written) => {
                let value = self.value(written);
                Some(self.store(place.clone(), value, written, change.span))
            }
            _ => None,
        };
        let Some(var) = place.var() else { return Expr::invalid(change.span) };
        let value = match yields {
            Yield::Old => self.spill(
                place.loaded(),
                &format!("old_{}", self.program.var_name(var)),
                &mut steps,
            ),
            Yield::New => place.loaded(),
        };
        steps.extend(store);
        Expr::sequence(steps, value)
    }

    /// The targets' indices, then all the values, then the stores left to right.
    pub(in crate::front) fn parallel(
        &mut self,
        targets: &[Expression],
        written: &[Expression],
        span: Span,
        out: &mut Vec<Stmt>,
    ) {
        let mut places: Vec<Expr> = targets.iter().map(|target| self.target(target)).collect();
        for place in &mut places {
            self.mark_used(place);
            let guard = place.operands.first().map(|index| index.op.clone());
            self.fix_indices(place, out);
            // The array may have another length by the time of the store.
            if let Some(Op::Guard(guard)) = guard {
                place.operands[0] = place.operands[0].take().guarded(guard, place.span);
            }
        }
        self.store_several(places, written, span, out);
    }

    pub(in crate::front) fn store_several(
        &mut self,
        places: Vec<Expr>,
        written: &[Expression],
        span: Span,
        out: &mut Vec<Stmt>,
    ) {
        let Some(values) = self.several_values(written, &places, span, out) else { return };
        for (position, (place, value)) in places.into_iter().zip(values).enumerate() {
            out.push(self.store(place, value, written.get(position).unwrap_or(&written[0]), span));
        }
    }

    /// One value for each place, safe to store in order. `None` when nothing is left to store.
    fn several_values(
        &mut self,
        written: &[Expression],
        places: &[Expr],
        span: Span,
        out: &mut Vec<Stmt>,
    ) -> Option<Vec<Expr>> {
        if let [Expression { kind: ExpressionKind::Call(call), .. }] = written {
            let mut call = self.call(call);
            let results = self.results_of(&call);
            if results.len() != places.len() {
                let found = if matches!(call.op, Op::Call(_)) || call.ty == Type::Void {
                    results.len()
                } else {
                    1
                };
                let mistake = catalog::ValueCount { wanted: places.len(), found }.at(call.span);
                return (call.ty != Type::Unknown).then(|| self.report(mistake)).and(None);
            }
            let mut touched = FxHashSet::default();
            call.visit(&mut |node| touched.extend(node.named_var()));
            let is_untouched = |(position, place): (usize, &Expr)| {
                place.ty == results[position]
                    && place.whole_var().is_some_and(|var| touched.insert(var))
            };
            if !places.iter().enumerate().all(is_untouched) {
                return Some(self.receive_results(call, span, out));
            }
            call.operands.extend_from_slice(places);
            out.push(StmtKind::Evaluate(call).at(span));
            return None;
        }
        let values: Vec<Expr> = written.iter().map(|value| self.value(value)).collect();
        if values.len() != places.len() {
            self.report(
                catalog::ValueCount { wanted: places.len(), found: values.len() }
                    .at(written[0].span.to(written[written.len() - 1].span)),
            );
            return None;
        }
        // Nothing can see a store into a result, so those need no care.
        let is_result = |place: &Expr| {
            place.var().is_some_and(|var| self.program[var].role == Role::Parameter(Mode::Result))
        };
        Some(if places.iter().all(is_result) {
            values
        } else {
            self.spill_where_needed(values, places, out)
        })
    }

    /// Evaluates ahead each value that an earlier store could change, or that could fault.
    fn spill_where_needed(
        &mut self,
        values: Vec<Expr>,
        places: &[Expr],
        out: &mut Vec<Stmt>,
    ) -> Vec<Expr> {
        let has_calls = values.iter().any(Expr::has_calls);
        let mut stored = FxHashSet::default();
        let mut held = Vec::with_capacity(values.len());
        for (value, place) in values.into_iter().zip(places) {
            let mut is_delicate = |node: &Expr| match node.op {
                Op::Load(var) => stored.contains(&var),
                Op::Binary(op) => op.is_division() || op == BinaryOp::Power,
                Op::Guard(_) => true,
                _ => false,
            };
            let hint = value
                .whole_var()
                .map_or("value".to_owned(), |var| format!("old_{}", self.program.var_name(var)));
            held.push(if has_calls || value.any(&mut is_delicate) {
                self.spill(value, &hint, out)
            } else {
                value
            });
            stored.extend(place.var());
        }
        held
    }

    /// Fills each target in turn, so a later index sees an earlier value.
    pub(in crate::front) fn read(
        &mut self,
        stated: Option<&TypeSyntax>,
        targets: &[Expression],
        span: Span,
        out: &mut Vec<Stmt>,
    ) {
        for target in targets {
            let place = self.target(target);
            if let Some(stated) = stated
                .filter(|stated| stated.scalar.is_some() && matches!(place.ty, Type::Scalar(_)))
                && self.type_of(stated) != place.ty
            {
                self.report(
                    self.mismatch(target, place.ty, self.type_of(stated))
                        .related_as(stated.span, Term::AsksForType),
                );
            }
            out.push(self.read_into(place, span));
        }
    }

    pub fn read_into(&mut self, place: Expr, span: Span) -> Stmt {
        self.mark_used(&place);
        let (ty, at) = (place.ty, place.span);
        if !ty.has_elements() {
            return Stmt::assign(place, Expr::leaf(Op::Builtin(self.rules.read(ty)), ty, at), span);
        }
        self.rules.read_array(self, place, span).unwrap_or_else(|| {
            self.report(catalog::WholeArray { name: self.slice(at) }.at(at));
            StmtKind::Invalid.at(span)
        })
    }
}
