//! The command itself: files, exit statuses, the C compiler, colour and locale.

use crate::support::*;

const HELLO: &str = "fun int main() { print(\"hi\"); return 3; }\n";
const WRONG: &str = "fun int main() { print(x); }\n";

fn failure(done: Done, words: &str) {
    assert!(done.status == Some(2) && done.out.is_empty() && done.err.contains(words), "{done:?}");
}

#[test]
fn the_c_goes_to_standard_output_or_a_file_and_ignores_the_folder() {
    let folder = Folder::with("p.sy", HELLO);
    let c = folder.run(&["p.sy"]).out;
    assert_eq!(folder.run(&[folder.path("p.sy").to_str().unwrap(), "-o", "p.c"]).out, "");
    assert_eq!(read(folder.path("p.c")), c);
    assert_eq!(
        program_part(&finish(folder.softy2c(&["-"]).write_stdin(HELLO)).out),
        program_part(&c)
    );
    folder.compile(&c, "cc", &[]);
    assert_eq!(folder.run_compiled("").out, "hi");
}

#[test]
fn errors_write_nothing_and_leave_the_old_output() {
    let folder = Folder::with("p.sy", WRONG);
    folder.write("p.c", "old");
    for arguments in [
        &["p.sy"][..],
        &["p.sy", "-o", "p.c"],
        &["--build", "p.sy"],
        &["--run", "p.sy"],
        &["--explain", "p.sy"],
        &["--emit", "ir", "p.sy"],
    ] {
        let done = folder.run(arguments);
        assert!(
            done.status == Some(1) && done.out.is_empty() && done.err.contains("E0301"),
            "{done:?}"
        );
    }
    assert_eq!((read(folder.path("p.c")), folder.names().len()), ("old".into(), 2));
}

#[test]
fn check_takes_several_files_and_reports_the_worst() {
    let folder = Folder::with("good.sy", HELLO);
    folder.write("bad.sy", WRONG);
    folder.write("OTHER.HI", "main() { }");
    let status = |files: &[&str]| folder.run(&[&["--check"], files].concat()).status.unwrap();
    assert_eq!(
        [
            status(&["good.sy", "OTHER.HI"]),
            status(&["bad.sy", "good.sy"]),
            status(&["none.sy", "bad.sy"])
        ],
        [0, 1, 2]
    );
    assert_eq!(status(&["--lang", "softy", "OTHER.HI"]), 1);
    failure(
        folder.run(&["good.sy", "bad.sy"]),
        "only --test, --check, --fix and --format take several",
    );
}

#[test]
fn build_and_run_take_awkward_names_and_leave_no_scratch_files() {
    for name in ["meu programa é.sy", "-x.sy", "a%s'b;$(c).sy"] {
        let (folder, scratch) = (
            Folder::with(
                name,
                "fun int main() { int n; read(n); print(\"%d\", 6 / n); return 3; }",
            ),
            Folder::new(),
        );
        let run = |arguments: &[&str], input| {
            finish(folder.softy2c(arguments).env("TMPDIR", scratch.path("")).write_stdin(input))
        };
        assert_eq!(
            run(&["--run", "--", name], "2"),
            Done { status: Some(3), out: "3".into(), err: String::new() }
        );
        assert_eq!(
            run(&["--run", "--runtime", "include", "--", name], "0").err,
            format!("{name}:1: runtime error: division of 6 by zero\n")
        );
        assert_eq!(run(&["--build", "--", name], "").status, Some(0));
        assert_eq!(
            finish(folder.command(folder.path(&name.replace(".sy", ""))).write_stdin("3")).out,
            "2"
        );
        assert_eq!((folder.names().len(), scratch.names().len()), (2, 0));
    }
}

