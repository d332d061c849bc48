//! Words as the corners of a cube, whose edges join the words that are one bit apart. A Gray code
//! is a walk along those edges that comes to no corner twice.
//!
//! ```text
//!       110 ───── 111      Bit 0 runs across, bit 1 up, and bit 2 to the back.
//!      / │       / │
//!   010 ───── 011  │       Four bits make two cubes, each the mirror image of
//!    │  100 ───│─ 101      the other. Bit 3 leads from a corner to its image.
//!    │ /       │ /
//!   000 ───── 001
//! ```

use crate::{Width, Word, kmap::Direction};

const ACROSS: u32 = 0;
const UP: u32 = 1;
const BACK: u32 = 2;
const MIRROR: u32 = 3;

/// The line, square, cube or pair of cubes whose corners are the words of 1 to 4 bits.
///
/// ```
/// use gray_core::{Width, Word, hypercube::Hypercube, kmap::Direction};
///
/// let width = Width::new(3)?;
/// let cube = Hypercube::new(width).unwrap();
/// assert_eq!([cube.corners().count(), cube.edges().count()], [8, 12]);
/// let above = cube.neighbour(Word::new(0b001, width)?, Direction::Up);
/// assert_eq!(above, Some(Word::new(0b011, width)?));
/// # Ok::<(), gray_core::RangeError>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Hypercube {
    width: Width,
}

/// Where a corner stands in the picture.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Place {
    /// Whether it is on the left of two cubes. That one is drawn as in a mirror.
    pub is_mirrored: bool,
    /// Whether it is on its cube's right side, or on the left of a mirrored cube.
    pub is_across: bool,
    /// Whether it is on the top face.
    pub is_up: bool,
    /// Whether it is on the back face, which is drawn higher and further across.
    pub is_back: bool,
}

impl Hypercube {
    /// The cube of `width` bits, or `None` past 4.
    pub fn new(width: Width) -> Option<Self> {
        (width.get() <= MIRROR + 1).then_some(Self { width })
    }

    /// The number of bits, which is also the number of edges at each corner.
    pub fn width(self) -> Width {
        self.width
    }

    /// Every word, in binary order.
    pub fn corners(self) -> impl Iterator<Item = Word> {
        (0..=self.width.max_value()).map(move |value| Word::wrapping(value, self.width))
    }

    /// Every pair of words that are one bit apart, with the smaller first.
    pub fn edges(self) -> impl Iterator<Item = (Word, Word)> {
        self.corners().flat_map(move |corner| {
            let zeros = (0..self.width.get()).filter(move |&bit| !corner.bit(bit));
            zeros.filter_map(move |bit| Some((corner, corner.toggled(bit)?)))
        })
    }

    /// Where a word stands. Bits past the cube's width are ignored.
    pub fn place(self, corner: Word) -> Place {
        let corner = Word::wrapping(corner.value(), self.width);
        Place {
            is_mirrored: self.is_pair() && !corner.bit(MIRROR),
            is_across: corner.bit(ACROSS),
            is_up: corner.bit(UP),
            is_back: corner.bit(BACK),
        }
    }

    /// Whether the picture is of two cubes.
    pub fn is_pair(self) -> bool {
        self.width.get() > MIRROR
    }

    /// The other end of the edge that leaves a corner in this direction, if one does. A level or
    /// upright edge is taken before a slanting one. The outer sides of two cubes are joined round
    /// the picture's edges, as a map's are.
    pub fn neighbour(self, corner: Word, direction: Direction) -> Option<Word> {
        let corner = Word::wrapping(corner.value(), self.width);
        let place = self.place(corner);
        let (bit, is_outward) = match direction {
            Direction::Up => (UP, true),
            Direction::Down => (UP, false),
            Direction::Right => (ACROSS, !place.is_mirrored),
            Direction::Left => (ACROSS, place.is_mirrored),
        };
        if corner.bit(bit) != is_outward {
            corner.toggled(bit)
        } else if bit == ACROSS && self.is_pair() {
            corner.toggled(MIRROR)
        } else if place.is_back != is_outward {
            corner.toggled(BACK)
        } else {
            None
        }
    }
}

/// Any words in order, as a walk from corner to corner. It may repeat them, or leave the edges.
///
/// ```
/// use gray_core::{Width, Word, hypercube::Walk};
///
/// // Counting in binary cuts across the square twice.
/// let words = [0, 1, 2, 3].map(|value| Word::wrapping(value, Width::clamped(2)));
/// let jumps: Vec<_> = Walk::new(&words, true).jumps().collect();
/// assert_eq!(jumps, [(words[1], words[2]), (words[3], words[0])]);
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Walk<'a> {
    words: &'a [Word],
    closes: bool,
}

impl<'a> Walk<'a> {
    /// A walk that `closes` takes one more step, from its last word to its first.
    pub fn new(words: &'a [Word], closes: bool) -> Self {
        Self { words, closes: closes && words.len() > 1 }
    }

    /// The words, in order.
    pub fn words(self) -> &'a [Word] {
        self.words
    }

    /// Whether it steps from its last word to its first. With fewer than two words it cannot.
    pub fn closes(self) -> bool {
        self.closes
    }

    /// Where each step starts and ends, in order.
    pub fn steps(self) -> impl Iterator<Item = (Word, Word)> {
        let closing = self.words.first().filter(|_| self.closes);
        let ends = self.words.iter().skip(1).chain(closing);
        self.words.iter().copied().zip(ends.copied())
    }

    /// The steps that change more than one bit, and so follow no edge.
    pub fn jumps(self) -> impl Iterator<Item = (Word, Word)> {
        self.steps().filter(|&(from, to)| from.differences(to).count() > 1)
    }

    /// How many of the words are this one.
    pub fn visits(self, corner: Word) -> usize {
        self.words.iter().filter(|&&word| word == corner).count()
    }
}
