//! Warnings about logic, for a program with no errors. Each file is one kind, and says nothing
//! where a correct program could look the same.

mod accumulators;
mod arithmetic;
mod bounds;
mod cases;
mod conditions;
mod counting;
mod first_pass;
mod indentation;
mod known;
mod lookalikes;
mod loops;
mod lost;
mod recursion;
mod too_early;
mod unanswered;

use crate::diagnostics::{Code, Diagnostic, Diagnostics};
use crate::effects::{EffectAnalysis, VarSet};
use crate::front::ast::Module;
use crate::front::lexicon::Lexicon;
use crate::ir::constant::{self, Constant};
use crate::ir::{Effect, Expr, Function, Node, Op, Part, Program, Role, Stmt, StmtKind, VarId};
use crate::source::{Source, Span};
use counting::Counting;
use known::{Affine, Unknown};
use rustc_hash::{FxHashMap, FxHashSet};

/// What the lints share, gathered in one walk.
struct Facts<'a> {
    program: &'a Program,
    lexicon: &'static Lexicon,
    constants: FxHashMap<VarId, Constant>,
    effects: EffectAnalysis<'a>,
    source: &'a Source,
    /// What each variable that keeps its first value stands for.
    values: FxHashMap<VarId, Affine>,
    /// By array and dimension.
    lengths: FxHashMap<(VarId, u16), Affine>,
    /// The variables that decide whether a branch or an operand runs.
    tested: FxHashSet<VarId>,
    starts_at_zero: FxHashSet<VarId>,
}

type Found = Vec<Diagnostic>;

pub fn run(
    program: &Program,
    tree: &Module,
    source: &Source,
    lexicon: &'static Lexicon,
    diagnostics: &mut Diagnostics,
) {
    let (facts, mut found) = (Facts::of(program, source, lexicon), Found::new());
    let mut meet = |node: Node| match node {
        Node::Statement(stmt) => {
            found.extend(arithmetic::negative_size(&facts, stmt));
            found.extend(accumulators::zero_product(&facts, stmt));
            found.extend(accumulators::least_from_zero(&facts, stmt));
            found.extend(conditions::branch_never_taken(&facts, stmt));
            found.extend(conditions::quotient_for_remainder(&facts, stmt));
            found.extend(loops::stuck(&facts, stmt).or_else(|| loops::set_back(&facts, stmt)));
            found.extend(loops::false_from_the_start(&facts, stmt));
            found.extend(loops::shared_counter(&facts, stmt));
            found.extend(arithmetic::mean_without_parentheses(&facts, stmt));
            found.extend(lookalikes::sign_after_equals(&facts, stmt));
            if let StmtKind::Output(parts) = &stmt.kind {
                found.extend(lookalikes::numbers_joined(&facts, parts));
            }
            let repeated = match &stmt.kind {
                StmtKind::Loop(repeat) => &repeat.body.statements[..],
                StmtKind::Count(count) => &count.body.statements,
                _ => &[],
            };
            found.extend(accumulators::reset_in_loop(&facts, repeated));
            found.extend(accumulators::total_replaced(&facts, stmt, repeated));
            if let StmtKind::Switch(switch) = &stmt.kind {
                cases::fall_through(&facts, switch, &mut found);
            }
            found.extend(lost::result(&facts, stmt));
            stmt.parts(&mut |part| {
                if let Part::Statements(inner) = part {
                    in_block(&facts, inner, &mut found);
                }
            });
        }
        Node::Expression(expr) => {
            found.extend(arithmetic::negative_exponent(&facts, expr));
            found.extend(arithmetic::lost_fraction(&facts, expr));
            found.extend(arithmetic::zero_divisor(&facts, expr));
            found.extend(arithmetic::xor_as_power(&facts, expr));
            found.extend(bounds::index_outside(&facts, expr));
            found.extend(conditions::compared_with_itself(expr));
            found.extend(conditions::settled(&facts, expr));
            found.extend(conditions::impossible_remainder(&facts, expr));
            found.extend(lookalikes::slash_for_backslash(&facts, expr));
        }
    };
    program.globals().for_each(|stmt| stmt.walk(&mut meet));
    program.functions.iter().for_each(|function| function.body.walk(&mut meet));
    for id in program.function_ids() {
        found.extend(
            recursion::endless(program, id).or_else(|| recursion::without_progress(&facts, id)),
        );
        in_block(&facts, &program[id].body.statements, &mut found);
        lost::changes(&facts, &program[id], &mut found);
        unanswered::never_read(&facts, &program[id], &mut found);
    }
    indentation::check(source, lexicon, &tree.items, &mut found);
    found.sort_by_key(|warning| warning.span);
    found.dedup_by_key(|warning| (warning.span, warning.code));
    // Where the checker has warned of the same thing on a line, its warning says more.
    let line = |warning: &Diagnostic| source.line(warning.span.start);
    let known: FxHashSet<_> = diagnostics.kept().iter().map(|it| (it.code, line(it))).collect();
    found.retain(|warning| {
        let twins = [
            (Code::FallThrough, Code::StudioDiffers),
            (Code::NeverRead, Code::MayBeUnset),
            (Code::NeverCalculated, Code::MayBeUnset),
        ];
        let twin = twins.into_iter().find(|pair| pair.0 == warning.code).map(|pair| pair.1);
        let said = |code| known.contains(&(code, line(warning)));
        !said(Code::StepNotPositive) && !twin.is_some_and(said)
    });
    found.into_iter().for_each(|warning| diagnostics.report(warning));
}

