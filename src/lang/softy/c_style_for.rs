//! Recognises the `for` loops of C, Java and Python, and writes the Softy loop that does the same.
//!
//! Only the head is read here. A C loop with its own counter becomes a `for`, which the analysis
//! upholds if the body leaves the limit alone. Any other becomes a `while`, which is always right.

use crate::diagnostics::{Advice, Certainty, Diagnostic, Edit, catalog};
use crate::front::parse::Input;
use crate::front::token::{Kind, Token};
use crate::ir::Scalar;
use crate::source::Span;

/// No head that a student writes has more tokens, and no body more than the second figure.
const LONGEST_HEAD: usize = 200;
const LONGEST_BODY: usize = 4000;

/// A loop as its tokens.
struct Written<'a> {
    input: Input<'a>,
    head: &'a [Token],
    /// With its braces.
    body: &'a [Token],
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
    let mistake = catalog::ForeignFor.at(span_of(head)?);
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
            mistake.fix(name.span.before(), "int ").certain()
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

impl<'a> Written<'a> {
    /// `None` without a head in order and a body in braces.
    fn new(input: Input<'a>, head: &'a [Token], later: &'a [Token]) -> Option<Written<'a>> {
        let mut depth = 0;
        let close = later.iter().take(LONGEST_BODY).position(|token| {
            depth += token.kind.brace_depth_change();
            depth <= 0
        })?;
        (close > 0 && head.last()?.kind != Kind::Terminator).then_some(Written {
            input,
            head,
            body: &later[..=close],
        })
    }

    fn text(&self, tokens: &[Token]) -> &'a str {
        span_of(tokens).map_or("", |span| self.input.slice(span))
    }

    fn is_same(a: &Token, b: &Token) -> bool {
        a.kind == Kind::Name && a.symbol == b.symbol
    }

    fn c_loop(&self, mistake: Diagnostic) -> Option<Diagnostic> {
        let [open, inside @ .., close] = self.head else { return None };
        let parts: Vec<&[Token]> = inside.split(|token| token.kind == Kind::Terminator).collect();
        let (Kind::LeftParen, &[start, test, step], Kind::RightParen) =
            (open.kind, &parts[..], close.kind)
        else {
            return None;
        };
        let (as_while, mistake) =
            (self.as_while(start, test, step)?, mistake.advise(Advice::ForOrWhile));
        let is_declaration = |token: &Token| matches!(token.kind, Kind::Type(_));
        let (declared, first) = match start {
            [ty, first @ ..] if is_declaration(ty) => (Some(ty.kind), first),
            _ => (None, start),
        };
        let counted = self.counted(first, test, step);
        if let (Some(Kind::Type(Scalar::Int)), Some(head)) = (declared, &counted) {
            let (alternatives, certainty) = (vec![as_while], Certainty::IfLimitIsInvariant);
            return Some(Diagnostic { alternatives, certainty, ..mistake.suggest(Some(head)) });
        }
        // The step moves into the body, where a declaration could take over one of its names.
        let is_captured = self.body.windows(3).any(|three| {
            let is_listed = three[0].kind == Kind::Comma
                && matches!(three[2].kind, Kind::Assign | Kind::Terminator);
            (is_declaration(&three[0]) || is_listed)
                && step.iter().any(|name| Self::is_same(name, &three[1]))
        });
        let (head, may_hide) = (mistake.span, declared.is_some() && !self.declares_new_name(first));
        let mistake =
            Diagnostic { edits: as_while, ..mistake.certain_if(!is_captured && !may_hide) };
        Some(match counted {
            Some(counted) if declared.is_none() => mistake.or_fix(head, counted),
            _ => mistake,
        })
    }

    /// The counter of a `while` outlives the loop, which is harmless if nothing before has its name.
    fn declares_new_name(&self, declarators: &[Token]) -> bool {
        let earlier = self.input.around().0;
        earlier.len() <= LONGEST_BODY
            && declarators.iter().all(|token| token.kind != Kind::Comma)
            && declarators
                .first()
                .is_some_and(|name| !earlier.iter().any(|token| Self::is_same(token, name)))
    }

