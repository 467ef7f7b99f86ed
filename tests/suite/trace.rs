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
        json!({ "name": "n", "values": ["42"], "indices": [], "length": null, "changed": [0], "shares": { "function": "main", "name": "v[1]" } })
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
