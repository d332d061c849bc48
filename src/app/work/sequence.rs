//! One of the student's sequences, with its undo.

use std::sync::Arc;

use gray_core::{Width, Word, sequence::Sequence};

use super::{shelf::Page, timeline::Timeline};
use crate::app::base::Way;

/// Each step of undo holds a whole sequence, so a long one gets fewer steps.
const MOST_UNDO_WORDS: usize = 1 << 20;

#[derive(Debug)]
pub struct SequencePage {
    versions: Timeline<Arc<Sequence>>,
    /// What came from the command line.
    pub given: Option<Arc<Sequence>>,
}

impl Page for SequencePage {
    fn blank(width: Width) -> Option<Self> {
        Some(Self::new(Sequence::empty(width)))
    }

    fn width(&self) -> Width {
        self.sequence().width()
    }

    fn is_blank(&self) -> bool {
        self.sequence().words().is_empty()
    }

    fn as_it_stands(&self) -> Self {
        Self { versions: Timeline::new(self.sequence().clone()), given: self.given.clone() }
    }

    fn forget_redo(&mut self) {
        self.versions.forget_future();
    }
}

impl SequencePage {
    pub fn new(sequence: Sequence) -> Self {
        Self { versions: Timeline::new(Arc::new(sequence)), given: None }
    }

    pub fn sequence(&self) -> &Arc<Sequence> {
        self.versions.present()
    }

    /// Whether the command line could not give it again.
    pub fn has_own_work(&self) -> bool {
        self.given.as_ref() != Some(self.sequence())
    }

    /// The words as text that reads back the same.
    pub fn text(&self) -> String {
        let words = self.sequence().words();
        let closing = words.first().filter(|_| self.sequence().is_closed_by_a_jump());
        words.iter().chain(closing).map(Word::to_string).collect::<Vec<_>>().join(" ")
    }

    #[cfg(test)]
    pub fn describe_versions(&self) -> impl Iterator<Item = String> {
        self.versions.done().map(|sequence| format!("{:?}", sequence.words()))
    }

    pub fn set(&mut self, sequence: Sequence) {
        let most_steps = MOST_UNDO_WORDS / sequence.words().len().max(1);
        self.versions.push(Arc::new(sequence), most_steps);
    }

    /// Undoes or redoes an edit, and says whether there was one.
    pub fn step(&mut self, way: Way) -> bool {
        self.versions.step(way)
    }
}
