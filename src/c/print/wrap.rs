//! Breaks a long line at its outermost operators and commas.

pub const WIDTH: usize = 100;
const CONTINUATION: usize = 8;
/// However deep the indentation, a line gets this much room.
const NARROWEST: usize = 48;

/// A space that may become a line break; the less nested, the better a place.
pub struct Break {
    pub at: usize,
    pub nesting: u32,
}

/// Hands each piece of `line` to `emit`, with its indentation.
pub fn wrap(
    line: &str,
    mut breaks: &[Break],
    indentation: usize,
    mut emit: impl FnMut(usize, &str),
) {
    let (mut start, mut current) = (0, indentation);
    loop {
        let room = WIDTH.saturating_sub(current).max(NARROWEST);
        let fits = line.len() - start <= room || line[start..].chars().nth(room).is_none();
        let Some(first) = breaks.first().filter(|_| !fits) else {
            return emit(current, &line[start..]);
        };
        let within = breaks.iter().take_while(|candidate| candidate.at - start <= room);
        // A break near the start would gain little, unless it is the only one.
        let best = within.min_by_key(|candidate| {
            (candidate.at - start < room / 4, candidate.nesting, usize::MAX - candidate.at)
        });
        let at = best.unwrap_or(first).at;
        emit(current, &line[start..at]);
        breaks = &breaks[breaks.partition_point(|candidate| candidate.at <= at)..];
        (start, current) = (at + 1, indentation + CONTINUATION);
    }
}
