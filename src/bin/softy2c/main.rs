//! The `softy2c` command: all the I/O around the library.

mod arguments;
mod builtin;
mod cases;
mod compiler;
mod environment;
mod failure;
mod files;
mod install;
mod lsp;
mod running;
mod scratch;
mod testing;
mod toolchain;
mod usage;
mod words;

use arguments::{Arguments, Emit};
use clap::CommandFactory;
use failure::Failure;
use files::Content;
use install::Destination;
use softy2c::{CKind, Checks, Color, Language, Locale, Options, Stage};
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;
use toolchain::{Build, Goal};

/// A large file takes a third less time than with the system's allocator.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const SUCCESS: u8 = 0;
const PROGRAM_HAS_ERRORS: u8 = 1;
const OTHER_FAILURE: u8 = 2;

fn main() -> ExitCode {
    let (arguments, locale) = usage::read();
    let command = Command { arguments, locale };
    ExitCode::from(command.perform().unwrap_or_else(|failure| command.report(&failure)))
}

struct Command {
    arguments: Arguments,
    locale: Locale,
}

fn say(text: &str) {
    // With standard error gone, there is nobody left to tell.
    let _ = io::stderr().write_all(text.as_bytes());
}

impl Command {
    fn report(&self, failure: &Failure) -> u8 {
        say(&failure.message(self.locale));
        OTHER_FAILURE
    }

