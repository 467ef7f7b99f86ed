//! Text that is correct, but one keystroke from what was surely meant.

use super::Facts;
use crate::diagnostics::{Diagnostic, catalog};
use crate::ir::{Expr, Op, Stmt, StmtKind};
use crate::source::Span;

/// `sum =+ n` and `count = +1`.
pub fn sign_after_equals(facts: &Facts, stmt: &Stmt) -> Option<Diagnostic> {
    let StmtKind::Assign { target, .. } = &stmt.kind else { return None };
    let rest =
        facts.source.text().get(facts.extent(target).end as usize..stmt.span.end as usize)?;
    let start = stmt.span.end as usize - rest.trim_start().len();
    let value = rest.trim_start().strip_prefix('=')?;
    let amount = value.trim_start().strip_prefix('+').filter(|it| !it.starts_with('+'))?;
    let span = Span::new(start, stmt.span.end as usize - amount.len());
    // Apart, it may be a sign that is written out, as in `step = +1` beside `step = -1`.
    let var = target.var()?;
    let is_total = || {
        facts.starts_at_zero.contains(&var)
            && !facts.source.text().contains(&format!("{} = -", facts.program.var_name(var)))
    };
    let own = if value.starts_with('+') || amount.starts_with(' ') { "+=" } else { "+= " };
    (value.starts_with('+') || is_total()).then(|| catalog::SignAfterEquals.at(span).fix(span, own))
}

/// `"/n"` at either end of a text. `s/n` asks for yes or no.
pub fn slash_for_backslash(facts: &Facts, expr: &Expr) -> Option<Diagnostic> {
    let Op::Text(_) = expr.op else { return None };
    let written = facts.source.slice(expr.span);
    let word =
        |before: &str| before.rsplit(|c: char| !c.is_alphanumeric()).next().map_or(0, str::len);
    let at = match written.strip_suffix("/n\"") {
        Some(before)
            if word(before) != 1
                || before.ends_with("/n")
                || before[..before.len() - 1].ends_with('%') =>
        {
            before.len()
        }
        _ if written.starts_with("\"/n") && !written[3..].starts_with(char::is_lowercase) => 1,
        _ => return None,
    };
    let start = expr.span.start as usize + at;
    Some(
        catalog::SlashForBackslash
            .at(Span::new(start, start + 2))
            .fix(Span::new(start, start + 1), "\\"),
    )
}

/// `"sum: " + a + b`, which joins both numbers to the text.
pub fn numbers_joined(facts: &Facts, parts: &[Expr]) -> Option<Diagnostic> {
    let number = |part: &Expr| {
        let value = part.operands.first().filter(|_| matches!(part.op, Op::Show(_)))?;
        (value.ty.is_number() && value.var().is_some()).then(|| facts.extent(value))
    };
    let [Expr { op: Op::Text(_), .. }, first, second] = parts else { return None };
    let (first, second) = (number(first)?, number(second)?);
    let (between, both) = (facts.source.slice(first.after().to(second.before())), first.to(second));
    (between.trim() == "+")
        .then(|| catalog::NumbersJoined.at(both).fix(both.before(), "(").fix(both.after(), ")"))
}
