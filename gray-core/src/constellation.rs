//! The points by which a modem signals words. Noise mostly turns a point into its neighbour, so
//! labels in Gray code make such a slip cost just one bit.
//!
//! ```
//! use gray_core::{Width, constellation::{Constellation, Labels, Scheme}};
//!
//! let psk = Constellation::new(Scheme::Psk, Width::new(3)?)?;
//! assert_eq!(psk.cost(Labels::Gray).worst, 1);
//! assert_eq!(psk.cost(Labels::Binary).worst, 3);
//! assert_eq!(psk.cost(Labels::Binary).mean, 1.75);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use std::{f64::consts::TAU, fmt};

use crate::{
    Position, Width, Word,
    generate::Slice,
    kmap::{Cell, Direction, KMap},
};

/// How the points are laid out. It displays as its initials.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Scheme {
    /// Pulse-amplitude modulation: levels along a line.
    Pam,
    /// Phase-shift keying: angles round a circle, anticlockwise from the right.
    Psk,
    /// Quadrature amplitude modulation: a square grid. A word's top half gives its row, from the
    /// top, and the rest its column, as on a K-map.
    Qam,
}

/// How the points along a line, a circle or an axis are numbered.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Labels {
    /// In the reflected code.
    #[default]
    Gray,
    /// By plain counting.
    Binary,
}

impl Labels {
    /// Binary for Gray, and Gray for binary.
    pub fn other(self) -> Self {
        match self {
            Self::Gray => Self::Binary,
            Self::Binary => Self::Gray,
        }
    }
}

/// Why there is no such constellation.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ConstellationError {
    /// The width is past [`Constellation::MOST_BITS`].
    #[error("a constellation has up to {} bits", Constellation::MOST_BITS)]
    TooWide,
    /// QAM was asked for at an odd width.
    #[error("a square of points needs an even number of bits")]
    NotSquare,
}

/// The bits that are wrong when a point is taken for a neighbour.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct SlipCost {
    /// Over every pair of neighbours.
    pub mean: f64,
    /// For the dearest pair.
    pub worst: u32,
}

/// A point for each word of a width. A point is known by the position of its Gray label.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Constellation {
    scheme: Scheme,
    width: Width,
}

impl Scheme {
    /// Every scheme.
    pub const ALL: &'static [Self] = &[Self::Pam, Self::Psk, Self::Qam];
}

impl fmt::Display for Scheme {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_uppercase())
    }
}

impl Constellation {
    /// The widest words, which make 256 points.
    pub const MOST_BITS: Width = Width::clamped(8);

    /// The constellation whose points each carry `width` bits.
    ///
    /// # Errors
    /// If that is past [`MOST_BITS`](Self::MOST_BITS), or is odd for [`Scheme::Qam`].
    pub fn new(scheme: Scheme, width: Width) -> Result<Self, ConstellationError> {
        if width > Self::MOST_BITS {
            return Err(ConstellationError::TooWide);
        }
        if scheme == Scheme::Qam && !width.get().is_multiple_of(2) {
            return Err(ConstellationError::NotSquare);
        }
        Ok(Self { scheme, width })
    }

    /// Its layout.
    pub fn scheme(self) -> Scheme {
        self.scheme
    }

    /// Every point.
    pub fn points(self) -> impl Iterator<Item = Position> {
        Slice::to_end(Position::first(self.width))
    }

    /// The word that a point stands for.
    pub fn label(self, point: Position, labels: Labels) -> Word {
        match (labels, self.scheme) {
            (Labels::Gray, _) => point.gray(),
            (Labels::Binary, Scheme::Pam | Scheme::Psk) => point.binary(),
            (Labels::Binary, Scheme::Qam) => {
                let Cell { row, column } = self.grid().cell(point);
                Word::wrapping(row * self.grid().columns().count() + column, self.width)
            }
        }
    }

    /// Where a point lies: to the right and up, each from -1 to 1.
    pub fn place(self, point: Position) -> (f64, f64) {
        let level = |index: u64, count: u64| 2.0 * index as f64 / (count - 1) as f64 - 1.0;
        let count = self.width.max_value() + 1;
        match self.scheme {
            Scheme::Pam => (level(point.index(), count), 0.0),
            Scheme::Psk => {
                let (sine, cosine) = (TAU * point.index() as f64 / count as f64).sin_cos();
                (cosine, sine)
            }
            Scheme::Qam => {
                let Cell { row, column } = self.grid().cell(point);
                let side = self.grid().columns().count();
                (level(column, side), -level(row, side))
            }
        }
    }

    /// The nearest points. Only the circle has no ends.
    pub fn neighbours(self, point: Position) -> Vec<Position> {
        let mut near = match self.scheme {
            Scheme::Pam | Scheme::Psk => vec![point.offset(-1), point.offset(1)],
            Scheme::Qam => {
                let grid = self.grid();
                let ways = [Direction::Left, Direction::Right, Direction::Up, Direction::Down];
                ways.map(|way| grid.position(grid.neighbour(grid.cell(point), way))).to_vec()
            }
        };
        near.retain(|&other| !self.is_round_an_edge(point, other));
        near.dedup();
        near
    }

    /// The neighbour that lies furthest that way, if any lies that way at all.
    pub fn beside(self, point: Position, direction: Direction) -> Option<Position> {
        const LEAST_GAIN: f64 = 1e-9;
        let along = |point| match (direction, self.place(point)) {
            (Direction::Left, (x, _)) => -x,
            (Direction::Right, (x, _)) => x,
            (Direction::Up, (_, y)) => y,
            (Direction::Down, (_, y)) => -y,
        };
        let ahead =
            self.neighbours(point).into_iter().filter(|&it| along(it) > along(point) + LEAST_GAIN);
        ahead.max_by(|&one, &other| along(one).total_cmp(&along(other)))
    }

    /// Each pair of neighbours, once.
    pub fn slips(self) -> impl Iterator<Item = (Position, Position)> {
        self.points().flat_map(move |point| {
            let later =
                self.neighbours(point).into_iter().filter(move |it| it.index() > point.index());
            later.map(move |other| (point, other))
        })
    }

    /// How many bits are wrong if one point is taken for another.
    pub fn wrong_bits(self, sent: Position, received: Position, labels: Labels) -> u32 {
        self.label(sent, labels).differences(self.label(received, labels)).count() as u32
    }

    /// What a slip costs with these labels.
    pub fn cost(self, labels: Labels) -> SlipCost {
        let costs: Vec<_> =
            self.slips().map(|(one, other)| self.wrong_bits(one, other, labels)).collect();
        let mean = f64::from(costs.iter().sum::<u32>()) / costs.len() as f64;
        SlipCost { mean, worst: costs.into_iter().max().unwrap_or(0) }
    }

    /// The code and the map wrap round, but a line and a square do not.
    fn is_round_an_edge(self, one: Position, other: Position) -> bool {
        match self.scheme {
            Scheme::Pam => one.index().abs_diff(other.index()) > 1,
            Scheme::Psk => false,
            Scheme::Qam => {
                let (one, other) = (self.grid().cell(one), self.grid().cell(other));
                one.row.abs_diff(other.row) + one.column.abs_diff(other.column) > 1
            }
        }
    }

    fn grid(self) -> KMap {
        KMap::new(self.width)
    }
}
