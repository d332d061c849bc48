use std::{fmt, str::FromStr};

use crate::text::quoted;

/// A number that lies outside what its width allows.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RangeError {
    /// The text or number is not a width.
    #[error("{} is not a width; give a number of bits from 1 to 64", quoted(.0))]
    Width(String),
    /// The value has a 1 above its top bit.
    #[error(
        "the value needs {needed} bits but the width is {width}; use a smaller value or a wider word"
    )]
    TooWide {
        /// The bits that the value takes.
        needed: u32,
        /// The bits that there are.
        width: Width,
    },
    /// The code has fewer words than this.
    #[error("position {index} is past the end; the {width}-bit code has positions 0 to {}", width.max_value())]
    PastTheEnd {
        /// The position asked for.
        index: u64,
        /// The width of the code.
        width: Width,
    },
}

/// A number of bits, from 1 to 64: the paper's n.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Width(u8);

impl Width {
    /// One bit.
    pub const MIN: Self = Self(1);
    /// Sixty-four bits.
    pub const MAX: Self = Self(64);

    /// Checks that `bits` is from 1 to 64.
    ///
    /// # Errors
    /// [`RangeError::Width`] if it is not.
    pub fn new(bits: u32) -> Result<Self, RangeError> {
        match bits {
            1..=64 => Ok(Self(bits as u8)),
            _ => Err(RangeError::Width(bits.to_string())),
        }
    }

    /// The width nearest to `bits`.
    pub const fn clamped(bits: u32) -> Self {
        match bits {
            0 => Self::MIN,
            1..=64 => Self(bits as u8),
            _ => Self::MAX,
        }
    }

    /// The narrowest width that holds `value`.
    pub const fn to_hold(value: u64) -> Self {
        Self::clamped(u64::BITS - value.leading_zeros())
    }

    /// The number of bits.
    pub const fn get(self) -> u32 {
        self.0 as u32
    }

    /// 2^n, which for n = 64 does not fit a `u64`.
    pub const fn word_count(self) -> u128 {
        1 << self.0
    }

    /// 2^n − 1: the largest value, and the last position.
    pub const fn max_value(self) -> u64 {
        u64::MAX >> (64 - self.0)
    }
}

impl fmt::Display for Width {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl FromStr for Width {
    type Err = RangeError;

    fn from_str(text: &str) -> Result<Self, RangeError> {
        let bits = text.trim().parse().map_err(|_| RangeError::Width(text.to_owned()))?;
        Self::new(bits)
    }
}

/// A string of bits that knows its width. It displays as those bits, the top one first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Word {
    value: u64,
    width: Width,
}

impl Word {
    /// Checks that `value` fits `width`.
    ///
    /// # Errors
    /// [`RangeError::TooWide`] if it has a 1 above the top bit.
    pub fn new(value: u64, width: Width) -> Result<Self, RangeError> {
        if value > width.max_value() {
            return Err(RangeError::TooWide { needed: Width::to_hold(value).get(), width });
        }
        Ok(Self { value, width })
    }

    /// The low `width` bits of `value`.
    pub const fn wrapping(value: u64, width: Width) -> Self {
        Self { value: value & width.max_value(), width }
    }

    /// Asks `level` for each bit in turn.
    pub(crate) fn from_fn(width: Width, mut level: impl FnMut(u32) -> bool) -> Self {
        let mut value = 0;
        for bit in 0..width.get() {
            value |= u64::from(level(bit)) << bit;
        }
        Self { value, width }
    }

    /// The bits read as a number. For a Gray word this is its min-term.
    pub const fn value(self) -> u64 {
        self.value
    }

    /// How many bits the word has.
    pub const fn width(self) -> Width {
        self.width
    }

    /// Whether `bit` is 1. Bits past the width are 0.
    pub const fn bit(self, bit: u32) -> bool {
        bit < self.width.get() && (self.value >> bit) & 1 == 1
    }

    /// The word with `bit` inverted, or `None` if it has no such bit.
    pub fn toggled(self, bit: u32) -> Option<Self> {
        (bit < self.width.get()).then(|| Self { value: self.value ^ (1 << bit), ..self })
    }

    /// The bits in which two words differ, the top one first.
    pub fn differences(self, other: Self) -> impl Iterator<Item = u32> {
        (0..64).rev().filter(move |&bit| self.bit(bit) != other.bit(bit))
    }

    /// Binary to Gray, by Eqs. 1–3.
    ///
    /// ```
    /// # use gray_core::{Width, Word};
    /// // The paper's Example 1.
    /// assert_eq!(Word::new(0b100, Width::new(3)?)?.encode().to_string(), "110");
    /// # Ok::<(), gray_core::RangeError>(())
    /// ```
    #[must_use]
    #[inline]
    pub const fn encode(self) -> Self {
        Self { value: encode(self.value), ..self }
    }

    /// Gray to binary, by Eqs. 7–10.
    ///
    /// ```
    /// # use gray_core::{Width, Word};
    /// // The paper's Example 2.
    /// assert_eq!(Word::new(0b110, Width::new(3)?)?.decode().to_string(), "100");
    /// # Ok::<(), gray_core::RangeError>(())
    /// ```
    #[must_use]
    #[inline]
    pub fn decode(self) -> Self {
        // A binary bit is the XOR of the Gray bits from the top down to its own. Each pass doubles
        // how many of them it has taken in, so six passes reach all 64.
        let mut value = self.value;
        for shift in [1, 2, 4, 8, 16, 32] {
            value ^= value >> shift;
        }
        Self { value, ..self }
    }
}

pub(crate) const fn encode(binary: u64) -> u64 {
    binary ^ (binary >> 1)
}

impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{:01$b}", self.value, self.width.get() as usize))
    }
}

/// One digit for every four bits, with leading zeros.
impl fmt::LowerHex for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:01$x}", self.value, self.width.get().div_ceil(4) as usize)
    }
}
