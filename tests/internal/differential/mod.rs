//! Differential testing. `generate`, `portugol`, `puzzle`, `twins` or `loops` writes a program from a seed,
//! `evaluate` runs its IR as the checker leaves it, and the machine and the built C must give the same output, status and
//! fault line.
//!
//! `SOFTY2C_SEEDS=0..5000` picks the seeds. `SOFTY2C_COMPILERS` lists compiler commands, with `;`
//! between them; the default is `cc -O1`, held to C99.

mod evaluate;
mod generate;
mod loops;
#[cfg(target_os = "linux")]
mod picture;
mod portugol;
mod puzzle;
mod twins;

use crate::analysis::analyse;
use crate::language::Language;
use crate::machine::{Event, Machine};
use crate::options::{CKind, Options, Stage};
use crate::source::Source;
use crate::translate::translate;
use evaluate::{Ending, Run};
use std::path::Path;
use std::process::Command;
use std::sync::Mutex;

/// Half of the programs are Softy.
const LANGUAGES: [Language; 8] = {
    use Language::*;
    [Softy, Grace, Softy, Hi, Softy, Cida, Softy, Tcnpl]
};
const INPUT: &str = "3 1 0 2 7 -4 1 2 5 0 1 1 2 9 3 0 2 1 4 1 0 6 2 2 1 3 0 1 8 2\n4 5\n6\n";

#[derive(Clone, Copy)]
enum Family {
    General,
    /// General programs that keep the plain C's promise, as plain C.
    Plain,
    Puzzle,
    Twins,
    Loops,
    Portugol,
    PlainPortugol,
}

impl Family {
    fn is_plain(self) -> bool {
        matches!(self, Family::Plain | Family::PlainPortugol)
    }
}

struct Case {
    source: Source,
    options: Options,
    input: &'static str,
    expected: Run,
}

/// The first program from this seed that ends soon enough to be worth building.
fn case(family: Family, seed: u64) -> Case {
    let language = match family {
        Family::General | Family::Plain | Family::Loops => {
            LANGUAGES[seed as usize % LANGUAGES.len()]
        }
        Family::Portugol | Family::PlainPortugol => Language::Portugol,
        Family::Puzzle => Language::Softy,
        Family::Twins => Language::Tcnpl,
    };
    let c_kind = if family.is_plain() { CKind::Plain } else { CKind::Exact };
    let options = Options { language, c_kind, seed: Some(0), ..Options::default() };
    let input = if language == Language::Portugol { portugol::INPUT } else { INPUT };
    let mut random = fastrand::Rng::with_seed(seed);
    loop {
        let text = match family {
            Family::General | Family::Plain => generate::program(language, random.fork()),
            Family::Portugol | Family::PlainPortugol => portugol::program(random.fork()),
            Family::Puzzle => puzzle::program(random.fork()),
            Family::Twins => twins::program(random.fork()),
            Family::Loops => loops::program(language, random.fork()),
        };
        let source = Source::decode("case", text.as_bytes()).expect("the generator writes text");
        let expected = match analyse(&source, language).ir() {
            Some(program) => evaluate::run(program, &source, input, c_kind),
            None => panic!(
                "seed {seed} is rejected:\n{}",
                translate(&source, Stage::Check, &options).report
            ),
        };
        if let Some(expected) = expected {
            return Case { source, options, input, expected };
        }
    }
}

fn build_and_run(compiler: &str, c_file: &Path, input: &str) -> Result<Run, String> {
    let executable = c_file.with_extension(std::env::consts::EXE_EXTENSION);
    let words: Vec<&str> = compiler.split_whitespace().collect();
    let built = Command::new(words[0])
        .args(&words[1..])
        .args(["-fwrapv", "-ffp-contract=off"])
        .arg(c_file)
        .arg("-o")
        .arg(&executable)
        .arg("-lm")
        .output()
        .map_err(|error| error.to_string())?;
    if !built.status.success() {
        return Err(String::from_utf8_lossy(&built.stderr).into());
    }
    // A counter that wraps unnoticed makes a loop endless.
    let done = assert_cmd::Command::new(&executable)
        .write_stdin(input)
        .timeout(std::time::Duration::from_secs(30))
        .output()
        .map_err(|error| error.to_string())?;
    let message = String::from_utf8_lossy(&done.stderr);
    let fault_line = message
        .strip_prefix("case:")
        .and_then(|rest| rest.split_once(": runtime error")?.0.parse().ok());
    // A fault ends the program with its memory still in use, which a leak checker then reports.
    let ending = match (done.status.code(), fault_line) {
        (Some(code), Some(line)) if code == 70 || message.contains("LeakSanitizer") => {
            Ending::Fault(line)
        }
        (Some(code), None) if message.is_empty() => Ending::Exit(code as u8),
        _ => return Err(format!("{}: {message}", done.status)),
    };
    let output = if cfg!(windows) {
        String::from_utf8_lossy(&done.stdout).replace("\r\n", "\n").into_bytes()
    } else {
        done.stdout
    };
    Ok(Run { output, ending })
}

