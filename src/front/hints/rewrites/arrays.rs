//! Arrays that are declared as in other languages, or indexed too much or too little.

use super::site::opening;
use super::uses::Use;
use super::{Site, closing, split_at_commas};
use crate::diagnostics::{Advice, Code, Diagnostic, catalog};
use crate::front::hints::foreign_words::closest;
use crate::front::token::{self, Kind, Token, span_of};
use crate::ir::{Scalar, Type};
use crate::source::Span;

const ARRAY_WORDS: [&str; 8] =
    ["matriz", "matrix", "vetor", "array", "list", "lista", "vector", "arranjo"];

/// `int[5] v`, `v: vetor[1..5] de inteiro` or `int v = [1, 2]`: the parts are all there, in another order.
pub fn declaration(site: &Site) -> Option<Vec<Diagnostic>> {
    let line = site.statement();
    let assign = line.iter().position(|token| token.kind == Kind::Assign).unwrap_or(line.len());
    let (head, value) = line.split_at(assign);
    let elements = match value {
        [] => Vec::new(),
        [_, open, inside @ .., _]
            if open.kind == Kind::Open || closing(value, 1)? == value.len() - 1 =>
        {
            split_at_commas(inside)
        }
        _ => return None,
    };
    let is_word = |token: &Token| {
        let text = site.text(token);
        let is_variable = site.variable(text).is_some_and(|var| var.span < line[0].span);
        (ARRAY_WORDS.contains(&text) || text == "de") && !is_variable
    };
    let ty =
        head.iter().map(|token| site.meaning(token)).find(|kind| matches!(kind, Kind::Type(_)));
    let is_about_form = site.error.code.is_syntax() || site.is(&[Code::NoArrayLiterals]);
    // Only the list is wrong, and the search says better where.
    let is_listed = matches!((head, value), ([ty, name, _, ..], [_, open, ..])
        if matches!((ty.kind, name.kind, open.kind), (Kind::Type(_), Kind::Name, Kind::Open)));
    if !is_about_form
        || (is_listed && site.error.code.is_syntax() && !head.iter().any(is_word))
        || site.error.has_certain_edits()
        || value.iter().any(|token| token.kind == Kind::Terminator)
        || (ty.is_none() && !head.iter().any(is_word))
    {
        return None;
    }
    let open = head.iter().position(|token| token.kind == Kind::LeftBracket);
    let brackets = open.and_then(|open| Some(open..closing(head, open)? + 1)).unwrap_or(0..0);
    let mut others = (head[..brackets.start].iter().chain(&head[brackets.end..])).filter(|token| {
        !is_word(token) && !matches!(site.meaning(token), Kind::Type(_) | Kind::Colon)
    });
    let (Some(name @ Token { kind: Kind::Name, .. }), None) = (others.next(), others.next()) else {
        return None;
    };
    let written = site.written(&head[brackets]).trim_matches(['[', ']']);
    let size = match written.split_once("..") {
        Some(("0", last)) => format!("{}", last.parse::<u32>().ok()?.checked_add(1)?),
        Some((_, last)) => last.to_owned(),
        None if written.is_empty() => Some(elements.len()).filter(|&count| count > 1)?.to_string(),
        None => written.to_owned(),
    };
    let ty = ty.unwrap_or(Kind::Type(
        match elements.first().and_then(|first| first.first()).map(|first| first.kind) {
            Some(Kind::Float) => Scalar::Float,
            Some(Kind::Text) => Scalar::Text,
            _ => site.dialect.lexicon.whole_number.scalar()?,
        },
    ));
    let (name, rules) = (site.text(name), site.dialect.rules);
    let declared =
        |rest: &str| rules.written_declaration(&format!("{name}[{size}]{rest}"), site.spell(ty));
    let values: Vec<&str> = elements.iter().map(|element| site.written(element)).collect();
    let stores = values.iter().enumerate().map(|(at, value)| {
        format!(
            "{}{name}[{at}] {} {value}{}",
            site.new_line(),
            site.spell(Kind::Assign),
            site.dialect.terminator()
        )
    });
    let with_list =
        (!values.is_empty()).then(|| declared(&format!(" = {{{}}}", values.join(", "))));
    let one_by_one = declared("") + &stores.collect::<String>();
    let whole = span_of(&site.line[..site.line.len().min(line.len() + 1)])?;
    let proposal = |own: String| {
        let proposal = catalog::TypeFirst { form: declared("") }.at(whole).fix(whole, own);
        if written.contains("..") { proposal.advise(Advice::SizeNotRange) } else { proposal }
    };
    Some(
        with_list
            .into_iter()
            .chain([one_by_one])
            .filter(|own| own != site.source.slice(whole))
            .map(proposal)
            .collect(),
    )
}

