//! `--explain` and the listings of `--emit`.

use crate::examples::examples;
use crate::snapshots::assert_snapshot;
use crate::support::*;
use softy2c::{Color, Locale, Stage};
use unicode_width::UnicodeWidthStr;

pub const PROGRAM: &str = "\
proc mark(int v[], int index, string log) {
    for (int i : (0, length(v))) {
        v[i] = v[index];
    }
    log = log :: \"</script>\"; // <b>olá</b>
}

fun int main() {
    int v[3];
    string log;
    mark(v, 2, log);
}
";

#[test]
fn listings() {
    assert_snapshot(
        "views",
        "tokens",
        &output_of("p.sy", "int n = -1; // one\nchar c = 'e';", Stage::Tokens),
    );
    assert_snapshot("views", "ast", &output_of("p.sy", PROGRAM, Stage::Ast));
    assert_snapshot("views", "ir", &output_of("p.sy", PROGRAM, Stage::Ir));
}

#[test]
fn explanation_side_by_side_and_stacked() {
    for (name, width, locale) in
        [("explain_wide", 120, Locale::English), ("explain_narrow", 60, Locale::Portuguese)]
    {
        let outcome = translate_with("p.sy", PROGRAM, Stage::Explain, |options| {
            (options.width, options.locale) = (Some(width), locale)
        });
        assert_snapshot("views", name, &outcome.output.unwrap());
    }
}

#[test]
fn an_explanation_fits_its_terminal_and_shows_every_source_line() {
    for path in examples() {
        let (name, source) = (name_of(&path), read(&path));
        for width in [40, 80, 132] {
            let text = translate_with(name, &source, Stage::Explain, |options| {
                options.width = Some(width)
            })
            .output
            .unwrap();
            assert!(text.lines().all(|line| line.width() <= width), "{text}");
        }
        let piped = output_of(name, &source, Stage::Explain);
        for (number, line) in
            (1..).zip(source.lines()).filter(|(_, line)| (1..80).contains(&line.len()))
        {
            assert!(piped.contains(&format!("{number} {line}")), "{name} lacks line {number}");
        }
        let coloured = translate_with(name, &source, Stage::Explain, |options| {
            options.output_color = Color::Ansi
        })
        .output
        .unwrap();
        assert!(coloured.contains('\x1b') && !piped.contains('\x1b'));
    }
}

#[test]
fn conversions_and_lifted_functions_are_explained() {
    let explained =
        |name: &str| output_of(name, &read(repository("examples").join(name)), Stage::Explain);
    assert!(explained("receipt.tcn").contains("from `long long` to `double`"));
    assert!(explained("collatz.grc").contains("`consider` gets the enclosing variables"));
    let text = output_of(
        "p.tcn",
        "@isEntryPoint function main() is int {\ns is string\nr is real\nr = 3\ns = 4\nreturn 0 }",
        Stage::Explain,
    );
    assert!(
        text.contains("from `long long` to `double`")
            && text.contains("from `long long` to `sy_string`"),
        "{text}"
    );
}
