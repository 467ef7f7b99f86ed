//! Reading the source, and writing output whole or not at all.

use crate::failure::Failure;
use softy2c::Source;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

/// `-` stands for standard input or output.
pub fn is_standard(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// What diagnostics call a file.
pub fn name(path: &Path) -> String {
    if is_standard(path) { "<stdin>".into() } else { path.to_string_lossy().into() }
}

pub fn read_source(path: &Path) -> Result<Source, Failure> {
    Source::decode(&name(path), &read(path)?)
        .map_err(|error| Failure::NotAProgram(name(path), error))
}

pub fn read(path: &Path) -> Result<Vec<u8>, Failure> {
    if path.is_dir() && !is_standard(path) {
        return Err(Failure::Folder(path.into()));
    }
    let size = path.metadata().map_or(0, |metadata| metadata.len());
    let mut bytes = Vec::with_capacity(size.min(Source::MAX_BYTES as u64) as usize + 1);
    // One byte past the limit is enough to know, even of an endless stream.
    let mut read =
        |reader: &mut dyn Read| reader.take(Source::MAX_BYTES as u64 + 1).read_to_end(&mut bytes);
    let outcome = if is_standard(path) {
        read(&mut io::stdin())
    } else {
        File::open(path).and_then(|mut file| read(&mut file))
    };
    outcome.map_err(|error| match error.kind() {
        io::ErrorKind::NotFound => Failure::Missing(path.into()),
        _ => Failure::Unreadable(path.into(), error),
    })?;
    Ok(bytes)
}

/// Replaces a source file, unless it is unchanged or its owner has locked it.
pub fn rewrite(path: &Path, old: &[u8], new: &[u8]) -> Result<(), Failure> {
    if is_standard(path) {
        return write(path, new, Content::Text);
    }
    if old == new {
        return Ok(());
    }
    if path
        .metadata()
        .is_ok_and(|metadata| metadata.permissions().readonly() || !metadata.is_file())
    {
        return Err(Failure::Unwritable(path.into(), io::ErrorKind::PermissionDenied.into()));
    }
    write(path, new, Content::Text)
}

/// Enough of a file to tell its kind; nothing of anything else, as a pipe could wait for ever.
pub fn first_bytes(path: &Path) -> Vec<u8> {
    let mut bytes = Vec::new();
    if path.is_file() {
        let _ = File::open(path).and_then(|file| file.take(64).read_to_end(&mut bytes));
    }
    bytes
}

pub fn starts_with(path: &Path, mark: &[u8]) -> bool {
    first_bytes(path).starts_with(mark)
}

/// Refuses a destination that is the source, under any name or link.
pub fn protect_source(source: &Path, destination: &Path) -> Result<(), Failure> {
    // Opening a pipe to identify it could wait for ever.
    let handle =
        |path: &Path, standard: fn() -> io::Result<same_file::Handle>| match is_standard(path) {
            true => standard().ok().filter(|handle| {
                handle.as_file().metadata().is_ok_and(|metadata| metadata.is_file())
            }),
            false => path.is_file().then(|| same_file::Handle::from_path(path).ok()).flatten(),
        };
    match (handle(source, same_file::Handle::stdin), handle(destination, same_file::Handle::stdout))
    {
        (Some(read), Some(written)) if read == written => Err(Failure::OverSource(
            if is_standard(destination) { source } else { destination }.into(),
        )),
        _ if destination.is_dir() && !is_standard(destination) => {
            Err(Failure::Folder(destination.into()))
        }
        _ => Ok(()),
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Content {
    Text,
    Executable,
}

/// A reader that has gone away, as `head` does, is not an error.
pub fn write(destination: &Path, bytes: &[u8], content: Content) -> Result<(), Failure> {
    let outcome = if is_standard(destination) {
        let mut stdout = io::stdout().lock();
        stdout.write_all(bytes).and_then(|()| stdout.flush())
    } else if destination.metadata().is_ok_and(|metadata| !metadata.is_file()) {
        // A device or a pipe must be written to, not replaced.
        File::options().write(true).open(destination).and_then(|mut file| file.write_all(bytes))
    } else {
        replace(destination, bytes, content)
    };
    outcome.or_else(|error| match error.kind() {
        io::ErrorKind::BrokenPipe => Ok(()),
        kind => Err(Failure::Unwritable(
            destination.into(),
            if error.raw_os_error().is_some() { error } else { kind.into() },
        )),
    })
}

/// A symbolic link is written through, as a shell's `>` would, even if its target is not there yet.
fn link_target(path: &Path) -> io::Result<PathBuf> {
    const MOST_LINKS: usize = 40;
    let mut target = path.to_owned();
    for _ in 0..MOST_LINKS {
        let Ok(next) = fs::read_link(&target) else { return Ok(target) };
        target = target.parent().unwrap_or(Path::new("")).join(next);
    }
    // The links go round in a circle, and the system has the words for that.
    fs::canonicalize(path)
}

/// Writes beside the destination and renames, so a failure leaves the old file as it was.
fn replace(destination: &Path, bytes: &[u8], content: Content) -> io::Result<()> {
    let target = link_target(destination)?;
    let folder =
        target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let mut builder = tempfile::Builder::new();
    builder.prefix(".softy2c");
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(
        if content == Content::Executable { 0o777 } else { 0o666 },
    ));
    let mut file = builder.tempfile_in(folder)?;
    file.write_all(bytes)?;
    if let (Ok(existing), Content::Text) = (target.metadata(), content) {
        file.as_file().set_permissions(existing.permissions())?;
    }
    file.persist(target).map(drop).map_err(|failure| failure.error)
}