/// C's `string name[20]`, which is never indexed.
pub fn text_with_size(site: &Site) -> Option<Vec<Diagnostic>> {
    let beside = &site.line[site.at.saturating_sub(1)..site.line.len().min(site.at + 2)];
    let mut variables = beside.iter().filter_map(|name| site.variable(site.text(name)));
    let var = variables.find(|var| var.ty == Type::Array(Scalar::Text, 1))?;
    if site.error.code.is_syntax() || site.is_ever_indexed(var) {
        return None;
    }
    let open = site.position(var.span) + 1;
    let size = span_of(&site.tokens[open..=closing(site.tokens, open)?])?;
    Some(vec![
        site.bare()
            .advise(Advice::TextNeedsNoSize { name: site.source.slice(var.span).into() })
            .fix(size, ""),
    ])
}

/// `m[1]` for a matrix, `v[0][1]` for a vector, and `show(v[3])` for all of `v`.
pub fn index_count(site: &Site) -> Option<Vec<Diagnostic>> {
    let name = site.text(site.token());
    let Type::Array(_, rank) = site.variable(name)?.ty else { return None };
    let end = closing(site.line, site.at + 1).filter(|_| site.kind(1) == Kind::LeftBracket)?;
    if site.is(&[Code::Mismatch]) || site.kind(-2) == Kind::Length {
        let index = span_of(&site.line[site.at + 1..=end])?;
        let proposal = site.bare().advise(Advice::ArrayByName { name: name.into() }).fix(index, "");
        let wants_array =
            site.kind(-2) == Kind::Length || site.related_variable()?.ty.has_elements();
        return wants_array.then(|| vec![proposal]);
    }
    let indices = match (rank, &site.counters()[..]) {
        (1, [inner, ..]) => format!("[{inner}]"),
        (_, [inner, outer, ..]) => format!("[{outer}][{inner}]"),
        (1, _) => "[i]".into(),
        _ => "[i][j]".into(),
    };
    let element = format!("{name}{indices}");
    let message = Advice::IndexCount { name: name.into(), count: usize::from(rank).into() };
    let proposal = site
        .restated(site.error.span, message)
        .advise(Advice::IndicesOrSizes { element: element.into(), name: name.into() });
    // In `m[ij]` and `m[i[j]]`, both counters are there.
    let written = site.written(&site.line[site.at + 1..=end]);
    let names = |text: &str| text.replace(['[', ']', ' '], "");
    let respelt = (names(written) == names(&indices)).then(|| {
        proposal.clone().fix(site.line[site.at + 1].span.to(site.line[end].span), indices)
    });
    site.is(&[Code::WholeArray, Code::NotAnArray])
        .then(|| respelt.into_iter().chain([proposal]).collect())
}

/// `length`, with nothing to take it of.
pub fn bare_length(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_bare = site.kind(0) == Kind::Length
        && !site.kind(1).starts_operand()
        && site.error.code.is_syntax();
    let array = site
        .program
        .vars
        .iter()
        .rfind(|var| is_bare && var.ty.has_elements() && var.span < site.error.span)?;
    let call = format!("{}({})", site.text(site.token()), site.source.slice(array.span));
    let own = if site.kind(-1) == Kind::LeftBracket { format!("{call} - 1") } else { call.clone() };
    Some(vec![
        site.bare()
            .advise(Advice::LengthOf { call: call.as_str().into() })
            .fix(site.token().span, own),
    ])
}

