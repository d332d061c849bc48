//! Truth-table files. The format is told from the content, never from the file's name.

mod columns;
mod pla;
mod records;
mod rows;
mod save;
#[cfg(test)]
mod tests;

use std::{
    fmt::Display,
    fs::File,
    io::{self, Read},
    path::Path,
};

use encoding_rs::WINDOWS_1252;
use gray_core::logic::{Table, Value};
pub use save::to_csv;

use super::unicode;

/// Twice the largest table, quoted and in UTF-16.
const LARGEST_FILE: u64 = 5_000_000;
const MOST_ROWS: usize = 20_000;

/// What a file may leave open, settled by the user.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, clap::Args)]
pub struct Hints {
    /// How many of the file's first columns are inputs
    #[arg(long, value_name = "K", requires = "file", value_parser = clap::value_parser!(u8).range(1..=12))]
    pub inputs: Option<u8>,
    /// What the rows that the file leaves out mean
    #[arg(long, value_name = "0|x", value_enum, ignore_case = true, requires = "file")]
    pub missing: Option<Missing>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Missing {
    #[value(name = "0")]
    Zero,
    #[value(name = "x")]
    DontCare,
}

impl From<Missing> for Value {
    fn from(missing: Missing) -> Self {
        if missing == Missing::Zero { Self::Zero } else { Self::DontCare }
    }
}

#[derive(Debug, thiserror::Error)]
pub enum ReadError {
    #[error(transparent)]
    Io(#[from] io::Error),
    #[error("{0}")]
    File(String),
    #[error("line {0}: {1}")]
    Line(usize, String),
}

impl ReadError {
    fn at(line: usize, problem: impl Display) -> Self {
        Self::Line(line, problem.to_string())
    }

    fn too_many_rows(line: usize) -> Self {
        Self::at(
            line,
            format!(
                "there are more rows than the limit of {MOST_ROWS}; a table of 12 inputs needs only 4096"
            ),
        )
    }
}

/// A table, and anything about how it was read that its owner might not expect.
#[derive(Debug)]
pub struct Opened {
    pub table: Table,
    pub notes: Vec<String>,
}

/// Reads a file, or stdin if the path is `-`.
pub fn open(path: &Path, hints: Hints) -> Result<Opened, ReadError> {
    let source: Box<dyn Read> =
        if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(LARGEST_FILE + 1).read_to_end(&mut bytes)?;
    read(&bytes, hints)
}

fn read(bytes: &[u8], hints: Hints) -> Result<Opened, ReadError> {
    let mut notes = Vec::new();
    let text = decode(bytes, &mut notes).map_err(|problem| ReadError::File(problem.to_owned()))?;
    let table = if pla::is_pla(&text) {
        pla::read(&text, hints, &mut notes)?
    } else {
        rows::read(&columns::read(&records::split(&text)?)?, hints, &mut notes)?
    };
    Ok(Opened { table, notes })
}

/// The text, with every line ending in LF. What is neither marked nor UTF-8 is taken as Windows-1252,
/// which can affect only the names.
fn decode(bytes: &[u8], notes: &mut Vec<String>) -> Result<String, &'static str> {
    match bytes {
        _ if bytes.len() as u64 > LARGEST_FILE => {
            return Err("it is larger than the limit of 5 MB; keep only the truth table");
        }
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            return Err("it is a workbook, not text; save the sheet as CSV");
        }
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            return Err("it is in UTF-32; save it as UTF-8");
        }
        _ => {}
    }
    let text = match (unicode::announced(bytes), std::str::from_utf8(bytes)) {
        (Some(encoding), _) => encoding.decode(bytes).0,
        (None, Ok(text)) => text.into(),
        (None, Err(_)) => {
            notes.push(
                "read as Windows-1252; if a name looks wrong, save the file as UTF-8".to_owned(),
            );
            WINDOWS_1252.decode(bytes).0
        }
    };
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    Ok(text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n"))
}
