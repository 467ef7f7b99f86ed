//! The course in `course/`: each model answer passes, no starting program does, and the C that a
//! lesson quotes is the C of its program.

use crate::support::*;
use softy2c::exercises::{Exercise, Verdict, parse};
use softy2c::{CKind, Locale, Options, Source, Stage, analyse};

fn verdicts(lesson: &Exercise, name: &str, text: &str) -> Vec<Verdict> {
    let (source, mut options) =
        (Source::decode(name, text.as_bytes()).unwrap(), Options::default());
    options.language = language_of(name).unwrap();
    assert_eq!(translate_with(name, text, Stage::Check, |_| {}).report, "", "{name}");
    let analysis = analyse(&source, options.language);
    lesson.cases.iter().map(|case| case.judge(&analysis, &options).unwrap().verdict).collect()
}

#[test]
fn every_lesson_can_be_solved_and_is_not_solved_yet() {
    for (language, extension) in [("softy", "sy"), ("portugol", "por")] {
        for file in [format!("{language}.md"), format!("{language}.pt-BR.md")] {
            let text = read(repository("course").join(&file));
            let lessons = parse(text.as_bytes(), Locale::English).unwrap();
            assert_eq!(lessons.len() * 2, files_in("course/answers").len());
            for (number, lesson) in (1..).zip(&lessons) {
                let (name, start) = (format!("{number:02}.{extension}"), &lesson.starts[0].1);
                let answer = read(repository("course/answers").join(&name));
                let passes =
                    |text| verdicts(lesson, &name, text).iter().all(|it| *it == Verdict::Passed);
                assert!(passes(&answer) && !passes(start), "{file}, lesson {number}");

                let c = [CKind::Plain, CKind::Exact].map(|kind| {
                    translate_with(&name, start, Stage::C, |options| options.c_kind = kind)
                        .output
                        .unwrap()
                });
                let quoted =
                    lesson.statement.split("```").nth(1).unwrap().strip_prefix("c\n").unwrap();
                let has_all =
                    |c: &String| quoted.lines().all(|line| c.lines().any(|own| own.trim() == line));
                assert!(!quoted.trim().is_empty() && c.iter().any(has_all), "{file}: {quoted}");
            }
        }
    }
}
