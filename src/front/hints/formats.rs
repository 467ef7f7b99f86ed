//! Directives that do not suit their arguments.

use crate::diagnostics::{Advice, Diagnostic, catalog};
use crate::front::ast::{Expression, ExpressionKind};
use crate::front::check::Checker;
use crate::front::token::Kind;
use crate::ir::{Id, Scalar, Type};
use crate::source::Span;

impl Checker<'_> {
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
