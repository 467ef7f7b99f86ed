//! Statements as VisuAlg, Pascal and Python write them.

use super::site::unbracketed;
use super::{Site, closing};
use crate::diagnostics::{Advice, Code, Diagnostic, catalog};
use crate::front::check::CountedHead;
use crate::front::hints::foreign_calls::Shown;
use crate::front::hints::foreign_statements::post_test_loop;
use crate::front::hints::foreign_words::{marks_block, means_until, opens_body};
use crate::front::token::{self, Kind, Token, span_of};
use crate::ir::Bound;

/// `se n > 0 entao` ... `fimse` and `para i de 1 ate 9 faca` ... `fimpara`, all over the file.
pub fn worded_blocks(site: &Site) -> Option<Vec<Diagnostic>> {
    // Without its cedilla, `faça` would still be out of place; and without `entao`, a body of
    // several lines needs braces.
    let is_enough = !site.is(&[Code::AccentedName]) && site.head().is_some();
    let is_settled =
        site.error.has_certain_edits() && (is_enough || !opens_body(site.text(site.token())));
    if !site.error.code.is_syntax() || is_settled {
        return None;
    }
    let (mut edits, mut open, mut nearest) = (Vec::new(), 0, None);
    for line in site.lines() {
        let words = &line[..line.len() - usize::from(line[line.len() - 1].kind == Kind::Open)];
        let after = site.tokens.get(site.position(line[0].span) + words.len());
        let has_brace = after.is_some_and(|token| token.kind == Kind::Open);
        let own = match words {
            [word] if open > 0 && site.meaning(word) == Kind::Else => {
                format!("}} {} {{", site.spell(Kind::Else))
            }
            _ if open > 0 && marks_block(site.written(words)) => {
                open -= 1;
                "}".to_owned()
            }
            _ => {
                let Some(head) = rewritten_head(site, words) else { continue };
                open += usize::from(!has_brace);
                if nearest.is_none() || line[0].span.start <= site.error.span.start {
                    nearest = Some(words);
                }
                if has_brace { head } else { head + " {" }
            }
        };
        edits.push((span_of(words)?, own));
    }
    let nearest = nearest?;
    let form = site.form(site.meaning(&nearest[0]))?;
    let proposal = catalog::ForeignStatement { form }.at(span_of(nearest)?);
    Some(vec![edits.into_iter().fold(proposal, |proposal, (span, own)| proposal.fix(span, own))])
}

fn rewritten_head(site: &Site, words: &[Token]) -> Option<String> {
    let (keyword, rest) = words.split_first()?;
    let has_word = rest.last().is_some_and(|last| opens_body(site.text(last)));
    let inside = unbracketed(&rest[..rest.len() - usize::from(has_word)]);
    match site.meaning(keyword) {
        Kind::For if inside.iter().all(|token| token.kind != Kind::Terminator) => {
            counted_head(site, inside)
        }
        kind @ (Kind::If | Kind::While | Kind::For) if has_word => {
            Some(format!("{} ({})", site.spell(kind), site.written(inside)))
        }
        _ => None,
    }
}

/// `i de 1 ate 9 passo 2`, or `i := 1 to 9`.
fn counted_head(site: &Site, head: &[Token]) -> Option<String> {
    let has_type = matches!(head.first()?.kind, Kind::Type(_));
    let [counter, from, rest @ ..] = &head[usize::from(has_type)..] else { return None };
    let is_until = |token: &Token| means_until(site.text(token)) || site.text(token) == "to";
    let (first, rest) = rest.split_at(rest.iter().position(is_until)?);
    let mut ends = rest[1..].split(|token| ["passo", "step"].contains(&site.text(token)));
    if counter.kind != Kind::Name || !(site.text(from) == "de" || from.kind == Kind::Assign) {
        return None;
    }
    site.dialect.rules.written_count(CountedHead {
        counter: site.text(counter),
        is_declared: !has_type && site.variable(site.text(counter)).is_some(),
        first: site.written(first),
        limit: site.written(ends.next()?),
        bound: Bound::Included,
        step: ends.next().map(|step| site.written(step)),
    })
}

/// Python's `if n > 0:`.
pub fn colon_for_braces(site: &Site) -> Option<Vec<Diagnostic>> {
    let colon = site.line.last().filter(|last| last.kind == Kind::Colon)?;
    let keyword = site.line.iter().find(|token| token.kind != Kind::Close)?;
    let kind = match site.meaning(keyword) {
        Kind::ElseIf | Kind::Else => Kind::If,
        kind => kind,
    };
    let form = site.form(kind)?;
    let is_head = matches!(kind, Kind::If | Kind::While | Kind::Function) && form.contains('{');
    let proposal = site.restated(keyword.span.to(colon.span), Advice::ColonForBraces);
    let proposal = proposal.advise(Advice::Form { form: form.into() });
    (is_head && site.head().is_none() && site.error.code.is_syntax() && site.error.edits.is_empty())
        .then(|| vec![proposal])
}

