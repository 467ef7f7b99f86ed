//! Calls that other languages have, for output, input and mathematics, in this language's way.

use crate::diagnostics::{Advice, Diagnostic, catalog};
use crate::front::ast::{Call, Expression, ExpressionKind, Operator};
use crate::front::check::Checker;
use crate::front::hints::foreign_words;
use crate::front::token::{Kind, Token};
use crate::ir::{BinaryOp, Type};
use crate::source::Span;

/// A part of what is printed or read, as the source writes it.
#[derive(Clone, Copy)]
pub enum Shown<'a> {
    /// Without its quotes.
    Text(&'a str),
    Value(&'a str, Type),
    /// A float, and how many decimals it is shown with.
    Rounded(&'a str, &'a str),
}

impl Shown<'_> {
    pub fn written(self) -> String {
        match self {
            Shown::Text(text) => format!("\"{text}\""),
            Shown::Value(value, _) | Shown::Rounded(value, _) => value.to_owned(),
        }
    }
}

/// `"a format", values`, where `directive` has one for each type.
pub fn with_format(parts: &[Shown], directive: impl Fn(Type) -> Option<String>) -> Option<String> {
    let (mut format, mut values) = (String::new(), String::new());
    for part in parts {
        match *part {
            Shown::Text(text) => format += &text.replace('%', "%%"),
            Shown::Rounded(value, decimals) => {
                format += &directive(Type::FLOAT)?.replacen('%', &format!("%.{decimals}"), 1);
                values.extend([", ", value]);
            }
            Shown::Value(value, ty) => {
                format += &directive(ty)?;
                values.extend([", ", value]);
            }
        }
    }
    Some(format!("\"{format}\"{values}"))
}

/// With a space where a word would run into a value, as Python puts one between its arguments.
pub fn spaced<'a>(parts: &[Shown<'a>]) -> Vec<Shown<'a>> {
    let is_letter = |c: char| c.is_lowercase() && !"ºª".contains(c) || c.is_uppercase();
    let mut result = Vec::from_iter(parts.first().copied());
    for pair in parts.windows(2) {
        let runs_on = match (pair[0], pair[1]) {
            (Shown::Text(text), Shown::Value(..)) => {
                text.ends_with(|c| is_letter(c) || c == ':')
                    && !text.ends_with("\\n")
                    && !text.ends_with("\\t")
            }
            (Shown::Value(..), Shown::Text(text)) => text.starts_with(is_letter),
            _ => false,
        };
        result.extend(runs_on.then_some(Shown::Text(" ")).into_iter().chain([pair[1]]));
    }
    result
}

pub fn listed(parts: &[Shown]) -> String {
    parts.iter().map(|part| part.written()).collect::<Vec<_>>().join(", ")
}

impl<'a> Checker<'a> {
    /// The tokens before `span`, and those after it.
    pub fn tokens_around(&self, span: Span) -> (&'a [Token], &'a [Token]) {
        let position = |offset| self.tokens.partition_point(|token| token.span.start < offset);
        (
            &self.tokens[..position(span.start)],
            &self.tokens[position(span.end).min(self.tokens.len() - 1)..],
        )
    }

    /// The report on a call that belongs to another language, with its arguments checked.
    pub fn foreign_call(&mut self, call: &Call) -> Option<Diagnostic> {
        let path = self.slice(call.name.span);
        let word = path.rsplit('.').next().unwrap_or(path);
        let is_statement = self.tokens_around(call.span).0.last().is_none_or(|token| {
            !matches!(
                token.kind,
                Kind::Assign | Kind::LeftParen | Kind::Comma | Kind::Return | Kind::Plus
            )
        });
        let foreign = |own: &str| catalog::ForeignWord { found: path, own }.at(call.name.span);

        match foreign_words::token_kind(word) {
            Some(Kind::Print) if is_statement && path != "log" => {
                let mistake = foreign(self.word_for(Kind::Print));
                Some(self.foreign_output(mistake, call, word))
            }
            Some(Kind::Read) if is_statement => {
                let mistake = foreign(self.word_for(Kind::Read));
                Some(self.foreign_input(mistake, call, word))
            }
            Some(Kind::Read) if self.lexicon.spelling(Kind::Read).is_some() => {
                Some(self.input_as_value(call))
            }
            _ => self.library_function(call, word),
        }
    }

