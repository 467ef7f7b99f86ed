//! Expressions whose value is a string or an array. A register holds its address.

use super::place::{Place, Use};
use super::{Compiler, is_object};
use crate::ir::{Builtin, Expr, Op, Scalar, Style, Type};
use crate::machine::code::{Instruction::*, Register, Service};
use crate::machine::memory::LITERAL;

fn is_borrowed(expr: &Expr) -> bool {
    matches!(expr.op, Op::Text(_) | Op::Load(_) | Op::Place(_) | Op::Take(_))
}

impl Compiler<'_> {
    /// The address of the value, which may be a variable's own.
    pub(super) fn object(&mut self, expr: &Expr) -> Register {
        match expr.op {
            Op::Text(text) => {
                let address = *self.literals.entry(text).or_insert_with(|| {
                    self.code.literals.push(self.program.symbols[text].into());
                    LITERAL + self.code.literals.len() as i64 - 1
                });
                self.constant(address)
            }
            _ if is_borrowed(expr) => {
                let place = self.place(expr, Use::AtOnce);
                self.address(place)
            }
            _ => self.own_object(expr),
        }
    }

    /// The address of a temporary with the value.
    pub(super) fn own_object(&mut self, expr: &Expr) -> Register {
        let to = self.temporary_object();
        self.with_temp_scope(|compiler| compiler.build(expr, to));
        to
    }

    /// Stores the value at an address that `expr` may also read, and says where it came from.
    pub(super) fn store_object(&mut self, to: Register, expr: &Expr) -> Register {
        let from = self.object(expr);
        self.serve(if is_borrowed(expr) { Service::Copy } else { Service::Take }, to, [from]);
        from
    }

    pub(super) fn assign_object(&mut self, target: &Expr, place: Place, value: &Expr) {
        // `s = s :: more` must not copy `s`, or a loop of them would take quadratic time.
        let is_append = self.effects.is_append(self.program, target, value);
        let from = match &value.operands[..] {
            [_, more] if is_append => {
                let to = self.address(place);
                return self.append(more, to);
            }
            [_, more @ ..] if is_append => self.joined(more),
            _ => self.object(value),
        };
        let to = self.address(place);
        if matches!(target.ty, Type::Array(..)) {
            self.at(target.span).serve(Service::RequireSameLength, to, [from]);
        }
        self.serve(
            if is_append {
                Service::Append
            } else if is_borrowed(value) {
                Service::Copy
            } else {
                Service::Take
            },
            to,
            [from],
        );
    }

    pub(super) fn joined(&mut self, parts: &[Expr]) -> Register {
        let to = self.temporary_object();
        self.serve(Service::Clear, to, []);
        parts.iter().for_each(|part| self.append(part, to));
        to
    }

    fn append(&mut self, part: &Expr, to: Register) {
        self.with_temp_scope(|compiler| {
            let (service, operands) = match part.op {
                Op::Show(format) if format.style == Style::Letters => {
                    (Service::Letters, compiler.row(&part.operands[0]).into())
                }
                Op::Show(format) => {
                    (Service::Show(format, part.operands[0].ty), compiler.numbers(&part.operands))
                }
                _ => (Service::Append, vec![compiler.object(part)]),
            };
            compiler.serve(service, to, operands);
        });
    }

    pub(super) fn service_for(builtin: Builtin, expr: &Expr) -> Service {
        let scalar = |ty: Type| ty.scalar().unwrap_or(Scalar::Int);
        match builtin {
            Builtin::Read(words) => Service::Read(scalar(expr.ty), words),
            Builtin::ReadLine => Service::ReadLine,
            Builtin::Parse => Service::Parse(scalar(expr.ty)),
            Builtin::Truncate => Service::Truncate,
            Builtin::Split => Service::Split,
            Builtin::ListText => Service::ListText(scalar(expr.operands[0].ty)),
            Builtin::ReadWholeLine(words) => Service::ReadWholeLine(scalar(expr.ty), words),
            Builtin::Library(routine) => Service::Library(routine),
            Builtin::Pad => Service::Pad,
            Builtin::PrintWrapped => Service::PrintWrapped,
            Builtin::FillRow => Service::FillRow,
        }
    }

    /// Fills the temporary at `to`.
    fn build(&mut self, expr: &Expr, to: Register) {
        let operands = &expr.operands;
        match expr.op {
            Op::Call(_) => self.call(expr, to, false),
            Op::Conditional => {
                self.choose(&operands[0], |compiler, arm| compiler.build(&operands[arm], to))
            }
            Op::Sequence(_) | Op::Convert | Op::Copy => {
                self.steps_of(&expr.op);
                self.build(&operands[0], to);
            }
            Op::Join | Op::Show(_) => {
                self.serve(Service::Clear, to, []);
                let parts = if expr.op == Op::Join { operands } else { std::slice::from_ref(expr) };
                parts.iter().for_each(|part| self.append(part, to));
            }
            Op::Elements => {
                let length = self.constant(operands.len() as i64);
                self.at(expr.span).serve(
                    Service::NewArray(expr.ty.scalar().unwrap_or(Scalar::Int)),
                    to,
                    [length],
                );
                (0..).zip(operands).for_each(|(at, element)| {
                    self.with_temp_scope(|compiler| compiler.set_element(to, at, element))
                });
            }
            Op::Builtin(builtin) => {
                let operands = self.numbers(operands);
                self.at(expr.span).serve(Self::service_for(builtin, expr), to, operands);
            }
            _ => {
                let from = self.object(expr);
                self.serve(Service::Copy, to, [from]);
            }
        }
    }

    fn set_element(&mut self, array: Register, at: i64, element: &Expr) {
        let index = self.constant(at);
        if is_object(element.ty) {
            let address = self.emit_to_temp(|to| AddressOfElement(to, array, index));
            self.store_object(address, element);
        } else {
            let value = self.number(element);
            self.emit(Set(array, index, value));
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::machine::code::Service;
    use crate::machine::compile::{Settings, compile};
    use crate::source::Source;

    /// Whether the program's one assignment to a string replaces it whole, by a copy.
    fn copies(text: &str) -> bool {
        let source = Source::decode("p.sy", text.as_bytes()).unwrap();
        let analysis = crate::analysis::analyse(&source, Default::default());
        let layout = &Default::default();
        let settings = Settings { layout, checks_overflow: false, marks_steps: false };
        let code = compile(analysis.ir().unwrap(), &source, settings);
        code.requests.iter().any(|request| matches!(request.service, Service::Take))
    }

    #[test]
    fn a_string_grows_in_place_unless_the_added_part_can_change_it() {
        let program = |body: &str, argument: &str| {
            format!(
                "string s, other; proc helper() {{ {body} }}
                 fun char next(string given) {{ helper(); if (given == \"\") {{ return 'a'; }} return 'b'; }}
                 fun int main() {{ s = s :: next({argument}); }}"
            )
        };
        assert!(!copies(&program("", "s")));
        assert!(!copies(&program("other = \"x\";", "other")));
        assert!(copies(&program("s = \"x\";", "other")));
    }
}
