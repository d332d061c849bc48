//! The cube's lines and labels. An edge on the path has an arrowhead, and is heavy once read. The
//! others are faint, and dotted where there is a glyph for that.

use std::collections::{HashMap, HashSet};

use gray_core::{Word, hypercube::Walk};
use ratatui::{buffer::Buffer, style::Style};

use super::layout::{CubeLayout, Run};
use crate::ui::{
    Theme,
    draw::{Painter, Point},
};

/// Follows the label at each end of a jump.
pub const JUMP: &str = "!";

pub struct Picture<'a> {
    pub layout: &'a CubeLayout,
    pub walk: Walk<'a>,
    pub steps_read: usize,
    pub cursor: Word,
    pub theme: Theme,
}

/// In the order of drawing, so that the heavier of two lines passes over the other.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Progress {
    Unused,
    ToCome,
    Read,
}

/// An edge, or one part of an edge that goes round the sides.
struct Stroke {
    run: Run,
    joins_cubes: bool,
    /// The path's use of it in the run's direction, and against that.
    forward: Progress,
    backward: Progress,
}

impl Stroke {
    fn progress(&self) -> Progress {
        self.forward.max(self.backward)
    }
}

impl Picture<'_> {
    pub fn draw(&self, buffer: &mut Buffer) {
        let painter = &mut self.layout.painter(buffer);
        let strokes = self.strokes();
        let crossings = crossings(&strokes);
        for stroke in &strokes {
            self.draw_line(painter, stroke);
            self.draw_arrowheads(painter, stroke, &crossings);
        }
        for (point, letter) in self.layout.letters(self.edges_taken()) {
            painter.set(point, letter, self.theme.faint());
        }
        let jump_ends: HashSet<_> = self.walk.jumps().flat_map(<[Word; 2]>::from).collect();
        for corner in self.layout.cube.corners() {
            self.draw_corner(painter, corner, jump_ends.contains(&corner));
        }
    }

    fn edges_taken(&self) -> impl Iterator<Item = (Word, Word)> {
        let steps: HashSet<_> = self.walk.steps().collect();
        let edges = self.layout.cube.edges();
        edges.filter(move |&(from, to)| steps.contains(&(from, to)) || steps.contains(&(to, from)))
    }

    fn strokes(&self) -> Vec<Stroke> {
        let mut steps = HashMap::new();
        for (index, step) in self.walk.steps().enumerate() {
            let progress = if index < self.steps_read { Progress::Read } else { Progress::ToCome };
            // A step that is taken again stays as heavy as it was the first time.
            steps.entry(step).or_insert(progress);
        }
        let progress = |step| steps.get(&step).copied().unwrap_or(Progress::Unused);
        let mut strokes = Vec::new();
        for (from, to) in self.layout.cube.edges() {
            let is_mirrored = |corner| self.layout.cube.place(corner).is_mirrored;
            let joins_cubes = is_mirrored(from) != is_mirrored(to);
            for run in self.layout.runs(from, to) {
                let forward = progress((from, to));
                let backward = progress((to, from));
                strokes.push(Stroke { run, joins_cubes, forward, backward });
            }
        }
        // With all eight edges between them, two cubes would look like one lattice.
        strokes.retain(|stroke| !stroke.joins_cubes || stroke.progress() != Progress::Unused);
        strokes.sort_by_key(|stroke| (stroke.progress(), stroke.run.step.1 != 0));
        strokes
    }

    fn style(&self, progress: Progress) -> Style {
        match progress {
            Progress::Unused => self.theme.faint(),
            Progress::ToCome => self.theme.plain(),
            Progress::Read => self.theme.wire(true),
        }
    }

    fn draw_line(&self, painter: &mut Painter, stroke: &Stroke) {
        let (across, down) = stroke.run.step;
        let [unused, to_come, read] = match (across, down) {
            (_, 0) => ['┈', '─', '━'],
            (0, _) => ['┊', '│', '┃'],
            (1.., _) => ['╱'; 3],
            _ => ['╲'; 3],
        };
        let progress = stroke.progress();
        let glyph = match progress {
            Progress::Unused => unused,
            Progress::ToCome => to_come,
            Progress::Read => read,
        };
        // No font has a heavy slanting line, so two light ones stand for it.
        let is_doubled = progress == Progress::Read && across != 0 && down != 0;
        for &(x, y) in &stroke.run.cells {
            // A dashed line is no edge of either cube.
            if stroke.joins_cubes && x % 2 == 0 {
                continue;
            }
            painter.set((x, y), glyph, self.style(progress));
            if is_doubled {
                painter.set((x + across, y), glyph, self.style(progress));
            }
        }
    }

    /// Arrowheads go as near the middle as they can, or beside a line that they would hide.
    fn draw_arrowheads(&self, painter: &mut Painter, stroke: &Stroke, crossings: &HashSet<Point>) {
        let Run { cells, step: (across, down) } = &stroke.run;
        let places = match cells[..] {
            [(x, y)] if *across == 0 => vec![(x + 1, y), (x - 1, y)],
            [(x, y)] => vec![(x - across, y), (x + 2 * across, y)],
            _ => {
                let mut indices: Vec<_> = (0..cells.len()).collect();
                indices.sort_by_key(|index| index.abs_diff(cells.len() / 2));
                indices.into_iter().map(|index| cells[index]).collect()
            }
        };
        let free = places.into_iter().filter(|place| !crossings.contains(place));

        let ways = [(stroke.forward, (*across, *down)), (stroke.backward, (-across, -down))];
        let taken = ways.into_iter().filter(|&(progress, _)| progress != Progress::Unused);
        for ((progress, step), place) in taken.zip(free) {
            painter.set(place, arrowhead(step), self.style(progress));
        }
    }

    fn draw_corner(&self, painter: &mut Painter, corner: Word, is_jump_end: bool) {
        let theme = self.theme;
        let is_read = self
            .walk
            .words()
            .iter()
            .take(self.steps_read.saturating_add(1))
            .any(|&it| it == corner);
        let style = if corner == self.cursor {
            theme.cursor()
        } else if is_jump_end {
            theme.problem()
        } else if is_read {
            theme.strong()
        } else if self.walk.visits(corner) > 0 {
            theme.plain()
        } else {
            theme.faint()
        };
        let mark = if is_jump_end { JUMP } else { "" };
        let (before, _) = self.layout.ends(corner);
        let (_, y) = self.layout.point(corner);
        if corner == self.cursor {
            painter.text((before, y), &format!("[{corner}{mark}]"), style);
        } else {
            painter.text((before + 1, y), &format!("{corner}{mark}"), style);
        }
    }
}

/// The cells that two lines share.
fn crossings(strokes: &[Stroke]) -> HashSet<Point> {
    let mut seen = HashSet::new();
    let cells = strokes.iter().flat_map(|stroke| &stroke.run.cells);
    cells.copied().filter(|&cell| !seen.insert(cell)).collect()
}

/// A slanting line's arrowhead points up or down.
fn arrowhead((across, down): Point) -> char {
    match (across, down) {
        (_, ..0) => '▲',
        (_, 1..) => '▼',
        (..0, 0) => '◀',
        (0.., 0) => '▶',
    }
}
