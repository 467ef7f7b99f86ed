//! Mistakes about functions: their heads, their calls, and what they can see.

use super::site::opening;
use super::{Site, closing, or_advice, outermost, split_at_commas};
use crate::diagnostics::{Advice, Code, Diagnostic, Edit, catalog};
use crate::front::token::{self, Kind, Token, span_of};
use crate::ir::{Function, Type};
use crate::source::Span;

/// `repeat(10, '-')` for `repeat('-', 10)`, and the same after a format.
pub fn swapped_arguments(site: &Site) -> Option<Vec<Diagnostic>> {
    if !site.is(&[Code::Mismatch, Code::FormatMismatch]) || site.error.has_certain_edits() {
        return None;
    }
    let open = opening(site.line, site.at)?;
    let inside = site.line.get(open + 1..closing(site.line, open)?)?;
    let arguments: Vec<_> = split_at_commas(inside).into_iter().filter_map(span_of).collect();
    let own = *arguments.iter().find(|argument| argument.start == site.error.span.start)?;
    let swapped = |&other| {
        let (a, b) = (own.min(other), own.max(other));
        let (first, second) = (site.source.slice(a), site.source.slice(b));
        let proposal =
            catalog::ArgumentOrder { first, second }.at(a.to(b)).fix(a, second).fix(b, first);
        // In a format, it may as well be the directives that are in the wrong order.
        match directives_swapped(site, &arguments, [a, b]) {
            Some(edits) => Diagnostic { alternatives: vec![edits], ..proposal }
                .restate(Advice::OrderOfDirectives { first: first.into(), second: second.into() }),
            None => proposal,
        }
    };
    Some(arguments.iter().filter(|&&other| other != own).take(4).map(swapped).collect())
}

/// The edits that swap the directives of two of a format's values.
fn directives_swapped(site: &Site, arguments: &[Span], values: [Span; 2]) -> Option<Vec<Edit>> {
    let format = *arguments.first().filter(|_| site.is(&[Code::FormatMismatch]))?;
    let text = site.source.slice(format).replace("%%", "  ");
    let [first, second] = values.map(|value| {
        let at =
            text.match_indices('%').nth(arguments[1..].iter().position(|&each| each == value)?)?.0;
        let start = format.start as usize + at;
        Some(Span::new(start, start + text[at..].find(|c: char| c.is_ascii_alphabetic())? + 1))
    });
    let edit = |span, other| Edit { span, replacement: site.source.slice(other).into() };
    Some(vec![edit(first?, second?), edit(second?, first?)])
}

/// `main`'s variable, used in another function: it becomes a parameter, and each call passes it.
pub fn variable_of_another_function(site: &Site) -> Option<Vec<Diagnostic>> {
    let Some(advice @ Advice::OthersVariable { .. }) = site.error.advice.as_deref() else {
        return None;
    };
    let (name, function) = (site.text(site.token()), site.enclosing_function()?);
    let var = site.variables().find(|var| site.source.slice(var.span) == name)?;
    let owner = &site.program[var.owner?];
    let is_called = token::within(site.tokens, function.body.span)
        .iter()
        .any(|each| each.kind == Kind::Name && each.symbol == owner.name);
    if is_called && site.uses_here().iter().any(|it| it.is_store) {
        return None;
    }
    if is_called && var.is_parameter() {
        let callee = site.source.slice(owner.span).into();
        return Some(vec![
            site.bare().advise(Advice::CalleesParameter { callee }).related(var.span),
        ]);
    }
    if is_called {
        let callee = site.source.slice(owner.span).into();
        return Some(vec![
            site.bare().advise(Advice::CalleesVariable { callee }).related(var.span),
        ]);
    }
    let brackets =
        if let Type::Array(_, rank) = var.ty { "[]".repeat(rank.into()) } else { String::new() };
    let ty = site.type_word(var.ty)?;
    let with_parameter = |mark: &str| {
        let mut proposal = site.bare().advise(advice.clone()).related(var.span);
        let is_named =
            |&at: &usize| site.text(&site.tokens[at]) == site.source.slice(function.span);
        for at in (0..site.tokens.len()).filter(is_named) {
            let end = closing(site.tokens, at + 1)?;
            let comma = if end > at + 2 { ", " } else { "" };
            let is_passed = site.tokens[at..end].iter().any(|it| site.text(it) == name);
            let added = if site.tokens[at].span == function.span {
                format!("{comma}{ty} {mark}{name}{brackets}")
            } else if is_passed {
                continue;
            } else {
                format!("{comma}{name}")
            };
            proposal = proposal.fix(site.tokens[end].span.before(), added);
        }
        Some(proposal)
    };
    // Where a parameter is a copy unless it has `&`, a change must reach the caller.
    let is_change = |three: &[Token]| {
        site.text(&three[1]) == name
            && (three[2].kind.is_assignment() || three[0].kind == Kind::Read)
    };
    let body: Vec<Token> = token::within(site.tokens, function.body.span)
        .iter()
        .filter(|token| token.kind != Kind::LeftParen)
        .copied()
        .collect();
    let marks = if body.windows(3).any(is_change) { &["&", ""][..] } else { &[""] };
    marks.iter().map(|mark| with_parameter(mark)).collect()
}

