//! `--trace`: the desk-check table.

use crate::support::*;
use serde_json::{Value, json};

const PROGRAM: &str = r#"proc twice(int n) {
    n = n * 2;
}

fun int main() {
    int v[2], total;
    read(v[1]);
    twice(v[1]);
    for (int i : (0, 2)) {
        total = total + v[i];
    }
    print("%d\n", total);
}
"#;

fn trace(text: &str, arguments: &[&str], columns: &str) -> Done {
    let folder = Folder::with("p.sy", text);
    finish(
        folder
            .softy2c(&["--trace", "p.sy"])
            .args(arguments)
            .env("COLUMNS", columns)
            .write_stdin("21"),
    )
}

#[test]
fn the_table_has_a_row_for_each_step() {
    let table = trace(PROGRAM, &["--locale", "pt"], "80").out;
    insta::with_settings!({ snapshot_path => "../../snapshots/views", prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!("trace", table);
    });
    let narrow = trace(PROGRAM, &[], "44").out;
    assert!(
        narrow.lines().all(|line| line.chars().count() <= 44) && narrow.contains("total"),
        "{narrow}"
    );
}

#[test]
fn json_says_which_variables_share_storage() {
    let steps: Vec<Value> = trace(PROGRAM, &["--message-format", "json"], "80")
        .out
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect();
    let inside = steps.iter().find(|step| step["line"] == 2).unwrap();
    assert_eq!(
        inside["calls"][2]["variables"][0],
        json!({ "name": "n", "values": ["42"], "indices": [], "length": null, "changed": [0], "shares": { "function": "main", "name": "v[1]" },
 "c": { "declaration": "int *n", "storage": "stack", "points_at": { "depth": 1, "name": "v", "index": 1 } } })
    );
}

#[test]
fn an_endless_loop_stops_and_a_fault_ends_the_table() {
    let endless = "fun int main() { while (true) { } }";
    let done = trace(endless, &["--message-format", "json"], "80");
    assert!(done.out.lines().count() == 1000 && done.err.contains("--max-steps"), "{}", done.err);
    assert_eq!(
        trace(endless, &["--message-format", "json", "--max-steps", "7"], "80").out.lines().count(),
        7
    );
    let done = trace("fun int main() { int n, v[2]; read(n); v[n] = 1; }", &[], "80");
    assert!(
        done.status == Some(70)
            && done.out.contains("reads 21")
            && done.err.contains("p.sy:1: runtime error"),
        "{done:?}"
    );
}

/// The cells of each row of a program's table, after its step, its line and its statement.
fn rows(name: &str, text: &str) -> Vec<Vec<String>> {
    let folder = Folder::with(name, text);
    let table = finish(folder.softy2c(&["--trace", name]).env("COLUMNS", "200")).out;
    let cells = |line: &str| line.split('│').skip(3).map(|cell| cell.trim().to_owned()).collect();
    table.lines().filter(|line| line.contains('│')).skip(1).map(cells).collect()
}

fn column(rows: &[Vec<String>], at: usize) -> Vec<&str> {
    rows.iter().map(|row| row[at].as_str()).collect()
}

#[test]
fn a_row_never_mixes_two_calls_of_one_function() {
    let text = "proc f(int n) { int own = n; if (n > 1) { f(n - 1); } } fun int main() { f(2); }";
    let rows = rows("p.sy", text);
    assert_eq!(rows[3], ["1*", "", "enters f"]);
    assert_eq!(rows[4][..2], ["1", "1*"]);
}

#[test]
fn a_change_shows_wherever_it_is() {
    let long = "x".repeat(900);
    let text = format!(
        r#"fun int main() {{ int v[500]; string s = "{long}"; v[400] = 2; s = s :: "y"; v[400] = 2; }}"#
    );
    let rows = rows("p.sy", &text);
    assert_eq!(rows[2][0], "[400]=2*");
    assert!(rows[3][1].ends_with("…*") && !rows[2][1].ends_with('*'), "{rows:?}");
    assert!(rows[4][0].ends_with('…'), "{rows:?}");
}

