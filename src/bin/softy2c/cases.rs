//! Reads the cases that `--test` names: one exercise of a Markdown set, or a folder of files.

use crate::failure::Failure;
use crate::files;
use softy2c::Locale;
use softy2c::exercises::{self, Case};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

/// The exercise's title, which a folder does not have, and at least one case.
pub fn read(
    path: &Path,
    chosen: Option<NonZeroUsize>,
    locale: Locale,
) -> Result<(String, Vec<Case>), Failure> {
    if path.is_dir() {
        return match chosen.filter(|number| number.get() > 1) {
            Some(_) => Err(Failure::WhichExercise(path.into(), vec![files::name(path)])),
            None => Ok((String::new(), in_folder(path)?)),
        };
    }
    let mut set = exercises::parse(&files::read(path)?, locale)
        .map_err(|error| Failure::BadSet(path.into(), error))?;
    let at = chosen.map(|number| number.get() - 1).or((set.len() == 1).then_some(0));
    let Some(at) = at.filter(|&at| at < set.len()) else {
        return Err(Failure::WhichExercise(
            path.into(),
            set.into_iter().map(|it| it.title).collect(),
        ));
    };
    let exercise = set.swap_remove(at);
    if exercise.cases.is_empty() {
        return Err(Failure::ExerciseWithoutCases(path.into(), exercise.line));
    }
    Ok((exercise.title, exercise.cases))
}

fn in_folder(folder: &Path) -> Result<Vec<Case>, Failure> {
    let unreadable = |error| Failure::Unreadable(folder.into(), error);
    let entries = std::fs::read_dir(folder).map_err(unreadable)?;
    let mut paths: Vec<PathBuf> =
        entries.map(|entry| Ok(entry?.path())).collect::<Result<_, _>>().map_err(unreadable)?;
    let name = |path: &Path| path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
    // macOS leaves a hidden twin beside each file of an archive.
    paths.retain(|path| !name(path).starts_with('.'));
    // So that 2 comes before 10.
    paths.sort_by_cached_key(|path| {
        let name = name(path);
        (name.trim_end_matches(|c: char| c.is_ascii_digit()).to_owned(), name.len(), name)
    });
    let mut cases = Vec::new();
    for twins in paths.chunk_by(|a, b| a.file_stem() == b.file_stem()) {
        let [input, output] = ["in", "out"].map(|wanted| {
            twins
                .iter()
                .find(|path| path.extension().is_some_and(|it| it.eq_ignore_ascii_case(wanted)))
        });
        let Some(output) = output else {
            input.map_or(Ok(()), |input| Err(Failure::InputAlone(input.clone())))?;
            continue;
        };
        let given = input.map(|input| files::read(input)).transpose()?.unwrap_or_default();
        let case = Case::of_files(&name(output), &given, &files::read(output)?);
        cases.push(case.ok_or_else(|| Failure::CaseIsNoText(output.with_extension("")))?);
    }
    if cases.is_empty() { Err(Failure::FolderWithoutCases(folder.into())) } else { Ok(cases) }
}
