//! Operators that the language lacks, and operands that an operator does not take.

use super::foreign_calls::Shown;
use super::types::is_word;
use crate::diagnostics::{Advice, Diagnostic, Term, catalog};
use crate::front::ast::{Expression, ExpressionKind, Link, Operator};
use crate::front::check::Checker;
use crate::front::token::{self, Kind};
use crate::ir::{BinaryOp, Expr, Type};
use crate::source::Span;

impl Checker<'_> {
    /// Pascal's `div` is `/` only between integers.
    pub fn no_div(&self, span: Span, (a, b): (Type, Type)) -> Diagnostic {
        let mistake = catalog::ForeignWord { found: "div", own: "/" }.at(span);
        if self.whole_number() == Type::FLOAT {
            return catalog::MissingOperator { operator: "div" }
                .at(span)
                .advise(Advice::WholeDivision);
        }
        mistake.suggest(Some("/")).certain_if(a.is_integer() && b.is_integer())
    }

    pub fn no_remainder(&self, left: &Expression, link: &Link, operands: [&Expr; 2]) -> Diagnostic {
        let (a, b) = (self.slice(left.span), self.slice(link.operand.span));
        let whole = left.span.to(link.operand.span);
        let a = if matches!(left.kind, ExpressionKind::Invalid) {
            format!("({a})")
        } else {
            a.to_owned()
        };
        // Beside `*` or after a minus, the replacement needs parentheses to mean the same.
        let (before, after) = self.tokens_around(whole);
        let is_crowded = before.last().is_some_and(|token| token.kind == Kind::Minus)
            || matches!(after[0].kind, Kind::Star | Kind::Slash | Kind::Percent | Kind::Name);
        let mistake =
            catalog::NoRemainder { operator: self.slice(link.span) }.at(link.span).certain();
        match whole.range().len() {
            _ if operands.iter().any(|operand| operand.has_calls()) => {
                let call = if operands[0].has_calls() { left.span } else { link.operand.span };
                mistake.advise(Advice::HoldFirst { call: self.slice(call).into() })
            }
            _ if operands.iter().any(|operand| !operand.ty.is_integer()) => mistake,
            200.. => mistake,
            _ if is_crowded => mistake.fix(whole, format!("({a} - {a} / {b} * {b})")),
            _ => mistake.fix(whole, format!("{a} - {a} / {b} * {b}")),
        }
    }

    /// `day == 1 || 7`.
    fn compared_in_full(&self, mistake: Diagnostic, left: Span, link: &Link) -> Option<Diagnostic> {
        let joint = self
            .lexicon
            .token_for(link.operator)
            .filter(|kind| matches!(kind, Kind::And | Kind::Or))?;
        let last = token::within(self.tokens, left)
            .rsplit(|token| matches!(token.kind, Kind::And | Kind::Or))
            .next()?;
        let [subject, comparison, _] = last else { return None };
        let repeated = format!("{} ", self.slice(subject.span.to(comparison.span)));
        let pairs = self.tokens_around(link.operand.span).1.chunks_exact(2);
        let more = pairs.take_while(|pair| pair[0].kind == joint && pair[1].kind.is_literal());
        let values = std::iter::once(link.operand.span).chain(more.map(|pair| pair[1].span));
        let operand = token::within(self.tokens, link.operand.span);
        let is_literal = matches!(operand, [only] if only.kind.is_literal());
        // In `n > 1 && 10`, the second comparison is probably another one.
        if is_literal && !matches!(comparison.kind, Kind::Equal | Kind::NotEqual) {
            return Some(mistake.advise(Advice::CompareBoth));
        }
        // `n != 1 || 2` is said of neither; with `n` repeated, it would always hold.
        let meant = if comparison.kind == Kind::Equal { Kind::Or } else { Kind::And };
        if is_literal && joint != meant {
            let own = self.lexicon.spell(meant);
            let mistake = mistake.advise(Advice::CompareEachWith { own: own.into() });
            let gaps = values.map(|value| {
                let before = self.tokens_around(value).0;
                before[before.len() - 1].span.to(value.before())
            });
            return Some(gaps.fold(mistake, |it, gap| it.fix(gap, format!("{own} {repeated}"))));
        }
        // In C, a number beside `||` is a test of its own.
        let mistake =
            if is_literal { mistake } else { mistake.or_fix(link.operand.span.after(), " != 0") };
        Some(
            values
                .fold(mistake, |mistake, value| mistake.fix(value.before(), &repeated))
                .advise(Advice::CompareEach)
                .certain_if(is_literal),
        )
    }

    pub fn bad_operands(&self, left: &Expression, link: &Link, (a, b): (Type, Type)) -> Diagnostic {
        let right = &link.operand;
        let mistake = catalog::BadOperands {
            operator: self.slice(link.span),
            left: self.type_name(a),
            right: self.type_name(b),
        }
        .at(link.span);
        let mistake = mistake
            .related_as(left.span, Term::LeftOperand)
            .related_as(right.span, Term::RightOperand);
        let is_text = |ty| matches!(ty, Type::TEXT | Type::CHAR);
        let join = self.lexicon.token_for(Operator::Join).map(|kind| self.lexicon.spell(kind));
        if link.operator == Operator::Basic(BinaryOp::Add) && is_text(a) && is_text(b) {
            // In C, the sum of two characters is a number.
            let advice =
                join.map_or(Advice::ListApart, |own| Advice::JoinOrAdd { own: own.into() });
            return mistake
                .advise(advice)
                .suggest(join)
                .certain_if(a == Type::TEXT || b == Type::TEXT);
        }
        // Where `+` joins texts, `n + ' '` is meant to.
        if link.operator == Operator::Basic(BinaryOp::Add)
            && join.is_none()
            && a.is_number()
            && let Some(text) = self.literal_as(right, Type::TEXT)
        {
            return mistake.advise(Advice::JoinsOnlyText).fix(right.span, text);
        }
        if a.has_elements() || b.has_elements() {
            return mistake.advise(Advice::EachInLoop);
        }
        let joins = matches!(link.operator, Operator::Basic(BinaryOp::Add) | Operator::Join);
        // Nobody joins a text to a number that could be written in it.
        let adds_literal = matches!(right.kind, ExpressionKind::Int(_) | ExpressionKind::Float(_));
        if adds_literal && link.operator == Operator::Join {
            return mistake
                .advise(Advice::Quote)
                .fix(right.span, format!("\"{}\"", self.slice(right.span)));
        }
        if joins && !adds_literal && (a == Type::TEXT || b == Type::TEXT) {
            let shown =
                [Shown::Value(self.slice(left.span), a), Shown::Value(self.slice(right.span), b)];
            return match self.rules.written_output(&shown) {
                Some(printed) => mistake.advise(Advice::PrintApart { statement: printed.into() }),
                None => mistake,
            };
        }
        let is_logical = matches!(link.operator, Operator::Basic(op) if op.is_logical());
        if is_logical && a != Type::BOOL {
            return mistake.advise(Advice::CompareBoth);
        }
        let logical = match link.operator {
            Operator::Basic(BinaryOp::BitAnd) => Some(Kind::And),
            Operator::Basic(BinaryOp::BitOr) => Some(Kind::Or),
            _ => None,
        };
        if let Some(kind) = logical.filter(|_| a == Type::BOOL && b == Type::BOOL) {
            let (own, (before, after)) = (self.lexicon.spell(kind), self.tokens_around(link.span));
            let gap = before[before.len() - 1].span.after().to(after[0].span.before());
            return mistake
                .advise(Advice::JoinWith { own: own.into() })
                .fix(gap, format!(" {own} "));
        }
        if a.is_number() && b.is_number() {
            let is_remainder = link.operator == Operator::Basic(BinaryOp::Remainder);
            return if is_remainder {
                mistake.advise(Advice::RemainderOfIntegers)
            } else {
                mistake
            };
        }
        let is_ordering = matches!(link.operator, Operator::Basic(op) if op.is_ordering());
        if is_ordering && (a, b) == (Type::TEXT, Type::TEXT) {
            return mistake.advise(Advice::TextsHaveNoOrder);
        }
        if (a, b) == (Type::TEXT, Type::TEXT) {
            return mistake
                .advise(Advice::TextIsNoNumber { ty: self.type_name(self.whole_number()) });
        }
        if let (Type::TEXT, number) | (number, Type::TEXT) = (a, b)
            && number.is_number()
        {
            return mistake.advise(match link.operator {
                Operator::Basic(BinaryOp::Multiply) => Advice::RepeatInLoop,
                Operator::Basic(op) if op.is_comparison() && is_word(self.slice(right.span)) => {
                    Advice::SameTypes
                }
                _ => Advice::TextIsNoNumber { ty: self.type_name(number) },
            });
        }
        if a == Type::CHAR && b.is_number() {
            return mistake.advise(Advice::CharacterIsNoNumber);
        }
        if a == Type::BOOL
            && b != Type::BOOL
            && let Some(mistake) = self.compared_in_full(mistake.clone(), left.span, link)
        {
            return mistake;
        }
        let respelled =
            |operand: &Expression, wanted| Some((operand.span, self.literal_as(operand, wanted)?));
        match respelled(right, a).or_else(|| respelled(left, b)) {
            Some((span, literal)) if matches!(link.operator, Operator::Basic(op) if op.is_comparison()) => {
                mistake.fix(span, literal).certain()
            }
            _ if a != b && matches!(link.operator, Operator::Basic(op) if op.is_comparison()) => {
                mistake.advise(Advice::SameTypes)
            }
            _ if is_logical => mistake.advise(Advice::CompareBoth),
            _ => mistake,
        }
    }
}
