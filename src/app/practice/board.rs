//! The picture that goes with a question, and the answer that is being given on it.

use gray_core::{
    Position, Word,
    kmap::Direction,
    quiz::{Mark, Pick, Question},
};

use super::{
    PracticeCommand,
    panes::Panes,
    task::{self, Task},
};
use crate::app::{
    Action, Command, Scene, Way,
    circuit::CircuitCommand,
    context::Context,
    keymap::Scope,
    kmap::{GroupingCommand, KmapCommand},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum BoardCommand {
    Move(Direction),
    /// Picks the first cell of a pair, or lets it go.
    PickFirst,
    Draw(GroupingCommand),
    ChooseInput(Way),
    /// Gives the chosen input as the answer.
    Toggle,
}

#[derive(Debug)]
pub struct Board {
    question: Question,
    task: Task,
    panes: Panes,
    /// Whether the cursor or the chosen input is the student's answer. Where it starts is not.
    is_pointing: bool,
    first_cell: Option<Word>,
    /// The circuit after the student's toggle, if that was not the one that glitches.
    wrong_toggle: Option<Panes>,
}

impl Board {
    /// `None` if the question needs no picture.
    pub(super) fn new(question: Question) -> Option<Self> {
        let task = Task::of(question.topic())?;
        Some(Self {
            question,
            task,
            panes: given_panes(question, task),
            is_pointing: false,
            first_cell: None,
            wrong_toggle: None,
        })
    }

    pub fn task(&self) -> Task {
        self.task
    }

    pub fn scene(&self) -> &Scene {
        self.panes.scene()
    }

    pub fn is_pointing(&self) -> bool {
        self.is_pointing
    }

    pub fn first_cell(&self) -> Option<Word> {
        self.first_cell
    }

    pub fn wrong_toggle(&self) -> Option<&Scene> {
        self.wrong_toggle.as_ref().map(Panes::scene)
    }

    /// The cell under the cursor.
    pub fn cell(&self) -> Word {
        self.scene().cursor.position().gray()
    }

    /// What has been done on the picture, as the answer that would be typed for it.
    pub fn answer(&self) -> Option<String> {
        let scene = self.scene();
        let cell = self.cell();
        let pick = match self.task {
            Task::ReadGate | Task::ReadMap => None,
            Task::FindCell => self.is_pointing.then_some(Pick::Cell(cell)),
            Task::Toggle => self.is_pointing.then_some(Pick::Toggle(scene.circuit.chosen_bit())),
            Task::PickPair => {
                self.first_cell.filter(|&first| first != cell).map(|first| Pick::Cells(first, cell))
            }
            Task::DrawGroups => {
                let drawn = scene.kmap.cover().filter(|cover| !cover.terms().is_empty());
                drawn.cloned().map(Pick::Groups)
            }
        };
        self.question.pick_text(&pick?)
    }

    /// The keys that work while nothing is typed, the most specific first.
    pub(super) fn scopes(&self) -> &'static [Scope] {
        use Scope::{AnswerByGroups, AnswerByPair, AnswerByToggle, AnswerOnMap, Answering};
        match self.task {
            Task::ReadGate | Task::ReadMap => &[Answering],
            Task::FindCell => &[Answering, AnswerOnMap],
            Task::PickPair => &[Answering, AnswerOnMap, AnswerByPair],
            Task::DrawGroups if self.is_group_begun() => {
                &[Scope::GroupBegun, AnswerOnMap, AnswerByGroups]
            }
            Task::DrawGroups => &[Answering, AnswerOnMap, AnswerByGroups],
            Task::Toggle => &[Answering, AnswerByToggle],
        }
    }

    pub(super) fn is_group_begun(&self) -> bool {
        self.scene().kmap.attempt().is_some_and(|attempt| !attempt.picked().is_empty())
    }

    /// What to do next on the picture, if the question is answered there.
    pub(super) fn instruction(&self) -> Option<&'static str> {
        Some(match self.task {
            Task::ReadGate | Task::ReadMap => return None,
            Task::FindCell => {
                "Move to the cell with the arrows and press Enter, or type your answer."
            }
            Task::PickPair if self.first_cell.is_none() => {
                "Move to one of the two cells and press Space, or type your answer."
            }
            Task::PickPair => "Now move to the other cell and press Enter.",
            Task::DrawGroups if self.is_group_begun() => {
                "Pick more cells with Space, or press Enter to make them a group."
            }
            Task::DrawGroups if self.answer().is_none() => {
                "Pick a group's cells with the arrows and Space, then press Enter. Or type your answer."
            }
            Task::DrawGroups => {
                "Pick the next group's cells with Space. If that was the last, press Enter to be marked."
            }
            Task::Toggle => {
                "Left and Right choose an input, and Space toggles it. Or type its letter."
            }
        })
    }

    pub(super) fn update(&mut self, command: BoardCommand, context: &mut Context) {
        match command {
            BoardCommand::Move(direction) => {
                self.is_pointing = true;
                self.panes.apply(Command::Kmap(KmapCommand::Move(direction)));
            }
            BoardCommand::PickFirst => {
                let cell = Some(self.cell());
                self.first_cell = if self.first_cell == cell { None } else { cell };
                context.send(Command::Introduce);
            }
            BoardCommand::Draw(command) => self.draw(command, context),
            BoardCommand::ChooseInput(way) => {
                self.is_pointing = true;
                self.panes.apply(Command::Circuit(CircuitCommand::Choose(way)));
            }
            BoardCommand::Toggle => {
                self.is_pointing = true;
                context.send(Command::Practice(PracticeCommand::Check));
            }
        }
    }

    /// Puts the right answer on the picture. `typed` is the student's, unless it was given here.
    pub(super) fn reveal(&mut self, mark: Mark, typed: Option<&str>) {
        let question = self.question;
        self.is_pointing &= typed.is_none();
        self.first_cell = None;
        let Some(diagram) = question.diagram() else { return };
        match self.task {
            Task::FindCell | Task::ReadGate => {}
            // The student's groups may be another of the cheapest answers.
            Task::DrawGroups if mark == Mark::Right && typed.is_none() => {}
            Task::DrawGroups | Task::ReadMap => {
                self.panes.apply(task::show_groups(&diagram.key));
            }
            Task::PickPair => {
                self.panes.apply(Command::Kmap(KmapCommand::Hazards));
            }
            Task::Toggle => {
                let (_, right) = question.gate();
                let own = match typed {
                    Some(text) => named_input(question, text),
                    None => Some(self.scene().circuit.chosen_bit()),
                };
                let wrong = own.filter(|&bit| bit != right);
                self.wrong_toggle = wrong.map(|bit| toggled(question, bit));
                self.panes = toggled(question, right);
            }
        }
    }

    /// The map's own sentences are passed on, but for those that name keys which Practice lacks.
    fn draw(&mut self, command: GroupingCommand, context: &mut Context) {
        let before = self.answer();
        let said = self.panes.apply(command.command());
        match said {
            _ if command == GroupingCommand::RemoveGroup && self.answer() == before => {
                context.say("No group holds this cell. Move to one to remove it.");
            }
            Some(notice) if notice.is_problem || command != GroupingCommand::MakeGroup => {
                context.send(Action::Say(notice));
            }
            Some(_) | None => context.send(Command::Introduce),
        }
    }
}

