//! Finds the headings and the fenced blocks of a set. All else is the text of a statement.

use super::{Case, Exercise};
use crate::language::Language;
use crate::locale::{Locale, phrases};
use crate::source::{SourceError, decoded, printable};

const MOST_BYTES: usize = 16 << 20;

phrases! {
    Cause {
        NotText: "this is not a text file; write the set in Markdown, and save it as plain text",
            "este não é um arquivo de texto; escreva a lista em Markdown e salve como texto simples";
        TooLarge: "this set is larger than 16 MiB; split it", "esta lista tem mais de 16 MiB; divida em listas menores";
        NoCases: "this set has no cases, so it can check nothing; add a fenced block tagged `out` or `contains`",
            "esta lista não tem casos, então não confere nada; acrescente um bloco marcado com `out` ou `contains`";
        Unclosed: "this block is never closed; end it with a line that has only {0}",
            "este bloco nunca é fechado; termine o bloco com uma linha que tenha só {0}";
        NoHeading: "this block belongs to no exercise; put a heading such as `# Sum` before it",
            "este bloco não pertence a nenhum exercício; ponha antes dele um título como `# Soma`";
        InputAlone: "this `in` block has no `out` or `contains` block after it",
            "este bloco `in` não tem um bloco `out` ou `contains` depois dele";
        ContainsNothing: "this `contains` block is empty, so every program would pass it",
            "este bloco `contains` está vazio, então qualquer programa passaria nele";
        OtherTag: "a case's block is tagged `{1}`, not `{0}`", "o bloco de um caso é marcado com `{1}`, e não com `{0}`";
    }
}

/// Taken as part of a statement, these would silently drop a case or its input.
const NEAR_TAGS: [(&[&str], &str); 3] = [
    (&["input", "stdin", "entrada"], "in"),
    (&["output", "stdout", "expected", "saida", "saída"], "out"),
    (&["contain", "contem", "contém"], "contains"),
];

/// Why a set cannot be used.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SetError {
    /// From 1.
    pub line: usize,
    /// One sentence.
    pub message: String,
}

struct Fence<'a> {
    indentation: usize,
    marker: &'a str,
    tag: String,
}

impl Fence<'_> {
    fn opened_by(line: &str) -> Option<Fence<'_>> {
        let rest = line.trim_start_matches([' ', '\t']);
        let mark = rest.chars().next().filter(|c| "`~".contains(*c))?;
        let (marker, info) = rest.split_at(rest.len() - rest.trim_start_matches(mark).len());
        let tag = info.split_whitespace().next().unwrap_or_default().to_lowercase();
        let is_fence = marker.len() >= 3 && !(mark == '`' && info.contains('`'));
        is_fence.then_some(Fence { indentation: line.len() - rest.len(), marker, tag })
    }

    fn is_closed_by(&self, line: &str) -> bool {
        Fence::opened_by(line).is_some_and(|end| {
            end.tag.is_empty()
                && end.marker.starts_with(self.marker)
                && end.indentation < self.indentation + 4
        })
    }

    fn contents(&self, lines: &[&str]) -> String {
        let margin = |line: &str| line.len() - line.trim_start_matches([' ', '\t']).len();
        lines.iter().flat_map(|line| [&line[margin(line).min(self.indentation)..], "\n"]).collect()
    }

    fn language(&self) -> Option<Language> {
        let named = Language::ALL.iter().find(|each| each.name().eq_ignore_ascii_case(&self.tag));
        named.copied().or_else(|| Language::from_extension(&self.tag))
    }
}

fn heading(line: &str) -> Option<&str> {
    let rest =
        (0..3).fold(line, |rest, _| rest.strip_prefix(' ').unwrap_or(rest)).strip_prefix('#')?;
    let unclosed = rest.trim_end().trim_end_matches('#');
    let title = if unclosed.ends_with(' ') { unclosed } else { rest };
    (rest.is_empty() || rest.starts_with([' ', '\t'])).then(|| title.trim())
}

/// The exercises of a Markdown file in any encoding. At least one of them has a case.
pub fn parse(bytes: &[u8], locale: Locale) -> Result<Vec<Exercise>, SetError> {
    let error = |line: usize, cause: Cause, arguments: &[&str]| SetError {
        line,
        message: printable(&cause.phrase().fill(locale, "", arguments)),
    };
    let text = match decoded(bytes) {
        _ if bytes.len() > MOST_BYTES => Err(Cause::TooLarge),
        Err(SourceError::Empty) => Err(Cause::NoCases),
        text => text.map_err(|_| Cause::NotText),
    };
    let text = text.map_err(|cause| error(1, cause, &[]))?;
    let lines: Vec<&str> = text.lines().collect();
    let mut exercises: Vec<Exercise> = Vec::new();
    // The `in` block that waits for its output, and its line.
    let mut input: Option<(usize, String)> = None;
    let no_input = |input: &Option<(usize, String)>| {
        input.as_ref().map_or(Ok(()), |&(line, _)| Err(error(line, Cause::InputAlone, &[])))
    };
    let mut next = 0;
    while let Some(&first) = lines.get(next) {
        next += 1;
        let line = next;
        if let Some(title) = heading(first) {
            no_input(&input)?;
            exercises.push(Exercise { title: title.into(), line, ..Exercise::default() });
            continue;
        }
        if let Some(fence) = Fence::opened_by(first) {
            let length = lines[line..].iter().position(|each| fence.is_closed_by(each));
            next += length.ok_or_else(|| error(line, Cause::Unclosed, &[fence.marker]))? + 1;
            let (tag, contents) = (fence.tag.as_str(), fence.contents(&lines[line..next - 1]));
            if let Some((_, own)) = NEAR_TAGS.iter().find(|each| each.0.contains(&tag)) {
                return Err(error(line, Cause::OtherTag, &[tag, own]));
            }
            match (tag, exercises.last_mut()) {
                ("in" | "out" | "contains", None) => {
                    return Err(error(line, Cause::NoHeading, &[]));
                }
                ("contains", _) if contents.trim().is_empty() => {
                    return Err(error(line, Cause::ContainsNothing, &[]));
                }
                ("in", _) => {
                    no_input(&input)?;
                    input = Some((line, contents));
                    continue;
                }
                ("out" | "contains", Some(Exercise { cases, .. })) => {
                    cases.push(Case {
                        name: (cases.len() + 1).to_string(),
                        input: input.take().unwrap_or_default().1,
                        expected: contents,
                        is_whole: tag == "out",
                    });
                    continue;
                }
                (_, Some(Exercise { starts, .. })) => {
                    let is_new = |language: &Language| starts.iter().all(|it| it.0 != *language);
                    if let Some(language) = fence.language().filter(is_new) {
                        starts.push((language, contents));
                        continue;
                    }
                }
                _ => {}
            }
        }
        if let Some(exercise) = exercises.last_mut() {
            exercise.statement.extend(lines[line - 1..next].iter().flat_map(|each| [each, "\n"]));
        }
    }
    no_input(&input)?;
    if exercises.iter().all(|exercise| exercise.cases.is_empty()) {
        return Err(error(exercises.first().map_or(1, |first| first.line), Cause::NoCases, &[]));
    }
    Ok(exercises)
}
