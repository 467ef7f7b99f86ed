//! `--run` and `--trace`: the choice of engine, and what follows a fault.

use crate::arguments::Engine;
use crate::builtin::{self, Ending};
use crate::failure::Failure;
use crate::toolchain::Goal;
use crate::{Command, PROGRAM_HAS_ERRORS, compiler, files, say};
use softy2c::{Machine, Options, Source, Stage};
use std::hash::{BuildHasher, RandomState};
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
        let (Ending { status, fault }, explanation) = match outcome.output {
            None => return Ok(PROGRAM_HAS_ERRORS),
            Some(c_text) if uses_c => {
                let ending = self.run_built(path, &c_text, &options, is_watched)?;
                let message = ending.fault.as_deref().unwrap_or_default();
                let explanation = softy2c::explain_fault(&source, message, options.runtime_locale);
                (ending, explanation)
            }
            Some(_) => match self.run_machine(&source, &options) {
                Some(ended) => ended,
                None => return Ok(PROGRAM_HAS_ERRORS),
            },
        };
        say(&fault.unwrap_or_default());
        if is_watched {
            say(&explanation.unwrap_or_default());
        }
        Ok(status)
    }

    /// How the run ended, and the explanation of its fault.
    fn run_machine(&self, source: &Source, options: &Options) -> Option<(Ending, Option<String>)> {
        let analysis = softy2c::analyse(source, options.language);
        let start = if self.arguments.trace { Machine::stepping } else { Machine::new };
        let mut seeded = options.clone();
        // The standard library's hash keys are its only source of chance.
        seeded.seed.get_or_insert_with(|| RandomState::new().hash_one(()));
        let mut machine = start(&analysis, &seeded)?;
        let ending = if self.arguments.trace {
            builtin::trace(&mut machine, options, self.arguments.max_steps)
        } else {
            builtin::run(&mut machine, options)
        };
        Some((ending, machine.explain_fault(source)))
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
