use super::{Diagram, Mark, Topic, UnreadableAnswer, code::CodeQuestion, map::MapQuestion};
use crate::{Position, circuit::Circuit};

/// One question. Its text is ASCII.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Question {
    pub(super) topic: Topic,
    pub(super) kind: Kind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Code(CodeQuestion),
    Map(MapQuestion),
}

impl Question {
    /// What it is about.
    pub fn topic(self) -> Topic {
        self.topic
    }

    /// The position at which the case can be seen. It may give the answer away.
    ///
    /// For a question about a function, it is as wide as the function, and its Gray word is the
    /// cell that matters most.
    pub fn position(self) -> Position {
        match self.kind {
            Kind::Code(question) => question.at,
            Kind::Map(question) => Position::of_gray(question.exercise().focus().0),
        }
    }

    /// The converter on which the case can be seen, and the output bit that matters most.
    ///
    /// A question about a function gives the encoder, whose output is the cell. For a hazard or a
    /// glitch, the bit is the one that changes. Its own gates are in its [`diagram`](Self::diagram).
    pub fn gate(self) -> (Circuit, u32) {
        match self.kind {
            Kind::Code(question) => question.gate(),
            Kind::Map(question) => {
                let (_, bit) = question.exercise().focus();
                (Circuit::Encoder, bit.unwrap_or_else(|| self.position().changed_bit()))
            }
        }
    }

    /// What to draw, if the question is about a function.
    pub fn diagram(self) -> Option<Diagram> {
        match self.kind {
            Kind::Code(_) => None,
            Kind::Map(question) => Some(question.exercise().diagram()),
        }
    }

    /// The question: a sentence, then any lines of data. Where there is a
    /// [`diagram`](Self::diagram), it holds all that the data do.
    pub fn text(self) -> Vec<String> {
        match self.kind {
            Kind::Code(question) => question.text(),
            Kind::Map(question) => question.exercise().text(),
        }
    }

    /// The form in which to answer. It holds no example, which might be the answer.
    pub fn answer_form(self) -> &'static str {
        match self.kind {
            Kind::Code(question) => question.answer_form(),
            Kind::Map(question) => question.exercise().answer_form(),
        }
    }

    /// The right answer. Where several are right, it is the same one in every release.
    pub fn answer(self) -> String {
        match self.kind {
            Kind::Code(question) => question.answer(),
            Kind::Map(question) => question.exercise().answer(),
        }
    }

    /// Marks an answer, which may be written in any way that values and expressions are written
    /// elsewhere.
    ///
    /// # Errors
    /// If the text is not the kind of answer that [`answer_form`](Self::answer_form) asks for.
    pub fn mark(self, text: &str) -> Result<Mark, UnreadableAnswer> {
        match self.kind {
            Kind::Code(question) => question.mark(text),
            Kind::Map(question) => question.exercise().mark(text),
        }
    }

    /// How to reach the answer, a line to each bit, word or group. Given what was typed, it points
    /// out what is wrong with it.
    pub fn working(self, typed: &str) -> Vec<String> {
        match self.kind {
            Kind::Code(question) => question.working(typed),
            Kind::Map(question) => question.exercise().working(typed),
        }
    }
}
