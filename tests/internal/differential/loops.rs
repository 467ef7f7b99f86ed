//! Loops aimed at the copies that drop checks: they fault on their first, last or a middle pass,
//! wrap, run no times, or change their bounds under another name.

use crate::language::Language;
use fastrand::Rng;

struct Writer {
    random: Rng,
    language: Language,
}

/// The program reads 3, 1, 0, 2, 7 and -4 into `three`, `one`, `zero`, `two`, `n` and `minus`.
pub fn program(language: Language, random: Rng) -> String {
    let mut writer = Writer { random, language };
    let mut loops: Vec<String> =
        (0..writer.random.usize(1..4)).map(|_| writer.one_loop()).collect();
    if writer.random.bool() {
        loops.insert(0, writer.wrapping_loop());
    }
    let inputs = ["three", "one", "zero", "two", "n", "minus"];
    let each = |form: &str| inputs.map(|name| form.replace('@', name)).concat();
    let template = match language {
        Language::Softy => {
            let arguments = writer.pick(&[
                "v, w, n, k",
                "v, v, n, n",
                "v, w, v[3], k",
                "w, v, n, v[2]",
                "v, w, n, g",
            ]);
            format!(
                "int three, one, zero, two, minus, g;\nproc bump(int x) {{ x = x + 1; g = g + 1; }}\nproc work(int v[], int w[], int n, int k) {{ int i, t, sum;\nLOOPS\nprint(\"%d %d %d\\n\", i, t, sum); }}\nfun int main() {{ int n, k; {} int v[n + 13], w[n * n]; v[3] = 5; work({arguments}); print(\"%d\\n%d\\n\", v, w); }}",
                each("read(@);")
            )
        }
        Language::Grace => format!(
            "def main(): int {{ var {}i, t, k, sum, v[20], w[49]: int;\ndef bump(x: int) {{ k += 1; }}\n{}\nLOOPS\nwrite i, \" \", t, \" \", sum, \" \", v, w; return 0; }}",
            each("@, "),
            each("read @;")
        ),
        Language::Hi => format!(
            "bump(int x) {{ }}\nmain() {{ int {}i, t, k, sum, v[20], w[49]; {}\nLOOPS\nprint(i); print(t); print(sum); repeater (int j = 0; 20; 1) {{ print(v[j]); }} }}",
            each("@, "),
            each("read(@);")
        ),
        Language::Cida => format!(
            "code p start {} alterable number i. alterable number t. alterable number k. alterable number sum. {} i << 0. t << 0. k << 0. sum << 0.\nstart alterable number vector [n + 13] v. alterable number vector [n * n] w. alterable number vector [n][n + 5] m.\nLOOPS\nshow(i, ' ', t, ' ', sum). considering i from 1 to 20 by 1 do show(v[i], m[2][3]). finish finish",
            each("alterable number @."),
            each("capture(@).")
        ),
        _ => format!(
            "function bump(x is int) {{\nx = x + 1\n}}\n@isEntryPoint\nfunction main() is int {{\n{}i, t, k, sum is int\n{}v is array[n + 13] of int\nw is array[n * n] of int\nLOOPS\ntextOut(i + \" \" + t + \" \" + sum + \" \" + v + \" \" + w)\nreturn 0\n}}",
            each("@, "),
            each("in(\"%int\", @)\n")
        ),
    };
    template.replace("LOOPS", &loops.join("\n")) + "\n"
}

