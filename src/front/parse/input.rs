//! The parser's input: a position among the tokens, and the context that holds there.

use crate::diagnostics::{Advice, Argument, Code, Diagnostic, Diagnostics, Term, catalog};
use crate::front::ast::{Expression, Statement, SuffixKind};
use crate::front::hints::context::{ErrorContext, Form};
use crate::front::hints::typos;
use crate::front::lex::Lexed;
use crate::front::lexicon::{Infix, Lexicon};
use crate::front::token::{Comment, Kind, Token};
use crate::source::{Source, Span, Symbol, Symbols};
use nom::error::{ErrorKind, ParseError};
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::{Cell, RefCell};

pub type Parsed<'a, T> = nom::IResult<Input<'a>, T, Stop>;

pub type Rule<T = Statement> = for<'a> fn(Input<'a>) -> Parsed<'a, T>;

/// How deep blocks may nest, and how deep an expression may.
const DEEPEST_NESTING: u16 = 256;

/// The rules through which the shared parts of the parser call back into a language.
pub struct Grammar {
    /// One top-level item.
    pub item: Rule,
    pub statement: Rule,
    pub statement_end: StatementEnd,
    pub features: &'static [Feature],
    pub expression: Rule<Expression>,
    pub unary: Rule<Expression>,
    /// What may follow an operand, besides an index.
    pub suffix: Rule<Option<SuffixKind>>,
    /// The size after a declared name, if there is one.
    pub size_after_name: Rule<Option<Option<Expression>>>,
    /// Moves past whatever may follow a closing brace.
    pub after_block: fn(Input) -> Input,
    /// The report on `(int) x`, from the whole, the part before the operand, the type and the operand.
    pub cast_from_c: fn(Input, [Span; 4]) -> Diagnostic,
    /// What to say, in place of "add a comma", after the first argument of this function.
    pub advice_on_comma: fn(&str) -> Option<Advice>,
    /// The loop that tests this condition after each pass, if the language has one.
    pub written_do_while: Option<fn(&str) -> String>,
    /// Shown when a statement is malformed in no way that we know.
    pub forms: &'static [Form],
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum StatementEnd {
    Terminator,
    Line,
    /// A statement ends where it can go on no further.
    Nothing,
}

/// Syntax that several languages have, but not all.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Feature {
    Calls,
    /// `else if`, as two words.
    ElseIf,
    /// The body of an `if` or a loop may be any one statement.
    SingleStatementBodies,
    DeclarationsFirst,
    /// `not` takes all of the expression after it.
    LooseNot,
    /// `library.name`.
    Members,
}

/// The token at which a rule stopped.
#[derive(Clone, Copy, Debug)]
pub struct Stop(pub(in crate::front) u32);

impl ParseError<Input<'_>> for Stop {
    fn from_error_kind(input: Input, _: ErrorKind) -> Stop {
        Stop(input.at)
    }

    fn append(_: Input, _: ErrorKind, other: Stop) -> Stop {
        other
    }
}

/// What all positions share.
pub struct State<'a> {
    pub source: &'a Source,
    lexicon: &'static Lexicon,
    grammar: &'static Grammar,
    infixes: FxHashMap<Kind, Infix>,
    /// Whether the language assigns with `=`.
    pub assigns_with_equals: bool,
    pub tokens: &'a [Token],
    /// The comments that are not yet in the tree.
    pub comments: Cell<&'a [Comment]>,
    pub symbols: &'a Symbols,
    pub diagnostics: RefCell<Diagnostics>,
    pub suspect_names: RefCell<FxHashSet<Symbol>>,
    pub skipped: RefCell<Vec<Span>>,
    pub has_given_up: Cell<bool>,
    /// The first token of the innermost statement.
    pub statement_start: Cell<u32>,
    /// Whether the innermost function has a result.
    has_result: Cell<bool>,
    /// The token of the latest mistake, so that no second one is reported there.
    latest_mistake: Cell<Option<u32>>,
}

impl<'a> State<'a> {
    pub fn new(
        source: &'a Source,
        lexicon: &'static Lexicon,
        grammar: &'static Grammar,
        Lexed { tokens, comments, symbols }: &'a Lexed,
        diagnostics: Diagnostics,
    ) -> State<'a> {
        State {
            source,
            lexicon,
            grammar,
            infixes: lexicon.infixes().collect(),
            assigns_with_equals: lexicon.spell(Kind::Assign) == "=",
            tokens,
            comments: Cell::new(comments),
            symbols,
            diagnostics: RefCell::new(diagnostics),
            suspect_names: RefCell::default(),
            skipped: RefCell::default(),
            has_given_up: Cell::new(false),
            statement_start: Cell::new(0),
            has_result: Cell::new(false),
            latest_mistake: Cell::new(None),
        }
    }
}

