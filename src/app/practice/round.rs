//! One round of questions, and the marks so far.

use std::collections::{BTreeMap, BTreeSet};

use gray_core::{
    Width,
    quiz::{Mark, Question, Quiz, Topic, UnreadableAnswer},
};
use tui_input::Input;

use super::board::{Board, BoardCommand};
use crate::app::{Way, context::Context, keymap::Scope, text_field::Edit};

/// A round is longer only if that lets each topic come up.
pub const QUESTIONS_A_ROUND: usize = 8;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Phase {
    Answering,
    Reviewing(Mark),
    Finished,
}

#[derive(Debug)]
pub struct Round {
    seed: u64,
    width: Width,
    questions: Vec<Question>,
    marks: Vec<Mark>,
    index: usize,
    input: Input,
    board: Option<Board>,
    first_step: Option<usize>,
    is_retry: bool,
}

impl Round {
    /// If none of the topics is asked at this width, the round has the default ones.
    pub(super) fn new(width: Width, seed: u64, topics: &[Topic]) -> Self {
        let quiz =
            Quiz::with_topics(width, seed, topics).unwrap_or_else(|_| Quiz::new(width, seed));
        let count = QUESTIONS_A_ROUND.max(quiz.topics().len());
        Self::of(width, seed, quiz.take(count).collect())
    }

    fn of(width: Width, seed: u64, questions: Vec<Question>) -> Self {
        Self {
            seed,
            width,
            board: questions.first().copied().and_then(Board::new),
            questions,
            marks: Vec::new(),
            index: 0,
            input: Input::default(),
            first_step: None,
            is_retry: false,
        }
    }

    pub fn seed(&self) -> u64 {
        self.seed
    }

    pub fn width(&self) -> Width {
        self.width
    }

    /// The question on show, or the number of questions once the round is over.
    pub fn index(&self) -> usize {
        self.index
    }

    pub fn input(&self) -> &Input {
        &self.input
    }

    /// The picture of the question on show, if it has one.
    pub fn board(&self) -> Option<&Board> {
        self.board.as_ref()
    }

    /// The step of the working at the top of the text, once that has been scrolled.
    pub fn first_step(&self) -> Option<usize> {
        self.first_step
    }

    /// Whether its questions are those that were missed in an earlier round.
    pub fn is_retry(&self) -> bool {
        self.is_retry
    }

    pub fn questions(&self) -> &[Question] {
        &self.questions
    }

    pub fn question(&self) -> Option<Question> {
        self.questions.get(self.index).copied()
    }

    pub fn phase(&self) -> Phase {
        match self.marks.get(self.index) {
            Some(&mark) => Phase::Reviewing(mark),
            None if self.question().is_some() => Phase::Answering,
            None => Phase::Finished,
        }
    }

    pub fn marks(&self) -> &[Mark] {
        &self.marks
    }

    pub fn right_count(&self) -> usize {
        self.marks.iter().filter(|&&mark| mark == Mark::Right).count()
    }

    /// For each topic asked, how many answers were right and how many were given.
    pub fn scores(&self) -> BTreeMap<Topic, (usize, usize)> {
        let mut scores = BTreeMap::new();
        for (question, &mark) in self.questions.iter().zip(&self.marks) {
            let (right, given) = scores.entry(question.topic()).or_insert((0, 0));
            *right += usize::from(mark == Mark::Right);
            *given += 1;
        }
        scores
    }

    /// Whether it asks about just those of these topics that its width has.
    pub(super) fn is_about(&self, topics: &[Topic]) -> bool {
        let own: BTreeSet<_> = self.questions.iter().map(|question| question.topic()).collect();
        own == topics.iter().copied().filter(|topic| topic.is_asked_at(self.width)).collect()
    }

    /// The keys that work now, the most specific first.
    pub(in crate::app) fn scopes(&self) -> &'static [Scope] {
        match self.phase() {
            Phase::Answering if !self.input.value().is_empty() => &[Scope::AnswerBegun],
            Phase::Answering => self.board.as_ref().map_or(&[Scope::Answering], Board::scopes),
            Phase::Reviewing(_) => &[Scope::Reviewing],
            Phase::Finished => &[Scope::Score],
        }
    }

    pub(super) fn edit(&mut self, edit: Edit, context: &mut Context) {
        edit.apply(&mut self.input, context);
    }

    pub(super) fn update_board(&mut self, command: BoardCommand, context: &mut Context) {
        if let Some(board) = &mut self.board {
            board.update(command, context);
        }
    }

    /// Marks what is typed or, if nothing is, what has been done on the picture.
    pub(super) fn check(&mut self, context: &mut Context) {
        let Some(question) = self.question() else { return };
        let is_typed = !self.input.value().trim().is_empty();
        let answer = if is_typed {
            Some(self.input.value().to_owned())
        } else {
            self.board.as_ref().and_then(Board::answer)
        };
        let Some(answer) = answer else {
            let how = self.board.as_ref().and_then(Board::instruction);
            let how = how.unwrap_or("Type an answer first.");
            context.say(format!("{how} Even a guess will get you the working."));
            return;
        };
        match question.mark(&answer) {
            Ok(mark) => {
                self.marks.push(mark);
                if let Some(board) = &mut self.board {
                    board.reveal(mark, is_typed.then_some(&answer));
                }
                self.input = Input::new(answer);
                context.say("Press Enter to go on, or x to see this case in the three panes.");
            }
            Err(UnreadableAnswer::Form { form, .. }) => {
                context.refuse(format!("Not marked: give {form}."));
            }
            Err(problem) => context.refuse(format!("Not marked: {problem}.")),
        }
    }

    /// Goes to the next question, or from the last to the score.
    pub(super) fn advance(&mut self) {
        self.index += 1;
        self.first_step = None;
        self.input = Input::default();
        self.board = self.question().and_then(Board::new);
    }

    /// A round of the questions that were answered wrongly, if any were.
    pub(super) fn retry(&self) -> Option<Self> {
        let marked = self.questions.iter().zip(&self.marks);
        let missed: Vec<_> = marked
            .filter(|&(_, &mark)| mark != Mark::Right)
            .map(|(&question, _)| question)
            .collect();
        if missed.is_empty() {
            return None;
        }
        Some(Self { is_retry: true, ..Self::of(self.width, self.seed, missed) })
    }

    pub(super) fn scroll(&mut self, way: Way) {
        let Some(question) = self.question() else { return };
        let last = question.working(self.input.value()).len().saturating_sub(1);
        self.first_step = match way {
            Way::Back => self.first_step.and_then(|step| step.checked_sub(1)),
            Way::Forward => Some(self.first_step.map_or(0, |step| last.min(step + 1))),
        };
    }
}
