//! Expressions of a given type. Every operation is in parentheses, so precedence is the printer's
//! problem and not ours.

use super::{Function, Generator, Ty, Variable};
use crate::front::token::Kind;
use crate::ir::Scalar;
use crate::language::Language::*;

impl Generator {
    pub(super) fn literal(&mut self, scalar: Scalar) -> String {
        let choices: &[&str] = match scalar {
            Scalar::Int if self.chance(8) => {
                &["2147483647", "(-2147483648)", "2147483646", "65536", "(-1)"]
            }
            Scalar::Long if self.chance(8) => {
                &["9223372036854775807", "(-9223372036854775808)", "3000000000", "65536", "(-1)"]
            }
            Scalar::Float if self.language != Cida || self.chance(15) => {
                &["0.0", "0.5", "1.0", "2.25", "(-3.5)", "1000000.125", "0.1"]
            }
            Scalar::Int | Scalar::Long | Scalar::Float => {
                &["0", "1", "1", "2", "2", "3", "4", "7", "(-2)"]
            }
            Scalar::Char => &["'a'", "'b'", "'Z'", "''", "'%'", "'\\''", "' '"],
            Scalar::Text => &["\"\"", "\"a\"", "\"ab\"", "\"é%d\"", "\"x y\"", "\"??/\""],
            Scalar::Bool => &[self.spell(Kind::True), self.spell(Kind::False)],
        };
        self.pick(choices).into()
    }

    /// Mostly inside the array, often only just, and now and then not.
    fn index(&mut self, array: &Variable, dimension: usize, depth: usize) -> String {
        let (first, whole) = (usize::from(self.language == Cida), self.whole());
        let counter = self.any_variable(|variable| {
            variable.walks.as_ref() == Some(&array.name) && dimension == 0
        });
        match (self.random.u32(0..200), counter) {
            (0..2, _) => self.expression(whole, depth),
            (2..5, Some(counter)) => format!("{} {} 1", counter.name, self.pick(&["+", "-"])),
            (..170, Some(counter)) => counter.name,
            (..30, None) if depth > 0 && self.language != Cida => {
                format!("{} * 0", self.expression(whole, depth))
            }
            (..70, None) => format!("{} - {}", array.lengths[dimension], 1 - first),
            _ => (first + self.random.usize(..2)).to_string(),
        }
    }

    pub(super) fn access(&mut self, variable: &Variable, depth: usize) -> String {
        let indices: String = (0..variable.ty.rank)
            .map(|dimension| format!("[{}]", self.index(variable, dimension, depth)))
            .collect();
        variable.name.clone() + &indices
    }

    pub(super) fn target(&mut self, scalar: Scalar) -> Option<String> {
        let variable =
            self.any_variable(|variable| variable.ty.scalar == scalar && variable.is_writable)?;
        Some(self.access(&variable, 1))
    }

    fn leaf(&mut self, scalar: Scalar, depth: usize) -> String {
        match self
            .any_variable(|variable| variable.ty.scalar == scalar)
            .filter(|_| self.random.u8(0..4) > 0)
        {
            Some(variable) => self.access(&variable, depth),
            None => self.literal(scalar),
        }
    }

    pub(super) fn array(&mut self, scalar: Scalar, depth: usize) -> Option<String> {
        let ty = Ty { scalar, rank: 1 };
        if let Some(call) = self.call_returning(ty, depth).filter(|_| self.random.bool()) {
            return Some(call);
        }
        let variable =
            self.any_variable(|variable| variable.ty == ty).map(|variable| variable.name);
        match (self.language, scalar) {
            (Tcnpl, Scalar::Text) if self.chance(15) => {
                Some(format!("split({} + \" z\", ' ')", self.expression(scalar, depth)))
            }
            (Tcnpl, _) if variable.is_none() || self.chance(25) => Some(format!(
                "{{{}}}",
                (0..self.random.usize(2..5))
                    .map(|_| self.expression(scalar, depth))
                    .collect::<Vec<_>>()
                    .join(", ")
            )),
            _ => variable,
        }
    }

