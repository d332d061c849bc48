//! Where a circuit's gates, wires and labels go on a character grid.
//!
//! Each circuit is one *slice*, drawn as a textbook draws it and repeated for every bit, with the
//! top bit on the left as in a written word. [`converters`] and [`counters`] show the slices. They
//! take their nets from the netlist and their distances from a [`Scale`], and give a [`Drawing`].
//!
//! Only the prefix decoder needs crossings. The tests follow every wire on the screen and compare
//! it with the netlist, so a slice that no longer matches its circuit fails there.

mod converters;
mod counters;
mod drawing;
mod scale;
#[cfg(test)]
mod tests;

use std::cell::OnceCell;

pub use drawing::{Drawing, Label, Outline, Place, PlacedGate, Side};
use gray_core::circuit::{Circuit, Netlist};
use scale::{Boxes, Scale};

/// The rows of a box with an outline.
pub const TALL_BOX: i32 = 3;
/// The rows of a box where height is short: `[XOR]`.
pub const FLAT_BOX: i32 = 1;
/// The width of the Gray counter at four bits. Less room than that is not worth scrolling through.
const LEAST_SCROLLED_WIDTH: i32 = 39;

/// A netlist that can be drawn at any scale.
pub struct Plan<'a> {
    pub netlist: &'a Netlist,
    /// Whether one block stands for the Gray counter's gates, even where they would fit.
    pub has_block: bool,
    /// For each size of box. Finding one takes a whole drawing, so each is found at most once.
    tightest: [OnceCell<Extent>; Boxes::LARGEST_FIRST.len()],
}

#[derive(Clone, Copy)]
struct Extent {
    width: i32,
    height: i32,
}

impl<'a> Plan<'a> {
    pub fn new(netlist: &'a Netlist) -> Self {
        Self { netlist, has_block: false, tightest: Default::default() }
    }

    pub fn with_block(netlist: &'a Netlist) -> Self {
        Self { has_block: netlist.circuit() == Circuit::GrayCounter, ..Self::new(netlist) }
    }

    /// The columns in which every gate shows.
    pub fn least_width(&self) -> i32 {
        self.tightest(Boxes::Tall).width
    }

    /// The rows in which every gate shows, in a box of `box_rows`.
    pub fn least_height(&self, box_rows: i32) -> i32 {
        let boxes = match box_rows {
            TALL_BOX => Boxes::Tall,
            _ if self.netlist.circuit() == Circuit::GrayCounter && !self.has_block => {
                Boxes::TallFlipFlops
            }
            _ => Boxes::Flat,
        };
        self.tightest(boxes).height
    }

    /// The drawing with the largest boxes that suit the room, spread out over it. If even the
    /// smallest is too large, it is left to scroll.
    pub fn fitted(&self, width: i32, height: i32) -> Drawing<'a> {
        let suits = |&boxes: &Boxes| {
            let tightest = self.tightest(boxes);
            let is_worth_scrolling = match boxes {
                Boxes::Large => false,
                Boxes::Tall | Boxes::TallFlipFlops | Boxes::Flat => {
                    self.netlist.circuit() != Circuit::GrayCounter || width >= LEAST_SCROLLED_WIDTH
                }
            };
            tightest.height <= height && (tightest.width <= width || is_worth_scrolling)
        };
        let boxes = Boxes::LARGEST_FIRST.into_iter().find(suits).unwrap_or(Boxes::Flat);
        let tightest = self.tightest(boxes);
        let scale = Scale::tightest(self.netlist, boxes);
        self.draw(scale.spread(width - tightest.width, height - tightest.height))
    }

    fn tightest(&self, boxes: Boxes) -> Extent {
        *self.tightest[boxes as usize].get_or_init(|| {
            let Drawing { width, height, .. } = self.draw(Scale::tightest(self.netlist, boxes));
            Extent { width, height }
        })
    }

    fn draw(&self, scale: Scale) -> Drawing<'a> {
        let mut drawing = Drawing::new(self.netlist, scale);
        match self.netlist.circuit() {
            Circuit::Encoder => converters::encoder(&mut drawing),
            Circuit::Decoder => converters::decoder(&mut drawing),
            Circuit::PrefixDecoder => converters::prefix_decoder(&mut drawing),
            Circuit::Counter => counters::ripple(&mut drawing),
            Circuit::GrayCounter if self.has_block => counters::gray_in_outline(&mut drawing),
            Circuit::GrayCounter => counters::gray(&mut drawing),
            // `Circuit` is non-exhaustive. Clippy refuses this arm once it covers a variant.
            _ => {}
        }
        drawing
    }
}
