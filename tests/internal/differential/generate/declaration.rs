//! The top level, functions and variables.

use super::{Function, Generator, Ty, Variable};
use crate::front::token::Kind;
use crate::ir::Scalar;
use crate::language::Language::*;

impl Variable {
    pub fn scalar(name: &str, scalar: Scalar) -> Variable {
        Variable {
            name: name.into(),
            ty: Ty { scalar, rank: 0 },
            lengths: Vec::new(),
            is_writable: true,
            is_set: true,
            walks: None,
        }
    }
}

impl Generator {
    pub(super) fn top_level(&mut self) {
        // A function that runs, through its signature, before the globals that it uses exist.
        let has_early_call = self.language == Softy && self.chance(10);
        if has_early_call {
            self.line("fun int early();\nint first = early();");
        }
        for _ in 0..if self.language == Cida { 0 } else { self.random.usize(2..5) } {
            for _ in 0..if self.is(&[Softy, Grace]) { self.random.usize(1..3) } else { 0 } {
                self.declaration();
            }
            self.function();
        }
        let results = if self.is(&[Hi, Cida]) {
            Vec::new()
        } else {
            vec![Ty { scalar: self.whole(), rank: 0 }]
        };
        self.current = Some(Function {
            name: "main".into(),
            parameters: Vec::new(),
            results,
            is_recursive: false,
        });
        if has_early_call {
            self.block("fun int early()", |generator| generator.function_body(2));
        }
        let head = match self.language {
            Softy => "fun int main()",
            Grace => "def main(): int",
            Hi => "main()",
            Cida => "code sample",
            _ => "@isEntryPoint function main() is int",
        };
        self.block(head, |generator| {
            (0..4).for_each(|_| generator.declaration());
            generator.function_body(9);
        });
    }

    fn any_type(&mut self, array_percent: u32) -> Ty {
        let rank = if self.language == Cida && self.chance(30) { 2 } else { 1 };
        Ty { scalar: self.any_scalar(), rank: if self.chance(array_percent) { rank } else { 0 } }
    }

    fn typed_name(&self, name: &str, ty: Ty, sizes: &[String]) -> String {
        let scalar = self.spell(Kind::Type(ty.scalar));
        let brackets: String = (0..ty.rank)
            .map(|dimension| format!("[{}]", sizes.get(dimension).map_or("", String::as_str)))
            .collect();
        match self.language {
            Grace => format!("{name}{brackets}: {scalar}"),
            Cida if ty.rank > 0 => format!("{scalar} vector {brackets} {name}"),
            Tcnpl if ty.rank > 0 => format!("{name} is array{brackets} of {scalar}"),
            Tcnpl => format!("{name} is {scalar}"),
            _ => format!("{scalar} {name}{brackets}"),
        }
    }

    /// A name that may hide an outer one, or one that C owns.
    fn variable_name(&mut self) -> String {
        let name = self.pick(&[
            "a", "b", "c", "s", "t", "v", "w", "x", "y", "i", "text", "value", "result", "index",
            "free",
        ]);
        let is_taken =
            self.variables[self.scope_start..].iter().any(|variable| variable.name == name);
        if is_taken { self.fresh_name(name) } else { name.into() }
    }

    pub(super) fn function(&mut self) {
        let is_recursive = self.chance(25);
        let mut parameters: Vec<Ty> =
            (0..self.random.usize(0..4)).map(|_| self.any_type(25)).collect();
        // Two of one type, so that they can be the same variable.
        parameters.extend(parameters.first().copied().filter(|_| self.chance(50)));
        parameters.splice(0..0, is_recursive.then_some(Ty { scalar: self.whole(), rank: 0 }));
        let count = if self.language == Tcnpl {
            self.pick(&[0, 1, 1, 1, 2])
        } else {
            self.pick(&[0, 1, 1, 1])
        };
        let results =
            (0..count).map(|_| self.any_type(if self.is(&[Hi, Tcnpl]) { 20 } else { 0 })).collect();
        let function = Function { name: self.fresh_name("f"), parameters, results, is_recursive };

        let outer_start = std::mem::replace(&mut self.scope_start, self.variables.len());
        let mut written = Vec::new();
        for (position, &ty) in function.parameters.iter().enumerate() {
            let is_depth = is_recursive && position == 0;
            let name = if is_depth { "depth".into() } else { self.variable_name() };
            let length =
                if self.language == Softy { format!("length({name})") } else { "2".into() };
            written.push(self.typed_name(&name, ty, &[]));
            self.variables.push(Variable {
                name,
                ty,
                lengths: vec![length; ty.rank],
                is_writable: !is_depth,
                is_set: true,
                walks: None,
            });
        }
        let parameters =
            self.variables.split_off(std::mem::replace(&mut self.scope_start, outer_start));
        let head = self.head(&function, &written);
        let outer = (self.current.replace(function.clone()), std::mem::take(&mut self.is_in_loop));
        self.block(&head, |generator| {
            generator.variables.extend(parameters);
            if !is_recursive && generator.chance(30) {
                generator.quiet_body();
            } else {
                generator.function_body(4);
            }
        });
        (self.current, self.is_in_loop) = outer;
        self.functions.push(function);
    }

