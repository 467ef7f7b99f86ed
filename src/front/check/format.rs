//! Format strings: a literal whose directives are matched with the arguments after it.
//! A language supplies the syntax of one directive.

use super::Checker;
use crate::diagnostics::{Advice, Code, Diagnostic};
use crate::front::ast::{Expression, ExpressionKind};
use crate::front::token::Kind;
use crate::ir::{Expr, Id, Op, Scalar, Type};
use crate::source::Span;

/// A width past this is a slip, and would overflow `printf`'s count.
pub const WIDEST: u32 = 1_000_000;

pub enum Piece<D> {
    Text(Expr),
    /// A directive, its place in the source, and the position of its argument.
    Directive(D, Span, usize),
}

impl Checker<'_> {
    /// Splits the literal in `arguments[0]`. `directive` gets the text after a `%` and returns
    /// what follows its directive. `None` after a mistake, with the arguments checked.
    pub fn format_pieces<D>(
        &mut self,
        arguments: &[Expression],
        valid_directives: &str,
        directive: impl for<'t> Fn(&'t str) -> Option<(&'t str, D)>,
    ) -> Option<Vec<Piece<D>>> {
        let (format, values) = arguments.split_first()?;
        let ExpressionKind::Text(symbol) = format.kind else {
            if self.value(format).ty != Type::Unknown {
                self.report(Code::FormatNotLiteral.at(format.span));
            }
            self.check_each(values);
            return None;
        };
        let (whole, written) = (self.program.symbols[symbol].to_owned(), self.slice(format.span));
        // No escape makes a `%`, so the value's and the source's are the same ones in order.
        let mut percents =
            written.match_indices('%').map(|(at, _)| format.span.start as usize + at);
        let (mut pieces, mut text, mut rest, mut count) =
            (Vec::new(), String::new(), whole.as_str(), 0);
        while let Some((before, after)) = rest.split_once('%') {
            text.push_str(before);
            let at = percents.next()?;
            if let Some(later) = after.strip_prefix('%') {
                text.push('%');
                (rest, _) = (later, percents.next());
                continue;
            }
            let Some((later, parsed)) = directive(after) else {
                let source = &self.source.text()[at..format.span.end as usize - 1];
                let digits = source[1..]
                    .find(|c: char| !c.is_ascii_digit() && !"-+#.".contains(c))
                    .map_or(source.len(), |end| end + 1);
                let span = Span::new(
                    at,
                    at + digits
                        + source[digits..].bytes().take_while(u8::is_ascii_alphabetic).count(),
                );
                let mistake =
                    Code::BadDirective.at(span).arg(self.slice(span)).arg(valid_directives);
                let written = self.slice(span);
                let as_in_c = written.replace('l', "").replace(['i', 'u'], "d");
                let is_from_c = as_in_c.len() > 1
                    && directive(&as_in_c[1..]).is_some_and(|(rest, _)| rest.is_empty());
                self.report(if is_from_c {
                    mistake
                        .advise(Advice::Instead, [as_in_c.as_str().into()])
                        .suggest(Some(as_in_c))
                        .certain_if(!written.contains('u'))
                } else {
                    mistake.suggest((written == "%").then_some("%%")).certain()
                });
                self.check_each(values);
                return None;
            };
            let used = &after[..after.len() - later.len()];
            percents.by_ref().take(used.matches('%').count()).count();
            let is_verbatim = self.source.text()[at + 1..].starts_with(used);
            pieces.extend(self.text_piece(&mut text, format.span));
            count += 1;
            pieces.push(Piece::Directive(
                parsed,
                Span::new(at, at + 1 + if is_verbatim { used.len() } else { 0 }),
                count,
            ));
            rest = later;
        }
        text.push_str(rest);
        pieces.extend(self.text_piece(&mut text, format.span));
        if count != values.len() {
            let mistake = self.decimal_comma(values).filter(|_| values.len() == count + 1);
            let extra = values.get(count).map(|extra| extra.span);
            self.report(mistake.unwrap_or_else(|| {
                Code::FormatCount.at(format.span).arg(count).arg(values.len()).related(extra)
            }));
            self.check_each(values);
            return None;
        }
        Some(pieces)
    }

    fn text_piece<D>(&mut self, text: &mut String, span: Span) -> Option<Piece<D>> {
        let text = Some(std::mem::take(text)).filter(|text| !text.is_empty())?;
        Some(Piece::Text(Expr::leaf(
            Op::Text(self.program.symbols.intern(&text)),
            Type::TEXT,
            span,
        )))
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
        let mistake = Code::FormatMismatch
            .at(argument.span)
            .arg(self.slice(directive))
            .arg(self.type_name(wanted));
        let mistake = mistake.arg(self.type_name(found)).related(directive);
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
        let mistake = mistake.advise(Advice::TextVariable, [declaration.into()]);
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
