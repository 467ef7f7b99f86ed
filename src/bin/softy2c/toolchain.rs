//! Finds the C compiler, builds in a scratch folder, and runs the result.

use crate::failure::Failure;
use softy2c::{Options, RuntimeMode};
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};
use std::{env, fs, io};
use tempfile::TempDir;

const TARGET: &str = env!("SOFTY2C_TARGET");
/// Windows would give a program as little as 1 MiB.
const WINDOWS_STACK_BYTES: u32 = 64 << 20;

/// An executable that disappears, with its folder, when this is dropped.
pub struct Built {
    _folder: TempDir,
    pub executable: PathBuf,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Family {
    Gcc,
    Clang,
    Msvc,
    Tcc,
}

struct Compiler {
    command: Command,
    family: Family,
    was_named: bool,
}

/// `--cc`, then `CC`, then what the cc crate finds, then the usual names.
fn find_compiler(named: Option<&OsStr>) -> Compiler {
    let named =
        named.map(OsString::from).or_else(|| env::var_os("CC")).filter(|name| !name.is_empty());
    // `CC="ccache gcc"` is a command; a path with a space in it is not.
    let words: Option<Vec<OsString>> = named.map(|name| {
        let split = name
            .to_str()
            .filter(|_| !Path::new(&name).exists() && !cfg!(windows))
            .and_then(shlex::split);
        split.filter(|words| !words.is_empty()).map_or_else(
            || vec![name.clone()],
            |words| words.into_iter().map(OsString::from).collect(),
        )
    });
    let mut build = cc::Build::new();
    build
        .target(TARGET)
        .host(TARGET)
        .opt_level(2)
        .debug(false)
        .no_default_flags(true)
        .warnings(false)
        .extra_warnings(false);
    build
        .cargo_metadata(false)
        .cargo_warnings(false)
        .cargo_output(false)
        .emit_rerun_if_env_changed(false);
    let mut find = |program: Option<&OsStr>| {
        if let Some(program) = program {
            build.compiler(program);
        }
        build.try_get_compiler().ok().filter(|tool| is_installed(tool.path()))
    };
    let tool = match &words {
        Some(words) => find(Some(&words[0])),
        None => find(None).or_else(|| {
            ["gcc", "clang", "tcc"].into_iter().find_map(|name| find(Some(name.as_ref())))
        }),
    };
    let program = words
        .as_ref()
        .map(|words| Path::new(&words[0]))
        .or(tool.as_ref().map(cc::Tool::path))
        .unwrap_or(Path::new("cc"));
    let mut command = Command::new(program);
    command.args(words.iter().flatten().skip(1)).envs(tool.iter().flat_map(|tool| tool.get_envs()));
    let family = match &tool {
        _ if program.file_stem().is_some_and(|stem| stem == "tcc") => Family::Tcc,
        Some(tool) if tool.is_like_msvc() => Family::Msvc,
        Some(tool) if tool.is_like_clang() => Family::Clang,
        _ => Family::Gcc,
    };
    Compiler { command, family, was_named: words.is_some() }
}

fn is_installed(program: &Path) -> bool {
    let exists =
        |path: PathBuf| path.is_file() || path.with_extension(env::consts::EXE_EXTENSION).is_file();
    exists(program.into())
        || env::split_paths(&env::var_os("PATH").unwrap_or_default())
            .any(|folder| exists(folder.join(program)))
}

/// `source_folder` is where a debugger should look for the source file.
pub fn build(
    c_text: &str,
    options: &Options,
    compiler: Option<&OsStr>,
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

    let Compiler { mut command, family, was_named } = find_compiler(compiler);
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
    match command.stdin(Stdio::null()).output() {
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
    flags.extend((family == Family::Clang).then(|| "-fbracket-depth=2048".to_owned()));
    if cfg!(windows) {
        let links_like_msvc = family == Family::Clang && TARGET.ends_with("msvc");
        flags.push(format!(
            "-Wl,{}{WINDOWS_STACK_BYTES}",
            if links_like_msvc { "/STACK:" } else { "--stack=" }
        ));
    }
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