/// An array with no index, in a loop that counts: `sum + v`, `read(v)`, or `i < v` in its head.
pub fn missing_index(site: &Site) -> Option<Vec<Diagnostic>> {
    let codes = [
        Code::WholeArray,
        Code::BadOperands,
        Code::BadOperand,
        Code::Mismatch,
        Code::NotACondition,
    ];
    let marked = site.error.related.iter().map(|it| it.span).chain([site.error.span]);
    let marked = marked.chain(site.line.get(site.at + 1).map(|next| next.span));
    let array = |span: Span| {
        let name = site.line.iter().find(|it| it.span.start == span.start)?;
        let var = site.variable(site.text(name)).filter(|var| var.span != name.span)?;
        let used = *site.uses(name.symbol, name.span).first()?;
        let rank = if let Type::Array(_, rank) = var.ty {
            rank.into()
        } else {
            usize::from(var.ty.has_elements())
        };
        Some((used, var, rank.checked_sub(used.indices).filter(|&it| it > 0)?))
    };
    let (Use { whole: span, indices: given, .. }, var, missing) =
        marked.filter(|_| site.is(&codes) && site.error.edits.is_empty()).find_map(array)?;
    if site.line[0].kind == Kind::For {
        let open = site.position(var.span) + 1;
        let size = site.written(site.tokens.get(open + 1..closing(site.tokens, open)?)?);
        return Some(vec![site.bare().advise(Advice::LimitIsSize).fix(span, size)]);
    }
    let indices: String = site
        .counters()
        .get(..missing)?
        .iter()
        .rev()
        .map(|counter| format!("[{counter}]"))
        .collect();
    // `v[i] < v[i]` passes, but is not what was meant; and `m[j]` may lack its first index.
    let (written, line) = (site.source.slice(span), site.written(site.line));
    let is_twin = line.contains(&format!("{written}{indices}"))
        && !site.line.iter().any(|it| it.kind.is_assignment());
    let is_row = given == 0 || written.ends_with(&format!("[{}]", site.counters().get(1)?));
    // In `read(v, i)` the index is there, without its brackets.
    let listed = format!(", {}", site.counters().first()?);
    let rest = site.source.text()[span.end as usize..].strip_prefix(&listed);
    let is_listed = site.line[0].kind == Kind::Read && rest.is_some_and(|it| it.starts_with(')'));
    let place =
        Span { end: span.end + if is_listed { listed.len() as u32 } else { 0 }, ..span.after() };
    (is_row && !is_twin).then(|| vec![site.bare().advise(Advice::WhichElement).fix(place, indices)])
}

/// `int v = [3]` and Java's `int[] v = new int[3]`, where the value is the size.
pub fn size_as_value(site: &Site) -> Option<Vec<Diagnostic>> {
    let statement = site.statement();
    let (head, value) =
        statement.split_at(statement.iter().position(|it| it.kind == Kind::Assign)?);
    let sizes = &value[value.iter().position(|token| token.kind == Kind::LeftBracket)?..];
    let is_size = matches!(
        site.written(&value[1..value.len() - sizes.len()]).split(' ').next()?,
        "" | "new" | "novo"
    );
    let name = head
        .iter()
        .find(|token| token.kind == Kind::Name)
        .filter(|_| matches!(head[0].kind, Kind::Type(_)))?;
    let own = format!("{} {}{}", site.text(&head[0]), site.text(name), site.written(sizes));
    let proposal = site.bare().advise(Advice::SizeAfterName).fix(span_of(statement)?, own);
    (is_size
        && site.error.code.is_syntax()
        && sizes.last()?.kind == Kind::RightBracket
        && sizes.iter().all(|it| it.kind != Kind::Comma))
    .then(|| vec![proposal])
}

/// `len(name)`, where the language's own word would not take a text either.
pub fn length_of_text(site: &Site) -> Option<Vec<Diagnostic>> {
    let mut names = site.line[site.at..].iter().take(3).map(|token| site.text(token));
    let name = names.find(|name| site.variable(name).is_some_and(|var| var.ty == Type::TEXT))?;
    let is_length = site
        .error
        .edits
        .first()?
        .replacement
        .starts_with(site.dialect.lexicon.spelling(Kind::Length)?);
    let proposal = site
        .restated(site.error.span, Advice::NoLengthOfText)
        .advise(Advice::Letters { name: name.into() });
    (site.is(&[Code::ForeignWord]) && is_length && !site.error.has_certain_edits())
        .then(|| vec![proposal])
}

/// `v i`.
pub fn index_without_brackets(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_element = |pair: &&[Token]| {
        matches!(pair[1].kind, Kind::Name | Kind::Int)
            && site.variable(site.text(&pair[0])).is_some_and(|var| var.ty.has_elements())
    };
    let [array, index] = site.line.windows(2).find(is_element)? else { return None };
    let proposal = site.bare().advise(Advice::IndexInBrackets);
    let own = format!("[{}]", site.text(index));
    (site.error.code.is_syntax() && !site.error.has_certain_edits())
        .then(|| vec![proposal.fix(array.span.after().to(index.span), own)])
}

