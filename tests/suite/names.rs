//! Every identifier in the headers that a generated file can include must work as a name.

use crate::support::*;
use softy2c::{Locale, Stage};
use std::collections::BTreeSet;

const KEYWORDS: &str = "const char int float bool string fun proc read print if ceif else false true for while return length main";
/// Uses enough of the runtime to bring in all its headers.
const MAIN: &str = r#"proc down(int n) { if (n > 0) { down(n / 2); } }
fun int main() { float f; string s; read(f, s); down(3); print("%f %b", f ^ 2.0, s < "é"); }"#;

fn identifiers(compiler: &str) -> BTreeSet<String> {
    let folder = Folder::with("all.c", softy2c::runtime_header(Locale::English));
    let text: String = [&["-E"][..], &["-E", "-dM"]]
        .iter()
        .map(|flags| finish(folder.command(compiler).args(*flags).args(["-O2", "all.c"])).out)
        .collect();
    let is_name = |word: &&str| {
        word.starts_with(|c: char| !c.is_ascii_digit())
            && word.len() <= 31
            && !KEYWORDS.split(' ').any(|keyword| keyword == *word)
    };
    text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_')
        .filter(is_name)
        .filter(|&word| word != "down")
        .map(str::to_owned)
        .collect()
}

#[test]
fn header_names_work_as_globals_functions_and_locals() {
    let mingw = Some("x86_64-w64-mingw32-gcc").filter(|tool| has_tool(tool));
    let cpp = Some("g++").filter(|tool| has_tool(tool));
    for compiler in compilers().into_iter().chain(mingw).chain(cpp) {
        let names = identifiers(compiler);
        assert!(names.len() > 1000 && names.contains("printf") && names.contains("sy_index"));
        let each = |before: &str, after: &str| {
            names.iter().map(|name| format!("{before}{name}{after}\n")).collect::<String>()
        };
        let locals = format!(
            "proc all_locals() {{\n{}string z_[2]; z_[0] = z_[1] :: 'x'; print(\"%s\", z_); }}\n",
            each("int ", " = 1;")
        );
        for declarations in [each("int ", " = 1;"), each("proc ", "() { }"), locals] {
            let c = output_of("p.sy", &(declarations + MAIN), Stage::C);
            Folder::new().compile(&c, compiler, &["-Wall", "-Werror"]);
            if compiler != "g++" {
                Folder::new().compile(&c, compiler, &[&STRICT[..], &["-O1"]].concat());
            }
        }
    }
}