    /// `levels` is the argument that bounds a recursive function.
    pub(super) fn call(
        &mut self,
        function: &Function,
        levels: &str,
        depth: usize,
    ) -> Option<String> {
        let mut arguments: Vec<String> = Vec::new();
        for (position, &ty) in function.parameters.iter().enumerate() {
            let twin = function.parameters[..position]
                .iter()
                .rposition(|&other| other == ty)
                .filter(|&at| at > 0 || !function.is_recursive);
            arguments.push(match twin {
                _ if position == 0 && function.is_recursive => levels.into(),
                Some(twin) if self.chance(40) => arguments[twin].clone(),
                _ if ty.rank > 0 => self.array(ty.scalar, depth)?,
                _ if self.chance(60) => {
                    self.target(ty.scalar).unwrap_or_else(|| self.literal(ty.scalar))
                }
                _ if self.chance(20) => format!("({})", self.leaf(ty.scalar, depth)),
                _ => self.expression(ty.scalar, depth),
            });
        }
        Some(format!("{}({})", function.name, arguments.join(", ")))
    }

    fn call_returning(&mut self, ty: Ty, depth: usize) -> Option<String> {
        let choices: Vec<Function> = self
            .functions
            .iter()
            .filter(|function| function.results == [ty] && depth > 0)
            .cloned()
            .collect();
        let function = self.random.choice(choices)?;
        self.call(&function, "2", depth - 1)
    }

    pub(super) fn expression(&mut self, scalar: Scalar, depth: usize) -> String {
        if depth == 0 || self.chance(20) {
            return self.leaf(scalar, depth.saturating_sub(1));
        }
        if let Some(call) =
            self.chance(35).then(|| self.call_returning(Ty { scalar, rank: 0 }, depth)).flatten()
        {
            return call;
        }
        let depth = depth - 1;
        let inside = match scalar {
            _ if self.language == Grace && self.chance(15) => {
                format!(
                    "{} ? {} : {}",
                    self.expression(Scalar::Bool, depth),
                    self.expression(scalar, depth),
                    self.expression(scalar, depth)
                )
            }
            _ if self.language == Tcnpl && self.chance(30) => self.conversion(scalar, depth),
            Scalar::Bool => self.condition(depth),
            Scalar::Text if self.language != Grace => {
                format!("{} {}", self.expression(scalar, depth), self.text_tail(depth))
            }
            Scalar::Text | Scalar::Char => return self.leaf(scalar, depth),
            _ => self.arithmetic(scalar, depth),
        };
        // A line break moves what follows to another line, where its fault can be told apart.
        if self.chance(15) { format!("(\n{inside})") } else { format!("({inside})") }
    }

    /// One or more join operators, each with its right operand.
    pub(super) fn text_tail(&mut self, depth: usize) -> String {
        let join = if self.language == Tcnpl { "+" } else { self.spell(Kind::Join) };
        let part = |generator: &mut Self| {
            let scalar = if generator.language == Tcnpl {
                generator.any_scalar()
            } else {
                generator.pick(&[Scalar::Text, Scalar::Char])
            };
            format!("{join} {}", generator.expression(scalar, depth))
        };
        let count = if self.chance(2) { 40 } else { self.random.usize(1..3) };
        (0..count).map(|_| part(self)).collect::<Vec<_>>().join(" ")
    }

