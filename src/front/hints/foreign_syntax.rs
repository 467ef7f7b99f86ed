//! Syntax that beginners bring from other languages. Each gets one error that shows our way.

use crate::diagnostics::{Advice, Diagnostic, Term, catalog};
use crate::front::ast::{Call, Expression, ExpressionKind, Name, Statement, StatementKind};
use crate::front::hints::foreign_words;
use crate::front::parse::input::{Feature, Input, Parsed};
use crate::front::parse::tokens::{arguments, unary};
use crate::front::token::Kind;
use crate::source::Span;

/// Reports the word at `input` as a stand-in for `kind`, and reads it as that.
pub fn report_foreign(input: Input, kind: Kind) -> Input {
    let (lexicon, else_if) = (input.lexicon(), input.lexicon().else_if());
    let long_form = lexicon.long_form(kind);
    let own =
        if kind == Kind::ElseIf { &else_if } else { long_form.unwrap_or(lexicon.spell(kind)) };
    // A long form needs more than its first words.
    let has_own_head = long_form.is_some()
        || matches!(kind, Kind::For | Kind::Function)
        || (matches!(kind, Kind::Print | Kind::Read) && input.next().kind() != Kind::LeftParen);
    let lacks_type = kind == Kind::Function
        && input.lexicon().spelling(Kind::Procedure).is_some()
        && input.next().kind() == Kind::Name;
    let is_same = match kind {
        Kind::Type(own) => foreign_words::is_same_type(input.text(), own),
        // Each language lays out its output, and splits its input, in its own way.
        Kind::Print | Kind::Read => foreign_words::token_kind(input.text()).is_none(),
        _ => true,
    };
    // A digit is no slip of the fingers, but a value that has lost its space.
    let is_only_reading = !input.text().ends_with(|c: char| c.is_ascii_digit())
        && foreign_words::intended_keywords(input.text(), input.lexicon()).len() <= 1;
    let is_mid_line = matches!(kind, Kind::Type(_))
        && input.at > 0
        && input.previous().kind == Kind::Name
        && !input.token().starts_line;
    let is_certain =
        input.text().eq_ignore_ascii_case(own) || (is_same && is_only_reading && !is_mid_line);
    input.report(
        catalog::ForeignWord { found: input.text(), own }
            .at(input.span())
            .suggest((!lacks_type).then_some(own))
            .certain_if(is_certain && !has_own_head),
    );
    input.read_as(kind)
}

/// `!done` where the language writes `not`. The word may take more than the symbol does.
pub fn symbol_for_not(input: Input) -> Parsed<Expression> {
    let (rest, operand) = input.next().nested(unary)?;
    let (span, own) = (input.span(), input.lexicon().spell(Kind::Not));
    let mistake = catalog::ForeignWord { found: input.text(), own }.at(span).certain();
    let word = input.source().spaced(span, own);
    input.report(if input.has(Feature::LooseNot) && rest.infix(rest.kind()).is_some() {
        mistake.fix(span, format!("({}", word.trim_start())).fix(operand.span.after(), ")")
    } else {
        mistake.fix(span, word)
    });
    Ok((rest, ExpressionKind::Invalid.at(rest.since(input))))
}

/// `not done` where the language writes `!`. In Python the word takes a whole comparison.
pub fn word_for_not(input: Input) -> Parsed<Expression> {
    let (rest, operand) = input.next().nested(crate::front::parse::expression::comparison)?;
    let own = input.lexicon().spell(Kind::Not);
    let mistake = catalog::ForeignWord { found: input.text(), own }.at(input.span());
    let is_word = own.contains(char::is_alphabetic);
    let word = if is_word { input.span() } else { input.span().to(operand.span.before()) };
    let is_open_ended = input.has(Feature::LooseNot) && rest.infix(rest.kind()).is_some();
    input.report(if is_open_ended {
        mistake.fix(word, format!("({own}")).fix(operand.span.after(), ")")
    } else if operand.is_tight() {
        mistake.fix(word, own).certain()
    } else {
        mistake
            .fix(input.span().to(operand.span.before()), format!("{own}("))
            .fix(operand.span.after(), ")")
    });
    Ok((rest, ExpressionKind::Invalid.at(rest.since(input))))
}

