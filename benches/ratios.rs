//! `cargo bench` prints softy2c's speed as ratios to plain C, measured in pairs in one run.
//! It needs `cc`, `gcc`, `lua5.4`, `python3` and GNU `time`.
//! Arguments after `--` pick kernels or sections by name.

mod large_program;

use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

const SOFTY2C: &str = env!("CARGO_BIN_EXE_softy2c");
const KERNELS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/kernels");
const ROUNDS: usize = 7;

/// Each computing kernel's file, its input when compiled, and a smaller one for interpreters.
const COMPUTING: [(&str, &str, &str); 11] = [
    ("recursion.sy", "40", "31"),
    ("sieve.sy", "30000000", "3000000"),
    ("matrices.sy", "300 8", "150 3"),
    ("rows.sy", "300 12", "150 3"),
    ("backtracking.sy", "12", "10"),
    ("sort.sy", "700000", "100000"),
    ("merge.sy", "1500000", "150000"),
    ("table.sy", "2000 12", "1000 3"),
    ("stencil.sy", "200 3000", "200 50"),
    ("knapsack.sy", "50000 5000", "5000 1500"),
    ("grid.ci", "300 2000", "300 50"),
];

fn stem(file: &str) -> &str {
    file.split('.').next().unwrap_or(file)
}

fn columns(ratios: &[f64]) -> String {
    ratios.iter().map(|ratio| format!("{ratio:>10.2}")).collect()
}

fn report_mean(name: &str, ratios: &[Vec<f64>]) {
    let mean = |at: usize| {
        ratios.iter().map(|ratio| ratio[at]).product::<f64>().powf(1.0 / ratios.len() as f64)
    };
    if let Some(first) = ratios.first() {
        println!("{name:<32}{}", columns(&(0..first.len()).map(mean).collect::<Vec<_>>()));
    }
}

/// Runs commands in a scratch folder, with its file `input` as standard input.
struct Bench<'a> {
    folder: &'a Path,
}

