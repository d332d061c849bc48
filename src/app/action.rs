//! What can happen to the explorer, and what it can ask of the world in return.

use std::{ops::RangeInclusive, path::PathBuf, time::Duration};

use gray_core::{Width, compare::Trial, kmap::Direction, logic::Table};
use tui_input::InputRequest;

use super::{Analysis, Destination, Key, Problem};
use crate::files::table::{Hints, Opened};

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
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Way {
    Back,
    Forward,
}

impl Way {
    pub fn sign(self) -> i64 {
        match self {
            Self::Back => -1,
            Self::Forward => 1,
        }
    }

    /// The item beside `current` in `items`, wrapping round.
    pub fn cycle<T: Copy + PartialEq>(self, items: &[T], current: T) -> T {
        let index = items.iter().position(|&item| item == current).unwrap_or(0);
        items[self.wrap(index, items.len())]
    }

    /// The index beside `index` among `count`, wrapping round.
    pub fn wrap(self, index: usize, count: usize) -> usize {
        (index as i64 + self.sign()).rem_euclid(count.max(1) as i64) as usize
    }
}

/// What a key in the key table does.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Command {
    Move(Move),
    Map(MapCommand),
    Sheet(SheetCommand),
    Circuit(CircuitCommand),
    Shaft(ShaftCommand),
    Compare(CompareCommand),
    Practice(PracticeCommand),
    Menu(MenuCommand),
    Tour(Way),
    Width(Way),
    RunOrPause,
    NextSpeed,
    Focus(Way),
    Zoom,
    AskPosition,
    Help,
    ScrollHelp(i16),
    Submit,
    Close,
    Redraw,
    Suspend,
    Quit,
}

/// A move of the one cursor.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Move {
    Step(Way),
    Iteration(Way),
    Words(i64),
    First,
    Last,
    Cell(Direction),
    Toggle(u32),
    ToggleChosen,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum MapCommand {
    NextView,
    CellLabels,
    NextOutput,
    Term(Way),
    Answer(Way),
    Form,
    Hazards,
}

/// A change to the user's own function.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SheetCommand {
    CycleCell,
    Undo,
    Redo,
    AskSpec,
    AskOpen,
    AskSave,
    Overwrite,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum CircuitCommand {
    /// Forward is towards the top bit.
    Choose(Way),
    NextCircuit,
    Time(Way),
    AskDelay,
    DelayModel,
    CriticalPath,
    Waveforms,
    Scroll(Way),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ShaftCommand {
    Turn(Way),
    Choose(Way),
    Nudge(Way),
    Align,
    Unroll,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum CompareCommand {
    RunOrCancel,
    NextView,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PracticeCommand {
    Check,
    Next,
    Scroll(Way),
    Visit,
    Return,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum MenuCommand {
    Open,
    Choose(Way),
    Accept,
    Go(Destination),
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
    Measure(RangeInclusive<Width>),
    Open(PathBuf, Hints),
    Save { path: PathBuf, table: Table, may_overwrite: bool },
}

#[derive(Debug)]
pub enum Outcome {
    Solved(Problem, Analysis),
    Measured(Trial),
    Opened(PathBuf, Opened),
    Saved(PathBuf, Table),
    /// A save found a file that it may not replace.
    Exists(PathBuf),
    Failed(String),
}
