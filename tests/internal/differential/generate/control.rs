//! Branches, loops and early exits.

use super::{Generator, Variable};
use crate::front::token::Kind;
use crate::ir::Scalar;
use crate::language::Language::*;

impl Generator {
    pub(super) fn control(&mut self) {
        match self.random.u32(0..100) {
            0..30 => self.choice(),
            30..45 => self.guarded_access(),
            45..80 => self.counted_loop(),
            _ => self.conditional_loop(),
        }
    }

    fn if_head(&self, condition: &str) -> String {
        if self.language == Cida {
            format!("in case that ({condition}) do")
        } else {
            format!("if ({condition})")
        }
    }

    fn choice(&mut self) {
        for position in 0..self.pick(&[1, 1, 1, 2, 2, 5]) {
            let condition = self.expression(Scalar::Bool, 2);
            let head = match self.language {
                _ if position == 0 => self.if_head(&condition),
                Softy | Tcnpl => format!("{} ({condition})", self.spell(Kind::ElseIf)),
                _ => format!("{} {}", self.spell(Kind::Else), self.if_head(&condition)),
            };
            self.block(&head, |generator| {
                generator.contents(2);
                generator.early_exit();
            });
        }
        if self.chance(40) {
            self.block(self.spell(Kind::Else), |generator| generator.contents(2));
        }
    }

    pub(super) fn rare_exits(&mut self, count: usize) {
        for _ in 0..count {
            let conditions = [(); 3].map(|()| self.expression(Scalar::Bool, 1));
            let head = self.if_head(&conditions.join(&format!(" {} ", self.spell(Kind::And))));
            self.block(&head, |generator| match generator.random.u8(0..6) {
                jump @ 0..5 if generator.language == Grace && generator.is_in_loop => {
                    generator.simple(if jump == 0 { "stop" } else { "skip" })
                }
                _ => generator.return_statement(),
            });
        }
    }

    fn early_exit(&mut self) {
        if self.language == Grace && self.is_in_loop && self.chance(50) {
            let jump = self.pick(&["stop", "skip"]);
            self.simple(jump);
        } else if self.language != Cida
            && self.chance(
                if self.current.as_ref().is_some_and(|function| function.name == "main") {
                    3
                } else {
                    20
                },
            )
        {
            self.return_statement();
        }
    }

    /// Tests an ordinary variable against an array's bounds; the body may then change it.
    fn guarded_access(&mut self) {
        let whole = self.whole();
        let index =
            self.any_variable(|variable| variable.ty.scalar == whole && variable.ty.rank == 0);
        let Some((array, index)) = self.any_variable(|variable| variable.ty.rank > 0).zip(index)
        else {
            return;
        };
        let (first, below) = if self.language == Cida {
            (1, "<=")
        } else {
            (0, self.pick(&["<", "<", "<", "<", "<", "<="]))
        };
        let head = self.if_head(&format!(
            "{0} >= {first} {1} {0} {below} {2}",
            index.name,
            self.spell(Kind::And),
            array.lengths[0]
        ));
        self.block(&head, |generator| {
            generator.variables.push(Variable { walks: Some(array.name.clone()), ..index });
            generator.scope_start += 1;
            generator.contents(2);
            generator.scope_start -= 1;
        });
    }

    /// Runs `inside` with a new whole variable, which only Softy and HI declare in a loop's head.
    fn with_counter(&mut self, inside: impl FnOnce(&mut Self, &str)) {
        let (name, ty) = (self.fresh_name("k"), self.spell(Kind::Type(self.whole())));
        match self.language {
            Grace | Cida => self.block("", |generator| {
                generator.simple(&if generator.language == Grace {
                    format!("var {name}: int")
                } else {
                    format!("alterable number {name}. {name} << 0")
                });
                inside(generator, &name);
            }),
            _ => {
                self.simple(&if self.language == Tcnpl {
                    format!("{name} is {ty}")
                } else {
                    format!("{ty} {name}")
                });
                inside(self, &name);
            }
        }
    }

