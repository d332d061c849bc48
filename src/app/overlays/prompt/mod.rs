//! One-line questions. Each shows how it reads what is typed before it is accepted.

mod destination;
mod function;
mod length;
mod question;
mod target;
mod task;

use std::ops::Range;

pub use question::{Question, Reply};
pub use target::Target;
use tui_input::Input;

use crate::app::base::{Edit, Said, Way};

/// One way of reading the text, and a line that says what Enter would then do.
#[derive(Debug)]
pub struct Choice {
    pub reply: Reply,
    pub text: String,
}

/// How the text reads. It is worked out once for each edit, since a long one would slow every frame.
#[derive(Debug)]
pub enum Reading {
    /// At least one choice, the likeliest first.
    Ready(Vec<Choice>),
    /// The text only stops short, and this says how to go on.
    Unfinished(String),
    /// With the bytes at fault, where they are known.
    Wrong(String, Option<Range<usize>>),
}

impl Reading {
    fn of(reply: Reply, text: impl Into<String>) -> Self {
        Self::Ready(vec![Choice { reply, text: text.into() }])
    }

    fn wrong(problem: impl ToString) -> Self {
        Self::Wrong(problem.to_string(), None)
    }
}

#[derive(Debug)]
pub struct Prompt {
    question: Question,
    input: Input,
    reading: Reading,
    /// Which choice Enter takes.
    chosen: usize,
}

impl Prompt {
    pub fn new(question: Question, text: String) -> Self {
        Self { reading: question.read(&text), question, input: Input::new(text), chosen: 0 }
    }

    pub fn question(&self) -> &Question {
        &self.question
    }

    pub fn input(&self) -> &Input {
        &self.input
    }

    pub fn reading(&self) -> &Reading {
        &self.reading
    }

    pub fn chosen(&self) -> usize {
        self.chosen
    }

    /// `None` while the text cannot be read.
    pub fn reply(&self) -> Option<&Reply> {
        Some(&self.choices().get(self.chosen)?.reply)
    }

    pub fn edit(&mut self, edit: Edit) -> Said {
        let before = self.input.value().to_owned();
        let has_lines = matches!(self.question, Question::Function(_) | Question::Sequence);
        let edit = if has_lines { edit.keeping_lines() } else { edit };
        let said = edit.apply(&mut self.input);
        if self.input.value().trim() != before.trim() {
            self.chosen = 0;
        }
        if self.input.value() != before {
            self.reading = self.question.read(self.input.value());
        }
        said
    }

    pub(super) fn choose(&mut self, way: Way) {
        self.chosen = way.wrap(self.chosen, self.choices().len());
    }

    fn choices(&self) -> &[Choice] {
        match &self.reading {
            Reading::Ready(choices) => choices,
            Reading::Unfinished(_) | Reading::Wrong(..) => &[],
        }
    }
}
