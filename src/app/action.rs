//! What can happen to the explorer, and what it can ask of the world in return.

use std::{ops::RangeInclusive, path::PathBuf, sync::Arc, time::Duration};

use gray_core::{
    Position, Width,
    circuit::{DelaySetting, hdl::Language},
    logic::{Cover, Expression, Form, SpecReading, Table},
    quiz::Topic,
    sequence::SequenceReading,
    tables::Blueprint,
};
use tui_input::InputRequest;

use super::{
    Command, Key, Notice,
    equations::{HdlFile, OutputProblem},
    kmap::{Analysis, Problem},
    prompt::Prompt,
};
use crate::timing::TimedTrial;

/// The only way in which the state changes.
#[derive(Debug)]
pub enum Action {
    Command(Command),
    /// A key that edits the open text field.
    Edit(InputRequest),
    Paste(String),
    /// A key that means nothing here.
    Unbound(Key),
    /// This much time has passed.
    Tick(Duration),
    /// A job has something to report.
    Finished(Outcome),

    // The rest are sent by one feature for another.
    Say(Notice),
    /// Adds a sentence to what has just been said.
    SayAlso(String),
    Ask(Prompt),
    /// The cursor has moved, and whichever pane or screen has the focus should say so.
    Moved {
        from: Position,
    },
    /// The same for a change of width.
    WidthChanged {
        from: Width,
        has_dropped_length: bool,
    },
    SetDelay(DelaySetting),
    TypeFunction(SpecReading),
    OpenReadyTable(Arc<Blueprint>),
    /// A function has been typed or opened, and the map should say what to do with it, then this.
    ShowedFunction {
        news: String,
    },
    /// Hides the map's answer and puts this one in its place. It is in this form if it could be either.
    SetAnswer(Expression, Form),
    /// Puts a function of the tour's in place of the user's, or takes it away.
    SetSample(Option<Table>),
    /// Has Practice ask about these topics, of which there is at least one.
    SetTopics(Vec<Topic>),
    OpenSequence {
        reading: SequenceReading,
        /// Whether it came from the command line, and so can be had again.
        is_given: bool,
    },
    SaveFunction {
        to: Destination,
        may_overwrite: bool,
    },
}

impl From<Command> for Action {
    fn from(command: Command) -> Self {
        Self::Command(command)
    }
}

/// Work that the state cannot do itself, because it touches the world.
#[derive(Debug)]
pub enum Effect {
    /// Starts a job, and cancels any earlier one of its kind.
    Start(Job),
    StopMeasuring,
    Redraw,
    Suspend,
    Quit,
}

#[derive(Debug)]
pub enum Job {
    Solve(Problem),
    /// Minimises one of a table's outputs, for the list of its equations.
    SolveOutput(OutputProblem),
    Measure(RangeInclusive<Width>),
    /// Opens a truth table. This is the text as typed: a path, and perhaps flags for the reader.
    Open(String),
    Save {
        to: Destination,
        table: Table,
        may_overwrite: bool,
    },
    SaveGates {
        to: Destination,
        file: HdlFile,
        may_overwrite: bool,
    },
}

#[derive(Debug)]
pub enum Outcome {
    Solved(Problem, Analysis),
    SolvedOutput(OutputProblem, Cover),
    Measured(TimedTrial),
    Opened(OpenedTable),
    Saved(PathBuf, Table),
    /// A copy was written for Logisim, with a note if that changed any names.
    Exported(PathBuf, Table, Option<String>),
    /// Verilog or VHDL was written, and this says so.
    SavedGates(String),
    /// A save found a file that it may not replace.
    Exists(Destination),
    Failed(String),
}

/// Where to save, and in which form.
#[derive(Debug)]
pub struct Destination {
    pub path: PathBuf,
    pub format: SaveFormat,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SaveFormat {
    Csv,
    Logisim,
    /// The table's gates, in place of the table.
    Hdl(Language),
}

/// A table that can be had again, and so needs no saving.
#[derive(Debug)]
pub struct OpenedTable {
    /// The expression that the table was written as, if it was.
    pub expression: Option<Expression>,
    pub table: Table,
    /// `None` if it came from the command line or stdin.
    pub path: Option<PathBuf>,
    /// Anything about how it was read that its owner might not expect.
    pub notes: Vec<String>,
}
