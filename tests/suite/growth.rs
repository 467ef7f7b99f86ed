//! Programs that are large in two ways at once. Ten times the source may give about ten times the
//! C, never a hundred, and the large forms must mean what the small ones do.

use crate::support::*;
use softy2c::Stage;

/// `template` for each number below `count`, which stands in for `#`.
fn each(template: &str, count: usize) -> String {
    (0..count).map(|number| template.replace('#', &number.to_string()) + "\n").collect()
}

fn grows_linearly(name: &str, program: impl Fn(usize) -> (String, String)) {
    let size = |count| program_part(&output_of(name, &program(count).0, Stage::C)).len();
    let (small, large) = (size(100), size(1000));
    assert!(large < 13 * small, "{small} bytes of C became {large}");
    for count in [3, 40] {
        let (source, expected) = program(count);
        prints_everywhere(name, &source, &expected);
    }
}

/// Under every compiler at hand, and with nothing leaked.
fn prints_everywhere(name: &str, source: &str, expected: &str) {
    let (folder, c) = (Folder::new(), output_of(name, source, Stage::C));
    let optimised = compilers().into_iter().map(|compiler| (compiler, "-O2"));
    for (compiler, flag) in
        optimised.chain(has_sanitizers().then_some(("gcc", "-fsanitize=address,undefined")))
    {
        folder.compile(&c, compiler, &[&STRICT[..], &[flag]].concat());
        let done = folder.run_compiled("");
        assert_eq!((done.out.as_str(), done.err.as_str()), (expected, ""), "{compiler} {flag}");
    }
}

#[test]
fn returns_between_declarations() {
    grows_linearly("p.sy", |count| {
        let body = each(
            "string s# = key :: \"#\"; int v#[n]; if (n == #) { string t = s# :: '!'; return t; }",
            count,
        );
        let find = format!("fun string find(string key, int n) {{\n{body} return key; }}");
        let main =
            r#"fun int main() { print("%s %s %s", find("a", 0), find("b", 2), find("c", 5000)); }"#;
        (find + main, "a0! b2! c".into())
    });
}

#[test]
fn returns_from_main_with_many_globals() {
    grows_linearly("p.sy", |count| {
        let (globals, exits) = (
            each("string g# = \"x\" :: \"#\";", count),
            each("if (g# == \"x2\") { print(\"#\"); return 0; }", count),
        );
        (format!("{globals}fun int main() {{ {exits} }}"), "2".into())
    });
}

