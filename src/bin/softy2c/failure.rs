//! Whatever goes wrong outside the program itself, in one sentence. The exit status is 2.

use softy2c::{Locale, SourceError};
use std::io;
use std::path::{Path, PathBuf};

pub enum Failure {
    NoFile,
    SeveralFiles,
    BuildToOutput,
    PlainWithChecks,
    UnknownCode(String),
    Folder(PathBuf),
    Missing(PathBuf),
    Unreadable(PathBuf, io::Error),
    NotAProgram(String, SourceError),
    OverSource(PathBuf),
    Unwritable(PathBuf, io::Error),
    WouldReplace(PathBuf),
    BadSet(PathBuf, softy2c::exercises::SetError),
    /// With the titles that there are.
    WhichExercise(PathBuf, Vec<String>),
    ExerciseWithoutCases(PathBuf, usize),
    FolderWithoutCases(PathBuf),
    InputAlone(PathBuf),
    CaseIsNoText(PathBuf),
    NoCompiler,
    NoExecutable(PathBuf),
    BuiltForWindows,
    /// The program did not end by itself; its own status stands.
    Crashed(String),
    CompilerMissing(PathBuf),
    BadFlags,
    OutputLost,
    CompilerFailed(PathBuf, String),
    CannotRun(PathBuf, io::Error),
}

/// With nothing in it that a terminal would obey.
pub fn inert(text: &str) -> String {
    text.replace(char::is_control, "\u{fffd}")
}

fn quoted(path: &Path) -> String {
    format!("`{}`", inert(&path.to_string_lossy()))
}

pub fn too_many_steps(steps: usize, locale: Locale) -> String {
    match locale {
        Locale::Portuguese => format!(
            "O teste de mesa parou no passo {steps}; para ver mais, aumente o limite com `--max-steps`.\n"
        ),
        _ => format!(
            "The trace stopped at step {steps}; to see more, raise the limit with `--max-steps`.\n"
        ),
    }
}

pub fn not_formatted(path: &Path, locale: Locale) -> String {
    match locale {
        Locale::Portuguese => format!("{} não está formatado\n", quoted(path)),
        _ => format!("{} is not formatted\n", quoted(path)),
    }
}

impl Failure {
    pub fn message(&self, locale: Locale) -> String {
        let word = if locale == Locale::Portuguese { "erro" } else { "error" };
        format!("{word}: {}\n", self.sentence(locale))
    }

