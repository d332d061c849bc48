//! How every list is moved through, and how a picture that is too tall is scrolled.

use std::cell::Cell;

use super::Way;

/// The items that PgUp and PgDn pass.
pub const PAGE: i64 = 8;

/// Where a move of so many items leads. One on from the last is the first, but a page stops at
/// the ends.
pub fn paged(index: u64, items: i64, last: u64) -> u64 {
    match items {
        1 if index == last => 0,
        -1 if index == 0 => last,
        _ => index.saturating_add_signed(items).min(last),
    }
}

/// How many presses a picture has been scrolled down by.
#[derive(Debug)]
pub struct Scroll {
    presses: u32,
    /// The presses that reach the picture's end. Only drawing can know, so it leaves that here.
    most: Cell<u32>,
}

impl Default for Scroll {
    fn default() -> Self {
        Self::by(0)
    }
}

impl Scroll {
    pub fn by(presses: u32) -> Self {
        Self { presses, most: Cell::new(u32::MAX) }
    }

    /// Whether the latest frame had rows out of sight.
    pub fn is_cut(&self) -> bool {
        !matches!(self.most.get(), 0 | u32::MAX)
    }

    pub fn step(&mut self, way: Way) {
        let most = self.most.get();
        self.presses = self.presses.min(most).saturating_add_signed(way.sign().into()).min(most);
    }

    /// The first row to draw, when `hidden` rows do not fit and the picture has so many `parts`.
    /// A press passes about one part.
    pub fn first_row(&self, hidden: u32, parts: u32) -> u32 {
        let stride = hidden.div_ceil(parts.max(1)).max(1);
        self.most.set(hidden.div_ceil(stride));
        self.presses.saturating_mul(stride).min(hidden)
    }
}
