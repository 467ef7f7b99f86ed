//! Runs each `run` case as C that draws no warning, and on both engines, and checks what it prints
//! and how it ends.

use crate::cases::{self, Case};
use crate::support::*;
use softy2c::Stage;

fn check(case: &Case) {
    let folder = Folder::with(&case.file(), &case.source);
    let mut arguments: Vec<&str> = case.section("flags").unwrap_or("").split_whitespace().collect();
    let file = case.file();
    arguments.push(&file);
    let translated = folder.run(&arguments);
    assert_eq!(translated.status, Some(0), "{}: {}", case.name, translated.err);
    let input = case.section("in").unwrap_or("").replace("<CR>", "\r").replace("<BOM>", "\u{feff}");
    for compiler in compilers().into_iter().chain(["builtin", "built"]) {
        let engine = |name| {
            finish(
                folder
                    .softy2c(&["--run", "--engine", name])
                    .args(&arguments)
                    .write_stdin(input.clone()),
            )
        };
        let mut done = match compiler {
            "builtin" => engine("builtin"),
            "built" => engine("cc"),
            _ => {
                folder.compile(&translated.out, compiler, &[&STRICT[..], &["-O2"]].concat());
                folder.run_compiled(input.clone())
            }
        };
        if compiler.starts_with("built") {
            done.err = done.err.replacen(&translated.err, "", 1);
        }
        let fault = case.section("fault").map(|fault| format!("{file}:{fault}\n"));
        let status = if fault.is_some() {
            70
        } else {
            case.section("exit").map_or(0, |status| status.parse().unwrap())
        };
        let expected = (case.section("out").unwrap_or(""), Some(status), fault.unwrap_or_default());
        assert_eq!(
            (done.out.trim_end(), done.status, done.err),
            expected,
            "{} with {compiler}",
            case.name
        );
    }
}

macro_rules! groups {
    ($($name:ident: $prefix:literal),*) => {
        $(#[test]
        fn $name() {
            cases::load($prefix).iter().for_each(check);
        })*
    };
}

groups!(softy: "run.sy", softy_faults: "run-faults.sy", grace: "run.grc", hi: "run.hi", cida: "run.ci", tcnpl: "run.tcn", portugol: "run.por");

#[test]
fn wrapping_survives_a_bare_gcc() {
    if has_tool("gcc") {
        let folder = Folder::new();
        folder.compile(
            &output_of(
                "p.sy",
                r#"fun int main() { int n; read(n); print("%b", n + 1 > n); }"#,
                Stage::C,
            ),
            "gcc",
            &["-O2"],
        );
        assert_eq!(folder.run_compiled("2147483647").out, "false");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn the_lightly_optimised_helpers_build_where_the_library_is_fortified() {
    let source =
        r#"fun int main() { string s[2]; int n; read(n, s); s[0] = s[n]; print("%s", s); }"#;
    let (folder, c) = (Folder::new(), output_of("p.sy", source, Stage::C));
    for level in ["-D_FORTIFY_SOURCE=2", "-D_FORTIFY_SOURCE=3"] {
        // An older library warns that it has no level 3.
        let fortified = ["-O2", "-Wno-cpp", "-U_FORTIFY_SOURCE", level];
        folder.compile(&c, "cc", &[&STRICT[..], &fortified].concat());
        assert_eq!(folder.run_compiled("1 a b").out, "b, b");
    }
}

#[test]
fn memory_stays_flat_and_running_out_of_it_is_a_fault() {
    let churn = r#"fun string twice(string s) { return s :: s; }
        fun int main() {
            string s = "0123456789";
            for (int i : (0, 12)) { s = twice(s); }
            for (int i : (0, 20000)) { int v[50000]; string w[2]; v[i] = 1; w[1] = twice(s) :: 'x'; }
            print("flat");
            while (true) { s = s :: s; }
        }"#;
    let folder = Folder::new();
    folder.compile(&output_of("p.sy", churn, Stage::C), "cc", &["-O1"]);
    let done = finish(folder.command("sh").args(["-c", "ulimit -v 100000; ./prog"]));
    assert_eq!(
        done,
        Done {
            status: Some(70),
            out: "flat".into(),
            err: "p.sy: runtime error: out of memory\n".into()
        }
    );
}

#[test]
fn a_prompt_is_visible_before_the_program_waits() {
    use std::io::{Read, Write};
    use std::process::{Command, Stdio};
    let folder = Folder::new();
    folder.compile(
        &output_of(
            "p.sy",
            r#"fun int main() { int n; print("n? "); read(n); return n; }"#,
            Stage::C,
        ),
        "cc",
        &[],
    );
    let mut child = Command::new(folder.path("prog"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut stdout, (sender, receiver)) =
        (child.stdout.take().unwrap(), std::sync::mpsc::channel());
    std::thread::spawn(move || {
        let mut prompt = [0; 3];
        sender.send(stdout.read_exact(&mut prompt).map(|()| prompt).ok())
    });
    let prompt = receiver.recv_timeout(std::time::Duration::from_secs(60));
    child.stdin.take().unwrap().write_all(b"7\n").unwrap();
    assert_eq!((child.wait().unwrap().code(), prompt), (Some(7), Ok(Some(*b"n? "))));
}
