//! Any list of words, and whether it is a Gray code.
//!
//! ```
//! use gray_core::{notation::Radix, sequence::Sequence};
//!
//! let sequence = Sequence::read("000 001 011 111 110 100 101 010", Radix::Binary, None)?.sequence;
//! assert!(!sequence.is_gray());
//! assert_eq!(sequence.breaks(), [7]);
//!
//! let jump = sequence.step_to(7).unwrap();
//! assert!(jump.bits().eq([2, 1, 0]));
//! assert_eq!(jump.wrong_word_count(), 6);
//! # Ok::<(), gray_core::sequence::SequenceError>(())
//! ```

mod layout;
mod likeness;
mod read;
mod step;

pub use likeness::Likeness;
pub use read::{SequenceError, SequenceReading};
pub use step::Step;

use crate::{Width, Word};

/// Words of one width, in order. An index counts from 0.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Sequence {
    width: Width,
    words: Vec<Word>,
    /// Every index, sorted by its word, so that a word's visits stand together.
    by_word: Vec<usize>,
    breaks: Vec<usize>,
    repeats: Vec<usize>,
    /// By bit.
    changes: Vec<usize>,
    is_closed_by_a_jump: bool,
    likeness: Likeness,
}

impl Sequence {
    /// The most words that a sequence can have: those of a whole 16-bit code.
    pub const MOST_WORDS: usize = 1 << 16;

    /// A sequence with no words yet.
    pub fn empty(width: Width) -> Self {
        Self::analysed(width, Vec::new(), false)
    }

    /// These words, each at `width`. A last word equal to the first only closes the cycle, and is
    /// left out.
    ///
    /// # Errors
    /// If there are more than [`MOST_WORDS`](Self::MOST_WORDS), or if one does not fit `width`.
    pub fn new(width: Width, words: impl IntoIterator<Item = Word>) -> Result<Self, SequenceError> {
        let mut fitted = Vec::new();
        // One past the limit may be the closing word, and another is enough to refuse.
        for (index, word) in words.into_iter().take(Self::MOST_WORDS + 2).enumerate() {
            let too_wide =
                |error: crate::RangeError| SequenceError::Word { index, error: error.into() };
            fitted.push(Word::new(word.value(), width).map_err(too_wide)?);
        }
        let is_closed = fitted.len() > 1 && fitted.first() == fitted.last();
        if is_closed {
            fitted.pop();
        }
        if fitted.len() > Self::MOST_WORDS {
            return Err(SequenceError::TooLong);
        }
        Ok(Self::analysed(width, fitted, is_closed))
    }

    fn analysed(width: Width, words: Vec<Word>, is_closed: bool) -> Self {
        let mut by_word: Vec<_> = (0..words.len()).collect();
        by_word.sort_by_key(|&index| words[index].value());
        let twins = by_word.windows(2).filter(|pair| words[pair[0]] == words[pair[1]]);
        let mut repeats: Vec<_> = twins.map(|pair| pair[1]).collect();
        repeats.sort_unstable();

        let mut breaks = Vec::new();
        let mut changes = vec![0; width.get() as usize];
        let mut count = |step: Step| {
            for bit in step.bits() {
                changes[bit as usize] += 1;
            }
        };
        for index in 1..words.len() {
            let step = Step { from: words[index - 1], to: words[index] };
            count(step);
            if !step.is_one_bit() {
                breaks.push(index);
            }
        }
        let closing = closing_step(&words).filter(|step| is_closed || step.is_one_bit());
        closing.into_iter().filter(|step| step.is_one_bit()).for_each(count);
        let is_closed_by_a_jump = closing.is_some_and(|step| !step.is_one_bit());
        let likeness = Likeness::of(&words);
        Self { width, words, by_word, breaks, repeats, changes, is_closed_by_a_jump, likeness }
    }

    /// The width of each word.
    pub fn width(&self) -> Width {
        self.width
    }

    /// The words, without one that only closes the cycle.
    pub fn words(&self) -> &[Word] {
        &self.words
    }

    /// Each index at which a word stands, in rising order.
    pub fn visits(&self, word: Word) -> &[usize] {
        let value_at = |index: &usize| self.words[*index].value();
        let start = self.by_word.partition_point(|index| value_at(index) < word.value());
        let end = self.by_word.partition_point(|index| value_at(index) <= word.value());
        &self.by_word[start..end]
    }

    /// The step that reaches a word from the one before. The first word has none.
    pub fn step_to(&self, index: usize) -> Option<Step> {
        Some(Step { from: *self.words.get(index.checked_sub(1)?)?, to: *self.words.get(index)? })
    }

    /// The step from the last word back to the first, if there are two words or more.
    pub fn closing_step(&self) -> Option<Step> {
        closing_step(&self.words)
    }

    /// Each index whose word is not one bit from the word before, in rising order.
    pub fn breaks(&self) -> &[usize] {
        &self.breaks
    }

    /// Each index whose word came earlier, in rising order.
    pub fn repeats(&self) -> &[usize] {
        &self.repeats
    }

    /// Whether it has no break and no repeat. It need not be cyclic or complete.
    pub fn is_gray(&self) -> bool {
        self.breaks.is_empty() && self.repeats.is_empty()
    }

    /// Whether the last word is one bit from the first.
    pub fn is_cyclic(&self) -> bool {
        self.closing_step().is_some_and(Step::is_one_bit)
    }

    /// How many different words it has.
    pub fn distinct_count(&self) -> usize {
        self.words.len() - self.repeats.len()
    }

    /// Whether all 2^n words occur.
    pub fn is_complete(&self) -> bool {
        self.distinct_count() as u128 == self.width.word_count()
    }

    /// Whether it was given with its first word again at the end, although it is not cyclic.
    pub fn is_closed_by_a_jump(&self) -> bool {
        self.is_closed_by_a_jump
    }

    /// How often each bit changes, from bit 0 up. The closing step counts if the sequence is cyclic.
    pub fn changes(&self) -> &[usize] {
        &self.changes
    }

    /// The same, except that the closing step also counts if it was given. So a binary count that
    /// comes back to 0 can be set beside a Gray code that does.
    pub fn changes_as_given(&self) -> Vec<usize> {
        let mut changes = self.changes.clone();
        if let Some(jump) = self.closing_step().filter(|_| self.is_closed_by_a_jump) {
            jump.bits().for_each(|bit| changes[bit as usize] += 1);
        }
        changes
    }

    /// How it stands to the reflected code.
    pub fn likeness(&self) -> Likeness {
        self.likeness
    }
}

fn closing_step(words: &[Word]) -> Option<Step> {
    match *words {
        [to, .., from] => Some(Step { from, to }),
        _ => None,
    }
}