/// Reports `long long` or `unsigned int`, and gives the position after it.
pub fn type_of_several_words(input: Input) -> Option<Input> {
    let mut last = input;
    while last.kind() == Kind::Name
        && matches!(last.text(), "long" | "short" | "unsigned" | "signed")
        && matches!(foreign_words::token_kind(last.next().text()), Some(Kind::Type(_)))
    {
        last = last.next();
    }
    let own = (last.at > input.at)
        .then(|| foreign_words::counterpart(last.text(), input.lexicon()))??;
    let (span, own) = (input.span().to(last.span()), input.lexicon().spell(own));
    input
        .report(catalog::ForeignWord { found: input.slice(span), own }.at(span).suggest(Some(own)));
    Some(last.next())
}

/// C++'s `cout << a << b` and `cin >> a`, as a call, which the checker knows how to rewrite.
pub fn stream(start: Input) -> Option<Parsed<Statement>> {
    let word = if start.text() == "std" { start.next().next() } else { start };
    let arrows = match word.text() {
        "cout" => "<<",
        "cin" => ">>",
        _ => return None,
    };
    let past_arrows = move |input| {
        let (input, next): (Input, Input) = (input, Input::next(input));
        if input.text() == arrows {
            Some(next)
        } else {
            (input.text() == &arrows[1..] && next.text() == &arrows[1..]).then(|| next.next())
        }
    };
    // Where `<<` assigns, `cout` may be a variable.
    if past_arrows(word.next()).is_none() || word.next().kind() == Kind::Assign {
        return None;
    }
    let (mut rest, mut arguments) = (word.next(), Vec::new());
    while let Some(operand) = past_arrows(rest) {
        match crate::front::parse::expression::sum(operand) {
            Ok((after, value)) => {
                arguments.push(value);
                rest = after;
            }
            Err(stop) => return Some(Err(stop)),
        }
    }
    let (name, span) = (Name { symbol: word.token().symbol, span: word.span() }, rest.since(start));
    let call = StatementKind::Call(Box::new(Call { span, name, arguments })).at(span);
    Some(crate::front::parse::tokens::end_of_statement(rest).map(|(rest, ())| (rest, call)))
}

/// `then` or `faca` after a head, where it is not the start of a statement.
pub fn is_body_word(input: Input) -> bool {
    let next = input.next().token();
    input.kind() == Kind::Name
        && foreign_words::opens_body(input.text())
        && !input.token().starts_line
        && (matches!(next.kind, Kind::Open | Kind::Name) || next.kind.opens_statement())
}

/// Repairs a statement's first word when it cannot be a name there: `whlie (x) {`, `void f(`.
pub fn first_word(input: Input) -> Input {
    if input.kind() != Kind::Name {
        return input;
    }
    let next = input.next();
    let is_followed_by_word = !next.token().starts_line
        && (matches!(next.kind(), Kind::Name | Kind::Type(_)) || next.kind().is_literal());
    let is_call = next.kind() == Kind::LeftParen;
    let is_keyword_shaped = is_followed_by_word
        || (is_call
            && (!input.has(Feature::Calls)
                || (input.is_in_block()
                    && (next.is_at_block_head()
                        || next.past_parentheses().is_some_and(is_body_word)))));
    let is_alone = next.kind() == Kind::Terminator;
    if !is_keyword_shaped && !is_alone {
        return input;
    }
    match foreign_words::intended_keyword(input.text(), input.lexicon()) {
        Some(kind @ (Kind::Break | Kind::Continue | Kind::Return)) => report_foreign(input, kind),
        // `scalar_type` reports a type's word itself.
        Some(kind) if is_alone || matches!(kind, Kind::Type(_)) => input,
        Some(kind) if kind.opens_statement() || kind == Kind::NoResult => {
            report_foreign(input, kind)
        }
        _ => input,
    }
}

/// `(int) x` or `int(x)`.
pub fn is_cast(input: Input) -> bool {
    let next = input.next();
    if input.kind() != Kind::LeftParen {
        return next.kind() == Kind::LeftParen;
    }
    let after = next.next().next().kind();
    let is_foreign_type = || {
        next.kind() == Kind::Name
            && (after == Kind::Name || after.is_literal())
            && !next.next().next().token().starts_line
            && matches!(foreign_words::token_kind(next.text()), Some(Kind::Type(_)))
    };
    next.next().kind() == Kind::RightParen
        && (matches!(next.kind(), Kind::Type(_)) || is_foreign_type())
}

