//! The Practice screen: a round of questions for each width, and visits to the panes.

mod board;
mod panes;
mod round;
mod task;
mod topics;

use std::{collections::BTreeMap, mem};

pub use board::{Board, BoardCommand};
use gray_core::{Width, quiz::Topic};
pub use round::{Phase, QUESTIONS_A_ROUND, Round};
pub use task::Task;
pub use topics::{TopicList, TopicsCommand};

use super::{Action, Command, Way, context::Context, kmap::GroupingCommand, text_field::Edit};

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

impl PracticeCommand {
    /// Lets go of the cells that were picked for a group.
    pub(super) const DROP_PICKS: Self =
        Self::Board(BoardCommand::Draw(GroupingCommand::ClearMarks));
}

#[derive(Debug)]
pub struct PracticeState {
    round: Round,
    /// A round belongs to one width. At another width it is put aside, not lost.
    other_rounds: BTreeMap<Width, Round>,
    /// What each new round is about, in the order of [`Topic::ALL`].
    topics: Vec<Topic>,
    is_visiting: bool,
}

impl PracticeState {
    pub(super) fn new(width: Width) -> Self {
        Self {
            round: Round::new(width, FIRST_SEED, Topic::DEFAULT),
            topics: Topic::DEFAULT.to_vec(),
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

    pub(super) fn update(&mut self, command: PracticeCommand, context: &mut Context) {
        match command {
            PracticeCommand::Start(seed) => self.start(seed),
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
                self.start(self.round.seed().wrapping_add(1));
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
                    for action in task::visit(question) {
                        context.send(action);
                    }
                    let answer = question.answer();
                    context.say(format!(
                        "The answer was {answer}. Press x to go back to the questions."
                    ));
                }
            }
            PracticeCommand::Return if self.is_visiting => {
                self.is_visiting = false;
                context.send(Action::SetSample(None));
                context.send(Command::ReturnScene);
                context.send(Command::Introduce);
            }
            PracticeCommand::Return => {}
        }
    }

    pub(super) fn edit(&mut self, edit: Edit, context: &mut Context) {
        self.round.edit(edit, context);
    }

    /// The checklist, with the present topics ticked.
    pub(super) fn list_topics(&self, context: &mut Context) -> TopicList {
        context.say(match self.round.phase() {
            Phase::Finished => "Tick the topics that you want, and press Enter for a round on them.",
            Phase::Answering | Phase::Reviewing(_) => {
                "Tick the topics that you want, and press Enter. A round on other topics takes the place of this one."
            }
        });
        TopicList::new(&self.topics)
    }

    /// A round that is under way is kept if its topics stay, and otherwise keeps only its seed.
    pub(super) fn set_topics(&mut self, topics: Vec<Topic>, context: &mut Context) {
        let width = self.round.width();
        if !is_any_asked(&topics, width) {
            context.refuse(format!("No ticked topic has a question at n = {width}. Tick another, or press Esc and then + for a wider code."));
            return;
        }
        self.topics = topics;
        if self.round.phase() == Phase::Finished {
            self.start(self.round.seed().wrapping_add(1));
        } else if !self.round.is_about(&self.topics) {
            self.start(self.round.seed());
        }
        context.send(Command::Topics(TopicsCommand::Close));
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

    fn start(&mut self, seed: u64) {
        self.round = Round::new(self.round.width(), seed, &self.topics);
    }

    fn change_width(&mut self, context: &mut Context) {
        let width = context.width();
        let kept = self.other_rounds.remove(&width);
        let round = kept.unwrap_or_else(|| Round::new(width, self.round.seed(), &self.topics));
        let before = mem::replace(&mut self.round, round);
        let note = if is_any_asked(&self.topics, width) {
            ""
        } else {
            " None of your topics has a question at this width, so it has the usual ones."
        };
        context.say(format!(
            "This is the round for n = {width}.{note} The one for n = {} is kept.",
            before.width()
        ));
        self.other_rounds.insert(before.width(), before);
    }
}

fn is_any_asked(topics: &[Topic], width: Width) -> bool {
    topics.iter().any(|topic| topic.is_asked_at(width))
}
