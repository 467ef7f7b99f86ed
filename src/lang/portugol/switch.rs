//! `escolha`, whose labels may be any expressions and whose cases share one scope.

use crate::diagnostics::{Advice, Term, catalog};
use crate::front::ast::{self, Statement, StatementKind};
use crate::front::check::Checker;
use crate::ir::constant::Constant;
use crate::ir::{BinaryOp, Block, Case, Expr, Op, Role, Stmt, StmtKind, Switch, Type, VarId, flow};
use crate::source::Span;
use rustc_hash::FxHashMap;

pub fn check(checker: &mut Checker, branch: &ast::Branch, out: &mut Vec<Stmt>) {
    let mut value = checker.value(&branch.condition);
    if ![Type::INT, Type::CHAR, Type::Unknown].contains(&value.ty) {
        let mistake = catalog::Mismatch {
            wanted: Term::NumberOrCharacter,
            found: checker.type_name(value.ty),
        };
        value = checker.reject(mistake.at(branch.condition.span));
    }
    let is_case = |statement: &Statement| matches!(statement.kind, StatementKind::Case(_));
    let (mut cases, mut has_names) = (Vec::new(), false);
    for group in branch.body.statements.chunk_by(|_, next| !is_case(next)) {
        let StatementKind::Case(written) = &group[0].kind else {
            before_the_first_case(checker, group, out);
            continue;
        };
        has_names |= written.as_ref().is_some_and(|label| !label.is_literal());
        let label = written
            .as_ref()
            .map(|written| label(checker, written, value.ty, branch.condition.span));
        let span = group[0].span.to(group[group.len() - 1].span);
        let body = Block { statements: statements(checker, &group[1..]), span };
        cases.push(Case { label, span: group[0].span, body });
    }
    report_duplicates(checker, &cases);
    let runs_on = |case: &&Case| {
        !case.body.statements.iter().all(Stmt::is_trivia) && flow::can_finish(&case.body.statements)
    };
    if let Some(case) = cases.iter().rev().skip(1).rfind(runs_on).filter(|_| has_names) {
        checker.report(catalog::StudioDiffers { reason: Term::NoFallThrough }.at(case.span));
    }
    let mut before = share_declarations(checker, &mut cases);
    let (span, has_scope) = (branch.keyword, !before.is_empty());
    let is_fixed = |label: &Expr| checker.constant(label).is_some();
    if cases.iter().filter_map(|case| case.label.as_ref()).all(is_fixed) {
        cases
            .iter_mut()
            .filter_map(|case| case.label.as_mut())
            .for_each(|label| fold(checker, label));
    } else {
        value = by_position(checker, value, &mut cases, &mut before);
    }
    let end = branch.body.span.after();
    before.push(StmtKind::Switch(Box::new(Switch { value, cases, end })).at(span));
    if has_scope {
        out.push(StmtKind::Block(Block { statements: before, span: branch.span }).at(span));
    } else {
        out.extend(before);
    }
}

/// Only comments may stand there.
fn before_the_first_case(checker: &mut Checker, group: &[Statement], out: &mut Vec<Stmt>) {
    let first = group.iter().find(|each| !matches!(each.kind, StatementKind::Trivia(_)));
    // What could not be read may be the first case.
    if let Some(first) = first.filter(|it| !matches!(it.kind, StatementKind::Invalid(_))) {
        let mistake = catalog::Expected { wanted: Term::CaseLabel, found: Term::Statement };
        checker.report(mistake.at(first.mark).advise(Advice::OnlyCasesInside));
    }
    out.extend(checker.in_loop(|checker| checker.sequence(group)));
}

fn label(checker: &mut Checker, written: &ast::Expression, ty: Type, chosen: Span) -> Expr {
    let label = checker.value(written);
    if label.ty != ty && ![label.ty, ty].contains(&Type::Unknown) {
        let mistake =
            catalog::Mismatch { wanted: checker.type_name(ty), found: checker.type_name(label.ty) };
        return checker.reject(mistake.at(written.span).related_as(chosen, Term::AsksForType));
    }
    if label.has_calls() {
        return checker.reject(catalog::CallInLabel.at(written.span));
    }
    label
}

/// A case's braces are a scope, which its body in the IR is anyway.
fn statements(checker: &mut Checker, written: &[Statement]) -> Vec<Stmt> {
    let mut code = written.iter().filter(|each| !matches!(each.kind, StatementKind::Trivia(_)));
    if code.next().is_some_and(|first| matches!(first.kind, StatementKind::Block(_))) {
        for (position, after) in code.enumerate().take(2) {
            checker.report(match after.kind {
                StatementKind::Break if position == 0 => {
                    catalog::StudioDiffers { reason: Term::BreakAfterBrace }.at(after.mark)
                }
                StatementKind::Invalid(_) => break,
                _ => catalog::Expected { wanted: Term::CaseLabel, found: Term::Statement }
                    .at(after.mark),
            });
        }
    }
    let mut checked = checker.in_loop(|checker| checker.sequence(written));
    if let Some(at) = checked.iter().position(|stmt| !stmt.is_trivia())
        && let StmtKind::Block(block) = &mut checked[at].kind
    {
        let inside = std::mem::take(&mut block.statements);
        checked.splice(at..=at, inside);
    }
    checked
}

