//! Keeping the workbook on disk: in the student's own file, and in this run's recovery copy.

use std::{
    io,
    path::{Path, PathBuf},
};

use super::jobs::expand_home;
use crate::{
    app::{
        Action, Snapshot,
        base::{Destination, Outcome},
    },
    files::workbook::{self, Claim, Error, recovery},
};

#[derive(Debug, Default)]
pub struct Keeper {
    /// The student's own file, with its path as they gave it.
    own: Option<(PathBuf, Claim)>,
    /// The folder of recovery copies, or why there is none. `None` turns off all unasked writing.
    folder: Option<io::Result<PathBuf>>,
    copy: Option<Claim>,
    /// Whether the run began on a file of the student's, and so needs a copy only if that fails.
    began_on_file: bool,
    /// The text that a continued run began with. An earlier copy holds that already.
    continued: Option<String>,
    own_state: State,
    copy_state: State,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
enum State {
    #[default]
    Unwritten,
    UpToDate,
    /// The student has been told, and is not told again until a write has succeeded.
    Failing,
}

impl State {
    /// Takes note of a write, and returns its error if that is news.
    fn note(&mut self, written: Result<(), Error>) -> Option<Error> {
        let was_failing = *self == Self::Failing;
        *self = if written.is_ok() { Self::UpToDate } else { Self::Failing };
        written.err().filter(|_| !was_failing)
    }
}

/// How things stand when the explorer ends.
#[derive(Debug, PartialEq, Eq)]
pub enum Kept {
    NothingMade,
    InFile(PathBuf),
    InRecoveryCopy,
    Nowhere,
}

impl Keeper {
    pub fn automatic(folder: io::Result<PathBuf>) -> Self {
        Self { folder: Some(folder), ..Self::default() }
    }

    pub fn is_automatic(&self) -> bool {
        self.folder.is_some()
    }

    pub fn begin_on(&mut self, path: &Path, claim: Claim) {
        self.own = Some((path.to_owned(), claim));
        self.began_on_file = true;
    }

    /// Opens a workbook, whose file is from then on the student's own.
    pub fn adopt(&mut self, path: PathBuf) -> Vec<Action> {
        let (snapshot, claim) = match read(&path) {
            Ok(read) => read,
            Err(failure) => return vec![Action::Finished(Outcome::Failed(failure))],
        };
        self.begin_on(&path, claim);
        let adopted = Outcome::AdoptedWorkbook { path, is_kept_up_to_date: self.is_automatic() };
        vec![Action::Restore(Box::new(snapshot)), Action::Finished(adopted)]
    }

    pub fn continue_from(&mut self, snapshot: &Snapshot) {
        self.continued = workbook::to_text(snapshot).ok();
    }

    /// Brings the files up to date. Returns a failure, the first time that it happens.
    pub fn keep(&mut self, snapshot: &Snapshot) -> Option<Outcome> {
        self.folder.as_ref()?;
        let own_failure = self.own.as_mut().and_then(|(path, claim)| {
            let error = self.own_state.note(write(snapshot, claim))?;
            Some(format!("Cannot keep {} up to date: {error}.", path.display()))
        });
        let needs_copy = self.copy.is_some()
            || (snapshot.contents.has_own_work
                && (!self.began_on_file || self.own_state == State::Failing)
                && !self.is_as_continued(snapshot));
        let copy_failure = needs_copy
            .then(|| self.write_copy(snapshot))
            .and_then(|written| self.copy_state.note(written));
        let advice = "Your work is still here: Ctrl-S saves it somewhere else.";
        match (own_failure, copy_failure) {
            (Some(failure), _) => Some(Outcome::NotFiled(format!("{failure} {advice}"))),
            (None, Some(error)) => {
                Some(Outcome::Failed(format!("Cannot keep a recovery copy: {error}. {advice}")))
            }
            (None, None) => None,
        }
    }

    /// Saves at once: in a new file, which is from then on the student's own, or else in that one.
    pub fn save(&mut self, snapshot: &Snapshot, to: Option<Destination>) -> Outcome {
        let (path, mut claim, is_own) = match (to, self.own.take()) {
            (Some(to), Some((_, claim))) if is_same_file(&expand_home(&to.path), claim.path()) => {
                (to.path, claim, true)
            }
            (None, Some((path, claim))) => (path, claim, true),
            (None, None) => return Outcome::Failed("The workbook has no file yet.".to_owned()),
            (Some(to), own) => {
                self.own = own;
                match Claim::new(&expand_home(&to.path)) {
                    Ok(claim) if claim.exists() && !to.may_overwrite => {
                        return Outcome::Exists(to, claim.path().to_owned());
                    }
                    Ok(claim) => (to.path, claim, false),
                    Err(error) => return Outcome::Failed(not_saved(&to.path, &error)),
                }
            }
        };
        let written = write(snapshot, &mut claim);
        let outcome = match &written {
            Ok(()) => Outcome::SavedWorkbook {
                path: path.clone(),
                is_kept_up_to_date: self.is_automatic(),
            },
            Err(error) if is_own => Outcome::NotFiled(not_saved(&path, error)),
            Err(error) => return Outcome::Failed(not_saved(&path, error)),
        };
        self.own_state.note(written);
        self.own = Some((path, claim));
        outcome
    }

    pub fn finish(mut self, snapshot: &Snapshot, is_filed: bool) -> Kept {
        self.keep(snapshot);
        let is_in_file =
            if self.is_automatic() { self.own_state == State::UpToDate } else { is_filed };
        if self.copy.is_none() && !snapshot.contents.has_own_work {
            Kept::NothingMade
        } else if let Some((path, _)) = self.own.take().filter(|_| is_in_file) {
            Kept::InFile(path)
        } else if self.copy_state == State::UpToDate || self.is_as_continued(snapshot) {
            Kept::InRecoveryCopy
        } else {
            Kept::Nowhere
        }
    }

    fn is_as_continued(&self, snapshot: &Snapshot) -> bool {
        self.continued.is_some() && self.continued == workbook::to_text(snapshot).ok()
    }

    fn write_copy(&mut self, snapshot: &Snapshot) -> Result<(), Error> {
        let claim = match (&mut self.copy, &self.folder) {
            (Some(claim), _) => claim,
            (None, Some(Ok(folder))) => self.copy.insert(recovery::begin(folder)?),
            (None, Some(Err(_)) | None) => {
                return Err(io::Error::other("there is no home folder").into());
            }
        };
        write(snapshot, claim)
    }
}

/// Reads a workbook, to be added to the one that is open.
pub fn open(path: &Path) -> Action {
    match read(path) {
        Ok((snapshot, _)) => Action::Restore(Box::new(snapshot)),
        Err(failure) => Action::Finished(Outcome::Failed(failure)),
    }
}

fn read(path: &Path) -> Result<(Snapshot, Claim), String> {
    let read = Claim::new(&expand_home(path)).and_then(|claim| match claim.read()? {
        Some(snapshot) => Ok((snapshot, claim)),
        None => Err(io::Error::other("there is no such file, or it is empty").into()),
    });
    read.map_err(|error| format!("Cannot open {}: {error}.", path.display()))
}

fn write(snapshot: &Snapshot, claim: &mut Claim) -> Result<(), Error> {
    claim.write(&workbook::to_text(snapshot)?)
}

fn is_same_file(one: &Path, other: &Path) -> bool {
    one.canonicalize().is_ok_and(|one| other.canonicalize().is_ok_and(|other| one == other))
}

fn not_saved(path: &Path, error: &Error) -> String {
    format!("Cannot write {}: {error}. Your work is still here; try another path.", path.display())
}
