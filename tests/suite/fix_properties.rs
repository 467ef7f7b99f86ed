//! `--fix` on the examples with one token broken: it keeps comments and literals, never leaves a
//! file worse, and what it mends is the program that was there.

use crate::examples::examples;
use crate::support::*;
use softy2c::{Options, Source, Stage, analyse, editor};

const MUTANTS_PER_LANGUAGE: usize = 400;

fn source(text: &str) -> Source {
    Source::decode("p", text.as_bytes()).unwrap()
}

/// Strings, words, numbers, runs of blanks, comparisons, and single symbols.
fn pieces(text: &str) -> Vec<&str> {
    let (mut pieces, mut rest) = (Vec::new(), text);
    while let Some(first) = rest.chars().next() {
        let run = |is_in: fn(char) -> bool| rest.find(|c| !is_in(c)).unwrap_or(rest.len());
        let length = match first {
            '"' | '\'' => rest[1..].find([first, '\n']).map_or(1, |at| at + 2),
            _ if first.is_alphanumeric() => run(|c| c.is_alphanumeric() || c == '_'),
            _ if first.is_whitespace() => run(char::is_whitespace),
            _ if "<>=!".contains(first) && rest[1..].starts_with('=') => 2,
            _ => first.len_utf8(),
        };
        pieces.push(&rest[..length]);
        rest = &rest[length..];
    }
    pieces
}

fn mutant(text: &str, random: &mut fastrand::Rng) -> String {
    let mut pieces = pieces(text);
    let tokens: Vec<usize> =
        (0..pieces.len()).filter(|&at| !pieces[at].trim().is_empty()).collect();
    let which = random.usize(..tokens.len() - 1);
    let (at, other) = (tokens[which], pieces[tokens[random.usize(..tokens.len())]]);
    match random.u8(..6) {
        0..=2 => pieces[at] = " ",
        3 => pieces.swap(at, tokens[which + 1]),
        4 => drop(pieces.splice(at..at, [other, " "])),
        _ => pieces[at] = other,
    }
    pieces.concat()
}

fn error_count(text: &str, options: &Options) -> usize {
    let problems = editor::problems(&analyse(&source(text), options.language), options);
    problems.iter().filter(|problem| problem.is_error).count()
}

/// The letters and digits of every comment, text and number, in order.
fn contents(text: &str, options: &Options) -> String {
    let colours = editor::colours(&analyse(&source(text), options.language));
    let kept =
        colours.into_iter().filter(|(_, colour)| ["comment", "text", "literal"].contains(colour));
    kept.flat_map(|(place, _)| text[place].chars()).filter(|c| c.is_alphanumeric()).collect()
}

fn is_subsequence(part: &str, whole: &str) -> bool {
    let mut rest = whole.chars();
    part.chars().all(|wanted| rest.any(|c| c == wanted))
}

/// What a program does, whatever its layout and its comments.
fn meaning(text: &str, options: &Options) -> String {
    let mut options = options.clone();
    options.c_kind = softy2c::CKind::Plain;
    let c = softy2c::translate(&source(text), Stage::C, &options).output.unwrap();
    c.lines().flat_map(|line| line.split("//").next().unwrap().split_whitespace()).collect()
}

#[test]
fn one_broken_token_is_mended_rightly_or_left_alone() {
    for extension in &extensions() {
        let mut options = Options::default();
        options.language = language_of(extension).unwrap();
        let of_language = |path: &&std::path::PathBuf| {
            path.extension().is_some_and(|own| own == extension.as_str())
        };
        let originals: Vec<String> = examples().iter().filter(of_language).map(read).collect();
        let mut random = fastrand::Rng::with_seed(21);
        let (mut tried, mut restored, mut altered) = (0, 0, Vec::new());
        while tried < MUTANTS_PER_LANGUAGE {
            let original = &originals[random.usize(..originals.len())];
            let broken = mutant(original, &mut random);
            let errors = error_count(&broken, &options);
            if errors == 0 {
                continue;
            }
            tried += 1;
            let fixed = softy2c::fix("p", broken.as_bytes(), &options).unwrap();
            let text = String::from_utf8(fixed.bytes).unwrap();
            assert!(
                is_subsequence(&contents(&broken, &options), &contents(&text, &options)),
                "{broken}\n{text}"
            );
            assert!(text == broken || error_count(&text, &options) < errors, "{broken}\n{text}");
            if !fixed.has_errors && meaning(&text, &options) == meaning(original, &options) {
                restored += 1;
            } else if !fixed.has_errors {
                altered.push(broken);
            }
        }
        // A mutation can itself turn one sound statement into another, as when it drops a `-`.
        assert!(altered.len() * 100 <= tried, "{}", altered.join("\n"));
        assert!(restored >= 10, "{extension}: only {restored} were mended");
    }
}
