//! Nesting has a limit; flat length has none.

use crate::support::*;
use softy2c::{MessageFormat, Stage};

fn main_with(body: &str) -> String {
    format!("fun int main() {{\nint n, v[1];\nread(n);\n{body}\n}}\n")
}

/// The program, given `1` as input, must print `expected` whichever compiler builds it.
fn prints(name: &str, source: &str, expected: &str) {
    let (folder, c) = (Folder::new(), output_of(name, source, Stage::C));
    for compiler in compilers() {
        folder.compile(&c, compiler, &STRICT);
        assert!(folder.run_compiled("1").out == expected, "{compiler}: {source:.200}");
    }
}

fn repeated(count: usize, piece: impl Fn(usize) -> String) -> String {
    (0..count).map(piece).collect()
}

#[test]
fn nesting_is_accepted_up_to_the_limit_and_refused_past_it() {
    let shapes: [fn(usize) -> String; 4] = [
        |depth| format!("print(\"%d\", {}n{});", "n * (".repeat(depth), ")".repeat(depth)),
        |depth| format!("print(\"%d\", {}n);", "- ".repeat(depth)),
        |depth| format!("print(\"%d\", 1 + {}0{});", "v[".repeat(depth), "]".repeat(depth)),
        |depth| {
            format!("{}print(\"1\");{}", "if (n > 0) { ".repeat(depth - 1), "}".repeat(depth - 1))
        },
    ];
    for shape in shapes {
        prints("p.sy", &main_with(&shape(256)), "1");
        for depth in [257, 200_000] {
            let report = translate_with("p.sy", &main_with(&shape(depth)), Stage::C, |_| {}).report;
            assert!(
                report.starts_with("error[E0240]")
                    && report.matches("error[").count() == 1
                    && report.len() < 2000,
                "{report:.2000}"
            );
        }
    }
}

#[test]
fn c_that_nests_deeper_than_its_source_still_builds() {
    let condition =
        format!("{}true{}", "n > 0 && (\"a\" :: 'b') != \"\" && (".repeat(20), ")".repeat(20));
    let (open, close) = ("if (n > 0) { ".repeat(250), "}".repeat(250));
    let folder =
        Folder::with("p.sy", main_with(&format!("{open}print(\"%b\", {condition});{close}")));
    for compiler in compilers() {
        let done = finish(folder.softy2c(&["--run", "--cc", compiler, "p.sy"]).write_stdin("1"));
        assert_eq!(done.out, "true", "{compiler}: {:.2000}", done.err);
    }
}

#[test]
fn every_language_has_the_same_limit() {
    let deep = format!("{}1{}", "(".repeat(50_000), ")".repeat(50_000));
    let programs = [
        ("p.grc", format!("def main(): int {{ {} return 0; }}", "if (true) ".repeat(50_000))),
        ("p.hi", format!("main() {{ print({deep}); }}")),
        ("p.ci", format!("code p {} {}", "start ".repeat(50_000), "finish ".repeat(50_000))),
        (
            "p.tcn",
            format!(
                "@isEntryPoint function main() is int {{ return 1{} }}",
                " as int".repeat(50_000)
            ),
        ),
    ];
    for (name, source) in programs {
        let report = translate_with(name, &source, Stage::C, |_| {}).report;
        assert!(
            report.starts_with("error[E0240]") && report.matches("error[").count() == 1,
            "{name}: {report:.500}"
        );
    }
}

/// Programs that are as deep as the limits allow, in every way at once.
fn deepest_programs() -> Vec<(&'static str, String)> {
    let nested = |depth: usize, wrap: &dyn Fn(usize) -> (String, String)| {
        let (before, after): (Vec<String>, Vec<String>) = (0..depth).map(wrap).unzip();
        before.concat() + "n" + &after.into_iter().rev().collect::<String>()
    };
    let tcnpl = |value: String| {
        let (open, close) =
            ("if (n < 0) { } elif (f(n) + f(n) > 0) {\n".repeat(255), "}\n".repeat(255));
        let head = "function f(n is bool) is int {\nn = true\nreturn 1 }\n@isEntryPoint function main() is int {";
        ("p.tcn", format!("{head}\nn is int\n{open}textOut({value})\n{close}return 0 }}"))
    };
    let every_level = "n || n && n | n ^ n & n == n < n << n + n * n ** f(";
    let long_tails: String = ["**", "*", "+", "<<", "<", "==", "&", "^", "|", "&&", "||"]
        .map(|op| format!(" {op} n").repeat(3))
        .concat();
    let (rank, brackets) = (120, "[1]".repeat(119));
    let indices = nested(130, &|_| ("v[".into(), format!("]{brackets}")));
    vec![
        tcnpl(nested(254, &|_| (every_level.into(), format!("){long_tails}")))),
        tcnpl(nested(254, &|_| ("(".into(), format!("){}", " + n".repeat(31))))),
        tcnpl(nested(250, &|depth| {
            ("(".into(), format!("){}", " as char as int".repeat((250 - depth) / 2)))
        })),
        (
            "p.ci",
            format!(
                "code p start alterable number n. alterable number vector {} v. n << 1. show({indices}). finish",
                "[1]".repeat(rank)
            ),
        ),
        (
            "p.grc",
            format!(
                "def main(): int {{ var n: int; {} write {} n; {} return 0; }}",
                repeated(254, |at| format!("def f{at}() {{")),
                "n > 0 ? n :".repeat(250),
                "}".repeat(254)
            ),
        ),
    ]
}

