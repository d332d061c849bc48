//! Tables that turn a number's word in one code into its word in another.

use std::fmt;

use super::bits;
use crate::{
    Width, Word,
    logic::{Function, Table, TableError, Value},
};

const LARGEST_DIGIT: u64 = 9;
const EXCESS: u64 = 3;
/// Each digit's word.
const AIKEN: [u64; 10] = [0, 1, 2, 3, 4, 11, 12, 13, 14, 15];
const NEGATIVELY_WEIGHTED: [u64; 10] = [0, 7, 6, 5, 4, 11, 10, 9, 8, 15];
/// Clockwise from the top, and then the middle one.
const SEGMENTS: &str = "abcdefg";
const LIT: [&str; 10] =
    ["abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg"];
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
    /// 2421: one decimal digit in bits `a3` to `a0`, which are worth 2, 4, 2 and 1. The top bit is
    /// set from 5 on.
    Aiken,
    /// 8 4 −2 −1: one decimal digit in bits `w3` to `w0`, which are worth just that.
    NegativelyWeighted,
    /// One decimal digit as the segments `a` to `g` of a display, of which 1 is lit. 6 and 9 have
    /// their tails. It is only ever a converter's output.
    SevenSegment,
}

/// Why there is no such converter.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ConverterError {
    /// A decimal code was asked for at a width other than [`Code::DIGIT_WIDTH`].
    #[error("{0} is one decimal digit, which takes 4 bits and not {1}; use 4 bits")]
    NotOneDigit(Code, Width),
    /// The code cannot be a converter's input.
    #[error("{0} can only be converted to; give it second")]
    OnlyAnOutput(Code),
    /// There would be too many inputs.
    #[error(transparent)]
    Table(#[from] TableError),
}

impl Code {
    /// Every code that can be converted from.
    pub const ALL: &'static [Self] = Self::OUTPUTS.split_at(Self::OUTPUTS.len() - 1).0;
    /// Every code that can be converted to: those, and then [`SevenSegment`](Self::SevenSegment).
    pub const OUTPUTS: &'static [Self] = &[
        Self::Binary,
        Self::Gray,
        Self::Bcd,
        Self::Excess3,
        Self::Aiken,
        Self::NegativelyWeighted,
        Self::SevenSegment,
    ];
    /// The width of the decimal codes.
    pub const DIGIT_WIDTH: Width = Width::clamped(4);

    /// Its name on a command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Binary => "binary",
            Self::Gray => "gray",
            Self::Bcd => "bcd",
            Self::Excess3 => "excess-3",
            Self::Aiken => "2421",
            Self::NegativelyWeighted => "84-2-1",
            Self::SevenSegment => "seven-segment",
        }
    }

    /// Whether it holds one decimal digit, and so has only one width.
    pub fn is_decimal(self) -> bool {
        !matches!(self, Self::Binary | Self::Gray)
    }

    /// From the top bit down.
    fn bit_names(self, width: Width) -> Vec<String> {
        let letter = match self {
            Self::Binary => 'b',
            Self::Gray => 'g',
            Self::Bcd => 'd',
            Self::Excess3 => 'e',
            Self::Aiken => 'a',
            Self::NegativelyWeighted => 'w',
            Self::SevenSegment => return SEGMENTS.chars().map(String::from).collect(),
        };
        numbered(letter, width)
    }

    /// The number that a word stands for, or `None` if the code does not use that word.
    pub(super) fn read(self, word: Word) -> Option<u64> {
        match self {
            Self::Binary => Some(word.value()),
            Self::Gray => Some(word.decode().value()),
            Self::Bcd
            | Self::Excess3
            | Self::Aiken
            | Self::NegativelyWeighted
            | Self::SevenSegment => {
                (0..=LARGEST_DIGIT).find(|&digit| self.write(digit, word.width()) == Some(word))
            }
        }
    }

    /// The word for a number, or `None` if the code has none.
    pub(super) fn write(self, number: u64, width: Width) -> Option<Word> {
        if !self.holds(number) {
            return None;
        }
        Some(match self {
            Self::Binary | Self::Bcd => Word::wrapping(number, width),
            Self::Gray => Word::wrapping(number, width).encode(),
            Self::Excess3 => Word::wrapping(number + EXCESS, width),
            Self::Aiken => Word::wrapping(AIKEN[number as usize], width),
            Self::NegativelyWeighted => Word::wrapping(NEGATIVELY_WEIGHTED[number as usize], width),
            Self::SevenSegment => {
                let levels = SEGMENTS.chars().map(|segment| LIT[number as usize].contains(segment));
                let value = levels.fold(0, |value, is_lit| value << 1 | u64::from(is_lit));
                Word::wrapping(value, Width::clamped(SEGMENTS.len() as u32))
            }
        })
    }

    fn holds(self, number: u64) -> bool {
        !self.is_decimal() || number <= LARGEST_DIGIT
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Gray => "Gray",
            Self::Bcd => "BCD",
            Self::Binary
            | Self::Excess3
            | Self::Aiken
            | Self::NegativelyWeighted
            | Self::SevenSegment => self.name(),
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
/// [`Function::MOST_VARIABLES`], or if `from` is [`Code::SevenSegment`].
pub fn converter(from: Code, to: Code, width: Width) -> Result<Table, ConverterError> {
    if from == Code::SevenSegment {
        return Err(ConverterError::OnlyAnOutput(from));
    }
    let decimal = [from, to].into_iter().find(|code| code.is_decimal());
    if let Some(code) = decimal.filter(|_| width != Code::DIGIT_WIDTH) {
        return Err(ConverterError::NotOneDigit(code, width));
    }
    let converted = |input| to.write(from.read(input)?, width);
    let names = if from == to { numbered(COPY_LETTER, width) } else { to.bit_names(width) };
    let mut outputs = Vec::new();
    for (bit, name) in (0..names.len() as u32).rev().zip(names) {
        let value = |input| converted(input).map_or(Value::DontCare, |word| word.bit(bit).into());
        outputs.push((name, Function::from_fn(width, value).map_err(TableError::from)?));
    }
    Ok(Table::new(from.bit_names(width), outputs)?)
}

fn numbered(letter: char, width: Width) -> Vec<String> {
    bits(width).map(|bit| format!("{letter}{bit}")).collect()
}
