//! `--explain`: source and C side by side, or one above the other where the terminal is narrow.

use super::Label;
use super::align::{Pairing, Row};
use super::highlight::{self, Class, Runs};
use crate::locale::wrap;
use crate::options::{Color, Options};
use crate::source::{Source, printable};
use anstyle::{AnsiColor, Style};
use std::fmt::Write;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

const NARROWEST_SIDE_BY_SIDE: usize = 80;
const NARROWEST: usize = 30;
/// With no terminal to fit, a source line longer than this is still broken.
const WIDEST_SOURCE: usize = 80;
const WIDEST_NOTE: usize = 90;
const DIVIDER: &str = " | ";

struct Sheet {
    text: String,
    color: Color,
    /// The width of the line numbers.
    gutter: usize,
    note_word: &'static str,
}

fn style(class: Class) -> Style {
    match class {
        Class::Plain => Style::new(),
        Class::Keyword => AnsiColor::Magenta.on_default().bold(),
        Class::Type => AnsiColor::Cyan.on_default(),
        Class::Literal => AnsiColor::Red.on_default(),
        Class::Text => AnsiColor::Green.on_default(),
        Class::Comment => Style::new().dimmed(),
        Class::Helper => AnsiColor::Blue.on_default(),
    }
}

fn width(runs: &Runs) -> usize {
    runs.iter().map(|run| run.1.width()).sum()
}

/// Cuts a line into pieces of at most `columns`, at a space where one is near. The later pieces
/// are indented a little.
fn fitted(runs: &Runs, columns: usize) -> Vec<Runs> {
    let characters: Vec<(Class, char)> =
        runs.iter().flat_map(|(class, text)| text.chars().map(|c| (*class, c))).collect();
    let (mut pieces, mut rest, mut lead) = (Vec::new(), &characters[..], "");
    while pieces.is_empty() || !rest.is_empty() {
        let mut used = lead.len();
        let overflow = rest.iter().position(|(_, c)| {
            used += c.width().unwrap_or(0);
            used > columns
        });
        let after_space = |end: usize| {
            rest[..end]
                .iter()
                .rposition(|(_, c)| *c == ' ')
                .filter(|&at| at > end / 2)
                .map_or(end.max(1), |at| at + 1)
        };
        let (piece, later) = rest.split_at(overflow.map_or(rest.len(), after_space));
        let colours = piece
            .chunk_by(|a, b| a.0 == b.0)
            .map(|run| (run[0].0, run.iter().map(|(_, c)| c).collect()));
        pieces.push(
            (!lead.is_empty())
                .then(|| (Class::Plain, lead.to_owned()))
                .into_iter()
                .chain(colours)
                .collect(),
        );
        (rest, lead) = (later, "  ");
    }
    pieces
}

pub fn terminal(
    source: &Source,
    Pairing { file, rows: paired }: Pairing,
    options: &Options,
) -> String {
    let heading = |text: String| vec![(Class::Keyword, text)];
    let mut rows = vec![
        Row {
            source: vec![(0, heading(printable(source.file_name())))],
            c: vec![heading("C".into())],
            ..Row::default()
        },
        Row { c: highlight::c(&file.head), ..Row::default() },
    ];
    rows.extend(paired);
    if !file.runtime.is_empty() {
        let count = file.runtime.trim().lines().count().to_string();
        let remark = Label::RuntimeLeftOut.phrase().fill(options.locale, "", &[count]);
        rows.push(Row { c: vec![Runs::new(), vec![(Class::Comment, remark)]], ..Row::default() });
    }
    let gutter = source.line_count().to_string().len();
    let mut sheet = Sheet {
        text: String::new(),
        color: options.output_color,
        gutter,
        note_word: Label::Note.phrase().text(options.locale),
    };
    let widest = rows
        .iter()
        .flat_map(|row| &row.source)
        .map(|line| width(&line.1))
        .max()
        .unwrap_or(0)
        .max(4);
    match options.width.map(|total| total.max(NARROWEST)) {
        Some(total) if total < NARROWEST_SIDE_BY_SIDE => {
            rows[1..].iter().for_each(|row| sheet.stacked(row, total))
        }
        Some(total) => {
            let both = total - gutter - 1 - DIVIDER.len();
            let left = widest.min(both * 9 / 20);
            rows.iter().for_each(|row| sheet.side_by_side(row, left, both - left));
        }
        None => rows
            .iter()
            .for_each(|row| sheet.side_by_side(row, widest.min(WIDEST_SOURCE), usize::MAX / 2)),
    }
    sheet.text
}