    fn arithmetic(&mut self, scalar: Scalar, depth: usize) -> String {
        let left = self.expression(scalar, depth);
        let other = if scalar == Scalar::Float && self.is(&[Hi, Tcnpl]) && self.chance(25) {
            self.whole()
        } else {
            scalar
        };
        let has_remainder = self.is(&[Grace, Cida]) || scalar == Scalar::Long;
        match self.random.u32(0..100) {
            0..6 => format!("-{left}"),
            6..8 => (0..40).fold(left, |sum, term| {
                format!(
                    "{sum} + {}",
                    self.expression(scalar, depth.min(usize::from(term % 16 == 0)))
                )
            }),
            8..22 => {
                let divisor = if self.chance(8) {
                    self.expression(other, depth)
                } else {
                    self.literal(other)
                };
                let divisor = if matches!(&*divisor, "0" | "0.0") && self.chance(90) {
                    "5".to_owned() + &divisor
                } else {
                    divisor
                };
                format!(
                    "{left} {} {divisor}",
                    if has_remainder && self.chance(50) { "%" } else { "/" }
                )
            }
            22..26 if scalar == Scalar::Int && self.language != Grace => {
                format!("{left} ^ {}", self.random.u8(0..5))
            }
            22..40 if scalar == Scalar::Long => match self.pick(&["&", "|", "^", "<<", ">>", "**"])
            {
                operator @ ("<<" | ">>" | "**") => {
                    format!("{left} {operator} ({} & 63)", self.expression(scalar, depth))
                }
                operator => format!("{left} {operator} ~{}", self.expression(scalar, depth)),
            },
            _ => format!(
                "{left} {} {}",
                self.pick(&["+", "+", "-", "*"]),
                self.expression(other, depth)
            ),
        }
    }

    fn condition(&mut self, depth: usize) -> String {
        let scalar = self.any_scalar();
        let is_ordered = self.is(&[Hi, Tcnpl])
            || (scalar != Scalar::Bool && (self.language != Grace || scalar == Scalar::Int));
        match self.random.u32(0..100) {
            0..10 => format!("{} {}", self.spell(Kind::Not), self.expression(Scalar::Bool, depth)),
            10..40 => {
                let operator = self.pick(&[
                    Kind::And,
                    Kind::Or,
                    if self.language == Cida { Kind::Xor } else { Kind::And },
                ]);
                format!(
                    "{} {} {}",
                    self.expression(Scalar::Bool, depth + 1),
                    self.spell(operator),
                    self.expression(Scalar::Bool, depth)
                )
            }
            _ => {
                let operator = self
                    .pick(&["==", "!=", "<", "<=", ">", ">="][..if is_ordered { 6 } else { 2 }]);
                format!(
                    "{} {operator} {}",
                    self.expression(scalar, depth),
                    self.expression(scalar, depth)
                )
            }
        }
    }

    /// TCNPL's casts, formats and indexed expressions.
    fn conversion(&mut self, scalar: Scalar, depth: usize) -> String {
        let any = self.any_scalar();
        let (whole, other) = (self.expression(Scalar::Long, depth), self.expression(any, depth));
        match (scalar, self.random.u8(0..5)) {
            (_, 0) => format!("({})[1]", self.array(scalar, depth).unwrap_or_default()),
            (Scalar::Long, 1) => format!("({whole} as string) as int"),
            (Scalar::Long, _) if any != Scalar::Text => format!("{other} as int"),
            (Scalar::Long, _) => whole,
            (Scalar::Char, 1) => format!("{} + {whole}", self.expression(Scalar::Char, depth)),
            (Scalar::Bool, _) => format!("{other} {} {whole}", self.pick(&["&&", "||"])),
            (Scalar::Text, 1) => {
                format!("format({}, {whole} & 7)", self.expression(Scalar::Float, depth))
            }
            (Scalar::Text, 2) => format!(
                "format(\"%int[6][0]%% %.[3]real\", {whole}, {})",
                self.expression(Scalar::Float, depth)
            ),
            (Scalar::Text, 3) => {
                format!("{} as string", self.array(any, depth).unwrap_or_default())
            }
            (Scalar::Text, _) => format!("{other} as string"),
            _ => format!("{whole} as {}", self.spell(Kind::Type(scalar))),
        }
    }
}