    fn loop_body(&mut self, head: &str, counter: Variable) {
        let was_in_loop = std::mem::replace(&mut self.is_in_loop, true);
        self.block(head, |generator| {
            generator.variables.push(counter);
            if generator.depth < 3 {
                generator.crowd();
            }
            generator.contents(3);
        });
        self.is_in_loop = was_in_loop;
    }

    /// `value`, though the translator cannot know, and perhaps with effects on the way.
    fn disguised(&mut self, value: &str) -> String {
        if self.chance(if self.is_crowded { 20 } else { 70 }) {
            value.into()
        } else {
            format!("{value} + {} * 0", self.expression(self.whole(), 2))
        }
    }

    fn counted_loop(&mut self) {
        let array =
            self.any_variable(|variable| variable.ty.rank > 0).filter(|_| self.random.u8(0..4) > 0);
        let length = array.as_ref().map_or("3".to_owned(), |array| array.lengths[0].clone());
        let (is_downward, stride) =
            (self.chance(30) && self.language != Tcnpl, self.pick(&["1", "1", "1", "2", "3"]));
        let (first, end) = match (self.language, is_downward) {
            (Softy | Hi, false) if array.is_none() && self.chance(20) => {
                ("2147483643".into(), "2147483647".into())
            }
            (Cida, false) => ("1".into(), length),
            (Cida, true) => (length, "1".into()),
            (Tcnpl, _) => ("0".into(), format!("{length} - 1")),
            (_, false) => ("0".to_owned(), length),
            (_, true) => (format!("{length} - 1"), "-1".to_owned()),
        };
        let (end, step) = (
            self.disguised(&end),
            self.disguised(&format!("{}{stride}", if is_downward { "-" } else { "" })),
        );
        self.with_counter(|generator, outer| {
            let name = if generator.is(&[Softy, Hi]) { generator.pick(&["i", "j"]) } else { outer };
            let name =
                if generator.language == Hi { generator.fresh_name(name) } else { name.to_owned() };
            let test = format!("{name} {} {end}", if is_downward { ">" } else { "<" });
            let head = match generator.language {
                Softy => format!("for (int {name} : ({first}, {end}, {step}))"),
                Grace => format!("for ({name} = {first}; {test}; {name} += {step})"),
                Hi => format!(
                    "repeater(int {name} = {first}; {})",
                    generator.pick(&[
                        format!("{end}; {step}"),
                        format!("{test}; {step}"),
                        format!("{test}; {name} = {name} + {step}")
                    ])
                ),
                Cida => format!("considering {name} from {first} to {end} by {step} do"),
                _ => format!("repeat ({name} = {first} to {end} at {step})"),
            };
            let counter = Variable {
                is_writable: generator.chance(25),
                walks: array.map(|array| array.name),
                ..Variable::scalar(&name, generator.whole())
            };
            generator.loop_body(&head, counter);
        });
    }

    /// A loop on any condition, with a counter of its own to end it.
    fn conditional_loop(&mut self) {
        self.with_counter(|generator, name| {
            let condition = format!(
                "({name} < 3 {} {})",
                generator.spell(Kind::And),
                generator.expression(Scalar::Bool, 2)
            );
            let tests_after = generator.language == Tcnpl && generator.chance(50);
            let head = match generator.language {
                Cida => format!("as long as {condition} do"),
                Tcnpl if tests_after => "repeat".into(),
                Tcnpl => format!("repeat while {condition}"),
                _ => format!("while {condition}"),
            };
            let was_in_loop = std::mem::replace(&mut generator.is_in_loop, true);
            generator.block(&head, |generator| {
                generator.simple(&format!("{name} {} {name} + 1", generator.spell(Kind::Assign)));
                if generator.is(&[Grace, Cida]) {
                    generator.block("", |generator| generator.contents(3))
                } else {
                    generator.contents(3)
                }
            });
            generator.is_in_loop = was_in_loop;
            if tests_after {
                generator.line(&format!("while {condition}"));
            }
        });
    }
}