/// `show "hi";` and `print(half x)`. Each comma after the name may be where its arguments end.
pub fn arguments_without_parentheses(site: &Site) -> Option<Vec<Diagnostic>> {
    let statement = site.statement();
    let is_call = |pair: &[Token]| {
        site.function(site.text(&pair[0])).is_some_and(|function| function.span != pair[0].span)
            && (pair[1].kind == Kind::Name || pair[1].kind.is_literal())
    };
    let (callee, rest) = statement[statement.windows(2).position(is_call)?..].split_first()?;
    let proposal = site.restated(callee.span, Advice::FunctionAlone).advise(Advice::CallIt);
    let commas = outermost(rest).filter(|&at| rest[at].kind == Kind::Comma);
    let end = (1..=rest.len()).take_while(|&end| token::open_brackets(&rest[..end]) >= 0).last()?;
    let called = |end: usize| {
        let listed = format!("({})", site.written(&rest[..end]));
        Some(proposal.clone().fix(callee.span.after().to(span_of(&rest[..end])?), listed))
    };
    Some([end].into_iter().chain(commas).filter_map(called).chain([proposal.clone()]).collect())
}

/// `proc menu();` inside a function, where it is meant to be a call.
pub fn keyword_before_call(site: &Site) -> Option<Vec<Diagnostic>> {
    let name = site.line.iter().find(|token| token.kind == Kind::Name)?;
    let is_it = matches!(site.line[0].kind, Kind::Function | Kind::Procedure)
        && site.head().is_none()
        && site.function(site.text(name)).is_some_and(|it| it.span < name.span);
    let words = site.line[0].span.to(name.span.before());
    let proposal =
        catalog::ExtraToken { token: site.source.slice(words).trim() }.at(site.line[0].span);
    is_it.then(|| vec![proposal.advise(Advice::CallByName).fix(words, "")])
}

/// `menu;`.
pub fn call_without_parentheses(site: &Site) -> Option<Vec<Diagnostic>> {
    let (name, span) = (site.text(site.token()), site.token().span);
    let is_function =
        site.function(name).is_some() || site.dialect.rules.built_ins().contains(&name);
    if !site.is(&[Code::UnusedValue, Code::NotAValue])
        || !is_function
        || site.kind(1).is_assignment()
    {
        return None;
    }
    if site.uses_here().iter().any(|it| it.is_store) {
        return Some(vec![site.bare().advise(Advice::VariableOfItsOwn)]);
    }
    let is_own = site.enclosing_function().is_some_and(|it| site.source.slice(it.span) == name);
    if is_own && site.kind(-1) == Kind::Return && !site.kind(1).is_operator() {
        return Some(vec![site.bare().advise(Advice::ReturnTheValue)]);
    }
    let proposal = site.restated(span, Advice::FunctionAlone).advise(Advice::CallIt);
    or_advice(proposal.fix(span.after(), "()"))
}

/// Pascal's `twice := n * 2`.
pub fn result_by_name(site: &Site) -> Option<Vec<Diagnostic>> {
    let (name, function) = (site.token().span, site.enclosing_function()?);
    let is_own = site.source.slice(function.span) == site.source.slice(name);
    let returns =
        || token::within(site.tokens, function.body.span).iter().any(|it| it.kind == Kind::Return);
    if !site.is(&[Code::NotAValue]) || !is_own || site.kind(1) != Kind::Assign || returns() {
        return None;
    }
    let start = name.to(site.line[site.at + 1].span);
    or_advice(site.bare().advise(Advice::ResultByReturn).fix(start, site.spell(Kind::Return)))
}

/// The token before a function's name.
fn before_name<'a>(site: &Site<'a>, function: &Function) -> Option<&'a Token> {
    site.tokens[..site.position(function.span)].last()
}

