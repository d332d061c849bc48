//! Where a printed map's loops and their names go, in cells from the map's top left corner.

use gray_core::{
    kmap::KMap,
    logic::{Stretch, Term},
};

/// Groups that share a cell lie at different depths inside it. The deepest still clears its digit.
const INSETS: [f64; 5] = [0.09, 0.14, 0.19, 0.24, 0.29];

/// A group, or one part of a group that wraps round the map or has a mirror image.
pub struct Loop {
    /// The term's place in its cover.
    pub group: usize,
    across: Stretch,
    down: Stretch,
    inset: f64,
}

/// The middle of a cell's side.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Side {
    Top { row: u64, column: u64 },
    Bottom { row: u64, column: u64 },
    Left { row: u64, column: u64 },
    Right { row: u64, column: u64 },
}

pub fn of_terms(terms: &[Term], layout: KMap) -> Vec<Loop> {
    let mut loops = Vec::new();
    for (group, (term, depth)) in terms.iter().zip(depths(terms)).enumerate() {
        for down in term.cube.stretches(layout.rows()) {
            for across in term.cube.stretches(layout.columns()) {
                loops.push(Loop { group, across, down: down.clone(), inset: INSETS[depth] });
            }
        }
    }
    loops
}

/// Each group takes the depth that the fewest of the earlier groups which it meets have.
fn depths(terms: &[Term]) -> Vec<usize> {
    let mut depths = Vec::new();
    for term in terms {
        let mut users = [0; INSETS.len()];
        for (earlier, &depth) in terms.iter().zip(&depths) {
            if term.cube.cells().any(|cell| earlier.cube.contains(cell)) {
                users[depth] += 1;
            }
        }
        depths.push((0..INSETS.len()).min_by_key(|&depth| users[depth]).unwrap_or(0));
    }
    depths
}

/// A point on each loop for its name: one that has no name yet, and the fewest other lines by it.
pub fn name_places(loops: &[Loop]) -> Vec<(f64, f64)> {
    let lines: Vec<_> = loops.iter().flat_map(Loop::sides).collect();
    let mut taken = Vec::new();
    let mut places = Vec::new();
    for outline in loops {
        let crowding =
            |side: &Side| (taken.contains(side), lines.iter().filter(|line| *line == side).count());
        let best = outline.sides().into_iter().min_by_key(crowding);
        taken.extend(best);
        places.extend(best.map(|side| outline.point_by(side)));
    }
    places
}

impl Loop {
    /// Its top left and bottom right corners. Where it wraps, it runs on a cell past the map's edge.
    pub fn corners(&self) -> [(f64, f64); 2] {
        let (left, right) = self.ends(&self.across);
        let (top, bottom) = self.ends(&self.down);
        [(left, top), (right, bottom)]
    }

    fn ends(&self, stretch: &Stretch) -> (f64, f64) {
        let inset = |wraps| if wraps { -1.0 } else { self.inset };
        let start = *stretch.indices.start() as f64 + inset(stretch.wraps_before);
        let end = *stretch.indices.end() as f64 + 1.0 - inset(stretch.wraps_after);
        (start, end)
    }

    /// The cells' sides that its line runs along. There are always some, since it wraps at no more
    /// than one end of an axis.
    fn sides(&self) -> Vec<Side> {
        let Self { across, down, .. } = self;
        let mut sides = Vec::new();
        for column in across.indices.clone() {
            let top = Side::Top { row: *down.indices.start(), column };
            let bottom = Side::Bottom { row: *down.indices.end(), column };
            sides.extend((!down.wraps_before).then_some(top));
            sides.extend((!down.wraps_after).then_some(bottom));
        }
        for row in down.indices.clone() {
            let left = Side::Left { row, column: *across.indices.start() };
            let right = Side::Right { row, column: *across.indices.end() };
            sides.extend((!across.wraps_before).then_some(left));
            sides.extend((!across.wraps_after).then_some(right));
        }
        sides
    }

    fn point_by(&self, side: Side) -> (f64, f64) {
        let [(left, top), (right, bottom)] = self.corners();
        let middle = |index: u64| index as f64 + 0.5;
        match side {
            Side::Top { column, .. } => (middle(column), top),
            Side::Bottom { column, .. } => (middle(column), bottom),
            Side::Left { row, .. } => (left, middle(row)),
            Side::Right { row, .. } => (right, middle(row)),
        }
    }
}
