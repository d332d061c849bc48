//! How often each bit changes as a counter goes once round its code. Each change costs power.
//!
//! ```
//! use gray_core::{Width, changes::Changes, shortened::ShortCode};
//!
//! let code = ShortCode::whole(Width::new(4)?);
//! assert_eq!(Changes::in_binary(code).by_bit(), [16, 8, 4, 2]);
//! assert_eq!(Changes::in_gray(code).by_bit(), [8, 4, 2, 2]);
//! assert_eq!((Changes::in_gray(code).total(), Changes::in_binary(code).total()), (16, 30));
//! # Ok::<(), gray_core::RangeError>(())
//! ```

use crate::shortened::ShortCode;

/// The changes of one whole cycle, with the step back to its first word.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Changes(Vec<u128>);

impl Changes {
    /// For counting in binary from 0, through as many words as the code has.
    pub fn in_binary(code: ShortCode) -> Self {
        let last = u128::from(code.length().last_index());
        // A bit changes every 2^bit steps, and once more if it must fall to get back to 0.
        Self((0..code.width().get()).map(|bit| (last >> bit) + (last >> bit & 1)).collect())
    }

    /// For the code itself.
    pub fn in_gray(code: ShortCode) -> Self {
        let first = u128::from(code.first().index());
        let last_of_half = first + code.length().get() / 2 - 1;
        // A bit changes at each position that is an odd multiple of 2^bit.
        let up_to = |position: u128, bit: u32| (position >> bit) - (position >> (bit + 1));
        // The second half mirrors the first. The top bit changes where the two meet.
        let lower = (0..code.width().get() - 1)
            .map(|bit| 2 * (up_to(last_of_half, bit) - up_to(first, bit)));
        Self(lower.chain([2]).collect())
    }

    /// From bit 0 up.
    pub fn by_bit(&self) -> &[u128] {
        &self.0
    }

    /// Of all the bits together.
    pub fn total(&self) -> u128 {
        self.0.iter().sum()
    }
}
