//! The Practice screen: a round of questions for each width, and visits to the panes.

mod board;
mod panes;
mod round;

use std::{collections::BTreeMap, mem, time::Duration};

pub use board::{Board, BoardCommand, Task};
use gray_core::{
    Width,
    quiz::{Question, Topic},
};
pub use round::{Phase, QUESTIONS_A_ROUND, Round};

use super::{
    Command, Way,
    circuit::CircuitCommand,
    context::Context,
    cursor::Move,
    explore::{ExploreCommand, Pane},
    keymap::Scope,
    text_field::Edit,
};

pub const FIRST_SEED: u64 = 1;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PracticeCommand {
    /// Begins a round with this seed.
    Start(u64),
    Board(BoardCommand),
    Check,
    Next,
    /// Asks again the questions that were missed.
    Retry,
    Scroll(Way),
    /// Shows the question's case in the three panes.
    Visit,
    /// Ends a visit, if one is under way.
    Return,
}

#[derive(Debug)]
pub struct PracticeState {
    round: Round,
    /// A round belongs to one width. At another width it is put aside, not lost.
    other_rounds: BTreeMap<Width, Round>,
    is_visiting: bool,
}

impl PracticeState {
    pub(super) fn new(width: Width) -> Self {
        Self {
            round: Round::new(width, FIRST_SEED),
            other_rounds: BTreeMap::new(),
            is_visiting: false,
        }
    }

    pub fn round(&self) -> &Round {
        &self.round
    }

    pub fn is_visiting(&self) -> bool {
        self.is_visiting
    }

    pub(super) fn scopes(&self) -> Vec<Scope> {
        self.round.scopes().to_vec()
    }

    pub(super) fn next_tick(&self) -> Option<Duration> {
        self.round.board()?.scene().circuit.next_tick()
    }

    pub(super) fn tick(&mut self, elapsed: Duration) {
        self.round.tick(elapsed);
    }

    pub(super) fn update(&mut self, command: PracticeCommand, context: &mut Context) {
        match command {
            PracticeCommand::Start(seed) => self.round = Round::new(self.round.width(), seed),
            PracticeCommand::Check => self.round.check(context),
            PracticeCommand::Board(command) => self.round.update_board(command, context),
            PracticeCommand::Retry => match self.round.retry() {
                Some(round) => {
                    self.round = round;
                    self.introduce(context);
                }
                None => context.say("You missed none. Press Enter for a new round."),
            },
            PracticeCommand::Next if self.round.phase() == Phase::Finished => {
                self.round = Round::new(self.round.width(), self.round.seed().wrapping_add(1));
                self.introduce(context);
            }
            PracticeCommand::Next => {
                self.round.advance();
                self.introduce(context);
            }
            PracticeCommand::Scroll(way) => self.round.scroll(way),
            PracticeCommand::Visit => {
                if let Some(question) = self.round.question() {
                    self.is_visiting = true;
                    visit(question, context);
                }
            }
            PracticeCommand::Return if self.is_visiting => {
                self.is_visiting = false;
                context.send(Command::ReturnScene);
                context.send(Command::Introduce);
            }
            PracticeCommand::Return => {}
        }
    }

    pub(super) fn edit(&mut self, edit: Edit, context: &mut Context) {
        self.round.edit(edit, context);
    }

    /// Brings out the round for the cursor's width, and says what to do in it.
    pub(super) fn introduce(&mut self, context: &mut Context) {
        if self.round.width() != context.width() {
            self.change_width(context);
            return;
        }
        context.say(match self.round.phase() {
            Phase::Answering => {
                let how = self.round.board().and_then(Board::instruction);
                how.unwrap_or("Type your answer and press Enter.")
            }
            Phase::Reviewing(_) => "Press Enter to go on.",
            Phase::Finished => "Press Enter for a new round, or + for one with a wider code.",
        });
    }

    fn change_width(&mut self, context: &mut Context) {
        let width = context.width();
        let kept = self.other_rounds.remove(&width);
        let round = kept.unwrap_or_else(|| Round::new(width, self.round.seed()));
        let before = mem::replace(&mut self.round, round);
        context.say(format!(
            "This is the round for n = {width}. The one for n = {} is kept.",
            before.width()
        ));
        self.other_rounds.insert(before.width(), before);
    }
}

fn visit(question: Question, context: &mut Context) {
    let (circuit, bit) = question.gate();
    // Coming from the word before gives the circuit a change to show.
    context.send(Command::BorrowScene(question.position().offset(-1)));
    context.send(Move::To(question.position()).command());
    context.send(Command::Explore(ExploreCommand::Focus(pane_for(question.topic()))));
    context.send(Command::Circuit(CircuitCommand::Load(circuit)));
    context.send(Command::Circuit(CircuitCommand::ChooseBit(bit)));
    context
        .say(format!("The answer was {}. Press x to go back to the questions.", question.answer()));
}

fn pane_for(topic: Topic) -> Pane {
    match topic {
        Topic::Encode | Topic::Decode | Topic::GateOutput => Pane::Circuit,
        Topic::NextVi => Pane::Algorithm,
        Topic::NextWord | Topic::ChangedBit | Topic::MapCell | Topic::BrokenStep => Pane::Map,
        Topic::GroupTerm | Topic::Minimize | Topic::CountPrimes | Topic::FindHazard => Pane::Map,
        Topic::PredictGlitch => Pane::Circuit,
        // The core may add topics. Clippy fails here until a new one is listed above.
        _ => Pane::default(),
    }
}
