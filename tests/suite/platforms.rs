//! The C on the systems that students have: C++ compilers, 32-bit x86, Windows, macOS and musl.

use crate::examples::examples;
use crate::support::*;
use softy2c::Stage;

const MINGW: &str = "x86_64-w64-mingw32-gcc";

#[test]
fn the_examples_are_c_plus_plus_too() {
    for path in examples().iter().filter(|_| has_tool("g++")) {
        let (folder, c) = (Folder::new(), output_of(name_of(path), &read(path), Stage::C));
        folder.compile(&c, "g++", &["-x", "c++", "-Wall", "-Werror"]);
        assert_eq!(folder.run_compiled(input_of(path)).out, read(path.with_extension("out")));
    }
}

#[test]
fn what_microsoft_s_compiler_refuses_is_avoided() {
    let branches: String =
        (1..300).map(|n| format!(" ceif (n == {n}) {{ print(\"{n}\"); }}")).collect();
    let source = format!(
        "fun int max(int a, int b) {{ return a; }}
fun int main() {{ const float zero = 0.0; int n, min = 2; read(n);
print(\"%d %f %f \", max(min, n), 1.0 / 0.0, -1.0 / zero); if (n < 0) {{ }}{branches} }}"
    );
    let (folder, c) = (Folder::new(), output_of("p.sy", &source, Stage::C));
    let longest_chain = c.split("    if (").map(|chain| chain.matches("else if").count()).max();
    assert!(
        longest_chain < Some(120) && !program_part(&c).contains(" / ") && c.contains("min = 2")
    );
    folder.compile(&c, "cc", &["-Dmax(a,b)=((a)>(b)?(a):(b))", "-Dmin(a,b)=0"]);
    assert_eq!(folder.run_compiled("298").out, "2 inf -inf 298");
}

#[test]
fn input_in_utf_16_is_the_same_text() {
    let folder = Folder::new();
    let source = "fun int main() { int n; string s; read(n); for (int i : (0, n)) { read(s); print(\"%s|\", s); } }";
    folder.compile(&output_of("p.sy", source, Stage::C), "cc", &STRICT);
    // Long enough for a pair of surrogates to straddle two blocks.
    let text = format!("\u{feff}30000\r\n{}", "é€ 😀 a😀\r\n".repeat(10_000));
    for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        let done = folder.run_compiled(text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>());
        assert!(done.out == "é€|😀|a😀|".repeat(10_000), "{}", done.err);
    }
    // Half of a pair is no text. It takes the next unit as its other half, on the machine too.
    let broken = *b"\xff\xfe1\0 \0\0\xd8x\0";
    assert_eq!(folder.run_compiled(broken).out, "\u{10078}|");
    folder.write("p.sy", source);
    let mut machine = folder.softy2c(&["--run", "--engine", "builtin", "p.sy"]);
    assert_eq!(finish(machine.write_stdin(broken)).out, "\u{10078}|");
}

#[test]
#[ignore = "needs gcc-multilib; .ci/run runs it"]
fn floats_round_alike_on_32_bit_x86() {
    let folder =
        Folder::with("p.sy", "fun int main() { float a; read(a); print(\"%f\", a + 1.0 - a); }");
    assert_eq!(
        finish(folder.softy2c(&["--run", "p.sy"]).env("CFLAGS", "-m32").write_stdin("1e17")).out,
        "0.000000"
    );
}

#[test]
#[ignore = "needs PyPI's ziglang; .ci/run runs it"]
fn the_examples_compile_for_macos_and_musl() {
    let folder = Folder::new();
    for path in examples() {
        for (stage, kind) in [(Stage::C, "exact"), (Stage::Built, "built")] {
            folder.write(
                &format!("{}.{kind}.c", name_of(&path)),
                output_of(name_of(&path), &read(&path), stage),
            );
        }
    }
    for file in folder.names() {
        for target in ["aarch64-macos", "x86_64-linux-musl"] {
            let mut zig = folder.command("python3");
            let done = finish(
                zig.args(["-m", "ziglang", "cc", "-target", target, "-c", &file]).args(STRICT),
            );
            assert_eq!(done.status, Some(0), "{target}: {}", done.err);
        }
    }
}

#[test]
#[ignore = "needs Wine and MinGW-w64; .ci/run runs it"]
fn the_examples_run_under_wine() {
    let folder = Folder::new();
    let wine = |program: &str, input: Vec<u8>| {
        let mut wine = folder.command("wine");
        finish(
            wine.env("WINEPREFIX", repository("target/wine"))
                .env("WINEDEBUG", "-all")
                .arg(program)
                .write_stdin(input),
        )
    };
    for path in examples() {
        folder.compile(
            &output_of(name_of(&path), &read(&path), Stage::C),
            MINGW,
            &[&STRICT[..], &["-O2"]].concat(),
        );
        let done = wine("prog.exe", input_of(&path));
        assert_eq!(
            (done.status, done.out),
            (Some(0), read(path.with_extension("out"))),
            "{}",
            done.err
        );
    }

    let source = "fun int down(int n) { if (n == 0) { return 0; } return 1 - down(n - 1); }
fun int main() { string s; int n; read(s, n); print(\"%s %d\", s, down(n)); return down(-1); }";
    folder.write("deep.sy", source);
    assert_eq!(folder.run(&["--build", "--cc", MINGW, "deep.sy"]).err, "");
    // U+011A holds the byte that ends a file in text mode.
    let done = wine(
        "deep.exe",
        "\u{feff}JoãoĚ\r\n300001".encode_utf16().flat_map(u16::to_le_bytes).collect(),
    );
    assert!(
        done.status == Some(70) && done.out == "JoãoĚ 1" && done.err.contains("recursion too deep"),
        "{done:?}"
    );
}
