//! The manual's examples are real. A block of source may be followed by blocks marked `c` (its
//! translation), `c plain`, `input`, `output`, `trace`, `formatted` or `report`; a `codes` block is
//! the list of diagnostics.
//! `UPDATE_DOCS=1 cargo test docs` rewrites those that have changed.

use crate::support::*;
use softy2c::{Locale, Stage};

fn refreshed(page: &str, locale: Locale) -> String {
    let mut parts: Vec<String> = page.split("```").map(str::to_owned).collect();
    let (mut file_name, mut source, mut input) = (String::new(), String::new(), String::new());
    for block in parts.iter_mut().skip(1).step_by(2) {
        let (kind, body) = block.split_once('\n').unwrap();
        let name = file_name.as_str();
        let run = |flags: &[&str]| {
            let tag = if locale == Locale::Portuguese { "pt" } else { "en" };
            let (folder, words) =
                (Folder::with(name, &source), [flags, &["--locale", tag, name]].concat());
            let done =
                finish(folder.softy2c(&words).env("COLUMNS", "90").write_stdin(input.clone()));
            done.out + &done.err
        };
        let body = match kind {
            "c" => program_part(&output_of(name, &source, Stage::C)),
            "c plain" => {
                crate::plain::plain_c(name, &source).split_once("*/\n").unwrap().1.to_owned()
            }
            "output" => run(&["--run"]),
            "trace" => run(&["--trace"]),
            "formatted" => {
                let folder = Folder::with(name, &source);
                assert_eq!(folder.run(&["--format", name]).status, Some(0));
                read(folder.path(name))
            }
            "report" => {
                translate_with(name, &source, Stage::Check, |options| options.locale = locale)
                    .report
            }
            "codes" => softy2c::code_list(locale),
            _ => {
                if let Some(file) = file_for(kind) {
                    (file_name, source, input) = (file, body.to_owned(), String::new());
                } else if kind == "input" {
                    input = body.to_owned();
                }
                continue;
            }
        };
        *block = format!("{kind}\n{}\n", body.trim_end());
    }
    parts.join("```")
}

#[test]
fn examples_in_the_docs_are_current() {
    let pages =
        files_in("docs").into_iter().chain(["README.md", "README.pt-BR.md"].map(repository));
    for path in pages.filter(|path| name_of(path).ends_with(".md")) {
        let current = refreshed(
            &read(&path),
            if name_of(&path).contains("pt-BR") { Locale::Portuguese } else { Locale::English },
        );
        if std::env::var_os("UPDATE_DOCS").is_some() {
            std::fs::write(&path, &current).unwrap();
        }
        assert!(read(&path) == current, "{} is out of date", path.display());
    }
}

#[test]
fn every_option_is_documented() {
    let (help, page) =
        (Folder::new().run(&["--help"]).out, read(repository("docs/command-line.md")));
    let options = help
        .split_whitespace()
        .filter(|word| word.starts_with("--"))
        .map(|word| word.trim_end_matches([',', ';']));
    assert_eq!(options.filter(|option| !page.contains(option)).collect::<Vec<_>>(), [""; 0]);
}
