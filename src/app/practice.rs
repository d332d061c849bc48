//! The Practice screen's state: one round of questions.

use std::collections::BTreeMap;

use gray_core::{
    Width,
    algorithm::Stepper,
    quiz::{Mark, Question, Quiz, Topic, UnreadableAnswer},
};
use tui_input::Input;

use super::{App, MapView, Pane, PracticeCommand, Screen};

/// One question on each topic.
pub const ROUND: usize = 8;
pub const FIRST_SEED: u64 = 1;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Phase {
    Answering,
    Reviewing(Mark),
    Finished,
}

#[derive(Debug)]
pub struct Practice {
    pub seed: u64,
    pub width: Width,
    questions: Vec<Question>,
    marks: Vec<Mark>,
    /// The question on show, or the number of questions once the round is over.
    pub index: usize,
    pub input: Input,
    pub first_line: usize,
    /// Whether the Explore screen is showing this question's case.
    pub is_visiting: bool,
}

impl Practice {
    pub fn new(width: Width, seed: u64) -> Self {
        let questions = Quiz::new(width, seed).take(ROUND).collect();
        Self {
            seed,
            width,
            questions,
            marks: Vec::new(),
            index: 0,
            input: Input::default(),
            first_line: 0,
            is_visiting: false,
        }
    }

    pub fn question(&self) -> Option<Question> {
        self.questions.get(self.index).copied()
    }

    pub fn phase(&self) -> Phase {
        match (self.question(), self.marks.get(self.index)) {
            (None, _) => Phase::Finished,
            (_, Some(&mark)) => Phase::Reviewing(mark),
            (_, None) => Phase::Answering,
        }
    }

    pub fn marks(&self) -> &[Mark] {
        &self.marks
    }

    /// For each topic asked, how many answers were right and how many were given.
    pub fn scores(&self) -> BTreeMap<Topic, (usize, usize)> {
        let mut scores = BTreeMap::new();
        for (question, &mark) in self.questions.iter().zip(&self.marks) {
            let (right, given) = scores.entry(question.topic()).or_insert((0, 0));
            (*right, *given) = (*right + usize::from(mark == Mark::Right), *given + 1);
        }
        scores
    }
}

impl App {
    pub(super) fn obey_practice(&mut self, command: PracticeCommand) {
        let practice = &mut self.practice;
        match (command, practice.question()) {
            (PracticeCommand::Check, Some(question)) => match question.mark(practice.input.value())
            {
                _ if practice.input.value().trim().is_empty() => {
                    self.say("Type an answer first. Even a guess will get you the working.");
                }
                Ok(mark) => {
                    practice.marks.push(mark);
                    self.say("Press Enter to go on, or x to see this case in the three panes.");
                }
                Err(UnreadableAnswer::Form { form, .. }) => {
                    self.refuse(format!("Not marked: give {form}."));
                }
                Err(problem) => self.refuse(format!("Not marked: {problem}.")),
            },
            (PracticeCommand::Next, Some(_)) => {
                (practice.index, practice.first_line, practice.input) =
                    (practice.index + 1, 0, Input::default());
                self.introduce_practice();
            }
            (PracticeCommand::Scroll(way), Some(question)) => {
                let last = question.working("").len() - 1;
                practice.first_line =
                    practice.first_line.saturating_add_signed(way.sign() as isize).min(last);
            }
            (PracticeCommand::Visit, Some(question)) => self.visit(question),
            (PracticeCommand::Return, _) => self.return_to_practice(),
            (_, None) => {
                *practice = Practice::new(practice.width, practice.seed.wrapping_add(1));
                self.introduce_practice();
            }
        }
    }

    /// A round belongs to one width. At another width it is put aside, not lost.
    pub(super) fn introduce_practice(&mut self) {
        if self.practice.width != self.width() {
            let round = self
                .rounds_aside
                .remove(&self.width())
                .unwrap_or_else(|| Practice::new(self.width(), self.practice.seed));
            let before = std::mem::replace(&mut self.practice, round);
            self.say(format!(
                "This is the round for n = {}. The one for n = {} is kept.",
                self.width(),
                before.width
            ));
            self.rounds_aside.insert(before.width, before);
            return;
        }
        self.say(match self.practice.phase() {
            Phase::Answering => "Type your answer and press Enter.",
            Phase::Reviewing(_) => "Press Enter to go on.",
            Phase::Finished => "Press Enter for a new round, or + for one with a wider code.",
        });
    }

    pub(super) fn return_to_practice(&mut self) {
        self.set_cursor(self.cursor.with_width(self.practice.width));
        self.show(Screen::Practice);
    }

    fn visit(&mut self, question: Question) {
        self.show(Screen::Explore);
        (self.practice.is_visiting, self.zoomed, self.map.view) = (true, false, MapView::Path);
        self.focus = match question.topic() {
            Topic::Encode | Topic::Decode | Topic::GateOutput => Pane::Circuit,
            Topic::NextVi => Pane::Algorithm,
            _ => Pane::Map,
        };
        let (circuit, bit) = question.gate();
        self.set_cursor(Stepper::making(question.position().offset(-1)));
        self.set_cursor(Stepper::making(question.position()));
        self.workbench.load(circuit);
        self.workbench.chosen_bit = bit;
        self.say(format!(
            "The answer was {}. Press x to go back to the questions.",
            question.answer()
        ));
    }
}
