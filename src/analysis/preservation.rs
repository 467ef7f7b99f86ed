//! What an edit must leave as it was: comments, literals, formats, and when a limit is evaluated.

use super::Analysis;
use crate::diagnostics::Code;
use crate::effects::{EffectAnalysis, VarSet};
use crate::front::token::Kind;
use crate::ir::{Count, Expr, Node, Op, Program, Role, Stmt, StmtKind, Type, VarId};
use crate::source::Span;
use rustc_hash::FxHashMap;
use std::hash::Hash;
use std::mem::{Discriminant, discriminant};

/// The words of a file's comments, and its literals.
pub struct Contents {
    comment_words: Bag<String>,
    /// The bits of each number's value; `true` is 1 and `false` is 0.
    numbers: Bag<u64>,
    /// Texts may be joined or split, so only their characters are compared.
    characters: Bag<char>,
    /// The flags, width and precision of each directive that has any.
    formats: Bag<String>,
}

struct Bag<T>(FxHashMap<T, usize>);

impl<T: Eq + Hash> Bag<T> {
    fn new() -> Bag<T> {
        Bag(FxHashMap::default())
    }

    fn add(&mut self, item: T) {
        *self.0.entry(item).or_default() += 1;
    }

    fn includes(&self, other: &Bag<T>) -> bool {
        other.0.iter().all(|(item, count)| self.0.get(item).is_some_and(|own| own >= count))
    }
}

impl Contents {
    pub fn of(analysis: &Analysis) -> Contents {
        let source = analysis.source;
        let mut contents = Contents {
            comment_words: Bag::new(),
            numbers: Bag::new(),
            characters: Bag::new(),
            formats: Bag::new(),
        };
        for comment in &analysis.comments {
            let words = source.slice(comment.text).split_whitespace().filter(|word| *word != "*");
            // An empty comment counts too.
            words.chain([""]).for_each(|word| contents.comment_words.add(word.to_owned()));
        }
        // The two halves of `3,14` are no literals of their own.
        let halves: Vec<Span> = (analysis.diagnostics.kept().iter())
            .filter(|each| each.code == Code::DecimalComma)
            .map(|each| each.span)
            .collect();
        for token in &analysis.tokens {
            let written = source.slice(token.span);
            match token.kind {
                Kind::Int | Kind::Float if halves.iter().any(|all| all.to(token.span) == *all) => {}
                Kind::Int | Kind::Float => contents.add_number(written.parse().unwrap_or(f64::NAN)),
                Kind::True => contents.add_number(1.0),
                Kind::False => contents.add_number(0.0),
                Kind::Text | Kind::Char => contents.add_text(&written[1..written.len() - 1]),
                _ => {}
            }
        }
        contents
    }

    fn add_number(&mut self, value: f64) {
        self.numbers.add(value.to_bits());
    }

    fn add_text(&mut self, text: &str) {
        for (at, piece) in text.replace("%%", "\0").split('%').enumerate() {
            let letters =
                piece.trim_start_matches(|c: char| c.is_ascii_digit() || "-.".contains(c));
            let conversion = letters.trim_start_matches('l');
            let rest = match conversion.strip_prefix(|c: char| c.is_ascii_alphabetic()) {
                Some(rest) if at > 0 => {
                    let format = &piece[..piece.len() - letters.len()];
                    if !format.is_empty() {
                        self.formats.add(format.to_owned());
                    }
                    rest
                }
                _ => piece,
            };
            // A blank between two directives only separates them.
            if !rest.trim().is_empty() {
                rest.chars().filter(|&c| c != '\0').for_each(|c| self.characters.add(c));
            }
        }
    }

    pub fn has_comments_of(&self, earlier: &Contents) -> bool {
        self.comment_words.includes(&earlier.comment_words)
    }

    pub fn has_literals_of(&self, earlier: &Contents) -> bool {
        self.numbers.includes(&earlier.numbers)
            && self.characters.includes(&earlier.characters)
            && self.formats.includes(&earlier.formats)
    }
}

/// A program's variables, statements and operations in order. Needless parentheses leave no mark on it.
#[derive(PartialEq)]
pub struct Shape(Vec<ShapeNode>);

#[derive(PartialEq)]
enum ShapeNode {
    Variable(Type, Role),
    Statement(Discriminant<StmtKind>),
    Operation(Op, usize),
    /// Its statements follow as nodes of their own.
    Sequence,
}

impl Shape {
    pub fn of(program: &Program) -> Shape {
        let mut nodes: Vec<_> =
            program.vars.iter().map(|var| ShapeNode::Variable(var.ty, var.role)).collect();
        let mut add = |node: Node| {
            nodes.push(match node {
                Node::Statement(stmt) => ShapeNode::Statement(discriminant(&stmt.kind)),
                Node::Expression(Expr { op: Op::Sequence(_), .. }) => ShapeNode::Sequence,
                Node::Expression(expr) => {
                    ShapeNode::Operation(expr.op.clone(), expr.operands.len())
                }
            });
        };
        for item in &program.items {
            if let crate::ir::Item::Statement(stmt) = item {
                stmt.walk(&mut add);
            }
        }
        program.functions.iter().for_each(|function| function.body.walk(&mut add));
        Shape(nodes)
    }
}

/// Whether each counted loop with its head at one of `heads` could as well evaluate its limit
/// before every pass, as C does.
pub fn limits_are_invariant(analysis: &Analysis, heads: &[Span]) -> bool {
    if heads.is_empty() {
        return true;
    }
    let (program, mut are_invariant) = (&analysis.program, true);
    let effects = EffectAnalysis::of(program, analysis.source);
    for function in &program.functions {
        function.body.walk(&mut |node| {
            if let Node::Statement(Stmt { kind: StmtKind::Count(count), .. }) = node
                && heads.iter().any(|head| head.to(count.limit.span) == *head)
            {
                are_invariant &= is_limit_invariant(analysis, &effects, count);
            }
        });
    }
    are_invariant
}

fn is_limit_invariant(analysis: &Analysis, effects: &EffectAnalysis, count: &Count) -> bool {
    let program = &analysis.program;
    let (mut writes, mut has_errors, mut reaches_out) = (VarSet::default(), false, false);
    count.body.walk(&mut |node| {
        effects.add_writes(program, node, &mut writes);
        match node {
            Node::Statement(stmt) => has_errors |= matches!(stmt.kind, StmtKind::Invalid),
            Node::Expression(expr) => match expr.op {
                Op::Invalid => has_errors = true,
                Op::Call(_) => reaches_out = true,
                Op::Place(var) => reaches_out |= !program[var].is_private(),
                _ => {}
            },
        }
    });
    // An error elsewhere may hide a store, or the call that makes an alias.
    let is_open = reaches_out && analysis.has_errors();
    let may_change = |var: VarId| {
        has_errors
            || effects.is_changed_by(program, var, &writes)
            || (is_open && !program[var].is_private())
    };
    !count.limit.any(&mut |expr| match expr.op {
        Op::Load(var) => program[var].role != Role::Constant && may_change(var),
        Op::Call(_) => true,
        _ => false,
    })
}
