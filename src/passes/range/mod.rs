//! Range analysis: proves checks unnecessary, by following each function with an interval for each
//! number and the differences between some.
//!
//! ```text
//! before: for (i = 0; i < length(v); i++) { v[checked(i)] = 0; }
//! after:  for (i = 0; i < length(v); i++) { v[i] = 0; }
//! ```
//!
//! A check that has passed teaches something only after its statement: within one, C may evaluate
//! the unchecked use first.

mod bounds;
mod facts;
mod idioms;
mod invariant;
mod learn;
mod passed;
mod prove;
mod relevance;

use crate::effects::{EffectAnalysis, VarSet};
use crate::ir::{
    Block, Expr, FunctionId, Loop, Node, Op, Part, Program, Stmt, StmtKind, Switch, Test, Type,
    VarId,
};
use facts::{Facts, Interval};
use relevance::Relevance;
use rustc_hash::FxHashSet;

/// A loop's body may be followed several times; a function's statements this often on average.
const VISITS_PER_STATEMENT: usize = 12;

struct RangeAnalysis<'a> {
    program: &'a Program,
    analysis: &'a EffectAnalysis<'a>,
    function: FunctionId,
    /// Some parameter is a number that may also be reached by another name.
    has_aliased_number: bool,
    facts: Facts,
    /// The facts at each `break` and `continue` of the innermost loop.
    at_break: Facts,
    at_continue: Facts,
    relevance: Relevance,
    visits_left: usize,
    /// The parameters that every call of the function to itself, so far, makes smaller.
    shrinking: FxHashSet<VarId>,
}

/// What is in the expressions of one statement or condition.
struct ExprSummary {
    /// Evaluating them changes no variable.
    is_pure: bool,
    has_checks: bool,
}

impl ExprSummary {
    const NOTHING: ExprSummary = ExprSummary { is_pure: true, has_checks: false };
}

/// Gives the functions whose calls to themselves always lower one parameter without wrapping.
pub fn drop_proven_checks(
    program: &mut Program,
    analysis: &EffectAnalysis,
) -> FxHashSet<FunctionId> {
    let mut finite = FxHashSet::default();
    program.rewrite_bodies(|program, id, body| {
        if follow(program, id, body, analysis) {
            finite.insert(id);
        }
    });
    finite
}

fn follow(
    program: &Program,
    function: FunctionId,
    body: &mut Block,
    analysis: &EffectAnalysis,
) -> bool {
    let Some(relevance) = Relevance::of(program, function, body) else { return false };
    let mut ranges = RangeAnalysis {
        program,
        analysis,
        function,
        has_aliased_number: (program[function].parameters.iter())
            .any(|&each| program[each].ty.is_number() && analysis.aliases(each).is_some()),
        facts: Facts::default(),
        at_break: Facts::unreachable(),
        at_continue: Facts::unreachable(),
        visits_left: VISITS_PER_STATEMENT * relevance.statements + 200,
        relevance,
        shrinking: program[function].parameters.iter().copied().collect(),
    };
    ranges.statements(&mut body.statements);
    !ranges.shrinking.is_empty()
}

fn whole_assignment(stmt: &Stmt) -> Option<(VarId, &Expr)> {
    match &stmt.kind {
        StmtKind::Declare { var, value: Some(value), .. } => Some((*var, value)),
        StmtKind::Assign { target, value, .. } => Some((target.whole_var()?, value)),
        _ => None,
    }
}

