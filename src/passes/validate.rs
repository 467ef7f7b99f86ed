//! Checks, in a debug build, what each phase promises. A broken promise is a bug in a pass.

use crate::ir::{BinaryOp, Check, Expr, FunctionId, Item, Node, Op, Program, Stmt, StmtKind, Type};

/// Each keeps the promises of those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    Normalised,
    LaidOut,
    ChecksSettled,
    Sequenced,
}

pub fn validate(program: &Program, phase: Phase) {
    if cfg!(debug_assertions)
        && let Some(broken) = broken_promise(program, phase)
    {
        panic!("after the phase {phase:?}: {broken}");
    }
}

fn broken_promise(program: &Program, phase: Phase) -> Option<&'static str> {
    let has_code = |item: &Item| {
        matches!(item, Item::Statement(Stmt { kind: StmtKind::Declare { value: Some(value), .. }, .. })
            if value.any(&mut |node| !node.is_literal() && node.op != Op::Elements))
    };
    let mut broken = program
        .items
        .iter()
        .any(has_code)
        .then_some("a global's value is computed outside a function");
    for id in program.function_ids() {
        program[id].body.walk(&mut |node| {
            broken = broken.or(match node {
                Node::Statement(stmt) => in_statement(program, stmt, phase),
                Node::Expression(expr) => in_expression(program, id, expr, phase),
            });
        });
    }
    broken
}

fn in_statement(program: &Program, stmt: &Stmt, phase: Phase) -> Option<&'static str> {
    Some(match stmt.kind {
        StmtKind::Invalid => "a statement is invalid",
        StmtKind::Count(_) if phase >= Phase::LaidOut => "a counting loop is left",
        StmtKind::Free(var) if !program.must_free(var) => "a variable with no memory is freed",
        StmtKind::Free(_) | StmtKind::Goto(_) | StmtKind::Append { .. }
            if phase < Phase::Sequenced =>
        {
            "a statement of the last phase has come early"
        }
        _ => return None,
    })
}

fn in_expression(
    program: &Program,
    function: FunctionId,
    expr: &Expr,
    phase: Phase,
) -> Option<&'static str> {
    if let Some(var) = expr.named_var().map(|var| &program[var]) {
        if !var.is_nonlocal() && var.owner != Some(function) {
            return Some("a function names another's local");
        }
        let is_laid_out = !matches!(var.ty, Type::Array(_, rank) if var.layout.extents.len() != usize::from(rank));
        if phase >= Phase::LaidOut && !is_laid_out {
            return Some("an array lacks an extent");
        }
    }
    let is_checked = expr.check == Check::Needed;
    Some(match expr.op {
        _ if arity(program, &expr.op).is_some_and(|count| count != expr.operands.len()) => {
            "an operation has the wrong number of operands"
        }
        Op::Guard(_)
            if phase == Phase::ChecksSettled && is_checked && !program.target.checks_faults =>
        {
            "a check is left for a target that has none"
        }
        Op::Binary(BinaryOp::Advance) if phase >= Phase::ChecksSettled && !is_checked => {
            "a step that cannot wrap is not an addition"
        }
        Op::Sequence(_) | Op::Invalid if phase == Phase::Sequenced => {
            "an expression holds statements"
        }
        _ => return None,
    })
}

fn arity(program: &Program, op: &Op) -> Option<usize> {
    match op {
        Op::Int(_)
        | Op::Float(_)
        | Op::Char(_)
        | Op::Bool(_)
        | Op::Text(_)
        | Op::Take(_)
        | Op::Length(_) => Some(0),
        Op::Unary(_) | Op::Convert | Op::Guard(_) | Op::Copy | Op::Sequence(_) => Some(1),
        Op::Binary(_) => Some(2),
        Op::Conditional | Op::Within(..) => Some(3),
        Op::Call(callee) => Some(program[*callee].parameters.len()),
        Op::Load(_)
        | Op::Place(_)
        | Op::Builtin(_)
        | Op::Show(_)
        | Op::Join
        | Op::Elements
        | Op::Invalid => None,
    }
}

#[cfg(test)]
mod tests {
    use super::{Phase, broken_promise};
    use crate::source::Source;

    #[test]
    fn a_program_that_skipped_a_phase_is_caught() {
        let text = "fun int main() { for (int i : (0, 3)) { } }";
        let source = Source::from_text("p.sy", text.into());
        let analysis = crate::analysis::analyse(&source, Default::default());
        assert_eq!(broken_promise(&analysis.program, Phase::Normalised), None);
        assert_eq!(
            broken_promise(&analysis.program, Phase::LaidOut),
            Some("a counting loop is left")
        );
    }
}
