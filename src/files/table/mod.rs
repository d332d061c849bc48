//! Truth-table files. The dialect is told from the content, never from the file's name.
//!
//! The saved form and a PLA say exactly what they mean, and become a table at once. A K-map and
//! equations are read as a SPEC is. The other dialects go through three steps, each of which adds a note for what it guesses or passes over:
//!
//! ```text
//! No,A,Y,Notes   a dialect's reader finds the header and the rows      `Grid`
//! 1,0,1,idle     `columns` keeps A and Y, and turns cells into bits    `Columns`
//! 2,1,0,         `roles` makes A the input, and `rows` fills in Y      `Table`
//! ```

mod bus;
mod cell;
mod columns;
mod contents;
mod digital;
mod export;
mod frame;
mod grid;
mod hints;
mod latex;
mod logisim;
mod markdown;
mod pla;
mod roles;
mod rows;
mod saved;
mod sheet;
mod source;
#[cfg(test)]
mod tests;

use std::{
    fmt::Display,
    fs::File,
    io::{self, Read},
    path::Path,
};

pub use export::Program;
use gray_core::{
    logic::{Expression, SpecReading, Table},
    text::list,
};
use grid::Grid;
pub use hints::Hints;
pub use saved::to_csv;

use super::unicode;

/// Twice the largest table, quoted and in UTF-16.
const LARGEST_FILE: u64 = 5_000_000;
const MOST_ROWS: usize = 20_000;