#[test]
fn the_source_is_never_overwritten() {
    let folder = Folder::with("p.sy", HELLO);
    folder.write("bare", HELLO);
    std::fs::hard_link(folder.path("p.sy"), folder.path("hard.c")).unwrap();
    let mut attempts = vec![
        vec!["p.sy", "-o", "./p.sy"],
        vec!["p.sy", "-o", "hard.c"],
        vec!["--build", "p.sy", "-o", "p.sy"],
    ];
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink("p.sy", folder.path("soft.c")).unwrap();
        attempts.extend([vec!["p.sy", "-o", "soft.c"], vec!["--build", "bare"]]);
    }
    for arguments in attempts {
        failure(folder.run(&arguments), "overwrite the source");
    }
    assert_eq!([read(folder.path("p.sy")), read(folder.path("bare"))], [HELLO, HELLO]);
    failure(folder.run(&["p.sy", "-o", "missing/p.c"]), "cannot write");
}

#[test]
fn the_c_compiler_can_be_chosen_and_its_absence_is_explained() {
    let folder = Folder::with("p.sy", HELLO);
    let build = || folder.softy2c(&["--build", "p.sy"]);
    failure(finish(build().env("CC", "no-such-cc")), "`no-such-cc` was not found");
    failure(finish(build().env("CFLAGS", "--no-such-flag")), "no-such-flag");
    #[cfg(unix)]
    failure(
        finish(build().env("PATH", folder.path(""))),
        "no C compiler was found; install one with",
    );
    assert_eq!(folder.names(), ["p.sy"]);
    for compiler in compilers() {
        assert_eq!(
            finish(folder.softy2c(&["--run", "--cc", compiler, "p.sy"]).env("CC", "no-such-cc"))
                .out,
            "hi"
        );
    }
}

#[test]
fn a_closed_pipe_is_quiet() {
    let folder = Folder::with("p.sy", HELLO);
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let done = std::process::Command::new(env!("CARGO_BIN_EXE_softy2c"))
        .arg(folder.path("p.sy"))
        .stdout(writer)
        .output()
        .unwrap();
    assert_eq!((done.status.code(), done.stderr), (Some(0), Vec::new()));
}

#[test]
fn the_environment_sets_the_locale_of_diagnostics_but_never_of_the_c() {
    let folder = Folder::with("p.sy", "fun int main() { int n; read(n); }");
    folder.write("bad.sy", WRONG);
    let in_brazil =
        |arguments: &[&str]| finish(folder.softy2c(arguments).env("LC_ALL", "pt_BR.UTF-8"));
    assert!(in_brazil(&["bad.sy"]).err.starts_with("erro[E0301]: `x` não foi declarado"));
    assert!(in_brazil(&["--locale", "en", "bad.sy"]).err.starts_with("error[E0301]"));
    assert!(in_brazil(&["--explain-code", "e0301"]).out.contains("Errado (Softy):"));
    assert_eq!(in_brazil(&["p.sy"]).out, folder.run(&["p.sy"]).out);
    assert_eq!(
        folder.run(&["--locale", "pt", "--run", "p.sy"]).err,
        "p.sy:1: erro de execução: era esperado um inteiro, mas a entrada acabou\n"
    );
}

#[test]
fn colour_follows_the_flag_and_no_color() {
    let folder = Folder::with("bad.sy", WRONG);
    let is_coloured = |when: &str, settings: &[&str]| {
        finish(
            folder
                .softy2c(&["--color", when, "bad.sy"])
                .envs(settings.iter().map(|name| (name, "1"))),
        )
        .err
        .contains('\x1b')
    };
    assert!(is_coloured("always", &["NO_COLOR"]) && is_coloured("auto", &["CLICOLOR_FORCE"]));
    assert!(
        !is_coloured("auto", &[])
            && !is_coloured("auto", &["CLICOLOR_FORCE", "NO_COLOR"])
            && !is_coloured("never", &["CLICOLOR_FORCE"])
    );
}

#[test]
fn help_completions_and_usage_errors() {
    let folder = Folder::new();
    assert!(folder.run(&["--help"]).out.contains("softy2c prog.sy > prog.c"));
    assert!(folder.run(&["--completions", "bash"]).out.contains("--explain-code"));
    assert!(folder.run(&["--emit", "runtime"]).out.contains("static inline int sy_index("));
    failure(folder.run(&["--explain-code", "E9999"]), "no code `E9999`");
    failure(folder.run(&["--build", "--run", "p.sy"]), "cannot be used with");
    failure(folder.run(&["--build"]), "name a source file");
}
