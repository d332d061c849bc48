//! Reading words and positions as people write them.

use crate::{Position, RangeError, Width, Word, text::quoted};

/// A decimal shows no width of its own, so it gets at least that of the usual K-map.
const FEWEST_DECIMAL_BITS: u32 = 4;

/// The base in which a value with no prefix is read.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Radix {
    /// Base 2.
    Binary,
    /// Base 10.
    Decimal,
    /// Base 16.
    Hexadecimal,
}

impl Radix {
    fn base(self) -> u32 {
        match self {
            Self::Binary => 2,
            Self::Decimal => 10,
            Self::Hexadecimal => 16,
        }
    }

    fn digits(self) -> &'static str {
        match self {
            Self::Binary => "0 and 1",
            Self::Decimal => "0 to 9",
            Self::Hexadecimal => "0 to 9 and a to f",
        }
    }
}

/// Why a value could not be read.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ParseError {
    /// There are no digits.
    #[error("the value has no digits; write one such as 0110 or 0d6")]
    Empty,
    /// The value has a minus sign.
    #[error("{} is negative; words and positions count from 0", quoted(.0))]
    Negative(String),
    /// Decimal digits stand where bits were expected.
    #[error("{} is not a string of bits; for a decimal number write {}", quoted(.0), quoted(&format!("0d{}", .0)))]
    BareDecimal(String),
    /// Zero-padded bits stand where a decimal position was expected.
    #[error("{} could be bits or a decimal; write b{} for binary, or drop the leading zeros", quoted(.0), .0)]
    PaddedBits(String),
    /// A character is no digit of the base.
    #[error("{} has a stray {}; use only the digits {}", quoted(text), quoted(&stray.to_string()), radix.digits())]
    Stray {
        /// The whole value.
        text: String,
        /// The first character that is no digit.
        stray: char,
        /// The base in which it was read.
        radix: Radix,
    },
    /// Spaces part what may be several values.
    #[error("{} looks like a list of several values; give one at a time, or join the digits with _", quoted(.0))]
    Several(String),
    /// The value takes more than 64 bits.
    #[error("{} is wider than the limit of 64 bits; use a shorter value", quoted(.0))]
    Overflow(String),
    /// The value does not fit its width.
    #[error(transparent)]
    Range(#[from] RangeError),
}

/// Reads `0100`, `0b0100`, `0x4`, `0d4`, `4'b0100`, `0100_1100` or `[1 0 0]`.
///
/// A value with no prefix is read in `radix`. Unless `width` is given, the word is as wide as it
/// was written; a decimal gets the bits it needs, and at least 4.
///
/// ```
/// use gray_core::notation::{Radix, parse_word};
///
/// assert_eq!(parse_word("[1 0 0]", Radix::Binary, None)?.to_string(), "100");
/// assert_eq!(parse_word("0d13", Radix::Binary, None)?.to_string(), "1101");
/// assert!(parse_word("13", Radix::Binary, None).is_err());
/// # Ok::<(), gray_core::notation::ParseError>(())
/// ```
///
/// # Errors
/// If the text is not one value in one of these forms, or if the value does not fit `width` or
/// 64 bits. [`ParseError`] has a variant for each cause.
pub fn parse_word(text: &str, radix: Radix, width: Option<Width>) -> Result<Word, ParseError> {
    // Among decimals, `[1, 0]` is two of them.
    if radix != Radix::Binary && text.contains('[') && text.contains(',') {
        return Err(ParseError::Several(text.trim().to_owned()));
    }
    let written = read(text, radix)?;
    Ok(Word::new(written.value(), width.unwrap_or(written.width()))?)
}

/// Reads a decimal position, a min-term (`m13`), a Gray word (`g1101`) or a binary word (`b1001`).
///
/// # Errors
/// If [`parse_word`] would refuse the value, if the code has no such position, or if digits such
/// as `0110` could be either bits or a decimal.
pub fn parse_position(text: &str, width: Width) -> Result<Position, ParseError> {
    let text = text.trim();
    let word = |radix| parse_word(&text[1..], radix, Some(width));
    match text.chars().next().map(|first| first.to_ascii_lowercase()) {
        Some('m') => word(Radix::Decimal).map(Position::of_gray),
        Some('g') => word(Radix::Binary).map(Position::of_gray),
        Some('b') => word(Radix::Binary).map(Position::of_binary),
        _ if looks_like_bits(text) && text.len() <= Width::MAX.get() as usize => {
            Err(ParseError::PaddedBits(text.to_owned()))
        }
        _ => Ok(Position::new(read(text, Radix::Decimal)?.value(), width)?),
    }
}

