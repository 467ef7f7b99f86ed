//! `--test`: each case of one program, or a row for each of many.

use crate::failure::{Failure, inert};
use crate::files::{self, Content};
use crate::{Command, PROGRAM_HAS_ERRORS, SUCCESS, cases, say};
use serde_json::{Value, json};
use softy2c::exercises::{Case, Trial, Verdict};
use softy2c::{Color, Locale, MessageFormat, Options, Stage};
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

enum Outcome<'a> {
    /// With the reason.
    Unreadable(String),
    /// With its diagnostics.
    NotCompiled(String),
    Ran(Vec<Trial<'a>>),
}

impl Outcome<'_> {
    fn trials(&self) -> &[Trial<'_>] {
        if let Outcome::Ran(trials) = self { trials } else { &[] }
    }

    fn passed(&self) -> usize {
        self.trials().iter().filter(|trial| trial.verdict == Verdict::Passed).count()
    }
}

fn painted(text: &str, is_good: bool, options: &Options) -> String {
    let colour = if is_good { anstyle::AnsiColor::Green } else { anstyle::AnsiColor::Red };
    let style = if options.output_color == Color::Ansi {
        colour.on_default()
    } else {
        anstyle::Style::new()
    };
    format!("{style}{text}{style:#}")
}

impl Command {
    fn pick<T>(&self, english: T, portuguese: T) -> T {
        if self.locale == Locale::Portuguese { portuguese } else { english }
    }

    pub fn test(&self, set: &Path, paths: &[PathBuf]) -> Result<u8, Failure> {
        let (title, cases) = cases::read(set, self.arguments.exercise, self.locale)?;
        let print = |text: String| files::write(Path::new("-"), text.as_bytes(), Content::Text);
        let format = MessageFormat::from(self.arguments.message_format);
        let shows_progress = paths.len() > 1 && io::stderr().is_terminal();
        let width = paths.iter().map(|path| files::name(path).chars().count()).max().unwrap_or(0);
        let mut passed = 0;
        for (number, path) in (1..).zip(paths) {
            let progress = format!("{} {number}/{}", self.pick("Testing", "Testando"), paths.len());
            if shows_progress {
                say(&progress);
            }
            let options = self.options(path);
            let outcome = self.outcome(path, &cases, &options);
            if shows_progress {
                say(&format!("\r{}\r", " ".repeat(progress.len())));
            }
            let is_good = outcome.passed() == cases.len();
            passed += usize::from(is_good);
            print(match format {
                MessageFormat::Json => self.as_json(path, &outcome, cases.len()),
                MessageFormat::Human if paths.len() == 1 => {
                    self.each_case(&title, &outcome, &options)
                }
                _ => {
                    let (name, total) = (inert(&files::name(path)), cases.len());
                    let score =
                        format!("{:>1$}/{total}", outcome.passed(), total.to_string().len());
                    format!(
                        "{name:width$}  {score}  {}\n",
                        painted(&self.summary(&outcome), is_good, &options)
                    )
                }
            })?;
        }
        if format == MessageFormat::Human && paths.len() > 1 {
            let all = paths.len();
            print(self.pick(
                format!("\nPrograms that passed every case: {passed} of {all}.\n"),
                format!("\nProgramas que passaram em todos os casos: {passed} de {all}.\n"),
            ))?;
        }
        Ok(if passed == paths.len() { SUCCESS } else { PROGRAM_HAS_ERRORS })
    }

    fn outcome<'a>(&self, path: &Path, cases: &'a [Case], options: &Options) -> Outcome<'a> {
        let source = match files::read_source(path) {
            Ok(source) => source,
            Err(failure) => return Outcome::Unreadable(failure.sentence(self.locale)),
        };
        let analysis = softy2c::analyse(&source, options.language);
        let trials = cases.iter().map(|case| case.judge(&analysis, options)).collect::<Option<_>>();
        let diagnostics =
            || Outcome::NotCompiled(softy2c::translate(&source, Stage::Check, options).report);
        trials.map_or_else(diagnostics, Outcome::Ran)
    }

    /// The first thing that went wrong, in a few words.
    fn summary(&self, outcome: &Outcome) -> String {
        let failed = outcome.trials().iter().find(|trial| trial.verdict != Verdict::Passed);
        match (outcome, failed) {
            (Outcome::Unreadable(reason), _) => reason.clone(),
            (Outcome::NotCompiled(_), _) => self.pick("does not compile", "não compila").into(),
            (_, Some(trial)) => self.case_line(trial),
            (_, None) => Verdict::Passed.summary(self.locale).into(),
        }
    }

    fn case_line(&self, trial: &Trial) -> String {
        let (name, verdict) = (inert(&trial.case.name), trial.verdict.summary(self.locale));
        format!("{} {name}: {verdict}", self.pick("case", "caso"))
    }

    fn each_case(&self, title: &str, outcome: &Outcome, options: &Options) -> String {
        let trials = match outcome {
            Outcome::Ran(trials) => trials,
            Outcome::Unreadable(reason) => return format!("{reason}\n"),
            Outcome::NotCompiled(diagnostics) => {
                say(diagnostics);
                let verdict = self.pick(
                    "The program does not compile, so no case was run.\n",
                    "O programa não compila, então nenhum caso foi executado.\n",
                );
                return verdict.into();
            }
        };
        let mut text = if title.is_empty() { String::new() } else { inert(title) + "\n" };
        for trial in trials {
            text += &painted(&self.case_line(trial), trial.verdict == Verdict::Passed, options);
            text.extend(
                trial
                    .details(self.locale)
                    .lines()
                    .map(|line| format!("\n  {line}").trim_end_matches(' ').to_owned()),
            );
            text += "\n";
        }
        let (passed, all) = (outcome.passed(), trials.len());
        text + &self.pick(
            format!("\nCases that passed: {passed} of {all}.\n"),
            format!("\nCasos que passaram: {passed} de {all}.\n"),
        )
    }

    fn as_json(&self, path: &Path, outcome: &Outcome, total: usize) -> String {
        let (verdict, diagnostics) = match outcome {
            Outcome::Unreadable(_) => ("unreadable", ""),
            Outcome::NotCompiled(diagnostics) => ("not_compiled", diagnostics.as_str()),
            Outcome::Ran(_) => (if outcome.passed() == total { "passed" } else { "failed" }, ""),
        };
        let parsed = |line: &str| serde_json::from_str::<Value>(line).ok();
        let cases = outcome.trials().iter().filter_map(|trial| parsed(&trial.to_json(self.locale)));
        let object = json!({
            "file": files::name(path), "verdict": verdict, "passed": outcome.passed(), "total": total,
            "summary": self.summary(outcome), "cases": cases.collect::<Value>(),
            "diagnostics": diagnostics.lines().filter_map(parsed).collect::<Value>(),
        });
        format!("{object}\n")
    }
}
