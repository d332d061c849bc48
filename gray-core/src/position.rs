use std::fmt;

use crate::{RangeError, Width, Word};

/// A place in the Gray sequence, counted from 0. It displays as a decimal number.
///
/// A position is not a min-term: position 9 of the 4-bit code holds the word 1101, which is m13.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Position(Word);

impl Position {
    /// Checks that the code of this width has a word at `index`.
    ///
    /// # Errors
    /// [`RangeError::PastTheEnd`] if `index` is 2^n or more.
    pub fn new(index: u64, width: Width) -> Result<Self, RangeError> {
        Word::new(index, width).map(Self).map_err(|_| RangeError::PastTheEnd { index, width })
    }

    /// The position `index` words round the cycle from the first.
    pub const fn wrapping(index: u64, width: Width) -> Self {
        Self(Word::wrapping(index, width))
    }

    /// Position 0.
    pub const fn first(width: Width) -> Self {
        Self::wrapping(0, width)
    }

    /// Position 2^n − 1.
    pub const fn last(width: Width) -> Self {
        Self::wrapping(u64::MAX, width)
    }

    /// The position whose number is this binary word.
    pub const fn of_binary(binary: Word) -> Self {
        Self(binary)
    }

    /// The position at which this Gray word stands.
    #[inline]
    pub fn of_gray(gray: Word) -> Self {
        Self(gray.decode())
    }

    /// How many words come before this one.
    pub const fn index(self) -> u64 {
        self.0.value()
    }

    /// The width of the code.
    pub const fn width(self) -> Width {
        self.0.width()
    }

    /// The position's number, in binary.
    pub const fn binary(self) -> Word {
        self.0
    }

    /// The Gray word that stands here.
    pub const fn gray(self) -> Word {
        self.0.encode()
    }

    /// The position `words` further on, or back if negative. The last is followed by the first.
    #[must_use]
    pub const fn offset(self, words: i64) -> Self {
        Self::wrapping(self.index().wrapping_add_signed(words), self.width())
    }

    /// The position as far from the end as this one is from the start. The two Gray words are
    /// mirror images, which differ in the top bit alone.
    #[must_use]
    pub const fn mirrored(self) -> Self {
        Self::wrapping(!self.index(), self.width())
    }

    /// The one bit in which this Gray word differs from the word before it in the cycle.
    pub fn changed_bit(self) -> u32 {
        self.index().trailing_zeros().min(self.width().get() - 1)
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.index().fmt(f)
    }
}