    fn perform(&self) -> Result<u8, Failure> {
        let arguments = &self.arguments;
        let destination = arguments.output.as_deref().unwrap_or(Path::new("-"));
        let write =
            |bytes: &[u8]| files::write(destination, bytes, Content::Text).map(|()| SUCCESS);
        if arguments.lsp {
            return Ok(lsp::serve(self.options(Path::new(""))));
        }
        if let Some(shell) = arguments.completions {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "softy2c", &mut script);
            return write(&script);
        }
        if let Some(code) = &arguments.explain_code {
            let text = if code == "all" {
                Some(softy2c::code_list(self.locale))
            } else {
                softy2c::lesson(code, self.locale)
            };
            return write(text.ok_or_else(|| Failure::UnknownCode(code.clone()))?.as_bytes());
        }
        if arguments.plain && Checks::from(arguments.checks) == Checks::All {
            return Err(Failure::PlainWithChecks);
        }
        if let (Some(set), [_, ..]) = (&arguments.test, &arguments.files[..]) {
            return self.test(set, &arguments.files);
        }
        let stage = match arguments.emit {
            Some(Emit::Runtime) => {
                arguments
                    .files
                    .iter()
                    .try_for_each(|file| files::protect_source(file, destination))?;
                return write(softy2c::runtime_header(self.runtime_locale()).as_bytes());
            }
            Some(Emit::Tokens) => Stage::Tokens,
            Some(Emit::Ast) => Stage::Ast,
            Some(Emit::Ir) => Stage::Ir,
            Some(Emit::Built) => Stage::Built,
            Some(Emit::Html) => Stage::Html,
            _ if arguments.explain => Stage::Explain,
            Some(Emit::C) | None => Stage::C,
        };
        match &arguments.files[..] {
            [] => Err(Failure::NoFile),

            paths if arguments.format => Ok(self.each(paths, Command::format)),
            paths if arguments.fix => Ok(self.each(paths, Command::fix)),
            paths if arguments.check => Ok(self.each(paths, Command::check)),
            [path] if arguments.run || arguments.trace => self.run(path),
            [path] if arguments.build => self.build(path),
            [path] => {
                files::protect_source(path, destination)?;
                self.translate(path, stage)?
                    .map_or(Ok(PROGRAM_HAS_ERRORS), |text| write(text.as_bytes()))
            }
            _ => Err(Failure::SeveralFiles),
        }
    }

    /// Only the flag counts, so that the C never depends on the environment.
    fn runtime_locale(&self) -> Locale {
        self.arguments.locale.map(Locale::from).unwrap_or_default()
    }

    fn options(&self, path: &Path) -> Options {
        let arguments = &self.arguments;
        let by_extension = || Language::from_extension(path.extension()?.to_str()?);
        let mut options = Options::default();
        options.language = arguments.lang.or_else(by_extension).unwrap_or_default();
        if arguments.plain {
            options.c_kind = CKind::Plain;
        } else {
            (options.checks, options.runtime) = (arguments.checks.into(), arguments.runtime.into());
        }
        (options.debug, options.seed) = (arguments.debug, arguments.seed);
        options.locale = self.locale;
        options.runtime_locale = self.runtime_locale();
        options.message_format = arguments.message_format.into();
        options.color = environment::color(arguments.color, io::stderr());
        if arguments.output.as_deref().is_none_or(files::is_standard) {
            options.output_color = environment::color(arguments.color, io::stdout());
            options.width = environment::width();
        } else if arguments.color == clap::ColorChoice::Always {
            options.output_color = Color::Ansi;
        }
        options
    }

    /// `None` if the program has errors, which have then been reported.
    fn translate(&self, path: &Path, stage: Stage) -> Result<Option<String>, Failure> {
        let outcome = softy2c::translate(&files::read_source(path)?, stage, &self.options(path));
        say(&outcome.report);
        Ok(outcome.output)
    }

    /// The worst status of `action` on each file.
    fn each(
        &self,
        paths: &[std::path::PathBuf],
        action: fn(&Command, &Path) -> Result<u8, Failure>,
    ) -> u8 {
        paths
            .iter()
            .map(|path| action(self, path).unwrap_or_else(|failure| self.report(&failure)))
            .fold(SUCCESS, u8::max)
    }

    fn check(&self, path: &Path) -> Result<u8, Failure> {
        Ok(self.translate(path, Stage::Check)?.map_or(PROGRAM_HAS_ERRORS, |_| SUCCESS))
    }

    fn fix(&self, path: &Path) -> Result<u8, Failure> {
        let (name, bytes) = (files::name(path), files::read(path)?);
        let fixed = softy2c::fix(&name, &bytes, &self.options(path))
            .map_err(|error| Failure::NotAProgram(name, error))?;
        files::rewrite(path, &bytes, &fixed.bytes)?;
        say(&fixed.report);
        Ok(if fixed.has_errors { PROGRAM_HAS_ERRORS } else { SUCCESS })
    }

    fn format(&self, path: &Path) -> Result<u8, Failure> {
        let (name, bytes) = (files::name(path), files::read(path)?);
        let formatted = softy2c::format(&name, &bytes, &self.options(path))
            .map_err(|error| Failure::NotAProgram(name.clone(), error))?;
        say(&formatted.report);
        if formatted.has_errors {
            return Ok(PROGRAM_HAS_ERRORS);
        }
        if !self.arguments.check {
            files::rewrite(path, &bytes, &formatted.bytes)?;
        } else if formatted.bytes != bytes {
            say(&failure::not_formatted(name.as_ref(), self.locale));
            return Ok(PROGRAM_HAS_ERRORS);
        }
        Ok(SUCCESS)
    }

    fn build(&self, path: &Path) -> Result<u8, Failure> {
        let Some(c_text) = self.translate(path, Stage::Built)? else {
            return Ok(PROGRAM_HAS_ERRORS);
        };
        let (options, destination) =
            (self.options(path), Destination::new(path, self.arguments.output.as_deref())?);
        let built =
            self.recipe(path, &options, Goal::Keep(destination.file_name())).make(&c_text)?;
        destination.receive(&built).map(|()| SUCCESS)
    }

    fn recipe<'a>(&'a self, path: &'a Path, options: &'a Options, goal: Goal<'a>) -> Build<'a> {
        let source_folder =
            path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        Build { options, named_compiler: self.arguments.cc.as_deref(), source_folder, goal }
    }
}
