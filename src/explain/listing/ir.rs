//! The typed program as the checker leaves it. A variable is `name#number`, so two of one name
//! can be told apart, and each operation shows the type of its result.

use super::Listing;
use crate::ir::{
    BinaryOp, Bound, Ending, Expr, FunctionId, Guard, Item, Mode, Op, Program, Role, Scalar, Stmt,
    StmtKind, Style, Test, Type, UnaryOp, VarId,
};
use crate::source::{Source, Span};

#[derive(Clone, Copy)]
struct Writer<'a> {
    program: &'a Program,
    source: &'a Source,
}

pub fn list_ir(program: &Program, source: &Source) -> String {
    let (mut listing, writer) = (Listing::new(source), Writer { program, source });
    for item in &program.items {
        match item {
            Item::Statement(stmt) => writer.statement(&mut listing, stmt),
            Item::Function(id) => writer.function(&mut listing, *id),
            Item::Signature(..) => {}
        }
    }
    listing.text
}

fn type_name(ty: Type) -> String {
    let element = ty.scalar().map_or("void", |scalar| match scalar {
        Scalar::Int => "i32",
        Scalar::Long => "i64",
        Scalar::Float => "f64",
        Scalar::Char => "char",
        Scalar::Bool => "bool",
        Scalar::Text => "string",
    });
    match ty {
        Type::Array(_, rank) => element.to_owned() + &"[]".repeat(rank.into()),
        Type::List(_) => format!("list<{element}>"),
        _ => element.to_owned(),
    }
}

