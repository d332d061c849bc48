//! Which cells the cube's corners and edges take.
//!
//! Rows count down from the top corners. Columns count from the front left corner of one cube, or
//! from the mirror between two. Of the eight edges between those two, only the ones that the path
//! takes are drawn. An inner one is level, and an outer one leaves the picture at a letter and comes
//! back at the same letter.
//!
//! ```text
//! a ─ 0111 ─── 0110              1110 ─── 1111 ─ a
//!         ╲        ╲            ╱        ╱
//!         0011 ─── 0010 ─ ─▶ 1010 ─── 1011
//! ```

use gray_core::{Word, hypercube::Hypercube};
use ratatui::{buffer::Buffer, layout::Rect};

use crate::ui::draw::{Painter, Point};

/// The least and most rows from the front face up to the back one.
const LEAST_DEPTH: i32 = 2;
const MOST_DEPTH: i32 = 7;
/// The back face stands a column across for each row of depth, and these more, so that a slanting
/// edge keeps clear of the upright ones.
const SLANT_MARGIN: i32 = 3;
/// A taller cube is no easier to read.
const MOST_HEIGHT: i32 = 22;
/// A level edge needs this much for a label, the cursor's brackets, a jump's mark and arrowheads.
const LEAST_LENGTH: i32 = 11;
/// The columns from a corner to the mirror, and to the letter at the side of the picture.
const TO_MIRROR: i32 = 7;
const TO_LETTER: i32 = 7;
/// One cube of two is shown with this much beyond the mirror, where the arrowheads are.
const PAST_MIRROR: i32 = 2;
/// The columns that labels take beside a single cube.
const LABEL_MARGINS: i32 = 8;

pub struct CubeLayout {
    pub cube: Hypercube,
    area: Rect,
    /// The point at the area's top left.
    origin: Point,
    /// The columns of a level edge, and the rows of an upright and of a slanting one.
    length: i32,
    height: i32,
    depth: i32,
    is_halved: bool,
}

/// A straight line of cells.
pub struct Run {
    pub cells: Vec<Point>,
    /// From one cell to the next.
    pub step: Point,
}

impl Run {
    fn new((x, y): Point, step: Point, count: i32) -> Self {
        Self { cells: (0..count).map(|i| (x + i * step.0, y + i * step.1)).collect(), step }
    }

    fn level(from: i32, to: i32, y: i32) -> Self {
        Self::new((from, y), ((to - from).signum(), 0), (to - from).abs() + 1)
    }
}

impl CubeLayout {
    /// The largest picture that fits. If two cubes do not, it shows the one that has the cursor.
    pub fn new(cube: Hypercube, cursor: Word, area: Rect) -> Option<Self> {
        let bits = cube.width().get();
        let columns = i32::from(area.width);
        let rows = i32::from(area.height);
        let depth = if bits < 3 { 0 } else { (rows * 2 / 7).clamp(LEAST_DEPTH, MOST_DEPTH) };
        let slant = slant_columns(depth);

        let beside = slant + if cube.is_pair() { TO_MIRROR + TO_LETTER + 1 } else { LABEL_MARGINS };
        let is_halved = cube.is_pair() && columns / 2 - beside < LEAST_LENGTH;
        let room = match (cube.is_pair(), is_halved) {
            (true, true) => columns - PAST_MIRROR,
            (true, false) => columns / 2,
            (false, _) => columns,
        };
        // A tall pane keeps a blank row above the picture.
        let most_height = (rows - 1 - depth - rows / 12).min(MOST_HEIGHT);
        // A cell is about twice as tall as it is wide.
        let length = (room - beside).min((2 * most_height + 4).max(LEAST_LENGTH));
        let height = if bits < 2 { 0 } else { most_height.min(length * 2 / 3) };
        if rows == 0 || length < LEAST_LENGTH || (bits >= 2 && height < depth + 2) {
            return None;
        }

        let left = match (cube.is_pair(), is_halved) {
            (true, true) if cube.place(cursor).is_mirrored => PAST_MIRROR - columns,
            (true, true) => -PAST_MIRROR,
            (true, false) => -columns / 2,
            (false, _) => (length + slant + 1 - columns) / 2,
        };
        let top = (height + depth - rows) / 2;
        Some(Self { cube, area, origin: (left, top), length, height, depth, is_halved })
    }

    pub fn is_halved(&self) -> bool {
        self.is_halved
    }

    pub fn painter<'a>(&self, buffer: &'a mut Buffer) -> Painter<'a> {
        Painter::new(self.area, buffer).scrolled_to(self.origin)
    }

    /// The middle of a corner's label, where its upright edge meets it.
    pub fn point(&self, corner: Word) -> Point {
        let place = self.cube.place(corner);
        let x = i32::from(self.cube.is_pair()) * TO_MIRROR
            + i32::from(place.is_across) * self.length
            + i32::from(place.is_back) * slant_columns(self.depth);
        let y = i32::from(!place.is_up) * self.height + i32::from(!place.is_back) * self.depth;
        (if place.is_mirrored { mirrored(x) } else { x }, y)
    }

    /// The columns just before and just after a corner's label.
    pub fn ends(&self, corner: Word) -> (i32, i32) {
        let bits = self.cube.width().get() as i32;
        let before = self.point(corner).0 - (bits - 1) / 2 - 1;
        (before, before + bits + 1)
    }

    /// The cells of one of [`Hypercube::edges`], in order from its first corner.
    pub fn runs(&self, from: Word, to: Word) -> Vec<Run> {
        let (x, y) = self.point(from);
        let (to_x, to_y) = self.point(to);
        let across = (to_x - x).signum();
        let (before, after) = self.ends(from);
        let (to_before, to_after) = self.ends(to);
        if self.is_round_the_sides(from, to) {
            let last = self.letter_column() - 2;
            vec![Run::level(before - 1, mirrored(last), y), Run::level(last, to_after + 1, y)]
        } else if y == to_y && across > 0 {
            vec![Run::level(after + 1, to_before - 1, y)]
        } else if y == to_y {
            vec![Run::level(before - 1, to_after + 1, y)]
        } else {
            vec![Run::new((x + 2 * across, y - 1), (across, -1), y - to_y - 1)]
        }
    }

    /// The letters at which these edges leave the picture and come back.
    pub fn letters(&self, edges: impl Iterator<Item = (Word, Word)>) -> Vec<(Point, char)> {
        let edges = edges.filter(|&(from, to)| self.is_round_the_sides(from, to));
        let mut rows: Vec<_> = edges.map(|(from, _)| self.point(from).1).collect();
        rows.sort_unstable();
        rows.dedup();
        let x = self.letter_column();
        let both_sides = |(y, letter)| [((mirrored(x), y), letter), ((x, y), letter)];
        rows.into_iter().zip('a'..).flat_map(both_sides).collect()
    }

    fn is_round_the_sides(&self, from: Word, to: Word) -> bool {
        let from = self.cube.place(from);
        from.is_across && from.is_mirrored != self.cube.place(to).is_mirrored
    }

    fn letter_column(&self) -> i32 {
        TO_MIRROR + self.length + slant_columns(self.depth) + TO_LETTER
    }
}

fn slant_columns(depth: i32) -> i32 {
    if depth == 0 { 0 } else { depth + SLANT_MARGIN }
}

/// The mirror stands between columns -1 and 0.
fn mirrored(x: i32) -> i32 {
    -1 - x
}
