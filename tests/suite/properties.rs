//! No input makes the translator panic or hang, and whatever it accepts compiles as C.

use crate::examples::examples;
use crate::support::*;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use softy2c::{Options, Source, Stage};
use std::cell::Cell;

fn runner(cases: u32) -> TestRunner {
    TestRunner::new(Config {
        cases,
        rng_seed: RngSeed::Fixed(2019),
        failure_persistence: None,
        ..Config::default()
    })
}

/// Whether the bytes were accepted.
fn survives(extension: &str, bytes: &[u8]) -> bool {
    let Ok(source) = Source::decode("p", bytes) else { return false };
    let mut options = Options::default();
    options.language = language_of(extension).unwrap();
    let outcome = softy2c::translate(&source, Stage::C, &options);
    let Some(c) = outcome.output else {
        assert!(outcome.report.contains("error["), "rejected without a reason");
        return false;
    };
    Folder::new().compile(&c, "cc", &["-std=c99", "-pedantic-errors", "-fsyntax-only"]);
    [Stage::Ast, Stage::Ir, Stage::Explain, Stage::Html].into_iter().all(|stage| {
        softy2c::translate(&source, stage, &options).output.is_some_and(|text| !text.is_empty())
    })
}

#[test]
fn random_bytes() {
    let text = "[ -~\n\té“]{0,120}".prop_map(String::into_bytes);
    let strategy = (
        prop::sample::select(extensions()),
        prop_oneof![prop::collection::vec(any::<u8>(), 0..200), text],
    );
    runner(3000)
        .run(&strategy, |(extension, bytes)| {
            prop_assert!(!survives(&extension, &bytes), "noise is not a program");
            Ok(())
        })
        .unwrap();
}

/// Words, runs of blanks, and single symbols.
fn pieces(text: &str) -> Vec<String> {
    let characters: Vec<char> = text.chars().collect();
    let belong_together =
        |a: &char, b: &char| (a.is_alphanumeric() && b.is_alphanumeric()) || *b == ' ';
    characters.chunk_by(belong_together).map(|piece| piece.iter().collect()).collect()
}

#[test]
fn examples_with_tokens_deleted_swapped_or_cut_off() {
    let accepted = Cell::new(0);
    let change = (0..4u8, any::<prop::sample::Index>(), any::<prop::sample::Index>());
    let strategy = (prop::sample::select(examples()), prop::collection::vec(change, 1..4));
    let outcome = runner(5000).run(&strategy, |(path, changes)| {
        let mut pieces = pieces(&read(&path));
        for (kind, first, second) in changes {
            let (first, second) = (first.index(pieces.len()), second.index(pieces.len()));
            match kind {
                0 => pieces[first].clear(),
                1 => pieces.swap(first, second),
                2 => pieces[first] = pieces[second].clone(),
                _ => pieces.truncate(first + 1),
            }
        }
        accepted.set(
            accepted.get() + usize::from(survives(name_of(&path), pieces.concat().as_bytes())),
        );
        Ok(())
    });
    outcome.unwrap();
    assert!(accepted.get() > 100, "too few changed programs were accepted for the C to be tested");
}
