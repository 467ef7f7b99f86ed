//! Reads the files in `tests/cases/`, each named `GROUP.EXTENSION.txt`.
//!
//! A case is `=== name`, a program, then sections that start with `--- key argument`. A program
//! with no entry point is the body of one, and starts on line 2.

use crate::support::{files_in, name_of, read};

pub struct Case {
    pub name: String,
    pub extension: String,
    pub source: String,
    sections: Vec<(String, String)>,
}

impl Case {
    pub fn file(&self) -> String {
        format!("prog.{}", self.extension)
    }

    /// A section's argument, or the lines under it.
    pub fn section(&self, key: &str) -> Option<&str> {
        self.sections.iter().find(|section| section.0 == key).map(|section| section.1.as_str())
    }
}

fn whole_program(body: &str, extension: &str) -> String {
    if body.to_lowercase().contains("main(") || body.starts_with("code ") {
        return body.to_owned();
    }
    let (head, tail) = match extension {
        "sy" => ("fun int main() {", "}"),
        "grc" => ("def main(): int {", "    return 0;\n}"),
        "hi" => ("main() {", "}"),
        "ci" => ("code sample start", "finish"),
        _ => ("@isEntryPoint function main() is int {", "    return 0\n}"),
    };
    format!(
        "{head}\n{}{tail}\n",
        body.lines().map(|line| format!("    {line}\n")).collect::<String>()
    )
}

/// The cases of every file whose name starts with `prefix`.
pub fn load(prefix: &str) -> Vec<Case> {
    let mut cases = Vec::new();
    for path in files_in("tests/cases").iter().filter(|path| name_of(path).starts_with(prefix)) {
        let extension = name_of(path).split('.').nth(1).unwrap();
        for block in format!("\n{}", read(path).trim_end()).split("\n=== ").skip(1) {
            let mut parts = block.split("\n--- ");
            let (name, source) = parts.next().unwrap().split_once('\n').unwrap();
            let sections = parts
                .map(|part| part.split_once([' ', '\n']).unwrap_or((part, "")))
                .map(|(key, value)| (key.into(), value.into()));
            cases.push(Case {
                name: name.into(),
                extension: extension.into(),
                source: whole_program(&format!("{source}\n"), extension),
                sections: sections.collect(),
            });
        }
    }
    assert!(!cases.is_empty(), "no cases start with {prefix}");
    cases
}