pub fn cast(input: Input) -> Parsed<Expression> {
    let is_prefix = input.kind() == Kind::LeftParen;
    let (ty, operand_start) =
        if is_prefix { (input.next(), input.next().next().next()) } else { (input, input.next()) };
    let (rest, operand) = operand_start.nested(unary)?;
    let span = rest.since(input);
    let parts = [span, operand_start.since(input), ty.span(), operand.span];
    input.report((input.grammar().cast_from_c)(input, parts));
    Ok((rest, ExpressionKind::Invalid.at(span)))
}

pub fn no_casts(input: Input, [_, cast, ty, operand]: [Span; 4]) -> Diagnostic {
    let mistake = catalog::NoCasts.at(cast);
    match foreign_words::counterpart(input.slice(ty), input.lexicon()) {
        Some(kind) => mistake.advise(Advice::NoConversions {
            name: {
                let written = input.slice(operand);
                written
                    .strip_prefix('(')
                    .and_then(|rest| rest.strip_suffix(')'))
                    .unwrap_or(written)
                    .into()
            },
            ty: input.lexicon().spell(kind).into(),
        }),
        None => mistake,
    }
}

/// `v.length` or `System.out.println(...)`; `input` is at the first dot.
pub fn member<'a>(input: Input<'a>, owner: Span) -> Parsed<'a, Expression> {
    let mut rest = input;
    while rest.kind() == Kind::Dot
        && rest.next().text().starts_with(char::is_alphabetic)
        && rest.span().touches(rest.next().span())
    {
        rest = rest.next().next();
    }
    let (path, last) = (owner.to(rest.previous().span), input.slice(rest.previous().span));
    if rest.at == input.at {
        return input.expected(Term::Operator);
    }
    if rest.kind() == Kind::LeftParen {
        let symbol = rest.previous().symbol;
        let (after, arguments) = rest.nested(arguments)?;
        rest = after;
        // The checker knows the types that it takes to rewrite these.
        if foreign_words::token_kind(last) == Some(Kind::Print)
            || matches!(input.slice(owner), "Math" | "math")
        {
            let call = Call {
                span: owner.to(rest.previous().span),
                name: Name { symbol, span: path },
                arguments,
            };
            let span = call.span;
            return Ok((rest, ExpressionKind::Call(Box::new(call)).at(span)));
        }
    }
    let span = owner.to(rest.previous().span);
    let foreign = |at, own: String| {
        catalog::ForeignWord { found: input.slice(at), own: own.as_str() }
            .at(at)
            .suggest(Some(own))
            .certain()
    };
    rest.fail(match foreign_words::counterpart(last, input.lexicon()) {
        Some(Kind::Length) => foreign(
            span,
            format!("{}({})", input.lexicon().spell(Kind::Length), input.slice(owner)),
        ),
        _ => catalog::MissingOperator { operator: "." }.at(input.span()),
    })
}

/// `int a, b` or `int f() {` in a language that puts the type last. `rewritten` gets the names and
/// the type, and `head` shows how a function starts.
pub fn type_first<'a, T>(
    input: Input<'a>,
    rewritten: fn(&str, &str) -> String,
    head: &str,
) -> Parsed<'a, T> {
    let mut end = input.next();
    if end.next().kind() == Kind::LeftParen {
        return input.fail(catalog::ForeignHead { form: head }.at(input.span()));
    }
    while matches!(end.kind(), Kind::Name | Kind::Comma) {
        end = end.next();
    }
    let ty = foreign_words::counterpart(input.text(), input.lexicon())
        .filter(|kind| matches!(kind, Kind::Type(_)));
    let has_only_names =
        matches!(end.kind(), Kind::Terminator | Kind::LineEnd) && end.at > input.at + 1;
    let is_same =
        matches!(ty, Some(Kind::Type(own)) if foreign_words::is_same_type(input.text(), own));
    let mistake =
        catalog::TypeFirst { form: rewritten("n", "int") }.at(input.span()).certain_if(is_same);
    input.fail(match ty {
        Some(ty) if has_only_names => mistake.fix(
            end.since(input),
            rewritten(input.slice(end.since(input.next())), input.lexicon().spell(ty)),
        ),
        _ => mistake,
    })
}

/// `not done`, where `not` is no keyword. `not (done)` reads as a call, and is the checker's.
pub fn is_foreign_not(input: Input) -> bool {
    let next = input.next();
    (next.kind() == Kind::Name || next.kind().is_literal())
        && !next.token().starts_line
        && foreign_words::token_kind(input.text()) == Some(Kind::Not)
}
