//! The command line, as clap reads it.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{ArgGroup, Parser, ValueEnum};
use softy2c::{Checks, Language, Locale, MessageFormat, RuntimeMode};
use std::ffi::OsString;
use std::path::PathBuf;

const EXAMPLES: &str = "\
Examples:
  softy2c prog.sy > prog.c               Translate to C
  softy2c --run prog.sy                  Run, with or without a C compiler
  softy2c --trace prog.sy                Show each step and every variable
  softy2c --test sum.md prog.sy          Check it against an exercise's cases
  softy2c --build prog.sy                Make the executable `prog`
  softy2c --explain prog.sy              See source and C side by side, with the reasons
  softy2c --emit html prog.sy -o p.html  The same, as a web page
  softy2c --check a.sy b.grc             Only look for mistakes
  softy2c --explain-code E0301           Read the lesson for a diagnostic
  softy2c --locale pt --run prog.sy      Mensagens em português

Exit status: 0, 1 for errors in the program, 2 for anything else. With --run, the program's own.";

#[derive(Parser)]
#[command(name = "softy2c", version, after_help = EXAMPLES, arg_required_else_help = true)]
#[command(about = format!("Translates {} into C99 that a student can read", listed_languages("and")))]
#[command(group(ArgGroup::new("action").args(["build", "run", "trace", "test", "check", "fix", "lsp", "explain", "emit", "explain_code", "completions"])))]
pub struct Arguments {
    /// The source file, or `-` for standard input; --test, --check, --fix and --format take several
    #[arg(value_name = "FILE", value_hint = clap::ValueHint::FilePath)]
    pub files: Vec<PathBuf>,

    /// Make an executable
    #[arg(long)]
    pub build: bool,
    /// Run the program
    #[arg(long)]
    pub run: bool,
    /// Run it and show the desk-check table: each step, with every variable
    #[arg(long)]
    pub trace: bool,
    /// Run the programs on an exercise's cases: a Markdown file, or a folder of NAME.in and NAME.out
    #[arg(long, value_name = "CASES", value_hint = clap::ValueHint::AnyPath, conflicts_with = "seed")]
    pub test: Option<PathBuf>,
    /// Which exercise of the file --test uses, from 1
    #[arg(long, value_name = "N", requires = "test")]
    pub exercise: Option<std::num::NonZeroUsize>,
    /// Report errors and warnings, and write nothing
    #[arg(long)]
    pub check: bool,
    /// Apply the corrections that are certain, in place
    #[arg(long)]
    pub fix: bool,
    /// Lay the files out, in place; with --check, only say whether that would change them
    #[arg(long, conflicts_with_all = ["build", "run", "trace", "test", "fix", "lsp", "explain", "emit", "explain_code", "completions", "output"])]
    pub format: bool,
    /// Serve an editor through the Language Server Protocol
    #[arg(long, conflicts_with_all = ["files", "output"])]
    pub lsp: bool,
    /// Some editors add this to a language server's command.
    #[arg(long, hide = true, requires = "lsp")]
    pub stdio: bool,
    /// Show source and C side by side, with the reason for each rewrite
    #[arg(long)]
    pub explain: bool,
    /// Write one stage of the translation
    #[arg(long, value_name = "STAGE")]
    pub emit: Option<Emit>,
    /// Show the lesson for a diagnostic's code; `all` lists the codes
    #[arg(long, value_name = "CODE", conflicts_with = "files")]
    pub explain_code: Option<String>,
    /// Write a completion script for a shell
    #[arg(long, value_name = "SHELL", conflicts_with = "files")]
    pub completions: Option<clap_complete::Shell>,

    /// Write to this file
    #[arg(short, long, value_name = "FILE", conflicts_with_all = ["run", "trace", "test", "check", "fix"], allow_hyphen_values = true)]
    pub output: Option<PathBuf>,
    /// The source language [default: by the file's extension, else softy]
    #[arg(long, ignore_case = true, value_parser = language_names())]
    pub lang: Option<Language>,
    /// The C of a first course: scanf, char arrays, no runtime and no checks
    #[arg(long)]
    pub plain: bool,
    /// What --run uses; `auto` is the C compiler if there is one, else the built-in machine
    #[arg(long, default_value = "auto")]
    pub engine: Engine,
    /// Where --trace stops
    #[arg(long, value_name = "COUNT", default_value = "1000")]
    pub max_steps: usize,
    /// Fixes the random numbers, so that every run draws the same
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    /// Which faults the program detects
    #[arg(long, value_name = "LEVEL", default_value = "safe")]
    pub checks: ChecksName,
    /// Where the C gets its helpers
    #[arg(long, value_name = "MODE", default_value = "inline")]
    pub runtime: RuntimeName,
    /// The C compiler [default: $CC, else the system's]; $CFLAGS adds flags
    #[arg(long, value_name = "PROGRAM")]
    pub cc: Option<OsString>,
    /// Let a debugger step through the source: #line directives, and debug information
    #[arg(short = 'g')]
    pub debug: bool,
    /// How diagnostics are written
    #[arg(long, value_name = "FORMAT", default_value = "human")]
    pub message_format: FormatName,
    /// When to use colour; `auto` honours NO_COLOR
    #[arg(long, value_name = "WHEN", default_value = "auto")]
    pub color: clap::ColorChoice,
    /// The language of messages [default: the system's]; when given, of run-time messages too
    #[arg(long, ignore_case = true)]
    pub locale: Option<LocaleName>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Emit {
    Tokens,
    Ast,
    Ir,
    C,
    Built,
    Html,
    Runtime,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Engine {
    Auto,
    Cc,
    Builtin,
}

/// The command line's names for a library enum, which keeps clap out of the library's interface.
macro_rules! names_for {
    ($name:ident: $library:ident { $($(#[$attribute:meta])* $variant:ident => $value:ident),* }) => {
        #[derive(Clone, Copy, ValueEnum)]
        pub enum $name { $($(#[$attribute])* $variant),* }

        impl From<$name> for $library {
            fn from(name: $name) -> $library {
                match name { $($name::$variant => $library::$value),* }
            }
        }
    };
}

fn language_names() -> impl TypedValueParser<Value = Language> {
    let names = Language::ALL.iter().map(|language| language.name().to_lowercase());
    PossibleValuesParser::new(names).try_map(|name| language_named(&name).ok_or("no such language"))
}

pub fn language_named(name: &str) -> Option<Language> {
    Language::ALL.iter().copied().find(|language| language.name().eq_ignore_ascii_case(name))
}

/// Every language's name, with `last` before the last one.
pub fn listed_languages(last: &str) -> String {
    let names: Vec<&str> = Language::ALL.iter().map(|language| language.name()).collect();
    format!("{} {last} {}", names[..names.len() - 1].join(", "), names[names.len() - 1])
}

names_for!(ChecksName: Checks { Safe => Safe, All => All, None => None });
names_for!(RuntimeName: RuntimeMode { Inline => Inline, Include => Include });
names_for!(FormatName: MessageFormat { Human => Human, Short => Short, Json => Json });
names_for!(LocaleName: Locale { En => English, #[value(aliases = ["pt-BR", "pt_BR"])] Pt => Portuguese });
