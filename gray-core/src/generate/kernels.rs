//! The inner loops. Each is plain Rust that the compiler vectorises, once for each instruction set;
//! the best that the processor has is chosen at run time.

use std::hint::black_box;

use multiversion::multiversion;

/// Defines a function that runs one of the [`plain`] loops under the best of the given targets.
macro_rules! dispatched {
    ($(#[$doc:meta])* $vis:vis fn $name:ident($($arg:ident: $type:ty),*) for $($target:literal),+) => {
        $(#[$doc])*
        #[multiversion(targets($($target),+))]
        $vis fn $name($($arg: $type),*) {
            plain::$name($($arg),*)
        }
    };
}

macro_rules! kernels {
    ($($target:literal),+) => {
        dispatched! {
            /// Fills a table with the first words of the code by the paper's algorithm, writing
            /// each Vi straight onto the end of V. Only the first 2^32 words fit a `u32`.
            pub fn fill_by_reflection(table: &mut [u32]) for $($target),+
        }
        dispatched! {
            /// Fills a table with the first words of the code in one pass of `i ^ (i >> 1)`, which reads
            /// no memory and so is the fastest way. Only the first 2^32 words fit a `u32`.
            ///
            /// ```
            /// let mut table = [0; 8];
            /// gray_core::generate::fill(&mut table);
            /// assert_eq!(table, [0, 1, 3, 2, 6, 7, 5, 4]);
            /// ```
            pub fn fill(table: &mut [u32]) for $($target),+
        }
        dispatched! { pub fn count_then_convert(binary: &mut [u32], gray: &mut [u32]) for $($target),+ }
        dispatched! { pub fn stream(count: u32, batch: &mut [u32], sink: Option<&mut Vec<u32>>) for $($target),+ }
    };
}

kernels!("x86_64+avx512f+avx512vbmi2", "x86_64+avx2");

mod plain {
    use super::black_box;

    const CACHE_LINE: usize = 64;

    #[inline(always)]
    fn gray(binary: u32) -> u32 {
        binary ^ binary >> 1
    }

    /// How many words come before the first cache line boundary. A vector store that straddles
    /// two lines costs double, so each loop does these words apart.
    #[inline(always)]
    fn lead(words: &[u32]) -> usize {
        if words.len() < 256 {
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

    #[inline(always)]
    fn map_into<'a>(
        words: &mut [u32],
        mut from: impl Iterator<Item = &'a u32>,
        code: impl Fn(u32) -> u32,
    ) {
        words.iter_mut().zip(&mut from).for_each(|(word, &source)| *word = code(source));
    }

    #[inline(always)]
    pub fn fill_by_reflection(table: &mut [u32]) {
        table.iter_mut().zip([0, 1]).for_each(|(word, given)| *word = given);
        let mut half = 2;
        while half < table.len() {
            let (v, rest) = table.split_at_mut(half);
            let length = half.min(rest.len());
            let vi = &mut rest[..length];
            let (head, body) = vi.split_at_mut(lead(vi));
            let (for_body, for_head) = v.split_at(half - head.len());
            let advanced = |word: u32| word.wrapping_add(half as u32);
            map_into(head, for_head.iter().rev(), advanced);
            map_into(body, for_body.iter().rev(), advanced);
            half *= 2;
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
        map_into(head, for_head.iter(), gray);
        map_into(body, for_body.iter(), gray);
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

    /// Each instruction set on its own. One that this processor lacks falls back to the plain loop.
    macro_rules! check_path {
        ($test:ident, $target:literal) => {
            #[test]
            fn $test() {
                kernels!($target);
                check(&[fill_by_reflection, fill, |table| {
                    count_then_convert(&mut table.to_vec(), table)
                }]);
                let mut streamed = Vec::new();
                stream(1024, &mut [0; 64], Some(&mut streamed));
                assert_eq!(streamed, reference()[..1024]);
            }
        };
    }

    check_path!(avx512, "x86_64+avx512f+avx512vbmi2");
    check_path!(avx2, "x86_64+avx2");

    #[test]
    fn baseline() {
        check(&[plain::fill_by_reflection, plain::fill, |table| {
            plain::count_then_convert(&mut table.to_vec(), table)
        }]);
    }

    /// By the rule that word i differs from the one before in the bit of i's lowest 1.
    fn reference() -> Vec<u32> {
        let flip = |word: &mut u32, index: u32| {
            Some(std::mem::replace(word, *word ^ 1 << index.trailing_zeros()))
        };
        (1..=5000).scan(0, flip).collect()
    }

    fn check(fills: &[fn(&mut [u32])]) {
        let expected = reference();
        for fill in fills {
            for length in (0..70).chain([255, 256, 257, 600, 1024, 4096, 5000]) {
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
