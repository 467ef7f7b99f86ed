//! Type errors in the student's words, with the corrected text where there is one.

use super::{Allow, Checker};
use crate::diagnostics::{Argument, Code, Diagnostic, Term};
use crate::front::ast::{Expression, ExpressionKind};
use crate::front::dialect::Feature;
use crate::front::token::Kind;
use crate::ir::{Expr, Type};

impl Checker<'_> {
    /// A type as this language writes it.
    pub fn type_name(&self, ty: Type) -> Argument {
        let Some(element) =
            ty.scalar().and_then(|scalar| self.lexicon().spelling(Kind::Type(scalar)))
        else {
            return if ty == Type::TEXT { Term::Text } else { Term::NoValue }.into();
        };
        let array_word = self.lexicon().spelling(Kind::Array).map(|word| format!(" {word} "));
        Argument::quoted(&match ty {
            Type::Array(_, rank) => {
                format!("{element}{}{}", array_word.unwrap_or_default(), "[]".repeat(rank.into()))
            }
            Type::List(_) if self.allows(Allow::ArrayValues) => format!("array[] of {element}"),
            Type::List(_) => format!("{element}[]"),
            _ => element.to_owned(),
        })
    }

    pub fn mismatch(&self, expression: &Expression, found: Type, wanted: Type) -> Diagnostic {
        let mistake = Code::Mismatch
            .at(expression.span)
            .arg(self.type_name(wanted))
            .arg(self.type_name(found));
        mistake.suggest(
            self.literal_as(expression, wanted).or_else(|| self.cast_to(expression, found, wanted)),
        )
    }

    /// The same literal, written as another type.
    pub(super) fn literal_as(&self, literal: &Expression, wanted: Type) -> Option<String> {
        let written = self.slice(literal.span);
        let inside = || &written[1..written.len() - 1];
        match (&literal.kind, wanted) {
            (ExpressionKind::Int(value), Type::FLOAT) => Some(format!("{value}.0")),
            (ExpressionKind::Float(value), Type::INT | Type::LONG)
                if value.fract() == 0.0 && value.abs() < 1e9 =>
            {
                Some(value.to_string())
            }
            (ExpressionKind::Int(value @ 0..=1), Type::BOOL) => Some(
                self.lexicon().spell(if *value == 1 { Kind::True } else { Kind::False }).to_owned(),
            ),
            (ExpressionKind::Char(code), Type::TEXT) if *code != b'"' => {
                Some(format!("\"{}\"", inside()))
            }
            (ExpressionKind::Text(text), Type::CHAR)
                if self.program.symbols[*text].len() <= 1 && inside() != "'" =>
            {
                Some(format!("'{}'", inside()))
            }
            _ => None,
        }
    }

    fn cast_to(&self, expression: &Expression, found: Type, wanted: Type) -> Option<String> {
        let sample = Expr { ty: found, ..Expr::invalid(expression.span) };
        self.dialect
            .rules
            .cast(sample, wanted, expression.span)
            .filter(|_| self.dialect.grammar.has(Feature::Casts))?;
        let (written, ty) =
            (self.slice(expression.span), self.lexicon().spell(Kind::Type(wanted.scalar()?)));
        let is_postfix = expression.is_tight() && !written.starts_with(['-', '!', '~']);
        Some(if is_postfix { format!("{written} as {ty}") } else { format!("({written}) as {ty}") })
    }

    pub(super) fn not_a_condition(&self, expression: &Expression, found: Type) -> Diagnostic {
        let mistake = Code::NotACondition
            .at(expression.span)
            .arg(self.type_name(Type::BOOL))
            .arg(self.type_name(found));
        if let Some(literal) = self.literal_as(expression, Type::BOOL) {
            return mistake.suggest(Some(literal));
        }
        let nothing = match found {
            _ if found == self.whole_number() => "0",
            Type::FLOAT => "0.0",
            Type::TEXT => "\"\"",
            Type::CHAR => "''",
            _ => return mistake,
        };
        mistake.fix(expression.span.after(), format!(" != {nothing}"))
    }
}
