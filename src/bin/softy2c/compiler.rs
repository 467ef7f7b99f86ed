//! Finds the C compiler, and which flags it takes.

use crate::words::{self, Quoting};
use std::env;
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::process::Command;

const TARGET: &str = env!("SOFTY2C_TARGET");

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Family {
    /// gcc, and clang where it stands in for gcc.
    Gnu,
    /// clang in front of Microsoft's linker.
    ClangForMsvc,
    Msvc,
    Tcc,
}

pub struct Compiler {
    pub command: Command,
    pub family: Family,
    pub was_named: bool,
}

/// `--cc`, then `CC`, then the system's own, then the usual names.
pub fn find(named: Option<&OsStr>) -> Compiler {
    let named =
        named.map(OsString::from).or_else(|| env::var_os("CC")).filter(|name| !name.is_empty());
    let words = named.map(command_words);
    let named = words.as_ref().map(|words| Path::new(&words[0]));
    // The cc crate runs the compiler to identify it, which would add a fifth to a small build.
    let is_plain = !cfg!(windows) && (named.is_some() || is_installed(Path::new("cc")));
    let tool = if is_plain { None } else { identify(named) };
    let program = named.or(tool.as_ref().map(cc::Tool::path)).unwrap_or(Path::new("cc"));
    let mut command = Command::new(program);
    command.args(words.iter().flatten().skip(1)).envs(tool.iter().flat_map(|tool| tool.get_envs()));
    let family = match &tool {
        _ if program.file_stem().is_some_and(|stem| stem == "tcc") => Family::Tcc,
        Some(tool) if tool.is_like_msvc() => Family::Msvc,
        Some(tool) if tool.is_like_clang() && TARGET.ends_with("msvc") => Family::ClangForMsvc,
        _ => Family::Gnu,
    };
    Compiler { command, family, was_named: words.is_some() }
}

/// Whether a compiler is named, rightly or not, or one can be found.
pub fn is_available(named: Option<&OsStr>) -> bool {
    let compiler = find(named);
    compiler.was_named || is_installed(Path::new(compiler.command.get_program()))
}

/// `CC="ccache gcc"` is a command; a path with a space in it is not.
fn command_words(name: OsString) -> Vec<OsString> {
    let split = name
        .to_str()
        .filter(|_| !is_installed(Path::new(&name)))
        .and_then(|name| words::split(name, Quoting::NATIVE));
    match split {
        Some(words) if !words.is_empty() => words.into_iter().map(OsString::from).collect(),
        _ => vec![name],
    }
}

/// What the cc crate makes of the named compiler, or of the first that is installed.
fn identify(named: Option<&Path>) -> Option<cc::Tool> {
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
    let mut find = |program: Option<&Path>| {
        if let Some(program) = program {
            build.compiler(program);
        }
        build.try_get_compiler().ok().filter(|tool| is_installed(tool.path()))
    };
    find(named).or_else(|| {
        let usual = ["gcc", "clang", "tcc"].into_iter().filter(|_| named.is_none());
        usual.map(Path::new).find_map(|name| find(Some(name)))
    })
}

fn is_installed(program: &Path) -> bool {
    let exists =
        |path: PathBuf| path.is_file() || path.with_extension(env::consts::EXE_EXTENSION).is_file();
    exists(program.into())
        || env::split_paths(&env::var_os("PATH").unwrap_or_default())
            .any(|folder| exists(folder.join(program)))
}
