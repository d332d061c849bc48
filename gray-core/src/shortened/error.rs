use super::{Cut, ShortCode};
use crate::Word;

/// A word or an index that a shortened code does not have.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum OutsideError {
    /// The code has fewer words than this.
    #[error("position {index} is past the end; the {code} has positions 0 to {}", code.length().last_index())]
    PastTheEnd {
        /// The index asked for.
        index: u64,
        /// The code.
        code: ShortCode,
    },
    /// The word is in the whole code, but was dropped.
    #[error("{word} is outside the {code}: it is one of the {} words dropped {}", code.dropped_count(), place(code.cut()))]
    Dropped {
        /// The Gray word.
        word: Word,
        /// The code.
        code: ShortCode,
    },
    /// The word is of another width.
    #[error("{word} is outside the {code}, whose width is {}", code.width())]
    Width {
        /// The Gray word.
        word: Word,
        /// The code.
        code: ShortCode,
    },
}

fn place(cut: Cut) -> &'static str {
    match cut {
        Cut::Middle => "beside the mirror",
        Cut::Ends => "from the ends",
    }
}
