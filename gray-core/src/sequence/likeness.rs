//! Recognising the reflected code in a sequence.

use crate::{
    Position, Word,
    shortened::{Cut, Length, ShortCode},
};

/// How a sequence stands to the reflected code of its width.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Likeness {
    /// It is that code: every word, from position 0.
    Reflected,
    /// It is the whole of a shortened code, from its first word.
    Shortened(ShortCode),
    /// It follows the reflected code's cycle word for word, no more than once round, but starts elsewhere,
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
        } else if let Some(code) = shortened(words) {
            Self::Shortened(code)
        } else if follows(1) {
            Self::Stretch { start, is_backwards: false }
        } else if follows(-1) {
            Self::Stretch { start, is_backwards: true }
        } else {
            Self::Other
        }
    }
}

fn shortened(words: &[Word]) -> Option<ShortCode> {
    let length = Length::new(words.len() as u128).ok()?;
    let is_it = |code: &ShortCode| code.positions().map(Position::gray).eq(words.iter().copied());
    [Cut::Middle, Cut::Ends].into_iter().map(|cut| ShortCode::new(length, cut)).find(is_it)
}