/// `fun` with no type after it: a procedure, or else each type is tried.
pub fn untyped_function(site: &Site) -> Option<Vec<Diagnostic>> {
    if !site.is(&[Code::MissingResultType]) || !site.error.edits.is_empty() {
        return None;
    }
    let name = site.token().span.before();
    let typed = |ty| site.bare().advise(Advice::TypeOfItsResult).fix(name, format!("{ty} "));
    let procedure = site.dialect.lexicon.spelling(Kind::Procedure);
    let procedure = procedure.map(|own| site.bare().fix(site.line[0].span, own));
    Some(procedure.into_iter().chain(site.type_words().map(typed)).collect())
}

/// A procedure that returns a value. Each type is tried.
pub fn missing_result_type(site: &Site) -> Option<Vec<Diagnostic>> {
    let function = match site.error.code {
        code if code == Code::ReturnHasValue => site.enclosing_function()?,
        code if code == Code::NoValue => site.function(site.text(site.token()))?,
        _ => return None,
    };
    if site.dialect.rules.policy().entry.name == Some(site.source.slice(function.span)) {
        return Some(vec![site.bare().advise(Advice::EntryHasNoResult)]);
    }
    let keyword = before_name(site, function)?;
    let advice = Advice::GiveResultType { name: site.source.slice(function.span).into() };
    let with_type = |ty: &str| {
        let proposal = site.bare().advise(advice.clone());
        match keyword.kind {
            Kind::Procedure => {
                proposal.fix(keyword.span, format!("{} {ty}", site.spell(Kind::Function)))
            }
            Kind::NoResult => proposal.fix(keyword.span, ty),
            _ => proposal.fix(function.span.before(), format!("{ty} ")),
        }
    };
    Some(site.type_words().map(with_type).collect())
}

/// A function with a result type, and no `return` at all.
pub fn needless_result_type(site: &Site) -> Option<Vec<Diagnostic>> {
    let name = site.text(site.token());
    let function = site.function(name).filter(|_| site.is(&[Code::MissingReturn]))?;
    let body = token::within(site.tokens, function.body.span);
    let is_entry =
        site.dialect.rules.policy().entry.name.is_some_and(|own| own.eq_ignore_ascii_case(name));
    if is_entry || body.iter().any(|token| token.kind == Kind::Return || site.text(token) == name) {
        return None;
    }
    let [.., keyword, ty] = &site.line[..site.at] else { return None };
    let own = site.dialect.lexicon.spelling(Kind::Procedure).unwrap_or(site.text(keyword));
    let proposal = site.bare().advise(Advice::ReturnOrNoResult { own: own.into() });
    or_advice(proposal.fix(keyword.span.to(ty.span), own))
}

/// `function sum(int a): int`, or `-> int`, where the type comes before the name.
pub fn result_type_last(site: &Site) -> Option<Vec<Diagnostic>> {
    let [keyword, name, ..] = site.line else { return None };
    let end = closing(site.line, 2).filter(|_| keyword.kind == Kind::Function)?;
    let marks =
        site.line[end + 1..].iter().take_while(|each| [":", "-", ">"].contains(&site.text(each)));
    let ty = site.line.get(end + 1 + marks.count()).filter(|_| site.error.code.is_syntax())?;
    let kind @ Kind::Type(_) = site.meaning(ty) else { return None };
    let proposal = site.restated(ty.span, Advice::ResultTypeFirst);
    let proposal = proposal.fix(name.span.before(), format!("{} ", site.spell(kind)));
    Some(vec![proposal.fix(site.line[end].span.after().to(ty.span), "")])
}

/// `sum(int v)`, where `v` is indexed or is given an array.
pub fn array_parameter(site: &Site) -> Option<Vec<Diagnostic>> {
    let named = || site.variable(site.text(site.token())).filter(|_| site.is(&[Code::NotAnArray]));
    let parameter = site
        .related_variable()
        .or_else(named)
        .filter(|var| var.is_parameter() && !var.ty.has_elements())?;
    let name = site.text(site.token());
    let is_given_array = site.is(&[Code::Mismatch])
        && site.error.span == site.token().span
        && site.variable(name)?.ty.has_elements();
    if !is_given_array && !site.is(&[Code::NotAnArray]) {
        return None;
    }
    let proposal = site.bare().advise(Advice::ArrayParameter).fix(parameter.span.after(), "[]");
    let by_element = site.bare().advise(Advice::OneElement);
    Some([proposal].into_iter().chain(is_given_array.then_some(by_element)).collect())
}

