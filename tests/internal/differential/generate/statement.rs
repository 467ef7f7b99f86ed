//! Statements that run straight through.

use super::{Function, Generator, Ty};
use crate::front::token::Kind;
use crate::ir::Scalar;
use crate::language::Language::*;

impl Generator {
    /// A block's declarations, then its statements.
    pub(super) fn contents(&mut self, most: usize) {
        (0..self.random.usize(0..3)).for_each(|_| self.declaration());
        if self.language == Grace && self.depth < 4 && self.chance(35) {
            self.function();
            self.declaration();
        }
        for at in self.scope_start..self.variables.len() {
            if !self.variables[at].is_set {
                let value = self.expression(self.variables[at].ty.scalar, 1);
                self.simple(&format!("{} << {value}", self.variables[at].name));
                self.variables[at].is_set = true;
            }
        }
        if self.is_crowded && self.language != Cida && self.depth < 4 && self.chance(50) {
            self.rare_exits(6);
        }
        (0..self.random.usize(most.div_ceil(2)..=most)).for_each(|_| self.statement());
    }

    fn statement(&mut self) {
        match self.random.u32(0..100) {
            0..36 if self.depth < 4 => self.control(),
            0..56 => self.assignment(),
            56..60 if self.is(&[Softy, Hi, Tcnpl]) => self.declaration(),
            60..63 => self.input(),
            63..78 if !self.functions.is_empty() => {
                let function = self.pick(&self.functions.clone());
                self.call_statement(&function, "1");
            }
            78..84 => self.call_beside_read(),
            _ => {
                let scalars: Vec<Scalar> =
                    (0..self.random.usize(1..4)).map(|_| self.any_scalar()).collect();
                let values = scalars.into_iter().map(|scalar| {
                    match self
                        .array(scalar, 0)
                        .filter(|_| self.is(&[Softy, Grace]) && self.random.u8(0..5) == 0)
                    {
                        Some(array) => (array, scalar),
                        None => (self.expression(scalar, 2), scalar),
                    }
                });
                let values: Vec<_> = values.collect();
                self.output(&values);
            }
        }
    }

    /// Prints a call's result beside an element that the call may change.
    fn call_beside_read(&mut self) {
        let has_value = |function: &&Function| matches!(function.results[..], [Ty { rank: 0, .. }]);
        let functions: Vec<Function> = self.functions.iter().filter(has_value).cloned().collect();
        let Some(function) = self.random.choice(functions) else { return };
        let Some(call) = self.call(&function, "1", 0) else { return };
        let Some(array) = self.any_variable(|variable| variable.ty.rank == 1) else { return };
        let mut values =
            [(call, function.results[0].scalar), (array.name + "[0]", array.ty.scalar)];
        self.random.shuffle(&mut values);
        self.output(&values);
    }

    fn output(&mut self, values: &[(String, Scalar)]) {
        let texts = || values.iter().map(|value| value.0.as_str());
        let spaced = texts().collect::<Vec<_>>().join(", \" \", ");
        match self.language {
            Softy => {
                let directive = |(_, scalar): &(String, Scalar)| match scalar {
                    Scalar::Int => self.pick(&["%d ", "%d ", "%04d ", "%-3d "]),
                    Scalar::Float => self.pick(&["%f ", "%8.2f ", "%07.1f "]),
                    Scalar::Char => self.pick(&["%c ", "%2c "]),
                    Scalar::Text => self.pick(&["%s ", "%s ", "%-4s "]),
                    _ => "%b ",
                };
                let format: String = values.iter().map(directive).collect();
                self.simple(&format!(
                    "print(\"{format}\\n\", {})",
                    texts().collect::<Vec<_>>().join(", ")
                ));
            }
            Grace => self.simple(&format!("write {spaced}, \"\\n\"")),
            Cida => self.simple(&format!("show({spaced}, \"\\n\")")),
            Hi => texts().chain(["' '"]).for_each(|text| self.simple(&format!("print({text})"))),
            _ => match self.random.u8(0..6) {
                0 => texts().for_each(|text| self.simple(&format!("textOut({text})"))),
                choice => self.simple(&format!(
                    "textOut(\"\\n\" + {}{})",
                    texts().collect::<Vec<_>>().join(" + \" \" + "),
                    if choice == 1 { ", 7" } else { "" }
                )),
            },
        }
    }

