//! The work that the explorer asks for: files, and whatever is too slow to do between frames.

use std::{
    io::{self, Write},
    path::{Path, PathBuf},
};

use gray_core::logic::Table;

use crate::{
    app::{Job, Outcome},
    files::{atomic, table},
};

/// Does a job on this thread. A slow one stops early, reporting nothing more, once it `is_cancelled`.
pub fn perform(job: Job, is_cancelled: &dyn Fn() -> bool, report: &mut dyn FnMut(Outcome)) {
    match job {
        Job::Solve(problem) => {
            let analysis = problem.solve(is_cancelled);
            if !is_cancelled() {
                report(Outcome::Solved(problem, analysis));
            }
        }
        Job::Open(path, hints) => report(match plain_file(&path).map_err(Into::into).and_then(|found| table::open(&found, hints)) {
            Ok(table) => Outcome::Opened(path, table),
            Err(error) => Outcome::Failed(format!("Cannot read {}: {error}.", path.display())),
        }),
        Job::Save { path, table, may_overwrite } => report(match save(&path, &table, may_overwrite) {
            Ok(true) => Outcome::Saved(path, table),
            Ok(false) => Outcome::Exists(path),
            Err(error) => Outcome::Failed(format!("Cannot write {}: {error}. Your edits are kept; try another path.", path.display())),
        }),
    }
}

/// Whether the file was written.
fn save(path: &Path, table: &Table, may_overwrite: bool) -> io::Result<bool> {
    let path = plain_file(path)?;
    if !may_overwrite && path.symlink_metadata().is_ok() {
        return Ok(false);
    }
    let bytes = table::to_csv(table)?;
    atomic::write(&path, |file| file.write_all(&bytes)).map(|()| true)
}

/// The path with `~` expanded, as no shell has seen it. A pipe or device would block the screen.
fn plain_file(path: &Path) -> io::Result<PathBuf> {
    let path = match (path.strip_prefix("~"), std::env::home_dir()) {
        (Ok(rest), Some(home)) => home.join(rest),
        _ => Path::new(".").join(path),
    };
    match path.metadata() {
        Ok(found) if !found.is_file() => Err(io::Error::other("it is a folder or a device, not a file")),
        _ => Ok(path),
    }
}
