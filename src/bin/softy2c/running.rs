//! `--run` and `--trace`: the choice of engine, and what follows a fault.

use crate::arguments::Engine;
use crate::builtin::{self, Ending};
use crate::failure::Failure;
use crate::toolchain::Goal;
use crate::{Command, PROGRAM_HAS_ERRORS, compiler, files, say};
use softy2c::{Machine, Options, Source, Stage};
use std::io::{self, IsTerminal, Read, Seek};
use std::path::Path;
use std::process::Stdio;

impl Command {
    pub fn run(&self, path: &Path) -> Result<u8, Failure> {
        let (source, mut options, arguments) =
            (files::read_source(path)?, self.options(path), &self.arguments);
        // A person is reading. Anywhere else the bytes may be compared, and must not vary.
        let is_watched = io::stderr().is_terminal();
        if is_watched {
            options.runtime_locale = self.locale;
        }
        let uses_c = !arguments.trace
            && match arguments.engine {
                Engine::Auto => compiler::is_available(arguments.cc.as_deref()),
                engine => engine == Engine::Cc,
            };
        let outcome =
            softy2c::translate(&source, if uses_c { Stage::Built } else { Stage::Check }, &options);
        say(&outcome.report);
        let ending = match outcome.output {
            Some(c_text) if uses_c => Some(self.run_built(path, &c_text, &options, is_watched)?),
            _ => self.run_machine(&source, &options),
        };
        let Some(Ending { status, fault }) = ending else { return Ok(PROGRAM_HAS_ERRORS) };
        if let Some(message) = fault {
            say(&message);
            say(&softy2c::explain_fault(&source, &message, options.runtime_locale)
                .filter(|_| is_watched)
                .unwrap_or_default());
        }
        Ok(status)
    }

    fn run_machine(&self, source: &Source, options: &Options) -> Option<Ending> {
        let analysis = softy2c::analyse(source, options.language);
        Some(if self.arguments.trace {
            builtin::trace(
                Machine::stepping(&analysis, options)?,
                options,
                self.arguments.max_steps,
            )
        } else {
            builtin::run(Machine::new(&analysis, options)?, options)
        })
    }

    fn run_built(
        &self,
        path: &Path,
        c_text: &str,
        options: &Options,
        is_watched: bool,
    ) -> Result<Ending, Failure> {
        let built = self.recipe(path, options, Goal::Run).make(c_text)?;
        let mut caught = is_watched.then(tempfile::tempfile).and_then(Result::ok);
        let ending = built.run(
            caught
                .as_ref()
                .and_then(|file| file.try_clone().ok())
                .map_or_else(Stdio::inherit, Stdio::from),
        )?;
        let mut said = Vec::new();
        if let Some(file) = &mut caught {
            let _ = file.rewind().and_then(|()| file.read_to_end(&mut said));
        }
        ending.crash.map(|cause| self.report(&Failure::Crashed(cause)));
        Ok(Ending { status: ending.status, fault: Some(String::from_utf8_lossy(&said).into()) })
    }
}
