//! An error among the tokens of its file.

use crate::diagnostics::{Advice, Code, Diagnostic};
use crate::front::Dialect;
use crate::front::hints::foreign_words;
use crate::front::token::{self, Comment, Kind, Token, span_of};
use crate::ir::{Function, Origin, Program, Type, Var};
use crate::source::{Source, Span};

/// No beginner writes a longer line, and the rules may search theirs many times over.
const LONGEST_LINE: usize = 200;

pub struct Site<'a> {
    pub source: &'a Source,
    pub dialect: &'static Dialect,
    /// Only those that are written in the file.
    pub tokens: &'a [Token],
    pub comments: &'a [Comment],
    pub program: &'a Program,
    pub error: &'a Diagnostic,
    /// The error's line, which is never empty.
    pub line: &'a [Token],
    /// Where in `line` the error starts.
    pub at: usize,
}

/// Each position that is inside no bracket opened in `tokens`, up to the first that is closed.
pub fn outermost(tokens: &[Token]) -> impl Iterator<Item = usize> {
    let mut depth = 0;
    let depths = tokens.iter().map_while(move |token| {
        depth += token.kind.bracket_depth_change();
        (depth >= 0).then_some(depth == 0 && token.kind.bracket_depth_change() == 0)
    });
    depths.enumerate().filter(|each| each.1).map(|each| each.0)
}

/// Whether `tokens` add or subtract outside any bracket.
pub fn is_sum(tokens: &[Token]) -> bool {
    outermost(tokens).any(|at| matches!(tokens[at].kind, Kind::Plus | Kind::Minus))
}

/// The position of the bracket that closes the one at `open`.
pub fn closing(tokens: &[Token], open: usize) -> Option<usize> {
    tokens.get(open).filter(|token| token.kind.bracket_depth_change() > 0)?;
    let mut depth = 0;
    (open..tokens.len()).take(LONGEST_LINE).find(|&at| {
        depth += tokens[at].kind.bracket_depth_change();
        depth == 0
    })
}

/// The position of the innermost bracket that is open at `at`.
pub fn opening(tokens: &[Token], at: usize) -> Option<usize> {
    let mut depth = 0;
    (0..at).rev().find(|&earlier| {
        depth += tokens[earlier].kind.bracket_depth_change();
        depth == 1
    })
}

/// What is inside a pair of brackets around all of `tokens`, or else `tokens`.
pub fn unbracketed(tokens: &[Token]) -> &[Token] {
    match tokens {
        [_, inside @ .., _]
            if !inside.is_empty() && closing(tokens, 0) == Some(tokens.len() - 1) =>
        {
            inside
        }
        _ => tokens,
    }
}

pub fn split_at_commas(tokens: &[Token]) -> Vec<&[Token]> {
    split_at(tokens, |kind| kind == Kind::Comma)
}

/// What is between the separators that are in no bracket.
pub fn split_at(tokens: &[Token], is_separator: impl Fn(Kind) -> bool) -> Vec<&[Token]> {
    let (mut items, mut start) = (Vec::new(), 0);
    for at in outermost(tokens).filter(|&at| is_separator(tokens[at].kind)) {
        items.push(&tokens[start..at]);
        start = at + 1;
    }
    items.extend((start < tokens.len()).then(|| &tokens[start..]));
    items
}