#[test]
fn outer_calls_that_are_left_out_say_so_and_come_back_unchanged() {
    let text = "proc down(int n) { if (n > 0) { down(n - 1); } } fun int main() { int kept = 7; down(30); }";
    let rows = rows("p.sy", text);
    let mut kept = column(&rows, 0);
    kept.dedup();
    assert_eq!(kept, ["7*", "7", "…", "7"]);
}

#[test]
fn a_shorter_array_and_several_results_show() {
    let text = "function pair() is int, string {\n return 4, \"a\"\n}\n@isEntryPoint\nfunction main() is int {\n\
        v is array[] of string\n v = {\"a\", \"b\"}\n v = {\"a\"}\n n is int\n n, v[0] = pair()\n return 0\n}\n";
    let rows = rows("p.tcn", text);
    assert_eq!(rows[2][0], "[\"a\"]*");
    assert!(column(&rows, 2).contains(&"pair returns 4, \"a\""), "{rows:?}");
}

#[test]
fn a_copied_array_is_one_step_and_a_backslash_is_not_a_line_end() {
    let text = r#"main() { int v[2]; v[0] = 5; int w[2] = v; string s = "\\n"; s = "\n"; }"#;
    let rows = rows("p.hi", text);
    assert_eq!(rows[2][1], "[5 0]*");
    assert_eq!(column(&rows, 2)[3..5], [r#""\\n"*"#, r#""\n"*"#]);
}

#[test]
fn the_c_field_follows_the_kind_of_c_and_not_what_the_source_shares() {
    let text = "string g = \"a\"; proc f(int v[], int n) { if (v[0] < n) { v[0] = n; f(v, n); } }
        fun int main() { int n; read(n); int v[n]; string s = g :: \"b\"; f(v, n); }";
    let deepest = |flags: &[&str]| {
        let out = trace(text, &[&["--message-format", "json"], flags].concat(), "80").out;
        let mut steps = out.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
        steps.find(|step| step["depth"] == 3).unwrap()["calls"].take()
    };
    let (exact, plain) = (deepest(&[]), deepest(&["--plain"]));
    let c = |calls: &Value, depth: usize, at: usize| calls[depth]["variables"][at]["c"].clone();
    let held = |declaration, storage| json!({ "declaration": declaration, "storage": storage, "points_at": null });
    assert_eq!(c(&exact, 0, 0), held("static const char *g", "static"));
    assert_eq!(
        [c(&exact, 1, 1), c(&exact, 1, 2)],
        [held("int *v", "heap"), held("sy_string s", "heap")]
    );
    assert_eq!(
        [c(&plain, 1, 1), c(&plain, 1, 2)],
        [held("int v[n]", "stack"), held("char s[256]", "stack")]
    );
    assert_eq!(c(&exact, 3, 0)["points_at"], json!({ "depth": 1, "name": "v", "index": null }));
    assert!(exact[3]["variables"][1]["shares"].is_object());
    assert_eq!(c(&exact, 3, 1), held("int n", "stack"));
}

#[test]
fn the_table_has_statements_and_whole_output_but_no_constants() {
    let long = "0123456789".repeat(30);
    let text = format!(
        "programa {{ const inteiro TAM = 2\nfuncao inicio() {{ inteiro v[] = {{1,\n2}} // c\nse (v[0] < TAM) {{ escreva(\"{long}\") }} }} }}"
    );
    let table = Folder::with("p.por", text).run(&["--trace", "p.por"]).out;
    let column =
        |at: usize| table.lines().filter_map(move |line| Some(line.split('│').nth(at)?.trim()));
    assert_eq!(
        column(2).skip(2).take(2).collect::<Vec<_>>(),
        ["inteiro v[] = {1, 2}", "se (v[0] < TAM)"]
    );
    assert!(
        column(3).next() == Some("v") && column(4).collect::<String>().contains(&long),
        "{table}"
    );
}
