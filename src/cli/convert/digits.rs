//! Reading and writing a line of bare digits, fast enough to keep up with a pipe.
//!
//! Both are forced into the loop that calls them, which makes short words a fifth quicker.

use gray_core::{Width, Word, notation::Radix};

/// As in [`gray_core::notation::parse_word`], which a test compares with this reader.
const FEWEST_DECIMAL_BITS: Width = Width::clamped(4);
/// Any 19 decimal digits fit in 64 bits.
const MOST_DECIMAL_DIGITS: usize = 19;
const MOST_HEX_DIGITS: usize = 16;
/// The lowest bit of each of eight bytes.
const LOW_BITS: u64 = u64::from_ne_bytes([1; 8]);

/// The word on the first line, and that line's length with its LF or CRLF.
///
/// `None` is no error. It leaves the line to the full reader, which knows every notation and
/// explains every mistake.
#[inline(always)]
pub fn read_line(bytes: &[u8], radix: Radix, width: Option<Width>) -> Option<(Word, usize)> {
    let (value, digits) = match radix {
        Radix::Binary => read_bits(bytes)?,
        Radix::Decimal => read_digits(bytes, 10, MOST_DECIMAL_DIGITS),
        Radix::Hexadecimal => read_digits(bytes, 16, MOST_HEX_DIGITS),
    };
    let length = match bytes[digits..] {
        _ if digits == 0 => return None,
        [b'\n', ..] => digits + 1,
        [b'\r', b'\n', ..] => digits + 2,
        _ => return None,
    };
    let written = match radix {
        Radix::Binary => Width::clamped(digits as u32),
        Radix::Decimal => Width::to_hold(value).max(FEWEST_DECIMAL_BITS),
        Radix::Hexadecimal => Width::clamped(4 * digits as u32),
    };
    let word = Word::wrapping(value, width.unwrap_or(written));
    (word.value() == value).then_some((word, length))
}

/// The value of the leading 0s and 1s, and how many there are, taking eight bytes at a time.
///
/// The digits are 0x30 and 0x31, so a byte is one if it is 0x30 without its lowest bit, and that bit
/// is its value. The multiplication shifts the bit of byte i from place 8i up to place 63 − i, which
/// gathers all eight in the top byte: `1101\n010` gives 1101_0010, of which four bits count.
#[inline]
fn read_bits(bytes: &[u8]) -> Option<(u64, usize)> {
    let mut value = 0u64;
    let mut count = 0;
    loop {
        let chunk = u64::from_le_bytes(*bytes[count..].first_chunk()?);
        let strays = (chunk & !LOW_BITS) ^ (LOW_BITS * u64::from(b'0'));
        let digits = strays.trailing_zeros() / 8;
        let gathered = (chunk & LOW_BITS).wrapping_mul(0x8040_2010_0804_0201) >> 56;
        value = (value << digits) | (gathered >> (8 - digits));
        if strays != 0 {
            count += digits as usize;
            return (count <= Width::MAX.get() as usize).then_some((value, count));
        }
        count += 8;
    }
}

/// The value of the leading digits, up to `most` of them, and how many were read.
#[inline]
fn read_digits(bytes: &[u8], base: u32, most: usize) -> (u64, usize) {
    let mut value = 0;
    let mut count = 0;
    for &byte in bytes.iter().take(most) {
        let Some(digit) = char::from(byte).to_digit(base) else { break };
        value = value * u64::from(base) + u64::from(digit);
        count += 1;
    }
    (value, count)
}

#[inline(always)]
pub fn write_line(word: Word, radix: Radix, text: &mut Vec<u8>) {
    let bits = word.width().get();
    match radix {
        Radix::Binary => {
            let end = text.len() + bits as usize;
            let mut rest = word.value() << (64 - bits);
            while text.len() < end {
                text.extend_from_slice(&eight_digits((rest >> 56) as u8));
                rest <<= 8;
            }
            text.truncate(end);
        }
        Radix::Decimal => {
            text.extend_from_slice(itoa::Buffer::new().format(word.value()).as_bytes())
        }
        Radix::Hexadecimal => {
            let digit =
                |place: u32| b"0123456789abcdef"[(word.value() >> (4 * place)) as usize & 0xf];
            text.extend((0..bits.div_ceil(4)).rev().map(digit));
        }
    }
    text.push(b'\n');
}

/// The reverse of the gathering in [`read_bits`]: the same multiplication spreads the bits out.
#[inline]
fn eight_digits(byte: u8) -> [u8; 8] {
    let spread = (u64::from(byte).wrapping_mul(0x8040_2010_0804_0201) >> 7) & LOW_BITS;
    (spread | (LOW_BITS * u64::from(b'0'))).to_le_bytes()
}

#[cfg(test)]
mod tests {
    use gray_core::notation::parse_word;
    use rand_core::{Rng, SeedableRng};
    use rand_pcg::Pcg32;

    use super::*;

    const RADICES: [Radix; 3] = [Radix::Binary, Radix::Decimal, Radix::Hexadecimal];

    #[test]
    fn a_line_is_read_as_the_full_reader_reads_it_or_left_to_it() {
        let mut random = Pcg32::seed_from_u64(1);
        let mut below = |limit: usize| random.next_u32() as usize % limit;
        let mut read = 0;
        for _ in 0..20_000 {
            let alphabet =
                ["01", "01", "0123456789", "019abdDF", "0101012x_ "][below(5)].as_bytes();
            let longest = [4, 22, 70][below(3)];
            let line: String =
                (0..below(longest)).map(|_| char::from(alphabet[below(alphabet.len())])).collect();
            let line_end = ["\n", "\r\n"][below(2)];
            let radix = RADICES[below(3)];
            let width = Width::new(below(128) as u32).ok();

            let text = format!("{line}{line_end}01010101");
            if let Some((word, length)) = read_line(text.as_bytes(), radix, width) {
                assert_eq!(Ok(word), parse_word(&line, radix, width), "{line}");
                assert_eq!(length, line.len() + line_end.len());
                read += 1;
            }
        }
        assert!(read > 5000, "only {read} lines were read");
    }

    #[test]
    fn a_line_is_written_as_the_word_formats_itself() {
        let mut random = Pcg32::seed_from_u64(2);
        for bits in (1..=64).cycle().take(640) {
            let word = Word::wrapping(random.next_u64(), Width::clamped(bits));
            let mut text = Vec::new();
            for radix in RADICES {
                write_line(word, radix, &mut text);
            }
            assert_eq!(text, format!("{word}\n{}\n{word:x}\n", word.value()).as_bytes());
        }
    }
}
