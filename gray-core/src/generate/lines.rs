use super::Slice;
use crate::{Position, word::encode};

/// The most bytes in a block: a pipe's usual capacity, and well within the cache.
const BLOCK_BYTES: usize = 1 << 16;

/// A slice of the code as text, one word to a line, a block at a time and in constant memory.
///
/// Within an aligned block the high bits stay the same, and the low bits run through a shorter code
/// forwards or mirrored. So two blocks are kept ready, and only a high column that changes is rewritten.
///
/// ```
/// use gray_core::{Position, Width, generate::{BinaryLines, Slice}};
///
/// let mut lines = BinaryLines::new(Slice::to_end(Position::first(Width::new(2)?)));
/// let mut text = Vec::new();
/// while let Some(block) = lines.next_block() {
///     text.extend_from_slice(block);
/// }
/// assert_eq!(text, b"00\n01\n11\n10\n");
/// # Ok::<(), gray_core::RangeError>(())
/// ```
#[derive(Debug, Clone)]
pub struct BinaryLines {
    slice: Slice,
    low_bits: u32,
    /// The forward block and the mirrored one, each with the high bits now written in it.
    blocks: [(Vec<u8>, u64); 2],
}

impl BinaryLines {
    /// Prepares the two blocks.
    pub fn new(slice: Slice) -> Self {
        let width = slice.width();
        let low_bits = (BLOCK_BYTES / (width.get() as usize + 1)).ilog2().min(width.get());
        let lines: Vec<_> = (0..1 << low_bits)
            .map(|index| format!("{}\n", Position::wrapping(index, width).gray()))
            .collect();
        let mirrored = lines.iter().rev().flat_map(|line| line.bytes()).collect();
        Self { slice, low_bits, blocks: [(lines.concat().into_bytes(), 0), (mirrored, 0)] }
    }

    /// The next whole lines, or `None` at the end of the slice.
    pub fn next_block(&mut self) -> Option<&[u8]> {
        let bits = self.slice.width().get() as usize;
        let start = self.slice.clone().next()?.index();
        let (number, first_line) =
            (start >> self.low_bits, (start & ((1 << self.low_bits) - 1)) as usize);
        let line_count = self.slice.pass_over((1 << self.low_bits) - first_line as u128) as usize;

        let (text, written) = &mut self.blocks[(number % 2) as usize];
        let mut changed = std::mem::replace(written, encode(number)) ^ *written;
        while changed != 0 {
            let bit = changed.trailing_zeros();
            let (column, digit) =
                (bits - 1 - (bit + self.low_bits) as usize, b'0' + (*written >> bit & 1) as u8);
            text.chunks_exact_mut(bits + 1).for_each(|line| line[column] = digit);
            changed &= changed - 1;
        }
        Some(&text[first_line * (bits + 1)..][..line_count * (bits + 1)])
    }
}
