//! Type errors in the student's words, with the corrected text where there is one.

use super::foreign_words;
use crate::diagnostics::{Advice, Argument, Diagnostic, Edit, Term, catalog};
use crate::front::ast::{Expression, ExpressionKind, Variable};
use crate::front::check::{self, Checker};
use crate::front::token::{self, Kind, Token};
use crate::ir::{Scalar, Type};
use crate::source::Span;

impl Checker<'_> {
    /// A type as this language writes it.
    pub fn type_name(&self, ty: Type) -> Argument {
        match check::written_type(ty, self.lexicon, self.rules) {
            Some(written) => Argument::quoted(&written),
            None => if ty == Type::TEXT { Term::Text } else { Term::NoValue }.into(),
        }
    }

    pub fn mismatch(&self, expression: &Expression, found: Type, wanted: Type) -> Diagnostic {
        let mistake =
            catalog::Mismatch { wanted: self.type_name(wanted), found: self.type_name(found) }
                .at(expression.span);
        if let Some(literal) = self.literal_as(expression, wanted) {
            // In Brazil, `200.000` is two hundred thousand.
            let written = self.slice(expression.span);
            return match written.split_once('.') {
                Some((whole, "000")) if wanted.is_integer() => {
                    mistake.suggest(Some(format!("{whole}000"))).or_fix(expression.span, literal)
                }
                _ => mistake.suggest(Some(literal)).certain(),
            };
        }
        if (found, wanted) == (Type::INT, Type::FLOAT)
            && let Some(points) = self.points_for(expression.span)
        {
            return Diagnostic { edits: points, ..mistake }
                .certain_if(!self.has_division(expression.span));
        }
        match self.rules.written_cast(self, expression, found, wanted) {
            Some(cast) => mistake.suggest(Some(cast)),
            None if (found, wanted) == (Type::INT, Type::FLOAT) => self.with_floats(mistake),
            None if wanted.has_elements()
                && wanted.element() == found
                && matches!(expression.kind, ExpressionKind::Name(_)) =>
            {
                mistake.advise(Advice::NoArrayYet)
            }
            None if found.has_elements() && found.element() == wanted => {
                mistake.advise(Advice::TakeAnElement)
            }
            None if found == Type::TEXT
                && wanted.is_number()
                && !is_word(self.slice(expression.span)) =>
            {
                mistake.advise(Advice::TextIsNoNumber { ty: self.type_name(wanted) })
            }
            None if (found, wanted) == (Type::FLOAT, Type::INT)
                && self
                    .tokens_around(expression.span)
                    .0
                    .last()
                    .is_some_and(|last| matches!(last.kind, Kind::Assign | Kind::Return)) =>
            {
                mistake.advise(Advice::KeepDecimals { ty: self.type_name(found) })
            }
            None => mistake,
        }
    }

    /// Points at the declaration, or else the type, that asks for the type that was wanted.
    pub fn asked_by(&self, mistake: Diagnostic, origin: Option<Span>) -> Diagnostic {
        match origin {
            Some(span) if !matches!(token::within(self.tokens, span), [only] if only.kind == Kind::Name) => {
                mistake.related_as(span, Term::AsksForType)
            }
            name => mistake.related(name),
        }
    }

    pub fn with_floats(&self, mistake: Diagnostic) -> Diagnostic {
        mistake.advise(Advice::NumbersDoNotMix { ty: self.type_name(Type::FLOAT) })
    }

    /// The edits that make floats of arithmetic on integer literals alone.
    pub fn points_for(&self, span: Span) -> Option<Vec<Edit>> {
        use Kind::*;
        let tokens = token::within(self.tokens, span);
        let is_literal = tokens.iter().all(|token| {
            matches!(token.kind, Int | Plus | Minus | Star | Slash | Caret | LeftParen | RightParen)
        });
        let point = |token: &Token| Edit {
            span: token.span,
            replacement: format!("{}.0", self.slice(token.span)),
        };
        is_literal.then(|| tokens.iter().filter(|token| token.kind == Int).map(point).collect())
    }

    /// `1 / 2` is 0 in C and 0.5 in Python, so making floats of it is a guess.
    pub fn has_division(&self, span: Span) -> bool {
        token::within(self.tokens, span).iter().any(|token| token.kind == Kind::Slash)
    }

    pub fn report_whole_literals(&mut self) {
        if let Some(mut mistake) = self.whole_literals.take() {
            mistake.edits.sort_by_key(|edit| edit.span);
            self.report(mistake);
        }
    }

    /// Turns `int v[2] = {4, 5}` into a declaration and an assignment for each element.
    pub fn one_by_one(
        &self,
        mistake: Diagnostic,
        variable: &Variable,
        elements: &[Expression],
    ) -> Diagnostic {
        let name = self.slice(variable.name.span);
        let stores: Vec<String> = elements
            .iter()
            .enumerate()
            .map(|(at, element)| format!("{name}[{at}] = {}", self.slice(element.span)))
            .collect();
        let (stores, whole) = (stores.join("; "), variable.name.span.to(mistake.span));
        let size = match &variable.ty.dimensions[..] {
            [None] => elements.len() as i64,
            [Some(Expression { kind: ExpressionKind::Int(size), .. })] => *size,
            _ => 0,
        };
        if elements.is_empty() || variable.ty.dimensions.is_empty() {
            return mistake;
        }
        let mistake = mistake.advise(Advice::EachSeparately {
            first: format!("{name}[0] = {}", self.slice(elements[0].span)).into(),
        });
        let ends_statement = self.tokens_around(whole).1[0].kind == Kind::Terminator;
        // After the declaration, the name would mean the new array.
        let uses_name =
            self.names_in(mistake.span).any(|(used, _)| used.symbol == variable.name.symbol);
        if ends_statement && !uses_name && self.owner().is_some() && size >= elements.len() as i64 {
            mistake.fix(whole, format!("{name}[{size}]; {stores}")).certain()
        } else {
            mistake
        }
    }

    /// The same literal, written as another type.
    pub fn literal_as(&self, literal: &Expression, wanted: Type) -> Option<String> {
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
            (ExpressionKind::Char(code), Type::TEXT) if *code != u32::from('"') => {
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

    pub fn not_a_condition(&self, expression: &Expression, found: Type) -> Diagnostic {
        let mistake = catalog::NotACondition {
            wanted: self.type_name(Type::BOOL),
            found: self.type_name(found),
        }
        .at(expression.span);
        if let Some(literal) = self.literal_as(expression, Type::BOOL) {
            return mistake.suggest(Some(literal)).certain();
        }
        let nothing = match found {
            // Nobody asks whether a literal is zero.
            _ if expression.is_literal() => return mistake,
            _ if found == self.whole_number() => "0",
            Type::FLOAT => "0.0",
            Type::TEXT => "\"\"",
            Type::CHAR => "''",
            _ => return mistake,
        };
        let end = expression.span.after();
        // Whoever writes `if (n % 2)` may be asking whether `n` is even.
        if found.is_integer() && self.slice(expression.span).contains('%') {
            return mistake.fix(end, " == 0").or_fix(end, " != 0");
        }
        mistake.fix(end, format!(" != {nothing}")).certain_if(found.is_number())
    }

    /// For a string that is used as an array.
    pub fn about_letters(&self, mistake: Diagnostic) -> Diagnostic {
        let name = self.slice(mistake.span);
        let has_character_arrays = self.lexicon.nearest_type(Scalar::Char).is_some()
            && matches!(self.rules.array_type(Scalar::Char, 1), Type::Array(..));
        if has_character_arrays {
            mistake.advise(Advice::Letters { name: name.into() })
        } else {
            mistake
        }
    }

    /// Two arguments that read as one number: `3,14`.
    pub fn decimal_comma(&self, arguments: &[Expression]) -> Option<Diagnostic> {
        arguments.windows(2).find_map(|pair| {
            let comma = self.comma_between_digits(&pair[0], &pair[1])?;
            Some(foreign_words::decimal_comma(pair[0].span.to(pair[1].span), comma))
        })
    }

    /// The comma, if nothing else parts two whole numbers.
    pub fn comma_between_digits(&self, left: &Expression, right: &Expression) -> Option<Span> {
        let are_numbers = [left, right].iter().all(|it| matches!(it.kind, ExpressionKind::Int(_)));
        let comma = Span { start: left.span.end, end: right.span.start };
        (are_numbers && self.slice(comma) == ",").then_some(comma)
    }
}

/// A literal text with a letter in it, which nobody takes for a number.
pub fn is_word(written: &str) -> bool {
    written.starts_with('"') && written.contains(char::is_alphabetic)
}
