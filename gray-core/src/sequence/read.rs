//! Reading a sequence as people type or paste it.

use super::Sequence;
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
    /// Unless `width` is given, it is that of the widest word.
    ///
    /// # Errors
    /// If there is no word or too many, if one cannot be read, or if their widths disagree.
    pub fn read(
        text: &str,
        radix: Radix,
        width: Option<Width>,
    ) -> Result<SequenceReading, SequenceError> {
        let mut notes = Vec::new();
        let parts: Vec<_> = if radix == Radix::Binary && is_table_of_bits(text) {
            notes.push("each line of single bits is read as one word".to_owned());
            let joined = |line: &str| line.matches(['0', '1']).collect::<String>();
            lines(text).map(joined).take(Self::MOST_WORDS + 2).collect()
        } else {
            words_in(text).map(str::to_owned).take(Self::MOST_WORDS + 2).collect()
        };
        let mut words = Vec::new();
        for (index, part) in parts.iter().enumerate() {
            let word = parse_word(part, radix, width);
            words.push(word.map_err(|error| SequenceError::Word { index, error })?);
        }
        let widest = words.iter().map(|word| word.width()).max().ok_or(SequenceError::Empty)?;
        if words.iter().any(|word| word.width() < widest) {
            let is_bits = |part: &str| {
                radix == Radix::Binary && part.chars().all(|digit| "01_".contains(digit))
            };
            let bits: Vec<_> = parts
                .iter()
                .zip(&words)
                .filter(|(part, _)| is_bits(part))
                .map(|(_, &word)| word)
                .collect();
            refuse_uneven(&bits)?;
            notes.push(format!("the shorter words are padded with zeros to {widest} bits"));
        }
        // A decimal shows no width, so a whole code of 3 bits would be judged as half of one of 4.
        let needed = Width::to_hold(words.iter().fold(0, |bits, word| bits | word.value()));
        let is_decimal =
            |part: &String| radix == Radix::Decimal || part.to_lowercase().starts_with("0d");
        if width.is_none() && needed < widest && parts.iter().all(is_decimal) {
            notes.push(format!("decimals are read as {widest} bits; for {needed}, set the width or write each like {needed}'d1"));
        }
        Ok(SequenceReading { sequence: Self::new(widest, words)?, notes })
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

fn is_separator(character: char) -> bool {
    // The last three are what joining files, and DOS, leave behind.
    character.is_whitespace() || ",;→(){}\u{feff}\u{200b}\u{1a}".contains(character)
}

fn pieces(text: &str) -> impl Iterator<Item = &str> {
    text.split("->").flat_map(|part| part.split(is_separator)).filter(|piece| !piece.is_empty())
}

fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split(['\n', '\r']).filter(|line| pieces(line).next().is_some())
}

/// How many bits stand apart in the text, if it holds nothing else.
fn single_bits(text: &str) -> Option<usize> {
    pieces(text).try_fold(0, |count, piece| matches!(piece, "0" | "1").then_some(count + 1))
}

/// Whether the words stand one a line with their bits apart, as in a table or the paper's Fig. 7.
fn is_table_of_bits(text: &str) -> bool {
    let mut counts = lines(text).map(single_bits);
    let Some(Some(first @ 2..)) = counts.next() else { return false };
    counts.next() == Some(Some(first)) && counts.all(|count| count == Some(first))
}

/// Square brackets round single bits make one word, `[1 0 0]`. Any others only enclose the list.
fn words_in(text: &str) -> impl Iterator<Item = &str> {
    text.split_inclusive(']').flat_map(|part| {
        let (before, bracketed) = part.split_at(part.rfind('[').unwrap_or(part.len()));
        let inside = bracketed.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        let is_word = inside.and_then(single_bits).is_some_and(|count| count > 0);
        let list = if is_word { before } else { part };
        list.split(['[', ']']).flat_map(pieces).chain(is_word.then_some(bracketed))
    })
}
