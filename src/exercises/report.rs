//! A trial in words, and as data.

use super::compare::{Difference, first_difference};
use super::{Trial, Verdict};
use crate::locale::{Locale, phrases};
use crate::source::printable;
use serde_json::json;
use unicode_width::UnicodeWidthStr;

phrases! {
    Word {
        Passed: "passed", "passou";
        WrongOutput: "wrong output", "saída errada";
        Fault: "stopped by a runtime error", "parou com um erro de execução";
        NeverEnds: "never ends, or takes too long", "não termina, ou demora demais";
        TooMuchOutput: "prints too much, and probably never ends", "imprime demais, e provavelmente não termina";
        Input: "Input:", "Entrada:";
        Expected: "Expected:", "Esperado:";
        ExpectedParts: "Expected, in this order, anywhere in the output:", "Esperado, nesta ordem, em qualquer ponto da saída:";
        Printed: "Printed:", "Impresso:";
        Nothing: "(nothing)", "(nada)";
        EmptyLine: "(an empty line)", "(uma linha vazia)";
        MoreLines: "… ({0} lines in all)", "… ({0} linhas ao todo)";
        Differs: "The first difference is on line {0} of the output:", "A primeira diferença está na linha {0} da saída:";
        Key: "· is a space, and → is a tab.", "· é um espaço, e → é uma tabulação.";
        Missing: "The output does not have `{0}` by itself.", "A saída não tem `{0}` isolado.";
        MissingAfter: "The output does not have `{0}` by itself after `{1}`.", "A saída não tem `{0}` isolado depois de `{1}`.";
        StillRunning: "At the limit on steps, the program was still running, on line {0}.", "No limite de passos, o programa ainda rodava, na linha {0}.";
        OutputLimit: "The program was stopped after printing more than 1 MiB.", "O programa foi interrompido depois de imprimir mais de 1 MiB.";
    }
}

const MOST_LINES: usize = 12;
const WIDEST_LINE: usize = 200;
/// How many characters are shown on each side of a difference.
const AROUND: usize = 30;
const MOST_PRINTED_IN_JSON: usize = 1 << 16;

fn cut(text: &str, most: usize) -> String {
    let end = text.char_indices().nth(most).map_or(text.len(), |each| each.0);
    [&text[..end], if end < text.len() { "…" } else { "" }].concat()
}

/// Each character that takes no room, or looks like a space, gets a sign that shows.
fn visible(text: &str) -> String {
    let shown = |c: char| match c {
        ' ' => "·".into(),
        '\t' => "→".into(),
        '\r' => "\\r".into(),
        _ if c.is_whitespace() || c.is_control() || c.to_string().width() == 0 => {
            format!("<U+{:04X}>", u32::from(c))
        }
        _ => c.to_string(),
    };
    printable(&text.chars().map(shown).collect::<String>())
}

fn block(heading: Word, text: &str, locale: Locale) -> String {
    let (all, mut shown) = (text.lines().count(), format!("{}\n", heading.phrase().text(locale)));
    let lines = text.lines().take(MOST_LINES).map(|line| printable(&cut(line, WIDEST_LINE)));
    let more = Word::MoreLines.phrase().fill(locale, "", &[all.to_string()]);
    let nothing = (all == 0).then(|| Word::Nothing.phrase().text(locale).into());
    for line in lines.chain((all > MOST_LINES).then_some(more)).chain(nothing) {
        shown.extend([format!("  {line}").trim_end(), "\n"]);
    }
    shown
}

fn differing_lines(number: usize, pair: [Option<&str>; 2], locale: Locale) -> String {
    let say = |word: Word| word.phrase().text(locale);
    let [expected, printed] = pair.map(Option::unwrap_or_default);
    let same = expected.chars().zip(printed.chars()).take_while(|(a, b)| a == b).count();
    let (skipped, width) =
        (same.saturating_sub(AROUND), say(Word::Expected).width().max(say(Word::Printed).width()));
    let part = |line: &str, count: usize| {
        let rest: String = line.chars().skip(skipped).take(count + 1).collect();
        [if skipped > 0 { "…" } else { "" }, &visible(&cut(&rest, count))].concat()
    };
    let mut text = Word::Differs.phrase().fill(locale, "", &[number.to_string()]) + "\n";
    for (word, line) in [Word::Expected, Word::Printed].into_iter().zip(pair) {
        let shown = match line {
            None => say(Word::Nothing).into(),
            Some("") => say(Word::EmptyLine).into(),
            Some(line) => part(line, 2 * AROUND),
        };
        text += &format!("  {:width$} {shown}\n", say(word));
    }
    if !expected.is_empty() && !printed.is_empty() {
        let common: String = expected.chars().take(same).collect();
        text += &format!("  {:width$} {}^\n", "", " ".repeat(part(&common, AROUND).width()));
    }
    if [expected, printed].iter().any(|line| line.contains([' ', '\t'])) {
        text += &format!("{}\n", say(Word::Key));
    }
    text
}

impl Verdict {
    /// A few words.
    pub fn summary(&self, locale: Locale) -> &'static str {
        self.names().0.phrase().text(locale)
    }

    fn names(&self) -> (Word, &'static str) {
        match self {
            Verdict::Passed => (Word::Passed, "passed"),
            Verdict::WrongOutput => (Word::WrongOutput, "wrong_output"),
            Verdict::Fault(_) => (Word::Fault, "fault"),
            Verdict::NeverEnds(_) => (Word::NeverEnds, "never_ends"),
            Verdict::TooMuchOutput => (Word::TooMuchOutput, "too_much_output"),
        }
    }
}

impl Trial<'_> {
    /// For a failure: the input, what was expected, what was printed and what went wrong.
    pub fn details(&self, locale: Locale) -> String {
        let say = |word: Word, arguments: &[&str]| word.phrase().fill(locale, "", arguments) + "\n";
        let short = |line: &str| printable(&cut(line, WIDEST_LINE));
        let cause = match (&self.verdict, first_difference(self.case, &self.printed)) {
            (Verdict::Fault(message), _) => printable(message) + "\n",
            (Verdict::NeverEnds(line), _) => say(Word::StillRunning, &[&line.to_string()]),
            (Verdict::TooMuchOutput, _) => say(Word::OutputLimit, &[]),
            (_, None) => return String::new(),
            (_, Some(Difference::Line { number, expected, printed })) => {
                differing_lines(number, [expected, printed], locale)
            }
            (_, Some(Difference::Missing { wanted, after: None })) => {
                say(Word::Missing, &[&short(wanted)])
            }
            (_, Some(Difference::Missing { wanted, after: Some(after) })) => {
                say(Word::MissingAfter, &[&short(wanted), &short(after)])
            }
        };
        let wanted = if self.case.is_whole { Word::Expected } else { Word::ExpectedParts };
        [
            block(Word::Input, &self.case.input, locale),
            block(wanted, &self.case.expected, locale),
            block(Word::Printed, &self.printed, locale),
            cause,
        ]
        .concat()
    }

    /// One JSON object, on one line.
    pub fn to_json(&self, locale: Locale) -> String {
        json!({
            "name": self.case.name, "verdict": self.verdict.names().1,
            "input": self.case.input, "expected": self.case.expected,
            "kind": if self.case.is_whole { "out" } else { "contains" },
            "printed": cut(&self.printed, MOST_PRINTED_IN_JSON.max(2 * self.case.expected.len())),
            "summary": self.verdict.summary(locale), "details": self.details(locale),
        })
        .to_string()
    }
}