    /// Prints some of what is in scope, so that a wrong value anywhere is likely to show.
    pub(super) fn show_everything(&mut self) {
        let mut values = Vec::new();
        let count = if self.is_crowded { 40 } else { 6 };
        for variable in self.visible(|_| true).into_iter().rev().take(count) {
            let is_whole = self.is(&[Softy, Grace, Tcnpl])
                || (self.language == Cida && variable.ty == Ty { scalar: Scalar::Char, rank: 1 });
            let first = if self.language == Cida { "[1]" } else { "[0]" };
            values.push((
                variable.name + &first.repeat(if is_whole { 0 } else { variable.ty.rank }),
                variable.ty.scalar,
            ));
        }
        if !values.is_empty() {
            self.output(&values);
        }
    }

    fn input(&mut self) {
        let scalar = self.any_scalar();
        let Some(target) = self.target(scalar).filter(|_| scalar != Scalar::Bool) else { return };
        let language = self.language;
        let text = match language {
            Softy if self.chance(20) => {
                format!("read({})", self.array(scalar, 0).unwrap_or(target))
            }
            Grace => format!("read {target}"),
            Tcnpl if scalar == Scalar::Text && self.chance(30) => format!("{target} = lineIn()"),
            Tcnpl => format!("in(\"%{}\", {target})", self.spell(Kind::Type(scalar))),
            _ => format!("{}({target})", self.spell(Kind::Read)),
        };
        self.simple(&text);
    }

    fn assignment(&mut self) {
        let (scalar, sign) = (self.any_scalar(), self.spell(Kind::Assign));
        let Some((target, second)) = self.target(scalar).zip(self.target(scalar)) else { return };
        let array = self
            .any_variable(|variable| variable.ty == Ty { scalar, rank: 1 })
            .map(|variable| variable.name);
        let value = self.expression(scalar, 2);
        let text = match (self.random.u32(0..100), array) {
            (0..45, _) if scalar == Scalar::Text && self.language != Grace => {
                format!("{target} = {target} {}", self.text_tail(1))
            }
            (0..30, _) if scalar == self.whole() && self.language == Grace => {
                format!("{target} {}= {value}", self.pick(&["+", "-", "*"]))
            }
            (0..30, _) if scalar == self.whole() => {
                format!("{target} {sign} {target} {} 1", self.pick(&["+", "-"]))
            }
            (45..60, _) if self.is(&[Softy, Hi]) => format!("{target} = {second} = {value}"),
            (45..60, _) if self.language == Tcnpl => {
                format!("{target}, {second} = {value}, {target}")
            }
            // In HI, two declared lengths that differ would be an error rather than a fault.
            (60..80, Some(array))
                if self.language == Tcnpl
                    || (self.language == Hi
                        && self.visible(|other| other.lengths == ["4"]).is_empty()) =>
            {
                format!("{array} = {}", self.array(scalar, 2).unwrap_or(array.clone()))
            }
            (60..80, Some(row)) if self.language == Cida && scalar == Scalar::Char => {
                format!("{row} << {}", self.pick(&["\"\"", "\"é\"", "\"ab\"", "\"abc\""]))
            }
            _ => format!("{target} {sign} {value}"),
        };
        self.simple(&text);
    }

    pub(super) fn call_statement(&mut self, function: &Function, levels: &str) {
        let Some(call) = self.call(function, levels, 1) else { return };
        let target = |ty: &Ty| {
            if ty.rank > 0 {
                self.any_variable(|variable| variable.ty == *ty).map(|variable| variable.name)
            } else {
                self.target(ty.scalar)
            }
        };
        let targets: Option<Vec<String>> = function.results.iter().map(target).collect();
        match (targets, &function.results[..]) {
            (Some(targets), [_, ..]) if self.chance(70) => {
                self.simple(&format!("{} = {call}", targets.join(", ")))
            }
            (_, [result]) if self.language == Grace => self.output(&[(call, result.scalar)]),
            _ => self.simple(&call),
        }
    }

    pub(super) fn return_statement(&mut self) {
        let results = self.current.clone().map(|function| function.results).unwrap_or_default();
        let value = |ty: &Ty| {
            if ty.rank > 0 { self.array(ty.scalar, 1) } else { Some(self.expression(ty.scalar, 2)) }
        };
        let values: Vec<String> = results.iter().filter_map(value).collect();
        self.simple(format!("return {}", values.join(", ")).trim_end());
    }
}
