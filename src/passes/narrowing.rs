//! For a C that checks nothing: makes an `int` of a float that only counts, or only sizes an array.
//!
//! ```text
//! before: double i; for (i = 1.0; i <= n; i++) { v[(int)i - 1] = 0.0; }
//! after:  int i; for (i = 1; i <= n; i++) { v[i - 1] = 0.0; }
//! ```
//!
//! A counter cannot outgrow an `int` if its limit is a small constant, or if each pass indexes with it.

use super::{Notes, Reason};
use crate::ir::constant::Constant;
use crate::ir::{
    BinaryOp, Check, Expr, Guard, Loop, Node, Op, Origin, Part, Program, Stmt, StmtKind, Type,
    VarId,
};
use rustc_hash::{FxHashMap, FxHashSet};

const LARGEST: i64 = 1 << 24;

pub fn narrow_whole_floats(program: &mut Program, notes: &mut Notes) {
    let narrowed = whole_floats(program);
    if narrowed.is_empty() {
        return;
    }
    for &var in &narrowed {
        let constant = program[var].layout.constant.and_then(Constant::whole);
        (program[var].ty, program[var].layout.constant) = (Type::INT, constant.map(Constant::Int));
        notes.add(Reason::IntCounter, program[var].span, &[program.var_name(var)]);
    }
    for size in program.vars.iter_mut().flat_map(|var| &mut var.layout.named_sizes).flatten() {
        if let Some(var) = whole_size(size).filter(|var| narrowed.contains(var)) {
            *size = Expr::leaf(Op::Load(var), Type::INT, size.span);
        }
    }
    program.rewrite_bodies(|program, _, body| {
        body.visit_mut(&mut |node| retype(node, &narrowed));
        body.statements.iter_mut().for_each(|stmt| retype_stores(program, stmt, &narrowed));
    });
}

fn small_whole(program: &Program, value: &Expr) -> Option<i64> {
    let constant =
        program.constant(value).filter(|value| value.as_float().to_bits() != (-0f64).to_bits());
    constant?.whole().filter(|whole| whole.abs() <= LARGEST)
}

fn whole_size(size: &Expr) -> Option<VarId> {
    size.operands.first().filter(|_| size.op == Op::Guard(Guard::WholeSize))?.whole_var()
}

fn whole_floats(program: &Program) -> FxHashSet<VarId> {
    // For each variable, its places less those in the heads of loops that count with it.
    let mut other_places = FxHashMap::<VarId, isize>::default();
    let mut found = FxHashSet::default();
    let sizes = program.vars.iter().flat_map(|var| &var.layout.named_sizes).flatten();
    found.extend(sizes.filter_map(whole_size));
    let mut meet = |node: Node| match node {
        Node::Expression(&Expr { op: Op::Place(var), .. }) => {
            *other_places.entry(var).or_default() += 1
        }
        Node::Statement(Stmt {
            kind: StmtKind::Declare { var, value: Some(value), .. }, ..
        }) if small_whole(program, value).is_none() => *other_places.entry(*var).or_default() += 1,
        Node::Statement(Stmt { kind: StmtKind::Loop(repeat), .. }) => {
            if let Some(var) = counter(program, repeat) {
                found.insert(var);
                *other_places.entry(var).or_default() -= 2;
            }
        }
        _ => {}
    };
    program.functions.iter().for_each(|function| function.body.walk(&mut meet));
    found.retain(|&var| {
        let declared = &program[var];
        let is_own =
            declared.is_private() && !declared.is_parameter() && declared.origin == Origin::Author;
        is_own
            && declared.ty == Type::FLOAT
            && other_places.get(&var).is_none_or(|&count| count == 0)
    });
    found
}

