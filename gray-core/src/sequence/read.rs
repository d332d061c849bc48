//! Reading a sequence as people type or paste it.

use super::{Sequence, layout};
use crate::{
    Width, Word,
    notation::{ParseError, Radix, parse_word},
    text::{counted, quoted},
};

/// Why some words make no sequence. An `index` counts from 0, as a sequence's do.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SequenceError {
    /// The text holds no word.
    #[error("there are no words; give some such as 00 01 11 10")]
    Empty,
    /// There are more than [`Sequence::MOST_WORDS`].
    #[error("the sequence is past the limit of {} words; give part of it", Sequence::MOST_WORDS)]
    TooLong,
    /// A word cannot be read, or does not fit.
    #[error("word {index}, counting from 0: {error}")]
    Word {
        /// Which word.
        index: usize,
        /// What is wrong with it.
        error: ParseError,
    },
    /// Bits were written out with their leading zeros, but not to one width, so one is likely a slip.
    #[error("{} has {} but {} has {}; write every word to the same width", quoted(&odd.to_string()), counted(odd.width(), "bit"), quoted(&usual.to_string()), usual.width())]
    Uneven {
        /// The first word.
        usual: Word,
        /// The first of another width.
        odd: Word,
    },
    /// The words stand in columns, of which any may be the one that was meant.
    #[error(
        "there are {count} columns of words; keep one column, or end each line with a comma to read across"
    )]
    #[non_exhaustive]
    Columns {
        /// How many.
        count: usize,
    },
    /// Dots stand for words that are left out.
    #[error("the dots stand for words that are left out; write every word")]
    Gap,
}

/// A sequence, and whatever had to be guessed to read it.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct SequenceReading {
    /// The words.
    pub sequence: Sequence,
    /// One printable line for each guess.
    pub notes: Vec<String>,
}

impl Sequence {
    /// Reads words as [`parse_word`] does, parted by spaces, commas, semicolons, arrows or lines.
    /// A heading, a declaration and a column of line numbers are passed over, and `(0, 1)` in a list
    /// is one word. Unless `width` is given, it is that of the widest word, or what the largest decimal needs.
    ///
    /// # Errors
    /// If there is no word or too many, if one cannot be read, or if their widths disagree.
    pub fn read(
        text: &str,
        radix: Radix,
        width: Option<Width>,
    ) -> Result<SequenceReading, SequenceError> {
        let mut notes = Vec::new();
        let parts = layout::words(text, radix, &mut notes)?;
        let mut words = Vec::new();
        // Those that show their width, and those of them that are bare bits.
        let (mut sized, mut bits) = (Vec::new(), Vec::new());
        for (index, part) in parts.iter().enumerate() {
            let word = parse_word(part, radix, width);
            let word = word.map_err(|error| SequenceError::Word { index, error })?;
            if width.is_none() && is_bare_decimal(part, radix) {
                words.push(Word::wrapping(word.value(), Width::to_hold(word.value())));
                continue;
            }
            words.push(word);
            sized.push(word);
            if radix == Radix::Binary && part.chars().all(|digit| "01_".contains(digit)) {
                bits.push(word);
            }
        }
        let widest = words.iter().map(|word| word.width()).max().ok_or(SequenceError::Empty)?;
        if sized.iter().any(|word| word.width() < widest) {
            refuse_uneven(&bits)?;
            notes.push(format!("the shorter words are padded with zeros to {widest} bits"));
        }
        Ok(SequenceReading { sequence: Self::new(widest, words)?, notes })
    }
}

/// `0d3`, or `3` among decimals, but not `2'd3`.
fn is_bare_decimal(part: &str, radix: Radix) -> bool {
    let part = part.trim_matches(['\'', '"']).to_lowercase();
    let is_digits = part.chars().all(|digit| digit.is_ascii_digit() || digit == '_');
    match radix {
        Radix::Binary => part.starts_with("0d"),
        Radix::Decimal => part.starts_with("0d") || is_digits,
        Radix::Hexadecimal => false,
    }
}

/// `0 1 11 10` has lost its leading zeros, as in a spreadsheet, but `000 01 011` has a slip.
fn refuse_uneven(words: &[Word]) -> Result<(), SequenceError> {
    let is_padded = words.iter().any(|word| Width::to_hold(word.value()) < word.width());
    match words.iter().find(|word| word.width() != words[0].width()) {
        Some(&odd) if is_padded => Err(SequenceError::Uneven { usual: words[0], odd }),
        Some(_) | None => Ok(()),
    }
}
