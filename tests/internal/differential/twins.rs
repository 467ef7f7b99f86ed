//! Writes small TCNPL programs in which an expression is repeated almost, but not quite: with
//! another cast, the other zero, or a call between the two that changes its variable. Whatever
//! takes the two for one value drops an assignment or a check.

struct Twins(fastrand::Rng);

pub fn program(random: fastrand::Rng) -> String {
    let mut twins = Twins(random);
    let statements: String = (0..twins.0.usize(1..5)).map(|_| twins.statement() + "\n").collect();
    let (start, length) = (twins.0.i32(-2..9), twins.pick(&["2", "4", "8", "8"]));
    format!(
        "function set(n is int, value is int) is int {{
    n = value
    return 0
}}
function shown(x is real) is string {{ return \"<\" + x + \">\" + (x + 1) }}
function tagged(s is string) is string {{ return shown(0.5) + s }}
@isEntryPoint function main() is int {{
v is array[{length}] of int
n, i is int
n = (split(lineIn(), ' '))[1] as int - 1 + {start}
repeat (i = 0 to {length} - 1) {{ v[i] = i + 10 }}
{statements}textOut(v)
return n
}}
"
    )
}

impl Twins {
    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.0.usize(..choices.len())]
    }

    /// Two spellings that are the same, or that differ only in a type or a sign.
    fn pair(&mut self) -> [&'static str; 2] {
        let family: &[&str] = match self.0.u8(0..4) {
            0 => &["(n as char as int)", "(n as bool as int)"],
            1 => &["((1 / 0.0 > 0) as int)", "((1 / -0.0 > 0) as int)"],
            2 => &["n"],
            _ => &["(n & 7)"],
        };
        [self.pick(family), self.pick(family)]
    }

    /// `value`, and perhaps a change to `n` on the way.
    fn disturbing(&mut self, value: &str) -> String {
        match self.0.i32(-3..8) {
            ..0 => value.to_owned(),
            new => format!("({value} + (set(n, {new}) & 0))"),
        }
    }

    fn statement(&mut self) -> String {
        let [a, b] = self.pair();
        let (top, divisor) = (self.pick(&["1", "3", "7", "7"]), self.pick(&["2", "4"]));
        match self.0.u8(0..11) {
            0 | 9 | 10 => format!("v[{a}] = v[{b}]"),
            1 => format!("v[{a}] = v[{b}] + {}", self.disturbing("1")),
            2 => format!("textOut(v[{a} - {b} / {divisor} * {divisor}])"),
            3 | 4 => format!("textOut(v[{a} + ({} - {b}) / 2])", self.disturbing(top)),
            5 => format!("textOut(v[{a} - ({} + {b})])", self.disturbing("0")),
            6 => format!("textOut(v[{a} * {divisor} - 3])\ntextOut(v[{b} * {divisor} - 3])"),
            7 => format!("textOut(n * 0.5 + shown({a}) + n * 1.5 + tagged((n * 2.5) as string))"),
            _ => format!("n = {}", self.disturbing(a)),
        }
    }
}
