use std::{fmt, str::FromStr};

use crate::{Width, text::quoted};

/// Why no cyclic Gray code has a given length.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LengthError {
    /// The text or number is not a whole number from 2 to 2^64.
    #[error("{} is not a length; give an even number of words from 2 to 2^64", quoted(.0))]
    Range(String),
    /// The number is odd.
    #[error(
        "no Gray cycle has {0} words: each step turns the number of 1s from even to odd or back, so a cycle takes an even number of steps; use {fewer} or {more}",
        fewer = .0.saturating_sub(1),
        more = u128::from(*.0) + 1
    )]
    Odd(u64),
}

/// How many words a cyclic Gray code has: an even number from 2 to 2^64.
///
/// It is read from a decimal, or from a power of two such as `2^20`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Length {
    /// One less than the length, so that 2^64 fits.
    last_index: u64,
}

impl Length {
    /// Checks that a cycle can have this many words.
    ///
    /// # Errors
    /// [`LengthError::Range`] if `words` is below 2 or above 2^64, and [`LengthError::Odd`] if it
    /// is odd.
    pub fn new(words: u128) -> Result<Self, LengthError> {
        if !(2..=Width::MAX.word_count()).contains(&words) {
            return Err(LengthError::Range(words.to_string()));
        }
        if words % 2 == 1 {
            return Err(LengthError::Odd(words as u64));
        }
        Ok(Self { last_index: (words - 1) as u64 })
    }

    /// The shortest length that is `words` or more.
    pub const fn at_least(words: u64) -> Self {
        Self { last_index: words.saturating_sub(1) | 1 }
    }

    /// 2^n: the length of the whole reflected code.
    pub const fn of_width(width: Width) -> Self {
        Self { last_index: width.max_value() }
    }

    /// The number of words.
    pub const fn get(self) -> u128 {
        self.last_index as u128 + 1
    }

    /// The last position, counting from 0.
    pub const fn last_index(self) -> u64 {
        self.last_index
    }

    /// The narrowest width that has this many words.
    pub const fn width(self) -> Width {
        Width::to_hold(self.last_index)
    }
}

impl fmt::Display for Length {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.get().fmt(f)
    }
}

impl FromStr for Length {
    type Err = LengthError;

    fn from_str(text: &str) -> Result<Self, LengthError> {
        let digits = text.trim().replace('_', "");
        let words = match digits.strip_prefix("2^") {
            Some(power) => power.parse().ok().map(Width::word_count),
            None => digits.parse().ok(),
        };
        Self::new(words.ok_or_else(|| LengthError::Range(text.to_owned()))?)
    }
}