impl RangeAnalysis<'_> {
    fn statements(&mut self, statements: &mut [Stmt]) {
        statements.iter_mut().for_each(|stmt| self.statement(stmt));
    }

    fn statement(&mut self, stmt: &mut Stmt) {
        self.visits_left = self.visits_left.saturating_sub(1);
        match &mut stmt.kind {
            StmtKind::Trivia(_) => {}
            StmtKind::Block(block) => self.statements(&mut block.statements),
            StmtKind::Break => self
                .at_break
                .join(self.program, std::mem::replace(&mut self.facts, Facts::unreachable())),
            StmtKind::Continue => self
                .at_continue
                .join(self.program, std::mem::replace(&mut self.facts, Facts::unreachable())),
            StmtKind::If { branches, otherwise } => {
                let mut after = Facts::unreachable();
                for branch in branches {
                    let when_false = self.test(&mut branch.condition);
                    self.statements(&mut branch.body.statements);
                    after.join(self.program, std::mem::replace(&mut self.facts, when_false));
                }
                otherwise.iter_mut().for_each(|block| self.statements(&mut block.statements));
                self.facts.join(self.program, after);
            }
            StmtKind::Loop(repeat) => self.repeat(repeat),
            StmtKind::Switch(switch) => self.switch(switch),
            _ => self.simple(stmt),
        }
    }

    /// Adds the numbers and list lengths that a node changes. Storing an element changes neither,
    /// unless a parameter is that element.
    fn add_changes(&self, node: Node, changes: &mut VarSet) {
        match node {
            Node::Statement(Stmt { kind: StmtKind::Assign { target, .. }, .. })
                if !target.operands.is_empty() && !self.has_aliased_number => {}
            _ => self.analysis.add_writes(self.program, node, changes),
        }
    }

    fn forget(&mut self, changes: &VarSet) {
        self.facts.forget(|var| self.analysis.is_changed_by(self.program, var, changes));
    }

    /// Forgets what evaluating `expr` may change, and adds to `summary` what is in it.
    fn summarise(&mut self, expr: &Expr, summary: &mut ExprSummary) {
        let mut changes = VarSet::default();
        expr.walk(&mut |node| {
            self.add_changes(node, &mut changes);
            summary.has_checks |=
                matches!(node, Node::Expression(expr) if prove::has_checks(self.function, expr));
        });
        if !changes.is_empty() {
            self.forget(&changes);
            summary.is_pure = false;
        }
    }

    /// Leaves the facts for a true condition, and returns those for a false one.
    fn test(&mut self, condition: &mut Expr) -> Facts {
        let mut summary = ExprSummary::NOTHING;
        self.summarise(condition, &mut summary);
        if summary.has_checks {
            self.prove(condition, summary.is_pure);
        }
        if !summary.is_pure {
            return self.facts.clone();
        }
        if summary.has_checks {
            self.facts.passed_checks(self.program, condition);
        }
        let mut when_false = self.facts.clone();
        when_false.assume(self.program, &self.relevance, condition, false);
        self.facts.assume(self.program, &self.relevance, condition, true);
        when_false
    }

    fn simple(&mut self, stmt: &mut Stmt) {
        let mut summary = ExprSummary::NOTHING;
        stmt.parts(&mut |part| {
            if let Part::Expression(expr) = part {
                self.summarise(expr, &mut summary);
            }
        });
        let is_pure = summary.is_pure;
        if summary.has_checks {
            stmt.parts_mut(&mut |part| {
                if let Part::Expression(expr) = part {
                    self.prove(expr, is_pure);
                }
            });
            stmt.parts(&mut |part| {
                if let (Part::Expression(expr), true) = (part, is_pure) {
                    self.facts.passed_checks(self.program, expr);
                }
            });
        }
        match &stmt.kind {
            StmtKind::Return(_) | StmtKind::MissingReturn => self.facts = Facts::unreachable(),
            StmtKind::Declare { var, sizes, value } => {
                let zero = Expr::number(0, self.program[*var].ty, stmt.span);
                self.store(*var, value.as_ref().or(sizes.first()).unwrap_or(&zero), is_pure);
                if is_pure
                    && self.relevance.has(*var)
                    && !self.analysis.is_written(*var)
                    && let Some(size) = value.as_ref()
                {
                    self.facts.passed.add_size(*var, size);
                }
                // A negative size would have been a fault.
                for length in
                    self.program[*var].layout.extents.iter().filter_map(|extent| extent.variable())
                {
                    self.facts.narrow(self.program, length, Interval::new(0, i64::MAX));
                }
            }
            StmtKind::Assign { target, .. }
                if !target.operands.is_empty() || matches!(target.ty, Type::Array(..)) =>
            {
                if self.has_aliased_number {
                    let mut changes = VarSet::default();
                    self.add_changes(Node::Statement(stmt), &mut changes);
                    self.forget(&changes);
                }
            }
            _ => {
                if let Some((var, value)) = whole_assignment(stmt) {
                    self.store(var, value, is_pure);
                }
            }
        }
    }

    /// For a list, a `value` that is a number is its length.
    fn store(&mut self, var: VarId, value: &Expr, is_pure: bool) {
        let (program, analysis, ty) = (self.program, self.analysis, self.program[var].ty);
        let is_list = matches!(ty, Type::List(_));
        if !ty.is_number() && !is_list {
            return;
        }
        let mut changes = VarSet::default();
        if program[var].is_nonlocal() || analysis.aliases(var).is_some() {
            analysis.insert_with_aliases(program, var, &mut changes);
        }
        let is_changed = |other| {
            other == var
                || (!changes.is_empty() && analysis.is_changed_by(program, other, &changes))
        };
        let length = Expr::number(value.operands.len() as i64, Type::LONG, value.span);
        let value = if value.op == Op::Elements { &length } else { value };
        if is_pure && value.ty.is_number() && self.relevance.has(var) {
            self.facts.assign(program, var, value, is_changed);
        } else {
            self.facts.forget(is_changed);
        }
        // A negative size would have been a fault.
        if is_list
            && value.ty.is_number()
            && let Some(size) = value.whole_var()
        {
            self.facts.narrow(program, size, Interval::new(0, i64::MAX));
        }
    }

    /// A case is reached from the top, or from the end of the one before.
    fn switch(&mut self, switch: &mut Switch) {
        let mut summary = ExprSummary::NOTHING;
        self.summarise(&switch.value, &mut summary);
        self.prove(&mut switch.value, summary.is_pure);
        let top = std::mem::replace(&mut self.facts, Facts::unreachable());
        let outer = std::mem::replace(&mut self.at_break, Facts::unreachable());
        for case in &mut switch.cases {
            self.facts.join(self.program, top.clone());
            self.statements(&mut case.body.statements);
        }
        self.facts.join(self.program, std::mem::replace(&mut self.at_break, outer));
        if !switch.has_default() {
            self.facts.join(self.program, top);
        }
    }

    fn repeat(&mut self, repeat: &mut Loop) {
        self.statements(&mut repeat.start);
        let (program, analysis) = (self.program, self.analysis);
        let (mut changes, mut trends) = (VarSet::default(), Vec::new());
        let mut meet = |node| {
            self.add_changes(node, &mut changes);
            if let Node::Statement(stmt) = node
                && let Some((var, value)) = whole_assignment(stmt)
            {
                trends.extend(invariant::trend(var, value).map(|direction| (var, direction)));
            }
        };
        repeat.condition.walk(&mut meet);
        repeat.body.statements.iter().chain(&repeat.step).for_each(|stmt| stmt.walk(&mut meet));
        let is_changed = |var| analysis.is_changed_by(program, var, &changes);

        let mut head = std::mem::take(&mut self.facts);
        head.forget(|var| !self.relevance.has(var) && is_changed(var));
        head.passed.forget(is_changed);
        head.guess(program, &trends);
        let outer = (std::mem::take(&mut self.at_break), std::mem::take(&mut self.at_continue));
        for attempt in 0.. {
            // What the loop leaves alone holds on every pass, with no need to see it survive.
            let is_safe = self.visits_left == 0 || attempt == 3;
            if is_safe {
                head.forget(is_changed);
            }
            self.facts = head.clone();
            self.one_pass(repeat);
            if is_safe || !head.weaken(program, &self.facts, attempt == 0, is_changed) {
                break;
            }
        }
        self.facts = std::mem::replace(&mut self.at_break, outer.0);
        self.at_continue = outer.1;
    }

    /// Leaves the facts for the start of the next pass, and those for the exit in `at_break`.
    fn one_pass(&mut self, repeat: &mut Loop) {
        (self.at_break, self.at_continue) = (Facts::unreachable(), Facts::unreachable());
        if repeat.test == Test::BeforeEachPass {
            self.at_break = self.test(&mut repeat.condition);
        }
        self.statements(&mut repeat.body.statements);
        self.facts
            .join(self.program, std::mem::replace(&mut self.at_continue, Facts::unreachable()));
        self.statements(&mut repeat.step);
        if repeat.test == Test::AfterEachPass {
            let exit = self.test(&mut repeat.condition);
            self.at_break.join(self.program, exit);
        }
    }
}
