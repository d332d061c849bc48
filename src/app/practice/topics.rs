//! The checklist on which the student chooses what to be asked.

use std::collections::BTreeSet;

use gray_core::quiz::Topic;

use crate::app::{Action, Command, Way, context::Context};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TopicsCommand {
    Choose(Way),
    Toggle,
    /// Ticks every topic or, if all are ticked, none.
    ToggleAll,
    Accept,
    Close,
}

#[derive(Debug)]
pub struct TopicList {
    ticked: BTreeSet<Topic>,
    chosen: Topic,
}

impl TopicList {
    pub(super) fn new(ticked: &[Topic]) -> Self {
        Self { ticked: ticked.iter().copied().collect(), chosen: Topic::ALL[0] }
    }

    pub fn is_ticked(&self, topic: Topic) -> bool {
        self.ticked.contains(&topic)
    }

    /// The topic that Space ticks.
    pub fn chosen(&self) -> Topic {
        self.chosen
    }

    pub(in crate::app) fn update(&mut self, command: TopicsCommand, context: &mut Context) {
        match command {
            TopicsCommand::Choose(way) => self.chosen = way.cycle(Topic::ALL, self.chosen),
            TopicsCommand::Toggle => {
                if !self.ticked.remove(&self.chosen) {
                    self.ticked.insert(self.chosen);
                }
            }
            TopicsCommand::ToggleAll if self.ticked.len() == Topic::ALL.len() => {
                self.ticked.clear()
            }
            TopicsCommand::ToggleAll => self.ticked.extend(Topic::ALL),
            TopicsCommand::Close => {
                context.send(Command::CloseOverlay);
                context.send(Command::Introduce);
            }
            TopicsCommand::Accept if self.ticked.is_empty() => {
                context.refuse("No topic is ticked. Press Space to tick one, or a for all.");
            }
            TopicsCommand::Accept => {
                let ticked = Topic::ALL.iter().copied().filter(|&topic| self.is_ticked(topic));
                context.send(Action::SetTopics(ticked.collect()));
            }
        }
    }
}
