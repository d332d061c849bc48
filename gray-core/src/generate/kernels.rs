//! The inner loops. Each is plain Rust that the compiler vectorises twice, for the baseline
//! instruction set and for AVX2, and the choice is made at run time. AVX-512 measured no faster.

use multiversion::multiversion;

/// Fills a table with the first words of the code by the paper's algorithm, writing each word of Vi
/// straight to its place at the end of V. Only the first 2^32 words fit a `u32`.
#[multiversion(targets("x86_64+avx2"))]
pub fn fill_by_reflection(table: &mut [u32]) {
    plain::fill_by_reflection(table);
}

/// Fills a table with the first words of the code in one pass of `i ^ (i >> 1)`, which reads no
/// memory and so is the fastest way. Only the first 2^32 words fit a `u32`.
///
/// ```
/// let mut table = [0; 8];
/// gray_core::generate::fill(&mut table);
/// assert_eq!(table, [0, 1, 3, 2, 6, 7, 5, 4]);
/// ```
#[multiversion(targets("x86_64+avx2"))]
pub fn fill(table: &mut [u32]) {
    plain::fill(table);
}

#[multiversion(targets("x86_64+avx2"))]
pub fn count_then_convert(binary: &mut [u32], gray: &mut [u32]) {
    plain::count_then_convert(binary, gray);
}

#[multiversion(targets("x86_64+avx2"))]
pub fn stream(count: u32, batch: &mut [u32], sink: Option<&mut Vec<u32>>) {
    plain::stream(count, batch, sink);
}

/// Always inlined, so that each is compiled for the instruction set of its caller.
mod plain {
    use std::{hint::black_box, ops::Range};

    const CACHE_LINE: usize = 64;
    /// Words. A few tiles fit any level-1 cache.
    const TILE: usize = 2048;

    #[inline(always)]
    fn gray(binary: u32) -> u32 {
        binary ^ binary >> 1
    }

    /// How many words come before the first cache line boundary. A vector store that straddles
    /// two lines costs double, so a loop long enough to gain does these words apart.
    #[inline(always)]
    fn lead(words: &[u32]) -> usize {
        if words.len() < TILE {
            0
        } else {
            words.as_ptr().addr().wrapping_neg() % CACHE_LINE / size_of::<u32>()
        }
    }

    #[inline(always)]
    fn number(words: &mut [u32], first: u32, code: impl Fn(u32) -> u32) {
        let (head, body) = words.split_at_mut(lead(words));
        let mut next = first;
        for part in [head, body] {
            for word in part {
                *word = code(next);
                next = next.wrapping_add(1);
            }
        }
    }

    /// Writes the last words of `v` backwards, each plus `added`. The compiler turns a reversal of
    /// a fixed 16 words into one shuffle, and does far worse with a reversed iterator.
    #[inline(always)]
    fn mirror(vi: &mut [u32], v: &[u32], added: u32) {
        let (lines, rest) = vi.as_chunks_mut::<16>();
        let sources = v[v.len() - 16 * lines.len()..].as_chunks::<16>().0;
        for (line, source) in lines.iter_mut().zip(sources.iter().rev()) {
            *line = std::array::from_fn(|index| source[15 - index].wrapping_add(added));
        }
        let unread = &v[..v.len() - 16 * lines.len()];
        rest.iter_mut()
            .zip(unread.iter().rev())
            .for_each(|(word, source)| *word = source.wrapping_add(added));
    }

    /// Reflects the words at `source` in the mirror that stands at `half`, and returns where they land.
    #[inline(always)]
    fn reflect(table: &mut [u32], source: Range<usize>, half: usize) -> usize {
        let image = 2 * half - source.end;
        if let Some((v, rest)) = table.split_at_mut_checked(image) {
            let length = source.len().min(rest.len());
            let (v, vi) = (&v[source], &mut rest[..length]);
            let (head, body) = vi.split_at_mut(lead(vi));
            mirror(body, &v[..v.len() - head.len()], half as u32);
            mirror(head, v, half as u32);
        }
        image
    }

    #[inline(always)]
    pub fn fill_by_reflection(table: &mut [u32]) {
        table.iter_mut().zip([0, 1]).for_each(|(word, given)| *word = given);
        let mut half = 2;
        while half < table.len().min(TILE) {
            reflect(table, 0..half, half);
            half *= 2;
        }
        if table.len() <= TILE {
            return;
        }
        // Every word is still made from its mirror image, but a tile goes through all the later
        // mirrors while it is in the fastest cache, and is not fetched again for each iteration.
        let mut pending = [(0, TILE); usize::BITS as usize];
        let mut count = 1;
        while count > 0 {
            count -= 1;
            let (start, half) = pending[count];
            if half < table.len() {
                let image = reflect(table, start..start + TILE, half);
                pending[count..count + 2].copy_from_slice(&[(start, 2 * half), (image, 2 * half)]);
                count += 2;
            }
        }
    }

    #[inline(always)]
    pub fn fill(table: &mut [u32]) {
        number(table, 0, gray);
    }

    #[inline(always)]
    pub fn count_then_convert(binary: &mut [u32], converted: &mut [u32]) {
        number(binary, 0, |count| count);
        // Without this the compiler could fuse the two stages, and there would be nothing to compare.
        let binary = black_box(binary);
        let (head, body) = converted.split_at_mut(lead(converted));
        let (for_head, for_body) = binary.split_at(head.len());
        for (part, counts) in [(head, for_head), (body, for_body)] {
            part.iter_mut().zip(counts).for_each(|(word, &count)| *word = gray(count));
        }
    }

    /// Makes `count` words, a whole number of batches, and hands each batch on without keeping it.
    #[inline(always)]
    pub fn stream(count: u32, batch: &mut [u32], mut sink: Option<&mut Vec<u32>>) {
        for first in (0..count).step_by(batch.len()) {
            number(batch, first, gray);
            match &mut sink {
                Some(sink) => sink.extend_from_slice(batch),
                None => drop(black_box(&mut *batch)),
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_path_chosen_for_this_processor() {
        check(&[
            fill_by_reflection,
            fill,
            |table| count_then_convert(&mut table.to_vec(), table),
            |table| streamed(stream, table),
        ]);
    }

    #[test]
    fn the_baseline_path() {
        check(&[
            plain::fill_by_reflection,
            plain::fill,
            |table| plain::count_then_convert(&mut table.to_vec(), table),
            |table| streamed(plain::stream, table),
        ]);
    }

    fn streamed(stream: fn(u32, &mut [u32], Option<&mut Vec<u32>>), table: &mut [u32]) {
        let mut words = Vec::new();
        stream(table.len().next_multiple_of(64) as u32, &mut [0; 64], Some(&mut words));
        table.copy_from_slice(&words[..table.len()]);
    }

    /// By the rule that word i differs from the one before in the bit of i's lowest 1.
    fn reference() -> Vec<u32> {
        let flip = |word: &mut u32, index: u32| {
            Some(std::mem::replace(word, *word ^ 1 << index.trailing_zeros()))
        };
        (1..=20_000).scan(0, flip).collect()
    }

    fn check(fills: &[fn(&mut [u32])]) {
        let expected = reference();
        for fill in fills {
            for length in (0..70).chain([600, 1024, 2047, 2048, 4096, 4100, 7000, 20_000]) {
                for offset in 0..16 {
                    let mut buffer = vec![u32::MAX; offset + length];
                    fill(&mut buffer[offset..]);
                    assert_eq!(
                        buffer[offset..],
                        expected[..length],
                        "{length} words at offset {offset}"
                    );
                }
            }
        }
    }
}
