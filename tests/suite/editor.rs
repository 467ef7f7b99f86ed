//! What editors ask of the library, and the language server's framing. `editors/test_server.py`
//! drives the server through a real client.

use crate::support::*;
use softy2c::{Options, Source, analyse, editor};

#[test]
fn every_question_has_an_answer_anywhere_in_a_damaged_program() {
    let mut random = fastrand::Rng::with_seed(4);
    for path in files_in("examples") {
        let Some(language) = language_of(name_of(&path)) else { continue };
        let mut options = Options::default();
        options.language = language;
        for _ in 0..12 {
            let mut text: Vec<char> = read(&path).chars().collect();
            let start = random.usize(..text.len() - 9);
            text.splice(
                start..start + random.usize(..9),
                ["", "é", "(", "}", "\""][random.usize(..5)].chars(),
            );
            text.truncate(random.usize(start + 1..2 * text.len()).max(9));
            let source = Source::decode("p", String::from_iter(text).as_bytes()).unwrap();
            let analysis = analyse(&source, language);
            for declared in editor::declarations(&analysis) {
                assert!(
                    source.text().get(declared.whole.clone()).is_some()
                        && declared.whole.start <= declared.name.start
                );
            }
            for offset in (0..source.text().len()).skip(random.usize(..37)).step_by(37) {
                editor::hover(&analysis, offset, &options);
                editor::completions(&analysis, offset);
                editor::enclosing_call(&analysis, offset);
                if let Ok(places) = editor::rename(&analysis, offset, "fresh", &options) {
                    assert!(
                        places.iter().all(|place| source.text()[place.clone()]
                            == source.text()[places[0].clone()])
                    );
                }
            }
        }
    }
}

#[test]
fn completion_offers_what_is_in_scope_in_an_unfinished_function() {
    let text = "int g;\nproc p(int hidden) { }\nfun int main() {\n    int a;\n    if (a > 0) { int inner; }\n    for (int i : (0, 3)) {\n        a = ";
    let source = Source::decode("p.sy", text.as_bytes()).unwrap();
    let found = editor::completions(&analyse(&source, Default::default()), text.len());
    let names: Vec<_> =
        found.iter().filter(|each| each.role.is_some()).map(|each| each.word.as_str()).collect();
    assert_eq!(names, ["i", "a", "main", "p", "g"]);
}

#[test]
fn rename_refuses_what_would_change_the_meaning() {
    let text = "int g;\nproc p(int n);\nproc p(int n) { n = g; }\nfun int main() { int a; p(a); }";
    let source = Source::decode("p.sy", text.as_bytes()).unwrap();
    let analysis = analyse(&source, Default::default());
    let rename = |at, name| {
        editor::rename(&analysis, text.find(at).unwrap(), name, &Options::default())
            .map(|places| places.len())
    };
    assert_eq!((rename("g;", "a"), rename("p(a", "q")), (Ok(2), Ok(3)));
    for (at, name, reason) in [
        ("g;", "n", "clashes"),
        ("main", "start", "break"),
        ("g;", "while", "word of Softy"),
        ("g;", "a b", "valid"),
        ("g;", "é", "valid"),
        ("g;", "", "valid"),
    ] {
        assert!(rename(at, name).is_err_and(|sentence| sentence.contains(reason)), "{name}");
    }
}

#[test]
fn the_server_answers_malformed_messages_and_lives_on() {
    let bodies = [
        r#"{"id":1,"method":"textDocument/hover"}"#,
        r#"{"id":2,"method":"initialize","params":{"capabilities":{}}}"#,
        "{not json",
        r#"{"id":3}"#,
        r#"{"id":4,"method":"textDocument/hover","params":[7]}"#,
        r#"{"method":"textDocument/didOpen","params":7}"#,
        r#"{"id":5,"method":"unknown"}"#,
        r#"{"id":6,"method":"shutdown"}"#,
        r#"{"method":"exit"}"#,
    ];
    let input = bodies.map(|body| format!("Content-Length: {}\r\n\r\n{body}", body.len())).concat();
    let done = finish(
        Folder::new().softy2c(&["--lsp"]).write_stdin(format!("Content-Length: x\r\n\r\n{input}")),
    );
    let answers = done.out.split("Content-Length").skip(1).map(|message| {
        let answer: serde_json::Value =
            serde_json::from_str(message.split_once("\n\n").unwrap().1).unwrap();
        format!("{} {}", answer["id"], answer["error"]["code"])
    });
    let expected =
        "null -32700, 1 -32002, 2 null, null -32700, 3 -32600, 4 -32602, 5 -32601, 6 null";
    assert_eq!((answers.collect::<Vec<_>>().join(", ").as_str(), done.status), (expected, Some(0)));
}
