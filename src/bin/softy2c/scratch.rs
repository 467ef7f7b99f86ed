//! A temporary folder and the processes that work in it. When softy2c is told to end, the process
//! ends first, the folder goes, and softy2c's own status then shows the signal.

use std::io;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};

/// What must not outlive softy2c.
struct Leftovers {
    folder: Option<PathBuf>,
    child: Option<u32>,
}

static LEFTOVERS: Mutex<Leftovers> = Mutex::new(Leftovers { folder: None, child: None });

/// Whoever ends softy2c keeps this lock, so the main thread stops at its next step.
fn leftovers() -> MutexGuard<'static, Leftovers> {
    LEFTOVERS.lock().unwrap_or_else(PoisonError::into_inner)
}

pub struct Scratch(tempfile::TempDir);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Files {
    Needed,
    /// Removed as soon as the system allows, so that even a kill leaves nothing behind.
    DoneWith,
}

impl Scratch {
    pub fn new() -> io::Result<Scratch> {
        static WATCH: Once = Once::new();
        WATCH.call_once(system::watch_for_the_end);
        let mut leftovers = leftovers();
        let folder = tempfile::Builder::new().prefix("softy2c-").tempdir()?;
        leftovers.folder = Some(folder.path().into());
        Ok(Scratch(folder))
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    /// Does not return if the process is interrupted or told to end.
    pub fn run(&self, command: &mut Command, files: Files) -> io::Result<ExitStatus> {
        let mut child = {
            let mut leftovers = leftovers();
            let child = command.spawn()?;
            leftovers.child = Some(child.id());
            child
        };
        if files == Files::DoneWith && cfg!(target_os = "linux") {
            let _ = std::fs::remove_dir_all(self.path());
        }
        let status = child.wait()?;
        leftovers().child = None;
        system::follow_if_ended(status);
        Ok(status)
    }
}

fn remove_folder(leftovers: &Leftovers) {
    // Windows keeps an executable until its process has gone, and a compiler may still be writing.
    for folder in leftovers.folder.iter().cycle().take(20) {
        if std::fs::remove_dir_all(folder).is_ok() || !folder.exists() {
            break;
        }
        std::thread::sleep(std::time::Duration::from_millis(50));
    }
}

#[cfg(unix)]
mod system {
    use rustix::process::{Pid, Signal, kill_process};
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    use std::os::unix::process::ExitStatusExt;
    use std::process::{Command, ExitStatus};
    use std::sync::atomic::{AtomicUsize, Ordering};
    use std::sync::{Arc, LazyLock};

    const ENDINGS: [i32; 4] = [SIGHUP, SIGINT, SIGQUIT, SIGTERM];

    /// Set by the handler itself, before any thread has had time to act.
    static RECEIVED: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);

    /// Without a handler, a signal only leaves a folder behind, so failing to set one is harmless.
    pub fn watch_for_the_end() {
        let watched: Vec<i32> = ENDINGS.into_iter().filter(|&signal| !is_ignored(signal)).collect();
        let Ok(mut signals) = signal_hook::iterator::Signals::new(&watched) else { return };
        for signal in watched {
            let _ = signal_hook::flag::register_usize(signal, RECEIVED.clone(), signal as usize);
        }
        std::thread::spawn(move || signals.forever().next().map(end_by));
    }

    /// As under `nohup`. A handler would undo that, for the program too.
    fn is_ignored(signal: i32) -> bool {
        let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
        let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
        match mask.and_then(|mask| u64::from_str_radix(mask.trim(), 16).ok()) {
            Some(mask) => mask >> (signal - 1) & 1 == 1,
            // A child inherits what is ignored, and survives it.
            None => Command::new("/bin/sh")
                .arg("-c")
                .arg(format!("ulimit -c 0; kill -{signal} $$"))
                .status()
                .is_ok_and(|status| status.success()),
        }
    }

    pub fn follow_if_ended(child: ExitStatus) {
        let received = RECEIVED.load(Ordering::SeqCst) as i32;
        [Some(received), child.signal()]
            .into_iter()
            .flatten()
            .filter(|signal| ENDINGS.contains(signal))
            .for_each(end_by);
    }

    fn end_by(signal: i32) {
        let leftovers = super::leftovers();
        let child = leftovers.child.and_then(|id| Pid::from_raw(id as i32));
        if let Some((child, signal)) = child.zip(Signal::from_named_raw(signal)) {
            let _ = kill_process(child, signal);
            // A stopped process acts on it only once it goes on.
            let _ = kill_process(child, Signal::CONT);
        }
        super::remove_folder(&leftovers);
        let _ = signal_hook::low_level::emulate_default_handler(signal);
        std::process::exit(128 + signal)
    }
}

#[cfg(not(unix))]
mod system {
    use std::process::ExitStatus;

    const INTERRUPTED: i32 = 130;
    const STATUS_CONTROL_C_EXIT: u32 = 0xC000_013A;

    /// The console interrupts every process that is attached to it, the child included.
    pub fn watch_for_the_end() {
        let _ = ctrlc::set_handler(end);
    }

    pub fn follow_if_ended(child: ExitStatus) {
        if child.code() == Some(STATUS_CONTROL_C_EXIT as i32) {
            end();
        }
    }

    fn end() {
        let leftovers = super::leftovers();
        super::remove_folder(&leftovers);
        std::process::exit(INTERRUPTED)
    }
}