/// The panes as the question is asked.
fn given_panes(question: Question, task: Task) -> Panes {
    // The question's own position would point at the answer, unless it is what is given.
    let corner = Position::first(question.position().width());
    match question.diagram() {
        Some(diagram) => {
            let start = diagram.start.map_or(corner, Position::of_gray);
            let mut set_up = task::show_given(&diagram);
            let leftmost = start.width().get() - 1;
            set_up.push(Command::Circuit(CircuitCommand::ChooseBit(leftmost)).into());
            Panes::new(start, set_up)
        }
        None if task == Task::ReadGate => {
            Panes::new(question.position(), task::show_converter(question))
        }
        None => Panes::new(corner, Vec::new()),
    }
}

/// The question's circuit, once it has settled after one input's change.
fn toggled(question: Question, bit: u32) -> Panes {
    let mut panes = given_panes(question, Task::Toggle);
    panes.apply(Command::Circuit(CircuitCommand::Toggle(bit)));
    panes
}

/// The input that a typed answer names. Only the marking reads answers, and its working differs
/// for each input.
fn named_input(question: Question, text: &str) -> Option<u32> {
    let working = question.working(text);
    (0..question.position().width().get()).find(|&bit| {
        question
            .pick_text(&Pick::Toggle(bit))
            .is_some_and(|name| question.working(&name) == working)
    })
}
