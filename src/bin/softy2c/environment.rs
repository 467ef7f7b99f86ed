//! What the terminal and the system's settings say about how to talk to the user.

use anstream::{AutoStream, ColorChoice, stream::RawStream};
use softy2c::{Color, Locale};
use std::env;
use std::io::{self, IsTerminal};

/// POSIX's variables in their order of precedence; without any, the system's own setting.
pub fn locale() -> Locale {
    let variable = ["LC_ALL", "LC_MESSAGES", "LANG"]
        .into_iter()
        .find_map(|name| env::var(name).ok().filter(|value| !value.is_empty()));
    let tag = variable.or_else(sys_locale::get_locale).unwrap_or_default();
    if tag.split(['_', '-', '.']).next().is_some_and(|language| language.eq_ignore_ascii_case("pt"))
    {
        Locale::Portuguese
    } else {
        Locale::English
    }
}

pub fn color<S: RawStream + 'static>(choice: clap::ColorChoice, stream: S) -> Color {
    let is_wanted = match choice {
        clap::ColorChoice::Auto => AutoStream::choice(&stream) != ColorChoice::Never,
        choice => choice == clap::ColorChoice::Always,
    };
    if !is_wanted {
        return Color::Plain;
    }
    // On Windows, this is what makes the console understand escape sequences.
    drop(AutoStream::always_ansi(stream));
    Color::Ansi
}

/// The columns of standard output: `COLUMNS`, or a terminal's own.
pub fn width() -> Option<usize> {
    let of_terminal = || {
        terminal_size::terminal_size_of(io::stdout())
            .filter(|_| io::stdout().is_terminal())
            .map(|(width, _)| width.0.into())
    };
    env::var("COLUMNS")
        .ok()
        .and_then(|columns| columns.parse().ok())
        .filter(|columns| (1..=10_000).contains(columns))
        .or_else(of_terminal)
}
