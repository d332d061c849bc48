//! The picture that goes with a question, and the answer that is being given on it.

use std::time::Duration;

use gray_core::{
    Position,
    kmap::Direction,
    quiz::{Question, Topic},
};

use super::panes::Panes;
use crate::app::{
    Command, Scene, circuit::CircuitCommand, context::Context, keymap::Scope, kmap::KmapCommand,
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum BoardCommand {
    Move(Direction),
}

/// What is on show, and what is done there.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Task {
    /// Move to a cell of an empty map.
    FindCell,
    /// Type what one gate of a converter gives.
    ReadGate,
}

#[derive(Debug)]
pub struct Board {
    question: Question,
    task: Task,
    panes: Panes,
    /// Whether an answer has been begun here. The cursor's first place is no answer.
    is_touched: bool,
}

impl Board {
    /// `None` if the question needs no picture.
    pub(super) fn new(question: Question) -> Option<Self> {
        let task = match question.topic() {
            Topic::MapCell => Task::FindCell,
            Topic::GateOutput => Task::ReadGate,
            Topic::NextWord
            | Topic::Encode
            | Topic::Decode
            | Topic::ChangedBit
            | Topic::NextVi
            | Topic::BrokenStep => return None,
            // The core may add topics. Clippy fails here until a new one is listed above.
            _ => return None,
        };
        // The question's own position would point at the answer, unless it is what is given.
        let start = match task {
            Task::ReadGate => question.position(),
            Task::FindCell => Position::first(question.position().width()),
        };
        let mut panes = Panes::new(start);
        if task == Task::ReadGate {
            let (circuit, bit) = question.gate();
            panes.apply(Command::Circuit(CircuitCommand::Load(circuit)));
            panes.apply(Command::Circuit(CircuitCommand::ChooseBit(bit)));
        }
        Some(Self { question, task, panes, is_touched: false })
    }

    pub fn task(&self) -> Task {
        self.task
    }

    pub fn scene(&self) -> &Scene {
        self.panes.scene()
    }

    pub fn is_touched(&self) -> bool {
        self.is_touched
    }

    /// What has been done on the picture, as the answer that would be typed for it.
    pub fn answer(&self) -> Option<String> {
        let scene = self.scene();
        let cell = scene.kmap.cell(scene.cursor.position());
        let _ = self.question;
        self.is_touched.then(|| format!("row {}, column {}", cell.row + 1, cell.column + 1))
    }

    /// The keys that work while nothing is typed, the most specific first.
    pub(super) fn scopes(&self) -> &'static [Scope] {
        match self.task {
            Task::FindCell => &[Scope::Answering, Scope::AnswerOnMap],
            Task::ReadGate => &[Scope::Answering],
        }
    }

    /// What to do, for the notice.
    pub(super) fn instruction(&self) -> Option<&'static str> {
        match self.task {
            Task::FindCell => {
                Some("Move to the cell with the arrows and press Enter, or type your answer.")
            }
            Task::ReadGate => None,
        }
    }

    pub(super) fn update(&mut self, command: BoardCommand, _context: &mut Context) {
        self.is_touched = true;
        match command {
            BoardCommand::Move(direction) => {
                self.panes.apply(Command::Kmap(KmapCommand::Move(direction)));
            }
        }
    }

    /// Forgets what was done here, since a typed answer was marked in its place.
    pub(super) fn disown(&mut self) {
        self.is_touched = false;
    }

    pub(super) fn tick(&mut self, elapsed: Duration) {
        self.panes.tick(elapsed);
    }
}
