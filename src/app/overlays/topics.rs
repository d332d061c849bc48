//! The checklist on which the student chooses what to be asked.

use std::collections::BTreeSet;

use gray_core::quiz::Topic;

use crate::app::{
    base::Way,
    work::{Phase, Round},
};

#[derive(Debug)]
pub struct TopicList {
    ticked: BTreeSet<Topic>,
    chosen: Topic,
}

impl TopicList {
    pub fn new(ticked: &[Topic]) -> Self {
        Self { ticked: ticked.iter().copied().collect(), chosen: Topic::ALL[0] }
    }

    pub fn is_ticked(&self, topic: Topic) -> bool {
        self.ticked.contains(&topic)
    }

    /// The topic that Space ticks.
    pub fn chosen(&self) -> Topic {
        self.chosen
    }

    /// In the order of [`Topic::ALL`].
    pub fn ticked(&self) -> Vec<Topic> {
        Topic::ALL.iter().copied().filter(|&topic| self.is_ticked(topic)).collect()
    }

    pub(super) fn choose(&mut self, way: Way) {
        self.chosen = way.cycle(Topic::ALL, self.chosen);
    }

    pub(super) fn tick(&mut self) {
        if !self.ticked.remove(&self.chosen) {
            self.ticked.insert(self.chosen);
        }
    }

    /// Ticks every topic or, if all are ticked, none.
    pub(super) fn tick_all(&mut self) {
        if self.ticked.len() == Topic::ALL.len() {
            self.ticked.clear();
        } else {
            self.ticked.extend(Topic::ALL);
        }
    }
}

pub fn introduction(round: &Round) -> &'static str {
    match round.phase() {
        Phase::Finished => "Tick the topics that you want, and press Enter for a round on them.",
        Phase::Answering | Phase::Reviewing(_) => {
            "Tick the topics that you want, and press Enter. A round on other topics takes the place of this one."
        }
    }
}