#[test]
fn every_kind_of_jump_out_of_nested_blocks() {
    grows_linearly("p.grc", |count| {
        let (outer, inner) =
            (each("var a# = key: string;", count), each("var b# = a#: string;", count));
        let jumps = each(
            "if (i == # + 9) stop; if (i == # + 1 && i < 3) skip; if (b# == \"?\") return 1;",
            count,
        );
        let source = format!(
            "def walk(key: string; last: int): int {{ var i, round: int;
for (round = 0; round < 2; round++) for (i = 0; true; i++) {{ {outer}
{{ {inner} {jumps} if (i == last) return i; }} write i; }}
return -1; }}
def main(): int {{ write walk(\"k\", 4), \" \"; write walk(\"k\", 99); return 0; }}"
        );
        (source, "034 03456780345678-1".into())
    });
}

#[test]
fn captures_through_recursion_and_several_levels() {
    grows_linearly("p.grc", |count| {
        let (variables, bumps) = (each("var x# = depth: int;", count), each("x#++;", count));
        let source = format!(
            "def outer(depth: int; log: string; v[]: int) {{ {variables}
def middle(by: int) {{ var own = \"own\": string;
def inner(): int {{ {bumps} v[0] += by; log = own; own = \"new\"; return 1; }}
write x0 + inner(), x0, own; }}
if (depth > 0) outer(depth - 1, log, v);
middle(2); write \" \"; if (false) {{ {} }} }}
def main(): int {{ var v[1]: int; var log: string; outer(1, log, v); write v, log; return 0; }}",
            each("middle(#);", count)
        );
        (source, "11new 22new 4own".into())
    });
}

#[test]
fn a_long_step_with_many_skips() {
    grows_linearly("p.grc", |count| {
        let (step, skips) =
            (each("+ tick() * 0", count.min(30)), each("if (i == # * 2) skip;", count));
        let source = format!(
"var ticks: int; def tick(): int {{ ticks++; return 1; }}
def main(): int {{ var i: int; for (i = 0; i < 4; i += 1 {step}) {{ {skips} write i; }} write \" \", ticks; return 0; }}"
);
        (source, format!("13 {}", 4 * count.min(30)))
    });
}

#[test]
fn an_append_stays_one_however_much_its_operand_writes() {
    for (ty, value) in [("int", "1"), ("string", "\"x\"")] {
        let (globals, stores) =
            (each(&format!("{ty} g#;"), 200), each(&format!("g# = {value};"), 200));
        let source = |last: &str| {
            format!(
                "string text; {globals} proc deep() {{ {stores} {last} }}
fun string piece() {{ deep(); return \"ab\"; }}
fun int main() {{ text = text :: piece(); text = text :: piece(); print(\"%s\", text); }}"
            )
        };
        assert!(output_of("p.sy", &source(""), Stage::C).contains("sy_append(&text"));
        prints_everywhere("p.sy", &source("text = \"lost\";"), "abab");
    }
}

#[test]
fn one_variable_under_many_names() {
    let parameters = each("int p#,", 120) + "int last";
    let arguments = each("p#,", 120) + "last";
    let source = format!(
        "proc inner({parameters}) {{ p0 = 5; print(\"%d %d\", last, p119); }}
proc outer({parameters}) {{ inner({arguments}); }}
fun int main() {{ int n; outer({} n); }}",
        "n, ".repeat(120)
    );
    prints_everywhere("p.sy", &source, "5 5");
}

#[test]
fn a_deep_recursion_s_frames_stay_small() {
    let shown = each(
        "if (n < 0) { textOut(x + \" \" + format(x, #) + ' ')\nv = {1, 2, #}\ntextOut(n) }",
        60,
    );
    let source = format!(
        "function down(n is int, x is real, v is array[] of int) is int {{\n{shown}
if (n == 0) {{ return 0 }}\nreturn 1 + down(n - 1, x, v) }}
@isEntryPoint function main() is int {{\ntextOut(down(50000, 0.5, {{1}}))\nreturn 0 }}"
    );
    let folder = Folder::with("p.tcn", source);
    assert_eq!(folder.run(&["--run", "p.tcn"]).out, "50000");

    let source = "fun int pick(int n) { int v[250]; v[n / 300] = 1; return v[n / 301]; }
fun int relay(int n) { return pick(n); }
fun int down(int n) { if (n == 0) { return 0; } return relay(n) * 0 + 1 - down(n - 1) * -1; }
fun int main() { print(\"%d\", down(50000)); }";
    prints_everywhere("p.sy", source, "50000");
}

#[test]
fn lent_texts_outlast_calls_and_crowds() {
    let (parameters, arguments) = (each("s#,", 200), each("(x + #) as string,", 200));
    let source = format!(
"function noisy(x is real) is int {{\ni is int\ns is string\nrepeat (i = 1 to 300) {{ s = x * i }}\nreturn 1 }}
function kept(s is string) is string {{\nnoisy(9.0)\nreturn s }}
function ends({parameters} last is string) is string {{ return s0 + \" \" + s199 }}
@isEntryPoint function main() is int {{\nx is real\nx = 0.5
textOut(x + \" \" + noisy(x) + \" \" + kept(x as string) + \" \")
textOut(ends({arguments} \"\"))\nreturn 0 }}"
);
    prints_everywhere("p.tcn", &source, "0.50 1 0.50 0.50 199.50");
}

#[test]
fn an_array_literal_takes_no_stack() {
    let source = format!(
        "@isEntryPoint function main() is int {{\nv is array[] of int\nn is int\nn = 4
v = {{{}n + 1}}\ntextOut(v[0] + v[200000])\nreturn 0 }}",
        "7,".repeat(200_000)
    );
    let folder = Folder::new();
    folder.compile(&output_of("p.tcn", &source, Stage::C), "cc", &[]);
    assert_eq!(finish(folder.command("sh").args(["-c", "ulimit -s 1000; ./prog"])).out, "12");
}