fn report_duplicates(checker: &mut Checker, cases: &[Case]) {
    let mut first_with = FxHashMap::default();
    for case in cases {
        let key = match &case.label {
            None => None,
            Some(label) => match checker.constant(label).and_then(Constant::whole) {
                None => continue,
                known => known,
            },
        };
        if let Some(&first) =
            Some(&*first_with.entry(key).or_insert(case.span)).filter(|&&first| first != case.span)
        {
            checker.report(catalog::DuplicateCase.at(case.span).related(first));
        }
    }
}

/// C's labels are literals or integer constants.
fn fold(checker: &Checker, label: &mut Expr) {
    let is_named =
        |var: VarId| label.ty == Type::INT && checker.program[var].role == Role::Constant;
    if !label.whole_var().is_some_and(is_named)
        && let Some(known) = checker.constant(label)
    {
        *label = known.to_expr(label.ty, label.span);
    }
}

/// With labels that vary, the switch goes by the position of the first equal one.
fn by_position(
    checker: &mut Checker,
    value: Expr,
    cases: &mut [Case],
    before: &mut Vec<Stmt>,
) -> Expr {
    let span = value.span;
    let value =
        if value.whole_var().is_some() { value } else { checker.spill(value, "chosen", before) };
    let position = checker.temporary("case_number", Type::INT, span);
    before.push(Stmt::declare(position, None, span));
    let mut branches = Vec::new();
    for (number, label) in (1..).zip(cases.iter_mut().filter_map(|case| case.label.as_mut())) {
        let (at, number) = (label.span, Expr::number(number, Type::INT, label.span));
        let condition = Expr::binary(
            BinaryOp::Equal,
            value.clone(),
            std::mem::replace(label, number.clone()),
            at,
        );
        let store = Stmt::assign(checker.program.place(position, at), number, at);
        branches.push(crate::ir::Branch {
            span: at,
            condition,
            body: Block::generated(vec![store], at),
        });
    }
    before.push(StmtKind::If { branches, otherwise: None }.at(span));
    checker.program.load(position, span)
}

/// Gives the declarations that a later case uses, which then stand before the switch.
fn share_declarations(checker: &mut Checker, cases: &mut [Case]) -> Vec<Stmt> {
    let (mut later_uses, mut shared) = (FxHashMap::<VarId, Span>::default(), Vec::new());
    for case in cases.iter_mut().rev() {
        for stmt in std::mem::take(&mut case.body.statements) {
            match stmt.kind {
                StmtKind::Declare { var, sizes, value } if later_uses.contains_key(&var) => {
                    let (used, declared) = (later_uses[&var], checker.program[var].span);
                    let lengths: Option<Vec<i64>> =
                        sizes.iter().map(|size| checker.constant(size)?.whole()).collect();
                    let Some(lengths) = lengths else {
                        checker.report(
                            catalog::OutOfScope { name: checker.slice(declared) }
                                .at(used)
                                .related(declared),
                        );
                        continue;
                    };
                    checker.report(
                        catalog::StudioRefuses { reason: Term::EarlierCase }
                            .at(used)
                            .related(declared),
                    );
                    checker.program[var].role = Role::Variable;
                    case.body.statements.extend(stores(checker, var, &lengths, value, stmt.span));
                    let sizes = lengths
                        .iter()
                        .map(|&length| Expr::number(length, Type::INT, declared))
                        .collect();
                    shared.push(StmtKind::Declare { var, sizes, value: None }.at(stmt.span));
                }
                kind => case.body.statements.push(kind.at(stmt.span)),
            }
        }
        let mut note =
            |node: &Expr| later_uses.extend(node.named_var().map(|var| (var, node.span)));
        case.body.statements.iter().for_each(|stmt| stmt.visit(&mut note));
        case.label.iter().for_each(|label| label.visit(&mut note));
    }
    shared
}

/// An initialiser as assignments.
fn stores(
    checker: &Checker,
    var: VarId,
    lengths: &[i64],
    value: Option<Expr>,
    span: Span,
) -> Vec<Stmt> {
    let Some(value) = value else { return Vec::new() };
    let values = if value.op == Op::Elements { value.operands } else { vec![value] };
    let store = |(position, value): (i64, Expr)| {
        let indices = match *lengths {
            [_, columns] => vec![position / columns, position % columns],
            [_] => vec![position],
            _ => Vec::new(),
        };
        let indices =
            indices.into_iter().map(|index| Expr::number(index, Type::INT, span)).collect();
        Stmt::assign(
            Expr::new(Op::Place(var), indices, checker.program[var].ty.element(), span),
            value,
            span,
        )
    };
    (0..).zip(values).map(store).collect()
}
