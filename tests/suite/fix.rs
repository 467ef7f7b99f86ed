//! `--fix`, and the help for what it must leave alone.

use crate::cases;
use crate::support::*;

/// A case with `out` must be mended and then print that; one with `help` must stay as it is.
#[test]
fn mended_programs_mean_what_their_authors_meant() {
    let mut wrong = Vec::new();
    for case in cases::load("fix") {
        let (file, folder) = (case.file(), Folder::with(&case.file(), &case.source));
        let done = folder.run(&["--fix", &file]);
        let text = read(folder.path(&file));
        let is_right = match case.section("help") {
            Some(help) => {
                done.status == Some(1)
                    && text == case.source
                    && done.err.to_lowercase().contains(&help.to_lowercase())
                    && done.err.matches("error[").count() == 1
            }
            None => {
                finish(folder.softy2c(&["--run", &file]).write_stdin("4 5")).out.trim_end()
                    == case.section("out").unwrap()
                    && done.err.contains("fixed[")
                    && text.matches("//").count() == case.source.matches("//").count()
            }
        };
        if !is_right {
            wrong.push(format!("{}:\n{text}{}", case.name, done.err));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn encoding_mark_and_line_ends_stay() {
    let text = |end: &str| format!("fun int main() {{\r\n    print(\"ação\"){end}\n}}\r\n");
    let encodings: [fn(String) -> Vec<u8>; 4] = [
        |text| format!("\u{feff}{text}").into(),
        |text| text.chars().map(|c| c as u8).collect(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ];
    for encode in encodings {
        let folder = Folder::with("p.sy", encode(text("")));
        assert_eq!(folder.run(&["--fix", "p.sy"]).status, Some(0));
        assert_eq!(std::fs::read(folder.path("p.sy")).unwrap(), encode(text(";")));
    }
}

#[cfg(unix)]
#[test]
fn permissions_stay_and_a_locked_file_is_left_alone() {
    use std::os::unix::fs::PermissionsExt;
    for (mode, status) in [(0o750, 0), (0o444, 2)] {
        let folder = Folder::with("p.sy", "fun int main() { return 0 }");
        std::fs::set_permissions(folder.path("p.sy"), PermissionsExt::from_mode(mode)).unwrap();
        assert_eq!(folder.run(&["--fix", "p.sy"]).status, Some(status));
        assert_eq!(folder.path("p.sy").metadata().unwrap().permissions().mode() & 0o777, mode);
        assert_eq!(read(folder.path("p.sy")).contains(';'), status == 0);
    }
}

#[test]
fn standard_input_goes_to_standard_output() {
    let done = finish(Folder::new().softy2c(&["--fix", "-"]).write_stdin("int main() { x = 1 }"));
    assert_eq!((done.status, &*done.out), (Some(1), "fun int main() { x = 1; }"));
}

#[test]
fn help_and_usage_errors_follow_the_locale() {
    let folder = Folder::new();
    assert!(folder.run(&["--locale", "pt", "--help"]).out.contains("Gera um executável"));
    let done = finish(folder.softy2c(&["--checks", "x"]).env("LC_ALL", "pt_BR.UTF-8"));
    assert_eq!(
        (done.status, done.err.lines().next()),
        (Some(2), Some("erro: `x` não serve para `--checks <NÍVEL>`; pode ser safe, all, none"))
    );
}

#[test]
fn two_names_never_become_one() {
    let text =
        "fun int main() { int avô = 7; if (true) { int avó = 6; print(\"%d\", avô + avó); } }";
    let done = finish(Folder::new().softy2c(&["--fix", "-"]).write_stdin(text));
    assert_eq!((done.status, &*done.out), (Some(1), text));
}

#[test]
fn thousands_of_slips_are_all_mended() {
    let text = |end: &str| {
        format!(
            "fun int main() {{\n    int n;\n{}}}\n",
            format!("    n = n + 1{end}\n").repeat(3000)
        )
    };
    let done = finish(Folder::new().softy2c(&["--fix", "-"]).write_stdin(text("")));
    assert!(done.status == Some(0) && done.out == text(";"), "{:?}", done.status);
}
