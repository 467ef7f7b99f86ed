//! Warnings about logic, for a program with no errors. Each file is one kind, and says nothing
//! where a correct program could look the same.

mod arithmetic;
mod bounds;
mod conditions;
mod indentation;
mod loops;
mod lost;
mod recursion;
mod too_early;

use crate::diagnostics::{Diagnostic, Diagnostics};
use crate::effects::EffectAnalysis;
use crate::front::ast::Module;
use crate::front::lexicon::Lexicon;
use crate::ir::constant::{self, Constant};
use crate::ir::{Expr, Function, Node, Op, Part, Program, Role, Stmt, StmtKind, VarId};
use crate::source::{Source, Span};
use rustc_hash::FxHashMap;

/// What the lints share, gathered in one walk.
struct Facts<'a> {
    program: &'a Program,
    lexicon: &'static Lexicon,
    constants: FxHashMap<VarId, Constant>,
    effects: EffectAnalysis<'a>,
    /// The size that each array of one dimension is declared with.
    sizes: FxHashMap<VarId, &'a Expr>,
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
            found.extend(bounds::loop_past_the_end(&facts, stmt));
            found.extend(loops::stuck(&facts, stmt));
            found.extend(loops::wrong_direction(&facts, stmt));
            found.extend(lost::result(&facts, stmt));
            too_early::in_blocks_of(&facts, stmt, &mut found);
        }
        Node::Expression(expr) => {
            found.extend(arithmetic::negative_exponent(&facts, expr));
            found.extend(arithmetic::lost_fraction(&facts, expr));
            found.extend(bounds::index_at_length(&facts, expr));
            found.extend(conditions::settled(&facts, expr));
        }
    };
    program.globals().for_each(|stmt| stmt.walk(&mut meet));
    program.functions.iter().for_each(|function| function.body.walk(&mut meet));
    for id in program.function_ids() {
        found.extend(recursion::endless(program, id));
        too_early::in_block(&facts, &program[id].body.statements, &mut found);
        lost::changes(&facts, &program[id], &mut found);
    }
    indentation::check(source, &tree.items, &mut found);
    found.sort_by_key(|warning| warning.span);
    found.dedup_by_key(|warning| (warning.span, warning.code));
    found.into_iter().for_each(|warning| diagnostics.report(warning));
}

impl<'a> Facts<'a> {
    fn of(program: &'a Program, source: &'a Source, lexicon: &'static Lexicon) -> Facts<'a> {
        let (constants, sizes) = Default::default();
        let effects = EffectAnalysis::of(program, source);
        let mut facts = Facts { program, lexicon, constants, effects, sizes };
        let bodies = program.functions.iter().flat_map(|function| &function.body.statements);
        program.globals().chain(bodies).for_each(|stmt| facts.learn(stmt));
        facts
    }

    fn learn(&mut self, stmt: &'a Stmt) {
        if let StmtKind::Declare { var, sizes, value } = &stmt.kind {
            if self.program[*var].role == Role::Constant
                && let Some(value) = value.as_ref().and_then(|value| self.constant(value))
            {
                self.constants.insert(*var, value);
            }
            if let [size] = &sizes[..] {
                self.sizes.insert(*var, size);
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
