//! Connects the built-in machine to our own input and output.

use crate::failure::Failure;
use crate::say;
use chrono::{Datelike, Timelike};
use softy2c::{Event, Machine, MessageFormat, Options, Step, Time};
use std::io::{self, IsTerminal, Read, Write};
use std::time::{Duration, Instant};

const FAULT: u8 = 70;
/// As a shell reports a program that a closed pipe has ended.
const NO_READER: u8 = 141;
/// About a hundredth of a second, after which a terminal gets what has been printed.
const SLICE: u64 = 1 << 20;

/// The exit status, and a fault's message.
pub struct Ending {
    pub status: u8,
    pub fault: Option<String>,
}

fn ending(status: u8) -> Ending {
    Ending { status, fault: None }
}

fn feed(machine: &mut Machine) {
    let mut bytes = vec![0; 1 << 16];
    match io::stdin().read(&mut bytes) {
        Ok(count @ 1..) => machine.give_input(&bytes[..count]),
        Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
        _ => machine.end_input(),
    }
}

/// The ending, if the output could not be written.
fn print(bytes: &[u8], options: &Options) -> Option<Ending> {
    let mut stdout = io::stdout().lock();
    // Rust refuses to write anything but UTF-8 to a Windows console.
    let written = if cfg!(windows) && stdout.is_terminal() {
        stdout.write_all(String::from_utf8_lossy(bytes).as_bytes())
    } else {
        stdout.write_all(bytes)
    };
    let error = written.and_then(|()| stdout.flush()).err()?;
    let fault = Some(Failure::OutputLost.message(options.runtime_locale));
    Some(if error.kind() == io::ErrorKind::BrokenPipe {
        ending(NO_READER)
    } else {
        Ending { status: FAULT, fault }
    })
}

fn time_since(start: Instant) -> Time {
    let now = chrono::Local::now();
    let local = [
        now.year() as u32,
        now.month(),
        now.day(),
        now.weekday().number_from_sunday(),
        now.hour(),
        now.minute(),
        now.second(),
        now.timestamp_subsec_millis() % 1000,
    ];
    Time { elapsed: start.elapsed().as_millis() as u32, local: local.map(|field| field as u16) }
}

pub fn run(machine: &mut Machine, options: &Options) -> Ending {
    let start = Instant::now();
    loop {
        let event = machine.run(SLICE);
        if let Some(ending) = print(&machine.take_output(), options) {
            return ending;
        }
        match event {
            Event::Finished(status) => return ending(status),
            Event::Faulted { message, .. } => {
                return Ending { status: FAULT, fault: Some(message) };
            }
            Event::WantsInput => feed(machine),
            Event::Waits(milliseconds) => {
                std::thread::sleep(Duration::from_millis(milliseconds.into()))
            }
            Event::WantsTime => machine.set_time(time_since(start)),
            _ => {}
        }
    }
}

pub fn trace(machine: &mut Machine, options: &Options, most_steps: usize) -> Ending {
    let is_json = options.message_format == MessageFormat::Json;
    let (mut steps, mut count, mut prompt) = (Vec::<Step>::new(), 0, String::new());
    // A trace skips the waits, and only counts them as time that has passed.
    let (start, mut skipped) = (Instant::now(), 0u32);
    let end = loop {
        match machine.run(SLICE) {
            Event::Finished(status) => break Some(ending(status)),
            Event::Faulted { message, .. } => {
                break Some(Ending { status: FAULT, fault: Some(message) });
            }
            Event::Waits(milliseconds) => skipped = skipped.wrapping_add(milliseconds),
            Event::WantsTime => {
                let time = time_since(start);
                machine.set_time(Time { elapsed: time.elapsed.wrapping_add(skipped), ..time });
            }
            Event::Stepped(_) if count == most_steps => break None,
            Event::Stepped(step) => {
                count += 1;
                prompt += &step.printed;
                if !is_json {
                    steps.push(*step);
                } else if let Some(ending) =
                    print((step.to_json(count, options) + "\n").as_bytes(), options)
                {
                    return ending;
                }
            }
            Event::WantsInput => {
                // The table comes last, so someone who is typing needs to see the question now.
                if io::stdin().is_terminal() {
                    say(&std::mem::take(&mut prompt));
                }
                feed(machine);
            }
            _ => {}
        }
    };
    if !is_json
        && let Some(ending) = print(softy2c::desk_check(&steps, options).as_bytes(), options)
    {
        return ending;
    }
    end.unwrap_or_else(|| {
        say(&crate::failure::too_many_steps(most_steps, options.locale));
        ending(0)
    })
}