#[test]
#[ignore = "needs a release build, named by SOFTY2C_RELEASE; .ci/run runs it"]
fn the_deepest_programs_fit_the_8_mib_of_a_release_build() {
    let release = std::env::var_os("SOFTY2C_RELEASE").expect("SOFTY2C_RELEASE is set");
    for (name, text) in deepest_programs() {
        let folder = Folder::with(name, text);
        for flags in [
            "--emit ast",
            "--emit ir",
            "--emit built",
            "--plain",
            "--run --engine builtin",
            "--format",
        ] {
            let done =
                finish(folder.command(&release).args(flags.split(' ')).arg(name).write_stdin("1"));
            assert!(
                matches!(done.status, Some(0 | 70)) && !done.err.contains("error["),
                "{name} {flags}: {:.500}",
                done.err
            );
        }
    }
}

#[test]
fn the_deepest_programs_fit_the_known_stack_whatever_the_caller_has() {
    let small = std::thread::Builder::new().stack_size(64 << 10);
    let translate_all = || {
        for (name, text) in deepest_programs() {
            for stage in [Stage::Ast, Stage::Ir, Stage::Built] {
                assert!(output_of(name, &text, stage).len() > 1000);
            }
            let source = softy2c::Source::decode(name, text.as_bytes()).unwrap();
            assert!(!softy2c::analyse(&source, language_of(name).unwrap()).has_errors());
        }
    };
    small.spawn(translate_all).unwrap().join().unwrap();
}

#[test]
fn a_tall_expression_keeps_its_order() {
    let value =
        format!("{}next(){}", "next() - (n * 0 + ".repeat(100), ") - next() * 2".repeat(100));
    let expected = (0..100).rev().fold(101, |inner, level| (level + 1) - inner - (201 - level) * 2);
    let source = format!(
        "int count;\nfun int next() {{ count = count + 1; return count; }}\n{}",
        main_with(&format!("print(\"%d\", {value});"))
    );
    prints("p.sy", &source, &expected.to_string());
}

#[test]
fn a_long_sum_and_a_long_concatenation() {
    prints("p.sy", &main_with(&format!("print(\"%d\", n{});", " + n".repeat(19_999))), "20000");
    prints(
        "p.sy",
        &main_with(&format!(
            "string s = \"a\";\ns = s{};\nprint(\"%s\", s);",
            " :: s".repeat(19_999)
        )),
        &"a".repeat(20_000),
    );
    prints(
        "p.tcn",
        &format!(
            "@isEntryPoint function main() is int {{\ntextOut(1{})\nreturn 0 }}",
            " + 1".repeat(19_999)
        ),
        "20000",
    );
}

#[test]
fn many_branches() {
    let branches =
        repeated(5000, |at| format!(" ceif (n == {}) {{ print(\"{at}\"); }}", 5000 - at));
    prints(
        "p.sy",
        &main_with(&format!("if (n < 0) {{ }}{branches} else {{ print(\"none\"); }}")),
        "4999",
    );
}

#[test]
fn a_huge_literal() {
    let text = "é?? %".repeat(175_000);
    prints("p.sy", &main_with(&format!("string s = \"{text}\";\nprint(\"%s\", s);")), &text);
}

#[test]
fn many_declarations() {
    let globals = repeated(100_000, |at| format!("int g{at} = {at};\n"));
    prints("p.sy", &(globals + &main_with("print(\"%d\", g99999 + n);")), "100000");
    let locals = repeated(100_000, |at| format!("int x{} = x{at} + 1;\n", at + 1));
    prints("p.sy", &main_with(&format!("int x0 = n;\n{locals}print(\"%d\", x100000);")), "100001");
}

#[test]
fn a_report_is_cut_to_fifty_errors_and_short_excerpts() {
    let source = main_with(&repeated(3000, |at| format!("n = missing{at}; ")));
    let short = translate_with("p.sy", &source, Stage::C, |options| {
        options.message_format = MessageFormat::Short
    })
    .report;
    assert_eq!(
        (short.matches("error[").count(), short.lines().last()),
        (50, Some("... and 2950 more, not shown."))
    );
    let human = translate_with("p.sy", &source, Stage::C, |_| {}).report;
    assert!(
        human.lines().all(|line| line.len() < 160) && human.contains("p.sy:4:730\n"),
        "{human}"
    );
}
