//! Puts a built executable, and what a debugger needs with it, where the user asked.

use crate::failure::Failure;
use crate::files::{self, Content, starts_with};
use crate::toolchain::{Built, joined_after};
use std::path::{Path, PathBuf};
use std::{fs, io};

pub struct Destination {
    path: PathBuf,
    /// We chose the name, so it may be that of something that the user wants to keep.
    is_our_choice: bool,
}

impl Destination {
    /// Without `-o`, `prog` for `folder/prog.sy`, in the current folder.
    pub fn new(source: &Path, named: Option<&Path>) -> Result<Destination, Failure> {
        let stem = source.file_stem().filter(|stem| *stem != "-").unwrap_or("program".as_ref());
        let chosen = joined_after(stem.as_ref(), std::env::consts::EXE_SUFFIX);
        let path = named.map_or(chosen, PathBuf::from);
        if files::is_standard(&path) {
            return Err(Failure::BuildToOutput);
        }
        files::protect_source(source, &path)?;
        Ok(Destination { path, is_our_choice: named.is_none() })
    }

    pub fn file_name(&self) -> &std::ffi::OsStr {
        self.path.file_name().unwrap_or("program".as_ref())
    }

    pub fn receive(mut self, built: &Built) -> Result<(), Failure> {
        if self.is_our_choice && built.is_for_windows() && !cfg!(windows) {
            self.path = joined_after(&self.path, ".exe");
        }
        if self.is_our_choice {
            require_replaceable(&self.path, is_executable)?;
        }
        let is_symbols = |path: &Path| starts_with(path, b"Microsoft C/C++ ");
        let is_bundle = |path: &Path| path.join("Contents/Resources/DWARF").is_dir();
        let mut copies = Vec::new();
        for (from, to, is_same_kind) in [
            (
                built.executable.with_extension("pdb"),
                self.path.with_extension("pdb"),
                is_symbols as fn(&Path) -> bool,
            ),
            (
                joined_after(&built.executable, ".dSYM"),
                joined_after(&self.path, ".dSYM"),
                is_bundle,
            ),
        ] {
            if from.exists() && from != built.executable {
                require_replaceable(&to, is_same_kind)?;
                copies.push((from, to));
            }
        }
        copy(&built.executable, &self.path, Content::Executable)?;
        copies.iter().try_for_each(|(from, to)| copy(from, to, Content::Text))
    }
}

fn require_replaceable(path: &Path, is_same_kind: fn(&Path) -> bool) -> Result<(), Failure> {
    if path.exists() && !is_same_kind(path) {
        Err(Failure::WouldReplace(path.into()))
    } else {
        Ok(())
    }
}

/// Whether this is a linked program of Linux, Windows or macOS. A script is somebody's own work.
fn is_executable(path: &Path) -> bool {
    match files::first_bytes(path)[..] {
        [0x7f, b'E', b'L', b'F', _, _, _, _, _, _, _, _, _, _, _, _, low, high, ..] => {
            matches!(low | high, 2 | 3)
        }
        [0xcf | 0xce, 0xfa, 0xed, 0xfe, _, _, _, _, _, _, _, _, 2, ..]
        | [0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, ..=8, ..] => true,
        [b'M', b'Z', ref rest @ ..] => rest.contains(&0),
        _ => false,
    }
}

/// Copies a file, or a folder and all that is in it.
fn copy(from: &Path, to: &Path, content: Content) -> Result<(), Failure> {
    let unreadable = |error: io::Error| Failure::Unreadable(from.into(), error);
    if !from.is_dir() {
        return files::write(to, &fs::read(from).map_err(unreadable)?, content);
    }
    fs::create_dir_all(to).map_err(|error| Failure::Unwritable(to.into(), error))?;
    fs::read_dir(from).map_err(unreadable)?.try_for_each(|entry| {
        let name = entry.map_err(unreadable)?.file_name();
        copy(&from.join(&name), &to.join(&name), content)
    })
}
