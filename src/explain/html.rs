//! `--emit html`: the explanation as one page that needs no network. Without its script, every
//! note is simply shown under its line.

use super::Label;
use super::align::{Pairing, Row};
use super::highlight::{self, Class, Runs};
use crate::locale::Locale;
use crate::options::{CKind, Options};
use crate::source::{Source, printable};

const STYLE: &str = concat!(include_str!("theme.css"), include_str!("page.css"));
const SCRIPT: &str = include_str!("page.js");

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn code(runs: &Runs) -> String {
    let run = |(class, text): &(Class, String)| {
        let Some(name) = class.name() else { return escaped(text) };
        format!("<span class=\"{name}\">{}</span>", escaped(text))
    };
    // A line that wraps goes on under its own indentation.
    let indentation =
        runs.first().map_or(0, |run| run.1.len() - run.1.trim_start_matches(' ').len()).min(24);
    format!(
        "<code style=\"--in:{indentation}\">{}</code>",
        runs.iter().map(run).collect::<String>()
    )
}

/// Prose in which backticks mark code.
fn prose(text: &str) -> String {
    let piece = |(position, piece)| {
        if position % 2 == 1 { format!("<code>{}</code>", escaped(piece)) } else { escaped(piece) }
    };
    text.split('`').enumerate().map(piece).collect()
}

fn row(row: &Row) -> String {
    let Some(origin) = row.origin else { return "<div class=\"row gap\"></div>\n".to_owned() };
    let source: String = row
        .source
        .iter()
        .map(|(line, runs)| format!("<div data-number=\"{line}\">{}</div>", code(runs)))
        .collect();
    let c: String = row.c.iter().map(code).collect();
    let notes: String = row.notes.iter().map(|note| format!("<p>{}</p>", prose(note))).collect();
    let (class, notes) = if notes.is_empty() {
        ("row", notes)
    } else {
        ("row noted", format!("<div class=\"notes\">{notes}</div>"))
    };
    format!(
        "<div class=\"{class}\" tabindex=\"0\" data-line=\"{origin}\"><div class=\"source\">{source}</div><div class=\"c\">{c}</div>{notes}</div>\n"
    )
}

fn folded(label: Label, c: &str, locale: Locale) -> String {
    if c.is_empty() {
        return String::new();
    }
    let lines = highlight::c(c.trim());
    let summary = label.phrase().fill(locale, "", &[lines.len().to_string()]);
    format!(
        "<details><summary>{summary}</summary><div class=\"c\">{}</div></details>\n",
        lines.iter().map(code).collect::<String>()
    )
}

/// The page has both kinds of C, and opens on the one in `options`.
pub fn html(source: &Source, pairing: impl Fn(CKind) -> Pairing, options: &Options) -> String {
    let locale = options.locale;
    let say =
        |label: Label| label.phrase().fill(locale, "", &[escaped(&printable(source.file_name()))]);
    let kinds = [(CKind::Plain, "plain", Label::Plain), (CKind::Exact, "exact", Label::Exact)];
    let switch = kinds.map(|(kind, id, label)| {
        let checked = if kind == options.c_kind { " checked" } else { "" };
        format!(
            "<label><input type=\"radio\" name=\"kind\" id=\"{id}\"{checked}> {}</label>",
            say(label)
        )
    });
    let tables = kinds.map(|(kind, id, label)| {
        let Pairing { file, rows } = pairing(kind);
        let (language, heading, rows) =
            (options.language.name(), say(label), rows.iter().map(row).collect::<String>());
        let (head, runtime) = (
            folded(Label::Head, &file.head, locale),
            folded(Label::Runtime, &file.runtime, locale),
        );
        let headings =
            format!(r#"<div class="source">{language}</div><div class="c">{heading}</div>"#);
        let headings = format!("<div class=\"row headings\">{headings}</div>");
        format!("<section class=\"{id}\">\n{headings}\n{head}{rows}{runtime}</section>\n")
    });
    format!(
        r#"<!DOCTYPE html>
<html lang="{tag}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
{STYLE}</style>
</head>
<body>
<header>
<h1>{title}</h1>
<p class="with-script">{hint}</p>
<label class="with-script"><input type="checkbox" id="all-notes"> {all_notes}</label>
<fieldset aria-label="{kind}">{switch}</fieldset>
</header>
<main>
{tables}</main>
<aside id="note" aria-live="polite" hidden></aside>
<script>
{SCRIPT}</script>
</body>
</html>
"#,
        tag = if locale == Locale::English { "en" } else { "pt-BR" },
        title = say(Label::Title),
        hint = say(Label::Hint),
        all_notes = say(Label::AllNotes),
        kind = say(Label::Kind),
        switch = switch.concat(),
        tables = tables.concat(),
    )
}
