//! `encode` and `decode`.

mod digits;
mod shortened;
mod steps;

use std::io::{self, IsTerminal, Write};

use color_eyre::{Result, eyre::WrapErr};
use gray_core::{
    Width, Word,
    conversion::Working,
    notation::{ParseError, Radix, parse_word},
    shortened::ShortCode,
    text::quoted,
};
use shortened::Conversion;

use super::{
    exit::{tell, usage},
    length::LengthArgs,
};
use crate::{files::lines::Lines, ui::Charset};

#[derive(Debug, clap::Args)]
pub struct Args {
    /// Bits such as 0100, or 0b0100, 0x4c, 0d13, 4'b0100, '[1 0 0]'. With none, stdin is read, one a line
    #[arg(value_name = "VALUE")]
    values: Vec<String>,
    /// The width, from 1 to 64 [default: as wide as each value is written]
    #[arg(short = 'n', long, value_name = "BITS")]
    bits: Option<Width>,
    #[command(flatten)]
    length: LengthArgs,
    /// The base of values that have no prefix
    #[arg(long, value_enum, default_value_t = Base::Bin)]
    input: Base,
    /// The base of the results
    #[arg(long, value_enum, default_value_t = Base::Bin)]
    format: Base,
    /// Show the working, as it is done by hand, before each result
    #[arg(long)]
    steps: bool,
}

#[derive(Debug, Clone, Copy, clap::ValueEnum)]
pub enum Base {
    Bin,
    Dec,
    Hex,
}

impl From<Base> for Radix {
    fn from(base: Base) -> Self {
        match base {
            Base::Bin => Self::Binary,
            Base::Dec => Self::Decimal,
            Base::Hex => Self::Hexadecimal,
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub enum Direction {
    Encode,
    Decode,
}

impl Direction {
    fn work(self, word: Word) -> Working {
        match self {
            Self::Encode => Working::encode(word),
            Self::Decode => Working::decode(word),
        }
    }
}

impl Args {
    pub fn run(self, direction: Direction, out: &mut dyn Write) -> Result<()> {
        // Each arm gets a loop of its own, so that a long stream pays only for what it uses.
        match (self.length.code(self.bits)?, direction) {
            (code, _) if self.steps => self.work_all(direction, code, out),
            (None, Direction::Encode) => self.convert_all(out, |word| Ok(word.encode())),
            (None, Direction::Decode) => self.convert_all(out, |word| Ok(word.decode())),
            (Some(code), _) => {
                self.convert_all(out, |word| Ok(Conversion::new(direction, code, word)?.output()))
            }
        }
    }

    fn convert_all(
        &self,
        out: &mut dyn Write,
        convert: impl Fn(Word) -> Result<Word>,
    ) -> Result<()> {
        let radix = self.format.into();
        self.answer_all(out, |word, text| {
            digits::write_line(convert(word)?, radix, text);
            Ok(())
        })
    }

    fn work_all(
        &self,
        direction: Direction,
        code: Option<ShortCode>,
        out: &mut dyn Write,
    ) -> Result<()> {
        let charset = Charset::detect(|name| std::env::var(name).ok());
        let mut is_first = true;
        self.answer_all(out, |word, text| {
            if !is_first {
                text.push(b'\n');
            }
            is_first = false;
            let output = if let Some(code) = code {
                let conversion = Conversion::new(direction, code, word)?;
                conversion.write_steps(charset, text)?;
                conversion.output()
            } else {
                let working = direction.work(word);
                steps::write(working, charset, text)?;
                working.output()
            };
            digits::write_line(output, self.format.into(), text);
            Ok(())
        })
    }

    /// `answer` appends what is to be printed for one word, or refuses a word outside the code.
    fn answer_all(
        &self,
        out: &mut dyn Write,
        mut answer: impl FnMut(Word, &mut Vec<u8>) -> Result<()>,
    ) -> Result<()> {
        if self.values.is_empty() || self.values == ["-"] {
            return self.answer_stdin(out, answer);
        }
        let words: Result<Vec<_>, _> = self.values.iter().map(|value| self.read(value)).collect();
        let mut answers = Vec::new();
        for word in words.map_err(usage)? {
            answer(word, &mut answers).map_err(usage)?;
        }
        Ok(out.write_all(&answers)?)
    }

    fn answer_stdin(
        &self,
        out: &mut dyn Write,
        mut answer: impl FnMut(Word, &mut Vec<u8>) -> Result<()>,
    ) -> Result<()> {
        if io::stdin().is_terminal() {
            tell("Type one value a line. Ctrl-D ends.");
        }
        let mut lines = Lines::new(io::stdin().lock()).wrap_err("cannot read stdin")?;
        super::enlarge_stdout_pipe();
        let mut answers = Vec::new();
        let mut number = 0u64;
        loop {
            // Most lines of a large input are bare digits, which are read where they lie. The
            // working is far longer than its word, so it is written out a line at a time.
            let pending = if self.steps { &[] } else { lines.pending() };
            let mut used = 0;
            while let Some((word, length)) =
                digits::read_line(&pending[used..], self.input.into(), self.bits)
            {
                // A refused word is read again below, where its line is named.
                if answer(word, &mut answers).is_err() {
                    break;
                }
                used += length;
                number += 1;
            }
            lines.skip(used);
            out.write_all(&answers)?;
            answers.clear();

            // Whoever is typing, or waiting on the other end of a pipe, gets each answer at once.
            if lines.may_block() {
                out.flush()?;
            }
            number += 1;
            let place = || format!("line {number} of stdin");
            let Some(line) = lines.next_line().wrap_err_with(place)? else { return Ok(()) };
            if !line.is_empty() {
                let word =
                    self.read(&line).map_err(color_eyre::Report::msg).wrap_err_with(place)?;
                answer(word, &mut answers).wrap_err_with(place)?;
            }
        }
    }

    fn read(&self, text: &str) -> Result<Word, String> {
        parse_word(text, self.input.into(), self.bits).map_err(|error| {
            if matches!(error, ParseError::BareDecimal(_)) {
                format!("{error}, or pass --input dec")
            } else if matches!(error, ParseError::Range(_)) {
                format!("{}: {error}", quoted(text))
            } else {
                error.to_string()
            }
        })
    }
}
