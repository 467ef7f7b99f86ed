//! The desk-check table (teste de mesa): a row for each step, and a column for each variable.

use crate::locale::phrases;
use crate::machine::{Call, Happening, InC, Step, Variable, escaped};
use crate::options::{Color, Options};
use crate::source::printable;
use serde_json::{Value, json};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

phrases! {
    Word {
        Number: "step", "passo";
        Line: "line", "linha";
        Statement: "statement", "comando";
        Events: "what happened", "o que houve";
        True: "condition: true", "condição: verdadeira";
        False: "condition: false", "condição: falsa";
        Calls: "enters {0}", "entra em {0}";
        Leaves: "leaves {0}", "sai de {0}";
        Returns: "{0} returns {1}", "{0} retorna {1}";
        Reads: "reads {0}", "lê {0}";
        Prints: "prints \"{0}\"", "imprime \"{0}\"";
        LeftOut: "… stands for what is there but is not shown.", "… indica algo que existe, mas não é mostrado.";
        Key: "* marks a value that the step changed.", "* marca um valor que o passo alterou.";
    }
}

const LEFT_OUT: &str = "…";
const WIDEST_VALUE: usize = 24;
const WIDEST_STATEMENT: usize = 40;
const NARROWEST_EVENTS: usize = 21;

fn events(step: &Step, options: &Options) -> String {
    let say = |word: Word, arguments: &[&str]| word.phrase().fill(options.locale, "", arguments);
    let function = step.calls.last().map_or("", |call| &call.function);
    let read = (!step.read.is_empty()).then(|| say(Word::Reads, &[&step.read.join(" ")]));
    let printed = (!step.printed.is_empty()).then(|| say(Word::Prints, &[&escaped(&step.printed)]));
    let own = match (step.happening, &step.result) {
        (Happening::Statement, _) => None,
        (Happening::Condition(holds), _) => {
            Some(say(if holds { Word::True } else { Word::False }, &[]))
        }
        (Happening::Call, _) => Some(say(Word::Calls, &[function])),
        (Happening::Return, Some(result)) => Some(say(Word::Returns, &[function, result])),
        (Happening::Return, None) => Some(say(Word::Leaves, &[function])),
    };
    printable(&[read, printed, own].into_iter().flatten().collect::<Vec<_>>().join("; "))
}

fn in_c(c: &InC) -> Value {
    let target = |(depth, name, index): &(usize, String, Option<usize>)| json!({ "depth": depth, "name": name, "index": index });
    json!({
        "declaration": c.declaration, "storage": c.storage,
        "points_at": c.points_at.as_ref().map(target),
    })
}

impl Step {
    /// One JSON object, on one line. `number` counts steps from 1.
    pub fn to_json(&self, number: usize, options: &Options) -> String {
        let variable = |variable: &Variable| {
            let shares = variable
                .shares
                .as_ref()
                .map(|(function, name)| json!({ "function": function, "name": name }));
            let mut object = json!({
                "name": variable.name, "values": variable.values, "length": variable.length,
                "indices": variable.indices, "changed": variable.changed, "shares": shares,
                "c": variable.c.as_ref().map(in_c),
            });
            if variable.is_constant {
                object["constant"] = true.into();
            }
            if variable.is_resized {
                object["resized"] = true.into();
            }
            object
        };
        let call = |call: &Call| {
            let variables: Value = call.variables.iter().map(variable).collect();
            json!({ "function": call.function, "line": call.line, "variables": variables })
        };
        let calls: Value = self.calls.iter().map(call).collect();
        let (kind, condition) = match self.happening {
            Happening::Statement => ("statement", None),
            Happening::Condition(holds) => ("condition", Some(holds)),
            Happening::Call => ("call", None),
            Happening::Return => ("return", None),
        };
        json!({
            "step": number, "line": self.line, "kind": kind, "condition": condition,
            "result": self.result, "read": self.read, "printed": self.printed, "depth": self.depth,
            "statement": self.statement, "summary": events(self, options), "calls": calls,
        })
        .to_string()
    }
}

/// The longest start of `text` that takes at most `width` columns.
fn fitting(text: &str, width: usize) -> &str {
    let mut used = 0;
    let past = text.find(|c: char| {
        used += c.width().unwrap_or(0);
        used > width
    });
    &text[..past.unwrap_or(text.len())]
}

fn cut(text: &str, width: usize) -> String {
    if text.width() <= width {
        text.into()
    } else {
        format!("{}…", fitting(text, width.saturating_sub(1)))
    }
}

fn cell(variable: &Variable) -> String {
    let mark = if variable.changed.is_empty() && !variable.is_resized { "" } else { "*" };
    let Some(length) = variable.length else {
        return cut(&variable.values[0], WIDEST_VALUE) + mark;
    };
    let whole = format!("[{}]", variable.values.join(" "));
    if length == variable.values.len() && whole.width() <= WIDEST_VALUE {
        return whole + mark;
    }
    if variable.changed.is_empty() || variable.changed.len() == variable.values.len() {
        return cut(&whole, WIDEST_VALUE) + mark;
    }
    // The change could be in the part that is cut.
    let element = |&at: &usize| format!("{}={}", variable.indices[at], variable.values[at]);
    cut(&variable.changed.iter().map(element).collect::<Vec<_>>().join(" "), WIDEST_VALUE) + mark
}

/// A heading, then a cell for each step.
type Column = Vec<String>;

fn width_of(column: &Column) -> usize {
    column.iter().map(|cell| cell.width()).max().unwrap_or(0)
}

