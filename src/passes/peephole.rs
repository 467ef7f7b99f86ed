//! Local rewrites that change nothing but how the C reads.
//!
//! ```text
//! before: int n = 0; n = read();        int at = checked(i); v[at] = w = 0;
//! after:  int n = read();               v[checked(i)] = w = 0;
//! ```

use crate::effects::{EffectAnalysis, Faults, VarSet};
use crate::ir::{
    Check, Expr, Guard, Node, Op, Origin, Placement, Program, Stmt, StmtKind, Type, VarId,
};

/// How many statements a rewrite looks at, which keeps it linear.
const FURTHEST: usize = 16;

/// Hands `change` the statements of every block. A loop's head is no block.
fn each_block(statements: &mut Vec<Stmt>, change: &mut impl FnMut(&mut Vec<Stmt>)) {
    for stmt in statements.iter_mut() {
        match &mut stmt.kind {
            StmtKind::Loop(repeat) => each_block(&mut repeat.body.statements, change),
            _ => stmt.nested_mut(&mut |inner| each_block(inner, change)),
        }
    }
    change(statements);
}

/// `int n = 0; n = read();` becomes `int n = read();`. With `scanf` there is no such line.
pub fn read_in_declarations(program: &mut Program) {
    if program.target.reads_with_scanf {
        return;
    }
    program.rewrite_bodies(|program, _, body| {
        each_block(&mut body.statements, &mut |statements| {
            for mut stmt in std::mem::replace(statements, Vec::with_capacity(statements.len())) {
                if move_read(program, &mut stmt, statements).is_none() {
                    statements.push(stmt);
                }
            }
        })
    });
}

/// The read moves up only past declarations that do nothing, and so cannot tell.
fn move_read(program: &Program, stmt: &mut Stmt, before: &mut [Stmt]) -> Option<()> {
    let StmtKind::Assign { target, value: read, .. } = &mut stmt.kind else {
        return None;
    };
    let wanted = target.whole_var().filter(|_| read.is_read())?;
    for earlier in before.iter_mut().rev().take(FURTHEST) {
        let StmtKind::Declare { var, value, .. } = &mut earlier.kind else { break };
        if *var == wanted {
            return value.is_none().then(|| *value = Some(read.take()));
        }
        if program[*var].ty.has_elements()
            || value.as_ref().is_some_and(|value| !value.is_literal())
        {
            break;
        }
    }
    None
}

/// In a C with helpers before the program, a list that starts empty is declared where it is first
/// assigned, which spares the helper that replaces one list by another.
pub fn sink_list_declarations(program: &mut Program) {
    if !program.target.has_helpers_first {
        return;
    }
    program.rewrite_bodies(|program, _, body| {
        each_block(&mut body.statements, &mut |statements| {
            for at in 0..statements.len() {
                sink_list(program, &mut statements[at..]);
            }
            statements.retain(|stmt| !matches!(stmt.kind, StmtKind::Invalid));
        })
    });
}

fn sink_list(program: &Program, statements: &mut [Stmt]) {
    let [declaration, rest @ ..] = statements else { return };
    let StmtKind::Declare { var, ref sizes, value: None } = declaration.kind else { return };
    let is_empty_list = matches!(program[var].ty, Type::List(_))
        && matches!(sizes[..], [Expr { op: Op::Int(0), .. }]);
    let has_comment = rest.first().is_some_and(|next| next.is_comment(Placement::Trailing));
    if !is_empty_list || has_comment || !program[var].is_private() {
        return;
    }
    let Some(first_use) = rest.iter_mut().take(FURTHEST).find(|stmt| names(stmt, var)) else {
        return;
    };
    if let StmtKind::Assign { target, value, .. } = &mut first_use.kind
        && target.whole_var() == Some(var)
        && !value.any(&mut |node| node.named_var() == Some(var))
    {
        *first_use = Stmt::declare(var, value.take(), first_use.span);
        declaration.kind = StmtKind::Invalid;
    }
}

fn names(stmt: &Stmt, var: VarId) -> bool {
    let mut found = false;
    stmt.visit(&mut |node| found |= node.named_var() == Some(var));
    found
}