/// `for (int i : 1..n)`.
pub fn range_with_dots(site: &Site) -> Option<Vec<Diagnostic>> {
    let (first, limit) =
        site.text(site.token()).split_once("..").filter(|_| site.line[0].kind == Kind::For)?;
    let counter =
        site.line.iter().find(|token| token.kind == Kind::Name).map(|token| site.text(token))?;
    let is_declared = site.variable(counter).is_some_and(|var| var.span < site.line[0].span);
    let head =
        CountedHead { counter, is_declared, first, limit, bound: Bound::Included, step: None };
    let (own, end) = (
        site.dialect.rules.written_count(head)?,
        site.line.iter().rfind(|token| token.kind != Kind::Open)?,
    );
    let proposal = site.bare().advise(Advice::Instead { text: own.as_str().into() });
    super::or_advice(proposal.fix(site.line[0].span.to(end.span), own))
}

/// The head of one loop after the other's keyword, or a limit where the condition belongs.
pub fn other_loop(site: &Site) -> Option<Vec<Diagnostic>> {
    let [keyword, _, head @ ..] = site.line else { return None };
    let parts: Vec<&[Token]> = head.split(|token| token.kind == Kind::Terminator).collect();
    let own = match (keyword.kind, &parts[..]) {
        (Kind::While, [_, _, _]) => Kind::For,
        (Kind::While, [only]) if only.iter().any(|token| token.kind == Kind::Colon) => Kind::For,
        (Kind::For, [only]) if only.iter().any(|token| token.kind.is_comparison()) => Kind::While,
        (Kind::For, [start, limit, step @ [counter, ..]]) if site.is(&[Code::NotACondition]) => {
            let goes_down = step.iter().any(|it| site.text(it).starts_with('-'));
            // Who counts from 1 counts up to the limit itself.
            let is_from_zero = start.last().is_some_and(|first| site.text(first) == "0");
            let sign = if goes_down {
                ">="
            } else if is_from_zero {
                "<"
            } else {
                "<="
            };
            let test = format!("{} {sign} ", site.text(counter));
            return Some(vec![site.bare().fix(span_of(limit)?.before(), test)]);
        }
        _ => return None,
    };
    let (found, meant) = (site.text(keyword), site.dialect.lexicon.spelling(own)?);
    Some(vec![catalog::WrongToken { found, meant }.at(keyword.span).fix(keyword.span, meant)])
}

/// `if (a) and (b)`, `if (a) or if (b)` and `if (a) (b)`.
pub fn condition_in_parts(site: &Site) -> Option<Vec<Diagnostic>> {
    let start = site
        .line
        .iter()
        .position(|token| matches!(token.kind, Kind::If | Kind::ElseIf | Kind::While))?;
    let last = site.line.iter().rfind(|token| token.kind != Kind::Open)?;
    let [joint, next, rest @ ..] = &site.line[closing(site.line, start + 1)? + 1..] else {
        return None;
    };
    let kind @ (Kind::And | Kind::Or | Kind::LeftParen) = site.meaning(joint) else { return None };
    let proposal = site
        .restated(joint.span, Advice::WholeCondition)
        .fix(site.line[start + 1].span.before(), "(");
    let proposal =
        if kind == joint.kind { proposal } else { proposal.fix(joint.span, site.spell(kind)) };
    let proposal = match rest.first().filter(|_| next.kind == site.line[start].kind) {
        Some(test) => proposal.fix(next.span.to(test.span.before()), ""),
        None => proposal,
    };
    let proposal = proposal.fix(last.span.after(), ")");
    let proposal = if kind == Kind::LeftParen {
        let [and, or] = [Kind::And, Kind::Or].map(|kind| site.spell(kind));
        let joined = |own| proposal.clone().fix(joint.span.before(), format!("{own} "));
        Diagnostic { alternatives: vec![joined(or).edits], ..joined(and) }
            .advise(Advice::JoinTests { and: and.into(), or: or.into() })
    } else {
        proposal
    };
    (site.error.code.is_syntax() && !site.error.has_certain_edits()).then(|| vec![proposal])
}

/// `n > 0 {`.
pub fn condition_alone(site: &Site) -> Option<Vec<Diagnostic>> {
    let test = site.head().filter(|_| site.is(&[Code::UnusedValue]) && site.at == 0)?;
    let span = span_of(test).filter(|_| test.iter().any(|it| it.kind.is_comparison()))?;
    let [choice, repetition] = [Kind::If, Kind::While].map(|kind| site.spell(kind));
    let head = |keyword| format!("{keyword} ({})", site.written(unbracketed(test)));
    let proposal =
        catalog::MissingBefore { token: choice, next: site.text(&test[0]) }.at(test[0].span);
    Some(vec![proposal.fix(span, head(choice)).or_fix(span, head(repetition))])
}

