//! Converting in a shortened code: the usual conversion, and an offset for the dropped words.

use std::io::{self, Write};

use gray_core::{
    Position, Word,
    shortened::{OutsideError, ShortCode},
};

use super::{Direction, steps};
use crate::{ui::Charset, wording::length::after_dropped};

/// One word of the code, with both of its numbers.
#[derive(Clone, Copy)]
pub struct Conversion {
    direction: Direction,
    code: ShortCode,
    index: u64,
    /// Its place in the whole code.
    position: Position,
}

impl Conversion {
    /// Only the value of `given` counts, so that leading zeros may be lost or added, as with `-n`.
    #[inline]
    pub fn new(direction: Direction, code: ShortCode, given: Word) -> Result<Self, OutsideError> {
        let (index, position) = match direction {
            Direction::Encode => (given.value(), code.position(given.value())?),
            Direction::Decode => {
                let word = Word::new(given.value(), code.width()).unwrap_or(given);
                let position = Position::of_gray(word);
                (code.index_of(position)?, position)
            }
        };
        Ok(Self { direction, code, index, position })
    }

    #[inline]
    pub fn output(self) -> Word {
        match self.direction {
            Direction::Encode => self.position.gray(),
            Direction::Decode => Word::wrapping(self.index, self.code.width()),
        }
    }

    /// An encoder adds the offset before it converts, and a decoder takes it off afterwards.
    pub fn write_steps(self, charset: Charset, out: &mut impl Write) -> io::Result<()> {
        let Self { direction, code, index, position } = self;
        let offset = code.dropped_before(index);
        let place = after_dropped(offset);
        let binary = position.binary();
        match direction {
            Direction::Encode => {
                writeln!(out, "From the {code} to the whole code")?;
                writeln!(out, "Position {index} comes {place}.")?;
                writeln!(out, "{index} + {offset} = {position}, which is {binary} in binary.\n")?;
                steps::write(direction.work(binary), charset, out)
            }
            Direction::Decode => {
                steps::write(direction.work(position.gray()), charset, out)?;
                writeln!(out, "From the whole code to the {code}")?;
                writeln!(out, "Binary {binary} is {position}. It comes {place}.")?;
                let answer = self.output();
                writeln!(out, "{position} - {offset} = {index}, which is {answer} in binary.\n")
            }
        }
    }
}
