//! Writes random, well-typed programs that lean on what the passes must get right: calls with
//! effects, aliases, globals, strings, early exits, shadowing, and indices near their bounds.
//!
//! Names come from a small pool, so shadowing is common. Loops and recursion are bounded by
//! design; the rare program that defeats its own bound is dropped by the evaluator's limit.

mod control;
mod declaration;
mod expression;
mod statement;

use crate::front::token::Kind;
use crate::ir::Scalar;
use crate::language::Language;

#[derive(Clone, Copy, PartialEq, Eq)]
struct Ty {
    scalar: Scalar,
    rank: usize,
}

#[derive(Clone)]
struct Variable {
    name: String,
    ty: Ty,
    /// Each dimension's length, as an expression.
    lengths: Vec<String>,
    is_writable: bool,
    /// A Cida variable may not be read before it is set.
    is_set: bool,
    /// For a counter, the array that it stays inside.
    walks: Option<String>,
}

#[derive(Clone)]
struct Function {
    name: String,
    parameters: Vec<Ty>,
    results: Vec<Ty>,
    /// Its first parameter counts the levels of recursion that are left.
    is_recursive: bool,
}

struct Generator {
    language: Language,
    random: fastrand::Rng,
    text: String,
    variables: Vec<Variable>,
    scope_start: usize,
    functions: Vec<Function>,
    current: Option<Function>,
    depth: usize,
    is_in_loop: bool,
    names_made: usize,
    /// It has enough variables and exits for the C to take its large forms.
    is_crowded: bool,
}

pub fn program(language: Language, mut random: fastrand::Rng) -> String {
    let mut generator = Generator {
        is_crowded: random.u8(0..100) < if language == Language::Grace { 35 } else { 5 },
        language,
        random,
        text: String::new(),
        variables: Vec::new(),
        scope_start: 0,
        functions: Vec::new(),
        current: None,
        depth: 0,
        is_in_loop: false,
        names_made: 0,
    };
    generator.top_level();
    generator.text
}

impl Generator {
    fn chance(&mut self, percent: u32) -> bool {
        self.random.u32(0..100) < percent
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())].clone()
    }

    fn is(&self, languages: &[Language]) -> bool {
        languages.contains(&self.language)
    }

    fn spell(&self, kind: Kind) -> &'static str {
        crate::lang::dialect(self.language).lexicon.spell(kind)
    }

    /// The type of counters and indices.
    fn whole(&self) -> Scalar {
        crate::lang::dialect(self.language)
            .lexicon
            .whole_number
            .scalar()
            .expect("every language counts")
    }

    fn any_scalar(&mut self) -> Scalar {
        let choice = self.pick(&[
            Scalar::Int,
            Scalar::Int,
            Scalar::Int,
            Scalar::Text,
            Scalar::Text,
            Scalar::Float,
            Scalar::Bool,
            Scalar::Char,
        ]);
        crate::lang::dialect(self.language).lexicon.nearest_type(choice).unwrap_or(self.whole())
    }

    fn line(&mut self, text: &str) {
        self.text += &format!("{}{text}\n", "    ".repeat(self.depth));
    }

    fn simple(&mut self, text: &str) {
        let end = if self.language == Language::Tcnpl { "" } else { self.spell(Kind::Terminator) };
        self.line(&format!("{text}{end}"));
    }

    /// A name that nothing else has; letters only, for Cida's sake.
    fn fresh_name(&mut self, stem: &str) -> String {
        self.names_made += 1;
        stem.chars()
            .chain(self.names_made.to_string().bytes().map(|digit| char::from(digit - b'0' + b'A')))
            .collect()
    }

    /// The innermost variable of each name that `accepts` takes.
    fn visible(&self, accepts: impl Fn(&Variable) -> bool) -> Vec<Variable> {
        let is_hidden = |at: usize| {
            self.variables[at + 1..].iter().any(|later| later.name == self.variables[at].name)
        };
        (0..self.variables.len())
            .filter(|&at| {
                !is_hidden(at) && self.variables[at].is_set && accepts(&self.variables[at])
            })
            .map(|at| self.variables[at].clone())
            .collect()
    }

    fn any_variable(&mut self, accepts: impl Fn(&Variable) -> bool) -> Option<Variable> {
        let choices = self.visible(accepts);
        self.random.choice(choices)
    }

    /// Writes `head`, then a block that `inside` fills.
    fn block(&mut self, head: &str, inside: impl FnOnce(&mut Self)) {
        self.line(format!("{head} {}", self.spell(Kind::Open)).trim_start());
        let outer =
            (std::mem::replace(&mut self.scope_start, self.variables.len()), self.functions.len());
        self.depth += 1;
        inside(self);
        self.depth -= 1;
        self.variables.truncate(self.scope_start);
        self.functions.truncate(outer.1);
        self.scope_start = outer.0;
        self.line(self.spell(Kind::Close));
    }
}
