//! Format strings: a literal whose directives are matched with the arguments after it.
//! A language supplies the syntax of one directive.

use super::{Checker, Diagnostic};
use crate::diagnostics::{Advice, catalog};
use crate::front::ast::{Expression, ExpressionKind};
use crate::ir::{Expr, Op, Type};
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
                self.report(catalog::FormatNotLiteral.at(format.span));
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
                    catalog::BadDirective { directive: self.slice(span), valid: valid_directives }
                        .at(span);
                let written = self.slice(span);
                let as_in_c = written.replace('l', "").replace(['i', 'u'], "d");
                let is_from_c = as_in_c.len() > 1
                    && directive(&as_in_c[1..]).is_some_and(|(rest, _)| rest.is_empty());
                self.report(if is_from_c {
                    mistake
                        .advise(Advice::Instead { text: as_in_c.as_str().into() })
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
                let mistake =
                    catalog::FormatCount { places: count, values: values.len() }.at(format.span);
                let mut directives = pieces.iter().filter_map(|piece| match piece {
                    Piece::Directive(_, span, _) => Some(*span),
                    Piece::Text(_) => None,
                });
                match directives.nth(values.len()) {
                    // The value that is missing need not be the last.
                    Some(_) if !values.is_empty() => mistake.advise(Advice::ValueForEachCode),
                    Some(span) => Diagnostic { span, ..mistake }
                        .restate(Advice::DirectiveWithoutValue)
                        .advise(Advice::ValueAfterText),
                    None => mistake.related(extra),
                }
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
}
