//! A cyclic Gray code of any even length, cut from the reflected code.
//!
//! The second half of the reflected code is the first half mirrored, with the top bit set. So a
//! word and its mirror image differ in the top bit alone. Drop words in mirrored pairs, and the two
//! words that then meet are such a pair, which keeps the cycle closed. Six words of the 3-bit code:
//!
//! ```text
//!                                    mirror
//! whole code     000  001  011  010    |    110  111  101  100
//! Cut::Middle    000  001  011   -     |     -   111  101  100     011 meets 111
//! Cut::Ends       -   001  011  010    |    110  111  101   -      101 meets 001
//! ```
//!
//! Here a [`Position`] is always a place in the whole code. A place in the shortened code is an
//! *index*, counted from 0.
//!
//! ```
//! use gray_core::{Position, Word, shortened::{Cut, Length, ShortCode}};
//!
//! let code = ShortCode::new(Length::new(6)?, Cut::Middle);
//! let words: Vec<_> = code.positions().map(|at| at.gray().to_string()).collect();
//! assert_eq!(words, ["000", "001", "011", "111", "101", "100"]);
//!
//! let place = |bits| Word::new(bits, code.width()).map(Position::of_gray);
//! assert_eq!(code.index_of(place(0b111)?)?, 3);
//! assert!(code.index_of(place(0b010)?).is_err());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod error;
mod length;
mod parse;

use std::{fmt, ops::RangeInclusive};

pub use error::OutsideError;
pub use length::{Length, LengthError};
pub use parse::PlaceError;

use crate::{Position, Width, generate::Slice};

/// Where the reflected code loses its spare words.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub enum Cut {
    /// Equally many on each side of the mirror. The code still starts at the word 0.
    #[default]
    Middle,
    /// Equally many from the start and the end, as in an excess-Gray encoder.
    Ends,
}

/// The narrowest reflected code that has enough words, without its spare ones.
///
/// It holds no table, so a longer code costs no more time or memory. It displays as
/// `6-word code`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct ShortCode {
    length: Length,
    cut: Cut,
}

impl ShortCode {
    /// The code of this length. If that is a power of two, nothing is dropped.
    pub const fn new(length: Length, cut: Cut) -> Self {
        Self { length, cut }
    }

    /// The code that keeps every word of this width.
    pub const fn whole(width: Width) -> Self {
        Self::new(Length::of_width(width), Cut::Middle)
    }

    /// How many words are kept.
    pub const fn length(self) -> Length {
        self.length
    }

    /// Where the others are dropped.
    pub const fn cut(self) -> Cut {
        self.cut
    }

    /// The width of the words.
    pub const fn width(self) -> Width {
        self.length.width()
    }

    /// How many words are dropped: half of them on each side of the mirror.
    pub const fn dropped_count(self) -> u64 {
        self.width().max_value() - self.length.last_index()
    }

    /// The positions of the whole code that are dropped, in order: no run, one, or two.
    pub fn dropped(self) -> impl Iterator<Item = RangeInclusive<u64>> {
        let (starts, count) = match self.cut {
            Cut::Middle => ([Some(self.half()), None], self.dropped_count()),
            Cut::Ends => {
                let each = self.dropped_count() / 2;
                let after_last = self.last().index().checked_add(1);
                ([Some(0), after_last], each)
            }
        };
        let starts = starts.into_iter().flatten().filter(move |_| count > 0);
        starts.map(move |start| start..=start + (count - 1))
    }

    /// How many dropped words come before the kept word at `index`. Adding that many gives its
    /// position in the whole code.
    pub const fn dropped_before(self, index: u64) -> u64 {
        match self.cut {
            Cut::Middle if index < self.half() => 0,
            Cut::Middle => self.dropped_count(),
            Cut::Ends => self.dropped_count() / 2,
        }
    }

    /// Where the word at `index` stands in the whole code. [`Position::gray`] gives the word.
    ///
    /// # Errors
    /// [`OutsideError::PastTheEnd`] if `index` is the length or more.
    pub fn position(self, index: u64) -> Result<Position, OutsideError> {
        if index > self.length.last_index() {
            return Err(OutsideError::PastTheEnd { index, code: self });
        }
        Ok(self.kept(index))
    }

    /// How many kept words come before this one.
    ///
    /// # Errors
    /// [`OutsideError::Dropped`] if the word is not kept, and [`OutsideError::Width`] if it is of
    /// another width.
    pub fn index_of(self, position: Position) -> Result<u64, OutsideError> {
        if position.width() != self.width() {
            return Err(OutsideError::Width { word: position.gray(), code: self });
        }
        if self.dropped().any(|run| run.contains(&position.index())) {
            return Err(OutsideError::Dropped { word: position.gray(), code: self });
        }
        // A kept word is in the same half of both codes, and the half decides what is dropped.
        Ok(position.index() - self.dropped_before(position.index()))
    }

    /// Whether the word at this position is in the code.
    pub fn keeps(self, position: Position) -> bool {
        self.index_of(position).is_ok()
    }

    /// Where the first kept word stands.
    pub const fn first(self) -> Position {
        self.kept(0)
    }

    /// Where the last kept word stands.
    pub const fn last(self) -> Position {
        self.kept(self.length.last_index())
    }

    /// The two words that meet where the others were dropped, in the order of the cycle. They are
    /// mirror images.
    pub const fn link(self) -> (Position, Position) {
        match self.cut {
            Cut::Middle => (self.kept(self.half() - 1), self.kept(self.half())),
            Cut::Ends => (self.last(), self.first()),
        }
    }

    /// The kept word `words` further round the cycle, or back if negative. From a word outside the
    /// code, the first step leads to an end of the [link](Self::link).
    pub fn offset(self, from: Position, words: i64) -> Position {
        let (before, after) = self.link();
        let start = match self.index_of(from) {
            Ok(index) => index,
            Err(_) if words > 0 => return self.offset(before, words),
            Err(_) => return self.offset(after, words),
        };
        let index = (i128::from(start) + i128::from(words)).rem_euclid(self.length.get() as i128);
        self.kept(index as u64)
    }

    /// The one bit in which a kept word differs from the kept word before it in the cycle. A word
    /// outside the code has none.
    pub fn changed_bit(self, position: Position) -> Option<u32> {
        let before = self.offset(position, -1);
        position.gray().differences(before.gray()).next().filter(|_| self.keeps(position))
    }

    /// Every kept word's position, in order.
    pub fn positions(self) -> impl Iterator<Item = Position> {
        self.slices(0, u128::MAX).into_iter().flatten()
    }

    /// Up to `count` kept words from the index `start`, as the part before the mirror and the part
    /// after it. Either may be empty.
    pub fn slices(self, start: u64, count: u128) -> [Slice; 2] {
        let half = u128::from(self.half());
        let start = u128::from(start);
        let end = start.saturating_add(count).min(self.length.get());
        [(start, end.min(half)), (start.max(half), end)].map(|(from, to)| {
            let first = self.kept((from as u64).min(self.length.last_index()));
            Slice::to_end(first).limited_to(to.saturating_sub(from))
        })
    }

    /// How many words are kept on each side of the mirror.
    const fn half(self) -> u64 {
        self.length.last_index() / 2 + 1
    }

    const fn kept(self, index: u64) -> Position {
        Position::wrapping(index + self.dropped_before(index), self.width())
    }
}

impl fmt::Display for ShortCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}-word code", self.length)
    }
}