/// `read: n` and `print = "hi"`.
pub fn sign_for_parentheses(site: &Site) -> Option<Vec<Diagnostic>> {
    let [keyword, rest @ ..] = site.statement() else { return None };
    let is_sign = |token: &&Token| site.text(token).chars().all(|c| "=:<>-".contains(c));
    let (signs, items) = rest.split_at(rest.iter().take_while(is_sign).count());
    let (span, own) = (span_of(signs)?, format!("({})", site.written(unbracketed(items))));
    let proposal =
        site.restated(span, Advice::ItemsInParentheses { keyword: site.text(keyword).into() });
    let proposal = proposal.fix(keyword.span.after().to(span_of(items)?), own);
    (matches!(keyword.kind, Kind::Print | Kind::Read) && site.error.code.is_syntax())
        .then(|| vec![proposal])
}

/// `n = read`, and Python's `n = 1 if c else 2`: a statement's keyword in the middle of a value.
pub fn keyword_as_value(site: &Site) -> Option<Vec<Diagnostic>> {
    let (statement, is_syntax) = (site.statement(), site.error.code.is_syntax());
    let assign =
        statement.iter().position(|token| token.kind == Kind::Assign).filter(|_| is_syntax)?;
    let (name, value) = (site.text(statement[..assign].last()?), &statement[assign + 1..]);
    let has = |kind| value.iter().any(|token| token.kind == kind && !token.starts_line);
    if has(Kind::If)
        && has(Kind::Else)
        && !has(Kind::Open)
        && matches!(statement[0].kind, Kind::Name | Kind::Type(_))
    {
        return Some(vec![
            site.restated(span_of(value)?, Advice::IfIsNoValue)
                .advise(Advice::AssignInBranches { name: name.into() }),
        ]);
    }
    let [Token { kind: Kind::Read, .. }] = value else { return None };
    let statement =
        site.dialect.rules.written_input(&[Shown::Value(name, site.variable(name)?.ty)])?;
    Some(vec![site.bare().advise(Advice::ReadInto { statement: statement.into() })])
}

/// VisuAlg's `repita` ... `ate n = 0`, with no braces.
pub fn repeat_until(site: &Site) -> Option<Vec<Diagnostic>> {
    let word = site
        .line
        .first()
        .filter(|word| ["repita", "repeat"].contains(&site.text(word)) && site.line.len() == 1)?;
    let test =
        site.lines().find(|line| line[0].span > word.span && means_until(site.text(&line[0])))?;
    let written =
        site.written(unbracketed(test[1..].split(|token| token.kind == Kind::Terminator).next()?));
    let condition = format!("{}({written})", site.spell(Kind::Not));
    let advice = post_test_loop(&site.dialect.grammar, condition);
    Some(vec![
        catalog::ForeignConstruct { word: site.text(word) }
            .at(word.span.to(span_of(test)?))
            .advise(advice),
    ])
}

/// A line that starts with `(`. Where statements have no terminator, it is read as a call of the name
/// above it.
pub fn parenthesis_first(site: &Site) -> Option<Vec<Diagnostic>> {
    if !site.error.code.is_syntax() && !site.is(&[Code::NotAFunction]) {
        return None;
    }
    let next = site.tokens.get(site.position(site.token().span) + 1);
    let first = [Some(&site.line[0]), next]
        .into_iter()
        .flatten()
        .find(|it| it.starts_line && it.kind == Kind::LeftParen)?;
    let above = site.line_at(site.tokens[..site.position(first.span)].last()?.span);
    let site = Site { line: site.line_at(first.span), ..*site };
    let (statement, end) = (site.statement(), above.last()?.kind);
    let starts_statement = (end.ends_operand() || matches!(end, Kind::Terminator | Kind::Close))
        && site.function(site.text(above.last()?)).is_none()
        && token::open_brackets(above) <= 0
        && token::open_brackets(statement) == 0
        && site.head().is_none()
        && statement.iter().all(|it| !it.kind.is_assignment());
    if !starts_statement {
        return None;
    }
    let whole = span_of(statement)?;
    if closing(statement, 0)? + 1 < statement.len() {
        return Some(vec![catalog::UnusedValue.at(whole)]);
    }
    let has_text = statement.iter().any(|it| it.kind == Kind::Text);
    let own = site.spell(if has_text { Kind::Print } else { Kind::Read });
    let proposal = catalog::MissingBefore { token: own, next: "(" }.at(first.span);
    Some(vec![proposal.fix(whole.before(), own)])
}
