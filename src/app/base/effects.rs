//! What the explorer can ask of the world, and what comes back.

use std::{ops::RangeInclusive, path::PathBuf, sync::Arc};

use gray_core::{
    Width,
    circuit::hdl::Language,
    logic::{Expression, Table},
};

use super::{Analysis, Problem};
use crate::{lesson::Lesson, timing::TimedTrial};

/// Work that the state cannot do itself, because it touches the world.
#[derive(Debug)]
pub enum Effect {
    /// Starts a job, and cancels any earlier one of its kind.
    Start(Job),
    StopMeasuring,
    /// Saves the whole workbook in a new file, or else in the one that it has.
    SaveWorkbook(Option<Destination>),
    /// Adds a copy of a workbook's pages to those that are here.
    OpenWorkbook(PathBuf),
    /// The same, and makes that file the workbook's own.
    AdoptWorkbook(PathBuf),
    Redraw,
    Suspend,
    Quit,
}

#[derive(Debug)]
pub enum Job {
    Solve(Problem),
    Measure(RangeInclusive<Width>),
    /// Opens a truth table or a lab. This is the text as typed: a path, and perhaps flags for the reader.
    Open(String),
    Save {
        to: Destination,
        table: Table,
    },
    SaveGates {
        to: Destination,
        file: HdlFile,
    },
}

#[derive(Debug)]
pub enum Outcome {
    Solved(Box<Analysis>),
    Measured(TimedTrial),
    Opened(OpenedTable),
    OpenedLab(Arc<Lesson>),
    Saved(TableFile),
    /// A copy was written for another program, and this says so.
    Exported(TableFile, String),
    /// Verilog or VHDL was written, and this says so.
    SavedGates(String),
    /// A save found a file that it may not replace, whose real path this is.
    Exists(Destination, PathBuf),
    SavedWorkbook {
        path: PathBuf,
        is_kept_up_to_date: bool,
    },
    AdoptedWorkbook {
        path: PathBuf,
        is_kept_up_to_date: bool,
    },
    /// The name that was to be opened is this workbook's, without its ending.
    IsWorkbook(PathBuf),
    /// The workbook's own file could not be written, and this says why.
    NotFiled(String),
    Failed(String),
}

/// Where to save, and in which form.
#[derive(Debug, Clone)]
pub struct Destination {
    pub path: PathBuf,
    pub format: SaveFormat,
    pub may_overwrite: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SaveFormat {
    Csv,
    Logisim,
    Digital,
    /// The table's gates, in place of the table.
    Hdl(Language),
    /// A counter's gates, with its flip-flops.
    WholeCounter(Language),
    /// All of the student's work.
    Workbook,
}

/// A file's text, and what to say once it is written.
#[derive(Debug)]
pub struct HdlFile {
    pub source: String,
    pub report: String,
}

/// A file that holds a truth table.
#[derive(Debug, Clone)]
pub struct TableFile {
    /// As the user wrote it.
    pub path: PathBuf,
    /// With links and dots resolved, so that two names of one file are equal.
    pub real_path: PathBuf,
    pub table: Table,
    /// The headings of its columns that are no part of the table.
    pub other_columns: Vec<String>,
}

/// A table that can be had again, and so needs no saving.
#[derive(Debug)]
pub struct OpenedTable {
    /// The expression that the table was written as, if it was.
    pub expressions: Vec<Expression>,
    pub table: Table,
    /// `None` if it came from the command line or stdin.
    pub file: Option<TableFile>,
    /// Anything about how it was read that its owner might not expect.
    pub notes: Vec<String>,
}