/// In a recursion, a column shows the innermost call's variable.
fn variable_columns(steps: &[Step]) -> Vec<Column> {
    let mut columns: Vec<((&str, &str), Column)> = Vec::new();
    let mut positions = rustc_hash::FxHashMap::default();
    // The functions of all open calls, outermost first.
    let mut open: Vec<&str> = Vec::new();
    for (row, step) in (1..).zip(steps) {
        // A step leaves out the outer calls of a deep recursion, whose variables are still there.
        if step.calls.len() <= step.depth {
            let is_shown = |function| step.calls.iter().any(|call| call.function == function);
            for ((function, _), column) in &mut columns {
                if open.iter().take(step.depth).any(|name| name == function)
                    && !is_shown(*function)
                    && !column[row - 1].is_empty()
                {
                    column[row] = LEFT_OUT.into();
                }
            }
        }
        open.truncate((step.depth + 1).saturating_sub(step.calls.len()));
        open.extend(step.calls.iter().skip(1).map(|call| call.function.as_str()));
        let is_innermost = |(at, call): &(usize, &Call)| {
            step.calls[at + 1..].iter().all(|inner| inner.function != call.function)
        };
        let innermost = step.calls.iter().enumerate().filter(is_innermost);
        for (call, variable) in innermost
            .flat_map(|(_, call)| call.variables.iter().map(move |variable| (call, variable)))
            .filter(|(_, variable)| !variable.is_constant)
        {
            let key = (call.function.as_str(), variable.name.as_str());
            let at = *positions.entry(key).or_insert_with(|| {
                columns.push((key, vec![String::new(); steps.len() + 1]));
                columns.len() - 1
            });
            columns[at].1[row] = cell(variable);
        }
    }
    let is_ambiguous = |name| positions.keys().filter(|key| key.1 == name).count() > 1;
    columns
        .into_iter()
        .map(|((function, name), mut column)| {
            column[0] = cut(
                &if is_ambiguous(name) && !function.is_empty() {
                    format!("{function}.{name}")
                } else {
                    name.into()
                },
                WIDEST_VALUE,
            );
            column
        })
        .collect()
}

/// The table for a terminal. Columns that do not fit `options.width` go on in a further table.
pub fn desk_check(steps: &[Step], options: &Options) -> String {
    let column = |word: Word, cell: &dyn Fn(usize, &Step) -> String| -> Column {
        std::iter::once(word.phrase().text(options.locale).into())
            .chain((1..).zip(steps).map(|(number, step)| cell(number, step)))
            .collect()
    };
    let margin = [
        column(Word::Number, &|number, _| number.to_string()),
        column(Word::Line, &|_, step| step.line.to_string()),
    ];
    let (happened, variables) =
        (column(Word::Events, &|_, step| events(step, options)), variable_columns(steps));
    let width = options
        .width
        .unwrap_or(usize::MAX)
        .saturating_sub(margin.iter().map(|column| width_of(column) + 3).sum());
    let widest = (width / 3).clamp(12, WIDEST_STATEMENT);
    let statements = column(Word::Statement, &|_, step| cut(&step.statement, widest));
    let mut room = width.saturating_sub(NARROWEST_EVENTS + width_of(&statements) + 3);
    let mut tables = vec![vec![&statements]];
    for variable in &variables {
        if room < width_of(variable) + 3 {
            tables.push(Vec::new());
            room = width + 3;
        }
        room = room.saturating_sub(width_of(variable) + 3);
        if let Some(table) = tables.last_mut() {
            table.push(variable);
        }
    }
    tables[0].push(&happened);
    let mut text = String::new();
    for (at, own) in tables.iter().enumerate() {
        let columns: Vec<&Column> = margin.iter().chain(own.iter().copied()).collect();
        let mut widths: Vec<usize> = columns.iter().map(|column| width_of(column)).collect();
        let others: usize = widths[2..].iter().rev().skip(1).map(|width| width + 3).sum();
        if let Some(last) = widths.last_mut() {
            *last = (*last).min(width.saturating_sub(others).clamp(4, 100));
        }
        // A further table has only the steps in which its variables exist.
        let is_shown = |&row: &usize| at == 0 || own.iter().any(|column| !column[row].is_empty());
        for row in (0..=steps.len()).filter(is_shown) {
            let mut cells: Vec<&str> = columns.iter().map(|column| &*column[row]).collect();
            let last = cells.len() - 1;
            // What a step printed is never cut, and goes on in further lines.
            loop {
                let whole = cells[last];
                let fits = if at == 0 { fitting(whole, widths[last]) } else { whole };
                cells[last] = fits;
                let padded = |(cell, &width)| padded(cell, width, options.output_color);
                let line: Vec<String> = cells.iter().copied().zip(&widths).map(padded).collect();
                text.extend([line.join(" │ ").trim_end(), "\n"]);
                if fits.len() == whole.len() {
                    break;
                }
                cells.fill("");
                cells[last] = &whole[fits.len()..];
            }
            if row == 0 {
                let rules: Vec<String> = widths.iter().map(|&width| "─".repeat(width)).collect();
                text.extend([&rules.join("─┼─"), "\n"]);
            }
        }
        text += "\n";
    }
    let keys = std::iter::once(Word::Key).chain(text.contains(LEFT_OUT).then_some(Word::LeftOut));
    keys.fold(text, |text, key| text + key.phrase().text(options.locale) + "\n")
}

fn padded(cell: &str, width: usize, color: Color) -> String {
    // A cut must not take the mark with it.
    let text = match cell.strip_suffix('*') {
        Some(value) => cut(value, width.saturating_sub(1)) + "*",
        None => cut(cell, width),
    };
    let style = if color == Color::Ansi && text.ends_with('*') {
        anstyle::AnsiColor::Green.on_default().bold()
    } else {
        anstyle::Style::new()
    };
    format!("{style}{text}{style:#}{}", " ".repeat(width.saturating_sub(text.width())))
}
