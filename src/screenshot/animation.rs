//! Several screens as one SVG that shows them in turn, by CSS alone.
//!
//! Most of a screen is the same as the one before. So each screen is cut into pieces, such as a
//! word or a stretch of wire, and a piece is written once, however many frames have it. Pieces that
//! are in the same frames form a group, which one rule shows and hides. With no animation, the
//! groups of the last frame show.

use std::{
    collections::{BTreeMap, HashMap},
    time::Duration,
};

use ratatui::buffer::{Buffer, Cell};

use super::{Paper, svg::Canvas, visible_cells};

/// Cells of one row that stand together in one style, each with its column.
#[derive(PartialEq, Eq, Hash)]
struct Piece {
    row: u16,
    cells: Vec<(u16, Cell)>,
}

/// The cells of a group's pieces, by row.
type Rows<'a> = BTreeMap<u16, Vec<(u16, &'a Cell)>>;

pub struct Animation {
    canvas: Canvas,
    frame_count: usize,
    /// The frames that each piece is in, in order.
    pieces: HashMap<Piece, Vec<usize>>,
}

impl Animation {
    pub fn new(first: &Buffer, paper: Paper) -> Self {
        let mut animation =
            Self { canvas: Canvas::new(first, paper), frame_count: 0, pieces: HashMap::new() };
        animation.add(first);
        animation
    }

    /// Adds a frame of the same size as the first.
    pub fn add(&mut self, frame: &Buffer) {
        for row in 0..frame.area.height {
            let cells: Vec<_> =
                visible_cells(frame, row).filter(|(_, cell)| !self.canvas.is_blank(cell)).collect();
            let are_together = |(column, cell): &(u16, &Cell),
                                (next_column, next): &(u16, &Cell)| {
                column + 1 == *next_column && cell.style() == next.style()
            };
            for run in cells.chunk_by(are_together) {
                let cells = run.iter().map(|&(column, cell)| (column, cell.clone())).collect();
                self.pieces.entry(Piece { row, cells }).or_default().push(self.frame_count);
            }
        }
        self.frame_count += 1;
    }

    /// The picture, which shows each frame for `frame_time` and then starts again.
    pub fn svg(&self, frame_time: Duration) -> String {
        let milliseconds = frame_time.as_millis() * self.frame_count as u128;
        let mut style = format!(
            "g{{animation:{milliseconds}ms step-end infinite}}\n\
             @media (prefers-reduced-motion:reduce){{g{{animation:none!important}}}}\n"
        );
        let mut body = String::new();
        for (index, (frames, rows)) in self.groups().into_iter().enumerate() {
            let elements = self.canvas.elements(rows);
            if frames.len() == self.frame_count {
                body += &elements;
                continue;
            }
            style += &format!("@keyframes k{index}{{{}}}\n", self.keyframes(frames));
            let still = visibility(frames.contains(&(self.frame_count - 1)));
            body += &format!(
                "<g visibility=\"{still}\" style=\"animation-name:k{index}\">\n{elements}</g>\n"
            );
        }
        self.canvas.document(&format!("<style>\n{style}</style>\n{body}"))
    }

    fn groups(&self) -> BTreeMap<&[usize], Rows<'_>> {
        let mut groups: BTreeMap<&[usize], Rows> = BTreeMap::new();
        for (piece, frames) in &self.pieces {
            let row = groups.entry(frames).or_default().entry(piece.row).or_default();
            row.extend(piece.cells.iter().map(|(column, cell)| (*column, cell)));
        }
        for row in groups.values_mut().flat_map(Rows::values_mut) {
            row.sort_unstable_by_key(|&(column, _)| column);
        }
        groups
    }

    /// A keyframe at the start, and at each frame where the group appears or goes.
    fn keyframes(&self, frames: &[usize]) -> String {
        let mut keyframes = String::new();
        let mut was_shown = None;
        for frame in 0..self.frame_count {
            let is_shown = frames.contains(&frame);
            if was_shown != Some(is_shown) {
                let percent = 100.0 * frame as f64 / self.frame_count as f64;
                keyframes += &format!("{percent:.2}%{{visibility:{}}}", visibility(is_shown));
            }
            was_shown = Some(is_shown);
        }
        keyframes
    }
}

fn visibility(is_shown: bool) -> &'static str {
    if is_shown { "visible" } else { "hidden" }
}