#[derive(Debug, thiserror::Error)]
pub enum ReadError {
    #[error(transparent)]
    Io(#[from] io::Error),
    #[error("{0}")]
    File(String),
    #[error("line {0}: {1}")]
    Line(usize, String),
    /// A cell that is no value, in a column that counts from 1.
    #[error("line {line}: {problem}")]
    Cell { line: usize, column: usize, problem: String },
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
    /// The expression that each output was written as, if they were.
    pub expressions: Vec<Expression>,
    pub table: Table,
    pub notes: Vec<String>,
    /// The headings of the columns that are no part of the table, such as remarks.
    pub other_columns: Vec<String>,
}

impl Opened {
    fn of(table: Table, other_columns: Vec<String>) -> Self {
        Self { table, other_columns, notes: Vec::new(), expressions: Vec::new() }
    }
}

impl From<SpecReading> for Opened {
    fn from(SpecReading { table, notes, expressions, .. }: SpecReading) -> Self {
        Self { table, notes, expressions, other_columns: Vec::new() }
    }
}

/// Reads a file, or stdin if the path is `-`.
pub fn open(path: &Path, hints: &Hints) -> Result<Opened, ReadError> {
    let source: Box<dyn Read> =
        if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(LARGEST_FILE + 1).read_to_end(&mut bytes)?;
    read(&bytes, hints)
}

/// Reads a file's content.
pub fn read(bytes: &[u8], hints: &Hints) -> Result<Opened, ReadError> {
    let mut notes = Vec::new();
    let text = decode(bytes, &mut notes).map_err(|problem| ReadError::File(problem.to_owned()))?;
    let opened = if let Some(table) = saved::read(&text).filter(|table| hints.agree_with(table)) {
        Opened::of(table, Vec::new())
    } else if pla::is_pla(&text) {
        Opened::of(pla::read(&text, hints, &mut notes)?, Vec::new())
    } else {
        let laid_out =
            read_laid_out(&latex::as_sheet(&text).unwrap_or_else(|| text.clone()), hints);
        let equations = || Table::read_spec(&text, None).ok().filter(|_| text.contains('='));
        laid_out.or_else(|error| equations().map(Opened::from).ok_or(error))?
    };
    Ok(Opened { notes: [notes, opened.notes].concat(), ..opened })
}

/// A truth table that a person laid out or, if there is none, a K-map.
fn read_laid_out(text: &str, hints: &Hints) -> Result<Opened, ReadError> {
    let mut notes = Vec::new();
    let mut grids = grids(text, &mut notes);
    if let Some(map) = Table::read_map(text) {
        let lines: Vec<_> = text.lines().collect();
        let is_truth_table = |grid: &Grid| {
            let own = lines.get(grid.line() - 1..grid.rows.last().map_or(0, |row| row.line));
            let is_map = own.is_none_or(|own| Table::read_map(&own.join("\n")).is_some());
            let has_names = grid
                .header
                .as_ref()
                .is_some_and(|header| !header.filled().any(cell::is_plain_data));
            has_names && grid.holds_bits() && !is_map
        };
        let tables: Vec<_> = grids.into_iter().flatten().filter(is_truth_table).collect();
        if tables.is_empty() {
            let mut opened = Opened::from(map.map_err(|error| ReadError::File(error.to_string()))?);
            if *hints != Hints::default() {
                opened
                    .notes
                    .push("the flags for a table's columns mean nothing to a K-map".to_owned());
            }
            return Ok(opened);
        }
        notes.push("the truth table is read, and the K-map passed over".to_owned());
        grids = Ok(tables);
    }
    let (table, other_columns) = read_one_of(grids?, hints, &mut notes)?;
    Ok(Opened { notes, ..Opened::of(table, other_columns) })
}

/// The file's tables, by the first dialect that recognises it. A spreadsheet is the loosest.
fn grids(text: &str, notes: &mut Vec<String>) -> Result<Vec<Grid>, ReadError> {
    if let Some(grid) = digital::read(text).or_else(|| logisim::read_csv(text)) {
        return Ok(vec![grid]);
    }
    if let Some(grid) = logisim::read_text(text, notes) {
        return Ok(vec![grid]);
    }
    match markdown::read(text, notes) {
        Some(grids) => Ok(grids),
        None => sheet::read(text, notes),
    }
}

fn read_one_of(
    grids: Vec<Grid>,
    hints: &Hints,
    notes: &mut Vec<String>,
) -> Result<(Table, Vec<String>), ReadError> {
    let count = grids.len();
    let lines = list(grids.iter().map(|grid| grid.line().to_string()));
    match hints.table.map(usize::from) {
        Some(number) if number > count => {
            Err(ReadError::File(format!("there is no table {number}; the last is --table {count}")))
        }
        Some(number) => read_or_advise(&grids[number - 1], hints, notes),
        None if count == 1 => read_or_advise(&grids[0], hints, notes),
        None => {
            notes.push(format!("the tables at lines {lines} are read as one"));
            let joined = Grid::joined(grids).and_then(|grid| read_grid(&grid, hints, notes).ok());
            joined.ok_or_else(|| {
                ReadError::File(format!(
                    "it has {count} tables, at lines {lines}; pass --table N, from 1 to {count}"
                ))
            })
        }
    }
}

/// A bad cell comes with the advice to skip its column only if the table can then be read.
fn read_or_advise(
    grid: &Grid,
    hints: &Hints,
    notes: &mut Vec<String>,
) -> Result<(Table, Vec<String>), ReadError> {
    const MOST_TRIES: usize = 3;
    let read = read_grid(grid, hints, notes);
    let Err(error @ ReadError::Cell { column, .. }) = &read else { return read };
    let mut skip =
        hints.skip.iter().cloned().chain([column.to_string()]).collect::<Vec<_>>().join(",");
    for _ in 0..MOST_TRIES {
        let hints = Hints { skip: Some(skip.clone()), ..hints.clone() };
        match read_grid(grid, &hints, &mut Vec::new()) {
            Ok(_) => {
                return Err(ReadError::File(format!(
                    "{error}, or leave it out with --skip {skip}"
                )));
            }
            Err(ReadError::Cell { column, .. }) => skip = format!("{skip},{column}"),
            Err(ReadError::Io(_) | ReadError::File(_) | ReadError::Line(..)) => break,
        }
    }
    read
}

fn read_grid(
    grid: &Grid,
    hints: &Hints,
    notes: &mut Vec<String>,
) -> Result<(Table, Vec<String>), ReadError> {
    if let Some(row) = grid.rows.get(MOST_ROWS) {
        return Err(ReadError::too_many_rows(row.line));
    }
    if grid.rows.is_empty() {
        return Err(ReadError::at(grid.line(), "the header has no rows; add rows such as 0,1,1"));
    }
    let earlier = notes.len();
    let mut columns = columns::read(grid, hints, notes)?;
    // A column that was passed over may be the very reason why the rows make no table.
    let guesses = notes[earlier..].join("; ");
    let inputs = roles::put_inputs_first(&mut columns, hints, notes);
    match inputs.and_then(|inputs| rows::read(&columns, inputs, hints, notes)) {
        Err(error) if !guesses.is_empty() => Err(ReadError::File(format!("{error} ({guesses})"))),
        result => Ok((result?, columns.others)),
    }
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
    let decoded = unicode::decode(bytes);
    if decoded.is_guessed {
        notes
            .push("read as Windows-1252; if a name looks wrong, save the file as UTF-8".to_owned());
    }
    Ok(decoded.text)
}
