//! Imports run one way, and name the module that they need.

use crate::support::*;
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// Each may import only those before it.
const LAYERS: &str = "locale language options stack source fault ir effects diagnostics front lang lint analysis fix passes c explain translate machine exercises trace format editor";

/// Every file under `folder`, by its path as a module, with its text.
fn modules(folder: &Path, prefix: &str, found: &mut BTreeMap<String, String>) {
    for path in files_in(folder.to_str().unwrap()) {
        let name = format!("{prefix}{}", path.file_stem().unwrap().to_str().unwrap());
        if path.is_dir() {
            modules(&path, &format!("{name}::"), found);
        } else if name_of(&path).ends_with(".rs") {
            found.insert(name.trim_end_matches("::mod").into(), read(&path));
        }
    }
}

fn library() -> BTreeMap<String, String> {
    let mut found = BTreeMap::new();
    modules(&repository("src"), "", &mut found);
    found.retain(|name, _| !["bin", "lib"].contains(&name.split("::").next().unwrap()));
    found
}

/// The paths that start with `start` in `text`, with one level of braces opened.
fn paths_after(text: &str, start: &str) -> Vec<String> {
    let is_in_path = |c: char| c.is_alphanumeric() || "_:".contains(c);
    let paths = text.split(start).skip(1).flat_map(|rest| {
        let (stem, after) = rest.split_at(rest.find(|c| !is_in_path(c)).unwrap());
        let list = after.strip_prefix('{').map_or("", |list| list.split('}').next().unwrap());
        list.split(',').map(move |item| format!("{stem}{}", item.trim()))
    });
    paths.collect()
}

#[test]
fn each_folder_imports_only_those_before_it() {
    let layer =
        |path: &str| LAYERS.split(' ').position(|layer| Some(layer) == path.split("::").next());
    for (module, text) in library() {
        for path in paths_after(&text, "crate::") {
            assert!(
                layer(&path).is_some() && layer(&path) <= layer(&module),
                "{module} imports {path}"
            );
        }
    }
}

/// A file may use its folder's own `mod.rs`, which holds what the files there share.
#[test]
fn no_files_import_each_other_in_a_circle() {
    let library = library();
    let mut imports: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::new();
    for (module, text) in &library {
        let parent = module.rsplit_once("::").map_or("", |split| split.0);
        let nearby =
            paths_after(text, "super::").into_iter().map(|path| format!("{parent}::{path}"));
        let file_of = |path: String| {
            library.keys().rfind(|file| format!("{path}::").starts_with(&format!("{file}::")))
        };
        let files = paths_after(text, "crate::").into_iter().chain(nearby).filter_map(file_of);
        imports.insert(
            module,
            files.map(String::as_str).filter(|file| !module.starts_with(file)).collect(),
        );
    }
    assert!(imports["front::parse::operand"].contains("front::hints::foreign_syntax"));
    while let Some(leaf) = imports.iter().find(|entry| entry.1.is_empty()).map(|entry| *entry.0) {
        imports.remove(leaf);
        imports.values_mut().for_each(|files| {
            files.remove(leaf);
        });
    }
    assert!(imports.is_empty(), "{imports:#?}");
}
