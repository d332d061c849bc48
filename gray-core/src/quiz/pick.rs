//! Answers that are given on a map or a circuit, and not typed.

use super::{Mark, Question, Topic};
use crate::{
    Position, Word,
    kmap::KMap,
    logic::{Cover, Table},
};

/// An answer given on a picture.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pick {
    /// The min-term of one cell of the map, for [`Topic::MapCell`].
    Cell(Word),
    /// Groups drawn on the map, for [`Topic::Minimize`].
    Groups(Cover),
    /// The min-terms of two cells in either order, for [`Topic::FindHazard`].
    Cells(Word, Word),
    /// The input that is toggled, for [`Topic::PredictGlitch`]. The last input is bit 0.
    Toggle(u32),
}

impl Question {
    /// A pick as the answer that would be typed for it, which [`mark`](Self::mark) and
    /// [`working`](Self::working) take. There is none if the pick is for another topic or width.
    pub fn pick_text(self, pick: &Pick) -> Option<String> {
        let width = self.position().width();
        let inputs = || Table::default_inputs(width);
        match pick {
            Pick::Cell(word) => {
                let fits = self.topic == Topic::MapCell && word.width() == width;
                let cell = KMap::new(word.width()).cell(Position::of_gray(*word));
                fits.then(|| format!("row {}, column {}", cell.row + 1, cell.column + 1))
            }
            Pick::Groups(cover) => {
                let fits = cover.terms().iter().all(|term| term.cube.width() == width);
                (self.topic == Topic::Minimize && fits).then(|| cover.expression(&inputs()))
            }
            Pick::Cells(first, second) => {
                let fits = first.width() == width && second.width() == width;
                (self.topic == Topic::FindHazard && fits)
                    .then(|| format!("m{} and m{}", first.value(), second.value()))
            }
            Pick::Toggle(bit) => {
                let name = inputs().into_iter().rev().nth(*bit as usize);
                name.filter(|_| self.topic == Topic::PredictGlitch)
            }
        }
    }

    /// Marks a pick, unless it is for another topic or width.
    pub fn mark_pick(self, pick: &Pick) -> Option<Mark> {
        self.mark(&self.pick_text(pick)?).ok()
    }
}