/// What surrounds the position. A rule that changes it puts it back when it ends.
#[derive(Clone, Copy, Default)]
pub struct Context {
    pub blocks: u16,
    pub nesting: u16,
    /// Here a line break ends the statement.
    pub is_line_bound: bool,
    /// Here a comma separates items, so `3,14` is two numbers.
    pub is_in_list: bool,
    /// Here `=` can only be a slip for `==`.
    pub is_in_condition: bool,
}

#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub(in crate::front) state: &'a State<'a>,
    pub(in crate::front) at: u32,
    /// How the next token reads: its own kind, unless a line ends first or it was repaired.
    kind: Kind,
    pub(in crate::front) context: Context,
}

impl<'a> Input<'a> {
    pub(in crate::front) fn new(state: &'a State<'a>) -> Input<'a> {
        Input { state, at: 0, kind: state.tokens[0].kind, context: Context::default() }
    }

    pub fn kind(self) -> Kind {
        self.kind
    }

    pub fn token(self) -> &'a Token {
        &self.state.tokens[self.at as usize]
    }

    pub fn span(self) -> Span {
        self.token().span
    }

    /// The tokens before this one, and those from it on.
    pub fn around(self) -> (&'a [Token], &'a [Token]) {
        self.state.tokens.split_at(self.at as usize)
    }

    pub fn source(self) -> &'a Source {
        self.state.source
    }

    /// Whether evaluating what is written at `span` twice could do something twice.
    pub fn has_call(self, span: Span) -> bool {
        crate::front::token::within(self.state.tokens, span)
            .windows(2)
            .any(|pair| pair[0].kind == Kind::Name && pair[1].kind == Kind::LeftParen)
    }

    pub fn previous(self) -> &'a Token {
        &self.state.tokens[self.at.saturating_sub(1) as usize]
    }

    /// From `start`'s token to the last one consumed.
    pub fn since(self, start: Input) -> Span {
        start.span().to(self.previous().span)
    }

    pub fn text(self) -> &'a str {
        self.slice(self.span())
    }

    pub fn slice(self, span: Span) -> &'a str {
        self.state.source.slice(span)
    }

    pub fn lexicon(self) -> &'static Lexicon {
        self.state.lexicon
    }

    pub fn grammar(self) -> &'static Grammar {
        self.state.grammar
    }

    pub fn has(self, feature: Feature) -> bool {
        self.grammar().features.contains(&feature)
    }

    /// What a token of this kind does between two operands.
    pub(in crate::front) fn infix(self, kind: Kind) -> Option<Infix> {
        self.state.infixes.get(&kind).copied()
    }

    /// Moves past one token; the end of the file stays.
    pub fn next(self) -> Input<'a> {
        self.moved_to(self.at + 1)
    }

    pub(in crate::front) fn moved_to(self, at: u32) -> Input<'a> {
        let at = at.min(self.state.tokens.len() as u32 - 1);
        let token = &self.state.tokens[at as usize];
        let kind = if self.context.is_line_bound && token.starts_line {
            Kind::LineEnd
        } else {
            token.kind
        };
        Input { at, kind, ..self }
    }

    /// Looks past a line break.
    pub fn on_any_line(self) -> Input<'a> {
        if self.kind == Kind::LineEnd { self.read_as(self.token().kind) } else { self }
    }

    pub fn read_as(self, kind: Kind) -> Input<'a> {
        Input { kind, ..self }
    }

    /// Runs `rule` in another context.
    pub(in crate::front) fn within<T>(
        self,
        context: Context,
        rule: impl FnOnce(Input<'a>) -> Parsed<'a, T>,
    ) -> Parsed<'a, T> {
        let inside = Input { context, ..self };
        let (rest, value) =
            rule(if context.is_line_bound { inside } else { inside.on_any_line() })?;
        Ok((Input { context: self.context, ..rest }.moved_to(rest.at), value))
    }

    /// Runs `rule` one level deeper in an expression.
    pub fn nested<T>(self, rule: impl FnOnce(Input<'a>) -> Parsed<'a, T>) -> Parsed<'a, T> {
        self.limit_depth(self.context.nesting + 1)?;
        self.within(Context { nesting: self.context.nesting + 1, ..self.context }, rule)
    }

    pub fn limit_depth(self, depth: u16) -> Parsed<'a, ()> {
        if depth <= DEEPEST_NESTING {
            return Ok((self, ()));
        }
        self.report(
            catalog::TooDeep { deepest: usize::from(DEEPEST_NESTING) }.at(self.previous().span),
        );
        self.state.has_given_up.set(true);
        Err(nom::Err::Failure(Stop(self.state.tokens.len() as u32 - 1)))
    }

    /// Reports a mistake after which parsing simply goes on.
    pub fn report(self, mistake: Diagnostic) {
        if !self.state.has_given_up.get() {
            self.state.diagnostics.borrow_mut().report(mistake);
        }
    }

    /// Reports a mistake, unless it is only the echo of one just reported.
    pub fn report_once(self, mistake: Diagnostic) {
        let is_repeat = self.state.latest_mistake.replace(Some(self.at)) == Some(self.at);
        if !(is_repeat || self.token().is_damaged || self.follows_damage()) {
            self.report(mistake);
        }
    }

    /// Whether the lexer rejected something earlier in the same statement and line.
    fn follows_damage(self) -> bool {
        const FURTHEST: usize = 64;
        let mut earlier = self.state.tokens[..self.at as usize].iter().rev().take(FURTHEST);
        let boundary = earlier
            .find(|token| token.is_damaged || token.starts_line || token.kind == Kind::Terminator);
        self.previous().is_damaged
            || (!self.token().starts_line && boundary.is_some_and(|token| token.is_damaged))
    }

    /// Reports a mistake and gives up on the statement.
    pub fn fail<T>(self, mistake: Diagnostic) -> Parsed<'a, T> {
        let bare =
            [Code::Expected, Code::UnclosedBracket, Code::UnusedValue, Code::MissingParentheses];
        let is_bare = bare.contains(&mistake.code);
        self.report_once(if is_bare {
            typos::explained(&self.error_context(), mistake)
        } else {
            mistake
        });
        self.give_up()
    }

    fn error_context(self) -> ErrorContext<'a> {
        let (earlier, after) = self.around();
        ErrorContext {
            source: self.source(),
            lexicon: self.lexicon(),
            forms: self.grammar().forms,
            is_in_block: self.is_in_block(),
            has_terminator: self.grammar().statement_end == StatementEnd::Terminator,
            before: earlier.get(self.state.statement_start.get() as usize..).unwrap_or_default(),
            after,
        }
    }

    /// Gives up on a statement whose mistake has been reported.
    pub fn give_up<T>(self) -> Parsed<'a, T> {
        Err(nom::Err::Failure(Stop(self.at)))
    }

    pub fn is_in_list(self) -> bool {
        self.context.is_in_list
    }

    /// Where nothing ends a statement, this tells whether a `return` takes what follows it.
    pub fn has_result(self) -> &'a Cell<bool> {
        &self.state.has_result
    }

    pub fn is_in_block(self) -> bool {
        self.context.blocks > 0
    }

    /// Fails with "expected this, found that".
    pub fn expected<T>(self, wanted: impl Into<Argument>) -> Parsed<'a, T> {
        self.fail(catalog::Expected { wanted, found: self.found() }.at(self.gap_or_token()))
    }

    /// Something missing at the end of a line belongs to that line, not to the next token's.
    pub(in crate::front) fn gap_or_token(self) -> Span {
        let ends_statement =
            matches!(self.previous().kind, Kind::Terminator | Kind::Open | Kind::Close);
        let is_cut_short = self.token().starts_line && self.at > 0 && !ends_statement;
        let is_own_line = self.context.is_line_bound && self.kind != Kind::LineEnd;
        if is_cut_short && !is_own_line { self.previous().span.after() } else { self.span() }
    }

    pub(in crate::front) fn found(self) -> Argument {
        match self.token().kind {
            Kind::End => Term::EndOfFile.into(),
            _ if self.kind == Kind::LineEnd => Term::EndOfLine.into(),
            Kind::Open | Kind::Close => Argument::quoted(self.lexicon().spell(self.token().kind)),
            _ => Argument::quoted(self.text()),
        }
    }

    /// The position after the `)` that matches the `(` here, if it comes before any brace.
    pub fn past_parentheses(self) -> Option<Input<'a>> {
        // A bound keeps a file of unclosed parentheses linear.
        const LONGEST_HEAD: usize = 2000;
        let mut depth = 0usize;
        for (at, token) in
            self.state.tokens.iter().enumerate().skip(self.at as usize).take(LONGEST_HEAD)
        {
            match token.kind {
                Kind::LeftParen => depth += 1,
                Kind::RightParen if depth == 1 => return Some(self.moved_to(at as u32 + 1)),
                Kind::RightParen if depth > 1 => depth -= 1,
                Kind::Open | Kind::Close => break,
                Kind::Terminator if self.state.tokens[at + 1].starts_line => break,
                _ if depth == 0 => break,
                _ => {}
            }
        }
        None
    }

    /// Whether `( ... ) {` comes next, as in a function's or a loop's head.
    pub fn is_at_block_head(self) -> bool {
        self.past_parentheses().is_some_and(|after| after.token().kind == Kind::Open)
    }
}
