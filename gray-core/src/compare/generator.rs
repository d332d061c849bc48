use std::hint::black_box;

use super::literal;
use crate::{Width, algorithm::TooLarge, generate};

/// The words that the streaming generator makes at a time: enough to keep vector units busy.
const STREAM_BATCH: usize = 64;

/// A way of generating the code.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// The paper's algorithm, with each Vi written straight onto the end of V.
    Reflection,
    /// Fig. 5: count into one table, then convert whole words into another.
    TwoStage,
    /// One pass of `i ^ (i >> 1)` into one table.
    Fused,
    /// The same formula, handing on 64 words at a time and keeping no table.
    Streaming,
    /// The paper's STEPs as they are written: Vi is a vector of its own, which is then joined to V.
    AsWritten,
    /// The paper's baseline: count into one table, then convert by Eqs. 1–3, a bit at a time.
    BitByBit,
}

impl Method {
    /// Every method: [`Self::TUNED`], then [`Self::PAPERS_PAIR`].
    pub const ALL: &[Self] = &[
        Self::Reflection,
        Self::TwoStage,
        Self::Fused,
        Self::Streaming,
        Self::AsWritten,
        Self::BitByBit,
    ];
    /// The methods that are written for speed, and vectorised alike.
    pub const TUNED: &[Self] = &[Self::Reflection, Self::TwoStage, Self::Fused, Self::Streaming];
    /// The two methods that the paper compares, its own first.
    pub const PAPERS_PAIR: &[Self] = &[Self::AsWritten, Self::BitByBit];

    /// Its name in lower case.
    pub fn name(self) -> &'static str {
        match self {
            Self::Reflection => "reflection",
            Self::TwoStage => "two-stage",
            Self::Fused => "fused",
            Self::Streaming => "streaming",
            Self::AsWritten => "as-written",
            Self::BitByBit => "bit-by-bit",
        }
    }

    /// The bytes that its [`Generator`] holds, without making one.
    ///
    /// ```
    /// use gray_core::{Width, compare::{Generator, Method}};
    ///
    /// let width = Width::clamped(10);
    /// for &method in Method::ALL {
    ///     assert_eq!(method.bytes(width)?, Generator::new(method, width)?.held_bytes());
    /// }
    /// # Ok::<(), gray_core::algorithm::TooLarge>(())
    /// ```
    ///
    /// # Errors
    /// If `width` is more than [`TooLarge::LIMIT`].
    pub fn bytes(self, width: Width) -> Result<usize, TooLarge> {
        TooLarge::check(width)?;
        let (scratch_words, gray_words) = self.buffer_words(width);
        Ok((scratch_words + gray_words) * size_of::<u32>())
    }

    /// The words of its scratch buffer, and of the one for the code.
    fn buffer_words(self, width: Width) -> (usize, usize) {
        let count = width.word_count() as usize;
        match self {
            Self::Reflection | Self::Fused => (0, count),
            Self::Streaming => (0, count.min(STREAM_BATCH)),
            Self::TwoStage | Self::BitByBit => (count, count),
            // At n = 1 the STEPs stop before they make a Vi.
            Self::AsWritten if width == Width::MIN => (0, count),
            Self::AsWritten => (count / 2, count),
        }
    }
}

// A trial measures in the order of `ALL`, and looks a method up by its place in the enum.
const _: () = {
    let mut index = 0;
    while index < Method::ALL.len() {
        assert!(Method::ALL[index] as usize == index, "Method::ALL must follow the enum's order");
        index += 1;
    }
};

/// A method with the buffers it needs, so that running it allocates nothing.
#[derive(Debug, Clone)]
pub struct Generator {
    method: Method,
    width: Width,
    /// The binary counts or Vi, for a method that keeps either.
    scratch: Vec<u32>,
    gray: Vec<u32>,
}

impl Generator {
    /// Allocates the buffers.
    ///
    /// # Errors
    /// If `width` is more than [`TooLarge::LIMIT`].
    pub fn new(method: Method, width: Width) -> Result<Self, TooLarge> {
        TooLarge::check(width)?;
        let (scratch_words, gray_words) = method.buffer_words(width);
        Ok(Self { method, width, scratch: vec![0; scratch_words], gray: vec![0; gray_words] })
    }

    /// Makes the whole code once, in a way that the optimiser cannot drop.
    pub fn run(&mut self) {
        let count = self.word_count();
        let gray = black_box(&mut self.gray[..]);
        match self.method {
            Method::Reflection => generate::fill_by_reflection(gray),
            Method::TwoStage => generate::count_then_convert(&mut self.scratch, gray),
            Method::Fused => generate::fill(gray),
            Method::Streaming => generate::stream(count, gray, None),
            Method::AsWritten => literal::as_written(gray, black_box(&mut self.scratch)),
            Method::BitByBit => {
                literal::bit_by_bit(self.width.get(), black_box(&mut self.scratch), gray)
            }
        }
        black_box(gray);
    }

    /// Makes the whole code once, and returns a copy of it.
    pub fn words(&mut self) -> Vec<u32> {
        match self.method {
            Method::Reflection
            | Method::TwoStage
            | Method::Fused
            | Method::AsWritten
            | Method::BitByBit => {
                self.run();
                self.gray.clone()
            }
            Method::Streaming => {
                let mut words = Vec::new();
                generate::stream(self.word_count(), &mut self.gray, Some(&mut words));
                words
            }
        }
    }

    /// The bytes that its buffers take on the heap.
    pub fn held_bytes(&self) -> usize {
        (self.scratch.capacity() + self.gray.capacity()) * size_of::<u32>()
    }

    pub(super) fn method(&self) -> Method {
        self.method
    }

    pub(super) fn word_count(&self) -> u32 {
        1 << self.width.get()
    }
}
