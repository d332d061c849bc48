//! The Practice screen. Its rounds are in the workbook, and this holds their pictures.

mod board;
mod task;

use std::collections::BTreeMap;

pub use board::{Board, BoardCommand};
use gray_core::{
    Width,
    quiz::{Topic, UnreadableAnswer},
};
pub use task::{Task, show_case};

use crate::app::{
    base::{Said, Way, refuse, say},
    work::{Phase, Round, Rounds},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PracticeCommand {
    Board(BoardCommand),
    /// Gives the chosen input as the answer.
    Toggle,
    Check,
    Next,
    /// Asks again the questions that were missed.
    Retry,
    Scroll(Way),
}

#[derive(Debug, Default)]
pub struct PracticeState {
    /// The picture of the question on show in each width's round, if it has one.
    boards: BTreeMap<Width, Board>,
    /// The step of the working at the top of the text, once that has been scrolled.
    first_step: Option<usize>,
}

impl PracticeState {
    pub fn board(&self, round: &Round) -> Option<&Board> {
        self.boards.get(&round.width())
    }

    /// The groups that have been drawn for a question that is still open, as an answer.
    pub fn drawn_groups(&self, round: &Round) -> Option<String> {
        self.board(round).filter(|board| board.task() == Task::DrawGroups)?.answer()
    }

    pub fn first_step(&self) -> Option<usize> {
        self.first_step
    }

    pub(super) fn update(&mut self, command: PracticeCommand, rounds: &mut Rounds) -> Said {
        let round = rounds.present_mut();
        match command {
            PracticeCommand::Check => self.check(round),
            PracticeCommand::Toggle => {
                self.boards.get_mut(&round.width())?.point();
                self.check(round)
            }
            PracticeCommand::Board(command) => self.boards.get_mut(&round.width())?.update(command),
            PracticeCommand::Retry => match round.retry() {
                Some(retry) => self.begin(retry, rounds),
                None => say("You missed none. Press Enter for a new round."),
            },
            PracticeCommand::Next if round.phase() == Phase::Finished => {
                let next = Round::new(round.width(), round.seed().wrapping_add(1), &rounds.topics);
                self.begin(next, rounds)
            }
            PracticeCommand::Next => {
                round.advance();
                self.deal(round)
            }
            PracticeCommand::Scroll(way) => {
                let last = round.question()?.working(round.input.value()).len().saturating_sub(1);
                self.first_step = match way {
                    Way::Back => self.first_step.and_then(|step| step.checked_sub(1)),
                    Way::Forward => Some(self.first_step.map_or(0, |step| last.min(step + 1))),
                };
                None
            }
        }
    }

    /// A round that is under way is kept if its topics stay, and otherwise keeps only its seed.
    pub fn set_topics(&mut self, topics: Vec<Topic>, rounds: &mut Rounds) -> Result<(), String> {
        let round = rounds.present();
        let (width, seed) = (round.width(), round.seed());
        if !is_any_asked(&topics, width) {
            return Err(format!(
                "No ticked topic has a question at n = {width}. Tick another, or press Esc and then + for a wider code."
            ));
        }
        if round.phase() == Phase::Finished {
            self.begin(Round::new(width, seed.wrapping_add(1), &topics), rounds);
        } else if !round.is_about(&topics) {
            self.begin(Round::new(width, seed, &topics), rounds);
        }
        rounds.topics = topics;
        Ok(())
    }

    /// Brings out the round for this width, and says what to do in it.
    pub(super) fn introduce(&mut self, width: Width, rounds: &mut Rounds) -> Said {
        let before = rounds.present().width();
        if before != width {
            rounds.change_width(width);
            self.first_step = None;
        }
        if !self.boards.contains_key(&width) {
            self.boards.extend(Board::of(rounds.present()).map(|board| (width, board)));
        }
        if before == width {
            return self.instruct(rounds.present());
        }
        let note = if is_any_asked(&rounds.topics, width) {
            ""
        } else {
            " None of your topics has a question at this width, so it has the usual ones."
        };
        let kept = if rounds.latest_begun().iter().any(|round| round.width() == before) {
            format!(" Your round for n = {before} is kept.")
        } else {
            String::new()
        };
        say(format!(
            "Practice has taken the new width, n = {width}. + and - change it.{note}{kept}"
        ))
    }

    /// Whether cells are picked for a group.
    pub fn has_picks(&self, width: Width) -> bool {
        self.boards.get(&width).is_some_and(Board::is_group_begun)
    }

    pub(super) fn drop_picks(&mut self, width: Width) {
        self.boards.get_mut(&width).into_iter().for_each(Board::drop_picks);
    }

    fn begin(&mut self, round: Round, rounds: &mut Rounds) -> Said {
        rounds.begin(round);
        self.deal(rounds.present())
    }

    /// Shows the round's next question.
    fn deal(&mut self, round: &Round) -> Said {
        self.first_step = None;
        self.boards.remove(&round.width());
        self.boards.extend(Board::of(round).map(|board| (round.width(), board)));
        self.instruct(round)
    }

    fn instruct(&self, round: &Round) -> Said {
        say(match round.phase() {
            Phase::Answering => {
                let how = self.board(round).and_then(Board::instruction);
                how.unwrap_or("Type your answer and press Enter.")
            }
            Phase::Reviewing(_) => "Press Enter to go on.",
            Phase::Finished if round.right_count() < round.questions().len() => {
                "Press r to retry the questions that you missed, Enter for a new round, or Tab for other topics."
            }
            Phase::Finished => {
                "Press Enter for a new round, Tab for other topics, or + for a wider code."
            }
        })
    }

    /// Marks what is typed or, if nothing is, what has been done on the picture.
    fn check(&mut self, round: &mut Round) -> Said {
        let board = self.boards.get_mut(&round.width());
        let typed = Some(round.input.value().to_owned()).filter(|text| !text.trim().is_empty());
        let Some(answer) = typed.clone().or_else(|| board.as_ref()?.answer()) else {
            let how =
                board.and_then(|board| board.instruction()).unwrap_or("Type an answer first.");
            return say(format!("{how} Even a guess will get you the working."));
        };
        match round.answer(&answer) {
            Ok(mark) => {
                if let Some(board) = board {
                    board.reveal(mark, typed.as_deref());
                }
                say("Press Enter to go on, or x to see this case in the three panes.")
            }
            Err(UnreadableAnswer::Form { form, .. }) => refuse(format!("Not marked: give {form}.")),
            Err(problem) => refuse(format!("Not marked: {problem}.")),
        }
    }
}

fn is_any_asked(topics: &[Topic], width: Width) -> bool {
    topics.iter().any(|topic| topic.is_asked_at(width))
}
