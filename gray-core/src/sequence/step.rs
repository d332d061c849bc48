//! One step of a sequence, and what could be read during it.

use crate::{Word, logic::Cube};

/// A move from one word to another of the same width.
///
/// Wires never switch at quite the same moment. So while a step is under way, each bit that it
/// changes may be read as either old or new.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The word before.
    pub from: Word,
    /// The word after.
    pub to: Word,
}

impl Step {
    /// The bits that change, from the top down.
    pub fn bits(self) -> impl Iterator<Item = u32> {
        self.from.differences(self.to)
    }

    /// How many bits change.
    pub fn bit_count(self) -> u32 {
        self.changing().count_ones()
    }

    /// Whether it keeps the rule of a Gray code.
    pub fn is_one_bit(self) -> bool {
        self.bit_count() == 1
    }

    /// Every word that could be read on the way and is neither end, in rising order.
    pub fn wrong_words(self) -> impl Iterator<Item = Word> {
        let mixtures = Cube::new(self.from, self.changing()).cells();
        mixtures.filter(move |&word| word != self.from && word != self.to)
    }

    /// How many [`wrong_words`](Self::wrong_words) there are: 2^k − 2, if k bits change.
    pub fn wrong_word_count(self) -> u128 {
        (1u128 << self.bit_count()).saturating_sub(2)
    }

    /// The wrong words that do occur, in order, if the bits switch from the top down.
    pub fn passing_words(self) -> impl Iterator<Item = Word> {
        let words = self.bits().scan(self.from, |word, bit| {
            *word = word.toggled(bit)?;
            Some(*word)
        });
        words.filter(move |&word| word != self.to)
    }

    fn changing(self) -> u64 {
        self.from.value() ^ self.to.value()
    }
}
