//! Rejected programs. A line that ends in `~~ CODE` must get that diagnostic, and no line any other.
//! A `help` section holds text of the first one's help.

use crate::cases::{self, Case};
use crate::snapshots::assert_snapshot;
use crate::support::*;
use serde_json::Value;
use softy2c::{Locale, MessageFormat, Stage};

fn unmarked(case: &Case) -> String {
    case.source.lines().map(|line| format!("{}\n", line.split(" ~~ ").next().unwrap())).collect()
}

fn diagnose(name: &str, text: &str, locale: Locale) -> Vec<Value> {
    let outcome = translate_with(name, text, Stage::Check, |options| {
        (options.message_format, options.locale) = (MessageFormat::Json, locale)
    });
    outcome.report.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn with_edits(text: &str, diagnostics: &[Value]) -> String {
    let offset = |span: &Value, line: &str, column: &str| {
        let start: usize = text
            .split_inclusive('\n')
            .take(span[line].as_u64().unwrap() as usize - 1)
            .map(str::len)
            .sum();
        start
            + text[start..]
                .chars()
                .take(span[column].as_u64().unwrap() as usize - 1)
                .map(char::len_utf8)
                .sum::<usize>()
    };
    let mut fixed = text.to_owned();
    let mut edits: Vec<&Value> =
        diagnostics.iter().flat_map(|diagnostic| diagnostic["edits"].as_array().unwrap()).collect();
    edits.sort_by_key(|edit| offset(&edit["span"], "line", "column"));
    for edit in edits.into_iter().rev() {
        let range = offset(&edit["span"], "line", "column")
            ..offset(&edit["span"], "end_line", "end_column");
        fixed.replace_range(range, edit["replacement"].as_str().unwrap());
    }
    fixed
}

#[test]
fn each_mistake_gets_one_diagnostic() {
    let mut wrong = Vec::new();
    for case in cases::load("reject") {
        let marks = case.source.lines().zip(1..).flat_map(|(text, line)| {
            text.split(" ~~ ").skip(1).map(move |code| format!("{line} {code}"))
        });
        let found = diagnose(&case.file(), &unmarked(&case), Locale::English);
        let found_marks: Vec<String> = found
            .iter()
            .map(|each| format!("{} {}", each["span"]["line"], each["code"].as_str().unwrap()))
            .collect();
        let says = |text| found[0]["help"].as_str().is_some_and(|help| help.contains(text));
        if marks.collect::<Vec<_>>() != found_marks || !case.section("help").is_none_or(says) {
            wrong.push(format!("{}.{}: found {found_marks:?}", case.name, case.extension));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

/// A `fixed` section holds text that the program has once the suggested edits are applied.
#[test]
fn suggested_edits_give_a_correct_program() {
    let mut wrong = Vec::new();
    for case in cases::load("reject") {
        let Some(expected) = case.section("fixed") else { continue };
        let fixed = with_edits(
            &unmarked(&case),
            &diagnose(&case.file(), &unmarked(&case), Locale::English),
        );
        let outcome = translate_with(&case.file(), &fixed, Stage::Check, |_| {});
        if outcome.output.is_none() || !expected.lines().all(|line| fixed.contains(line)) {
            wrong.push(format!("{}:\n{fixed}{}", case.name, outcome.report));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

/// Portugol Studio puts each `{` on a line of its own.
#[test]
fn a_brace_on_its_own_line_changes_no_repair() {
    let mut wrong = Vec::new();
    let cases = cases::load("reject-repairs");
    for case in cases.iter().filter(|case| case.name != "line_numbers") {
        let repaired = |text: &str| {
            let mut fixed = with_edits(text, &diagnose(&case.file(), text, Locale::English));
            fixed.retain(|c| !c.is_whitespace());
            fixed
        };
        let moved = |line: &str| match line.strip_suffix(" {") {
            Some(head) => format!("{head}\n{}{{\n", &line[..line.len() - line.trim_start().len()]),
            None => format!("{line}\n"),
        };
        let text = unmarked(case);
        if repaired(&text) != repaired(&text.lines().map(moved).collect::<String>()) {
            wrong.push(case.name.as_str());
        }
    }
    assert!(wrong.is_empty(), "{wrong:?}");
}

#[test]
fn each_edit_removes_its_mistake_and_brings_no_other() {
    let (mut wrong, mut tried) = (Vec::new(), 0);
    for case in cases::load("reject").into_iter().chain(cases::load("fix")) {
        let (file, text) = (case.file(), unmarked(&case));
        let errors = |all: &[Value]| all.iter().filter(|each| each["severity"] == "error").count();
        let before = diagnose(&file, &text, Locale::English);
        for diagnostic in before.iter().filter(|each| !each["certainty"].is_null()) {
            let edited = with_edits(&text, std::slice::from_ref(diagnostic));
            let after = diagnose(&file, &edited, Locale::English);
            let alike = |all: &[Value]| {
                all.iter().filter(|each| each["code"] == diagnostic["code"]).count()
            };
            if alike(&after) >= alike(&before)
                || errors(&after) + usize::from(diagnostic["severity"] == "error") > errors(&before)
            {
                wrong.push(format!("{} {}:\n{edited}", case.name, diagnostic["message"]));
            }
            tried += 1;
        }
    }
    assert!(wrong.is_empty() && tried > 80, "{tried}: {}", wrong.join("\n"));
}

#[test]
fn reports_read_well_in_both_locales() {
    for case in cases::load("reject").iter().filter(|case| case.section("snapshot").is_some()) {
        let report = |locale| {
            translate_with(&case.file(), &unmarked(case), Stage::Check, |options| {
                options.locale = locale
            })
            .report
        };
        assert_snapshot(
            "diagnostics",
            &case.name,
            &(report(Locale::English) + "\n" + &report(Locale::Portuguese)),
        );
    }
}

fn dedented(program: &str) -> String {
    program.lines().map(|line| format!("{}\n", line.get(4..).unwrap_or(""))).collect()
}

#[test]
fn every_lesson_shows_its_own_mistake_and_a_clean_program() {
    let mut wrong = Vec::new();
    for code in softy2c::code_list(Locale::English).lines().map(|line| &line[..5]) {
        let lesson = softy2c::lesson(code, Locale::English).unwrap();
        let (language, programs) =
            lesson.split_once("\nWrong (").unwrap().1.split_once("):\n\n").unwrap();
        let (bad, good) = programs.split_once("\nRight:\n\n").unwrap();
        let name = &file_for(language).unwrap().replace("prog", "p");
        let report = |locale| {
            translate_with(name, &dedented(bad), Stage::Check, |options| options.locale = locale)
                .report
        };
        let reports = [Locale::English, Locale::Portuguese]
            .map(|locale| report(locale).rsplit_once("\n\n").unwrap().0.to_owned());
        assert_snapshot("diagnostics/codes", code, &reports.join("\n\n"));
        let (english, portuguese) =
            (diagnose(name, bad, Locale::English), diagnose(name, bad, Locale::Portuguese));
        let is_alone = matches!(&english[..], [only] if only["code"] == code && only["message"] != portuguese[0]["message"]);
        if !is_alone || !diagnose(name, good, Locale::English).is_empty() {
            wrong.push(format!(
                "{code}: {}{}",
                translate_with(name, bad, Stage::Check, |_| {}).report,
                translate_with(name, good, Stage::Check, |_| {}).report
            ));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn columns_count_characters_and_carets_follow_tabs_and_accents() {
    let text = "fun int main() {\n\tprint(\"ação\", é);\n}\n";
    let short = translate_with("p.sy", text, Stage::Check, |options| {
        options.message_format = MessageFormat::Short
    })
    .report;
    assert!(short.contains("p.sy:2:16: error[E0109]: "), "{short}");
    let human = translate_with("p.sy", text, Stage::Check, |_| {}).report;
    let lines: Vec<&str> = human.split("error[E0109]").nth(1).unwrap().lines().collect();
    let column = |line: &str, wanted| line.chars().position(|c| c == wanted).unwrap();
    assert_eq!(column(lines[3], 'é'), column(lines[4], '^'), "{human}");
}
