//! Reads the files in `tests/cases/`, each named `GROUP.EXTENSION.txt`.
//!
//! A case is `=== name`, a program, then sections that start with `--- key argument`. A program
//! with no entry point is the body of one, and starts on line 2.

use crate::support::{descriptors, files_in, name_of, read};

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
    let language =
        descriptors().into_iter().find(|each| each["extensions"][0] == extension).unwrap();
    let [empty, mark] = ["emptyProgram", "entryMark"].map(|key| language[key].as_str().unwrap());
    if body.to_lowercase().contains(mark) {
        return body.to_owned();
    }
    let margin = empty.lines().find(|line| line.trim().is_empty()).unwrap();
    let (head, tail) = empty.split_once(&format!("\n{margin}\n")).unwrap();
    let head = head.lines().map(str::trim).collect::<Vec<_>>().join(" ");
    format!(
        "{head}\n{}{tail}",
        body.lines().map(|line| format!("{margin}{line}\n")).collect::<String>()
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
