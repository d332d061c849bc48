//! The explorer's flags for its workbook, and what is said of it on quitting.

use std::{
    io::ErrorKind,
    path::{Path, PathBuf},
};

use clap::builder::{PathBufValueParser, TypedValueParser};
use color_eyre::{
    Result,
    eyre::{WrapErr, bail, eyre},
};

use super::exit::tell;
use crate::{
    app::{App, Snapshot},
    files::workbook::{self, Claim, Error, recovery},
    runtime::keeper::{Keeper, Kept},
};

#[derive(Debug, clap::Args)]
#[group(skip)]
pub struct WorkbookArgs {
    /// Open this workbook, or start it, and keep it up to date; workbooks end in .gray
    #[arg(long, value_name = "FILE", value_parser = PathBufValueParser::new().map(completed))]
    work: Option<PathBuf>,
    /// Carry on from the newest recovery copy
    #[arg(long = "continue", conflicts_with = "work")]
    is_continuing: bool,
    /// Write nothing unasked: keep no recovery copy, and save the workbook only on Ctrl-S
    #[arg(long)]
    no_autosave: bool,
}

impl WorkbookArgs {
    /// The workbook that the flags name, for `render`, which claims and writes nothing.
    pub fn peek(&self) -> Result<Option<Snapshot>> {
        let Some(path) = self.path()? else { return Ok(None) };
        match workbook::peek(&path) {
            Err(Error::Io(error)) if error.kind() == ErrorKind::NotFound => Ok(None),
            read => read.wrap_err_with(|| cannot_open(&path)),
        }
    }

    /// The same, with the keeper that will look after it.
    pub fn open(&self) -> Result<(Option<Snapshot>, Keeper)> {
        let mut keeper = if self.no_autosave {
            Keeper::default()
        } else {
            Keeper::automatic(recovery::folder())
        };
        let Some(path) = self.path()? else { return Ok((None, keeper)) };
        let claim = Claim::new(&path).wrap_err_with(|| cannot_open(&path))?;
        let snapshot = claim.read().wrap_err_with(|| cannot_open(&path))?;
        if self.work.is_some() {
            let folder = path.parent().filter(|folder| *folder != Path::new(""));
            if folder.is_some_and(|folder| !folder.is_dir()) {
                bail!("{}: its folder does not exist", cannot_open(&path));
            }
            keeper.begin_on(&path, claim);
        } else if let Some(snapshot) = &snapshot {
            keeper.continue_from(snapshot);
        }
        Ok((snapshot, keeper))
    }

    /// Tells the explorer its file or, if it has none, what it could continue.
    pub fn introduce(&self, app: &mut App) {
        if let Some(path) = &self.work {
            app.set_home(path, !self.no_autosave);
        } else if !self.is_continuing
            && let Ok(folder) = recovery::folder()
        {
            app.offer(recovery::earlier_runs(&folder));
        }
    }

    pub fn work(&self) -> Option<&Path> {
        self.work.as_deref()
    }

    fn path(&self) -> Result<Option<PathBuf>> {
        if !self.is_continuing {
            return Ok(self.work.clone());
        }
        let folder = recovery::folder().wrap_err("there is nothing to continue")?;
        let newest = recovery::earlier_runs(&folder).into_iter().next().ok_or_else(|| {
            eyre!(
                "there is nothing to continue: {} has no recovery copy but those that another explorer has open; leave out --continue",
                folder.display()
            )
        })?;
        Ok(Some(newest.path))
    }
}

/// The explorer adds the ending to a name that it saves under, so that name opens it again.
fn completed(path: PathBuf) -> PathBuf {
    let lacks_ending = path.extension().is_none() && !path.exists();
    if lacks_ending { workbook::with_ending(&path) } else { path }
}

fn cannot_open(path: &Path) -> String {
    format!("cannot open {}", path.display())
}

/// One line, on how to carry on.
pub fn farewell(kept: Kept) {
    match kept {
        Kept::NothingMade => {}
        Kept::InFile(path) => tell(format_args!(
            "your work is saved; to carry on: gray-tui --work {}",
            super::shell::quote(&path.to_string_lossy())
        )),
        Kept::InRecoveryCopy => tell("your work is kept; to carry on: gray-tui --continue"),
        Kept::Nowhere => {
            tell("your latest work was not saved; next time, press Ctrl-S before you quit")
        }
    }
}
