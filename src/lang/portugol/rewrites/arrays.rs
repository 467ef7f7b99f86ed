//! A whole array, in a statement that takes one value at a time.

use crate::diagnostics::{Code, Diagnostic};
use crate::front::check::CountedHead;
use crate::front::hints::rewrites::{Site, closing};
use crate::front::token::{Kind, span_of};
use crate::ir::{Bound, Type};

/// `escreva("v: ", v)` or `leia(v)` gets a loop over the elements.
pub fn whole_array(site: &Site) -> Option<Vec<Diagnostic>> {
    let [keyword, _, inside @ .., _] = site.line else { return None };
    let name = site.text(site.token());
    let var = site.variable(name).filter(|_| {
        site.is(&[Code::WholeArray]) && matches!(keyword.kind, Kind::Print | Kind::Read)
    })?;
    // That is more likely one text, which has been given a size as in C.
    if var.ty.element() == Type::TEXT && !site.is_ever_indexed(var) {
        return None;
    }
    let call = |items: &str| format!("{}({items})", site.text(keyword));
    let is_output = keyword.kind == Kind::Print;
    let mut counters =
        ["i", "j", "k", "p", "q"].into_iter().filter(|name| site.variable(name).is_none());
    let (mut element, mut heads, mut open) =
        (name.to_owned(), Vec::new(), site.position(var.span) + 1);
    while site.tokens.get(open)?.kind == Kind::LeftBracket {
        let (close, counter) = (closing(site.tokens, open)?, counters.next()?);
        let limit = site.written(&site.tokens[open + 1..close]);
        let head = CountedHead {
            counter,
            is_declared: false,
            first: "0",
            limit,
            bound: Bound::Excluded,
            step: None,
        };
        heads.push(site.dialect.rules.written_count(head)?);
        element += &format!("[{counter}]");
        open = close + 1;
    }
    let mut lines = vec![call(&(element + if is_output { ", \" \"" } else { "" }))];
    for (depth, head) in heads.into_iter().rev().enumerate() {
        lines.extend((depth > 0 && is_output).then(|| call("\"\\n\"")));
        let body = lines.iter().map(|line| format!("    {line}"));
        lines = [head + " {"].into_iter().chain(body).chain(["}".into()]).collect();
    }
    let at = site.at.checked_sub(2)?;
    let (before, after) =
        (inside.get(..at.saturating_sub(1))?, inside.get(at + 2..).unwrap_or_default());
    let [before, after] =
        [before, after].map(|items| (!items.is_empty()).then(|| call(site.written(items))));
    let lines: Vec<String> = before.into_iter().chain(lines).chain(after).collect();
    Some(vec![site.bare().fix(span_of(site.line)?, lines.join(&site.new_line()))])
}
