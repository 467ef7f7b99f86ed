//! Recognises the `for` loops of C, Java and Python, and writes the Softy loop that does the same.
//!
//! Softy's `for` has its own counter and evaluates its bounds once. A C loop becomes one only where
//! neither can show; any other becomes a `while`.

use crate::diagnostics::{Advice, Code, Diagnostic};
use crate::front::parse::Input;
use crate::front::token::{Kind, Token};
use crate::ir::Scalar;
use crate::source::Span;

/// No head that a student writes has more tokens, and no function more than the second figure.
const LONGEST_HEAD: usize = 200;
const LONGEST_FUNCTION: usize = 4000;

/// A loop among the tokens of its function.
struct Written<'a> {
    input: Input<'a>,
    before: &'a [Token],
    head: &'a [Token],
    /// With its braces.
    body: &'a [Token],
    after: &'a [Token],
}

/// The mistake, if the loop whose keyword is at `input` has another language's head.
pub fn recognise(input: Input) -> Option<Diagnostic> {
    let following = input.next().around().1;
    let is_in_head = |token: &&Token| {
        !matches!(token.kind, Kind::Open | Kind::Close | Kind::End) && !token.starts_line
    };
    let (head, later) =
        following.split_at(following.iter().take(LONGEST_HEAD).take_while(is_in_head).count());
    let position = |wanted: Kind| head.iter().position(|token| token.kind == wanted);
    let mistake = Code::ForeignFor.at(span_of(head)?);
    let written = || Written::new(input, head, later);
    if position(Kind::Terminator)
        .is_some_and(|at| position(Kind::Colon).is_none_or(|colon| at < colon))
    {
        return Some(
            written().and_then(|written| written.c_loop(mistake.clone())).unwrap_or(mistake),
        );
    }
    let word = |token: &Token| input.slice(token.span);
    let inside = match head {
        [open, inside @ .., _] if open.kind == Kind::LeftParen => inside,
        _ => head,
    };
    Some(match inside {
        [.., name, keyword, range, open, _] | [.., name, keyword, range, open, _, _]
            if word(keyword) == "in" && word(range) == "range" && open.kind == Kind::LeftParen =>
        {
            let arguments = input.slice(open.span.to(inside.last()?.span));
            mistake.suggest(
                written().map(|_| format!("(int {} : (0, {})", word(name), &arguments[1..])),
            )
        }
        [name, keyword, range, arguments @ ..]
            if word(keyword) == "in" && word(range) == "range" =>
        {
            let arguments = input.slice(span_of(arguments)?);
            let bounds = if arguments.contains(',') {
                arguments.to_owned()
            } else {
                arguments.replacen('(', "(0, ", 1)
            };
            mistake.suggest(written().map(|_| format!("(int {} : {bounds})", word(name))))
        }
        [declared @ .., name, keyword, array]
            if array.kind == Kind::Name
                && (keyword.kind == Kind::Colon || word(keyword) == "in") =>
        {
            written()
                .and_then(|written| {
                    written.each_element(mistake.clone(), declared.first(), name, array)
                })
                .unwrap_or(mistake)
        }
        [name, colon, open, ..]
            if name.kind == Kind::Name
                && colon.kind == Kind::Colon
                && open.kind == Kind::LeftParen =>
        {
            mistake.fix(name.span.before(), "int ")
        }
        _ if inside.windows(2).any(|pair| word(&pair[0]) == "in" && pair[1].kind == Kind::Name) => {
            mistake
        }
        _ => return None,
    })
}

fn span_of(tokens: &[Token]) -> Option<Span> {
    Some(tokens.first()?.span.to(tokens.last()?.span))
}

fn is_outside_functions(token: &Token) -> bool {
    matches!(token.kind, Kind::Function | Kind::Procedure | Kind::End)
}

impl<'a> Written<'a> {
    /// `None` without a body in braces.
    fn new(input: Input<'a>, head: &'a [Token], later: &'a [Token]) -> Option<Written<'a>> {
        let earlier = input.around().0;
        let start = earlier
            .iter()
            .rev()
            .take(LONGEST_FUNCTION)
            .position(is_outside_functions)
            .or((earlier.len() < LONGEST_FUNCTION).then_some(earlier.len()))?;
        let end = later.iter().take(LONGEST_FUNCTION).position(is_outside_functions)?;
        let mut depth = 0;
        let close = later[..end].iter().position(|token| {
            depth += i32::from(token.kind == Kind::Open) - i32::from(token.kind == Kind::Close);
            depth <= 0
        })?;
        let (body, after) = later[..end].split_at(close + 1);
        (close > 0).then_some(Written {
            input,
            before: &earlier[earlier.len() - start..],
            head,
            body,
            after,
        })
    }

    fn text(&self, tokens: &[Token]) -> &'a str {
        span_of(tokens).map_or("", |span| self.input.slice(span))
    }