/// The variable that a loop takes from one small whole number, by such steps, to a bounded limit.
fn counter(program: &Program, repeat: &Loop) -> Option<VarId> {
    let ([start], [step]) = (&repeat.start[..], &repeat.step[..]) else { return None };
    let (
        StmtKind::Assign { target, value: first, .. },
        StmtKind::Assign { target: stepped, value: next, .. },
    ) = (&start.kind, &step.kind)
    else {
        return None;
    };
    let var = target.whole_var().filter(|&var| stepped.whole_var() == Some(var))?;
    if next.op != Op::Binary(BinaryOp::Add) || next.operands[0].whole_var() != Some(var) {
        return None;
    }
    small_whole(program, first)?;
    let goes_on = if small_whole(program, &next.operands[1])? > 0 {
        BinaryOp::LessEqual
    } else {
        BinaryOp::GreaterEqual
    };
    let test = &repeat.condition;
    if test.op != Op::Binary(goes_on) || test.operands[0].whole_var() != Some(var) {
        return None;
    }
    let is_indexed = |stmt: &Stmt| {
        let mut is_first = true;
        let mut found = false;
        stmt.parts(&mut |part| match part {
            Part::Expression(expr) if is_first => found |= indexes_with(expr, var),
            _ => is_first = false,
        });
        found
    };
    let mut straight =
        repeat.body.statements.iter().take_while(|stmt| {
            !stmt.any_statement(&|inner| matches!(inner.kind, StmtKind::Continue))
        });
    (small_whole(program, &test.operands[1]).is_some() || straight.any(is_indexed)).then_some(var)
}

/// Whether evaluating `expr` is sure to use `var` as an index.
fn indexes_with(expr: &Expr, var: VarId) -> bool {
    let always =
        if expr.is_logical() || expr.op == Op::Conditional { 1 } else { expr.operands.len() };
    let is_index = matches!(expr.op, Op::Guard(Guard::Index { .. }))
        && expr.operands[0].whole_var() == Some(var);
    is_index || expr.operands[..always].iter().any(|operand| indexes_with(operand, var))
}

/// The int behind a float, if it is a narrowed variable or a whole literal.
fn as_int(value: &Expr) -> Option<Expr> {
    match value.op {
        Op::Convert if value.operands[0].ty == Type::INT => Some(value.operands[0].clone()),
        Op::Float(number) => Constant::Float(number)
            .whole()
            .filter(|whole| whole.abs() <= LARGEST)
            .map(|whole| Expr::number(whole, Type::INT, value.span)),
        _ => None,
    }
}

fn retype(node: &mut Expr, narrowed: &FxHashSet<VarId>) {
    match node.op {
        Op::Place(var) if narrowed.contains(&var) => node.ty = Type::INT,
        Op::Load(var) if narrowed.contains(&var) => {
            *node = Expr { ty: Type::INT, ..node.take() }.converted(Type::FLOAT)
        }
        Op::Binary(op) if op.is_ordering() && node.operands[0].op == Op::Convert => {
            if let Some(ints) = node.operands.iter().map(as_int).collect() {
                node.operands = ints;
            }
        }
        _ => {}
    }
}

fn retype_stores(program: &Program, stmt: &mut Stmt, narrowed: &FxHashSet<VarId>) {
    stmt.nested_mut(&mut |inner| {
        inner.iter_mut().for_each(|stmt| retype_stores(program, stmt, narrowed))
    });
    let whole = |value: &Expr| {
        Expr::number(small_whole(program, value).unwrap_or(0), Type::INT, value.span)
    };
    match &mut stmt.kind {
        StmtKind::Declare { var, value: Some(value), .. } if narrowed.contains(var) => {
            *value = whole(value)
        }
        StmtKind::Assign { target, value, .. }
            if target.var().is_some_and(|var| narrowed.contains(&var)) =>
        {
            *value = match small_whole(program, value) {
                Some(_) => whole(value),
                None => Expr {
                    check: Check::Proven,
                    ..Expr::binary(
                        BinaryOp::Add,
                        target.loaded(),
                        whole(&value.operands[1]),
                        value.span,
                    )
                },
            }
        }
        _ => {}
    }
}
