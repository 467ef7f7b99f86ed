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
use crate::front::ast::Module;
use crate::front::lexicon::Lexicon;
use crate::ir::constant::{self, Constant};
use crate::ir::{
    Expr, Function, FunctionId, Item, Mode, Node, Op, Program, Role, Stmt, StmtKind, VarId,
};
use crate::source::{Source, Span};
use rustc_hash::{FxHashMap, FxHashSet};

/// What the lints share, gathered in one walk.
struct Facts<'a> {
    program: &'a Program,
    lexicon: &'static Lexicon,
    constants: FxHashMap<VarId, Constant>,
    /// Where each variable may be written, in source order.
    writes: FxHashMap<VarId, Vec<Span>>,
    /// The size that each array of one dimension is declared with.
    sizes: FxHashMap<VarId, &'a Expr>,
    /// Locals that a nested function uses.
    captured: FxHashSet<VarId>,
    /// Functions that do more than compute a result.
    impure: FxHashSet<FunctionId>,
}

type Found = Vec<Diagnostic>;

pub fn run(
    program: &Program,
    tree: &Module,
    source: &Source,
    lexicon: &'static Lexicon,
    diagnostics: &mut Diagnostics,
) {
    let (facts, mut found) = (Facts::of(program, lexicon), Found::new());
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
    globals(program).for_each(|stmt| stmt.walk(&mut meet));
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

fn globals(program: &Program) -> impl Iterator<Item = &Stmt> {
    program
        .items
        .iter()
        .filter_map(|item| if let Item::Statement(stmt) = item { Some(stmt) } else { None })
}

impl<'a> Facts<'a> {
    fn of(program: &'a Program, lexicon: &'static Lexicon) -> Facts<'a> {
        let mut facts = Facts {
            program,
            lexicon,
            constants: FxHashMap::default(),
            writes: FxHashMap::default(),
            sizes: FxHashMap::default(),
            captured: FxHashSet::default(),
            impure: FxHashSet::default(),
        };
        globals(program).for_each(|stmt| stmt.walk(&mut |node| facts.learn(node, None)));
        for id in program.function_ids() {
            program[id].body.walk(&mut |node| facts.learn(node, Some(id)));
        }
        facts.writes.values_mut().for_each(|spans| spans.sort());
        facts
    }

    fn learn(&mut self, node: Node<'a>, owner: Option<FunctionId>) {
        let expr = match node {
            Node::Expression(expr) => expr,
            Node::Statement(Stmt { kind: StmtKind::Declare { var, sizes, value }, .. }) => {
                let value = value
                    .as_ref()
                    .filter(|_| self.program[*var].role == Role::Constant)
                    .and_then(|value| self.constant(value));
                self.constants.extend(value.map(|value| (*var, value)));
                if let [size] = &sizes[..] {
                    self.sizes.insert(*var, size);
                }
                return;
            }
            Node::Statement(Stmt { kind: StmtKind::Output(_), .. }) => {
                return self.impure.extend(owner);
            }
            Node::Statement(_) => return,
        };
        if let Some(var) = expr
            .named_var()
            .filter(|&var| !self.program[var].is_global() && self.program[var].owner != owner)
        {
            self.captured.insert(var);
        }
        let is_impure = match expr.op {
            Op::Place(var) => {
                self.writes.entry(var).or_default().push(expr.span);
                !self.is_private(var)
            }
            // A callee that comes later is not known yet.
            Op::Call(callee) => Some(callee) > owner || self.impure.contains(&callee),
            Op::Builtin(_) => true,
            _ => false,
        };
        self.impure.extend(owner.filter(|_| is_impure));
    }

    fn constant(&self, expr: &Expr) -> Option<Constant> {
        constant::value(expr, &|var| self.constants.get(&var).copied())
    }

    fn number(&self, expr: &Expr) -> Option<f64> {
        self.constant(expr).map(Constant::as_float)
    }

    /// Whether only its own name, in its own function, reaches a variable.
    fn is_private(&self, var: VarId) -> bool {
        let is_shared =
            matches!(self.program[var].role, Role::Parameter(mode) if mode != Mode::Copy);
        !is_shared && !self.program[var].is_global() && !self.captured.contains(&var)
    }

    /// The places from `offset` on where `var` may be written.
    fn writes_from(&self, var: VarId, offset: u32) -> &[Span] {
        self.writes
            .get(&var)
            .map_or(&[], |spans| &spans[spans.partition_point(|span| span.start < offset)..])
    }

    fn is_written_in(&self, var: VarId, span: Span) -> bool {
        self.writes_from(var, span.start).first().is_some_and(|write| write.start < span.end)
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
            if let crate::ir::Part::Expression(expr) = part {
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