fn read(text: &str, default: Radix) -> Result<Word, ParseError> {
    let text = text.trim();
    let text = enclosed(text, '"', '"').or(enclosed(text, '\'', '\'')).unwrap_or(text);
    if text.starts_with(['-', '−']) {
        return Err(ParseError::Negative(text.to_owned()));
    }
    if let Some(bits) = enclosed(text, '[', ']') {
        let parts: Vec<_> = bits.split([' ', '\t', ',']).filter(|part| !part.is_empty()).collect();
        if parts.len() > 1 && parts.iter().any(|part| part.len() > 1) {
            return Err(ParseError::Several(text.to_owned()));
        }
        return read_digits(text, &parts.concat(), Radix::Binary);
    }
    if let Some((size, radix, rest)) = split_verilog(text) {
        let word = read_digits(text, rest, radix)?;
        let width = if size.is_empty() { word.width() } else { size.parse()? };
        return Ok(Word::new(word.value(), width)?);
    }
    let prefix = text.get(..2).map(str::to_ascii_lowercase);
    // 0b and 0d are themselves hexadecimal digits.
    let (radix, rest) = match (prefix.as_deref(), default) {
        (Some("0x"), _) => (Radix::Hexadecimal, &text[2..]),
        (Some("0b"), Radix::Binary | Radix::Decimal) => (Radix::Binary, &text[2..]),
        (Some("0d"), Radix::Binary | Radix::Decimal) => (Radix::Decimal, &text[2..]),
        (_, Radix::Binary) if is_decimal_only(text) => {
            return Err(ParseError::BareDecimal(text.to_owned()));
        }
        _ => (default, text),
    };
    // The paper's Fig. 7 prints a word with its bits spaced apart.
    if radix == Radix::Binary && rest.split_whitespace().all(|part| part.len() == 1) {
        return read_digits(text, &rest.split_whitespace().collect::<String>(), radix);
    }
    read_digits(text, rest, radix)
}

fn enclosed(text: &str, open: char, close: char) -> Option<&str> {
    Some(text.strip_prefix(open)?.strip_suffix(close)?.trim())
}

/// Whether digits that are about to be read as a decimal were more likely meant as bits.
pub(crate) fn looks_like_bits(digits: &str) -> bool {
    digits.starts_with('0')
        && digits.trim_start_matches('0').len() > 1
        && digits.bytes().all(|digit| matches!(digit, b'0' | b'1'))
}

fn is_decimal_only(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit()) && text.bytes().any(|byte| byte > b'1')
}

/// Splits `4'b0100` into its size, base and digits.
fn split_verilog(text: &str) -> Option<(&str, Radix, &str)> {
    let (size, rest) = text.split_once(['\'', '’'])?;
    let radix = match rest.chars().next()?.to_ascii_lowercase() {
        'b' => Radix::Binary,
        'd' => Radix::Decimal,
        'h' => Radix::Hexadecimal,
        _ => return None,
    };
    Some((size, radix, &rest[1..]))
}

/// Reads `digits` as a word as wide as they are written. `text` is the whole value, for messages.
fn read_digits(text: &str, digits: &str, radix: Radix) -> Result<Word, ParseError> {
    let overflow = || ParseError::Overflow(text.to_owned());
    let mut value = 0u64;
    let mut count = 0u32;
    for character in digits.chars().filter(|&character| character != '_') {
        if character.is_whitespace() {
            return Err(ParseError::Several(text.to_owned()));
        }
        let Some(digit) = character.to_digit(radix.base()) else {
            return Err(ParseError::Stray { text: text.to_owned(), stray: character, radix });
        };
        let shifted = value.checked_mul(radix.base().into());
        value = shifted.and_then(|high| high.checked_add(digit.into())).ok_or_else(overflow)?;
        count = count.saturating_add(1);
    }
    if count == 0 {
        return Err(ParseError::Empty);
    }
    let bits = match radix {
        Radix::Binary => count,
        Radix::Decimal => Width::to_hold(value).get().max(FEWEST_DECIMAL_BITS),
        Radix::Hexadecimal => count.saturating_mul(4),
    };
    let width = Width::new(bits).map_err(|_| overflow())?;
    Ok(Word::wrapping(value, width))
}
