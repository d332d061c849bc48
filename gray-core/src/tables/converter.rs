//! Tables that turn a number's word in one code into its word in another.

use std::fmt;

use super::bits;
use crate::{
    Width, Word,
    logic::{Function, Table, TableError, Value},
};

const LARGEST_DIGIT: u64 = 9;
const EXCESS: u64 = 3;
/// The outputs' letter when both codes are the same, since the inputs have the code's own.
const COPY_LETTER: char = 'y';

/// A way to write a number in bits. It displays as it is written in a sentence.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Code {
    /// Plain binary. Its bits are named `b0`, `b1` and so on.
    Binary,
    /// The reflected Gray code, with bits named `g0` and up.
    Gray,
    /// One decimal digit in binary, with bits `d0` to `d3`. The words past 1001 are not used.
    Bcd,
    /// One decimal digit plus 3, with bits `e0` to `e3`. It uses the words from 0011 to 1100.
    Excess3,
}

/// Why there is no such converter.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ConverterError {
    /// A decimal code was asked for at a width other than [`Code::DIGIT_WIDTH`].
    #[error("{0} is one decimal digit, which takes 4 bits and not {1}; use 4 bits")]
    NotOneDigit(Code, Width),
    /// There would be too many inputs.
    #[error(transparent)]
    Table(#[from] TableError),
}

impl Code {
    /// Every code.
    pub const ALL: &'static [Self] = &[Self::Binary, Self::Gray, Self::Bcd, Self::Excess3];
    /// The width of the decimal codes.
    pub const DIGIT_WIDTH: Width = Width::clamped(4);

    /// Its name on a command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Binary => "binary",
            Self::Gray => "gray",
            Self::Bcd => "bcd",
            Self::Excess3 => "excess-3",
        }
    }

    /// Whether it holds one decimal digit, and so has only one width.
    pub fn is_decimal(self) -> bool {
        matches!(self, Self::Bcd | Self::Excess3)
    }

    fn letter(self) -> char {
        match self {
            Self::Binary => 'b',
            Self::Gray => 'g',
            Self::Bcd => 'd',
            Self::Excess3 => 'e',
        }
    }

    /// The number that a word stands for, or `None` if the code does not use that word.
    pub(super) fn read(self, word: Word) -> Option<u64> {
        let number = match self {
            Self::Binary | Self::Bcd => word.value(),
            Self::Gray => word.decode().value(),
            Self::Excess3 => word.value().checked_sub(EXCESS)?,
        };
        self.holds(number).then_some(number)
    }

    /// The word for a number, or `None` if the code has none.
    pub(super) fn write(self, number: u64, width: Width) -> Option<Word> {
        let word = match self {
            Self::Binary | Self::Bcd => Word::wrapping(number, width),
            Self::Gray => Word::wrapping(number, width).encode(),
            Self::Excess3 => Word::wrapping(number + EXCESS, width),
        };
        self.holds(number).then_some(word)
    }

    fn holds(self, number: u64) -> bool {
        !self.is_decimal() || number <= LARGEST_DIGIT
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Binary | Self::Excess3 => self.name(),
            Self::Gray => "Gray",
            Self::Bcd => "BCD",
        })
    }
}

/// The table whose inputs are a number in one code, and whose outputs are that number in another.
///
/// A row is all don't-cares if `from` does not use its word, or if `to` has no word for its number.
/// So binary to BCD has don't-cares from 10 to 15. If the two codes are the same, the outputs are
/// named `y0` and up.
///
/// # Errors
/// If either code is decimal and `width` is not [`Code::DIGIT_WIDTH`], or if `width` is more than
/// [`Function::MOST_VARIABLES`].
pub fn converter(from: Code, to: Code, width: Width) -> Result<Table, ConverterError> {
    let decimal = [from, to].into_iter().find(|code| code.is_decimal());
    if let Some(code) = decimal.filter(|_| width != Code::DIGIT_WIDTH) {
        return Err(ConverterError::NotOneDigit(code, width));
    }
    let converted = |input| to.write(from.read(input)?, width);
    let output_letter = if from == to { COPY_LETTER } else { to.letter() };
    let mut outputs = Vec::new();
    for bit in bits(width) {
        let value = |input| converted(input).map_or(Value::DontCare, |word| word.bit(bit).into());
        let function = Function::from_fn(width, value).map_err(TableError::from)?;
        outputs.push((format!("{output_letter}{bit}"), function));
    }
    let inputs = bits(width).map(|bit| format!("{}{bit}", from.letter())).collect();
    Ok(Table::new(inputs, outputs)?)
}