impl Writer<'_> {
    fn var(self, var: VarId) -> String {
        format!("{}#{}", self.program.var_name(var), var.index())
    }

    fn typed(self, var: VarId) -> String {
        let role = match self.program[var].role {
            Role::Variable | Role::SetOnce => "let",
            Role::Constant => "const",
            Role::Parameter(Mode::Copy) => "copy",
            Role::Parameter(Mode::Reference) => "ref",
            Role::Parameter(Mode::ValueResult) => "value-result",
            Role::Parameter(Mode::Result) => "out",
        };
        format!("{role} {}: {}", self.var(var), type_name(self.program[var].ty))
    }

    fn function(self, listing: &mut Listing, id: FunctionId) {
        let function = &self.program[id];
        let parameters: Vec<String> =
            function.parameters.iter().map(|&parameter| self.typed(parameter)).collect();
        let word = if self.program.entry == Some(id) { "entry" } else { "function" };
        let parent = function
            .parent
            .map(|parent| format!(" in {}", self.program.function_name(parent)))
            .unwrap_or_default();
        let head = format!(
            "{word} {}({}): {}{parent}",
            self.program.function_name(id),
            parameters.join(", "),
            type_name(function.result)
        );
        self.block(listing, function.span, &head, &function.body.statements);
    }

    fn block(self, listing: &mut Listing, span: Span, head: &str, statements: &[Stmt]) {
        listing.node(span, head, |listing| {
            statements.iter().for_each(|stmt| self.statement(listing, stmt))
        });
    }

    fn statement(self, listing: &mut Listing, stmt: &Stmt) {
        let span = stmt.span;
        let entry = match &stmt.kind {
            StmtKind::Trivia(_) | StmtKind::Label(_) | StmtKind::Goto(_) | StmtKind::Invalid => {
                return;
            }
            StmtKind::Switch(switch) => {
                let value = self.expr(&switch.value);
                for case in &switch.cases {
                    let label =
                        case.label.as_ref().map_or("default".to_owned(), |label| self.expr(label));
                    self.block(
                        listing,
                        case.span,
                        &format!("switch {value} case {label}"),
                        &case.body.statements,
                    );
                }
                return;
            }
            StmtKind::Block(block) => return self.block(listing, span, "block", &block.statements),
            StmtKind::If { branches, otherwise } => {
                for (position, branch) in branches.iter().enumerate() {
                    let head = format!(
                        "{} {}",
                        if position == 0 { "if" } else { "else if" },
                        self.expr(&branch.condition)
                    );
                    self.block(listing, branch.span, &head, &branch.body.statements);
                }
                return otherwise
                    .iter()
                    .for_each(|block| self.block(listing, block.span, "else", &block.statements));
            }
            StmtKind::Loop(repeat) => {
                repeat.start.iter().for_each(|start| self.statement(listing, start));
                let word = if repeat.test == Test::BeforeEachPass { "while" } else { "do while" };
                self.block(
                    listing,
                    span,
                    &format!("{word} {}", self.expr(&repeat.condition)),
                    &repeat.body.statements,
                );
                return repeat
                    .step
                    .chunks(usize::MAX)
                    .for_each(|step| self.block(listing, span, "after each pass", step));
            }
            StmtKind::Count(count) => {
                count.start.iter().for_each(|start| self.statement(listing, start));
                let (word, when) = match count.ending {
                    Ending::Fixed => ("before", "once"),
                    Ending::Moving(Bound::Excluded) => ("before", "each pass"),
                    Ending::Moving(Bound::Included) => ("through", "each pass"),
                    Ending::Condition => ("while", "each pass"),
                };
                let [counter, limit, step] =
                    [&count.counter, &count.limit, &count.step].map(|expr| self.expr(expr));
                return self.block(
                    listing,
                    span,
                    &format!("count {counter} {word} {limit} by {step}, evaluated {when}"),
                    &count.body.statements,
                );
            }
            StmtKind::Declare { var, sizes, value } => {
                let sizes = if sizes.is_empty() {
                    String::new()
                } else {
                    format!(" of size {}", self.list(sizes))
                };
                self.typed(*var)
                    + &sizes
                    + &value
                        .as_ref()
                        .map(|value| format!(" = {}", self.expr(value)))
                        .unwrap_or_default()
            }
            StmtKind::Assign { target, value, .. } => {
                format!("{} = {}", self.expr(target), self.expr(value))
            }
            StmtKind::Append { target, parts } => {
                format!("append {}, {}", self.expr(target), self.list(parts))
            }
            StmtKind::Evaluate(value) => self.expr(value),
            StmtKind::Output(parts) => format!("output {}", self.list(parts)),
            StmtKind::Break => "break".into(),
            StmtKind::Continue => "continue".into(),
            StmtKind::Return(value) => value
                .as_ref()
                .map_or("return".into(), |value| format!("return {}", self.expr(value))),
            StmtKind::MissingReturn => "fault: no result".into(),
            StmtKind::Free(var) => format!("free {}", self.var(*var)),
        };
        listing.line(span, &entry);
    }

    fn list(self, expressions: &[Expr]) -> String {
        expressions.iter().map(|expr| self.expr(expr)).collect::<Vec<_>>().join(", ")
    }

    fn expr(self, expr: &Expr) -> String {
        let name = match &expr.op {
            Op::Int(value) => return value.to_string(),
            Op::Float(value) => return format!("{value:?}"),
            Op::Char(code) => {
                return match u8::try_from(*code) {
                    Ok(byte) => format!("'{}'", byte.escape_ascii()),
                    Err(_) => format!("U+{code:04X}"),
                };
            }
            Op::Bool(value) => return value.to_string(),
            Op::Text(text) => return format!("{:?}", &self.program.symbols[*text]),
            Op::Load(var) | Op::Place(var) | Op::Take(var) => {
                return self.var(*var)
                    + &expr
                        .operands
                        .iter()
                        .map(|index| format!("[{}]", self.expr(index)))
                        .collect::<String>();
            }
            Op::Length(array) => return format!("length({})", self.var(*array)),
            Op::Guard(guard) => {
                return format!("{}({})", guard_name(*guard), self.list(&expr.operands));
            }
            Op::Show(format) => {
                return format!("show{}({})", style_name(format.style), self.list(&expr.operands));
            }
            Op::Call(callee) => {
                let shared = |argument: &Expr| {
                    format!(
                        "{}{}",
                        if matches!(argument.op, Op::Place(_)) { "&" } else { "" },
                        self.expr(argument)
                    )
                };
                return format!(
                    "call {}({})",
                    self.program.function_name(*callee),
                    expr.operands.iter().map(shared).collect::<Vec<_>>().join(", ")
                );
            }
            Op::Sequence(steps) => {
                let mut inner = Listing::new(self.source);
                steps.0.statements.iter().for_each(|step| self.statement(&mut inner, step));
                let steps = inner
                    .text
                    .lines()
                    .filter_map(|line| line.split_once(' '))
                    .map(|(_, step)| format!("{}; ", step.trim_start()));
                return format!("{{ {}{} }}", steps.collect::<String>(), self.list(&expr.operands));
            }
            Op::Unary(UnaryOp::Negate) => "neg",
            Op::Unary(UnaryOp::Not) => "not",
            Op::Unary(UnaryOp::Complement) => "complement",
            Op::Unary(UnaryOp::Likely) => "likely",
            Op::Binary(op) => binary_name(*op),
            Op::Builtin(builtin) => builtin.info().name,
            Op::Conditional => "choose",
            Op::Convert => "convert",
            Op::Within(..) => "within",
            Op::Join => "join",
            Op::Elements => "elements",
            Op::Copy => "copy",
            Op::Invalid => "nothing",
        };
        let is_comparison = matches!(expr.op, Op::Binary(op) if op.is_comparison());
        format!(
            "{name}.{}({})",
            type_name(if is_comparison { expr.operands[0].ty } else { expr.ty }),
            self.list(&expr.operands)
        )
    }
}

#[rustfmt::skip]
fn binary_name(op: BinaryOp) -> &'static str {
    use BinaryOp::*;
    match op {
        Add => "add", Subtract => "sub", Multiply => "mul", Divide => "div", Remainder => "rem",
        Power => "pow", Advance => "advance", ShiftLeft => "shl", ShiftRight => "shr",
        BitAnd | And => "and", BitOr | Or => "or", BitXor => "xor",
        Less => "lt", LessEqual => "le", Greater => "gt", GreaterEqual => "ge", Equal => "eq", NotEqual => "ne",
    }
}

fn guard_name(guard: Guard) -> &'static str {
    match guard {
        Guard::Index { .. } => "check_index",
        Guard::WholeSize => "check_size",
        Guard::Step | Guard::Divisor => "check_nonzero",
        Guard::ShiftCount | Guard::Decimals => "check_range",
    }
}

fn style_name(style: Style) -> String {
    match style {
        Style::Plain | Style::Boolean(_) | Style::CodePoint => "code point".into(),
        Style::Pointed => "pointed".into(),
        Style::Letters => String::new(),
        Style::Fixed(decimals) => format!("_fixed{decimals}"),
        Style::Scientific => "_scientific".into(),
        Style::Shortest => "_shortest".into(),
        Style::Decimals => "_decimals".into(),
        Style::Compact => "_compact".into(),
    }
}