    fn is_same(a: &Token, b: &Token) -> bool {
        a.kind == Kind::Name && a.symbol == b.symbol
    }

    /// The type of `name`, if it is declared in this function's body before the loop.
    fn local_type(&self, name: &Token) -> Option<Scalar> {
        let first = self.before.iter().position(|token| Self::is_same(token, name))?;
        self.before[..first].iter().find(|token| token.kind == Kind::Open)?;
        let mut statement = self.before[..first]
            .iter()
            .rev()
            .take_while(|token| !matches!(token.kind, Kind::Terminator | Kind::Open | Kind::Close));
        let is_declarator = matches!(self.before[first - 1].kind, Kind::Comma | Kind::Type(_));
        statement.find_map(|token| match token.kind {
            Kind::Type(scalar) if is_declarator => Some(scalar),
            _ => None,
        })
    }

    /// Whether the body may change `name`. One that is not local may change under another name.
    fn may_change(&self, name: &Token, is_local: bool) -> bool {
        self.body
            .split(|token| matches!(token.kind, Kind::Terminator | Kind::Open | Kind::Close))
            .any(|statement| {
                let has_call = statement.windows(2).any(|pair| {
                    matches!(pair[0].kind, Kind::Name | Kind::Read)
                        && pair[1].kind == Kind::LeftParen
                });
                let is_passed = |three: &[Token]| {
                    Self::is_same(&three[1], name)
                        && matches!(three[0].kind, Kind::LeftParen | Kind::Comma | Kind::Ampersand)
                };
                let is_target =
                    |pair: &[Token]| Self::is_same(&pair[0], name) && pair[1].kind == Kind::Assign;
                let opens = statement
                    .iter()
                    .find(|token| !matches!(token.kind, Kind::PlusPlus | Kind::Minus))
                    .is_some_and(|first| Self::is_same(first, name));
                let calls_function = has_call && statement[0].kind != Kind::Read;
                opens
                    || statement.windows(2).any(is_target)
                    || (has_call && statement.windows(3).any(is_passed))
                    || (calls_function && !is_local)
            })
    }

    fn c_loop(&self, mistake: Diagnostic) -> Option<Diagnostic> {
        let inside = self.head.get(1..self.head.len() - 1)?;
        let parts: Vec<&[Token]> = inside.split(|token| token.kind == Kind::Terminator).collect();
        let [start, test, step] = parts[..] else { return None };
        if let Some(head) = self.counted(start, test, step) {
            return Some(mistake.suggest(Some(head)));
        }
        let source = self.input.source();
        let line = source.slice(source.line_span(source.line(self.input.span().start)));
        let margin = &line[..line.len() - line.trim_start().len()];
        let first = if start.is_empty() {
            String::new()
        } else {
            format!("{};\n{margin}", self.text(start))
        };
        let condition = if test.is_empty() { "true" } else { self.text(test) };
        let steps: String = step
            .split(|token| token.kind == Kind::Comma)
            .filter(|each| !each.is_empty())
            .map(|each| format!("    {};\n{margin}", self.assignment(each)))
            .collect();
        // The counter now outlives the loop, where it must meet no other of its name.
        let leaks = match start {
            [ty, name, ..] if matches!(ty.kind, Kind::Type(_)) => {
                self.before.iter().chain(self.after).any(|token| Self::is_same(token, name))
            }
            _ => false,
        };
        let whole = self.input.span().to(span_of(self.head)?);
        let is_sound = !leaks && !self.input.has_call(span_of(step).unwrap_or_default());
        let mistake = mistake.advise(Advice::AsWhile, []);
        Some(if is_sound {
            mistake
                .fix(whole, format!("{first}while ({condition})"))
                .fix(self.body.last()?.span.before(), steps)
        } else {
            mistake
        })
    }

    /// `i++` or `i += 2` in full.
    fn assignment(&self, step: &[Token]) -> String {
        match (step.iter().find(|token| token.kind == Kind::Name), self.amount(step)) {
            (Some(name), Some((sign, amount))) => {
                format!("{0} = {0} {sign} {amount}", self.input.slice(name.span))
            }
            _ => self.text(step).to_owned(),
        }
    }

    /// The sign and the amount, where `step` adds one token's worth to its first name.
    fn amount(&self, step: &[Token]) -> Option<(char, &'a str)> {
        use Kind::*;
        let kinds: Vec<Kind> = step.iter().map(|token| token.kind).collect();
        let last = self.input.slice(step.last()?.span);
        match kinds[..] {
            [Name, PlusPlus] | [PlusPlus, Name] => Some(('+', "1")),
            [Name, Minus, Minus] | [Minus, Minus, Name] => Some(('-', "1")),
            [Name, PlusAssign, _] => Some(('+', last)),
            [Name, MinusAssign, _] => Some(('-', last)),
            [Name, Assign, Name, sign @ (Plus | Minus), _] if Self::is_same(&step[0], &step[2]) => {
                Some((if sign == Plus { '+' } else { '-' }, last))
            }
            _ => None,
        }
    }