impl<'a> Site<'a> {
    pub fn new(
        source: &'a Source,
        dialect: &'static Dialect,
        tokens: &'a [Token],
        comments: &'a [Comment],
        program: &'a Program,
        error: &'a Diagnostic,
    ) -> Option<Site<'a>> {
        let line = token::within(tokens, source.line_around(error.span.start));
        let last = line.len().checked_sub(1).filter(|&last| last < LONGEST_LINE)?;
        let at = line.partition_point(|token| token.span.end <= error.span.start).min(last);
        Some(Site { source, dialect, tokens, comments, program, error, line, at })
    }

    pub fn is(&self, codes: &[Code]) -> bool {
        codes.contains(&self.error.code)
    }

    pub fn token(&self) -> &'a Token {
        &self.line[self.at]
    }

    /// Of the token that many places after the error's, on its line.
    pub fn kind(&self, distance: isize) -> Kind {
        let token = self.at.checked_add_signed(distance).and_then(|at| self.line.get(at));
        token.map_or(Kind::LineEnd, |token| token.kind)
    }

    pub fn text(&self, token: &Token) -> &'a str {
        self.source.slice(token.span)
    }

    pub fn written(&self, tokens: &[Token]) -> &'a str {
        span_of(tokens).map_or("", |span| self.source.slice(span))
    }

    /// A token's kind, or for another language's word the kind that it stands for here.
    pub fn meaning(&self, token: &Token) -> Kind {
        match token.kind {
            Kind::Name => foreign_words::counterpart(self.text(token), &self.dialect.lexicon)
                .unwrap_or(Kind::Name),
            kind => kind,
        }
    }

    pub fn spell(&self, kind: Kind) -> &'static str {
        self.dialect.lexicon.spell(kind)
    }

    pub fn type_word(&self, ty: Type) -> Option<&'static str> {
        self.dialect.lexicon.spelling(Kind::Type(ty.scalar()?))
    }

    pub fn type_words(&self) -> impl Iterator<Item = &'static str> + use<> {
        let keywords = self.dialect.lexicon.keywords.iter();
        keywords.filter(|each| matches!(each.1, Kind::Type(_))).map(|each| each.0)
    }

    /// A line break, and the indentation of the error's line.
    pub fn new_line(&self) -> String {
        format!("\n{}", self.source.margin(self.line[0].span.start))
    }

    pub fn lines(&self) -> impl Iterator<Item = &'a [Token]> + use<'a> {
        self.tokens.chunk_by(|_, next| !next.starts_line)
    }

    pub fn line_at(&self, span: Span) -> &'a [Token] {
        token::within(self.tokens, self.source.line_around(span.start))
    }

    /// The error's line, short of its first terminator that is not in a list of values.
    pub fn statement(&self) -> &'a [Token] {
        let is_list = |at: usize| {
            self.line[..at]
                .windows(2)
                .any(|it| (it[0].kind, it[1].kind) == (Kind::Assign, Kind::Open))
                && self.line[at..].iter().any(|it| it.kind == Kind::Close)
        };
        let end =
            (0..self.line.len()).find(|&at| self.line[at].kind == Kind::Terminator && !is_list(at));
        &self.line[..end.unwrap_or(self.line.len())]
    }

    /// The error's line up to the `{` of its body, which may be on the next line.
    pub fn head(&self) -> Option<&'a [Token]> {
        let head = self.line.split(|token| token.kind == Kind::Open).next()?;
        let next = self.tokens.get(self.position(head.last()?.span) + 1)?;
        (next.kind == Kind::Open).then_some(head)
    }

    /// How many more braces the file opens than it closes.
    pub fn open_braces(&self) -> isize {
        self.tokens.iter().map(|token| token.kind.brace_depth_change()).sum()
    }

    pub fn is_declared(&self, name: &str) -> bool {
        self.variable(name).is_some() || self.function(name).is_some()
    }

    pub fn is_mentioned_above(&self, token: &Token) -> bool {
        let above = &self.tokens[..self.position(self.line[0].span)];
        above.iter().any(|other| self.text(other) == self.text(token))
    }

    /// Whether the word of `token` stands nowhere else in the file.
    pub fn is_unique(&self, token: &Token) -> bool {
        token::is_unique(token, self.tokens, self.source)
    }

    /// The position in `tokens` of what starts at `span`.
    pub fn position(&self, span: Span) -> usize {
        self.tokens.partition_point(|token| token.span.start < span.start)
    }

    /// Those that the author declares. A generated one has the place of what it was made for.
    pub fn variables(&self) -> impl DoubleEndedIterator<Item = &'a Var> + use<'a> {
        self.program.vars.iter().filter(|var| var.origin == Origin::Author)
    }

    /// The latest variable of this name that is declared before it, in whatever scope.
    pub fn variable(&self, name: &str) -> Option<&'a Var> {
        let is_it = |var: &&Var| {
            var.span.start <= self.token().span.start && self.source.slice(var.span) == name
        };
        self.variables().rfind(is_it)
    }

    /// The variable whose declaration the error points at.
    pub fn related_variable(&self) -> Option<&'a Var> {
        let declared = self.error.related.first()?.span;
        self.variables().find(|var| var.span == declared)
    }

    pub fn is_ever_indexed(&self, var: &Var) -> bool {
        self.tokens.windows(2).any(|pair| {
            pair[1].kind == Kind::LeftBracket
                && pair[0].span != var.span
                && self.text(&pair[0]) == self.source.slice(var.span)
        })
    }

    pub fn function(&self, name: &str) -> Option<&'a Function> {
        self.program.functions.iter().find(|function| self.source.slice(function.span) == name)
    }

    /// The heads of the blocks around the error's line, the innermost first.
    pub fn enclosing_heads(&self) -> impl Iterator<Item = &'a [Token]> {
        let (above, mut depth) = (&self.tokens[..self.position(self.line[0].span)], 0);
        let opens = (1..above.len()).rev().filter(move |&at| {
            depth -= above[at].kind.brace_depth_change();
            let is_open = depth < 0;
            depth = depth.max(0);
            is_open
        });
        opens.map(move |open| self.line_at(above[open - 1].span))
    }

    /// Of the counted loops that the error is in, the innermost first.
    pub fn counters(&self) -> Vec<&'a str> {
        let heads = [self.line]
            .into_iter()
            .chain(self.enclosing_heads())
            .filter(|head| head[0].kind == Kind::For);
        let names = heads.filter_map(|head| head.iter().find(|token| token.kind == Kind::Name));
        names.map(|name| self.text(name)).collect()
    }

    pub fn enclosing_function(&self) -> Option<&'a Function> {
        let offset = self.error.span.start as usize;
        self.program.functions.iter().rfind(|function| function.body.span.range().contains(&offset))
    }

    /// How the language writes the statement that starts with such a word.
    pub fn form(&self, kind: Kind) -> Option<&'static str> {
        self.dialect.grammar.forms.iter().find(|form| form.0 == kind).map(|form| form.1)
    }

    /// The error without its suggestions, or a rule's idea of its cause.
    pub fn bare(&self) -> Diagnostic {
        let message = match self.error.message.as_deref() {
            None if self.is(&[Code::MissingComma]) => Some(Box::new(Advice::SideBySide)),
            _ => self.error.message.clone(),
        };
        Diagnostic { advice: None, message, ..self.error.clone().without_edits() }
    }

    /// The error's code at `span`, with a message that names the cause.
    pub fn restated(&self, span: Span, message: Advice) -> Diagnostic {
        Diagnostic { span, related: Vec::new(), ..self.bare() }.restate(message)
    }
}