/// Input comes a few bytes at a time, so that reads must wait for the rest of their word.
fn on_machine(mut machine: Machine, input: &str) -> Run {
    let (mut output, mut input) = (Vec::new(), input.as_bytes().chunks(3));
    loop {
        let event = machine.run(100);
        output.extend(machine.take_output());
        match event {
            Event::Finished(status) => return Run { output, ending: Ending::Exit(status) },
            Event::Faulted { line, .. } => return Run { output, ending: Ending::Fault(line) },
            Event::Stepped(step) => output.extend(step.printed_bytes),
            Event::WantsInput => match input.next() {
                Some(bytes) => machine.give_input(bytes),
                None => machine.end_input(),
            },
            Event::HasOutput | Event::Paused | Event::Waits(_) | Event::WantsTime => {}
        }
    }
}

/// Whether the program faults; on a disagreement, what it is and where the files were left.
fn compare(family: Family, seed: u64, compilers: &str) -> Result<bool, String> {
    let case = case(family, seed);
    let folder = tempfile::Builder::new()
        .prefix(&format!("softy2c-seed-{seed}-"))
        .tempdir()
        .expect("a scratch folder");
    let write = |name: &str, bytes: &[u8]| {
        std::fs::write(folder.path().join(name), bytes).expect("a scratch file")
    };
    write("case.txt", case.source.text().as_bytes());
    // The built C is the exact C and more, but the exact C is what students compile by hand.
    let is_built = matches!(family, Family::Loops) || (seed / 8) % 2 == 1;
    let c = translate(&case.source, if is_built { Stage::Built } else { Stage::C }, &case.options);
    write("case.c", c.output.expect("it was accepted").as_bytes());
    let analysis = analyse(&case.source, case.options.language);
    for compiler in ["machine", "stepping"].into_iter().chain(compilers.split_terminator(';')) {
        let run = match compiler {
            "machine" => Ok(on_machine(
                Machine::new(&analysis, &case.options).expect("it was accepted"),
                case.input,
            )),

            "stepping" => Ok(on_machine(
                Machine::stepping(&analysis, &case.options).expect("it was accepted"),
                case.input,
            )),
            _ => build_and_run(compiler, &folder.path().join("case.c"), case.input),
        };
        let problem = match run {
            Ok(run) if run == case.expected => continue,
            Ok(run) => {
                write("expected.out", &case.expected.output);
                write("found.out", &run.output);
                format!("expected {:?}, found {:?}", case.expected.ending, run.ending)
            }
            Err(error) => error
                .lines()
                .filter(|line| line.contains("rror") || line.contains("signal"))
                .take(2)
                .collect(),
        };
        return Err(format!(
            "{:?}, {}, {}: {problem}",
            case.options.language,
            folder.keep().display(),
            compiler.split(' ').next().unwrap_or("")
        ));
    }
    Ok(matches!(case.expected.ending, Ending::Fault(_)))
}

#[test]
fn built_programs_agree_with_the_evaluator() {
    compare_all(Family::General);
}

#[test]
fn plain_programs_agree_with_the_evaluator() {
    compare_all(Family::Plain);
}

#[test]
fn index_puzzles_agree_with_the_evaluator() {
    compare_all(Family::Puzzle);
}

#[test]
fn near_twins_agree_with_the_evaluator() {
    compare_all(Family::Twins);
}

#[test]
fn copied_loops_agree_with_the_evaluator() {
    compare_all(Family::Loops);
}

#[test]
fn portugol_agrees_with_the_evaluator() {
    compare_all(Family::Portugol);
}

#[test]
fn plain_portugol_agrees_with_the_evaluator() {
    compare_all(Family::PlainPortugol);
}

fn seeds(default: &str) -> std::ops::Range<u64> {
    let seeds = std::env::var("SOFTY2C_SEEDS").unwrap_or_else(|_| default.to_owned());
    let (first, end) = seeds.split_once("..").expect("SOFTY2C_SEEDS is a range");
    first.parse().expect("a number")..end.parse().expect("a number")
}

fn compare_all(family: Family) {
    let compilers = std::env::var("SOFTY2C_COMPILERS")
        .unwrap_or_else(|_| "cc -O1 -std=c99 -pedantic-errors".to_owned());
    let seeds = Mutex::new(seeds("0..64"));
    let results = Mutex::new(Vec::new());
    let next_seed = || seeds.lock().expect("no worker panicked").next();
    std::thread::scope(|scope| {
        for _ in 0..std::thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(|| {
                while let Some(seed) = next_seed() {
                    let result = compare(family, seed, &compilers)
                        .inspect_err(|problem| eprintln!("{problem}"));
                    results.lock().expect("no worker panicked").push(result);
                }
            });
        }
    });
    let results = results.into_inner().expect("no worker panicked");
    let count = |wanted: bool| results.iter().filter(|result| **result == Ok(wanted)).count();
    eprintln!(
        "{} programs: {} ran to their end, {} to a fault",
        results.len(),
        count(false),
        count(true)
    );
    assert_eq!(count(false) + count(true), results.len(), "some programs disagree");
    assert!(
        count(false) > 0 && (count(true) > 0 || family.is_plain()),
        "the programs should end both ways"
    );
}
