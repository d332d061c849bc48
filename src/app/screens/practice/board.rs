//! The picture that goes with a question, and the answer that is being given on it.
//!
//! It has panes and a desk of its own, so a question cannot disturb the student's work. Only
//! Practice's keys reach them and their minimiser never runs, so no key can show an answer early.

use gray_core::{
    Position, Word,
    circuit::Netlist,
    kmap::Direction,
    quiz::{Mark, Pick, Question},
};

use super::task::{self, Task};
use crate::app::{
    base::{Said, Tone, Way, say},
    panes::{
        Desk, View,
        circuit::{CircuitCommand, Simulation},
        map::{FunctionMap, MapCommand},
    },
    subject::{
        PaneCommand, Panes,
        function::{FunctionCommand, Gates, GroupingCommand},
    },
    work::{Phase, Round},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum BoardCommand {
    Move(Direction),
    /// Picks the first cell of a pair, or lets it go.
    PickFirst,
    Draw(GroupingCommand),
    Undo(Way),
    ChooseInput(Way),
}

#[derive(Debug)]
pub struct Board {
    question: Question,
    task: Task,
    panes: Panes,
    desk: Desk,
    /// Whether the cursor or the chosen input is the student's answer. Where it starts is not.
    is_pointing: bool,
    first_cell: Option<Word>,
    /// The circuit after the student's toggle, if that was not the one that glitches.
    wrong_toggle: Option<Box<Board>>,
}

impl Board {
    /// The picture of the round's question, if that needs one.
    pub(super) fn of(round: &Round) -> Option<Self> {
        let question = round.question()?;
        let mut board = Self::new(question, Task::of(question.topic())?);
        if let Phase::Reviewing(mark) = round.phase() {
            board.reveal(mark, Some(round.input.value()));
        }
        Some(board)
    }

    fn new(question: Question, task: Task) -> Self {
        let diagram = question.diagram();
        // The question's own position would point at the answer, unless it is what is given.
        let start = match diagram.as_ref().and_then(|diagram| diagram.start) {
            Some(cell) => Position::of_gray(cell),
            None if task == Task::ReadGate => question.position(),
            None => Position::first(question.position().width()),
        };
        let mut panes = Panes::new(start);
        let mut desk = Desk::new(start);
        if let Some(diagram) = diagram {
            task::show_function(&diagram, &mut panes, &mut desk);
            let leftmost = CircuitCommand::ChooseBit(start.width().get() - 1);
            panes.update(grouping(GroupingCommand::Hide), &mut desk);
            panes.update(PaneCommand::Circuit(leftmost), &mut desk);
        } else if task == Task::ReadGate {
            task::show_converter(question, &mut panes, &mut desk);
        }
        // No time passes here, so a change arrives at once.
        panes.update(PaneCommand::Settle, &mut desk);
        Self {
            question,
            task,
            panes,
            desk,
            is_pointing: false,
            first_cell: None,
            wrong_toggle: None,
        }
    }

    pub fn task(&self) -> Task {
        self.task
    }

    pub fn map(&self) -> Option<FunctionMap<'_>> {
        self.panes.view().function_map(&self.desk)
    }

    pub fn converter(&self) -> &Simulation<Netlist> {
        self.panes.code.converter()
    }

    pub fn gates(&self) -> Option<&Simulation<Gates>> {
        self.panes.function.gates().ok()
    }

    pub fn is_pointing(&self) -> bool {
        self.is_pointing
    }

    pub fn first_cell(&self) -> Option<Word> {
        self.first_cell
    }

    pub fn wrong_toggle(&self) -> Option<&Simulation<Gates>> {
        self.wrong_toggle.as_ref()?.gates()
    }

    /// The cell under the cursor.
    pub fn cell(&self) -> Word {
        self.desk.cursor.word()
    }

    /// What has been done on the picture, as the answer that would be typed for it.
    pub fn answer(&self) -> Option<String> {
        let cell = self.cell();
        let pick = match self.task {
            Task::ReadGate | Task::ReadMap => None,
            Task::FindCell => self.is_pointing.then_some(Pick::Cell(cell)),
            Task::Toggle => self.chosen_input().filter(|_| self.is_pointing).map(Pick::Toggle),
            Task::PickPair => {
                self.first_cell.filter(|&first| first != cell).map(|first| Pick::Cells(first, cell))
            }
            Task::DrawGroups => {
                let map = self.map()?;
                let drawn = map.cover().filter(|cover| !cover.terms().is_empty());
                drawn.cloned().map(Pick::Groups)
            }
        };
        self.question.pick_text(&pick?)
    }

    pub fn is_group_begun(&self) -> bool {
        self.map().is_some_and(|map| map.attempt().is_some_and(|it| !it.picked.is_empty()))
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

    /// Takes the cursor or the chosen input for the student's answer.
    pub(super) fn point(&mut self) {
        self.is_pointing = true;
    }

    pub(super) fn update(&mut self, command: BoardCommand) -> Said {
        match command {
            BoardCommand::Move(direction) => {
                self.point();
                self.apply(PaneCommand::Beside(direction));
                None
            }
            BoardCommand::PickFirst => {
                let cell = Some(self.cell());
                self.first_cell = if self.first_cell == cell { None } else { cell };
                say(self.instruction()?)
            }
            BoardCommand::Draw(command) => self.draw(command),
            BoardCommand::Undo(way) => {
                self.apply(PaneCommand::Function(FunctionCommand::Undo(way)))
            }
            BoardCommand::ChooseInput(way) => {
                self.point();
                self.apply(PaneCommand::Circuit(CircuitCommand::Choose(way)))
            }
        }
    }

    pub(super) fn drop_picks(&mut self) {
        self.panes.function.clear_marks(&mut self.desk);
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
                task::show_groups(&diagram.key, &mut self.panes, &mut self.desk);
            }
            Task::PickPair => _ = self.apply(PaneCommand::Map(MapCommand::Hazards)),
            Task::Toggle => {
                let (_, right) = question.gate();
                let own = typed.map_or(self.chosen_input(), |text| named_input(question, text));
                self.wrong_toggle = own.filter(|&bit| bit != right).map(|bit| {
                    let mut board = Self::new(question, Task::Toggle);
                    board.apply(PaneCommand::Toggle(bit));
                    Box::new(board)
                });
                self.apply(PaneCommand::Toggle(right));
            }
        }
    }

    fn chosen_input(&self) -> Option<u32> {
        Some(self.gates()?.chosen_bit)
    }

    /// The map's own sentences are passed on, but for those that name keys which Practice lacks.
    fn draw(&mut self, command: GroupingCommand) -> Said {
        let before = self.answer();
        let said = self.apply(grouping(command))?;
        if command == GroupingCommand::RemoveGroup && self.answer() == before {
            say("No group holds this cell. Move to one to remove it.")
        } else if command == GroupingCommand::MakeGroup && said.tone != Tone::Problem {
            say(self.instruction()?)
        } else {
            Some(said)
        }
    }

    fn apply(&mut self, command: PaneCommand) -> Said {
        let said = self.panes.update(command, &mut self.desk);
        self.panes.update(PaneCommand::Settle, &mut self.desk);
        said
    }
}

fn grouping(command: GroupingCommand) -> PaneCommand {
    PaneCommand::Function(FunctionCommand::Grouping(command))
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
