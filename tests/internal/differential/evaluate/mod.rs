//! Runs the IR directly, as plainly as possible: the meaning that the C is compared with.

mod expression;
mod library;
mod text;

use crate::ir::{
    BinaryOp, Bound, Count, Direction, Ending as LoopEnding, Expr, FunctionId, Item, Mode, Op,
    Program, Role, Scalar, Stmt, StmtKind, Test, Type, VarId,
};
use crate::options::CKind;
use crate::source::{Line, Source, Span};
use std::cell::RefCell;
use std::rc::Rc;

/// A program that takes more steps than this, or makes a longer string, is not used.
const LIMIT: usize = 60_000;
const DEEPEST_CALLS: usize = 40;

#[derive(Debug, PartialEq, Eq)]
pub enum Ending {
    Exit(u8),
    Fault(Line),
}

#[derive(PartialEq, Eq)]
pub struct Run {
    pub output: Vec<u8>,
    pub ending: Ending,
}

/// Characters and booleans are integers.
#[derive(Clone, Debug, PartialEq, PartialOrd)]
enum Value {
    Int(i64),
    Float(f64),
    Text(Vec<u8>),
    Array(Vec<Value>),
}

enum Stop {
    Fault(Span),
    TooLong,
    Break,
    Continue,
    Return(Value),
}

type Outcome<T> = Result<T, Stop>;

/// A variable, or an element of one.
#[derive(Clone)]
struct Place {
    cell: Rc<RefCell<Value>>,
    path: Vec<usize>,
    span: Span,
}

impl Place {
    fn new(value: Value) -> Place {
        Place { cell: Rc::new(RefCell::new(value)), path: Vec::new(), span: Span::default() }
    }

    /// An array that is a value may have shrunk since the index was checked.
    fn with<T>(&self, use_it: impl FnOnce(&mut Value) -> T) -> Outcome<T> {
        let mut whole = self.cell.borrow_mut();
        let found = self.path.iter().try_fold(&mut *whole, |value, &at| {
            if let Value::Array(items) = value { items.get_mut(at) } else { None }
        });
        found.map(use_it).ok_or(Stop::Fault(self.span))
    }

    fn get(&self) -> Outcome<Value> {
        self.with(|value| value.clone())
    }

    fn set(&self, new: Value) -> Outcome<()> {
        self.with(|value| *value = new)
    }
}

struct Machine<'a> {
    program: &'a Program,
    /// Each variable's latest activation, which is also the one that a nested function means.
    places: Vec<Place>,
    input: &'a [u8],
    output: Vec<u8>,
    steps: usize,
    calls_open: usize,
    /// The state of the random numbers.
    chance: u64,
    /// Only runs within the plain C's promise are wanted.
    is_plain: bool,
}

fn default_of(ty: Type) -> Value {
    match ty {
        Type::FLOAT => Value::Float(0.0),
        Type::Scalar(Scalar::Text) => Value::Text(Vec::new()),
        Type::Array(..) | Type::List(_) => Value::Array(Vec::new()),
        _ => Value::Int(0),
    }
}

/// `None` if the program runs too long, or does what `kind` makes no promise about.
pub fn run(program: &Program, source: &Source, input: &str, kind: CKind) -> Option<Run> {
    let places = program.vars.iter().map(|var| Place::new(default_of(var.ty))).collect();
    let mut machine = Machine {
        program,
        places,
        input: input.as_bytes(),
        output: Vec::new(),
        steps: 0,
        calls_open: 0,
        chance: 0,
        is_plain: kind == CKind::Plain,
    };
    let mut globals = program
        .items
        .iter()
        .filter_map(|item| if let Item::Statement(stmt) = item { Some(stmt) } else { None });
    let ending = match globals
        .try_for_each(|stmt| machine.statement(stmt))
        .and_then(|()| machine.call(program.entry.expect("an entry point"), &[]))
    {
        Ok(result) => Ending::Exit(result.int() as u8),
        Err(Stop::Fault(span)) if !machine.is_plain => Ending::Fault(source.line(span.start)),
        Err(_) => return None,
    };
    Some(Run { output: machine.output, ending })
}