/// `real v(10)` with `v(i)`, wherever the name has parentheses after it.
pub fn round_brackets(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_list = matches!(site.line[0].kind, Kind::Type(_)) && site.error.code.is_syntax();
    let is_sized = |three: &&[Token]| {
        matches!(three[0].kind, Kind::Type(_) | Kind::Comma)
            && (three[1].kind, three[2].kind) == (Kind::Name, Kind::LeftParen)
            && site.uses(three[1].symbol, span_of(site.tokens).unwrap_or(three[1].span)).len() > 1
    };
    let arrays: Vec<&[Token]> =
        site.line.windows(3).filter(|_| is_list).filter(is_sized).take(8).collect();
    let mut proposal = catalog::WrongToken { found: "( )", meant: "[ ]" }
        .at(arrays.first()?[2].span)
        .advise(Advice::IndexInBrackets);
    let is_array = |token: &Token| {
        token.kind == Kind::Name && arrays.iter().any(|it| it[1].symbol == token.symbol)
    };
    for name in (0..site.tokens.len()).filter(|&at| is_array(&site.tokens[at])) {
        let mut open = name + 1;
        while site.tokens.get(open).is_some_and(|it| it.kind == Kind::LeftParen && !it.starts_line)
        {
            let close = closing(site.tokens, open)?;
            proposal = proposal.fix(site.tokens[open].span, "[").fix(site.tokens[close].span, "]");
            open = close + 1;
        }
    }
    (proposal.edits.len() > 2 * arrays.len()).then(|| vec![proposal])
}

/// `total[i]`, where `total` is one value everywhere else; `i[v]`; and `grade[i]` for `grades[i]`.
pub fn needless_index(site: &Site) -> Option<Vec<Diagnostic>> {
    let var = site.variable(site.text(site.token())).filter(|_| site.is(&[Code::NotAnArray]))?;
    let uses = site.uses_here();
    // An array is passed and measured whole too.
    let is_argument = |name: Span| {
        let line = site.line_at(name);
        let open = opening(line, line.partition_point(|it| it.span < name));
        match &line[..open.unwrap_or(0)] {
            [.., Token { kind: Kind::Dot, .. }, _] | [.., Token { kind: Kind::Length, .. }] => true,
            [.., callee] => site.function(site.text(callee)).is_some(),
            [] => false,
        }
    };
    let is_plain = |it: &&Use| it.indices == 0 && it.span != var.span && !is_argument(it.span);
    let plain = uses.iter().filter(is_plain).count();
    let index = span_of(site.line.get(site.at + 1..=closing(site.line, site.at + 1)?)?)?;
    if let [_, inner, _] = token::within(site.line, index)
        && site.variable(site.text(inner)).is_some_and(|it| it.ty.has_elements())
    {
        let (first, second) = (site.text(site.token()), site.text(inner));
        let proposal = catalog::SwappedTokens { first, second }.at(site.token().span.to(index));
        return Some(vec![proposal.fix(site.token().span, second).fix(inner.span, first)]);
    }
    let arrays = site.variables().filter(|it| it.ty.has_elements() && it.span < site.error.span);
    if let Some(meant) =
        closest(site.text(site.token()), arrays.map(|it| site.source.slice(it.span)))
    {
        let proposal = site.bare().advise(Advice::SimilarArray { name: meant.into() });
        return Some(vec![proposal.fix(site.token().span, meant)]);
    }
    let proposal = site.bare().advise(Advice::OneValueNoIndex).fix(index, "");
    (!var.ty.has_elements() && var.ty != Type::TEXT && 2 * plain >= uses.len() - 1 && plain > 0)
        .then(|| vec![proposal])
}

/// `string names`, where each of `names[i]` gets a value.
pub fn missing_size(site: &Site) -> Option<Vec<Diagnostic>> {
    let var = site.variable(site.text(site.token())).filter(|_| site.is(&[Code::NotAnArray]))?;
    let declaration = format!("{}[10]", site.text(site.token()));
    let declaration = site.dialect.rules.written_declaration(&declaration, site.type_word(var.ty)?);
    (var.ty == Type::TEXT && !var.is_parameter() && site.is_only_indexed(var))
        .then(|| vec![site.bare().advise(Advice::GiveSize { declaration: declaration.into() })])
}

/// `v[] = {1, 2}`, for an array that is already declared.
pub fn list_assigned(site: &Site) -> Option<Vec<Diagnostic>> {
    let [name, Token { kind: Kind::LeftBracket, .. }, _, assign, open, first, ..] = site.line
    else {
        return None;
    };
    let is_it = (assign.kind, open.kind) == (Kind::Assign, Kind::Open)
        && site.variable(site.text(name)).is_some_and(|var| var.ty.has_elements());
    let first =
        format!("{}[0] = {}{}", site.text(name), site.text(first), site.dialect.terminator());
    let proposal = site.restated(open.span, Advice::NoListAssignment);
    is_it.then(|| vec![proposal.advise(Advice::EachSeparately { first: first.into() })])
}