impl Writer {
    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.random.usize(..choices.len())]
    }

    fn index(&mut self) -> String {
        let rare: &[&str] = match self.language {
            Language::Cida => &[
                "i / two",
                "i + 0.5",
                "i * 0.5 + 1",
                "i * 67108864 * 67108864 * 4 + 1 - i * 67108864 * 67108864 * 4",
            ],
            Language::Tcnpl => &[
                "i * 4294967296 * 4294967296 + 1",
                "i + n * 4611686018427387904 * 4",
                "i - 9223372036854775800",
            ],
            _ => &[
                "i * 65536 * 65536 + 1",
                "i + 2147483647 + 2147483647 + 2",
                "i - 2147483640",
                "i * (one * 1073741824)",
                "i + n * 1073741824 * 4",
            ],
        };
        let usual = [
            "i",
            "i",
            "i + 1",
            "i + one",
            "i + k",
            "i + three",
            "n - i",
            "n + 5 - i",
            "2 * i + 1",
            "i * two + one",
            "-i + 12",
            "t",
            "t + 1",
            "k + 1",
            "i - one",
            "i * i",
            "i * three + n",
            "(i + one) * two",
        ];
        if self.random.u8(..12) == 0 { self.pick(rare) } else { self.pick(&usual) }.into()
    }

    fn assign(&self, target: &str, value: &str) -> String {
        match self.language {
            Language::Cida => format!("{target} << {value}.\n"),
            Language::Tcnpl => format!("{target} = {value}\n"),
            _ => format!("{target} = {value};\n"),
        }
    }

    fn block(&self, head: [&str; 3], condition: &str, body: &str) -> String {
        match self.language {
            Language::Cida => format!("{} ({condition}) do start\n{body}finish\n", head[1]),
            Language::Tcnpl => format!("{} ({condition}) {{\n{body}}}\n", head[2]),
            _ => format!("{} ({condition}) {{\n{body}}}\n", head[0]),
        }
    }

    fn statement(&mut self) -> String {
        let [first, second] =
            [(); 2].map(|()| format!("{}[{}]", self.pick(&["v", "w"]), self.index()));
        match (self.random.u8(..16), self.language) {
            (0, _) => {
                let (target, change) =
                    (self.pick(&["k", "n", "i", "one", "t"]), self.pick(&["+ 1", "- 1", "* 2"]));
                self.assign(target, &format!("{target} {change}"))
            }
            (1..=3, _) => {
                let value = self.index();
                self.assign("t", &value)
            }
            (4 | 5, _) => {
                let (condition, body) =
                    (self.pick(&["i > 2", "i < n", "sum > 9", "i == 3"]), self.statement());
                self.block(["if", "in case that", "if"], condition, &body)
            }
            (6, Language::Cida) => {
                let cell = format!("m[{}][{}]", self.pick(&["two", "i", "n"]), self.index());
                self.assign(&cell, &first)
            }
            (6, Language::Tcnpl) => {
                self.pick(&["bump(k)\n", "bump(i)\n", "v = {1, 2, 3}\n", "v = w\n"]).into()
            }
            (6, _) => format!("bump({});\n", self.pick(&["k", "n", "i", "t", "sum"])),
            (7, Language::Grace) => {
                format!("if (sum > 5) {{ sum -= 3; {}; }}\n", self.pick(&["stop", "skip"]))
            }
            (7, Language::Softy | Language::Hi) => {
                format!("if (true) {{ int at = {}; sum = sum + v[at]; }}\n", self.index())
            }
            (..=11, _) => self.assign(&first, &format!("{second} + i")),
            _ => self.assign("sum", &format!("sum + {first} + 1")),
        }
    }

    /// A loop whose index is in range at both ends, so that only a test for wrapping keeps it from
    /// its unchecked copy. Chance alone rarely writes one.
    fn wrapping_loop(&mut self) -> String {
        let from_zero = |index| ("zero", "4", index, index);
        let (first, limit, value, index) = match self.language {
            Language::Cida => {
                let index = self.pick(&["i + one / two", "i * (one / two) + 1"]);
                ("one", "3", index, index)
            }
            Language::Tcnpl => from_zero(self.pick(&[
                "i * 1073741824 * 1073741824 * 4 + 1",
                "i * (one * 4611686018427387904) + 1",
            ])),
            _ => match self.random.u8(..3) {
                0 => from_zero("i * 1073741824 * 1073741824 * 4 + 1"),
                1 => ("zero", "4", "i * (one * 1073741824) * 4 + 1", "t"),
                _ => ("2147483640 + one", "2147483647", "i", "i - 2147483640"),
            },
        };
        let body = self.assign("t", value)
            + &self.assign(&format!("w[{index}]"), "7")
            + &self.assign("sum", "sum + v[two] + 1")
            + &self.assign("i", "i + 1");
        let test = format!("i <= {limit}");
        self.assign("i", first) + &self.block(["while", "as long as", "repeat while"], &test, &body)
    }

    fn one_loop(&mut self) -> String {
        let body: String = (0..self.random.usize(1..4)).map(|_| self.statement()).collect();
        let (mut first, mut limit) = (
            self.pick(&["1", "one", "two", "zero", "three", "one", "-zero"]),
            self.pick(&["n", "n", "n - 1", "6", "three", "zero", "n + 13", "n + 12", "k + 4"]),
        );
        let mut step = self.pick(&["1", "1", "1", "2", "one", "two", "three", "zero"]).to_owned();
        if self.random.u8(..14) == 0 {
            (first, limit) = ("2147483640 + one", "2147483647");
        }
        let is_down = self.random.u8(..4) == 0;
        if is_down {
            (first, limit, step) = (limit, first, format!("-{step}"));
        }
        let test =
            format!("i {}{} {limit}", if is_down { '>' } else { '<' }, self.pick(&["", "="]));
        match self.language {
            _ if self.random.u8(..4) == 0 => {
                let and = if matches!(self.language, Language::Hi | Language::Cida) {
                    "and"
                } else {
                    "&&"
                };
                let condition = if self.random.bool() {
                    test
                } else {
                    format!("{test} {and} v[{}] < 9", self.index())
                };
                let advance = self.assign(
                    "i",
                    &step
                        .strip_prefix('-')
                        .map_or(format!("i + {step}"), |size| format!("i - {size}")),
                );
                self.assign("i", first)
                    + &self.block(
                        ["while", "as long as", "repeat while"],
                        &condition,
                        &(body + &advance),
                    )
            }
            Language::Softy => format!("for (int i : ({first}, {limit}, {step})) {{\n{body}}}"),
            Language::Grace => format!("for (i = {first}; {test}; i += {step}) {{\n{body}}}"),
            Language::Hi => format!(
                "repeater (i = {first}; {}; {step}) {{\n{body}}}",
                if self.random.bool() { limit } else { &test }
            ),
            Language::Cida => {
                format!("considering i from {first} to {limit} by {step} do start\n{body}finish")
            }
            _ => format!("repeat (i = {first} to {limit} at {step}) {{\n{body}}}"),
        }
    }
}
