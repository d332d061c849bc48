//! Seeded practice questions, their marking, and the working for each.
//!
//! A seed, a width and a set of topics give the same questions on every machine and in every
//! release.
//!
//! ```
//! use gray_core::{Width, quiz::{Mark, Quiz}};
//!
//! let question = Quiz::new(Width::new(4)?, 1).next().unwrap();
//! assert_eq!(question.mark(&question.answer())?, Mark::Right);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A question about a function has a [`Diagram`] to show, and may be answered with a [`Pick`] made
//! on it.
//!
//! ```
//! use gray_core::{Width, quiz::{Mark, Pick, Quiz, Topic}};
//!
//! let question = Quiz::with_topics(Width::new(4)?, 1, &[Topic::Minimize])?.next().unwrap();
//! let diagram = question.diagram().unwrap();
//! assert!(diagram.given.terms().is_empty());
//! assert_eq!(question.mark_pick(&Pick::Groups(diagram.key)), Some(Mark::Right));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod code;
mod map;
mod mark;
mod pick;
mod question;
mod topic;

pub use map::Diagram;
pub use mark::{Mark, UnreadableAnswer};
pub use pick::Pick;
use question::Kind;
pub use question::Question;
use rand_core::Rng;
use rand_pcg::Pcg32;
use topic::Family;
pub use topic::Topic;

use crate::Width;

/// None of the chosen topics has a question at the chosen width.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("no chosen topic has a question at n = {width}; choose another topic or a wider code")]
#[non_exhaustive]
pub struct NoQuestions {
    /// The width that was asked for.
    pub width: Width,
}

/// An endless run of questions. Every topic comes up once before any comes again.
#[derive(Debug, Clone)]
pub struct Quiz {
    width: Width,
    random: Pcg32,
    topics: Vec<Topic>,
    topics_left: Vec<Topic>,
}

impl Quiz {
    /// The questions of one seed, on the topics of [`Topic::DEFAULT`].
    pub fn new(width: Width, seed: u64) -> Self {
        Self::on(width, seed, Topic::DEFAULT)
    }

    /// The questions of one seed on the chosen topics, whose order and repeats do not matter.
    ///
    /// A topic that is not [asked at](Topic::is_asked_at) this width is left out. A question about
    /// a function has three variables if the width is 3 or less, and otherwise four.
    ///
    /// # Errors
    /// If no topic is left.
    pub fn with_topics(width: Width, seed: u64, topics: &[Topic]) -> Result<Self, NoQuestions> {
        let quiz = Self::on(width, seed, topics);
        if quiz.topics.is_empty() { Err(NoQuestions { width }) } else { Ok(quiz) }
    }

    /// The topics that come up, in the order of [`Topic::ALL`].
    pub fn topics(&self) -> &[Topic] {
        &self.topics
    }

    fn on(width: Width, seed: u64, chosen: &[Topic]) -> Self {
        let is_asked = |topic: &Topic| chosen.contains(topic) && topic.is_asked_at(width);
        Self {
            width,
            random: Pcg32::new(seed, width.get().into()),
            topics: Topic::ALL.iter().copied().filter(is_asked).collect(),
            topics_left: Vec::new(),
        }
    }

    /// A random number below `limit`.
    ///
    /// Only the generator's raw output is used, since PCG's is fixed and a library's ranges are not.
    fn below(&mut self, limit: u32) -> u32 {
        ((u64::from(self.random.next_u32()) * u64::from(limit)) >> 32) as u32
    }
}

impl Iterator for Quiz {
    type Item = Question;

    /// The order of every draw is part of what a seed means. Never change it.
    fn next(&mut self) -> Option<Question> {
        if self.topics_left.is_empty() {
            self.topics_left.extend(&self.topics);
        }
        let pick = self.below(self.topics_left.len() as u32);
        let topic = self.topics_left.remove(pick as usize);
        let kind = match topic.family() {
            Family::Code(task) => Kind::Code(self.code_question(task)),
            Family::Map(task) => Kind::Map(self.map_question(task)),
        };
        Some(Question { topic, kind })
    }
}
