//! All that a running program can touch.

use super::input::Input;
use super::memory::Memory;
use super::unset::Unset;
use crate::locale::Locale;

/// The time, as whoever runs a machine tells it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Time {
    /// Milliseconds since the program started.
    pub elapsed: u32,
    /// The local year, month (from 1), day, weekday (Sunday is 1), hour, minute, second and
    /// millisecond.
    pub local: [u16; 8],
}

#[derive(Default)]
pub struct World {
    pub memory: Memory,
    pub input: Input,
    pub output: Vec<u8>,
    /// What has been read since the last step, if steps are shown.
    pub read: Option<Vec<String>>,
    pub unset: Unset,
    pub locale: Locale,
    pub time: Time,
    /// The state of the random numbers.
    pub chance: u64,
    /// Text on its way into a string.
    pub scratch: Vec<u8>,
}
