//! Builds in a scratch folder, and runs the result.

use crate::compiler::{self, Compiler, Family};
use crate::failure::Failure;
use softy2c::{Options, RuntimeMode};
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Output, Stdio};
use std::{env, fs, io};
use tempfile::TempDir;

/// Windows would give a program as little as 1 MiB.
const WINDOWS_STACK_BYTES: u32 = 64 << 20;

/// An executable that disappears, with its folder, when this is dropped.
pub struct Built {
    _folder: TempDir,
    pub executable: PathBuf,
}

/// `source_folder` is where a debugger should look for the source file.
pub fn build(
    c_text: &str,
    options: &Options,
    named_compiler: Option<&OsStr>,
    source_folder: &Path,
) -> Result<Built, Failure> {
    let scratch = |error| Failure::Unwritable(env::temp_dir(), error);
    let folder = tempfile::Builder::new().prefix("softy2c-").tempdir().map_err(scratch)?;
    remove_on_interrupt(folder.path().into());
    let (c_file, executable) = (
        folder.path().join("program.c"),
        folder.path().join(format!("program{}", env::consts::EXE_SUFFIX)),
    );
    fs::write(&c_file, c_text).map_err(scratch)?;
    if options.runtime == RuntimeMode::Include {
        fs::write(
            folder.path().join("softy_runtime.h"),
            softy2c::runtime_header(options.runtime_locale),
        )
        .map_err(scratch)?;
    }

    let Compiler { mut command, family, was_named } = compiler::find(named_compiler);
    let extra_flags =
        shlex::split(&env::var("CFLAGS").unwrap_or_default()).ok_or(Failure::BadFlags)?;
    let joined = |flag: &str, path: &Path| [flag.as_ref(), path.as_os_str()].join(OsStr::new(""));
    if family == Family::Msvc {
        command.args(["/nologo", "/std:c11", "/utf-8"]).args(if options.debug {
            &["/Od", "/Z7"][..]
        } else {
            &["/O2"]
        });
        command.arg(format!("/F{WINDOWS_STACK_BYTES}")).args(extra_flags).arg(&c_file);
        command
            .arg(joined("/Fe", &executable))
            .arg(joined("/Fo", &folder.path().join("program.obj")));
    } else {
        command
            .arg("-std=c99")
            .args(if options.debug { &["-O0", "-g"][..] } else { &["-O2"] })
            .args(flags(family));
        // These tables serve debuggers, and take a twentieth of a small build to write.
        command
            .args((!options.debug && !cfg!(windows)).then_some("-fno-asynchronous-unwind-tables"));
        if let (true, Ok(here), Ok(there)) = (
            options.debug && family != Family::Tcc,
            env::current_dir(),
            std::path::absolute(source_folder),
        ) {
            command.arg([joined("-fdebug-prefix-map=", &here), there.into()].join(OsStr::new("=")));
        }
        command.arg(&c_file).args(extra_flags).arg("-o").arg(&executable);
        // Linking the maths library takes time, so only a program that may use it asks for it.
        command.args(
            (c_text.contains("<math.h>") || options.runtime == RuntimeMode::Include)
                .then_some("-lm"),
        );
    }
    let program = PathBuf::from(command.get_program());
    match compile(&mut command) {
        Ok(output) if output.status.success() && executable.is_file() => {
            Ok(Built { _folder: folder, executable })
        }
        Ok(output) => Err(Failure::CompilerFailed(
            program,
            String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into(),
        )),
        Err(error) if error.kind() != io::ErrorKind::NotFound => {
            Err(Failure::CannotRun(program, error))
        }
        Err(_) if was_named => Err(Failure::CompilerMissing(program)),
        Err(_) => Err(Failure::NoCompiler),
    }
}

fn compile(command: &mut Command) -> io::Result<Output> {
    const DEEPER: &str = "-fbracket-depth=";
    let output = command.stdin(Stdio::null()).output()?;
    // Only clang has this flag, and it names it when a program nests too deep.
    if !output.status.success() && String::from_utf8_lossy(&output.stderr).contains(DEEPER) {
        return command.arg(format!("{DEEPER}2048")).output();
    }
    Ok(output)
}

fn remove_on_interrupt(folder: PathBuf) {
    const INTERRUPTED: i32 = 130;
    // Without a handler, an interrupt only leaves a folder behind, so failing to set one is harmless.
    let _ = ctrlc::set_handler(move || {
        // Windows keeps an executable until its process, which is interrupted too, has gone.
        for _ in 0..20 {
            if fs::remove_dir_all(&folder).is_ok() || !folder.exists() {
                break;
            }
            std::thread::sleep(std::time::Duration::from_millis(50));
        }
        std::process::exit(INTERRUPTED);
    });
}

fn flags(family: Family) -> Vec<String> {
    // A fused multiply-add would round differently from the two operations that were written.
    let mut flags = vec!["-fwrapv".to_owned(), "-ffp-contract=off".to_owned()];
    flags.push(match family {
        _ if !cfg!(windows) => "-pipe".to_owned(),
        Family::ClangForMsvc => format!("-Wl,/STACK:{WINDOWS_STACK_BYTES}"),
        _ => format!("-Wl,--stack={WINDOWS_STACK_BYTES}"),
    });
    flags
}

/// Runs with our own input and output, and gives the exit status as a shell would.
pub fn run(built: &Built) -> Result<u8, Failure> {
    let status = Command::new(&built.executable)
        .status()
        .map_err(|error| Failure::CannotRun(built.executable.clone(), error))?;
    Ok(status.code().or_else(|| killed_by(status).map(|signal| 128 + signal)).unwrap_or(1) as u8)
}

#[cfg(unix)]
fn killed_by(status: ExitStatus) -> Option<i32> {
    std::os::unix::process::ExitStatusExt::signal(&status)
}

#[cfg(not(unix))]
fn killed_by(_: ExitStatus) -> Option<i32> {
    None
}