impl Bench<'_> {
    fn write(&self, name: &str, text: &str) {
        fs::write(self.folder.join(name), text).expect("a scratch file");
    }

    /// The seconds that the commands take in turn, and the last one's output.
    fn run(&self, commands: &[&[&str]]) -> (f64, Vec<u8>) {
        let (output, mut seconds) = (self.folder.join("output"), 0.0);
        for words in commands {
            let program = if words[0].starts_with("./") {
                self.folder.join(words[0])
            } else {
                words[0].into()
            };
            let mut command = Command::new(program);
            command.args(&words[1..]).current_dir(self.folder).stderr(Stdio::inherit());
            command
                .stdin(File::open(self.folder.join("input")).expect("the input"))
                .stdout(File::create(&output).expect("the output"));
            let start = Instant::now();
            assert!(command.status().is_ok_and(|status| status.success()), "{words:?} failed");
            seconds += start.elapsed().as_secs_f64();
        }
        (seconds, fs::read(output).expect("the output"))
    }

    /// The best time of each, taking turns so that both see the same machine.
    fn pair(&self, ours: &[&[&str]], theirs: &[&[&str]]) -> (f64, f64) {
        best_of(|| (self.run(ours).0, self.run(theirs).0))
    }

    fn require_same_output(&self, ours: &[&[&str]], theirs: &[&[&str]]) {
        let (ours, theirs) = (self.run(ours).1, self.run(theirs).1);
        assert!(ours == theirs && !ours.is_empty(), "the outputs differ");
    }

    /// A class of 1,000 programs with five cases each, against one of them built by the C compiler.
    fn exercises(&self) {
        let case = |n: u32| format!("```in\n{n}\n```\n```out\n{}\n```\n", n * (n + 1) / 2);
        self.write("set.md", &format!("# Sum\n{}", [1, 5, 20, 100, 1000].map(case).concat()));
        let names: Vec<String> = (0..1000).map(|number| format!("a{number}.sy")).collect();
        for (number, name) in names.iter().enumerate() {
            let sum = format!("sum{number}");
            self.write(name, &format!(
                "fun int main() {{ int n, {sum}; read(n); for (int i : (1, n + 1)) {{ {sum} = {sum} + i; }} print(\"%d\", {sum}); }}"
            ));
        }
        let test: Vec<&str> = [SOFTY2C, "--test", "set.md"]
            .into_iter()
            .chain(names.iter().map(String::as_str))
            .collect();
        report(
            "--test of 1,000 / one --build",
            self.pair(&[&test], &[&[SOFTY2C, "--build", "a0.sy"]]),
        );
    }

    /// The sum of the figures that GNU time gives for `format`.
    fn usage(&self, format: &str, words: &[&str]) -> f64 {
        self.run(&[&[&["time", "-f", format, "-o", "usage"], words].concat()]);
        let figures = fs::read_to_string(self.folder.join("usage")).expect("GNU time's report");
        figures.split_whitespace().map(|figure| figure.parse::<f64>().expect("a number")).sum()
    }

    fn peak_megabytes(&self, file: &str) -> f64 {
        self.usage("%M", &[SOFTY2C, file]) * 1024.0 / 1e6
    }

    /// The least time that each keeps the processor busy.
    fn processor_seconds(&self, ours: &[&str], theirs: &[&str]) -> (f64, f64) {
        best_of(|| (self.usage("%U %S", ours), self.usage("%U %S", theirs)))
    }

    /// The best time of the first command over that of each of the others.
    fn against(&self, name: &str, commands: &[&[&str]]) -> Vec<f64> {
        commands[1..].iter().for_each(|other| self.require_same_output(&[commands[0]], &[other]));
        let mut best = vec![f64::MAX; commands.len()];
        for (at, command) in commands.iter().enumerate().cycle().take(commands.len() * ROUNDS) {
            best[at] = best[at].min(self.run(&[command]).0);
        }
        let ratios: Vec<f64> = best[1..].iter().map(|other| best[0] / other).collect();
        println!("{name:<32}{}   ({:.3} s)", columns(&ratios), best[0]);
        ratios
    }

    fn kernel(&self, file: &str, input: &str) -> Vec<f64> {
        self.write("input", input);
        let c_file = format!("{KERNELS}/{}.c", stem(file));
        self.run(&[&[SOFTY2C, "--build", &format!("{KERNELS}/{file}"), "-o", "ours"]]);
        self.run(&[&["cc", "-O2", &c_file, "-o", "o2"], &["cc", "-O3", &c_file, "-o", "o3"]]);
        self.run(&[&["cc", "-O2", "-ftree-vectorize", &c_file, "-o", "alike"]]);
        self.against(stem(file), &[&["./ours"], &["./alike"], &["./o2"], &["./o3"]])
    }

    fn interpreted(&self, file: &str, input: &str) -> Vec<f64> {
        self.write("input", input);
        let [source, lua, python] =
            [file, "kernels.lua", "kernels.py"].map(|file| format!("{KERNELS}/{file}"));
        let name = stem(file);
        self.against(
            name,
            &[
                &[SOFTY2C, "--run", "--engine", "builtin", &source],
                &["lua5.4", &lua, name],
                &["python3", &python, name],
            ],
        )
    }

    fn translation(&self) {
        self.write("small.sy", &large_program::softy(500));
        self.write("small.c", &large_program::c(500));
        self.require_same_output(
            &[&[SOFTY2C, "--run", "small.sy"]],
            &[&["cc", "small.c", "-o", "theirs"], &["./theirs"]],
        );
        self.write("large.sy", &large_program::softy(100_000));
        self.write("large.c", &large_program::c(100_000));
        self.write("huge.sy", &large_program::softy(1_000_000));
        let (ours, theirs) = (&[SOFTY2C, "large.sy"], &["gcc", "-fsyntax-only", "large.c"]);
        report("100,000 lines / gcc -fsyntax-only", self.processor_seconds(ours, theirs));
        // Ten short runs in a row meet as much of the machine's noise as one long one. A virtual
        // machine is slow to reuse memory that has lain idle, so the long one is warmed up too.
        let huge = || self.run(&[&[SOFTY2C, "huge.sy"]]).0;
        let (huge, ten) = best_of(|| (huge().min(huge()), self.run(&[&ours[..]; 10]).0));
        report("1,000,000 lines / 100,000", (huge, ten / 10.0));
        let (large, huge) = (self.peak_megabytes("large.sy"), self.peak_megabytes("huge.sy"));
        println!(
            "{:<36}{:>6.2}   ({huge:.0} MB / {large:.0} MB)",
            "  their peak memory",
            huge / large
        );
    }

    /// From source to result, on an input so small that building is all that counts.
    fn turnaround(&self, name: &str, input: &str) {
        self.write("input", input);
        let (source, c_file) = (format!("{KERNELS}/{name}.sy"), format!("{KERNELS}/{name}.c"));
        let (ours, theirs): (&[&[&str]], &[&[&str]]) = (
            &[&[SOFTY2C, "--run", &source]],
            &[&["cc", "-O2", &c_file, "-o", "theirs"], &["./theirs"]],
        );
        self.require_same_output(ours, theirs);
        report(&format!("--run {name} / cc -O2 and run"), self.pair(ours, theirs));
    }
}

