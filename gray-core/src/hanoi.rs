//! The Tower of Hanoi, which the reflected code solves: each step moves the disc of the bit that
//! changes, and disc 0 is the smallest.
//!
//! ```
//! use gray_core::{Position, Width, hanoi::{Peg, Tower}};
//!
//! let width = Width::new(3)?;
//! let moves = (1..8).filter_map(|step| Tower::at(Position::wrapping(step, width)).last_move());
//! assert!(moves.map(|made| made.disc).eq([0, 1, 0, 2, 0, 1, 0]));
//! assert!(Tower::at(Position::last(width)).discs_on(Peg::C).eq([2, 1, 0]));
//! # Ok::<(), gray_core::RangeError>(())
//! ```

use std::fmt;

use crate::Position;

/// It displays as its letter.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Peg {
    /// Where the discs start.
    A,
    /// The spare one.
    B,
    /// Where they end.
    C,
}

/// One disc, taken from the top of one peg to the top of another.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Move {
    /// Its number, which is that of the bit that changed.
    pub disc: u32,
    /// The peg that it left.
    pub from: Peg,
    /// The peg that it is on.
    pub to: Peg,
}

/// The puzzle, with a disc for each bit, after as many moves as a position counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Tower(Position);

impl Peg {
    /// From left to right.
    pub const ALL: [Self; 3] = [Self::A, Self::B, Self::C];
}

impl fmt::Display for Peg {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, f)
    }
}

impl Tower {
    /// At the first position every disc is on [`Peg::A`], and at the last on [`Peg::C`].
    pub fn at(position: Position) -> Self {
        Self(position)
    }

    /// The discs on a peg, from the bottom up.
    pub fn discs_on(self, peg: Peg) -> impl Iterator<Item = u32> {
        (0..self.0.width().get()).rev().filter(move |&disc| self.peg_of(disc) == peg)
    }

    /// The move that led here. None leads to the start.
    pub fn last_move(self) -> Option<Move> {
        let disc = self.0.changed_bit();
        let before = Self(self.0.offset(-1));
        (self.0.index() > 0).then(|| Move {
            disc,
            from: before.peg_of(disc),
            to: self.peg_of(disc),
        })
    }

    /// A disc always goes the same way round the pegs. The largest goes from A to C, and each
    /// smaller one the other way from the disc below it. Disc 1 moves at steps 2, 6, 10 and so on.
    fn peg_of(self, disc: u32) -> Peg {
        let moves = (u128::from(self.0.index()) + (1 << disc)) >> (disc + 1);
        let stride = if (self.0.width().get() - disc).is_multiple_of(2) { 1 } else { 2 };
        Peg::ALL[(moves * stride % 3) as usize]
    }
}
