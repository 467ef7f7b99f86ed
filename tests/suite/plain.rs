//! `--plain`: standard C alone, short, warning-free, and bounded even outside its promise.

use crate::examples::examples;
use crate::support::*;
use softy2c::{CKind, Stage};

pub fn plain_c(name: &str, text: &str) -> String {
    let outcome = translate_with(name, text, Stage::C, |options| options.c_kind = CKind::Plain);
    outcome.output.unwrap_or_else(|| panic!("{}", outcome.report))
}

#[test]
fn the_examples_print_the_same_and_draw_no_warning() {
    let compilers =
        [("cc", "-std=c99 -pedantic"), ("clang", "-std=c99 -pedantic"), ("g++", "-x c++")];
    let folder = Folder::new();
    for path in examples() {
        let c = plain_c(name_of(&path), &read(&path));
        for (compiler, flags) in compilers.into_iter().filter(|compiler| has_tool(compiler.0)) {
            folder.compile(
                &c,
                compiler,
                &flags.split(' ').chain(["-Wall", "-Werror"]).collect::<Vec<_>>(),
            );
        }
        // `scanf` reads no decimal comma.
        let input = String::from_utf8(input_of(&path)).unwrap().replace(',', ".");
        assert_eq!(folder.run_compiled(input).out, read(path.with_extension("out")), "{c}");
    }
}

#[test]
fn softy_s_is_standard_c_alone_and_hardly_longer() {
    let (mut c_lines, mut source_lines) = (0, 0);
    for path in examples().iter().filter(|path| name_of(path).ends_with(".sy")) {
        let (source, c) = (read(path), plain_c(name_of(path), &read(path)));
        assert!(
            ["sy_", "SY_", "#pragma GCC optimize", "#define", "static", "int32"]
                .iter()
                .all(|word| !c.contains(word)),
            "{c}"
        );
        (c_lines, source_lines) =
            (c_lines + c.lines().count(), source_lines + source.lines().count());
    }
    println!("{:.2} lines of plain C for each source line", c_lines as f64 / source_lines as f64);
    assert!(c_lines * 100 <= source_lines * 135);
}

#[test]
fn no_string_overruns_its_array_or_overlaps_itself() {
    let source = format!(
        "fun string twice(string s) {{ return s :: s; }}
proc copy(string to, string from) {{ to = from; to = 'x' :: to :: from; to = to :: to; }}
fun int main() {{ string a, w[2], long = \"{}\"; char c; int i;
read(a, w[1], c); w[i] = w[0]; w[0] = long; copy(a, a); a = twice(a) :: c :: long;
for (int k : (0, 300)) {{ w[1] = w[1] :: c; }}
print(\"%s\", a); }}",
        "é".repeat(200)
    );
    let (folder, sanitizers) =
        (Folder::new(), has_sanitizers().then_some("-fsanitize=address,undefined"));
    folder.compile(&plain_c("p.sy", &source), "cc", &[&STRICT[..], sanitizers.as_slice()].concat());
    let done = folder.run_compiled("y".repeat(2000));
    assert_eq!(
        (done.status, done.out, done.err),
        (Some(0), format!("x{}", "y".repeat(254)), String::new())
    );
}

#[test]
fn helpers_step_around_the_author_s_names() {
    let source = "fun int power(int n) { return n ^ 3; }
fun int main() { bool read_bool; char c, none; read(read_bool, c); print(\"%d %b %b[%c]\", power(2), read_bool, c > 'z', none); }";
    let folder = Folder::with("p.sy", source);
    assert_eq!(
        finish(folder.softy2c(&["--run", "--plain", "p.sy"]).write_stdin("TRUE é")).out,
        "8 true true[]"
    );
    assert_eq!(folder.run(&["--plain", "--checks", "all", "p.sy"]).status, Some(2));
}

#[test]
fn notes_say_what_c_leaves_unchecked() {
    let source = "fun int main() { int v[3], at; read(at); print(\"%d %d\", v[at], 9 / at); for (int i : (0, 3)) { v[i] = 0; } }";
    let text =
        translate_with("p.sy", source, Stage::Explain, |options| options.c_kind = CKind::Plain)
            .output
            .unwrap();
    for note in
        ["Nothing checks the input", "does not check this index", "does not check this divisor"]
    {
        assert_eq!(
            text.split_whitespace()
                .filter(|word| *word != "|")
                .collect::<Vec<_>>()
                .join(" ")
                .matches(note)
                .count(),
            1,
            "{note}:\n{text}"
        );
    }
}

#[test]
fn an_unchecked_index_far_outside_its_array_still_links() {
    let source = "char t[4]; int v[4]; const int FAR = 536870911;
fun int main() { int n; read(n);
if (n > 5) { t[2147483647] = 'a'; v[FAR] = 1; read(v[FAR - 1]); while (v[-FAR] > 0) { v[4] = 0; } }
print(\"%d\", n); }";
    let unchecked =
        translate_with("p.sy", source, Stage::C, |options| options.checks = softy2c::Checks::None);
    let folder = Folder::new();
    for c in [plain_c("p.sy", source), unchecked.output.unwrap()] {
        assert!(c.contains("v[4] = 0;"), "{c}");
        for compiler in compilers() {
            folder.compile(&c, compiler, &["-O0", "-w"]);
            assert_eq!(folder.run_compiled("3").out, "3");
        }
    }
}

#[test]
fn a_decimal_comma_in_a_text_and_a_long_list_print_as_in_the_exact_c() {
    let source = "@isEntryPoint\nfunction main() is int {\nv is array[200] of int\ntextOut(\"3,5\" as real)\ntextOut(v)\nreturn 0\n}";
    let folder = Folder::new();
    folder.compile(&plain_c("p.tcn", source), "cc", &STRICT);
    assert_eq!(folder.run_compiled("").out, format!("3.50{}", ["0"; 200].join(" ")));
}

#[test]
fn the_lists_of_a_deep_recursion_stay_off_the_stack() {
    let text = r#"function down(n is int) is int {
 v is array[100] of int
 v[n % 100] = n
 if (n == 0) {
  return 0
 }
 r is int
 r = down(n - 1)
 return r + v[(n + r) % 100] % 2
}
@isEntryPoint
function main() is int {
 textOut("" + down(20000))
 return 0
}
"#;
    let done = Folder::with("p.tcn", text).run(&["--run", "--plain", "--engine", "cc", "p.tcn"]);
    assert_eq!((done.status, done.out.trim_end()), (Some(0), "1"), "{done:?}");
}
