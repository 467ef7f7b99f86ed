//! Writes small Softy programs that are all indices: the same few computed ones again and again,
//! tested, changed and aliased in between. A check that is wrongly dropped shows as a missed fault.

/// `p` and `q` are parameters, which may be each other, `g`, or an element of `a` or `u`.
const NUMBERS: [&str; 7] = ["p", "p", "q", "g", "x", "x", "y"];
const ARRAYS: [&str; 3] = ["a", "u", "w"];

struct Puzzle {
    random: fastrand::Rng,
    text: String,
    numbers: Vec<&'static str>,
    /// Each an array and an index.
    elements: Vec<(&'static str, String)>,
}

pub fn program(mut random: fastrand::Rng) -> String {
    let numbers = (0..3).map(|_| NUMBERS[random.usize(..NUMBERS.len())]).collect();
    let mut puzzle = Puzzle { random, text: String::new(), numbers, elements: Vec::new() };
    for _ in 0..2 {
        let element = (puzzle.pick(&ARRAYS), puzzle.index());
        puzzle.elements.push(element);
    }
    (0..puzzle.random.usize(3..8)).for_each(|_| puzzle.statement(1));
    let [x, y, size] = [0..3, 1..4, 2..6].map(|range| puzzle.random.u8(range));
    let mut argument = || puzzle.pick(&["g", "m", "a[0]", "a[0]", "v[0]", "1"]);
    let (first, second) = (argument(), argument());
    let array = puzzle.pick(&["a", "v"]);
    format!(
        "int g = 1, a[4];
proc poke(int n) {{ n = n + 3; }}
fun int bump() {{ g = g + 3; a[0] = 6; return 0; }}
proc work(int p, int q, int u[]) {{
    int x, y, fuel = 4, w[length(u) + 1];
    read(x);
    x = x - 3 + {x}, y = x - {x} + {y};
{}}}
fun int main() {{
    int m = 2, v[{size}];
    a[0] = v[0] = 1;
    work({first}, {second}, {array});
}}
",
        puzzle.text
    )
}

impl Puzzle {
    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())].clone()
    }

    fn number(&mut self) -> &'static str {
        self.numbers[self.random.usize(..self.numbers.len())]
    }

    fn index(&mut self) -> String {
        let (a, b, array) = (self.number(), self.number(), self.pick(&ARRAYS));
        let length = format!("length({array})");
        let divisor = self.pick(&["3", "4", "5", b, &length]).to_owned();
        match self.random.u8(0..12) {
            0..3 => a.to_owned(),
            3 => format!("{a} {} 1", self.pick(&["+", "-"])),
            4 | 5 => format!("{a} {} {b}", self.pick(&["+", "-", "*"])),
            6 => format!("{length} - {a}"),
            7 => self.random.u8(0..4).to_string(),
            8 | 9 => format!("{a} - {a} / {divisor} * {divisor}"),
            _ => format!("{a} + ({b} - {a}) / 2"),
        }
    }

    fn value(&mut self) -> String {
        match self.random.u8(0..8) {
            0..3 => self.index(),
            3 => format!("{} + {}", self.number(), self.pick(&["2", "-2", "2147483647"])),
            _ => self.pick(&["0", "1", "2", "3", "4", "6", "-1", "-3"]).to_owned(),
        }
    }

    fn condition(&mut self) -> String {
        let (array, index) = self.pick(&self.elements.clone());
        let (a, b) = (self.number(), self.number());
        match self.random.u8(0..8) {
            0 | 1 => format!("{index} >= 0 && {index} < length({array})"),
            2 => format!("{a} >= 0 && {a} < length({array})"),
            3 => format!("{a} >= 0 && {a} <= {b} && {b} < length({array})"),
            4 => format!("{a} > 0 {} {array}[{index}] >= 0", self.pick(&["&&", "||"])),
            5 => format!("{a} >= 0 && {a} < 99 && {b} >= 0 && {b} < length({array})"),
            _ => format!("{a} {} {}", self.pick(&["<", "<=", ">", ">=", "==", "!="]), self.value()),
        }
    }

    fn line(&mut self, depth: usize, text: &str) {
        self.text += &format!("{}{text}\n", "    ".repeat(depth));
    }

    fn block(&mut self, depth: usize, head: &str) {
        self.line(depth, &format!("{head} {{"));
        (0..self.random.usize(1..4)).for_each(|_| self.statement(depth + 1));
        self.line(depth, "}");
    }

    fn statement(&mut self, depth: usize) {
        let (array, index) = self.pick(&self.elements.clone());
        let (number, value, condition) = (self.number(), self.value(), self.condition());
        let text = match self.random.u8(if depth < 3 { 0..20 } else { 6..20 }) {
            0..3 => return self.block(depth, &format!("if ({condition})")),
            3 => {
                self.block(depth, &format!("if ({condition})"));
                return self.block(depth, "else");
            }
            4 => {
                let step = self.pick(&["1", "2", "-1"]);
                let ends =
                    if step == "-1" { format!("{value}, -1") } else { format!("0, {value}") };
                return self.block(depth, &format!("for (int {number} : ({ends}, {step}))"));
            }
            5 => {
                self.block(depth, &format!("while (fuel > 0 && ({condition}))"));
                let closing = self.text.split_off(self.text.len() - "}\n".len());
                return self.text += &format!("    fuel = fuel - 1; {closing}");
            }
            6..12 => format!("print(\"%d \", {array}[{index}]);"),
            12 => format!("{array}[{index}] = {value};"),
            13 | 14 => format!("{number} = {value};"),
            15 | 16 => format!("{}[0] = {value};", self.pick(&["a", "u"])),
            17 => format!("poke({});", self.pick(&[number, "u[0]"])),
            18 => format!("print(\"%d \", bump() + {array}[{index}]);"),
            _ => format!("print(\"%d \", 12 / {number});"),
        };
        self.line(depth, &text);
    }
}