    fn as_while(&self, start: &[Token], test: &[Token], step: &[Token]) -> Option<Vec<Edit>> {
        let margin = self.input.source().margin(self.input.span().start);
        let first = match start {
            [] => String::new(),
            _ => format!("{};\n{margin}", self.text(start)),
        };
        let condition = if test.is_empty() { "true" } else { self.text(test) };
        let mut depth = 0;
        let ends_step = |token: &Token| {
            depth += i32::from(token.kind == Kind::LeftParen)
                - i32::from(token.kind == Kind::RightParen);
            token.kind == Kind::Comma && depth == 0
        };
        let steps = (step.split(ends_step).filter(|each| !each.is_empty()))
            .map(|each| format!("    {};\n{margin}", self.assignment(each)));
        Some(vec![
            Edit {
                span: self.input.span().to(span_of(self.head)?),
                replacement: format!("{first}while ({condition})"),
            },
            Edit { span: self.body.last()?.span.before(), replacement: steps.collect() },
        ])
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

    /// The head of the Softy `for` that counts alike, from a start of the form `i = first`.
    fn counted(&self, start: &[Token], test: &[Token], step: &[Token]) -> Option<String> {
        use Kind::*;
        let ([counter, assign, first @ ..], [tested, comparison, limit @ ..]) = (start, test)
        else {
            return None;
        };
        let (sign, amount) = self.amount(step)?;
        let is_arithmetic = |token: &Token| {
            !Self::is_same(token, counter)
                && matches!(
                    token.kind,
                    Name | Int | Length | Plus | Minus | Star | Slash | LeftParen | RightParen
                )
        };
        let is_count = assign.kind == Assign
            && Self::is_same(tested, counter)
            && step
                .iter()
                .find(|token| token.kind == Name)
                .is_some_and(|name| Self::is_same(name, counter))
            && first.iter().all(|token| token.kind != Comma)
            && limit.iter().all(is_arithmetic)
            && amount.parse::<u16>().is_ok_and(|amount| amount > 0);
        let limit = match (comparison.kind, sign) {
            (Less, '+') | (Greater, '-') => self.text(limit).to_owned(),
            (LessEqual, '+') | (GreaterEqual, '-') => format!("{} {sign} 1", self.text(limit)),
            _ => return None,
        };
        let step = match sign {
            '+' if step.iter().any(|token| token.kind == PlusPlus) => String::new(),
            '+' => format!(", {amount}"),
            _ => format!(", -{amount}"),
        };
        let (counter, first) = (self.input.slice(counter.span), self.text(first));
        is_count.then(|| format!("(int {counter} : ({first}, {limit}{step}))"))
    }

    /// Java's `for (int x : v)`. If `v` is no array, it may be a count.
    fn each_element(
        &self,
        mistake: Diagnostic,
        ty: Option<&Token>,
        name: &Token,
        array: &Token,
    ) -> Option<Diagnostic> {
        let word = |token: &Token| self.input.slice(token.span);
        let (name, array, head) = (word(name), word(array), mistake.span);
        let is_free =
            |counter: &&str| self.head.iter().chain(self.body).all(|token| word(token) != *counter);
        let counter = ["i", "j", "k", "index"].into_iter().find(is_free)?;
        let margin = self.input.source().margin(self.body[1].span.start);
        let element = format!("\n{margin}{} {name} = {array}[{counter}];", ty.map_or("int", word));
        let mistake = mistake.advise(Advice::EachElement).certain_if(ty.is_some());
        Some(
            mistake
                .fix(head, format!("(int {counter} : (0, length({array})))"))
                .fix(self.body[0].span.after(), element)
                .or_fix(head, format!("(int {name} : (0, {array}))")),
        )
    }
}