/// Shows the parameters that a call must match.
pub fn argument_count(site: &Site) -> Option<Vec<Diagnostic>> {
    let function =
        site.function(site.text(site.token())).filter(|_| site.is(&[Code::ArgumentCount]))?;
    let start = site.position(function.span);
    let head = site.written(&site.tokens[start..=closing(site.tokens, start + 1)?]);
    let (open, head) = (site.position(site.token().span) + 1, head.into());
    let given = split_at_commas(&site.tokens[open + 1..closing(site.tokens, open)?]).len();
    let is_surplus = given > function.parameters.len();
    Some(vec![site.bare().advise(if is_surplus {
        Advice::FewerOrParameters { head }
    } else {
        Advice::MatchParameters { head }
    })])
}

/// Python's `f(n = 1)`, and the same in a function's head.
pub fn named_argument(site: &Site) -> Option<Vec<Diagnostic>> {
    if !site.is(&[Code::UnclosedBracket])
        || site.kind(0) != Kind::Assign
        || site.kind(-1) != Kind::Name
    {
        return None;
    }
    let (name, assign) = (site.line[site.at - 1].span, site.token().span);
    if matches!(site.kind(-2), Kind::Type(_)) {
        return Some(vec![site.restated(assign, Advice::NoDefaults)]);
    }
    let label = name.to(site.line.get(site.at + 1)?.span.before());
    let callee = site.line[..opening(site.line, site.at)?].last()?;
    site.function(site.text(callee))?;
    or_advice(site.restated(label, Advice::NoNamedArguments).fix(label, ""))
}

/// `return a, b`, or two types for one function's result.
pub fn several_results(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_of_result = site.line[0].kind == Kind::Return
        || (site.line[0].kind == Kind::Function
            && site.at == 2
            && matches!(site.kind(1), Kind::Type(_)));
    let is_outside = site.kind(0) == Kind::Comma && opening(site.line, site.at).is_none();
    (is_of_result && is_outside && site.error.code.is_syntax() && site.kind(1) != Kind::Comma).then(
        || {
            vec![
                site.restated(site.token().span, Advice::OneResult)
                    .advise(Advice::ResultsByParameters),
            ]
        },
    )
}

/// `f(n)` in a head, or `f()` with a name in its body that the calls are meant to give. Each type is tried.
pub fn missing_parameter(site: &Site) -> Option<Vec<Diagnostic>> {
    let token = site.token();
    if site.is(&[Code::UntypedParameter]) && !site.error.has_certain_edits() {
        return Some(
            site.type_words()
                .map(|ty| site.bare().fix(token.span.before(), format!("{ty} ")))
                .collect(),
        );
    }
    let function = site.enclosing_function().filter(|_| site.is(&[Code::UnknownName]))?;
    let close = closing(site.tokens, site.position(function.span) + 1)?;
    let is_given_more = |at: usize| {
        let count = |end| split_at_commas(&site.tokens[at + 2..end]).len();
        site.text(&site.tokens[at]) == site.source.slice(function.span)
            && closing(site.tokens, at + 1)
                .is_some_and(|end| count(end) > function.parameters.len())
    };
    let comma = if function.parameters.is_empty() { "" } else { ", " };
    let with_type = |ty| {
        site.bare()
            .advise(Advice::AddParameter)
            .fix(site.tokens[close].span.before(), format!("{comma}{ty} {}", site.text(token)))
    };
    (0..site.tokens.len()).any(is_given_more).then(|| site.type_words().map(with_type).collect())
}

/// `function int[] make()`.
pub fn array_result(site: &Site) -> Option<Vec<Diagnostic>> {
    let [Token { kind: Kind::Function, .. }, Token { kind: Kind::Type(_), .. }, open, ..] =
        site.line
    else {
        return None;
    };
    (site.is(&[Code::Expected]) && open.kind == Kind::LeftBracket && site.at == 2)
        .then(|| vec![catalog::ArrayResult.at(open.span)])
}

/// Python's `def twice(n)`, where the keyword is not all that differs.
pub fn foreign_head(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_it = site.is(&[Code::ForeignWord])
        && site.at == 0
        && site.meaning(site.token()) == Kind::Function;
    let form = site.form(Kind::Function).filter(|_| is_it && site.error.edits.is_empty())?;
    Some(vec![site.bare().advise(Advice::Form { form: form.into() })])
}
