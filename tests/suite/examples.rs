//! The programs in `examples/`: `NAME.in` is the input, if any, and `NAME.out` the output.

use crate::support::*;
use softy2c::{Checks, Language, RuntimeMode, Stage};
use std::path::PathBuf;

pub fn examples() -> Vec<PathBuf> {
    programs_in("examples")
}

pub fn programs_in(folder: &str) -> Vec<PathBuf> {
    files_in(folder).into_iter().filter(|path| language_of(name_of(path)).is_some()).collect()
}

#[test]
fn each_has_a_translation_into_portuguese_that_runs() {
    for path in examples() {
        let path = repository("examples/pt-BR").join(name_of(&path));
        let folder = Folder::with(name_of(&path), read(&path));
        let done = finish(
            folder
                .softy2c(&["--run", "--engine", "builtin", name_of(&path)])
                .write_stdin(input_of(&path)),
        );
        assert_eq!(
            done,
            Done { status: Some(0), out: read(path.with_extension("out")), err: String::new() }
        );
    }
}

fn check_all(flags: &[&str], checks: Checks, runtime: RuntimeMode) {
    let folder = Folder::with("softy_runtime.h", softy2c::runtime_header(softy2c::Locale::English));
    for path in examples() {
        let outcome = translate_with(name_of(&path), &read(&path), Stage::C, |options| {
            (options.checks, options.runtime) = (checks, runtime)
        });
        assert_eq!(outcome.report, "");
        folder.compile(&outcome.output.unwrap(), "cc", flags);
        let done = folder.run_compiled(input_of(&path));
        assert_eq!(
            done,
            Done { status: Some(0), out: read(path.with_extension("out")), err: String::new() },
            "{}",
            path.display()
        );
    }
}

#[test]
fn run_with_the_default_checks_and_free_everything() {
    let sanitizers: &[&str] =
        if has_sanitizers() { &["-fsanitize=address,undefined"] } else { &[] };
    check_all(&[&STRICT[..], sanitizers].concat(), Checks::Safe, RuntimeMode::Inline);
}

#[test]
fn run_with_all_checks_and_the_runtime_header() {
    check_all(&STRICT[..5], Checks::All, RuntimeMode::Include);
}

#[test]
fn run_with_no_checks() {
    check_all(&STRICT, Checks::None, RuntimeMode::Inline);
}

#[test]
fn the_c_is_hardly_longer_than_the_source() {
    let count = |text: &str| text.lines().filter(|line| !line.trim().is_empty()).count();
    let ratio = |paths: Vec<PathBuf>| {
        let c_lines: usize = paths
            .iter()
            .map(|path| count(&program_part(&output_of(name_of(path), &read(path), Stage::C))))
            .sum();
        c_lines as f64 / paths.iter().map(|path| count(&read(path))).sum::<usize>() as f64
    };
    let softy = ratio(
        examples()
            .into_iter()
            .filter(|path| language_of(name_of(path)) == Some(Language::Softy))
            .collect(),
    );
    let all = ratio(examples());
    println!("lines of C for each source line: {softy:.2} in Softy, {all:.2} in all");
    assert!(softy <= 1.3 && all <= 1.3);
    assert!(
        output_of("hello.sy", &read(repository("examples/hello.sy")), Stage::C).lines().count()
            <= 9
    );
}

#[test]
fn a_softy_program_carries_no_other_language_s_runtime() {
    for path in examples().iter().filter(|path| name_of(path).ends_with(".sy")) {
        let c = output_of(name_of(path), &read(path), Stage::C);
        for foreign in
            ["_list", "sy_position", "sy_write_", "sy_read_line", "sy_long_index", "sy_fill"]
        {
            assert!(
                !c.replace("va_list", "").contains(foreign),
                "{} has {foreign}",
                path.display()
            );
        }
    }
}

fn non_blank_lines(text: &str) -> usize {
    text.lines().filter(|line| !line.trim().is_empty()).count()
}

/// Lines of C for each line of the examples in one language, helpers and all.
fn whole_file_ratio(extension: &str, kind: softy2c::CKind) -> f64 {
    let (mut c_lines, mut source_lines) = (0, 0);
    for path in
        examples().iter().filter(|path| path.extension().is_some_and(|own| own == extension))
    {
        let c =
            translate_with(name_of(path), &read(path), Stage::C, |options| options.c_kind = kind);
        c_lines += non_blank_lines(&c.output.unwrap());
        source_lines += non_blank_lines(&read(path));
    }
    c_lines as f64 / source_lines as f64
}

#[test]
fn whole_files_stay_short() {
    use softy2c::CKind::{Exact, Plain};
    let sum = "fun int main() {\nint a, b;\nread(a, b);\nprint(\"%d\\n\", a + b);\n}";
    assert!(non_blank_lines(&output_of("sum.sy", sum, Stage::C)) <= 85);
    let bounds = [
        ("sy", Exact, 6.5),
        ("por", Plain, 1.6),
        ("grc", Plain, 2.5),
        ("hi", Plain, 2.5),
        ("ci", Plain, 2.5),
        ("tcn", Plain, 2.5),
    ];
    for (extension, kind, most) in bounds {
        let ratio = whole_file_ratio(extension, kind);
        println!("{extension}, {kind:?}: {ratio:.2}");
        assert!(ratio <= most, "{extension}: {ratio}");
    }
}