    fn word_for(&self, keyword: Kind) -> &'static str {
        self.rules.built_in_for(keyword).unwrap_or(self.lexicon.spell(keyword))
    }

    fn foreign_input(&mut self, mistake: Diagnostic, call: &Call, word: &str) -> Diagnostic {
        let (mut texts, mut targets) = (Vec::new(), Vec::new());
        for argument in call.arguments.iter().map(without_ampersand) {
            let written = self.slice(argument.span);
            match argument.kind {
                ExpressionKind::Text(_) => texts.push(&written[1..written.len() - 1]),
                _ => targets.push(Shown::Value(written, self.value(argument).ty)),
            }
        }
        // A question, or a separator in a format, has no place in our statement.
        if !texts.iter().all(|text| only_separates_directives(text)) {
            let [read, print] = [Kind::Read, Kind::Print].map(|kind| self.word_for(kind).into());
            return mistake.advise(Advice::OnlyVariables { read, print });
        }
        // Most languages read a text to the end of its line, and `%c` does not skip blanks.
        let reads_alike = |target: &Shown| match target {
            Shown::Value(_, Type::TEXT) => matches!(word, "scanf" | "cin"),
            Shown::Value(_, Type::CHAR) => word == "cin",
            Shown::Value(_, ty) => ty.is_number(),
            Shown::Rounded(..) | Shown::Text(_) => false,
        };
        let is_own = word.eq_ignore_ascii_case(self.lexicon.spell(Kind::Read));
        match self.rules.written_input(&targets) {
            Some(written) if !targets.is_empty() => mistake
                .fix(call.span, written)
                .certain_if(is_own || targets.iter().all(reads_alike)),
            _ => mistake,
        }
    }

    fn foreign_output(&mut self, mistake: Diagnostic, call: &Call, word: &str) -> Diagnostic {
        let own = self.lexicon.spell(Kind::Print);
        // In another letter case, our own word has our own meaning.
        if word.eq_ignore_ascii_case(own) && self.slice(call.name.span) == word {
            self.check_each(&call.arguments);
            return mistake.suggest(Some(own)).certain();
        }
        let mut parts = self.shown_parts(&call.arguments);
        let is_printf = word.eq_ignore_ascii_case("printf");
        let has_format = match parts[..] {
            [Shown::Text(text), ref values @ ..] if text.contains('%') => {
                is_printf || (word != "cout" && !values.is_empty() && has_directive(text))
            }
            _ => false,
        };
        if has_format && self.rules.has_formats() {
            let (mistake, end) = (mistake.suggest(Some(own)), call.arguments[0].span.end - 1);
            return match call.arguments[0].kind {
                ExpressionKind::Text(_) if foreign_words::ends_line(word) => {
                    mistake.fix(Span { start: end, end }, "\\n")
                }
                _ => mistake.certain_if(is_printf),
            };
        }
        let mut is_exact = match word.to_ascii_lowercase().as_str() {
            "write" | "writeln" | "escreva" | "escreval" | "imprima" | "cout" => true,
            // Python's ends the line, and Java's does not.
            "print" => self.slice(call.name.span) != word && call.arguments.len() == 1,
            _ => call.arguments.len() == 1,
        };
        if has_format {
            is_exact = is_printf && directives_fit(&parts);
            let Some(filled) = filled_in(&parts) else { return mistake };
            parts = filled;
        }
        if foreign_words::ends_line(word) {
            parts.push(Shown::Text("\\n"));
        }
        self.with_output(mistake, call.span, &parts).guess_if(!is_exact)
    }

    /// Suggests the statement that prints `parts`. Languages differ in how they show a float or
    /// a truth value.
    pub fn with_output(&self, mistake: Diagnostic, statement: Span, parts: &[Shown]) -> Diagnostic {
        let differs = |part: &Shown| {
            matches!(part, Shown::Value(_, Type::FLOAT | Type::BOOL | Type::Unknown))
        };
        let is_sound = !parts.is_empty()
            && parts.iter().all(|part| !matches!(part, Shown::Value(_, ty) if ty.has_elements()));
        match self.rules.written_output(parts) {
            Some(written) if is_sound => {
                mistake.fix(statement, written).certain_if(!parts.iter().any(differs))
            }
            _ => mistake,
        }
    }

    /// Whether a statement with these arguments means the same with or without Python's spaces.
    pub fn need_no_separator(&self, arguments: &[Expression]) -> bool {
        let written: Vec<&str> = arguments.iter().map(|each| self.slice(each.span)).collect();
        foreign_words::need_no_separator(&written)
    }

    /// Checks `arguments`, taking apart those that join text with `+`.
    pub fn shown_parts(&mut self, arguments: &[Expression]) -> Vec<Shown<'a>> {
        let mut parts = Vec::new();
        for argument in arguments {
            let written = self.slice(argument.span);
            match &argument.kind {
                ExpressionKind::Text(_) => parts.push(Shown::Text(&written[1..written.len() - 1])),
                ExpressionKind::Name(_) if written == "endl" => parts.push(Shown::Text("\\n")),
                ExpressionKind::Chain(first, links) if joins_text(argument) => {
                    for operand in
                        std::iter::once(&**first).chain(links.iter().map(|link| &link.operand))
                    {
                        parts.extend(self.shown_parts(std::slice::from_ref(operand)));
                    }
                }
                _ => parts.push(Shown::Value(written, self.value(argument).ty)),
            }
        }
        parts
    }

    /// With the way out of `read("%d", n)`, and of `read (n)` where that takes no parentheses.
    pub fn not_a_place(&self, target: &Expression) -> Diagnostic {
        let mistake = catalog::NotAPlace.at(target.span);
        let (before, after) = self.tokens_around(target.span);
        match (&target.kind, before) {
            (ExpressionKind::Parenthesised(inner), [.., last]) if inner.root_name().is_some() => {
                let space = if last.span.touches(target.span) { " " } else { "" };
                mistake.suggest(Some(format!("{space}{}", self.slice(inner.span)))).certain()
            }
            (ExpressionKind::Text(text), [.., read, _]) if read.kind == Kind::Read => {
                let [read, print] =
                    [Kind::Read, Kind::Print].map(|kind| self.lexicon.spell(kind).into());
                let mistake = mistake.advise(Advice::OnlyVariables { read, print });
                let is_format = only_separates_directives(&self.program.symbols[*text]);
                match after {
                    [comma, next, ..] if is_format && comma.kind == Kind::Comma => {
                        mistake.fix(target.span.to(next.span.before()), "").certain()
                    }
                    _ => mistake,
                }
            }
            _ => mistake,
        }
    }

    /// `x = read()`, or `int x = input()`.
    fn input_as_value(&mut self, call: &Call) -> Diagnostic {
        let mistake = catalog::NoValue { name: self.slice(call.name.span) }.at(call.name.span);
        let (before, after) = self.tokens_around(call.span);
        let (start, name) = match before {
            [.., start, name, assign] if assign.kind == Kind::Assign && name.kind == Kind::Name => {
                (start.kind, Some(name.span))
            }
            _ => (Kind::Invalid, None),
        };
        let own = self
            .rules
            .written_input(&[Shown::Value(
                name.map_or("x", |name| self.slice(name)),
                self.whole_number(),
            )])
            .unwrap_or_default();
        // Python's `input()` gives a whole line, as text.
        let is_own = self.slice(call.name.span) == self.lexicon.spell(Kind::Read);
        let mistake =
            mistake.advise(Advice::ReadInto { statement: own.as_str().into() }).certain_if(is_own);
        match (
            start,
            name.filter(|_| call.arguments.is_empty() && after[0].kind == Kind::Terminator),
        ) {
            (Kind::Terminator | Kind::Open | Kind::Close, Some(name)) => {
                mistake.fix(name.to(call.span), own)
            }
            (Kind::Type(_), Some(name)) if self.owner().is_some() => {
                mistake.fix(name.after().to(call.span), format!("; {own}"))
            }
            _ => mistake,
        }
    }

    fn library_function(&mut self, call: &Call, word: &str) -> Option<Diagnostic> {
        let mistake = catalog::UnknownName { name: self.slice(call.name.span) }.at(call.name.span);
        let first = call.arguments.first().map_or("x", |first| self.slice(first.span));
        let advised = match word {
            "sqrt" | "raiz" | "pow" | "potencia" => {
                return Some(self.as_power(mistake, call, word));
            }
            "abs" | "fabs" => mistake.advise(Advice::Absolute { value: first.into() }),
            "max" | "min" | "fmax" | "fmin" => mistake.advise(Advice::Larger),
            "round" | "floor" | "ceil" | "trunc" => mistake.advise(Advice::NoRounding),
            "str" | "toString" | "to_string" => mistake.advise(Advice::PrintNumberAsItIs),
            "atoi" | "parseInt" => {
                mistake.advise(Advice::TextIsNoNumber { ty: self.type_name(self.whole_number()) })
            }
            "exit" => mistake.advise(Advice::NoExit),
            "rand" | "random" | "srand" => mistake.advise(Advice::Random),
            "strcmp" | "strcpy" | "strcat" => mistake.advise(Advice::WholeStrings),
            "strlen" => mistake.advise(Advice::Letters { name: first.into() }),
            _ if word != self.slice(call.name.span) => mistake,
            _ => return None,
        };
        self.check_each(&call.arguments);
        Some(advised)
    }

    fn as_power(&mut self, mistake: Diagnostic, call: &Call, word: &str) -> Diagnostic {
        let types: Vec<Type> =
            call.arguments.iter().map(|argument| self.value(argument).ty).collect();
        let Some(operator) = self.lexicon.token_for(Operator::Basic(BinaryOp::Power)) else {
            return if matches!(word, "pow" | "potencia") {
                mistake.advise(Advice::Repeat)
            } else {
                mistake
            };
        };
        let tight = |operand: &Expression| match self.slice(operand.span) {
            text if operand.is_tight() => text.to_owned(),
            text => format!("({text})"),
        };
        let is_root = matches!(word, "sqrt" | "raiz");
        let (base, exponent, is_sound) = match (&call.arguments[..], &types[..]) {
            // Portugol's `raiz` takes the degree.
            ([base, degree], [ty, _]) if is_root => {
                (tight(base), format!("(1.0 / {})", tight(degree)), *ty == Type::FLOAT)
            }
            ([_], _) if !is_root => return mistake,
            ([base], [ty]) => (tight(base), "0.5".to_owned(), *ty == Type::FLOAT),
            ([base, exponent], [Type::FLOAT, _])
                if matches!(exponent.kind, ExpressionKind::Int(_)) =>
            {
                (tight(base), tight(exponent) + ".0", true)
            }
            ([base, exponent], [a, b]) => (tight(base), tight(exponent), a == b && a.is_number()),
            _ => return mistake,
        };
        let power = format!("{base} {} {exponent}", self.lexicon.spell(operator));
        let (before, after) = self.tokens_around(call.span);
        let is_crowded =
            before.last().is_some_and(|token| token.kind == operator || token.kind == Kind::Minus)
                || after[0].kind == operator
                || after[0].kind == Kind::As;
        let text = power.as_str().into();
        let mistake = mistake.advise(if is_root {
            Advice::Root { power: text }
        } else {
            Advice::Instead { text }
        });
        if is_sound {
            mistake
                .fix(call.span, if is_crowded { format!("({power})") } else { power })
                // In C, `pow` of two integers is a float.
                .certain_if(types[0] == Type::FLOAT)
        } else {
            mistake
        }
    }
}

