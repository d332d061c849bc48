//! Joined lines in box-drawing characters: wires, paths, loops and grids.

use ratatui::style::Style;

use super::{Painter, Point};

// The arms that can leave a cell. A set of them is their sum.
pub const UP: u8 = 1;
pub const RIGHT: u8 = 2;
pub const DOWN: u8 = 4;
pub const LEFT: u8 = 8;

/// The block for each set of a cell's quarters: top left is 1, top right 2, bottom left 4 and bottom right 8.
pub const QUARTERS: [char; 16] =
    [' ', '▘', '▝', '▀', '▖', '▌', '▞', '▛', '▗', '▚', '▐', '▜', '▄', '▙', '▟', '█'];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Weight {
    Light,
    Rounded,
    Heavy,
}

impl Weight {
    /// A heavy wire is 1 and a light one 0.
    pub fn of_level(is_high: bool) -> Self {
        if is_high { Self::Heavy } else { Self::Light }
    }

    /// The glyph for each set of arms.
    pub fn glyphs(self) -> [char; 16] {
        match self {
            Self::Light => {
                [' ', '│', '─', '└', '│', '│', '┌', '├', '─', '┘', '─', '┴', '┐', '┤', '┬', '┼']
            }
            Self::Rounded => {
                [' ', '│', '─', '╰', '│', '│', '╭', '├', '─', '╯', '─', '┴', '╮', '┤', '┬', '┼']
            }
            Self::Heavy => {
                [' ', '┃', '━', '┗', '┃', '┃', '┏', '┣', '━', '┛', '━', '┻', '┓', '┫', '┳', '╋']
            }
        }
    }
}

/// Lines that join wherever they meet.
#[derive(Debug, Default)]
pub struct Strokes {
    segments: Vec<Segment>,
}

/// A level or upright line, with both its ends.
#[derive(Debug, Clone, Copy)]
struct Segment {
    left: i32,
    top: i32,
    right: i32,
    bottom: i32,
}

impl Segment {
    /// The arms that it gives one of its cells.
    fn arms_at(self, (x, y): Point) -> u8 {
        let arm_if = |goes_on: bool, arm: u8| if goes_on { arm } else { 0 };
        arm_if(y > self.top, UP)
            | arm_if(x < self.right, RIGHT)
            | arm_if(y < self.bottom, DOWN)
            | arm_if(x > self.left, LEFT)
    }
}

impl Strokes {
    pub fn through(points: &[Point]) -> Self {
        let mut strokes = Self::default();
        strokes.add(points);
        strokes
    }

    /// Adds a line through points, each level with or plumb under the one before.
    pub fn add(&mut self, points: &[Point]) {
        for pair in points.windows(2) {
            let (left, top) = pair[0].min(pair[1]);
            let (right, bottom) = pair[0].max(pair[1]);
            self.segments.push(Segment { left, top, right, bottom });
        }
    }

    /// Each cell within `columns` that the lines pass, with the arms that leave it.
    pub fn cells(&self, columns: std::ops::Range<i32>) -> Vec<(Point, u8)> {
        // A wire with many taps repeats its trunk for each, so level runs that overlap are joined first.
        let mut segments = self.segments.clone();
        segments.retain(|segment| segment.left < columns.end && segment.right >= columns.start);
        segments.sort_unstable_by_key(|segment| (segment.top, segment.bottom, segment.left));
        segments.dedup_by(|later, kept| {
            let overlaps =
                later.top == kept.top && later.bottom == kept.bottom && later.left <= kept.right;
            if overlaps {
                kept.right = kept.right.max(later.right);
            }
            overlaps
        });
        let mut cells = Vec::new();
        for segment in segments {
            for x in segment.left.max(columns.start)..=segment.right.min(columns.end - 1) {
                for y in segment.top..=segment.bottom {
                    cells.push(((x, y), segment.arms_at((x, y))));
                }
            }
        }
        cells.sort_unstable();
        cells.dedup_by(|(point, arms), (kept_point, kept_arms)| {
            let is_same_cell = point == kept_point;
            if is_same_cell {
                *kept_arms |= *arms;
            }
            is_same_cell
        });
        cells
    }

    /// Where it crosses other strokes, the upright line passes over the level one. A crossing so
    /// never looks like a junction, in any character set.
    pub fn draw(&self, painter: &mut Painter, weight: Weight, style: Style) {
        let glyphs = weight.glyphs();
        for (point, arms) in self.cells(painter.visible_columns()) {
            let passes_under = arms == LEFT | RIGHT
                && painter.cell(point).is_some_and(|cell| matches!(cell.symbol(), "│" | "┃"));
            if arms != 0 && !passes_under {
                painter.set(point, glyphs[usize::from(arms)], style);
            }
        }
    }

    /// Draws only the cells at which a line turns.
    pub fn draw_corners(&self, painter: &mut Painter, weight: Weight, style: Style) {
        for (point, arms) in self.cells(painter.visible_columns()) {
            if arms & (UP | DOWN) != 0 && arms & (LEFT | RIGHT) != 0 {
                painter.set(point, weight.glyphs()[usize::from(arms)], style);
            }
        }
    }
}