/// A chained assignment saves its targets' indices first. One goes back in place if nothing in the
/// statement writes what it is made of, and if moving its check past the value cannot show.
pub fn inline_invariant_indices(program: &mut Program, analysis: &EffectAnalysis) {
    const LONGEST_CHAIN: usize = 32;
    program.rewrite_bodies(|program, _, body| {
        each_block(&mut body.statements, &mut |statements| {
            let mut at = 0;
            while at < statements.len() {
                let saved = statements[at..]
                    .iter()
                    .take_while(|stmt| saved_index(program, stmt).is_some())
                    .count();
                let rest = &statements[at + saved..];
                let is_store = |stmt: &&Stmt| {
                    matches!(stmt.kind, StmtKind::Assign { .. }) && stmt.span == rest[0].span
                };
                let count =
                    if saved == 0 { 1 } else { saved + rest.iter().take_while(is_store).count() };
                if saved > 0 && (saved + 2..LONGEST_CHAIN).contains(&count) {
                    inline_indices(program, analysis, &mut statements[at..at + count], saved);
                }
                at += count;
            }
            statements.retain(|stmt| !matches!(stmt.kind, StmtKind::Invalid));
        })
    });
}

fn saved_index<'a>(program: &Program, stmt: &'a Stmt) -> Option<(VarId, &'a Expr)> {
    let StmtKind::Declare { var, value: Some(index), .. } = &stmt.kind else { return None };
    let Op::Guard(Guard::Index { array, .. }) = index.op else { return None };
    (program[*var].origin == Origin::Generated && matches!(program[array].ty, Type::Array(..)))
        .then_some((*var, index))
}

/// `chain` is `saved` declarations of indices, and then the stores.
fn inline_indices(program: &Program, analysis: &EffectAnalysis, chain: &mut [Stmt], saved: usize) {
    let (mut writes, mut faults, mut has_calls) = (VarSet::default(), Faults::None, false);
    for stmt in &*chain {
        stmt.walk(&mut |node| {
            analysis.add_writes(program, node, &mut writes);
            faults = faults.or(analysis.own_faults(program, node));
            has_calls |=
                matches!(node, Node::Expression(Expr { op: Op::Call(_) | Op::Builtin(_), .. }));
        });
    }
    let (declarations, stores) = chain.split_at_mut(saved);
    for declaration in declarations {
        let Some((var, mut index)) =
            saved_index(program, declaration).map(|(var, index)| (var, index.clone()))
        else {
            continue;
        };
        let effects = analysis.of_expr(program, &index);
        let can_wait = effects.faults == Faults::None || (faults != Faults::Various && !has_calls);
        if !can_wait || index.has_calls() || effects.reads.meets(&writes) {
            continue;
        }
        for store in stores.iter_mut() {
            store.visit_mut(&mut |node| {
                if node.whole_var() == Some(var) {
                    *node = index.clone();
                    // The store through it comes before the load that passes the value on.
                    index.check =
                        if index.check == Check::Needed { Check::Proven } else { index.check };
                }
            });
        }
        declaration.kind = StmtKind::Invalid;
    }
}

/// `double x = 0.0; x = f();` needs no default. `scanf` may store nothing, so what it reads keeps one.
pub fn drop_dead_defaults(program: &mut Program) {
    program.rewrite_bodies(|program, _, body| {
        each_block(&mut body.statements, &mut |statements| {
            for (at, stmt) in statements.iter().enumerate() {
                if let StmtKind::Declare { var, value: None, .. } = stmt.kind
                    && program[var].is_private()
                    && program[var].ty.is_trivially_copyable()
                {
                    program[var].layout.is_assigned_first =
                        assigns_first(program, &statements[at + 1..], var);
                }
            }
        })
    });
}

/// Whether the first of the next few statements that names `var` is sure to assign it.
fn assigns_first(program: &Program, statements: &[Stmt], var: VarId) -> bool {
    let is_var = |node: &Expr| node.named_var() == Some(var);
    let names_it = |stmt: &&Stmt| names(stmt, var);
    let assigns = |statements: &[Stmt]| assigns_first(program, statements, var);
    let is_jump =
        |stmt: &Stmt| matches!(stmt.kind, StmtKind::Break | StmtKind::Continue | StmtKind::Goto(_));
    let mut next = statements
        .iter()
        .take(FURTHEST)
        .take_while(|stmt| !stmt.any_statement(&is_jump) || names_it(stmt));
    match next.find(names_it).map(|stmt| &stmt.kind) {
        Some(StmtKind::Assign { target, value, .. }) => {
            let is_scanf = program.target.reads_with_scanf && value.is_read();
            is_var(target) && !is_scanf && !value.any(&mut |node| is_var(node))
        }
        Some(StmtKind::Loop(repeat)) => assigns(&repeat.start),
        Some(StmtKind::If { branches, otherwise: Some(otherwise) }) => {
            assigns(&otherwise.statements)
                && branches.iter().all(|branch| {
                    !branch.condition.any(&mut |node| is_var(node))
                        && assigns(&branch.body.statements)
                })
        }
        _ => false,
    }
}
