//! The workbook on disk: its text, the claim that one explorer has on a file, and recovery copies.

mod claim;
mod format;
mod labs;
mod read;
pub mod recovery;
mod write;

use std::{
    fs::File,
    io::{self, Read},
    path::{Path, PathBuf},
};

pub use claim::Claim;
pub use read::from_text;
pub use write::to_text;

use crate::app::Snapshot;

pub const ENDING: &str = "gray";
/// The version that this release writes, and the newest that it reads.
const FORMAT: i64 = 1;
/// Room for three sequences of the greatest length and width.
const LARGEST_FILE: usize = 16_000_000;
/// Of each kind: functions, sequences, rounds and labs.
const MOST_PAGES: usize = 1000;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Io(#[from] io::Error),
    #[error("another explorer has it open; quit that one, or use a copy")]
    InUse,
    #[error(
        "it is past the limit of 16 MB, or of {MOST_PAGES} functions, sequences, rounds or labs"
    )]
    TooLarge,
    #[error(
        "it has format {0}, from a newer release, and this one reads up to {FORMAT}; update gray-tui"
    )]
    Newer(i64),
    #[error("it is a lab, and no workbook; open it with --lab")]
    Lab,
    #[error("it is damaged, or is no workbook: {0}")]
    Damaged(String),
}

/// `lab3` as the explorer saves it: `lab3.gray`.
pub fn with_ending(path: &Path) -> PathBuf {
    path.with_added_extension(ENDING)
}

/// Reads a file that is open. One that is empty has only just been begun, and gives `None`.
fn read_from(file: &File) -> Result<Option<Snapshot>, Error> {
    let mut bytes = Vec::new();
    file.take(LARGEST_FILE as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > LARGEST_FILE {
        return Err(Error::TooLarge);
    }
    let text =
        String::from_utf8(bytes).map_err(|_| Error::Damaged("it is not UTF-8 text".to_owned()))?;
    (!text.is_empty()).then(|| from_text(&text)).transpose()
}

/// Reads a workbook without claiming it, for `render`.
pub fn peek(path: &Path) -> Result<Option<Snapshot>, Error> {
    read_from(&super::open_plain(path)?)
}