/// What an editor waits for after each keystroke.
fn keystroke() {
    let whole = large_program::softy(1000);
    let broken = whole
        .replace("best = i;", "best = (i")
        .replacen("fun int", "fun", 9)
        .replace("calls + 1", "clals + 1");
    for (name, text) in
        [("analysing 1,000 lines", whole), ("  with a mistake in every function", broken)]
    {
        let once = |_| {
            let start = Instant::now();
            let source = softy2c::Source::decode("p.sy", text.as_bytes()).expect("a program");
            std::hint::black_box(softy2c::analyse(&source, softy2c::Language::Softy).has_errors());
            start.elapsed()
        };
        println!(
            "{name:<36}{:>6.2} ms",
            (0..200).map(once).min().unwrap_or_default().as_secs_f64() * 1e3
        );
    }
}

fn best_of(round: impl Fn() -> (f64, f64)) -> (f64, f64) {
    let rounds = std::iter::repeat_with(round).take(ROUNDS);
    rounds.fold((f64::MAX, f64::MAX), |best, (ours, theirs)| (best.0.min(ours), best.1.min(theirs)))
}

fn report(name: &str, (ours, theirs): (f64, f64)) -> f64 {
    println!("{name:<36}{:>6.2}   ({ours:.3} s / {theirs:.3} s)", ours / theirs);
    ours / theirs
}

fn main() {
    let names: Vec<String> =
        std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    let is_wanted = |name: &str| names.is_empty() || names.iter().any(|wanted| wanted == name);
    let folder = tempfile::tempdir().expect("a scratch folder");
    let bench = Bench { folder: folder.path() };
    bench.write("input", "");

    let numbers: String =
        (0..3_000_000i64).map(|n| format!("{}\n", n * 7919 % 2001 - 1000)).collect();
    let computing = |section: &'static str| {
        COMPUTING.iter().filter(move |kernel| {
            is_wanted(section) || (section == "kernels" && is_wanted(stem(kernel.0)))
        })
    };
    println!("{:<32}{:>10}{:>10}{:>10}", "built, over cc with", "our flags", "-O2", "-O3");
    let ratios: Vec<_> =
        computing("kernels").map(|(file, input, _)| bench.kernel(file, input)).collect();
    report_mean("geometric mean of computing", &ratios);
    for (file, input) in [("strings.sy", "4000000"), ("numbers.sy", &format!("3000000\n{numbers}"))]
    {
        if is_wanted(stem(file)) || is_wanted("kernels") {
            bench.kernel(file, input);
        }
    }
    if is_wanted("machine") {
        println!("{:<36}{:>6}{:>10}", "the machine, over", "Lua", "CPython");
        let ratios: Vec<_> =
            computing("machine").map(|(file, _, input)| bench.interpreted(file, input)).collect();
        report_mean("geometric mean", &ratios);
        bench.write("hello.sy", r#"fun int main() { print("hi"); }"#);
        let hello = [SOFTY2C, "--run", "--engine", "builtin", "hello.sy"];
        report("hello world / Lua's", bench.pair(&[&hello], &[&["lua5.4", "-e", "print('hi')"]]));
    }
    if is_wanted("translation") {
        keystroke();
        bench.translation();
    }
    if is_wanted("exercises") {
        bench.exercises();
    }
    if is_wanted("turnaround") {
        bench.turnaround("sort", "10");
        bench.turnaround("table", "10 1");
        bench.turnaround("matrices", "10 1");
        bench.turnaround("strings", "10");
    }
}