/// The lints that look at a statement's neighbours.
fn in_block(facts: &Facts, statements: &[Stmt], found: &mut Found) {
    too_early::in_block(facts, statements, found);
    accumulators::lost_swaps(facts, statements, found);
    unanswered::read_twice(facts, statements, found);
    for (at, stmt) in statements.iter().enumerate() {
        if let Some(counting) = Counting::of(facts, &statements[..at], stmt) {
            found.extend(loops::single_pass(&counting));
            found.extend(first_pass::zero_counter(facts, &counting));
            let direction = loops::wrong_direction(facts, &counting, stmt);
            found.extend(direction.or_else(|| bounds::loop_outside(facts, &counting)));
        }
    }
}

impl<'a> Facts<'a> {
    fn of(program: &'a Program, source: &'a Source, lexicon: &'static Lexicon) -> Facts<'a> {
        let (constants, values, lengths, starts_at_zero) = Default::default();
        let (effects, mut tested) = (EffectAnalysis::of(program, source), FxHashSet::default());
        let mut note = |condition: &Expr| condition.visit(&mut |node| tested.extend(node.var()));
        let bodies = || program.functions.iter().flat_map(|function| &function.body.statements);
        bodies().for_each(|stmt| {
            stmt.walk(&mut |node| match node {
                Node::Statement(Stmt { kind: StmtKind::If { branches, .. }, .. }) => {
                    branches.iter().for_each(|branch| note(&branch.condition))
                }
                Node::Expression(expr) if expr.op == Op::Conditional => note(&expr.operands[0]),
                Node::Expression(expr) if expr.is_logical() && !expr.operands[0].is_logical() => {
                    note(&expr.operands[0])
                }
                _ => {}
            })
        });
        let mut facts = Facts {
            program,
            lexicon,
            constants,
            effects,
            source,
            values,
            lengths,
            tested,
            starts_at_zero,
        };
        program.globals().chain(bodies()).for_each(|stmt| facts.learn(stmt));
        facts
    }

    fn learn(&mut self, stmt: &'a Stmt) {
        if let StmtKind::Declare { var, sizes, value } = &stmt.kind {
            self.learn_declaration(*var, sizes, value.as_ref());
            if self.program[*var].ty.is_number()
                && value.as_ref().is_none_or(|value| self.number(value) == Some(0.0))
            {
                self.starts_at_zero.insert(*var);
            }
        }
        stmt.parts(&mut |part| {
            if let Part::Statements(inner) = part {
                inner.iter().for_each(|stmt| self.learn(stmt));
            }
        });
    }

    fn constant(&self, expr: &Expr) -> Option<Constant> {
        constant::value(expr, &|var| self.constants.get(&var).copied())
    }

    fn number(&self, expr: &Expr) -> Option<f64> {
        self.constant(expr).map(Constant::as_float)
    }

    fn is_named_constant(&self, var: VarId) -> bool {
        self.program[var].role == Role::Constant && self.constants.contains_key(&var)
    }

    fn is_length(&self, unknown: Unknown) -> bool {
        let is_it = |length: &Affine| length.unknown == Some(unknown) && length.offset == 0.0;
        matches!(unknown, Unknown::Length(_)) || self.lengths.values().take(100).any(is_it)
    }

    /// Whether this node itself does more than compute a value.
    fn has_effect(&self, node: &Expr) -> bool {
        match node.op {
            Op::Call(callee) => !self.effects.is_pure(self.program, callee),
            Op::Builtin(builtin) => builtin.info().effect != Effect::Pure,
            _ => matches!(node.op, Op::Sequence(_)),
        }
    }

    /// All the text of `expr`, whose own span is only its operator or its name.
    fn extent(&self, expr: &Expr) -> Span {
        let mut span = expr.span;
        expr.visit(&mut |node| span = span.to(node.span));
        let written = self.source.slice(span);
        let unclosed =
            written.matches(['(', '[']).count().saturating_sub(written.matches([')', ']']).count());
        let rest = self.source.text()[span.end as usize..].bytes().take(unclosed);
        Span { end: span.end + rest.take_while(|byte| b")]".contains(byte)).count() as u32, ..span }
    }

    /// Whether anything in `stmt` may change `var`. A loop's own span is only its keyword.
    fn may_change(&self, stmt: &Stmt, var: VarId) -> bool {
        let mut writes = VarSet::default();
        stmt.walk(&mut |node| self.effects.add_writes(self.program, node, &mut writes));
        self.effects.is_changed_by(self.program, var, &writes)
    }

    /// Whether nothing outside the statement at `span` writes to `var`.
    fn is_only_written_at(&self, var: VarId, span: Span) -> bool {
        self.effects.next_write(var, 0).is_some_and(|first| first.start >= span.start)
            && self.effects.next_write(var, span.end).is_none()
    }

    fn is_written_in(&self, var: VarId, span: Span) -> bool {
        self.effects.next_write(var, span.start).is_some_and(|write| write.start < span.end)
    }
}

/// The first part of `expr` that passes `test` and is evaluated whenever `expr` is.
fn always_evaluated<'a>(expr: &'a Expr, test: &impl Fn(&Expr) -> bool) -> Option<&'a Expr> {
    let certain =
        if expr.is_logical() || expr.op == Op::Conditional { 1 } else { expr.operands.len() };
    expr.operands[..certain]
        .iter()
        .find_map(|operand| always_evaluated(operand, test))
        .or(test(expr).then_some(expr))
}

/// The same for a statement; of an `if` or a loop, nothing but an `if`'s first condition counts.
fn always_run<'a>(stmt: &'a Stmt, test: &impl Fn(&Expr) -> bool) -> Option<&'a Expr> {
    let mut found = None;
    match &stmt.kind {
        StmtKind::If { branches, .. } => found = always_evaluated(&branches[0].condition, test),
        StmtKind::Loop(_) | StmtKind::Count(_) => {}
        _ => stmt.parts(&mut |part| {
            if let Part::Expression(expr) = part {
                found = found.or_else(|| always_evaluated(expr, test));
            }
        }),
    }
    found
}

fn may_leave(body: &[Stmt]) -> bool {
    body.iter().any(|stmt| {
        stmt.any_statement(&|inner| {
            matches!(inner.kind, StmtKind::Return(_) | StmtKind::Break | StmtKind::Continue)
        })
    })
}

fn name_of<'a>(program: &'a Program, function: &Function) -> &'a str {
    &program.symbols[function.name]
}
