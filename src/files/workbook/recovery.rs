//! The recovery copies: one for each run that made something, in the user's state folder.

use std::{
    cmp::Reverse,
    fs::{self, DirBuilder},
    hash::{BuildHasher, RandomState},
    io,
    path::{Path, PathBuf},
    time::{Duration, SystemTime},
};

use etcetera::BaseStrategy;
use gray_core::text::counted;

use super::{Claim, ENDING, Error};
use crate::app::{EarlierRun, lesson::sentences::progress};

/// Enough for a class that shares one account. Copies that are in use are never removed.
const MOST_COPIES: usize = 50;
const PREFIX: &str = "recovery-";

pub fn folder() -> io::Result<PathBuf> {
    let folders = etcetera::choose_base_strategy().map_err(io::Error::other)?;
    Ok(folders.state_dir().unwrap_or_else(|| folders.data_dir()).join("gray-tui"))
}

/// The copies that no explorer has open, the newest first.
pub fn earlier_runs(folder: &Path) -> Vec<EarlierRun> {
    let run = |(time, path): (SystemTime, PathBuf)| EarlierRun {
        age: age(time.elapsed().unwrap_or_default()),
        title: title(&path).unwrap_or_else(|| "a workbook".to_owned()),
        path,
    };
    free_copies(folder).into_iter().map(run).collect()
}

fn title(path: &Path) -> Option<String> {
    // Every copy is looked at before the first frame.
    const LARGEST_READ: u64 = 40_000;
    path.metadata().ok().filter(|file| file.len() <= LARGEST_READ)?;
    let contents = Claim::new(path).ok()?.read().ok()??.contents;
    let lab = contents.sheets.iter().rfind(|it| it.is_begun() && it.lesson().chapter().is_none());
    let function = || contents.functions.last().map(|kept| kept.page.title());
    lab.map(|sheet| format!("{}, {}", sheet.lesson().title, progress(sheet)))
        .or_else(function)
        .or_else(|| contents.summary())
}

fn free_copies(folder: &Path) -> Vec<(SystemTime, PathBuf)> {
    let is_copy = |path: &PathBuf| {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        name.starts_with(PREFIX) && path.extension().is_some_and(|ending| ending == ENDING)
    };
    let paths = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    let free = paths.filter(is_copy).filter(|path| !matches!(Claim::new(path), Err(Error::InUse)));
    let mut dated: Vec<_> =
        free.filter_map(|path| Some((path.metadata().ok()?.modified().ok()?, path))).collect();
    dated.sort_by_key(|&(time, _)| Reverse(time));
    dated
}

/// Claims a name for this run's copy, and makes room for it.
pub fn begin(folder: &Path) -> Result<Claim, Error> {
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(folder)?;
    for (_, old) in free_copies(folder).iter().skip(MOST_COPIES - 1) {
        // One that will not go is no reason to keep nothing.
        let _ = fs::remove_file(old);
    }
    let seconds = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs();
    // Machines may share a home, so a process's number would not tell two runs apart.
    let run = RandomState::new().hash_one(()) as u32;
    Ok(Claim::new(&folder.join(format!("{PREFIX}{seconds}-{run:08x}.{ENDING}")))?.private())
}

fn age(elapsed: Duration) -> String {
    match elapsed.as_secs() / 60 {
        0 => "a moment ago".to_owned(),
        minutes @ ..120 => format!("{} ago", counted(minutes, "minute")),
        minutes @ ..2880 => format!("{} ago", counted(minutes / 60, "hour")),
        minutes => format!("{} ago", counted(minutes / 1440, "day")),
    }
}
