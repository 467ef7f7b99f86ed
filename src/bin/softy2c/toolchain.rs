//! Builds in a scratch folder, and runs the result.

use crate::compiler::{self, Compiler, Family};
use crate::failure::Failure;
use crate::scratch::{Files, Scratch};
use crate::words::{self, Quoting};
use softy2c::Options;
use std::ffi::OsStr;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};
use std::{env, io};

/// Windows would give a program as little as 1 MiB.
const WINDOWS_STACK_BYTES: u32 = 64 << 20;

/// Goes before the C. Only the compiler knows its target, and asking it first would slow every
/// build, so the rare target that needs more flags says so by failing once.
const TARGET_TESTS: &str = "\
#if defined(__i386__) && defined(__GNUC__) && !defined(__SSE2_MATH__) && !defined(SY_ASKED_FOR_SSE)
#error SY_WANTS_SSE
#endif
#if defined(_WIN32) && defined(__GNUC__) && !defined(SY_ASKED_FOR_STACK)
#error SY_WANTS_STACK
#endif
#line 1
";

#[derive(Clone, Copy)]
pub enum Goal<'a> {
    Run,
    /// An executable that will get this file name, by which debuggers find its companions.
    Keep(&'a OsStr),
}

pub struct Build<'a> {
    pub options: &'a Options,
    pub named_compiler: Option<&'a OsStr>,
    /// Where a debugger should look for the source file.
    pub source_folder: &'a Path,
    pub goal: Goal<'a>,
}

/// An executable that disappears, with its folder, when this is dropped.
pub struct Built {
    scratch: Scratch,
    pub executable: PathBuf,
}

impl Build<'_> {
    pub fn make(&self, c_text: &str) -> Result<Built, Failure> {
        let unwritable = |error| Failure::Unwritable(env::temp_dir(), error);
        let scratch = Scratch::new().map_err(unwritable)?;
        let (c_file, made) = (scratch.path().join("program.c"), scratch.path().join("made"));
        fs::create_dir(&made)
            .and_then(|()| fs::write(&c_file, [TARGET_TESTS, c_text].concat()))
            .map_err(unwritable)?;
        let executable = match self.goal {
            Goal::Keep(name) if self.options.debug => made.join(name),
            _ => made.join(format!("program{}", env::consts::EXE_SUFFIX)),
        };

        let Compiler { mut command, family, was_named } = compiler::find(self.named_compiler);
        let extra_flags = words::split(&env::var("CFLAGS").unwrap_or_default(), Quoting::NATIVE)
            .ok_or(Failure::BadFlags)?;
        if family == Family::Msvc {
            command.args(["/nologo", "/std:c11", "/utf-8"]).args(if self.options.debug {
                &["/Od", "/Z7"][..]
            } else {
                &["/O2"]
            });
            command.arg(format!("/F{WINDOWS_STACK_BYTES}")).args(extra_flags).arg(&c_file);
            command
                .arg(joined("/Fe", &executable))
                .arg(joined("/Fo", &scratch.path().join("program.obj")));
        } else {
            self.add_usual_flags(&mut command, family);
            command.arg(&c_file).args(extra_flags).arg("-o").arg(&executable);
            // Linking the maths library takes time, so only a program that may use it asks for it.
            command.args(c_text.contains("<math.h>").then_some("-lm"));
        }

        let program = PathBuf::from(command.get_program());
        match compile(&scratch, &mut command, family) {
            Ok(Ok(())) => {
                // A compiler for Windows adds `.exe` to a name that has no extension.
                let with_suffix = joined_after(&executable, ".exe");
                let found = [executable, with_suffix].into_iter().find(|path| path.is_file());
                Ok(Built { scratch, executable: found.ok_or(Failure::NoExecutable(program))? })
            }
            Ok(Err(said)) => Err(Failure::CompilerFailed(program, said)),
            Err(error) if error.kind() != io::ErrorKind::NotFound => {
                Err(Failure::CannotRun(program, error))
            }
            Err(_) if was_named => Err(Failure::CompilerMissing(program)),
            Err(_) => Err(Failure::NoCompiler),
        }
    }

    fn add_usual_flags(&self, command: &mut Command, family: Family) {
        let is_debugged = self.options.debug;
        command.arg("-std=c99").args(if is_debugged {
            ["-O0", "-g"]
        } else {
            ["-O2", "-ftree-vectorize"]
        });
        // A fused multiply-add would round differently from the two operations that were written.
        command.args(["-fwrapv", "-ffp-contract=off"]);
        if cfg!(windows) {
            command.args(stack_flags(family));
        } else {
            // Unwind tables serve debuggers, and take a twentieth of a small build to write.
            command.arg("-pipe").args((!is_debugged).then_some("-fno-asynchronous-unwind-tables"));
        }
        if matches!(self.goal, Goal::Run) {
            command.arg(format!("-DSY_PARENT={}", std::process::id()));
        }
        if is_debugged
            && family != Family::Tcc
            && let (Ok(here), Ok(there)) =
                (env::current_dir(), std::path::absolute(self.source_folder))
        {
            command.arg([joined("-fdebug-prefix-map=", &here), there.into()].join(OsStr::new("=")));
        }
    }
}

