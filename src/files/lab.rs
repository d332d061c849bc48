//! Opening a lab file.

use std::{
    io::{self, Read},
    path::Path,
};

use super::{open_plain, unicode};
use crate::lesson::{LARGEST_FILE, Lesson, Mistakes, Remark};

pub const ENDING: &str = "toml";

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Io(#[from] io::Error),
    #[error("it is past the limit of 256 KB; split the lab in two")]
    TooLarge,
    #[error("it is not plain text; save it as plain text, in UTF-8")]
    NotText,
    #[error(transparent)]
    Mistakes(#[from] Mistakes),
}

pub fn open(path: &Path) -> Result<Lesson, Error> {
    let mut bytes = Vec::new();
    open_plain(path)?.take(LARGEST_FILE as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > LARGEST_FILE {
        return Err(Error::TooLarge);
    }
    let decoded = unicode::decode(&bytes);
    if decoded.text.contains('\0') || decoded.text.starts_with("{\\rtf") {
        return Err(Error::NotText);
    }
    let mut lesson = Lesson::read(&decoded.text)?;
    if decoded.is_guessed {
        let text = "it is read as Windows-1252; if a letter looks wrong, save it as UTF-8";
        let line = decoded.text.lines().take_while(|line| line.is_ascii()).count() + 1;
        lesson.notes.insert(0, Remark { line, text: text.to_owned() });
    }
    Ok(lesson)
}