    /// The head of the Softy `for` that does exactly the same, if there is one.
    fn counted(&self, start: &[Token], test: &[Token], step: &[Token]) -> Option<String> {
        use Kind::*;
        let (is_own, [counter, assign, first @ ..]) = (match start {
            [ty, rest @ ..] if ty.kind == Type(Scalar::Int) => (true, rest),
            _ => (false, start),
        }) else {
            return None;
        };
        let [tested, comparison, limit @ ..] = test else { return None };
        let (sign, amount) = self.amount(step)?;
        let is_arithmetic = |token: &Token| {
            matches!(
                token.kind,
                Name | Int | Length | Plus | Minus | Star | Slash | LeftParen | RightParen
            )
        };
        let is_steady = |(at, token): (usize, &Token)| {
            let is_measured = at >= 2 && limit[at - 2].kind == Length;
            token.kind != Name
                || is_measured
                || (!Self::is_same(token, counter)
                    && !self.may_change(token, self.local_type(token).is_some()))
        };
        // A later loop that sets the counter again does not read what this one left.
        let next_use = self.after.iter().position(|token| Self::is_same(token, counter));
        let is_dead = next_use.is_none_or(|at| {
            at >= 2 && self.after[at - 2].kind == For && self.after[at + 1].kind == Assign
        });
        let is_private = is_own
            || (is_dead
                && self.local_type(counter).is_none_or(|ty| ty == Scalar::Int)
                && (self.local_type(counter).is_some()
                    || !self
                        .input
                        .around()
                        .0
                        .iter()
                        .rev()
                        .take(LONGEST_FUNCTION)
                        .any(|token| Self::is_same(token, counter))));
        let is_sound = assign.kind == Assign
            && Self::is_same(tested, counter)
            && step.iter().any(|token| Self::is_same(token, counter))
            && is_private
            && !self.may_change(counter, true)
            && !first.is_empty()
            && first.iter().all(|token| token.kind != Comma)
            && limit.iter().all(is_arithmetic)
            && !self.input.has_call(span_of(limit)?)
            && limit.iter().enumerate().all(is_steady)
            && amount.parse::<u16>().is_ok_and(|amount| amount > 0);
        let limit = self.text(limit);
        let limit = match (comparison.kind, sign, limit.parse::<i32>()) {
            (Less, '+', _) | (Greater, '-', _) => limit.to_owned(),
            (LessEqual, '+', Ok(number)) => number.checked_add(1)?.to_string(),
            (GreaterEqual, '-', Ok(number)) => number.checked_sub(1)?.to_string(),
            (LessEqual, '+', _) | (GreaterEqual, '-', _) => format!("{limit} {sign} 1"),
            _ => return None,
        };
        let step = match (sign, amount) {
            ('+', "1") => String::new(),
            ('+', _) => format!(", {amount}"),
            _ => format!(", -{amount}"),
        };
        is_sound.then(|| {
            format!(
                "(int {} : ({}, {limit}{step}))",
                self.input.slice(counter.span),
                self.text(first)
            )
        })
    }

    fn each_element(
        &self,
        mistake: Diagnostic,
        ty: Option<&Token>,
        name: &Token,
        array: &Token,
    ) -> Option<Diagnostic> {
        let word = |token: &Token| self.input.slice(token.span);
        let is_array = self
            .before
            .windows(2)
            .any(|pair| Self::is_same(&pair[0], array) && pair[1].kind == Kind::LeftBracket);
        if !is_array {
            return Some(
                mistake
                    .suggest(Some(format!("(int {} : (0, {}))", word(name), word(array))))
                    .guessed(),
            );
        }
        let ty = ty
            .map(word)
            .or_else(|| Some(self.input.lexicon().spell(Kind::Type(self.local_type(array)?))))?;
        let is_free =
            |counter: &&str| self.head.iter().chain(self.body).all(|token| word(token) != *counter);
        let counter = ["i", "j", "k", "index"].into_iter().find(is_free)?;
        let margin = " ".repeat(self.input.source().indentation(self.body[1].span.start));
        let mistake = mistake
            .advise(Advice::EachElement, [])
            .suggest(Some(format!("(int {counter} : (0, length({})))", word(array))));
        Some(mistake.fix(
            self.body[0].span.after(),
            format!("\n{margin}{ty} {} = {}[{counter}];", word(name), word(array)),
        ))
    }
}
