//! The built-in machine: its interface, its limits, and its agreement with the C runtime.

use crate::support::*;
use softy2c::{Event, Machine, Options, Source, analyse};

fn machine(text: &str) -> Machine {
    let source = Source::decode("p.sy", text.as_bytes()).unwrap();
    Machine::new(&analyse(&source, Default::default()), &Options::default()).unwrap()
}

fn fault_of(mut machine: Machine) -> String {
    match machine.run(u64::MAX) {
        Event::Faulted { message, .. } => message,
        other => panic!("{other:?}"),
    }
}

#[test]
fn it_returns_for_input_output_and_pauses() {
    let mut machine = machine(
        r#"fun int main() { int n; print("n? "); read(n); while (n > 0) { n = n - 1; } while (true) { print("x"); } }"#,
    );
    assert_eq!((machine.run(100), machine.take_output()), (Event::WantsInput, b"n? ".to_vec()));
    machine.give_input(b"10");
    assert_eq!(machine.run(100), Event::WantsInput);
    machine.give_input(b"00\n");
    assert_eq!((machine.run(100), machine.take_output()), (Event::Paused, vec![]));
    assert_eq!(machine.run(u64::MAX), Event::HasOutput);
}

#[test]
fn recursion_does_not_use_the_hosts_stack() {
    let deep = "fun int down(int n) { if (n == 0) { return 0; } return 1 + down(n - 1); } fun int main() { return down(50007) - 50000; }";
    let small = std::thread::Builder::new().stack_size(64 << 10);
    assert_eq!(
        small.spawn(|| machine(deep).run(u64::MAX)).unwrap().join().unwrap(),
        Event::Finished(7)
    );
}

#[test]
fn memory_has_a_cap_and_what_is_freed_does_not_count() {
    let capped = |text: &str| {
        let mut machine = machine(text);
        machine.limit_memory(8 << 20);
        machine
    };
    for greedy in ["int v[2000000];", r#"string s = "ab"; while (true) { s = s :: s; }"#] {
        assert!(
            fault_of(capped(&format!("fun int main() {{ {greedy} }}"))).contains("out of memory")
        );
    }
    assert!(
        fault_of(machine("fun int main() { string v[2147483647]; }")).contains("out of memory")
    );
    assert!(fault_of(machine("proc p() { p(); } fun int main() { p(); }")).contains("recursion"));
    let churn = "proc p() { int v[100000]; } fun int main() { for (int i : (0, 200)) { p(); } }";
    assert_eq!(capped(churn).run(u64::MAX), Event::Finished(0));
}

#[test]
fn a_missing_compiler_means_the_machine_unless_one_was_named() {
    let folder = Folder::with("p.sy", r#"fun int main() { print("oi"); return 3; }"#);
    let without =
        |arguments: &[&str]| finish(folder.softy2c(arguments).env("PATH", folder.path("empty")));
    assert_eq!(
        without(&["--run", "p.sy"]),
        Done { status: Some(3), out: "oi".into(), err: String::new() }
    );
    assert_eq!(without(&["--run", "--cc", "absent", "p.sy"]).status, Some(2));
    assert_eq!(without(&["--run", "--engine", "cc", "p.sy"]).status, Some(2));
    let build = without(&["--build", "p.sy"]);
    assert!(build.err.contains("install one") && build.err.contains("--run"), "{build:?}");
}

fn both_engines(name: &str, text: &str, inputs: &[String]) {
    let folder = Folder::with(name, text);
    let built =
        folder.run(&["--build", name, "-o", &format!("prog{}", std::env::consts::EXE_SUFFIX)]);
    assert_eq!(built.status, Some(0), "{}", built.err);
    for input in inputs {
        let ours = finish(
            folder.softy2c(&["--run", "--engine", "builtin", name]).write_stdin(input.clone()),
        );
        let theirs = folder.run_compiled(input.clone());
        let difference = ours.out.lines().zip(theirs.out.lines()).find(|(a, b)| a != b);
        assert_eq!(difference, None, "{name}");
        assert!(ours == theirs, "{name} on {input:.80}: {} against {}", ours.err, theirs.err);
    }
}

#[test]
fn numbers_are_written_as_the_c_writes_them() {
    let mut random = fastrand::Rng::with_seed(1);
    let words: Vec<String> = (0..20_000)
        .map(|at| match at % 4 {
            0 => f64::from_bits(random.u64(..)),
            1 => f64::from(random.i32(-100_000..100_000)) / 8000.0,
            2 => 10f64.powi(random.i32(-20..25)) * [1.0, 0.999_999_999_9, -2.5][random.usize(..3)],
            _ => (random.i64(..) >> random.u32(..64)) as f64,
        })
        .filter(|number| number.is_finite())
        .map(|number| format!("{number:e}"))
        .collect();
    let input = [words.join("\n")];
    both_engines(
        "p.sy",
        r#"fun int main() { float x; while (true) { read(x); print("%f %.0f %012.2f %-9.17f|\n", x, x, x, x); } }"#,
        &input,
    );
    both_engines(
        "p.hi",
        r"main() { float x; while (true) { read(x); print(x); print('\n'); } }",
        &input,
    );
    both_engines(
        "p.ci",
        r"code p start alterable number x. as long as (yes) do start capture(x). show(x, '\n'). finish finish",
        &input,
    );
    let tcnpl = "@isEntryPoint\nfunction main() is int {\nx is real\nrepeat while (true) {\nin(\"%real\", x)\ntextOut(x + \" \" + format(x, 0) + \" \" + format(x, 7) + \"\\n\")\nif (x < 9e18 && x > -9e18) {\ntextOut(x as int)\n}\n}\n}\n";
    both_engines("p.tcn", tcnpl, &input);
}

#[test]
fn words_are_read_as_the_c_reads_them() {
    let mut random = fastrand::Rng::with_seed(2);
    let pieces = [
        "1",
        "0",
        "25",
        "000",
        "-",
        "+",
        ".",
        ",",
        "e",
        "E",
        "2147483648",
        "308",
        "é",
        "TRUE",
        "false",
        " ",
        "\r\n",
        "x",
    ];
    let mut word = || {
        (0..random.usize(1..5)).map(|_| pieces[random.usize(..pieces.len())]).collect::<String>()
    };
    let inputs: Vec<String> = (0..150).map(|_| word()).collect();
    for (ty, format) in [("int", "%d"), ("float", "%.20f"), ("bool", "%b")] {
        both_engines(
            "p.sy",
            &format!(r#"fun int main() {{ {ty} x; read(x); print("{format}", x); }}"#),
            &inputs,
        );
    }
}