/// Whether every `+` of a chain joins text, as it does in Java once a string is on its left.
pub fn joins_text(expression: &Expression) -> bool {
    let ExpressionKind::Chain(first, links) = &expression.kind else { return false };
    let is_text = |operand: &Expression| matches!(operand.kind, ExpressionKind::Text(_));
    (is_text(first) || is_text(&links[0].operand))
        && links
            .iter()
            .all(|link| matches!(link.operator, Operator::Basic(BinaryOp::Add) | Operator::Join))
}

/// The first of C's plain directives in `text`.
pub fn directive_in(text: &str) -> Option<(usize, &str)> {
    let at = text
        .as_bytes()
        .windows(2)
        .position(|pair| pair[0] == b'%' && b"disfc".contains(&pair[1]))?;
    Some((at, &text[at..at + 2]))
}

/// The first of C's directives in `text`, with or without a width.
pub fn first_directive(text: &str) -> Option<&str> {
    let mut start = 0;
    while let Some(found) = text[start..].find('%') {
        let (at, rest) = (start + found, &text[start + found + 1..]);
        let letters = rest.trim_start_matches(|c: char| c.is_ascii_digit() || "-.l".contains(c));
        if letters.starts_with(['d', 'i', 's', 'f', 'c', 'b']) {
            return Some(&text[at..=text.len() - letters.len()]);
        }
        start = at + 1 + usize::from(rest.starts_with('%'));
    }
    None
}