impl Sheet {
    fn paint(&mut self, style: Style, text: &str) {
        let style =
            if self.color == Color::Ansi && !text.trim().is_empty() { style } else { Style::new() };
        let _ = write!(self.text, "{style}{text}{style:#}");
    }

    fn runs(&mut self, runs: &Runs) {
        runs.iter().for_each(|(class, text)| self.paint(style(*class), text));
    }

    fn end_line(&mut self) {
        self.text.truncate(self.text.trim_end_matches(' ').len());
        self.text.push('\n');
    }

    /// The row's source lines, cut to `columns`, each with what goes in the gutter.
    fn numbered(&self, row: &Row, columns: usize) -> Vec<(String, Runs)> {
        let pieces = row.source.iter().flat_map(|(line, runs)| {
            fitted(runs, columns)
                .into_iter()
                .enumerate()
                .map(move |(position, piece)| (if position == 0 { *line } else { 0 }, piece))
        });
        pieces
            .map(|(line, piece)| {
                (
                    format!(
                        "{:>1$} ",
                        if line > 0 { line.to_string() } else { String::new() },
                        self.gutter
                    ),
                    piece,
                )
            })
            .collect()
    }

    fn notes(&self, row: &Row, columns: usize) -> Vec<String> {
        let lines = row.notes.iter().flat_map(|note| {
            wrap(&format!("{}: {note}", self.note_word), columns.min(WIDEST_NOTE) - 4)
                .into_iter()
                .enumerate()
        });
        lines
            .map(|(position, line)| {
                format!("{}{line}", if position == 0 { "  ^ " } else { "    " })
            })
            .collect()
    }

    fn side_by_side(&mut self, row: &Row, left_columns: usize, right_columns: usize) {
        let left = self.numbered(row, left_columns);
        let right: Vec<Runs> = row.c.iter().flat_map(|runs| fitted(runs, right_columns)).collect();
        let (notes, nothing) =
            (self.notes(row, right_columns), (" ".repeat(self.gutter + 1), Runs::new()));
        for at in 0..left.len().max(right.len() + notes.len()) {
            let (number, runs) = left.get(at).unwrap_or(&nothing);
            self.paint(style(Class::Comment), number);
            self.runs(runs);
            self.text += &" ".repeat(left_columns.saturating_sub(width(runs)));
            self.paint(style(Class::Comment), DIVIDER.trim_end());
            self.text.push(' ');
            match right.get(at) {
                Some(runs) => self.runs(runs),
                None => notes
                    .get(at - right.len())
                    .into_iter()
                    .for_each(|note| self.paint(AnsiColor::Yellow.on_default(), note)),
            }
            self.end_line();
        }
    }

    fn stacked(&mut self, row: &Row, total: usize) {
        let columns = total - self.gutter - 3;
        let source =
            self.numbered(row, columns).into_iter().map(|(number, runs)| (number + "| ", runs));
        let margin = format!("{:>1$} > ", "C", self.gutter);
        let c = row
            .c
            .iter()
            .flat_map(|runs| fitted(runs, columns))
            .map(|runs| (if runs.is_empty() { String::new() } else { margin.clone() }, runs));
        for (margin, runs) in source.chain(c) {
            self.paint(style(Class::Comment), &margin);
            self.runs(&runs);
            self.end_line();
        }
        for note in self.notes(row, total) {
            self.paint(AnsiColor::Yellow.on_default(), &note);
            self.end_line();
        }
    }
}
