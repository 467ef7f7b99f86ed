//! What the tests share: translating in memory, a scratch folder, and the C compilers at hand.

use softy2c::{Language, Options, Outcome, Source, Stage};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

pub const STRICT: [&str; 6] = ["-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror", "-fwrapv"];
pub const RUNTIME_MARK: &str = "/* ---- softy2c runtime ---- */";

pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub fn read(path: impl AsRef<Path>) -> String {
    std::fs::read_to_string(&path)
        .unwrap_or_else(|error| panic!("{}: {error}", path.as_ref().display()))
}

pub fn files_in(folder: &str) -> Vec<PathBuf> {
    let mut paths: Vec<PathBuf> =
        std::fs::read_dir(repository(folder)).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

pub fn name_of(path: &Path) -> &str {
    path.file_name().unwrap().to_str().unwrap()
}

pub fn language_of(name: &str) -> Option<Language> {
    Language::from_extension(name.rsplit('.').next()?)
}

pub fn translate_with(
    name: &str,
    text: &str,
    stage: Stage,
    adjust: impl FnOnce(&mut Options),
) -> Outcome {
    let mut options = Options::default();
    options.language = language_of(name).unwrap();
    adjust(&mut options);
    softy2c::translate(&Source::decode(name, text.as_bytes()).unwrap(), stage, &options)
}

/// The output of a stage, for a program that must be accepted.
pub fn output_of(name: &str, text: &str, stage: Stage) -> String {
    let outcome = translate_with(name, text, stage, |_| {});
    outcome.output.unwrap_or_else(|| panic!("{}", outcome.report))
}

/// The C between the file's head and its runtime.
pub fn program_part(c: &str) -> String {
    let paragraphs = c.split(RUNTIME_MARK).next().unwrap().split("\n\n").skip(1);
    let is_helpers =
        |paragraph: &&str| paragraph.starts_with("/*") || paragraph.starts_with("#define");
    paragraphs.skip_while(is_helpers).collect::<Vec<_>>().join("\n\n").trim_end().to_owned() + "\n"
}

/// Whether an optional tool is installed. CI sets `SOFTY2C_REQUIRE_TOOLS`, so nothing is skipped there.
pub fn has_tool(tool: &str) -> bool {
    let is_present = Command::new(tool).arg("--version").output().is_ok();
    assert!(
        is_present || std::env::var_os("SOFTY2C_REQUIRE_TOOLS").is_none(),
        "{tool} is not installed"
    );
    is_present
}

pub fn has_sanitizers() -> bool {
    cfg!(target_os = "linux") && has_tool("gcc")
}

/// What an example is given to read.
pub fn input_of(example: &Path) -> Vec<u8> {
    std::fs::read(example.with_extension("in")).unwrap_or_default()
}

/// The system's compiler, and the others that are installed.
pub fn compilers() -> Vec<&'static str> {
    ["cc"].into_iter().chain(["clang", "tcc"].into_iter().filter(|tool| has_tool(tool))).collect()
}

#[derive(Debug, PartialEq)]
pub struct Done {
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

pub fn finish(command: &mut assert_cmd::Command) -> Done {
    let output = command.timeout(Duration::from_secs(300)).output().unwrap();
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).replace("\r\n", "\n");
    Done { status: output.status.code(), out: text(&output.stdout), err: text(&output.stderr) }
}

pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new() -> Folder {
        Folder(tempfile::tempdir().unwrap())
    }

    pub fn with(name: &str, contents: impl AsRef<[u8]>) -> Folder {
        let folder = Folder::new();
        folder.write(name, contents);
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), contents).unwrap();
    }

    pub fn names(&self) -> Vec<String> {
        files_in(self.0.path().to_str().unwrap())
            .iter()
            .map(|path| name_of(path).to_owned())
            .collect()
    }

    pub fn command(&self, program: impl AsRef<std::ffi::OsStr>) -> assert_cmd::Command {
        let mut command = assert_cmd::Command::new(program);
        command.current_dir(self.0.path()).env("LC_ALL", "C.UTF-8");
        for setting in ["CC", "CFLAGS", "COLUMNS", "NO_COLOR", "CLICOLOR_FORCE"] {
            command.env_remove(setting);
        }
        command
    }

    pub fn softy2c(&self, arguments: &[&str]) -> assert_cmd::Command {
        let mut command = self.command(env!("CARGO_BIN_EXE_softy2c"));
        command.args(arguments);
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Done {
        finish(&mut self.softy2c(arguments))
    }

    /// Builds `c` as the executable `prog`; the compiler must accept it.
    pub fn compile(&self, c: &str, compiler: &str, flags: &[&str]) {
        self.write("prog.c", c);
        let executable = format!("prog{}", std::env::consts::EXE_SUFFIX);
        let done =
            finish(self.command(compiler).args(flags).args(["prog.c", "-o", &executable, "-lm"]));
        assert_eq!(done.status, Some(0), "{compiler} {flags:?}: {:.3000}\n{c:.3000}", done.err);
    }

    pub fn run_compiled(&self, input: impl Into<Vec<u8>>) -> Done {
        finish(self.command(self.path("prog")).write_stdin(input))
    }
}

/// Each language's descriptor, as the library exports it.
pub fn descriptors() -> Vec<serde_json::Value> {
    serde_json::from_str(include_str!("../../editors/languages.json")).unwrap()
}

/// Each language's usual extension.
pub fn extensions() -> Vec<String> {
    descriptors().iter().map(|each| each["extensions"][0].as_str().unwrap().into()).collect()
}

/// A file name for a program in the language that has this name, in any letter case.
pub fn file_for(language: &str) -> Option<String> {
    let at = descriptors().iter().position(|each| each["id"] == language.to_lowercase())?;
    Some(format!("prog.{}", extensions()[at]))
}