    pub fn sentence(&self, locale: Locale) -> String {
        macro_rules! say {
            ($english:literal, $portuguese:literal $(, $argument:expr)*) => {
                if locale == Locale::Portuguese { format!($portuguese $(, $argument)*) } else { format!($english $(, $argument)*) }
            };
        }
        let install = || match std::env::consts::OS {
            "windows" => say!(
                "install one with `winget install BrechtSanders.WinLibs.POSIX.UCRT` (MinGW-w64), then open a new terminal",
                "instale um com `winget install BrechtSanders.WinLibs.POSIX.UCRT` (MinGW-w64) e abra um novo terminal"
            ),
            "macos" => say!(
                "install one with `xcode-select --install`",
                "instale um com `xcode-select --install`"
            ),
            _ => say!(
                "install one with `sudo apt install build-essential` (Debian, Ubuntu) or `sudo dnf install gcc` (Fedora)",
                "instale um com `sudo apt install build-essential` (Debian, Ubuntu) ou `sudo dnf install gcc` (Fedora)"
            ),
        };
        match self {
            Failure::BadSet(path, error) => {
                say!("{}, line {}: {}", "{}, linha {}: {}", quoted(path), error.line, error.message)
            }
            Failure::WhichExercise(path, titles) => {
                let listed = |(number, title): (usize, &String)| {
                    format!("\n  {number}  {}", title.replace(char::is_control, " "))
                };
                say!(
                    "choose one of the exercises of {} with `--exercise N`:{}",
                    "escolha um dos exercícios de {} com `--exercise N`:{}",
                    quoted(path),
                    (1..).zip(titles).map(listed).collect::<String>()
                )
            }
            Failure::ExerciseWithoutCases(path, line) => say!(
                "{}, line {}: this exercise has no cases, so it can check nothing; add a fenced block tagged `out` or `contains`",
                "{}, linha {}: este exercício não tem casos, então não confere nada; acrescente um bloco marcado com `out` ou `contains`",
                quoted(path),
                line
            ),
            Failure::FolderWithoutCases(path) => say!(
                "{} has no cases; each is a file NAME.out, with its input in NAME.in",
                "{} não tem casos; cada um é um arquivo NOME.out, com a entrada em NOME.in",
                quoted(path)
            ),
            Failure::InputAlone(path) => say!(
                "{} has no {} beside it, with the output that is expected",
                "{} não tem ao lado um {}, com a saída esperada",
                quoted(path),
                quoted(&path.with_extension("out"))
            ),
            Failure::CaseIsNoText(path) => say!(
                "a file of the case {} is not plain text",
                "um arquivo do caso {} não é texto simples",
                quoted(path)
            ),
            Failure::NoFile => say!(
                "name a source file, as in `softy2c prog.sy`",
                "indique um arquivo-fonte, como em `softy2c prog.sy`"
            ),
            Failure::SeveralFiles => say!(
                "give one source file; only --test, --check, --fix and --format take several",
                "indique um só arquivo-fonte; apenas --test, --check, --fix e --format aceitam vários"
            ),
            Failure::BuildToOutput => say!(
                "an executable cannot go to standard output; name a file with -o",
                "um executável não pode ir para a saída padrão; indique um arquivo com -o"
            ),
            Failure::PlainWithChecks => say!(
                "the plain C has no checks; drop either --plain or --checks all",
                "o C simples não tem conferências; tire --plain ou --checks all"
            ),
            Failure::UnknownCode(code) => say!(
                "there is no code {}; `--explain-code all` lists them",
                "não existe o código {}; `--explain-code all` lista todos",
                quoted(code.as_ref())
            ),
            Failure::Folder(path) => {
                say!("{} is a folder, not a file", "{} é uma pasta, não um arquivo", quoted(path))
            }
            Failure::Missing(path) => say!(
                "{} does not exist; check its name and the current folder",
                "{} não existe; confira o nome e a pasta atual",
                quoted(path)
            ),
            Failure::Unreadable(path, error) => {
                say!("cannot read {}: {}", "não foi possível ler {}: {}", quoted(path), error)
            }
            Failure::NotAProgram(path, error) => error.message(path, locale),
            Failure::OverSource(path) => say!(
                "writing {} would overwrite the source file; choose another name with -o",
                "gravar {} apagaria o arquivo-fonte; escolha outro nome com -o",
                quoted(path)
            ),
            Failure::Unwritable(path, error) => {
                say!("cannot write {}: {}", "não foi possível gravar {}: {}", quoted(path), error)
            }
            Failure::WouldReplace(path) => say!(
                "{} already exists and was not made by a build, so it was left as it is; choose another name with -o",
                "{} já existe e não veio de uma compilação, por isso ficou como está; escolha outro nome com -o",
                quoted(path)
            ),
            Failure::NoExecutable(path) => say!(
                "the C compiler {} reported no error, but made no executable; check CC and CFLAGS",
                "o compilador C {} não relatou erro, mas não gerou um executável; confira CC e CFLAGS",
                quoted(path)
            ),
            Failure::BuiltForWindows => say!(
                "this C compiler makes programs for Windows, which cannot run here; use --build",
                "este compilador C gera programas para Windows, que não rodam aqui; use --build"
            ),
            Failure::Crashed(cause) => say!(
                "the program crashed or was stopped by the system ({}); with --plain or --checks none, a bad index or division can do that, as can running out of memory",
                "o programa travou ou foi encerrado pelo sistema ({}); com --plain ou --checks none, um índice ou uma divisão inválida pode causar isso, assim como a falta de memória",
                cause
            ),
            Failure::NoCompiler => say!(
                "no C compiler was found; {}. `softy2c --run` works without one",
                "nenhum compilador C foi encontrado; {}. `softy2c --run` funciona sem ele",
                install()
            ),
            Failure::CompilerMissing(path) => say!(
                "the C compiler {} was not found; check --cc and CC, or {}",
                "o compilador C {} não foi encontrado; confira --cc e CC, ou {}",
                quoted(path),
                install()
            ),
            Failure::OutputLost => say!(
                "the output could not be written; is the disk full?",
                "não foi possível gravar a saída; o disco está cheio?"
            ),
            Failure::BadFlags => {
                say!("CFLAGS has a quote that is not closed", "CFLAGS tem aspas não fechadas")
            }
            Failure::CompilerFailed(path, output) => say!(
                "the C compiler {} failed:\n{}",
                "o compilador C {} falhou:\n{}",
                quoted(path),
                output.trim_end()
            ),
            Failure::CannotRun(path, error) => {
                say!("cannot run {}: {}", "não foi possível executar {}: {}", quoted(path), error)
            }
        }
    }
}
