//! The formats of `generate`.

use std::io::{self, Write};

use gray_core::{
    Position, Width, Word,
    generate::{BinaryLines, Slice},
    shortened::ShortCode,
};

/// Rows are gathered into writes of about this many bytes.
const CHUNK: usize = 1 << 16;

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// The Gray word's bits
    Bin,
    /// Its value
    Dec,
    /// Its value in hexadecimal
    Hex,
    /// Its min-term, such as m13
    Minterm,
    /// Position, binary, Gray and min-term in columns
    Table,
    /// The same four, parted by commas
    Csv,
}

/// `count` words of a code, from the index `start`, going round as often as that takes.
#[derive(Debug, Clone, Copy)]
pub struct Rows {
    pub code: ShortCode,
    pub start: u64,
    pub count: u128,
}

impl Rows {
    /// The index at which each time round begins, with its words.
    fn laps(self) -> impl Iterator<Item = (u64, [Slice; 2])> {
        let (mut start, mut left) = (self.start, self.count);
        std::iter::from_fn(move || {
            let lap = (left > 0).then(|| (start, self.code.slices(start, left)))?;
            left = left.saturating_sub(self.code.length().get() - u128::from(start));
            start = 0;
            Some(lap)
        })
    }
}

impl Format {
    pub fn write(self, rows: Rows, out: &mut dyn Write) -> io::Result<()> {
        // Blocks take a while to prepare, which a short code that goes round and round would not repay.
        let goes_round_often =
            rows.count / rows.code.length().get() > 1 && rows.code.length().get() < CHUNK as u128;
        if self == Self::Bin && !goes_round_often {
            for slice in
                rows.laps().flat_map(|(_, slices)| slices).filter(|slice| slice.remaining() > 0)
            {
                let mut lines = BinaryLines::new(slice);
                while let Some(block) = lines.next_block() {
                    out.write_all(block)?;
                }
            }
            return Ok(());
        }
        let columns = Columns::new(rows.code.width());
        let mut text = self.heading(columns).into_bytes();
        for (start, slices) in rows.laps() {
            let mut index = Position::wrapping(start, rows.code.width());
            for at in slices.into_iter().flatten() {
                self.push_row(index, at.gray(), columns, &mut text);
                index = index.offset(1);
                if text.len() >= CHUNK {
                    out.write_all(&text)?;
                    text.clear();
                }
            }
        }
        out.write_all(&text)
    }

    /// About how many bytes the rows take, judged by the whole code's last row.
    pub fn size(self, rows: Rows) -> u128 {
        let last = Position::last(rows.code.width());
        let mut row = Vec::new();
        self.push_row(last, last.gray(), Columns::new(last.width()), &mut row);
        rows.count * row.len() as u128
    }

    fn heading(self, Columns { position, word }: Columns) -> String {
        match self {
            Self::Table => format!(
                "{:>position$}  {:word$}  {:word$}  min-term\n",
                "position", "binary", "Gray"
            ),
            Self::Csv => "position,binary,gray,minterm\n".to_owned(),
            Self::Bin | Self::Dec | Self::Hex | Self::Minterm => String::new(),
        }
    }

    /// `at` is what the row is numbered, which in a shortened code is not where `gray` stood.
    fn push_row(self, at: Position, gray: Word, columns: Columns, text: &mut Vec<u8>) {
        match self {
            Self::Bin => push_binary(gray, text),
            Self::Hex => push_digits(gray, 4, text),
            Self::Dec => push_decimal(gray.value(), text),
            Self::Minterm => push_minterm(gray, text),
            Self::Table => {
                let mut buffer = itoa::Buffer::new();
                let position = buffer.format(at.index());
                push_spaces(columns.position - position.len(), text);
                text.extend_from_slice(position.as_bytes());
                push_spaces(2, text);
                let gap = columns.word - at.width().get() as usize + 2;
                push_binary(at.binary(), text);
                push_spaces(gap, text);
                push_binary(gray, text);
                push_spaces(gap, text);
                push_minterm(gray, text);
            }
            Self::Csv => {
                push_decimal(at.index(), text);
                text.push(b',');
                push_binary(at.binary(), text);
                text.push(b',');
                push_binary(gray, text);
                text.push(b',');
                push_decimal(gray.value(), text);
            }
        }
        text.push(b'\n');
    }
}

/// The widths of a table's columns.
#[derive(Clone, Copy)]
struct Columns {
    position: usize,
    word: usize,
}

impl Columns {
    fn new(width: Width) -> Self {
        Self {
            position: width.max_value().to_string().len().max("position".len()),
            word: (width.get() as usize).max("binary".len()),
        }
    }
}

// These are several times faster than `write!`, which matters over millions of lines.

fn push_digits(word: Word, bits_per_digit: u32, text: &mut Vec<u8>) {
    let mask = (1 << bits_per_digit) - 1;
    let digit = |place: u32| {
        let value = (word.value() >> (place * bits_per_digit)) & mask;
        b"0123456789abcdef"[value as usize]
    };
    let places = word.width().get().div_ceil(bits_per_digit);
    text.extend((0..places).rev().map(digit));
}

fn push_binary(word: Word, text: &mut Vec<u8>) {
    push_digits(word, 1, text);
}

fn push_decimal(number: u64, text: &mut Vec<u8>) {
    text.extend_from_slice(itoa::Buffer::new().format(number).as_bytes());
}

fn push_minterm(word: Word, text: &mut Vec<u8>) {
    text.push(b'm');
    push_decimal(word.value(), text);
}

fn push_spaces(count: usize, text: &mut Vec<u8>) {
    text.resize(text.len() + count, b' ');
}