    fn head(&self, function: &Function, parameters: &[String]) -> String {
        let call = format!(
            "{}({})",
            function.name,
            parameters.join(if self.language == Grace { "; " } else { ", " })
        );
        let Some(first) = function.results.first() else {
            return format!(
                "{} {call}",
                self.spell([Kind::Procedure, Kind::Function][usize::from(self.language != Softy)])
            );
        };
        let scalar = self.spell(Kind::Type(first.scalar));
        match self.language {
            Softy => format!("fun {scalar} {call}"),
            Grace => format!("def {call}: {scalar}"),
            Hi => format!("{scalar}{} {call}", "[]".repeat(first.rank)),
            _ => {
                let types: Vec<String> = function
                    .results
                    .iter()
                    .map(|&ty| self.typed_name("", ty, &[]).replace(" is ", ""))
                    .collect();
                format!("function {call} is {}", types.join(", "))
            }
        }
    }

    /// Declares something of each type that it returns, as not every language has array literals.
    fn declare_results(&mut self) -> Function {
        let function = self.current.clone().expect("inside a function");
        for &ty in function.results.iter().filter(|ty| ty.rank > 0) {
            let name = self.fresh_name("kept");
            self.declare(name, ty);
        }
        function
    }

    /// A function that prints nothing is kept in order only by what it writes.
    fn quiet_body(&mut self) {
        let function = self.declare_results();
        for variable in self.visible(|variable| variable.is_writable).into_iter().rev().take(4) {
            let (first, value) = ("[0]".repeat(variable.ty.rank), self.literal(variable.ty.scalar));
            self.simple(&format!("{}{first} = {value}", variable.name));
        }
        if !function.results.is_empty() {
            self.return_statement();
        }
    }

    /// Many strings, and an exit now and then while they are declared.
    pub(super) fn crowd(&mut self) {
        for _ in
            0..if self.is_crowded && self.language != Cida { self.pick(&[0, 3, 26]) } else { 0 }
        {
            let (name, scalar) =
                (self.fresh_name("m"), self.pick(&[Scalar::Text, Scalar::Text, self.whole()]));
            self.declare(name, Ty { scalar, rank: 0 });
            if self.language != Grace && self.chance(15) {
                self.rare_exits(1);
            }
        }
    }

    fn function_body(&mut self, statements: usize) {
        let function = self.declare_results();
        self.crowd();
        self.contents(statements);
        if function.is_recursive {
            let condition = self.pick(&["if (depth > 0)", "if (depth != 0)"]);
            self.block(condition, |generator| generator.call_statement(&function, "depth - 1"));
        }
        self.show_everything();
        if self.language == Grace && self.chance(4) {
            let condition = self.expression(Scalar::Bool, 1);
            self.block(&format!("if ({condition})"), Self::return_statement);
        } else if !function.results.is_empty() {
            self.return_statement();
        }
    }

    pub(super) fn declaration(&mut self) {
        let (name, ty) = (self.variable_name(), self.any_type(35));
        self.declare(name, ty);
    }

    fn declare(&mut self, name: String, ty: Ty) {
        let mut sizes: Vec<String> = (0..ty.rank)
            .map(|_| {
                if self.language == Hi {
                    3 + usize::from(self.chance(5))
                } else {
                    self.random.usize(2..6)
                }
                .to_string()
            })
            .collect();
        let mut lengths = if self.language == Softy {
            vec![format!("length({name})"); ty.rank]
        } else {
            sizes.clone()
        };
        if let Some(size) =
            sizes.first_mut().filter(|_| self.is(&[Softy, Cida, Tcnpl]) && self.random.bool())
        {
            *size = self.computed_size(size);
        }
        let is_constant = ty.rank == 0 && self.is(&[Softy, Cida]) && self.chance(15);
        let value = match ty.rank {
            0 if is_constant || (self.is(&[Softy, Grace, Hi]) && self.chance(75)) => {
                format!(" {} {}", self.spell(Kind::Assign), self.expression(ty.scalar, 2))
            }
            1 if self.language == Grace && self.chance(60) => format!(
                " = {{{}, {}}}",
                self.expression(ty.scalar, 1),
                self.expression(ty.scalar, 1)
            ),
            _ => String::new(),
        };
        let typed = self.typed_name(&name, ty, &sizes);
        let keyword = self.spell(if is_constant { Kind::Const } else { Kind::Var });
        let text = if self.language == Grace {
            typed.replacen(':', &format!("{value}:"), 1)
        } else {
            typed + &value
        };
        self.simple(format!("{keyword} {text}").trim_start());
        if let Some(length) = lengths
            .first_mut()
            .filter(|_| self.language != Softy && sizes[0].parse::<u8>().is_err())
        {
            *length = "2".into();
        }
        let is_set = self.language != Cida || ty.rank > 0 || is_constant;
        self.variables.push(Variable {
            name,
            ty,
            lengths,
            is_writable: !is_constant,
            is_set,
            walks: None,
        });
    }

    /// Usually at least 2, and usually not a constant.
    fn computed_size(&mut self, constant: &str) -> String {
        let whole = self.whole();
        match self.any_variable(|variable| variable.ty == Ty { scalar: whole, rank: 0 }) {
            Some(variable) if self.chance(6) => variable.name,
            Some(Variable { name, .. }) if self.language == Softy => {
                format!("4 + {name} - {name} / 3 * 3")
            }
            Some(Variable { name, .. }) if self.language == Tcnpl => format!("4 + {name} % 3"),
            _ => format!("{constant} + 1"),
        }
    }
}
