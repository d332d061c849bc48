//! The formats of `generate`.

use std::io::{self, Write};

use gray_core::{
    Position, Width, Word,
    generate::{BinaryLines, Slice},
};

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

impl Format {
    pub fn write(self, slice: Slice, out: &mut dyn Write) -> io::Result<()> {
        if self == Self::Bin {
            let mut lines = BinaryLines::new(slice);
            while let Some(block) = lines.next_block() {
                out.write_all(block)?;
            }
            return Ok(());
        }
        let columns = Columns::new(slice.width());
        let mut text = self.heading(columns).into_bytes();
        for at in slice {
            self.push_row(at, columns, &mut text);
            if text.len() >= CHUNK {
                out.write_all(&text)?;
                text.clear();
            }
        }
        out.write_all(&text)
    }

    /// About how many bytes the slice takes, judged by the code's last row.
    pub fn size(self, slice: &Slice) -> u128 {
        let mut row = Vec::new();
        self.push_row(Position::last(slice.width()), Columns::new(slice.width()), &mut row);
        slice.remaining() * row.len() as u128
    }

    fn heading(self, Columns { position, word }: Columns) -> String {
        match self {
            Self::Table => format!(
                "{:>position$}  {:word$}  {:word$}  min-term\n",
                "position", "binary", "Gray"
            ),
            Self::Csv => "position,binary,gray,minterm\n".to_owned(),
            _ => String::new(),
        }
    }

    fn push_row(self, at: Position, columns: Columns, text: &mut Vec<u8>) {
        let (gray, mut number) = (at.gray(), itoa::Buffer::new());
        match self {
            Self::Bin => return push_digits(gray, 1, b"\n", text),
            Self::Hex => return push_digits(gray, 4, b"\n", text),
            Self::Dec => {}
            Self::Minterm => text.push(b'm'),
            Self::Table => {
                let position = number.format(at.index());
                text.extend(
                    std::iter::repeat_n(b' ', columns.position - position.len())
                        .chain(position.bytes())
                        .chain(*b"  "),
                );
                let gap = &b"        "[..columns.word + 2 - at.width().get() as usize];
                push_digits(at.binary(), 1, gap, text);
                push_digits(gray, 1, gap, text);
                text.push(b'm');
            }
            Self::Csv => {
                text.extend(number.format(at.index()).bytes().chain([b',']));
                push_digits(at.binary(), 1, b",", text);
                push_digits(gray, 1, b",", text);
            }
        }
        text.extend_from_slice(number.format(gray.value()).as_bytes());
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

/// Several times faster than `write!`, which matters over millions of lines.
fn push_digits(word: Word, bits_each: u32, after: &[u8], text: &mut Vec<u8>) {
    let digit = |place: u32| {
        b"0123456789abcdef"[(word.value() >> (place * bits_each)) as usize & ((1 << bits_each) - 1)]
    };
    text.extend((0..word.width().get().div_ceil(bits_each)).rev().map(digit));
    text.extend_from_slice(after);
}
