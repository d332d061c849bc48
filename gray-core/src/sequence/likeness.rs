//! Recognising the reflected code in a sequence.

use crate::{Position, Word};

/// How a sequence stands to the reflected code of its width.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Likeness {
    /// It is that code: every word, from position 0.
    Reflected,
    /// It follows that code's cycle word for word, no more than once round, but starts elsewhere,
    /// stops short or runs backwards.
    Stretch {
        /// The position of its first word.
        start: Position,
        /// Whether the positions fall.
        is_backwards: bool,
    },
    /// It is none of these, or has no words.
    Other,
}

impl Likeness {
    pub(super) fn of(words: &[Word]) -> Self {
        let Some(&first) = words.first() else { return Self::Other };
        let start = Position::of_gray(first);
        let count = words.len() as u128;
        let whole = first.width().word_count();
        let follows = |way: i64| {
            count <= whole
                && (0..).zip(words).all(|(index, &word)| start.offset(way * index).gray() == word)
        };
        if follows(1) && start.index() == 0 && count == whole {
            Self::Reflected
        } else if follows(1) {
            Self::Stretch { start, is_backwards: false }
        } else if follows(-1) {
            Self::Stretch { start, is_backwards: true }
        } else {
            Self::Other
        }
    }
}
