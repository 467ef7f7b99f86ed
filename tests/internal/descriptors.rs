//! `editors/languages.json` says what the library says. `UPDATE_DOCS=1 cargo test` rewrites it.

use crate::front::token::Kind;
use crate::language::Language;
use serde_json::{Value, json};

fn described(language: Language) -> Value {
    let (descriptor, lexicon) = (language.descriptor(), &crate::lang::dialect(language).lexicon);
    let words = |wanted: fn(Kind) -> bool| {
        let all = lexicon.keywords.iter().chain(lexicon.symbols);
        let words = all.filter(|(text, kind)| text.ends_with(char::is_alphabetic) && wanted(*kind));
        words.map(|word| word.0).collect::<Vec<_>>().join(" ")
    };
    fn is_type(kind: Kind) -> bool {
        matches!(kind, Kind::Type(_) | Kind::Array | Kind::NoResult)
    }
    json!({
        "id": descriptor.name.to_lowercase(),
        "name": descriptor.name,
        "extensions": descriptor.extensions,
        "emptyProgram": language.whole_program(""),
        "entryMark": descriptor.entry_mark,
        "lineComment": lexicon.line_comment,
        "blockComment": lexicon.block_comment,
        "block": [lexicon.spell(Kind::Open), lexicon.spell(Kind::Close)],
        "types": words(is_type),
        "constants": words(Kind::is_literal),
        "keywords": words(|kind| !is_type(kind) && !kind.is_literal()),
    })
}

#[test]
fn the_exported_descriptors_are_current() {
    let all: Value = Language::ALL.iter().copied().map(described).collect();
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/editors/languages.json");
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(path, format!("{all:#}\n")).unwrap();
    }
    assert_eq!(serde_json::from_slice::<Value>(&std::fs::read(path).unwrap()).unwrap(), all);
}
