//! `--test`.

use crate::support::*;
use serde_json::Value;

const SUM: &str = "# Soma é\nRead two.\n\n```in\n2 3\n```\n```out\né 5\n```\n\n~~~in\n-4 1\n~~~\n```contains\n-3\n```\n";
const RIGHT: &str = r#"fun int main() { int a, b; read(a, b); print("é %d  \n\n", a + b); }"#;

fn class() -> Folder {
    let folder = Folder::with("sum.md", SUM);
    let programs = [
        ("right.sy", RIGHT),
        ("spaced.sy", "fun int main() { int a, b; read(a, b); print(\"é\\t%d\", a + b); }"),
        ("fault.sy", "fun int main() { int v[1], a; read(a); v[a] = 1; }"),
        ("broken.sy", "fun int main() { int a }"),
        ("loud.por", "programa { funcao inicio() { enquanto (verdadeiro) escreva(\"de novo\") } }"),
        ("empty.sy", ""),
    ];
    programs.iter().for_each(|(name, text)| folder.write(name, text));
    folder
}

#[test]
fn one_program_shows_each_case_and_the_first_difference() {
    let folder = class();
    let shown = [("right.sy", 0), ("spaced.sy", 1), ("fault.sy", 1), ("broken.sy", 1)].map(
        |(name, status)| {
            let done = folder.run(&["--test", "sum.md", name]);
            assert_eq!(done.status, Some(status), "{done:?}");
            assert_eq!(done.err.contains("E0202"), name == "broken.sy");
            format!("$ {name}\n{}", done.out)
        },
    );
    let class =
        ["right.sy", "spaced.sy", "none.sy", "empty.sy", "fault.sy", "broken.sy", "loud.por"];
    let rows = finish(folder.softy2c(&["--locale", "pt", "--test", "sum.md"]).args(class));
    assert_eq!((rows.status, &*rows.err), (Some(1), ""));
    insta::with_settings!({ snapshot_path => "../../snapshots/views", prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!("test", shown.join("\n") + "\n" + &rows.out);
    });
}

#[test]
fn json_has_an_object_for_each_program() {
    let names = ["right.sy", "spaced.sy", "none.sy", "broken.sy", "loud.por"];
    let done =
        finish(class().softy2c(&["--test", "sum.md", "--message-format", "json"]).args(names));
    let all: Vec<Value> =
        done.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let verdicts: Vec<&Value> = all.iter().map(|each| &each["verdict"]).collect();
    assert_eq!(verdicts, ["passed", "failed", "unreadable", "not_compiled", "failed"]);
    assert_eq!((&all[1]["passed"], &all[1]["cases"][0]["printed"]), (&1.into(), &"é\t5".into()));
    assert_eq!(all[3]["diagnostics"][0]["code"], "E0202");
    assert_eq!(all[4]["cases"][0]["verdict"], "too_much_output");
}

#[test]
fn a_loop_of_slow_steps_never_ends_either() {
    let folder = Folder::with("set.md", "# A\n```out\n```\n");
    let grow = r#"string s = "x", t; for (int i : (0, 22)) { s = s :: s; }"#;
    folder.write("p.sy", format!("fun int main() {{ {grow}\nwhile (true) {{ t = s; }} }}"));
    let done = folder.run(&["--test", "set.md", "p.sy"]);
    assert!(done.out.contains("never ends") && done.out.contains("on line 2"), "{done:?}");
}

#[test]
fn a_set_may_come_from_windows_or_from_a_folder() {
    let (folder, windows) = (class(), SUM.replace('\n', "\r\n"));
    let wide: Vec<u8> =
        format!("\u{feff}{windows}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in
        [wide, windows.chars().map(|c| c as u8).collect(), format!("\u{feff}{windows}").into()]
    {
        folder.write("other.md", bytes);
        assert!(folder.run(&["--test", "other.md", "right.sy"]).out.contains("2 of 2"));
    }
    std::fs::create_dir(folder.path("cases")).unwrap();
    for (name, text) in
        [("10.in", "5 5"), ("10.out", "é 10\r\n"), ("2.in", "1\r\n1\r\n"), ("2.out", "é 3")]
    {
        folder.write(&format!("cases/{name}"), text);
    }
    let shown = folder.run(&["--test", "cases", "right.sy"]).out;
    assert!(
        shown.starts_with("case 2: wrong output") && shown.contains("case 10: passed"),
        "{shown}"
    );
    folder.write("cases/3.in", "");
    let done = folder.run(&["--test", "cases", "right.sy"]);
    assert!(done.status == Some(2) && done.err.contains("3.out"), "{done:?}");
}

#[test]
fn cases_that_cannot_be_used_are_refused_with_their_line() {
    let (folder, two) = (class(), format!("# Intro\n````c\n# no heading\n```\n````\n{SUM}"));
    for (set, exercise, message) in [
        ("", "1", "line 1: this set has no cases"),
        ("\n# A\ntext", "1", "line 2: this set has no cases"),
        ("# A\n```in\n1\n```\n# B\n```out\n```", "1", "line 2: this `in` block has no"),
        ("# A\n\n```out\n1\n", "1", "line 3: this block is never closed"),
        ("```out\n1\n```", "1", "line 1: this block belongs to no exercise"),
        ("# A\n```contains\n \n```", "1", "line 2: this `contains` block is empty"),
        ("# A\n```input\n1\n```\n```out\n```", "1", "line 2: a case's block is tagged `in`"),
        ("%PDF-1.4", "1", "not a text file"),
        (&two, "1", "line 1: this exercise has no cases"),
        (&two, "3", "2  Soma é"),
    ] {
        folder.write("bad.md", set);
        let done = folder.run(&["--test", "bad.md", "--exercise", exercise, "right.sy"]);
        assert!(done.status == Some(2) && done.err.contains(message), "{set}: {done:?}");
    }
    assert!(folder.run(&["--test", "bad.md", "right.sy"]).err.contains("--exercise N"));
    assert_eq!(folder.run(&["--test", "bad.md", "--exercise", "2", "right.sy"]).status, Some(0));
}
