//! Directives that do not suit their arguments, and other languages' formats.

use super::foreign_calls::{self, Shown};
use crate::diagnostics::{Advice, Diagnostic, catalog};
use crate::front::ast::{Expression, ExpressionKind};
use crate::front::check::Checker;
use crate::front::token::Kind;
use crate::ir::{Id, Scalar, Type};
use crate::source::Span;

/// The parts of `"Hi, {name}"` or of `"Hi, {}"` and its `values`. `None` unless it has such a
/// placeholder, and each starts with a variable that `type_of` knows.
pub fn with_placeholders_filled<'a>(
    mut text: &'a str,
    values: &[&'a str],
    type_of: impl Fn(&str) -> Option<Type>,
) -> Option<Vec<Shown<'a>>> {
    let (mut parts, mut values) = (Vec::new(), values.iter());
    while let Some((before, rest)) = text.split_once('{') {
        let (inside, after) = rest.split_once('}')?;
        let value = match inside.split(':').next()? {
            position if position.bytes().all(|byte| byte.is_ascii_digit()) => values.next()?,
            value => value,
        };
        let name = value.split(|c: char| !c.is_alphanumeric() && c != '_').next()?;
        let decimals = inside.split_once(":.").and_then(|it| it.1.strip_suffix('f'));
        let shown = match (type_of(name)?, decimals) {
            (Type::FLOAT, Some(decimals)) => Shown::Rounded(value, decimals),
            (ty, _) => Shown::Value(value, ty),
        };
        parts.extend([Shown::Text(before), shown]);
        text = after;
    }
    if parts.is_empty() || values.next().is_some() {
        return None;
    }
    parts.push(Shown::Text(text));
    parts.retain(|part| !matches!(part, Shown::Text("")));
    Some(parts)
}

impl Checker<'_> {
    /// `print("Hi, {name}")` is a correct program, but prints the braces.
    pub fn warn_of_placeholders(&mut self, arguments: &[Expression], statement: Span) {
        let [Expression { kind: ExpressionKind::Text(_), span }] = arguments else { return };
        let type_of = |wanted: &str| {
            let name =
                self.scopes.visible().take(100).find(|name| self.slice(name.span) == wanted)?;
            let Id::Var(var) = self.scopes.find(name.symbol)? else { return None };
            Some(self.program[var].ty.element())
        };
        let text = self.slice(*span).trim_matches('"');
        let Some(parts) = with_placeholders_filled(text, &[], type_of) else { return };
        let (before, after) = self.tokens_around(*span);
        let whole = match before {
            [.., keyword, open] if open.kind == Kind::LeftParen => keyword.span.to(after[0].span),
            _ => statement.before().to(*span),
        };
        let warning = self.with_output(catalog::PlaceholderAsText.at(*span), whole, &parts);
        self.report(warning.certain_if(false));
    }

    /// In a language with no formats, a `%d` before more values is printed as it is.
    pub fn warn_of_directive(&mut self, arguments: &[Expression]) {
        if let [Expression { kind: ExpressionKind::Text(_), span }, _, ..] = arguments
            && let Some(directive) = foreign_calls::first_directive(self.slice(*span))
        {
            self.report(catalog::NoFormats { directive }.at(*span));
        }
    }

    /// `print(n * 1,5)` is correct too, where any number of values may be printed.
    pub fn warn_of_decimal_comma(&mut self, arguments: &[Expression]) {
        for pair in arguments.windows(2) {
            let ExpressionKind::Chain(_, links) = &pair[0].kind else { continue };
            let Some(whole) = links.last().map(|link| &link.operand) else { continue };
            if let Some(comma) = self.comma_between_digits(whole, &pair[1]) {
                self.report(
                    catalog::CommaBetweenDigits.at(whole.span.to(pair[1].span)).fix(comma, "."),
                );
            }
        }
    }

    /// Reports an argument that is not what its directive takes; `fitting` is the one that would.
    pub fn format_mismatch(
        &mut self,
        argument: &Expression,
        found: Type,
        directive: Span,
        wanted: Type,
        fitting: Option<String>,
    ) {
        let mistake = catalog::FormatMismatch {
            directive: self.slice(directive),
            wanted: self.type_name(wanted),
            found: self.type_name(found),
        }
        .at(argument.span)
        .related(directive);
        if wanted == Type::TEXT && found.scalar() == Some(Scalar::Char) {
            return self.report(self.declared_as_text(mistake, argument, directive, fitting));
        }
        // Either the directive or the value is wrong, and only the author knows which.
        let wants_decimals = wanted == Type::FLOAT && found.is_integer();
        let mistake =
            if wants_decimals { mistake.advise(Advice::IntegerHasNoDecimals) } else { mistake };
        self.report(self.with_directive(mistake, directive, fitting));
    }

    /// Suggests the letters of `fitting`, after the flags and the width that `directive` has.
    fn with_directive(
        &self,
        mistake: Diagnostic,
        directive: Span,
        fitting: Option<String>,
    ) -> Diagnostic {
        let Some(fitting) = fitting else { return mistake };
        let flags =
            self.slice(directive)[1..].split(|c: char| c.is_alphabetic() || c == '.').next();
        mistake.fix(directive, format!("%{}{}", flags.unwrap_or_default(), &fitting[1..]))
    }

    /// C keeps a text in `char name[30]`; here that is a `string name`.
    fn declared_as_text(
        &self,
        mistake: Diagnostic,
        argument: &Expression,
        directive: Span,
        fitting: Option<String>,
    ) -> Diagnostic {
        let ExpressionKind::Name(symbol) = argument.kind else {
            return self.with_directive(mistake, directive, fitting);
        };
        let Some(Id::Var(var)) = self.scopes.find(symbol) else { return mistake };
        let name = self.program[var].span;
        let own = self.lexicon.spell(Kind::Type(Scalar::Text));
        let declaration = self.rules.written_declaration(self.slice(name), own);
        let mistake = mistake.advise(Advice::TextVariable { declaration: declaration.into() });
        let (before, after) = self.tokens_around(name);
        let (end, next) = match after {
            [open, _, close, next, ..]
                if (open.kind, close.kind) == (Kind::LeftBracket, Kind::RightBracket) =>
            {
                (close.span, next)
            }
            _ => (name, &after[0]),
        };
        match before.last() {
            Some(ty) if matches!(ty.kind, Kind::Type(_)) && next.kind == Kind::Terminator => {
                mistake.fix(ty.span.to(end), format!("{own} {}", self.slice(name)))
            }
            _ => mistake,
        }
    }
}
