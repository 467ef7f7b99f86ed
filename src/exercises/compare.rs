//! Whether an output is the one that a case wants, and if not, where it first goes wrong.

use super::Case;

#[derive(Debug, PartialEq, Eq)]
pub enum Difference<'a> {
    /// The first line that differs, from 1. `None` is past the end of an output.
    Line { number: usize, expected: Option<&'a str>, printed: Option<&'a str> },
    /// A line of `contains`, and the one that was found before it.
    Missing { wanted: &'a str, after: Option<&'a str> },
}

/// Without the blanks at their ends, and without the empty ones at the end.
fn lines(text: &str) -> Vec<&str> {
    const BLANKS: [char; 3] = [' ', '\t', '\r'];
    let mut lines: Vec<&str> = text.split('\n').map(|line| line.trim_end_matches(BLANKS)).collect();
    while lines.pop_if(|last| last.is_empty()).is_some() {}
    lines
}

fn is_of_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || ('\u{300}'..='\u{36f}').contains(&c)
}

/// Whether the end of `before` and the start of `after` are one word or one number.
fn are_joined(before: &str, after: &str) -> bool {
    let (mut back, mut on) = (before.chars().rev(), after.chars());
    let is_digit = |c: Option<char>| c.is_some_and(|c| c.is_ascii_digit());
    match (back.next(), on.next()) {
        (Some(last), Some(next)) if is_of_word(last) && is_of_word(next) => true,
        (last, Some('.')) => is_digit(last) && is_digit(on.next()),
        (Some('.'), next) => is_digit(next) && is_digit(back.next()),
        // After a digit, a minus is no sign.
        (Some('-'), next) => is_digit(next) && !is_digit(back.next()),
        _ => false,
    }
}

/// Where the first occurrence of `wanted` from `start` on ends, if it stands by itself.
fn find(text: &str, wanted: &str, mut start: usize) -> Option<usize> {
    loop {
        start += text[start..].find(wanted)?;
        let end = start + wanted.len();
        if [start, end].iter().all(|&at| !are_joined(&text[..at], &text[at..])) {
            return Some(end);
        }
        start += text[start..].chars().next()?.len_utf8();
    }
}

pub fn first_difference<'a>(case: &'a Case, printed: &'a str) -> Option<Difference<'a>> {
    if case.is_whole {
        let (expected, printed) = (lines(&case.expected), lines(printed));
        let at = (0..expected.len().max(printed.len()))
            .find(|&at| expected.get(at) != printed.get(at))?;
        let (expected, printed) = (expected.get(at).copied(), printed.get(at).copied());
        return Some(Difference::Line { number: at + 1, expected, printed });
    }
    let (mut start, mut after) = (0, None);
    for wanted in case.expected.lines().map(str::trim).filter(|line| !line.is_empty()) {
        let Some(end) = find(printed, wanted, start) else {
            return Some(Difference::Missing { wanted, after });
        };
        (start, after) = (end, Some(wanted));
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    fn passes(expected: &str, printed: &str, is_whole: bool) -> bool {
        let case =
            Case { name: String::new(), input: String::new(), expected: expected.into(), is_whole };
        first_difference(&case, printed).is_none()
    }

    #[test]
    fn only_blanks_at_the_ends_of_lines_and_final_newlines_are_free() {
        assert!(passes("a\nb\n", "a \t\r\nb\n\n \n", true));
        assert!(passes("", "\n", true));
        for printed in [" a\nb", "a\n\nb", "\na\nb", "a\nB", "a", "a\nb\nc", "a\nb\u{a0}"] {
            assert!(!passes("a\nb\n", printed, true), "{printed:?}");
        }
    }

    #[test]
    fn a_contained_line_is_no_part_of_a_longer_word_or_number() {
        for printed in ["5", "Sum: 5.", "15 5", "x=5", "4,5,6", "wait...5", "(5)", "1-5"] {
            assert!(passes("5", printed, false), "{printed:?}");
        }
        for printed in ["15", "52", "-5", "x = -5", "5.5", "0.5", "5.0", "5th", "1e-5"] {
            assert!(!passes("5", printed, false), "{printed:?}");
        }
        assert!(!passes("par", "ímpar", false) && !passes("par", "pará", false));
        assert!(passes("a a", "aa a a", false));
    }

    #[test]
    fn contained_lines_come_in_order_and_each_counts_once() {
        assert!(passes("1\n2\n", "n? 1, 2", false));
        assert!(!passes("1\n2\n", "2 1", false) && !passes("1\n1\n", "1", false));
    }
}