impl Machine<'_> {
    fn statements(&mut self, statements: &[Stmt]) -> Outcome<()> {
        statements.iter().try_for_each(|stmt| self.statement(stmt))
    }

    fn spend(&mut self, steps: usize) -> Outcome<()> {
        self.steps += steps;
        if self.steps > LIMIT || self.calls_open > DEEPEST_CALLS {
            Err(Stop::TooLong)
        } else {
            Ok(())
        }
    }

    fn statement(&mut self, stmt: &Stmt) -> Outcome<()> {
        self.spend(1)?;
        match &stmt.kind {
            StmtKind::Trivia(_) => Ok(()),
            StmtKind::Declare { var, sizes, value } => self.declare(*var, sizes, value.as_ref()),
            StmtKind::Assign { target, value, .. } => {
                let (place, value) = (self.place(target)?, self.value(value)?);
                if matches!(target.ty, Type::Array(..))
                    && place.get()?.items().len() != value.items().len()
                {
                    return Err(Stop::Fault(target.span));
                }
                place.set(value)
            }
            StmtKind::Evaluate(value) => self.value(value).map(drop),
            StmtKind::Output(parts) => self.joined(parts).map(|text| self.output.extend(text)),
            StmtKind::If { branches, otherwise } => {
                for branch in branches {
                    if self.holds(&branch.condition)? {
                        return self.statements(&branch.body.statements);
                    }
                }
                otherwise.iter().try_for_each(|block| self.statements(&block.statements))
            }
            StmtKind::Loop(repeat) => {
                self.statements(&repeat.start)?;
                let mut is_untested = repeat.test == Test::AfterEachPass;
                while (std::mem::take(&mut is_untested) || self.holds(&repeat.condition)?)
                    && self.pass(&repeat.body.statements)?
                {
                    self.statements(&repeat.step)?;
                }
                Ok(())
            }
            StmtKind::Count(count) => self.count(count, stmt.span),
            StmtKind::Switch(switch) => {
                let value = Some(self.value(&switch.value)?);
                let labels = switch
                    .cases
                    .iter()
                    .map(|case| case.label.as_ref().map(|label| self.value(label)).transpose());
                let labels = labels.collect::<Outcome<Vec<_>>>()?;
                let first = labels
                    .iter()
                    .position(|label| *label == value)
                    .or(labels.iter().position(Option::is_none));
                let mut taken = switch.cases[first.unwrap_or(labels.len())..].iter();
                match taken.try_for_each(|case| self.statements(&case.body.statements)) {
                    Err(Stop::Break) => Ok(()),
                    outcome => outcome,
                }
            }
            StmtKind::Block(block) => self.statements(&block.statements),
            StmtKind::Break => Err(Stop::Break),
            StmtKind::Continue => Err(Stop::Continue),
            StmtKind::Return(value) => Err(Stop::Return(
                value.as_ref().map_or(Ok(Value::Int(0)), |value| self.value(value))?,
            )),
            StmtKind::MissingReturn => Err(Stop::Fault(stmt.span)),
            StmtKind::Append { .. }
            | StmtKind::Free(_)
            | StmtKind::Label(_)
            | StmtKind::Goto(_)
            | StmtKind::Invalid => {
                unreachable!("the checker makes none")
            }
        }
    }

    fn declare(&mut self, var: VarId, sizes: &[Expr], initial: Option<&Expr>) -> Outcome<()> {
        let declared = &self.program[var];
        let lengths = self.values(sizes)?;
        let mut value =
            default_of(if sizes.is_empty() { declared.ty } else { declared.ty.element() });
        let mut cells = 1usize;
        for length in lengths.iter().rev() {
            let length = usize::try_from(length.int()).map_err(|_| Stop::Fault(declared.span))?;
            cells = cells.saturating_mul(length).min(LIMIT + 1);
            self.spend(cells)?;
            value = Value::Array(vec![value; length]);
        }
        match (initial.map(|initial| self.value(initial)).transpose()?, &mut value) {
            (Some(Value::Array(given)), Value::Array(rows)) if sizes.len() == 2 => {
                *rows = given
                    .chunks(lengths[1].int() as usize)
                    .map(|row| Value::Array(row.to_vec()))
                    .collect()
            }
            (Some(Value::Array(given)), Value::Array(items)) if !sizes.is_empty() => {
                items[..given.len()].clone_from_slice(&given)
            }
            (Some(given), _) => value = given,
            (None, _) => {}
        }
        self.places[var.index()] = Place::new(value);
        Ok(())
    }

    /// Runs a loop's body; false if it broke out.
    fn pass(&mut self, body: &[Stmt]) -> Outcome<bool> {
        self.spend(1)?;
        match self.statements(body) {
            Ok(()) | Err(Stop::Continue) => Ok(true),
            Err(Stop::Break) => Ok(false),
            Err(stop) => Err(stop),
        }
    }

    fn count(&mut self, count: &Count, keyword: Span) -> Outcome<()> {
        self.statements(&count.start)?;
        let counter = self.place(&count.counter)?;
        let fixed = if count.ending == LoopEnding::Fixed {
            Some(self.values(&[count.limit.clone(), count.step.clone()])?)
        } else {
            None
        };
        loop {
            let limit = fixed
                .as_ref()
                .map_or_else(|| self.value(&count.limit), |fixed| Ok(fixed[0].clone()))?;
            if count.ending == LoopEnding::Condition && limit.int() == 0 {
                return Ok(());
            }
            let step = fixed
                .as_ref()
                .map_or_else(|| self.value(&count.step), |fixed| Ok(fixed[1].clone()))?;
            if count.ending != LoopEnding::Condition {
                let bound = if let LoopEnding::Moving(bound) = count.ending {
                    bound
                } else {
                    Bound::Excluded
                };
                if step.float() == 0.0 {
                    return Err(Stop::Fault(keyword));
                }
                let comparison = bound.comparison(if step.float() > 0.0 {
                    Direction::Up
                } else {
                    Direction::Down
                });
                if expression::binary(comparison, counter.get()?, limit, &count.counter)?.int() == 0
                {
                    return Ok(());
                }
            }
            let goes_on = self.pass(&count.body.statements)?;
            if self.is_plain
                && goes_on
                && count.counter.ty == Type::INT
                && i32::try_from(counter.get()?.int() + step.int()).is_err()
            {
                return Err(Stop::TooLong);
            }
            if !goes_on
                || (fixed.is_some() && i32::try_from(counter.get()?.int() + step.int()).is_err())
            {
                return Ok(());
            }
            counter.set(expression::binary(
                BinaryOp::Add,
                counter.get()?,
                step,
                &count.counter,
            )?)?;
        }
    }

    fn call(&mut self, id: FunctionId, arguments: &[Expr]) -> Outcome<Value> {
        let (program, function) = (self.program, &self.program[id]);
        let (mut bound, mut copies_back) = (Vec::new(), Vec::new());
        for (&parameter, argument) in function.parameters.iter().zip(arguments) {
            bound.push(match (&argument.op, program[parameter].role) {
                (Op::Place(_), Role::Parameter(Mode::ValueResult)) => {
                    let original = self.place(argument)?;
                    let copy = Place::new(original.get()?);
                    copies_back.push((original, copy.clone()));
                    copy
                }
                (Op::Place(_), _) => self.place(argument)?,
                _ => Place::new(self.value(argument)?),
            });
        }
        let saved: Vec<_> = program
            .var_ids()
            .filter(|&var| program[var].owner == Some(id))
            .map(|var| (var, self.places[var.index()].clone()))
            .collect();
        function
            .parameters
            .iter()
            .zip(bound)
            .for_each(|(parameter, place)| self.places[parameter.index()] = place);
        self.calls_open += 1;
        let result = match self.statements(&function.body.statements) {
            Ok(()) => Value::Int(0),
            Err(Stop::Return(value)) => value,
            Err(stop) => return Err(stop),
        };
        self.calls_open -= 1;
        saved.into_iter().for_each(|(var, place)| self.places[var.index()] = place);
        copies_back.into_iter().try_for_each(|(original, copy)| original.set(copy.get()?))?;
        Ok(result)
    }
}
