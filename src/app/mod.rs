//! The explorer's state, and the one function that changes it. Nothing here draws or does I/O.

mod action;
mod cursor;
mod input;
mod key;
pub mod keymap;
mod map;
mod narrate;
mod pacer;
mod prompt;
mod update;
mod workbench;

use std::{path::PathBuf, time::Duration};

pub use action::{Action, CircuitCommand, Command, Effect, Job, MapCommand, Move, Outcome, SheetCommand, Way};
use gray_core::{Position, Width, algorithm::Stepper, text::printable};
pub use key::Key;
pub use map::{Analysis, MapState, MapView, Problem, Subject};
use pacer::Pacer;
pub use pacer::Speed;
pub use prompt::{Prompt, Question};
pub use workbench::Workbench;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Pane {
    Algorithm,
    Map,
    Circuit,
}

impl Pane {
    pub const ALL: [Self; 3] = [Self::Algorithm, Self::Map, Self::Circuit];
}

/// What lies over the screen and takes the keys.
#[derive(Debug)]
pub enum Overlay {
    Help { first_row: usize },
    Prompt(Prompt),
    /// Asks whether a save may replace this file.
    Overwrite(PathBuf),
}

/// The line above the keys, which says what just happened.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Notice {
    pub text: String,
    pub is_problem: bool,
}

#[derive(Debug)]
pub struct App {
    /// The one cursor: a step of the algorithm, which names a word. Every pane is a view of it.
    pub cursor: Stepper,
    pub focus: Pane,
    pub zoomed: bool,
    pub overlay: Option<Overlay>,
    pub notice: Notice,
    pub speed: Speed,
    running: Option<Pacer>,
    pub map: MapState,
    pub workbench: Workbench,
}

impl App {
    pub fn new(start: Position) -> Self {
        let cursor = Stepper::making(start);
        Self {
            cursor,
            focus: Pane::Algorithm,
            zoomed: false,
            overlay: None,
            notice: Notice { text: narrate::step(cursor), is_problem: false },
            speed: Speed::default(),
            running: None,
            map: MapState::default(),
            workbench: Workbench::new(start),
        }
    }

    pub fn width(&self) -> Width {
        self.cursor.width()
    }

    pub fn position(&self) -> Position {
        self.cursor.position()
    }

    pub fn is_running(&self) -> bool {
        self.running.is_some()
    }

    /// How long until something moves by itself, or `None` if nothing will.
    pub fn next_tick(&self) -> Option<Duration> {
        self.running.iter().chain(self.workbench.travel()).map(Pacer::remaining).min()
    }

    fn say(&mut self, text: impl Into<String>) {
        self.notice = Notice { text: printable(&text.into()), is_problem: false };
    }

    fn refuse(&mut self, text: impl Into<String>) {
        self.notice = Notice { text: printable(&text.into()), is_problem: true };
    }
}
