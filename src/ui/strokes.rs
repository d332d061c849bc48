//! Joined lines in box-drawing characters: wires, paths, loops and grids.

use ratatui::style::Style;

use super::canvas::{Canvas, Point};

pub const UP: u8 = 1;
pub const RIGHT: u8 = 2;
pub const DOWN: u8 = 4;
pub const LEFT: u8 = 8;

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
pub struct Figure {
    segments: Vec<(Point, Point)>,
}

impl Figure {
    pub fn through(points: &[Point]) -> Self {
        let mut figure = Self::default();
        figure.add(points);
        figure
    }

    /// Adds a line through points, each level with or plumb under the one before.
    pub fn add(&mut self, points: &[Point]) {
        self.segments
            .extend(points.windows(2).map(|pair| (pair[0].min(pair[1]), pair[0].max(pair[1]))));
    }

    /// Each cell within `columns` that the figure passes, with the arms that leave it.
    pub fn cells(&self, columns: std::ops::Range<i32>) -> Vec<(Point, u8)> {
        // A wire with many taps repeats its trunk for each, so level runs that overlap are joined first.
        let mut segments = self.segments.clone();
        segments.retain(|(start, end)| start.0 < columns.end && end.0 >= columns.start);
        segments.sort_unstable_by_key(|&(start, end)| (start.1, end.1, start.0));
        segments.dedup_by(|later, kept| {
            let overlaps = (later.0.1, later.1.1) == (kept.0.1, kept.1.1) && later.0.0 <= kept.1.0;
            kept.1.0 = if overlaps { kept.1.0.max(later.1.0) } else { kept.1.0 };
            overlaps
        });
        let mut arms = Vec::new();
        for ((left, top), (right, bottom)) in segments {
            for x in left.max(columns.start)..=right.min(columns.end - 1) {
                for y in top..=bottom {
                    let reach =
                        [(y > top, UP), (x < right, RIGHT), (y < bottom, DOWN), (x > left, LEFT)];
                    arms.push((
                        (x, y),
                        reach.iter().filter(|(reaches, _)| *reaches).map(|(_, arm)| arm).sum(),
                    ));
                }
            }
        }
        arms.sort_unstable();
        arms.dedup_by(|later: &mut (Point, u8), kept| {
            let same_cell = later.0 == kept.0;
            kept.1 |= if same_cell { later.1 } else { 0 };
            same_cell
        });
        arms
    }

    /// Draws light lines, in the cells that are still blank.
    pub fn draw_behind(&self, canvas: &mut Canvas, style: Style) {
        for (point, arms) in self.cells(canvas.visible_columns()) {
            if canvas.cell(point).is_some_and(|cell| cell.symbol() == " ") {
                canvas.set(point, Weight::Light.glyphs()[usize::from(arms)], style);
            }
        }
    }

    /// Where it crosses another figure, the upright line passes over the level one. A crossing so
    /// never looks like a junction, in any character set.
    pub fn draw(&self, canvas: &mut Canvas, weight: Weight, style: Style) {
        let glyphs = weight.glyphs();
        for (point, arms) in self.cells(canvas.visible_columns()) {
            let passes_under = arms == LEFT | RIGHT
                && canvas.cell(point).is_some_and(|cell| matches!(cell.symbol(), "│" | "┃"));
            if arms != 0 && !passes_under {
                canvas.set(point, glyphs[usize::from(arms)], style);
            }
        }
    }
}
