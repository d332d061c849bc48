use std::{fmt, ops::RangeInclusive};

use crate::{Width, Word, kmap::Axis};

/// A group of cells: some variables are fixed and the rest drop out. It displays as `0-1`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Cube {
    /// The fixed bits, with 0 where a variable drops out.
    lowest: Word,
    free: u64,
}

/// Neighbouring rows or columns that a group takes.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stretch {
    /// Which they are.
    pub indices: RangeInclusive<u64>,
    /// Whether the group goes on past the first, round the edge of the map.
    pub wraps_before: bool,
    /// Whether the group goes on past the last, round the edge of the map.
    pub wraps_after: bool,
}

impl Cube {
    /// The cells that agree with `word` in every bit but those set in `free`.
    pub fn new(word: Word, free: u64) -> Self {
        Self {
            lowest: Word::wrapping(word.value() & !free, word.width()),
            free: free & word.width().max_value(),
        }
    }

    /// The smallest block that holds all the cells, or `None` if there are none. It has the first
    /// one's width.
    pub fn around(cells: impl IntoIterator<Item = Word>) -> Option<Self> {
        let mut cells = cells.into_iter();
        let first = cells.next()?;
        let changing = cells.fold(0, |bits, cell| bits | (cell.value() ^ first.value()));
        Some(Self::new(first, changing))
    }

    /// How many variables there are, fixed or not.
    pub fn width(self) -> Width {
        self.lowest.width()
    }

    /// Each variable from the first: its level in all the cells, or `None` if it drops out.
    pub fn literals(self) -> impl Iterator<Item = Option<bool>> {
        (0..self.width().get()).rev().map(move |bit| {
            let is_free = (self.free >> bit) & 1 == 1;
            if is_free { None } else { Some(self.lowest.bit(bit)) }
        })
    }

    /// How many variables are fixed.
    pub fn literal_count(self) -> u32 {
        self.width().get() - self.free.count_ones()
    }

    /// Whether a cell is in the group.
    pub fn contains(self, min_term: Word) -> bool {
        min_term.value() & !self.free == self.lowest.value()
    }

    /// Whether every cell of `other` is in the group.
    pub fn includes(self, other: Self) -> bool {
        other.free & !self.free == 0 && self.contains(other.lowest)
    }

    /// The group of twice the size in which this bit drops out too, if it is fixed here.
    pub fn doubled(self, bit: u32) -> Option<Self> {
        let larger = Self::new(self.lowest, self.free | 1u64.checked_shl(bit)?);
        (larger != self).then_some(larger)
    }

    /// The cells, in rising order.
    pub fn cells(self) -> impl Iterator<Item = Word> {
        // Counts in the free bits alone. Subtracting `free` adds 1 with every fixed bit set, so that a
        // carry passes over them: for 101 the parts are 000, 001, 100 and 101.
        let next = move |&part: &u64| {
            (part != self.free).then(|| part.wrapping_sub(self.free) & self.free)
        };
        std::iter::successors(Some(0), next)
            .map(move |part| Word::wrapping(self.lowest.value() | part, self.width()))
    }

    /// The parts into which the group falls along an axis of its map. Parts that do not wrap are
    /// mirror images. It takes time in proportion to the axis's length.
    pub fn stretches(self, axis: Axis) -> Vec<Stretch> {
        let shift = axis.bits().start;
        let mask = ((axis.count() - 1) << shift) & !self.free;
        let takes = |index: u64| {
            axis.label(index)
                .is_none_or(|label| ((label.value() << shift) ^ self.lowest.value()) & mask == 0)
        };
        let last = axis.count() - 1;
        let wraps = mask != 0 && takes(0) && takes(last);
        let taken: Vec<_> = (0..=last).filter(|&index| takes(index)).collect();
        let stretch = |run: &[u64]| {
            let first = run[0];
            let end = run[run.len() - 1];
            Stretch {
                indices: first..=end,
                wraps_before: wraps && first == 0,
                wraps_after: wraps && end == last,
            }
        };
        taken.chunk_by(|a, b| a + 1 == *b).map(stretch).collect()
    }

    pub(super) fn free(self) -> u64 {
        self.free
    }

    /// Sorts as a reader expects: A' before A, and both before terms without it.
    pub(crate) fn reading_order(self) -> u128 {
        let mut key = 0;
        for literal in self.literals() {
            let ternary_digit = match literal {
                Some(false) => 0,
                Some(true) => 1,
                None => 2,
            };
            key = key * 3 + ternary_digit;
        }
        key
    }
}

impl fmt::Display for Cube {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let symbol = |literal| match literal {
            Some(false) => '0',
            Some(true) => '1',
            None => '-',
        };
        let text: String = self.literals().map(symbol).collect();
        f.pad(&text)
    }
}