pub fn has_directive(text: &str) -> bool {
    first_directive(text).is_some()
}

/// Whether a format for `scanf` does no more than read each value in turn.
fn only_separates_directives(format: &str) -> bool {
    let mut pieces = format.split('%').map(str::trim);
    pieces.next() == Some("")
        && pieces.all(|piece| matches!(piece, "d" | "i" | "ld" | "f" | "lf" | "s" | "c"))
}

/// Whether each directive of a format shows its value as that value shows by itself.
fn directives_fit(parts: &[Shown]) -> bool {
    let [Shown::Text(format), values @ ..] = parts else { return false };
    format.split('%').skip(1).zip(values).all(|(rest, value)| match value {
        Shown::Text(_) | Shown::Value(_, Type::TEXT) => rest.starts_with('s'),
        Shown::Rounded(..) => rest.starts_with('f'),
        Shown::Value(_, Type::CHAR) => rest.starts_with('c'),
        Shown::Value(_, ty) => ty.is_integer() && rest.starts_with('d'),
    })
}

/// A format and its values, with each value in the place of its directive.
pub fn filled_in<'a>(parts: &[Shown<'a>]) -> Option<Vec<Shown<'a>>> {
    let (&Shown::Text(mut rest), values) = parts.split_first()? else { return None };
    let mut filled = Vec::new();
    for &value in values {
        let (at, _) = directive_in(rest)?;
        filled.extend([Shown::Text(&rest[..at]), value]);
        rest = &rest[at + 2..];
    }
    filled.push(Shown::Text(rest));
    filled.retain(|part| !matches!(part, Shown::Text("")));
    filled
        .iter()
        .all(|part| !matches!(part, Shown::Text(text) if text.contains('%')))
        .then_some(filled)
}

pub fn without_ampersand(expression: &Expression) -> &Expression {
    if let ExpressionKind::AddressOf(operand) = &expression.kind { operand } else { expression }
}