fn joined(flag: &str, path: &Path) -> std::ffi::OsString {
    [flag.as_ref(), path.as_os_str()].join(OsStr::new(""))
}

pub fn joined_after(path: &Path, suffix: &str) -> PathBuf {
    [path.as_os_str(), suffix.as_ref()].join(OsStr::new("")).into()
}

fn stack_flags(family: Family) -> Vec<String> {
    let option = if family == Family::ClangForMsvc { "/STACK:" } else { "--stack=" };
    vec![format!("-Wl,{option}{WINDOWS_STACK_BYTES}"), "-DSY_ASKED_FOR_STACK".into()]
}

/// On failure, what the compiler said. It is run again with each flag that it turns out to want.
fn compile(
    scratch: &Scratch,
    command: &mut Command,
    family: Family,
) -> io::Result<Result<(), String>> {
    let mut remedies = vec![
        // Only clang has this flag, and it names it when a program nests too deep.
        ("-fbracket-depth=", vec!["-fbracket-depth=2048".to_owned()]),
        // The old floating-point unit keeps more digits, and so rounds differently.
        ("SY_WANTS_SSE", ["-msse2", "-mfpmath=sse", "-DSY_ASKED_FOR_SSE"].map(String::from).into()),
        ("SY_WANTS_STACK", stack_flags(family)),
    ];
    let log = scratch.path().join("compiler.log");
    loop {
        let file = File::create(&log)?;
        command.stdin(Stdio::null()).stdout(file.try_clone()?).stderr(file);
        let status = scratch.run(command, Files::Needed)?;
        if status.success() {
            return Ok(Ok(()));
        }
        let said = String::from_utf8_lossy(&fs::read(&log)?).into_owned();
        let wanted: Vec<_> = remedies.extract_if(.., |remedy| said.contains(remedy.0)).collect();
        if wanted.is_empty() {
            return Ok(Err(if said.trim().is_empty() { status.to_string() } else { said }));
        }
        command.args(wanted.into_iter().flat_map(|remedy| remedy.1));
    }
}

/// How a program ended.
pub struct Ending {
    /// As a shell would give it.
    pub status: u8,
    /// What the system says of a crash.
    pub crash: Option<String>,
}

impl Built {
    pub fn is_for_windows(&self) -> bool {
        crate::files::starts_with(&self.executable, b"MZ")
    }

    /// Runs with our own input and output.
    pub fn run(&self, errors: Stdio) -> Result<Ending, Failure> {
        let is_foreign = self.is_for_windows() && !cfg!(windows);
        match self.scratch.run(Command::new(&self.executable).stderr(errors), Files::DoneWith) {
            Ok(status) => Ok(ending(status)),
            Err(_) if is_foreign => Err(Failure::BuiltForWindows),
            Err(error) => Err(Failure::CannotRun(self.executable.clone(), error)),
        }
    }
}

#[cfg(unix)]
fn ending(status: ExitStatus) -> Ending {
    use signal_hook::{consts::SIGPIPE, low_level::signal_name};
    let signal = std::os::unix::process::ExitStatusExt::signal(&status);
    let name = |signal: i32| signal_name(signal).map_or_else(|| signal.to_string(), String::from);
    Ending {
        status: status.code().or(signal.map(|signal| 128 + signal)).unwrap_or(1) as u8,
        crash: signal.filter(|&signal| signal != SIGPIPE).map(name),
    }
}

/// Windows reports a crash as a status that no program of ours returns.
#[cfg(not(unix))]
fn ending(status: ExitStatus) -> Ending {
    const CRASHED: u8 = 139;
    let code = status.code().unwrap_or(1);
    match u8::try_from(code) {
        Ok(status) => Ending { status, crash: None },
        Err(_) => Ending { status: CRASHED, crash: Some(format!("{code:#X}")) },
    }
}
