//! Which way a group grows on a map.

use crate::{
    Position, Word,
    kmap::{Direction, KMap},
    logic::Cube,
};

/// One doubling of a group, as it looks on a map.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Growth {
    /// The way that it goes, or `None` if the new cells lie across a mirror and do not touch it.
    pub direction: Option<Direction>,
    /// Whether that way leads round the edge of the map.
    pub wraps: bool,
    /// The group's cells from which it leads. Across a mirror, that is all of them.
    pub front: Vec<Word>,
}

impl Cube {
    /// The doubling towards `larger` that is easiest to see on `map`, which must have the group's
    /// width. There is none unless `larger` holds this group and more.
    ///
    /// ```
    /// use gray_core::{Width, Word, kmap::{Direction, KMap}, logic::Cube};
    ///
    /// let width = Width::new(4)?;
    /// let corner = Word::wrapping(0, width);
    /// let growth = Cube::new(corner, 0).growth(Cube::new(corner, 0b0010), KMap::new(width));
    /// assert!(growth.is_some_and(|way| way.direction == Some(Direction::Left) && way.wraps));
    /// # Ok::<(), gray_core::RangeError>(())
    /// ```
    pub fn growth(self, larger: Self, map: KMap) -> Option<Growth> {
        let cell_of = |word| map.cell(Position::of_gray(word));
        let leads_in =
            |bit: &u32| self.doubled(*bit).is_some_and(|doubled| larger.includes(doubled));
        let mut steps = Vec::new();
        for bit in (0..self.width().get()).filter(leads_in) {
            for word in self.cells() {
                let from = cell_of(word);
                let to = cell_of(word.toggled(bit)?);
                let direction = map.direction(from, to);
                let wraps = map.edges_between(from, to).is_some();
                steps.push((bit, direction, wraps, word));
            }
        }
        let &(bit, direction, wraps, _) =
            steps.iter().min_by_key(|(_, direction, wraps, _)| (direction.is_none(), *wraps))?;
        let alike = steps.iter().filter(|step| (step.0, step.1, step.2) == (bit, direction, wraps));
        Some(Growth { direction, wraps, front: alike.map(|&(.., word)| word).collect() })
    }
}
