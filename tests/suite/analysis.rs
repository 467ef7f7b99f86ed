//! What the tools read: names with their declarations and types, in broken programs too.

use softy2c::{Language, Source, analyse};

/// Each name as `text@line of its declaration:type`.
fn names(language: Language, text: &str) -> (bool, String) {
    let source = Source::decode("p", text.as_bytes()).unwrap();
    let analysis = analyse(&source, language);
    let shown = analysis.names().map(|name| {
        let line = text[..name.declaration.start].matches('\n').count() + 1;
        format!("{}@{line}:{}", &text[name.place], name.ty.unwrap_or_default())
    });
    (analysis.has_errors(), shown.collect::<Vec<_>>().join(" "))
}

#[test]
fn each_name_has_its_declaration_and_type() {
    let text = "int n;\nfun float half(int v[]) {\nbool n = v[0] > n;\nreturn 0.5; }\nfun int main() {\nint w[n]; half(w); }";
    let expected = "n@1:int half@2:float v@2:int[] n@3:bool v@2:int[] n@1:int main@5:int w@6:int[] n@1:int half@2:float w@6:int[]";
    assert_eq!(names(Language::Softy, text), (false, expected.into()));
    let text = "@isEntryPoint function main() is int {\nreturn size({1}) }\nfunction size(v is array[] of int) is int { return v[0] }";
    let expected = "main@1:int size@3:int size@3:int v@3:array[] of int v@3:array[] of int";
    assert_eq!(names(Language::Tcnpl, text), (false, expected.into()));
}

#[test]
fn code_that_does_not_parse_still_has_its_names() {
    let text =
        "fun int main() {\nint a, b;\na = (b + ;\nb = a < b < 2;\nif (a) { char c; read(c) }\n";
    let (is_broken, found) = names(Language::Softy, text);
    assert!(is_broken);
    assert_eq!(
        found,
        "main@1:int a@2:int b@2:int a@2:int b@2:int b@2:int a@2:int b@2:int a@2:int c@5:char c@5:char"
    );
}

#[test]
fn the_body_under_a_broken_head_is_read() {
    let text = "string n;\nfun int twice(n, int) {\nint sum = n + n;\nreturn sum; }";
    assert_eq!(
        names(Language::Softy, text),
        (true, "n@1:string n@2: sum@3:int n@2: n@2: sum@3:int".into())
    );
}
