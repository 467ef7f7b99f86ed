//! Type errors in the student's words, with the corrected text where there is one.

use super::Checker;
use crate::diagnostics::{Argument, Code, Diagnostic, Term};
use crate::front::ast::{Expression, ExpressionKind};
use crate::front::token::Kind;
use crate::ir::Type;

impl Checker<'_> {
    /// A type as this language writes it.
    pub fn type_name(&self, ty: Type) -> Argument {
        match super::written_type(ty, self.lexicon, self.rules) {
            Some(written) => Argument::quoted(&written),
            None => if ty == Type::TEXT { Term::Text } else { Term::NoValue }.into(),
        }
    }

    pub fn mismatch(&self, expression: &Expression, found: Type, wanted: Type) -> Diagnostic {
        let mistake = Code::Mismatch
            .at(expression.span)
            .arg(self.type_name(wanted))
            .arg(self.type_name(found));
        mistake.suggest(
            self.literal_as(expression, wanted)
                .or_else(|| self.rules.written_cast(self, expression, found, wanted)),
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
                self.lexicon.spell(if *value == 1 { Kind::True } else { Kind::False }).to_owned(),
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
